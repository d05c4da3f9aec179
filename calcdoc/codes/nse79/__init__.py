"""AGIES NSE 7.9: buildings of low-ductility concrete walls. Known only through a thesis that applies it."""

from calcdoc.codes.aci318 import THESIS
from calcdoc.sheet import Code

NSE79 = Code("NSE 7.9", "AGIES. Norma para edificaciones de muros de concreto de ductilidad baja", (THESIS,))
