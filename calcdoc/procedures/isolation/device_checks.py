"""Every device at the total displacement: its loads, uplift and stability, and what it hands to its supports."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from calcdoc.codes.common.isolation_rules import STABILITY, UPLIFT
from calcdoc.codes.isolator.capacity import AXIAL
from calcdoc.codes.isolator.elastomeric import elastomeric
from calcdoc.codes.isolator.ratings import vertical
from calcdoc.codes.isolator.support import device_shear
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.procedures.findings import severity, status
from calcdoc.procedures.members import each
from calcdoc.sheet import Column, Prose, Record, Status, Table, Var, column, counted, listing
from calcdoc.sheet.kinds import SIZE
from calcdoc.sheet.schema import Entries, as_inputs

from .code import Call, IsolationCode
from .devices import bound_loop
from .load_doubts import Extremes, misfit_cases, too_small
from .response import Response
from .schema import DeviceData
from .system import DeviceType, largest, least, worst
from .unproven import withhold

_BUCKLING = "Pandeo del aislador"
_STRAIN = "Deformación por corte del caucho"
_SHEAR_MOMENT = "Momento del cortante del aislador"
_RATIOS = (AXIAL, _BUCKLING, _STRAIN)
_LONG_LIST = 60
_OUTCOMES = {"fail": "que no cumplen", None: "sin verificar", "pass": "que cumplen"}


@dataclass(frozen=True, eq=False)
class Bearing:
    """A row of the devices' table that has loads."""

    data: DeviceData
    kind: DeviceType
    P_max: Var
    P_min: Var | None
    loads: Record
    vertical: Record
    stability: Record | None
    credible: bool = True  # false where the devices' largest loads cannot hold the building's weight and overturning

    @property
    def M_p_delta(self) -> Var:
        return self.loads.var("M_p_delta")

    @property
    def tension(self) -> float:
        return max(-self.P_min.value, 0) if self.P_min else 0

    @property
    def records(self) -> list[Record]:
        return [self.loads, self.vertical, *filter(None, [self.stability])]

    @property
    def status(self) -> Status:
        """It passes only if its load, its uplift and its stability were all checked."""
        found = status(*self.records)
        complete = (
            self.credible and self.P_min and self.vertical.check(AXIAL) and (self.stability or self.kind.rated_only)
        )
        return found if found.verdict == "fail" or complete else Status(None)


@dataclass(frozen=True)
class Bearings:
    all: list[Bearing]
    shear: dict[DeviceType, Var]  # the largest in one device, unreduced


def _loads(code: IsolationCode, kind: DeviceType, row: DeviceData, DTM: Var) -> Call:
    shared = as_inputs(row, "dead", "live", "seismic", "snow") | {"Pu": row.P_max}
    return code.loads(shared | {"type": kind.data.kind, "DTM": DTM})


def least_load(code: IsolationCode) -> Var | None:
    """Among all the devices, if each one's is known. It does not depend on the displacement."""
    any_displacement = Var("D_TM", 1, SIZE)
    return least(
        _loads(code, kind, row, any_displacement).trial(code.system, row.device).var("P_min") if row.dead else row.P_min
        for kind in code.system.types
        for row in kind.devices
    )


def check_devices(
    code: IsolationCode, response: Response, DTM: Var, moments: Mapping[str, float], chapter: Chapter
) -> Bearings:
    system, section = code.system, chapter.section("Cargas y estabilidad de los dispositivos")
    kinds = {kind.name: kind for kind in system.types}
    loaded = [row for row in system.data.devices if row.dead or row.P_max]
    first = len(chapter.runs)
    bearings = each(loaded, lambda row: _check(code, kinds[row.type], row, DTM, chapter, section))
    tension = {str(one.data.device): one.tension for one in bearings}  # uplift has no ratio to rank the summary by
    chapter.runs[first:] = sorted(chapter.runs[first:], key=lambda run: -tension[run.member])
    if any(row.P_max for row in loaded):
        detail = "las cargas extremas se dan ya combinadas, y deben incluir el sismo máximo horizontal y el vertical"
        chapter.not_checked("Combinaciones de carga de los aisladores", detail)
    if bare := [str(row.device) for row in system.data.devices if row not in loaded]:
        which = f"de {listing(bare, 8)}" if loaded else "de ningún dispositivo"
        chapter.lacks("Carga, levantamiento y estabilidad de los aisladores", f"no se dan las cargas {which}")
    if unsized := [kind.name for kind in system.types if not kind.rated_only and not kind.data.n_layers]:
        chapter.lacks(STABILITY, f"faltan las capas y los módulos del caucho de {listing(unsized)}")
    if any(kind.data.kind == "high_damping" for kind in system.types):
        detail = "el fabricante debe garantizar la carga máxima con el desplazamiento total"
        chapter.not_checked("Pandeo y deformación del caucho de alto amortiguamiento", detail)
    if any(kind.slides for kind in system.types):
        chapter.not_checked(
            "Presión de contacto de los deslizadores", "debe garantizarla el fabricante con la carga máxima"
        )
    shown: dict[Record, Record] = {}
    unproven: tuple[tuple[str, ...], str]
    extremes = [Extremes(one.data, one.P_max, one.P_min) for one in bearings]
    if why := misfit_cases(system, response.W, moments):
        chapter.lacks("Cargas de los aisladores", Prose("las dadas no corresponden a este edificio: {why}", why=why))
        section.say(
            "Las cargas dadas no corresponden a este edificio: {why}. Con ellas solo puede probarse una falla.", why=why
        )
        unproven = (AXIAL, _BUCKLING, UPLIFT), "las cargas no corresponden al edificio"
    elif not bare and (why := too_small(system, extremes, response.W, moments)):
        chapter.lacks("Cargas máximas de los aisladores", Prose("las dadas no pueden serlo: {why}", why=why))
        section.say(
            "Las cargas dadas no pueden ser las máximas: {why}. Con ellas solo puede probarse una falla.", why=why
        )
        unproven = (AXIAL, _BUCKLING), "la carga no es la máxima"
    if why:
        bearings = [replace(one, credible=False) for one in bearings]
        shown = withhold(chapter, (record for one in bearings for record in one.records), *unproven)
    if bearings:
        _report(bearings, shown, DTM, section)
    else:
        section.say("El proyecto no da las cargas de los dispositivos.")
    return Bearings(bearings, _shears(code, response, DTM, bearings, chapter))


