"""A project's tables as people type and save them."""

from datetime import date

import pytest
from saving import FORMS, cells, rewrite, save, workbook
from support import edit, load_error

import calcdoc

STOREYS = "storey|h [m]|h_slab [cm]|W [tf]|fc [kgf/cm2]\n1|2.8|12|110|320\n2|2.6|12|100|280\n3|2.6|12|90|280"
UNTIDY = {
    "titled": """Edificio de prueba, Lima; revisión 2
        Fecha|2026

        |PISO |Altura (m)|Espesor cm||Peso sísmico [ton]|f'c [kg/cm²]|Observaciones
        |1.0|2.8|12||110|320|sótano, 1; ver E-01
        |||||||
        |2.0|260 cm|12||100|280|
        |3.0|2.6|12||90|280|""",
    "units below": """Nivel|Geometría|||
        Nivel|Altura de entrepiso|H SLAB|peso|Resistencia del concreto
        -|[m]|(cm)|tf|kgf/cm2
        1|2.8|12|110|320
        2|2.6|12|100|280
        3|2.6|12|90|280""",
}


def results(folder):
    return [(result.name, result.to_dict()["values"]) for result in calcdoc.load(folder).calculations]


def use(small, path, sheet=""):
    edit(small / "project.yaml", "storeys.csv", path.name + sheet)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("table", UNTIDY)
def test_an_untidy_table_gives_the_clean_result(small, table, form):
    clean = results(small)
    use(small, save(small / "pisos", form, cells(UNTIDY[table])))
    assert results(small) == clean


def test_spanish_headers_in_every_table(small):
    clean = results(small)
    edit(small / "walls.csv", "wall,direction,L [m],types", "Muro,DIRECCION,Longitud (m),Tipos\n-,,-,")
    edit(small / "forces.csv", "wall,storey,combination,seismic,Pu", "placa,piso,Combinación,sismo,Carga axial")
    edit(small / "forces.csv", "Mu [tf*m],Vu", "Momento [tf-m],Cortante")
    edit(small / "results.csv", "displacement_x", "Desplazamiento en X")
    edit(small / "results.csv", "drift_max_y", "Deriva máx. Y")
    edit(small / "project.yaml", "steel: bars", "steel:\N{NO-BREAK SPACE}Barras")
    assert results(small) == clean


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (
            "results.csv",
            "V_modal_x",
            "Cortante X",
            r"1: Cortante X: the column is ambiguous: it may be V_modal_x \(.*V_scaled_x",
        ),
        ("results.csv", "drift_avg_y", "drift_agv_y", "drift_agv_y: unknown column; did you mean 'drift_avg_y'"),
        ("storeys.csv", "h_slab [cm]", "Altura [m]", r"h: the column is given twice, as 'h \[m\]' and 'Altura \[m\]'"),
        ("storeys.csv", "[tf]", "[toneladas]", "storeys.csv:1: W: the unit 'toneladas' is not known"),
        ("storeys.csv", "1,2.8", ",cm,,,\n1,2.8", "storeys.csv:2: h: the header says m and the row of units says cm"),
        ("storeys.csv", "90,280", "90,280\nTotal,8,36,300,280", "storeys.csv:5: a row of totals"),
        ("storeys.csv", "storey,", "0,3,12,120,320\nstorey,", "storeys.csv:1: this looks like data"),
        ("storeys.csv", "110", '"1,100"', "1,100 is ambiguous"),
        ("storeys.csv", "2.8,12,110", '"2,8",12,"1,100"', "1,100 is ambiguous"),
        ("storeys.csv", "110", '"110', "storeys.csv:2: it is not valid CSV"),
        ("walls.csv", "X2,", "#¡REF!,", "walls.csv:3: wall: cell A3 holds the error #¡REF!"),
    ],
)
def test_what_is_ambiguous_is_refused_with_its_cause(small, file, old, new, message):
    edit(small / file, old, new)
    with pytest.raises(calcdoc.InputError, match=message):
        calcdoc.load(small)


