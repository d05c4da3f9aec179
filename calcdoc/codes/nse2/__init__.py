"""AGIES NSE 2: loads and site. Its text was not read; a clause is numbered only where a publication quotes it."""

from calcdoc.codes.aci318 import THESIS
from calcdoc.sheet import Code

NSE2 = Code(
    "NSE 2-18",
    "AGIES. Demandas estructurales y condiciones de sitio",
    (THESIS, "Gr1l3m (2021). espectro_agies y py_desempeno, programas de código abierto."),
)
