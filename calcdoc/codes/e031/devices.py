"""The devices of an isolation system, and their properties at each bound."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.isolation import Device, modified_devices
from calcdoc.codes.common.isolation_forces import last_yield
from calcdoc.codes.common.isolation_rules import (
    BOUNDS,
    DEVICE_TYPES,
    PLAIN,
    SLIDING,
    DeviceCount,
    DeviceType,
    DishRadius,
    Friction,
    NominalStiffness,
    NominalStrength,
    Variant,
    YieldDisplacement,
)
from calcdoc.sheet import (
    Choice,
    Column,
    Const,
    Expr,
    Flag,
    Name,
    Quantity,
    Row,
    Sheet,
    Var,
    column,
    refuse,
    row_numbers,
    total,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, SIZE, STIFFNESS, Kind

from . import E031

DeviceClass = Annotated[str, Choice("Clase de los dispositivos", {"I": "I, con ensayos aprobados", "II": "II"})]

# Tablas 2 and 3: class -> device -> (λmin, λmax of Qd, λmax of kd). A pendulum's kd is geometry, and does not vary.
_FACTORS = {
    "I": {
        "dry": (0.8, 1.6, 1.0),
        "lubricated": (0.8, 2.25, 1.0),
        "low_damping": (0.8, 1.3, 1.3),
        "lead_rubber": (0.8, 1.5, 1.3),
        "high_damping": (0.8, 1.7, 2.0),
    },
    "II": {
        "dry": (0.6, 2.1, 1.0),
        "lubricated": (0.6, 3.2, 1.0),
        "low_damping": (0.8, 1.8, 1.8),
        "lead_rubber": (0.8, 1.8, 1.8),
        "high_damping": (0.8, 1.8, 2.2),
    },
}
_RUBBER = ("Qd", "kd", "k1"), ()
# type -> (the columns that it needs, those that it may have)
_COLUMNS = {
    "high_damping": _RUBBER,
    "lead_rubber": _RUBBER,
    "low_damping": (("kd",), ("Qd", "k1")),
    "flat_slider": (("W", "mu"), ("Dy", "lubricated")),
    "friction_pendulum": (("W", "mu", "R"), ("Dy", "lubricated")),
}


def modification_factors(device_class: str, type: str, lubricated: bool, bound: str) -> list[float]:
    """λ of Qd, and of kd."""
    slides = type in SLIDING
    least, *most = _FACTORS[device_class][("lubricated" if lubricated else "dry") if slides else type]
    return {"lower": [least, 1.0 if slides else least], "nominal": [1.0, 1.0], "upper": most}[bound]


@dataclass(frozen=True, kw_only=True, eq=False)
class Isolator(Row):
    name: Annotated[str | None, Name("Dispositivo")] = None
    type: DeviceType
    count: DeviceCount
    Qd: NominalStrength | None = None
    kd: NominalStiffness | None = None
    k1: Annotated[Var | None, Quantity("k_e", STIFFNESS, "Rigidez elástica")] = None
    W: Annotated[Var | None, Quantity("P_d", FORCE, "Carga sobre un deslizador")] = None
    mu: Friction | None = None
    R: DishRadius | None = None
    Dy: YieldDisplacement | None = None
    lubricated: Annotated[bool | None, Flag("Lubricado")] = None

    @property
    def slides(self) -> bool:
        return self.type in SLIDING

    @property
    def yields(self) -> bool:
        return bool(self.Qd and self.Qd.value)


@dataclass(frozen=True, slots=True)
class System:
    rows: Sequence[Isolator]
    device_class: str
    Qd: Sequence[Var]  # nominal, of one device of each row
    kd: Sequence[Var]

    def factors(self, bound: str) -> tuple[list[Var], list[Var]]:
        """λ of each row's Qd, and of its kd."""
        on_Qd, on_kd = [], []
        for number, row in enumerate(self.rows, 1):
            pair = modification_factors(self.device_class, row.type, bool(row.lubricated), bound)
            tag = {"lower": ",mín", "nominal": "", "upper": ",máx"}[bound]
            on_Qd.append(Var(f"λ_Q{tag}", pair[0], NUMBER, index=number, typed=True))
            on_kd.append(Var(f"λ_k{tag}", pair[1], NUMBER, index=number, typed=True))
        return on_Qd, on_kd

    def modified(self, bound: str) -> tuple[Sequence[Expr], Sequence[Expr]]:
        if bound == "nominal":
            return self.Qd, self.kd
        on_Qd, on_kd = self.factors(bound)
        return [a * b for a, b in zip(on_Qd, self.Qd, strict=True)], [
            a * b for a, b in zip(on_kd, self.kd, strict=True)
        ]

    def at(self, s: Sheet, bound: str, v: Variant = PLAIN) -> list[Device]:
        """The elastic stiffness of a rubber bearing stays nominal, and so does a slider's Dy."""
        clause = None if bound == "nominal" else E031.text("Tabla 2" if self.device_class == "I" else "Tabla 3")
        counts = [row.count for row in self.rows]
        Qd, kd = modified_devices(s, counts, *self.modified(bound), clause, v)
        formulas = [
            Q / (row.k1 - k) if row.yields and row.k1 else row.Dy or Const(0)
            for row, Q, k in zip(self.rows, Qd, kd, strict=True)
        ]
        Dy = s.series(*v("device_Dy", "D_y"), formulas, SIZE, "Desplazamiento de fluencia del dispositivo")
        s.table(
            f"Propiedades de un dispositivo de cada tipo: {BOUNDS[bound]}, clase {self.device_class}",
            row_numbers(len(counts)),
            _names(self.rows),
            *map(column, (counts, *self.factors(bound), Qd, kd, Dy)),
        )
        return [Device(*row) for row in zip(counts, Qd, kd, Dy, strict=True)]

    def yield_force(self, s: Sheet, bound: str, together: bool) -> Var:
        """Of the whole system, at the nominal or the upper bound: each device at its own yield, or all at the last."""
        rows = list(zip(self.rows, *self.modified(bound), strict=True))
        tag, which = ("0", "nominal") if bound == "nominal" else (",sup", "con el límite superior")
        yields = [Qd / (row.k1 - kd) if row.yields and row.k1 else row.Dy or Const(0) for row, Qd, kd in rows]
        if together:
            yields = [last_yield(s, f"D_activation_{bound}", f"D_act{tag}", yields, which)] * len(rows)
        formulas = [Qd + kd * D if kd.value and D.value else Qd for (_, Qd, kd), D in zip(rows, yields, strict=True)]
        symbol, moment = f"F_y{tag}", "al fluir el sistema" if together else "al fluir"
        each = s.series(f"device_Fy_{bound}", symbol, formulas, FORCE, f"Fuerza del dispositivo {moment}, {which}")
        formula = total([row.count * one for row, one in zip(self.rows, each, strict=True)])
        return s.step(f"Fy_{bound}", symbol, formula, FORCE, f"Fuerza de fluencia del sistema, {which}")