def _check(
    code: IsolationCode, kind: DeviceType, row: DeviceData, DTM: Var, chapter: Chapter, section: Section
) -> Bearing:
    name, data = f"Aislador {row.device}", kind.data
    settled = (UPLIFT, STABILITY, _SHEAR_MOMENT)
    loads = chapter.run(section, f"{name}: cargas", *_loads(code, kind, row, DTM), row.device, settled)
    P_max, P_min = row.P_max or loads.var("P_max"), loads.var("P_min") if row.dead else row.P_min
    inputs = as_inputs(row, "P_min", "P_service")  # loads by case have had their uplift checked
    inputs.update(as_inputs(data, "P_capacity", "P_service_capacity", "D_capacity"))
    inputs.update(code=code.key, P_max=P_max, DTM=DTM if data.D_capacity else None)
    rated = chapter.run(section, name, vertical, inputs, row.device, [UPLIFT] if row.dead else [])
    stability = None
    if data.n_layers and data.Tr:
        sizes = ("D", "G", "n_layers", "E0", "E_bulk", "kappa", "strain_limit", "height", "connection")
        inputs = Entries(as_inputs(data, *sizes))
        inputs.origin = data.origin
        lead = data.kind == "lead_rubber"
        tr = Var("t_r", data.Tr.value / data.n_layers.value, SIZE, source=data.origin)
        inputs.update(type="lead_rubber" if lead else "natural_rubber", Di=data.Di or "0 mm", tr=tr, P=P_max, DTM=DTM)
        inputs.update(as_inputs(data, "tau_lead", "k1_ratio") if lead else {})
        inputs["P_min"] = P_min if P_min and P_min > 0 else None
        stability = chapter.run(section, f"{name}: estabilidad", elastomeric, inputs, row.device)
    return Bearing(row, kind, P_max, P_min, loads, rated, stability)


def _report(bearings: Sequence[Bearing], shown: Mapping[Record, Record], DTM: Var, section: Section) -> None:
    """`shown` has the records that print otherwise than they were computed."""
    failed = [str(one.data.device) for one in bearings if one.status.verdict == "fail"]
    outcome = "Ninguno falla en lo verificado."
    if failed:
        outcome = (
            f"{'No cumple' if len(failed) == 1 else 'No cumplen'} {listing(failed, 8 if len(failed) > 12 else None)}."
        )
    section.say(
        "Del lado de la seguridad, todos los dispositivos se verifican con el desplazamiento del más alejado, "
        "{DTM}. La compresión es positiva. {outcome}",
        DTM=DTM,
        outcome=outcome,
    )
    leaders = [max(bearings, key=lambda one: one.M_p_delta.value)]
    for kind in dict.fromkeys(one.kind for one in bearings):
        own = [one for one in bearings if one.kind is kind]
        leaders.append(max(own, key=lambda one: (severity(*one.records), one.tension, one.P_max.value)))
        leaders.append(max(own, key=lambda one: (severity(*one.records, only=_RATIOS), one is leaders[-1])))
    for one in sorted(bearings, key=lambda one: one not in leaders):
        part = section.member(f"Aislador {one.data.device} (tipo {one.kind.name})", one in leaders)
        part.add(Worked(shown.get(one.loads, one.loads)))
        if one.vertical.entries:
            data = ("P_min", "P_service", "P_capacity", "P_service_capacity")
            part.add(Worked(shown.get(one.vertical, one.vertical), data=data))
        if one.stability:
            # The maker's own loop, beside that of the design, would mislead. Only roll-out needs it.
            parts = "" if one.kind.data.connection == "dowelled" else ("Geometría", "Deformación por corte", "Pandeo")
            if (Tr := one.kind.data.Tr) and (n := one.kind.data.n_layers):
                part.say("El espesor $t_r$ de cada capa es el total de caucho, {Tr}, entre sus {n} capas.", Tr=Tr, n=n)
            part.add(Worked(shown.get(one.stability, one.stability), titled=True, part=parts, data=True))
    groups = [bearings]
    if len(bearings) > _LONG_LIST:  # a table for each outcome, so that the long one can be set in blocks
        groups = [[one for one in bearings if one.status.verdict == verdict] for verdict in _OUTCOMES]
    section.section("Todos los dispositivos").add(*(_table(group) for group in groups if group))


