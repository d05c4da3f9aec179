"""Peru's E.050 (2018), soils and foundations."""

from calcdoc.sheet import Code

E050 = Code(
    "E.050-2018",
    "Reglamento Nacional de Edificaciones. Suelos y Cimentaciones",
    ("Mamani y Silva (2024), Pontificia Universidad Católica del Perú", "MEMCALC_PRO_MAX (2026)"),
)
