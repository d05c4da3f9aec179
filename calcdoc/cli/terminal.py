"""Results as a terminal shows them."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

from calcdoc.api import Project, Result
from calcdoc.procedures.findings import open_points, ranked_families
from calcdoc.sheet import Calculation, Check, Group, Rows
from calcdoc.sheet.digits import ratio_text
from calcdoc.sheet.schema import Parameter, parameters

from .surroundings import legible


class _Table(Table):
    """Its columns stay in line on a console where φ is spelt phi."""

    def add_row(self, *cells: Any, **options: Any) -> None:
        super().add_row(*(legible(cell) if isinstance(cell, str) else cell for cell in cells), **options)


def new_console(stderr: bool = False) -> Console:
    console = Console(stderr=stderr, markup=False, highlight=False, emoji=False)  # users' text stays text
    if not console.is_terminal:
        console.width = 140
    return console


def new_table(*headers: str, right: tuple[str, ...] = ()) -> Table:
    table = _Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for header in headers:
        table.add_column(header, justify="right" if header in right else "left", overflow="fold")
    return table


def _outcome(check: Check) -> tuple[str, Text]:
    ratio = "" if check.ratio is None else ratio_text(check.ratio, check.passed)
    return ratio, Text("pass", "green") if check.passed else Text("FAIL", "bold red")


def show_list(console: Console, title: str, items: Iterable[str]) -> None:
    if items := list(items):
        console.print(f"\n{title}", style="bold yellow")
        grid = Table.grid(padding=(0, 1))
        for item in items:
            grid.add_row(" -", item)
        console.print(grid)


def show_verdict(console: Console, checks: list[Check], open_count: int) -> None:
    failed = sum(not check.passed for check in checks)
    pending = f"; {open_count} not verified" if open_count else ""
    if failed:
        console.print(f"FAIL: {failed} of {len(checks)} checks fail{pending}", style="bold red")
    else:
        console.print((f"PASS: all {len(checks)} checks hold" if checks else "No checks") + pending, style="bold green")


def show_project(project: Project, brief: bool = False) -> None:
    """With `brief`, only the failures and the verdict."""
    console, memoria = new_console(), project.memoria
    table = new_table("Chapter", "Check", "Governs", "Count", "Ratio", "Result", right=("Count", "Ratio"))
    for family in ranked_families(memoria):
        if not (brief and family.governing.passed):
            ratio, result = _outcome(family.governing)
            result = result if family.status.verdict else Text("not verified", "yellow")
            table.add_row(family.chapter.topic, family.name, family.where, str(family.count), ratio, result)
    if table.rows:
        console.print(table)
    points = {chapter: open_points(chapter) for chapter in memoria.design.chapters}
    if not brief:
        show_list(console, "Warnings", project.warnings)
        topics = (
            f"{chapter.title}: {'; '.join(point.topic for point in own)}" for chapter, own in points.items() if own
        )
        show_list(console, "Not verified", topics)
        console.print()
    show_verdict(
        console, [check for run in memoria.runs for check in run.record.checks], sum(map(len, points.values()))
    )


def show_result(result: Result) -> None:
    console, data = new_console(), result.to_dict()
    console.print(f"{result.record.title} ({result.calc})\n", style="bold")
    steps = new_table("Step", "Working", "Result", "Clause")
    for step in data["steps"]:
        sides = dict.fromkeys(
            side for side in (step["formula"], step["substitution"]) if side and side != step["result"]
        )
        steps.add_row(step["description"], "\n= ".join(sides), f"{step['symbol']} = {step['result']}", step["clause"])
    console.print(steps)
    if findings := [
        f"{name} = {value}" for name, value in result.record.values.items() if isinstance(value, str | bool)
    ]:
        console.print("\n" + "; ".join(findings))
    if result.record.checks:
        checks = new_table("Check", "Condition", "Ratio", "Result", "Clause", right=("Ratio",))
        for check, entry in zip(result.record.checks, data["checks"], strict=True):
            checks.add_row(check.name, entry["condition"], *_outcome(check), entry["clause"])
        console.print()
        console.print(checks)
    show_list(console, "Warnings", data["warnings"])
    show_list(console, "Not verified", data["not_checked"])
    console.print()
    show_verdict(console, list(result.record.checks), len(data["not_checked"]))


def show_catalogue(calculations: Iterable[Calculation]) -> None:
    table = new_table("Id", "Title", "What it does")
    table.columns[0].no_wrap = True
    for calculation in calculations:
        table.add_row(calculation.id, calculation.title, calculation.summary.partition("\n")[0])
    new_console().print(table)


def show_inputs(calculation: Calculation) -> None:
    console, table = new_console(), new_table("Input", "Needed", "Meaning", "What to type")

    def add(known: dict[str, Parameter], indent: str) -> None:
        for name, parameter in known.items():
            field = parameter.field
            default = str(field.default).lower() if isinstance(field.default, bool) else field.default
            need = "required" if parameter.required else "optional" if default is None else f"default {default}"
            table.add_row(indent + name, need, field.description, field.wanted())
            if isinstance(field, Rows | Group):
                add(parameters(field.schema), indent + "  ")

    add(calculation.parameters, "")
    console.print(f"{calculation.id}: {calculation.title}", style="bold")
    console.print(f"{calculation.summary}\n")
    console.print(table)


@contextmanager
def progress_bar() -> Iterator[Callable[[str], None]]:
    """On a terminal only. It fills with the stages of a build, and names the one under way."""
    console = new_console(stderr=True)
    stages = ("Computing", "Typesetting", "Laying", "Embedding", "Writing")
    columns = (BarColumn(24), TimeElapsedColumn(), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as progress:
        task = progress.add_task("Computing", total=len(stages))
        yield lambda activity: progress.update(task, description=activity, completed=stages.index(activity.split()[0]))
