"""The mechanics of single isolators and of their arrangement, which belong to no one code."""

from typing import Annotated

from calcdoc.codes import asce7, e031
from calcdoc.codes.aci318 import THESIS as GUATEMALA
from calcdoc.codes.asce7 import MANIZALES
from calcdoc.codes.e031 import THESIS as LIMA
from calcdoc.sheet import Choice, Code

MEXICO = "Iñiguez Sánchez (2021). Tesina de especialización, Universidad Nacional Autónoma de México."

BILINEAR = Code("Modelo bilineal", "Lazo histerético idealizado de un aislador", (GUATEMALA, LIMA, MEXICO))
CONSTANTINOU = Code("Constantinou et al. (2011)", "Fricción según la presión de contacto", (MEXICO,))
# Cited by the thesis that reprints it, since a Peruvian project may name no maker.
CATALOGUE_METHOD = Code("Agudelo Dávila (2021)", "Método de un catálogo de aisladores elastoméricos", (MANIZALES,))
NAEIM = Code("Naeim y Kelly (1999)", "Design of Seismic Isolated Structures")

RULES = {"e031": e031.RULES, "asce7": asce7.RULES}
CitedCode = Annotated[str, Choice("Norma", {"e031": e031.E031.name, "asce7": asce7.ASCE.name})]
