"""`calcdoc inspect`: what is read in a file that another program wrote."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from rich.console import Console

from calcdoc.inputs import records
from calcdoc.inputs.etabs import read_export
from calcdoc.inputs.etabs.summary import summary
from calcdoc.inputs.files import ProjectFiles
from calcdoc.sheet import Text

from .terminal import new_console, new_table, show_list

MOST_NAMES = 20


def inspect_file(file: Path, units: str | None) -> dict[str, Any]:
    """What the file holds. A key such as `tables` tells its kind, and picks its view."""
    path = Path(os.path.realpath(file))
    files = ProjectFiles(path.parent)
    if os.path.isfile(path) and records.is_record(data := files.read(path), path.name):
        return records.summary(records.parse_record(data, path.name), units)
    return summary(read_export(files, [Text(path.name)], units))


def show_inspection(found: dict[str, Any]) -> None:
    console = new_console()
    for kind, view in _VIEWS.items():
        if kind in found:
            view(console, found)
    show_list(console, "Warnings", found.get("warnings", ()))


def _show_export(console: Console, found: dict[str, Any]) -> None:
    for table in found["tables"]:
        modal = f", {table['modal_rows']} of them mode shapes, which are left out" if table["modal_rows"] else ""
        layout = table["layout"] + (", recalled" if table["recalled"] else "")
        console.print(
            f"{table['name']} ({layout}): {table['rows']} row{'s' * (table['rows'] != 1)}{modal}", style="bold"
        )
        if cases := [c["name"] + (f" ({', '.join(c['steps'])})" if c["steps"] else "") for c in table["cases"]]:
            console.print(f"Cases: {_some(cases)}")
        extremes = new_table("Column", "Unit", "Least", "At", "Greatest", "At", right=("Least", "Greatest"))
        for column in table["columns"]:
            if column["max"]:
                unit = "unknown" if column["unit"] is None else column["unit"]
                extremes.add_row(column["name"], unit, *_extreme(column["min"]), *_extreme(column["max"]))
        if extremes.rows:
            console.print(extremes)
        console.print()
    if found["storeys"]:
        storeys = [s["name"] + (f" ({s['height']:g} m)" if s["height"] else "") for s in found["storeys"]]
        console.print(f"Storeys, from the lowest up: {', '.join(storeys)}")
    if found["skipped"]:
        console.print(f"Not read: {_some(found['skipped'])}")
    columns = [column for table in found["tables"] for column in table["columns"] if column["max"]]
    if any(column["name"] == "P" for column in columns):
        console.print("P is positive in compression.")
    if any(not case["concurrent"] for table in found["tables"] for case in table["cases"]):
        console.print("The values of a max or a min row do not act together.")
    if any(column["unit"] is None for column in columns):
        console.print("Numbers of unknown unit are as the file has them; --units states the model's, such as tonf,m.")


def _show_record(console: Console, found: dict[str, Any]) -> None:
    console.print(found["format"] + (f": {found['title']}" if found["title"] else ""), style="bold")
    numbers = ("Step (s)", "Samples", "Peak (g)" if found["unit"] else "Peak")
    channels = new_table("Channel", *numbers, right=numbers)
    for one in found["channels"]:
        channels.add_row(one["name"], f"{one['dt']:g}" if one["dt"] else "", str(one["npts"]), f"{one['pga']:.4g}")
    console.print(channels)


def _extreme(extreme: dict[str, Any]) -> tuple[str, str]:
    parts = (f"{part:g}" if isinstance(part, float) else str(part) for part in extreme["at"].values())
    return f"{extreme['value']:.8g}", ", ".join(parts)


def _some(names: list[str]) -> str:
    return "; ".join(names[:MOST_NAMES]) + (f"; and {len(names) - MOST_NAMES} more" if len(names) > MOST_NAMES else "")


_VIEWS: dict[str, Callable[[Console, dict[str, Any]], None]] = {"tables": _show_export, "channels": _show_record}