def _table(bearings: Sequence[Bearing]) -> Table:
    several, long = len({one.kind for one in bearings}) > 1, len(bearings) > _LONG_LIST
    columns = [
        Column("Aislador", [one.data.device for one in bearings]),
        Column("Tipo", [one.kind.name if several else None for one in bearings]),
        column([one.data.count for one in bearings], "Cantidad"),
        column([one.P_min for one in bearings], Prose("$P_mín$")),
        column([one.P_max for one in bearings], Prose("$P_máx$")),
        column([one.M_p_delta for one in bearings]),
        Column("Carga", [one.vertical.check(AXIAL) for one in bearings]),
        Column("Corte", [one.stability.check(_STRAIN) if one.stability else None for one in bearings]),
        Column("Pandeo", [one.stability.check(_BUCKLING) if one.stability else None for one in bearings]),
        Column("Resultado", [None if long else one.status for one in bearings]),
    ]
    columns = [one for one in columns if any(one.cells)]
    ratios = [f"«{one.header}»" for one in columns if one.header in ("Carga", "Corte", "Pandeo")]
    notes = [f"En {listing(ratios)} se da la relación entre demanda y capacidad."] if ratios else []
    if any(one.status.verdict is None for one in bearings):
        notes.append("Un aislador queda sin verificar si falta comprobar su carga, su levantamiento o su estabilidad.")
    if long and len(columns) <= 6:
        half = -(-len(bearings) // 2)
        blocks = ([*one.cells[at : at + half], ""][:half] for at in (0, half) for one in columns)
        columns = [Column(one.header, cells) for one, cells in zip(columns * 2, blocks, strict=True)]
    count = counted(len(bearings), "aislador", "aisladores")
    caption = f"Cargas de {count} {_OUTCOMES[bearings[0].status.verdict]}" if long else f"Cargas y resultado de {count}"
    return Table(caption, tuple(columns), " ".join(notes))


def _shears(
    code: IsolationCode, response: Response, DTM: Var, bearings: Sequence[Bearing], chapter: Chapter
) -> dict[DeviceType, Var]:
    section = chapter.section("Acciones sobre los apoyos")
    section.say(
        "Cada dispositivo transmite a su apoyo, sin reducir, su carga axial, su cortante y el momento P-delta. La "
        "tabla da los mayores de cada tipo."
    )
    static = {
        bound: worst(response.runs[axis][bound].var("DTM") for axis in response.runs) for bound in ("lower", "upper")
    }
    exceeded = DTM > worst(record.var("DTM") for record in response.records)
    if code.system.dynamic and not exceeded:
        section.say(
            "Del lado de la seguridad, el cortante se evalúa en el desplazamiento total estático de cada límite."
        )
    types, records = code.system.types, []
    own = [[one for one in bearings if one.kind is kind] for kind in types]
    for number, kind in enumerate(types):
        rows = [
            bound_loop(response.runs["x"][bound], number, bound) | {"DTM": DTM if exceeded else D}
            for bound, D in static.items()
        ]
        P_max = largest(one.P_max for one in own[number]) if kind.slides else None
        if kind.slides and not P_max:
            detail = "crece con su carga, y solo se conoce la media"
            chapter.lacks(f"Cortante del deslizador {kind.name} más cargado", detail)
        inputs = {"bounds": rows, "P_max": P_max, "W": kind.data.W if P_max else None}
        records.append(chapter.run(section, f"Cortante del dispositivo {kind.name}", device_shear, inputs, kind.name))
    columns = (
        Column("Tipo", [kind.name for kind in types]),
        column([least(one.P_min for one in group) for group in own], Prose("$P_mín$")),
        column([largest(one.P_max for one in group) for group in own], Prose("$P_máx$")),
        column([record.var("V") for record in records]),
        column([largest(one.M_p_delta for one in group) for group in own]),
    )
    section.add(Table("Acciones de un dispositivo sobre su apoyo", tuple(one for one in columns if any(one.cells))))
    for kind, record in zip(types, records, strict=True):
        section.section(f"Cortante del tipo {kind.name}", "governing").add(Worked(record))
    chapter.not_checked("Placas y pernos de anclaje de los aisladores")
    return {kind: record.var("V") for kind, record in zip(types, records, strict=True)}
