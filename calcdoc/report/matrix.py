"""The compliance matrix: a workbook with a row for each check."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter

from calcdoc.procedures.document import Memoria
from calcdoc.procedures.findings import notices, open_points
from calcdoc.sheet import Check, Comparison, Const, Var
from calcdoc.sheet.digits import Style, ratio_text, significant
from calcdoc.sheet.notation import comparison_symbols, plain
from calcdoc.sheet.prose import plain_words
from calcdoc.sheet.units import ONE, Unit

from .frame import standing_name
from .grid import VERDICTS

_CHECKS = {
    "Capítulo": 26,
    "Cálculo": 38,
    "Elemento": 14,
    "Verificación": 40,
    "Norma": 26,
    "Respaldo": 19,
    "Demanda": 13,
    "Capacidad": 13,
    "Unidad": 11,
    "Relación": 12,
    "Resultado": 14,
    "Condición": 48,
}
_OPEN = {"Capítulo": 28, "Tema": 44, "Motivo": 22, "Detalle": 100}
_WARNINGS = {"Capítulo": 28, "Elementos": 36, "Advertencia": 110}
_WIDEST = 60  # characters that a column grows to, so that few rows wrap
_LONGEST_CELL = 32_767
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_EXCEL_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


class _Number(NamedTuple):
    value: float
    printed: str  # as the memoria has it, which gives the cell its decimals


_Row = tuple[Sequence[str | _Number | None], str]  # its cells and their style


def to_xlsx(memoria: Memoria) -> bytes:
    style, chapters = memoria.settings.report.style, memoria.design.chapters
    book = Workbook(write_only=True)
    book.properties.title = _holdable(f"Matriz de cumplimiento: {memoria.settings.project.name}")
    book.properties.creator = "calcdoc"
    _add_styles(book, memoria.settings.firm.color.lstrip("#"))
    points = (
        (c.title, p.topic, "Faltan datos" if p.lacks_data else "Fuera del alcance", plain_words(p.detail, style))
        for c in chapters
        for p in open_points(c)
    )
    warnings = ((c.title, ", ".join(n.members), plain_words(n.words, style)) for c in chapters for n in notices(c))
    _add_sheet(book, "Verificaciones", _CHECKS, _check_rows(memoria, style))
    _add_sheet(book, "No verificado", _OPEN, ((row, "Dato") for row in points))
    _add_sheet(book, "Advertencias", _WARNINGS, ((row, "Dato") for row in warnings))
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def _check_rows(memoria: Memoria, style: Style) -> Iterator[_Row]:
    for chapter in memoria.design.chapters:
        for run in chapter.runs:
            for check in run.record.checks:
                cells = (
                    *(chapter.title, run.name, run.member, check.name),
                    *(str(check.clause or ""), standing_name(check.clause.standing) if check.clause else ""),
                    *(_sides(check.comparison, style) if check.comparison is not None else (None, None, "")),
                    None if check.ratio is None else _Number(check.ratio, ratio_text(check.ratio, check.passed)),
                    VERDICTS["pass" if check.passed else "fail"],
                    _condition(check, style),
                )
                yield cells, "Dato" if check.passed else "No cumple"


def _sides(comparison: Comparison, style: Style) -> tuple[_Number, _Number, str]:
    """Demand and capacity, in one unit. In `provided ≥ required`, what is required is the demand."""
    sides = (comparison.left, comparison.right)
    units: list[Unit] = [side.kind.unit(style.system) for side in sides if isinstance(side, Var)]
    unit = next(iter(units + [side.unit for side in sides if isinstance(side, Const) and side.value]), ONE)
    demand, capacity = (side.value / unit.factor for side in (sides[::-1] if comparison.relation == "≥" else sides))
    return _Number(demand, significant(demand)), _Number(capacity, significant(capacity)), unit.label


def _condition(check: Check, style: Style) -> str:
    symbols = "" if check.comparison is None else plain(comparison_symbols(check.comparison, style))
    return "; ".join(filter(None, (symbols, plain_words(check.remark, style))))


def _add_styles(book: Any, colour: str) -> None:
    looks = {
        "Encabezado": (Font("Calibri", 10, bold=True, color="FFFFFF"), PatternFill("solid", fgColor=colour)),
        "Dato": (Font("Calibri", 10), PatternFill()),
        "No cumple": (Font("Calibri", 10, bold=True, color="A31515"), PatternFill("solid", fgColor="FBEAEA")),
    }
    for name, (font, fill) in looks.items():
        book.add_named_style(NamedStyle(name, font, fill, alignment=Alignment(vertical="top", wrap_text=True)))


def _add_sheet(book: Any, title: str, columns: dict[str, int], rows: Iterable[_Row]) -> None:
    sheet, rows = book.create_sheet(title), list(rows)
    for index, least in enumerate(columns.values()):
        longest = max((len(text) for cells, _ in rows if isinstance(text := cells[index], str)), default=0)
        sheet.column_dimensions[get_column_letter(index + 1)].width = max(least, min(longest, _WIDEST))
    sheet.freeze_panes, sheet.print_title_rows = "A2", "1:1"
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
    sheet.page_setup.orientation, sheet.page_setup.fitToHeight = "landscape", 0
    count = 0
    for cells, look in [(list(columns), "Encabezado"), *rows]:
        sheet.append([_cell(sheet, value, look) for value in cells])
        count += 1
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(columns))}{count}"


def _cell(sheet: Any, value: str | _Number | None, look: str) -> Any:
    cell = WriteOnlyCell(sheet)
    cell.style = look
    if isinstance(value, _Number):
        cell.value = value.value
        digits = ("0." + "0" * len(value.printed.partition(".")[2])).rstrip(".")
        cell.number_format = f"{digits}_W"  # a blank as wide as a W parts it from the next column
    elif value:
        cell.value = _holdable(value)
        cell.data_type = "s"  # openpyxl takes =1+1 for a formula, and #N/A for an error
        if value.lstrip().startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True  # so that it stays text when the cell is edited
    return cell


def _holdable(text: str) -> str:
    return _EXCEL_ESCAPE.sub("_x005F_", _NOT_XML.sub("\N{REPLACEMENT CHARACTER}", text))[:_LONGEST_CELL]
