"""Sentences that hold symbols and values. A plain str, by contrast, is always printed as typed."""

import re
from collections.abc import Iterator, Sequence
from typing import TypeAlias

from .digits import Style
from .expr import Var
from .notation import Row, plain, symbol, value_text

_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)\}")


class Prose:
    """`$V_u$` is a symbol, `$0.003$` a number in the reader's style, and `{name}` one of `values`.

    The template is ours. Whatever a user typed goes in as a value, which is never scanned for markup.
    """

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: "Var | Prose | str | int") -> None:
        self.template, self.values = template, values

    def parts(self, style: Style) -> Iterator[str | Row]:
        position = 0
        for match in _MARKUP.finditer(self.template):
            yield self.template[position : match.start()]
            position = match.end()
            if match[1]:
                yield style.localize(match[1]) if match[1][0].isdigit() else symbol(match[1])
            elif isinstance(value := self.values[match[2]], Prose):
                yield from value.parts(style)
            elif isinstance(value, Var):
                yield value_text(value, style).replace(" ", "\N{NO-BREAK SPACE}")
            else:
                yield str(value)
        yield self.template[position:]


Words: TypeAlias = Prose | str


def parts(words: Words, style: Style) -> list[str | Row]:
    return [part for part in (words.parts(style) if isinstance(words, Prose) else [words]) if part]


def plain_words(words: Words, style: Style | None = None) -> str:
    pieces = parts(words, style or Style())
    return "".join(part if isinstance(part, str) else plain(part) for part in pieces).replace("\N{NO-BREAK SPACE}", " ")


def listing(names: list[str], most: int | None = None) -> str:
    """Names as Spanish lists them: A, B y C; past `most`, A, B y 3 más."""
    if most is not None and len(names) > most:
        return f"{', '.join(names[:most])} y {len(names) - most} más"
    if len(names) < 2:
        return "".join(names)
    conjunction = "e" if re.match(r"h?i(?![aeou])", names[-1]) else "y"
    return f"{', '.join(names[:-1])} {conjunction} {names[-1]}"


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def joined(pieces: Sequence[Words], separator: str = "; ") -> Prose:
    names = [f"piece{n}" for n in range(len(pieces))]
    return Prose(separator.join(f"{{{name}}}" for name in names), **dict(zip(names, pieces, strict=True)))
