"""What an export's rows mean, and what is refused."""

import json
from datetime import date

import pytest
from saving import cells, opened, save, workbook
from support import SLAB
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli.commands import app
from calcdoc.inputs.etabs import Drift, DriftRatio, ModalMass, PierForce, Storey, Value, envelopes, largest
from calcdoc.sheet import Origin

F6 = "P|V2|V3|T|M2|M3"
CASE = "Output Case|Case Type|Step Type|Step Number"
NEW = f"TABLE:  Pier Forces\nStory|Pier|{CASE}|Location|{F6}\n|||||||N|N|N|N-m|N-m|N-m\n"
OLD = f"TABLE:  Pier Forces\nStory|Pier|Load Case/Combo|Location|{F6}\n||||N|N|N|N-m|N-m|N-m\n"
V9 = f"Story|Pier|Load|Loc|{F6}\n1|M|SX|Top|10|2|0|0|0|30"
DRIFTS = "TABLE:  Story Drifts\nStory|Output Case|Direction|Drift|Z\n||||m\n"
STOREYS = "TABLE:  Story Definitions\nTower|Name|Height\n||m\n"


@pytest.fixture
def export(tmp_path):
    return lambda *tables, units=None: opened(save(tmp_path / "e", "xlsx", *map(cells, tables)), units)


def pairs(rows):
    (envelope,) = envelopes(rows)
    return {(one["P"].value, one["M3"].value, one["V2"].value) for one in envelope.pairings("P", "M3")}


def test_an_envelope_gives_its_four_corners(export):
    rows = export(NEW + "1|M|U|Combination|Max||Top|5|2|0|0|0|30\n1|M|U|Combination|Min||Top|-90|-7|0|0|0|-20").rows(
        PierForce
    )
    assert not any(row.case.concurrent for row in rows)
    assert pairs(rows) == {(-5, -20, -7), (-5, 30, -7), (90, -20, -7), (90, 30, -7)}
    corner = envelopes(rows)[0].pairings("P", "M3")[-1]
    assert (str(corner["P"].origin), str(corner["M3"].origin)) == ("e.xlsx#Hoja1:5", "e.xlsx#Hoja1:4")


def test_identical_max_and_min_are_one_set(export):
    rows = "".join(f"1|M|U|Combination|{step}||Top|-9|2|0|0|0|30\n" for step in ("Max", "Min"))
    assert len(envelopes(export(NEW + rows).rows(PierForce))[0].pairings("P", "M3")) == 1


def test_a_spectrum_acts_both_ways(export):
    expected = {(p, m, 2) for p in (10, -10) for m in (30, -30)}
    for rows in (
        export(NEW + "1|M|SX|LinRespSpec|Max||Top|10|2|0|0|0|30").rows(PierForce),
        export(OLD + "1|M|SX Max|Top|10|2|0|0|0|30").rows(PierForce),
        export(V9, units="N m").case(PierForce, "sx", unsigned=True),
    ):
        assert {(p, m, abs(v)) for p, m, v in pairs(rows)} == expected


@pytest.mark.parametrize("table", [NEW + "1|M|U|Combination|Max||Top|9|2|0|0|0|3", OLD + "1|M|U Max|Top|-9|2|0|0|0|3"])
def test_half_an_envelope_is_refused(export, table):
    with pytest.raises(calcdoc.InputError, match="Hoja1:4: U needs both its Max and its Min"):
        pairs(export(table).rows(PierForce))


def test_steps_are_alternatives_not_addends(export):
    steps = ((1, -10, 30), (2, -12, 25))
    new = NEW + "".join(f"1|M|SX|LinStatic|Step By Step|{n}|Top|{p}|2|0|0|0|{m}\n" for n, p, m in steps)
    old = OLD + "".join(f"1|M|SX {n}|Top|{p}|2|0|0|0|{m}\n" for n, p, m in steps)
    for table in (new, old):
        rows = export(table).case(PierForce, "SX")
        assert pairs(rows) == {(10, 30, 2), (12, 25, 2)}
        assert envelopes(rows)[0].largest("P").value == 12


