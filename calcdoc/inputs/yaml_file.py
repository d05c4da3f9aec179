"""YAML as plain data. Every scalar stays text, with its line: NO, 010 and 1.10 are never reinterpreted."""

import re
from typing import Any

import yaml

from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.schema import Entries

from . import limits

_TOO_DEEP = f"it is nested more than {limits.DEEPEST_YAML} deep"
_ADVICE = {
    "character '\\t'": "indent with spaces, not tabs",
    "character '`'": "delete the lines of ``` around it",
    "mapping values are not allowed": "check the indentation, and put text that holds ': ' in quotes",
    "escape": "write a path with / or in single quotes",
}


def parse_yaml(text: str, name: str) -> Entries:
    """Problems that leave the rest readable, such as repeated keys, are in the result's `problems`."""
    if len(text) > limits.LARGEST_YAML:
        message = f"it is larger than {limits.LARGEST_YAML // limits.MB} MB; move its tables to CSV files"
        raise InputError(Problem(message, origin=Origin(name)))
    text = text.replace("\N{NO-BREAK SPACE}", " ")
    try:
        node = yaml.compose(text, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        message = "it is not valid YAML: " + ", ".join(filter(None, (error.context, error.problem)))
        message += next((f"; {advice}" for symptom, advice in _ADVICE.items() if symptom in message), "")
        if text.startswith("```"):
            message = _ADVICE["character '`'"]
        raise InputError(Problem(message, origin=Origin(name, mark.line + 1 if mark else None))) from None
    except (yaml.YAMLError, ValueError, OverflowError) as error:  # the last two: an escape beyond Unicode
        line = text.count("\n", 0, error.position) + 1 if hasattr(error, "position") else None
        raise InputError(Problem("it holds a character that YAML does not allow", origin=Origin(name, line))) from None
    except RecursionError:
        raise InputError(Problem(_TOO_DEEP, origin=Origin(name))) from None
    converter = _Converter(text, name)
    data = converter.convert(node, 0) if node else None
    if not isinstance(data, Entries):
        reason = "it must be a mapping of keys to values" if node else "it is empty"
        raise InputError(Problem(reason, origin=Origin(name, 1)))
    data.problems = tuple(converter.problems)  # all of them, even in a part that a variant replaces
    return data


class _Converter:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text, name
        self.values = self.characters = 0
        self.problems: list[Problem] = []

    def convert(self, node: yaml.Node, depth: int, field: str = "") -> Any:
        origin = Origin(self.name, node.start_mark.line + 1)
        self._count(node, depth, origin)
        if not node.tag.startswith("tag:yaml.org,2002:") or "python" in node.tag:
            raise InputError(*self.problems, Problem(f"the tag {node.tag} is not supported", field, origin))
        if isinstance(node, yaml.SequenceNode):
            return [self.convert(item, depth + 1, field) for item in node.value]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, depth, origin)
        if not node.tag.endswith(":null"):
            return Text(node.value, origin)
        if re.match(r"[ \t]*#[0-9]", self.text[node.end_mark.index : node.end_mark.index + 80]):
            self.problems.append(
                Problem('in YAML, # starts a comment: put the bars in quotes, as in "#4"', field, origin)
            )
        return None

    def _count(self, node: yaml.Node, depth: int, origin: Origin) -> None:
        length = len(node.value) if isinstance(node, yaml.ScalarNode) else 0
        self.values += 1
        self.characters += length
        if depth > limits.DEEPEST_YAML:
            excess = _TOO_DEEP
        elif length > limits.LONGEST_VALUE:
            excess = f"a value is longer than {limits.LONGEST_VALUE:,} characters"
        elif self.values > limits.MOST_YAML_VALUES or self.characters > limits.MOST_CHARACTERS:
            excess = (
                f"it expands to more than {limits.MOST_YAML_VALUES:,} values or {limits.MOST_CHARACTERS:,} characters"
            )
        else:
            return
        raise InputError(Problem(excess, origin=origin))

    def _mapping(self, node: yaml.Node, depth: int, origin: Origin) -> Entries:
        entries = Entries()
        entries.origin = origin
        lines: dict[str, int | None] = {}
        before = len(self.problems)
        for key_node, value in node.value:
            at = Origin(self.name, key_node.start_mark.line + 1)
            self._count(key_node, depth, at)
            if not isinstance(key_node, yaml.ScalarNode):
                message = "a key must be a name; put text that starts with { or [ in quotes"
                raise InputError(*self.problems, Problem(message, origin=at))
            key = Text(key_node.value, at)
            if key in entries:
                self.problems.append(Problem(f"the key is given twice (first in line {lines[key]})", key, at))
            else:
                entries[key], lines[key] = self.convert(value, depth + 1, key), at.line
        entries.problems = tuple(self.problems[before:])
        return entries
