"""The table of storeys: their order, heights and weights."""

from collections import defaultdict
from collections.abc import Callable

from calcdoc.inputs.etabs import DiaphragmMass, PierSection, Storey, StoreyMass
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.procedures.levels import PlacedName
from calcdoc.sheet import Prose, Text, Var
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.kinds import FORCE, PRESSURE
from calcdoc.sheet.schema import Entries

from .model import Model
from .raw import cell, changed, is_pattern, matches, reject

_USUAL_WEIGHT = (2e3, 25e3)  # Pa


def fill_storeys(model: Model, weighed: Callable[[Entries], bool] = lambda row: False) -> None:
    """`weighed` tells the storeys whose weight the project gives by other means than W."""
    exported = {row.storey: row for row in _exported(model)}
    heights, weights, filled = _heights(model, exported), _weights(model), []
    for name, typed in _rows(model, exported).items():
        h = model.prefer("storeys.h", typed.get("h"), heights.get(name), "Altura de entrepiso", name)
        row = changed(typed, storey=name, h=h)
        if name in weights and (row.get("W") is not None or weighed(row)):
            model.weights[name] = weights[name]
        elif name in weights:
            row["W"] = weights[name]
            model.remark("El peso de cada nivel es su masa en el modelo por la aceleración de la gravedad.")
        if not (height := model.project.read("storeys.h", h)):
            reject(f"storey {name} needs a height, which the export does not give", "storeys.h", row.origin)
        model.storeys[name], model.heights[name] = name, height
        filled.append(row)
    model.project.put("storeys", filled)
    _doubt_weights(model, [weights[name] for name in model.storeys if name in weights])


def _exported(model: Model) -> list[Storey]:
    if not model.export.orders_storeys():
        return []
    model.used[Storey] = None
    every = model.export.storeys()
    out = [row.storey for row in every if matches(row.storey, model.data.storeys_left_out)]
    model.lacks("Niveles del modelo excluidos", "ni ellos ni sus elementos se verifican", out)
    return [row for row in every if row.storey not in out]


def _rows(model: Model, exported: dict[str, Storey]) -> dict[Text, Entries]:
    """The project's row for each storey, from the lowest up. A pattern serves those without their own."""
    typed = model.project.rows("storeys")
    if not typed or not all(isinstance(row.get("storey"), Text) for row in typed):
        reject('give rows named as in the export, or one named "*" for all', "storeys", model.data.origin)
    own: dict[str, Entries] = {}
    for row in typed:
        if not is_pattern(row["storey"]) and own.setdefault(row["storey"], row) is not row:
            reject(f"{row['storey']} is given twice", "storeys.storey", row.origin)
    shared = [row for row in typed if is_pattern(row["storey"])]
    if shared and not exported:
        reject("a pattern needs the order of the storeys: export Story Definitions", "storeys", shared[0].origin)
    found: dict[Text, Entries] = {}
    for name, storey in exported.items():
        serving = own.get(name) or next((row for row in shared if matches(name, [row["storey"]])), None)
        if serving is None:
            message = f"the export's storey {name!r} has no row; add one, or list it in etabs.storeys_left_out"
            reject(message, "storeys", typed[0].origin)
        found[PlacedName(name, storey.origin)] = serving
    if not (extra := [name for name in own if name not in exported]):
        return found
    # An export without its storey table may hold only some of the storeys.
    if shared or model.export.has(Storey):
        message = f"the export has no storey {str(extra[0])!r}; {suggestion(extra[0], exported)}"
        reject(message, "storeys.storey", own[extra[0]].origin)
    if [name for name in own if name in exported] != list(exported):
        reject(f"list the storeys from the lowest up: {', '.join(exported)}", "storeys", typed[0].origin)
    return {row["storey"]: row for row in own.values()}


def _heights(model: Model, exported: dict[str, Storey]) -> dict[str, Text]:
    """From the storey table, or else from the lowest foot to the highest head of each storey's piers."""
    if model.export.has(Storey):
        return {name: cell(row.height, "m", row.origin) for name, row in exported.items() if row.height}
    feet: dict[str, list[float]] = defaultdict(list)
    for pier in model.rows(PierSection):
        feet[pier.storey] += [] if pier.z_bottom is None else [pier.z_bottom]
    return {
        name: cell(round(row.elevation - min(feet[name]), 6), "m", row.origin)
        for name, row in exported.items()
        if row.elevation is not None and feet[name]
    }


def _weights(model: Model) -> dict[str, Var]:
    masses: list[StoreyMass | DiaphragmMass] = [*model.rows(StoreyMass)]
    if not masses and (masses := [*model.rows(DiaphragmMass)]):
        model.remark("Las masas son las de los diafragmas: no incluyen la de los nudos que no pertenecen a ninguno.")
    weights: dict[str, Var] = {}
    for row in masses:
        before = weights[row.storey].value if row.storey in weights else 0
        weights[row.storey] = Var("W", before + GRAVITY * max(row.mass_x, row.mass_y), FORCE, source=row.origin)
    return weights


def _doubt_weights(model: Model, weights: list[Var]) -> None:
    area = model.project.read("building.floor_area", model.project.get("building.floor_area"))
    if area and weights:
        w = Var("w", sum(one.value for one in weights) / len(weights) / area.value, PRESSURE)
        if not _USUAL_WEIGHT[0] <= w.value <= _USUAL_WEIGHT[1]:
            text = (
                "Las masas del modelo equivalen a {w} de planta, un valor inusual: deben revisarse su fuente y el área."
            )
            model.sheet.warn(Prose(text, w=w))
