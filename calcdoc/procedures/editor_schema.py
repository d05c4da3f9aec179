"""A JSON Schema of project.yaml, for editors, from the same declarations that read the file.

It checks keys and shapes. Units and ranges are left to `calcdoc check`.
"""

import json
import pkgutil
import re
import unicodedata
from collections.abc import Callable, Iterable
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

from calcdoc.codes import catalogue, reserved_prefixes
from calcdoc.inputs.own_schema import OwnCalculation, OwnFile
from calcdoc.inputs.settings import Settings, SingleCalculation
from calcdoc.inputs.source import FORMAT_VERSION
from calcdoc.sheet import Choice, Flag, Group, Many, Name, Quantity, Rows, Steel
from calcdoc.sheet.fields import Field
from calcdoc.sheet.kinds import ANGLE
from calcdoc.sheet.schema import Verbatim, parameters
from calcdoc.sheet.units import DIMENSIONLESS

Json = dict[str, Any]
Declared = Callable[..., Any]  # a dataclass or a calculation's function

_NULL = {"type": "null"}
_WORD = {"type": ["string", "number", "boolean"]}  # calcdoc reads every scalar as text; an editor does not
_FLAG_WORDS = ("true", "false", "yes", "no", "sí", "si", "verdadero", "falso")
_LINK = {
    "type": "object",
    "properties": {
        "from": {**_WORD, "description": "The name of a calculation listed before this one."},
        "value": {**_WORD, "description": "The name of one of its results or inputs."},
        "row": {"type": ["integer", "string"], "description": "For one item of a list: its number, from 1."},
    },
    "additionalProperties": False,
}


def project_schema() -> Json:
    procedures, writer = _procedures(), _Writer()
    roots = {name: writer.root(schema, list(procedures)) for name, schema in {"": Settings, **procedures}.items()}
    is_variant, has_procedure = _has("extends", {"type": "string"}), _has("procedure", {"type": "string"})
    is_partial = {"anyOf": [is_variant, _has("etabs", {"type": "object"})]}  # an export fills required keys too
    cases = [
        {
            "if": _has("procedure", {"const": name}),
            "then": {"allOf": [roots[name], {"if": is_partial, "else": _required(schema)}]},
        }
        for name, schema in procedures.items()
    ]
    # A variant may take its procedure from its base, which an editor does not open.
    unnamed = {
        "if": is_variant,
        "then": {"anyOf": list(roots.values())},
        "else": {"allOf": [roots[""], _required(Settings)]},
    }
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "calcdoc project",
        "type": "object",
        "required": ["calcdoc"],
        "properties": {"procedure": {"enum": [*procedures, None]}},
        "allOf": [*cases, {"if": has_procedure, "else": unnamed}],
        "definitions": writer.definitions,
    }


def schema_text() -> str:
    """In ASCII, so that it survives any console's redirection."""
    return json.dumps(project_schema(), separators=(",", ":")) + "\n"


def _procedures() -> dict[str, type]:
    names = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]) if module.ispkg]
    modules = {name: import_module(f"{__package__}.{name}") for name in names}
    return {name: module.SCHEMA for name, module in modules.items() if hasattr(module, "SCHEMA")}


