"""A two-storey project over a workbook that each test writes. Forces are in tf, with the program's signs."""

from pathlib import Path

import openpyxl
import yaml

import calcdoc

TF = 9806.65
PROJECTS = Path(__file__).parent / "piers"
CASE = ["Output Case", "Case Type", "Step Type"]
SECTION = ["P [tonf]", "V2 [tonf]", "V3 [tonf]", "T [tonf-m]", "M2 [tonf-m]", "M3 [tonf-m]"]
HEADERS = {
    "Story Definitions": ["Name", "Height [mm]"],
    "Centers Of Mass And Rigidity": ["Story", "Diaphragm", "Mass X [kg]", "Mass Y [kg]", "XCM [m]", "YCM [m]"],
    "Modal Participating Mass Ratios": ["Case", "Mode", "Period [sec]", "UX", "UY"],
    "Story Forces": [
        "Story",
        *CASE,
        "Location",
        "P [tonf]",
        "VX [tonf]",
        "VY [tonf]",
        "T [tonf-m]",
        "MX [tonf-m]",
        "MY [tonf-m]",
    ],
    "Story Drifts": ["Story", *CASE, "Direction", "Drift"],
    "Pier Section Properties": ["Story", "Pier", "AxisAngle [deg]", "Width Bottom [m]", "Thickness Bottom [mm]"],
    "Pier Forces": ["Story", "Pier", *CASE, "Location", *SECTION],
    "Element Forces - Beams": ["Story", "Beam", *CASE, "Station [m]", *SECTION],
    "Element Forces - Columns": ["Story", "Column", *CASE, "Station [m]", *SECTION],
    "Joint Reactions": [
        "Story",
        "Label",
        *CASE,
        "FX [tonf]",
        "FY [tonf]",
        "FZ [tonf]",
        "MX [tonf-m]",
        "MY [tonf-m]",
        "MZ [tonf-m]",
    ],
}
LOWER, UPPER = "Nivel 9", "Nivel 1"  # names that mislead about the order
COMBINATIONS = ("1.2D+1.6L", "D+1.4X", "D+1.4Y")


def pier(name, storey, case, end="Bottom", step=None, P=-20, V=1, M=2, kind="Combination"):
    return [storey, name, case, kind, step, end, P, V, 0, 0, 0, M]


def quiet_pier(name, storey):
    return [pier(name, storey, case, end) for case in COMBINATIONS for end in ("Top", "Bottom")]


class Building:
    def __init__(self, folder, procedure):
        self.folder = folder
        self.project = yaml.load((PROJECTS / f"{procedure}.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
        self.etabs = self.project["etabs"]
        self.etabs["walls"] = [{"use": "B"}]
        self.tables = {"Story Definitions": [[UPPER, 2500], [LOWER, 3000]], "Pier Section Properties": []}
        self.tables["Pier Forces"] = []
        for name, angle in (("P1", 0), ("P2", 90)):
            for storey in (UPPER, LOWER):
                self.add_pier(name, storey, angle)

    def add_pier(self, name, storey, angle=0, L=2, t=200):
        self.tables["Pier Section Properties"].append([storey, name, angle, L, t])
        self.tables["Pier Forces"] += quiet_pier(name, storey)

    def add(self, title, *rows):
        """Gives the sheet's line of the first."""
        self.tables.setdefault(title, []).extend(rows)
        return 4 + len(self.tables[title]) - len(rows)

    def load(self):
        book = openpyxl.Workbook()
        for title, rows in self.tables.items():
            sheet, parts = book.create_sheet(title), [name.rstrip("]").partition(" [") for name in HEADERS[title]]
            for row in ([f"TABLE:  {title}"], [p[0] for p in parts], [p[2] or None for p in parts], *rows):
                sheet.append(row)
        book.save(self.folder / "model.xlsx")
        (self.folder / "project.yaml").write_text(yaml.safe_dump(self.project, allow_unicode=True), encoding="utf-8")
        return calcdoc.load(self.folder)


def mentions(texts, *parts):
    return any(all(part in text for part in parts) for text in texts)