def test_two_encodings_in_a_file_are_refused(small):
    (small / "walls.csv").write_bytes("wall,dirección\n".encode() + "Ñ,x\n".encode("cp1252"))
    assert "walls.csv:2: this line is not UTF-8" in load_error(small)


def test_another_code_page_is_not_taken_for_spanish(small):
    (small / "walls.csv").write_bytes("wall\nСтена\n".encode("cp1251"))
    assert "walls.csv: it is not text in UTF-8, UTF-16 or Windows-1252" in load_error(small)


def test_a_sheet_is_named_after_the_hash_and_cited_by_row(small):
    use(small, workbook(small / "datos.xlsx", {"Notas": [["nada"]], "Pisos 1-3": cells(STOREYS)}), "#pisos 1-3")
    assert "datos.xlsx, Pisos 1-3, fila 2" in calcdoc.load(small).to_html()
    edit(small / "project.yaml", "#pisos 1-3", "#Piso 1-3")
    assert "project.yaml:25: cannot read datos.xlsx: it has no sheet 'Piso 1-3'; did you mean" in load_error(small)
    edit(small / "project.yaml", "#Piso 1-3", "")
    assert "name one of its sheets (Notas, Pisos 1-3)" in load_error(small)


def with_cell(small, value):
    use(small, path := workbook(small / "d.xlsx", {"P": cells(STOREYS), "Vacía": []}, lambda s: s.cell(2, 4, value)))
    return path


@pytest.mark.parametrize(
    ("value", "reason"),
    [("=100+10", "a formula without its value"), ("#N/A", "the error #N/A"), (date(2026, 1, 2), "the date 2026-01-02")],
)
def test_a_cell_without_a_value_is_refused_by_name(small, value, reason):
    with_cell(small, value)
    assert load_error(small).startswith(f"d.xlsx#P:2: W: cell D2 holds {reason}")
    assert "missing" not in load_error(small)


def test_a_formula_gives_its_stored_value_unless_never_computed(small):
    clean, path = results(small), with_cell(small, "=100+10")
    rewrite(path, lambda xml: xml.replace(b"<v></v>", b"<v>0</v>").replace(b"<v />", b"<v>0</v>"))
    assert "a formula without its value" in load_error(small)
    rewrite(path, lambda xml: xml.replace(b"<v>0</v>", b"<v>110</v>"))
    assert results(small) == clean


def test_merged_cells_and_percentages_mean_what_they_show(small):
    clean = results(small)
    use(small, workbook(small / "d.xlsx", {"P": cells(STOREYS)}, lambda sheet: sheet.merge_cells("C2:C4")))

    def as_percent(sheet):
        sheet["B2"].number_format = sheet["B4"].number_format = "0.0%"

    modes = cells("Período [s]|Masa X [%]|Masa Y [%]\n0.15|0.8|0\n0.12|0|80\n0.04|0.15|15")
    workbook(small / "modos.xlsx", {"M": modes}, as_percent)
    head, rest = (small / "project.yaml").read_text(encoding="utf-8").split("  modes:\n")
    (small / "project.yaml").write_text(f"{head}  modes: modos.xlsx\n" + rest.split("\n", 3)[3], encoding="utf-8")
    assert results(small) == clean


def test_a_stored_number_is_exact_beside_typed_decimal_commas(small):
    table = cells(STOREYS.replace("2.8", "2,8").replace("110", "110.125"))
    use(small, workbook(small / "d.xlsx", {"P": table}))
    assert calcdoc.load(small)["Carga estática en X"]["W"].m_as("tf") == pytest.approx(300.125)


@pytest.mark.parametrize(("data", "reason"), [(b"\xd0\xcf\x11\xe0", "save it as .xlsx"), (b"PK\x03\x04..", "damaged")])
def test_another_kind_of_workbook_is_refused(small, data, reason):
    (small / "storeys.csv").write_bytes(data)
    assert reason in load_error(small)
