"""Whether the forces given for columns and walls can be those that carry a framed building."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES, named_span
from calcdoc.procedures.members import Member
from calcdoc.sheet import Prose, Var, listing
from calcdoc.sheet.kinds import FORCE, PERCENT

from ..building import Level
from ..doubts import warn
from .basis import FRAMED, Basis, member_name
from .schema import StoreyActions

_LEAST = 0.8  # walls across the force take a little shear, and a storey's own members some of its weight
_LEAST_LIVE = 0.5  # the most that E.020 lets an analysis reduce it
_MOST = 1.25
_WALL_LIMITS = {"concrete_frame": 0.2, "concrete_dual": 0.7}
_OTHER = {"x": "y", "y": "x"}


@dataclass(frozen=True)
class _Upright:
    """One storey of a column or a wall."""

    row: Member
    forces: Sequence[StoreyActions]
    is_wall: bool

    @property
    def copies(self) -> int:
        return 1 + len(self.row.get("like") or ())

    def peak(self, case: str | None, *effects: str) -> float:
        """The largest size under that case, or under the combinations if it is None."""
        values = (getattr(one, name, None) for one in self.forces if one.case == case for name in effects)
        return max((abs(value.value) for value in values if value), default=0.0)

    def shear(self, axis: str, case: str | None) -> float:
        along = self.row.get("direction") == axis
        if self.is_wall:
            return self.peak(case, f"V{axis}", *(["V"] if along else []))
        return self.peak(case, "V2" if along else "V3")


def check_equilibrium(basis: Basis, chapter: Chapter) -> None:
    project = basis.project
    if not project.columns.forces or basis.demand.side or project.masonry or basis.building.modelled:
        return
    storeys = _uprights(basis)
    # A storey with a member that lacks its forces is listed already.
    whole = {level: own for level, own in storeys.items() if all(one.forces for one in own)}
    for axis in (axis for axis in basis.demand.V_design if basis.demand.system[axis] in FRAMED):
        _list_shear(basis, chapter, axis, whole)
    by_case = {level: own for level, own in whole.items() if all(any(row.case for row in one.forces) for one in own)}
    _list_gravity(basis, chapter, by_case)
    base = storeys.get(basis.levels[0], [])
    doubts = [*_light_storeys(basis, base), *_wall_shares(basis, base), *_turned(storeys), *_unbent(storeys)]
    warn(chapter, "Coherencia de las fuerzas", doubts)


def _uprights(basis: Basis) -> dict[Level, list[_Upright]]:
    walls, columns = basis.project.concrete_walls, basis.project.columns
    found: dict[Level, list[_Upright]] = defaultdict(list)
    for rows, table, is_wall in (
        (columns.sections, columns.forces, False),
        ([*walls.rectangular, *walls.flanged, *walls.by_diagram], walls.forces, True),
    ):
        forces: dict[tuple[str, str], list[StoreyActions]] = defaultdict(list)
        for one in table:
            forces[one.member, one.storey].append(one)
        reached = {(member_name(row), level): row for row in rows for level in basis.reached(row, "")}
        described = {(member_name(row), level): row for row in rows for level in basis.levels_of(row, "")}
        for (name, level), row in (reached | described).items():
            found[level].append(_Upright(row, forces[name, level.name], is_wall))
    return found


def _list_shear(basis: Basis, chapter: Chapter, axis: str, storeys: dict[Level, list[_Upright]]) -> None:
    building, factor = basis.building, basis.demand.force_factor[axis].value
    profile = building.column("V_scaled", axis) or building.column("V_modal", axis)
    sums = {}
    for level, own in storeys.items():
        taken = sum(one.copies * max(factor * one.shear(axis, f"seismic_{axis}"), one.shear(axis, None)) for one in own)
        due = basis.demand.V_design[axis].value * profile[level.number - 1].value / profile[0].value
        sums[level] = taken, due
    _list_short(chapter, f"Equilibrio del cortante en {axis.upper()}", "los cortantes sísmicos", sums, _LEAST)


def _list_gravity(basis: Basis, chapter: Chapter, storeys: dict[Level, list[_Upright]]) -> None:
    def carried(level: Level, *cases: str) -> float:
        return sum(one.copies * one.peak(case, "P") for one in storeys[level] for case in cases)

    if basis.gravity:
        dead, live = zip(*basis.gravity, strict=True)
        loads = [("de la carga muerta", ["dead"], dead, _LEAST), ("de la carga viva", ["live"], live, _LEAST_LIVE)]
    else:
        loads = [("del peso", ["dead", "live"], tuple(basis.demand.W_storey), _LEAST)]
    for words, cases, applied, least in loads:
        sums = {at: (carried(at, *cases), sum(one.value for one in applied[at.number - 1 :])) for at in storeys}
        _list_short(chapter, f"Equilibrio {words}", "las cargas axiales", sums, least)


def _list_short(chapter: Chapter, topic: str, what: str, sums: dict[Level, tuple[float, float]], least: float) -> None:
    """`sums` holds what each storey's members take, and what they should."""
    if not (short := [level for level, (taken, due) in sums.items() if taken < least * due]):
        return
    worst = min(short, key=lambda level: sums[level][0] / sums[level][1])
    detail = Prose(
        "{what} de las columnas y los muros suman {taken} de {due} ({where}): o faltan elementos, o sus fuerzas son de "
        "otra corrida",
        what=what,
        taken=Var("", sums[worst][0], FORCE),
        due=Var("", sums[worst][1], FORCE),
        where=named_span([worst]),
    )
    chapter.lacks(f"{topic}, {named_span(short)}", detail)


