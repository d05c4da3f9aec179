"""Writes a table in each way that people save one."""

import csv
import io
import zipfile

import openpyxl

from calcdoc.inputs.etabs import read_export
from calcdoc.inputs.files import ProjectFiles
from calcdoc.sheet import Text

# Separator, decimal mark, encoding and first line.
TEXT_FORMS = {
    "csv": (",", ".", "utf-8", ""),
    "bom": (",", ".", "utf-8-sig", ""),
    "spanish": (";", ",", "cp1252", ""),
    "quoted-commas": (",", ",", "utf-8", ""),
    "unicode-text": ("\t", ".", "utf-16", ""),
    "sep-line": ("|", ".", "utf-8", "sep=|\r\n"),
}
FORMS = ["xlsx", *TEXT_FORMS]


def save(stem, form, *tables):
    """The tables, as sheets or one after another. Returns the path."""
    if form == "xlsx":
        return workbook(stem.with_suffix(".xlsx"), {f"Hoja{n}": rows for n, rows in enumerate(tables, 1)})
    separator, mark, encoding, first = TEXT_FORMS[form]
    text = io.StringIO()
    for rows in tables:
        spelt = ([str(cell).replace(".", mark) if isinstance(cell, float) else cell for cell in row] for row in rows)
        csv.writer(text, delimiter=separator).writerows(spelt)
    stem.with_suffix(".csv").write_bytes((first + text.getvalue()).encode(encoding))
    return stem.with_suffix(".csv")


def workbook(path, sheets, touch=None):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
    if touch:
        touch(book.worksheets[0])
    book.save(path)
    return path


def rewrite(path, change, part="xl/worksheets/sheet1.xml"):
    """Changes the bytes of one part of a workbook."""
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    parts[part] = change(parts[part])
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)


def cells(text):
    """Rows typed with | between cells, with their numbers as numbers."""

    def typed(cell):
        for kind in (int, float):
            try:
                return kind(cell)
            except ValueError:
                pass
        return cell

    return [[typed(cell.strip()) for cell in line.split("|")] for line in text.strip().splitlines()]


def opened(path, units=None):
    return read_export(ProjectFiles(path.parent), [Text(path.name)], units)
