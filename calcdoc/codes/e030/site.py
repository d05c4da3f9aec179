"""The site: Z, S, TP and TL in each edition, and the amplification factor C that follows from them."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Choice, Column, Comparison, Const, Expr, Prose, Quantity, Sheet, Var, Words, refuse
from calcdoc.sheet.kinds import NUMBER, PERIOD, VELOCITY, Kind

from . import E030, cite

SITE = "Parámetros de sitio y de uso"  # the heading, by which a procedure prints this part once

ZONE_FACTORS = {4: 0.45, 3: 0.35, 2: 0.25, 1: 0.10}

Zone = Annotated[int, Choice("Zona sísmica", {zone: str(zone) for zone in sorted(ZONE_FACTORS)})]
Soil = Annotated[str, Choice("Perfil de suelo", {f"S{n}": f"S{n}" for n in range(6)})]
ShearVelocity = Annotated[Var, Quantity("V_s30", VELOCITY, "Velocidad de las ondas de corte")]

Entry = float | tuple[float, float]  # a pair runs from the profile's highest velocity to its lowest


@dataclass(frozen=True, slots=True)
class Profile:
    slowest: float | None  # m/s
    fastest: float | None
    S: dict[int, Entry]  # by zone
    Tp: Entry
    TL: Entry

    @property
    def bounded(self) -> bool:
        return bool(self.slowest and self.fastest)


def _by_zone(*entries: Entry) -> dict[int, Entry]:
    return dict(enumerate(entries, 1))


PROFILES = {
    2018: {
        "S0": Profile(1500, None, _by_zone(0.80, 0.80, 0.80, 0.80), 0.3, 3.0),
        "S1": Profile(500, 1500, _by_zone(1.00, 1.00, 1.00, 1.00), 0.4, 2.5),
        "S2": Profile(180, 500, _by_zone(1.60, 1.20, 1.15, 1.05), 0.6, 2.0),
        "S3": Profile(None, 180, _by_zone(2.00, 1.40, 1.20, 1.10), 1.0, 1.6),
    },
    2026: {
        "S0": Profile(800, None, _by_zone(0.80, 0.80, 0.80, 0.80), 0.3, 3.0),
        "S1": Profile(550, 800, _by_zone(1.00, 1.00, 1.00, 1.00), 0.4, 2.5),
        "S2": Profile(350, 550, _by_zone((1.0, 1.3), (1.0, 1.3), (1.0, 1.15), (1.0, 1.1)), (0.4, 0.6), (2.5, 2.0)),
        "S3": Profile(200, 350, _by_zone((1.3, 1.6), (1.3, 1.4), (1.15, 1.2), (1.1, 1.2)), (0.6, 0.9), (2.0, 1.6)),
        "S4": Profile(None, 200, _by_zone(2.40, 1.70, 1.30), 1.2, 1.6),
    },
}


@dataclass(frozen=True, slots=True)
class Site:
    Z: Var
    S: Var
    Tp: Var
    TL: Var

    def C(self, T: Var, T0: Var | None = None) -> tuple[Expr, list[Comparison]]:
        """The formula of C at T, and the comparisons that chose it. With T0 = 0.2 TP it rises from 1 up to there."""
        if T0 and T < T0:
            return 1 + 7.5 * (T / self.Tp), [T < T0]
        if T <= self.Tp:
            return Const(2.5), [*([T >= T0] if T0 else []), T <= self.Tp]
        if T <= self.TL:
            return 2.5 * (self.Tp / T), [T > self.Tp, T <= self.TL]
        return 2.5 * (self.Tp * self.TL / T**2), [T > self.TL]


def site_parameters(s: Sheet, edition: int, zone: int, soil: str, Vs30: Var | None, *, tables: bool = True) -> Site:
    """Outputs `Z`, `S`, `Tp` and `TL`; with `tables`, after the code's tables."""
    profile = soil_profile(edition, zone, soil, Vs30)
    if tables:
        _zone_table(s, edition, zone)
        _soil_table(s, edition, soil)
    Z, S = zone_factor(s, edition, zone), soil_factor(s, edition, zone, soil, Vs30)
    clause, where = cite(edition, "Tabla 4", "Tabla 5"), f"perfil {soil}"
    formula, basis = _read(profile.Tp, PERIOD, profile, Vs30, where)
    Tp = s.step("Tp", "T_P", formula, PERIOD, "Período en que termina la plataforma", clause, basis=basis)
    formula, basis = _read(profile.TL, PERIOD, profile, Vs30, where)
    TL = s.step("TL", "T_L", formula, PERIOD, "Período en que empieza el desplazamiento constante", clause, basis=basis)
    return Site(Z, S, Tp, TL)


