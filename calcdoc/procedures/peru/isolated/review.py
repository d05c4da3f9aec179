"""What the independent reviewer of E.031 article 27 looks for, each point with its section and its outcome."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcdoc.codes.common.isolation_rules import GAP, RESTORING, TRAVEL, UPLIFT
from calcdoc.codes.isolator.capacity import AXIAL
from calcdoc.procedures.document import Chapter, Run
from calcdoc.procedures.findings import open_points
from calcdoc.sheet import Column, Status, Table
from calcdoc.sheet.record import Cell

from .plans import PLANS, TESTS, UPKEEP


@dataclass(frozen=True)
class Point:
    name: str
    clause: str
    calcs: tuple[str, ...] = ()  # that answer it
    checks: tuple[str, ...] | None = None  # those of theirs that count; by default, all
    gaps: tuple[str, ...] = ()  # how the unverified topics begin that leave it open
    chapters: tuple[str, ...] = ()  # or the keys of whole chapters that answer it
    section: str = ""  # or the section that only states it


_HISTORY = ("Análisis tiempo-historia", "Análisis dinámico", "Análisis modal", "Modelo del tiempo-historia")
_POINTS = (
    Point("Espectro y período del suelo", "14", ("e031.spectrum",), gaps=("Período predominante",)),
    Point("Regularidad de la superestructura", "8", ("e031.irregularity",), gaps=("Irregularidades",)),
    Point("Diseño preliminar", "27", ("e031.isolation_target",)),
    Point("Propiedades nominales de los dispositivos", "27", ("isolator.nominal",)),
    Point("Factores de modificación y límites", "13.3", ("isolator.effective",), gaps=("Ensayos de calificación",)),
    Point("Centro de rigidez y torsión", "20.3", ("isolator.layout", "isolator.plan")),
    Point("Desplazamientos y fuerzas estáticas", "20 a 22", ("isolator.envelope",)),
    Point("Límites del cortante de diseño", "21.3", ("e031.isolation",), (), ("Límites del cortante",)),
    Point("Procedimiento de análisis admitido", "16 a 18", ("e031.procedure",), gaps=_HISTORY),
    Point("Número y ajuste de los registros propios", "15", ("dynamics.record_suite",)),
    Point("Selección de los registros, y los aportados", "15"),
    Point("Análisis dinámico y sus mínimos", "24 a 26", ("e031.scaling",), gaps=_HISTORY),
    Point("Fuerza de restitución", "9.4", ("e031.isolation",), (RESTORING,)),
    Point("Desplazamiento por viento", "9.2"),
    Point("Derivas", "23 y 26.4", ("e031.drift",), gaps=("Derivas",)),
    Point("Junta sísmica", "10.2", ("isolator.clearance",), (GAP,), (GAP,)),
    Point("Capacidad de desplazamiento", "17.7", ("isolator.clearance",), (TRAVEL,), (TRAVEL,)),
    Point("Volteo", "9.7", ("e031.overturning",)),
    Point(
        "Levantamiento",
        "9.7 d",
        ("isolator.vertical", "e031.isolator_loads"),
        (UPLIFT,),
        (UPLIFT, "Carga, levantamiento", "Cargas máximas"),
    ),
    Point(
        "Carga y estabilidad de los dispositivos",
        "9.6 y 12.2",
        ("isolator.vertical", "isolator.elastomeric"),
        (AXIAL, "Pandeo del aislador", "Deformación por corte del caucho", "Vuelco del aislador"),
        (AXIAL, "Estabilidad de los aisladores", "Carga, levantamiento", "Cargas máximas", "Factor de seguridad al"),
    ),
    Point("Diseño de la superestructura", "26.2", chapters=("frames", "concrete_walls")),
    Point("Diseño de la subestructura", "26.1", chapters=("substructure",)),
    Point("Diseño de la cimentación", "26.1", chapters=("foundation",)),
    Point("Instalaciones que cruzan la interfaz", "11.2"),
    Point("Valores para los planos", "7.1", section=PLANS, gaps=("Carga, levantamiento", "Cargas máximas")),
    Point("Ensayos de prototipos", "30 a 37", section=TESTS, gaps=("Ensayos de los aisladores",)),
    Point("Ensayos de producción", "38 a 42", section=TESTS, gaps=("Ensayos de los aisladores",)),
    Point("Inspección y mantenimiento", "6.3 y 9.8", section=UPKEEP, gaps=("Programa de mantenimiento",)),
)


def review_chapter(chapters: Sequence[Chapter]) -> Chapter:
    chapter = Chapter("Guía para la revisión independiente", key="isolation_review", topic="Revisión")
    chapter.say(
        "El artículo 27 de la E.031 exige que revise el diseño un ingeniero civil con experiencia, independiente del "
        "proyectista y del proveedor. La tabla le indica dónde se trata cada punto. No sustituye a su informe."
    )
    places, outcomes = zip(*(_answer(point, chapters) for point in _POINTS), strict=True)
    columns = (
        Column("Punto", [point.name for point in _POINTS]),
        Column("E.031", [point.clause for point in _POINTS]),
        Column("Sección", places),
        Column("Resultado", outcomes),
    )
    note = (
        "«Se presenta» indica un cálculo sin condición que cumplir. Un punto sin fallas figura como no verificado si "
        "falta alguna de sus partes."
    )
    chapter.add(Table("Puntos de la revisión independiente", columns, note))
    return chapter


def _answer(point: Point, chapters: Sequence[Chapter]) -> tuple[str | None, Cell]:
    own = [chapter for chapter in chapters if chapter.key in point.chapters]
    runs: list[Run] = [run for one in chapters for run in one.runs if one in own or run.record.calc in point.calcs]
    titles = [chapter.title for chapter in own] or [run.section.title for run in runs] or [point.section]
    place = "; ".join(dict.fromkeys(titles)) or None
    checks = [c for run in runs for c in run.record.checks if point.checks is None or c.name in point.checks]
    if not all(check.passed for check in checks):
        return place, Status("fail")
    left = any(item.topic.startswith(point.gaps) for chapter in chapters for item in open_points(chapter))
    left |= any(item.lacks_data for chapter in own for item in open_points(chapter))
    if left or not place or ((own or point.checks) and not checks):
        return place, Status(None)
    return place, Status("pass") if checks else "Se presenta"
