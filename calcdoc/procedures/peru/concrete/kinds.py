"""Each kind of concrete member: its calculation, and which of its inputs the building gives."""

from calcdoc.codes.e060.basement_wall import basement_wall
from calcdoc.codes.e060.beam import beam
from calcdoc.codes.e060.column import column
from calcdoc.codes.e060.continuous_girder import continuous_girder
from calcdoc.codes.e060.continuous_joist import continuous_joist
from calcdoc.codes.e060.continuous_slab import continuous_slab
from calcdoc.codes.e060.development_length import development_length
from calcdoc.codes.e060.diagram_wall import diagram_wall
from calcdoc.codes.e060.flanged_wall import flanged_wall
from calcdoc.codes.e060.footing import footing
from calcdoc.codes.e060.joint import joint
from calcdoc.codes.e060.joist_slab import joist_slab
from calcdoc.codes.e060.pedestal import pedestal
from calcdoc.codes.e060.raft import raft
from calcdoc.codes.e060.retaining_wall import retaining_wall
from calcdoc.codes.e060.solid_slab import solid_slab
from calcdoc.codes.e060.stair import stair
from calcdoc.codes.e060.strip_footing import strip_footing
from calcdoc.codes.e060.two_way_slab import two_way_slab
from calcdoc.codes.e060.wall import wall
from calcdoc.codes.e060.wall_raft import wall_raft
from calcdoc.procedures.members import MemberKind
from calcdoc.sheet import Choice, Many, Name, Quantity
from calcdoc.sheet.fields import Field
from calcdoc.sheet.kinds import FORCE, LENGTH

_MATERIALS = ("fc", "fy")
_STOREYS: dict[str, Field] = {"storeys": Many("Niveles", Name("Nivel"), spaced=True)}
_STACKED: dict[str, Field] = _STOREYS | {"member": Name("Nombre en la tabla de fuerzas")}
_VERTICAL: dict[str, Field] = _STACKED | {"bottom": Name("Nivel en que nace"), "top": Name("Último nivel al que llega")}
_TYPICAL: dict[str, Field] = _VERTICAL | {"like": Many("Muros iguales que representa", Name("Muro"), spaced=True)}
_DIRECTION: dict[str, Field] = {"direction": Choice("Dirección", {"x": "X", "y": "Y"})}
_PLACED: dict[str, Field] = {
    "x": Quantity("x", LENGTH, "Abscisa del centro del muro", sign="any"),
    "y": Quantity("y", LENGTH, "Ordenada del centro del muro", sign="any"),
}
_LOADED: dict[str, Field] = _STOREYS | {"loads": Many("Cargas por área que recibe", Name("Carga"))}
_OF_WALLS = ("system", "R", "H", "combinations")
_SHARED_BY_WALLS = (*_MATERIALS, "h", "PD", "k", "mu", "cracking_waiver")
_OF_GROUND = ("q_adm", "q_adm_seismic", "seismic_factor_dead")
_OF_FOOTINGS = (*_OF_GROUND, "dead", "live", "seismic", "overturning", "edition")
_SHARED_BY_FOOTINGS = (*_MATERIALS, "gamma_soil", "soil_depth", "mu", "seismic_factor")

RECTANGULAR_WALL = MemberKind(
    wall,
    "Muro",
    "Muros rectangulares",
    "Cada muro se verifica en su plano: flexocompresión, esbeltez, momento de agrietamiento, cortante por capacidad, "
    "corte-fricción y necesidad de elementos de borde.",
    ("Vu", "phi_Vn"),
    ("L", "t", "As_end", "Asv", "sv", "Ash", "sh"),
    owned=(*_OF_WALLS, "delta_u", "net_tension"),
    inherited=(*_SHARED_BY_WALLS, "L", "t"),
    extra=_TYPICAL | _DIRECTION | _PLACED,
)
FLANGED_WALL = MemberKind(
    flanged_wall,
    "Muro",
    "Muros con alas",
    "La planta completa de cada muro se verifica en flexocompresión biaxial, y sus tramos a cortante en la dirección "
    "en que trabajan.",
    ("Vu_x", "Vu_y"),
    owned=(*_OF_WALLS, "delta_ux", "delta_uy", "signed_moments"),
    inherited=_SHARED_BY_WALLS,
    extra=_TYPICAL,
)
DIAGRAM_WALL = MemberKind(
    diagram_wall,
    "Muro",
    "Muros con diagrama de interacción externo",
    "De estos muros se conocen los tramos, el acero del alma y los momentos resistentes que el proyectista leyó en un "
    "diagrama de interacción. En cada dirección se verifican el espesor, el momento de agrietamiento, el cortante por "
    "capacidad y la junta de la base. El resultado se refiere solo a esas verificaciones.",
    ("Vu", "phi_Vn", "phi_Vn_friction"),
    ("legs", "t", "Asv", "sv", "Ash", "sh", "phi_Mn", "Mcr"),
    owned=_OF_WALLS,
    inherited=_SHARED_BY_WALLS,
    extra=_TYPICAL,
    needed=_DIRECTION,
    key=("name", "direction"),
)

