"""What each isolation code asks of the records and of the time history."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.asce7 import ASCE
from calcdoc.codes.e031 import E031
from calcdoc.sheet import Choice, Clause


@dataclass(frozen=True, kw_only=True)
class RecordRules:
    count: Clause
    amplitude: Clause
    matching: Clause
    mean_when_matched: bool  # matched records must also reach the target with their mean SRSS spectrum
    mean: Clause
    eccentricity: Clause


_RECALLED = ASCE.recalled()

RULES = {
    "e031": RecordRules(
        count=E031.text("15.1"),
        amplitude=E031.text("15.5 y 15.6"),
        matching=E031.text("15.7"),
        mean_when_matched=False,
        mean=E031.text("25.3 d"),
        eccentricity=E031.text("25.3 c y 25.4"),
    ),
    "asce7": RecordRules(
        count=_RECALLED,
        amplitude=_RECALLED,
        matching=_RECALLED,
        mean_when_matched=True,
        mean=_RECALLED,
        eccentricity=_RECALLED,
    ),
}

IsolationCode = Annotated[str, Choice("Norma", {"e031": E031.name, "asce7": ASCE.name})]
