"""Numbers as printed: significant figures, and as many more as it takes for a printed line to be true."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from .errors import Undefined
from .expr import Expr, Var
from .kinds import System

FIGURES = 4
TYPED_FIGURES = 6  # a value that was given with no more figures than these is printed whole
_MOST_FIGURES = 15


@dataclass(frozen=True, slots=True)
class Style:
    system: System = "mks"
    decimal: str = "."

    def localize(self, number: str) -> str:
        return number.replace("-", "−").replace(".", self.decimal)


def _decimals(x: float, figures: int) -> int:
    return max(0, figures - 1 - math.floor(math.log10(abs(x)))) if x else 0


def _fixed(x: float, decimals: int) -> str:
    """The nudge rounds a tie such as 40.15 away from zero, as a person does."""
    return f"{x * (1 + 4e-15) + 0.0:.{decimals}f}"


@lru_cache(maxsize=1024)  # a value is printed in each formula that uses it
def significant(x: float, figures: int = FIGURES, typed: bool = False) -> str:
    """`x` to so many figures, without an exponent or trailing zeros. Whole digits are never rounded away."""
    if typed and math.isclose(x, float(f"{x:.{TYPED_FIGURES}g}"), rel_tol=1e-12):
        figures = max(figures, TYPED_FIGURES)
    text = _fixed(x, _decimals(x, figures))
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    return "0" if text == "-0" else text


def figures_to_retype(formula: Expr, result: Var, system: System) -> int:
    """The fewest figures with which the substituted numbers give the printed result, within one in its last figure."""
    factor = result.kind.unit(system).factor
    printed = float(significant(result.value / factor))
    last_figure = 10.0 ** (math.floor(math.log10(abs(printed))) - FIGURES + 1) if printed else 0.0
    for figures in range(FIGURES, _MOST_FIGURES):

        def as_printed(variable: Var, figures: int = figures) -> float:
            scale = variable.kind.unit(system).factor
            return float(significant(variable.value / scale, figures, variable.typed)) * scale

        try:
            if abs(formula.recompute(as_printed) / factor - printed) <= last_figure:
                return figures
        except Undefined:
            continue  # rounding made a small divisor vanish
    return _MOST_FIGURES


def figures_to_tell_apart(a: float, b: float) -> int:
    return next((n for n in range(FIGURES, _MOST_FIGURES) if significant(a, n) != significant(b, n)), _MOST_FIGURES)


def ratio_text(ratio: float, passed: bool) -> str:
    """Two decimals; more where a small ratio would read as zero, or a failure as 1.00."""
    decimals = max(2, _decimals(ratio, 1))
    while not passed and decimals < _MOST_FIGURES and float(f"{ratio:.{decimals}f}") == 1:
        decimals += 1
    return f"{ratio:.{decimals}f}"


def grouped(number: str) -> str:
    """With its thousands set apart, as an amount of money is written."""
    whole, point, decimals = number.partition(".")
    return f"{int(whole):,}".replace(",", "\N{NO-BREAK SPACE}") + point + decimals if len(whole) > 4 else number


def column_text(values: Sequence[float], typed: bool = False) -> list[str]:
    """A table's column, with the same decimals throughout. A value far below the others gets more."""
    sizes = sorted(abs(x) for x in values if x)
    if not sizes:
        return ["0"] * len(values)
    wanted = min(_decimals(sizes[len(sizes) // 2], FIGURES), _decimals(sizes[-1], FIGURES + 1))
    limit = _decimals(sizes[-1], TYPED_FIGURES) if typed else 0
    exact = (n for n in range(max(wanted, limit) + 1) if all(math.isclose(x, round(x, n), rel_tol=1e-9) for x in sizes))
    decimals = next(exact, wanted)
    return [
        _fixed(x, decimals) if _decimals(x, 2) <= decimals or math.isclose(x, round(x, decimals)) else significant(x, 2)
        for x in values
    ]
