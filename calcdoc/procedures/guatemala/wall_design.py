"""The chapter on wall strength: the governing wall of each type in full, and tables of them all."""

import math
from collections import defaultdict

from calcdoc.codes.common.checks import BENDING, SHEAR
from calcdoc.codes.common.interaction import Demand as PlottedDemand
from calcdoc.codes.common.interaction import with_demands
from calcdoc.codes.nse79.wall import BOUNDARY, DUCTILITY
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, severity, status
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.levels import named_span, span
from calcdoc.procedures.tables import outputs, ratios
from calcdoc.sheet import Column, Paragraph, Prose, Record, Status, Table, Var, column, counted, listing
from calcdoc.sheet.kinds import NUMBER

from .building import Building
from .demand import Demand
from .schema import WallType
from .wall_checks import LoadedWall, UnloadedWall, check_loaded, check_unloaded, top_displacements

_BENDING_RATIO, _SHEAR_RATIO = Prose("$M_u$/$φM_n$"), Prose("$V_u$/$φV_n$")


def wall_design_chapter(building: Building, demand: Demand, isolation: Isolation | None) -> Chapter:
    chapter = Chapter("Diseño de los muros", key="walls", topic="Muros")
    if any(any(wall.forces.values()) for wall in building.walls):
        method = chapter.section("Método")
        method.say(
            "Cada muro se verifica con todas las combinaciones dadas. La flexocompresión, el cortante y los "
            "elementos de "
            "borde siguen el ACI 318, con los factores y los límites de la NSE 7.9. Los muros sin confinar deben "
            "cumplir "
            "además una verificación de ductilidad. El procedimiento no es la NSE 7.9 completa: no incluye su propia "
            "fórmula de cortante, y cumplirlo no convierte a un muro en muro especial del ACI 318."
        )
        method.say(
            "La resistencia a flexocompresión se obtiene por compatibilidad de deformaciones, con $0.003$ en el borde "
            "comprimido, acero elastoplástico, la malla repartida en toda la longitud y las barras concentradas "
            "en cada "
            "extremo. La compresión es positiva."
        )
        delta_u = top_displacements(building, demand.system, isolation, chapter, method)
        worked, tables = chapter.section("Muros que rigen"), chapter.section("Resultados de todos los muros")
        loaded = check_loaded(building, delta_u, chapter, tables)
        _state_screening(loaded, method)
        _work_governing(loaded, worked)
        _tabulate(loaded, tables)
    section = Section("Refuerzo mínimo donde no se conocen las fuerzas")
    if unloaded := check_unloaded(building, chapter, section):
        _minimum_steel(unloaded, section)
        chapter.add(section)
    return chapter


def _state_screening(loaded: list[LoadedWall], section: Section) -> None:
    given, kept = sum(len(one.wall.forces[one.level]) for one in loaded), sum(len(one.forces) for one in loaded)
    if kept < given:
        text = Prose(
            "Se examinaron {given} juegos de fuerzas. Se registran los {kept} que pueden regir: en cada muro y nivel, "
            "los de mayor relación en flexocompresión, mayor y menor carga axial, mayor esfuerzo en el borde y mayor "
            "cortante.",
            given=given,
            kept=kept,
        )
        section.blocks.insert(1, Paragraph(text))


