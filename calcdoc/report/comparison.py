"""A comparison of alternatives as data, as HTML or as PDF."""

import json
from collections.abc import Sequence
from html import unescape
from typing import Any

from markupsafe import Markup

from calcdoc.procedures.comparison import Alternative, Cell, Compared, Topic
from calcdoc.sheet import Check, counted, export, listing
from calcdoc.sheet.digits import Style, column_text, grouped, ratio_text
from calcdoc.sheet.figures import Plot
from calcdoc.sheet.kinds import MONEY
from calcdoc.sheet.prose import plain_words
from calcdoc.version import __version__

from . import frame
from .bundle import Attachment
from .comparison_figures import describe, profile_plots
from .document import FONTS_PLACE, page_context, paper_of, with_fonts
from .fonts import SERIF, face_for
from .markup import data_uri
from .medium import Medium, Paper
from .summary import verdict
from .templates import render

_MOST_FAILURES = 12  # listed for each alternative
_TITLE = "Comparación de alternativas"


def to_dict(alternatives: Sequence[Alternative], topics: Sequence[Topic], style: Style) -> dict[str, Any]:
    return {
        "alternatives": [
            {
                "letter": one.letter,
                "name": one.name,
                "verdict": one.memoria.verdict,
                "checks": len(one.checks),
                "failed": sum(not check.passed for check in one.checks),
                "not_checked": one.not_checked,
                "failures": [{"name": f.name, "where": f.where, "ratio": f.governing.ratio} for f in one.failures],
                "storeys": [str(name) for name in one.headline.storeys] if one.headline else [],
                **{name: _profiles(one, name) for name in ("drifts", "accelerations")},
            }
            for one in alternatives
        ],
        **{topic.key: {row.key: _row_entry(row, style) for row in topic.rows} for topic in topics},
        "notes": [note for topic in topics for note in topic.notes],
    }


def _profiles(alternative: Alternative, name: str) -> dict[str, list[float]]:
    profiles = getattr(alternative.headline, name, {})
    return {axis: [one.value for one in profile.values] for axis, profile in profiles.items()}


def _row_entry(row: Compared, style: Style) -> dict[str, Any]:
    def entry(cell: Cell) -> dict[str, Any]:
        if isinstance(cell.value, Check):
            return {"value": cell.value.ratio, "unit": "", "status": "pass" if cell.value.passed else "fail"}
        found = export.value_entry(cell.value, style) if cell.value else {"value": None, "unit": ""}
        return found | ({"currency": cell.unit} if cell.unit else {})

    values = [entry(cell) | {"basis": cell.basis, "ratio": x} for cell, x in zip(row.cells, row.ratios, strict=True)]
    return {"label": row.label, "values": values, "caveat": row.caveat}


def cell_texts(row: Compared, style: Style) -> list[str]:
    """The row's values with like decimals and their units; empty where there is none."""
    values = [cell.value for cell in row.cells if cell.value and not isinstance(cell.value, Check)]
    numbers = iter(column_text([one.value / one.kind.unit(style.system).factor for one in values]))
    texts = []
    for cell in row.cells:
        if isinstance(check := cell.value, Check):
            texts.append("" if check.ratio is None else style.localize(ratio_text(check.ratio, check.passed)))
        elif check:
            number = next(numbers)
            number = style.localize(grouped(number) if check.kind is MONEY else number)
            texts.append(f"{number} {cell.unit or check.kind.unit(style.system).label}".strip())
        else:
            texts.append("")
    return texts


def quotient_text(ratio: float | None, style: Style) -> str:
    return "" if ratio is None else style.localize(f"{ratio:.3f}" if ratio < 10 else f"{ratio:.1f}")


def to_html(alternatives: Sequence[Alternative], topics: Sequence[Topic]) -> str:
    first = alternatives[0].memoria
    html = _compose(alternatives, topics, Medium(paper_of(first), first.settings.firm.color))
    characters = set(unescape(html))
    return with_fonts(html, lambda face: data_uri("font/woff", face.subset(characters, web=True)))


def to_pdf(alternatives: Sequence[Alternative], topics: Sequence[Topic]) -> bytes:
    from matplotlib import rc_context, rcdefaults

    from .weasy import write_pdf  # needs Pango

    first = alternatives[0].memoria
    with rc_context():
        rcdefaults()
        html = _compose(alternatives, topics, Paper(paper_of(first), first.settings.firm.color))
    for character in set(unescape(html)) - set("\n\t"):
        face_for(character, SERIF)
    data = json.dumps(to_dict(alternatives, topics, first.settings.report.style), allow_nan=False).encode()
    attachment = Attachment("comparacion.json", data, "Resultados de la comparación", "Data")
    html = with_fonts(html, lambda face: f"font:{face.key}")
    return write_pdf(html, {}, [attachment], _is_draft(alternatives), lambda activity: None)


