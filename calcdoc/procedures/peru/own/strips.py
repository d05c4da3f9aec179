"""The loads of the strip footings under the model's walls."""

from collections.abc import Mapping
from itertools import product

from calcdoc.codes.common.concrete import concrete_weight
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.members import Member
from calcdoc.procedures.own_model.chapter import OwnModel
from calcdoc.procedures.own_model.structure import made
from calcdoc.procedures.peru.building import Building
from calcdoc.procedures.peru.concrete.schema import FootingActions
from calcdoc.procedures.peru.schema import PeruProject
from calcdoc.sheet import Column, Prose, Sheet, Var, column, renamed, row_numbers
from calcdoc.sheet.kinds import FORCE, LENGTH, MOMENT

SEISMIC = {f"seismic_{axis}": axis for axis in AXES}
NO_LOAD = {"P": Var("P", 0, FORCE), "V": Var("V", 0, FORCE), "M": Var("M", 0, MOMENT)}
Gravity = Mapping[tuple[str, str], Mapping[str, Mapping[str, Var]]]  # effects by wall and storey, then by case


def modelled_strips(project: PeruProject, model: OwnModel) -> list[Member]:
    return [row for row in project.foundation.strips if row.get("wall") and model.has_wall(row.get("wall"))]


def strip_cases(building: Building, model: OwnModel, gravity: Gravity) -> list[FootingActions]:
    """At the underside. Typed dead and live loads are there already; the wall's own are at the ground."""
    project, base = building.project, building.levels[0].name
    rows, walls = list(project.foundation.loads), {wall["name"]: wall for wall in model.inputs["walls"]}
    typed = {row.member for row in rows}
    strips = [
        row
        for row in modelled_strips(project, model)
        if row.name in typed or {"dead", "live"} <= set(gravity.get((row.get("wall"), base), ()))
    ]
    if not strips:
        return rows
    if not project.site.depth and not all(row.get("soil_depth") for row in strips):
        building.problem("missing; the footings' moments depend on it", "site.depth", project.site.origin)
        building.stop_at_problems()
    s = Sheet()
    s.note(
        "Cada cimiento recibe las cargas de su muro, llevadas del nivel del terreno al fondo: se añaden el peso del "
        "sobrecimiento enterrado y el momento que causa el cortante."
    )
    depths = [_depth(project, row) for row in strips]
    names = [row.get("wall") for row in strips]
    moments = {}
    for axis in AXES:
        pairs = [[renamed(model.force(one, name, axis)[0], f"{one}_s{axis}") for one in "VM"] for name in names]
        formulas = [M + V * depth for (V, M), depth in zip(pairs, depths, strict=True)]
        description = f"Momento del sismo en {axis.upper()}, en el fondo"
        moments[axis] = s.series(f"M_{axis}", f"M_f{axis}", formulas, MOMENT, description)
    derived = [n for n, row in enumerate(strips) if row.name not in typed]
    dead: dict[int, Var] = {}
    if derived:
        gamma, formulas = concrete_weight(s), []
        for n in derived:
            wall, P = walls[names[n]], renamed(gravity[names[n], base]["dead"]["P"], "P_D")
            t = wall.get("t") or wall["t_by_storey"][0]
            formulas.append(P + gamma * wall["L"] * t * (depths[n] - strips[n].get("h")))
        loads = s.series("P_dead", "P_CM", formulas, FORCE, "Carga muerta sobre el cimiento")
        dead = dict(zip(derived, loads, strict=True))
    bending: dict[tuple[int, str], dict[str, Var]] = {}
    for n, (case, words) in product(derived, {"dead": "muerta", "live": "viva"}.items()):
        V, M = ((NO_LOAD | dict(gravity[names[n], base][case]))[one] for one in "VM")
        if V.value or M.value:
            formula, description = abs(M) + abs(V) * depths[n], f"Momento de la carga {words} en el fondo"
            M = s.step(f"M_{case}_{n + 1}", "M", formula, MOMENT, description, basis=strips[n].name)
            bending[n, case] = {"V": Var("V", abs(V.value), FORCE, source=V.origin), "M": M}
    s.table(
        "Cargas de los muros en el fondo de sus cimientos",
        row_numbers(len(strips)),
        Column("Cimiento", [row.name for row in strips]),
        Column("Muro", names),
        column(depths),
        *([column([dead.get(n) for n in range(len(strips))])] if dead else []),
        *map(column, moments.values()),
        note=Prose("Los momentos actúan en el plano del muro y son los del sismo severo."),
    )
    model.add_sheet("Cargas sobre los cimientos", s)

    across = {"V_out": NO_LOAD["V"], "M_out": NO_LOAD["M"]}
    for n, (strip, name) in enumerate(zip(strips, names, strict=True)):
        cases: dict[str, dict[str, Var]] = {
            case: {"V": renamed(model.force("V", name, axis)[0], "V"), "M": renamed(moments[axis][n], "M")}
            for case, axis in SEISMIC.items()
        }
        if n in dead:
            live = gravity[name, base]["live"]["P"]
            cases |= {"dead": {"P": renamed(dead[n], "P")}, "live": {"P": renamed(live, "P")}}
            for case in ("dead", "live"):
                cases[case] |= bending.get((n, case), {})
        own = [row for row in rows if row.member == strip.name]
        zeros = NO_LOAD | {key: zero for key, zero in across.items() if any(getattr(row, key) for row in own)}
        rows += [made(FootingActions, strip.origin, member=strip.name, case=k, **zeros | v) for k, v in cases.items()]
    return rows


def _depth(project: PeruProject, strip: Member) -> Var:
    if fill := strip.get("soil_depth"):
        return Var("D_f", (fill + strip.get("h")).value, LENGTH, typed=True)
    assert project.site.depth
    return project.site.depth
