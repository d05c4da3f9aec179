"""Peru's E.030, seismic design. The 2026 edition renumbered every article of 2018's, and changed some values."""

from typing import Annotated

from calcdoc.sheet import Choice, Clause, Code

THESIS = (
    "Morann Pilco, O. D. (2025). Diseño estructural comparativo de un edificio multifamiliar de albañilería confinada "
    "con uno de muros de ductilidad limitada en la ciudad de Tacna. Tesis, UNJBG."
)
_TITLE = "Reglamento Nacional de Edificaciones. Diseño Sismorresistente"
E030 = {2018: Code("E.030-2018", _TITLE, (THESIS,)), 2026: Code("E.030-2026", _TITLE)}

Edition = Annotated[int, Choice("Edición de la norma sísmica", {year: code.name for year, code in E030.items()})]


def cite(edition: int, in_2018: str, in_2026: str) -> Clause:
    """One provision, by its number in each edition."""
    return E030[edition].text(in_2018 if edition == 2018 else in_2026)