class _Writer:
    """Writes what may be typed. What must be typed is apart, in `_required`, since a variant needs none of it."""

    def __init__(self) -> None:
        self.definitions: Json = {"link": _LINK}
        self._names: dict[tuple[Declared, bool], str] = {}

    def root(self, schema: type, procedures: list[str]) -> Json:
        reference = self.mapping(schema)
        properties = self.definitions[self._names[schema, False]]["properties"]
        own = {"anyOf": [self.mapping(OwnCalculation), self.mapping(OwnFile)]}
        properties |= {
            "calcdoc": {"enum": [int(FORMAT_VERSION), FORMAT_VERSION], "description": "The format version."},
            "extends": {"type": ["string", "null"], "description": "The folder or file of another project."},
            "procedure": {"enum": [*procedures, None], "description": "The country's building procedure."},
            "own_calculations": {"description": "Your own calculations.", "anyOf": [*_table(own), _NULL]},
        }
        return reference

    def mapping(self, schema: Declared, linked: bool = False) -> Json:
        """With `linked`, any value may be taken from an earlier calculation."""
        if (schema, linked) not in self._names:
            name = self._names[schema, linked] = f"{re.sub('[^A-Za-z0-9_]', '', schema.__name__)}-{len(self._names)}"
            properties = {key: self._property(one.field, linked) for key, one in parameters(schema).items()}
            self.definitions[name] = {"type": "object", "properties": properties, "additionalProperties": False}
            if schema is SingleCalculation:
                self._add_calculations(self.definitions[name])
        return {"$ref": f"#/definitions/{self._names[schema, linked]}"}

    def _add_calculations(self, row: Json) -> None:
        known = catalogue()
        ours = {"enum": list(known), "enumDescriptions": [calculation.title for calculation in known.values()]}
        own = {"type": "string", "not": {"pattern": rf"^({'|'.join(reserved_prefixes())})\."}}
        row["properties"] |= {
            "calc": {"description": "An id from `calcdoc list`, or of your own calculations.", "anyOf": [ours, own]},
            "inputs": {"description": "As `calcdoc describe ID` lists them.", "type": "object"},
        }
        row["allOf"] = [
            {"if": _has("calc", {"const": name}), "then": {"properties": {"inputs": self.mapping(one.function, True)}}}
            for name, one in known.items()
        ]

    def _property(self, field: Field, linked: bool) -> Json:
        described: Json = {"description": field.description}
        with suppress(NotImplementedError):
            if not isinstance(field, Verbatim):
                described["description"] += f": {field.wanted()}."
        if isinstance(field.default, str | int | float):
            described["default"] = field.default
        return {**described, "anyOf": [*self._forms(field, linked), _NULL]}

    def _forms(self, field: Field, linked: bool) -> list[Json]:
        forms: list[Json] = [{"$ref": "#/definitions/link"}] if linked else []
        if isinstance(field, Group):
            forms.insert(0, self.mapping(field.schema, linked))
        elif isinstance(field, Rows):
            forms[:0] = _table(self.mapping(field.schema, linked))
        elif isinstance(field, Many):
            items = {"type": "array", "items": {"anyOf": self._forms(field.item, linked)}}
            forms[:0] = [items, _WORD] if field.spaced else [items]
        elif isinstance(field, Choice):
            labels = [str(label) for label in field.options.values()]  # what prints an option may be typed for it
            words = dict.fromkeys([*map(str, field.options), *labels, *map(_unaccented, labels)])
            forms[:0] = [{"enum": _spellings(field.options)}, _any_case(words)]
        elif isinstance(field, Flag):
            forms[:0] = [{"type": "boolean"}, _any_case(_FLAG_WORDS)]
        elif isinstance(field, Quantity):
            is_bare = any(kind.dimension == DIMENSIONLESS and kind is not ANGLE for kind in field.kinds)
            forms.insert(0, {"type": ["string", "number"] if is_bare else "string"})
        elif isinstance(field, Name):
            forms.insert(0, _WORD)
        # A field of another class, even a subclass, may take forms that are not known here.
        is_known = type(field) in (Group, Rows, Many, Choice, Flag, Quantity, Steel, Name)
        return forms if is_known else [*forms, {}]


def _table(row: Json) -> list[Json]:
    whole: list[Json] = [{"type": "array", "items": row}, {"type": "string", "description": "The table's file."}]
    update = {"description": "In a variant: the rows that change or are added.", "anyOf": whole}
    return [*whole, {"type": "object", "properties": {"update": update}, "additionalProperties": False}]


def _required(schema: Declared) -> Json:
    """The keys that a project without a base must have, at every depth."""
    known, nested = parameters(schema), {}
    for name, one in known.items():
        if type(one.field) is Group:  # or a link, in its place
            nested[name] = {"if": {"required": ["from"]}, "else": _required(one.field.schema)}
        elif type(one.field) is Rows:
            nested[name] = {"items": {"if": {"required": ["from"]}, "else": _required(one.field.schema)}}
    found: Json = {"required": [name for name, one in known.items() if one.required], "properties": nested}
    if schema is SingleCalculation:
        found["allOf"] = [
            {"if": _has("calc", {"const": name}), "then": {"properties": {"inputs": _required(one.function)}}}
            for name, one in catalogue().items()
        ]
    return {key: value for key, value in found.items() if value}


def _has(key: str, value: Json) -> Json:
    return {"required": [key], "properties": {key: value}}


def _spellings(options: Iterable[Any]) -> list[Any]:
    """Each option as an editor reads it: 2019 and 4.1 are numbers."""
    texts = map(str, options)
    return [(float if "." in text else int)(text) if re.fullmatch(r"\d+(\.\d+)?", text) else text for text in texts]


def _unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def _any_case(words: Iterable[str]) -> Json:
    """JSON Schema's patterns have no flag for letter case."""

    def either(word: str) -> str:
        escaped = re.sub(r"[\\^$.*+?()[\]{}|]", r"\\\g<0>", word)
        return "".join(f"[{c.lower()}{c.upper()}]" if c.isalpha() else c for c in escaped)

    assumed = "|".join(map(either, ("assumed", "supuesto", "supuesta")))
    return {"type": "string", "pattern": rf"^({'|'.join(map(either, words))})\s*(\(({assumed})\))?$"}
