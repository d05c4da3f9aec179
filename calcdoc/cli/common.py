"""The arguments, exit statuses and error reports that the commands share."""

import json
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any

import typer

import calcdoc

FAILED, BAD_INPUT = 1, 2
MOST_PROBLEMS = 50

ProjectPath = Annotated[Path, typer.Argument(metavar="PROJECT", help="A folder with project.yaml, or that file.")]
CalcId = Annotated[
    str, typer.Argument(metavar="ID", help="A calculation, as `calcdoc list` names it, or the YAML file of your own.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON instead of text.")]
Allowed = Annotated[
    list[Path] | None, typer.Option("--allow", metavar="FOLDER", help="Let the project read this folder too.")
]


@contextmanager
def reporting_errors() -> Iterator[None]:
    try:
        yield
    except (calcdoc.InputError, calcdoc.RenderError) as error:
        problems = getattr(error, "problems", [error])
        for problem in problems[:MOST_PROBLEMS]:
            print(f"error: {problem}", file=sys.stderr)
        if len(problems) > MOST_PROBLEMS:
            print(f"... and {len(problems) - MOST_PROBLEMS} more", file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None


def print_json(data: Any) -> None:
    print(json.dumps(data, allow_nan=False))