BEAM = MemberKind(
    beam,
    "Viga",
    "Vigas con momentos del análisis",
    "Cada tramo se verifica a flexión con la envolvente del análisis, y a cortante con la capacidad de sus extremos.",
    ("Mu_span", "Vu_design", "phi_Vn"),
    ("b", "h", "Ln", "As_top", "As_bottom", "As_span", "Av", "s", "s_mid"),
    inherited=(*_MATERIALS, "system", "Mu_top", "Mu_bottom", "Mu_span", "Vu"),
    extra=_STACKED | _DIRECTION,
)
CONTINUOUS_BEAM = MemberKind(
    continuous_girder,
    "Viga",
    "Vigas continuas",
    "Estas vigas se analizan con sus luces y sus cargas, alternando la carga viva. Los momentos sísmicos, donde los "
    "hay, proceden del análisis del edificio.",
    ("b", "h"),
    inherited=(*_MATERIALS, "system"),
    extra=_STOREYS | _DIRECTION,
)
COLUMN = MemberKind(
    column,
    "Columna",
    "Columnas",
    "Las columnas se verifican en flexocompresión biaxial con su esbeltez, a cortante por capacidad y en su "
    "confinamiento. Se les aplican los requisitos de los pórticos en todo sistema estructural.",
    ("rho",),
    ("b", "h", "n_bars_b", "n_bars_h", "Ab", "Av2", "Av3", "s", "s_mid"),
    owned=("combinations", "Q2", "Q3"),
    inherited=_MATERIALS,
    extra=_VERTICAL,
    needed=_DIRECTION,
)
JOINT = MemberKind(
    joint,
    "Nudo",
    "Nudos",
    "En cada nudo se verifican el cortante y que las columnas sean más resistentes que las vigas.",
    ("Vu", "phi_Vn"),
    inherited=(*_MATERIALS, "b", "h"),
    extra=_STOREYS | _DIRECTION | {"column": Name("Columna")},
)
PEDESTAL = MemberKind(
    pedestal,
    "Pedestal",
    "Pedestales",
    "Los pedestales se verifican a flexión y a cortante con las fuerzas mayoradas que da el proyectista.",
    ("b", "h", "Mu", "Vu"),
    inherited=_MATERIALS,
)

CONTINUOUS_JOIST = MemberKind(
    continuous_joist,
    "Aligerado",
    "Losas aligeradas",
    "Cada vigueta se analiza como una viga continua, alternando la carga viva, y se verifica en todos sus tramos y "
    "apoyos. El concreto toma todo el cortante.",
    ("h", "dead", "live"),
    inherited=(*_MATERIALS, "h", "dead", "live"),
    extra=_LOADED,
)
JOIST = MemberKind(
    joist_slab,
    "Aligerado",
    "Losas aligeradas con momentos dados",
    "Los momentos y los cortantes mayorados de cada vigueta proceden del análisis del proyectista.",
    ("Mu_pos", "Mu_neg", "Vu"),
    ("h", "bw", "As_pos", "As_neg"),
    inherited=(*_MATERIALS, "h"),
    extra=_STOREYS,
)
CONTINUOUS_SLAB = MemberKind(
    continuous_slab,
    "Losa",
    "Losas macizas en una dirección",
    "Una franja de un metro de cada losa se analiza como una viga continua, alternando la carga viva.",
    ("h", "dead", "live"),
    inherited=(*_MATERIALS, "h", "dead", "live"),
    extra=_LOADED,
)
SOLID_SLAB = MemberKind(
    solid_slab,
    "Losa",
    "Losas macizas con momentos dados",
    "Los momentos y los cortantes mayorados, por metro de ancho, proceden del análisis del proyectista.",
    ("Mu", "Vu"),
    ("h", "As", "As_opposite"),
    inherited=(*_MATERIALS, "h"),
    extra=_STOREYS,
)
TWO_WAY_SLAB = MemberKind(
    two_way_slab,
    "Losa",
    "Losas macizas en dos direcciones",
    "Cada paño se analiza como una placa elástica apoyada en sus cuatro bordes.",
    ("Lx", "Ly", "h"),
    inherited=(*_MATERIALS, "h", "dead", "live"),
    extra=_LOADED,
)
STAIR = MemberKind(
    stair,
    "Escalera",
    "Escaleras",
    "Cada tramo se verifica como una losa de un metro de ancho, con el peso de su garganta y de sus pasos.",
    ("Mu", "Vu"),
    ("t", "riser", "tread", "As"),
    inherited=(*_MATERIALS, "finish", "live"),
    extra=_LOADED,
)

