"""Writes docs/reference/ and docs/coverage.md from the calculations and their cases: `make docs`."""

import inspect
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from pathlib import Path

from calculation_facts import Facts, facts_by_package

from calcdoc.sheet import Code, Group, Rows
from calcdoc.sheet.citations import Standing
from calcdoc.sheet.schema import Parameter, parameters

DOCS = Path(__file__).parent.parent / "docs"
BANNER = "<!-- Written by scripts/make_docs.py from the code. Do not edit: run `make docs`. -->"
BASES = ("published", "corrected", "computed")
STANDINGS = {
    Standing.TEXT: ("Text", "Read in the code's own wording"),
    Standing.OTHER_EDITION: ("Other edition", "Read in the edition cited, which is not the one that governs"),
    Standing.SOURCE: ("Source", "Stated by a publication or a program"),
    Standing.INFERRED: ("Inferred", "Reconstructed from published numbers"),
    Standing.RECALLED: ("Recalled", "Unconfirmed. Its clause number is never printed"),
    Standing.CHOICE: ("Choice", "calcdoc's reading where the code is silent"),
}

INDEX = """# The calculations

Any of them runs alone, by `calcdoc calc` or `calcdoc.run`, or under a project's `calculations`. Inputs come from each
function's signature, as in `calcdoc describe ID`. Outputs and checks are those that its cases reach or its own module
names: a shared rule in a branch that no case takes can add others, and `calcdoc calc --json` lists all of a given run.
Meanings are in Spanish, as the memoria prints them, and units are those of `units: mks`."""

COVERAGE = """# Coverage and validation

What each calculation checks, what it leaves out, how well its rules are known, and what it is tested against. A whole
building has further limits, on its country's page.

**No practising engineer has reviewed the calculations or their cases.** The cases are in
[`tests/cases`](../tests/cases/README.md), each with its source:

| Case | Its expected values |
|---|---|
| Published | A publication prints them |
| Corrected | A publication prints others, which are wrong for the reason that the case gives |
| Computed | Come from the rule, by a separate model-written script or an independent solver. That tests the \
implementation, not the reading of the code |

Each step or check that cites a provision has a standing. The tables count the distinct ones that the cases reach, and
each memoria lists those that it used and were not read in the code's text, for its signer to confirm."""


def table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = ["| " + " | ".join(map(_cell, row)) + " |" for row in (headers, *rows)]
    return "\n".join([lines[0], "|---" * len(headers) + "|", *lines[1:]])


def _cell(value: object) -> str:
    return " ".join(str(value).split()).replace("|", "\\|")


def _about(package: str) -> str:
    return inspect.getdoc(import_module(f"calcdoc.codes.{package}")) or ""


def _codes(package: str) -> str:
    """The standards and publications that it cites."""
    values = vars(import_module(f"calcdoc.codes.{package}")).values()
    items = (item for value in values for item in (value.values() if isinstance(value, dict) else [value]))
    return ", ".join(dict.fromkeys(item.name for item in items if isinstance(item, Code)))


def _link(facts: Facts, folder: str = "") -> str:
    key = facts.calculation.id
    return f"[`{key}`]({folder}{key.partition('.')[0]}.md#{key.replace('.', '')})"


def _inputs(known: dict[str, Parameter], prefix: str = "") -> Iterator[Sequence[str]]:
    for name, parameter in known.items():
        field = parameter.field
        default = str(field.default).lower() if isinstance(field.default, bool) else field.default
        need = "required" if parameter.required else "optional" if default is None else f"default `{default}`"
        if isinstance(field, Rows | Group):
            yield f"`{prefix}{name}`", need, field.description, "rows" if isinstance(field, Rows) else "a mapping"
            yield from _inputs(parameters(field.schema), f"{prefix}{name}{'[]' * isinstance(field, Rows)}.")
        else:
            yield f"`{prefix}{name}`", need, field.description, field.wanted()


def _gaps(facts: Facts, lacking_data: bool) -> str:
    return "; ".join(sorted(topic for topic, lacks in facts.left_out.items() if lacks == lacking_data))


