import json
import re

import pytest
from support import SLAB, Pdf, append, load_error

import calcdoc
from calcdoc.procedures.document import Worked


def observe(folder, *sections, answer="Se corrigió."):
    rows = [
        {"number": n, "text": "Revisar.", "answer": answer, "section": section} for n, section in enumerate(sections, 1)
    ]
    append(folder / "project.yaml", f"observations: {json.dumps(rows, ensure_ascii=False)}\n")


def test_the_memoria_carries_them_with_section_and_page(small):
    (small / "obs.csv").write_text(
        "Número;Revisor;Fecha;Observación;Respuesta;Apartado\n"
        "1;Comisión técnica;22/3/2026;Sustentar el espectro <b>.;Se añade.;espectro de diseno\n"
        "2;;;Falta el muro X5.;;Muro X5, nivel 1, CR4\n"
        "3;;;Foliar las hojas.;Van numeradas.;\n",
        encoding="utf-8",
    )
    append(small / "project.yaml", "observations: obs.csv\nreport: {detail: summary}\n")
    pdf = Pdf(calcdoc.load(small).build())
    pdf.assert_well_made()
    pages = {title: page for title, _, page in pdf.bookmarks()}
    titles = [title for title, depth, _ in pdf.bookmarks() if depth == 0]
    assert titles[titles.index("Levantamiento de observaciones") + 1].startswith("1 ")
    assert "De 3 observaciones, 1 está pendiente de respuesta (n.º 2)." in pdf.pages[pages["Resumen"] - 1]
    listed = " ".join(pdf.pages[pages["Levantamiento de observaciones"] - 1].split())
    assert listed.count("PENDIENTE") == 1 and "22/03/2026" in listed and "espectro <b>." in listed
    links = re.findall(r"apartado ([0-9.]+), «(.*?)», en la página ([0-9]+)", listed)
    assert [title for _, title, _ in links] == ["Espectro de diseño", "Muro X5, nivel 1, CR4"]
    assert all(pages[f"{number} {title}"] == int(page) for number, title, page in links)


def test_a_named_calculation_is_worked_once_whether_or_not_it_governs(small):
    runs = calcdoc.load(small).memoria.runs
    names = [run.name for run in runs if run.member in ("", "X", "Y", "X2", "L1", "C1")]
    before = calcdoc.load(small).to_dict()
    observe(small, *names, *names)
    project = calcdoc.load(small)
    assert project.to_dict() == before
    for one in project.memoria.observations:
        worked = [b for b in one.section.blocks if isinstance(b, Worked) and b.record.values is one.run.record.values]
        assert len(worked) == 1 and not worked[0].part
    html = project.to_html("summary")
    anchors = re.findall(r' id="([^"]+)"', html)
    assert len(anchors) == len(set(anchors)) and set(re.findall(r'href="#(sec-[^"]+)"', html)) <= set(anchors)


def test_a_section_beyond_the_usual_detail_is_printed(small):
    title = "Muro Y4, nivel 1 (tipo A)"
    assert title not in calcdoc.load(small).to_html()
    observe(small, title, "seismic")
    html = calcdoc.load(small).to_html()
    assert f"</span> {title}</h3>" in html and "en respuesta a la observación 1." in html
    assert "Las 2 observaciones tienen respuesta." in html and "PENDIENTE" not in html
    assert "«Demanda sísmica»" in html


@pytest.mark.parametrize(
    ("section", "hint"),
    [
        ("sismic", "did you mean 'seismic'?"),
        ("Espectro de diseñ", "did you mean 'Espectro de diseño'?"),
        ("Muro X5, nivel 1, CR44", "did you mean 'Muro X5, nivel 1, CR4'?"),
        ("X5", "'Muro X5, nivel 1, CR4'"),
    ],
)
def test_a_wrong_section_is_refused_with_the_nearest(small, section, hint):
    observe(small, section)
    message = load_error(small)
    assert message.startswith("project.yaml:55: observations.section") and hint in message


def test_a_title_that_two_sections_share_is_told_apart_by_its_parent(small):
    (small / "nota.md").write_text("Texto.")
    texts = "[{file: nota.md, chapter: seismic, title: Nota}, {file: ./nota.md, chapter: walls, title: Nota}]"
    append(small / "project.yaml", f"report: {{texts: {texts}}}\nobservations:\n")
    append(small / "project.yaml", "  - {number: 1, text: Ver., section: Diseño de los muros / Nota}\n")
    assert calcdoc.load(small).memoria.observations[0].section.title == "Nota"
    append(small / "project.yaml", "  - {number: 2, text: Ver., section: Nota}\n")
    assert "'Demanda sísmica / Nota' or 'Diseño de los muros / Nota'" in load_error(small)


def test_without_observations_the_memoria_has_no_such_part(small):
    assert "Levantamiento de observaciones" not in calcdoc.load(small).to_html("summary")


def test_a_pass_does_not_hide_a_failure_in_the_same_section(small):
    observe(small, "Muro X5, nivel 1, CR4")
    project = calcdoc.load(small)
    assert '<b class="pass">CUMPLE</b>' in project.to_html("summary")
    failed = calcdoc.run("aci318.slab", {**SLAB, "Mu": "9 tf*m/m"})
    project.memoria.observations[0].section.add(Worked(failed.record))
    assert "cumple, pero otra verificación de ese apartado NO CUMPLE" in project.to_html("summary")


def test_a_date_that_reads_either_way_is_refused(small):
    (small / "obs.csv").write_text("Número;Fecha;Observación\n1;2/3/2026;Foliar las hojas.\n", encoding="utf-8")
    append(small / "project.yaml", "observations: obs.csv\n")
    assert "write 2026-03-02 if the day is first" in load_error(small)
