"""What surrounds the chapters: the title block, the summary and the annexes."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import Any

from markupsafe import Markup

from calcdoc.procedures.document import Memoria
from calcdoc.sheet import Check, Clause, Code, Standing, Var, Words
from calcdoc.sheet.digits import Style
from calcdoc.sheet.notation import symbol, value_text
from calcdoc.sheet.prose import parts, plain_words
from calcdoc.sheet.record import Finding, Given

from .flow import Rich
from .markup import data_uri, words_html
from .outline import Outline
from .view import Pair
from .worked import origin_text

_MONTHS = "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre".split()  # noqa: SIM905
_STANDINGS = {
    Standing.ENGINEER: (
        "Citada por el profesional",
        "La fórmula y su cita son de quien elabora la memoria. El programa comprueba las unidades y hace las "
        "operaciones, pero no las coteja con la norma.",
    ),
    Standing.RECALLED: (
        "Por confirmar",
        "No se ha cotejado con ningún documento. Por eso se cita sin número de artículo.",
    ),
    Standing.INFERRED: ("Reconstrucción", "Se dedujo de resultados publicados, a los que reproduce."),
    Standing.CHOICE: (
        "Criterio adoptado",
        "Es una interpretación propia, en un punto que la norma o sus fuentes no resuelven.",
    ),
    Standing.SOURCE: ("Fuente secundaria", "Consta en una publicación o en un programa que aplica la norma."),
    Standing.OTHER_EDITION: (
        "Otra edición",
        "Se leyó en la edición citada; falta confirmar que la que rige diga lo mismo.",
    ),
}


def standing_name(standing: Standing) -> str:
    return _STANDINGS[standing][0] if standing in _STANDINGS else "Texto de la norma"


def long_date(day: date) -> str:
    return f"{day.day} de {_MONTHS[day.month - 1]} de {day.year}"


def identity(memoria: Memoria) -> dict[str, Any]:
    settings, customs = memoria.settings, memoria.design.customs
    project, engineer = settings.project, settings.engineer
    latest = project.revisions[-1] if project.revisions else None
    return {
        "project": {name: str(getattr(project, name)) for name in ("name", "code", "location", "owner")},
        "revision": {
            "name": str(latest.revision) if latest else "",
            "date": long_date(latest.date) if latest else "",
            "short_date": latest.date.strftime("%d/%m/%Y") if latest else "",
            "iso_date": latest.date.isoformat() if latest else "",
        },
        "revisions": [
            {
                "name": str(row.revision),
                "date": row.date.strftime("%d/%m/%Y"),
                "description": str(row.description),
                "by": str(row.by),
            }
            for row in project.revisions
        ],
        "engineer": {
            **{name: str(getattr(engineer, name)) for name in ("name", "title", "registration")},
            "registration_label": customs.registration,
            "stamps": customs.stamps,
        },
        "firm": {
            "name": str(settings.firm.name),
            "logo": memoria.logo and data_uri(memoria.logo.media_type, memoria.logo.data),
        },
    }


def assumed_data(memoria: Memoria) -> list[dict[str, str]]:
    """A row for each assumed field of each file, however many of its lines are assumed."""
    style = memoria.settings.report.style
    groups: dict[tuple[str, str], list[Given]] = defaultdict(list)
    for given in memoria.assumed:
        groups[str(replace(given.origin, line=None)) if given.origin else "", given.description].append(given)
    rows = []
    for (_, description), givens in groups.items():
        shown = [value_text(g.shown, style) if isinstance(g.shown, Var) else g.shown for g in givens]
        distinct = list(dict.fromkeys(shown))
        lines = sorted({given.origin.line for given in givens if given.origin and given.origin.line})
        where = origin_text(givens[0].origin) + (f"–{lines[-1]}" if len(lines) > 1 else "")
        rows.append(
            {
                "description": description,
                "values": "; ".join(distinct) if len(distinct) <= 4 else f"{len(shown)} valores",
                "origin": where,
            }
        )
    return rows


def symbols(outline: Outline, style: Style) -> list[tuple[Rich, Rich]]:
    """Each printed symbol with its meanings. That of an input is preferred to the account of a step."""
    as_input: dict[str, dict[str, Words]] = defaultdict(dict)
    as_result: dict[str, dict[str, Words]] = defaultdict(dict)
    for record in outline.worked:
        for given in record.inputs if outline.detail != "summary" else ():
            if isinstance(given.shown, Var):
                as_input[given.shown.symbol].setdefault(record.calc, given.description)
        for name, description in record.column_symbols:
            as_input[name].setdefault(record.calc, description)
        for step in record.steps:
            if step.description:
                as_result[step.result.symbol].setdefault(record.calc, step.description)
    alike: dict[tuple[str, Rich], list[str]] = defaultdict(list)  # A_s,pos and A_s,neg make one entry
    for name in sorted(as_input.keys() | as_result.keys(), key=_alphabetical):
        given_meanings = (*as_input[name].values(), *as_result[name].values())
        meanings = {plain_words(words, style).casefold(): parts(words, style) for words in given_meanings}
        distinct = [
            meaning
            for text, meaning in meanings.items()
            if not any(text != other and text.startswith(other) for other in meanings)
        ]
        alike[name.partition("_")[0], _joined(distinct, " · ")].append(name)
    return [
        (_joined([*([symbol(name)] for name in names[:3]), *([["…"]] if names[3:] else [])], ", "), meaning)
        for (_, meaning), names in alike.items()
    ]


def _joined(pieces: Sequence[Rich], separator: str) -> Rich:
    return tuple(part for piece in pieces for part in (separator, *piece))[1:]


def _alphabetical(name: str) -> tuple[str, str]:
    return unicodedata.normalize("NFKD", name).casefold(), name


def _numbers(clause: str) -> tuple[list[int], str]:
    """So that 7.3 comes before 11.5."""
    return [int(digits) for digits in re.findall(r"\d+", clause)], clause


def provisions(memoria: Memoria) -> tuple[list[Code], list[str], list[dict[str, Any]]]:
    """The codes cited; the secondary sources relied on; and the provisions not read, the least certain first."""
    uses: dict[Clause, dict[object, Words]] = defaultdict(dict)
    for record in [*(run.record for run in memoria.runs), *memoria.formulas]:
        for item in (*record.steps, *(entry for entry in record.entries if isinstance(entry, Check | Finding))):
            words = item.name if isinstance(item, Check) else item.description
            if item.clause and words:
                uses[item.clause].setdefault(getattr(words, "template", words), words)
    style, groups = memoria.settings.report.style, []
    for standing, (name, meaning) in _STANDINGS.items():
        rows = [
            Pair(
                f"{clause.code.name} {clause.place}".strip(),
                Markup(". ").join(words_html(words, style) for words in topics.values()),
            )
            for clause, topics in sorted(uses.items(), key=lambda use: (use[0].code.name, _numbers(use[0].number)))
            if clause.standing is standing
        ]
        if rows:
            groups.append({"name": name, "meaning": meaning, "rows": rows})
    cited = {one.code for one in uses if one.standing is not Standing.ENGINEER}
    codes = sorted(cited, key=lambda code: (code.name, code.title, code.sources))  # one name may have several entries
    unread = {one.code for one in uses if one.standing in (Standing.SOURCE, Standing.INFERRED)}
    return codes, list(dict.fromkeys(source for code in codes if code in unread for source in code.sources)), groups
