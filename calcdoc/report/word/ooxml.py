"""Elements of Office Open XML. Word refuses a file whose properties are out of the schema's order."""

from collections.abc import Iterable
from functools import cache
from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element

SCHEMAS = "http://schemas.openxmlformats.org"
NAMESPACES = {
    "w": f"{SCHEMAS}/wordprocessingml/2006/main",
    "m": f"{SCHEMAS}/officeDocument/2006/math",
    "r": f"{SCHEMAS}/officeDocument/2006/relationships",
    "wp": f"{SCHEMAS}/drawingml/2006/wordprocessingDrawing",
    "a": f"{SCHEMAS}/drawingml/2006/main",
    "pic": f"{SCHEMAS}/drawingml/2006/picture",
    "asvg": "http://schemas.microsoft.com/office/drawing/2016/SVG/main",
    "mc": f"{SCHEMAS}/markup-compatibility/2006",
    "w15": "http://schemas.microsoft.com/office/word/2012/wordml",
    "v": "urn:schemas-microsoft-com:vml",
    "o": "urn:schemas-microsoft-com:office:office",
    "cp": f"{SCHEMAS}/package/2006/metadata/core-properties",
    "dc": "http://purl.org/dc/elements/1.1/",
    "xml": "http://www.w3.org/XML/1998/namespace",
}
PREFIXES = {prefix: address for prefix, address in NAMESPACES.items() if prefix != "xml"}

_SEQUENCES = {
    "w:pPr": "pStyle keepNext keepLines pageBreakBefore widowControl numPr pBdr shd tabs spacing ind jc outlineLvl rPr",
    "w:rPr": "rStyle rFonts b i caps color spacing sz u shd vertAlign lang",
    "w:tcPr": "tcW gridSpan vMerge tcBorders shd tcMar vAlign",
    "w:tblPr": "tblStyle tblW jc tblInd tblBorders tblLayout tblCellMar tblLook",
}


@cache
def qualified(name: str) -> str:
    prefix, _, local = name.rpartition(":")
    return f"{{{NAMESPACES[prefix]}}}{local}" if prefix else local


def node(name: str, /, *children: Element | None, **attributes: object) -> Element:
    """Attributes of w: and m: elements take that prefix; `r_id` spells r:id."""
    prefix = name.partition(":")[0]
    element = etree.Element(qualified(name), nsmap={prefix: NAMESPACES[prefix]})
    for key, value in attributes.items():
        spelled = key.replace("_", ":") if "_" in key or prefix not in ("w", "m") else f"{prefix}:{key}"
        element.set(qualified(spelled), str(value))
    element.extend(child for child in children if child is not None)
    return element


def text_node(name: str, text: str) -> Element:
    element = node(name, xml_space="preserve") if text != text.strip() else node(name)
    element.text = text
    return element


def properties(name: str, settings: Iterable[Element | None]) -> Element:
    """In the schema's order. Of two settings of one kind, the later holds."""
    latest = {setting.tag: setting for setting in settings if setting is not None}
    ranks = _ranks(name)
    return node(name, *(latest[tag] for tag in sorted(latest, key=ranks.__getitem__)))


@cache
def _ranks(name: str) -> dict[object, int]:
    return {qualified(f"w:{local}"): rank for rank, local in enumerate(_SEQUENCES[name].split())}


def twips(points: float) -> int:
    return round(20 * points)


def shading(color: str) -> Element:
    return node("w:shd", val="clear", color="auto", fill=color)


def border(side: str, points: float, color: str, space: int = 0) -> Element:
    return node(f"w:{side}", val="single", sz=max(2, round(8 * points)), space=space, color=color)


def margins(name: str, top: float, left: float, bottom: float, right: float) -> Element:
    sides = {"top": top, "left": left, "bottom": bottom, "right": right}
    return node(name, *(node(f"w:{side}", w=twips(points), type="dxa") for side, points in sides.items()))


def field_mark(kind: str) -> Element:
    return node("w:r", node("w:fldChar", fldCharType=kind))


def field_start(instruction: str) -> list[Element]:
    return [field_mark("begin"), node("w:r", text_node("w:instrText", f" {instruction} ")), field_mark("separate")]


def for_word_alone(run: Element) -> Element:
    """Word 2013 and later read what the run holds; other programs find it empty."""
    return node("w:r", node("mc:AlternateContent", node("mc:Choice", *run, Requires="w15"), node("mc:Fallback")))


def serialized(root: Element) -> bytes:
    # No element has the prefix w15, but `for_word_alone` names it.
    etree.cleanup_namespaces(root, top_nsmap=PREFIXES if root.prefix else None, keep_ns_prefixes=["w15"])
    return etree.tostring(root, xml_declaration=True, encoding="UTF-8", standalone=True)
