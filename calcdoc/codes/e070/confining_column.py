from typing import Annotated

from calcdoc.codes.common.checks import TIE_SPACING
from calcdoc.codes.common.inputs import StoreyHeight, WallLength, YieldStress
from calcdoc.sheet import Choice, Const, Flag, Prose, Quantity, Sheet, Steel, Var, calculation, maximum, minimum, refuse
from calcdoc.sheet.kinds import CM, CM2, FORCE, LENGTH, MOMENT, NUMBER, SECTION_AREA, SIZE, M

from . import E070
from .column_drawing import column_section
from .column_forces import Forces, cracked_forces, gravity_load, needed, uncracked_forces
from .confinement import (
    ColumnCount,
    Cracked,
    LongitudinalSteel,
    MasonryThickness,
    PanelLength,
    check_minimum_steel,
    check_width,
    longest_panel,
    note_minimum_ties,
)
from .rules import ConcreteStrength, CrackingShear, GravityLoad

STEEL, CORE, FRICTION = "Acero de la columna", "Compresión en el núcleo", "Corte-fricción en la columna"
PANEL, DEPTH, ANCHORAGE = "Distancia entre columnas", "Peralte de la columna", "Anclaje de la solera en la columna"
_WHEN_CRACKED = "in a cracked storey"


@calculation("e070.confining_column", "Columna de confinamiento")
def confining_column(
    sheet: Sheet,
    *,
    cracked: Cracked,
    position: Annotated[str, Choice("Posición en el muro", {"end": "extrema", "interior": "interior"})],
    L: WallLength,
    Nc: ColumnCount,
    L_panel: PanelLength | None = None,
    L_trib: Annotated[Var | None, Quantity("L_trib", LENGTH, "Longitud tributaria de la columna")] = None,
    h: StoreyHeight | None = None,
    Vm: CrackingShear | None = None,
    Mu: Annotated[
        Var | None, Quantity("M_u", MOMENT, "Momento del muro ante el sismo severo", sign="magnitude")
    ] = None,
    Pg: GravityLoad,
    Pt: Annotated[Var, Quantity("P_t", FORCE, "Carga del muro transversal", sign="nonnegative", default="0 tf")],
    transverse_wall: Annotated[bool, Flag("Confinada por muros transversales", default=False)],
    t: Annotated[Var, Quantity("t", SIZE, "Espesor de la columna")],
    d: Annotated[Var, Quantity("d", SIZE, "Peralte de la columna, a lo largo del muro")],
    cover: Annotated[Var, Quantity("r", SIZE, "Recubrimiento del estribo", at_least=2 * CM.factor)],
    As: LongitudinalSteel,
    fc: ConcreteStrength,
    fy: YieldStress,
    mu: Annotated[Var | None, Quantity("μ", NUMBER, "Coeficiente de fricción de la junta", at_most=1)] = None,
    Av: Annotated[Var | None, Steel("A_v", SECTION_AREA, "Área de las dos ramas del estribo")] = None,
    s: Annotated[Var | None, Quantity("s", SIZE, "Separación de los estribos en los extremos")] = None,
    spiral: Annotated[bool | None, Flag("Con zunchos")] = None,
    plastered: Annotated[bool | None, Flag("Muro tarrajeado")] = None,
    t_wall: MasonryThickness | None = None,
    L_anchorage: Annotated[Var | None, Quantity("l_dg", SIZE, "Anclaje recto que pide la solera")] = None,
) -> None:
    """One column of a confined wall in one storey. A cracked storey also needs h, Vm, mu, Av and s."""
    end = position == "end"
    if not end and Nc < 3:
        refuse(Nc, "a wall with an interior column has at least 3")
    if L_panel:
        needed("L_trib", L_trib, "with L_panel, since the panels are then unequal")
    if plastered is False and cover < Const(3, CM):
        refuse(cover, "a wall without plaster needs 3 cm")
    if 2 * cover >= minimum(t, d):
        refuse(cover, "it leaves the section no core")
    if mu and mu > 0.8 and mu < 1:
        refuse(mu, "the code gives 0.8 to an untreated joint and 1.0 to a cleaned and roughened one")

    sheet.heading("Fuerzas en la columna")
    L_panel = longest_panel(sheet, L, Nc, L_panel)
    Pc = gravity_load(sheet, end, L, Nc, L_trib, Pg, Pt)
    forces: Forces | None
    if cracked:
        h, Vm = needed("h", h, _WHEN_CRACKED), needed("Vm", Vm, _WHEN_CRACKED)
        forces = cracked_forces(sheet, end, L, Nc, L_panel, h, Vm, Mu, Pc)
    else:
        forces = uncracked_forces(sheet, end, L, Mu, Pc)

    sheet.heading("Refuerzo vertical y sección")
    Ac = sheet.step("Ac", "A_c", t * d, SECTION_AREA, "Área de la sección")
    if As >= Ac:
        refuse(As, "it is more than the section's area")
    if forces:
        _steel(sheet, forces, Ac, As, fc, fy, mu)
    else:
        sheet.output("As_req", Var("A_s,req", 0, SECTION_AREA))
        check_minimum_steel(sheet, As, Ac, fc, fy, E070.text("27.4"))
    tn = sheet.step("tn", "t_n", t - 2 * cover, SIZE, "Espesor del núcleo")
    An = sheet.step("An", "A_n", tn * (d - 2 * cover), SECTION_AREA, "Área del núcleo")
    if forces:
        _concrete(sheet, forces, Ac, An, As, fc, fy, transverse_wall, bool(spiral))
    else:
        sheet.output("An_req", Var("A_n,req", 0, SECTION_AREA))

    sheet.heading("Estribos y dimensiones")
    if cracked:
        _ties(sheet, d, tn, Ac, An, fc, fy, needed("Av", Av, _WHEN_CRACKED), needed("s", s, _WHEN_CRACKED))
    note_minimum_ties(sheet)
    _dimensions(sheet, L_panel, h, d)
    check_width(sheet, t, t_wall)
    if L_anchorage:
        clause = E070.text("20.5")
        least = sheet.step("d_anchorage", "d_mín", L_anchorage + cover, SIZE, "Peralte para anclar la solera", clause)
        sheet.check(d >= least, ANCHORAGE, clause, detailing=True)
    elif end:
        sheet.lacks(ANCHORAGE, "si la solera termina en la columna, el peralte debe alojar la parte recta del anclaje")
    sheet.figure(lambda: column_section(t, d, cover, As, s if cracked else None, end, t_wall or t))


