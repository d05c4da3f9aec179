"""The commands for answering a review: `diff` and `explain`."""

from pathlib import Path
from typing import Annotated

import typer

import calcdoc

from .commands import app
from .common import Allowed, AsJson, ProjectPath, print_json, reporting_errors


@app.command()
def diff(
    old: Annotated[Path, typer.Argument(metavar="OLD", help="A project, or a PDF that calcdoc wrote.")],
    new: Annotated[Path, typer.Argument(metavar="NEW", help="Another.")],
    as_json: AsJson = False,
    everything: Annotated[bool, typer.Option("--all", help="List every change, however small.")] = False,
    plugins: Annotated[bool, typer.Option("--plugins", help="Let a PDF use the plug-ins installed here.")] = False,
    allow: Allowed = None,
) -> None:
    """Show what changed between two revisions."""
    from .diff_view import diff_lines

    with reporting_errors():
        found = calcdoc.diff(old, new, allow or (), plugins=plugins)
    if as_json:
        print_json(found.to_dict())
    else:
        print("\n".join(diff_lines(found, everything)))


@app.command()
def explain(
    project: ProjectPath,
    name: Annotated[
        str, typer.Argument(metavar="NAME", help="VALUE or CALCULATION:VALUE, such as G16:phi_Mn or F[3].")
    ],
    as_json: AsJson = False,
    depth: Annotated[int | None, typer.Option(metavar="N", min=0, help="Stop this many levels below it.")] = None,
    allow: Allowed = None,
) -> None:
    """Trace a value down to the lines of its inputs."""
    with reporting_errors():
        tree = calcdoc.load(project, allow or ()).explain(name, depth)
    if as_json:
        print_json(tree.to_dict())
    else:
        print(tree)
