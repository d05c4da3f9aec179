"""Units as engineers spell them.

pint supplies every factor and dimension, but never sees the user's text: it reads "ton" as the US short ton and
"kg" as a mass. A Unit holds what pint answered, so that formulas run on plain floats in SI.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

import pint

from .errors import Unreadable

Dimension = tuple[float, float, float]  # powers of force, length and time
DIMENSIONLESS: Dimension = (0, 0, 0)

# (name in pint, printed label, other spellings). Kilograms and tonnes are forces.
_ATOMS = (
    ("m", "m", "mt mts metro metros"),
    ("cm", "cm", ""),
    ("mm", "mm", ""),
    ("km", "km", ""),
    ("inch", "in", 'inches pulg plg "'),
    ("ft", "ft", "pie pies"),
    ("N", "N", ""),
    ("kN", "kN", ""),
    ("MN", "MN", ""),
    ("kgf", "kgf", "kg"),
    ("tf", "tf", "t tn ton tonf tnf"),
    ("lbf", "lbf", "lb"),
    ("kip", "kip", "kips"),
    ("Pa", "Pa", ""),
    ("kPa", "kPa", ""),
    ("MPa", "MPa", ""),
    ("GPa", "GPa", ""),
    ("psi", "psi", ""),
    ("ksi", "ksi", ""),
    ("psf", "psf", ""),
    ("s", "s", "seg sec"),
    ("day", "días", "days dia dias día"),
    ("deg", "°", "grados"),
    ("rad", "rad", ""),
    ("percent", "%", ""),
)
_SPELLINGS = {word.casefold(): (name, label) for name, label, more in _ATOMS for word in (name, label, *more.split())}
_OTHER_PREFIX = {"mPa", "mN", "Mm"}  # in another letter case these are 10^9 times a unit that we know
_FACTOR = re.compile(r'([^\W\d_]+|["°%])(?:\^?([1-6]))?')
_POWERS = str.maketrans({"²": "^2", "³": "^3", "⁴": "^4"})
_SUPERSCRIPTS = dict(enumerate(("", "²", "³", "⁴", "^5", "^6"), start=1))


@dataclass(frozen=True, slots=True)
class Unit:
    name: str  # as stock pint parses it
    label: str  # as it is printed
    factor: float  # to SI
    dimension: Dimension


ONE = Unit("", "", 1.0, DIMENSIONLESS)


def quantity(magnitude: Any, name: str) -> Any:
    """A quantity of pint's application registry, so that it mixes with the caller's own."""
    return pint.get_application_registry().Quantity(magnitude, name)  # type: ignore[no-untyped-call]


def in_si(value: Any) -> tuple[float, Dimension]:
    """The SI magnitude and the dimension of a pint quantity of any registry."""
    powers = dict(value.dimensionality)
    mass, length, time = (powers.pop(base, 0) for base in ("[mass]", "[length]", "[time]"))
    if powers:
        raise Unreadable(f"{value.units} is no unit of force, length or time")
    dimension = (mass, length - mass, time + 2 * mass)
    try:
        return float(value.m_as(f"kg**{mass} * m**{length} * s**{time}")), dimension
    except TypeError:
        raise Unreadable("it is not a single number") from None


@cache
def _named(name: str, label: str) -> Unit:
    return Unit(name, label, *in_si(quantity(1.0, name)))


@lru_cache(maxsize=512)
def unit(text: str) -> Unit:
    """The unit that `text` spells: known names joined by * · - or a space, with powers, over any divisors."""
    top, *bottoms = text.translate(_POWERS).replace("**", "^").split("/")
    above = [] if top.strip() == "1" and bottoms else [_factor(word) for word in re.split(r"[*·.\- ]+", top.strip())]
    below = [_factor(word.strip()) for word in bottoms]
    name = "*".join(name for name, _ in above) or "1"
    label = "·".join(label for _, label in above) or "1"
    return _named("/".join([name, *(name for name, _ in below)]), "/".join([label, *(label for _, label in below)]))


def _factor(word: str) -> tuple[str, str]:
    match = _FACTOR.fullmatch(word)
    if not match or match[1] in _OTHER_PREFIX or match[1].casefold() not in _SPELLINGS:
        raise Unreadable(f"the unit {word!r} is not known")
    name, label = _SPELLINGS[match[1].casefold()]
    power = int(match[2] or 1)
    if name == "psf":
        if power != 1:
            raise Unreadable(f"the unit {word!r} is not known")
        return "(lbf/ft^2)", label
    return (name if power == 1 else f"{name}^{power}"), label + _SUPERSCRIPTS[power]
