from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes import asce7, e031
from calcdoc.codes.asce7.demand import LongOrdinate, SiteSpectrum, demand
from calcdoc.codes.asce7.inputs import Weight
from calcdoc.codes.common import isolation as system
from calcdoc.codes.common import isolation_rules as given
from calcdoc.codes.common.isolation_figures import LOOP, loop_curve, loop_plot
from calcdoc.codes.common.isolation_rules import BOUNDS, LOWER, UPPER, Rules
from calcdoc.codes.e030 import Edition
from calcdoc.codes.e030.site import ShearVelocity, Soil, Zone
from calcdoc.codes.e031.demand import maximum_earthquake
from calcdoc.sheet import (
    Column,
    InputError,
    Prose,
    Quantity,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    counted,
    listing,
    maximum,
    minimum,
    refuse,
)
from calcdoc.sheet.figures import Curve
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE, STIFFNESS

from . import loop
from .catalogue import Candidate, nominal_loop, refuse_misfit

_LIMITS = {"D": "desplazamiento", "P": "carga", "S": "servicio", "F": "restitución"}


def _least(symbol: str, of: str) -> Quantity:
    return Quantity(symbol, NUMBER, f"Menor factor de modificación de la {of}", at_most=1)


def _most(symbol: str, of: str) -> Quantity:
    return Quantity(symbol, NUMBER, f"Mayor factor de modificación de la {of}", at_least=1, at_most=10)


@dataclass(frozen=True, slots=True)
class Brief:
    """What every candidate is held to."""

    rules: Rules
    spectrum: system.Spectrum
    W: Var
    count: Var
    P_max: Var
    P_service: Var | None
    factors: dict[str, tuple[Var, Var]]  # of Qd and of kd, by bound
    torsion_factor: Var
    k1_ratio: Var


@dataclass(frozen=True, slots=True)
class Trial:
    row: Candidate
    periods: Sequence[Var]
    DTM: Var
    Vb: Var
    ratios: dict[str, Var]
    curves: Sequence[Curve]

    @property
    def shortfalls(self) -> list[str]:
        return [_LIMITS[key] for key, ratio in self.ratios.items() if ratio > 1]

    @property
    def rank(self) -> tuple[bool, float]:
        """Those that serve, by their shear; then the rest, by how near they come."""
        return bool(self.shortfalls), max(r.value for r in self.ratios.values()) if self.shortfalls else self.Vb.value


@calculation("isolator.shortlist", "Selección preliminar del aislador")
def shortlist(
    s: Sheet,
    *,
    catalogue: Annotated[list[Candidate], Rows("Catálogo", Candidate, key=("name",))],
    count: given.DeviceCount,
    W: Weight,
    P_max: given.LargestLoad,
    P_service: given.ServiceLoad | None = None,
    SM1: LongOrdinate | None = None,
    site_spectrum: SiteSpectrum | None = None,
    edition: Edition | None = None,
    zone: Zone | None = None,
    soil: Soil | None = None,
    Vs30: ShearVelocity | None = None,
    lambda_min_Qd: Annotated[Var, _least("λ_Q,mín", "resistencia")],
    lambda_max_Qd: Annotated[Var, _most("λ_Q,máx", "resistencia")],
    lambda_min_kd: Annotated[Var, _least("λ_k,mín", "rigidez")],
    lambda_max_kd: Annotated[Var, _most("λ_k,máx", "rigidez")],
    torsion_factor: Annotated[Var, Quantity("f_t", NUMBER, "Amplificación por torsión", at_least=1.15, default=1.15)],
    k1_ratio: Annotated[Var, Quantity("α", NUMBER, "Razón entre las rigideces elástica y posfluencia", default=10)],
) -> None:
    """Which models would serve if every device were of that model, at both bounds. It passes if any does.

    The demand is ASCE 7's SM1 or `site_spectrum`, or E.031's edition, zone and soil. Of those that serve, the one with
    the least shear is worked in full. Dy stays nominal, and so does a pendulum's kd.
    """
    given.one_of(SM1=SM1, site_spectrum=site_spectrum, zone=zone)
    if P_max < W / count:
        refuse(P_max, "the most loaded device cannot carry less than W over their count")
    for number, row in enumerate(catalogue, 1):
        refuse_misfit(number, row)
    spectrum: system.Spectrum
    if given.together(edition=edition, zone=zone, soil=soil) and edition and zone and soil:
        rules, spectrum = e031.RULES, maximum_earthquake(s, edition, zone, soil, Vs30)
    else:
        rules, spectrum = asce7.RULES, demand(SM1, site_spectrum)
    factors = {"lower": (lambda_min_Qd, lambda_min_kd), "upper": (lambda_max_Qd, lambda_max_kd)}
    brief = Brief(rules, spectrum, W, count, P_max, P_service, factors, torsion_factor, k1_ratio)

    outcomes = [_attempt(brief, row) for row in catalogue]
    trials = [one for one in outcomes if isinstance(one, Trial)]
    best = min(trials, key=lambda trial: trial.rank, default=None)
    serving = s.output("serving", tuple(trial.row.name for trial in trials if not trial.shortfalls))
    s.heading("Modelos comparados")
    _tables(s, catalogue, outcomes, best)
    if best:
        s.heading(f"{'Modelo elegido' if serving else 'Modelo más cercano'}: {best.row.name}")
        curves = _work(s, brief, best.row).curves
        s.figure(lambda: loop_plot(f"Lazos histeréticos del sistema con el modelo {best.row.name}", *curves), LOOP)
        s.output("chosen" if serving else "nearest", best.row.name)
    remark = f"{'sirve' if len(serving) == 1 else 'sirven'} {len(serving)}" if serving else "no sirve ninguno"
    s.require(bool(serving), "Aislador disponible", f"{remark} de {counted(len(catalogue), 'modelo', 'modelos')}")
    if not all(P_service and row.P_service_capacity for row in catalogue):
        s.lacks("Carga de servicio del aislador", "hacen falta esa carga y la que admite cada modelo")
    s.not_checked("Diseño definitivo del sistema", "esta selección no ve la torsión real ni el levantamiento")


