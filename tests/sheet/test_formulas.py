"""The tree's value, its printed form, and checks."""

import operator

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st
from retyping import assert_retypes
from support import SLAB

import calcdoc
from calcdoc.sheet import Const, InputError, Sheet, Var, atan, calculation, cos, exp, ln, maximum, root, sin, sqrt, tan
from calcdoc.sheet.digits import Style, column_text, ratio_text, significant
from calcdoc.sheet.errors import Undefined
from calcdoc.sheet.export import to_dict
from calcdoc.sheet.expr import DimensionError
from calcdoc.sheet.kinds import ANGLE, AREA, CM, FORCE, LENGTH, MPA, NUMBER, SIZE, STRESS
from calcdoc.sheet.lines import governing_values, members, worked_rows
from calcdoc.sheet.notation import plain


def line(formula, kind=NUMBER, style=None):
    sheet = Sheet()
    sheet.step("y", "y", formula, kind, "")
    return " = ".join(map(plain, members(next(sheet.record("", "", []).steps), style or Style())))


def checked(comparison):
    sheet = Sheet()
    sheet.check(comparison, "")
    return to_dict(sheet.record("", "", []), Style())["checks"][0]


a, b, c = Var("a", 5, NUMBER), Var("b", -3, NUMBER), Var("c", 2, NUMBER)
L = Var("L", 4, LENGTH)


def test_brackets_follow_precedence_and_sign():
    assert line(L**2, AREA) == "y = L^2 = (4 m)^2 = 16 m²"
    assert line(a - b) == "y = a − b = 5 − (−3) = 8"
    assert line((a + b) * c) == "y = (a + b) · c = (5 + (−3)) · 2 = 4"
    assert line(a - (c - b)) == "y = a − (c − b) = 5 − (2 − (−3)) = 0"
    assert line(b**2) == "y = b^2 = (−3)^2 = 9"
    assert line(-(b**2)) == "y = −b^2 = −(−3)^2 = −9"
    assert line((a / c) ** c) == "y = (a / c)^c = (5 / 2)^2 = 6.25"
    assert line(a / (c * c)) == "y = a / (c · c) = 5 / (2 · 2) = 1.25"


def test_a_maximum_shows_which_term_governs():
    assert line(maximum(a / c, c * c)) == "y = máx(a / c; c · c) = máx(5 / 2; 2 · 2) = máx(2.5; 4) = 4"


def test_an_empirical_root_keeps_its_unit_in_any_system():
    fc = Var("f'_c", 400 * 98066.5, STRESS)
    assert line(root(fc), STRESS, Style("si", ",")) == "y = √(f′_c) = √(400) kgf/cm² = 1,961 MPa"
    assert root(Var("f", 25e6, STRESS), MPA).value == pytest.approx(5e6)


def test_cancellation_gets_the_digits_that_it_needs():
    u, v = Var("u", 0.12894213, SIZE), Var("v", 0.12791409, SIZE)
    assert line(u - v, SIZE) == "y = u − v = 12.8942 cm − 12.7914 cm = 0.1028 cm"


def test_angles_print_in_degrees():
    angle = Var("φ", 0.5235987756, ANGLE)
    assert line(sin(angle) / cos(angle) - tan(angle) + ln(exp(c))).endswith(
        "sen(30°) / cos(30°) − tan(30°) + ln(exp(2)) = 2"
    )
    assert line(atan(c / c), ANGLE).endswith("= 45°")


def test_a_step_keeps_its_own_unit():
    assert calcdoc.run("aci318.slab", SLAB).to_dict()["values"]["phi_Mn"]["unit"] == "tf*m/m"


def test_significant_figures():
    numbers = (0.0004, 1872.04, 123456.7, 9.99996, -0.00001234, -0.0, 0.28125)
    assert [significant(x) for x in numbers] == ["0.0004", "1872", "123457", "10", "-0.00001234", "0", "0.2813"]
    assert column_text([120.0, 80.5, 0.0004]) == ["120.00", "80.50", "0.0004"]
    assert [ratio_text(0.0004, True), ratio_text(1.004, False), ratio_text(1.0000004, False)] == [
        "0.0004",
        "1.004",
        "1.0000004",
    ]


def test_a_near_miss_never_reads_as_a_tie():
    check = checked(Var("V_u", 100.002 * 9806.65, FORCE) <= Var("V_n", 100 * 9806.65, FORCE))
    assert (check["status"], check["condition"]) == ("fail", "V_u ≤ V_n: 100.002 tf > 100 tf")


def test_checks_are_inclusive_across_units():
    assert 35 * CM.factor > 0.35
    check = checked(Const(35, CM) <= Var("s", 0.35, LENGTH))
    assert (check["status"], check["ratio"]) == ("pass", 1)
    assert checked(Const(35.00001, CM) <= Var("s", 0.35, LENGTH))["status"] == "fail"


@pytest.mark.parametrize("capacity", [0, -2])
def test_no_capacity_fails_without_a_ratio(capacity):
    check = checked(a <= Var("R", capacity, NUMBER))
    assert (check["status"], check["ratio"]) == ("fail", None)


@pytest.mark.parametrize("formula", [lambda: a / (c - c), lambda: sqrt(b), lambda: b**0.5, lambda: exp(a * 1000)])
def test_an_undefined_formula_is_a_refusal(formula):
    broken = calculation("x.y", "")(lambda s: s.step("y", "y", formula(), NUMBER, ""))
    with pytest.raises(InputError, match="no result"):
        broken.run({})


@pytest.mark.parametrize(
    "mistake", [lambda: L + a, lambda: L <= 1, lambda: a**L, lambda: line(L, FORCE), lambda: root(L)]
)
def test_unlike_dimensions_do_not_mix(mistake):
    with pytest.raises(DimensionError):
        mistake()


_LEAVES = st.floats(-50, 50).filter(lambda x: abs(x) > 0.01).map(lambda x: lambda: Var("x", x, NUMBER))
_BINARY = st.sampled_from([operator.add, operator.sub, operator.mul, operator.truediv, maximum])
_UNARY = st.sampled_from([operator.neg, sqrt, lambda x: abs(x) ** 1.5, lambda x: x**2, lambda x: x**-1])
_TREES = st.recursive(
    _LEAVES,
    lambda trees: (
        st.builds(lambda f, x, y: lambda: f(x(), y()), _BINARY, trees, trees)
        | st.builds(lambda f, x: lambda: f(x()), _UNARY, trees)
    ),
    max_leaves=8,
)


@given(_TREES)
def test_any_formula_retypes(build):
    try:
        formula = build()
    except Undefined:
        assume(False)
    assume(1e-6 < abs(formula.value) < 1e9)
    sheet = Sheet()
    sheet.step("y", "y", formula, NUMBER, "")
    (step,) = to_dict(sheet.record("", "", []), Style())["steps"]
    assert_retypes(step["substitution"], step["result"])


def test_the_row_that_is_worked_is_the_one_checked_though_another_is_larger():
    s = Sheet()
    heights = [Var("h", value, LENGTH, index=row) for row, value in enumerate((3.0, 2.0, 4.0), 1)]
    halves = s.series("half", "a", [h / 2 for h in heights], LENGTH, "Mitad")
    s.check(halves[1] >= Var("a_mín", 0.5, LENGTH), "Mínimo")
    record = s.record("test", "Prueba", ())
    (worked,) = worked_rows(record.entries[0], governing_values(record))
    assert worked.result.value == 1
    assert worked_rows(record.entries[0], ())[0].result.value == 2
