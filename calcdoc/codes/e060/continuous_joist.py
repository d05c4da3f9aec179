from dataclasses import dataclass
from functools import partial
from typing import Annotated

from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.sheet import Const, Quantity, Rows, Sheet, Var, calculation, refuse
from calcdoc.sheet.kinds import FORCE, LENGTH, TF_M3

from .deflection import PartitionAge, Partitions, Roof, Sustained, service_state
from .governing import Design, work_governing
from .joist_rules import (
    JoistDepth,
    JoistSpacing,
    LargestBar,
    RibWidth,
    ToppingThickness,
    WidenedRib,
    joist,
    joist_cracking,
    joist_shear,
    negative_flexure,
    positive_flexure,
)
from .materials import ConcreteStrength, YieldStress
from .member_drawings import joist_section
from .slab_rules import TemperatureSteel, check_temperature_steel
from .span_analysis import analyse, magnitude
from .span_design import (
    BottomSteel,
    LeftSteel,
    MidSteel,
    Reinforcement,
    RightSteel,
    Station,
    continuous_gaps,
    design_deflections,
    design_flexure,
    end_shears,
    stations,
    tabulate_steel,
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

Widening = Annotated[Var, Quantity("ℓ_e", LENGTH, "Longitud del ensanche, desde la cara del apoyo")]


@dataclass(frozen=True, kw_only=True, eq=False)
class JoistSpan(FloorSpan):
    As_pos: BottomSteel | None = None
    As_left: LeftSteel | None = None
    As_right: RightSteel | None = None
    As_top: MidSteel | None = None
    widened_left: Widening | None = None
    widened_right: Widening | None = None


@calculation("e060.continuous_joist", "Losa aligerada continua")
def continuous_joist(
    s: Sheet,
    *,
    h: JoistDepth,
    hf: ToppingThickness,
    bw: RibWidth,
    bf: JoistSpacing,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    spans: Annotated[list[JoistSpan], Rows("Tramos", JoistSpan)],
    left: LeftEnd,
    right: RightEnd,
    dead: AreaDead,
    live: AreaLive,
    support_widths: SupportWidths | None = None,
    bw_widened: WidenedRib | None = None,
    db_max: LargestBar | None = None,
    As_temperature: TemperatureSteel | None = None,
    partitions: Partitions,
    roof: Roof,
    partition_age: PartitionAge,
    sustained: Sustained,
) -> None:
    """A one-way joist slab from its spans and loads to its verdict. Steel is that of one joist."""
    refuse_weightless([row.dead or dead for row in spans], Const(2.4, TF_M3) * (hf + (h - hf) * bw / bf))
    rows = [Reinforcement(row.As_pos, row.As_left, row.As_right, row.As_top) for row in spans]
    bottom, top = (
        max(filter(None, steel), key=lambda As: As.value, default=None)
        for steel in ([row.As_pos for row in spans], [As for row in spans for As in (row.As_left, row.As_right)])
    )
    s.figure(lambda: joist_section(h, hf, bw, bf, d, bottom, top))
    tabulate_steel(s, rows)
    actions = analyse(s, lay_out(s, floor_spans(s, spans, dead, live, bf), left, right, support_widths), d)
    j = joist(s, fc, fy, h, hf, bw, bf, d, bw_widened)
    service = service_state(s, fc, partitions, roof, partition_age, sustained)
    check_temperature_steel(s, As_temperature, fy, hf, "del aligerado")

    def flexure(one: Station, sheet: Sheet) -> None:
        (positive_flexure if one.sagging else negative_flexure)(sheet, j, one.Mu, one.As)
        if db_max:
            joist_cracking(sheet, j.section, one.Ms, one.As, db_max, one.sagging)

    def shear(place: str, Vu: Var, width: Var, length: Var | None) -> Design:
        return Design(place, (Vu, width, length), partial(joist_shear, j=j, Vu=Vu, width=width))

    design_flexure(s, stations(s, actions, rows), flexure)
    designs = []
    for i, side, place, Vu in end_shears(actions):
        length = spans[i].widened_right if side else spans[i].widened_left
        if length and not bw_widened:
            refuse("bw_widened", "missing; it is needed when a span is widened")
        if length and length > actions.Ln[i]:
            refuse(length, "it is longer than the clear span")
        if length and bw_widened and length > d:  # a shorter one does not reach the critical section
            beyond = magnitude("V_u", actions.envelope.shear(i, side, length.value).value, FORCE)
            designs += [shear(place, Vu, bw_widened, length), shear(f"{place}, tras el ensanche", beyond, bw, None)]
        else:
            designs.append(shear(place, Vu, bw, None))
    work_governing(s, "Cortante", "shear", designs, ("V_u", "b_w", "ℓ_e"), {"phi_Vc": "φV_c"})
    design_deflections(s, actions, rows, j.section, service, fy, solid=False)
    if not db_max:
        s.lacks("Fisuración del aligerado", "no se dispone del diámetro de la barra mayor")
    s.not_checked("Separación, anclaje, corte y empalmes de las barras del aligerado")
    continuous_gaps(s, actions)
