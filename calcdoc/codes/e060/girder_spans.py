"""The spans of a continuous beam: stirrups under gravity alone, or the rules of a span that resists earthquakes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import Annotated

from calcdoc.codes.common.checks import SHEAR
from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Expr, Sheet, Steel, Var, clamp, maximum, refuse, total
from calcdoc.sheet.kinds import FORCE, SECTION_AREA

from .beam_rules import (
    EndSpacing,
    Face,
    MidSpacing,
    SeismicBeam,
    capacity_shear,
    confinement,
    end_flexure,
    first_stirrup,
    stirrups,
)
from .governing import Design, work_governing
from .member_drawings import beam_elevation, beam_sections
from .shear import (
    CONCRETE,
    STIRRUPS,
    check_least_stirrups,
    check_spacing,
    concrete_shear,
    stirrup_cap,
    stirrup_strength,
)
from .span_analysis import Actions, magnitude
from .span_design import BottomSteel, LeftSteel, MidSteel, RightSteel, end_shears
from .span_loads import BeamSpan


@dataclass(frozen=True, kw_only=True, eq=False)
class GirderSpan(BeamSpan):
    """Stirrups are at `s` for 2h from each face, then at `s_mid`. Bottom steel is As_pos unless given at a face."""

    s: EndSpacing
    s_mid: MidSpacing | None = None
    As_pos: BottomSteel | None = None
    As_left: LeftSteel | None = None
    As_right: RightSteel | None = None
    As_top: MidSteel | None = None
    As_bottom_left: Annotated[Var | None, Steel("A_s,inf", SECTION_AREA, "Acero inferior en la cara izquierda")] = None
    As_bottom_right: Annotated[Var | None, Steel("A_s,inf", SECTION_AREA, "Acero inferior en la cara derecha")] = None


@dataclass(frozen=True, slots=True)
class Hoops:
    Av: Var
    db: Var
    db_stirrup: Var
    db_max: Var


def gravity_shear(s: Sheet, beam: SeismicBeam, actions: Actions, spans: Sequence[GirderSpan], Av: Var) -> None:
    """Of the spans that have no seismic moments."""
    fc, fy, b, h, d = beam.m.fc, beam.m.fy, beam.section.bw, beam.section.h, beam.section.d
    tag = Tag("gravity") if actions.envelope.seismic else Tag()

    def work(Vu: Var, spacing: Var, sheet: Sheet) -> None:
        Vc = tag.step(sheet, "Vc", "V_c", concrete_shear(fc, b, d), FORCE, "Aporte del concreto", CONCRETE)
        formula = stirrup_strength(Vc, stirrup_cap(sheet, fc, b, d, tag), Av, fy, d, spacing)
        phi_Vn = tag.step(sheet, "phi_Vn", "φV_n", formula, FORCE, "Cortante resistente", STIRRUPS)
        sheet.check(Vu <= phi_Vn, SHEAR, STIRRUPS)
        if Vu > 0.5 * 0.85 * Vc:
            formula, description = maximum(0, Vu / 0.85 - Vc), "Cortante que corresponde a los estribos"
            Vs_req = tag.step(sheet, "Vs_req", "V_s,req", formula, FORCE, description, None)
            check_spacing(sheet, spacing, Vs_req, fc, b, d, tag)
            check_least_stirrups(sheet, Av, spacing, fc, fy, b, tag)

    sites = []
    for i, side, place, Vu in end_shears(actions):
        if not spans[i].ME_left:
            sites.append((place, Vu, spans[i].s))
            if s_mid := spans[i].s_mid:
                beyond = magnitude("V_u", actions.envelope.shear(i, side, 2 * h.value).value, FORCE)
                sites.append((f"{place}, a 2h", beyond, s_mid))
    designs = [Design(place, (Vu, spacing), partial(work, Vu, spacing)) for place, Vu, spacing in sites]
    work_governing(s, "Cortante", "shear", designs, ("V_u", "s"), {tag.name("phi_Vn"): "φV_n"})


def seismic_spans(
    s: Sheet, beam: SeismicBeam, actions: Actions, spans: Sequence[GirderSpan], hoops: Hoops, As_continuous: Var
) -> None:
    b, h = beam.section.bw, beam.section.h

    def work(i: int, sheet: Sheet) -> None:
        row, span, Ln = spans[i], actions.envelope.layout.spans[i], actions.Ln[i]
        if not (row.As_pos and row.As_left and row.As_right):
            name = next(name for name in ("As_pos", "As_left", "As_right") if not getattr(row, name))
            refuse(f"spans[{i + 1}].{name}", "missing; a span with seismic moments has steel top and bottom")
        lower = row.As_bottom_left or row.As_pos, row.As_bottom_right or row.As_pos
        top = Face(
            _pair("M_u,sup", [side[i] for side in actions.Mu_neg]), _pair("A_s,sup", (row.As_left, row.As_right))
        )
        bottom = Face(_pair("M_u,inf", [side[i] for side in actions.Mu_bottom]), _pair("A_s,inf", lower))
        sheet.figure(lambda: beam_sections(b, h, hoops.db_max, top.As, bottom.As, None))
        hinges = end_flexure(sheet, beam, top, bottom, As_continuous, row.As_pos)
        V_point = None
        if span.points:
            loads = [p.dead + p.live for p in span.points]
            formula = _point_reaction(loads, [p.a for p in span.points], Ln, actions.envelope.layout.widths[i])
            V_point = sheet.step("V_point", "V_P", formula, FORCE, "Mayor reacción isostática de las cargas puntuales")
        Vu = magnitude("V_u", max(side[i].value for side in actions.Vu), FORCE)
        s_mid = row.s_mid or row.s
        stirrups(
            sheet,
            beam,
            capacity_shear(sheet, beam, hinges, Ln, span.dead, span.live, V_point, Vu),
            hoops.Av,
            row.s,
            s_mid,
        )
        Lo = confinement(sheet, beam, Ln, row.s, hoops.db, hoops.db_stirrup, hoops.db_max)
        sheet.figure(lambda: beam_elevation(Ln, h, Lo, first_stirrup(beam) / 100, row.s, s_mid))

    designs = [
        Design(f"Tramo {i + 1}", (row.s, row.s_mid or row.s), partial(work, i))
        for i, row in enumerate(spans)
        if row.ME_left
    ]
    results = {"Vu_design": "V_u,d", "phi_Vn": "φV_n", "Vu_2h": "V_u,2h", "phi_Vn_mid": "φV_n,c"}
    work_governing(s, "Diseño sismorresistente", "seismic", designs, ("s", "s_c"), results)


def _pair(symbol: str, values: Sequence[Var]) -> list[Var]:
    """Numbered by end rather than by span."""
    return [
        Var(symbol, one.value, one.kind, index=end, source=one, typed=one.typed, callout=one.callout)
        for end, one in enumerate(values, 1)
    ]


def _point_reaction(loads: Sequence[Expr], places: Sequence[Var], Ln: Var, left_width: Var | None) -> Expr:
    shares = [clamp((a - left_width / 2 if left_width else a) / Ln, 0, 1) for a in places]
    pairs = list(zip(loads, shares, strict=True))
    return maximum(total([P * (1 - share) for P, share in pairs]), total([P * share for P, share in pairs]))