def _light_storeys(basis: Basis, base: Sequence[_Upright]) -> Iterator[Prose]:
    """The members may be only some of them, so they can only show that the storeys weigh too little."""
    loads = [("dead", "muerta", "el peso sísmico", basis.demand.W.value)]
    if basis.gravity:
        loads.append(("live", "viva", "la de los niveles", sum(live.value for _, live in basis.gravity)))
    for case, adjective, other, stated in loads:
        if (carried := sum(one.peak(case, "P") for one in base)) > _MOST * stated:
            yield Prose(
                f"Las columnas y los muros del primer piso reciben {{carried}} de carga {adjective}, y {other} es de "
                "solo {stated}.",
                carried=Var("", carried, FORCE),
                stated=Var("", stated, FORCE),
            )


def stated_wall_share(basis: Basis, axis: str) -> float | None:
    """That which the analysis gives, and which decides the system."""
    building, V_walls = basis.building, getattr(basis.project.analysis, f"V_walls_{axis}")
    shears = building.column(building.wall_shear_run(axis), axis)
    return V_walls.value / shears[0].value if V_walls and shears else None


def _wall_shares(basis: Basis, base: Sequence[_Upright]) -> Iterator[Prose]:
    for axis, V in basis.demand.V_design.items():
        limit, stated = _WALL_LIMITS.get(basis.demand.system[axis]), stated_wall_share(basis, axis)
        shear = sum(one.shear(axis, f"seismic_{axis}") for one in base if one.is_wall)
        share = basis.demand.force_factor[axis].value * shear / V.value
        if limit and stated is not None and share > max(limit, stated + 0.1):
            yield Prose(
                "En {axis}, las fuerzas de los muros suman el {share} del cortante basal, y no el {stated} declarado. "
                "Con esa fracción el sistema estructural es otro, de menor $R_0$.",
                axis=axis.upper(),
                share=Var("", share, PERCENT),
                stated=Var("", stated, PERCENT),
            )


def _turned(storeys: dict[Level, list[_Upright]]) -> Iterator[Prose]:
    def is_turned(one: _Upright) -> bool:
        axes = [one.row.get("direction")] if one.is_wall else AXES
        return all(
            axis and one.shear(axis, f"seismic_{_OTHER[axis]}") > 2 * one.shear(axis, f"seismic_{axis}")
            for axis in axes
        )

    by_name: dict[str, list[bool]] = defaultdict(list)
    for one in (one for own in storeys.values() for one in own if one.forces):
        by_name[member_name(one.row)].append(is_turned(one))
    if names := [name for name, turned in by_name.items() if all(turned)]:
        yield Prose(
            "El cortante de {names} es mucho mayor con el sismo transversal que con el de su dirección: la "
            "orientación o los casos sísmicos parecen intercambiados.",
            names=listing(names, 12),
        )


def _unbent(storeys: dict[Level, list[_Upright]]) -> Iterator[Prose]:
    """One end of a column takes at least half its shear times its height; the given section may be the other."""
    names = {
        member_name(one.row): None
        for own in storeys.values()
        for one in own
        if not one.is_wall
        for case in ("seismic_x", "seismic_y")
        if one.peak(case, "M2", "M3") < 0.2 * one.peak(case, "V2", "V3") * one.row.get("Ln").value
    }
    if names:
        text = (
            "Los momentos sísmicos de {names} son muy pequeños para su cortante y su altura: falta el otro extremo, o "
        )
        yield Prose(text + "sus unidades son otras.", names=listing(list(names), 12))
