from dataclasses import dataclass
from functools import partial
from typing import Annotated

from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.sheet import Const, Rows, Sheet, Var, calculation
from calcdoc.sheet.kinds import TF_M3

from .cross_section import NEGATIVE, POSITIVE, rectangular_section
from .deflection import PartitionAge, Partitions, Roof, Sustained, service_state
from .flexure import StripSteel, shrinkage_steel, strip_width
from .governing import Design, work_governing
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
from .shear import shear_without_stirrups
from .slab_rules import (
    BarSpacing,
    SlabThickness,
    TemperatureSteel,
    check_bar_spacing,
    check_temperature_steel,
    strip_areas,
    strip_cracking,
    strip_flexure,
)
from .span_analysis import analyse
from .span_design import (
    Reinforcement,
    Station,
    continuous_gaps,
    design_deflections,
    design_flexure,
    end_shears,
    stations,
)
from .span_loads import (
    AreaDead,
    AreaLive,
    FloorSpan,
    LeftEnd,
    RightEnd,
    SupportWidths,
    floor_spans,
    lay_out,
    refuse_weightless,
)


@dataclass(frozen=True, kw_only=True, eq=False)
class SlabSpan(FloorSpan):
    As_pos: Annotated[Var | None, StripSteel("A_s,pos", "Acero inferior, corrido")] = None
    As_left: Annotated[Var | None, StripSteel("A_s,izq", "Acero superior en el apoyo izquierdo")] = None
    As_right: Annotated[Var | None, StripSteel("A_s,der", "Acero superior en el apoyo derecho")] = None
    As_top: Annotated[Var | None, StripSteel("A'_s", "Acero superior en el centro del tramo")] = None


@calculation("e060.continuous_slab", "Losa maciza continua en una dirección")
def continuous_slab(
    s: Sheet,
    *,
    h: SlabThickness,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    spans: Annotated[list[SlabSpan], Rows("Tramos", SlabSpan)],
    left: LeftEnd,
    right: RightEnd,
    dead: AreaDead,
    live: AreaLive,
    support_widths: SupportWidths | None = None,
    spacing: BarSpacing | None = None,
    As_temperature: TemperatureSteel | None = None,
    partitions: Partitions,
    roof: Roof,
    partition_age: PartitionAge,
    sustained: Sustained,
) -> None:
    """A one-way solid slab from its spans and loads to its verdict, on a strip 1 m wide."""
    refuse_depth(d, h)
    refuse_weightless([row.dead or dead for row in spans], Const(2.4, TF_M3) * h)
    b = strip_width(s)
    actions = analyse(s, lay_out(s, floor_spans(s, spans, dead, live, b), left, right, support_widths), d)
    s.heading("Sección y refuerzo")
    steel = [(row.As_pos, row.As_left, row.As_right, row.As_top) for row in spans]
    areas = strip_areas(s, [As for row in steel for As in row], b)
    rows = [Reinforcement(*(As and areas[As] for As in row)) for row in steel]
    m, section, As_min = materials(s, fc, fy), rectangular_section(s, fc, b, h, d), shrinkage_steel(s, fy, b, h)
    service = service_state(s, fc, partitions, roof, partition_age, sustained)
    check_bar_spacing(s, spacing, h, "de la losa")
    check_temperature_steel(s, As_temperature, fy, h, "de la losa")

    def flexure(one: Station, sheet: Sheet) -> None:
        tag = POSITIVE if one.sagging else NEGATIVE
        strip_flexure(sheet, m, b, h, d, As_min, one.Mu, one.As, one.opposite, tag)
        if spacing:
            strip_cracking(sheet, one.Ms, one.As, h, d, spacing, tag)

    design_flexure(s, stations(s, actions, rows), flexure)
    *_, place, Vu = max(end_shears(actions), key=lambda end: end[3].value)
    design = Design(place, (), partial(shear_without_stirrups, Vu=Vu, fc=fc, b=b, d=d))
    work_governing(s, "Cortante", "shear", [design], (), {})
    design_deflections(s, actions, rows, section, service, fy, solid=True)
    if not spacing:
        s.lacks("Fisuración de la losa", "no se dispone de la separación de las barras")
    s.not_checked("Anclaje, corte y empalmes de las barras de la losa")
    continuous_gaps(s, actions)
