"""The tables of a Guatemalan project that an ETABS export fills."""

from itertools import accumulate

from calcdoc.inputs.etabs import BeamForce
from calcdoc.procedures.etabs import forces, results
from calcdoc.procedures.etabs.model import Model
from calcdoc.procedures.etabs.pieces import Piece, assign, by_member, pieces, piers, without_designs
from calcdoc.procedures.etabs.raw import changed, entries, reject, words
from calcdoc.procedures.etabs.storeys import fill_storeys
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Text
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import SIZE
from calcdoc.sheet.schema import Entries

from .building import ABSENT


def fill_from_etabs(model: Model) -> None:
    fill_storeys(model)
    results.fill_modes(model)
    if not model.project.get("isolation"):
        results.fill_results(model, {f"{k}_{axis}": v for axis in AXES for k, v in _results(model, axis).items()})
    for key in ("columns", "footings", "strips"):
        if rules := getattr(model.data, key):
            reject("this procedure takes only walls and beams from an export", f"etabs.{key}", rules[0].origin)
    _walls(model)
    _beams(model)


def _results(model: Model, axis: str) -> dict[str, results.Profile]:
    if set(model.loads.named[f"drift_{axis}"]) & set(model.loads.named[f"unscaled_{axis}"]):
        reject("this procedure takes the drifts of the scaled run", f"etabs.cases.drift_{axis}", model.data.origin)
    motion, shears = results.motion(model, axis, "drift", "seismic"), results.design_shears(model, axis)
    displacement = motion.displacement
    if not displacement and motion.drift_max:
        sways = accumulate(drift * h for drift, h in zip(motion.drift_max, model.heights.values(), strict=True))
        description = f"Desplazamiento elástico en {axis.upper()}"
        displacement = list(model.sheet.series(f"displacement_{axis}", "u", list(sways), SIZE, description))
        model.remark("A falta de los desplazamientos se suman las derivas máximas, lo que da una cota superior.")
    if motion.drift_max:
        model.remark("Se verifica la deriva máxima de cada planta, que no es menor que la de su centro de masa.")
    torsion = {"drift_max": motion.drift_max, "drift_avg": motion.drift_avg} if motion.drift_avg else {}
    # The procedure scales nothing: it checks the shear of whichever run gave the forces.
    unscaled = shears if model.data.forces == "unscaled" else results.shears(model, axis, "unscaled")
    return {"displacement": displacement, "drift": motion.drift_max, "V_scaled": shears, "V_modal": unscaled, **torsion}


def _walls(model: Model) -> None:
    project = model.project
    if not (found := piers(model)):
        return
    types, schedule = project.rows("walls.types"), project.rows("walls.schedule")
    named, listed = {str(row.get("type")): row for row in types}, {str(row.get("wall")): row for row in schedule}

    def own_type(piece: Piece) -> Entries | None:
        if not (names := words(listed[piece.name].get("types")) if piece.name in listed else []):
            return None
        origin = listed[piece.name].origin
        if len(names) not in (1, len(model.storeys)):
            reject(
                f"give one type, or one for each of the {len(model.storeys)} storeys", "walls.schedule.types", origin
            )
        name = names[list(model.storeys).index(piece.storey) if len(names) > 1 else 0]
        if name not in (*named, ABSENT):
            reject(f"there is no wall type {name!r}; {suggestion(name, named)}", "walls.schedule.types", origin)
        return named.get(name)

    assigned = assign(model, "Muros", found, "walls", types, own_type, "type")
    kinds = {piece: _sized(model, piece, design) for piece, design in assigned.items()}
    tops = {name: own[-1].storey for name, own in by_member(found).items()}
    rows = [
        _scheduled(model, own, kinds, listed.get(name), tops[name]) for name, own in by_member(list(assigned)).items()
    ]
    rows += without_designs(model, "Muros", schedule, {one: listed[one.name] for one in found if one.name in listed})
    if not rows:
        project.put("walls", None)
        return
    sized = {str(row["type"]): row for row in (*types, *kinds.values()) if "t" in row and "type" in row}
    project.put("walls.types", list(sized.values()) or types)
    project.put("walls.schedule", rows)
    loads = []
    for piece in assigned:
        for one in forces.combined(model, forces.pier_ends(piece), "P", (), ("M3", "V2")):
            place = {"wall": piece.name, "storey": piece.storey, "combination": f"{one.name}, {one.station}"}
            cells = forces.cells(one.effects, {"Pu": "P", "Mu": "M3", "Vu": "V2"})
            loads.append(entries(place | {"seismic": one.seismic} | cells, one.effects["P"].origin))
    project.extend("walls.forces", loads)
    forces.report_gaps(model, "Muros", assigned, takes_cases=False)


