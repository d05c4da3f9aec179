from typing import Annotated

from calcdoc.sheet import Const, Expr, Flag, Quantity, Sheet, Var, calculation, maximum, refuse
from calcdoc.sheet.kinds import CM, LENGTH, SIZE

from . import E030, Edition, cite
from .site import ShearVelocity, Soil, Zone, soil_factor, soil_profile, zone_factor

_TWO_THIRDS = Const(2 / 3, text="2/3")
GAP, _SETBACK = "Junta sísmica", "Retiro del límite de propiedad"


def _distance(symbol: str, description: str) -> Quantity:
    return Quantity(symbol, SIZE, description, sign="nonnegative")


NeighbourSway = Annotated[Var, _distance("Δ_v", "Desplazamiento inelástico del vecino")]
NeighbourJoint = Annotated[bool, Flag("El vecino dejó su junta, o el lote está libre")]
NeighbourHeight = Annotated[Var, Quantity("h_v", LENGTH, "Altura del edificio vecino")]
Gap = Annotated[Var, _distance("j", "Junta provista entre los edificios")]
Setback = Annotated[Var, _distance("r", "Retiro provisto del límite de propiedad")]


@calculation("e030.separation", "Separación entre edificios")
def separation(
    s: Sheet,
    *,
    edition: Edition,
    zone: Zone | None = None,
    soil: Soil | None = None,
    Vs30: ShearVelocity | None = None,
    H: Annotated[Var, Quantity("h", LENGTH, "Altura del nivel sobre el terreno natural")],
    delta_u: Annotated[Var, _distance("Δ_u", "Desplazamiento inelástico de ese nivel")],
    delta_u_neighbour: NeighbourSway | None = None,
    neighbour_joint: NeighbourJoint | None = None,
    H_neighbour: NeighbourHeight | None = None,
    gap: Gap | None = None,
    setback: Setback | None = None,
) -> None:
    """The seismic joint to another building, and the set-back from the lot line. 2026 needs the zone and the soil."""
    if gap and not delta_u_neighbour:
        refuse("delta_u_neighbour", "missing; the least gap depends on it")
    if setback and neighbour_joint is None:
        refuse("neighbour_joint", "missing; the least setback depends on it")
    clause, slope = cite(edition, "33", "52"), _slope(s, edition, zone, soil, Vs30)
    least = s.step("s", "s", maximum(slope * H, Const(3, CM)), SIZE, "Separación mínima por altura", clause)

    if delta_u_neighbour:
        formula = maximum(least, _TWO_THIRDS * (delta_u + delta_u_neighbour))
        gap_min = s.step("gap_min", "j_mín", formula, SIZE, "Junta mínima entre los edificios", clause)
        if gap:
            s.check(gap >= gap_min, GAP, clause, detailing=True)

    if neighbour_joint is not None:
        if neighbour_joint:
            formula, rule, basis = maximum(least / 2, _TWO_THIRDS * delta_u), clause, ""
        else:
            if not H_neighbour:
                refuse("H_neighbour", "missing; it is needed when the neighbour left no joint")
            formula = maximum(slope * H_neighbour, Const(3, CM))
            theirs = s.step("s_neighbour", "s_v", formula, SIZE, "Separación que le corresponde al vecino", clause)
            sway = delta_u + delta_u_neighbour if delta_u_neighbour else delta_u
            formula = maximum(least / 2 + theirs / 2, _TWO_THIRDS * sway)
            rule, basis = E030[edition].choice(), "el vecino no dejó junta, y se le supone sobre el lindero"
            if not delta_u_neighbour:
                s.lacks("Desplazamiento del edificio vecino", "no se conoce, y el retiro mínimo no lo incluye")
        setback_min = s.step("setback_min", "r_mín", formula, SIZE, "Retiro mínimo del lindero", rule, basis=basis)
        if setback:
            s.check(setback >= setback_min, _SETBACK, clause, detailing=True)
    if not gap and not setback:
        s.lacks(GAP, "no se indica la separación provista")


def _slope(s: Sheet, edition: int, zone: int | None, soil: str | None, Vs30: Var | None) -> Expr:
    """The separation for each unit of height."""
    if edition == 2018:
        if zone and soil:
            soil_profile(edition, zone, soil, Vs30)
        return Const(0.006)
    if not zone or not soil:
        refuse("soil" if zone else "zone", "missing; in E.030-2026 the separation depends on Z and S")
    return 0.02 * zone_factor(s, edition, zone) * soil_factor(s, edition, zone, soil, Vs30)
