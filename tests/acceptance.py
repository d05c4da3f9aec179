"""The acceptance cases, and comparisons made with stock pint rather than with calcdoc's own units."""

import copy
import re
from pathlib import Path

import pint
import pytest
import yaml

UNITS = pint.UnitRegistry()
CASES = [
    case
    for file in sorted((Path(__file__).parent / "cases").glob("*.yaml"))
    for case in yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
]
SHARED = Path(__file__).parent.parent.parent / "shared"


def _find_records(node):
    """Makes the paths of records absolute, and gives them. The samples are other people's, and may be absent."""
    found = []
    for key, child in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        if isinstance(child, str) and child.startswith(("samples/", "records/")):
            found.append((SHARED if child.startswith("samples/") else Path(__file__).parent / "cases") / child)
            node[key] = str(found[-1])
        found += _find_records(child)
    return found


def _parameter(case):
    absent = not all(path.exists() for path in _find_records(case["inputs"]))
    marks = pytest.mark.skipif(absent, reason="the sample records are not beside the checkout")
    return pytest.param(case, id=f"{case['calc']}:{case['id']}", marks=marks)


BY_ID = {case["id"]: case for case in CASES}
every_case = pytest.mark.parametrize("case", [_parameter(case) for case in CASES])


def inputs_of(case_id, **changes):
    """A case's inputs with some changed; None leaves one out."""
    return {name: value for name, value in {**BY_ID[case_id]["inputs"], **changes}.items() if value is not None}


def measured(text):
    match = re.fullmatch(r"(-?[\d.]+(?:e[-+]?\d+)?) ([a-zA-Z1][\w*/^]*)", text) if isinstance(text, str) else None
    try:
        return match and UNITS.Quantity(float(match[1]), match[2])
    except pint.PintError:
        return None


def quantities(node, path=()):
    """Every input with a dimension, by its path."""
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            if key not in ("name", "bar", "mesh"):
                yield from quantities(child, (*path, key))
    elif (value := measured(node)) is not None and not value.dimensionless:
        yield path, value


def changed(inputs, changes):
    inputs = copy.deepcopy(inputs)
    for (*parents, last), value in changes:
        holder = inputs
        for key in parents:
            holder = holder[key]
        holder[last] = value
    return inputs


def assert_holds(result, case):
    for name, wanted in case.get("expect", {}).items():
        entry = result["values"][name]
        pairs = zip(wanted, entry["value"], strict=True) if isinstance(wanted, list) else [(wanted, entry["value"])]
        for one, got in pairs:
            target = UNITS.Quantity(one) if type(one) in (int, float) else measured(one)
            if target is None:
                assert one is None or got == one, name
            else:
                value = UNITS.Quantity(got, entry["unit"]).m_as(target.units)
                assert value == pytest.approx(target.m, rel=case.get("tolerance", 0.01), abs=0 if target.m else 1e-6), (
                    name
                )
    if "verdict" in case:
        assert result["verdict"] == case["verdict"]
