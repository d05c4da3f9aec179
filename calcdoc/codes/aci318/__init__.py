"""ACI 318. Empirical constants are those of the kgf-cm system."""

from calcdoc.sheet import Code

THESIS = (
    "Pérez García, J. E. (2023). Análisis y diseño estructural de un edificio de muros de ductilidad limitada según "
    "NSE 7.9 con aisladores sísmicos en la base. Tesis de maestría, Universidad de San Carlos de Guatemala."
)
_TITLE = "Requisitos de reglamento para concreto estructural"

ACI = Code("ACI 318-19", _TITLE, (THESIS,))
ACI_14 = Code("ACI 318-14", _TITLE, (THESIS,))
# Clause numbers were read in the 2025 edition, so they are cited as that edition's.
ACI_25 = Code("ACI 318-25", _TITLE)
ACI_352 = Code("ACI 352R-02", "Recomendaciones para el diseño de conexiones viga-columna", (THESIS,))
