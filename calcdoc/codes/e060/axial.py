"""Axial load with bending, for tied columns and walls (9.3.2, 10.2, 10.3.6)."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.checks import AXIAL, BENDING
from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.interaction import Demand, interaction_plot
from calcdoc.codes.common.load_rows import LoadRow, row_name
from calcdoc.codes.common.section_proof import prove_rectangle
from calcdoc.mechanics.section import Materials, Section
from calcdoc.sheet import Const, Prose, Sheet, Var, Words, clamp, minimum
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER, SIZE

from . import E060
from .materials import beta1, reinforcement_modulus

COMPATIBILITY, REDUCTION = E060.text("10.2"), E060.text("9.3.2.2")
GOVERNING = Tag("governing")


@dataclass(frozen=True, slots=True)
class SectionMaterials:
    fc: Var
    fy: Var
    beta1: Var
    Es: Var

    @property
    def model(self) -> Materials:
        return Materials(0.85 * self.fc.value, self.beta1.value, self.fy.value, self.Es.value, deduct_displaced=True)


def section_materials(s: Sheet, fc: Var, fy: Var) -> SectionMaterials:
    return SectionMaterials(fc, fy, beta1(s, fc), reinforcement_modulus(s))


def axial_strength(s: Sheet, m: SectionMaterials, Ag: Var, Ast: Var, rows: Sequence[LoadRow]) -> tuple[Var, Var]:
    """Check the greatest compression and the greatest tension. Gives Po and φPn,max."""
    rule = E060.text("10.3.6")
    Po = s.step("Po", "P_o", 0.85 * m.fc * (Ag - Ast) + m.fy * Ast, FORCE, "Resistencia a compresión pura", rule)
    cap = s.step("phi_Pn_max", "φP_n,máx", Const(0.8) * 0.7 * Po, FORCE, "Compresión máxima de diseño", rule)
    least, most = min(rows, key=lambda row: row.Pu.value), max(rows, key=lambda row: row.Pu.value)
    if most.Pu >= 0:
        s.check(most.Pu <= cap, AXIAL, rule, remark=f"Combinación {row_name(most)}")
    if least.Pu < 0:
        Tu = s.step("Tu", "T_u", abs(least.Pu), FORCE, "Tracción neta máxima")
        phi_Tn = s.step("phi_Tn", "φT_n", 0.9 * m.fy * Ast, FORCE, "Tracción resistente", E060.text("9.3.2"))
        s.check(Tu <= phi_Tn, AXIAL, E060.text("9.3.2"), remark=f"Combinación {row_name(least)}")
    return Po, cap


def transition_load(s: Sheet, fc: Var, Ag: Var, balanced: float, tag: Tag, basis: Words = "") -> Var:
    """The load under which φ starts to rise."""
    basis = basis or "el concreto se agota cuando fluye el acero más alejado"
    Pb = s.solved(tag.name("Pb"), tag.symbol("P_b"), balanced, FORCE, "Carga balanceada", COMPATIBILITY, basis=basis)
    description = Prose("Carga por debajo de la cual crece $φ$")
    return s.step(
        tag.name("P_transition"), tag.symbol("P_t"), minimum(0.1 * fc * Ag, 0.7 * Pb), FORCE, description, REDUCTION
    )


def balanced_load(model: Section) -> float:
    m = model.materials
    depth = max(layer.depth for layer in model.layers)
    return model.nominal(depth * m.crushing_strain / (m.crushing_strain + m.fy / m.Es)).P


def reduction(s: Sheet, Pu: Var, Pt: Var, tag: Tag) -> Var:
    name, symbol, description = tag.name("phi"), tag.symbol("φ"), "Factor de reducción"
    if Pu <= 0:
        return s.step(name, symbol, 0.9, NUMBER, description, REDUCTION, when=Pu <= 0)
    if Pu >= Pt:
        return s.step(name, symbol, 0.7, NUMBER, description, REDUCTION, when=Pu >= Pt)
    return s.step(name, symbol, clamp(0.9 - 0.2 * Pu / Pt, 0.7, 0.9), NUMBER, description, REDUCTION, when=Pu < Pt)


def reduction_at(Pn: float, Pt: float) -> float:
    """The φ of `reduction`, from the nominal load."""
    return 0.9 if Pn <= 0 else 0.7 if 0.7 * Pn >= Pt else 0.9 / (1 + 0.2 * Pn / Pt)


def exhausted(s: Sheet) -> None:
    s.require(False, BENDING, "La carga axial no deja resistencia a flexión", COMPATIBILITY)


@dataclass(frozen=True, slots=True)
class Rectangle:
    """A symmetrical section that bends over `depth`."""

    materials: SectionMaterials
    model: Section
    width: Var
    depth: Var
    Pt: Var

    def design_moment(self, s: Sheet, Pu: Var, tag: Tag, symbol: str = "φM_n") -> tuple[Var, Var]:
        """φ, and φMn where φPn = Pu with its proof. φMn is zero beyond the diagram."""
        m, name, phi = self.materials, tag.name("phi_Mn"), reduction(s, Pu, self.Pt, tag)
        depth = self.model.neutral_axis(Pu.value / phi.value)
        if depth is None:
            return phi, s.step(name, symbol, 0, MOMENT, "Momento resistente", basis="la carga axial agota la sección")
        basis = Prose("por compatibilidad de deformaciones, hasta que $φP_n$ = $P_u$")
        c = s.solved(tag.name("c"), "c_d", depth, SIZE, "Eje neutro de diseño", COMPATIBILITY, basis=basis)
        Pn, Mn = prove_rectangle(s, self.model, c, self.width, self.depth, m.fc, m.beta1, m.fy, m.Es, tag)
        basis = Prose("comprobación: se recupera $P_u$")
        s.step(tag.name("phi_Pn"), "φP_n", phi * Pn, FORCE, "Carga axial resistente", basis=basis)
        return phi, s.step(name, symbol, phi * Mn, MOMENT, "Momento resistente", COMPATIBILITY)

    def draw(self, s: Sheet, caption: Words, cap: Var, demands: Sequence[Demand]) -> None:
        Pt = self.Pt.value
        s.figure(lambda: interaction_plot(caption, [self.model.diagram()], lambda P: reduction_at(P, Pt), cap, demands))