def _attempt(brief: Brief, row: Candidate) -> Trial | str:
    """The trial, or why there is none. A mistake in the row itself is still refused."""
    try:
        return _work(Sheet(), brief, row)
    except InputError as error:
        reasons = {"isolators": "no llega a fluir", "site_spectrum": "período fuera del espectro"}
        if error.problems[0].field not in reasons:
            raise
        return reasons[error.problems[0].field]


def _work(s: Sheet, brief: Brief, row: Candidate) -> Trial:
    Qd0, kd0, Dy = nominal_loop(s, row, brief.W, brief.count, brief.k1_ratio)
    states, restoring, curves = [], [], []
    for bound, v in (("lower", LOWER), ("upper", UPPER)):
        s.heading(BOUNDS[bound].capitalize())
        on_Qd, on_kd = brief.factors[bound]
        Qd = s.step(*v("device_Qd", "q_d"), on_Qd * Qd0, FORCE, f"{loop.STRENGTH} del dispositivo")
        formula = kd0 if row.R else on_kd * kd0
        kd = s.step(*v("device_kd", "κ_d"), formula, STIFFNESS, f"{loop.STIFFNESS_AFTER} del dispositivo")
        device = system.Device(brief.count, Qd, kd, Dy)
        states.append(system.converge(s, brief.rules, [device], brief.W, brief.spectrum, v))
        restoring.append(system.restoring_force(s, brief.rules, states[-1], v))
        curves.append(loop_curve(BOUNDS[bound].capitalize(), [device.loop], states[-1].DM.value))

    s.heading("Demanda sobre capacidad")
    formula = brief.torsion_factor * maximum(*(state.DM for state in states))
    DTM = s.step("DTM", "D_TM", formula, SIZE, "Desplazamiento total", brief.rules.total_displacement)
    formula = maximum(*(state.kM * state.DM for state in states))
    Vb = s.step("Vb", "V_b", formula, FORCE, "Cortante en los aisladores y bajo ellos", brief.rules.base_shear)
    least = system.least_restoring_force(s, brief.rules, brief.W)
    ratios = {
        "D": s.step("displacement_ratio", "r_D", DTM / row.D_capacity, NUMBER, "Razón de desplazamiento"),
        "P": s.step("load_ratio", "r_P", brief.P_max / row.P_capacity, NUMBER, "Razón de carga"),
        "F": s.step("restoring_ratio", "r_F", least / minimum(*restoring), NUMBER, "Razón de restitución"),
    }
    if brief.P_service and row.P_service_capacity:
        formula = brief.P_service / row.P_service_capacity
        ratios["S"] = s.step("service_ratio", "r_S", formula, NUMBER, "Razón de carga de servicio")
    return Trial(row, [state.TM for state in states], DTM, Vb, ratios, curves)


def _tables(s: Sheet, catalogue: Sequence[Candidate], outcomes: Sequence[Trial | str], best: Trial | None) -> None:
    names = Column("Modelo", [row.name for row in catalogue])
    marked = next((number for number, one in enumerate(outcomes) if one is best), None)
    fields = ("Qd", "kd", "keff", "beta", "D_nominal", "k1_ratio", "mu", "R", "D_capacity", "P_capacity")
    data = [[getattr(row, name) for row in catalogue] for name in (*fields, "P_service_capacity")]
    s.table("Datos de catálogo", names, *(column(cells) for cells in data if any(cells)), marked=marked)

    def results(one: Trial | str) -> list[Var | None]:
        return [None] * 8 if isinstance(one, str) else [*one.periods, one.DTM, one.Vb, *map(one.ratios.get, _LIMITS)]

    def conclusion(one: Trial | str) -> str:
        if isinstance(one, str):
            return f"No: {one}"
        return f"No: {listing(one.shortfalls)}" if one.shortfalls else "Sí"

    service = ", carga de servicio (S)" if any(isinstance(one, Trial) and "S" in one.ratios for one in outcomes) else ""
    s.table(
        "Respuesta del sistema con cada modelo",
        names,
        *(column(cells) for cells in zip(*map(results, outcomes), strict=True) if any(cells)),
        Column("¿Sirve?", [conclusion(one) for one in outcomes]),
        note=Prose(
            "Las razones $r$ son de demanda sobre capacidad, con el peor de los dos límites: desplazamiento (D), carga "
            f"(P){service} y restitución (F). Entre los que sirven se destaca el de menor cortante."
        ),
        marked=marked,
    )
