"""The chapter that describes the system: pre-design, devices, their bounds and their plan."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from calcdoc.codes.common.isolation_rules import DEVICE_TYPES
from calcdoc.codes.isolator.effective import effective
from calcdoc.codes.isolator.layout import layout
from calcdoc.codes.isolator.plan import plan
from calcdoc.codes.isolator.shortlist import shortlist
from calcdoc.procedures.document import Chapter, Run, Section, Worked
from calcdoc.procedures.members import row_inputs
from calcdoc.procedures.tables import outputs
from calcdoc.sheet import Check, Column, InputError, Problem, Record, Table, column, counted, listing
from calcdoc.sheet.record import Heading
from calcdoc.sheet.schema import Entries, as_inputs

from .code import Call, Inputs, IsolationCode
from .load_doubts import doubt_centre, doubt_sliders
from .system import DeviceType, largest, worst

if TYPE_CHECKING:
    from .device_checks import Bearings
    from .response import Response


def bound_loop(record: Record, number: int, bound: str) -> Inputs:
    """One type's modified loop, out of a run of the static procedure."""
    return {"bound": bound} | {name: record.vars(f"device_{name}")[number] for name in ("Qd", "kd")}


def _effective(kind: DeviceType, number: int, runs: Mapping[str, Record]) -> Call:
    rows = [
        bound_loop(record, number, bound) | {"Dy": record.vars("device_Dy")[number], "DM": record.var("DM")}
        for bound, record in runs.items()
    ]
    return Call(effective, {"name": kind.name, "bounds": rows})