def _work_governing(loaded: list[LoadedWall], section: Section) -> None:
    by_type: dict[WallType, list[LoadedWall]] = defaultdict(list)
    for one in loaded:
        by_type[one.kind].append(one)
    leaders = [max(group, key=lambda one: severity(*one.records)) for group in by_type.values()]
    leaders.sort(key=lambda one: one.kind.type)
    section.say(
        "De cada tipo rige el muro con la mayor relación entre demanda y capacidad: {walls}.",
        walls=listing([f"{one.wall.name} (tipo {one.kind.type})" for one in leaders]),
    )
    for one in leaders + [one for one in loaded if one not in leaders]:
        part = section.member(f"Muro {one.wall.name}, nivel {one.level.name} (tipo {one.kind.type})", one in leaders)
        # A failed limit on the steel is the same under all, so strength breaks the tie.
        design = max(one.designs, key=lambda record: (severity(record), severity(record, only=(BENDING, SHEAR))))
        combination = one.forces_of(design).combination
        if len(one.designs) > 1:
            part.say(
                "De las {n} combinaciones dadas rige {name}, que se desarrolla tras la tabla."
                if len(one.forces) == len(one.wall.forces[one.level])
                else "De los {n} juegos de fuerzas dados, la tabla muestra los que pueden regir. Se desarrolla {name}.",
                n=len(one.wall.forces[one.level]),
                name=combination,
            )
            part.add(_combinations_table(one, design))
            design = with_demands(design, _demands(one))
        part.add(Worked(design))
        if _needs_boundary(one) and not design.values["boundary_required"]:
            other = _deepest(one, "l_be")
            row = one.forces_of(other)
            part.say(
                "En cambio, la combinación {name}, con $P_u$ = {Pu}, sí requiere elementos de borde:",
                name=row.combination,
                Pu=row.Pu,
            )
            part.add(Worked(other, part=BOUNDARY))
        if one.ductility:
            part.add(Worked(one.ductility, titled=True))


def _demands(one: LoadedWall) -> list[PlottedDemand]:
    checks = [design.check(BENDING) for design in one.designs]
    label = len(one.forces) <= 6
    return [
        PlottedDemand(row.combination if label else "", row.Pu, row.Mu, bool(check and check.passed))
        for row, check in zip(one.forces, checks, strict=True)
    ]


def _combinations_table(one: LoadedWall, design: Record) -> Table:
    columns = (
        Column("Combinación", [row.combination for row in one.forces]),
        column([row.Pu for row in one.forces]),
        column([row.Mu for row in one.forces]),
        outputs(one.designs, "phi_Mn"),
        ratios(one.designs, BENDING, _BENDING_RATIO),
        column([row.Vu for row in one.forces]),
        outputs(one.designs, "phi_Vn"),
        ratios(one.designs, SHEAR, _SHEAR_RATIO),
        Column("Borde", ["sí" if record.values["boundary_required"] else "no" for record in one.designs]),
        Column("Resultado", [status(record) for record in one.designs]),
    )
    return Table(Prose("Combinaciones del muro {wall}", wall=one.wall.name), columns, marked=one.designs.index(design))


def _needs_boundary(one: LoadedWall) -> bool:
    return any(design.values["boundary_required"] for design in one.designs)


def _deepest(one: LoadedWall, name: str) -> Record:
    """The combination with the largest of an output."""
    return max(one.designs, key=lambda design: design.var(name).value if name in design.values else -math.inf)


def _outcome(one: LoadedWall) -> Status:
    """A wall whose ductility is open, or that has met no earthquake, has not passed."""
    found = status(*one.records)
    is_open = one.ductility_gap or not any(row.seismic for row in one.forces)
    return Status(None) if found.verdict == "pass" and is_open else found


def _tabulate(loaded: list[LoadedWall], section: Section) -> None:
    for level in sorted({one.level for one in loaded}, key=lambda level: level.number):
        here = [one for one in loaded if one.level is level]
        failed = [one.wall.name for one in here if _outcome(one).verdict == "fail"]
        needing = [one.wall.name for one in here if _needs_boundary(one)]
        section.say(
            "En el nivel {level} se conocen las fuerzas de {count}. {failed} {needing}",
            level=level.name,
            count=counted(len(here), "muro", "muros"),
            failed=_sentence(failed, "Todos cumplen lo verificado.", "No cumple", "No cumplen"),
            needing=_sentence(
                needing,
                "Ninguno requiere elementos de borde.",
                "Requiere elementos de borde",
                "Requieren elementos de borde",
            ),
        )
        section.add(_strength_table(here), _ductility_table(here))


def _sentence(names: list[str], none: str, one: str, many: str) -> str:
    return (
        none
        if not names
        else f"{one} el muro {names[0]}."
        if len(names) == 1
        else f"{many} los muros {listing(names, 12)}."
    )


