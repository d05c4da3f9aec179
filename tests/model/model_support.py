"""The buildings that the model's tests share."""

import json
from pathlib import Path

import numpy as np
import yaml

import calcdoc
from calcdoc.sheet import Var

HERE = Path(__file__).parent
BUILDINGS = yaml.safe_load((HERE / "buildings.yaml").read_text(encoding="utf-8"))
OPENSEES = json.loads((HERE / "opensees.json").read_text(encoding="utf-8"))
GRAVITY = 9.80665
_UNITS = {
    "m": "h xcm ycm Lx Ly x0 y0 r x y L t t_by_storey",
    "kN": "W F_x F_y",
    "kPa": "E G E_by_storey G_by_storey",
    "kN/m": "k",
    "deg": "angle",
    "s": "periods",
}
_UNIT_OF = {key: unit for unit, keys in _UNITS.items() for key in keys.split()}


def with_units(node, key=""):
    """Bare numbers are in kN, m, s and degrees."""
    if isinstance(node, dict):
        return {name: with_units(value, name) for name, value in node.items() if value is not None}
    if isinstance(node, list):
        return [with_units(item, key) for item in node]
    return f"{node} {_UNIT_OF[key]}" if key in _UNIT_OF and isinstance(node, int | float) else node


def inputs_for(calc, building, **changes):
    inputs = {key: value for key, value in building.items() if calc == "static" or key not in ("F_x", "F_y")}
    if calc != "modes":
        inputs["directions"] = "alone"
    if calc == "spectral":
        spectrum = OPENSEES["spectrum"]
        inputs |= {"periods": spectrum["T"], "Sa_x": spectrum["Sa"], "Sa_y": spectrum["Sa"]}
    return with_units(inputs | changes)


def run(calc, building, **changes):
    return calcdoc.run(f"model.{calc}", inputs_for(calc, building, **changes))


def numbers(result, name):
    """An output in kN, m and s. Elements that stop short are padded with zeros."""

    def bare(value):
        if isinstance(value, Var):
            return value.value / 1000 ** value.dimension[0]
        items = [bare(item) for item in value]
        longest = max((len(item) for item in items if isinstance(item, list)), default=0)
        return [item + [0] * (longest - len(item)) for item in items] if longest else items

    return np.array(bare(result.record.values[name]))


def box(count=1, **wall):
    """Four like walls on the sides of a 10 m square."""
    wall = {"L": 4, "t": 0.2, "E": 2e7, "G": 8e6} | wall
    places = {"S": (5, 0, "x"), "N": (5, 10, "x"), "W": (0, 5, "y"), "E": (10, 5, "y")}
    return {
        "storeys": [{"h": 3, "W": 1000, "xcm": 5, "ycm": 5, "Lx": 10, "Ly": 10} for _ in range(count)],
        "walls": [{"name": name, "x": x, "y": y, "direction": d, **wall} for name, (x, y, d) in places.items()],
        "F_x": [100] * count,
        "F_y": [100] * count,
    }
