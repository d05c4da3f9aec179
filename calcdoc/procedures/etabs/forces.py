"""A member's forces at each of its sections, by load case or by factored combination."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calcdoc.inputs.etabs import Value, envelopes
from calcdoc.sheet import Text

from .loads import LOAD_CASES
from .model import Model
from .pieces import Piece
from .raw import reject

Effects = dict[str, Value]
_ENDS = {"bottom": "pie", "top": "cabeza"}


@dataclass(frozen=True, slots=True)
class Combined:
    """One set of factored forces."""

    name: str
    seismic: bool
    station: str  # with its rows in the export; no two sets of a combination share one
    effects: Effects


def cells(effects: Effects, columns: Mapping[str, str]) -> dict[str, Text]:
    """`columns` gives the component that each holds."""
    return {key: effects[name].as_input("N*m" if name[0] in "MT" else "N") for key, name in columns.items()}


def pier_ends(piece: Piece) -> dict[str, list[Any]]:
    return {label: own for end, label in _ENDS.items() if (own := [row for row in piece.rows if row.end == end])}


def stations(piece: Piece) -> dict[float, list[Any]]:
    """A beam's or a column's rows, from its start."""
    found: dict[float, list[Any]] = defaultdict(list)
    for row in sorted(piece.rows, key=lambda row: row.station):
        found[round(row.station, 4)].append(row)
    return found


def column_sections(piece: Piece) -> dict[str, list[Any]]:
    """Its ends, and any station between them where a force exceeds that of both ends."""
    at = stations(piece)
    foot, head = min(at), max(at)
    sizes: dict[tuple[object, str], float] = defaultdict(float)
    names = ("P", "V2", "V3", "M2", "M3")
    for row in (*at[foot], *at[head]):
        for name in names:
            sizes[row.case, name] = max(sizes[row.case, name], abs(getattr(row, name)))
    inner = {
        f"a {100 * x:.0f} cm": rows
        for x, rows in at.items()
        if any(abs(getattr(row, name)) > sizes[row.case, name] * (1 + 1e-6) + 1 for row in rows for name in names)
    }
    return {"pie": at[foot], **inner} | ({"cabeza": at[head]} if head > foot else {})


def combined(
    model: Model, sections: Mapping[str, Sequence[Any]], signed: str, paired: Sequence[str], largest: Sequence[str]
) -> list[Combined]:
    """Under every combination. The bounds of a Max and a Min do not act together, so each is paired with each.

    Only `signed` keeps its sense. Both bounds are tried of it and of `paired`, where less may be worse; the effects
    that are only worse for being greater are at their `largest`.
    """
    found: dict[tuple[object, ...], Combined] = {}
    for label, rows in sections.items():
        taken: dict[tuple[str, str], int] = defaultdict(int)
        for group in envelopes(row for row in rows if row.case.name in model.loads.combinations):
            for effects in group.pairings(signed, *paired):
                key = (group.case, label, effects[signed].value, *(abs(effects[n].value) for n in (*paired, *largest)))
                if key in found:
                    continue
                lines = list(dict.fromkeys(str(effects[name].origin.line) for name in (signed, *paired, *largest)))
                station = f"{label}, {'filas' if len(lines) > 1 else 'fila'} {'/'.join(lines)}"
                taken[group.case, station] += 1
                station += f" ({taken[group.case, station]})" if taken[group.case, station] > 1 else ""
                found[key] = Combined(group.case, model.loads.combinations[group.case], station, effects)
    return list(found.values())


def load_case(model: Model, rows: Sequence[Any], role: str) -> Effects | None:
    """At one section, if it has all the cases of that role. Gravity cases add up; earthquakes are enveloped."""
    names = model.loads.named[role]
    groups = envelopes(row for row in rows if row.case.name in names)
    if not names or {group.case for group in groups} != set(names):
        return None
    effects = {}
    for component in groups[0].rows[0].COMPONENTS:
        peaks: dict[str, Value] = {}
        for group in groups:
            least, most = group.bounds(component)
            if not role.startswith("seismic") and not group.concurrent and least.value != most.value:
                message = f"{group.case} is an envelope; name single load cases, or list it among the combinations"
                reject(message, f"etabs.cases.{role}", most.origin)
            peaks[group.case] = _greatest((most, least, peaks.get(group.case, most)))
        main = _greatest(peaks.values())
        total = abs(main.value) if role.startswith("seismic") else sum(one.value for one in peaks.values())
        effects[component] = Value(total, main.origin)
    return effects


def _greatest(values: Iterable[Value]) -> Value:
    return max(values, key=lambda one: abs(one.value))


def by_case(model: Model, rows: Sequence[Any]) -> dict[str, Effects]:
    """All four load cases, or none."""
    cases = {role: effects for role in LOAD_CASES if (effects := load_case(model, rows, role))}
    return cases if len(cases) == len(LOAD_CASES) else {}


def report_gaps(model: Model, noun: str, found: Iterable[Piece], takes_cases: bool = True) -> None:
    """Members that the export gives under only part of what the project maps."""
    wanted, loads = set(model.loads.combinations), model.loads
    cases = [loads.named[role] for role in LOAD_CASES]
    partial, few, one_ended = [], [], []
    for piece in found:
        present: dict[tuple[object, ...], set[str]] = defaultdict(set)
        for row in piece.rows:
            present[row.place].add(row.case.name)
        common = set.intersection(*present.values()) if present else set()
        formed = takes_cases and all(names and common >= set(names) for names in cases)
        if piece.rows and len(present) < 2:
            one_ended.append(piece.label)
        if not wanted <= common and (not formed or wanted & common):
            partial.append(piece.label)
        elif not formed and (len(wanted) < 3 or not all(loads.named[role] for role in ("gravity", "seismic"))):
            few.append(piece.label)
    model.lacks(f"{noun}: combinaciones que faltan", "la exportación no trae todas las asignadas", partial)
    model.lacks(f"{noun}: el otro extremo", "la exportación trae una sola sección", one_ended)
    needed = "hacen falta al menos tres combinaciones, con sismo y sin él"
    model.lacks(f"{noun}: demás combinaciones", needed + (", o los cuatro casos de carga" if takes_cases else ""), few)
