"""The `masonry` section of a Peruvian project."""

from dataclasses import dataclass, field
from typing import Annotated

from calcdoc.codes.common import inputs as common
from calcdoc.codes.e020.tables import DENSITY
from calcdoc.codes.e070 import confinement, rules
from calcdoc.codes.e070.masonry import Brick
from calcdoc.codes.e070.masonry_strength import Specimen
from calcdoc.codes.e070.out_of_plane import out_of_plane
from calcdoc.procedures.keys import CentreX, CentreY, StoreyName, StoreyNames
from calcdoc.procedures.members import Member, MemberKind
from calcdoc.sheet import Choice, Flag, Group, Name, Quantity, Row, Rows, Steel, Text, Var
from calcdoc.sheet.kinds import AGE, AREA, AREA_LOAD, FORCE, LENGTH, NUMBER, SECTION_AREA, SIZE, STRESS

Direction = Annotated[str, Choice("Dirección", {"x": "X", "y": "Y"})]
WallName = Annotated[Text, Name("Muro")]
GrossThickness = Annotated[Var, Quantity("e", SIZE, "Espesor bruto, con el tarrajeo")]
# The bounds catch a mistaken figure or unit: too light a wall would take away the earthquake.
MasonryWeight = Annotated[
    Var, Quantity("γ", DENSITY, "Peso unitario", at_least=1000 * DENSITY.mks.factor, at_most=2600 * DENSITY.mks.factor)
]
TributaryArea = Annotated[Var, Quantity("A_t", AREA, "Área tributaria", sign="nonnegative")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Tests(Row):
    age: Annotated[Var, Quantity("edad", AGE, "Edad de los especímenes")]
    prisms: Annotated[list[Specimen], Rows("Pilas", Specimen)]
    wallettes: Annotated[list[Specimen], Rows("Muretes", Specimen)]


@dataclass(frozen=True, kw_only=True, eq=False)
class WallData(Row):
    wall: WallName
    direction: Direction
    material: Annotated[str, Choice("Material", {"masonry": "albañilería", "concrete": "concreto"}, default="masonry")]
    L: common.WallLength
    t: common.WallThickness
    e: GrossThickness | None = None  # for its weight; by default, t
    Nc: confinement.ColumnCount | None = None
    L_panel: confinement.PanelLength | None = None
    top: StoreyName | None = None  # its highest storey, if it stops below the roof
    x: CentreX | None = None
    y: CentreY | None = None
    area: TributaryArea | None = None
    dead: Annotated[Var | None, Quantity("w_D", AREA_LOAD, "Carga muerta de la losa")] = None
    live: Annotated[Var | None, Quantity("w_L", AREA_LOAD, "Carga viva de la losa", sign="nonnegative")] = None
    Ash: Annotated[Var | None, Steel("A_sh", SECTION_AREA, "Refuerzo horizontal de una junta")] = None
    sh: Annotated[Var | None, Quantity("s_h", SIZE, "Separación del refuerzo horizontal")] = None
    joint_steel: StoreyNames | None = None  # the storeys that have it; by default, all
    P_concentrated: Annotated[Var | None, Quantity("P", FORCE, "Carga concentrada de servicio")] = None
    bearing_width: Annotated[Var | None, Quantity("b", SIZE, "Ancho en que apoya la carga")] = None
    edge_distance: Annotated[
        Var | None, Quantity("a", SIZE, "Distancia del apoyo al extremo del muro", sign="nonnegative")
    ] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class WallForces(Row):
    wall: WallName
    storey: StoreyName
    Pg: rules.GravityLoad | None = None
    Pm: rules.FullGravityLoad | None = None
    Ve: rules.ModerateShear | None = None
    Me: rules.ModerateMoment | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class ColumnData(Row):
    wall: WallName
    column: Annotated[Text, Name("Columna")]
    storeys: StoreyNames
    type: Annotated[Text | None, Name("Tipo de columna")] = None
    position: Annotated[str, Choice("Posición en el muro", {"end": "extrema", "interior": "interior"})]
    t: Annotated[Var, Quantity("t", SIZE, "Espesor de la columna")]
    d: Annotated[Var, Quantity("d", SIZE, "Peralte de la columna")]
    As: confinement.LongitudinalSteel
    s: Annotated[Var, Quantity("s", SIZE, "Separación de los estribos en los extremos")]
    Av: Annotated[Var | None, Steel("A_v", SECTION_AREA, "Área de las dos ramas del estribo")] = None
    transverse_wall: Annotated[bool | None, Flag("Confinada por muros transversales")] = None
    Pt: Annotated[Var | None, Quantity("P_t", FORCE, "Carga del muro transversal", sign="nonnegative")] = None
    L_trib: Annotated[Var | None, Quantity("L_trib", LENGTH, "Longitud tributaria de la columna")] = None
    L_anchorage: Annotated[Var | None, Quantity("l_dg", SIZE, "Anclaje recto que pide la solera")] = None
    spiral: Annotated[bool | None, Flag("Con zunchos")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class BondBeamData(Row):
    wall: WallName
    storeys: StoreyNames
    b: Annotated[Var, Quantity("b", SIZE, "Ancho de la solera")]
    h: Annotated[Var, Quantity("h", SIZE, "Peralte de la solera")]
    As: confinement.LongitudinalSteel


PANELS = MemberKind(
    out_of_plane,
    "Paño",
    "Tabiques, parapetos y cercos",
    "Cada paño se verifica ante el sismo perpendicular a su plano, con la mayor de las cargas de la E.070 y de la "
    "E.030. Esta depende de la fuerza del nivel que cubre su piso; un cerco toma la de la base.",
    tabulated=("w", "m", "Ms", "ft"),
    owned=("edition", "zone", "soil", "Vs30", "category", "Fi", "Pi", "at_base"),
    inherited=("gamma",),
    extra={"storey": Name("Nivel")},  # the top one for a parapet on the roof; none for a fence
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Masonry(Row):
    unit: rules.MasonryUnit
    description: Annotated[str | None, Name("Unidad de albañilería")] = None
    mortar: Annotated[str | None, Name("Mortero")] = None
    brick: Brick | None = None
    fm: rules.PrismStrength | None = None
    vm: rules.ShearStrength | None = None
    tests: Annotated[Tests | None, Group("Ensayos", Tests)] = None
    unit_weight: MasonryWeight | None = None
    Ec: Annotated[Var | None, Quantity("E_c", STRESS, "Módulo de elasticidad del concreto")] = None
    cover: Annotated[Var | None, Quantity("r", SIZE, "Recubrimiento del estribo")] = None
    plastered: Annotated[bool | None, Flag("Muros tarrajeados")] = None
    mu: Annotated[Var | None, Quantity("μ", NUMBER, "Coeficiente de fricción de la junta", at_most=1)] = None
    Av: Annotated[Var | None, Steel("A_v", SECTION_AREA, "Área de las dos ramas del estribo")] = None
    walls: Annotated[list[WallData], Rows("Muros", WallData, ("wall",))] = field(default_factory=list)
    forces: Annotated[list[WallForces], Rows("Fuerzas", WallForces, ("wall", "storey"))] = field(default_factory=list)
    columns: Annotated[list[ColumnData], Rows("Columnas", ColumnData, ("wall", "column", "storeys"))] = field(
        default_factory=list
    )
    bond_beams: Annotated[list[BondBeamData], Rows("Soleras", BondBeamData, ("wall", "storeys"))] = field(
        default_factory=list
    )
    panels: Annotated[list[Member], PANELS.rows] = field(default_factory=list)
