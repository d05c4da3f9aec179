"""Overturning and sliding of a rigid base. Only dead load steadies it (E.020 20.1)."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.codes.e020 import E020
from calcdoc.codes.e030 import cite
from calcdoc.codes.e050.loads import Loads, State, gravity_state, seismic_states, with_earthquake
from calcdoc.sheet import Clause, Column, Expr, Flag, Prose, Quantity, Sheet, Var, column, maximum, sqrt
from calcdoc.sheet.kinds import FORCE, MOMENT, NUMBER

from .soil_pressure import Base

OVERTURNING, SLIDING = "Seguridad al volteo", "Seguridad al deslizamiento"

Friction = Annotated[Var, Quantity("μ", NUMBER, "Coeficiente de fricción con el suelo", at_most=1)]
Overturning = Annotated[bool, Flag("Verificación del volteo")]


@dataclass(frozen=True, slots=True)
class Balance:
    resisting: Var
    acting: Var
    FS: Var | None  # None where nothing acts


def check_stability(
    s: Sheet,
    base: Base,
    loads: Loads,
    seismic_factor: Var,
    overturning: bool | None,
    edition: int | None,
    mu: Var | None,
) -> None:
    if overturning or mu:
        s.heading("Estabilidad")
    if overturning:
        _overturning(s, base, loads, cite(edition or 2026, "46", "64"))
    else:
        s.lacks("Volteo de la cimentación", "no se ha pedido su verificación")
    cases = [loads.dead, loads.live, *(one.actions for one in loads.earthquakes)]
    pushed = [bool(case["Vx"].value or case["Vy"].value) for case in cases]
    if mu and any(pushed):
        _sliding(s, base, loads, seismic_factor, mu)
        if not all(pushed[2:]):
            s.lacks("Deslizamiento con sismo", "algún sismo no tiene fuerzas horizontales")
    else:
        missing = "de las fuerzas horizontales" if mu else "del coeficiente de fricción"
        s.lacks("Deslizamiento de la cimentación", f"no se dispone {missing}")


def _overturning(s: Sheet, base: Base, loads: Loads, seismic_clause: Clause) -> None:
    whole = Var("f_s", 1, NUMBER)

    def balance(s: Sheet, state: State, key: str, tag: Tag) -> Balance:
        arm = (base.Lx if key == "x" else base.Ly) / 2
        formula = _steady_load(base, loads) * arm
        Mr = tag.step(s, "M_resisting", "M_r", formula, MOMENT, "Momento estabilizante de la carga muerta", None)
        acting = _with_or_without_live(lambda live: abs(_effect(state, f"M{key}", whole, live)), loads, f"M{key}")
        if state.earthquake and state.sense * state.earthquake.actions["P"].value < 0:
            acting = acting + abs(state.earthquake.actions["P"]) * arm
        Mv = tag.step(s, "M_overturning", "M_v", acting, MOMENT, "Momento de volteo respecto del borde", None)
        return _balance(s, "FS_overturning", "FS_v", Mr, Mv, tag)

    axes = dict(zip("xy", base.axes, strict=True))
    states = [gravity_state(loads), *seismic_states(loads, whole)]
    tried = {(state, key): balance(Sheet(), state, key, Tag()) for state in states for key in axes}
    acting = {place: one for place, one in tried.items() if one.FS}
    if not acting:
        s.finding("Volteo", "Ninguna combinación produce momento de volteo")
        return
    s.table(
        "Volteo, con el sismo sin reducir",
        Column("Combinación", [state.name for state, _ in acting]),
        Column("A lo largo de", [Prose(f"${(base.Lx if key == 'x' else base.Ly).symbol}$") for _, key in acting]),
        *_columns(list(acting.values())),
        note="La tracción sísmica se suma al volteo; la compresión sísmica y la carga viva no estabilizan.",
        marked=list(acting).index(min(acting, key=lambda place: _factor(acting[place]))),
    )
    rules = ((False, Tag(), 1.5, E020.text("21")), (True, Tag("seismic", "s"), 1.2, seismic_clause))
    for shaken, tag, least, clause in rules:
        if places := [(state, key) for state, key in acting if bool(state.earthquake) == shaken]:
            state, key = min(places, key=lambda place: _factor(acting[place]))
            _check(
                s, balance(s, state, key, tag), least, OVERTURNING + (", con sismo" if shaken else ""), clause, state
            )


def _sliding(s: Sheet, base: Base, loads: Loads, factor: Var, mu: Var) -> None:
    def balance(s: Sheet, state: State) -> Balance:
        N = _steady_load(base, loads)
        if state.earthquake:
            N = with_earthquake(N, state.earthquake.actions["P"], state.sense, factor)
        Fr = s.step("F_resisting", "F_r", mu * N, FORCE, "Fricción en la base", basis="sin empuje pasivo")

        def force(live: bool) -> Expr:
            return sqrt(_effect(state, "Vx", factor, live) ** 2 + _effect(state, "Vy", factor, live) ** 2)

        Fd = s.step("F_sliding", "F_d", _with_or_without_live(force, loads, "Vx", "Vy"), FORCE, "Fuerza horizontal")
        return _balance(s, "FS_sliding", "FS_d", Fr, Fd, Tag())

    states = [gravity_state(loads), *seismic_states(loads, factor)]
    acting = {state: one for state in states if (one := balance(Sheet(), state)).FS}
    if not acting:
        s.finding("Deslizamiento", "Ninguna combinación produce fuerza horizontal")
        return
    state = min(acting, key=lambda state: _factor(acting[state]))
    names = Column("Combinación", [state.name for state in acting])
    note = "La carga viva no aporta fricción."
    s.table("Deslizamiento", names, *_columns(list(acting.values())), note=note, marked=list(acting).index(state))
    _check(s, balance(s, state), 1.25, SLIDING, E020.text("22"), state)


def _steady_load(base: Base, loads: Loads) -> Expr:
    """A live load counts only if it lifts."""
    dead = loads.dead["P"] + base.Wf
    return dead + loads.live["P"] if loads.live["P"] < 0 else dead


def _effect(state: State, key: str, factor: Var, live: bool) -> Expr:
    gravity = state.loads.dead[key] + state.loads.live[key] if live else state.loads.dead[key]
    return with_earthquake(gravity, state.earthquake.actions[key], state.sense, factor) if state.earthquake else gravity


def _with_or_without_live(effect: Callable[[bool], Expr], loads: Loads, *keys: str) -> Expr:
    return maximum(effect(True), effect(False)) if any(loads.live[key].value for key in keys) else effect(False)


def _balance(s: Sheet, name: str, symbol: str, resisting: Var, acting: Var, tag: Tag) -> Balance:
    FS = tag.step(s, name, symbol, resisting / acting, NUMBER, "Factor de seguridad", None) if acting > 0 else None
    return Balance(resisting, acting, FS)


def _factor(balance: Balance) -> float:
    return balance.resisting.value / balance.acting.value


def _columns(rows: list[Balance]) -> list[Column]:
    return [column([getattr(row, name) for row in rows]) for name in Balance.__slots__]


def _check(s: Sheet, balance: Balance, least: float, name: str, clause: Clause, state: State) -> None:
    if balance.FS:
        s.check(balance.FS >= least, name, clause, remark=state.name)
