"""AGIES NSE 3: buildings. Its text was not read; a clause is numbered only where a publication quotes it."""

from calcdoc.codes.aci318 import THESIS
from calcdoc.sheet import Code

NSE3 = Code("NSE 3-18", "AGIES. Diseño estructural de edificaciones", (THESIS,))
