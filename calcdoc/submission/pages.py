"""Whether a PDF shows what its rebuild shows: dot for dot, and with nothing laid over it."""

import io
import re
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import pikepdf
import pypdfium2 as pdfium

SCALE = 1.5  # dots a point; smoothing makes a mark that is finer than a dot show as a shade
_SHADES = 3  # of 255, that two dots may differ by
_PAPER = 200  # anything lighter is background, or the mark of a draft
_MM = 72 / 25.4
_NO_ZOOM = 8
_ACTIVE = {
    "/AA": "automatic actions",
    "/AlternatePresentations": "alternate presentations",
    "/Collection": "a portfolio",
    "/JavaScript": "scripts",
    "/OCProperties": "layers",
    "/OpenAction": "an action on opening",
    "/XFA": "an XFA form",
}
Rectangle = tuple[float, float, float, float]


def compare(data: bytes, rebuilt: bytes, signed: Collection[tuple[int, ...]]) -> tuple[list[str], list[str]]:
    """What differs, and remarks. `signed` holds the byte ranges of the signatures that were examined."""
    if data == rebuilt:
        return [], []
    found = ["bytes of the file were changed after it was built"] if _edited_in_place(data, rebuilt) else []
    remarks: list[str] = []
    with (
        pikepdf.open(io.BytesIO(data), attempt_recovery=False) as theirs,
        pikepdf.open(io.BytesIO(rebuilt)) as ours,
        pdfium.PdfDocument(data) as shown,
        pdfium.PdfDocument(rebuilt) as wanted,
    ):
        found += _active_content(theirs)
        same_build = ours.trailer.ID[0] in list(theirs.trailer.get("/ID", []))  # editors keep the first identifier
        if not len(shown) == len(theirs.pages) == len(wanted):
            found.append(f"it has {len(shown)} pages, and its rebuild {len(wanted)}")
        for index in range(min(len(shown), len(theirs.pages), len(wanted))):
            page, model = theirs.pages[index].obj, ours.pages[index].obj
            faults, seals = _annotations(page, model, signed)
            seen, right = shown[index], wanted[index]
            picture = _picture(right)
            faults += _visible_changes(seen, right, picture)
            if same_build and not faults and _instructions(page) != _instructions(model):
                faults.append("it was edited, though it looks the same")
            if pdfium.raw.FPDFPage_GetAnnotCount(seen) != len(page.get("/Annots", [])) or "/UserUnit" in page:
                faults.append("viewers would disagree on what it holds")
            for seal in seals:
                if _covers_ink(seal, picture, _rooms(model)):
                    faults.append("a signature's seal covers part of what is printed")
                else:
                    remarks.append(f"page {index + 1} has a seal in a place of its signer's choice: read what it says")
            found += [f"page {index + 1}: {fault}" for fault in dict.fromkeys(faults)]
            seen.close()
            right.close()
    return found, remarks


def _edited_in_place(data: bytes, rebuilt: bytes) -> bool:
    """The file's identifier, written twice, is a hash of all that was built: where it stands, the rest must."""
    match = re.search(rb"/ID \[\((\w+)\) \((\w+)\)\]", rebuilt[rebuilt.rfind(b"/Type /XRef") :])
    assert match
    start = rebuilt.rfind(match[0]) - match.start()
    same_build = any(data[start + match.start(n) : start + match.end(n)] == match[n] for n in (1, 2))
    return same_build and not data.startswith(rebuilt)


def _active_content(pdf: pikepdf.Pdf) -> list[str]:
    holders = [pdf.Root, pdf.Root.get("/Names"), pdf.Root.get("/AcroForm"), *(page.obj for page in pdf.pages)]
    present = {key for holder in holders if isinstance(holder, pikepdf.Dictionary) for key in _ACTIVE if key in holder}
    return [f"it has {_ACTIVE[key]}, which can change what a viewer shows" for key in sorted(present)]


def _picture(page: Any) -> Any:
    return page.render(scale=SCALE, draw_annots=False, may_draw_forms=False).to_numpy().copy()


def _visible_changes(seen: Any, right: Any, picture: Any) -> Iterator[str]:
    if not np.allclose(seen.get_size(), right.get_size(), atol=0.01) or seen.get_rotation() != right.get_rotation():
        yield "its size or its rotation differs"
        return
    if _words(seen) != _words(right):
        yield "its text differs"
    other = _picture(seen)
    if other.shape != picture.shape:
        yield "its size or its rotation differs"
    elif not np.array_equal(other, picture):
        rows = np.flatnonzero((np.abs(other.astype(np.int16) - picture) > _SHADES).any(axis=(1, 2))) / SCALE / _MM
        if rows.size:
            yield f"it looks different between {rows[0]:.0f} and {rows[-1]:.0f} mm from the top"


