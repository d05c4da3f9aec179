"""Slenderness of a column, and its magnified moments in braced (10.12) and sway (10.13) storeys."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.load_rows import row_column, row_name
from calcdoc.sheet import PI, Const, Prose, Sheet, Var, column, maximum, minimum, refuse, root, sqrt
from calcdoc.sheet.kinds import FORCE, MM, MOMENT, NUMBER, kind

from . import E060
from .column_data import Combination, Plane
from .stability import BRACED, MOST_MAGNIFIED

SLENDERNESS = "Esbeltez de la columna"
_RIGIDITY = kind("a flexural rigidity", "tf*m2", "kN*m2")
_BRACED, _SWAY = E060.text("10.12.3"), E060.text("10.13.4.2")


@dataclass(frozen=True, slots=True)
class Length:
    Ln: Var
    M1_M2: Var
    beta_d: Var | None


def design_moments(s: Sheet, planes: Sequence[Plane], length: Length, rows: Sequence[Combination]) -> list[list[Var]]:
    """For each plane, each row's moment. Where none can be magnified, a check has failed and they are left as given."""
    formula, limit = minimum(40, 34 - 12 * length.M1_M2), None
    if not all(map(_sways, planes)):
        description = "Esbeltez despreciable en un entrepiso arriostrado"
        limit = s.step("slenderness_limit", "λ_lím", formula, NUMBER, description, E060.text("10.12.2"))
    if unknown := [f"$Q_M{plane.axis}$" for plane in planes if plane.Q is None]:
        detail = Prose(f"sin {' ni '.join(unknown)}, el entrepiso se supone arriostrado")
        s.lacks("Desplazamiento lateral del entrepiso", detail)
    result = []
    for plane in planes:
        n, moments = plane.axis, [plane.moment(row) for row in rows]
        if _sways(plane) and not plane.k:
            refuse(f"k{n}", f"missing; a storey with Q{n} above {BRACED} sways, and needs the effective-length factor")
        k = plane.k if _sways(plane) else None
        formula = (k * length.Ln if k else length.Ln) / (0.3 * plane.section.depth)
        basis = f"flexión alrededor del eje {n}, {'con' if k else 'sin'} desplazamiento lateral"
        when = plane.Q > BRACED if plane.Q else None
        ratio = s.step(
            f"slenderness{n}", f"λ_{n}", formula, NUMBER, "Esbeltez", E060.text("10.11.2"), when=when, basis=basis
        )
        if ratio > 100:
            refuse(length.Ln, f"the slenderness about axis {n} is over 100, which needs a second-order analysis")
        if k:
            moments = _in_sway(s, plane, length, ratio, rows, moments)
        elif limit and (ratio <= limit or not length.beta_d):
            remark = "" if ratio <= limit else Prose("Para magnificar los momentos hace falta $β_d$")
            s.check(ratio <= limit, SLENDERNESS, E060.text("10.12.2"), detailing=True, remark=remark)
        elif limit:
            s.finding(SLENDERNESS, "Se magnifican los momentos", E060.text("10.12.2"), when=ratio > limit)
            moments = _along_the_length(s, plane, length, rows, moments)
        result.append(list(s.output(f"Mu{n}_design", tuple(moments))))
    return result


def _sways(plane: Plane) -> bool:
    return bool(plane.Q and plane.Q > BRACED)


