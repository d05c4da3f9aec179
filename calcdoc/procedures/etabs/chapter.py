"""The chapter that says what was taken from the export, and where it disagrees with the project."""

from collections.abc import Callable
from typing import Any

from calcdoc.inputs.etabs import BeamForce, ColumnForce, PierForce
from calcdoc.inputs.etabs.rows import Result
from calcdoc.procedures.document import Design, Facts, Run, Section, Worked
from calcdoc.sheet import Column, Paragraph, Prose, Table, Var, counted, listing
from calcdoc.sheet.kinds import FORCE, MOMENT
from calcdoc.sheet.prose import joined

from .loads import LOAD_CASES, ROLES
from .model import MEMBER_TABLES, MOST_NAMED, Model, cited
from .schema import DISPLACEMENTS, FORCES

_WEIGHT_TOLERANCE = 0.05
_MOST_MISMATCHES = 6
_EXTREMES: dict[str, Callable[[Any], float]] = {
    "Compresión": lambda row: abs(row.P) if row.case.unsigned else row.P,
    "Tracción": lambda row: abs(row.P) if row.case.unsigned else -row.P,
    "Cortante V2": lambda row: abs(row.V2),
    "Momento M3": lambda row: abs(row.M3),
}


def add_chapter(model: Model, design: Design) -> None:
    chapter = model.chapter
    _compare_weights(model, design)
    _sources(model, chapter.section("Tablas leídas"))
    _loads(model, chapter.section("Casos y combinaciones"))
    if model.assigned:
        nouns, designs, takers, storeys = zip(*model.assigned, strict=True)
        columns = (
            Column("Elementos", nouns),
            Column("Diseño", designs),
            Column("Cantidad", [str(len(names)) for names in takers]),
            Column("Nombres en el modelo", [listing(names, 8) for names in takers]),
            Column("Niveles", ["todos" if own == list(model.storeys) else listing(own, 4) or None for own in storeys]),
        )
        chapter.section("Diseño de cada elemento").add(Table("Diseños asignados a los elementos del modelo", columns))
    _extremes(model)
    _warn(model)
    record, section = model.sheet.record("etabs.import", "Conversión de los resultados", ()), chapter
    if any(record.steps):
        chapter.section(record.title, "full").add(Worked(record))
    chapter.runs.append(Run("Datos del modelo", record, "", section))
    design.chapters.insert(1, chapter)


def _sources(model: Model, section: Section) -> None:
    tables = [table for kind in model.used for table in model.export.tables_of(kind)]
    section.say(
        "La geometría y los resultados del modelo se leen de sus tablas exportadas, sin transcribirlos. Donde el "
        "proyecto también da un valor, rige el del proyecto y se advierte si difieren. La compresión se toma positiva."
    )
    columns = (
        Column("Archivo", [table.origin.file.rpartition("/")[2] for table in tables]),
        Column("Hoja", [table.origin.sheet or table.name for table in tables]),
        Column("Filas", [str(len(table.contents.rows)) for table in tables]),
    )
    section.add(Table("Tablas del modelo", columns))
    if model.remarks:
        section.add(Paragraph(" ".join(model.remarks)))


