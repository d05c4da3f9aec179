"""A column's moment strength along the direction of its demand."""

from calcdoc.codes.common.biaxial_column import directed_diagram, no_moment_left, prove_state, tensile_strain
from calcdoc.codes.common.checks import BENDING
from calcdoc.codes.common.flexure import UNTAGGED
from calcdoc.mechanics.biaxial import BiaxialSection, State
from calcdoc.sheet import Prose, Sheet, Var, sqrt
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from .concrete import RECALLED, SOURCE

_DUCTILE = 0.75


def check_bending(
    s: Sheet, section: BiaxialSection, fc: Var, fy: Var, Es: Var, Fc: Var, Pu: Var, M2: Var, M3: Var, TR: Var, PR0: Var
) -> None:
    Mu = s.step("Mu", "M_u", sqrt(M2**2 + M3**2), MOMENT, "Momento resultante")
    eps_y = s.step("eps_y", "ε_y", fy / Es, NUMBER, "Deformación de fluencia")
    aim, passed = (M3.value, M2.value), False
    state = section.toward(Pu.value / _DUCTILE, *aim) if Pu > -TR and Pu < PR0 else None
    if state:
        description, basis = "Deformación del acero más alejado, en un primer tanteo", Prose("con $F_R$ = $0.75$")
        strain = s.solved("eps_t_trial", "ε_t0", tensile_strain(section, state), NUMBER, description, basis=basis)
        yields = strain >= eps_y
        clause, basis_FR = (SOURCE, "falla en tensión") if yields else (RECALLED, "falla en compresión")
        FR = s.step(
            "FR",
            "F_R",
            _DUCTILE if yields else Fc,
            NUMBER,
            "Factor de resistencia",
            clause,
            when=yields,
            basis=basis_FR,
        )
        if FR.value != _DUCTILE:
            state = section.toward(Pu.value / FR.value, *aim)
    if state:
        Pn, Mnx, Mny, _ = prove_state(s, section, state, fc, SOURCE, UNTAGGED, "F_R")
        s.step("PR", "P_R", FR * Pn, FORCE, "Carga axial en ese estado", basis=Prose("reproduce $P_u$"))
        MR = s.step("MR", "M_R", FR * sqrt(Mnx**2 + Mny**2), MOMENT, "Momento resistente", SOURCE)
        s.step("ratio", "r", Mu / MR, NUMBER, "Momento de diseño entre el resistente")
        passed = s.check(Mu <= MR, BENDING, SOURCE)
    else:
        no_moment_left(s, SOURCE)

    def reduction(one: State) -> float:
        return _DUCTILE if tensile_strain(section, one) >= eps_y.value else Fc.value

    s.figure(lambda: directed_diagram(section, aim, reduction, (-TR.value, PR0.value), (Mu.value, Pu.value, passed)))
