"""The force-displacement law of an isolator, or of a whole isolation system."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.mechanics.floors import Point
from calcdoc.mechanics.time_history import Isolator
from calcdoc.sheet import Choice, Column, Quantity, Row, Var, column, refuse
from calcdoc.sheet.kinds import DIAMETER, FORCE, LENGTH, NUMBER, STIFFNESS, kind

MODELS = {
    "bilinear": "bilineal",
    "bouc_wen": "Bouc-Wen",
    "flat_slider": "deslizador plano",
    "friction_pendulum": "péndulo de fricción",
}
_NEEDS = {
    "bilinear": ("Qd", "kd"),
    "bouc_wen": ("Qd", "kd"),
    "flat_slider": ("mu",),
    "friction_pendulum": ("R", "mu"),
}
_KEYS = ("Qd", "kd", "R", "mu", "mu_slow", "rate")
_SLOWNESS = kind("a time per length", "s/m")


@dataclass(frozen=True, kw_only=True, eq=False)
class Law(Row):
    model: Annotated[str, Choice("Modelo", MODELS)]
    Qd: Annotated[Var | None, Quantity("Q_d", FORCE, "Resistencia característica", sign="nonnegative")] = None
    kd: Annotated[Var | None, Quantity("k_d", STIFFNESS, "Rigidez posfluencia", sign="nonnegative")] = None
    Dy: Annotated[Var, Quantity("D_y", DIAMETER, "Desplazamiento de fluencia")]
    R: Annotated[Var | None, Quantity("R", LENGTH, "Radio de curvatura efectivo")] = None
    mu: Annotated[Var | None, Quantity("μ", NUMBER, "Coeficiente de fricción", at_most=1)] = None
    mu_slow: Annotated[Var | None, Quantity("μ_0", NUMBER, "Fricción a velocidad nula", sign="nonnegative")] = None
    rate: Annotated[Var | None, Quantity("a", _SLOWNESS, "Parámetro de velocidad de la fricción")] = None

    @property
    def slides(self) -> bool:
        return "mu" in _NEEDS[self.model]

    def validate(self, path: str) -> None:
        needed = _NEEDS[self.model] + (("mu_slow", "rate") if self.slides and (self.mu_slow or self.rate) else ())
        for key in _KEYS:
            if key in needed and getattr(self, key) is None:
                refuse(f"{path}.{key}", f"missing; this {self.model} needs {', '.join(needed)} and Dy")
            if key not in needed and getattr(self, key) is not None:
                refuse(f"{path}.{key}", f"a {self.model} does not take it")
        if self.mu and self.mu_slow and self.mu_slow > self.mu:
            refuse(self.mu_slow, "it may not exceed mu, the friction at high speed")
        if self.Qd and self.kd and not (self.Qd.value or self.kd.value):
            refuse(self.kd, "with Qd zero too, the isolator resists nothing")

    def isolator(self, Qd: float, kd: float, at: Point = (0, 0)) -> Isolator:
        loss = 1 - self.mu_slow.value / self.mu.value if self.mu and self.mu_slow else 0.0
        return Isolator(Qd, kd, self.Dy.value, at, self.model == "bouc_wen", loss, self.rate.value if self.rate else 0)


def law_columns(laws: list[Law]) -> list[Column]:
    """The properties that any of them has."""
    cells = [[getattr(law, key) for law in laws] for key in (*_KEYS[:2], "Dy", *_KEYS[2:])]
    return [Column("Modelo", [MODELS[law.model] for law in laws]), *(column(one) for one in cells if any(one))]


def law_note(laws: list[Law]) -> str:
    """A template for Prose."""
    text = "La fuerza es $k_d$ $u$ + $Q_d$ $z$, donde $z$ sigue a $u$/$D_y$ sin salir del círculo unitario"
    text += ", de modo que las dos direcciones quedan acopladas."
    if any(law.mu_slow for law in laws):
        text += " A la velocidad $v$, la fricción es $μ$ − ($μ$ − $μ_0$) exp(−$a$ $v$)."
    return text
