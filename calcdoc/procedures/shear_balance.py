"""Whether the forces given for a building's walls can be those of its design earthquake."""

from collections.abc import Iterable

from calcdoc.sheet import Prose, Var
from calcdoc.sheet.kinds import FORCE

from .document import Chapter

LEAST_SUM = 0.9  # of the base shear; the walls across the force take a little of it


def list_imbalance(chapter: Chapter, axis: str, shears: Iterable[float], V: Var, least: float = LEAST_SUM) -> None:
    """`shears` holds the largest seismic shear of each first-storey wall."""
    if (in_walls := sum(shears)) < least * V.value:
        detail = Prose(
            "los cortantes sísmicos de los muros del primer piso suman {walls}, y el basal de diseño es {V}: o faltan "
            "elementos, o sus fuerzas son de otra corrida",
            walls=Var("V", in_walls, FORCE),
            V=V,
        )
        chapter.lacks(f"Equilibrio del cortante en {axis.upper()}", detail)