def _strength_table(walls: list[LoadedWall]) -> Table:
    bending = [governing(one.designs, BENDING) for one in walls]
    shear = [governing(one.designs, SHEAR) for one in walls]
    bending_forces = [one.forces_of(design) for one, design in zip(walls, bending, strict=True)]
    columns = (
        Column("Muro", [one.wall.name for one in walls]),
        Column("Tipo", [one.kind.type for one in walls]),
        column([one.wall.length(one.level) for one in walls]),
        outputs(bending, "As_total"),
        Column("Comb.", [row.combination for row in bending_forces]),
        column([row.Pu for row in bending_forces]),
        column([row.Mu for row in bending_forces]),
        outputs(bending, "phi_Mn"),
        ratios(bending, BENDING, _BENDING_RATIO),
        column([one.forces_of(design).Vu for one, design in zip(walls, shear, strict=True)]),
        outputs(shear, "phi_Vn"),
        ratios(shear, SHEAR, _SHEAR_RATIO),
        Column("Resultado", [_outcome(one) for one in walls]),
    )
    note = (
        "La combinación es la que rige en flexocompresión; el cortante es el más desfavorable de todas. El resultado "
        "reúne todas las verificaciones del muro en el nivel."
    )
    return Table(Prose("Resistencia de los muros del nivel {level}", level=walls[0].level.name), columns, note)


def _ductility_table(walls: list[LoadedWall]) -> Table:
    def largest(name: str) -> Column:
        return outputs([_deepest(one, name) for one in walls], name)

    ductile = [one.ductility for one in walls]
    columns = (
        Column("Muro", [one.wall.name for one in walls]),
        *map(largest, ("sigma_max", "sigma_lim", "c", "c_lim")),
        Column("Borde", ["sí" if _needs_boundary(one) else "no" for one in walls]),
        *([largest("l_be")] if any(map(_needs_boundary, walls)) else []),
        Column("Confinado", ["sí" if one.kind.confined else "no" for one in walls]),
        *(outputs(ductile, name) for name in ("axial_ratio", "Ku", "Ku_max") if any(ductile)),
        *([ratios(ductile, DUCTILITY, Prose("$K_u$/$K_u,máx$"))] if any(ductile) else []),
        Column("Resultado", [_outcome(one) for one in walls]),
    )
    note = Prose(
        "«Borde» indica si se requieren elementos de borde. $K_u$ solo se verifica en los muros sin confinar. El "
        "resultado es el de la tabla anterior."
    )
    return Table(
        Prose("Elementos de borde y ductilidad de los muros del nivel {level}", level=walls[0].level.name),
        columns,
        note,
    )


def _minimum_steel(unloaded: list[UnloadedWall], section: Section) -> None:
    by_type: dict[WallType, list[UnloadedWall]] = defaultdict(list)
    for one in unloaded:
        by_type[one.kind].append(one)
    groups = sorted(by_type.values(), key=lambda group: group[0].kind.type)

    def shortage(one: UnloadedWall) -> tuple[bool, float]:
        return one.steel.verdict == "fail", -(one.steel.var("As_total") / one.steel.var("As_min")).value

    leaders = [max(group, key=shortage) for group in groups]
    records = [one.steel for one in leaders]
    section.say(
        "Donde no hay fuerzas ({levels}), la resistencia de los muros queda sin verificar. Solo se comprueban las "
        "cuantías mínimas y la separación de la malla; la tabla muestra el muro más desfavorable de cada tipo.",
        levels=named_span(level for one in unloaded for level in one.levels),
    )
    columns = (
        Column("Tipo", [one.kind.type for one in leaders]),
        Column("Niveles", [span(level for one in group for level in one.levels) for group in groups]),
        column([Var("n", len({one.wall for one in group}), NUMBER) for group in groups], "Muros"),
        Column("Rige", [one.wall.name for one in leaders]),
        *(outputs(records, name) for name in ("As_total", "As_min", "rho_h")),
        Column("Mínimos", [status(record) for record in records]),
        Column("Resistencia", [Status(None)] * len(leaders)),
    )
    section.add(Table("Refuerzo mínimo por tipo de muro", columns))
    worst = max(leaders, key=shortage)
    for one in unloaded:
        title = f"Muro {one.wall.name}, {named_span(one.levels)} (tipo {one.kind.type})"
        section.member(title, one is worst or (one in leaders and one.steel.verdict == "fail")).add(Worked(one.steel))
