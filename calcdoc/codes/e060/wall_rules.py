"""What rectangular and flanged walls share: inputs, slenderness, capacity shear by rows, and boundary elements."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Annotated, TypeVar

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.common.load_rows import LoadRow, row_column, row_name, work_rows
from calcdoc.sheet import Choice, Const, Flag, Prose, Quantity, Sheet, Var, column, maximum, refuse
from calcdoc.sheet.kinds import CM, FORCE, KGF_CM2, LENGTH, MOMENT, NUMBER, SIZE

from . import E060
from .axial import COMPATIBILITY
from .wall_cracking import CRACKING, RULE
from .wall_web import CAPACITY, amplification

BOUNDARY = "Elementos de borde"
END_STEEL = "Cuantía de los extremos sin confinar"
LIMITED_DUCTILITY = "limited_ductility_walls"

_SYSTEMS = {
    LIMITED_DUCTILITY: "muros de ductilidad limitada",
    "concrete_walls": "muros estructurales",
    "concrete_dual": "dual",
    "concrete_frame": "pórticos",
    "masonry": "albañilería",
}
System = Annotated[str, Choice("Sistema estructural", _SYSTEMS)]
ClearHeight = Annotated[Var, Quantity("h", LENGTH, "Altura libre del entrepiso")]
LengthFactor = Annotated[Var, Quantity("k", NUMBER, "Factor de longitud efectiva", at_least=0.8, at_most=2)]
Waiver = Annotated[bool, Flag("Se exime del agrietamiento si el momento no lo alcanza", default=False)]


@dataclass(frozen=True, kw_only=True, eq=False)
class WallRow(LoadRow):
    seismic: Annotated[bool, Flag("Incluye sismo", default=True)]
    yields: Annotated[bool | None, Flag("Es la sección del entrepiso que fluye primero")] = None

    @property
    def amplified(self) -> bool:
        return self.seismic and self.yields is not False


R = TypeVar("R", bound=WallRow)


def refuse_misfits(system: str, fc: Var, h: Var, H: Var) -> None:
    least = 175 if system == LIMITED_DUCTILITY else 210
    if fc < Const(least, KGF_CM2):
        refuse(fc, f"the walls of this system need at least {least} kgf/cm²")
    if h > H:
        refuse(h, "it cannot exceed the total height H")


def slenderness(s: Sheet, system: str, t: Var, h: Var, k: Var, fc: Var, Ag: Var, rows: Sequence[WallRow]) -> None:
    rule = E060.text("21.9.3.2")
    least = maximum(h / 25, Const(10 if system == LIMITED_DUCTILITY else 15, CM))
    s.check(
        t >= s.step("t_min", "t_mín", least, SIZE, "Espesor mínimo", rule), "Espesor del muro", rule, detailing=True
    )
    rule, most = E060.text("14.5.2"), max(rows, key=lambda row: row.Pu.value)
    formula = Const(0.55) * 0.7 * fc * Ag * (1 - (k * h / (32 * t)) ** 2)
    basis = "vale para cargas dentro del tercio central del espesor"
    strength = s.step("phi_Pn_slender", "φP_n,e", formula, FORCE, "Compresión con esbeltez", rule, basis=basis)
    if most.Pu >= 0:
        s.check(most.Pu <= strength, "Compresión con esbeltez", rule, remark=f"Combinación {row_name(most)}")


def check_cracking(s: Sheet, phi_Mn: Var, Mcr: Var, Mu: Var, waiver: bool, place: str = "") -> None:
    if waiver and Mu <= Mcr:
        s.finding(CRACKING, "Se omite: el momento no agrieta la sección", RULE, when=Mu <= Mcr)
    else:
        s.check(phi_Mn >= Mcr, CRACKING, RULE, remark=place)


def design_shear(
    s: Sheet, rows: Sequence[R], actions: Callable[[R], tuple[Var, Var]], Mn: Sequence[Var], limit: Var, tag: Tag
) -> Var:
    """The largest shear, each seismic one amplified by its own Mn/Mu up to `limit`. `actions` gives Vu and Mu."""
    spared = any(row.seismic and not row.amplified for row in rows)
    if spared and not any(row.amplified for row in rows):
        refuse("combinations", "every seismic row has yields: false; give those of the section that does yield")
    note = "Solo se amplifica en la sección más flexionada, que fluye primero y limita el cortante del entrepiso."

    def work(sheet: Sheet, n: int) -> tuple[Var | None, Var]:
        V, M = actions(rows[n])
        size, name = abs(V) if V < 0 else V, tag.name("Vu")
        if not rows[n].amplified:
            why = "se amplifica en la sección que fluye primero" if rows[n].seismic else "sin sismo no se amplifica"
            return None, sheet.step(name, "V_u", size, FORCE, "Cortante de diseño", basis=why)
        basis = Prose("por compatibilidad de deformaciones, con $P_n$ = $P_u$")
        nominal = sheet.solved(
            tag.name("Mn_shear"), "M_n", Mn[n].value, MOMENT, "Momento nominal", COMPATIBILITY, basis=basis
        )
        factor = amplification(sheet, tag.name("factor"), nominal, M, limit)
        return factor, sheet.step(name, "V_u", factor * size, FORCE, "Cortante de diseño por capacidad", CAPACITY)

    found = work_rows(s, rows, work, key=lambda result: result[1].value)
    s.table(
        "Cortante de diseño de cada combinación" + (f", en la dirección {tag.suffix.upper()}" if tag.suffix else ""),
        row_column(rows),
        column([actions(row)[0] for row in rows], "Análisis"),
        column([actions(row)[1] for row in rows]),
        column([moment if row.amplified else None for moment, row in zip(Mn, rows, strict=True)]),
        column([factor for factor, _ in found.results], Prose("$Ω$")),
        column([shear for _, shear in found.results], "Diseño"),
        note=note if spared else "",
        marked=found.governing,
    )
    return found.results[found.governing][1]


def boundary_limit(s: Sheet, L: Var, H: Var, delta_u: Var, tag: Tag) -> Var:
    formula, description = L / (600 * maximum(delta_u / H, 0.005)), "Eje neutro que exige confinamiento"
    return s.step(tag.name("c_limit"), "c_lím", formula, SIZE, description, E060.text("21.9.7.4"), basis=tag.place)


def needs_boundary(s: Sheet, depth: float, c_limit: Var, L: Var, tag: Tag) -> Var | None:
    """Record c and the conclusion. Gives the length to confine, if any."""
    text = "la mayor de las combinaciones con sismo, con $P_n$ = $P_u$"
    basis = Prose(f"{{edge}} comprimido; {text}", edge=tag.place) if tag.place else Prose(text)
    c = s.solved(tag.name("c"), "c", depth, SIZE, "Profundidad del eje neutro", COMPATIBILITY, basis=basis)
    conclusion = "Se requiere confinar" if c >= c_limit else "No se requiere confinar"
    s.finding(tag.place or "Extremos del muro", conclusion, E060.text("21.9.7.4"), when=c >= c_limit)
    if c < c_limit:
        return None
    formula = maximum(c - 0.1 * L, c / 2)
    return s.step(tag.name("l_boundary"), "ℓ_be", formula, SIZE, "Longitud que debe confinarse", E060.text("21.9.7.6"))


def boundary_thickness(s: Sheet, t: Var, tag: Tag) -> None:
    s.check(
        t >= Const(15, CM), "Espesor del elemento de borde", E060.text("21.9.7.2"), detailing=True, remark=tag.place
    )


def boundary_height(s: Sheet, L: Var, actions: Sequence[tuple[Var, Var]], tag: Tag) -> None:
    """`actions` holds Vu and Mu of the seismic rows."""
    spans = [(abs(M) if M < 0 else M) / (4 * (abs(V) if V < 0 else V)) for V, M in actions if V.value]
    formula = maximum(L, max(spans, key=lambda span: span.value)) if spans else L
    s.step(tag.name("h_boundary"), "h_be", formula, LENGTH, "Altura que debe confinarse", E060.text("21.9.7.6"))


def state_boundary_ties(s: Sheet) -> None:
    s.note(
        "Los estribos de los elementos de borde van a no más de diez diámetros de la barra vertical, de la menor "
        "dimensión del elemento ni de 25 cm."
    )
    s.not_checked("Estribos colocados en los elementos de borde", "se indica lo que deben cumplir")


def lacks_earthquake(s: Sheet) -> None:
    s.lacks("Agrietamiento, cortante por capacidad y elementos de borde", "ninguna combinación incluye sismo")


def list_what_is_not_covered(s: Sheet, system: str) -> None:
    if system != LIMITED_DUCTILITY:
        s.not_checked("Estribos en extremos sin confinar", "se exigen cuando la cuantía del extremo es alta")
    s.not_checked("Estribos del acero vertical del alma", "se exigen si su cuantía supera el 1 %")
    detail = Prose("se confinan donde el esfuerzo elástico supere $0.2$ $f'_c$")
    s.not_checked("Muros con aberturas o que no llegan al último piso", detail)
    s.not_checked("Pandeo de los bordes y vigas apoyadas transversalmente en el muro")
    s.not_checked("Deformación mínima del acero", Prose("$0.004$ cuando $P_u$ es menor que $0.1$ $f'_c$ $A_g$"))
    s.not_checked("Anclajes, empalmes y recubrimiento en los extremos")
    if system == LIMITED_DUCTILITY:
        s.not_checked(
            "Tipo de acero en muros de ductilidad limitada",
            "la malla electrosoldada se calcula con no más de 4200 kgf/cm² y, con más de tres pisos, no se admite en "
            "el tercio inferior; las barras de los extremos deben ser dúctiles",
        )
        s.not_checked("Piso de transferencia", Prose("exige $f'_c$ de 280 kgf/cm² o más, y dividir $R$ entre $1.5$"))
