from typing import Annotated

from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.sheet import Prose, Quantity, Rows, Sheet, Var, calculation, column, refuse, row_numbers
from calcdoc.sheet.kinds import SECTION_INERTIA, SIZE

from .materials import ConcreteStrength, elastic_modulus
from .span_analysis import FLEXIBILITY, analyse
from .span_loads import BeamSpan, LeftEnd, LineDead, LineLive, RightEnd, SupportWidths, beam_spans, lay_out


@calculation("e060.continuous_beam", "Análisis de una viga continua")
def continuous_beam(
    s: Sheet,
    *,
    spans: Annotated[list[BeamSpan], Rows("Tramos", BeamSpan)],
    left: LeftEnd,
    right: RightEnd,
    dead: LineDead,
    live: LineLive,
    d: EffectiveDepth,
    support_widths: SupportWidths | None = None,
    fc: ConcreteStrength | None = None,
    Ie: Annotated[Var | None, Quantity("I_e", SECTION_INERTIA, "Inercia efectiva")] = None,
) -> None:
    """Envelopes of moment and shear, and reactions, with patterned live load. With fc and Ie, service deflections."""
    if bool(fc) != bool(Ie):
        refuse("Ie" if fc else "fc", "missing; fc and Ie go together")
    layout = lay_out(s, beam_spans(spans, dead, live), left, right, support_widths)
    envelope = analyse(s, layout, d).envelope
    if not fc or not Ie:
        return
    s.heading("Deflexiones inmediatas")
    Ec, columns = elastic_modulus(s, fc), []
    for name, mark, factors, words in (("dead", "CM", (1, 0), "muerta"), ("live", "CV", (0, 1), "viva")):
        K = [Var(f"K_{mark}", envelope.deflection(i, *factors), FLEXIBILITY, index=i + 1) for i in range(len(spans))]
        formulas, description = [one / (Ec * Ie) for one in K], f"Deflexión inmediata por carga {words}"
        columns += [K, s.series(f"Delta_{name}", f"Δ_{mark}", formulas, SIZE, description)]
    note = Prose("$K$ es la mayor deflexión hacia abajo del tramo, multiplicada por su rigidez a flexión.")
    s.table("Deflexiones inmediatas de servicio", row_numbers(len(spans), "Tramo"), *map(column, columns), note=note)
