from typing import Annotated

from calcdoc.codes.common.checks import FLEXURE
from calcdoc.codes.common.flexure import Tag, required_steel
from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.sheet import Choice, Many, Quantity, Sheet, Steel, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, SECTION_AREA

from . import E060
from .beam_detailing import BarsPerLayer, BeamCover, Legs, beam_cracking, beam_gaps, check_layer, check_legs
from .beam_rules import (
    SYSTEMS,
    BeamDepth,
    BeamWidth,
    ContinuousSteel,
    EndSpacing,
    Face,
    MidSpacing,
    SeismicBeam,
    SmallestBar,
    StirrupArea,
    StirrupBar,
    capacity_shear,
    confinement,
    end_flexure,
    first_stirrup,
    stirrups,
)
from .cross_section import rectangular_section
from .flexure import STRENGTH, beam_minimum, nominal_moment
from .joist_rules import LargestBar
from .materials import SeismicConcreteStrength, YieldStress, materials, refuse_depth
from .member_drawings import beam_elevation, beam_sections
from .span_deflection import Deflection, span_deflection

_SPAN = Tag("span", "t", "en el tramo")


def _moment(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, MOMENT, description, sign="magnitude")


def _pair(field: Quantity) -> Many:
    return Many(f"{field.description}: izquierda y derecha", field)


