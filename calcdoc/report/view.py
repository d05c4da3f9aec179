"""What a template receives: text that is ready to print. Nothing here can compute or reach the project."""

from dataclasses import dataclass, field
from typing import Any

from markupsafe import Markup


@dataclass(frozen=True, slots=True)
class Part:
    """A block of the body. `kind` names the macro of blocks.html that prints it, with `fields` as its argument."""

    kind: str
    fields: dict[str, Any]


def part(kind: str, /, **fields: Any) -> Part:
    return Part(kind, fields)


@dataclass(frozen=True, slots=True)
class Place:
    """A numbered heading."""

    anchor: str
    number: str
    title: str
    depth: int


@dataclass(slots=True)
class Body:
    parts: list[Part] = field(default_factory=list)
    contents: list[Place] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Pair:
    label: Markup | str
    value: Markup | str