class DevicesChapter:
    """Opened before the system's response is known, and closed with it."""

    def __init__(self, code: IsolationCode) -> None:
        self.code, self.system = code, code.system
        self.chapter = chapter = Chapter(f"Sistema de {code.term}", key="isolation", topic="Aisladores")
        groups = [f"{kind.count.value:g} del tipo {kind.name}" for kind in self.system.types]
        chapter.say(
            "El edificio descansa en {count}{groups}. Sobre ellos está el nivel de base y, encima de este, la "
            "superestructura. El sistema se diseña con {code}.",
            count=counted(int(self.system.count.value), "dispositivo", "dispositivos"),
            groups=f": {listing(groups)}" if len(groups) > 1 else " iguales",
            code=code.name,
        )
        self.W = code.introduce(chapter)
        self._target = None
        if target := self.system.data.target:
            section = self._target = chapter.section("Predimensionamiento")
            section.say("El período y el amortiguamiento buscados dan la rigidez que deben sumar los dispositivos.")
            record = chapter.run(section, "Predimensionamiento", *code.target(as_inputs(target)))
            section.add(code.worked(record))
        self._catalogue = chapter.section("Selección en el catálogo") if self.system.data.catalogue else None
        self._types()
        doubt_sliders(self.system, self.W, chapter)
        doubt_centre(self.system, chapter)
        self._bounds = chapter.section("Límites de las propiedades")
        code.describe_factors(chapter, self._bounds)
        chapter.not_checked("Ensayos de los aisladores", "los de prototipos y de producción deben confirmar el diseño")
        chapter.not_checked("Revisión independiente del diseño", "la norma la exige en todo edificio aislado")

    def _types(self) -> None:
        section, types = self.chapter.section("Dispositivos"), self.system.types
        section.say("Cada dispositivo se idealiza con un lazo bilineal. La tabla da sus propiedades nominales.")
        ratings = ([getattr(kind.data, name) for kind in types] for name in ("D_capacity", "P_capacity"))
        columns = (
            Column("Tipo", [kind.name for kind in types]),
            Column("Dispositivo", [DEVICE_TYPES[kind.data.kind].capitalize() for kind in types]),
            column([kind.count for kind in types], "Cantidad"),
            *(outputs([kind.nominal for kind in types], name) for name in ("Qd", "kd", "Dy")),
            *(column(cells) for cells in ratings if any(cells)),
        )
        section.add(Table("Tipos de dispositivo", columns))
        for kind in types:
            part = section.section(f"Tipo {kind.name}", "governing")
            part.add(Worked(kind.nominal))
            self.chapter.runs.append(Run(f"Dispositivo {kind.name}", kind.nominal, kind.name, section))

    def plan(self, lower: Record) -> Record:
        """What torsion needs of the plan. `lower` is a trial at the bound that moves most."""
        system, section = self.system, self.chapter.section("Disposición en planta")
        inputs = Entries({"Lx": system.building.Lx, "Ly": system.building.Ly})
        inputs.origin = system.data.origin
        if given := system.data.torsion:
            section.say(
                "El proyecto no da las coordenadas de los dispositivos. Las distancias al centro de rigidez, "
                "transversales al sismo, son dato del proyectista; a la excentricidad real se suma el 5 % del lado."
            )
            inputs.update(farthest_x=given.farthest_x, farthest_y=given.farthest_y, PT=given.PT)
            inputs.update(e_natural_x=given.e_natural_x, e_natural_y=given.e_natural_y)
            return self.chapter.work(section, "Planta de los aisladores", plan, inputs)
        section.say(
            "El centro de rigidez se obtiene con las rigideces efectivas del límite inferior. A la excentricidad "
            "real se suma el 5 % del lado transversal al sismo."
        )
        keff = {
            kind.name: _effective(kind, n, {"lower": lower}).trial(system, kind.name).vars("keff")[0]
            for n, kind in enumerate(system.types)
        }
        inputs["devices"] = [
            {"name": row.device, "type": row.type, "x": row.x, "y": row.y, "keff": keff[row.type]}
            for row in system.data.devices
        ]
        inputs.update(xcm=system.data.base.xcm, ycm=system.data.base.ycm)
        return self.chapter.work(section, "Planta de los aisladores", layout, inputs)

    def close(self, response: Response, bearings: Bearings) -> dict[DeviceType, Record]:
        """Gives each type's effective properties: lower, nominal and upper."""
        if self._target:
            self._target.say(
                "Estos valores no son de diseño. Los dispositivos elegidos dan, con sus propiedades nominales, "
                "$T_M$ = {TM}, $β_M$ = {beta_M} y $D_M$ = {DM}.",
                **{name: response.runs["x"]["nominal"].var(name) for name in ("TM", "beta_M", "DM")},
            )
        self._bounds.say(
            "Las propiedades efectivas se evalúan en el desplazamiento $D_M$ de cada límite, que se obtiene en el "
            "capítulo siguiente."
        )
        records = {}
        for number, kind in enumerate(self.system.types):
            call = _effective(kind, number, response.runs["x"])
            records[kind] = self.chapter.run(self._bounds, f"Propiedades efectivas de {kind.name}", *call, kind.name)
            several = len(self.system.types) > 1  # a lone type's loops are the system's, to another scale
            part = self._bounds.section(f"Tipo {kind.name}") if several else self._bounds
            part.add(Worked(records[kind], figures=several, data=False))
        if self._catalogue:
            self._shortlist(self._catalogue, response, bearings)
        return records

    def _shortlist(self, section: Section, response: Response, bearings: Bearings) -> None:
        data = self.system.data
        if not (P_max := largest(one.P_max for one in bearings.all)):
            raise InputError(Problem("it needs the devices' loads", "isolation.catalogue", data.catalogue[0].origin))
        rows = [row_inputs(row) for row in data.catalogue]
        warnings = []
        if not self.code.names_models:
            section.say("Los modelos se numeran en el orden del catálogo, pues el proyecto no puede nombrar marcas.")
            for number, row in enumerate(rows, 1):
                row["name"] = f"M-{number}"
            if any(row["name"] != given.name for row, given in zip(rows, data.catalogue, strict=True)):
                warnings.append(
                    "El PDF lleva adjunto el catálogo con los nombres originales de sus modelos. Como el proyecto no "
                    "puede nombrar marcas, antes de presentarlo hay que llamarlos M-1, M-2, etc., o retirarlo."
                )
        inputs = self.code.catalogue_inputs() | {
            "catalogue": rows,
            "count": self.system.count,
            "W": self.W,
            "P_max": P_max,
            "P_service": largest(one.data.P_service for one in bearings.all),
            "torsion_factor": worst(record.var("torsion_factor") for record in response.records),
        }
        record = Call(shortlist, inputs).trial(self.system, "Catálogo")
        # It advises, so it has no say in the verdict.
        entries = tuple(entry for entry in record.entries if not isinstance(entry, Check))
        record = replace(record, entries=entries, checks=(), not_checked=(), warnings=tuple(warnings))
        self.chapter.runs.append(Run("Catálogo", record, "", section))
        serving = record.values["serving"]
        names = [str(name) for name in serving] if isinstance(serving, tuple) else []
        section.say(
            "Se ensaya cada modelo como si todos los dispositivos fueran de él, con ambos límites. {outcome} La "
            "comparación es orientativa: no revisa el pandeo ni interviene en el dictamen."
            + (
                ""
                if all(one.credible for one in bearings.all)
                else " Usa las cargas dadas, que no pueden ser las máximas."
            ),
            outcome=f"{'Sirve' if len(names) == 1 else 'Sirven'} {listing(names, 8)}." if names else "Ninguno sirve.",
        )
        headings = [entry.text for entry in entries if isinstance(entry, Heading)]
        section.add(Worked(record, part="Modelos comparados"))
        if rest := tuple(headings[headings.index("Modelos comparados") + 1 :]):
            section.section("Desarrollo del modelo destacado", "full").add(Worked(record, part=rest, data=True))
