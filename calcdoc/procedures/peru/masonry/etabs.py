"""The masonry walls that an ETABS export fills, from the forces of their piers by load case."""

from collections.abc import Mapping, Sequence

from calcdoc.codes.e030.category import live_share_basis, live_shares
from calcdoc.codes.e070 import E070
from calcdoc.procedures.etabs import forces
from calcdoc.procedures.etabs.model import Model
from calcdoc.procedures.etabs.pieces import Piece, by_member
from calcdoc.procedures.etabs.raw import cell, changed, entries, reject
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.peru.loads import STORAGE
from calcdoc.sheet import Expr, Text, Var, maximum, sqrt
from calcdoc.sheet.kinds import FORCE, MOMENT
from calcdoc.sheet.schema import Entries

GEOMETRY = {"direction": "Dirección de los muros", "L": "Longitud de los muros", "t": "Espesor de los muros"}
_FORCES = {
    "Pg": "Carga de gravedad de los muros, con sobrecarga reducida",
    "Pm": "Carga de gravedad de los muros, con toda la sobrecarga",
    "Ve": "Cortante del sismo moderado en los muros",
    "Me": "Momento del sismo moderado en los muros",
}
_SEISMIC = {"Ve": ("V", "V2", FORCE), "Me": ("M", "M3", MOMENT)}


def fill_masonry(model: Model, found: Sequence[Piece]) -> list[Piece]:
    """Completes each row of `masonry.walls` from the pier of its name. Gives the piers that are of masonry."""
    project, piers = model.project, by_member(found)
    walls = project.rows("masonry.walls")
    if not (matched := [row for row in walls if str(row.get("wall")) in piers]):
        return []
    if not _setting(model, "analysis.shear_earthquake"):
        message = (
            "missing; say whether etabs.cases.seismic_x and seismic_y are of the moderate or the severe earthquake"
        )
        reject(message, "analysis.shear_earthquake", model.data.origin)
    project.put("masonry.walls", [_sized(model, row, piers[row["wall"]]) if row in matched else row for row in walls])
    absent = (row.get("wall") or "" for row in walls if row not in matched)
    model.lacks("Muros de albañilería ausentes del modelo", "no reciben fuerzas de la exportación", absent)

    rows, partial, lifted = project.rows("masonry.forces"), [], []
    for wall in matched:
        own = piers[wall["wall"]]
        for piece in own:
            values = _earthquake(model, piece) | ({} if "area" in wall else _gravity(model, piece, own[-1]))
            if len(values) < (2 if "area" in wall else 4):
                partial.append(piece.label)
            if "Pg" in values and not 0 <= values["Pg"].value <= values["Pm"].value:
                lifted.append(piece.label)
                values["Pm"] = max(values["Pg"], values["Pm"], key=lambda load: load.value)
            _merge(model, rows, piece, {k: v for k, v in values.items() if v.value >= 0})
    if rows:
        project.put("masonry.forces", rows)
    model.lacks("Muros de albañilería: casos de carga", "la exportación no trae en su pie los cuatro", partial)
    model.lacks("Muros de albañilería: tracción por gravedad", "la carga muerta o la viva los tracciona", lifted)
    if any(row.get("use") in STORAGE for row in project.rows("loads.live")):
        detail = "su carga de gravedad no lleva el 80 % de lo almacenado, pues la exportación no lo distingue"
        model.lacks(
            "Muros de albañilería bajo depósitos", detail, [row["wall"] for row in matched if "area" not in row]
        )
    model.remark(
        "Los muros de albañilería toman su carga axial del pie, y el mayor cortante y el mayor momento de ambos "
        "extremos y de ambos sismos"
        + (", cada uno con el 30 % del otro" if _adds_transverse(model) else "")
        + ". El sismo moderado da la mitad de las fuerzas del severo."
    )
    return [piece for row in matched if _is_masonry(model, row) for piece in piers[row["wall"]]]


def refuse_moderate_cases(model: Model) -> None:
    """Concrete members and footings would take them for the severe earthquake's."""
    if model.assigned and any(_is_moderate(model, axis) and model.loads.named[f"seismic_{axis}"] for axis in AXES):
        message = (
            "found moderate, but the export also loads concrete members or footings, which need the severe "
            "earthquake: name its cases in etabs.cases and say severe; the masonry then takes half"
        )
        reject(message, "analysis.shear_earthquake", model.project.get("analysis.shear_earthquake").origin)


def _setting(model: Model, path: str) -> object:
    return model.project.read(path, model.project.get(path))