def test_mode_shapes_stay_out_of_maxima(export):
    new = NEW + "1|M|Modal|LinModRitz|Mode|1|Top|0|99|0|0|0|0\n1|M|TH|LinModHist|Step|1|Top|0|-3|0|0|0|0"
    for read in (export(new), export(OLD + "1|M|Modal 1|Top|0|99|0|0|0|0\n1|M|Mode 1 Min|Top|0|-3|0|0|0|0")):
        assert [row.V2 for row in read.rows(PierForce)] == [largest(read.tables[0].rows, "V2").V2] == [-3]
        with pytest.raises(calcdoc.InputError, match="only mode shapes"):
            read.case(PierForce, "Modal")


def test_a_ratio_of_rounding_errors_is_no_ratio(export):
    header = "Story|Output Case|Direction|Max Drift|Avg Drift|Ratio\n|||mm|mm|\n"
    assert export(header + "1|D|X|3e-15|1e-15|2.96").rows(DriftRatio)[0].ratio is None


def test_a_value_is_an_input_with_its_origin():
    moment = Value(17651.97, Origin("e.xlsx", 7, "Losas")).as_input("N*m/m")
    result = calcdoc.run("aci318.slab", {**SLAB, "Mu": moment})
    assert result.to_dict()["inputs"]["Mu"]["origin"] == "e.xlsx#Losas:7"
    assert result.to_dict()["inputs"]["Mu"]["value"] == pytest.approx(1.8)
    assert "e.xlsx, Losas, fila 7" in result.to_html()


def test_storeys_go_by_their_table_or_by_z(export):
    base = "TABLE:  Tower and Base Story Definitions\nBSName|BSElev\n|m\nBase|-1"
    listed = export(STOREYS + "T1|A|3\nT1|C|2.5\nT1|B|4", base).storeys()
    assert [(storey.storey, storey.elevation) for storey in listed] == [("B", 3), ("C", 5.5), ("A", 8.5)]
    by_z = export(DRIFTS + "P10|S|X|0.001|30\nP2|S|X|0.001|6\nTecho|S|X|0.001|9").storeys()
    assert [storey.storey for storey in by_z] == ["P2", "Techo", "P10"]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ([STOREYS + "T1|1|3\nT1|2|3", DRIFTS + "2|S|X|0.001|6\n1|S|X|0.001|3"], "from the top down"),
        ([STOREYS + "T1|1|3\nT2|2|3"], "several towers"),
        ([STOREYS + "T1|1|3\nT1|1|3"], "Hoja1:5: Story: 1 is given twice"),
        ([OLD + "1|M|D|Top|0|0|0|0|0|0"], "nothing gives the order"),
    ],
)
def test_an_order_that_is_not_known_is_refused(export, tables, message):
    with pytest.raises(calcdoc.InputError, match=message):
        export(*tables).storeys()


@pytest.mark.parametrize(
    ("tables", "units", "kind", "message"),
    [
        ([V9], None, PierForce, "no unit for P, V2, V3, T, M2, M3; state the model's units"),
        ([V9], "tonf", PierForce, "a unit of force and one of length"),
        ([V9], "N,m", Drift, "Story Drifts is not in the export"),
        (["TABLE:  Story Data\nName|Height\nRF|3000"], "tonf,m", Storey, "export it again with its row of units"),
        ([DRIFTS], None, Drift, "has no rows"),
        ([DRIFTS.replace("|m\n", "|kN\n") + "1|S|X|0.001|3"], None, Drift, "Hoja1:3: Z: kN is no unit of a length"),
        ([DRIFTS.replace("|Drift|", "|Deriva|") + "1|S|X|0.001|3"], None, Drift, "Drift: Story Drifts lacks"),
        ([DRIFTS.replace("|Z", "|Drift") + "1|S|X|0.001|3"], None, Drift, "given twice"),
        ([DRIFTS + "1|S|X||3\n1|S|Q|0.1|3"], None, Drift, "4: Drift: the cell is empty\n.*5: Direction: found 'Q'"),
        ([DRIFTS + "1|S|X|#DIV/0!|3"], None, Drift, "cell D4 holds the error #DIV/0!"),
        ([DRIFTS + "1|S|X|0.001|3\n" + OLD], None, Drift, "Hoja1:5: a second table"),
        ([DRIFTS + "1|S|X|0.001|3"] * 2, None, Drift, "Hoja2:4: .*repeats rows of e.xlsx#Hoja1"),
        (["Muro|L\nM1|3"], None, Drift, "found Hoja1: no ETABS or SAP2000 table"),
    ],
)
def test_refuses_by_name(export, tables, units, kind, message):
    with pytest.raises(calcdoc.InputError, match=message):
        export(*tables, units=units).rows(kind)


