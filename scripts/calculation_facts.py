"""What each calculation gives, checks and leaves out, found by running its cases and by reading its module."""

import ast
import inspect
import sys
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

import yaml

import calcdoc
from calcdoc.codes import catalogue, reserved_prefixes
from calcdoc.sheet import Calculation, Record, Var
from calcdoc.sheet.citations import Standing
from calcdoc.sheet.digits import Style
from calcdoc.sheet.kinds import Kind
from calcdoc.sheet.notation import plain, symbol
from calcdoc.sheet.prose import plain_words

CASES = Path(__file__).parent.parent / "tests" / "cases"


@dataclass
class Output:
    symbol: str
    unit: str
    meaning: str


@dataclass
class Facts:
    calculation: Calculation
    outputs: dict[str, Output] = field(default_factory=dict)
    checks: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))  # each with its citations
    left_out: dict[str, bool] = field(default_factory=dict)  # true if an optional input closes the gap
    cases: Counter[tuple[str, str]] = field(default_factory=Counter)  # by edition and basis
    standings: set[tuple[str, str, Standing]] = field(default_factory=set)  # edition, step or check, standing


@cache
def facts_by_package() -> dict[str, list[Facts]]:
    facts = {key: Facts(one) for key, one in catalogue().items() if key.partition(".")[0] in reserved_prefixes()}
    for file in sorted(CASES.glob("*.yaml")):
        for case in yaml.load(file.read_text(encoding="utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader)):
            _add_case(facts[case["calc"]], case)
    packages: dict[str, list[Facts]] = defaultdict(list)
    for key, one in facts.items():
        _add_branches(one)
        packages[key.partition(".")[0]].append(one)
    return packages


def _add_case(facts: Facts, case: dict[str, Any]) -> None:
    edition = ""
    if parameter := facts.calculation.parameters.get("edition"):
        edition = str(case["inputs"].get("edition") or parameter.field.default or "")
    facts.cases[edition, case["basis"]] += 1
    if "'samples/" not in repr(case["inputs"]):  # those records are not in the repository
        _add_record(facts, calcdoc.run(case["calc"], _with_paths(case["inputs"])).record, edition)


def _with_paths(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: _with_paths(child) for key, child in node.items()}
    if isinstance(node, list):
        return list(map(_with_paths, node))
    return str(CASES / node) if isinstance(node, str) and node.startswith("records/") else node


def _add_record(facts: Facts, record: Record, edition: str) -> None:
    steps = {step.name: step for step in record.steps}
    for name, value in record.values.items():
        meaning = plain_words(steps[name].description, Style()) if name in steps else ""
        facts.outputs.setdefault(name, Output(*_shape(value), meaning))
    for check in record.checks:
        facts.checks[check.name].update([str(check.clause)] if check.clause else ())
    for gap in record.not_checked:
        facts.left_out[gap.topic] = facts.left_out.get(gap.topic, True) and gap.lacks_data
    facts.standings |= {(edition, x.name, x.clause.standing) for x in (*record.steps, *record.checks) if x.clause}


def _shape(value: Any) -> tuple[str, str]:
    """Its symbol, and its unit or type."""
    if isinstance(value, tuple):
        spelling, unit = _shape(value[0]) if value else ("", "")
        return spelling, f"list, {unit}" if unit else "list"
    if isinstance(value, Var):
        return plain(symbol(value.symbol)), _unit(value.kind)
    return "", "flag" if isinstance(value, bool) else "text" if isinstance(value, str) else ""


def _unit(kind: Kind) -> str:
    return "" if kind.mks.name == "percent" else kind.mks.label  # a percentage is returned as a fraction


def _add_branches(facts: Facts) -> None:
    """Adds what the calculation's own module writes on the sheet, in branches that no case takes."""
    scope = vars(sys.modules[facts.calculation.function.__module__])

    def known(node: ast.expr) -> Any:
        if isinstance(node, ast.Attribute):
            return getattr(known(node.value), node.attr, None)
        return scope.get(node.id) if isinstance(node, ast.Name) else getattr(node, "value", None)

    for method, nodes in _sheet_calls(facts.calculation):
        match method, list(map(known, nodes)):
            case "step" | "solved" | "series", [str(name), str(spelling), _, Kind() as kind, str(meaning), *_]:
                unit = ", ".join(filter(None, ["list" * (method == "series"), _unit(kind)]))
                facts.outputs.setdefault(name, Output(plain(symbol(spelling)), unit, meaning))
            case "check" | "require", [_, str(name), *_]:
                facts.checks.setdefault(name, set())
            case "not_checked" | "lacks", [str(topic), *_]:
                facts.left_out.setdefault(topic, method == "lacks")


def _sheet_calls(calculation: Calculation) -> Iterator[tuple[str, list[ast.expr]]]:
    module = ast.parse(inspect.getsource(sys.modules[calculation.function.__module__]))
    functions = {node.name: node for node in module.body if isinstance(node, ast.FunctionDef)}
    reached = [calculation.function.__name__]
    for name in reached:
        for node in ast.walk(functions.get(name, ast.Pass())):
            match node:
                case ast.Call(func=ast.Attribute(value=ast.Name(id="s"), attr=method)):
                    yield method, node.args
                case ast.Call(func=ast.Name(id=called)) if called in functions and called not in reached:
                    reached.append(called)
