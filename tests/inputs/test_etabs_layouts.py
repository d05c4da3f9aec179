"""Each table in each layout, saved in each way. Expected values are the typed ones converted by definition."""
# ruff: noqa: E501

import math

import pytest
from saving import FORMS, cells, opened, save

from calcdoc.inputs import etabs

TF = 9806.65
NEW, OLD, V9, SAP = "ETABS 18-22", "ETABS 2013-17", "ETABS v9", "SAP2000"
CASE = "Output Case|Case Type|Step Type"
F6, F6_UNITS, F6_ROW = "P|V2|V3|T|M2|M3", "tonf|tonf|tonf|tonf-m|tonf-m|tonf-m", "-10.5|2|3|4|5|-6.25"
FORCES = {"P": 10.5 * TF, "V2": 2 * TF, "M3": -6.25 * TF}
R6, R6_UNITS, R6_ROW = "FX|FY|FZ|MX|MY|MZ", "kN|kN|kN|kN-m|kN-m|kN-m", "-1.5|2|30|4|5|6"
REACTIONS = {"FX": -1500, "FZ": 30e3, "MY": 5000}
PIER = {"storey": "1", "pier": "Ñ1", "end": "bottom", "case": "SX (max)", **FORCES}
SHEAR = {"end": "bottom", "P": 50 * TF, "VX": -7.5 * TF, "MY": 9 * TF}
DRIFT = {"storey": "2", "direction": "y", "drift": 0.0025, "z": 6, "case": "SY (min)"}
MODE = {"mode": 1, "period": 0.45, "UX": 0.8, "UY": 0.005}
MASS = {"diaphragm": "D1", "x": 4.5, "y": 3, "x_rigidity": None}
RATIO = {"direction": "x", "maximum": 0.0075, "average": 0.006, "ratio": 1.25}

