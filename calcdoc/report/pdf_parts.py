"""What is added to the laid-out pages: attachments, empty signature fields and the mark of a draft."""

import io
import math
import zlib
from collections.abc import Iterable, Sequence
from pathlib import PurePosixPath
from typing import Any, NamedTuple

import pydyf

from .boxes import text_box
from .bundle import Attachment
from .fonts import SANS_BOLD
from .medium import DRAFT_MARK
from .pdf_ink import Ink

_MEDIA_TYPES = {  # not the mimetypes module, whose answers depend on the machine
    ".csv": "text/csv",
    ".jpeg": "image/jpeg",
    ".jpg": "image/jpeg",
    ".json": "application/json",
    ".md": "text/markdown",
    ".png": "image/png",
    ".txt": "text/plain",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".yaml": "application/yaml",
    ".yml": "application/yaml",
}
_NO_DATE = "D:20000101000000Z"  # PDF/A-3 wants a date on each attachment; a true one would change the bytes
_PRINTED = 4


class Place(NamedTuple):
    page: int  # from 0
    rectangle: tuple[float, ...]  # left, bottom, right, top, in points; without area for an invisible field


def pages_of(pdf: Any) -> list[Any]:
    return [pdf.objects[number] for number in pdf.pages["Kids"][::3]]


def resolved(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def _added(pdf: Any, item: Any) -> Any:
    pdf.add_object(item)
    return item.reference


def compress_pages(pdf: Any) -> None:
    """pydyf would do it at its slowest level, for a file a twentieth smaller."""
    for page in pages_of(pdf):
        stream = resolved(pdf, page["Contents"])
        data = b"\n".join([item if isinstance(item, bytes) else item.encode("ascii") for item in stream.stream])
        stream.stream, stream.compress = [zlib.compress(data, 4)], False
        stream.extra["Filter"] = "/FlateDecode"


def archive_pictures(pdf: Any) -> None:
    """PDF/A forbids asking the viewer to smooth a picture, and inks where the output intent is sRGB."""
    for item in pdf.objects:
        if isinstance(item, pydyf.Stream) and item.extra.get("Subtype") == "/Image":
            item.extra["Interpolate"] = "false"
            if item.extra["ColorSpace"] == "/DeviceCMYK":  # only a JPEG can be
                item.stream = [_as_rgb(item.stream[0].data)]
                item.extra["ColorSpace"] = "/DeviceRGB"
                item.extra.pop("Decode", None)


def _as_rgb(jpeg: bytes) -> bytes:
    from PIL import Image

    output = io.BytesIO()
    with Image.open(io.BytesIO(jpeg)) as picture:
        picture.convert("RGB").save(output, "JPEG", quality=95, subsampling=0)
    return output.getvalue()


def attach(pdf: Any, attachments: Iterable[Attachment]) -> None:
    """With the media type, date and relationship that PDF/A-3 asks of each file."""
    names = []
    for name, data, description, relationship in sorted(attachments):  # a name tree is sorted
        media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix.lower(), "application/octet-stream")
        header = {
            "Type": "/EmbeddedFile",
            "Subtype": "/" + media_type.replace("/", "#2f"),
            "Filter": "/FlateDecode",  # compressed here, once: pydyf would do it twice, at its slowest level
            "Params": pydyf.Dictionary({"Size": len(data), "ModDate": pydyf.String(_NO_DATE)}),
        }
        stream = _added(pdf, pydyf.Stream([zlib.compress(data)], header))
        specification = {
            "Type": "/Filespec",
            "F": pydyf.String(name),
            "UF": pydyf.String(name),
            "Desc": pydyf.String(description),
            "AFRelationship": f"/{relationship}",
            "EF": pydyf.Dictionary({"F": stream, "UF": stream}),
        }
        names += [pydyf.String(name), _added(pdf, pydyf.Dictionary(specification))]
    tree = _added(pdf, pydyf.Dictionary({"Names": pydyf.Array(names)}))
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = tree
    pdf.catalog["AF"] = pydyf.Array(names[1::2])


def add_signature_fields(pdf: Any, places: Sequence[Place]) -> None:
    """Made now, because a visible field added later voids a signature that certifies the document."""
    pages, fields = pages_of(pdf), []
    for number, (index, rectangle) in enumerate(places, 1):
        left, bottom, right, top = corners = [round(value, 2) for value in rectangle]
        size = pydyf.Array([0, 0, round(right - left, 2), round(top - bottom, 2)])
        blank = pydyf.Stream([b""], {"Type": "/XObject", "Subtype": "/Form", "BBox": size})  # PDF/A wants one
        widget = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "FT": "/Sig",
            "T": pydyf.String(f"Firma{number}"),
            "F": _PRINTED,
            "P": pages[index].reference,
            "Rect": pydyf.Array(corners),
            "AP": pydyf.Dictionary({"N": _added(pdf, blank)}),
        }
        fields.append(_added(pdf, pydyf.Dictionary(widget)))
        pages[index].setdefault("Annots", pydyf.Array()).append(fields[-1])
    pdf.catalog["AcroForm"] = _added(pdf, pydyf.Dictionary({"Fields": pydyf.Array(fields)}))


def mark_as_draft(pdf: Any, resources: Any, ink: Ink) -> None:
    """Over each page's own content, so that no template can leave it out."""
    word = text_box(DRAFT_MARK, SANS_BOLD, 84, "#a31515")
    resources["ExtGState"]["draft"] = pydyf.Dictionary({"ca": 0.14})
    cos, sin = math.cos(math.radians(50)), math.sin(math.radians(50))
    save = _added(pdf, pydyf.Stream([b"q"]))
    for page in pages_of(pdf):
        left, bottom, right, top = page["MediaBox"]
        turn = f"{cos:.4f} {sin:.4f} {sin:.4f} {-cos:.4f} {(left + right) / 2:.2f} {(bottom + top) / 2:.2f} cm"
        centre = f"1 0 0 1 {-word.width / 2:.2f} {-word.height / 2:.2f} cm"
        mark = pydyf.Stream([f"Q q /draft gs {turn} {centre}", ink.painted(word).operators(1), "Q"])
        page["Contents"] = pydyf.Array([save, page["Contents"], _added(pdf, mark)])
