"""Each way to spoil a PDF, against the part of `verify` that must notice. A rebuild gives the unsigned bytes."""

import random
import re

import pikepdf
import pytest
from sealing import WHITE_PATCH, appended, generic, paint_over, rewritten, signed_elsewhere

from calcdoc import InputError
from calcdoc.submission import pages
from calcdoc.submission.results import differences
from calcdoc.submission.signatures import examine


@pytest.fixture(scope="module")
def original(unsigned):
    return unsigned.read_bytes()


def faults(data, original):
    return "\n".join(pages.compare(data, original, examine(data))[0])


def is_sound(data):
    try:
        return all(signature.is_sound for signature in examine(data).values())
    except InputError:
        return False


def flipped(data, position):
    return data[:position] + bytes([data[position] ^ 1]) + data[position + 1 :]


def annotate(pdf, **entries):
    face = pdf.make_stream(WHITE_PATCH, Subtype=pikepdf.Name.Form, BBox=[0, 0, 600, 800])
    entries = {key: pikepdf.Name(value) for key, value in entries.items()}
    note = pikepdf.Dictionary(Rect=[0, 0, 600, 800], AP={"/N": face}, F=4, **entries)
    pdf.pages[2].Annots.append(pdf.make_indirect(note))


def paint_field(pdf):
    pdf.Root.AcroForm.Fields[1].AP.N.write(b"0 0 50 50 re f")


def swap_pages(pdf):
    pdf.pages[2].Contents, pdf.pages[3].Contents = pdf.pages[3].Contents, pdf.pages[2].Contents


def swap_figure(pdf):
    """Its strokes alone: the text stays as it was."""
    for page in pdf.pages:
        page.Contents.write(re.sub(rb"([\d.]+) w\b", b"3 w", page.Contents.read_bytes()))


def change_a_digit(pdf):
    page = next(page for page in pdf.pages if b"0013" in page.Contents.read_bytes())
    page.Contents.write(page.Contents.read_bytes().replace(b"0013", b"0014", 1))


def test_saving_it_anew_changes_no_page(original):
    assert faults(rewritten(original, lambda pdf: None), original) == ""


@pytest.mark.filterwarnings("ignore:This document has 1 form widget")
@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda pdf: pdf.pages[2].contents_add(WHITE_PATCH), "page 3: it looks different"),
        (lambda pdf: pdf.pages[2].contents_add(b"q 0 g 300 400 0.5 0.5 re f Q"), "page 3: it looks different"),
        (lambda pdf: pdf.pages[2].contents_add(b"q 1 g 1 1 9 9 re f Q"), "page 3: it was edited, though"),
        (swap_figure, "it looks different"),
        (change_a_digit, "its text differs"),
        (swap_pages, "page 4: its text differs"),
        (lambda pdf: pdf.pages.remove(p=len(pdf.pages)), "pages, and its rebuild"),
        (lambda pdf: pdf.pages[2].obj.__setitem__("/CropBox", [0, 0, 595, 500]), "page 3: its size"),
        (lambda pdf: annotate(pdf, Subtype="/Stamp"), "page 3: an annotation was added (Stamp)"),
        (lambda pdf: annotate(pdf, Subtype="/Link"), "page 3: a link was added"),
        (lambda pdf: annotate(pdf, Subtype="/Widget", FT="/Tx"), "page 3: an annotation was added"),
        (lambda pdf: annotate(pdf, Subtype="/Widget", FT="/Sig"), "page 3: an unsigned field was added"),
        (paint_field, "an unsigned field was added or painted"),
        (lambda pdf: pdf.Root.__setitem__("/OCProperties", pikepdf.Dictionary()), "it has layers"),
        (lambda pdf: pdf.Root.Names.__setitem__("/JavaScript", pikepdf.Dictionary()), "it has scripts"),
    ],
)
def test_an_edited_page_is_told_from_its_rebuild(original, change, fault):
    assert fault in faults(rewritten(original, change), original)


def test_a_changed_byte_of_an_unsigned_file_is_found_though_it_shows_nowhere(original):
    assert "bytes of the file were changed" in faults(flipped(original, 11), original)  # in the opening comment


def test_another_programs_seal_may_go_where_it_hides_nothing(original, author):
    for box in ((440, 25, 550, 75), (70, 795, 220, 835)):  # the title block's cell, and the header
        sealed = signed_elsewhere(original, author, 0, box)
        found, remarks = pages.compare(sealed, original, examine(sealed))
        assert found == [] and "page 1 has a seal" in remarks[0]
    assert "page 3: a signature's seal covers" in faults(
        signed_elsewhere(original, author, 2, (60, 650, 400, 760)), original
    )


def test_a_changed_byte_breaks_a_signature(original, countersigned):
    data, chance = countersigned.read_bytes(), random.Random(1)
    _, start, end, _ = list(examine(data))[-1]
    signed_bytes = [*chance.sample(range(len(original)), 3), *chance.sample(range(len(original), start), 5)]
    for position in (0, *signed_bytes, end - 10, *chance.sample(range(end, len(data)), 5), len(data) - 3):
        assert not is_sound(flipped(data, position)), position


def test_what_is_appended_after_signing_is_a_later_change(signed):
    def repaint_seal(writer):
        field = writer.root["/AcroForm"]["/Fields"][0]
        field["/AP"]["/N"] = writer.add_object(generic.StreamObject(stream_data=WHITE_PATCH))
        writer.update_container(field)

    data = signed.read_bytes()
    for spoiled in (appended(data, paint_over), appended(data, repaint_seal), data + b"sobra"):
        assert [(s.intact, s.later_changes) for s in examine(spoiled).values()] == [(True, "altered")]


def test_a_later_signature_does_not_mend_a_change(signed, reviewer):
    spoiled = signed_elsewhere(appended(signed.read_bytes(), paint_over), reviewer, 0, None)
    assert [s.later_changes for s in examine(spoiled).values()] == ["altered", "none"]


def test_a_detached_signature_does_not_pass_for_none(signed):
    def detach(writer):
        del writer.root["/AcroForm"]
        writer.update_root()

    with pytest.raises(InputError, match="detached"):
        examine(appended(signed.read_bytes(), detach))


def test_results_are_matched_by_name_and_to_rounding():
    def results(ratio, *names):
        return {"calculations": [{"name": "L-1", "checks": [{"name": name, "ratio": ratio} for name in names]}]}

    assert differences(results(0.5, "Flexión"), results(0.5 + 1e-12, "Flexión")) == []
    assert differences(results(0.5, "Flexión"), results(0.5001, "Flexión")) == [
        "L-1 / checks / Flexión / ratio: the PDF has 0.5; recomputed, 0.5001"
    ]
    [added] = differences(results(0.5, "Flexión"), results(0.5, "Cortante", "Flexión"))
    assert added.startswith("L-1 / checks / Cortante: the PDF has nothing")
