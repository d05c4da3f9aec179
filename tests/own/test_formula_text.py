import math
import random

import pytest
from formula_fuzz import INPUTS, declaration, try_one
from retyping import assert_retypes

import calcdoc


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("2 + 3 * 4 - 6 / 3 / 2", "", 13),
        ("-2^2 + 2^3^2 + 2**-1", "", 508.5),
        ("1 - (x - 2) * -3", "", 1 + 3 * (0.37 - 2)),
        ("L + b - 5 cm", "m", 4.5),
        ("30 cm*b", "cm2", 900),
        ("2 tf/m * L^2 / 8", "tf*m", 2 * 4.25**2 / 8),
        ("2 cm^2 + 3 cm² + (2 cm)^2 + 1 [cm2]", "cm2", 10),
        ("pi * b^2 / 4", "cm2", math.pi * 225),
        ("sqrt(b^2 + (40 cm)^2)", "cm", 50),
        ("max(b, min(L; 1 m), 0)", "cm", 100),
        ("abs(b - L) * floor(L / b)", "m", 3.95 * 14),
        ("sin(30 deg) + cos(pi / 3) + tan(45° + th / 2)^2", "", 1 + math.tan(math.radians(62.5)) ** 2),
        ("cos(90 deg)", "", 0),
        ("atan(1) + asin(0.5) + acos(0.5)", "deg", 135),
        ("exp(ln(x))", "", 0.37),
        ("root(fc, kgf/cm2) * b * b", "tf", math.sqrt(210) * 0.9),
        ("root(fc, MPa)", "MPa", math.sqrt(210 * 0.0980665)),
        ("read_as(0.049 * number_in(L, m)^0.75, s)", "s", 0.049 * 4.25**0.75),
        ("P", "kN", 12.5 * 9.80665),
        ("0", "tf", 0),
    ],
)
def test_value_and_printed_line(formula, unit, expected):
    data = calcdoc.run(declaration(formula, unit), INPUTS).to_dict()
    assert data["values"]["r"]["value"] == pytest.approx(expected, rel=1e-9, abs=0)
    assert_retypes(data["steps"][0]["substitution"], data["steps"][0]["result"])


@pytest.mark.parametrize(
    ("formula", "unit", "message"),
    [
        ("b + P", "cm", "at character 3 ('+ P'): the units do not agree: length and force"),
        ("b * L", "cm", "gives length^2, but the step's unit, cm, is length"),
        ("b", "", "the step has no `unit`"),
        ("sqrt(fc)", "kgf/cm2", "gives force^0.5·length^-1"),
        ("root(b, MPa)", "MPa", "cannot be expressed in MPa"),
        ("root(fc)", "MPa", "wanted the unit"),
        ("root(2 * fc, MPa)", "MPa", "make a step"),
        ("read_as(b, cm)", "cm", "wanted a bare number"),
        ("2 * fcc", "MPa", "at character 5 ('fcc'): fcc is no input or earlier step; did you mean 'fc'?"),
        ("r + 1", "", "r is no input or earlier step"),
        ("2 b", "cm", "a product needs its *"),
        ("(1 + x", "", "at character 7 (its end)"),
        ("max(0,5 * x, 1)", "", "write decimals with a point"),
        ("min(x)", "", "from 2 to 16"),
        ("sqrt(x, x)", "", "one argument"),
        ("sin(30)", "", "takes an angle"),
        ("sin(th * pi / 180)", "", "do not convert"),
        ("2 deg*deg", "", "stands alone"),
        ("th + 45", "deg", "do not agree"),
        ("45", "deg", "gives a bare number"),
        ("tan(90 deg)", "", "division by zero"),
        ("b^x", "cm", "constant exponent"),
        ("3 cm^0.5", "cm", "in brackets"),
        ("x^9^9", "", "an exponent is at most 12"),
        ("1e999", "", "usable size"),
        ("1e-999", "", "usable size"),
        ("x + " * 200 + "x", "", "at most 500 characters"),
        ("x+" * 61 + "x", "", "at most 60 operations"),
        ("(" * 13 + "x" + ")" * 13, "", "at most 12 deep"),
        ("x/" * 13 + "x", "", "at most 12 deep"),
        ("-" * 400 + "x", "", "at most 12 deep"),
        ("open(x)", "", "open is no function"),
        ("x.real", "", "wanted an operator"),
        ("1 / z", "", "division by zero, from z, in step r"),
        ("sqrt(x - 1)", "", "negative number"),
        ("asin(1 + x)", "deg", "beyond one"),
        ("exp(1000 * x)", "", "usable size"),
    ],
)
def test_refusal(formula, unit, message):
    with pytest.raises(calcdoc.InputError) as caught:
        calcdoc.run(declaration(formula, unit), INPUTS)
    assert message in str(caught.value)


def test_a_unit_spelt_like_a_name_needs_brackets():
    def run(formula):
        declared = declaration(formula, "tf*s")
        declared["inputs"].append({"name": "s", "description": "Factor", "default": 3})
        return calcdoc.run(declared, INPUTS)["r"].magnitude

    assert run("2 [tf*s] * s") == pytest.approx(6)
    with pytest.raises(calcdoc.InputError, match="s is both a unit and one of your names"):
        run("2 tf*s")


def test_random_formulas_are_refused_or_retype():
    generator = random.Random(1)
    assert 150 < sum(try_one(generator) for _ in range(600)) < 500
