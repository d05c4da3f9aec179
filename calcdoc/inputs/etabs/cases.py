"""A row's load case, however its layout spells it."""

import re
from dataclasses import dataclass
from typing import Literal

Step = Literal["", "max", "min", "step", "mode"]

_MODAL_TYPES = ("linmodeigen", "linmodritz", "linmodal", "linbuckling")
_STEPS: dict[str, Step] = {"": "", "max": "max", "min": "min", "mode": "mode"}
_BOUND = re.compile(r"(.*\S) (max|min)", re.IGNORECASE)
_MODE = re.compile(r"(modal) ([0-9]{1,6})|(mode) ?([0-9]{1,6})", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Case:
    name: str  # without Max or Min
    step: Step = ""
    number: float | None = None  # of the step or the mode
    type: str = ""  # as the file has it: LinStatic, Combination ...
    unsigned: bool = False  # a response spectrum's: each value acts both ways

    @property
    def is_modal(self) -> bool:
        """A mode shape has an arbitrary scale, so it belongs in no maximum."""
        return self.step == "mode"

    @property
    def concurrent(self) -> bool:
        """Whether the row's values act together. Those of a Max or a Min are extremes column by column."""
        return self.step not in ("max", "min") and not self.unsigned

    def __str__(self) -> str:
        number = "" if self.number is None else f" {self.number:g}"
        return f"{self.name} ({self.step}{number})" if self.step else self.name


def case_from_columns(name: str, type: str, step_type: str, number: float | None) -> Case:
    """ETABS 18 and later, and SAP2000."""
    step = "mode" if type.casefold() in _MODAL_TYPES else _STEPS.get(step_type.casefold(), "step")
    return Case(name, step, number if step in ("step", "mode") else None, type, type.casefold() == "linrespspec")


def case_from_name(label: str) -> Case:
    """Earlier versions append Max or Min. A final number stays, since it may be part of the name."""
    if bound := _BOUND.fullmatch(label):
        return Case(bound[1], _STEPS[bound[2].casefold()])
    if mode := _MODE.fullmatch(label):
        return Case(mode[1] or mode[3], "mode", int(mode[2] or mode[4]))
    return Case(label)
