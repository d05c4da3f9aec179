"""The commands. Each imports what it needs when it runs, so that --help is instant."""

import gc
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import calcdoc

from .common import FAILED, Allowed, AsJson, CalcId, ProjectPath, print_json, reporting_errors
from .surroundings import any_surroundings

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None)


class Detail(StrEnum):
    summary = "summary"
    governing = "governing"
    full = "full"


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"calcdoc {calcdoc.__version__}")
        raise typer.Exit


@app.callback()
def root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Compile a building's data into its structural memoria de cálculo.

    Exit status: 0 done, 1 a check failed or a PDF does not hold, 2 bad input or usage.
    """


@app.command()
def build(
    project: ProjectPath,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .pdf, .html or .docx file; by default, memoria.pdf.")
    ] = None,
    detail: Annotated[
        Detail | None, typer.Option(help="How many members are worked in full; by default, as the project says.")
    ] = None,
    draft: Annotated[bool, typer.Option("--draft", help="Mark every page BORRADOR.")] = False,
    allow: Allowed = None,
) -> None:
    """Write the memoria. It is written even when checks fail."""
    from .terminal import progress_bar, show_project

    with reporting_errors(), progress_bar() as progress:
        loaded = calcdoc.load(project, allow or ())
        loaded = loaded.as_draft() if draft else loaded
        path = loaded.build(output, detail.value if detail else None, progress)
    show_project(loaded, brief=True)
    print(f"Wrote {path}")


@app.command()
def serve(
    project: ProjectPath,
    port: Annotated[int, typer.Option(min=0, max=65535, show_default=False, help="By default, any free one.")] = 0,
    no_open: Annotated[bool, typer.Option("--no-open", help="Do not open a browser.")] = False,
    detail: Annotated[Detail | None, typer.Option(help="By default, as the project says.")] = None,
    allow: Allowed = None,
) -> None:
    """Show the memoria in a browser, rebuilt on each save."""
    from .serve import serve_project

    with reporting_errors():
        serve_project(project, allow or (), detail.value if detail else None, port, not no_open)


@app.command()
def check(
    project: ProjectPath,
    as_json: AsJson = False,
    strict: Annotated[bool, typer.Option("--strict", help="Also fail if anything is left unverified.")] = False,
    xlsx: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write the compliance matrix.")] = None,
    allow: Allowed = None,
) -> None:
    """Run the checks alone."""
    from .terminal import show_project

    with reporting_errors():
        loaded = calcdoc.load(project, allow or ())
        if xlsx:
            loaded.write_matrix(xlsx)
    if as_json:
        print_json(loaded.to_dict())
    else:
        show_project(loaded)
    if xlsx:
        print(f"Wrote {xlsx}", file=sys.stderr if as_json else sys.stdout)
    if loaded.verdict == "fail" or (strict and loaded.not_checked):
        raise typer.Exit(FAILED)


@app.command()
def calc(
    calc_id: CalcId,
    inputs: Annotated[
        Path, typer.Argument(metavar="INPUTS.yaml", help="The inputs, as `calcdoc describe` lists them.")
    ],
    as_json: AsJson = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Also write the sheet, as .pdf, .html or .docx.")
    ] = None,
) -> None:
    """Run one calculation."""
    from calcdoc.api import run_file

    from .terminal import show_result

    with reporting_errors():
        result = run_file(calc_id, inputs)
        if output:
            result.save(output)
    if as_json:
        print_json(result.to_dict())
    else:
        show_result(result)
    if output:
        print(f"Wrote {output}", file=sys.stderr if as_json else sys.stdout)
    if result.verdict == "fail":
        raise typer.Exit(FAILED)


@app.command()
def inspect(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="An ETABS or SAP2000 export, or an accelerogram.")],
    as_json: AsJson = False,
    units: Annotated[
        str | None, typer.Option("--units", metavar="UNITS", help="For a file that has none, such as tonf,m or g.")
    ] = None,
) -> None:
    """Show what is read in an ETABS export or an accelerogram."""
    from .inspect import inspect_file, show_inspection

    with reporting_errors():
        found = inspect_file(file, units)
    if as_json:
        print_json(found)
    else:
        show_inspection(found)


@app.command("list")
def list_calculations() -> None:
    """List the calculations."""
    from calcdoc.codes import catalogue, plugin_problems

    from .terminal import show_catalogue

    show_catalogue(catalogue().values())
    for problem in plugin_problems():
        print(f"warning: {problem}", file=sys.stderr)


@app.command()
def describe(calc_id: CalcId) -> None:
    """Show a calculation's inputs."""
    from calcdoc.api import find_calculation

    from .terminal import show_inputs

    with reporting_errors():
        show_inputs(find_calculation(calc_id))


@app.command()
def schema(
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write it to this .json file.")] = None,
) -> None:
    """Print the JSON Schema of project.yaml, for editors."""
    from calcdoc.output import write_atomically
    from calcdoc.procedures.editor_schema import schema_text

    if output is None:
        print(schema_text(), end="")
        return
    with reporting_errors():
        if output.suffix.lower() != ".json":
            raise calcdoc.InputError(f"{output}: the output's extension must be .json")
        write_atomically(output, schema_text().encode())
    print(f"Wrote {output}")


@app.command()
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    example: Annotated[
        str | None, typer.Option("--from", metavar="EXAMPLE", help="The example to copy, such as villa-canales.")
    ] = None,
) -> None:
    """Start a project from an example."""
    with reporting_errors():
        calcdoc.init(folder, example)
    typed = f'"{folder}"' if " " in str(folder) else folder
    print(f"Started {folder}. Edit its project.yaml, then run: calcdoc build {typed}")


def main() -> None:
    gc.set_threshold(50_000, 20, 20)  # a project's record only grows: frequent collection finds nothing
    with any_surroundings():
        app(prog_name="calcdoc")
