"""Images, from the data addresses of the composed page."""

import io
import re
from base64 import b64decode
from urllib.parse import unquote_to_bytes

from PIL import ExifTags, Image, ImageDraw, ImageOps

from ..pango import RenderError
from .ooxml import NAMESPACES, Element, node
from .package import Package

_EMU = 12700  # in a point
_SVG_EXTENSION = "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"
_POINTS = {"": 0.75, "px": 0.75, "pt": 1, "mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72}
_NUMBER = r"\d{1,9}(?:\.\d+)?"


def picture(package: Package, part: str, number: int, address: str, alt: str, room: tuple[float, float]) -> Element:
    """A run with the image at its own size, or shrunk into `room`, in points."""
    media_type, data = _decoded(address)
    vector = None
    if media_type.startswith("image/svg"):
        width, height = _svg_size(data)
        source = node("asvg:svgBlip", r_embed=package.add_image(part, data, "svg"))
        vector, data, extension = node("a:extLst", node("a:ext", source, uri=_SVG_EXTENSION)), _stand_in(), "png"
    else:
        data, extension, width, height = _bitmap(data)
    scale = _EMU * min(1, room[0] / width, room[1] / height)
    extent = {"cx": max(1, round(width * scale)), "cy": max(1, round(height * scale))}
    name = f"Imagen {number}"
    shown = node(
        "pic:pic",
        node("pic:nvPicPr", node("pic:cNvPr", id=number, name=name), node("pic:cNvPicPr")),
        node(
            "pic:blipFill",
            node("a:blip", vector, r_embed=package.add_image(part, data, extension)),
            node("a:stretch", node("a:fillRect")),
        ),
        node(
            "pic:spPr",
            node("a:xfrm", node("a:off", x=0, y=0), node("a:ext", **extent)),
            node("a:prstGeom", prst="rect"),
        ),
    )
    inline = node(
        "wp:inline",
        node("wp:extent", **extent),
        node("wp:docPr", id=number, name=name, descr=alt),
        node("a:graphic", node("a:graphicData", shown, uri=NAMESPACES["pic"])),
        **dict.fromkeys(("distT", "distB", "distL", "distR"), 0),
    )
    return node("w:r", node("w:drawing", inline))


def _decoded(address: str) -> tuple[str, bytes]:
    head, _, body = address.partition(",")
    try:
        if head.startswith("data:"):
            return head.removeprefix("data:"), b64decode(body) if head.endswith(";base64") else unquote_to_bytes(body)
    except ValueError:
        pass
    raise RenderError(f"the document was not written: {address[:80]!r} is outside the project's own inputs")


def _bitmap(data: bytes) -> tuple[bytes, str, float, float]:
    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            extension, size = "png" if image.format == "PNG" else "jpeg", image.size
            dpi = float(image.info.get("dpi", (96,))[0])
            if image.getexif().get(ExifTags.Base.Orientation, 1) != 1:  # Word would show a photograph on its side
                upright, output = ImageOps.exif_transpose(image), io.BytesIO()
                upright.save(output, extension, quality=92)
                data, size = output.getvalue(), upright.size
    except (OSError, ValueError, Image.DecompressionBombError):
        raise RenderError("the document was not written: a template's image is no PNG, JPEG or SVG") from None
    points = 72 / (dpi if 96 < dpi <= 600 else 96)
    return data, extension, size[0] * points, size[1] * points


def _svg_size(data: bytes) -> tuple[float, float]:
    tag = data[data.find(b"<svg") :].partition(b">")[0].decode(errors="replace")
    sides = [re.search(rf"""\s{side}=["']({_NUMBER})(px|pt|mm|cm|in|)["']""", tag) for side in ("width", "height")]
    size = [float(side[1]) * _POINTS[side[2]] for side in sides if side]
    if len(size) < 2 and (box := re.search(r"""viewBox=["']([^"']*)""", tag)):
        size = [0.75 * float(number) for number in re.findall(_NUMBER, box[1])[2:]]
    return (size[0], size[1]) if len(size) == 2 and all(size) else (225, 112.5)


def _stand_in() -> bytes:
    """What a program that cannot draw SVG shows instead: plainly a gap, never a blank."""
    image, output = Image.new("L", (120, 60), 230), io.BytesIO()
    ImageDraw.Draw(image).text((50, 24), "SVG", fill=90)
    image.save(output, "png")
    return output.getvalue()
