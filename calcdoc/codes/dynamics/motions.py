"""Pairs of horizontal components, from files or from another calculation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Self

import numpy as np

from calcdoc.mechanics.signals import Array, side_by_side, significant_duration
from calcdoc.sheet import Column, Name, Prose, Quantity, Row, Rows, Sheet, Var, column, refuse
from calcdoc.sheet.accelerogram import Accelerograms, RecordFile
from calcdoc.sheet.errors import Unreadable
from calcdoc.sheet.fields import Place, Scalar
from calcdoc.sheet.kinds import NUMBER, ORDINATE, PERIOD

from .ground import Component, RecordStep, RecordUnits, Trace, read_trace, require_one_step

MOST_PAIRS = 50
SYNTHETIC = "sintético"


@dataclass(frozen=True, eq=False)
class Pair:
    name: str
    x: Trace
    y: Trace
    synthetic: bool = False
    directional: bool = False  # only x reaches the target, so it must act along each axis in turn

    @property
    def label(self) -> str:
        return self.name if not self.synthetic or SYNTHETIC in self.name.lower() else f"{self.name} ({SYNTHETIC})"

    def ground(self, swapped: bool) -> Array:
        return side_by_side(*(trace.values for trace in ((self.y, self.x) if swapped else (self.x, self.y))))


class Motion(str):
    """A pair as an output. It is exported as its name, and hands its samples to the calculation that links to it."""

    pair: Pair

    @classmethod
    def of(cls, pair: Pair) -> Self:
        motion = cls(pair.label)
        motion.pair = pair
        return motion


@dataclass(frozen=True, eq=False)
class MotionField(Scalar):
    description: str

    def wanted(self) -> str:
        return "one of the `motions` of dynamics.record_suite: {from: CALCULATION, value: motions} gives them all"

    def parse(self, raw: Any, place: Place) -> Pair:
        if not isinstance(raw, Motion):
            raise Unreadable("it holds no record")
        return raw.pair


@dataclass(frozen=True, kw_only=True, eq=False)
class PairRow(Row):
    name: Annotated[str, Name("Registro")]
    record_x: Annotated[list[RecordFile], Accelerograms("Archivo de la primera componente")]
    record_y: Annotated[list[RecordFile] | None, Accelerograms("Archivo de la segunda componente")] = None
    component_x: Component | None = None
    component_y: Component | None = None
    units: RecordUnits | None = None
    dt: RecordStep | None = None
    scale: Annotated[Var | None, Quantity("f", NUMBER, "Factor de escala")] = None


PairRows = Annotated[list[PairRow], Rows("Pares de registros", PairRow, key=("name",))]


def read_pairs(s: Sheet, rows: Sequence[PairRow]) -> list[Pair]:
    if len(rows) > MOST_PAIRS:
        refuse("pairs", f"found {len(rows)}; wanted at most {MOST_PAIRS}")
    pairs = []
    for number, row in enumerate(rows, 1):
        path, scale = f"pairs[{number}].", row.scale.value if row.scale else 1
        if not row.record_y and len(row.record_x[0].channels) == 1:
            refuse(f"{path}record_y", f"missing; {row.record_x[0].name} holds only one component")
        x, y = (
            read_trace(s, files[0], name, row.units, row.dt, scale, row=path, component_key=f"component_{axis}")
            for axis, files, name in (
                ("x", row.record_x, row.component_x),
                ("y", row.record_y or row.record_x, row.component_y),
            )
        )
        require_one_step(x, y, f"{path}record_y")
        if not (x.pga and y.pga):
            refuse(f"{path}record_{'y' if x.pga else 'x'}", "the ground never moves in it")
        if _shape(x) == _shape(y):
            refuse(f"{path}record_y", f"both components are {x.label}; wanted two at right angles")
        pairs.append(Pair(row.name, x, y))
    require_distinct(pairs, "pairs")
    return pairs


def require_distinct(pairs: Sequence[Pair], field: str) -> None:
    """A repeated pair, however scaled or turned, would count twice toward the seven."""
    seen: dict[frozenset[bytes], Pair] = {}
    for number, pair in enumerate(pairs, 1):
        key = frozenset((_shape(pair.x), _shape(pair.y)))
        if key in seen:
            refuse(f"{field}[{number}]", f"{pair.name} is the same record as {seen[key].name}")
        seen[key] = pair


def _shape(trace: Trace) -> bytes:
    return np.sign(np.diff(trace.values)).astype(np.int8).tobytes()


def pair_table(s: Sheet, caption: str, pairs: Sequence[Pair], *more: Column) -> None:
    note = "$t_5–95$ es la duración significativa de la primera componente."
    if any(pair.synthetic for pair in pairs):
        note += " Los registros sintéticos no corresponden a ningún sismo real."
    s.table(
        caption,
        Column("Registro", [pair.label for pair in pairs]),
        column([Var("Δt", pair.x.dt, PERIOD, typed=True) for pair in pairs]),
        column([Var("t", max(pair.x.duration, pair.y.duration), PERIOD) for pair in pairs], "Duración"),
        column([Var("t_5–95", significant_duration(pair.x.values, pair.x.dt), PERIOD) for pair in pairs]),
        *more,
        column([Var("a", pair.x.pga, ORDINATE) for pair in pairs], Prose("$PGA_1$ (g)")),
        column([Var("a", pair.y.pga, ORDINATE) for pair in pairs], Prose("$PGA_2$ (g)")),
        note=Prose(note),
    )


def source_table(s: Sheet, rows: Sequence[PairRow], pairs: Sequence[Pair]) -> None:
    scales = [row.scale for row in rows]
    s.table(
        "Archivos de los registros",
        Column("Registro", [pair.label for pair in pairs]),
        Column("Componente 1", [pair.x.label for pair in pairs]),
        Column("Componente 2", [pair.y.label for pair in pairs]),
        *([column(scales, "Factor dado")] if any(scales) else []),
    )
