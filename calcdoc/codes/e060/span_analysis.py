"""The analysis of a continuous member on the sheet: its envelopes, and the statics that prove them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Column, Expr, Prose, Sheet, Var, column, listing, maximum, row_numbers, total
from calcdoc.sheet.figures import Axis, Curve, Plot
from calcdoc.sheet.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, Kind, kind

from . import E060
from .span_envelope import Effect, Envelope, Peak
from .span_loads import Layout, Loaded

SIDES = ("izquierda", "derecha")
FLEXIBILITY = kind("a moment times an area", "tf*m3", "kN*m3")
_LOAD_TERM = kind("a moment times a length", "tf*m2", "kN*m2")


@dataclass(frozen=True, slots=True)
class Actions:
    """Ultimate magnitudes, by span; those of a pair are at the left faces and at the right ones."""

    envelope: Envelope
    Ln: list[Var]
    Mu_pos: list[Var]
    Mu_neg: tuple[list[Var], list[Var]]
    Mu_bottom: tuple[list[Var], list[Var]]
    Vu: tuple[list[Var], list[Var]]


def magnitude(symbol: str, value: float, of: Kind, index: int | None = None) -> Var:
    """A solver's value for a table; nothing where the effect never has that sense, or is round-off."""
    return Var(symbol, value if value > 1e-6 else 0.0, of, index=index)


def analyse(s: Sheet, layout: Layout, d: Var) -> Actions:
    envelope, spans = Envelope(layout), range(len(layout.spans))
    s.heading("Análisis")
    s.finding("Modelo del elemento continuo", "Viga elástica de inercia constante", E060.choice())
    method = "Los apoyos interiores no restringen el giro. La carga viva se alterna por tramos para cada sección."
    if len(spans) > 1:
        s.note(method)
    if envelope.seismic:
        s.note("Los momentos sísmicos se suman en ambos sentidos.")
    Ln = s.series("Ln", "L_n", [layout.clear_span(i) for i in spans], LENGTH, "Luz libre")
    _prove_dead_load(s, envelope)

    sagging = [envelope.sagging(i, envelope.ultimate) for i in spans]
    hogging = [[envelope.at_face(i, side, -1, envelope.ultimate) for i in spans] for side in (0, 1)]
    shears = [[envelope.critical_shear(i, side, d.value) for i in spans] for side in (0, 1)]
    _work(s, envelope, Ln, sagging, Tag("pos", "pos"), "Mayor momento positivo")
    _work(s, envelope, Ln, [*hogging[0], *hogging[1]], Tag("neg", "neg"), "Mayor momento negativo")
    _work(s, envelope, Ln, [*shears[0], *shears[1]], Tag("shear", "v"), "Mayor cortante")

    s.heading("Envolventes")

    def listed(symbol: str, peaks: Sequence[Peak], of: Kind) -> list[Var]:
        return [magnitude(symbol, peak.value, of, number) for number, peak in enumerate(peaks, 1)]

    Mu_pos, Mu_neg, Mu_bottom, Vu = listed("M_u,pos", sagging, MOMENT), [], [], []
    s.output("Mu_pos", tuple(Mu_pos))
    for side, (name, mark) in enumerate((("left", "izq"), ("right", "der"))):
        Mu_neg.append(listed(f"M_u,{mark}", hogging[side], MOMENT))
        Mu_bottom.append(
            listed(f"M_u,inf,{mark}", [envelope.at_face(i, side, 1, envelope.ultimate) for i in spans], MOMENT)
        )
        Vu.append(listed(f"V_u,{mark}", shears[side], FORCE))
        if layout.ends[side] == "edge_beam":
            i = -side
            Mu_neg[side][i] = _edge_moment(s, layout.spans[i], Ln[i], Mu_neg[side][i], Tag(name, mark))
        if layout.ends[side] == "cantilever":
            Vu[side][-side] = magnitude(f"V_u,{mark}", 0, FORCE)
        for prefix, values in (("Mu", Mu_neg), ("Mu_bottom", Mu_bottom), ("Vu", Vu)):
            s.output(f"{prefix}_{name}", tuple(values[side]))
    columns = [Ln, Mu_neg[0], Mu_pos, Mu_neg[1], *(Mu_bottom if envelope.seismic else ()), *Vu]
    note = (
        "Momentos negativos en las caras de los apoyos. Cortantes a $d$ de la cara; en la cara misma si hay una "
        "carga puntual más próxima, si el apoyo se levanta o si la luz libre no supera el doble de $d$."
    )
    s.table("Envolventes últimas", row_numbers(len(spans), "Tramo"), *map(column, columns), note=Prose(note))
    s.figure(lambda: _diagram(envelope, shear=False), "moment")
    s.figure(lambda: _diagram(envelope, shear=True), "shear")
    return Actions(envelope, Ln, Mu_pos, (Mu_neg[0], Mu_neg[1]), (Mu_bottom[0], Mu_bottom[1]), (Vu[0], Vu[1]))


