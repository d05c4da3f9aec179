"""The code's static procedure at every bound and in both directions, and the analysis that it allows."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcdoc.codes.common.isolation import RECENTRING
from calcdoc.codes.common.isolation_figures import SPECTRUM, bounds_plot
from calcdoc.codes.common.isolation_rules import BOUNDS, GAP, RESTORING, STABILITY, TRAVEL, UPLIFT
from calcdoc.codes.common.storeys import Storey, stepped, storey_axis
from calcdoc.codes.isolator.envelope import envelope
from calcdoc.mechanics.isolation import interpolate
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import governing, status
from calcdoc.procedures.levels import AXES
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Column, Prose, Record, Table, Var
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.record import Illustration

from .code import Case, Inputs, IsolationCode
from .devices import DevicesChapter
from .system import System, least, worst

_FOR_PROCEDURE = ("TM", "beta_M", "kM", "kM_20", "F_restoring", "DTM")
_FOR_ENVELOPE = ("TM", "beta_M", "kM", "DM", "DTM", "Vb", "Vst", "Vs_limit", "Vs", "F1")


@dataclass(frozen=True)
class Response:
    chapter: Chapter
    W: Var
    plan: Record
    runs: dict[str, dict[str, Record]]  # by axis, then by bound
    reduction: dict[str, Var]  # by axis
    procedure: Record

    @property
    def records(self) -> list[Record]:
        return [record for by_bound in self.runs.values() for record in by_bound.values()]

    def largest(self, name: str, axis: str) -> Var:
        return worst(record.var(name) for record in self.runs[axis].values())

    def storey_shears(self, axis: str) -> list[Var]:
        return [worst(level) for level in zip(*(r.vars("V_storey") for r in self.runs[axis].values()), strict=True)]

    def allows(self, procedure: str) -> bool:
        return procedure == "time_history" or bool(self.procedure.values[f"{procedure}_allowed"])


def case_name(bound: str, axis: str) -> str:
    return f"{'Propiedades nominales' if bound == 'nominal' else BOUNDS[bound].capitalize()} en {axis.upper()}"


def response_chapter(code: IsolationCode, devices: DevicesChapter, P_min: Var | None) -> Response:
    system = code.system
    chapter = Chapter("Respuesta del edificio aislado", key="isolation_response", topic="Respuesta")
    chapter.say(
        "El procedimiento estático se aplica en ambas direcciones con las propiedades nominales y con sus dos límites. "
        "De cada resultado se toma el más desfavorable."
    )
    trials = {
        bound: code.static(Case(bound, "x")).trial(system, BOUNDS[bound].capitalize()) for bound in ("upper", "lower")
    }
    plan = devices.plan(trials["lower"])
    compared, floors = (
        chapter.section("Resultados con cada límite"),
        Section("Cortante con base fija y período aislado"),
    )
    code.prepare_floors(chapter, floors, trials["upper"])
    if floors.blocks:
        chapter.add(floors)

    runs: dict[str, dict[str, Record]] = {}
    for axis in AXES:
        found: dict[str, Record] = {}
        for bound in reversed(BOUNDS):
            call = code.static(Case(bound, axis, plan, found.get("upper", trials["upper"])))
            name, member = case_name(bound, axis), BOUNDS[bound].capitalize()
            found[bound] = chapter.run(compared, name, *call, member, settled=(GAP, TRAVEL, STABILITY, UPLIFT))
        runs[axis] = {bound: found[bound] for bound in BOUNDS}
    _compare(system, chapter, compared, runs)
    _work_governing(code, chapter, runs)
    _restoring(chapter, runs["x"])

    section = chapter.section("Procedimiento de análisis")
    section.say(
        "El procedimiento estático basta si se satisfacen las siete condiciones con ambos límites; el modal espectral, "
        "si se satisfacen la 1, la 2, la 3, la 4 y la 6. En otro caso la norma exige un análisis tiempo-historia."
    )
    shared = {
        "n_storeys": len(system.building.storeys),
        "hn": system.building.height,
        "regular": system.building.regular,
        "Tfb": worst(map(system.Tfb, AXES)),
        "bounds": [row for row in _rows(runs, _FOR_PROCEDURE) if row["bound"] != "nominal"],
        "W": devices.W,
        "D_capacity": least(kind.data.D_capacity for kind in system.types),
    }
    procedure = chapter.work(section, "Procedimiento de análisis", *code.procedure(shared, P_min))
    reduction = {axis: runs[axis]["upper"].var(code.rules.reduction_name) for axis in AXES}
    return Response(chapter, devices.W, plan, runs, reduction, procedure)


def _cases(runs: dict[str, dict[str, Record]]) -> Iterator[tuple[str, str, Record]]:
    return ((bound, axis, record) for axis in AXES for bound, record in runs[axis].items())


def _rows(runs: dict[str, dict[str, Record]], names: tuple[str, ...]) -> list[Inputs]:
    return [
        {"bound": bound, "direction": axis.upper()} | {name: record.values.get(name) for name in names}
        for bound, axis, record in _cases(runs)
    ]


def _compare(system: System, chapter: Chapter, section: Section, runs: dict[str, dict[str, Record]]) -> None:
    names = _FOR_ENVELOPE + (("DTM_prime",) if system.dynamic or system.data.time_history else ())
    chapter.work(section, "Envolvente de los límites", envelope, {"bounds": _rows(runs, names)})
    section.add(Illustration(lambda: bounds_plot(runs["x"])), Illustration(lambda: _spectrum(system, runs["x"])))
    alike = all(
        [one.value for one in runs["x"][bound].vars("F")] == [one.value for one in runs["y"][bound].vars("F")]
        for bound in BOUNDS
    )
    axis = max(AXES, key=lambda axis: runs[axis]["upper"].var("Vs").value)
    section.add(Illustration(lambda: _forces(system, runs[axis], "" if alike else f" en {axis.upper()}")))


def _work_governing(code: IsolationCode, chapter: Chapter, runs: dict[str, dict[str, Record]]) -> None:
    cases = list(_cases(runs))
    moving = max(cases, key=lambda case: case[2].var("DTM").value)
    forcing = max(cases, key=lambda case: (case[2].var("Vs").value, case[2].var("Vb").value))
    section = chapter.section("Casos que gobiernan")
    names = [case_name(*case[:2]) for case in (moving, forcing)]
    moved, forced = (name[0].lower() + name[1:] for name in names)
    section.say(
        "El caso de {moved} da el mayor desplazamiento total y la mayor fuerza en la superestructura."
        if moving is forcing
        else "El caso de {moved} da el mayor desplazamiento total; el de {forced}, la mayor fuerza en la "
        "superestructura.",
        moved=moved,
        forced=forced,
    )
    for case in sorted(cases, key=lambda case: (case is not moving, case is not forcing)):
        name, record = case_name(*case[:2]), case[2]
        section.member(name, name in names).add(code.worked(record))


def _restoring(chapter: Chapter, runs: dict[str, Record]) -> None:
    """It does not depend on the direction, and the bound that governs it need not be one that is worked in full."""
    section, records = chapter.section(RESTORING), list(runs.values())
    section.say(
        "Para que el edificio vuelva a su posición, la fuerza del sistema en $D_M$ debe superar a la que tiene en la "
        "mitad de $D_M$ al menos en el $2.5$ % del peso."
    )
    leader = governing(records, RESTORING)
    columns = (
        Column("Propiedades", [BOUNDS[bound].capitalize() for bound in runs]),
        *(outputs(records, name) for name in ("kd", "DM", "F_restoring", "F_restoring_min")),
        Column("Relación", [record.check(RESTORING) for record in records]),
        Column("Resultado", [status(record, only=(RESTORING,)) for record in records]),
    )
    section.add(Table("Fuerza de restitución con cada límite", columns, marked=records.index(leader)))
    shown = [entry for entry in Worked(leader, part=RECENTRING).entries if getattr(entry, "name", "") != "kM_20"]
    section.add(Worked(replace(leader, entries=tuple(shown)), data=False))


def spectrum_figure(runs: dict[str, Record]) -> Plot:
    """The lower bound's, which reaches the longest period."""
    drawn = next(e for e in runs["lower"].entries if isinstance(e, Illustration) and e.key == SPECTRUM).build()
    assert isinstance(drawn, Plot)
    return drawn