# The row's type, the layout, the table with / between its lines (v9's are in tonf and m), and its first row.
TABLES = [
    (etabs.PierForce, NEW, f"TABLE:  Pier Forces / Story|Pier|{CASE}|Location|{F6} / ||||||{F6_UNITS} / 1|Ñ1|SX|Combination|Max|Bottom|{F6_ROW}", PIER),
    (etabs.PierForce, OLD, f"TABLE:  Pier Forces / Story|Pier|Load Case/Combo|Location|{F6} / ||||{F6_UNITS} / 1|Ñ1|SX Max|Bottom|{F6_ROW}", PIER),
    (etabs.PierForce, V9, f"Story|Pier|Load|Loc|{F6} / 1|Ñ1|SX MAX|Bottom|{F6_ROW}", PIER),
    (etabs.BeamForce, NEW, f"TABLE:  Element Forces - Beams / Story|Beam|Unique Name|{CASE}|Station|{F6}|Location / ||||||mm|{F6_UNITS}| / P1|B1|13|D|LinStatic||150|{F6_ROW}|", {"member": "B1", "unique_name": "13", "station": 0.15, **FORCES}),
    (etabs.BeamForce, V9, f"Story|Beam|Load|Loc|{F6} / P1|B1|D|0.15|{F6_ROW}", {"station": 0.15, **FORCES}),
    (etabs.ColumnForce, OLD, f"TABLE:  Column Forces / Story|Column|Unique Name|Load Case/Combo|Station|{F6} / ||||m|{F6_UNITS} / P1|C1|7|D|0|{F6_ROW}", {"member": "C1", **FORCES}),
    (etabs.FrameForce, SAP, f"TABLE:  Element Forces - Frames / Frame|Station|OutputCase|CaseType|{F6} / Text|m|Text|Text|{F6_UNITS.replace('t', 'T')} / 4|1.5|D|LinStatic|{F6_ROW}", {"storey": "", "member": "4", **FORCES}),
    (etabs.StoreyForce, NEW, f"Story|{CASE}|Location|P tonf|VX (tonf)|VY [tonf]|T tonf-m|MX tonf-m|MY tonf-m / 1|SX|LinStatic||Bottom|50|-7.5|0|0|0|9", SHEAR),
    (etabs.StoreyForce, V9, "Story|Load|Loc|P|VX|VY|T|MX|MY / 1|SX|Bottom|50|-7.5|0|0|0|9", SHEAR),
    (etabs.Drift, NEW, f"TABLE:  Story Drifts / Story|{CASE}|Direction|Drift|Drift/|Z / |||||||m / 2|SY|NonDirHist|Min|Y|0.0025|1/400|6", DRIFT),
    (etabs.Drift, OLD, "TABLE:  Story Drifts / Story|Load Case/Combo|Direction|Drift|Z / ||||mm / 2|SY Min|Y|0.0025|6000", DRIFT),
    (etabs.Drift, V9, "Story|Item|Load|Point|X|Y|Z|DriftX|DriftY / 2|Max Drift Y|SY MIN|8|0|0|6||0.0025", DRIFT),
    (etabs.DriftRatio, NEW, f"TABLE:  Story Max Over Avg Drifts / Story|{CASE}|Direction|Max Drift|Avg Drift|Ratio / |||||mm|mm| / 1|SX|LinStatic||X|7.5|6|1.25", RATIO),
    (etabs.DiaphragmDriftRatio, NEW, f"TABLE:  Diaphragm Max Over Avg Drifts / Story|{CASE}|Item|Max Drift|Avg Drift|Ratio / |||||| / 1|SX|LinStatic||Diaph D 1 X|0.0075|0.006|1.25", {"diaphragm": "D 1", **RATIO}),
    (etabs.DisplacementRatio, OLD, "TABLE:  Story Max/Avg Displacements / Story|Load Case/Combo|Direction|Maximum|Average|Ratio / |||cm|cm| / 1|SX|X|0.75|0.6|1.25", RATIO),
    (etabs.CentreDisplacement, NEW, f"TABLE:  Diaphragm Center Of Mass Displacements / Story|Diaphragm|{CASE}|UX|UY|RZ / |||||mm|mm|rad / 1|D1|SX|LinStatic||-2.5|1|0.0002", {"UX": -0.0025, "RZ": 0.0002}),
    (etabs.JointDisplacement, SAP, "TABLE:  Joint Displacements / Joint|OutputCase|CaseType|U1|U2|U3|R1|R2|R3 / Text|Text|Text|in|in|in|Radians|Radians|Radians / 3|D|LinStatic|0.5|0|0|0|0|0.01", {"joint": "3", "UX": 0.0127, "RZ": 0.01}),
    (etabs.Stiffness, NEW, f"TABLE:  Story Stiffness / Story|{CASE}|Shear X|Drift X|Stiff X|Shear Y|Drift Y|Stiff Y / ||||kN|mm|kN/m|kN|mm|kN/m / 1|SX|LinStatic||100|2.5|40000|0|0|0", {"shear_x": 1e5, "drift_x": 0.0025, "stiffness_x": 4e7}),
    (etabs.JointReaction, NEW, f"TABLE:  Joint Reactions / Story|Label|Unique Name|{CASE}|{R6} / ||||||{R6_UNITS} / Base|11|3|D|LinStatic||{R6_ROW}", {"joint": "11", **REACTIONS}),
    (etabs.JointReaction, SAP, f"TABLE:  Joint Reactions / Joint|OutputCase|F1|F2|F3|M1|M2|M3 / Text|Text|{R6_UNITS.upper()} / 11|D|{R6_ROW}", {"joint": "11", **REACTIONS}),
    (etabs.JointReaction, V9, f"Story|Point|Load|{R6} / BASE|11|D|{R6_ROW}", {"joint": "11", "FZ": 30 * TF}),
    (etabs.BaseReaction, OLD, f"Load Case/Combo|{R6} / |{R6_UNITS} / PUSH 3|{R6_ROW}", {"case": "PUSH 3", **REACTIONS}),
    (etabs.ModalMass, NEW, "TABLE:  Modal Participating Mass Ratios / Case|Mode|Period|UX|UY|SumUX / ||sec||| / Modal|1|0.45|0.8|0.005|0.8", MODE),
    (etabs.ModalMass, OLD, "TABLE:  Modal Participating Mass Ratios / Case|Mode|Period|UX|UY|Sum UX / ||sec||| / Modal|1|0.45|0.8|0.005|0.8", MODE),
    (etabs.ModalMass, V9, "Mode|Period|UX|UY|SumUX / 1|0.45|80|0.5|80", MODE),
    (etabs.DiaphragmMass, NEW, "TABLE:  Centers Of Mass And Rigidity / Story|Diaphragm|Mass X|Mass Y|XCM|YCM|XCR / ||kg|tonf-s²/m|m|m|m / 1|D1|25000|2.5|4.5|3|", {"mass_x": 25000, "mass_y": 2.5 * TF, **MASS}),
    (etabs.DiaphragmMass, V9, "Story|Diaphragm|MassX|MassY|XCM|YCM / 1|D1|2.5|2.5|4.5|3", {"mass_x": 2.5 * TF, **MASS}),
    (etabs.StoreyMass, NEW, "TABLE:  Mass Summary by Story / Story|UX|UY|UZ / |ton|ton|ton / 1|25.5|25.5|0", {"mass_x": 25500}),
    (etabs.PierSection, NEW, "TABLE:  Pier Section Properties / Story|Pier|AxisAngle|Width Bottom|Thickness Bottom / ||deg|m|mm / 1|M1|90|3.5|150", {"angle": math.pi / 2, "length": 3.5, "thickness": 0.15}),
    (etabs.Storey, OLD, "TABLE:  Story Data / Name|Height|Elevation / |mm|mm / RF|2800|5600", {"storey": "RF", "height": 2.8, "elevation": 5.6}),
    (etabs.Storey, V9, "Story|Height|Elevation|SimilarTo / RF|2.8|5.6|None", {"height": 2.8}),
]  # fmt: skip


@pytest.mark.parametrize(
    ("kind", "layout", "text", "expected"), TABLES, ids=[f"{t[0].__name__}-{t[1]}" for t in TABLES]
)
def test_reads_each_layout_however_saved(tmp_path, kind, layout, text, expected):
    table = cells(text.replace(" / ", "\n"))
    for form in FORMS:
        export = opened(save(tmp_path / "export", form, table), "tonf, m" if layout == V9 else "kip, in")
        (row,) = export.rows(kind)
        found = {name: str(row.case) if name == "case" else getattr(row, name) for name in expected}
        assert found == pytest.approx(expected), form
        assert export.tables[0].contents.generation == layout
        assert (row.origin.line, row.origin.sheet) == (len(table) + (form == "sep-line"), "Hoja1" * (form == "xlsx"))


@pytest.mark.parametrize("form", FORMS)
def test_reads_several_tables_in_a_file_and_names_the_others(tmp_path, form):
    other = cells("TABLE:  Story Accelerations\nStory|UX\n1|2.5")
    pier, drift = (cells(TABLES[n][2].replace(" / ", "\n")) for n in (0, 9))
    export = opened(save(tmp_path / "export", form, other, pier, drift))
    assert [table.name for table in export.tables] == ["Pier Forces", "Story Drifts"]
    assert [table.name for table in export.skipped] == ["Story Accelerations"]
    assert export.rows(etabs.Drift)[0].drift == 0.0025
