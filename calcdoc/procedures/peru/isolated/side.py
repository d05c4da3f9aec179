"""How the earthquake reaches a member on one side of the isolators."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from calcdoc.sheet import Expr, Prose, Var, renamed
from calcdoc.sheet.kinds import MOMENT

_OTHER = {"x": "y", "y": "x"}
_TRANSVERSE = 0.3
_TURNS_ACROSS = {"x": "Mx", "y": "My"}  # the moment that an earthquake along this axis hardly causes


@dataclass(frozen=True, eq=False, kw_only=True)
class Side:
    """Mappings go by axis."""

    above: bool
    factors: Mapping[str, Mapping[str, Var]]  # then by storey; the key "" serves any other
    Ra: Mapping[str, Var] = field(default_factory=dict)  # where the given forces are still to be reduced
    transverse: bool  # whether 30 % of the other direction is still to be added
    p_delta_factor: Var | None  # on the project's P-delta cases; None if it does not say their displacement
    M_p_delta: Var | None = None  # the devices' largest, for a member that has no such case

    def factor(self, axis: str, storey: str) -> Var:
        return renamed(self.factors[axis].get(storey, self.factors[axis][""]), f"f_CS{axis}")

    def earthquake(self, cases: Mapping[str, Mapping[str, Var]], axis: str, name: str, storey: str) -> Expr:
        """The design value of one effect, without sign."""
        formula = self._scaled(cases, axis, name, storey)
        if self.transverse and f"seismic_{_OTHER[axis]}" in cases:
            formula += _TRANSVERSE * self._scaled(cases, _OTHER[axis], name, storey)
        if given := cases.get(f"p_delta_{axis}"):
            assert self.p_delta_factor
            if given[name].value:
                formula += self.p_delta_factor * _size(given[name]) if self.p_delta_factor > 1 else _size(given[name])
        elif self.M_p_delta and name == bent_by(cases[f"seismic_{axis}"], axis):
            formula += self.M_p_delta
        return formula

    def _scaled(self, cases: Mapping[str, Mapping[str, Var]], axis: str, name: str, storey: str) -> Expr:
        formula, factor = _size(cases[f"seismic_{axis}"][name]), self.factor(axis, storey)
        if formula.value and factor > 1:
            formula = factor * formula
        return formula / self.Ra[axis] if formula.value and self.Ra else formula

    @property
    def rule(self) -> Prose:
        """For a chapter's opening."""
        if not self.above:
            text = "Los casos sísmicos son los del sismo máximo, sin reducir, y se llevan al cortante de diseño $V_b$."
            text += " Se les suma el efecto P-delta de los aisladores: el del caso dado o, si falta, el mayor momento "
            text += "de un dispositivo."
        elif self.Ra:
            text = "Los casos sísmicos son los del sismo máximo: se dividen entre $R_a$ y se llevan al cortante $V_s$."
        else:
            text = "Los casos sísmicos ya están divididos entre $R_a$, y se llevan al cortante de diseño $V_s$."
        if self.transverse:
            return Prose(text + " Cada dirección se combina, en valor absoluto, con el 30 % de la otra.")
        return Prose(text + " El proyectista declara que cada uno incluye el 30 % de la dirección transversal.")

    def statement(self, storey: str) -> Prose:
        """For one member."""
        where = (
            "Este elemento está sobre el nivel de base: su sismo se reduce con $R_a$ y"
            if self.above
            else "Este elemento está en el nivel de base o bajo él: su sismo no se reduce, lleva el efecto P-delta y"
        )
        factors = {axis: self.factor(axis, storey) for axis in self.factors}
        return Prose(where + " se escala con $f_CSx$ = {x} y $f_CSy$ = {y}.", **factors)


def bent_by(effects: Mapping[str, Var], axis: str) -> str | None:
    """The moment that this earthquake raises most."""
    moments = [name for name, one in effects.items() if one.dimension == MOMENT.dimension]
    in_plane = [name for name in moments if name != _TURNS_ACROSS[axis]]
    return max(in_plane, key=lambda name: abs(effects[name].value), default=None)


def _size(effect: Var) -> Expr:
    return abs(effect) if effect < 0 else effect