def _steel(s: Sheet, forces: Forces, Ac: Var, As: Var, fc: Var, fy: Var, mu: Var | None) -> None:
    if forces.Vc:
        formula = (forces.T + forces.Vc / needed("mu", mu, _WHEN_CRACKED)) / (0.85 * fy)
        clause, basis = E070.text("27.3 a.2"), "por tracción y corte-fricción"
    else:
        formula, clause, basis = forces.T / (0.9 * fy), E070.text("27.4"), "por tracción"
    As_req = s.step("As_req", "A_s,req", formula, SECTION_AREA, "Acero requerido", clause, basis=basis)
    s.check(As >= As_req, STEEL, clause)
    check_minimum_steel(s, As, Ac, fc, fy, clause)


def _concrete(
    s: Sheet, forces: Forces, Ac: Var, An: Var, As: Var, fc: Var, fy: Var, transverse_wall: bool, spiral: bool
) -> None:
    clause = E070.text("27.3 a.1" if forces.Vc else "27.4")
    value, basis = (1.0, "con muros transversales") if transverse_wall else (0.8, "sin muros transversales")
    delta = s.step("delta", "δ", value, NUMBER, "Factor de confinamiento", clause, basis=basis)
    formula = maximum(As + (forces.C / (0.75 if spiral else 0.7) - As * fy) / (0.85 * delta * fc), 0)
    An_req = s.step("An_req", "A_n,req", formula, SECTION_AREA, "Núcleo requerido por compresión", clause)
    s.check(An >= An_req, CORE, clause)
    if forces.Vc:
        formula = forces.Vc / (0.2 * fc * 0.85)
        Acf = s.step("Acf", "A_cf", formula, SECTION_AREA, "Sección requerida por corte-fricción", clause)
        s.check(Ac >= Acf, FRICTION, clause)


def _ties(s: Sheet, d: Var, tn: Var, Ac: Var, An: Var, fc: Var, fy: Var, Av: Var, spacing: Var) -> None:
    clause = E070.text("27.3 a.3")
    s1 = s.step("s1", "s_1", Av * fy / (0.3 * tn * fc * (Ac / An - 1)), SIZE, "Separación según el núcleo", clause)
    s2 = s.step("s2", "s_2", Av * fy / (0.12 * tn * fc), SIZE, "Separación según la cuantía mínima", clause)
    s3 = s.step("s3", "s_3", maximum(d / 4, Const(5, CM)), SIZE, "Separación según el peralte", clause)
    s_max = s.step("s_max", "s_máx", minimum(s1, s2, s3, Const(10, CM)), SIZE, "Separación máxima", clause)
    s.check(spacing <= s_max, TIE_SPACING, clause, detailing=True)
    s.step("L_confined", "l_c", maximum(Const(45, CM), 1.5 * d), SIZE, "Longitud confinada en cada extremo", clause)
    if Av < Const(0.56, CM2):
        s.warn(Prose("$A_v$ = {Av} es menos que las dos ramas del estribo mínimo, de 6 mm.", Av=Av))


def _dimensions(s: Sheet, L_panel: Var, h: Var | None, d: Var) -> None:
    clause = E070.text("20.1 b")
    formula = minimum(2 * h, Const(5, M)) if h else Const(5, M)
    longest = s.step("L_panel_max", "L_p,máx", formula, LENGTH, "Mayor distancia entre columnas", clause)
    s.check(L_panel <= longest, PANEL, clause, detailing=True)
    if not h:
        s.lacks("Proporción del paño", "su longitud no puede pasar del doble de la altura de entrepiso")
    s.check(d >= Const(15, CM), DEPTH, E070.text("20.5"), detailing=True)
