"""The maximum considered earthquake, one and a half times E.030's with U = 1."""

from dataclasses import dataclass

from calcdoc.codes.common.isolation_procedure import Condition
from calcdoc.codes.common.isolation_rules import Variant
from calcdoc.codes.e030.site import Site, site_parameters
from calcdoc.sheet import Expr, Sheet, Var, refuse
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD

from . import E031

SITE = "Parámetros de sitio"  # a heading
AMPLIFICATION = "Factor de amplificación sísmica"
ACCELERATION = "Pseudoaceleración del sismo máximo, en fracción de g"

SITE_PERIODS = {"S0": 0.15, "S1": 0.30, "S2": 0.40, "S3": 0.60}  # s, that the measured one must stay under
_STATIC_SOILS = {3: ("S1", "S2"), 4: ("S1",)}


@dataclass(frozen=True, slots=True)
class MaximumEarthquake:
    site: Site
    T0: Var

    def ordinate(self, C: Expr) -> Expr:
        return 1.5 * self.site.Z * C * self.site.S

    def at(self, T: float) -> float:
        return self.ordinate(self.site.C(Var("T", T, PERIOD), self.T0)[0]).value

    def work(self, s: Sheet, T: Var, variant: Variant) -> Var:
        formula, conditions = self.site.C(T, self.T0)
        C = s.step(*variant("C", "C"), formula, NUMBER, AMPLIFICATION, E031.text("14"), when=conditions)
        return s.step(*variant("Sa", "S_aM"), self.ordinate(C), ORDINATE, ACCELERATION, E031.text("14.4"))

    def plotted(self, longest: float) -> tuple[list[float], list[float]]:
        last = max(1.5 * longest, 1.25 * self.site.TL.value)  # with room for a label
        periods = sorted({self.T0.value, self.site.Tp.value, self.site.TL.value, *(last * n / 160 for n in range(161))})
        return periods, [self.at(T) for T in periods]


def refuse_exceptional(soil: str) -> None:
    if soil not in SITE_PERIODS:
        refuse("soil", f"found {soil}; E.031 has a spectrum only for S0 to S3: this site needs its own study")


def maximum_earthquake(
    s: Sheet, edition: int, zone: int, soil: str, Vs30: Var | None, *, tables: bool = False, warned: bool = False
) -> MaximumEarthquake:
    """`warned` says that the document has already warned of the profiles' names."""
    refuse_exceptional(soil)
    s.heading(SITE)
    site = site_parameters(s, edition, zone, soil, Vs30, tables=tables)
    if edition == 2026 and not warned:
        s.warn(
            f"La E.031 nombra los perfiles de suelo como la E.030-2018. Aquí se le aplica el perfil {soil} de la "
            "E.030-2026, cuyos límites de velocidad son otros."
        )
    T0 = s.step("T0", "T_0", 0.2 * site.Tp, PERIOD, "Período en que empieza la plataforma", E031.text("14"))
    return MaximumEarthquake(site, T0)


def site_condition(zone: int, soil: str) -> Condition:
    if zone not in _STATIC_SOILS:
        return Condition(True, remark=f"en la zona {zone} se admite cualquier perfil")
    soils = _STATIC_SOILS[zone]
    return Condition(soil in soils, remark=f"perfil {soil}; en la zona {zone} se admite {' o '.join(soils)}")
