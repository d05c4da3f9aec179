"""From the envelopes of a continuous member to its sections and deflections."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated

from calcdoc.codes.common.schedules import schedule
from calcdoc.sheet import Sheet, Steel, Var, refuse, row_numbers
from calcdoc.sheet.kinds import FORCE, MOMENT, SECTION_AREA

from .cross_section import CrossSection
from .deflection import Bent, Service, check_deflection, depth_suffices, effective_inertia
from .governing import Design, work_governing
from .span_analysis import FLEXIBILITY, SIDES, Actions, magnitude
from .span_envelope import SERVICE, Effect

BottomSteel = Annotated[Var, Steel("A_s,pos", SECTION_AREA, "Acero inferior en el tramo")]
LeftSteel = Annotated[Var, Steel("A_s,izq", SECTION_AREA, "Acero superior en el apoyo izquierdo")]
RightSteel = Annotated[Var, Steel("A_s,der", SECTION_AREA, "Acero superior en el apoyo derecho")]
MidSteel = Annotated[Var, Steel("A'_s", SECTION_AREA, "Acero superior en el centro del tramo")]


@dataclass(frozen=True, slots=True)
class Reinforcement:
    """The steel of a span. A section that never has tension needs none."""

    As_pos: Var | None
    As_left: Var | None
    As_right: Var | None
    As_top: Var | None


@dataclass(frozen=True, slots=True)
class Station:
    place: str
    Mu: Var
    Ms: Var
    As: Var
    opposite: Var | None
    sagging: bool


def _top(row: Reinforcement, side: int) -> Var | None:
    return row.As_right if side else row.As_left


def _plain(value: Var, symbol: str) -> Var:
    """Without its row number: the heading says where the section is."""
    return Var(
        symbol, value.value, value.kind, source=value, typed=value.typed, assumed=value.assumed, callout=value.callout
    )


def tabulate_steel(s: Sheet, rows: Sequence[Reinforcement], *others: Sequence[Var | None]) -> None:
    columns = ([getattr(row, name) for row in rows] for name in ("As_left", "As_pos", "As_top", "As_right"))
    table = schedule("Refuerzo colocado", row_numbers(len(rows), "Tramo"), *columns, *others)
    s.table(table.caption, *table.columns, note=table.note)


def stations(s: Sheet, actions: Actions, rows: Sequence[Reinforcement]) -> list[Station]:
    """Every section with tension. One that has no steel for it fails."""
    found = []
    for i, row in enumerate(rows):
        for place, Mu, Ms, As, opposite, sagging in _demands(actions, i, row):
            mark = "pos" if sagging else "neg"
            if Mu > 0 and As:
                moments = magnitude(f"M_u,{mark}", Mu, MOMENT), magnitude(f"M_s,{mark}", Ms, MOMENT)
                opposite = opposite and _plain(opposite, "A'_s")
                found.append(Station(place, *moments, _plain(As, f"A_s,{mark}"), opposite, sagging))
            elif Mu > 0:
                remark = f"{place}: hay momento y no se indica acero {'inferior' if sagging else 'superior'}"
                s.require(False, "Acero en la cara en tracción", remark)
    return found


def _demands(
    actions: Actions, i: int, row: Reinforcement
) -> Iterator[tuple[str, float, float, Var | None, Var | None, bool]]:
    envelope, span = actions.envelope, f"Tramo {i + 1}"
    yield span, actions.Mu_pos[i].value, envelope.sagging(i, SERVICE).value, row.As_pos, row.As_top, True
    for side in (0, 1):
        Ms = envelope.at_face(i, side, -1, SERVICE).value
        if envelope.layout.end(i, side) == "edge_beam":
            loads = envelope.layout.spans[i]
            Ms = max(Ms, ((loads.dead + loads.live) * actions.Ln[i] ** 2 / 24).value)
        yield f"{span}, {SIDES[side]}", actions.Mu_neg[side][i].value, Ms, _top(row, side), row.As_pos, False
    if not envelope.layout.is_cantilever(i):
        middle = sum(envelope.layout.faces(i)) / 2
        Mu, Ms = (envelope.peak(Effect(i, -1), middle, factors).value for factors in (envelope.ultimate, SERVICE))
        yield f"{span}, centro", magnitude("", Mu, MOMENT).value, Ms, row.As_top, row.As_pos, False


def design_flexure(s: Sheet, found: Sequence[Station], work: Callable[[Station, Sheet], None]) -> None:
    """`work` names its outputs with the suffix pos or neg."""

    def design(one: Station, name: str, sheet: Sheet) -> None:
        basis = "del mismo análisis, con las cargas sin amplificar"
        sheet.solved(f"Ms_{name}", one.Ms.symbol, one.Ms.value, MOMENT, "Momento de servicio", basis=basis)
        work(one, sheet)

    for sagging, name, title in ((True, "pos", "Momento positivo"), (False, "neg", "Momento negativo")):
        own = (one for one in found if one.sagging == sagging)
        designs = [Design(one.place, (one.Mu, one.As), partial(design, one, name)) for one in own]
        results = {f"As_req_{name}": "A_s,req", f"phi_Mn_{name}": "φM_n", f"Z_{name}": "Z"}
        work_governing(s, title, name, designs, ("M_u", "A_s"), results)


def end_shears(actions: Actions) -> Iterator[tuple[int, int, str, Var]]:
    """The span, the side, the place and the shear of every supported end."""
    for i in range(len(actions.Ln)):
        for side in (0, 1):
            if actions.envelope.layout.end(i, side) != "cantilever":
                yield i, side, f"Tramo {i + 1}, {SIDES[side]}", magnitude("V_u", actions.Vu[side][i].value, FORCE)


def design_deflections(
    s: Sheet,
    actions: Actions,
    rows: Sequence[Reinforcement],
    section: CrossSection,
    service: Service,
    fy: Var,
    solid: bool,
) -> None:
    envelope, layout = actions.envelope, actions.envelope.layout

    def bent(i: int, side: int | None) -> Bent | None:
        peak = envelope.sagging(i, SERVICE) if side is None else envelope.at_face(i, side, -1, SERVICE)
        As, mark = (rows[i].As_pos, "pos") if side is None else (_top(rows[i], side), ("izq", "der")[side])
        return Bent(magnitude(f"M_s,{mark}", peak.value, MOMENT), As, side is None) if As else None

    def work(i: int, sheet: Sheet) -> None:
        L, cantilever = layout.spans[i].L, layout.is_cantilever(i)
        held = [side for side in (0, 1) if layout.end(i, side) in ("continuous", "fixed")]
        # A cantilever next to a span gives it a moment, but does not restrain it.
        restrained = [
            side for side in held if layout.end(i, side) == "fixed" or not layout.is_cantilever(i + 2 * side - 1)
        ]
        support = "cantilever" if cantilever else ("simple", "one_continuous", "both_continuous")[len(restrained)]
        if depth_suffices(sheet, L, section.h, fy, support, service.partitions, solid):
            return
        main = bent(i, held[0] if cantilever else None)
        if not main:
            name = ("As_left", "As_right")[held[0]] if cantilever else "As_pos"
            refuse(f"spans[{i + 1}].{name}", "missing; the span's stiffness depends on it")
        ends = [] if cantilever else [one for side in held if (one := bent(i, side))]
        Ie = effective_inertia(sheet, section, service.n, main, ends, cantilever and len(rows) > 1)
        dead, live = (
            sheet.solved(f"EI_Delta_{name}", symbol, envelope.deflection(i, *factors), FLEXIBILITY, words, basis=basis)
            for name, symbol, factors, words, basis in (
                ("dead", "K_CM", (1, 0), "Deflexión por carga muerta, por la rigidez", "la mayor del tramo"),
                ("live", "K_CV", (0, 1), "Deflexión por carga viva, por la rigidez", "la mayor de las alternancias"),
            )
        )
        compression = rows[i].As_pos if cantilever else rows[i].As_top
        if cantilever and section.flange:
            compression = None
        check_deflection(sheet, service, section, L, dead / (service.Ec * Ie), live / (service.Ec * Ie), compression)

    designs = [Design(f"Tramo {i + 1}", (span.L,), partial(work, i)) for i, span in enumerate(layout.spans)]
    results = {"h_min": "h_mín", "Ie": "I_e", "Delta_dead": "Δ_CM", "Delta_live": "Δ_CV", "Delta_after": "Δ_p"}
    work_governing(s, "Deflexión", "deflection", designs, ("L",), results)


def continuous_gaps(s: Sheet, actions: Actions) -> None:
    if "cantilever" in actions.envelope.layout.ends:
        s.not_checked("Sismo vertical en los voladizos")