def test_a_misspelt_case_is_offered_the_nearest(export):
    with pytest.raises(calcdoc.InputError, match="did you mean 'Sismo X'"):
        export(DRIFTS + "1|Sismo X|X|0.001|3").case(Drift, "SismoX")


def test_letter_case_does_not_split_a_case(export):
    assert len(export(DRIFTS + "2|SX|X|0.001|6\n1|sx|X|0.002|3").case(Drift, "SX")) == 2


def test_untitled_accelerations_are_not_taken_for_displacements(tmp_path):
    table = cells("Story|Diaphragm|Load|UX|UY|RZ\n1|D1|SX|2.5|0|0")
    export = opened(workbook(tmp_path / "e.xlsx", {"Diaphragm Accelerations": table, "Huancavelica": table}))
    assert [table.origin.sheet for table in export.tables] == ["Huancavelica"]


def test_what_a_user_adds_beside_a_table_is_ignored(tmp_path):
    rows = [["=1+1", *row, date(2000, 1, 1)] for row in cells(DRIFTS + "1|S|X|0.001|3\n||||\n2|S|X|0.002|6")[1:]]
    rows[0][0], rows[0][-1] = "Mía", "Drift/"
    export = opened(workbook(tmp_path / "e.xlsx", {"Vacía": [], "Derivas": rows}))
    assert [(row.drift, row.origin.line) for row in export.rows(Drift)] == [(0.001, 3), (0.002, 5)]


@pytest.mark.parametrize(
    ("table", "kind", "warning"),
    [
        (DRIFTS + "1|S|X|0.11|3", Drift, "Hoja1:4: Drift: a row of S has a drift above 0.1"),
        (DRIFTS + "1|S|X|0.09|3", Drift, ""),
        (STOREYS + "T1|1|3000", Storey, "a height outside"),
        ("Case|Mode|Period|UX|UY\nModal|1|0.4|80|1", ModalMass, "80 times the mass"),
        (
            V9,
            PierForce,
            "ETABS v9 layout is recalled, not checked against a real file; confirm Story, Pier, Load, Loc, P [kN]",
        ),
    ],
)
def test_warns(export, table, kind, warning):
    found = [str(one) for one in export(table, units="kN-m").warnings(kind)]
    assert len(found) == bool(warning) and warning in "".join(found)


def test_inspect(tmp_path):
    path = str(save(tmp_path / "e", "csv", cells(V9)))
    bare, stated = (CliRunner().invoke(app, ["inspect", path, "--json", *more]) for more in ([], ["--units", "kN,m"]))
    (table,) = json.loads(stated.stdout)["tables"]
    assert (table["name"], table["rows"], table["recalled"]) == ("Pier Forces", 1, True)
    assert (table["columns"][0]["unit"], table["columns"][0]["max"]["si"]) == ("kN", -10_000)
    unknown = json.loads(bare.stdout)["tables"][0]["columns"][0]
    assert (unknown["unit"], unknown["max"]["si"], unknown["max"]["value"]) == (None, None, -10)
    assert "--units" in CliRunner().invoke(app, ["inspect", path]).stdout
    missing = CliRunner().invoke(app, ["inspect", str(tmp_path / "none.xlsx")])
    assert missing.exit_code == 2 and "no such file" in missing.stderr
