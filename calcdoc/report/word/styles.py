"""The document's styles, after style.css, and which element of the page takes which."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..medium import MM
from .ooxml import Element, border, margins, node, properties, twips

INK, GREY, RULE, RED, GREEN, AMBER, WHITE = "1a1a1a", "5d6670", "d9dde1", "a31515", "1d6b3a", "7a5200", "ffffff"
FAILED_SHADE, PASSED_SHADE, OCHRE = "fbeaea", "f4f6f7", "b9a06a"
SERIF, SANS = "Times New Roman", "Arial"  # on every machine that has Word, and LibreOffice has their metric twins
FIRM, ACCENT = "firm", "accent"  # stand for the firm's two colours
TABLE_STYLE = "Tabla"


@dataclass(frozen=True, slots=True)
class Palette:
    color: str
    accent: str
    tint: str

    def __call__(self, color: str) -> str:
        return {FIRM: self.color, ACCENT: self.accent}.get(color, color)


@dataclass(frozen=True, slots=True)
class Look:
    """A paragraph style. Lengths are in points. Word shows its own styles' English names in the user's language."""

    name: str
    takes: str = ""  # the elements of the page: `class`, `tag`, or `ancestor class`, between commas
    size: float = 10.5
    color: str = INK
    face: str = ""  # any of: sans bold italic caps
    space: tuple[float, float] = (0, 0)
    align: str = "left"
    indent: tuple[float, float] = (0, 0)  # at the left, and how much of it the first line hangs
    with_next: bool = False
    level: int | None = None


def _heading(level: int, size: float, space: tuple[float, float]) -> Look:
    face = "bold" if level > 1 else ""
    return Look(f"heading {level}", f"h{level}", size, FIRM, face, space, with_next=True, level=level - 1)


_TITLE_FACE = "sans bold caps"
LOOKS = {
    "Normal": Look("Normal", space=(0, 6)),
    "BodyText": Look("Body Text", "prose, closing p, authored p", space=(0, 6), align="both"),
    "Heading1": _heading(1, 20, (26, 11)),
    "Heading2": _heading(2, 13, (16, 6)),
    **{f"Heading{level}": _heading(level, 11, (13, 5)) for level in (3, 4, 5)},
    "TOCHeading": Look("TOC Heading", "contents h1", 20, FIRM, space=(0, 11), with_next=True),
    "TOC1": Look("toc 1", "depth-1", 9.5, FIRM, "bold", (4.5, 0), indent=(24, 24)),
    "TOC2": Look("toc 2", "depth-2", 9.5, indent=(52, 28)),
    "Title": Look("Title", "band name", 30, WHITE, space=(0, 20)),
    "Subtitle": Look("Subtitle", "band where", 13, WHITE, "italic"),
    "Caption": Look("caption", "caption", 9, space=(7, 4), align="center"),
    "Header": Look("header", "", 6.5, GREY, "sans"),
    "Footer": Look("footer", "title-block td", 8.5),
    "ListParagraph": Look("List Paragraph", "li, li p", space=(0, 3)),
    "Quote": Look("Quote", "blockquote p", face="italic", space=(0, 6), indent=(24, 0)),
    "Codigo": Look("Código", "pre", 8.5, face="sans", space=(0, 6)),
    "Membrete": Look("Membrete", "masthead", 9, FIRM, "sans caps", (0, 4)),
    "Clase": Look("Clase de documento", "band kind", 10, WHITE, "sans caps", (0, 25)),
    "TituloLargo": Look("Título largo", "band long", 19, WHITE, space=(0, 20)),
    "Rotulo": Look("Rótulo", "subheading", 7.5, FIRM, _TITLE_FACE, (10, 4), with_next=True),
    "Paso": Look("Paso", "step, check", 9, "3a4149"),
    "Ecuacion": Look("Ecuación", "", 10, space=(1, 1), indent=(10, 0)),
    "Conclusion": Look("Conclusión", "conclusion", 10, space=(1, 1), indent=(10, 0)),
    "Norma": Look("Norma citada", "cite", 6.5, GREY, "sans", (1.5, 0), "right"),
    "Resultado": Look("Resultado", "outcome", 10, align="right"),
    "Celda": Look("Celda", "td, th", 8.5),
    "Dato": Look("Dato", "facts td, facts th, sign", 10, space=(1, 1)),
    "Menor": Look("Letra menor", "source, stamp, cosigners", 6.5, GREY, "sans"),
    "Casilla": Look("Casilla", "title-block small", 5.5, GREY, "sans caps", (0, 1.5)),
    "Unidad": Look("Unidad", "th small", 8, GREY),
    "Figura": Look("Figura", "figure", space=(14, 0), align="center", with_next=True),
    "Nota": Look("Nota", "note", 8, GREY, space=(0, 8), align="center"),
    "Aviso": Look("Aviso", "aside li, verdict", 9.5, space=(0, 1.5)),
    "RotuloAviso": Look("Rótulo de aviso", "aside label", 7.5, AMBER, _TITLE_FACE, (0, 3), with_next=True),
    "Veredicto": Look("Veredicto", "headline", 11.5, face="sans bold", space=(0, 1.5)),
    "Resumen": Look("Resumen", "missing, uncovered, further, proof", 9, space=(0, 3)),
    "Valor": Look("Valor para planos", "plan-values", 9, indent=(9, 9)),
    "Respaldo": Look("Respaldo", "standing-name", space=(6, 3), with_next=True),
    "Simbolo": Look("Símbolo", "symbols", 8.5, space=(0, 1), indent=(34 * MM, 34 * MM)),
    "Observacion": Look("Observación", "observation label", 10.5, FIRM, "bold", (10, 3), with_next=True),
    "Observado": Look("Texto observado", "said", face="italic", space=(0, 3), indent=(10, 0), with_next=True),
    "Respuesta": Look("Respuesta", "answer, see", space=(0, 3), indent=(10, 0)),
    "Separador": Look("Separador", "", 1),
}
_TAKERS = {
    (within, name): style
    for style, look in LOOKS.items()
    for within, _, name in (selector.rpartition(" ") for selector in look.takes.split(", ") if selector)
}


def style_for(names: Sequence[str], ancestors: Sequence[str]) -> str | None:
    """`names` are an element's classes and then its tag; `ancestors` are those of all around it, the nearest first."""
    rules = ((within, name) for name in names for within in (*ancestors, ""))
    return next((_TAKERS[rule] for rule in rules if rule in _TAKERS), None)