def _in_sway(
    s: Sheet, plane: Plane, length: Length, ratio: Var, rows: Sequence[Combination], moments: list[Var]
) -> list[Var]:
    n, Q, section = plane.axis, plane.Q, plane.section
    assert Q
    if Q >= 1:
        s.require(False, SLENDERNESS, Prose("El entrepiso es inestable: $Q$ = {Q}", Q=Q), _SWAY)
        return moments
    conclusion = "Se desprecia" if ratio < 22 else "Se magnifican los momentos"
    s.finding(SLENDERNESS, conclusion, E060.text("10.13.2"), when=ratio < 22)
    if ratio < 22:
        return moments
    delta = s.step(f"delta_s{n}", f"δ_s{n}", 1 / (1 - Q), NUMBER, "Magnificador por desplazamiento lateral", _SWAY)
    remark = "" if delta <= MOST_MAGNIFIED else "Se requiere un análisis de segundo orden"
    s.check(delta <= MOST_MAGNIFIED, "Magnificador por desplazamiento lateral", _SWAY, remark=remark)
    parts = [plane.sway_moment(row) for row in rows]
    formulas = [M + (delta - 1) * part if part else delta * M for M, part in zip(moments, parts, strict=True)]
    basis = "" if all(parts) else "si no se separa la parte lateral, se magnifica todo el momento"
    description = "Momento magnificado en el extremo"
    moments = s.series(f"Mu{n}_end", f"M_e{n}", formulas, MOMENT, description, E060.text("10.13"), basis=basis)
    s.not_checked(f"Estabilidad del entrepiso bajo cargas de gravedad, en el plano del momento {n}")
    s.not_checked(f"Momentos magnificados en las vigas que restringen el momento {n}")

    most = max((row.Pu for row in rows), key=lambda Pu: Pu.value)
    if most <= 0:
        return moments
    rule = E060.text("10.13.5")
    own = s.step(f"slenderness{n}_own", f"λ_o{n}", length.Ln / (0.3 * section.depth), NUMBER, "Esbeltez entre extremos")
    formula = 35 / sqrt(most / (section.materials.fc * section.width * section.depth))
    description = "Esbeltez hasta la que el momento máximo está en un extremo"
    limit = s.step(f"slenderness{n}_own_limit", "λ_o,lím", formula, NUMBER, description, rule)
    if own <= limit or not length.beta_d:
        remark_own = "" if own <= limit else Prose("Para magnificar los momentos hace falta $β_d$")
        s.check(own <= limit, SLENDERNESS, rule, detailing=True, remark=remark_own)
        return moments
    s.finding(SLENDERNESS, "Se magnifican también entre los extremos", rule, when=own > limit)
    return _along_the_length(s, plane, length, rows, moments)


def _along_the_length(
    s: Sheet, plane: Plane, length: Length, rows: Sequence[Combination], moments: list[Var]
) -> list[Var]:
    n, section = plane.axis, plane.section
    assert length.beta_d
    rigidity = (
        0.4 * (15000 * root(section.materials.fc)) * (section.width * section.depth**3 / 12) / (1 + length.beta_d)
    )
    basis = Prose("$0.4$ $E_c$ $I_g$ / (1 + $β_d$)")
    EI = s.step(f"EI{n}", f"EI_{n}", rigidity, _RIGIDITY, "Rigidez a flexión", _BRACED, basis=basis)
    Pc = s.step(
        f"Pc{n}", f"P_c{n}", PI**2 * EI / length.Ln**2, FORCE, "Carga crítica", _BRACED, basis=Prose("con $k$ = 1")
    )
    limit = s.step(f"P_buckling{n}", f"P_p{n}", 0.75 * Pc, FORCE, "Carga de pandeo de diseño", _BRACED)
    most = max(rows, key=lambda row: row.Pu.value)
    if most.Pu >= limit:
        remark = Prose("La combinación {row} alcanza la carga de pandeo, {P}", row=row_name(most), P=limit)
        s.require(False, SLENDERNESS, remark, _BRACED)
        return moments
    Cm = s.step(f"Cm{n}", "C_m", maximum(0.6 + 0.4 * length.M1_M2, 0.4), NUMBER, "Factor de momento uniforme", _BRACED)
    formulas = [row.Pu * (Const(15, MM) + 0.03 * section.depth) if row.Pu > 0 else Const(0) for row in rows]
    least = s.series(f"M{n}_min", f"M_mín{n}", formulas, MOMENT, "Momento mínimo", _BRACED)
    small = [M < M_min for M, M_min in zip(moments, least, strict=True)]
    formulas = [maximum((1 if low else Cm) / (1 - row.Pu / limit), 1) for row, low in zip(rows, small, strict=True)]
    delta = s.series(f"delta_ns{n}", f"δ_ns{n}", formulas, NUMBER, "Magnificador por curvatura", _BRACED, when=small)
    formulas = [factor * maximum(M, M_min) for factor, M, M_min in zip(delta, moments, least, strict=True)]
    magnified = s.series(f"Mc{n}", f"M_c{n}", formulas, MOMENT, "Momento magnificado", _BRACED)
    lists = [row.Pu for row in rows], moments, least, delta, magnified
    s.table(f"Momentos magnificados alrededor del eje {n}", row_column(rows), *map(column, lists))
    return magnified