def _is_draft(alternatives: Sequence[Alternative]) -> bool:
    return any(one.memoria.settings.report.draft for one in alternatives)


def _compose(alternatives: Sequence[Alternative], topics: Sequence[Topic], medium: Medium) -> str:
    """In the units, the paper and the firm's dress of the first alternative."""
    first = alternatives[0].memoria
    style, identity = first.settings.report.style, frame.identity(first)
    places = {str(one.memoria.settings.project.location) for one in alternatives}
    context = {
        **identity,
        "project": {"name": (len(places) == 1 and places.pop()) or alternatives[0].name, "code": ""},
        "revision": dict.fromkeys(identity["revision"], ""),
        "title": _TITLE,
        "version": __version__,
        "fingerprint": "",
        "draft": _is_draft(alternatives),
        "is_sheet": True,
        "fonts": Markup(FONTS_PLACE),
        "page": page_context(medium, first.settings.firm.accent),
        "alternatives": [_alternative(one, alternatives, style) for one in alternatives],
        "failing": [one.letter for one in alternatives if one.memoria.verdict == "fail"],
        "topics": {topic.key: _topic(topic, style) for topic in topics},
        "figures": [_figure(plot, alternatives[0], medium) for plot in profile_plots(alternatives)],
        "assumptions": _assumptions(alternatives),
        "without_accelerations": [one.letter for one in alternatives if not _profiles(one, "accelerations")],
    }
    return render("comparison.html", context, first.templates)


def _alternative(one: Alternative, every: Sequence[Alternative], style: Style) -> dict[str, Any]:
    failures, headline, open_count = one.failures, one.headline, one.not_checked
    traits, assumed = [], len(frame.assumed_data(one.memoria))
    if headline:
        base, storeys = "fija", counted(len(headline.storeys), "piso", "pisos")
        if headline.isolated:
            base, storeys = "aislada", f"{storeys} sobre los aisladores"
        traits = [headline.system, f"base {base}", storeys]
    return {
        **verdict(one.memoria, open_count),
        "letter": one.letter,
        "name": one.name,
        "tag": describe(one, every),
        "traits": "; ".join(traits),
        "open_count": counted(open_count, "punto sin verificar", "puntos sin verificar") if open_count else "",
        "assumed": counted(assumed, "dato supuesto", "datos supuestos") if assumed else "",
        "failures": [
            {
                "topic": family.chapter.topic,
                "name": family.name,
                "where": family.where,
                "ratio": cell_texts(Compared("", "", [Cell(family.governing)], [None]), style)[0],
            }
            for family in failures[:_MOST_FAILURES]
        ],
        "further_failures": max(0, len(failures) - _MOST_FAILURES),
    }


def _assumptions(alternatives: Sequence[Alternative]) -> dict[str, list[str]]:
    """By the alternatives that make them, the shared ones first."""
    owners: dict[str, list[str]] = {}
    for one in alternatives:
        for text in dict.fromkeys(one.memoria.settings.assumptions):
            owners.setdefault(str(text), []).append(one.letter)
    texts: dict[str, list[str]] = {}
    for text, letters in sorted(owners.items(), key=lambda pair: (-len(pair[1]), pair[1])):
        texts.setdefault(listing(letters), []).append(text)
    return texts


def _topic(topic: Topic, style: Style) -> dict[str, Any]:
    caveats = list(dict.fromkeys(row.caveat for row in topic.rows if row.caveat))
    rows = []
    for row in topic.rows:
        # A basis that every value shares is said once, beside the label.
        bases = [cell.basis for cell in row.cells if cell.value]
        alike = len(bases) > 1 and len(set(bases)) == 1
        shared = bases[0] if alike and topic.key != "checks" and not row.is_total else ""
        cells = [
            {
                "text": text,
                "basis": ""
                if shared and cell.value
                else cell.basis.replace(".", style.decimal)
                if topic.key == "response"
                else cell.basis,
                "has_value": cell.value is not None,
                "ratio": quotient_text(ratio, style),
                "status": ("pass" if cell.value.passed else "fail") if isinstance(cell.value, Check) else "",
            }
            for cell, text, ratio in zip(row.cells, cell_texts(row, style), row.ratios, strict=True)
        ]
        mark = caveats.index(row.caveat) + 1 if row.caveat else 0
        shared = shared.replace(".", style.decimal)
        rows.append({"label": row.label, "basis": shared, "cells": cells, "mark": mark, "is_total": row.is_total})
    return {"title": topic.title, "rows": rows, "caveats": caveats, "notes": topic.notes}


def _figure(plot: Plot, first: Alternative, medium: Medium) -> dict[str, str]:
    from .charts import Artist  # matplotlib takes long to import

    settings = first.memoria.settings
    artist = Artist(settings.report.style, settings.firm.color, settings.firm.accent)
    return {"caption": plain_words(plot.caption, artist.style), "source": medium.figure(plot, artist)}