FOOTING = MemberKind(
    footing,
    "Zapata",
    "Zapatas aisladas",
    "Cada zapata se verifica en presión sobre el suelo, estabilidad, punzonamiento, cortante y flexión.",
    ("q_gravity", "q_adm"),
    ("Lx", "Ly", "h", "As_x", "As_y"),
    owned=_OF_FOOTINGS,
    inherited=(*_SHARED_BY_FOOTINGS, "cx", "cy", "fc_column"),
    extra={"column": Name("Columna que soporta")},
)
STRIP_FOOTING = MemberKind(
    strip_footing,
    "Cimiento",
    "Cimientos corridos",
    "Cada cimiento recibe las cargas totales de su muro, y se verifica en presión sobre el suelo, estabilidad, "
    "cortante y flexión.",
    ("q_gravity", "q_adm"),
    ("L", "L_footing", "B", "h", "As", "As_long"),
    owned=_OF_FOOTINGS,
    inherited=(*_SHARED_BY_FOOTINGS, "L", "t", "wall_material"),
    extra={"wall": Name("Muro que soporta")},
)
WALL_RAFT = MemberKind(
    wall_raft,
    "Platea",
    "Platea bajo muros",
    "La platea recibe el peso de todo el edificio y el volteo de sus fuerzas sísmicas estáticas, llevadas al "
    "cortante de diseño si este es mayor.",
    ("Lx", "Ly", "h"),
    owned=_OF_FOOTINGS,
    inherited=(*_MATERIALS, "Lx", "Ly", "mu", "seismic_factor"),
    extra={
        "ex": Quantity("e_x", LENGTH, "Excentricidad del peso en X", sign="magnitude"),
        "ey": Quantity("e_y", LENGTH, "Excentricidad del peso en Y", sign="magnitude"),
        "P_dead": Quantity("P_CM", FORCE, "Carga muerta del edificio"),
        "P_live": Quantity("P_CV", FORCE, "Carga viva del edificio", sign="nonnegative"),
    },
)
COLUMN_RAFT = MemberKind(
    raft,
    "Platea",
    "Platea bajo columnas",
    "La platea se verifica con las cargas de cada columna, que deben llevar su signo.",
    ("Lx", "Ly", "h"),
    owned=_OF_GROUND,
    inherited=(*_MATERIALS, "seismic_factor"),
)

RETAINING_WALL = MemberKind(
    retaining_wall,
    "Muro",
    "Muros de contención en voladizo",
    "Se verifican la estabilidad de cada muro y la resistencia de su pantalla y de su zapata, con sismo y sin él.",
    ("h_stem", "t"),
    inherited=(*_MATERIALS, "q_adm", "gamma_soil", "mu"),
)
BASEMENT_WALL = MemberKind(
    basement_wall,
    "Muro",
    "Muros de sótano",
    "Cada muro se apoya en la losa, y recibe el empuje en reposo o el activo con su incremento sísmico.",
    ("H", "t"),
    inherited=(*_MATERIALS, "gamma_soil"),
)
ANCHORAGE = MemberKind(
    development_length,
    "Barra",
    "Longitudes por barra",
    "Las longitudes son las que desarrollan la fluencia de la barra. Se comparan con la disponible donde el "
    "proyecto la indica.",
    ("ld", "ldg", "ldc", "lap_b"),
    inherited=_MATERIALS,
)
