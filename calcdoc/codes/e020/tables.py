"""Unit weights and minimum live loads. A material or a use that is not here takes the engineer's value."""

from typing import Annotated

from calcdoc.sheet import Choice, Const, Prose, Quantity, Sheet, Var, refuse
from calcdoc.sheet.kinds import AREA_LOAD, CM, SIZE, kind

from . import E020

DENSITY = kind("a weight per volume", "kgf/m3", "kN/m3")
KGF_M2 = AREA_LOAD.mks
_ANNEX = E020.source("Anexo 1")

# material -> (name, subscript, kgf/m³)
MATERIALS = {
    "reinforced_concrete": ("concreto armado", "ca", 2400),
    "plain_concrete": ("concreto simple de grava", "cs", 2300),
    "solid_masonry": ("albañilería de unidades sólidas", "as", 1800),
    "hollow_masonry": ("albañilería de unidades huecas", "ah", 1350),
    "cement_mortar": ("mortero de cemento", "mo", 2000),
    "water": ("agua", "ag", 1000),
}
JOIST_SLABS = {17: 280, 20: 300, 25: 350, 30: 420}  # one-way aligerado: depth in cm -> kgf/m²

# use -> (name, kgf/m²)
USES = {
    "housing": ("viviendas", 200),
    "housing_corridors": ("viviendas, corredores y escaleras", 200),
    "offices": ("oficinas", 250),
    "office_archives": ("oficinas, salas de archivo", 500),
    "office_corridors": ("oficinas, corredores y escaleras", 400),
    "classrooms": ("centros de educación, aulas", 250),
    "school_corridors": ("centros de educación, corredores y escaleras", 400),
    "hospital_rooms": ("hospitales, cuartos", 200),
    "hospital_theatres": ("hospitales, salas de operación y laboratorios", 300),
    "hospital_corridors": ("hospitales, corredores y escaleras", 400),
    "hotel_rooms": ("hoteles, cuartos", 200),
    "hotel_corridors": ("hoteles, corredores y escaleras", 400),
    "shops": ("tiendas", 500),
    "shop_corridors": ("tiendas, corredores y escaleras", 500),
    "car_parking": ("garajes para vehículos de pasajeros", 250),
    "assembly_fixed_seats": ("lugares de asamblea, con asientos fijos", 300),
    "assembly_movable_seats": ("lugares de asamblea, con asientos movibles", 400),
    "assembly_corridors": ("lugares de asamblea, corredores y escaleras", 500),
    "storage": ("almacenaje", 500),
    "reading_rooms": ("bibliotecas, salas de lectura", 300),
    "library_stacks": ("bibliotecas, salas de almacenaje", 750),
    "roof": ("techos", 100),
    "light_roof": ("techos con cobertura liviana", 30),
}
# use -> that of its stairs
STAIRS_OF = {
    use: uses[-1]
    for uses in (
        ("housing", "housing_corridors"),
        ("offices", "office_archives", "office_corridors"),
        ("classrooms", "school_corridors"),
        ("hospital_rooms", "hospital_theatres", "hospital_corridors"),
        ("hotel_rooms", "hotel_corridors"),
        ("shops", "shop_corridors"),
        ("assembly_fixed_seats", "assembly_movable_seats", "assembly_corridors"),
    )
    for use in uses
}

Material = Annotated[str, Choice("Material", {key: row[0] for key, row in MATERIALS.items()})]
UnitWeight = Annotated[Var, Quantity("γ", DENSITY, "Peso unitario")]
JoistSlab = Annotated[Var, Quantity("h_losa", SIZE, "Espesor del aligerado en una dirección")]
Use = Annotated[str, Choice("Uso", {key: row[0] for key, row in USES.items()})]


def material_weight(s: Sheet, material: str) -> Var:
    name, subscript, value = MATERIALS[material]
    weight = Const(value, DENSITY.mks)
    return s.step(f"gamma_{material}", f"γ_{subscript}", weight, DENSITY, "Peso unitario", _ANNEX, basis=name)


def joist_slab_depth(h: Var) -> int:
    """The table's row, in cm."""
    depth = round(h.value / CM.factor)
    if depth not in JOIST_SLABS or not (h <= Const(depth, CM)).tied:
        refuse(h, f"the code tabulates depths of {', '.join(map(str, JOIST_SLABS))} cm: give the slab's load instead")
    return depth


def joist_slab_weight(s: Sheet, depth: int) -> Var:
    weight, basis = Const(JOIST_SLABS[depth], KGF_M2), Prose(f"en una dirección, de ${depth}$ cm")
    return s.step(f"w_slab_{depth}", f"w_{depth}", weight, AREA_LOAD, "Peso del aligerado", _ANNEX, basis=basis)


def least_live_load(s: Sheet, use: str, name: str, symbol: str) -> Var:
    description, value = USES[use]
    clause = E020.text("7.1" if use.endswith("roof") else "Tabla 1")
    return s.step(name, symbol, Const(value, KGF_M2), AREA_LOAD, "Carga viva mínima", clause, basis=description)
