"""Writes projects/etabs-example/synthetic.xlsx: an invented building's results, in the layout of ETABS 18-22.

No ETABS was run. The earthquake is that of `model.spectral`; the frames' members follow the portal method, and gravity
goes by tributary areas. Forces are in tf and lengths in m. Usage: python scripts/etabs_example.py [FILE]
"""

import io
import math
import re
import sys
import zipfile
from itertools import product
from pathlib import Path

import openpyxl

import calcdoc
from calcdoc.codes.model.results import by_element

TF = 9806.65
STOREYS, H, LX, LY = ["Piso 1", "Piso 2", "Piso 3"], 2.8, 18, 12
LEVELS = range(len(STOREYS))
WALLS = {  # direction, centre, length and thickness
    "PX1": ("x", 3, 0, 3.5, 0.25),
    "PX2": ("x", 15, 0, 3.5, 0.25),
    "PX3": ("x", 3, 12, 3.5, 0.25),
    "PX4": ("x", 15, 12, 3.5, 0.25),
    "PY1": ("y", 0, 3, 3.5, 0.2),
    "PY2": ("y", 0, 9, 3.5, 0.2),
    "PY3": ("y", 18, 3, 3.5, 0.2),
    "PY4": ("y", 18, 9, 3.5, 0.2),
}
COLUMNS = {"C1": ("B1", "B3"), "C2": ("B1", "B4"), "C3": ("B2", "B3"), "C4": ("B2", "B4")}  # and their beams
FRAMES = {"B1": ("x", 9, 4, 6), "B2": ("x", 9, 8, 6), "B3": ("y", 6, 6, 4), "B4": ("y", 12, 6, 4)}  # one bay each
SIDE, DEPTH, FRAME_STIFFNESS = 0.45, 0.5, 1500  # of the columns and the beams; tf/m
WALL_AREA, COLUMN_AREA, BEAM_WIDTH = 15, 24, 2.5  # tributary
AREA_LOADS = {"Dead": [0.5, 0.5, 0.5], "SCP": [0.25, 0.25, 0.1], "Live": [0.2, 0.2, 0.1]}  # Dead takes in the frames
SITE = {"edition": 2026, "zone": 3, "soil": "S1", "Vs30": "600 m/s", "category": "C", "system": "concrete_walls"}
COMBINATIONS = {"1.4CM+1.7CV": (1.4, 1.7, "")} | {
    f"{name}+S{axis.upper()}": (dead, live, axis)
    for name, dead, live in (("1.25(CM+CV)", 1.25, 1.25), ("0.9CM", 0.9, 0))
    for axis in "xy"
}
CASE = ["Output Case", "Case Type", "Step Type"]
SECTION = ["P [tonf]", "V2 [tonf]", "V3 [tonf]", "T [tonf-m]", "M2 [tonf-m]", "M3 [tonf-m]"]
WEIGHTS = [
    LX * LY * (AREA_LOADS["Dead"][n] + AREA_LOADS["SCP"][n] + 0.25 * AREA_LOADS["Live"][n])
    + sum(2.4 * L * t for *_, L, t in WALLS.values()) * H * (0.5 if n == LEVELS[-1] else 1)
    for n in LEVELS
]


class Earthquake:
    def __init__(self):
        plan = {"xcm": f"{LX / 2} m", "ycm": f"{LY / 2} m", "Lx": f"{LX} m", "Ly": f"{LY} m"}
        storeys = [{"h": f"{H} m", "W": f"{W} tf"} for W in WEIGHTS]
        model = {
            "storeys": [row | plan | {"E": "217000 kgf/cm2", "G": "94000 kgf/cm2"} for row in storeys],
            "walls": [
                {"name": name, "direction": axis, "x": f"{x} m", "y": f"{y} m", "L": f"{L} m", "t": f"{t} m"}
                for name, (axis, x, y, L, t) in WALLS.items()
            ],
            "frames": [
                {"name": name, "direction": axis, "x": f"{x} m", "y": f"{y} m", "k": [f"{FRAME_STIFFNESS} tf/m"] * 3}
                for name, (axis, x, y, _) in FRAMES.items()
            ],
        }
        self.modes, site = calcdoc.run("model.modes", model).record, SITE | {"Ia": 1, "Ip": 1}
        periods = self.modes.vars("periods")
        Sa = calcdoc.run("e030.spectrum", site | {"periods": periods}).record.vars("Sa")
        spectrum = {"periods": periods, "Sa_x": Sa, "Sa_y": Sa, "directions": "alone"}
        self.run, self.scale = calcdoc.run("model.spectral", model | spectrum).record, {}
        for axis in "xy":
            static = calcdoc.run("e030.static", site | {"storeys": storeys, "T_model": self.modes.var(f"T_{axis}")})
            needed = 0.8 * static.record.var("V").value / self.run.var(f"V_base_{axis}").value
            self.scale[axis] = max(1, math.ceil(100 * needed) / 100)

    def by_storey(self, output, axis):
        return [one.value for one in self.run.vars(f"{output}_{axis}")]

    def force(self, output, name, axis):
        """Scaled, with a zero for the storey above the roof."""
        return [one.value / TF * self.scale[axis] for one in by_element(self.run, f"{output}_{axis}")[name]] + [0]

    def beam_moment(self, beam, n, axis):
        """At the axis of either column."""
        shears = self.force("frame_V", beam, axis)
        return (shears[n] + shears[n + 1]) / 2 * H / 2


