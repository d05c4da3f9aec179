"""Properties of every acceptance case. A new case, or a new calculation, needs no edit here."""

import json
import random
import re

import pytest
from acceptance import CASES, UNITS, assert_holds, changed, every_case, quantities
from retyping import assert_retypes, evaluate

import calcdoc
from calcdoc.codes import catalogue
from calcdoc.sheet.digits import Style


def run(case, changes=()):
    return calcdoc.run(case["calc"], changed(case["inputs"], changes))


def assert_prints_the_truth(result):
    for system in ("mks", "si"):
        data = calcdoc.Result(result.record, style=Style(system)).to_dict()
        json.dumps(data, allow_nan=False)
        for step in data["steps"]:
            if step["substitution"]:
                assert_retypes(step["substitution"], step["result"])
        comparisons = [check["condition"] for check in data["checks"] if check["ratio"] is not None]
        for text in comparisons + [text for step in data["steps"] for text in step["conditions"]]:
            left, relation, right = re.split(" ([≤≥<>]) ", text.rpartition(": ")[2])
            a, b = evaluate(left), evaluate(right)
            assert {"≤": a <= b, "≥": a >= b, "<": a < b, ">": a > b}[relation], text
        for check in data["checks"]:
            assert check["ratio"] is None or (check["ratio"] <= 1) == (check["status"] == "pass")


def test_every_calculation_has_a_case():
    assert {case["calc"] for case in CASES} == set(catalogue())


def test_case_ids_are_distinct():
    assert len({case["id"] for case in CASES}) == len(CASES)


@every_case
def test_gives_the_expected_values(case):
    assert_holds(run(case).to_dict(), case)


@every_case
def test_the_units_typed_change_nothing(case):
    for force, length in (("kN", "mm"), ("lbf", "inch")):
        changes = []
        for path, value in quantities(case["inputs"]):
            mass, metres, seconds = (value.dimensionality[f"[{name}]"] for name in ("mass", "length", "time"))
            unit = UNITS.Unit(force) ** mass * UNITS.Unit(length) ** (metres - mass) * UNITS.s ** (seconds + 2 * mass)
            changes.append((path, value.to(unit)))
        assert_holds(run(case, changes).to_dict(), case)


@every_case
def test_a_spoiled_input_is_refused_by_name(case):
    one_of_each = {tuple(k for k in path if isinstance(k, str)): (path, q) for path, q in quantities(case["inputs"])}
    for names, (path, value) in one_of_each.items():
        for bad in ("2 m" if value.check("[time]") else "2 s", value.magnitude or 1.0, value * float("nan")):
            with pytest.raises(calcdoc.InputError, match=rf"\b{names[-1]}\b"):
                run(case, [(path, bad)])


@every_case
def test_retyping_a_printed_line_gives_its_printed_result(case):
    assert_prints_the_truth(run(case))


@every_case
def test_disturbed_inputs_give_true_lines_or_a_refusal(case):
    """Reaches the branches and the awkward digits that the cases themselves do not."""
    chance = random.Random(case["id"])
    for spread in (0.02, 0.3, 1.5):
        chosen = [(path, value) for path, value in quantities(case["inputs"]) if chance.random() < 0.5]
        try:
            result = run(case, [(path, value * chance.lognormvariate(0, spread)) for path, value in chosen])
        except calcdoc.InputError as error:
            assert all(problem.field for problem in error.problems)
        else:
            assert_prints_the_truth(result)
