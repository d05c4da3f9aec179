"""From a project's files to its memoria."""

import pkgutil
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from calcdoc.codes import reserved_prefixes
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.media import read_markdown, read_picture
from calcdoc.inputs.own_files import read_own_list
from calcdoc.inputs.settings import OwnText, Settings
from calcdoc.inputs.source import ProjectSource
from calcdoc.sheet import InputError, Problem, Text
from calcdoc.sheet.errors import suggestion
from calcdoc.sheet.fields import Place
from calcdoc.sheet.schema import Reading

from .bill import bill_of
from .document import Chapter, Design, Memoria, OwnTemplate, Section
from .etabs import import_export, once_each
from .etabs.chapter import add_chapter
from .observations import place_observations
from .singles import singles_chapter


def compile_project(source: ProjectSource) -> Memoria:
    procedure = _procedure(source.data.get("procedure"))
    reading = Reading(source.open_table)
    schema = procedure.SCHEMA if procedure else Settings
    model = import_export(procedure, source)
    data = model.project.data if model else source.data
    sections, _ = reading.arguments(schema, data, Place())
    well_formed, listed = not reading.problems, sections.get("calculations") or []
    try:  # each stage runs if it can, so that one attempt reports every problem
        own = read_own_list(sections.get("own_calculations"), reserved_prefixes(), reading, source.files)
        singles = singles_chapter([single for single in listed if single], reading, alone=not procedure, own=own)
        if well_formed:
            settings: Settings = schema(**sections, raw=data)
            design: Design = procedure.design(settings) if procedure else Design([])
            if model:
                add_chapter(model, design)
    except InputError as error:
        reading.problems += error.problems
    if model:
        reading.problems = once_each(reading.problems)
    reading.finish()
    if not procedure and not listed:
        raise InputError(
            Problem("there is nothing to compute: give `procedure` or `calculations`", origin=settings.origin)
        )

    if singles.runs:
        design.chapters.append(singles)
    if settings.report.quantities or settings.quantities or settings.prices:
        bill = bill_of(settings, design)  # printed or not, its mistakes are reported now
        design.chapters.extend([bill.chapter] if settings.report.quantities else [])
    for text in settings.report.texts:
        _place_text(text, design.chapters, source.files)
    logo = read_picture(source.files, settings.firm.logo, "firm.logo") if settings.firm.logo else None
    templates = _own_templates(settings.report.templates, source.files)
    observations = place_observations(settings.observations, design.chapters)
    return Memoria(settings, design, reading.assumed, logo, templates, observations=observations)


def _procedure(name: Any) -> ModuleType | None:
    if name is None:
        return None
    packages = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]) if module.ispkg]
    if name in packages and (country := _country(name)):
        return country
    message = f"{name!r} is no procedure; {suggestion(str(name), list(filter(_country, packages)))}"
    raise InputError(Problem(message, "procedure", getattr(name, "origin", None)))


def _country(package: str) -> ModuleType | None:
    """A package without a SCHEMA holds what several countries share."""
    module = import_module(f"{__package__}.{package}")
    return module if hasattr(module, "SCHEMA") else None


def _place_text(text: OwnText, chapters: list[Chapter], files: ProjectFiles) -> None:
    authored = read_markdown(files, text.file, "report.texts.file")
    at_start = text.position == "start"
    if text.chapter is None:
        if not text.title:
            raise InputError(Problem("give a chapter to join, or a title for a new one", "report.texts", text.origin))
        chapters.insert(
            0 if at_start else len(chapters), Chapter(text.title, blocks=[authored], key=text.title, topic=text.title)
        )
        return
    by_key = {chapter.key: chapter for chapter in chapters}
    if text.chapter not in by_key:
        message = f"{str(text.chapter)!r} is no chapter of this memoria; {suggestion(text.chapter, by_key)}"
        raise InputError(Problem(message, "report.texts.chapter", text.chapter.origin))
    blocks = by_key[text.chapter].blocks
    first_section = next((n for n, block in enumerate(blocks) if isinstance(block, Section)), len(blocks))
    start = first_section if text.title else 0  # a titled text must not capture the chapter's opening paragraphs
    blocks.insert(
        start if at_start else len(blocks), Section(text.title, blocks=[authored]) if text.title else authored
    )


def _own_templates(folder: Text | None, files: ProjectFiles) -> dict[str, OwnTemplate]:
    if folder is None:
        return {}
    paths = sorted(path for path in files.locate(folder).glob("*") if path.suffix in (".html", ".css"))
    if not paths:
        raise InputError(Problem(f"{folder} is no folder with .html or .css files", "report.templates", folder.origin))
    return {
        path.name: OwnTemplate(files.name(path), files.text(path, folder.origin, "report.templates")) for path in paths
    }
