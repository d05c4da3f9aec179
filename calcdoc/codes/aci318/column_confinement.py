"""The hoops of a special-frame column, and the bars that they hold."""

from collections.abc import Sequence

from calcdoc.codes.common.checks import TIE_SPACING
from calcdoc.codes.common.member_drawings import tie_zones
from calcdoc.sheet import Const, Prose, Sheet, Var, clamp, floor, maximum, minimum
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, MM, NUMBER, SECTION_AREA, SIZE

from . import ACI, ACI_25
from .column_data import Direction, Member
from .rules import GRADE_60_TOP, confinement_ratio

_RECALLED, _AMOUNT = ACI.recalled(), ACI_25.other_edition("18.7.5.4")
_HELD = "Barras con apoyo lateral"


def check_confinement(s: Sheet, m: Member, directions: Sequence[Direction], short: Var) -> None:
    limit = s.step("P_high", "P_lím", 0.3 * m.Ag * m.fc, FORCE, "Carga que exige mayor confinamiento", _RECALLED)
    high = m.P_most > limit
    conclusion = "Alto: toda barra debe tener apoyo lateral" if high else "Moderado"
    s.finding("Nivel de carga axial", conclusion, _RECALLED, when=high)
    reaches = [_held_bars(s, m, direction, bool(high)) for direction in directions]
    hx = s.step("hx", "h_x", maximum(*reaches), SIZE, "Mayor separación entre barras con apoyo lateral")
    clause = _RECALLED if high else ACI_25.other_edition("18.7.5.2")
    s.check(hx <= Const(20 if high else 35, CM), "Separación de las barras amarradas", clause, detailing=True)
    thinnest = Const(9.5 if m.bar.db <= Const(33, MM) else 12.7, MM)
    s.check(m.tie.db >= thinnest, "Diámetro de los estribos", _RECALLED, detailing=True)

    Ach = s.step("Ach", "A_ch", (m.b - 2 * m.cover) * (m.h - 2 * m.cover), SECTION_AREA, "Área del núcleo")
    formula, clause = confinement_ratio(m.Ag, Ach) * (m.fc / m.fyt), _AMOUNT
    if high:
        strong = maximum(m.fc / Const(1750, KGF_CM2) + 0.6, 1)
        kf = s.step("kf", "k_f", strong, NUMBER, "Factor de resistencia del concreto", _RECALLED)
        nl = s.step("nl", "n_ℓ", 2 * (directions[0].legs + directions[1].legs) - 4, NUMBER, _HELD)
        kn = s.step("kn", "k_n", nl / (nl - 2), NUMBER, "Factor de efectividad del confinamiento", _RECALLED)
        formula, clause = maximum(formula, 0.2 * kf * kn * m.P_most / (m.fyt * Ach)), _RECALLED
    rho = s.step("rho_sh", "ρ_sh", formula, NUMBER, "Cuantía de confinamiento requerida", clause)
    for one in directions:
        formula, description = rho * m.s * (one.width - 2 * m.cover), f"Acero de confinamiento en la dirección {one.n}"
        Ash = s.step(f"Ash{one.n}_req", f"A_sh{one.n}", formula, SECTION_AREA, description, _AMOUNT)
        s.check(one.Av >= Ash, "Acero de confinamiento", _AMOUNT, detailing=True, remark=one.place)

    formula = maximum(m.b, m.h, m.Ln / 6, Const(45, CM))
    Lo = s.step("Lo", "L_o", formula, SIZE, "Longitud confinada en cada extremo", ACI.source())
    clause, grade_80 = ACI_25.other_edition("18.7.5.3"), m.fy > GRADE_60_TOP
    formula = clamp(Const(10, CM) + (Const(35, CM) - hx) / 3, Const(10, CM), Const(15, CM))
    so = s.step("so", "s_o", formula, SIZE, "Separación según las barras amarradas", clause)
    buckling, clause = (5 * m.bar.db, _RECALLED) if grade_80 else (6 * m.bar.db, clause)
    formula = minimum(short / 4, buckling, so)
    s_max = s.step("s_max", "s_máx", formula, SIZE, "Separación máxima en la zona confinada", clause)
    s.check(m.s <= s_max, TIE_SPACING, clause, detailing=True, remark="Zona confinada")
    formula = minimum(buckling, Const(15, CM))
    s_mid_max = s.step("s_mid_max", "s_c,máx", formula, SIZE, "Separación máxima en la zona central", _RECALLED)
    s.check(m.s_mid <= s_mid_max, TIE_SPACING, _RECALLED, detailing=True, remark="Zona central")
    s.figure(lambda: tie_zones(m.Ln, short, m.cover, Lo, m.s, m.s_mid))


def _held_bars(s: Sheet, m: Member, direction: Direction, every_bar: bool) -> Var:
    """Checks the bars of one face, and gives the widest gap between those that a leg holds."""
    side, bars = direction.width.symbol, direction.bars
    face, formula = Prose(f"Cara de lado ${side}$"), (direction.width - 2 * m.dc) / (bars - 1) - m.bar.db
    clear = s.step(f"clear_{side}", f"e_{side}", formula, SIZE, "Separación libre de las barras", basis=face)
    least = s.step(
        f"clear_{side}_min", "e_mín", maximum(Const(4, CM), 1.5 * m.bar.db), SIZE, "Separación libre mínima", _RECALLED
    )
    s.check(clear >= least, "Separación de las barras", _RECALLED, detailing=True, remark=face)
    formula, description = floor((bars - 2) / (direction.legs - 1)) + 1, "Espacios entre barras con apoyo lateral"
    spaces = s.step(f"spaces_{side}", f"m_{side}", formula, NUMBER, description, basis="con las ramas bien repartidas")
    s.check(spaces <= (1 if every_bar else 2), _HELD, _RECALLED, detailing=True, remark=face)
    if spaces > 1:
        s.check(clear <= Const(15, CM), "Distancia de las barras sin apoyo", _RECALLED, detailing=True, remark=face)
    formula = spaces * (clear + m.bar.db)
    return s.step(f"hx_{side}", f"h_x,{side}", formula, SIZE, "Separación entre barras con apoyo lateral")