def reference(package: str, members: list[Facts]) -> Iterator[str]:
    yield f"# `{package}`"
    yield _about(package)
    yield f"[All calculations](README.md) · [Coverage and validation](../coverage.md#{package})"
    yield table(["Calculation", "Title"], ((_link(facts), facts.calculation.title) for facts in members))
    for facts in members:
        yield f"## `{facts.calculation.id}`"
        yield f"**{facts.calculation.title}.** {facts.calculation.summary}"
        yield table(["Input", "Needed", "Meaning", "What to type"], _inputs(facts.calculation.parameters))
        if facts.outputs:
            rows = ((f"`{name}`", one.symbol, one.unit, one.meaning) for name, one in facts.outputs.items())
            yield table(["Output", "Symbol", "Unit", "Meaning"], rows)
        if facts.checks:
            yield table(["Check", "Cites"], ((name, "; ".join(sorted(cited))) for name, cited in facts.checks.items()))
        for label, lacking_data in (("Not verified without optional inputs", True), ("Not checked", False)):
            if topics := _gaps(facts, lacking_data):
                yield f"{label}: {topics}."


def index(packages: dict[str, list[Facts]]) -> Iterator[str]:
    yield INDEX
    rows = (
        (f"[`{package}`]({package}.md)", _codes(package) or _about(package).partition("\n")[0], len(members))
        for package, members in packages.items()
    )
    yield table(["Page", "Covers", "Calculations"], rows)


def _cases(members: Iterable[Facts], edition: str | None = None) -> list[int]:
    counts = sum((facts.cases for facts in members), Counter[tuple[str, str]]())
    return [sum(n for (of, basis), n in counts.items() if basis == one and edition in (None, of)) for one in BASES]


def _editions(members: list[Facts]) -> Iterator[Sequence[object]]:
    fields = (facts.calculation.parameters.get("edition") for facts in members)
    accepted = {str(option) for one in fields if one for option in getattr(one.field, "options", ())}
    editions = sorted(accepted | {edition for facts in members for edition, _ in facts.cases})
    for edition in editions:
        standings = Counter(standing for facts in members for of, _, standing in facts.standings if of == edition)
        label = edition or ("Not an input" if len(editions) > 1 else "The only one")
        yield label, *_cases(members, edition), *(standings[standing] for standing in STANDINGS)


def coverage(packages: dict[str, list[Facts]]) -> Iterator[str]:
    everything, bases = [facts for members in packages.values() for facts in members], [b.title() for b in BASES]
    yield COVERAGE
    yield table(["Standing", "The provision was"], STANDINGS.values())
    yield "## All codes"
    totals = [(f"[`{name}`](#{name})", _codes(name), len(own), *_cases(own)) for name, own in packages.items()]
    yield table(
        ["Package", "Cites", "Calculations", *bases], [*totals, ("All", "", len(everything), *_cases(everything))]
    )
    for package, members in packages.items():
        yield f"## `{package}`"
        yield _about(package)
        yield table(["`edition`", *bases, *(label for label, _ in STANDINGS.values())], _editions(members))
        rows = (
            (
                _link(facts, "reference/"),
                "; ".join(facts.checks) or "None: it gives values",
                _gaps(facts, False),
                " / ".join(map(str, _cases([facts]))),
            )
            for facts in members
        )
        yield table(["Calculation", "Checks", "Can list as not verified", " / ".join(bases)], rows)


def pages() -> dict[Path, str]:
    packages = facts_by_package()
    blocks = {DOCS / "reference" / f"{name}.md": reference(name, members) for name, members in packages.items()}
    blocks |= {DOCS / "reference" / "README.md": index(packages), DOCS / "coverage.md": coverage(packages)}
    return {path: "\n\n".join([BANNER, *parts]) + "\n" for path, parts in blocks.items()}


def main() -> None:
    current = pages()
    (DOCS / "reference").mkdir(exist_ok=True)
    for stale in set((DOCS / "reference").glob("*.md")) - set(current):
        stale.unlink()
    for path, text in current.items():
        path.write_text(text, encoding="utf-8", newline="\n")
    print(f"Wrote {len(current)} pages")


if __name__ == "__main__":
    main()
