"""The tables of a Peruvian project that an ETABS export fills."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from calcdoc.inputs.etabs import BeamForce, ColumnForce, JointReaction
from calcdoc.procedures.etabs import forces, results
from calcdoc.procedures.etabs.model import Model
from calcdoc.procedures.etabs.pieces import (
    Piece,
    assign,
    by_member,
    describes,
    pieces,
    piers,
    rule_for,
    without_designs,
)
from calcdoc.procedures.etabs.raw import cell, changed, entries, words
from calcdoc.procedures.etabs.storeys import fill_storeys
from calcdoc.procedures.etabs.supports import UNDER_JOINT, UNDER_PIER, footing_loads
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Text
from calcdoc.sheet.schema import Entries

from .concrete.basis import StretchName
from .masonry.etabs import GEOMETRY, fill_masonry, refuse_moderate_cases

_RECTANGULAR = "concrete_walls.rectangular"
_IN_PLANE = {"P": "P", "V": "V2", "M": "M3"}
_IN_PLAN = {
    "x": {"P": "P", "Vx": "V2", "Vy": "V3", "Mx": "M2", "My": "M3"},
    "y": {"P": "P", "Vx": "V3", "Vy": "V2", "Mx": "M3", "My": "M2"},
}


def fill_from_etabs(model: Model) -> None:
    taken_off = {name for item in model.project.rows("loads.takeoff") for name in words(item.get("storeys"))}
    fill_storeys(model, lambda row: row["storey"] in taken_off or "dead" in row or "live" in row)
    results.fill_modes(model)
    if not model.project.get("isolation"):
        results.fill_results(model, {f"{k}_{axis}": v for axis in AXES for k, v in _results(model, axis).items()})
    found = piers(model)
    _wall_shears(model, found)
    masonry = fill_masonry(model, found)
    walls = _walls(model, [piece for piece in found if piece not in masonry])
    _columns(model)
    _beams(model)
    _footings(model, [*masonry, *walls])
    refuse_moderate_cases(model)


def _results(model: Model, axis: str) -> dict[str, results.Profile]:
    motion, shears = results.motion(model, axis, "drift", "unscaled", "seismic"), results.design_shears(model, axis)
    columns = vars(motion) | {"stiffness": results.stiffness(model, axis)}
    if not motion.displacement and motion.drift_max:
        columns["drift"] = motion.drift_avg or motion.drift_max
        model.remark("A falta de la del centro de masas se usa la deriva promedio de la planta o, si no, la máxima.")
    if model.project.read("analysis.method", model.project.get("analysis.method")) == "static":
        return columns | {"V_scaled": shears}
    if model.data.forces == "unscaled":
        return columns | {"V_modal": shears}
    return columns | {"V_scaled": shears, "V_modal": results.shears(model, axis, "unscaled")}


def _wall_shears(model: Model, found: Sequence[Piece]) -> None:
    """The base shear that the piers take, on which R0 depends, unless the project states it."""
    project, base = model.project, [piece for piece in found if piece.storey == next(iter(model.storeys))]
    stated = any(project.get(f"analysis.V_walls_{key}") is not None for key in (*AXES, "scaled"))
    if stated or any(map(project.get, ("isolation", "model", "masonry"))) or not all(one.aligned for one in base):
        return
    for axis in AXES:
        feet = [forces.load_case(model, forces.pier_ends(one).get("pie", []), f"seismic_{axis}") for one in base]
        whole = next(iter(results.shears(model, axis, "seismic")), None) if base else None
        shears = [
            foot[_IN_PLAN[one.geometry["direction"]][f"V{axis}"]] for one, foot in zip(base, feet, strict=True) if foot
        ]
        total = sum(V.value for V in shears)
        # Unsigned modal shears overstate the sum; far above the whole, it says nothing.
        if whole and len(shears) == len(base) and total <= 1.25 * whole.value:
            project.put(f"analysis.V_walls_{axis}", cell(total, "N", max(shears, key=lambda V: V.value).origin))
            project.put("analysis.V_walls_scaled", model.data.forces == "scaled")
            model.remark(
                "El cortante basal en los muros es la suma de los del primer piso, y se cita la fila del mayor. Como "
                "no tienen signo ni son simultáneos, pueden sumar más que el total."
            )


def _actions(
    model: Model, piece: Piece, sections: Mapping[str, Sequence[Any]], columns: Mapping[str, str], wall: bool = False
) -> Iterator[Entries]:
    """The rows of a table of forces: the four load cases, and every combination."""
    place = {"member": piece.name, "storey": piece.storey}
    for station, rows in sections.items():
        for case, effects in forces.by_case(model, rows).items():
            cells = {"station": station, "case": case} | forces.cells(effects, columns)
            yield entries(place | cells, effects["P"].origin)
    paired = [name for name in columns.values() if wall and name[0] == "M"]  # less moment amplifies a wall's shear more
    largest = [name for name in columns.values() if name not in ("P", *paired)]
    for one in forces.combined(model, sections, "P", paired, largest):
        labels = {"station": one.station, "combination": one.name, "seismic": one.seismic if wall else None}
        yield entries(place | labels | forces.cells(one.effects, columns), one.effects["P"].origin)


def _stretches(
    assigned: dict[Piece, Entries], cells: Callable[[Piece, Entries], dict[str, Any]] = lambda piece, design: {}
) -> Iterator[Entries]:
    """A row for each run of a member's storeys with one design and size."""
    for name, own in by_member(list(assigned)).items():
        rows = [(piece, assigned[piece], cells(piece, assigned[piece])) for piece in own]
        for number, (_, run) in enumerate(groupby(rows, lambda one: (id(one[1]), one[2])), 1):
            alike = list(run)
            label = name if number == 1 else StretchName(f"{name} (tramo {number})", name.origin)
            storeys = [piece.storey for piece, _, _ in alike]
            yield changed(alike[0][1], name=label, member=name, storeys=storeys, **alike[0][2])