def gravity_moment(beam, n, case):
    return AREA_LOADS[case][n] * BEAM_WIDTH * FRAMES[beam][3] ** 2 / 16


def pier(quake, name, n, at_foot, case):
    """P, V2, V3, T, M2 and M3, with compression negative."""
    *_, L, t = WALLS[name]
    if case in AREA_LOADS:
        own = 2.4 * L * t * H * (len(STOREYS) - n - (not at_foot)) * (case == "Dead")
        return [-WALL_AREA * sum(AREA_LOADS[case][n:]) - own, 0, 0, 0, 0, 0]
    V, M = (quake.force(output, name, case) for output in ("wall_V", "wall_M"))
    return [0, V[n], 0, 0, 0, M[n + (not at_foot)]]


def column(quake, name, n, z, case):
    """Axis 2 lies along X."""
    beams = COLUMNS[name]
    if case in AREA_LOADS:
        ends = [[gravity_moment(beam, k, case) / (1 if k == LEVELS[-1] else 2) for k in LEVELS] for beam in beams]
        feet = [own[n - 1] if n else own[0] / 2 for own in ends]
        senses = (1 if name in ("C2", "C4") else -1), (1 if name in ("C3", "C4") else -1)
        V = [sense * (own[n] + foot) / H for own, foot, sense in zip(ends, feet, senses, strict=True)]
        M = [sense * foot - shear * z for foot, shear, sense in zip(feet, V, senses, strict=True)]
        return [-COLUMN_AREA * sum(AREA_LOADS[case][n:]), *V, 0, M[1], M[0]]
    V = [quake.force("frame_V", beam, case)[n] / 2 for beam in beams]
    P = sum(2 * quake.beam_moment(beam, k, case) / FRAMES[beam][3] for beam in beams for k in LEVELS[n:])
    return [P, *V, 0, V[1] * abs(H / 2 - z), V[0] * abs(H / 2 - z)]


def beam(quake, name, n, x, case):
    L = FRAMES[name][3]
    if case in AREA_LOADS:
        w = AREA_LOADS[case][n] * BEAM_WIDTH
        return [0, w * (x - L / 2), 0, 0, 0, w * x * (L - x) / 2 - gravity_moment(name, n, case)]
    M = quake.beam_moment(name, n, case)
    return [0, 2 * M / L, 0, 0, 0, M * abs(1 - 2 * x / L)]


def by_case(effects):
    yield from (([case, "LinStatic", None], effects(case)) for case in AREA_LOADS)
    yield from (([f"S{axis.upper()} diseño", "LinRespSpec", "Max"], effects(axis)) for axis in "xy")


def by_combination(effects):
    for name, (dead, live, axis) in COMBINATIONS.items():
        gravity = [dead * (a + b) + live * c for a, b, c in zip(*map(effects, AREA_LOADS), strict=True)]
        if not axis:
            yield [name, "Combination", None], gravity
            continue
        quake = [math.hypot(a, 0.3 * b) for a, b in zip(effects(axis), effects("xy".replace(axis, "")), strict=True)]
        for step, sense in (("Max", 1), ("Min", -1)):
            yield [name, "Combination", step], [g + sense * e for g, e in zip(gravity, quake, strict=True)]


def member_tables(quake):
    down = LEVELS[::-1]
    header = ["Story", "Pier", "AxisAngle [deg]", "Width Bottom [m]", "Thickness Bottom [mm]"]
    header += ["CG Bottom X [m]", "CG Bottom Y [m]", "CG Bottom Z [m]", "CG Top Z [m]"]
    rows = [
        [STOREYS[n], name, 90 * (axis == "y"), L, 1000 * t, x, y, n * H, (n + 1) * H]
        for n, (name, (axis, x, y, L, t)) in product(down, WALLS.items())
    ]
    yield "Pier Section Properties", header, rows
    rows = [
        [STOREYS[n], name, *case, end, *values]
        for n, name, end in product(down, WALLS, ("Top", "Bottom"))
        for case, values in by_case(lambda case, at=(name, n, end == "Bottom"): pier(quake, *at, case))
    ]
    yield "Pier Forces", ["Story", "Pier", *CASE, "Location", *SECTION], rows
    rows = [
        [STOREYS[n], name, *case, z, *values]
        for n, name, z in product(down, COLUMNS, (0, (H - DEPTH) / 2, H - DEPTH))
        for case, values in by_combination(lambda case, at=(name, n, z): column(quake, *at, case))
    ]
    yield "Element Forces - Columns", ["Story", "Column", *CASE, "Station [m]", *SECTION], rows
    rows = [
        [STOREYS[n], name, *case, x, *values]
        for n, (name, (*_, L)) in product(down, FRAMES.items())
        for x in (SIDE / 2 + (L - SIDE) * k / 4 for k in range(5))
        for case, values in by_combination(lambda case, at=(name, n, x): beam(quake, *at, case))
    ]
    yield "Element Forces - Beams", ["Story", "Beam", *CASE, "Station [m]", *SECTION], rows
    rows = []
    for label, name in enumerate(COLUMNS, 1):
        for case, (P, V2, V3, _, M2, M3) in by_case(lambda case, name=name: column(quake, name, 0, 0, case)):
            values = [-V2, -V3, -P, M2, -M3, 0]
            rows.append(["Base", label, *case, *(map(abs, values) if case[2] else values)])
    reactions = [*(f"F{axis} [tonf]" for axis in "XYZ"), *(f"M{axis} [tonf-m]" for axis in "XYZ")]
    yield "Joint Reactions", ["Story", "Label", *CASE, *reactions], rows


