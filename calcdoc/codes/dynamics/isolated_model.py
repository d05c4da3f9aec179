"""An isolated building in plan: its floors, and each isolator where it stands."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Any

import numpy as np

from calcdoc.codes.common.isolation_rules import BOUNDS, Variant
from calcdoc.codes.common.storeys import WeighedStorey, storey_column, storey_names
from calcdoc.mechanics.floors import Floor, Point, Superstructure, stack, storey_spring
from calcdoc.mechanics.signals import GRAVITY, Array
from calcdoc.mechanics.time_history import Isolator
from calcdoc.sheet import Choice, Column, Expr, Name, Prose, Quantity, Row, Sheet, Var, column, refuse, total
from calcdoc.sheet.errors import Unreadable, suggestion
from calcdoc.sheet.fields import Place, Scalar
from calcdoc.sheet.kinds import FORCE, STIFFNESS, kind

from .devices import Law, law_columns, law_note
from .diaphragms import (
    Element,
    Gyration,
    MassX,
    MassY,
    StiffnessX,
    StiffnessY,
    coordinate,
    element_springs,
    given,
    unused,
)

TORSIONAL = kind("a moment per radian", "tf*m", "kN*m")
VARIANTS = {"lower": Variant("lower", "inf"), "nominal": Variant("nominal", "nom"), "upper": Variant("upper", "sup")}
_SPRING = ("kx", "ky", "k_theta", "xcr", "ycr")


@dataclass(frozen=True, kw_only=True, eq=False)
class Slab(Row):
    W: Annotated[Var, Quantity("W_b", FORCE, "Peso del nivel de base")]
    xcm: MassX
    ycm: MassY
    r: Gyration | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class PlanStorey(WeighedStorey):
    xcm: MassX
    ycm: MassY
    r: Gyration | None = None
    kx: StiffnessX | None = None
    ky: StiffnessY | None = None
    k_theta: Annotated[Var | None, Quantity("k_θ", TORSIONAL, "Rigidez torsional del entrepiso, por radián")] = None
    xcr: Annotated[Var | None, coordinate("x_cr", "Abscisa del centro de rigidez")] = None
    ycr: Annotated[Var | None, coordinate("y_cr", "Ordenada del centro de rigidez")] = None


@dataclass(frozen=True, kw_only=True, eq=False)
class DeviceType(Law):
    name: Annotated[str, Name("Tipo")]
    bound: Annotated[str, Choice("Propiedades", BOUNDS, default="nominal")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Device(Row):
    name: Annotated[str, Name("Aislador")]
    type: Annotated[str, Name("Tipo")]
    x: Annotated[Var, coordinate("x", "Abscisa del aislador")]
    y: Annotated[Var, coordinate("y", "Ordenada del aislador")]
    W: Annotated[Var | None, Quantity("W", FORCE, "Carga de gravedad sobre el aislador")] = None


@dataclass(frozen=True, eq=False)
class Matrix(Scalar):
    description: str

    def wanted(self) -> str:
        return "from Python, a symmetric numpy array in N and m: ux, uy and θ at each floor's centre of mass"

    def parse(self, raw: Any, place: Place) -> Array:
        if (
            not isinstance(raw, np.ndarray)
            or raw.dtype.kind not in "fi"
            or raw.shape != (len(raw.flat) and len(raw),) * 2
        ):
            raise Unreadable("it is no square array of numbers")
        if not np.isfinite(raw).all() or not np.allclose(raw, raw.T, atol=1e-9 * np.abs(raw).max(initial=0)):
            raise Unreadable("it is not finite and symmetric")
        return raw.astype(float)

    def shown(self, value: Array) -> str:
        return f"de orden {len(value)}"


def floors_of(s: Sheet, base: Slab, storeys: Sequence[PlanStorey], radius: Var | None) -> list[Floor]:
    """The base slab first. `radius` is for those that give none."""
    levels: list[Slab | PlanStorey] = [base, *storeys]
    radii = [r for level in levels if (r := level.r or radius)]
    s.table(
        "Pesos y centros de masa",
        Column("Nivel", ["Base", *storey_names(storeys)]),
        column([None, *(storey.h for storey in storeys)]),
        column([level.W for level in levels], Prose("$W$")),
        *(column([getattr(level, key) for level in levels]) for key in ("xcm", "ycm")),
        column(radii),
    )
    return [
        Floor(one.W.value / GRAVITY, (one.xcm.value, one.ycm.value), r.value)
        for one, r in zip(levels, radii, strict=True)
    ]


def superstructure(
    s: Sheet,
    storeys: Sequence[PlanStorey],
    floors: Sequence[Floor],
    elements: Sequence[Element] | None,
    stiffness: Array | None,
) -> Superstructure:
    if stiffness is not None:
        unused(storeys, "storeys", _SPRING, "the stiffness is that of the matrix; leave it out")
        if elements or len(stiffness) != 3 * len(floors):
            refuse("stiffness", f"wanted {3 * len(floors)} rows, three for each storey, and no elements")
        massive = stack(floors, [np.zeros((3, 3))] * len(floors))
        return Superstructure(massive.mass, stiffness, massive.centres)
    if elements:
        unused(storeys, "storeys", _SPRING, "with elements, the stiffness is theirs; leave it out")
        return stack(floors, element_springs(s, storeys, elements))
    data = [given(storeys, "storeys", key, f"give {', '.join(_SPRING)}, or the elements") for key in _SPRING]
    note = Prose("$k_θ$ es el momento por radián respecto al centro de rigidez.")
    s.table("Rigidez de los entrepisos", storey_column(storeys), *map(column, data), note=note)
    rows = [[one.value for one in row] for row in zip(*data, strict=True)]
    return stack(floors, [storey_spring(kx, ky, k_theta, (x, y)) for kx, ky, k_theta, x, y in rows])


def isolation_systems(s: Sheet, types: Sequence[DeviceType], devices: Sequence[Device]) -> dict[str, list[Isolator]]:
    """The isolators at each bound that `types` gives."""
    for number, law in enumerate(types, 1):
        law.validate(f"types[{number}]")
    if len({(device.x.value, device.y.value) for device in devices}) < 3:
        refuse("isolators", "wanted three or more, each at its own position")
    laws = {(str(law.name), str(law.bound)): law for law in types}
    bounds = [bound for bound in VARIANTS if any(law.bound == bound for law in types)]
    friction = " Con fricción, $Q_d$ = $μ$ $W$." if any(law.slides for law in types) else ""
    friction += " En el péndulo, $k_d$ = $W$/$R$." if any(law.R for law in types) else ""
    s.table(
        "Propiedades de cada tipo de aislador",
        Column("Tipo", [law.name for law in types]),
        Column("Límite", [BOUNDS[law.bound].removeprefix("límite ") for law in types]),
        *law_columns(list(types)),
        note=Prose(law_note(list(types)) + friction),
    )
    systems, strengths, stiffnesses = {}, [], []
    for bound in bounds:
        chosen = [_law_of(device, number, bound, laws) for number, device in enumerate(devices, 1)]
        Qd, kd = zip(*map(_properties, chosen, devices), strict=True)
        systems[bound] = [
            law.isolator(Q.value, k.value if k else 0, (device.x.value, device.y.value))
            for law, device, Q, k in zip(chosen, devices, Qd, kd, strict=True)
        ]
        strengths.append(s.output(f"Qd_{bound}", Var("Q_d", total(Qd).value, FORCE)))
        stiffnesses.append(s.output(f"kd_{bound}", Var("k_d", sum(k.value for k in kd if k), STIFFNESS)))
        if not stiffnesses[-1].value:
            s.warn("El sistema de aislamiento no tiene fuerza de restitución.")
    names = Column("Propiedades", [BOUNDS[bound].capitalize() for bound in bounds])
    s.table(f"Suma de los {len(devices)} aisladores", names, column(strengths), column(stiffnesses))
    if {"lower", "upper"} <= systems.keys() and strengths[0] > strengths[-1] and stiffnesses[0] >= stiffnesses[-1]:
        refuse("types", "the lower bound is stronger than the upper one; their names may be swapped")
    return systems


def _law_of(device: Device, number: int, bound: str, laws: dict[tuple[str, str], DeviceType]) -> DeviceType:
    names = [name for name, _ in laws]
    if device.type not in names:
        refuse(f"isolators[{number}].type", f"found {str(device.type)!r}; {suggestion(device.type, names)}")
    if not (law := laws.get((device.type, bound))):
        refuse("types", f"{device.type} has no row for the bound {bound}, as other types do")
    if law.slides and not device.W:
        refuse(f"isolators[{number}].W", f"missing; the friction of a {law.model} depends on its load")
    return law


def _properties(law: DeviceType, device: Device) -> tuple[Expr, Expr | None]:
    if law.mu and device.W:
        return law.mu * device.W, device.W / law.R if law.R else None
    assert law.Qd
    return law.Qd, law.kd


def require_within(corners: Sequence[Point], rows: Sequence[Row], x: str, y: str) -> None:
    """A point well outside the plan means that the two were measured from different origins."""
    low, high = np.min(corners, axis=0), np.max(corners, axis=0)
    for row in rows:
        for key, start, end in zip((x, y), low, high, strict=True):
            if not start - 0.05 * (end - start) <= getattr(row, key).value <= end + 0.05 * (end - start):
                refuse(
                    getattr(row, key), f"it lies outside the plan, from {start:g} to {end:g} m; check x0, y0, Lx and Ly"
                )
