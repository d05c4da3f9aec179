from typing import Annotated

from calcdoc.sheet import Quantity, Sheet, Var, calculation, total
from calcdoc.sheet.kinds import FORCE

from .inputs import StoreysAboveBase


@calculation("asce7.weight", "Peso sísmico del edificio aislado")
def weight(
    s: Sheet,
    *,
    W_base: Annotated[Var, Quantity("W_b", FORCE, "Peso sísmico del nivel de base")],
    storeys: StoreysAboveBase,
) -> None:
    """W and Ws from the weight of each level."""
    Ws = s.step("Ws", "W_s", total([one.W for one in storeys]), FORCE, "Peso sísmico sin el nivel de base")
    s.step("W", "W", W_base + Ws, FORCE, "Peso sísmico sobre los aisladores")
