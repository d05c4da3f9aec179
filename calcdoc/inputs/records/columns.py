"""Plain columns: accelerations alone, or times and then one column for each component."""

import re

from calcdoc.sheet.accelerogram import Channel, RecordFile

from .lines import NUMBER, Lines, unit_named


def is_columns(lines: Lines) -> bool:
    first = next(filter(None, map(_cut, lines.header)), None)
    return first is not None and all(re.fullmatch(NUMBER, word) for word in first)


def read_columns(lines: Lines) -> RecordFile:
    """The `#` lines above the data may state the unit, as in (g) or [cm/s2], and the step, as in dt=0.005."""
    start = next((n for n, line in enumerate(lines.header) if _cut(line)), None)
    if start is None or not is_columns(lines):
        formats = "PEER AT2, CISMID, IGP, ASA 2.0, or columns of numbers whose titles start with #"
        lines.refuse(start, f"it is no accelerogram that can be read; wanted {formats}")
    table, places = lines.table(start, len(_cut(lines.text[start])), _cut)
    comments = lines.header[:start]
    units = {unit_named(word) for line in comments for word in re.findall(r"[(\[]([^()\[\]]+)[)\]]", line)} - {None}
    if table.shape[1] > 1:
        dt, columns = lines.step_of(table[:, 0], places), table.T[1:]
    else:
        stated = [
            (n, re.search(rf"\bdt ?[=:] ?({NUMBER}) ?(s|sec|seg)?(?![\w.]| ms)", c)) for n, c in enumerate(comments)
        ]
        dt, columns = next((lines.step(n, lines.number(n, found[1])) for n, found in stated if found), 0), table.T
    channels = tuple(Channel(str(number), values, dt or None) for number, values in enumerate(columns, 1))
    return RecordFile(lines.name, "plain columns", channels, units.pop() if len(units) == 1 else None)


def _cut(line: str) -> list[str]:
    """By semicolons or spaces, where a comma is then the decimal mark; else by commas, if the decimals are points."""
    line = line.partition("#")[0].strip()
    if ";" not in line and "," in line and ("." in line or ", " in line):
        return [word.strip() for word in line.split(",")]
    line = line.replace(",", ".")
    return [word.strip() for word in line.split(";")] if ";" in line else line.split()
