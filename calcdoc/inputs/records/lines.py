"""The lines of an accelerogram's file, and refusals that name one."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NoReturn

import numpy as np

from calcdoc.mechanics.signals import Array
from calcdoc.sheet import InputError, Origin, Problem
from calcdoc.sheet.accelerogram import ACCELERATION_UNITS
from calcdoc.sheet.errors import folded

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?"
HEADER_LINES, HEADER_WIDTH = 200, 300
STEPS = 1e-5, 1.0  # in seconds

_JITTER = 0.05  # of a step: what rounding does to a column of times


@dataclass(frozen=True, eq=False)
class Lines:
    """Lines are counted from 0 here, and from 1 in messages."""

    name: str
    text: Sequence[str]

    @cached_property
    def header(self) -> list[str]:
        """The first lines, without letter case, accents or stray spaces."""
        return [folded(line[:HEADER_WIDTH]) for line in self.text[:HEADER_LINES]]

    def refuse(self, line: int | None, message: str) -> NoReturn:
        raise InputError(Problem(message, origin=Origin(self.name, None if line is None else line + 1)))

    def find(self, pattern: str, start: int = 0) -> int | None:
        return next((n for n, line in enumerate(self.header) if n >= start and re.match(pattern, line)), None)

    def entry(self, key: str, required: bool = True) -> tuple[int | None, str]:
        """The line of `KEY : value`, and the value."""
        line = self.find(re.escape(folded(key)) + r"[^:]*:")
        if line is None and required:
            self.refuse(None, f"its header has no {key}")
        return line, "" if line is None else self.text[line][:HEADER_WIDTH].partition(":")[2].strip()

    def numbers(self, key: str, count: int) -> tuple[int | None, list[float]]:
        line, value = self.entry(key)
        found = re.findall(NUMBER, value)
        if len(found) != count:
            self.refuse(line, f"found {value!r}; wanted {count} number{'s' * (count > 1)} for {key}")
        return line, [self.number(line, word) for word in found]

    def number(self, line: int | None, word: str) -> float:
        try:
            value = float(word)
        except ValueError:
            value = float(word.lower().replace("d", "e")) if re.fullmatch(NUMBER, word.strip()) else math.nan
        if not abs(value) < 1e15 or "_" in word:
            self.refuse(line, f"found {word.strip()[:40]!r}; wanted a number")
        return value

    def unit(self, key: str) -> str:
        line, value = self.entry(key)
        return unit_named(value) or self.refuse(line, f"found {value!r}; wanted one of {', '.join(ACCELERATION_UNITS)}")

    def step(self, line: int | None, dt: float) -> float:
        if not STEPS[0] <= dt <= STEPS[1]:
            self.refuse(line, f"the time step is {dt:g} s; wanted one from {STEPS[0]:g} to {STEPS[1]:g} s")
        return dt

    def table(self, start: int, width: int, cut: Callable[[str], list[str]] = str.split) -> tuple[Array, list[int]]:
        """The rows of numbers from a line on, and the line of each."""
        rows, places = [], []
        for line in range(start, len(self.text)):
            if words := cut(self.text[line]):
                if len(words) != width:
                    self.refuse(line, f"found {len(words)} value{'s' * (len(words) > 1)}; wanted {width}")
                rows.append([self.number(line, word) for word in words])
                places.append(line)
        self.require_samples(len(rows))
        return np.array(rows), places

    def require_samples(self, count: int) -> None:
        if count < 2:
            self.refuse(len(self.text) - 1, "the file ends here, with fewer than two samples")

    def require_count(self, line: int | None, stated: float, found: int) -> None:
        if stated != found:
            self.refuse(line, f"the header states {stated:.12g} samples, but the file holds {found}")

    def require_peak(self, line: int | None, stated: float, values: Array, name: str) -> None:
        peak = float(np.abs(values).max())
        rounding = 0.5 * 10.0 ** -len(f"{stated:.6f}".rstrip("0").partition(".")[2])
        if abs(abs(stated) - peak) > min(rounding, 0.05 * peak + 0.005) + 0.005 * peak:
            self.refuse(
                line, f"the header states a peak of {abs(stated):g} for {name}, but that of its data is {peak:g}"
            )

    def step_of(self, times: Array, places: Sequence[int]) -> float:
        """From the whole span, since each time may be rounded."""
        steps = np.diff(times)
        usual = float(np.median(steps))
        uneven = np.flatnonzero((np.abs(steps - usual) > _JITTER * usual) | (steps <= 0))
        if len(uneven):
            row = uneven[0]
            self.refuse(places[row + 1], f"time goes from {times[row]:g} to {times[row + 1]:g} s; wanted even steps")
        dt = float(f"{(times[-1] - times[0]) / len(steps):.6g}")
        strays = np.abs(times - np.linspace(times[0], times[-1], len(times)))
        if strays.max() > dt / 2:
            self.refuse(places[int(strays.argmax())], "the time step changes here; wanted even steps")
        return self.step(places[1], dt)


def unit_named(text: str) -> str | None:
    word = re.sub(r"\(.*|[\s^*]", "", folded(text))
    word = re.sub(r"/s(?:eg|ec)?(?:2|/s(?:eg|ec)?)$", "/s2", word)
    word = "cm/s2" if word in ("gal", "gals", "gales") else word
    return word if word in ACCELERATION_UNITS else None
