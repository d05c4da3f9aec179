"""The sections of project.yaml that every project has, whatever its country."""

from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Any, Literal

from calcdoc.sheet import Choice, Day, Flag, Group, Many, Name, Row, Rows, Text
from calcdoc.sheet.digits import Style
from calcdoc.sheet.kinds import System
from calcdoc.sheet.schema import Verbatim

from .bill import GivenQuantity, Prices

Detail = Literal["summary", "governing", "full"]
DETAILS: tuple[Detail, ...] = ("summary", "governing", "full")
OptionalDay = Annotated[date | None, Day("Fecha")]  # inside a class, a field named `date` hides the type


def _colour(description: str, default: str) -> Name:
    return Name(description, default, pattern="#[0-9a-fA-F]{6}", example='"#1f4e79", in quotes')


@dataclass(frozen=True, kw_only=True, eq=False)
class Revision(Row):
    revision: Annotated[str, Name("Revisión")]
    date: Annotated[date, Day("Fecha")]
    description: Annotated[str, Name("Descripción")]
    by: Annotated[str, Name("Elaboró")] = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Identity(Row):
    name: Annotated[str, Name("Proyecto")]
    code: Annotated[str, Name("Código del documento")] = ""
    location: Annotated[str, Name("Ubicación")] = ""
    owner: Annotated[str, Name("Propietario")] = ""
    description: Annotated[str, Name("Descripción")] = ""
    revisions: Annotated[list[Revision], Rows("Revisiones", Revision, ("revision",))] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class Engineer(Row):
    name: Annotated[str, Name("Profesional responsable")] = ""
    title: Annotated[str, Name("Profesión", default="Ingeniero civil")]
    registration: Annotated[str, Name("Número de colegiatura")] = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Firm(Row):
    name: Annotated[str, Name("Empresa")] = ""
    logo: Annotated[Text | None, Name("Logotipo")] = None
    color: Annotated[str, _colour("Color de títulos y curvas", "#17405f")]
    accent: Annotated[str, _colour("Segundo color", "#b5762a")]


@dataclass(frozen=True, kw_only=True, eq=False)
class OwnText(Row):
    file: Annotated[Text, Name("Archivo Markdown")]
    chapter: Annotated[Text | None, Name("Capítulo en que va")] = None
    title: Annotated[str, Name("Título")] = ""
    position: Annotated[str, Choice("Posición", {"start": "al inicio", "end": "al final"}, default="end")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Presentation(Row):
    paper: Annotated[str | None, Choice("Papel", {"A4": "A4", "letter": "carta"})] = None
    units: Annotated[System, Choice("Unidades", {"mks": "tf, m y kgf/cm²", "si": "kN, m y MPa"}, default="mks")]
    decimal: Annotated[str, Choice("Separador decimal", {"point": "punto", "comma": "coma"}, default="point")]
    detail: Annotated[Detail, Choice("Detalle", {name: name for name in DETAILS}, default="governing")]
    draft: Annotated[bool, Flag("Borrador", default=False)]
    quantities: Annotated[bool, Flag("Capítulo de cantidades y costo", default=False)]
    templates: Annotated[Text | None, Name("Carpeta de plantillas propias")] = None
    texts: Annotated[list[OwnText], Rows("Textos propios", OwnText, ("file",), True)] = field(default_factory=list)

    @property
    def style(self) -> Style:
        return Style(self.units, "," if self.decimal == "comma" else ".")


@dataclass(frozen=True, kw_only=True, eq=False)
class SingleCalculation(Row):
    name: Annotated[str, Name("Nombre")]
    calc: Annotated[Text, Name("Cálculo")]
    inputs: Annotated[Any, Verbatim("Datos")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Observation(Row):
    number: Annotated[Text, Name("Número")]
    reviewer: Annotated[str, Name("Revisor")] = ""
    date: OptionalDay = None
    revision: Annotated[str, Name("Revisión observada")] = ""
    text: Annotated[str, Name("Observación")]
    answer: Annotated[str, Name("Respuesta")] = ""
    section: Annotated[Text | None, Name("Apartado")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Settings(Row):
    """A procedure's schema adds its building's sections to these."""

    project: Annotated[Identity, Group("Proyecto", Identity)]
    procedure: Annotated[str | None, Name("Procedimiento")] = None
    engineer: Annotated[Engineer, Group("Profesional", Engineer, default={})]
    firm: Annotated[Firm, Group("Empresa", Firm, default={})]
    report: Annotated[Presentation, Group("Presentación", Presentation, default={})]
    assumptions: Annotated[list[str], Many("Hipótesis", Name("Hipótesis"), True)] = field(default_factory=list)
    observations: Annotated[list[Observation], Rows("Observaciones", Observation, ("number",), True)] = field(
        default_factory=list
    )
    quantities: Annotated[list[GivenQuantity], Rows("Cantidades", GivenQuantity, ("item",), True)] = field(
        default_factory=list
    )
    prices: Annotated[Prices | None, Group("Precios", Prices)] = None
    own_calculations: Annotated[Any, Verbatim("Cálculos propios")] = None
    calculations: Annotated[list[SingleCalculation], Rows("Cálculos", SingleCalculation, ("name",), True)] = field(
        default_factory=list
    )