def _sized(model: Model, piece: Piece, design: Entries) -> Entries:
    """A type without a thickness becomes one type for each thickness that takes it."""
    t = model.prefer("walls.types.t", design.get("t"), piece.geometry.get("t"), "Espesor de los muros", piece.label)
    if t is None:
        reject(f"missing; the export has no section of {piece.label}", "walls.types.t", design.origin)
    if "t" in design:
        return design
    return changed(design, t=t, type=Text(f"{design['type']}/{100 * piece.sizes['t']:g}", design.origin))


def _scheduled(
    model: Model, own: list[Piece], kinds: dict[Piece, Entries], typed: Entries | None, top: Text
) -> Entries:
    first, at = own[0], {str(piece.storey): piece for piece in own}
    row = typed or entries({"wall": first.name}, first.origin)
    what = "Dirección de los muros"
    directions = [
        model.prefer("walls.schedule.direction", row.get("direction"), one.geometry.get("direction"), what, one.label)
        for one in own
    ]
    if len(set(directions) - {None}) > 1:
        model.lacks("Muros que cambian de dirección", "cuentan en la de su nivel más bajo", [first.name])
    lengths = [
        model.prefer("walls.schedule.L", row.get("L"), one.geometry.get("L"), "Longitud de los muros", one.label)
        for one in own
    ]
    if None in lengths:
        reject(f"missing; the export lacks a section of {first.name}", "walls.schedule.L", row.origin)
    return changed(
        row,
        direction=directions[0],
        L=lengths[0],
        L_by_storey=row.get("L_by_storey") or (lengths if len(set(lengths)) > 1 else None),
        types=[kinds[at[name]]["type"] if name in at else Text(ABSENT) for name in model.storeys],
        top=row.get("top") or top,
    )


def _beams(model: Model) -> None:
    if not (found := pieces(model, BeamForce)):
        return
    designs, rows = model.project.rows("beams"), []
    assigned = assign(model, "Vigas", found, "beams", designs)
    for piece, design in assigned.items():
        if typed := [key for key in ("Mu", "Vu") if key in design]:
            reject(f"the export gives that of {piece.label}; remove it", f"beams.{typed[0]}", design.origin)
        if every := forces.combined(model, {"": piece.rows}, "M3", (), ("V2",)):
            peaks = {key: max((one.effects[key] for one in every), key=lambda x: abs(x.value)) for key in ("M3", "V2")}
            name = Text(f"{piece.name}, nivel {piece.storey}", piece.origin)
            rows.append(changed(design, name=name, **forces.cells(peaks, {"Mu": "M3", "Vu": "V2"})))
    own = [row for row in without_designs(model, "Vigas", designs, assigned) if "Mu" in row]
    model.project.put("beams", rows + own or None)
    forces.report_gaps(model, "Vigas", assigned, takes_cases=False)
    if rows:
        model.remark("El acero de cada viga se verifica con el mayor momento de cualquier signo: es el de ambas caras.")
        model.chapter.not_checked("Carga axial y torsión de las vigas", "solo se toman su cortante V2 y su momento M3")