def font(face: str, color: str = "", size: float = 0) -> list[Element | None]:
    return [
        node("w:rFonts", ascii=SANS, hAnsi=SANS, cs=SANS) if "sans" in face else None,
        node("w:b") if "bold" in face else None,
        node("w:i") if "italic" in face else None,
        node("w:caps") if "caps" in face else None,
        node("w:color", val=color) if color else None,
        node("w:sz", val=round(2 * size)) if size else None,
    ]


def stylesheet(palette: Palette, width: float, language: str) -> Element:
    run = node("w:rPr", node("w:rFonts", ascii=SERIF, hAnsi=SERIF, cs=SERIF), node("w:lang", val=language))
    table = properties(
        "w:tblPr",
        [
            node("w:tblBorders", border("bottom", 0.3, RULE), border("insideH", 0.3, RULE)),
            margins("w:tblCellMar", 1, 2.5, 1, 2.5),
        ],
    )
    return node(
        "w:styles",
        node("w:docDefaults", node("w:rPrDefault", run)),
        *(_paragraph_style(style, look, palette, width) for style, look in LOOKS.items()),
        node("w:style", node("w:name", val=TABLE_STYLE), table, type="table", customStyle=1, styleId=TABLE_STYLE),
    )


def _paragraph_style(style: str, look: Look, palette: Palette, width: float) -> Element:
    settings = [
        node("w:keepNext") if look.with_next else None,
        node("w:widowControl"),
        node("w:spacing", before=twips(look.space[0]), after=twips(look.space[1])),
        node("w:ind", left=twips(look.indent[0]), hanging=twips(look.indent[1])) if any(look.indent) else None,
        node("w:jc", val=look.align),
        None if look.level is None else node("w:outlineLvl", val=look.level),
    ]
    if style in ("Heading1", "TOCHeading"):
        settings.append(node("w:pBdr", border("bottom", 1.2, palette.color, 3)))
    elif style in ("TOC1", "TOC2"):
        stops = (
            node("w:tab", val="left", pos=twips(look.indent[0])),
            node("w:tab", val="right", leader="dot", pos=twips(width)),
        )
        settings.append(node("w:tabs", *stops))
    kind: dict[str, Any] = {"default": 1} if style == "Normal" else {}
    return node(
        "w:style",
        node("w:name", val=look.name),
        None if style == "Normal" else node("w:basedOn", val="Normal"),
        node("w:next", val="BodyText") if look.with_next else None,
        node("w:qFormat"),
        properties("w:pPr", settings),
        properties("w:rPr", font(look.face, palette(look.color), look.size)),
        type="paragraph",
        styleId=style,
        **kind,
    )
