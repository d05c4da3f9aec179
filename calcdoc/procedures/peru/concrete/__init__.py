"""The concrete members of a Peruvian building, under E.060."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcdoc.procedures.document import Chapter

if TYPE_CHECKING:  # the project's schema imports this package
    from calcdoc.procedures.peru.building import Building
    from calcdoc.procedures.peru.demand import Demand


def concrete_chapters(building: Building, demand: Demand) -> list[Chapter]:
    return []
