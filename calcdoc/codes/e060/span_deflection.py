"""The deflection of one span, from the service moments of an outside analysis."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import Choice, Column, Expr, Group, Prose, Quantity, Row, Rows, Sheet, Var, column, maximum, refuse
from calcdoc.sheet.kinds import LENGTH, MOMENT

from .cross_section import CrossSection, rectangular_section
from .deflection import (
    SUPPORTS,
    Bent,
    PartitionAge,
    Partitions,
    Roof,
    Sustained,
    check_deflection,
    depth_suffices,
    effective_inertia,
    service_state,
)
from .flexure import StripSteel, in_strip

DeadMoment = Annotated[Var, Quantity("M_CM", MOMENT, "Momento de servicio por carga muerta", sign="magnitude")]
LiveMoment = Annotated[Var, Quantity("M_CV", MOMENT, "Momento de servicio por carga viva", sign="magnitude")]
_CONTINUOUS_ENDS = {"simple": 0, "one_continuous": 1, "both_continuous": 2, "cantilever": 0}


@dataclass(frozen=True, kw_only=True, eq=False)
class ContinuousEnd(Row):
    M_dead: DeadMoment
    M_live: LiveMoment  # under the pattern that gives the span's moment
    As: Annotated[Var, StripSteel("A_s", "Acero superior")]
    Ms: Annotated[Var | None, Quantity("M_s,e", MOMENT, "Mayor momento de servicio", sign="magnitude")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class DeflectedSpan(Row):
    """The moments are those at midspan, or at the root of a cantilever."""

    L: Annotated[Var, Quantity("L", LENGTH, "Luz")]
    support: Annotated[str, Choice("Condición de apoyo", SUPPORTS)]
    partitions: Partitions
    roof: Roof
    partition_age: PartitionAge
    sustained: Sustained
    M_dead: DeadMoment | None = None
    M_live: LiveMoment | None = None
    ends: Annotated[list[ContinuousEnd] | None, Rows("Extremos continuos", ContinuousEnd)] = None


Deflection = Annotated[DeflectedSpan, Group("Luz y momentos de servicio para la deflexión", DeflectedSpan)]


def span_deflection(
    s: Sheet,
    span: DeflectedSpan | None,
    member: str,
    section: CrossSection | tuple[Var, Var, Var],
    fc: Var,
    fy: Var,
    As: Var,
    As_compression: Var | None = None,
) -> None:
    """A solid slab, which has had no use for its section's properties, gives (b, h, d) as `section`."""
    topic = f"Deflexión {member}"
    if not span:
        s.lacks(topic, "no se dispone de la luz ni de los momentos de servicio")
        return
    s.heading("Deflexión")
    s.note(Prose("Luz de {L}; {support}.", L=span.L, support=SUPPORTS[span.support]))
    h = section[1] if isinstance(section, tuple) else section.h
    if depth_suffices(s, span.L, h, fy, span.support, span.partitions, isinstance(section, tuple)):
        return
    if not span.M_dead and not span.M_live:
        s.lacks(topic, "debe calcularse, y no se dispone de los momentos de servicio")
        return
    if not span.M_dead or not span.M_live:
        refuse(f"deflection.{'M_live' if span.M_dead else 'M_dead'}", "missing; M_dead and M_live go together")
    ends, cantilever = span.ends or [], span.support == "cantilever"
    if len(ends) != _CONTINUOUS_ENDS[span.support]:
        refuse("deflection.ends", f"found {len(ends)}; a {span.support} span has {_CONTINUOUS_ENDS[span.support]}")
    dead, live = [span.M_dead, *(end.M_dead for end in ends)], [span.M_live, *(end.M_live for end in ends)]
    places = ["Apoyo" if cantilever else "Centro", *(f"Extremo {k}" for k in range(1, len(ends) + 1))]
    s.table("Momentos de servicio", Column("Sección", places), column(dead), column(live))
    solid = isinstance(section, tuple)
    if isinstance(section, tuple):
        section = rectangular_section(s, fc, *section)
    service = service_state(s, fc, span.partitions, span.roof, span.partition_age, span.sustained)
    Ms = s.step("Ms_total", "M_s", span.M_dead + span.M_live, MOMENT, "Momento de servicio")
    bent_ends = []
    for k, end in enumerate(ends, 1):
        if not solid and end.As.kind is not As.kind:
            refuse(end.As, "it must be an area, not an area per width")
        formula = maximum(end.Ms, end.M_dead + end.M_live) if end.Ms else end.M_dead + end.M_live
        Ms_end = s.step(f"Ms_end{k}", f"M_s,e{k}", formula, MOMENT, "Momento de servicio en el extremo")
        bent_ends.append(Bent(Ms_end, in_strip(s, f"As_end{k}", end.As, section.bw), False))
    Ie = effective_inertia(s, section, service.n, Bent(Ms, As, not cantilever), bent_ends)

    def immediate(M: list[Var]) -> Expr:
        if cantilever:
            return M[0] * span.L**2 / (3 * service.Ec * Ie)
        net = maximum(0, M[0] - 0.1 * sum(M[2:], M[1])) if ends else M[0]
        return 5 * span.L**2 / (48 * service.Ec * Ie) * net

    check_deflection(s, service, section, span.L, immediate(dead), immediate(live), As_compression)
    if not cantilever:
        s.note(
            "Las deflexiones inmediatas corresponden a una carga uniforme, con los extremos bajo la misma alternancia."
        )
    else:
        s.not_checked("Giro del apoyo del voladizo", "la deflexión supone un empotramiento y la carga en la punta")