def _loads(model: Model, section: Section) -> None:
    data, loads = model.data, model.loads
    facts: list[tuple[str, Any]] = [
        (ROLES[role], (" + " if role in ("dead", "live") else "; ").join(names)) for role, names in loads.named.items()
    ]
    facts += [
        ("No son de diseño, según el proyectista", "; ".join(loads.unused)),
        ("Fuerzas sísmicas", FORCES[data.forces].capitalize()),
        ("Desplazamientos y derivas", DISPLACEMENTS.get(data.displacements or "", "").capitalize()),
        *((f"Amplificación que traen en {a.upper()}", getattr(data, f"amplification_{a}")) for a in "xy"),
        ("De los apoyos al fondo de la cimentación", data.support_height),
    ]
    section.add(Facts(facts))
    if data.displacements == "amplified":
        section.say("Los desplazamientos se dividen entre la amplificación que traen, y reciben luego la de la norma.")
    if any(len(loads.named[role]) > 1 for role in LOAD_CASES):
        section.say("Los casos de gravedad se suman y los sísmicos se envuelven; se cita la fila del mayor.")
    if loads.combinations:
        section.say(
            "Se toman del modelo {count}, en los dos extremos de cada elemento que se exportó con ellas. Los valores "
            "de las filas «Max» y «Min» no son simultáneos: cada límite de la carga axial se empareja con los momentos "
            "y el cortante más desfavorables. Junto a cada combinación se indican sus filas en la hoja de fuerzas.",
            count=counted(len(loads.combinations), "combinación", "combinaciones"),
        )
        model.chapter.not_checked("Factores de las combinaciones del modelo", "la exportación solo trae sus nombres")
    if loads.unmapped:
        model.chapter.lacks("Casos y combinaciones del modelo sin asignar", f"no se usan {'; '.join(loads.unmapped)}")


def _extremes(model: Model) -> None:
    found: list[tuple[str, Var, Any]] = []
    kinds: tuple[type[Result], ...] = (PierForce, ColumnForce, BeamForce)
    for kind in (kind for kind in kinds if kind in model.used):
        rows = [row for row in model.rows(kind) if row.case.name in model.loads.combinations]
        for name, size in list(_EXTREMES.items())[2 if kind is BeamForce else 0 :] if rows else ():
            if size(row := max(rows, key=size)) > 0:
                value = Var("", size(row), MOMENT if "M3" in name else FORCE, source=row.origin)
                found.append((f"{MEMBER_TABLES[kind]}: {name[0].lower()}{name[1:]}", value, row))
    if found:
        columns = (
            Column("Efecto", [name for name, _, _ in found]),
            Column("Valor", [Prose("{value}", value=value) for _, value, _ in found]),
            Column("Elemento", [f"{row.place[1]} ({row.storey})" for _, _, row in found]),
            Column("Combinación", [row.case.name for _, _, row in found]),
            Column("Origen", [cited(row.origin) for _, _, row in found]),
        )
        model.chapter.section("Fuerzas mayores").add(Table("Mayores fuerzas de las combinaciones del modelo", columns))


def _compare_weights(model: Model, design: Design) -> None:
    """The project's weights may come from a take-off, so they are known only now."""
    records = (run.record for chapter in design.chapters for run in chapter.runs)
    weights = next((record.vars("W_storey") for record in records if "W_storey" in record.values), None)
    weights = weights or [model.project.read("storeys.W", row.get("W")) for row in model.project.rows("storeys")]
    for name, W in zip(model.storeys, weights, strict=False):
        if W and name in model.weights:
            model.compare("Peso sísmico", name, W, model.weights[name], _WEIGHT_TOLERANCE)


def _warn(model: Model) -> None:
    for what, items in model.mismatches.items():
        more = f"; y {len(items) - _MOST_MISMATCHES} más" if len(items) > _MOST_MISMATCHES else ""
        text = "{what}: el proyecto difiere del modelo en {items}{more}. Rige el proyecto."
        model.sheet.warn(Prose(text, what=what, items=joined(items[:_MOST_MISMATCHES]), more=more))
    for doubt in model.export.warnings(*model.used):
        where = cited(doubt.origin) if doubt.origin else doubt.field
        model.sheet.warn(Prose("{where}: {text}", where=where, text=doubt.spanish))
    lifted = [
        f"{row.place[1]} ({row.place[0]})"
        for kind in (PierForce, ColumnForce)
        if kind in model.used
        for row in model.export.rows(kind)
        if row.case.name in model.loads.named["dead"][:1] and getattr(row, "P", 0) < -1e4
    ]
    if lifted:
        text = "La carga muerta tracciona a {names}: debe revisarse el caso asignado y el signo de la exportación."
        model.sheet.warn(Prose(text, names=listing(list(dict.fromkeys(lifted)), MOST_NAMED)))
