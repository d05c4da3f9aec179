"""Beams, joints and pedestals. In an isolated building, those next to the devices take their actions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from calcdoc.codes.aci318.pedestal_bending import pedestal_bending
from calcdoc.codes.isolator.support import member_moment
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.isolation import Isolation
from calcdoc.procedures.isolation.system import largest, least, worst
from calcdoc.procedures.levels import Joiner
from calcdoc.procedures.members import Member, MemberSection, check_members, each
from calcdoc.sheet import Paragraph, Prose, Var

from .schema import BEAMS, JOINTS, PEDESTALS

_LEFT_TO_BENDING = ("Flexión del pedestal", "Cortante del pedestal y pernos de anclaje")
_NOT_THE_LARGEST = "las cargas dadas de los aisladores no pueden ser las máximas"


class FrameData(Protocol):
    """A project with these sections."""

    @property
    def beams(self) -> Sequence[Member]: ...

    @property
    def joints(self) -> Sequence[Member]: ...

    @property
    def pedestals(self) -> Sequence[Member]: ...


@dataclass(frozen=True)
class _Actions:
    """The worst among the devices that a member meets."""

    P_max: Var
    P_min: Var | None
    M_p_delta: Var
    V: Var
    height: Var | None
    credible: bool


def frame_chapter(project: FrameData, fy: Var, isolation: Isolation | None, fc: Var | None = None) -> Chapter:
    """`fy` and `fc` serve the members that state none."""
    title, topic = ("Nivel de base y pedestales", "Base") if isolation else ("Vigas, nodos y pedestales", "Marcos")
    chapter = Chapter(title, key="frame", topic=topic)
    joiner, supplied = Joiner(), {"fy": fy, "fyt": fy, "fc": fc}
    beams = MemberSection(chapter, BEAMS)
    each(project.beams, lambda row: _beam(joiner, isolation, beams, row, supplied))
    beams.close()
    check_members(chapter, JOINTS, project.joints, lambda row: supplied)
    pedestals = MemberSection(chapter, PEDESTALS)
    each(project.pedestals, lambda row: _pedestal(joiner, isolation, pedestals, row, supplied))
    text = "Cada pedestal toma de su aislador, sin reducir, la carga axial, el cortante y el momento P-delta."
    pedestals.close(*([Paragraph(Prose(text))] if isolation else []))
    if isolation:
        wanted = {"Vigas del nivel de base": project.beams, "Nodos": project.joints, "Pedestales": project.pedestals}
        for name in (name for name, rows in wanted.items() if not rows):
            chapter.lacks(name, "el proyecto no da sus datos")
        _list_bare_devices(project.pedestals, isolation, chapter)
        if not chapter.runs:
            chapter.say("El proyecto no define los elementos contiguos a los aisladores.")
    return chapter


def _list_bare_devices(pedestals: Sequence[Member], isolation: Isolation, chapter: Chapter) -> None:
    named = [row.get("devices") for row in pedestals]
    if named and all(named):
        names = {name for group in named for name in group}
        if any(not {row.device, row.type} & names for row in isolation.system.data.devices):
            chapter.lacks("Pedestales de los demás aisladores", "el proyecto no los define")


def _actions(joiner: Joiner, isolation: Isolation | None, row: Member, table: str) -> _Actions | None:
    """None without isolation, or if the loads of some of the devices are not known."""
    names = row.get("devices") or []
    if not isolation:
        if names:
            joiner.problem("the project has no `isolation`", f"{table}.devices", row.origin)
        joiner.stop_at_problems()
        return None
    devices = isolation.system.data.devices
    known = {str(name): name for one in devices for name in (one.device, one.type)}
    for name in names:
        joiner.find(name, known, "device or device type", f"{table}.devices")
    joiner.stop_at_problems()
    met = [one for one in devices if not names or one.device in names or one.type in names]
    loaded = [one for one in isolation.bearings.all if one.data in met]
    if len(loaded) < len(met):
        return None
    heights = [one.kind.data.height for one in loaded]
    return _Actions(
        worst(one.P_max for one in loaded),
        least(one.P_min for one in loaded),
        worst(one.M_p_delta for one in loaded),
        worst(isolation.bearings.shear[one.kind] for one in loaded),
        largest(heights) if all(heights) else None,
        all(one.credible for one in loaded),
    )


def _beam(
    joiner: Joiner, isolation: Isolation | None, section: MemberSection, row: Member, supplied: dict[str, Any]
) -> None:
    chapter, inputs = section.chapter, BEAMS.inputs(row, supplied)
    actions, moment = _actions(joiner, isolation, row, "beams"), None
    pending = bool(isolation) and not row.get("includes_p_delta")
    if pending and actions:
        name, parts = f"{section.name(row.name)}: momento", {"Mu": inputs["Mu"], "M_p_delta": actions.M_p_delta}
        moment = chapter.run(section.section, name, member_moment, parts, row.name)
        inputs["Mu"] = moment.var("Mu")
    checked = section.run(row.name, inputs)
    if moment:
        text = (
            "Al momento del análisis se suma todo el P-delta del aislador más cargado, como si lo tomara una sola viga."
        )
        checked.before += [Paragraph(text), Worked(moment)]
        detail = "el momento dado debe incluir, sin reducir, el que causa ese cortante con su brazo hasta la viga"
        chapter.not_checked("Cortante de los aisladores en las vigas de base", detail)
        if actions and not actions.credible:
            checked.complete = False
            chapter.lacks("Vigas de base con el P-delta máximo", _NOT_THE_LARGEST)
    elif pending:
        checked.complete = False
        chapter.lacks("Momento P-delta en las vigas de base", "faltan las cargas de los aisladores")


def _pedestal(
    joiner: Joiner, isolation: Isolation | None, section: MemberSection, row: Member, supplied: dict[str, Any]
) -> None:
    chapter, name = section.chapter, section.name(row.name)
    actions, moment = _actions(joiner, isolation, row, "pedestals"), None
    loads: dict[str, Any] = {key: row.get(key) for key in ("Pu_min", "Mu", "Vu")}
    if actions and (typed := [key for key in ("Pu", *loads) if row.get(key)]):
        joiner.problem("the devices give it; remove it", f"pedestals.{typed[0]}", row.origin)
    if isolation and not actions and not row.get("Pu"):
        message = (
            f"missing; some device on pedestal {row.name} has no loads: give each its dead, live and seismic, or its "
            "P_max, in isolation.devices; or give the pedestal's factored Pu here"
        )
        joiner.problem(message, "pedestals.Pu", row.origin)
    for first, second in (("n_face", "d_edge"), ("d_edge", "n_face"), ("Mu", "Vu"), ("Vu", "Mu"), ("Mu", "n_face")):
        if row.get(first) and not row.get(second):
            joiner.problem(f"missing; it goes with {first}", f"pedestals.{second}", row.origin)
    joiner.stop_at_problems()

    inputs = PEDESTALS.inputs(row, supplied | ({"Pu": actions.P_max} if actions else {}))
    if actions and actions.height and row.get("n_face"):
        parts = {"M_p_delta": actions.M_p_delta, "V": actions.V, "H": row.get("H"), "height": actions.height}
        moment = chapter.run(section.section, f"{name}: momento", member_moment, parts, row.name)
        loads = {"Pu_min": actions.P_min, "Mu": moment.var("Mu"), "Vu": actions.V}
    checked = section.run(row.name, inputs, settled=_LEFT_TO_BENDING if loads["Mu"] else ())
    if actions and not actions.credible:
        checked.complete = False
        chapter.lacks("Pedestales con las cargas máximas", _NOT_THE_LARGEST)
    if not loads["Mu"]:
        checked.complete = False
        needs = (
            "la disposición de las barras y la altura y las cargas de los aisladores" if isolation else "sus fuerzas"
        )
        chapter.lacks(f"Flexión y cortante del pedestal {row.name}", f"hacen falta {needs}")
        return
    bars = {key: row.get(key) for key in ("n_face", "d_edge")}
    for key in [key for key in inputs if key not in pedestal_bending.parameters]:
        del inputs[key]
    inputs.update(loads | bars)
    bending = chapter.run(section.section, f"{name}: flexión", pedestal_bending, inputs, row.name)
    checked.companions.append(bending)
    checked.complete &= bool(loads["Pu_min"]) or not isolation
    checked.after += [Worked(record, titled=True) for record in (moment, bending) if record]
