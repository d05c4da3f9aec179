"""Mexico City's Normas Técnicas Complementarias. Only extracts of NTC-Sismo 2023 were read.

Edition 2017 is that norm as reissued in June 2020. Empirical constants assume kgf and cm.
"""

from typing import Annotated

from calcdoc.sheet import Choice, Clause, Code

THESIS = "Iñiguez Sánchez (2021). Tesina de especialización, Universidad Nacional Autónoma de México."
_DIGEST = "Resumen público de la NTC-Sismo 2017, en su versión de junio de 2020."
_PROGRAMS = "Programas públicos de código abierto que implementan las NTC."
_TITLE = "Ciudad de México. Normas Técnicas Complementarias"

NTC = {
    2017: Code("NTC-Sismo 2017", f"{_TITLE} para Diseño por Sismo, versión de 2020", (_DIGEST, _PROGRAMS, THESIS)),
    2023: Code("NTC-Sismo 2023", f"{_TITLE} para Diseño por Sismo", (_PROGRAMS,)),
}
ACTIONS = Code("NTC-Criterios y Acciones", f"{_TITLE} sobre Criterios y Acciones", (THESIS, _PROGRAMS))
CONCRETE = Code("NTC-Concreto 2017", f"{_TITLE} para Estructuras de Concreto", (THESIS, _PROGRAMS))
MASONRY = Code("NTC-Mampostería 2023", f"{_TITLE} para Estructuras de Mampostería", (THESIS, _PROGRAMS))

EDITIONS = {year: code.name for year, code in NTC.items()}
Edition = Annotated[int, Choice("Edición de la norma sísmica", EDITIONS)]
EditionOr2017 = Annotated[int, Choice("Edición de la norma sísmica", EDITIONS, default=2017)]


def read(edition: int, in_2017: str, in_2023: str) -> Clause:
    """A provision that was read in the 2023 text, and is known second-hand for 2017."""
    return NTC[2017].source(in_2017) if edition == 2017 else NTC[2023].text(in_2023)


def reported(edition: int, in_2017: str, in_2023: str) -> Clause:
    """A provision that is known second-hand in both editions."""
    return NTC[edition].source(in_2017 if edition == 2017 else in_2023)