def _edge_moment(s: Sheet, span: Loaded, Ln: Var, analysed: Var, tag: Tag) -> Var:
    """An edge beam is analysed as a pin, yet it restrains the slab somewhat."""
    formula = (1.4 * span.dead + 1.7 * span.live) * Ln**2 / 24
    formula = maximum(formula, analysed) if analysed.value else formula
    return tag.step(s, "Mu_edge", "M_u", formula, MOMENT, "Momento negativo en la viga de borde", E060.text("8.3.4"))


def _prove_dead_load(s: Sheet, envelope: Envelope) -> None:
    layout, dead = envelope.layout, envelope.beam.dead
    spans, last = layout.spans, len(layout.spans)
    nodes = range(layout.ends[0] == "cantilever", last + (layout.ends[1] != "cantilever"))
    M = [Var("M_CM", value + 0.0, MOMENT, index=node - nodes[0] + 1) for node, value in enumerate(dead.moments)]
    R_dead = [Var("R_CM", dead.reaction(node), FORCE, index=k) for k, node in enumerate(nodes, 1)]
    R_live = [Var("R_CV", envelope.reaction(node, 1, 0, 1), FORCE, index=k) for k, node in enumerate(nodes, 1)]
    moments = [M[node] for node in nodes]
    for name, values in (("M_dead", moments), ("R_dead", R_dead), ("R_live", R_live)):
        s.output(name, tuple(values))
    widths = [column([layout.widths[node] for node in nodes])] if any(layout.widths) else []
    columns: list[Column] = [row_numbers(len(nodes), "Apoyo"), *widths, *map(column, (moments, R_dead, R_live))]
    note = "Momentos en los ejes, negativos con tracción arriba. La reacción viva es la mayor de las alternancias."
    s.table("Momentos de apoyo y reacciones de servicio", *columns, note=note)
    weight = total([span.dead * span.L for span in spans])
    if points := [load.dead for span in spans for load in span.points]:
        weight = weight + total(points)
    s.step("W_dead", "W_CM", weight, FORCE, "Carga muerta total")
    s.step("R_dead_total", "R_tot", total(R_dead), FORCE, "Suma de las reacciones", basis="equilibra la carga muerta")
    if inner := [n for n in range(1, last) if not layout.is_cantilever(n - 1) and not layout.is_cantilever(n)]:
        node = max(inner, key=lambda n: abs(M[n].value))
        before, after = spans[node - 1], spans[node]
        formula = before.dead * before.L**3 / 4 + after.dead * after.L**3 / 4
        for span, arms in ((before, [p.a for p in before.points]), (after, [after.L - p.a for p in after.points])):
            for load, arm in zip(span.points, arms, strict=True):
                formula = formula + load.dead * arm * (span.L**2 - arm**2) / span.L
        where = f"apoyo {M[node].index}"
        T = s.step("load_term", "T", formula, _LOAD_TERM, "Término de carga de los tramos contiguos", basis=where)
        formula = -(T + M[node - 1] * before.L + M[node + 1] * after.L) / (2 * (before.L + after.L))
        basis = f"{where}; la ecuación de los tres momentos reproduce la tabla"
        s.step("M_compatible", "M_comp", formula, MOMENT, "Momento que da continuidad al giro", basis=basis)
    for k, node in enumerate(nodes, 1):
        if envelope.lifts(node):
            s.warn(f"El apoyo {k} se levanta bajo cargas de gravedad últimas: debe anclarse.")


