"""The internal forces that prove a state found by strain compatibility. Compression is positive."""

import math

from calcdoc.mechanics.biaxial import State
from calcdoc.mechanics.section import Section
from calcdoc.sheet import Clause, Prose, Sheet, Var, clamp, column, minimum, row_numbers, total
from calcdoc.sheet.kinds import ANGLE, AREA, FORCE, LENGTH, MOMENT, SECTION_AREA, SIZE, STRESS

from .flexure import Tag

_NET = "descontado el concreto que desplaza"


def prove_rectangle(
    s: Sheet, model: Section, c: Var, width: Var, depth: Var, fc: Var, beta1: Var, fy: Var, Es: Var, tag: Tag
) -> tuple[Var, Var]:
    """Record the forces in a rectangle at the neutral-axis depth c. Gives Pn and Mn, about mid-depth."""
    a = s.step(tag.name("a"), "a", minimum(beta1 * c, depth), SIZE, "Profundidad del bloque de compresión")
    Cc = s.step(tag.name("Cc"), "C_c", 0.85 * fc * a * width, FORCE, "Compresión en el concreto")
    d = [Var("d", layer.depth, SIZE, index=n) for n, layer in enumerate(model.layers, 1)]
    As = [Var("A_s", layer.area, SECTION_AREA, index=n) for n, layer in enumerate(model.layers, 1)]
    stresses = [clamp(0.003 * Es * (c - d_i) / c, -fy, fy) for d_i in d]
    basis = Prose("$d$ se mide desde el borde comprimido; la compresión es positiva")
    fs = s.series(tag.name("fs"), "f_s", stresses, STRESS, "Esfuerzo en la capa de barras", basis=basis)
    forces = [
        A * (f - 0.85 * fc) if model.displaces(c.value, d_i.value) else A * f
        for A, f, d_i in zip(As, fs, d, strict=True)
    ]
    basis_F = "dentro del bloque se descuenta el concreto desplazado" if model.materials.deduct_displaced else ""
    F = s.series(tag.name("Fs"), "F_s", forces, FORCE, "Fuerza en la capa de barras", basis=basis_F)
    s.table(
        Prose(f"Fuerzas en las capas de barras, a lo largo de ${depth.symbol}$"),
        row_numbers(len(d), "Capa"),
        *map(column, (d, As, fs, F)),
    )
    P = Cc + total(F)
    M = Cc * (depth - a) / 2 + total([F_i * (depth / 2 - d_i) for F_i, d_i in zip(F, d, strict=True)])
    if model.smeared:
        web, how = model.smeared_resultant(c.value), "integral de sus esfuerzos a lo largo del muro"
        P += s.solved(tag.name("F_web"), "F_w", web.P, FORCE, "Fuerza en el acero distribuido", basis=how)
        M += s.solved(tag.name("M_web"), "M_w", web.M, MOMENT, "Momento del acero distribuido")
    Pn = s.step(tag.name("Pn"), tag.symbol("P_n"), P, FORCE, "Carga axial nominal", basis="equilibrio de fuerzas")
    return Pn, s.step(
        tag.name("Mn"), tag.symbol("M_n"), M, MOMENT, "Momento nominal", basis="respecto del centro de la sección"
    )


def prove_inclined(s: Sheet, state: State, fc: Var, clause: Clause, tag: Tag) -> tuple[Var, Var, Var]:
    """Record the forces under an inclined neutral axis. Gives Pn, Mnx and Mny, about the centroid."""
    basis = Prose("ángulo desde +X; se itera hasta que el momento resistente sea paralelo al actuante")
    s.solved(tag.name("theta"), "θ", state.angle, ANGLE, "Normal al eje neutro, hacia la compresión", basis=basis)
    basis = Prose("por compatibilidad de deformaciones, hasta que $φP_n$ = $P_u$")
    s.solved(tag.name("c"), "c_d", state.c, SIZE, "Eje neutro de diseño", clause, basis=basis)
    Ac = s.solved(tag.name("A_block"), "A_c", state.block_area, AREA, "Área del bloque de compresión")
    where = "Centroide del bloque, desde el de la sección"
    x = s.solved(tag.name("x_block"), "x_c", round(state.block_x, 9), LENGTH, where)
    y = s.solved(tag.name("y_block"), "y_c", round(state.block_y, 9), LENGTH, "")
    Cc = s.step(tag.name("Cc"), "C_c", 0.85 * fc * Ac, FORCE, "Compresión en el concreto", clause)
    Fs = s.solved(tag.name("Fs"), "F_s", _settled(state.steel_P, Cc.value), FORCE, "Resultante del acero", basis=_NET)
    Msx = s.solved(tag.name("Msx"), "M_sx", _settled(state.steel_Mx, (Cc * y).value), MOMENT, "Momentos del acero")
    Msy = s.solved(tag.name("Msy"), "M_sy", _settled(state.steel_My, (Cc * x).value), MOMENT, "")
    return (
        s.step(tag.name("Pn"), "P_n", Cc + Fs, FORCE, "Carga axial nominal", basis="equilibrio de fuerzas"),
        s.step(tag.name("Mnx"), "M_nx", Cc * y + Msx, MOMENT, "Momentos nominales"),
        s.step(tag.name("Mny"), "M_ny", Cc * x + Msy, MOMENT, ""),
    )


def _settled(steel: float, concrete: float) -> float:
    """The steel's part of a resultant. Where the two cancel, the solver's residue is dropped."""
    return 0.0 - concrete if math.isclose(steel, -concrete, rel_tol=1e-7, abs_tol=0.1) else steel
