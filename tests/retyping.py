"""A reviewer with a calculator: evaluates a printed line from its text alone."""

import math
import re
from functools import cache

from acceptance import UNITS

_UNIT = r"(?:[a-zA-Zí]+[²³⁴]?(?:[·/][a-zA-Zí]+[²³⁴]?)*|1/[a-z]+[²³⁴]?|%|°)"
_FUNCTIONS = {
    "mín": lambda *x: min(x),
    "máx": lambda *x: max(x),
    "√": math.sqrt,
    "sen": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "arcsen": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "exp": math.exp,
    "ln": math.log,
}
_TOKEN = re.compile(rf"\s*(?:({'|'.join(_FUNCTIONS)})(?=\()|(1/[a-z]+[²³⁴]?)|(\d+(?:\.\d+)?)|({_UNIT})|(\S))")


@cache
def si_factor(label):
    name = label.translate(str.maketrans({"²": "**2", "³": "**3", "⁴": "**4", "·": "*", "°": "deg", "%": "percent"}))
    return UNITS.Quantity(1.0, name.replace("días", "day")).to_base_units().magnitude


class Calculator:
    """Sums of products of powers. A unit binds to the number or the bracket before it."""

    def __init__(self, text):
        self.tokens = [
            ("function", f) if f else ("number", n) if n else ("unit", r or u) if r or u else ("mark", m)
            for f, r, n, u, m in _TOKEN.findall(text)
        ] + [("end", "")]

    def accept(self, *marks):
        return self.tokens.pop(0)[1] if self.tokens[0][0] == "mark" and self.tokens[0][1] in marks else None

    def sum(self):
        value = self.product()
        while sign := self.accept("+", "−"):
            value += self.product() * (1 if sign == "+" else -1)
        return value

    def product(self):
        value = -self.power() if self.accept("−") else self.power()
        while sign := self.accept("·", "/"):
            value = value * self.power() if sign == "·" else value / self.power()
        return value

    def power(self):
        value = self.atom()
        if self.accept("^"):
            value **= self.atom()
        return value * si_factor(self.tokens.pop(0)[1]) if self.tokens[0][0] == "unit" else value

    def atom(self):
        kind, text = self.tokens.pop(0)
        if kind == "number":
            return float(text)
        if text == "π":
            return math.pi
        if kind == "function":
            assert self.accept("(")
        arguments = [self.sum()]
        while self.accept(";"):
            arguments.append(self.sum())
        closing, apply = {"|": ("|", abs), "⌊": ("⌋", lambda x: math.floor(x + 1e-9))}.get(text, (")", float))
        assert self.accept(closing)
        return _FUNCTIONS.get(text, apply)(*arguments)


def evaluate(text):
    """In SI."""
    calculator = Calculator(text)
    value = calculator.sum()
    assert calculator.tokens == [("end", "")], text
    return value


def assert_retypes(substitution, result):
    """Within one in the fourth figure of the printed result."""
    number, label = re.fullmatch(r"(−?[\d.]+) ?(.*)", result).groups()
    printed, factor = float(number.replace("−", "-")), si_factor(label) if label else 1
    slack = 1.0001 * 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-9
    assert abs(evaluate(substitution) / factor - printed) <= slack, f"{substitution} = {result}"
