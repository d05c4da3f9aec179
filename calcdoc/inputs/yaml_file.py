"""YAML as plain data. Every scalar stays text, with its line: NO, 010 and 1.10 are never reinterpreted."""

import re
from typing import Any

import yaml

from calcdoc.sheet import InputError, Origin, Problem, Text
from calcdoc.sheet.schema import Entries

MOST_VALUES = 500_000  # after aliases are expanded
DEEPEST = 30


def parse_yaml(text: str, name: str) -> Entries:
    try:
        node = yaml.compose(text, yaml.SafeLoader)
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        message = "it is not valid YAML: " + ", ".join(filter(None, (error.context, error.problem)))
        raise InputError(Problem(message, origin=Origin(name, mark.line + 1 if mark else None))) from None
    except yaml.YAMLError:
        raise InputError(Problem("it holds a character that YAML does not allow", origin=Origin(name))) from None
    except RecursionError:
        raise InputError(Problem(f"it is nested more than {DEEPEST} deep", origin=Origin(name))) from None
    data = _Converter(text, name).convert(node, 0) if node else None
    if not isinstance(data, Entries):
        raise InputError(Problem("it must be a mapping of keys to values", origin=Origin(name, 1)))
    return data


class _Converter:
    def __init__(self, text: str, name: str) -> None:
        self.text, self.name, self.count = text, name, 0

    def convert(self, node: yaml.Node, depth: int, field: str = "") -> Any:
        origin = Origin(self.name, node.start_mark.line + 1)
        self.count += 1
        if depth > DEEPEST or self.count > MOST_VALUES:
            raise InputError(
                Problem(f"it is nested over {DEEPEST} deep, or expands to over {MOST_VALUES} values", origin=origin)
            )
        if not node.tag.startswith("tag:yaml.org,2002:") or "python" in node.tag:
            raise InputError(Problem(f"the tag {node.tag} is not supported", field, origin))
        if isinstance(node, yaml.SequenceNode):
            return [self.convert(item, depth + 1, field) for item in node.value]
        if isinstance(node, yaml.MappingNode):
            return self._mapping(node, depth, origin)
        if not node.tag.endswith(":null"):
            return Text(node.value, origin)
        if re.match(r"[ \t]*#[0-9]", self.text[node.end_mark.index : node.end_mark.index + 80]):
            raise InputError(Problem('in YAML, # starts a comment: put the bars in quotes, as in "#4"', field, origin))
        return None

    def _mapping(self, node: yaml.Node, depth: int, origin: Origin) -> Entries:
        entries = Entries()
        entries.origin = origin
        for key_node, value in node.value:
            at = Origin(self.name, key_node.start_mark.line + 1)
            if not isinstance(key_node, yaml.ScalarNode):
                raise InputError(Problem("a key must be a name; put text that starts with { or [ in quotes", origin=at))
            key = Text(key_node.value, at)
            if key in entries:
                raise InputError(Problem("the key is given twice", key, at))
            entries[key] = self.convert(value, depth + 1, key)
        return entries