def nominal_system(s: Sheet, rows: Sequence[Isolator], device_class: str) -> System:
    for number, row in enumerate(rows, 1):
        _refuse_misfit(number, row)
    strengths = [row.mu * row.W if row.mu and row.W else row.Qd or Const(0) for row in rows]
    stiffnesses = [row.W / row.R if row.W and row.R else row.kd or Const(0) for row in rows]
    Qd = _nominal(s, "Qd", "Q_d0", strengths, FORCE, "Resistencia característica nominal")
    kd = _nominal(s, "kd", "k_d0", stiffnesses, STIFFNESS, "Rigidez posfluencia nominal")
    system = System(rows, device_class, Qd, kd)
    for row, stiffest in zip(rows, system.modified("upper")[1], strict=True):
        if row.yields and row.k1 and row.k1 <= stiffest:
            refuse(row.k1, "it must exceed kd, even at the upper bound")
    optional = [[getattr(row, name) for row in rows] for name in ("k1", "W", "mu", "R")]
    s.table(
        "Propiedades nominales de un dispositivo de cada tipo",
        row_numbers(len(rows)),
        _names(rows),
        Column(
            "Tipo", [DEVICE_TYPES[row.type].capitalize() + (", lubricado" if row.lubricated else "") for row in rows]
        ),
        *(column(cells) for cells in (Qd, kd, *optional) if any(cells)),
    )
    return system


def _nominal(s: Sheet, name: str, symbol: str, formulas: Sequence[Expr], kind: Kind, description: str) -> list[Var]:
    """Works only what is derived; the table shows what was given."""
    values = []
    for number, formula in enumerate(formulas, 1):
        if isinstance(formula, Var | Const):
            values.append(formula if isinstance(formula, Var) else Var(symbol, 0, kind, index=number, typed=True))
        else:
            step = s.step(f"{name}_nominal_{number}", f"{symbol},{number}", formula, kind, description)
            values.append(Var(symbol, step.value, kind, index=number, source=step))
    return values


def _names(rows: Sequence[Isolator]) -> Column:
    return Column("Dispositivo", [row.name for row in rows])


def _refuse_misfit(number: int, row: Isolator) -> None:
    needed, allowed = _COLUMNS[row.type]
    for name in ("Qd", "kd", "k1", "W", "mu", "R", "Dy", "lubricated"):
        if getattr(row, name) is None and (name in needed or (name == "k1" and row.yields)):
            refuse(f"isolators[{number}].{name}", f"missing; a {row.type} needs it")
        if getattr(row, name) and name not in (*needed, *allowed):
            refuse(f"isolators[{number}].{name}", f"a {row.type} takes only {', '.join((*needed, *allowed))}")
    if row.kd and not row.kd.value:
        refuse(row.kd, "a rubber bearing has some stiffness")
