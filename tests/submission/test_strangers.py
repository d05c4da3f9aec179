"""A PDF whose attachments are malformed, oversized, or reach for what is not theirs."""

import sys
import zlib

import pikepdf
import pytest
from sealing import SLAB_PROJECT, attach, repacked, rewritten, saved

import calcdoc
from calcdoc.submission.packet import Packet
from calcdoc.submission.unpacked import recompute_project, unpack
from calcdoc.submission.verification import printable

PLUGIN = """
from pathlib import Path
Path(__file__).with_name("imported").touch()
"""


@pytest.fixture(scope="module")
def original(unsigned):
    return unsigned.read_bytes()


def refusal(data):
    with pytest.raises(calcdoc.InputError) as caught, Packet(data) as packet:
        packet.files()
    return str(caught.value)


def with_template(original, text):
    return repacked(original, {"project.yaml": SLAB_PROJECT + "report: {templates: t}\n", "t/firm.css": text})


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ({"format": 2}, "upgrade"),
        ({"calcdoc": "<b>"}, "malformed"),
        ({"entry": "other.yaml"}, "malformed"),
        ({"detail": 3}, "malformed"),
        ({"fingerprint": "0" * 64}, "not those of the PDF's fingerprint"),
    ],
)
def test_a_manifest_that_is_wrong(original, entries, message):
    assert message in refusal(repacked(original, **entries))


def test_attachments_that_are_missing_or_too_large(original):
    def inflate(pdf):
        stream = pdf.attachments["datos-001-project.yaml"].obj.EF.F
        stream.write(zlib.compress(bytes(60 * 2**20), 1), filter=pikepdf.Name.FlateDecode)

    assert "larger than the 50 MB" in refusal(rewritten(original, inflate))
    assert "is missing" in refusal(rewritten(original, lambda pdf: pdf.attachments.pop("datos-001-project.yaml")))
    assert "no calcdoc.json" in refusal(rewritten(original, lambda pdf: pdf.attachments.clear()))
    assert "not JSON" in refusal(rewritten(original, lambda pdf: attach(pdf, "calcdoc.json", b"[" * 9999)))
    assert "damaged" in refusal(original[: len(original) // 2])


def test_names_never_lead_out_of_the_folder(tmp_path):
    root = tmp_path / "a" / "root"
    for name in (str(tmp_path / "x"), "b/../../x", "..", "", "b\\..\\x", "b//x", "./x", "x\0", "../" * 50 + "x"):
        with pytest.raises(calcdoc.InputError, match="no plain relative path"):
            unpack({name: b""}, root)
    unpack({"../../x": b"", "../proyecto/y": b"", "y": b""}, root)
    written = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert len(written) == 3 and all(path.is_relative_to(root) for path in written)


@pytest.mark.parametrize("line", ["extends: {}", "firm: {{logo: {}/logo.svg}}", "report: {{templates: {}}}"])
@pytest.mark.parametrize("absolute", [False, True])
def test_a_project_reads_only_what_is_attached(tmp_path, line, absolute):
    outside = tmp_path / "outside"
    outside.mkdir()
    for name, text in {"project.yaml": SLAB_PROJECT, "logo.svg": "<svg/>", "firm.css": ""}.items():
        (outside / name).write_text(text)
    unpack({"p.yaml": (SLAB_PROJECT + line.format(outside if absolute else "../outside")).encode()}, tmp_path / "root")
    with pytest.raises(calcdoc.InputError, match="not among the PDF's attachments"):
        recompute_project(["p.yaml"], "p.yaml", tmp_path / "root")


def test_a_template_that_never_ends_is_stopped(original, tmp_path):
    loops = "{% for a in range(99999) %}{% for b in range(99999) %}{% for c in range(99999) %}" + "{% endfor %}" * 3
    found = calcdoc.verify(saved(tmp_path, with_template(original, loops)), time_limit=6)
    assert not found.holds and found.pages.status == "not_compared" and "--time-limit" in found.problems[0]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limit")
def test_a_template_cannot_fill_memory(original, tmp_path):
    greedy = "{% set big = title * 100000000 %}/* {{ big | length }} */"
    found = calcdoc.verify(saved(tmp_path, with_template(original, greedy)), memory_limit=2048)
    assert found.results.status == "same" and found.pages.status == "not_compared" and found.problems


def test_a_template_cannot_fetch_a_file(original, tmp_path):
    (tmp_path / "own.css").write_text("")
    found = calcdoc.verify(
        saved(
            tmp_path,
            with_template(original, f'</style><link rel="stylesheet" href="{(tmp_path / "own.css").as_uri()}"><style>'),
        )
    )
    assert "only the project's inputs may be used" in found.problems[0]


def test_plugins_run_only_when_asked_for(original, tmp_path, monkeypatch):
    (tmp_path / "acme.py").write_text(PLUGIN)
    (info := tmp_path / "acme-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: acme\nVersion: 1\n")
    (info / "entry_points.txt").write_text("[calcdoc.calculations]\nacme = acme\n")
    monkeypatch.syspath_prepend(tmp_path)
    pdf = saved(tmp_path, repacked(original, {"project.yaml": SLAB_PROJECT.replace("aci318.slab", "acme.slab")}))
    with pytest.raises(calcdoc.InputError, match="--plugins"):
        calcdoc.load_pdf(pdf)
    assert not (tmp_path / "imported").exists()
    assert not calcdoc.verify(pdf, plugins=True).holds
    assert (tmp_path / "imported").exists()


def test_its_words_cannot_drive_the_terminal():
    assert printable("Peña\x1b[2J\nHOLDS") == "Peña?[2J HOLDS"
