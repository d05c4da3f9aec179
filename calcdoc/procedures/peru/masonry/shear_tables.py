"""The walls' results by storey and direction."""

from dataclasses import dataclass

from calcdoc.codes.e070.storey_shear import STOREY_SHEAR
from calcdoc.codes.e070.wall import JOINT_STEEL
from calcdoc.procedures.document import Block
from calcdoc.procedures.findings import status
from calcdoc.procedures.levels import span
from calcdoc.procedures.peru.building import Level
from calcdoc.procedures.peru.demand import Demand
from calcdoc.procedures.tables import outputs, ratios
from calcdoc.sheet import Column, Prose, Record, Status, Table, Var, column, listing
from calcdoc.sheet.record import Cell, Value

from .walls import Wall


@dataclass(frozen=True, eq=False)
class DesignedWall:
    wall: Wall
    record: Record

    def at(self, name: str, level: Level) -> Var:
        """A result of one storey. `Ve` and `Me` are results only where the given ones had to be raised."""
        if name in ("Ve", "Me") and name not in self.record.values:
            given: Var = getattr(self.wall.forces[level], name)
            return given
        return self.record.vars(name)[level.number - 1]

    def levels_with(self, flag: str) -> list[Level]:
        flags = _listed(self.record, flag)
        return [level for level, raised in zip(self.wall.levels, flags, strict=False) if raised]


def _listed(record: Record, name: str) -> tuple[Value, ...]:
    values = record.values[name]
    assert isinstance(values, tuple)
    return values


def storey_table(
    axis: str, level: Level, walls: list[Wall], designs: dict[Wall, DesignedWall], storey: Record | None
) -> list[Block]:
    here = [designs.get(wall) if level in wall.loaded_levels else None for wall in walls]
    if not any(here):
        return []

    def results(name: str) -> list[Var | None]:
        return [one.at(name, level) if one else None for one in here]

    def given(name: str) -> Column:
        typed = [getattr(wall.forces.get(level), name, None) for wall in walls]
        return column([result or one for result, one in zip(results(name), typed, strict=True)])

    strengths = dict(zip(_listed(storey, "counted"), storey.vars("Vm"), strict=True)) if storey else {}
    outcomes: list[Cell] = [
        Status("pass" if one.at("Ve", level) <= one.at("Ve_limit", level) else "fail")
        if one
        else Status(None)
        if wall.is_masonry
        else "concreto"
        for wall, one in zip(walls, here, strict=True)
    ]
    columns = (
        Column("Muro", [wall.name for wall in walls]),
        column([wall.data.t for wall in walls]),
        column([wall.data.L for wall in walls]),
        column([wall.Pg.get(level) for wall in walls]),
        given("Ve"),
        given("Me"),
        column(results("alpha")),
        column([Vm or strengths.get(wall.name) for wall, Vm in zip(walls, results("Vm"), strict=True)]),
        column(results("Ve_limit"), Prose("$0.55$ $V_m$")),
        outputs([one.record if one else None for one in here], "factor"),
        column(results("Vu")),
        column(results("Mu")),
        Column("Fisuración", outcomes),
    )
    cracked = [one.wall.name for one in here if one and level in one.levels_with("cracked")]
    if level.number == 1:
        state = "Todos los muros del primer piso se diseñan como agrietados."
    else:
        state = (
            f"Se agrietan con el sismo severo: {listing(cracked)}." if cracked else "Ningún muro verificado se agrieta."
        )
    closing = Prose("{state}", state=state)
    if storey and (check := storey.check(STOREY_SHEAR)) and check.comparison:
        closing = Prose(
            "Σ$V_m$ = {Vm}, frente a $V_E$ = {VE}. {state}",
            Vm=storey.var("sum_Vm"),
            VE=Var("V_E", check.comparison.right.value, storey.var("sum_Vm").kind),
            state=state,
        )
    caption = Prose("Muros del piso {level} en la dirección {axis}", level=level.name, axis=axis.upper())
    return [Table(caption, columns, closing)]


def joint_steel_table(designs: list[DesignedWall]) -> Table:
    def provided(wall: Wall) -> str:
        listed = wall.data.joint_steel
        return (
            span(level for level in wall.levels if not listed or level.name in listed) if wall.data.Ash else "ninguno"
        )

    steel = [column([getattr(one.wall.data, name) for one in designs]) for name in ("Ash", "sh")]
    steel.append(outputs([one.record for one in designs], "rho_h"))
    columns = (
        Column("Muro", [one.wall.name for one in designs]),
        column([one.wall.data.t for one in designs]),
        Column(
            "Pisos que lo requieren", [span(one.levels_with("needs_horizontal_steel")) or "ninguno" for one in designs]
        ),
        Column("Pisos que lo llevan", [provided(one.wall) for one in designs]),
        *(steel if any(one.wall.data.Ash for one in designs) else ()),
        Column("Resultado", [_steel_outcome(one) for one in designs]),
    )
    return Table("Refuerzo horizontal de los muros", columns)


def _steel_outcome(one: DesignedWall) -> Cell:
    """Without Pm, or without the forces of some storey, the steel may be needed in more of them."""
    outcome = status(one.record, only=(JOINT_STEEL,))
    if outcome.verdict == "fail":
        return outcome
    if "sigma_m" not in one.record.values or len(one.wall.loaded_levels) < len(one.wall.levels):
        return Status(None)
    return outcome if outcome.verdict else "no se requiere"


def strength_table(storeys: dict[tuple[str, Level], Record], demand: Demand, leader: Record) -> Table:
    records = list(storeys.values())
    columns = (
        Column("Dirección", [axis.upper() for axis, _ in storeys]),
        Column("Piso", [level.name for _, level in storeys]),
        column([demand.V_storey[axis][level.number - 1] for axis, level in storeys], Prose("$V_E$")),
        outputs(records, "sum_Vm", Prose("Σ$V_m$")),
        ratios(records, STOREY_SHEAR, Prose("$V_E$/Σ$V_m$")),
        Column("Comportamiento", ["elástico" if record.values["elastic"] else "inelástico" for record in records]),
        Column("Resultado", [status(record) for record in records]),
    )
    return Table("Resistencia al corte de los entrepisos", columns, marked=records.index(leader))