def _is_masonry(model: Model, row: Entries) -> bool:
    return bool(model.project.read("masonry.walls.material", row.get("material")) != "concrete")


def _is_moderate(model: Model, axis: str) -> bool:
    system = (axis == "y" and _setting(model, "building.system_y")) or _setting(model, "building.system")
    return system == "masonry" and _setting(model, "analysis.shear_earthquake") == "moderate"


def _adds_transverse(model: Model) -> bool:
    return _setting(model, "site.edition") != 2018 and not _setting(model, "directions_combined")


def _sized(model: Model, row: Entries, own: Sequence[Piece]) -> Entries:
    """A wall has one section: the least length and the least thickness of its storeys."""
    cells: dict[str, Text] = {}
    sized = [piece for piece in own if piece.section]
    for key, what in GEOMETRY.items() if sized else ():
        least = sized[0] if key == "direction" else min(sized, key=lambda piece: piece.sizes[key])
        cells[key] = model.prefer(f"masonry.walls.{key}", row.get(key), least.geometry[key], what, least.label)
    if len({tuple(piece.sizes.values()) for piece in sized}) > 1:
        model.remark("Un muro de albañilería cuya sección cambia con la altura se verifica con la menor.")
    return changed(row, **cells, top=row.get("top") or own[-1].storey)


def _gravity(model: Model, piece: Piece, highest: Piece) -> dict[str, Var]:
    def load(one: Piece, role: str, symbol: str) -> Var | None:
        effects = forces.load_case(model, forces.pier_ends(one).get("pie", []), role)
        return model.measured(symbol, effects["P"].value, FORCE, effects["P"].origin) if effects else None

    dead, live = load(piece, "dead", "P_D"), load(piece, "live", "P_L")
    if not dead or not live:
        return {}
    category = str(_setting(model, "building.category"))
    floor, roof = live_shares(category, 2)
    reduced: Expr = floor * live
    if floor.value != roof.value and highest.storey == list(model.storeys)[-1]:
        if not (on_roof := load(highest, "live", "P_La")):
            return {}
        reduced = floor * (live - on_roof) + roof * on_roof
    basis = f"{piece.label}; {live_share_basis(category)}"
    return {
        "Pg": model.sheet.step(f"Pg {piece.label}", "P_g", dead + reduced, FORCE, _FORCES["Pg"], basis=basis),
        "Pm": model.sheet.step(f"Pm {piece.label}", "P_m", dead + live, FORCE, _FORCES["Pm"], basis=piece.label),
    }


def _earthquake(model: Model, piece: Piece) -> dict[str, Var]:
    ends = forces.pier_ends(piece)
    cases = {axis: [forces.load_case(model, rows, f"seismic_{axis}") for rows in ends.values()] for axis in AXES}
    if "pie" not in ends or not all(own[0] for own in cases.values()):
        return {}
    found = {}
    for name, (symbol, component, kind) in _SEISMIC.items():
        sizes: list[Expr] = []
        for axis, own in cases.items():
            peak = max((effects[component] for effects in own if effects), key=lambda one: one.value)
            size = model.measured(f"{symbol}_s{axis}", peak.value, kind, peak.origin)
            sizes.append(size if _is_moderate(model, axis) else size / 2)
        minor, major = sorted(sizes, key=lambda size: size.value)
        if not _adds_transverse(model):
            formula = maximum(*sizes)
        elif _setting(model, "analysis.method") == "static":
            formula = major + 0.3 * minor
        else:
            formula = sqrt(major**2 + (0.3 * minor) ** 2)
        found[name] = model.sheet.step(
            f"{name} {piece.label}", f"{symbol}_e", formula, kind, _FORCES[name], E070.text("23"), basis=piece.label
        )
    return found


def _merge(model: Model, rows: list[Entries], piece: Piece, values: Mapping[str, Var]) -> None:
    """Into the row that the project gives for that wall and storey, whose cells count, or into a new one."""
    place = {"wall": piece.name, "storey": piece.storey}
    at = next((n for n, row in enumerate(rows) if all(row.get(k) == v for k, v in place.items())), None)
    typed = entries(place, piece.origin) if at is None else rows[at]
    cells = {}
    for name, value in values.items():
        exported = cell(value.value, "N*m" if name == "Me" else "N", piece.rows[0].origin)
        cells[name] = model.prefer(f"masonry.forces.{name}", typed.get(name), exported, _FORCES[name], piece.label)
    if at is not None:
        rows[at] = changed(typed, **cells)
    elif cells:
        rows.append(changed(typed, **cells))
