"""`verify` from end to end. Each call starts a process and rebuilds a PDF, so the fine cases are in test_tampering."""

import json
import shutil
from dataclasses import replace

import pytest
import yaml
from sealing import PASSWORD, SLAB_PROJECT, WHITE_PATCH, Authority, appended, paint_over, repacked, rewritten, saved
from support import SLAB
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.report.bundle import Bundle
from calcdoc.report.document import to_pdf


def verify(*arguments):
    outcome = CliRunner().invoke(app, ["verify", *map(str, arguments)])
    return outcome.exit_code, json.loads(outcome.output) if "--json" in arguments else outcome.output


def test_an_unsigned_memoria_holds_and_is_called_unsigned(unsigned, authority):
    status, text = verify(unsigned, "--trust", authority.file)
    assert status == 0 and "HOLDS, but is UNSIGNED" in text and "--trust had no signature to check" in text


def test_two_trusted_signers(countersigned, authority):
    status, found = verify(countersigned, "--trust", authority.file, "--json")
    assert (status, found["holds"], found["signed"], found["verdict"], found["notes"]) == (0, True, True, "pass", [])
    assert found["results"] == found["pages"] == {"status": "same", "differences": []}
    assert [(s["intact"], s["trusted"]) for s in found["signatures"]] == [(True, True)] * 2


def test_an_untrusted_signature_fails_only_when_trust_is_asked_for(signed, tmp_path):
    status, text = verify(signed)
    assert status == 0 and "untrusted: no --trust" in text
    status, text = verify(signed, "--trust", Authority(tmp_path, "Otra").file)
    assert status == 1 and "UNTRUSTED" in text and "intact" in text


def test_a_changed_byte(signed, tmp_path):
    data = bytearray(signed.read_bytes())
    data[2000] ^= 1
    status, text = verify(saved(tmp_path, data))
    assert status == 1 and "BROKEN" in text


def test_a_page_painted_over_after_signing(signed, tmp_path):
    status, found = verify(saved(tmp_path, appended(signed.read_bytes(), paint_over)), "--json")
    assert (status, found["results"]["status"], found["pages"]["status"]) == (1, "same", "different")
    assert [(s["intact"], s["later_changes"]) for s in found["signatures"]] == [(True, "altered")]


def test_a_page_edited_before_signing(unsigned, author, authority, tmp_path):
    edited = saved(tmp_path, rewritten(unsigned.read_bytes(), lambda pdf: pdf.pages[2].contents_add(WHITE_PATCH)))
    found = calcdoc.verify(calcdoc.sign(edited, author, PASSWORD), authority.file)
    assert found.signatures[0].is_sound and found.signatures[0].trusted and found.results.status == "same"
    assert not found.holds and found.pages.differences[0].startswith("page 3: it looks different")


def test_inputs_that_do_not_give_the_results_and_a_claim_of_another_release(unsigned, tmp_path):
    files = {"project.yaml": SLAB_PROJECT.replace("1.8 tf", "9 tf")}
    found = calcdoc.verify(saved(tmp_path, repacked(unsigned.read_bytes(), files, calcdoc="0.0.1")))
    assert (found.holds, found.verdict, found.made_with, found.pages.status) == (False, "fail", "0.0.1", "different")
    assert 'verdict: the PDF has "pass"; recomputed, "fail"' in found.results.differences
    assert "made with calcdoc 0.0.1" in found.notes[0]


def test_an_attached_input_that_is_never_read(unsigned, tmp_path):
    files = {"project.yaml": SLAB_PROJECT, "copia/project.yaml": SLAB_PROJECT.replace("1.8 tf", "9 tf")}
    found = calcdoc.verify(saved(tmp_path, repacked(unsigned.read_bytes(), files)))
    assert found.results.status == found.pages.status == "same" and not found.holds
    assert found.problems == ["'copia/project.yaml' is attached as an input, but is never read"]


def test_another_release_holds_if_it_gave_the_same(unsigned, tmp_path):
    project = calcdoc.load(unsigned.parent)
    bundle = replace(Bundle.of(project.files.contents, project.to_dict()), release="0.0.1")
    status, text = verify(saved(tmp_path, to_pdf(project.memoria, "summary", bundle)))
    assert status == 0 and "made with calcdoc 0.0.1" in text


def test_a_variant_with_figures_templates_and_an_allowed_folder(small, tmp_path):
    from matplotlib import rc_context

    variant, firm = tmp_path / "variants" / "b", tmp_path / "firm"
    for folder in (variant, firm):
        folder.mkdir(parents=True)
    (firm / "firm.css").write_text("h1 { color: black }")
    (variant / "project.yaml").write_text(f"calcdoc: 1\nextends: ../../small\nreport: {{templates: '{firm}'}}\n")
    project = calcdoc.load(variant, [firm])
    with rc_context({"axes.facecolor": "yellow", "xtick.direction": "in"}):  # the author's own matplotlibrc
        pdf = project.build(tmp_path / "b.pdf", "summary")
    for folder in (small, variant, firm):
        shutil.rmtree(folder)
    found = calcdoc.verify(pdf, unpack=tmp_path / "out")
    assert found.holds, found
    assert found.notes[0].endswith("was taken for the attached '../../firm'")
    assert "own templates (firm.css)" in found.notes[1]
    unpacked = tmp_path / "out" / "proyecto" / "proyecto"
    assert found.unpacked == str(unpacked / "project.yaml")
    assert {name: (unpacked / name).read_bytes() for name in project.files.contents} == project.files.contents
    loaded = calcdoc.load_pdf(pdf)
    assert loaded.to_dict() == project.to_dict() and not loaded.memoria.templates


def test_a_lone_calculation_can_be_signed_and_verified(author, tmp_path):
    (tmp_path / "losa.yaml").write_text(yaml.safe_dump(SLAB))
    sheet = tmp_path / "losa.pdf"
    assert (
        CliRunner().invoke(app, ["calc", "aci318.slab", str(tmp_path / "losa.yaml"), "-o", str(sheet)]).exit_code == 0
    )
    assert calcdoc.verify(calcdoc.sign(sheet, author, PASSWORD)).holds


def test_a_sheet_made_from_python_has_nothing_to_recompute(tmp_path):
    found = calcdoc.verify(calcdoc.run("aci318.slab", SLAB).save(tmp_path / "losa.pdf"))
    assert not found.holds and "no inputs" in found.problems[0]


@pytest.mark.parametrize("mistake", ["missing", "no pdf", "no certificate", "full folder", "no time"])
def test_the_users_mistakes_exit_with_2(unsigned, tmp_path, mistake):
    text = unsigned.with_name("project.yaml")
    arguments = {
        "missing": [tmp_path / "none.pdf"],
        "no pdf": [text],
        "no certificate": [unsigned, "--trust", text],
        "full folder": [unsigned, "--unpack", unsigned.parent],
        "no time": [unsigned, "--time-limit", 0],
    }
    status, output = verify(*arguments[mistake])
    assert status == 2 and output.startswith("error: ")
