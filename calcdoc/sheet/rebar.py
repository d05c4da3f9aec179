"""Reinforcement as it is called out on drawings: 4#5 + 2#4, 4 φ5/8", #4 @ 20 cm, 6x6-2/2."""

import math
import re
from dataclasses import dataclass

from .errors import Unreadable
from .kinds import INCH, MM
from .parsing import parse_quantity, split_quantity

# ASTM A615 bars: number -> (diameter in inches, area in square inches). #2 is the plain quarter-inch bar.
_ASTM = {
    2: (0.250, 0.05),
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
}
# Welded mesh (electromalla): gauge -> wire diameter in mm. Makers differ; a project can give the diameter instead.
_GAUGES = {"2": 6.65, "3": 6.20, "4": 5.72, "4.5": 5.50}

_PHI = "[φϕΦØø⌀∅]"
_NUMBERED = re.compile(r"(?:#|N[o°º]\.?)\s*([0-9]{1,2})", re.IGNORECASE)
_COUNTED = re.compile(rf"(?:([1-9][0-9]{{0,2}})\s*(?=#|N[o°º]|{_PHI}))?(.+?)(\s*/\s*m)?", re.IGNORECASE)
_MESH = re.compile(r"([1-9][0-9]?)\s*[x×]\s*([1-9][0-9]?)\s*[- ]\s*([0-9.]+)/([0-9.]+)", re.IGNORECASE)
_CALLOUT = re.compile(rf"#|@|N[o°º]\.?\s*[0-9]|{_PHI}|[0-9]\s*[x×]\s*[0-9]", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class BarSize:
    name: str
    diameter: float  # m
    area: float  # m²


@dataclass(frozen=True, slots=True)
class MeshSize:
    name: str
    wire: float  # diameter, m
    spacing: float  # m, both ways


def is_callout(text: str) -> bool:
    return bool(_CALLOUT.search(text))


def parse_bar(text: str) -> BarSize:
    """One bar: #4, No. 4, 1/2", φ12 mm. A size in eighths of an inch is the ASTM bar of that number."""
    text = text.strip()
    if numbered := _NUMBERED.fullmatch(text):
        return _astm(int(numbered[1]), f"#{int(numbered[1])}")
    size = re.sub(rf"^{_PHI}\s*", "", text).replace("''", '"').replace("”", '"').replace("″", '"')
    try:
        magnitude, size_unit = parse_quantity(size)
    except Unreadable:
        raise Unreadable(f"{text!r} is no bar size") from None
    diameter = magnitude * size_unit.factor
    if size_unit.dimension != MM.dimension or not 0.002 <= diameter <= 0.06:
        raise Unreadable(f"{text!r} is no bar size")
    if size_unit == INCH and (magnitude * 8).is_integer():
        return _astm(int(magnitude * 8), f"φ{size}")
    return BarSize(f"φ{size}", diameter, math.pi * diameter**2 / 4)


def _astm(number: int, name: str) -> BarSize:
    if number not in _ASTM:
        raise Unreadable(f"{name} is not among the bars #2 to #11")
    diameter, area = _ASTM[number]
    return BarSize(name, diameter * INCH.factor, area * INCH.factor**2)


def parse_mesh(text: str) -> MeshSize:
    """A square mesh, by its trade name (6x6-2/2: inches, then gauges) or as wire @ spacing."""
    if "@" in text:
        size, spacing = text.split("@", 1)
        return MeshSize(text, parse_bar(size).diameter, _spacing(spacing))
    match = _MESH.fullmatch(text.strip())
    if not match:
        raise Unreadable(f"{text!r} is no mesh")
    if match[1] != match[2] or match[3] != match[4]:
        raise Unreadable("only meshes that are alike both ways are known by name")
    if match[3] not in _GAUGES:
        raise Unreadable(f"gauge {match[3]} is not among {', '.join(_GAUGES)}: give the wire, as in '7.2 mm @ 15 cm'")
    return MeshSize(text, _GAUGES[match[3]] * MM.factor, int(match[1]) * INCH.factor)


def parse_steel(text: str) -> tuple[float, bool]:
    """The SI amount of a callout, and whether it is an area per length rather than an area."""
    terms = [_term(term.strip()) for term in text.split("+")]
    if len({spread for _, spread in terms}) > 1:
        raise Unreadable("it adds counted bars to spaced bars")
    return sum(amount for amount, _ in terms), terms[0][1]


def _term(text: str) -> tuple[float, bool]:
    if _MESH.fullmatch(text):
        mesh = parse_mesh(text)
        return math.pi * mesh.wire**2 / 4 / mesh.spacing, True
    bars, at, spacing = text.partition("@")
    match = _COUNTED.fullmatch(bars.strip())
    if not match or (at and match[3]):
        raise Unreadable(f"{text!r} is no bar callout")
    area = int(match[1] or 1) * parse_bar(match[2]).area
    return (area / _spacing(spacing), True) if at else (area, bool(match[3]))


def _spacing(text: str) -> float:
    if not split_quantity(text)[1]:
        raise Unreadable(f"the spacing {text.strip()} has no unit")
    magnitude, spacing_unit = parse_quantity(text)
    if spacing_unit.dimension != MM.dimension or magnitude < 1e-6:
        raise Unreadable(f"the spacing {text.strip()} is not a positive length")
    return magnitude * spacing_unit.factor