def _instructions(page: Any) -> list[bytes]:
    contents = page.get("/Contents", pikepdf.Array())
    streams = contents if isinstance(contents, pikepdf.Array) else [contents]
    return b" ".join(stream.read_bytes() for stream in streams).split()


def _words(page: Any) -> list[str]:
    return str(page.get_textpage().get_text_range()).split()


def _annotations(page: Any, model: Any, signed: Collection[tuple[int, ...]]) -> tuple[list[str], list[Rectangle]]:
    """What does not belong on the page, and the seals that lie outside our own fields."""
    ours = list(model.get("/Annots", []))
    links = {_link(item) for item in ours if item.Subtype == "/Link"}
    fields = [_rectangle(item) for item in ours if item.Subtype == "/Widget"]
    faults, seals = [], []
    for item in page.get("/Annots", []):
        if item.get("/Subtype") == "/Link":
            if _link(item) not in links:
                faults.append("a link was added or changed")
        elif not _is_signature_field(item):
            faults.append(f"an annotation was added ({str(item.get('/Subtype'))[1:40]})")
        elif _has_area(area := _rectangle(item)):
            in_our_field = any(np.allclose(area, field, atol=0.5) for field in fields)
            if tuple(map(int, _inherited(item, "/V", {}).get("/ByteRange", []))) not in signed:
                if not (in_our_field and _is_blank(item)):
                    faults.append("an unsigned field was added or painted")
            elif not in_our_field:
                seals.append(area)
    return faults, seals


def _link(item: Any) -> tuple[object, ...]:
    """Its keys too: a link with an appearance or a border paints."""
    action = item.get("/A", {})
    keys = frozenset(item.keys()) - {"/P"}
    target = (str(item.get("/Dest")), frozenset(action.keys()), str(action.get("/S")), str(action.get("/URI")))
    return keys, target, item.get("/BS", {}).get("/W"), tuple(round(value) for value in _rectangle(item))


def _inherited(widget: Any, key: str, default: Any = None) -> Any:
    return widget.get(key, widget.get("/Parent", {}).get(key, default))


def _is_signature_field(item: Any) -> bool:
    is_passive = "/A" not in item and _inherited(item, "/AA") is None and not int(item.get("/F", 0)) & _NO_ZOOM
    return bool(item.get("/Subtype") == "/Widget" and _inherited(item, "/FT") == "/Sig" and is_passive)


def _is_blank(widget: Any) -> bool:
    faces = [face for _, face in widget.get("/AP", {}).items()]
    return "/MK" not in widget and all(isinstance(f, pikepdf.Stream) and not f.read_bytes().strip() for f in faces)


def _rectangle(item: Any) -> Rectangle:
    x1, y1, x2, y2 = map(float, item.Rect)
    return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def _has_area(area: Rectangle) -> bool:
    return area[2] > area[0] or area[3] > area[1]


def _rooms(page: Any) -> list[Rectangle]:
    """Where another program's seal may hide ink: the header, the title block's cell, and the signature block."""
    _, _, width, height = map(float, page.MediaBox)
    rooms = [(0, height - 18 * _MM, width, height), (width - 62 * _MM, 0, width, 30 * _MM)]
    fields = [_rectangle(item) for item in page.get("/Annots", []) if item.Subtype == "/Widget"]
    if len(fields) > 1:
        rooms.append((0, min(f[1] for f in fields) - 3 * _MM, width, max(f[3] for f in fields) + 3 * _MM))
    return rooms


def _covers_ink(seal: Rectangle, picture: Any, rooms: list[Rectangle]) -> bool:
    def dots(area: Rectangle) -> tuple[slice, slice]:
        left, bottom, right, top = (value * SCALE for value in area)
        edges = [max(0, int(edge)) for edge in (len(picture) - top, len(picture) - bottom + 1, left, right + 1)]
        return slice(*edges[:2]), slice(*edges[2:])

    ink = picture[..., :3].min(axis=2) < _PAPER
    for room in rooms:
        ink[dots(room)] = False
    return bool(ink[dots(seal)].any())