def _reach(found: Sequence[Piece]) -> dict[Text, dict[str, Text]]:
    return {name: {"bottom": own[0].storey, "top": own[-1].storey} for name, own in by_member(found).items()}


def _walls(model: Model, found: Sequence[Piece]) -> list[Piece]:
    """Gives the piers that are designed as rectangles."""
    project = model.project
    if not found:
        return []
    shaped = [row for key in ("flanged", "by_diagram") for row in project.rows(f"concrete_walls.{key}")]
    whole = [piece for piece in found if any(describes(row, piece) for row in shaped)]
    designs, reach = project.rows(_RECTANGULAR), _reach(found)
    listed = {wall.get("wall") for wall in project.rows("masonry.walls")}  # their sizes are given there
    assigned = assign(model, "Muros", [piece for piece in found if piece not in whole], "walls", designs)

    def cells(piece: Piece, design: Entries) -> dict[str, Any]:
        filled = {
            key: model.prefer(f"{_RECTANGULAR}.{key}", design.get(key), value, GEOMETRY[key], piece.label)
            for key, value in piece.geometry.items()
            if piece.name not in listed
        }
        foot = forces.pier_ends(piece).get("pie", [])
        if design.get("PD") is None and not forces.by_case(model, foot):
            dead = forces.load_case(model, foot, "dead")
            filled["PD"] = cell(max(dead["P"].value, 0), "N", dead["P"].origin) if dead else cell(0, "N", piece.origin)
            if not dead:
                model.remark("Sin el caso de carga muerta, el corte-fricción de los muros no cuenta con su compresión.")
        return reach[piece.name] | filled | ({"top": design["top"]} if "top" in design else {})

    # A design without sizes is no wall until a pier takes it.
    own = [row for row in without_designs(model, "Muros", designs, assigned) if _is_whole(model, row)]
    project.put(_RECTANGULAR, [*_stretches(assigned, cells), *own])
    rows = [row for one in assigned for row in _actions(model, one, forces.pier_ends(one), _IN_PLANE, wall=True)]
    for piece in (piece for piece in whole if piece.aligned):
        rows += _actions(model, piece, forces.pier_ends(piece), _IN_PLAN[piece.geometry["direction"]], wall=True)
    reason = "sus ejes locales no se conocen o no son X e Y"
    model.lacks("Fuerzas de muros con alas", reason, (piece.name for piece in whole if not piece.aligned))
    project.extend("concrete_walls.forces", rows)
    forces.report_gaps(model, "Muros", [*assigned, *whole])
    return list(assigned)


def _is_whole(model: Model, row: Entries) -> bool:
    listed = {wall.get("wall") for wall in model.project.rows("masonry.walls")}
    return all(key in row for key in GEOMETRY) or (row.get("member") or row.get("name")) in listed


