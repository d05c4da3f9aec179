"""What each seismic code says of the analysis. Naming a code adds citations and warnings, and changes no number."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.e030 import E030
from calcdoc.codes.nse3 import NSE3
from calcdoc.sheet import Choice, Clause, Const, Prose, Sheet, Var
from calcdoc.sheet.kinds import PERCENT

from .assembly import Model


@dataclass(frozen=True)
class Rules:
    static_torsion: Clause | None = None
    modal_torsion: Clause | None = None
    cqc: Clause | None = None
    weighted: Clause | None = None
    static_directions: Clause | None = None
    modal_directions: Clause | None = None


_OLD, _NEW = E030[2018], E030[2026]
RULES = {
    None: Rules(),
    "e030-2018": Rules(*map(_OLD.text, ("28.5", "29.5", "29.3", "29.3", "24.1", "24.1"))),
    "e030-2026": Rules(*map(_NEW.text, ("37", "45", "42", "42", "33.3", "43"))),
    "nse3": Rules(NSE3.recalled(), NSE3.recalled(), NSE3.recalled(), None, NSE3.recalled(), NSE3.recalled()),
}
_DIRECTIONS = {
    "alone": "cada una por separado",
    "absolute": "100 % + 30 %, suma absoluta",
    "srss": "100 % + 30 %, suma cuadrática",
}
_DIRECTION_RULES = {
    "alone": "el sismo actúa en cada dirección por separado",
    "absolute": "a cada respuesta se suma, en valor absoluto, el 30 % de la que causa el sismo perpendicular",
    "srss": "cada respuesta se combina con el 30 % de la que causa el sismo perpendicular, por la raíz cuadrada de la "
    "suma de sus cuadrados",
}

SeismicCode = Annotated[
    str | None, Choice("Norma sísmica", {"e030-2018": _OLD.name, "e030-2026": _NEW.name, "nse3": NSE3.name})
]
Directions = Annotated[str, Choice("Combinación de las direcciones", _DIRECTIONS)]


def warn_of_model(s: Sheet, code: str | None, model: Model, eccentricity: Var) -> None:
    if code and eccentricity < Const(5, PERCENT.mks):
        s.warn(Prose("La excentricidad accidental, {e}, es menor que el 5 % que pide la norma.", e=eccentricity))
    cracked = any(min(wall.flexure_factor.value, wall.shear_factor.value) < 1 for wall in model.walls)
    if code == "e030-2026" and cracked:
        s.warn("El modelo reduce la rigidez de los muros, y la norma pide analizarlos con sus secciones brutas.")
    if code == "nse3" and model.walls and not cracked:
        s.warn("El modelo usa las secciones brutas de los muros, y la norma pide rigideces de sección agrietada.")


def state_directions(s: Sheet, code: str | None, directions: str, static: bool) -> None:
    asked = {"e030-2026": "absolute" if static else "srss", "nse3": "absolute"}.get(code or "", "alone")
    clause = RULES[code].static_directions if static else RULES[code].modal_directions
    s.finding("Combinación de las direcciones", _DIRECTION_RULES[directions], clause if directions == asked else None)
    if directions != asked and asked != "alone" and directions != "absolute":
        s.warn(f"La combinación de las direcciones es menos exigente que la de la norma: {_DIRECTIONS[asked]}.")
        s.lacks("Combinación direccional", "el análisis no aplica la regla de la norma")
    if code == "e030-2018" and directions == "alone":
        s.not_checked("Dirección más desfavorable del sismo", "se exige si la estructura es irregular")
