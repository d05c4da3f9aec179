"""Kinds of quantity. A kind, not a dimension, decides the printed unit: tf·m/m is not tf."""

from dataclasses import dataclass
from typing import Literal

from .units import ONE, Dimension, Unit, unit

System = Literal["mks", "si"]


@dataclass(frozen=True, slots=True)
class Kind:
    noun: str  # for messages
    mks: Unit
    si: Unit

    @property
    def dimension(self) -> Dimension:
        return self.mks.dimension

    def unit(self, system: System) -> Unit:
        return self.mks if system == "mks" else self.si


def kind(noun: str, mks: str, si: str | None = None) -> Kind:
    return Kind(noun, unit(mks), unit(si or mks))


M, CM, MM, INCH, SECOND = map(unit, ("m", "cm", "mm", "in", "s"))
M2, CM2, KGF_CM2, TF_M3, MPA, PSI, KSI = map(unit, ("m2", "cm2", "kgf/cm2", "tf/m3", "MPa", "psi", "ksi"))

NUMBER = Kind("a number", ONE, ONE)
PERCENT = kind("a fraction", "%")
ORDINATE = Kind("an acceleration in g", ONE, ONE)
ANGLE = kind("an angle", "deg")
PERIOD = kind("a time", "s")

AGE = kind("a time", "day")
VELOCITY = kind("a velocity", "m/s")

DISTANCE = kind("a length", "km")
LENGTH = kind("a length", "m")
SIZE = kind("a length", "cm", "mm")
DIAMETER = kind("a length", "mm")
AREA = kind("an area", "m2")
SECTION_AREA = kind("an area", "cm2", "mm2")
VOLUME = kind("a volume", "m3")
INERTIA = kind("a second moment of area", "m4")
SECTION_INERTIA = kind("a second moment of area", "cm4", "mm4")
STEEL_PER_WIDTH = kind("an area per length", "cm2/m", "mm2/m")
STEEL_PER_SPACING = kind("an area per length", "cm2/cm", "mm2/mm")

FORCE = kind("a force", "tf", "kN")
LINE_LOAD = kind("a force per length", "tf/m", "kN/m")
STIFFNESS = kind("a force per length", "tf/m", "kN/m")
MOMENT = kind("a moment", "tf*m", "kN*m")
MOMENT_PER_WIDTH = kind("a moment per length", "tf*m/m", "kN*m/m")
STRESS = kind("a stress", "kgf/cm2", "MPa")
PRESSURE = kind("a pressure", "tf/m2", "kPa")
AREA_LOAD = kind("a load per area", "kgf/m2", "kPa")
UNIT_WEIGHT = kind("a weight per volume", "tf/m3", "kN/m3")

TONNAGE = kind("a weight", "tf")  # of a material that is bought
MEASURES = (VOLUME, TONNAGE, AREA, LENGTH, NUMBER)  # of an item in a bill of quantities
MONEY = Kind("an amount of money", ONE, ONE)