def _spectrum(system: System, runs: dict[str, Record]) -> Plot:
    """With the periods of both bounds."""
    drawn = spectrum_figure(runs)
    points = list(zip(drawn.curves[0].x, drawn.curves[0].y, strict=True))
    periods = {"Base fija": system.Tfb("x")} | {BOUNDS[b].capitalize(): runs[b].var("TM") for b in ("upper", "lower")}
    marks = tuple(
        Mark(Prose("{name}, {T}", name=name, T=T), T.value, interpolate(points, T.value))
        for name, T in periods.items()
        if points[0][0] <= T.value <= points[-1][0]
    )
    return replace(
        drawn, caption="Espectro del sismo máximo, con los períodos del edificio fijo y aislado", marks=marks
    )


def _forces(system: System, runs: dict[str, Record], where: str) -> Plot:
    curves = [
        stepped(f"Cortante, {BOUNDS[bound]}", runs[bound].vars("V_storey"), dashed=bound == "lower")
        for bound in ("upper", "lower")
    ]
    bound = max(("upper", "lower"), key=lambda bound: runs[bound].var("Vs").value)
    forces = [force.value for force in runs[bound].vars("F")]
    curves.append(Curve(f"Fuerza, {BOUNDS[bound]}", forces, range(1, len(forces) + 1), "joined"))
    levels = storey_axis([Storey(name=storey.name) for storey in system.building.storeys])
    return Plot(f"Fuerzas laterales y cortantes de entrepiso{where}", Axis("Fuerza", FORCE), levels, tuple(curves))