@calculation("e060.beam", "Viga sismorresistente")
def beam(
    sheet: Sheet,
    *,
    b: BeamWidth,
    h: BeamDepth,
    d: EffectiveDepth,
    fc: SeismicConcreteStrength,
    fy: YieldStress,
    Ln: Annotated[Var, Quantity("L_n", LENGTH, "Luz libre")],
    dead: Annotated[Var, Quantity("w_CM", LINE_LOAD, "Carga muerta, con el peso propio")],
    live: Annotated[Var, Quantity("w_CV", LINE_LOAD, "Carga viva", sign="nonnegative")],
    Mu_top: Annotated[list[Var], _pair(_moment("M_u,sup", "Momento último negativo"))],
    Mu_bottom: Annotated[list[Var], _pair(_moment("M_u,inf", "Momento último positivo"))],
    As_top: Annotated[list[Var], _pair(Steel("A_s,sup", SECTION_AREA, "Acero superior"))],
    As_bottom: Annotated[list[Var], _pair(Steel("A_s,inf", SECTION_AREA, "Acero inferior"))],
    As_continuous: ContinuousSteel,
    Vu: Annotated[Var, Quantity("V_u", FORCE, "Cortante último del análisis", sign="magnitude")],
    Av: StirrupArea,
    s: EndSpacing,
    s_mid: MidSpacing,
    db: SmallestBar,
    db_stirrup: StirrupBar,
    system: Annotated[str, Choice("Sistema sismorresistente", SYSTEMS, default="frames")],
    Mu_span: Annotated[Var | None, _moment("M_u,t", "Momento último en el tramo")] = None,
    As_span: Annotated[Var | None, Steel("A_s,t", SECTION_AREA, "Acero inferior en el tramo")] = None,
    V_point: Annotated[
        Var | None, Quantity("V_P", FORCE, "Mayor reacción isostática de las cargas puntuales", sign="nonnegative")
    ] = None,
    Pu: Annotated[Var | None, Quantity("P_u", FORCE, "Compresión mayorada", sign="nonnegative")] = None,
    db_max: LargestBar | None = None,
    cover: BeamCover | None = None,
    bars_per_layer: BarsPerLayer | None = None,
    legs: Legs | None = None,
    Ms_top: Annotated[list[Var] | None, _pair(_moment("M_s,sup", "Momento de servicio negativo"))] = None,
    Ms_span: Annotated[Var | None, _moment("M_s,t", "Momento de servicio en el tramo")] = None,
    deflection: Deflection | None = None,
) -> None:
    """One span under given moments, with capacity shear. Pairs are [left, right]; Vu is at d from the face.

    The span's steel is As_continuous unless As_span is given. V_point comes from service loads.
    """
    refuse_depth(d, h)
    pairs = {"Mu_top": Mu_top, "Mu_bottom": Mu_bottom, "As_top": As_top, "As_bottom": As_bottom, "Ms_top": Ms_top}
    for name, pair in pairs.items():
        if pair and len(pair) != 2:
            refuse(name, f"found {len(pair)} values; wanted two, [left, right]")
    if db_max and db_max < db:
        refuse(db_max, "it is less than the smallest bar db")
    if deflection and deflection.support == "cantilever":
        refuse("deflection.support", "this beam spans between two supports")
    sheet.figure(lambda: beam_sections(b, h, db_max or db, As_top, As_bottom, cover))
    sheet.heading("Flexión")
    m, section = materials(sheet, fc, fy), rectangular_section(sheet, fc, b, h, d)
    member = SeismicBeam(m, section, beam_minimum(sheet, m, section.Mcr_pos, b, b, d), system == "frames")
    hinges = end_flexure(sheet, member, Face(Mu_top, As_top), Face(Mu_bottom, As_bottom), As_continuous, As_span)
    As_span = As_span or min((As_continuous, *As_bottom), key=lambda As: As.value)
    if Mu_span:
        required_steel(sheet, Mu_span, As_span, d, fc, fy, b, STRENGTH, _SPAN)
        formula = 0.9 * nominal_moment(m, As_span, b, d)
        phi_Mn = _SPAN.step(sheet, "phi_Mn", "φM_n", formula, MOMENT, "Momento resistente", STRENGTH)
        sheet.check(Mu_span <= phi_Mn, FLEXURE, E060.text("9.3.2"), remark=_SPAN.place)
    else:
        sheet.lacks("Flexión en el tramo de la viga", "no se dispone del momento en el tramo")
    if Pu:
        clause = E060.text("21.5.1.1")
        limit = sheet.step(
            "Pu_limit", "P_u,lím", 0.1 * fc * b * h, FORCE, "Carga axial que admite flexión pura", clause
        )
        sheet.check(Pu <= limit, "Carga axial de un elemento en flexión", clause)
    else:
        sheet.lacks("Carga axial de la viga", "se supone despreciable")

    sheet.heading("Cortante")
    stirrups(sheet, member, capacity_shear(sheet, member, hinges, Ln, dead, live, V_point, Vu), Av, s, s_mid)
    if not V_point:
        sheet.lacks("Cargas puntuales sobre la viga", "el cortante por capacidad supone que no las hay")

    sheet.heading("Confinamiento y detallado")
    Lo = confinement(sheet, member, Ln, s, db, db_stirrup, db_max or db)
    if not db_max:
        sheet.lacks("Diámetro del estribo frente a la barra mayor", "no se dispone del diámetro de esta")
    if member.frames:
        check_legs(sheet, b, cover, db_stirrup, legs)
    check_layer(sheet, b, cover, db_stirrup, db_max, bars_per_layer)
    sheet.figure(lambda: beam_elevation(Ln, h, Lo, first_stirrup(member) / 100, s, s_mid))

    ends = Tag("left", "1", "apoyo izquierdo"), Tag("right", "2", "apoyo derecho")
    bent = [*zip(Ms_top or (), As_top, ends, strict=False), *([(Ms_span, As_span, _SPAN)] if Ms_span else [])]
    if db_max and bent:
        sheet.heading("Fisuración")
        for Ms, As, tag in bent:
            beam_cracking(sheet, section, Ms, As, db_max, cover, db_stirrup, tag)
    if not (db_max and Ms_top and Ms_span):
        sheet.lacks("Fisuración de la viga", "requiere los momentos de servicio y el diámetro de la barra mayor")
    span_deflection(sheet, deflection, "de la viga", section, fc, fy, As_span, As_continuous)
    beam_gaps(sheet, h, None if member.frames else Ln)