def _columns(model: Model) -> None:
    if not (found := pieces(model, ColumnForce)):
        return
    designs, reach = model.project.rows("columns.sections"), _reach(found)
    assigned = assign(model, "Columnas", found, "columns", designs)
    own = without_designs(model, "Columnas", designs, assigned)
    model.project.put("columns.sections", [*_stretches(assigned, lambda piece, _: dict(reach[piece.name])), *own])
    columns = {name: name for name in ("P", "V2", "V3", "M2", "M3")}
    rows = (row for piece in assigned for row in _actions(model, piece, forces.column_sections(piece), columns))
    model.project.extend("columns.forces", rows)
    forces.report_gaps(model, "Columnas", assigned)


def _beams(model: Model) -> None:
    if not (found := pieces(model, BeamForce)):
        return
    path, designs = "beams.by_moments", model.project.rows("beams.by_moments")
    assigned = assign(model, "Vigas", found, "beams", designs)

    def clear_span(piece: Piece, design: Entries) -> dict[str, Any]:
        at = list(forces.stations(piece))
        span = cell(round(at[-1] - at[0], 4), "m", piece.origin) if at[0] else None  # else it has no end offsets
        return {"Ln": model.prefer(f"{path}.Ln", design.get("Ln"), span, "Luz libre de las vigas", piece.label)}

    own = [row for row in without_designs(model, "Vigas", designs, assigned) if "Ln" in row]
    model.project.put(path, [*_stretches(assigned, clear_span), *own])
    model.project.extend("beams.forces", (row for piece in assigned for row in _beam_actions(model, piece)))
    forces.report_gaps(model, "Vigas", assigned)
    if assigned:
        model.chapter.not_checked("Carga axial y torsión de las vigas", "solo se toman su cortante V2 y su momento M3")


def _beam_actions(model: Model, piece: Piece) -> Iterator[Entries]:
    """A beam is designed for its envelope, so at each station only the combinations that bound it are kept."""
    at, columns = forces.stations(piece), {"V": "V2", "M": "M3"}
    left, right = min(at), max(at)
    middle = min(at, key=lambda x: abs(x - (left + right) / 2))
    for x, rows in at.items():
        station = "left" if x == left else "right" if x == right else "span"
        place = {"member": piece.name, "storey": piece.storey, "station": station}
        place |= {} if x in (left, middle, right) else {"position": f"a {100 * x:.0f} cm"}
        for case, effects in forces.by_case(model, rows).items():
            yield entries(place | {"case": case} | forces.cells(effects, columns), effects["M3"].origin)
        every = forces.combined(model, {station: rows}, "M3", (), ("V2",))
        by_moment = sorted(every, key=lambda one: one.effects["M3"].value)
        by_shear = sorted(every, key=lambda one: abs(one.effects["V2"].value))
        for one in {id(one): one for one in (*by_moment[:1], *by_moment[-1:], *by_shear[-1:])}.values():
            cells = {"combination": one.name + one.station.removeprefix(station)} | forces.cells(one.effects, columns)
            yield entries(place | cells, one.effects["M3"].origin)


def _footings(model: Model, walls: Sequence[Piece]) -> None:
    project, loads = model.project, []
    standing = [piece for piece in walls if piece.storey == next(iter(model.storeys)) and model.data.strips]
    for key, noun, found in (("footings", "Apoyos", pieces(model, JointReaction)), ("strips", "Cimientos", standing)):
        if not found:
            continue
        designs, rows, isolated = project.rows(f"foundation.{key}"), [], key == "footings"
        assigned = assign(model, noun, found, key, designs)
        for piece, design in assigned.items():
            rule = rule_for(piece, model.data.footings) if isolated else None
            column = getattr(rule, "column", None) or design.get("column")
            rows.append(changed(design, name=piece.name, **({"column": column} if isolated else {"wall": piece.name})))
            at_foot = piece.rows if isolated else forces.pier_ends(piece).get("pie", [])
            cases = footing_loads(model, piece.name, at_foot, UNDER_JOINT if isolated else UNDER_PIER)
            loads += [entries({"member": piece.name, "case": case} | one, piece.origin) for case, one in cases.items()]
            if cases and len(cases) < 4:
                model.lacks("Cimientos con sismo", "faltan casos sísmicos en la exportación", [piece.name])
        project.put(f"foundation.{key}", rows + without_designs(model, "Cimientos", designs, assigned))
    project.extend("foundation.loads", loads)
