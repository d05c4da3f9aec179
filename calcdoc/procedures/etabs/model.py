"""One export beside the project that names it, and what the memoria must say of both."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, TypeVar

from calcdoc.inputs.etabs import Export, rows
from calcdoc.inputs.etabs.rows import ExportRow, Result
from calcdoc.procedures.document import Chapter
from calcdoc.sheet import Origin, Prose, Sheet, Text, Var, listing
from calcdoc.sheet.kinds import Kind

from .loads import Loads
from .raw import RawProject, matches
from .schema import EtabsData

T = TypeVar("T", bound=ExportRow)
MEMBER_TABLES: dict[type[Result], str] = {
    rows.PierForce: "Muros",
    rows.ColumnForce: "Columnas",
    rows.BeamForce: "Vigas",
    rows.FrameForce: "Barras",
    rows.JointReaction: "Apoyos",
}
MOTION_TABLES: tuple[type[Result], ...] = (
    *(rows.Drift, rows.DriftRatio, rows.DiaphragmDriftRatio),
    *(rows.DisplacementRatio, rows.CentreDisplacement),
)
MOST_NAMED = 12


def cited(origin: Origin) -> str:
    return f"{origin.sheet or origin.file.rpartition('/')[2]}" + (f", fila {origin.line}" if origin.line else "")


class Model:
    def __init__(self, data: EtabsData, export: Export, project: RawProject) -> None:
        self.data, self.export, self.project = data, export, project
        kinds = (*MEMBER_TABLES, *MOTION_TABLES, rows.StoreyForce, rows.Stiffness)
        self.loads = Loads(data, export, [kind for kind in kinds if export.has(kind)])
        self.chapter = Chapter("Datos tomados del modelo", key="etabs", topic="Modelo")
        self.sheet = Sheet()  # conversions and warnings
        self.storeys: dict[str, Text] = {}  # from the lowest up
        self.heights: dict[str, Var] = {}
        self.weights: dict[str, Var] = {}  # the export's, where the project has its own
        self.used: dict[type[ExportRow], None] = {}
        self.remarks: list[str] = []
        self.assigned: list[tuple[str, str, list[str], list[str]]] = []  # a kind, a design, its members and storeys
        self.mismatches: dict[str, list[Prose]] = defaultdict(list)

    def rows(self, kind: type[T]) -> list[T]:
        """None if the export lacks the table. Those of the storeys left out are skipped."""
        if not self.export.has(kind):
            return []
        self.used[kind] = None
        found = self.export.rows(kind)
        names = {getattr(row, "storey", "") for row in found}
        out = {name for name in names if name and matches(name, self.data.storeys_left_out)}
        return [row for row in found if getattr(row, "storey", "") not in out]

    def measured(self, symbol: str, value: float, kind: Kind, origin: Origin) -> Var:
        return Var(symbol, value, kind, source=origin, typed=True)

    def compare(self, what: str, where: str, stated: Var, exported: Var, tolerance: float = 0.01) -> None:
        """Note a value that the project and the export give differently."""
        if abs(stated.value - exported.value) > tolerance * abs(exported.value):
            text = "{where}, {stated} frente a {exported}" + (" ({source})" if exported.origin else "")
            source = cited(exported.origin) if exported.origin else ""
            self.mismatches[what].append(Prose(text, where=where, stated=stated, exported=exported, source=source))

    def prefer(self, path: str, stated: Any, exported: Any, what: str, where: str) -> Any:
        """The project's cell if it has one, after comparing it; or else the export's."""
        ours, theirs = (self.project.read(path, one) for one in (stated, exported))
        if isinstance(ours, Var) and isinstance(theirs, Var):
            self.compare(what, where, ours, theirs)
        elif ours and theirs and ours != theirs:
            self.mismatches[what].append(Prose("{where}, {a} frente a {b}", where=where, a=ours, b=theirs))
        return exported if stated is None else stated

    def lacks(self, topic: str, reason: str, names: Iterable[str]) -> None:
        """List some members as not verified, if there are any."""
        if distinct := list(dict.fromkeys(map(str, names))):
            self.chapter.lacks(topic, f"{reason}: {listing(distinct, MOST_NAMED)}")

    def remark(self, text: str) -> None:
        if text not in self.remarks:
            self.remarks.append(text)
