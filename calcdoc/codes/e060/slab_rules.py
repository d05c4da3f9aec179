"""A strip of solid slab, 1 m wide: what slabs and stairs share."""

from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.checks import MINIMUM_STEEL
from calcdoc.codes.common.flexure import UNTAGGED, Tag
from calcdoc.sheet import Column, Const, Prose, Quantity, Sheet, Steel, Var, column, minimum, row_numbers
from calcdoc.sheet.kinds import CM, MOMENT, SECTION_AREA, SIZE, STEEL_PER_WIDTH

from . import E060
from .crack_control import check_cracking
from .flexure import StripSteel, flexure, in_strip, shrinkage_steel
from .materials import GRADE_60, Materials, materials
from .shear import shear_without_stirrups

BAR_SPACING = "Separación de las barras"

SlabThickness = Annotated[Var, Quantity("h", SIZE, "Espesor de la losa")]
TensionSteel = Annotated[Var, StripSteel("A_s", "Acero de la cara en tracción")]
OppositeSteel = Annotated[Var, StripSteel("A'_s", "Acero de la cara opuesta", may_be_zero=True)]
BarSpacing = Annotated[Var, Quantity("s", SIZE, "Mayor separación de las barras")]
TemperatureSteel = Annotated[Var, Steel("A_st", STEEL_PER_WIDTH, "Acero transversal, por temperatura")]
ServiceMoment = Annotated[Var, Quantity("M_s", MOMENT, "Momento de servicio", sign="magnitude")]


def strip_areas(s: Sheet, steel: Sequence[Var | None], b: Var) -> dict[Var, Var]:
    """The area in the strip of each steel given. Those given per width are worked as the series As_strip."""
    given = [As for As in steel if As]
    spread = [As for As in given if As.kind is STEEL_PER_WIDTH]
    areas = (
        s.series("As_strip", "A_s,f", [As * b for As in spread], SECTION_AREA, "Acero en la franja") if spread else []
    )
    if spread:
        places = [Prose(f"${As.symbol}$" + (f", tramo {As.index}" if As.index else "")) for As in spread]
        columns = [Column("Barras", [As.callout for As in spread])] if any(As.callout for As in spread) else []
        s.table(
            "Acero colocado",
            row_numbers(len(spread)),
            Column("Acero", places),
            *columns,
            column(spread, "Por metro"),
            column(areas),
        )
    return {As: As for As in given} | dict(zip(spread, areas, strict=True))


def check_strip_minimum(
    s: Sheet, As: Var, As_opposite: Var | None, As_min: Var, b: Var, h: Var, tag: Tag = UNTAGGED
) -> None:
    """The minimum may be split between the faces, if the one in tension keeps 0.0012 b h."""
    clause = E060.text("10.5.4")
    if As < As_min and As_opposite and As_opposite.value:
        description = "Acero mínimo de la cara en tracción"
        least = tag.step(s, "As_min_face", "A_s,cara", 0.0012 * b * h, SECTION_AREA, description, clause)
        s.check(As >= least, MINIMUM_STEEL, clause, detailing=True, remark="cara en tracción")
        As = tag.step(s, "As_total", "A_s,tot", As + As_opposite, SECTION_AREA, "Acero de ambas caras", None)
    s.check(As >= As_min, MINIMUM_STEEL, clause, detailing=True, remark=tag.place)


def strip_flexure(
    s: Sheet, m: Materials, b: Var, h: Var, d: Var, As_min: Var, Mu: Var, As: Var, opposite: Var | None, tag: Tag
) -> None:
    flexure(s, m, Mu, As, b, d, tag)
    check_strip_minimum(s, As, opposite, As_min, b, h, tag)


def strip_section(
    s: Sheet, b: Var, h: Var, d: Var, fc: Var, fy: Var, Mu: Var, Vu: Var, As: Var, As_opposite: Var | None
) -> tuple[Var, Var | None]:
    """Flexure, minimum steel and shear. Gives the steel of both faces as areas in the strip."""
    s.heading("Flexión")
    As = in_strip(s, "As_strip", As, b)
    As_opposite = As_opposite and in_strip(s, "As_opposite_strip", As_opposite, b)
    flexure(s, materials(s, fc, fy), Mu, As, b, d)
    check_strip_minimum(s, As, As_opposite, shrinkage_steel(s, fy, b, h), b, h)
    s.heading("Cortante")
    shear_without_stirrups(s, Vu, fc, b, d)
    return As, As_opposite


def check_bar_spacing(s: Sheet, spacing: Var | None, h: Var, member: str, two_way: bool = False) -> None:
    if not spacing:
        s.lacks(f"Separación de las barras {member}", "no se dispone de la separación")
        return
    clause = E060.recalled() if two_way else E060.text("10.5.4")
    formula = minimum((2 if two_way else 3) * h, Const(40, CM))
    s_max = s.step("s_max", "s_máx", formula, SIZE, "Separación máxima de las barras", clause)
    s.check(spacing <= s_max, BAR_SPACING, clause, detailing=True)


def check_temperature_steel(s: Sheet, As: Var | None, fy: Var, thickness: Var, member: str) -> None:
    if not As:
        s.lacks(f"Acero de temperatura {member}", "no se dispone del acero transversal")
        return
    clause, grade_60 = E060.text("9.7.2"), fy >= GRADE_60
    formula, description = (0.0018 if grade_60 else 0.002) * thickness, "Acero mínimo por temperatura"
    least = s.step("As_temperature_min", "A_st,mín", formula, STEEL_PER_WIDTH, description, clause, when=grade_60)
    s.check(As >= least, MINIMUM_STEEL, clause, detailing=True, remark="por temperatura")


def strip_cracking(s: Sheet, Ms: Var, As: Var, h: Var, d: Var, spacing: Var, tag: Tag = UNTAGGED) -> None:
    check_cracking(s, Ms, As, d, h - d, 2 * (h - d) * spacing, tag)


def strip_detailing(
    s: Sheet, member: str, h: Var, d: Var, fy: Var, As: Var, spacing: Var | None, As_t: Var | None, Ms: Var | None
) -> None:
    if spacing or As_t:
        s.heading("Distribución del refuerzo")
    check_bar_spacing(s, spacing, h, member)
    check_temperature_steel(s, As_t, fy, h, member)
    if Ms and spacing:
        strip_cracking(s, Ms, As, h, d, spacing)
    else:
        s.lacks(f"Fisuración {member}", "requiere el momento de servicio y la separación de las barras")
    s.not_checked(f"Anclaje, corte y empalmes de las barras {member}")
