"""Confining columns and bond beams, each under the state that its wall's design found for its storey."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.codes.e070.bond_beam import bond_beam
from calcdoc.codes.e070.confining_column import confining_column
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import AXES, span
from calcdoc.procedures.peru.building import Level
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Record, Table, Var, column, counted, listing
from calcdoc.sheet.schema import as_inputs

from .schema import BondBeamData, ColumnData
from .shear import WallSet
from .shear_tables import DesignedWall
from .walls import Wall, whereabouts

_COLUMN_INPUTS = ("position", "t", "d", "As", "s", "transverse_wall", "Pt", "L_trib", "L_anchorage", "spiral")
_POSITIONS = {"end": "extrema", "interior": "interior"}


@dataclass(frozen=True, eq=False)
class _Member:
    title: str
    wall: Wall
    level: Level
    data: Any  # its row
    cracked: bool
    record: Record

    @property
    def state(self) -> str:
        return "piso agrietado" if self.cracked else "piso no agrietado"

    @property
    def kind(self) -> str:
        return f"{_POSITIONS[self.data.position]}, {self.state}" if isinstance(self.data, ColumnData) else self.state


def confinements_chapter(walls: WallSet, designs: dict[Wall, DesignedWall]) -> Chapter:
    chapter = Chapter("Albañilería: elementos de confinamiento", key="confinements", topic="Albañilería")
    chapter.say(
        "En un piso agrietado, las columnas y la solera toman la carga $V_m$ que agrieta al muro. En "
        "los demás toman las fuerzas $V_u$ y $M_u$ del sismo severo. Una columna común a dos muros se "
        "verifica con cada uno."
    )
    column_tables, beam_tables = Section("Resultados de las columnas"), Section("Resultados de las soleras")
    columns, beams = [], []
    for wall, design in designs.items():
        for level in wall.loaded_levels:
            cracked = level in design.levels_with("cracked")
            for row in wall.columns[level]:
                title = f"Columna {row.column} del muro {wall.name}, piso {level.name}"
                inputs = _column_inputs(walls, design, level, row, cracked)
                record = chapter.run(column_tables, title, confining_column, inputs, wall.name)
                columns.append(_Member(title, wall, level, row, cracked, record))
            if beam := wall.bond_beams.get(level):
                title = f"Solera del muro {wall.name}, piso {level.name}"
                record = chapter.run(
                    beam_tables, title, bond_beam, _beam_inputs(walls, design, level, beam, cracked), wall.name
                )
                beams.append(_Member(title, wall, level, beam, cracked, record))
    if columns:
        chapter.section("Cuadro de columnas").add(_schedule(columns, walls.data.Av))
        _work(chapter.section("Columnas que rigen", "governing"), columns)
        _tabulate(column_tables, columns, "columnas", _column_table, walls.building.levels)
        chapter.add(column_tables)
    if beams:
        _work(chapter.section("Soleras que rigen", "governing"), beams)
        _tabulate(beam_tables, beams, "soleras", _beam_table, walls.building.levels)
        chapter.add(beam_tables)
    _list_gaps(walls, columns, beams, chapter)
    return chapter


def _shared(walls: WallSet, wall: Wall, level: Level, cracked: bool) -> dict[str, Any]:
    materials = {"fc": level.data.fc, "fy": walls.building.project.materials.fy_bars}
    return as_inputs(wall.data, "L", "Nc", "L_panel") | materials | {"cracked": cracked, "t_wall": wall.data.t}


def _column_inputs(
    walls: WallSet, design: DesignedWall, level: Level, row: ColumnData, cracked: bool
) -> dict[str, Any]:
    inputs = as_inputs(row, *_COLUMN_INPUTS)
    inputs.update(_shared(walls, design.wall, level, cracked), **as_inputs(walls.data, "cover", "plastered"))
    inputs.update(
        h=level.data.h, Pg=design.wall.Pg[level], Mu=design.at("Mu", level) if row.position == "end" else None
    )
    if cracked:
        inputs.update(Vm=design.at("Vm", level), mu=walls.data.mu, Av=row.Av or walls.data.Av)
    else:
        del inputs["s"]
    return inputs


def _beam_inputs(
    walls: WallSet, design: DesignedWall, level: Level, row: BondBeamData, cracked: bool
) -> dict[str, Any]:
    inputs, shear = as_inputs(row, "b", "h", "As"), "Vm" if cracked else "Vu"
    inputs.update(_shared(walls, design.wall, level, cracked), h_slab=level.data.h_slab)
    inputs[shear] = design.at(shear, level)
    return inputs


def _list_gaps(walls: WallSet, columns: list[_Member], beams: list[_Member], chapter: Chapter) -> None:
    for topic, members in (("Columnas de confinamiento", columns), ("Vigas soleras", beams)):
        done, gaps = Counter((one.wall, one.level) for one in members), {}
        for wall in (wall for wall in walls.walls if wall.is_masonry):
            wanted = wall.data.Nc.value if members is columns and wall.data.Nc else 1
            if left := [level for level in wall.levels if done[wall, level] < wanted]:
                gaps[wall] = left
        if gaps:
            chapter.lacks(topic, f"faltan sus datos, o las fuerzas del muro, en: {whereabouts(gaps)}")


def _work(section: Section, members: list[_Member]) -> None:
    """The governing one of each kind, and the worst of any failure that those do not show."""
    kinds: dict[str, list[Record]] = defaultdict(list)
    for one in members:
        kinds[one.kind].append(one.record)
    shown = [governing(records) for records in kinds.values()]
    for name in _failures(members):
        if not any((check := record.check(name)) and not check.passed for record in shown):
            shown.append(governing([one.record for one in members], name))
    failed = ", y un caso de cada incumplimiento" if _failures(members) else ""
    section.say(f"Se desarrolla el elemento más desfavorable de cada clase{failed}.")
    for one in members:
        section.member(f"{one.title} ({one.kind})", one.record in shown).add(Worked(one.record))


def _failures(members: list[_Member]) -> dict[str, list[_Member]]:
    failed = defaultdict(list)
    for one in members:
        for name in dict.fromkeys(check.name for check in one.record.checks if not check.passed):
            failed[name].append(one)
    return failed


def _tabulate(
    section: Section,
    members: list[_Member],
    noun: str,
    table: Callable[[list[_Member]], Sequence[Column]],
    levels: list[Level],
) -> None:
    failures = _failures(members)
    bad = sum(one.record.verdict == "fail" for one in members)
    section.say(
        "Se verifican {count}, piso por piso: "
        + ("no cumplen {bad}." if bad > 1 else "una no cumple." if bad else "todas cumplen."),
        count=counted(len(members), noun[:-1], noun),
        bad=bad,
    )
    for name, failed in failures.items():
        where: dict[Wall, list[Level]] = defaultdict(list)
        for one in failed:
            where[one.wall].append(one.level)
        section.say(
            "{name}: {count}, en los muros {walls}.",
            name=name,
            count=counted(len(failed), "incumplimiento", "incumplimientos"),
            walls=whereabouts(where),
        )
    for axis in AXES:
        for level in levels:
            if here := [one for one in members if one.level is level and one.wall.data.direction == axis]:
                caption = Prose(
                    "{noun} del piso {n} en la dirección {axis}",
                    noun=noun.capitalize(),
                    n=level.name,
                    axis=axis.upper(),
                )
                outcome = Column("Resultado", [status(one.record) for one in here])
                section.add(Table(caption, (*table(here), outcome), _state_note(here)))


def _given(members: list[_Member], name: str) -> Column:
    return column([getattr(one.data, name) for one in members])


def _state_note(members: list[_Member]) -> str:
    cracked = list(dict.fromkeys(one.wall.name for one in members if one.cracked))
    if all(one.cracked for one in members):
        return "Todos estos muros se diseñan como agrietados."
    return f"Muros agrietados en este piso: {listing(cracked) or 'ninguno'}."


def _column_table(members: list[_Member]) -> list[Column]:
    records, any_cracked = [one.record for one in members], any(one.cracked for one in members)
    ties = [outputs(records, "s_max"), column([one.data.s if one.cracked else None for one in members])]
    return [
        Column("Muro, col.", [f"{one.wall.name}, {one.data.column}" for one in members]),
        *([] if any_cracked else [_given(members, "t"), _given(members, "d")]),
        *(outputs(records, name) for name in ("Pc", *(["Vc"] if any_cracked else []), "T", "C", "As_req", "As_min")),
        _given(members, "As"),
        *(outputs(records, name) for name in ("An_req", "An", *(["Acf", "Ac"] if any_cracked else []))),
        *(ties if any_cracked else []),
    ]


def _beam_table(members: list[_Member]) -> list[Column]:
    return [
        Column("Muro", [one.wall.name for one in members]),
        _given(members, "b"),
        _given(members, "h"),
        *(outputs([one.record for one in members], name) for name in ("Ts", "As_req", "As_min")),
        Column("Barras", [one.data.As.callout or None for one in members]),
        _given(members, "As"),
    ]


def _schedule(members: list[_Member], usual_tie: Var | None) -> Table:
    def tie(row: ColumnData) -> str:
        return Av.callout if (Av := row.Av or usual_tie) else ""

    alike: dict[tuple[Any, ...], list[_Member]] = defaultdict(list)
    for one in members:
        row = one.data
        section = row.t.value, row.d.value, -row.As.value, row.As.callout, row.s.value, tie(row)
        alike[len(row.type or ""), row.type or "", *section].append(one)
    groups = [alike[key] for key in sorted(alike)]
    first = [group[0] for group in groups]
    columns = (
        *([Column("Tipo", [one.data.type for one in first])] if any(one.data.type for one in first) else []),
        _given(first, "t"),
        _given(first, "d"),
        Column("Barras", [one.data.As.callout or None for one in first]),
        *([Column("Estribo", [tie(one.data) or None for one in first])] if any(tie(one.data) for one in first) else []),
        _given(first, "s"),
        Column("Pisos", [span(one.level for one in group) for group in groups]),
        Column("Muros", [listing(list(dict.fromkeys(one.wall.name for one in group))) for group in groups]),
    )
    note = Prose(
        "$d$ se mide a lo largo de cada muro, y $t$, de través. Del estribo se dan sus ramas; $s$ es su separación en "
        "los extremos."
    )
    return Table("Secciones de las columnas", columns, note)
