from typing import Annotated

from calcdoc.sheet import (
    Bar,
    BarField,
    Choice,
    Const,
    Expr,
    Flag,
    NumberOf,
    Quantity,
    Sheet,
    Var,
    calculation,
    maximum,
    minimum,
    refuse,
    sqrt,
)
from calcdoc.sheet.kinds import CM, KGF_CM2, MM, MPA, NUMBER, SIZE

from . import E060
from .materials import ConcreteStrength, YieldStress

_ANCHORAGES = {
    "tension": "barra recta en tracción",
    "hook": "gancho estándar",
    "compression": "barra recta en compresión",
    "lap_a": "empalme en tracción, clase A",
    "lap_b": "empalme en tracción, clase B",
    "lap_compression": "empalme en compresión",
}
COMPRESSION = E060.text("12.3")
_LARGEST_SMALL_BAR, _LARGEST_LAPPED_BAR = Const(19.1, MM), Const(36, MM)


@calculation("e060.development_length", "Longitudes de desarrollo y de empalme")
def development_length(
    s: Sheet,
    *,
    bar: Annotated[Bar, BarField("Barra")],
    fc: ConcreteStrength,
    fy: YieldStress,
    top: Annotated[bool, Flag("Barra superior, con 30 cm o más de concreto fresco debajo")],
    cover: Annotated[Var, Quantity("r", SIZE, "Recubrimiento libre de la barra")],
    clear_spacing: Annotated[Var, Quantity("s_l", SIZE, "Separación libre entre barras")],
    stirrups: Annotated[bool, Flag("Con los estribos mínimos a lo largo del anclaje", default=False)],
    hook_covered: Annotated[bool, Flag("Gancho con 65 mm de recubrimiento lateral y 50 mm tras él", default=False)],
    anchorage: Annotated[str | None, Choice("Anclaje que se verifica", _ANCHORAGES)] = None,
    available: Annotated[Var | None, Quantity("ℓ_disp", SIZE, "Longitud disponible")] = None,
) -> None:
    """Lengths that develop fy in one uncoated bar in normal-weight concrete; checks one if `available` is given."""
    if bool(anchorage) != bool(available):
        refuse("available" if anchorage else "anchorage", "missing; anchorage and available go together")
    db, k = bar.db, strength_ratio(s, fc, fy)
    s.heading("Desarrollo")
    lengths = {"tension": _tension(s, k, db, top, cover, clear_spacing, stirrups)}
    formula = maximum((Const(0.7) * 0.24 if hook_covered else Const(0.24)) * k * db, 8 * db, Const(15, CM))
    lengths["hook"] = s.step("ldg", "ℓ_dg", formula, SIZE, "Desarrollo con gancho estándar", E060.text("12.5"))
    lengths["compression"] = compression_length(s, k, db, fy)

    s.heading("Empalmes por traslape")
    if db <= _LARGEST_LAPPED_BAR:
        lengths |= _laps(s, lengths["tension"], db, fc, fy)
    else:
        s.finding("Empalme por traslape", "No se permite", E060.text("12.14.2.1"), when=db > _LARGEST_LAPPED_BAR)
    if anchorage and available:
        s.heading("Longitud disponible")
        name, clause = "Longitud de anclaje o de empalme", E060.text("Cap. 12")
        if anchorage in lengths:
            s.check(available >= lengths[anchorage], name, clause, remark=_ANCHORAGES[anchorage])
        else:
            s.require(False, name, 'No se traslapan barras mayores de 1 3/8"', E060.text("12.14.2.1"))
    s.not_checked("Anclaje en nudos sismorresistentes y ubicación de los empalmes")
    s.not_checked("Anclaje de barras en paquete o con epóxico, o en concreto liviano")


def strength_ratio(s: Sheet, fc: Var, fy: Var) -> Var:
    formula = NumberOf(fy, MPA) / minimum(sqrt(NumberOf(fc, MPA)), 8.3)
    return s.step("strength_ratio", "k", formula, NUMBER, "Relación entre las resistencias", E060.text("12.1.2"))


def compression_length(s: Sheet, k: Var, db: Var, fy: Var) -> Var:
    formula = maximum(0.24 * k * db, 0.043 * NumberOf(fy, MPA) * db, Const(20, CM))
    return s.step("ldc", "ℓ_dc", formula, SIZE, "Desarrollo en compresión", COMPRESSION)


def _tension(s: Sheet, k: Var, db: Var, top: bool, cover: Var, clear: Var, stirrups: bool) -> Var:
    basis = "barra superior" if top else "otras barras"
    psi_t = s.step(
        "psi_t", "ψ_t", 1.3 if top else 1, NUMBER, "Factor de posición", E060.text("Tabla 12.2"), basis=basis
    )
    small = db <= _LARGEST_SMALL_BAR
    formula: Expr
    if cover >= db and clear >= (db if stirrups else 2 * db):
        formula, clause = k * psi_t / (2.6 if small else 2.1) * db, E060.text("Tabla 12.1")
        basis = "el recubrimiento y la separación permiten la expresión simplificada"
    else:
        clause, basis = E060.text("12.2"), "ecuación general, sin contar el refuerzo transversal"
        cb = s.step("cb", "c_b", minimum(cover, clear / 2) + db / 2, SIZE, "Recubrimiento o semiseparación al eje")
        formula = (0.8 * k if small else k) * psi_t / (1.1 * minimum(cb / db, 2.5)) * db
    formula = maximum(formula, Const(30, CM))
    return s.step("ld", "ℓ_d", formula, SIZE, "Desarrollo en tracción", clause, when=small, basis=basis)


def _laps(s: Sheet, ld: Var, db: Var, fc: Var, fy: Var) -> dict[str, Var]:
    clause, basis = E060.text("12.15"), "con el doble del acero requerido y a lo más la mitad empalmada"
    lap_a = s.step("lap_a", "ℓ_e,A", ld, SIZE, "Empalme en tracción, clase A", clause, basis=basis)
    lap_b = s.step("lap_b", "ℓ_e,B", 1.3 * ld, SIZE, "Empalme en tracción, clase B", clause, basis="en los demás casos")
    ordinary, weak = fy <= Const(420, MPA), fc < Const(210, KGF_CM2)
    formula = maximum((0.071 * NumberOf(fy, MPA) if ordinary else 0.13 * NumberOf(fy, MPA) - 24) * db, Const(30, CM))
    formula, clause = 1.3 * formula if weak else formula, E060.text("12.16.1")
    lap = s.step("lap_compression", "ℓ_e,c", formula, SIZE, "Empalme en compresión", clause, when=(ordinary, weak))
    return {"lap_a": lap_a, "lap_b": lap_b, "lap_compression": lap}
