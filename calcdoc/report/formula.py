"""Typesets formulas, and breaks them into lines that keep inside a width."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from calcdoc.sheet.notation import Fence, Fraction, Item, Radical, Row, Script, Sign, Word

from .boxes import INK, Box, Stroke, text_box
from .fonts import BOLD, ITALIC, SERIF

SIZE = 10.0
_AXIS = 0.255  # height of the fraction bar, in ems
_RULE = 0.05
_SCRIPT = 0.7
_SIGN_SPACE = {"·": 0.14, ";": 0.0, "/": 0.1, "→": 0.8}
_BREAK_COST = {"+": 0, "−": 0, ";": 0, "/": 1, "·": 2}


def typeset(row: Row, size: float = SIZE, color: str = INK) -> Box:
    line, ascent, lean = Box(), 0.0, 0.0
    for item in row:
        if type(item) is Script:
            if item.raised:
                script = typeset(item.body, size * _SCRIPT, color)
                rise = max(0.38 * size, ascent - 0.4 * size, script.descent + 0.25 * size)
                line.place(script, line.width + lean, -rise)
            else:
                (word,) = item.body
                assert type(word) is Word
                line.place(text_box(word.text, SERIF, size * _SCRIPT, color), line.width, 0.2 * size, word.variable)
            line.width += 0.03 * size
            lean = 0
            continue
        x, lean = line.width + lean, 0
        if type(item) is Word:
            if item.italic:
                box = text_box(item.text, ITALIC, size, color)
                x += 0.12 * size if item.text.startswith("f") else 0
                lean = (0.16 if item.text.endswith("f") else 0.04) * size  # an italic letter leans past its advance
            else:
                box = text_box(item.text, BOLD if item.bold else SERIF, size, color)
            line.place(box, x, 0, item.variable)
        else:
            line.place(box := _sign(item.text, size, color) if type(item) is Sign else _item(item, size, color), x)
        ascent = box.ascent
    line.width += lean
    return line


@lru_cache(maxsize=256)
def _sign(text: str, size: float, color: str) -> Box:
    space = _SIGN_SPACE.get(text, 0.24) * size
    sign = text_box(text, SERIF, size, color)
    box = Box(space + sign.width + (space or 0.3 * size), sign.ascent, sign.descent)
    box.items = [run._replace(x=run.x + space) for run in sign.items]
    return box


def _item(item: Item, size: float, color: str) -> Box:
    match item:
        case Fraction():
            return _fraction(typeset(item.top, size), typeset(item.bottom, size), size)
        case Radical():
            return _radical(typeset(item.body, size), size)
        case Fence():
            body, box = typeset(item.body, size, color), Box()
            for part in (_bracket(item.marks[0], body, size), body, _bracket(item.marks[1], body, size)):
                box.append(part)
            return box
    raise TypeError(item)


def _padded(inner: Box, left: float, right: float) -> Box:
    box = Box()
    box.place(inner, left)
    box.width += right
    return box


def _fraction(top: Box, bottom: Box, size: float) -> Box:
    side, gap, axis = 0.08 * size, 0.14 * size, -_AXIS * size
    bar = max(top.width, bottom.width) + 2 * side
    box = Box(bar + 2 * side)
    box.place(top, side + (bar - top.width) / 2, axis - gap - top.descent)
    box.fill(side, axis - _RULE * size / 2, bar, _RULE * size)
    box.place(bottom, side + (bar - bottom.width) / 2, axis + gap + 0.04 * size + bottom.ascent)
    return box


def _radical(body: Box, size: float) -> Box:
    top, bottom = -body.ascent - 0.12 * size, body.descent - 0.06 * size
    lead = min(0.5 * size + 0.08 * body.height, 0.85 * size)
    knee = bottom - min(0.45 * (bottom - top), 0.75 * size)
    end = lead + body.width + 0.16 * size
    hook, heel = (0.3 * lead, knee), (0.58 * lead, bottom)
    box = Box(end + 0.04 * size, -top + 0.06 * size, body.descent)
    path = (("M", (0.08 * lead, knee + 0.1 * size)), ("L", hook), ("L", heel), ("L", (lead, top)), ("L", (end, top)))
    box.draw(Stroke(0, 0, path, _RULE * size))
    box.draw(Stroke(-0.02 * size, 0, (("M", hook), ("L", (heel[0] - 0.02 * size, bottom - 0.07 * size))), 0.08 * size))
    box.place(body, lead + 0.08 * size)
    return box


def _bracket(mark: str, body: Box, size: float) -> Box:
    if mark in "()" and body.height < 1.45 * size:
        return text_box(mark, SERIF, size)
    top, bottom = -body.ascent - 0.04 * size, body.descent + 0.04 * size
    width = (0.3 if mark == "|" else min(0.3 + 0.07 * body.height / size, 0.55)) * size
    box = Box(width, -top + _RULE * size, bottom + _RULE * size)
    tip, back = (0.85 * width, 0.2 * width) if mark in "(⌊" else (0.15 * width, 0.8 * width)
    if mark == "|":
        box.draw(Stroke(width / 2, 0, (("M", (0, top)), ("L", (0, bottom))), _RULE * size))
    elif mark in "⌊⌋":
        box.draw(Stroke(0, 0, (("M", (back, top)), ("L", (back, bottom)), ("L", (tip, bottom))), _RULE * size))
    else:
        # A crescent: the outer curve down, and a shallower one back up.
        outer = back + (back - tip) / 3
        inner = outer + (0.1 if mark == "(" else -0.1) * size
        upper, lower, nib = top + 0.22 * (bottom - top), bottom - 0.22 * (bottom - top), 0.025 * size
        down, up = (outer, upper, outer, lower, tip, bottom), (inner, lower, inner, upper, tip, top + nib)
        box.draw(Stroke(0, 0, (("M", (tip, top)), ("C", down), ("L", (tip, bottom - nib)), ("C", up)), 0))
    return box


@dataclass(frozen=True, slots=True)
class _Piece:
    box: Box
    break_cost: int  # of starting a line here


def equation(members: Sequence[Row], width: float, size: float = SIZE) -> Box:
    """a = b = c on one line if it fits; else stacked on the equals signs, and broken at operators."""
    equals, first = _sign("=", size, INK), typeset(members[0], size)
    indent = min(first.width, width / 4)
    room = width - indent - equals.width
    lines = [Box()]
    if first.width > room:
        lines = list(_broken(members[0], width, size))
    else:
        lines[0].append(first)
    for number, member in enumerate(members[1:]):
        box = typeset(member, size)
        fits = lines[-1].width + equals.width + box.width <= width
        if not fits and (number or lines[-1].width > indent):
            lines.append(Box(indent))
        lines[-1].append(equals)
        head, *rest = [box] if fits or box.width <= room else _broken(member, room, size)
        lines[-1].append(head)
        lines += [_padded(line, indent + equals.width, 0) for line in rest]
    stack = Box()
    for line in lines:
        stack.place(line, 0, stack.descent + 0.32 * size + line.ascent if stack.items else 0)
    stack.width += 0.1 * size  # ink outside the box would be clipped without a word
    stack.ascent += 0.18 * size
    stack.descent += 0.12 * size
    return stack


def _broken(row: Row, width: float, size: float) -> Iterator[Box]:
    pieces = list(_pieces(row, width, size, 0))
    while pieces:
        count, used, ends = 0, 0.0, []
        while count < len(pieces) and (not count or used + pieces[count].box.width <= width):
            used += pieces[count].box.width
            count += 1
            if count < len(pieces) and used > width / 2:
                ends.append(count)
        if count < len(pieces) and ends:
            count = min(reversed(ends), key=lambda end: pieces[end].break_cost)
        line = Box()
        for piece in pieces[:count]:
            line.append(piece.box)
        yield line
        pieces = pieces[count:]


def _pieces(row: Row, width: float, size: float, depth: int) -> Iterator[_Piece]:
    """The row cut at its operators. Whatever is still too wide is opened up, so that it can be cut inside."""
    cost, start = 9, 0
    for position in range(1, len(row) + 1):
        item, before = row[position] if position < len(row) else None, row[position - 1]
        # A line starts with its operator, but ends with its semicolon.
        sign = before if before == Sign(";") else item if item != Sign(";") else None
        if item is not None and not isinstance(sign, Sign):
            continue
        chunk = row[start:position]
        box = typeset(chunk, size)
        opened = opened_up(chunk) if box.width > width else chunk
        if opened == chunk:
            yield _Piece(box, cost)
        else:
            yield from _pieces(opened, width, size, depth + 1)
        start, cost = position, depth + (_BREAK_COST.get(sign.text, 0) if isinstance(sign, Sign) else 0)


def opened_up(chunk: Row) -> Row:
    """The same formula with its outer brackets, fractions and radicals written along the line."""
    items: list[Item] = []
    for item in chunk:
        match item:
            case Fence():
                items += [Word(item.marks[0]), *item.body, Word(item.marks[1])]
            case Fraction():
                items += [Fence(item.top), Sign("/"), Fence(item.bottom)]
            case Radical():
                items += [Word("√"), Fence(item.body)]
            case _:
                items.append(item)
    return tuple(items)
