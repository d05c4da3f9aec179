"""A member's factored forces, as Mexican reports name them."""

from typing import Annotated

from calcdoc.sheet import Quantity, Var
from calcdoc.sheet.kinds import FORCE, MOMENT

AxialLoad = Annotated[Var, Quantity("P_u", FORCE, "Carga axial de diseño", sign="any")]  # compression is positive
Moment = Annotated[Var, Quantity("M_u", MOMENT, "Momento flexionante de diseño", sign="magnitude")]
Shear = Annotated[Var, Quantity("V_u", FORCE, "Fuerza cortante de diseño", sign="magnitude")]
