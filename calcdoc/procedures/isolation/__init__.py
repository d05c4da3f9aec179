"""An isolated building under any code. This is no country: it defines no SCHEMA.

A country joins its data into a `System`, wraps that in an `IsolationCode` (`asce7.Asce7` is one) and calls `isolate`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from calcdoc.procedures.document import Chapter
from calcdoc.procedures.headline import Headline
from calcdoc.sheet import Record, Var, Words

from .checks import checks_chapter
from .code import Call, Case, Inputs, IsolationCode
from .device_checks import Bearings, least_load
from .devices import DevicesChapter
from .dynamic import DesignValues, design_values
from .headline import isolated_headline
from .history import own_history
from .history_results import with_own
from .plans import plan_values
from .response import Response, response_chapter
from .schema import DynamicResult, IsolationData
from .system import DeviceType, Storey, Superstructure, System
from .wording import Wording

__all__ = [
    "Call",
    "Case",
    "DeviceType",
    "DynamicResult",
    "Inputs",
    "Isolation",
    "IsolationCode",
    "IsolationData",
    "Storey",
    "Superstructure",
    "System",
    "isolate",
]


@dataclass(frozen=True)
class Isolation:
    """The chapters, and what the members need. Mappings go by axis."""

    system: System
    chapters: list[Chapter]
    response: Response
    design: dict[str, DesignValues]  # Vs above the base level; Vb, unreduced, below it
    bearings: Bearings  # each device's loads, P-delta moment and shear
    short: list[str]  # axes in which the analysis that gave the members' forces does not reach its shears
    plan_values: list[tuple[str, Words | Var | None]]
    effective: dict[DeviceType, Record]  # of isolator.effective: lower, nominal and upper
    drifts: dict[str, Record]  # the analysis with the largest
    reduction_name: str  # Ra or RI

    def headline(self, system: str) -> Headline:
        """`system` names the superstructure's."""
        return isolated_headline(
            system, self.system, self.response, self.design, self.drifts, bool(self.short), self.reduction_name
        )

    def in_terms(self, terms: Mapping[str, str]) -> "Isolation":
        """Rewords its chapters in place; see `Wording`."""
        wording = Wording(terms)
        for chapter in self.chapters:
            wording.chapter(chapter)
        return replace(self, plan_values=wording(self.plan_values))


def isolate(code: IsolationCode) -> Isolation:
    devices = DevicesChapter(code)
    response = response_chapter(code, devices, least_load(code))
    if history := code.system.data.time_history:
        code.system.dynamic = with_own(code.system.dynamic, own_history(code, response, history), response)
    design = design_values(code, response)
    checks = checks_chapter(code, response, design)
    effective = devices.close(response, checks.bearings)
    chapters = [devices.chapter, response.chapter, checks.chapter]
    values = plan_values(code, response, design, checks, effective)
    return Isolation(
        code.system,
        chapters,
        response,
        design,
        checks.bearings,
        checks.short,
        values,
        effective,
        checks.drift_records,
        code.rules.reduction_name,
    )
