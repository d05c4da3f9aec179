"""The PDF as it leaves `build`."""

import hashlib
import json
import os
import subprocess
import sys

import pikepdf
import pytest
from pikepdf import pdfa
from PIL import Image
from sealing import SLAB_PROJECT, rewritten, saved
from support import Pdf
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.submission.packet import Packet


def without_fields(pdf):
    del pdf.Root.AcroForm
    for page in pdf.pages:
        page.Annots = pikepdf.Array([item for item in page.get("/Annots", []) if item.Subtype != "/Widget"])


def assert_archival(path, folder):
    """The checker knows no form fields: it finds no violation with them, and passes all the rest."""
    assert pdfa.validate_written(path, "3b").violations == ()
    assert pdfa.validate_written(saved(folder, rewritten(path.read_bytes(), without_fields)), "3b").verdict == "pass"


def test_it_is_pdfa_with_empty_signature_fields(unsigned, tmp_path):
    assert_archival(unsigned, tmp_path)
    with pikepdf.open(unsigned) as pdf:
        fields = list(pdf.Root.AcroForm.Fields)
        assert [str(field.T) for field in fields] == ["Firma1", "Firma2", "Firma3", "Firma4"]
        for field in fields:  # what PDF/A asks of a widget
            assert (field.FT, field.F, list(field.AP.keys())) == ("/Sig", 4, ["/N"])
            assert not {"/V", "/A", "/AA"} & field.keys()
            assert field.Rect[2] - field.Rect[0] > 150 and field.Rect[3] - field.Rect[1] > 60
        assert "Corresponde a quien firma" in Pdf(unsigned).pages[pikepdf.Page(fields[0].P).index]


def test_a_firms_pictures_keep_it_pdfa(tmp_path):
    Image.new("CMYK", (90, 30), (0, 255, 255, 0)).save(tmp_path / "logo.jpg")
    Image.new("RGBA", (60, 40), (0, 0, 200, 90)).save(tmp_path / "foto.png")
    (tmp_path / "nota.md").write_text("![Obra](foto.png)")
    own = "firm: {logo: logo.jpg}\nreport: {texts: [{file: nota.md, title: Notas}]}\n"
    (tmp_path / "project.yaml").write_text(SLAB_PROJECT + own, encoding="utf-8")
    built = calcdoc.load(tmp_path).build(tmp_path / "own.pdf")
    assert_archival(built, tmp_path)
    with pikepdf.open(built) as pdf:
        (logo,) = (one for one in pdf.objects if isinstance(one, pikepdf.Stream) and one.get("/Width") == 90)
        assert pikepdf.PdfImage(logo).as_pil_image().getpixel((5, 5)) == pytest.approx((255, 0, 0), abs=3)


def test_it_carries_its_inputs_and_results_in_format_1(unsigned):
    digest = hashlib.sha256(SLAB_PROJECT.encode()).hexdigest()
    fingerprint = hashlib.sha256(f"{digest}  project.yaml\n".encode()).hexdigest()
    with pikepdf.open(unsigned) as pdf:
        attached = {name: spec.get_file().read_bytes() for name, spec in pdf.attachments.items()}
    manifest = json.loads(attached.pop("calcdoc.json"))
    assert set(manifest.pop("libraries")) == {"matplotlib", "weasyprint"}
    assert manifest == {
        "format": 1,
        "calcdoc": calcdoc.__version__,
        "calc": None,
        "entry": "project.yaml",
        "detail": "governing",
        "draft": False,
        "verdict": "pass",
        "fingerprint": fingerprint,
        "files": {"project.yaml": "datos-001-project.yaml"},
    }
    assert json.loads(attached.pop("resultados.json")) == calcdoc.load(unsigned.parent).to_dict()
    assert attached == {"datos-001-project.yaml": SLAB_PROJECT.encode()}
    printed = Pdf(unsigned)
    assert all(fingerprint[:16] in page.replace(" ", "") for page in printed.pages)
    assert fingerprint in "".join(printed.text.split())
    assert "BORRADOR" not in printed.text


def test_the_bytes_do_not_depend_on_time_zone_or_folder(unsigned, tmp_path):
    (tmp_path / "project.yaml").write_text(SLAB_PROJECT, encoding="utf-8")
    environment = {**os.environ, "TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "1234567890"}
    subprocess.run([sys.executable, "-m", "calcdoc", "build", "."], cwd=tmp_path, env=environment, check=True)
    assert (tmp_path / "memoria.pdf").read_bytes() == unsigned.read_bytes()


def test_a_draft_is_marked_on_every_page_and_verifies(unsigned, tmp_path):
    draft = tmp_path / "draft.pdf"
    assert CliRunner().invoke(app, ["build", str(unsigned.parent), "--draft", "-o", str(draft)]).exit_code == 0
    assert all("BORRADOR" in page for page in Pdf(draft).pages)
    assert_archival(draft, tmp_path)
    found = calcdoc.verify(draft)
    assert found.holds and found.draft


def test_the_project_can_call_itself_a_draft(tmp_path):
    (tmp_path / "project.yaml").write_text(SLAB_PROJECT + "report: {draft: true}\n", encoding="utf-8")
    project = calcdoc.load(tmp_path)
    assert "BORRADOR" in project.to_html()
    with Packet(project.build().read_bytes()) as packet:
        assert packet.manifest.draft


def test_a_build_never_replaces_a_signed_file(unsigned, signed):
    before = signed.read_bytes()
    with pytest.raises(calcdoc.InputError, match="is signed"):
        calcdoc.load(unsigned.parent).build(signed)
    assert signed.read_bytes() == before
