"""Values that a program exports like any other, but that no building has."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.sheet import Problem, counted, listing

from . import rows
from .cells import ReadColumn

_DIVERGED = "did the analysis diverge, or are the units wrong?"
_UNITS = "are the units right?"
# A kind of row, its fields, the range of their magnitudes in SI, and the doubt. Zero is never doubted.
_RANGES: tuple[tuple[type | tuple[type, ...], str, float, float, str], ...] = (
    (rows.Drift, "drift", 0, 0.1, f"a drift above 0.1; {_DIVERGED}"),
    (rows.DiaphragmDriftRatio, "maximum", 0, 0.1, f"a drift above 0.1; {_DIVERGED}"),
    (rows.DriftRatio, "maximum", 0, 0.5, f"a drift above 0.5 m; {_DIVERGED}"),
    (
        (rows.DisplacementRatio, rows.CentreDisplacement, rows.JointDisplacement),
        *("maximum UX UY UZ", 0, 3, f"a displacement above 3 m; {_DIVERGED}"),
    ),
    ((rows.SectionForce, rows.JointReaction), "P V2 V3 FX FY FZ", 0, 5e8, f"a force above 500 MN; {_DIVERGED}"),
    ((rows.StoreyForce, rows.BaseReaction), "P VX VY FX FY FZ", 0, 2e10, f"a force above 20,000 MN; {_DIVERGED}"),
    (rows.Storey, "height", 0.5, 20, f"a height outside 0.5 to 20 m; {_UNITS}"),
    (rows.PierSection, "thickness", 0.05, 3, f"a thickness outside 0.05 to 3 m; {_UNITS}"),
    (rows.PierSection, "length", 0.05, 200, f"a length outside 0.05 to 200 m; {_UNITS}"),
    ((rows.DiaphragmMass, rows.StoreyMass), "mass_x", 100, 1e8, f"a mass outside 100 kg to 100,000 t; {_UNITS}"),
    (rows.ModalPeriod, "period", 0, 15, "a period above 15 s; is the model unstable?"),
)


@dataclass(frozen=True, slots=True)
class Doubt(Problem):
    spanish: str = ""  # as a memoria prints it


def doubts(table: Sequence[rows.ExportRow], columns: Sequence[ReadColumn]) -> list[Doubt]:
    """One for each column, at its first doubtful row. `columns` are those whose values are in SI."""
    real = [row for row in table if not (isinstance(row, rows.Result) and row.case.is_modal)]
    headers = {"drift": "Drift"} | {column.field: column.header for column in columns}
    found = []
    for kind, fields, least, most, doubt in _RANGES:
        for name in fields.split() if real and isinstance(real[0], kind) else ():
            values = ((row, abs(getattr(row, name) or 0)) for row in real if name in headers)
            if odd := [row for row, value in values if value and not least <= value <= most]:
                cases = list(dict.fromkeys(row.case.name for row in odd if isinstance(row, rows.Result)))
                where = f" of {', '.join(cases[:5])}{' ...' if len(cases) > 5 else ''}" if cases else ""
                count = f"{len(odd)} rows{where} have" if len(odd) > 1 else f"a row{where} has"
                spanish = (
                    f"la columna {headers[name]} trae {counted(len(odd), 'valor inverosímil', 'valores inverosímiles')}"
                    f"{f' ({listing(cases, 5)})' if cases else ''}; deben revisarse las unidades y el análisis."
                )
                found.append(Doubt(f"{count} {doubt}", headers[name], odd[0].origin, spanish))
    return found + _modal_doubts([row for row in real if isinstance(row, rows.ModalMass)])


def _modal_doubts(modes: list[rows.ModalMass]) -> list[Doubt]:
    sums: dict[tuple[str, str], float] = defaultdict(float)
    for mode in modes:
        for name in ("UX", "UY"):
            sums[mode.analysis, name] += getattr(mode, name)
    if not modes or 0.0101 < (most := max(sums.values())) <= 1.01:
        return []
    message = f"the modes add up to {most:.4g} times the mass; are they fractions or percentages?"
    spanish = "las masas participantes no suman una fracción verosímil del total; podrían ser porcentajes."
    return [Doubt(message, "UX, UY", modes[0].origin, spanish)]
