"""The engineer's own text and images."""

import io
from dataclasses import dataclass
from urllib.parse import unquote

from markdown_it import MarkdownIt

from calcdoc.sheet import InputError, Origin, Problem, Text

from .files import ProjectFiles


@dataclass(frozen=True, slots=True)
class Picture:
    media_type: str
    data: bytes


@dataclass(frozen=True, slots=True, eq=False)
class Authored:
    """Markdown, with the pictures that it shows by the address that it gives them."""

    markdown: str
    pictures: dict[str, Picture]


def read_picture(files: ProjectFiles, reference: Text, field: str = "") -> Picture:
    data = files.read(files.locate(reference), reference.origin, field)
    if reference.lower().endswith(".svg") and b"<svg" in data:
        return Picture("image/svg+xml", data)
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            image.load()
            return Picture("image/png" if image.format == "PNG" else "image/jpeg", data)
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(
            Problem(f"{reference} is not a whole PNG, JPEG or SVG image", field, reference.origin)
        ) from None


def read_markdown(files: ProjectFiles, reference: Text, field: str = "") -> Authored:
    path = files.locate(reference)
    markdown = files.text(path, reference.origin, field)
    pictures = {}
    for block in markdown_parser().parse(markdown):
        for token in block.children or ():
            if token.type == "image":
                address = str(token.attrs["src"])
                origin = Origin(files.name(path), block.map[0] + 1 if block.map else None)
                pictures[address] = read_picture(files, Text(unquote(address), origin))
    return Authored(markdown, pictures)


def markdown_parser() -> MarkdownIt:
    """Raw HTML stays text."""
    return MarkdownIt("commonmark", {"html": False}).enable("table")
