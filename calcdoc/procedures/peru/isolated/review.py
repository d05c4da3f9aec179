"""What the independent reviewer of E.031 article 27 looks for, each point with its section and its outcome."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from calcdoc.codes.common.isolation_rules import GAP, RESTORING, TRAVEL, UPLIFT
from calcdoc.codes.isolator.capacity import AXIAL
from calcdoc.procedures.document import Chapter, Reference, Run, Section
from calcdoc.procedures.findings import open_points
from calcdoc.sheet import Column, NotChecked, Status, Table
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
    section: str = ""  # or the title of the section that states it
    states: bool = False  # its chapters have no check
    optional: bool = False  # left out of a memoria that has nothing of it


_HISTORY = ("Análisis tiempo-historia", "Análisis dinámico", "Análisis modal", "Modelo del tiempo-historia")
_LOADS = ("Carga, levantamiento", "Cargas máximas", "Cargas de los aisladores")
_POINTS = (
    Point("Criterios de diseño y alcance", "27", section="Normas y alcance"),
    Point("Espectro y período del suelo", "14", ("e031.spectrum",), gaps=("Período predominante",)),
    Point("Regularidad de la superestructura", "8", ("e031.irregularity",), gaps=("Irregularidades",)),
    Point("Modelo de análisis", "24 y 25", section="Modelo", gaps=("Modelo de análisis", "Masa participante")),
    Point("Diseño preliminar", "27", ("e031.isolation_target",)),
    Point(
        "Propiedades nominales de los dispositivos",
        "27",
        ("isolator.nominal",),
        gaps=("Fricción de los deslizadores", "Peso sobre los deslizadores"),
    ),
    Point("Factores de modificación y límites", "13.3", ("isolator.effective",), gaps=("Ensayos de calificación",)),
    Point("Centro de rigidez y torsión", "20.3", ("isolator.layout", "isolator.plan"), gaps=("Centro de masa",)),
    Point("Desplazamientos y fuerzas estáticas", "20 a 22", ("isolator.envelope",), gaps=("Transición al deslizar",)),
    Point(
        "Límites del cortante de diseño",
        "21.3",
        ("e031.isolation",),
        (),
        ("Límites del cortante",),
        section="Casos que gobiernan",
    ),
    Point("Procedimiento de análisis admitido", "16 a 18", ("e031.procedure",), gaps=_HISTORY),
    Point("Número y ajuste de los registros propios", "15", ("dynamics.record_suite",)),
    Point("Selección de los registros", "15", gaps=("Selección de los registros", "Registros del análisis")),
    Point(
        "Análisis dinámico y sus mínimos",
        "24 a 26",
        ("dynamics.isolated_building", "e031.scaling"),
        gaps=(*_HISTORY, "Amortiguamiento de la superestructura"),
    ),
    Point(
        "Escala de las fuerzas de los elementos",
        "26.3",
        gaps=("Cortantes de entrepiso del", "Cortantes del análisis", "Fuerzas del análisis modal"),
        chapters=("member_forces",),
        states=True,
    ),
    Point("Fuerza de restitución", "9.4", ("e031.isolation",), (RESTORING,), section=RESTORING),
    Point("Desplazamiento por viento", "9.2", gaps=("Desplazamiento del aislamiento por viento",)),
    Point("Topes al desplazamiento", "9.5", gaps=("Topes",)),
    Point("Fuego y condiciones ambientales", "", gaps=("Protección de los aisladores",)),
    Point("Derivas", "23 y 26.4", ("e031.drift",), gaps=("Derivas",)),
    Point("Junta sísmica", "10.2", ("isolator.clearance",), (GAP,), (GAP,)),
    Point("Retiro del límite de propiedad", "10.2", gaps=("Retiro del límite",)),
    Point("Capacidad de desplazamiento", "17.7", ("isolator.clearance",), (TRAVEL,), (TRAVEL,)),
    Point("Volteo", "9.7", ("e031.overturning",)),
    Point(
        "Levantamiento",
        "9.7 d",
        ("isolator.vertical", "e031.isolator_loads"),
        (UPLIFT,),
        (UPLIFT, *_LOADS),
    ),
    Point(
        "Carga y estabilidad de los dispositivos",
        "9.6",
        ("isolator.vertical", "isolator.elastomeric"),
        (AXIAL, "Pandeo del aislador", "Deformación por corte del caucho", "Vuelco del aislador"),
        (AXIAL, "Estabilidad de los aisladores", *_LOADS, "Factor de seguridad al"),
    ),
    Point(
        "Combinaciones de carga de los dispositivos",
        "12.2",
        ("e031.isolator_loads",),
        (),
        ("Combinaciones de carga de los aisladores", "Carga, levantamiento"),
    ),
    Point(
        "Deformación del caucho",
        "Anexo II",
        gaps=("Deformación total del caucho", "Pandeo y deformación del caucho"),
        optional=True,
    ),
    Point(
        "Momentos P-delta y cortante en los apoyos",
        "",
        ("isolator.device_shear",),
        gaps=_LOADS,
    ),
    Point("Placas y pernos de anclaje", "", gaps=("Placas y pernos",)),
    Point("Diafragma del nivel de base", "", gaps=("Diafragma del nivel de base",)),
    Point("Sismo vertical en voladizos y grandes luces", "11.4", gaps=("Sismo vertical",)),
    Point("Diseño de la superestructura", "26.2", chapters=("frames", "concrete_walls")),
    Point("Diseño de la subestructura", "26.1", chapters=("substructure",)),
    Point("Diseño de la cimentación", "26.1", chapters=("foundation",)),
    Point("Instalaciones que cruzan la interfaz", "11.2", gaps=("Instalaciones, escaleras",)),
    Point("Elementos no estructurales", "", gaps=("Tanques, instalaciones",)),
    Point("Valores para los planos", "7.1", section=PLANS, gaps=_LOADS),
    Point("Ensayos de prototipos", "30 a 37", section=TESTS, gaps=("Ensayos de los aisladores",)),
    Point("Ensayos de producción", "38 a 42", section=TESTS, gaps=("Ensayos de los aisladores",)),
    Point("Acceso, inspección y mantenimiento", "6.3 y 9.8", section=UPKEEP, gaps=("Programa de mantenimiento",)),
)


def review_chapter(chapters: Sequence[Chapter]) -> Chapter:
    """`chapters` is the design's own list, which the references read again when they are printed."""
    chapter = Chapter("Guía para la revisión independiente", key="isolation_review", topic="Revisión")
    chapter.say(
        "El artículo 27 de la E.031 exige que revise el diseño un ingeniero civil con experiencia, independiente del "
        "proyectista y del proveedor. La tabla le indica dónde se trata cada punto. No sustituye a su informe."
    )
    pending = {one: open_points(one) for one in chapters}
    answers = [(point, *_answer(point, chapters, pending)) for point in _POINTS]
    answers = [(point, places, outcome) for point, places, outcome in answers if places or not point.optional]
    columns = (
        Column("Punto", [point.name for point, *_ in answers]),
        Column("E.031", [point.clause or None for point, *_ in answers]),
        Column("En esta memoria", [Reference(chapters, places) if places else None for _, places, _ in answers]),
        Column("Resultado", [outcome for *_, outcome in answers]),
    )
    note = (
        "«Se presenta» indica un cálculo sin condición que cumplir. Un punto sin fallas figura como no verificado si "
        "falta alguna de sus partes; el recuadro que cierra su capítulo dice cuál."
    )
    chapter.add(Table("Puntos de la revisión independiente", columns, note))
    return chapter


def _answer(
    point: Point, chapters: Sequence[Chapter], pending: Mapping[Chapter, Sequence[NotChecked]]
) -> tuple[list[Section], Cell]:
    own = [chapter for chapter in chapters if chapter.key in point.chapters]
    runs: list[Run] = [run for one in chapters for run in one.runs if one in own or run.record.calc in point.calcs]
    named = [b for one in chapters for b in one.blocks if isinstance(b, Section) and b.title == point.section]
    places: list[Section] = [*own] or named[:1] or [run.section for run in runs]
    left = [one for one in chapters if any(item.topic.startswith(point.gaps) for item in pending[one])]
    left += [one for one in own if not point.states and any(item.lacks_data for item in pending[one])]
    checks = [c for run in runs for c in run.record.checks if point.checks is None or c.name in point.checks]
    if not all(check.passed for check in checks):
        return places, Status("fail")
    if left or not places or (((own and not point.states) or point.checks) and not checks):
        return places or [*left], Status(None)
    return places, Status("pass") if checks else "Se presenta"
