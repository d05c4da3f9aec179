"""A column under axial load and both moments (10.18)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.checks import BENDING
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.interaction import Demand
from calcdoc.codes.common.load_rows import row_column, work_rows
from calcdoc.codes.common.section_proof import prove_rectangle
from calcdoc.sheet import Prose, Sheet, Var, column, minimum
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE

from . import E060
from .axial import COMPATIBILITY, exhausted
from .column_data import Combination, Plane

_RULE = E060.text("10.18")


@dataclass(frozen=True, slots=True)
class _Strength:
    phi_Mn: list[Var]  # one a plane
    phi_Pn: Var
    reciprocal: bool


def check_bending(
    s: Sheet, planes: Sequence[Plane], moments: Sequence[Sequence[Var]], rows: Sequence[Combination], Po: Var, cap: Var
) -> None:
    """`moments` holds, for each plane, the design moment of each row."""
    low = s.step("P_reciprocal", "P_r", 0.07 * Po, FORCE, "Carga desde la que vale la fórmula de Bresler", _RULE)

    def work(sheet: Sheet, n: int) -> _Strength:
        Pu, Mu = rows[n].Pu, [of_plane[n] for of_plane in moments]
        reciprocal = bool(Pu >= low)
        method = "Fórmula de Bresler" if reciprocal else "Suma de las relaciones de momento"
        sheet.finding("Método para la flexión biaxial", method, _RULE, when=Pu >= low)
        # Both are tabulated; only the one that decides is printed.
        for_moments, for_load = (Sheet(), sheet) if reciprocal else (sheet, Sheet())
        phi_Mn = [
            plane.section.design_moment(for_moments, Pu, Tag(f"governing{plane.axis}"), f"φM_n{plane.axis}")[1]
            for plane in planes
        ]
        phi_Pn = _reciprocal(for_load, planes, Pu, Mu, Po, cap)
        if reciprocal:
            sheet.check(Pu <= phi_Pn, BENDING, _RULE)
        elif all(strength > 0 for strength in phi_Mn):
            formula = Mu[0] / phi_Mn[0] + Mu[1] / phi_Mn[1]
            sheet.check(sheet.step("moment_sum", "η", formula, NUMBER, "Interacción", _RULE) <= 1, BENDING, _RULE)
        else:
            exhausted(sheet)
        return _Strength(phi_Mn, phi_Pn, reciprocal)

    found = work_rows(s, rows, work)
    strengths = [
        s.output(f"phi_Mn{plane.axis}", tuple(result.phi_Mn[p] for result in found.results))
        for p, plane in enumerate(planes)
    ]
    s.output("phi_Pn_biaxial", tuple(result.phi_Pn for result in found.results))
    s.table(
        "Flexocompresión biaxial en cada combinación",
        row_column(rows),
        *map(column, ([row.Pu for row in rows], *moments, *strengths)),
        column([result.phi_Pn if result.reciprocal else None for result in found.results], Prose("$φP_n$")),
        *found.columns(),
        note=Prose("La relación es $P_u$/$φP_n$ o, si $P_u$ < $P_r$, la suma de $M_u$/$φM_n$ en los dos ejes."),
        marked=found.governing,
    )
    for plane, Mu in zip(planes, moments, strict=True):
        demands = [
            Demand(f"Comb. {n + 1}" if n == found.governing else "", row.Pu, Mu[n], found.passed(n))
            for n, row in enumerate(rows)
        ]
        caption = f"Diagrama de interacción alrededor del eje {plane.axis}; cada punto lleva su resultado biaxial"
        plane.section.draw(s, caption, cap, demands)


def _reciprocal(s: Sheet, planes: Sequence[Plane], Pu: Var, Mu: Sequence[Var], Po: Var, cap: Var) -> Var:
    Pn = [_eccentric(s, plane, Pu, moment, Po) for plane, moment in zip(planes, Mu, strict=True) if Pu > 0]
    if not Pn or any(load <= 0 for load in Pn):
        return Var("φP_n", 0.0, FORCE)  # the limit as the eccentricity grows without bound; it decides nothing
    formula = minimum(0.7 / (1 / Pn[0] + 1 / Pn[1] - 1 / Po), cap)
    return s.step("phi_Pn_governing", "φP_n", formula, FORCE, "Carga resistente en flexión biaxial", _RULE)


def _eccentric(s: Sheet, plane: Plane, Pu: Var, Mu: Var, Po: Var) -> Var:
    """The nominal load at one moment's eccentricity."""
    n, section, tag = plane.axis, plane.section, Tag(f"governing{plane.axis}", str(plane.axis))
    e = s.step(tag.name("e"), f"e_{n}", Mu / Pu, SIZE, f"Excentricidad del momento {n}")
    depth, m = section.model.at_eccentricity(e.value), section.materials
    if depth is None:
        return s.step(tag.name("Pn"), tag.symbol("P_n"), Po, FORCE, "Carga axial nominal", basis="sin excentricidad")
    basis = Prose("por compatibilidad de deformaciones, hasta que $M_n$/$P_n$ = $e$")
    c = s.solved(tag.name("c"), "c", depth, SIZE, "Profundidad del eje neutro", COMPATIBILITY, basis=basis)
    Pn, Mn = prove_rectangle(s, section.model, c, section.width, section.depth, m.fc, m.beta1, m.fy, m.Es, tag)
    if Pn > 0:
        s.step(tag.name("e_found"), "e_n", Mn / Pn, SIZE, "Excentricidad resistente", basis="comprobación")
    return Pn