def _work(s: Sheet, envelope: Envelope, Ln: list[Var], peaks: Sequence[Peak], tag: Tag, description: str) -> None:
    """The greatest of some peaks again, from the statics of its span."""
    peak = max(peaks, key=lambda one: one.value)
    if peak.value <= 1e-6:
        return
    effect, (D, L, E) = peak.effect, peak.factors
    span, live = envelope.layout.spans[effect.span], effect.span in peak.loaded

    def factored(dead: Var, live_load: Var) -> Expr:
        return D * dead + L * live_load if live else D * dead

    combination = f"${D}$ CM" + (f" + ${L}$ CV" if L else "") + (" ± CS" if E else "")
    numbers = listing([str(i + 1) for i in peak.loaded])
    pattern = f"carga viva en {'los tramos' if len(peak.loaded) > 1 else 'el tramo'} {numbers}"
    s.heading(f"{description}: tramo {effect.span + 1}")
    basis, name = Prose(f"{combination}; {pattern}" if peak.loaded else combination), tag.name("wu")
    wu = s.step(name, "w_u", factored(span.dead, span.live), LINE_LOAD, "Carga última", E060.text("9.2"), basis=basis)
    Ma, Mb = (
        s.solved(tag.name(f"M_{end}"), f"M_{end}", value + 0.0, MOMENT, f"Momento de gravedad en el eje {words}")
        for end, words, value in zip("ab", ("izquierdo", "derecho"), envelope.end_moments(peak), strict=True)
    )
    formula = wu * span.L / 2 + (Mb - Ma) / span.L
    for load in span.points:
        formula = formula + factored(load.dead, load.live) * (span.L - load.a) / span.L
    Va = s.step(tag.name("V_a"), "V_a", formula, FORCE, "Cortante de gravedad en el eje izquierdo")
    x = s.solved(tag.name("x"), "x", peak.x, LENGTH, "Distancia de la sección al eje izquierdo")
    formula = Va - wu * x if effect.shear else Ma + Va * x - wu * x**2 / 2
    for load in span.points:
        if load.a.value < peak.x or (effect.past and load.a.value == peak.x):
            force = factored(load.dead, load.live)
            formula = formula - (force if effect.shear else force * (x - load.a))
    if E and span.seismic:
        (left, right), width = span.seismic, envelope.layout.widths[effect.span]
        slope = (left + right) / Ln[effect.span]
        sway = slope if effect.shear else left - slope * (x - width / 2 if width else x)
        formula = formula + sway if (E < 0 if effect.shear else E > 0) else formula - sway
    name, symbol, of = (
        ("Vu_max", "V_u,máx", FORCE) if effect.shear else (tag.name("Mu_max"), tag.symbol("M_u,máx"), MOMENT)
    )
    s.step(name, symbol, formula if effect.sign > 0 else abs(formula), of, description)


def _diagram(envelope: Envelope, shear: bool) -> Plot:
    spans, curves = envelope.layout.spans, []
    starts = np.cumsum([0, *(span.L.value for span in spans)])
    for sign, label in ((1, "Máximo"), (-1, "Mínimo")):
        xs, ys = [], []
        for i, span in enumerate(spans):
            jumps = [load.a.value + side for load in span.points for side in (0, 1e-9)]
            x = np.unique([*np.linspace(0, span.L.value, 61), *jumps])
            xs += (starts[i] + x).tolist()
            ys += (sign * envelope.curve(Effect(i, sign, shear), x, envelope.ultimate)).tolist()
        curves.append(Curve(label, xs, ys))
    position = Axis("Distancia desde el extremo izquierdo", LENGTH)
    if shear:
        return Plot("Envolvente de fuerzas cortantes últimas", position, Axis(Prose("$V_u$"), FORCE), tuple(curves))
    caption = "Envolvente de momentos últimos; los positivos traccionan la cara inferior"
    return Plot(caption, position, Axis(Prose("$M_u$"), MOMENT), tuple(curves))