def zone_factor(s: Sheet, edition: int, zone: int) -> Var:
    clause = E030[2018].source("Tabla 1") if edition == 2018 else E030[2026].text("Tabla 1")
    return s.step("Z", "Z", ZONE_FACTORS[zone], NUMBER, "Factor de zona", clause, basis=f"zona {zone}")


def soil_factor(s: Sheet, edition: int, zone: int, soil: str, Vs30: Var | None) -> Var:
    profile = soil_profile(edition, zone, soil, Vs30)
    formula, basis = _read(profile.S[zone], NUMBER, profile, Vs30, f"zona {zone}, perfil {soil}")
    return s.step("S", "S", formula, NUMBER, "Factor de suelo", cite(edition, "Tabla 3", "Tabla 4"), basis=basis)


def rising_period(s: Sheet, edition: int, site: Site) -> Var:
    description = "Período en que empieza la plataforma"
    return s.step("T0", "T_0", 0.2 * site.Tp, PERIOD, description, cite(edition, "29.2.2", "Tabla 6"))


def soil_profile(edition: int, zone: int, soil: str, Vs30: Var | None) -> Profile:
    """The table's row, or a refusal where the code has none or the velocity belongs to another."""
    code, profile = E030[edition].name, PROFILES[edition].get(soil)
    if profile is None or zone not in profile.S:
        refuse("soil", f"found {soil}; {code} gives it no factors in zone {zone}: it needs a site study")
    if Vs30 and not _holds(edition, profile, Vs30):
        fitting = [name for name, other in PROFILES[edition].items() if _holds(edition, other, Vs30)]
        refuse(Vs30, f"in {code} that velocity belongs to {' or '.join(fitting)}, but soil is {soil}")
    return profile


def _holds(edition: int, profile: Profile, Vs30: Var) -> bool:
    # 2026's ranges include their lower end. Of 2018's, the closed ones include both ends and the open ones neither.
    closed = edition == 2018 and profile.bounded
    if profile.slowest:
        slowest = Const(profile.slowest, VELOCITY.mks)
        if not (Vs30 >= slowest if closed or edition == 2026 else Vs30 > slowest):
            return False
    if profile.fastest:
        fastest = Const(profile.fastest, VELOCITY.mks)
        return bool(Vs30 <= fastest if closed else Vs30 < fastest)
    return True


def _read(entry: Entry, kind: Kind, profile: Profile, Vs30: Var | None, where: str) -> tuple[Expr, Words]:
    if not isinstance(entry, tuple):
        return Const(entry, kind.mks), where
    stiff, soft = (Const(value, kind.mks) for value in entry)
    if not Vs30:
        return soft, Prose("{where}; sin $V_s30$, el extremo más blando del intervalo", where=where)
    fastest, slowest = (Const(speed or 0, VELOCITY.mks) for speed in (profile.fastest, profile.slowest))
    formula = stiff + (soft - stiff) * ((fastest - Vs30) / (fastest - slowest))
    return formula, Prose("{where}; interpolado según $V_s30$", where=where)


def figures(entry: Entry, decimals: int = 2) -> Prose:
    """A table's entry with the decimals that the code prints."""
    return Prose(" a ".join(f"${value:.{decimals}f}$" for value in (entry if isinstance(entry, tuple) else (entry,))))


def _zone_table(s: Sheet, edition: int, zone: int) -> None:
    s.table(
        f"Factores de zona ({E030[edition].name}, Tabla 1)",
        Column("Zona", [str(one) for one in ZONE_FACTORS]),
        Column(Prose("$Z$"), [figures(Z) for Z in ZONE_FACTORS.values()]),
        marked=list(ZONE_FACTORS).index(zone),
    )


def _soil_table(s: Sheet, edition: int, soil: str) -> None:
    def velocities(profile: Profile) -> str:
        if profile.bounded:
            return f"{profile.slowest} a {profile.fastest}"
        return f"{'>' if edition == 2018 else '≥'} {profile.slowest}" if profile.slowest else f"< {profile.fastest}"

    rows = PROFILES[edition].values()
    s.table(
        f"Factor de suelo y períodos ({E030[edition].name}, Tablas {'3 y 4' if edition == 2018 else '4 y 5'})",
        Column("Perfil", list(PROFILES[edition])),
        Column(Prose("$V_s30$ (m/s)"), [velocities(row) for row in rows]),
        *(
            Column(Prose(f"$S$, zona {zone}"), [figures(row.S[zone]) if zone in row.S else "estudio" for row in rows])
            for zone in ZONE_FACTORS
        ),
        Column(Prose("$T_P$ (s)"), [figures(row.Tp, 1) for row in rows]),
        Column(Prose("$T_L$ (s)"), [figures(row.TL, 1) for row in rows]),
        marked=list(PROFILES[edition]).index(soil),
    )
