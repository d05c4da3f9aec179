"""Peru's E.070 (2006), confined masonry. Articles carry their official numbers, not the digital edition's."""

from calcdoc.codes.e030 import THESIS
from calcdoc.sheet import Code

E070 = Code(
    "E.070-2006",
    "Reglamento Nacional de Edificaciones. Albañilería",
    (THESIS, "Un programa de cálculo público que transcribe la Tabla 2 de la E.070."),
)
