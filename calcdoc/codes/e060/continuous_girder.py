from dataclasses import replace
from typing import Annotated

from calcdoc.codes.common.inputs import EffectiveDepth
from calcdoc.sheet import Choice, Const, Rows, Sheet, calculation, refuse
from calcdoc.sheet.kinds import KGF_CM2, MPA, TF_M3

from .beam_detailing import BarsPerLayer, BeamCover, Legs, beam_cracking, beam_gaps, check_layer, check_legs
from .beam_rules import (
    SYSTEMS,
    BeamDepth,
    BeamWidth,
    ContinuousSteel,
    SeismicBeam,
    SmallestBar,
    StirrupArea,
    StirrupBar,
)
from .cross_section import NEGATIVE, POSITIVE, rectangular_section
from .deflection import PartitionAge, Partitions, Roof, Sustained, service_state
from .flexure import beam_minimum, check_minimum, flexure
from .girder_spans import GirderSpan, Hoops, gravity_shear, seismic_spans
from .joist_rules import LargestBar
from .materials import ConcreteStrength, YieldStress, materials, refuse_depth
from .member_drawings import beam_sections
from .span_analysis import analyse
from .span_design import (
    Reinforcement,
    Station,
    continuous_gaps,
    design_deflections,
    design_flexure,
    stations,
    tabulate_steel,
)
from .span_loads import LeftEnd, LineDead, LineLive, RightEnd, SupportWidths, beam_spans, lay_out, refuse_weightless

_FIRST_SPAN = "Secciones del tramo 1 en las caras de los apoyos; las barras son esquemáticas"


@calculation("e060.continuous_girder", "Viga continua")
def continuous_girder(
    s: Sheet,
    *,
    b: BeamWidth,
    h: BeamDepth,
    d: EffectiveDepth,
    fc: ConcreteStrength,
    fy: YieldStress,
    spans: Annotated[list[GirderSpan], Rows("Tramos", GirderSpan)],
    left: LeftEnd,
    right: RightEnd,
    dead: LineDead,
    live: LineLive,
    Av: StirrupArea,
    db: SmallestBar,
    db_max: LargestBar,
    db_stirrup: StirrupBar,
    support_widths: SupportWidths | None = None,
    system: Annotated[str | None, Choice("Sistema sismorresistente", SYSTEMS)] = None,
    As_continuous: ContinuousSteel | None = None,
    cover: BeamCover | None = None,
    bars_per_layer: BarsPerLayer | None = None,
    legs: Legs | None = None,
    partitions: Partitions,
    roof: Roof,
    partition_age: PartitionAge,
    sustained: Sustained,
) -> None:
    """A rectangular beam from its spans and loads to its verdict.

    If its spans have ME_left and ME_right, they join the envelope and each span is checked as in e060.beam; `system`
    and As_continuous are then required.
    """
    refuse_depth(d, h)
    refuse_weightless([row.dead or dead for row in spans], Const(2.4, TF_M3) * b * h)
    if db_max < db:
        refuse(db_max, "it is less than the smallest bar db")
    for row in spans:
        if row.As_top and As_continuous and row.As_top < As_continuous:
            refuse(row.As_top, "it is less than As_continuous, which is the least that runs along either face")
    actions = analyse(s, lay_out(s, beam_spans(spans, dead, live), left, right, support_widths), d)
    seismic = actions.envelope.seismic
    if seismic and not (system and As_continuous):
        refuse("As_continuous" if system else "system", "missing; it is needed with seismic moments")
    if system and not seismic:
        refuse("spans", "a beam of the seismic system needs ME_left and ME_right; else leave `system` out")
    if seismic and (fc < Const(210, KGF_CM2) or fc > Const(55, MPA)):
        refuse(fc, "a seismic member needs from 210 kgf/cm2 to 55 MPa (E.060 21.3.2)")

    s.heading("Sección")
    m, section = materials(s, fc, fy), rectangular_section(s, fc, b, h, d)
    beam = SeismicBeam(m, section, beam_minimum(s, m, section.Mcr_pos, b, b, d), system == "frames")
    service = service_state(s, fc, partitions, roof, partition_age, sustained)
    check_layer(s, b, cover, db_stirrup, db_max, bars_per_layer)
    if beam.frames:
        check_legs(s, b, cover, db_stirrup, legs)
    rows = [Reinforcement(row.As_pos, row.As_left, row.As_right, row.As_top or As_continuous) for row in spans]
    given = [Reinforcement(row.As_pos, row.As_left, row.As_right, row.As_top) for row in spans]
    tabulate_steel(s, given, [row.s for row in spans], [row.s_mid for row in spans])
    first = spans[0]
    if not seismic and first.As_pos and first.As_left and first.As_right:
        tops, bottoms = (first.As_left, first.As_right), (first.As_pos, first.As_pos)
        s.figure(lambda: replace(beam_sections(b, h, db_max, tops, bottoms, cover), caption=_FIRST_SPAN))

    def bend(one: Station, sheet: Sheet) -> None:
        tag = POSITIVE if one.sagging else NEGATIVE
        check_minimum(sheet, one.As, beam.As_min, flexure(sheet, m, one.Mu, one.As, b, d, tag).As_req, tag)
        beam_cracking(sheet, section, one.Ms, one.As, db_max, cover, db_stirrup, tag)

    design_flexure(s, stations(s, actions, rows), bend)
    gravity_shear(s, beam, actions, spans, Av)
    if seismic and As_continuous:
        seismic_spans(s, beam, actions, spans, Hoops(Av, db, db_stirrup, db_max), As_continuous)
        if "pinned" in (left, right):
            s.warn("Un extremo articulado no recibe el momento de gravedad que le transmitiría su columna.")
        s.not_checked("Carga axial de la viga", "se supone despreciable")
        s.not_checked("Efecto de la rigidez de las columnas en los momentos de gravedad")
    design_deflections(s, actions, rows, section, service, fy, solid=False)
    between = [Ln for i, Ln in enumerate(actions.Ln) if not actions.envelope.layout.is_cantilever(i)]
    beam_gaps(s, h, None if beam.frames else min(between, key=lambda Ln: Ln.value, default=None))
    continuous_gaps(s, actions)
