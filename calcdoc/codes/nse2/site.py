from typing import Annotated

from calcdoc.sheet import Choice, Column, Const, Prose, Quantity, Sheet, Var, calculation, column, refuse
from calcdoc.sheet.kinds import DISTANCE, NUMBER

from . import NSE2
from .ordinates import DesignLevel, LongFaultFactor, LongSiteFactor, ShortFaultFactor, ShortSiteFactor

EDITIONS = {2018: "2018", 2020: "2018, actualizada en 2020"}
CATEGORIES = {"essential": "esencial", "important": "importante", "ordinary": "ordinaria", "utility": "utilitaria"}
# By the whole part of Io, in the order of CATEGORIES.
_PROTECTION = {4: "EDDC", 3: "DCCB", 2: "CBBA"}
_EARTHQUAKES = {
    "essential": ("severo", 0.80),
    "important": ("severo", 0.80),
    "ordinary": ("básico", 0.66),
    "utility": ("mínimo", 0.55),
}
# 2018 only. Site class -> (Fa, Fv) at Io = 2.1, 2.2, 3.1, 3.2 and 4.x.
_SITE_COLUMN = {"2.1": 0, "2.2": 1, "3.1": 2, "3.2": 3, "4.1": 4, "4.2": 4, "4.3": 4}
_ROCK = ((1.0,) * 5, (1.0,) * 5)
_SITE_FACTORS = {
    "A": _ROCK,
    "B": _ROCK,
    "AB": _ROCK,
    "C": ((1.3, 1.2, 1.2, 1.2, 1.2), (1.5, 1.5, 1.5, 1.5, 1.4)),
    "D": ((1.4, 1.2, 1.1, 1.0, 1.0), (2.2, 2.0, 1.9, 1.8, 1.7)),
    "E": ((1.7, 1.3, 1.1, 1.0, 0.9), (3.3, 2.8, 2.6, 2.4, 2.2)),
}
# Source type -> (distance in km, Na, Nv). Between two distances the nearer one's factors apply.
_NEAR_FAULT = {
    "A": ((0, 1.25, 1.4), (5, 1.12, 1.2), (10, 1.0, 1.1), (15, 1.0, 1.0)),
    "B": ((0, 1.12, 1.2), (5, 1.0, 1.1), (10, 1.0, 1.0)),
    "C": ((0, 1.0, 1.0),),
}

Edition = Annotated[int, Choice("Edición de las NSE", EDITIONS)]
Seismicity = Annotated[str, Choice("Índice de sismicidad", {Io: Io for Io in ("2", "3", "4", *_SITE_COLUMN)})]
Category = Annotated[str, Choice("Categoría de la obra", CATEGORIES)]
SiteClass = Annotated[str, Choice("Clase de sitio", {name: name for name in (*_SITE_FACTORS, "F")})]
SourceType = Annotated[str, Choice("Tipo de fuente sísmica", {name: name for name in _NEAR_FAULT})]
SourceDistance = Annotated[Var, Quantity("d_f", DISTANCE, "Distancia a la fuente", sign="nonnegative")]


@calculation("nse2.site", "Nivel de protección y coeficientes de sitio")
def site(
    s: Sheet,
    *,
    edition: Edition,
    Io: Seismicity,
    category: Category,
    site_class: SiteClass,
    source_type: SourceType | None = None,
    source_distance: SourceDistance | None = None,
    Fa: ShortSiteFactor,
    Fv: LongSiteFactor,
    Na: ShortFaultFactor,
    Nv: LongFaultFactor,
    Kd: DesignLevel,
) -> None:
    """The protection level, and whether the Kd and the site and near-fault factors that were typed reach the code's."""
    if site_class == "F":
        refuse("site_class", "class F needs a spectrum from a site study, which is not covered")
    zone = int(Io[0])
    level = s.output("protection_level", _PROTECTION[zone][list(CATEGORIES).index(category)])
    s.table(
        "Nivel de protección sísmica según la categoría de la obra",
        Column("Categoría", [name.capitalize() for name in CATEGORIES.values()]),
        *(Column(Prose("$I_o$ = {n}", n=n), list(_PROTECTION[n])) for n in sorted(_PROTECTION)),
        Column("Sismo de diseño", [name for name, _ in _EARTHQUAKES.values()]),
        column([Var("K_d", factor, NUMBER) for _, factor in _EARTHQUAKES.values()]),
        marked=list(CATEGORIES).index(category),
    )
    s.finding(
        "Nivel de protección sísmica",
        f"Nivel {level}: obra {CATEGORIES[category]}, índice de sismicidad {zone}",
        NSE2.source(),
    )
    earthquake, factor = _EARTHQUAKES[category]
    s.output("earthquake", earthquake)
    clause = NSE2.source() if category == "ordinary" else NSE2.recalled()
    least = s.step(
        "Kd_min", "K_d,mín", factor, NUMBER, "Factor mínimo del sismo de diseño", clause, basis=f"sismo {earthquake}"
    )
    s.check(Kd >= least, "Nivel del sismo de diseño", clause, detailing=True)

    if edition == 2020:
        for given in (Fa, Fv):
            if not (given >= Const(1) and given <= Const(1)):
                refuse(given, "the 2020 ordinates are already those of the site class, so Fa and Fv are 1")
    elif Io not in _SITE_COLUMN:
        refuse("Io", f"the 2018 edition uses {', '.join(_SITE_COLUMN)}")
    else:
        tabulated = [factors[_SITE_COLUMN[Io]] for factors in _SITE_FACTORS[site_class]]
        _compare(s, "Coeficientes de sitio", {"Fa": Fa, "Fv": Fv}, tabulated, f"clase de sitio {site_class}")

    if source_type == "C" or (source_type and source_distance):
        km = source_distance.value / 1000 + 1e-9 if source_distance else 0
        _, *tabulated = max(row for row in _NEAR_FAULT[source_type] if row[0] <= km)
        row = f"fuente tipo {source_type}; entre dos distancias de la tabla se toma el factor mayor"
        _compare(s, "Factores de falla cercana", {"Na": Na, "Nv": Nv}, tabulated, row)
    else:
        unknown = "de la distancia a la fuente" if source_type else "del tipo de fuente sísmica"
        s.lacks("Factores de falla cercana", f"no se dispone {unknown}")
    s.not_checked(
        "Ordenadas espectrales del municipio", "se toman como dato y deben cotejarse con el listado de la norma"
    )


def _compare(s: Sheet, name: str, given: dict[str, Var], tabulated: list[float], row: str) -> None:
    for (key, factor), value in zip(given.items(), tabulated, strict=True):
        least = s.step(
            f"{key}_min", f"{factor.symbol},mín", value, NUMBER, "Valor de la tabla", NSE2.source(), basis=row
        )
        s.check(factor >= least, name, NSE2.source(), detailing=True)
