"""Calculations that a project lists one by one."""

from collections.abc import Mapping
from dataclasses import replace

from calcdoc.codes import find
from calcdoc.inputs.settings import Identity, Settings, SingleCalculation
from calcdoc.sheet import Calculation, InputError, Problem, Record
from calcdoc.sheet.digits import Style
from calcdoc.sheet.fields import Place
from calcdoc.sheet.schema import Reading

from .data import Arguments, KeptReading
from .document import Chapter, Design, Memoria, Run, Worked
from .links import Links, SourceRefused


def singles_chapter(
    singles: list[SingleCalculation], reading: Reading, alone: bool, own: Mapping[str, Calculation] | None = None
) -> Chapter:
    """Problems go to `reading`, so that those of every calculation are reported together."""
    chapter = Chapter("Cálculos" if alone else "Cálculos complementarios", key="calculations", topic="Cálculos")
    links = Links()
    for single in singles:
        try:
            calculation, inputs = find(single.calc, own), links.resolve(single.inputs)
            own_reading = KeptReading(reading.open_table, assumed=reading.assumed)
            record = calculation.run(inputs, own_reading)
            links.add(single.name, inputs, record)
            _add(chapter, single.name, record, own_reading.kept)
        except SourceRefused:
            links.add_refused(single.name)
        except InputError as error:
            links.add_refused(single.name)
            reading.problems += [
                p if p.field or p.origin else Problem(p.message, "calc", single.calc.origin) for p in error.problems
            ]
    return chapter


def sheet_memoria(name: str, record: Record, style: Style) -> Memoria:
    """A lone calculation as a document."""
    chapter = Chapter(record.title, key="calculations", topic="Cálculos")
    _add(chapter, "", record)
    report = {"units": style.system, "decimal": "comma" if style.decimal == "," else "point"}
    settings = Reading().build(Settings, {"project": {"name": "-"}, "report": report}, Place())
    return Memoria(replace(settings, project=Identity(name=name)), Design([chapter]), is_sheet=True)


def _add(chapter: Chapter, name: str, record: Record, arguments: Arguments | None = None) -> None:
    section = chapter.section(f"{record.title}: {name}" if name else record.title)
    section.add(Worked(record))
    chapter.runs.append(Run(name, record, name, section, arguments))
