"""Peru's E.050 (2018), soils and foundations."""

from calcdoc.codes.e031 import THESIS
from calcdoc.sheet import Code

E050 = Code(
    "E.050-2018",
    "Reglamento Nacional de Edificaciones. Suelos y Cimentaciones",
    (THESIS, "MEMCALC_PRO_MAX (2026)"),
)
