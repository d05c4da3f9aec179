"""Finds what each of the reviewer's observations refers to, and sees that the memoria prints it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.inputs.settings import Observation
from calcdoc.sheet import InputError, Paragraph, Problem, Prose, Text, listing
from calcdoc.sheet.errors import folded, suggestion
from calcdoc.sheet.record import Check, Series, Step

from .document import Chapter, Observed, Run, Section, Worked

Trail = tuple[Section, ...]  # from a chapter down to a section


@dataclass(frozen=True, slots=True, eq=False)
class _Target:
    name: str
    trail: Trail
    run: Run | None = None


def place_observations(observations: Sequence[Observation], chapters: list[Chapter]) -> list[Observed]:
    if not observations:
        return []
    tiers = _targets(chapters)
    targets, problems = {}, list[Problem]()
    for observation in observations:
        try:
            if observation.section is not None:
                targets[observation] = _find(observation.section, tiers)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)

    placed, causes = [], defaultdict[Section, list[str]](list)
    beyond_usual = {trail[-1] for chapter in chapters for trail in _trails((chapter,)) if trail[-1].detail == "full"}
    for observation in observations:
        if not (target := targets.get(observation)):
            placed.append(Observed(observation))
            continue
        trails = _worked_in(target.run, chapters) if target.run else [target.trail]
        if target.run and not trails:
            added = target.trail[-1].section(target.run.name)
            added.add(Worked(target.run.record))
            trails = [(*target.trail, added)]
            beyond_usual.add(added)
        for section in (section for trail in trails for section in trail):
            section.detail = "summary"
        if (section := trails[0][-1]) in beyond_usual:
            causes[section].append(str(observation.number))
        placed.append(Observed(observation, section, target.run))
    for section, numbers in causes.items():
        template = "Se desarrolla en respuesta a " + ("la observación" if len(numbers) == 1 else "las observaciones")
        section.blocks.insert(0, Paragraph(Prose(template + " {numbers}.", numbers=listing(numbers))))
    return placed


def _trails(trail: Trail) -> Iterator[Trail]:
    yield trail
    for block in trail[-1].blocks:
        if isinstance(block, Section):
            yield from _trails((*trail, block))


def _targets(chapters: list[Chapter]) -> list[list[_Target]]:
    """Chapters' keys, calculations, titles, and titles after their parent's. The first kind that has a name wins."""
    keys, runs, titles, paths = (list[_Target]() for _ in range(4))
    for chapter in chapters:
        trails = {trail[-1]: trail for trail in _trails((chapter,))}
        keys.append(_Target(chapter.key, (chapter,)))
        runs += [_Target(run.name, trails.get(run.section, (chapter,)), run) for run in chapter.runs]
        titles += [_Target(section.title, trail) for section, trail in trails.items()]
        paths += [_Target(_path(trail), trail) for trail in trails.values() if len(trail) > 1]
    return [keys, runs, titles, paths]


def _path(trail: Trail) -> str:
    return " / ".join(section.title for section in trail[-2:])


def _find(name: Text, tiers: list[list[_Target]]) -> _Target:
    wanted = folded(name)
    for tier in tiers:
        found = [one for one in tier if one.name == name] or [one for one in tier if folded(one.name) == wanted]
        if len(found) == 1:
            return found[0]
        if found:
            options = " or ".join(repr(_path(one.trail)) for one in found[:8])
            message = f"{str(name)!r} names {len(found)} places of this memoria; write {options}"
            raise InputError(Problem(message, "observations.section", name.origin))
    known = [str(one.name) for tier in tiers[:3] for one in tier]
    # Part of a long name, such as a wall's mark, is too short to be near it.
    holding = [one for one in known if wanted in folded(one).replace(",", " ").replace(":", " ").split()]
    holding.sort(key=len)  # the member itself before its parts
    hint = f"did you mean {' or '.join(map(repr, list(dict.fromkeys(holding))[:8]))}?" if holding else None
    message = f"{str(name)!r} is no chapter, section or calculation of this memoria; {hint or suggestion(name, known)}"
    raise InputError(Problem(message, "observations.section", name.origin))


def _worked_in(run: Run, chapters: list[Chapter]) -> list[Trail]:
    """The sections that between them work the whole calculation; none if a part of it is nowhere."""
    # A record that was given another figure is a copy, but its values are the same object.
    found = [
        (trail, block)
        for chapter in chapters
        for trail in _trails((chapter,))
        for block in trail[-1].blocks
        if isinstance(block, Worked) and block.record.values is run.record.values
    ]
    if whole := [trail for trail, block in found if not block.part]:
        return whole[:1]
    printed = {id(entry) for _, block in found for entry in block.entries}
    needed = (entry for entry in run.record.entries if isinstance(entry, Step | Series | Check))
    return [trail for trail, _ in found] if all(id(entry) in printed for entry in needed) else []
