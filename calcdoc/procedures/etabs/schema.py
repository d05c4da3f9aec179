"""The `etabs` section of a project."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.sheet import Choice, Group, Many, Name, Quantity, Row, Rows, Text, Var
from calcdoc.sheet.kinds import LENGTH, NUMBER, SIZE

FORCES = {"scaled": "ya escaladas", "unscaled": "sin escalar"}
DISPLACEMENTS = {"elastic": "elásticos", "amplified": "ya amplificados"}
Names = list[Text]


def _names(description: str) -> Many:
    return Many(description, Name(description), may_be_empty=True)


def _amplification(axis: str) -> Quantity:
    return Quantity(f"f_a{axis}", NUMBER, f"Amplificación que traen los desplazamientos en {axis.upper()}", at_least=1)


@dataclass(frozen=True, kw_only=True, eq=False)
class Cases(Row):
    dead: Annotated[Names, _names("Carga muerta")] = field(default_factory=list)
    live: Annotated[Names, _names("Carga viva")] = field(default_factory=list)
    seismic_x: Annotated[Names, _names("Sismo en X")] = field(default_factory=list)
    seismic_y: Annotated[Names, _names("Sismo en Y")] = field(default_factory=list)
    unscaled_x: Annotated[Names, _names("Sismo en X sin escalar")] = field(default_factory=list)
    unscaled_y: Annotated[Names, _names("Sismo en Y sin escalar")] = field(default_factory=list)
    drift_x: Annotated[Names, _names("Derivas en X")] = field(default_factory=list)
    drift_y: Annotated[Names, _names("Derivas en Y")] = field(default_factory=list)
    modal: Annotated[Text | None, Name("Caso modal")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Combinations(Row):
    gravity: Annotated[Names, _names("Combinaciones sin sismo")] = field(default_factory=list)
    seismic: Annotated[Names, _names("Combinaciones con sismo")] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class Rule(Row):
    """Gives a row of the project's schedule to the members that meet all of its conditions."""

    use: Annotated[Text, Name("Diseño que se asigna")]
    members: Annotated[Names, _names("Elementos")] = field(default_factory=list)
    storeys: Annotated[Names, _names("Niveles")] = field(default_factory=list)


@dataclass(frozen=True, kw_only=True, eq=False)
class WallRule(Rule):
    t: Annotated[Var | None, Quantity("t", SIZE, "Espesor")] = None
    t_max: Annotated[Var | None, Quantity("t_máx", SIZE, "Espesor máximo")] = None
    L_max: Annotated[Var | None, Quantity("L_máx", LENGTH, "Longitud máxima")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class FootingRule(Rule):
    column: Annotated[Text | None, Name("Columna que soporta")] = None


def _rules(schema: type) -> Rows:
    return Rows("Asignación de diseños", schema, may_be_empty=True)


@dataclass(frozen=True, kw_only=True, eq=False)
class EtabsData(Row):
    files: Annotated[Names, Many("Archivos exportados", Name("Archivo exportado"))]
    units: Annotated[Text | None, Name("Unidades del modelo")] = None
    cases: Annotated[Cases, Group("Casos de carga", Cases)] = Cases()
    combinations: Annotated[Combinations, Group("Combinaciones mayoradas", Combinations)] = Combinations()
    unused: Annotated[Names, _names("Casos y combinaciones que no son de diseño")] = field(default_factory=list)
    forces: Annotated[str, Choice("Fuerzas sísmicas", FORCES)]
    displacements: Annotated[str | None, Choice("Desplazamientos y derivas", DISPLACEMENTS)] = None
    amplification_x: Annotated[Var | None, _amplification("x")] = None
    amplification_y: Annotated[Var | None, _amplification("y")] = None
    storeys_left_out: Annotated[Names, _names("Niveles que se excluyen")] = field(default_factory=list)
    support_height: Annotated[
        Var | None, Quantity("h_a", LENGTH, "De los apoyos del modelo al fondo de la cimentación", sign="nonnegative")
    ] = None
    walls: Annotated[list[WallRule], _rules(WallRule)] = field(default_factory=list)
    columns: Annotated[list[Rule], _rules(Rule)] = field(default_factory=list)
    beams: Annotated[list[Rule], _rules(Rule)] = field(default_factory=list)
    footings: Annotated[list[FootingRule], _rules(FootingRule)] = field(default_factory=list)
    strips: Annotated[list[WallRule], _rules(WallRule)] = field(default_factory=list)


Etabs = Annotated[EtabsData | None, Group("Exportación de ETABS", EtabsData)]
