"""Fills a project's tables from an ETABS export, before its schema reads them.

A procedure takes part by adding `etabs: Etabs = None` to its schema, and defining `fill_from_etabs(model)`.
"""

import re
from collections.abc import Iterable
from types import ModuleType

from calcdoc.inputs.etabs import read_export
from calcdoc.inputs.source import Source
from calcdoc.sheet import Problem
from calcdoc.sheet.fields import Place
from calcdoc.sheet.schema import Reading

from .model import Model
from .pieces import report_untaken
from .raw import RawProject
from .schema import EtabsData


def import_export(procedure: ModuleType | None, source: Source) -> Model | None:
    """The model's `project.data` is the project's input, completed. None if it names no export."""
    if source.data.get("etabs") is None or procedure is None or not hasattr(procedure, "fill_from_etabs"):
        return None
    reading = Reading(source.open_table)
    data: EtabsData = reading.build(EtabsData, source.data["etabs"], Place("etabs"))
    reading.finish()
    model = Model(data, read_export(source.files, data.files, data.units), RawProject(source, procedure.SCHEMA))
    procedure.fill_from_etabs(model)
    report_untaken(model)
    return model


def once_each(problems: Iterable[Problem]) -> list[Problem]:
    """A fault in a row that serves many members is one fault."""
    return list({(p.message, re.sub(r"\[\d+\]", "", p.field), p.origin): p for p in problems}.values())
