"""The building's category, and what follows from it: U, the live load that counts as weight, the site's period."""

from typing import Annotated

from calcdoc.sheet import Choice, Clause, Column, Const, Prose, Quantity, Sheet, Var, refuse
from calcdoc.sheet.kinds import NUMBER, PERIOD

from . import E030, cite
from .site import Site, figures

# category -> (U without isolation, what it holds)
CATEGORIES = {
    "A1": (1.5, "Esenciales: salud de segundo y tercer nivel"),
    "A2": (1.5, "Esenciales: las demás"),
    "B": (1.3, "Importantes"),
    "C": (1.0, "Comunes"),
}
SITE_PERIOD = "Período predominante del suelo"

STORED_SHARE = Const(0.8)  # of what is stored, in the seismic weight

Category = Annotated[str, Choice("Categoría de la edificación", {name: name for name in CATEGORIES})]
UseFactor = Annotated[Var, Quantity("U", NUMBER, "Factor de uso", at_most=3)]
SitePeriod = Annotated[Var, Quantity("T_s", PERIOD, "Período predominante del suelo, medido")]


def tabulated_use(s: Sheet, zone: int, category: str, clause: Clause) -> Var:
    _refuse_fixed_base(zone, category)
    return s.step("U", "U", CATEGORIES[category][0], NUMBER, "Factor de uso", clause, basis=f"categoría {category}")


def use_factor(
    s: Sheet, edition: int, zone: int, category: str | None, U: Var | None = None, *, table: bool = True
) -> Var:
    """The category's U or the engineer's, which may not be less."""
    clause = cite(edition, "Tabla 5", "Tabla 7")
    if U:
        if category:
            _refuse_fixed_base(zone, category)
            if U < CATEGORIES[category][0]:
                refuse(U, f"category {category} takes at least {CATEGORIES[category][0]}")
        elif U < 1:
            s.warn(Prose("$U$ = {U} es menor que el de toda categoría: solo cabe en una obra provisional.", U=U))
        return s.output("U", U)
    if not category:
        refuse("category", "missing; give it, or U")
    if table:
        s.table(
            f"Categoría y factor de uso ({clause.code.name}, {clause.number})",
            Column("Categoría", list(CATEGORIES)),
            Column("Edificaciones", [uses for _, uses in CATEGORIES.values()]),
            Column(Prose("$U$"), [figures(factor, 1) for factor, _ in CATEGORIES.values()]),
            note="En las zonas 3 y 4, la categoría A1 lleva aislamiento sísmico.",
            marked=list(CATEGORIES).index(category),
        )
    return tabulated_use(s, zone, category, clause)


def _refuse_fixed_base(zone: int, category: str) -> None:
    if category == "A1" and zone >= 3:
        refuse("category", f"found A1; in zone {zone} such a building must be isolated, and is designed by E.031")


def live_shares(category: str, n_storeys: int) -> list[Const]:
    """The part of each level's live load that counts as seismic weight. The top level is the roof."""
    return [*[Const(0.25 if category == "C" else 0.5)] * (n_storeys - 1), Const(0.25)]


def live_share_basis(category: str, stored: bool = False) -> str:
    share = "25 % de la carga viva" if category == "C" else "50 % de la carga viva, y 25 % en la azotea"
    return f"categoría {category}: {share}" + ("; 80 % de lo almacenado" if stored else "")


def check_site_period(
    s: Sheet, edition: int, zone: int, category: str | None, U: Var, site: Site, Ts: Var | None
) -> None:
    """2026 has the profile confirmed by a measured period, for categories A and B in zone 4."""
    if edition == 2018:
        if Ts:
            refuse(Ts, "only E.030-2026 limits the site's period")
    elif Ts:
        clause = E030[2026].text("14.8")
        limit = s.step("Ts_max", "T_s,máx", 0.65 * site.Tp, PERIOD, "Mayor período que admite el perfil", clause)
        s.check(Ts <= limit, SITE_PERIOD, clause, detailing=True)
    elif zone == 4 and (category != "C" if category else U > 1):
        s.lacks(SITE_PERIOD, Prose("en las categorías A y B de la zona 4 se mide, y debe ser menor que $0.65$ $T_P$"))
