"""A wall that takes 30 % of a storey's shear is designed for 125 % of its earthquake."""

from collections.abc import Sequence

from calcdoc.codes.e030 import cite
from calcdoc.procedures.document import Chapter
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Column, Comparison, Const, Paragraph, Prose, Table, Var, column, listing
from calcdoc.sheet.kinds import FORCE, NUMBER, PERCENT

from ..building import Level
from .actions import MemberActions, scaled
from .basis import Basis
from .schema import StoreyActions

_ALONE = Const(30, PERCENT.mks)


def _raise(actions: MemberActions, axis: str, basis: str, when: Sequence[Comparison] = ()) -> None:
    description, clause = "Factor por falta de redundancia", cite(actions.basis.edition, "34", "53")
    actions.redundancy[axis] = actions.sheet.step(
        f"redundancy_{axis}", "f_red", 1.25, NUMBER, description, clause, when=when, basis=basis
    )


def follow_wall(actions: MemberActions, wall: str | None) -> None:
    """A footing takes the earthquake for which its wall is designed."""
    for axis in AXES:
        if (wall, axis) in actions.basis.building.lone_walls:
            _raise(actions, axis, f"en {axis.upper()}, el de su muro")


class Redundancy:
    """`apply` it to each storey of each wall, then `report`."""

    def __init__(self, basis: Basis) -> None:
        self._basis = basis
        self._shares: dict[tuple[str, Level, str], Var] = {}
        self._unknown: dict[str, None] = {}

    def apply(self, actions: MemberActions, level: Level, given: Sequence[StoreyActions], along: str | None) -> None:
        """`along` is the direction of a straight wall; any other works in both."""
        name, basis, s = given[0].member, self._basis, actions.sheet
        if basis.demand.side or any(row.combination and getattr(row, "seismic", None) is not False for row in given):
            self._unknown[name] = None
        for axis in () if basis.demand.side else (along,) if along else AXES:
            quakes = (row for row in given if row.case == f"seismic_{axis}")
            shears = [V for row in quakes if (V := getattr(row, f"V{axis}") or (along and getattr(row, "V", None)))]
            if not shears:
                continue
            V, where = max(shears, key=lambda V: abs(V.value)), f"en {axis.upper()}"
            if not (whole := self._storey_shear(actions, axis, level)):
                self._unknown[name] = None
                continue
            formula, description = abs(scaled(basis, axis, V)) / whole, "Fracción del cortante del entrepiso"
            share = s.step(f"share_{axis}", "r_V", formula, PERCENT, description, basis=where)
            self._shares[name, level, axis] = share
            if alone := share >= _ALONE:
                _raise(actions, axis, where, [alone])
                if level.number == 1:
                    basis.building.lone_walls.add((name, axis))

    def _storey_shear(self, actions: MemberActions, axis: str, level: Level) -> Var | None:
        """That of the analysis, or else the static one, brought to the design shear at the base."""
        building, demand = self._basis.building, self._basis.demand
        shears = building.column("V_scaled", axis) or building.column("V_modal", axis) or demand.V_storey[axis]
        if axis not in demand.V_design or not (shears[0].value and shears[level.number - 1].value):
            return None
        formula = demand.V_design[axis] * shears[level.number - 1] / shears[0]
        description = "Cortante de diseño del entrepiso"
        return actions.sheet.step(f"V_storey_{axis}", "V_ent", formula, FORCE, description, basis=f"en {axis.upper()}")

    def report(self, chapter: Chapter) -> list[Paragraph | Table]:
        """What the chapter says before its walls."""
        rule = "un muro que toma el 30 % del cortante de un entrepiso se diseña para el 125 %"
        if self._unknown:
            chapter.not_checked("Redundancia", f"{rule}; debe venir aplicado en {listing(list(self._unknown), 12)}")
        if not self._shares:
            return []
        opening = f"Por redundancia ({cite(self._basis.edition, '34', '53')}), {rule} de su sismo. "
        if not (alone := {place: share for place, share in self._shares.items() if share >= _ALONE}):
            (name, _, axis), share = max(self._shares.items(), key=lambda item: item[1].value)
            text = f"Ninguno{' de los dados por casos de carga' if self._unknown else ''} llega a esa fracción: "
            text += "la mayor es {share}, de {name} en {axis}."
            return [Paragraph(Prose(opening + text, share=share, name=name, axis=axis.upper()))]
        columns = (
            Column("Muro", [name for name, _, _ in alone]),
            Column("Nivel", [level.name for _, level, _ in alone]),
            Column("Sismo en", [axis.upper() for _, _, axis in alone]),
            column(list(alone.values()), "Fracción del cortante"),
        )
        text = "Los de la tabla llevan ese factor en su sismo de diseño."
        return [Paragraph(Prose(opening + text)), Table("Muros que se diseñan para el 125 % de su sismo", columns)]
