from collections.abc import Sequence
from typing import Annotated

from calcdoc.codes.common.inputs import WallHeight, WallThickness
from calcdoc.codes.common.load_rows import row_column, row_name, work_rows
from calcdoc.sheet import Column, Many, Prose, Quantity, Rows, Sheet, Var, calculation, column, refuse, total
from calcdoc.sheet.kinds import AREA, FORCE, INERTIA, LENGTH, MOMENT

from . import E060
from . import wall_rules as rules
from .materials import YieldStress, rupture_modulus
from .wall import Combination
from .wall_cracking import RULE
from .wall_web import (
    CAPACITY,
    DeadLoad,
    Friction,
    HorizontalSpacing,
    HorizontalSteel,
    Layers,
    Reduction,
    VerticalSpacing,
    VerticalSteel,
    WallConcrete,
    Web,
    WebSteel,
    amplification,
    check_web,
)

_LEGS = Many("Tramos paralelos a la fuerza", Quantity("L", LENGTH, "Longitud del tramo"), spaced=True)


@calculation("e060.diagram_wall", "Muro con diagrama de interacción externo")
def diagram_wall(
    s: Sheet,
    *,
    system: rules.System,
    R: Reduction,
    legs: Annotated[list[Var], _LEGS],
    t: WallThickness,
    H: WallHeight,
    h: rules.ClearHeight,
    k: rules.LengthFactor,
    fc: WallConcrete,
    fy: YieldStress,
    A: Annotated[Var, Quantity("A_g", AREA, "Área bruta de toda la sección")],
    I: Annotated[Var, Quantity("I_g", INERTIA, "Momento de inercia bruto")],  # noqa: E741
    y: Annotated[Var, Quantity("y_t", LENGTH, "Del centroide a la fibra en tracción")],
    phi_Mn: Annotated[Var, Quantity("φM_n", MOMENT, "Momento resistente leído del diagrama")],
    Mn: Annotated[Var, Quantity("M_n", MOMENT, "Momento nominal leído del diagrama")],
    Asv: VerticalSteel,
    sv: VerticalSpacing,
    Ash: HorizontalSteel,
    sh: HorizontalSpacing,
    layers: Layers | None = None,
    mu: Friction,
    PD: DeadLoad,
    cracking_waiver: rules.Waiver,
    combinations: Annotated[list[Combination], Rows("Combinaciones mayoradas", Combination)],
) -> None:
    """A wall of any plan in one direction: e060.wall_shear and e060.wall_cracking under all its combinations.

    phi_Mn and Mn are read from an outside interaction diagram at the greatest Pu. Bending is tested at that point only.
    """
    rows = combinations
    rules.refuse_misfits(system, fc, h, H)
    if t * total(legs) > A:
        refuse(A, "it cannot be less than the web's area, t times the legs")
    if Mn < phi_Mn:
        refuse(Mn, "the nominal moment cannot be less than phi_Mn")
    s.table(
        "Fuerzas mayoradas en el muro",
        row_column(rows, named=True),
        Column("Sismo", ["sí" if row.seismic else "no" for row in rows]),
        *(column([getattr(row, name) for row in rows]) for name in ("Pu", "Mu", "Vu")),
    )
    s.heading("Espesor y esbeltez")
    rules.slenderness(s, system, t, h, k, fc, A, rows)

    s.heading("Flexión y agrietamiento")
    heaviest, bent = max(rows, key=lambda row: row.Pu.value), max(rows, key=lambda row: row.Mu.value)
    remark = f"Combinación {row_name(bent)}; no sustituye a la flexocompresión con cada carga axial"
    s.check(bent.Mu <= phi_Mn, "Momento resistente del diagrama", E060.choice(), remark=remark)
    fr = rupture_modulus(s, fc)
    if fr + heaviest.Pu / A <= 0:
        refuse(heaviest.Pu, "this tension cracks the section by itself, so there is no cracking moment")
    formula, basis = I / y * (fr + heaviest.Pu / A), "con la mayor carga axial, que es la de la lectura"
    Mcr = s.step("Mcr", "M_cr", formula, MOMENT, "Momento de agrietamiento", RULE, basis=basis)
    rules.check_cracking(s, phi_Mn, Mcr, bent.Mu, cracking_waiver)

    s.heading("Cortante")
    Vu = _design_shear(s, rows, Mn, R)
    least = min(row.Pu.value for row in rows)
    tension = (Var("T_u", -least, FORCE), A) if least < 0 else None
    steel, limited = [WebSteel(t, Ash, sh, Asv, sv, layers)], system == rules.LIMITED_DUCTILITY
    check_web(s, Web(legs, steel, H, fc, fy, PD, mu, limited, tension=tension), Vu)

    if not any(row.seismic for row in rows):
        s.lacks("Cortante por capacidad", "ninguna combinación incluye sismo")
    detail = Prose("requieren la planta del muro y sus barras concentradas; $φM_n$ y $M_n$ son dato del proyectista")
    s.lacks("Flexocompresión, elementos de borde y cuantía de los extremos", detail)
    s.lacks("Agrietamiento en el sentido opuesto y con otras cargas axiales", "se conoce un solo punto del diagrama")
    rules.list_what_is_not_covered(s, system)


def _design_shear(s: Sheet, rows: Sequence[Combination], Mn: Var, R: Var) -> Var:
    def work(sheet: Sheet, n: int) -> tuple[Var | None, Var]:
        row = rows[n]
        if not row.seismic:
            return None, sheet.step("Vu", "V_u", row.Vu, FORCE, "Cortante de diseño", basis="sin sismo no se amplifica")
        factor = amplification(sheet, "factor", Mn, row.Mu, R)
        return factor, sheet.step("Vu", "V_u", factor * row.Vu, FORCE, "Cortante de diseño por capacidad", CAPACITY)

    found = work_rows(s, rows, work, key=lambda result: result[1].value)
    s.table(
        "Cortante de diseño de cada combinación",
        row_column(rows),
        column([row.Vu for row in rows], "Análisis"),
        column([factor for factor, _ in found.results], Prose("$Ω$")),
        column([shear for _, shear in found.results], "Diseño"),
        marked=found.governing,
    )
    return found.results[found.governing][1]
