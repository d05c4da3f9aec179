"""The concrete members of a Peruvian building, under E.060."""

from __future__ import annotations

from typing import TYPE_CHECKING

from calcdoc.procedures.document import Chapter

if TYPE_CHECKING:
    from calcdoc.procedures.peru.building import Building
    from calcdoc.procedures.peru.demand import Demand


def concrete_chapters(building: Building, demand: Demand) -> list[Chapter]:
    # Imported here: they need the project's schema, which imports this package for its own sections.
    from calcdoc.procedures.members import each

    from .basis import Basis
    from .complements import anchorages_chapter, earth_walls_chapter
    from .floors import floors_chapter
    from .foundation import foundation_chapter
    from .frames import frames_chapter
    from .walls import walls_chapter

    basis = Basis(building, demand)
    writers = walls_chapter, frames_chapter, floors_chapter, foundation_chapter, earth_walls_chapter, anchorages_chapter
    return [chapter for chapter in each(writers, lambda write: write(basis)) if chapter]
