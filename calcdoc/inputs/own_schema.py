"""The keys with which an engineer declares a calculation in YAML."""

from dataclasses import dataclass, field
from typing import Annotated, Any

from calcdoc.sheet import Choice, Flag, Many, Name, Row, Rows, Text, kinds
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.fields import Place, Scalar
from calcdoc.sheet.kinds import ANGLE, NUMBER, Kind
from calcdoc.sheet.schema import Verbatim
from calcdoc.sheet.units import DIMENSIONLESS, unit

from .formula_terms import is_angle, is_compound_angle
from .formula_text import RESERVED
from .formula_tokens import NAME

LONGEST_NAME = 24
LONGEST_UNIT = 24
_KINDS = [kind for kind in vars(kinds).values() if isinstance(kind, Kind)]
_SIGNS = {"positive": "positivo", "nonnegative": "cero o más", "any": "cualquiera", "magnitude": "valor absoluto"}


@dataclass(frozen=True, eq=False)
class UnitField(Scalar):
    """Gives a kind that prints in this unit. Under `units: si`, tf, cm and the like turn into what ours do."""

    description: str

    def wanted(self) -> str:
        return "a unit such as cm, tf*m or kgf/cm2; none for a bare number"

    def parse(self, raw: Any, place: Place) -> Kind:
        if not isinstance(raw, str) or len(raw) > LONGEST_UNIT:
            raise Unreadable("it is no unit")
        if not raw:
            return NUMBER
        declared = unit(raw)
        if is_compound_angle(declared):
            raise Unreadable("an angle's unit stands alone")
        if same := next((kind for kind in _KINDS if kind.mks == declared), None):
            return same
        nouns = (kind.noun for kind in _KINDS if kind.dimension == declared.dimension != DIMENSIONLESS)
        return Kind(ANGLE.noun if is_angle(declared) else next(nouns, "a quantity"), declared, declared)

    def shown(self, value: Kind) -> str:
        return value.mks.label


@dataclass(frozen=True, eq=False)
class ValueName(Scalar):
    description: str

    def wanted(self) -> str:
        return f"a name for formulas, such as phi_Vc: up to {LONGEST_NAME} letters, digits and _"

    def parse(self, raw: Any, place: Place) -> str:
        if not isinstance(raw, str) or not NAME.fullmatch(raw) or not raw.isidentifier() or len(raw) > LONGEST_NAME:
            raise Unreadable("it has another form")
        if raw in RESERVED:
            raise Unreadable("formulas use that word")
        return str(raw)


def _line(description: str, longest: int, example: str, start: str = "") -> Name:
    return Name(
        description, pattern=rf"{start}[^\n\t]{{1,{longest}}}", example=f"{example}, up to {longest} characters"
    )


OwnName = Annotated[str, ValueName("Nombre")]
OwnSymbol = Annotated[Text, _line("Símbolo", 24, "φV_c (all after _ is the subscript)", "(?!_)")]
OwnUnit = Annotated[Kind, UnitField("Unidad")]
OwnClause = Annotated[Text, _line("Disposición citada", 80, "'E.060 §11.3.1.1'")]
Description = Annotated[Text, _line("Descripción", 200, "'Aporte del concreto'")]
Formula = Annotated[Text, Name("Fórmula", example="0.53 * root(fc, kgf/cm2) * b * d")]


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnInput(Row):
    name: OwnName
    symbol: OwnSymbol | None = None
    unit: OwnUnit = NUMBER
    description: Description
    default: Annotated[Any, Verbatim("Valor por omisión")] = None
    sign: Annotated[str, Choice("Signo", _SIGNS, default="positive")]
    at_least: Annotated[Any, Verbatim("Valor mínimo admitido")] = None
    at_most: Annotated[Any, Verbatim("Valor máximo admitido")] = None
    whole: Annotated[bool, Flag("Es un número entero", default=False)]
    steel: Annotated[bool, Flag("Admite barras, como 4#5", default=False)]


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnBranch(Row):
    when: Annotated[Text | None, Name("Condición", example="fc <= 280 kgf/cm2")] = None
    formula: Formula
    clause: OwnClause | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnStep(Row):
    name: OwnName
    symbol: OwnSymbol | None = None
    formula: Formula | None = None
    branches: Annotated[list[OwnBranch], Rows("Casos", OwnBranch)] = field(default_factory=list)
    unit: OwnUnit = NUMBER
    description: Description
    clause: OwnClause | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnCheck(Row):
    name: Annotated[Text, _line("Verificación", 120, "'Resistencia a cortante'")]
    condition: Annotated[Text, Name("Condición", example="Vu <= phi_Vc")]
    clause: OwnClause | None = None
    detailing: Annotated[bool, Flag("Es un límite de detallado", default=False)]


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnCalculation(Row):
    id: Annotated[
        Text, Name("Identificador", pattern=r"(?!.*\.[yY][aA]?[mM][lL]$)\w[\w.-]{0,59}", example="oficina.cortante")
    ]
    title: Annotated[Text, _line("Título", 120, "'Cortante sin estribos'")]
    description: Annotated[str, Name("Qué hace el cálculo")] = ""
    inputs: Annotated[list[OwnInput], Rows("Datos", OwnInput, ("name",))]
    steps: Annotated[list[OwnStep], Rows("Pasos", OwnStep, ("name",), True)] = field(default_factory=list)
    checks: Annotated[list[OwnCheck], Rows("Verificaciones", OwnCheck, ("name",), True)] = field(default_factory=list)
    not_checked: Annotated[list[str], Many("No verificado", Name("No verificado"), True)] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnFile(Row):
    file: Annotated[Text, Name("Archivo YAML del cálculo")]
