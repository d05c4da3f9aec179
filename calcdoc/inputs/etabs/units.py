"""The unit of an export's column."""

import re
from dataclasses import dataclass

from calcdoc.sheet import InputError, Problem
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.units import Dimension, unit


@dataclass(frozen=True, slots=True)
class Measure:
    noun: str
    dimension: Dimension
    spelling: str  # in the model's units of force and length, or fixed


NUMBER = Measure("a number", (0, 0, 0), "")
FRACTION = Measure("a fraction", (0, 0, 0), "")
ROTATION = Measure("a rotation", (0, 0, 0), "rad")
ANGLE = Measure("an angle", (0, 0, 0), "deg")
TIME = Measure("a time", (0, 0, 1), "s")
LENGTH = Measure("a length", (0, 1, 0), "{length}")
FORCE = Measure("a force", (1, 0, 0), "{force}")
MOMENT = Measure("a moment", (1, 1, 0), "{force}-{length}")
STIFFNESS = Measure("a stiffness", (1, -1, 0), "{force}/{length}")
MASS = Measure("a mass", (1, -1, 2), "{force}-s²/{length}")

_MASSES = {"kg": 1.0, "ton": 1000.0, "tonne": 1000.0, "lb": 0.45359237}  # elsewhere these words are forces
_LONG_FORMS = {"radians": "rad", "degrees": "deg"}


@dataclass(frozen=True, slots=True)
class ModelUnits:
    """What the user says the model was in, for tables that do not say."""

    force: str
    length: str

    @classmethod
    def parse(cls, text: str) -> "ModelUnits":
        """`tonf, m`, or as the program shows them: `Ton-m`, `KN, m, C`."""
        words = [word for word in re.split(r"[\s,;*·-]+", text) if word and word.upper() not in ("C", "F")]
        try:
            by_dimension = {unit(word).dimension: word for word in words if word.isalpha()}
        except Unreadable:
            by_dimension = {}
        if len(words) != 2 or set(by_dimension) != {FORCE.dimension, LENGTH.dimension}:
            message = f"found {str(text)!r}; wanted a unit of force and one of length, such as tonf,m"
            raise InputError(Problem(message, "units", getattr(text, "origin", None)))
        return cls(by_dimension[FORCE.dimension], by_dimension[LENGTH.dimension])

    def of(self, measure: Measure) -> str:
        return measure.spelling.format(force=self.force, length=self.length)


def factor(spelling: str, measure: Measure) -> float:
    """To SI, or Unreadable."""
    if not spelling:
        return 1.0
    if measure is MASS and spelling.casefold() in _MASSES:
        return _MASSES[spelling.casefold()]
    found = unit(_LONG_FORMS.get(spelling.casefold(), spelling))
    if found.dimension != measure.dimension or (found.name in ("rad", "deg")) != (measure in (ROTATION, ANGLE)):
        raise Unreadable(f"{spelling} is no unit of {measure.noun}")
    return found.factor