def storey_tables(quake):
    down = LEVELS[::-1]
    yield "Story Definitions", ["Tower", "Name", "Height [m]"], [["T1", STOREYS[n], H] for n in down]
    header = ["Story", "Diaphragm", "Mass X [kg]", "Mass Y [kg]", "XCM [m]", "YCM [m]"]
    rows = [[STOREYS[n], "D1", 1000 * WEIGHTS[n], 1000 * WEIGHTS[n], LX / 2, LY / 2] for n in down]
    yield "Centers Of Mass And Rigidity", header, rows
    modes = zip(*map(quake.modes.vars, ("T", "mass_x", "mass_y")), strict=True)
    rows = [["Modal", n, *(one.value for one in mode)] for n, mode in enumerate(modes, 1)]
    yield "Modal Participating Mass Ratios", ["Case", "Mode", "Period [sec]", "UX", "UY"], rows

    forces, drifts, ratios, centres, edges = [], [], [], [], []
    for n, axis in product(down, "xy"):
        start, name = [STOREYS[n], f"S{axis.upper()}", "LinRespSpec", "Max"], axis.upper()
        V, drift, ratio, u, u_max = (
            quake.by_storey(output, axis)[n]
            for output in ("V_storey", "drift_max", "torsion_ratio", "displacement", "displacement_max")
        )
        for suffix, factor in (("", 1), (" diseño", quake.scale[axis])):
            shears = [V / TF * factor * (axis == along) for along in "xy"]
            forces.append([start[0], start[1] + suffix, *start[2:], "Bottom", 0, *shears, 0, 0, 0])
        drifts.append([*start, name, drift])
        ratios.append([*start, f"Diaph D1 {name}", drift, drift / ratio, ratio])
        centres.append([start[0], "D1", *start[1:], *(1000 * u * (axis == along) for along in "xy"), 0])
        edges.append([*start, name, 1000 * u_max, 1000 * u, u_max / u])
    totals = ["P [tonf]", "VX [tonf]", "VY [tonf]", "T [tonf-m]", "MX [tonf-m]", "MY [tonf-m]"]
    yield "Story Forces", ["Story", *CASE, "Location", *totals], forces
    yield "Story Drifts", ["Story", *CASE, "Direction", "Drift"], drifts
    yield "Diaphragm Max Over Avg Drifts", ["Story", *CASE, "Item", "Max Drift", "Avg Drift", "Ratio"], ratios
    header = ["Story", "Diaphragm", *CASE, "UX [mm]", "UY [mm]", "RZ [rad]"]
    yield "Diaphragm Center Of Mass Displacements", header, centres
    header = ["Story", *CASE, "Direction", "Maximum [mm]", "Average [mm]", "Ratio"]
    yield "Story Max Over Avg Displacements", header, edges


def workbook():
    book, quake = openpyxl.Workbook(), Earthquake()
    book.active.title = "DATOS SINTÉTICOS"
    book.active.append(["Datos sintéticos de un edificio inventado, con el formato de ETABS. No proceden de ETABS."])
    book.active.append(
        ["Los genera scripts/etabs_example.py. Los momentos de Story Forces y los giros se dejan en cero."]
    )
    for title, header, rows in (*storey_tables(quake), *member_tables(quake)):
        short = title.replace("Center Of Mass", "CM").replace("Avg Displacements", "Avg Disp")
        sheet, parts = book.create_sheet(short), [name.rstrip("]").partition(" [") for name in header]
        for line in ([f"TABLE:  {title}"], [part[0] for part in parts], [part[2] or None for part in parts]):
            sheet.append(line)
        for row in rows:
            sheet.append(
                [round(one, 6 if abs(one) < 0.01 else 4) + 0.0 if isinstance(one, float) else one for one in row]
            )
    return book


def without_dates(book):
    saved, fixed = io.BytesIO(), io.BytesIO()
    book.save(saved)
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(fixed, "w") as target:
        for name in source.namelist():
            data = re.sub(rb"<dcterms:(created|modified).*?</dcterms:\1>", b"", source.read(name))
            target.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return fixed.getvalue()


if __name__ == "__main__":
    default = Path(__file__).parent.parent / "projects" / "etabs-example" / "synthetic.xlsx"
    Path(sys.argv[1] if len(sys.argv) > 1 else default).write_bytes(without_dates(workbook()))
