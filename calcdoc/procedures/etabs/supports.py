"""The loads of each case at the underside of a footing."""

from collections.abc import Mapping, Sequence
from typing import Any

from calcdoc.sheet import Var
from calcdoc.sheet.kinds import FORCE, MOMENT

from .forces import load_case
from .loads import LOAD_CASES, ROLES
from .model import Model, cited
from .raw import reject

# A load's moment and shear: the export's component for each, and the sense in which the shear adds to the moment.
Lever = tuple[str, str, str, str, int]
UNDER_JOINT: Sequence[Lever] = (("Mx", "MX", "Vy", "FY", -1), ("My", "MY", "Vx", "FX", 1))
UNDER_PIER: Sequence[Lever] = (("M", "M3", "V", "V2", 1), ("M_out", "M2", "V_out", "V3", 1))


def footing_loads(model: Model, name: str, rows: Sequence[Any], levers: Sequence[Lever]) -> dict[str, dict[str, Var]]:
    """Empty without both gravity cases. A reaction acts on the structure, so its shears and moments are reversed."""
    cases = {role: effects for role in LOAD_CASES if (effects := load_case(model, rows, role))}
    if "dead" not in cases or "live" not in cases:
        return {}
    if not (height := model.data.support_height):
        message = "missing; wanted the height of the model's supports above the underside of the footings"
        reject(message, "etabs.support_height", model.data.origin)
    axial, sense = ("FZ", -1) if levers is UNDER_JOINT else ("P", 1)
    loads: dict[str, dict[str, Var]] = {}
    for role, effects in cases.items():
        unsigned = role.startswith("seismic")
        loads[role] = {"P": model.measured("P", effects[axial].value, FORCE, effects[axial].origin)}
        for moment, M_name, shear, V_name, adds in levers:
            M, V = (
                Var(symbol, (1 if unsigned else sense) * effects[key].value + 0.0, kind, source=effects[key].origin)
                for symbol, key, kind in (("M_a", M_name, MOMENT), ("V", V_name, FORCE))
            )
            if height.value and V.value:
                formula = M + V * height if unsigned or adds > 0 else M - V * height
                basis = f"{name}, {ROLES[role].lower()}; {cited(effects[M_name].origin)}"
                output, symbol = f"{moment}_{role}_{name}", _SYMBOLS[moment]
                M = model.sheet.step(output, symbol, formula, MOMENT, "Momento en el fondo del cimiento", basis=basis)
            loads[role] |= {moment: M, shear: V}
    model.remark("Los momentos de los apoyos se trasladan al fondo de cada cimiento, sumándoles el de su cortante.")
    return loads


_SYMBOLS: Mapping[str, str] = {"Mx": "M_x", "My": "M_y", "M": "M", "M_out": "M_B"}
