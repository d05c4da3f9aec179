"""The allowable pressure under one foundation: the soil study's, or what its bearing capacity leaves if less."""

from dataclasses import dataclass
from typing import Any

from calcdoc.codes.e050 import E050
from calcdoc.codes.e050.bearing_capacity import bearing_capacity
from calcdoc.procedures.document import Worked
from calcdoc.procedures.members import MemberSection, row_inputs
from calcdoc.sheet import Expr, Prose, Record, Sheet, Var, minimum, renamed, sqrt
from calcdoc.sheet.kinds import FORCE, LENGTH, PRESSURE
from calcdoc.sheet.schema import Entries

from .basis import Basis, count, least, reject
from .kinds import STRIP_FOOTING, WALL_RAFT

_LIMITS = {"q_adm": ("q_adm", "Presión admisible"), "q_adm_seismic": ("q_adm,s", "Presión admisible con sismo")}
_ANY_PRESSURE = "1 kgf/cm2"


@dataclass(frozen=True)
class Bearing:
    capacity: Record
    blocks: list[Worked]


def apply_bearing(basis: Basis, section: MemberSection, name: str, inputs: Entries) -> Bearing | None:
    """Work the capacity under a foundation's own size and loads, and set the allowable pressures among its inputs."""
    data, chapter, kind = basis.project.foundation, section.chapter, section.kind
    if not data.bearing:
        return None
    # The foundation's weight does not depend on the pressure allowed, and its own sheet shows how it is found.
    weight = kind.calculation.run(_with(inputs, q_adm=_ANY_PRESSURE, q_adm_seismic=None)).var("Wf")
    s, title = Sheet(), section.name(name)
    if kind is STRIP_FOOTING:
        sides, shears = [(inputs["B"], "M_out"), (inputs.get("L_footing") or inputs["L"], "M")], ("V", "V_out")
    else:
        sides, shears = [(inputs["Lx"], "Myy"), (inputs["Ly"], "Mxx")], ("Vx", "Vy")
    (B, across), (L, along) = sorted(sides, key=lambda side: side[0].value)

    def load(case: dict[str, Any], key: str) -> dict[str, Any]:
        pushes = [case[one] for one in shears if one in case and case[one].value]
        V = pushes[0] if pushes else None
        if len(pushes) > 1:
            V = s.step(f"V_{key}", "V", sqrt(pushes[0] ** 2 + pushes[1] ** 2), FORCE, "Fuerza horizontal resultante")
        # Without signs, so that the earthquake adds to gravity in one of its senses, as it does in the moments.
        V = Var("V", -V.value, FORCE, source=V, typed=V.typed) if V and V < 0 else V
        turns = {"M_B": case.get(across), "M_L": case.get(along)}
        return {"P": case["P"], "V": V} | turns

    dead = load(inputs["dead"], "dead")
    description, later = (
        "Carga muerta sobre el suelo",
        Prose("$W_f$, el peso de la cimentación, se calcula más adelante"),
    )
    dead["P"] = s.step("P_dead", "P_D", dead["P"] + weight, FORCE, description, basis=later)
    soil = row_inputs(data.bearing)
    soil |= {
        key: soil.get(key) or inputs.get("gamma_soil") or data.gamma_soil for key in ("gamma_above", "gamma_below")
    }
    h = renamed(inputs["h"], "h")
    depth = h if kind is WALL_RAFT else renamed(inputs["soil_depth"], "h_s") + h
    soil |= {"B": B, "L": L, "Df": s.step("Df", "D_f", depth, LENGTH, "Profundidad de desplante"), "dead": dead}
    soil["live"] = load(inputs["live"], "live")
    soil["seismic"] = [load(case, f"seismic_{n}") for n, case in enumerate(inputs["seismic"], 1)]
    soil |= {key: inputs.get(key) for key in ("seismic_factor", "seismic_factor_dead")}
    soil["raft"] = kind is WALL_RAFT or None
    blocks = [Worked(count(chapter, section.section, title, s, "Cargas sobre el suelo"), titled=True)]
    capacity = chapter.run(section.section, f"{title}: capacidad de carga", bearing_capacity, soil, name)
    blocks.append(Worked(capacity, titled=True))
    if "q_adm" not in capacity.values and not inputs["q_adm"]:
        reject("the resultant of the gravity loads falls outside the base", "foundation.loads", inputs.origin)
    if (adopted := _adopt(capacity, inputs)).record("", "", ()).entries:
        blocks.append(Worked(count(chapter, section.section, title, adopted, "Presión adoptada", name), titled=True))
    return Bearing(capacity, blocks)


def _with(inputs: Entries, **changes: Any) -> Entries:
    changed = Entries(inputs | changes)
    changed.origin = inputs.origin
    return changed


def _adopt(capacity: Record, inputs: Entries) -> Sheet:
    s, study = Sheet(), inputs["q_adm"]
    for key, (symbol, description) in _LIMITS.items():
        if key not in capacity.values:
            continue
        names = key, key.replace("q_adm", "q_adm_dead")  # the second only where it is worse without live load
        computed, stated = least(capacity.var(name) for name in names if name in capacity.values), inputs[key]
        if not stated and not study:
            inputs[key] = computed
            continue
        given = stated or study
        limit: Expr = Var("q_EMS", given.value, PRESSURE, source=given, typed=given.typed, assumed=given.assumed)
        limit = limit if stated else 1.3 * limit
        basis = "la menor entre la calculada y la del estudio de suelos"
        formula = minimum(renamed(computed, "q_calc"), limit)
        inputs[key] = s.step(key, symbol, formula, PRESSURE, description, E050.choice(), basis=basis)
        if stated and computed < stated:
            text = "{what} del estudio de suelos supera a la calculada para esta cimentación; se usa la calculada."
            s.warn(Prose(text, what=f"La {description.lower()}"))
    return s
