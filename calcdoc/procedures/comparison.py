"""Design alternatives side by side: what can be compared, what is missing, and what only seems comparable."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from calcdoc.sheet import Check, Var, worst

from .bill import Bill
from .document import Memoria
from .findings import Family, open_points, ranked_families
from .headline import BaseShear, Headline, Profile
from .levels import AXES

MISSING, NOT_APPLICABLE = "sin dato", "no aplica"


@dataclass(frozen=True, eq=False)
class Alternative:
    letter: str
    memoria: Memoria
    bill: Bill

    @property
    def name(self) -> str:
        return str(self.memoria.settings.project.name)

    @property
    def headline(self) -> Headline | None:
        return self.memoria.design.headline

    @property
    def checks(self) -> list[Check]:
        return [check for run in self.memoria.runs for check in run.record.checks]

    @property
    def failures(self) -> list[Family]:
        return [family for family in ranked_families(self.memoria) if not family.governing.passed]

    @property
    def not_checked(self) -> int:
        return sum(len(open_points(chapter)) for chapter in self.memoria.design.chapters)


@dataclass(frozen=True, slots=True, eq=False)
class Cell:
    value: Var | Check | None
    basis: str = ""  # what the value is, where that may differ; for None, why there is none
    unit: str = ""  # a currency


@dataclass(frozen=True, slots=True, eq=False)
class Compared:
    """One result of every alternative."""

    key: str
    label: str
    cells: Sequence[Cell]
    ratios: Sequence[float | None]  # to the first
    caveat: str = ""  # why a ratio is withheld, or is not of like with like
    is_total: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Topic:
    key: str
    title: str
    rows: Sequence[Compared]
    notes: Sequence[str] = field(default_factory=tuple)


Reader: TypeAlias = Callable[[Headline], Cell | None]


def ratio(cell: Cell, first: Cell) -> float | None:
    if not (isinstance(cell.value, Var) and isinstance(first.value, Var)):
        return None
    alike = cell.value.dimension == first.value.dimension and cell.unit == first.unit
    return cell.value.value / first.value.value if alike and first.value.value else None


def ratios(cells: Sequence[Cell]) -> list[float | None]:
    return [None, *(ratio(cell, cells[0]) for cell in cells[1:])]


def response(alternatives: Sequence[Alternative]) -> Topic:
    rows: list[Compared] = []

    def row(key: str, label: str, read: Reader, caveat: str = "") -> None:
        cells = [(one.headline and read(one.headline)) or Cell(None, MISSING) for one in alternatives]
        if any(cell.value for cell in cells):
            unlike = len({cell.basis for cell in cells if cell.value}) > 1
            rows.append(Compared(key, label, cells, ratios(cells), caveat if unlike else ""))

    def by_axis(key: str, label: str, read: Callable[[Headline, str], Cell | None], caveat: str = "") -> None:
        for axis in AXES:
            words = f"{label} en {axis.upper()}" + " (g)" * (key == "acceleration")
            row(f"{key}_{axis}", words, lambda one, axis=axis: read(one, axis), caveat)  # type: ignore[misc]

    fixed = Cell(None, NOT_APPLICABLE)
    by_axis(
        "period",
        "Período",
        lambda one, axis: Cell(one.periods[axis], one.period_basis) if axis in one.periods else None,
        "Los períodos no se obtienen del mismo modo: el de un edificio aislado depende de su desplazamiento.",
    )
    row("weight", "Peso sísmico de los pisos", lambda one: Cell(one.W))
    row("base_weight", "Peso del nivel de base", lambda one: Cell(one.isolated.W) if one.isolated else fixed)
    by_axis(
        "base_shear",
        "Cortante basal de diseño",
        lambda one, axis: _shear(one.shears.get(axis)),
        "Los cortantes difieren en el sismo, la reducción o el método. El cociente compara las fuerzas con que se "
        "diseña cada alternativa, no su respuesta a un mismo sismo.",
    )
    by_axis(
        "isolation_shear",
        "Cortante bajo los aisladores",
        lambda one, axis: _shear(one.isolated.Vb.get(axis)) if one.isolated else fixed,
    )
    row(
        "isolation_displacement",
        "Desplazamiento total de los aisladores",
        lambda one: Cell(one.isolated.DTM) if one.isolated else fixed,
    )
    by_axis(
        "drift",
        "Deriva máxima",
        lambda one, axis: _peak(one.drifts.get(axis)),
        "Las derivas no son de un mismo sismo. Cada una se contrasta con su propio límite.",
    )
    by_axis("drift_limit", "Deriva admisible", lambda one, axis: _limit(one.drifts.get(axis)))
    by_axis(
        "acceleration",
        "Aceleración de piso máxima",
        lambda one, axis: _peak(one.accelerations.get(axis)),
        "Las aceleraciones no son de un mismo sismo.",
    )
    rows = [replace(row, ratios=[None] * len(row.cells)) if "drift_limit" in row.key else row for row in rows]
    notes = [f"En {one.letter}, {remark}." for one in alternatives if one.headline for remark in one.headline.remarks]
    return Topic("response", "Respuesta sísmica", rows, notes)


def _shear(shear: BaseShear | None) -> Cell | None:
    if not shear:
        return None
    reduction = f"{shear.symbol} = {shear.R.value:.3g}" if shear.R else "sin reducir"
    return Cell(shear.V, f"{'estático, ' * shear.static}{shear.earthquake}, {reduction}")


def _peak(profile: Profile | None) -> Cell | None:
    return Cell(profile.peak, profile.earthquake) if profile else None


def _limit(profile: Profile | None) -> Cell | None:
    return Cell(profile.limit) if profile and profile.limit else None


def governing_checks(alternatives: Sequence[Alternative]) -> Topic:
    """The worst check of each chapter. A chapter that only some have goes where they have it."""
    titles: dict[str, str] = {}
    order: list[str] = []
    for one in alternatives:
        position = 0
        for chapter in one.memoria.design.chapters:
            if chapter.key not in titles:
                titles[chapter.key] = chapter.title
                order.insert(position, chapter.key)
            position = order.index(chapter.key) + 1
    rows = []
    for key in order:
        cells = [_governing(one, key) for one in alternatives]
        if any(cell.value for cell in cells):
            rows.append(Compared(key, titles[key], cells, [None] * len(cells)))
    return Topic("checks", "Verificación que rige en cada capítulo", rows)


def _governing(alternative: Alternative, key: str) -> Cell:
    chapters = [chapter for chapter in alternative.memoria.design.chapters if chapter.key == key]
    check = worst(check for chapter in chapters for run in chapter.runs for check in run.record.checks)
    return Cell(check, check.name) if check else Cell(None, "sin verificaciones" if chapters else "no figura")
