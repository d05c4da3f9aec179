"""The content of a paragraph: text, links, fields and images."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lxml.html import HtmlElement

from ..medium import MM
from .context import Context, Job, names_of
from .ooxml import Element, field_mark, field_start, node, properties, qualified, shading, text_node
from .pictures import picture
from .styles import ACCENT, AMBER, FIRM, GREEN, GREY, RED, WHITE, font

Inline = str | HtmlElement
HEADINGS = ("h1", "h2", "h3", "h4", "h5", "h6")

_FACES = {"b": "bold", "strong": "bold", "i": "italic", "em": "italic", "code": "sans"}
_SCRIPTS = {"sub": "subscript", "sup": "superscript"}
_KEEP_LINES = {"pre", "said", "answer"}
_TALLEST = {"title-block": 12 * MM, "masthead": 19 * MM}  # images, by where they are
_SPACES = re.compile(r"[ \t\r\n]+")
_LABEL = re.compile(r"(\w+) ((?:\d+\.)?)(\d+)")  # Tabla 3.1


def contents_of(element: HtmlElement) -> Iterator[Inline]:
    yield element.text or ""
    for child in element:
        yield child
        yield child.tail or ""


def text_run(text: str, context: Context, job: Job, *extra: Element) -> Element:
    settings = [*font(context.face, job.palette(context.color), context.size), *extra]
    if context.script:
        settings.append(node("w:vertAlign", val=context.script))
    look = properties("w:rPr", settings)
    return node("w:r", look if len(look) else None, text_node("w:t", text))


def tab() -> Element:
    return node("w:r", node("w:tab"))


def field(instruction: str, shown: str, context: Context, job: Job) -> list[Element]:
    marks = [*field_start(instruction), field_mark("end")]
    for mark in marks:  # an updated field takes the look of its instruction
        mark.insert(0, properties("w:rPr", font(context.face, job.palette(context.color), context.size)))
    return [*marks[:-1], text_run(shown, context, job), marks[-1]]


def page_of(bookmark: str, context: Context, job: Job) -> list[Element]:
    """Blank until the program that lays the pages out fills it: a guessed page would mislead."""
    return field(rf"PAGEREF {bookmark} \h", " ", context, job)


def runs(content: Iterable[Inline], context: Context, job: Job) -> list[Element]:
    """With white space as a browser shows it."""
    made = list(_runs(content, context, job))
    if "pre" in context.within:
        return made
    texts = [text for run in made for text in run.iter(qualified("w:t"), qualified("w:tab"), qualified("w:drawing"))]
    after_space = True
    for text in texts:
        if text.text:
            text.text = text.text.lstrip(" ") if after_space else text.text
            after_space = text.text.endswith(" ") or (after_space and not text.text)
        else:
            after_space = text.tag == qualified("w:tab")
    if texts and texts[-1].text:
        texts[-1].text = texts[-1].text.rstrip(" ")
    return [run for run in made if not (len(run) and run[-1].tag == qualified("w:t") and not run[-1].text)]


def _runs(content: Iterable[Inline], context: Context, job: Job) -> Iterator[Element]:
    for item in content:
        if not isinstance(item, str):
            yield from _element(item, context, job)
        elif not _KEEP_LINES.isdisjoint(context.within):
            for number, line in enumerate(item.removesuffix("\n").split("\n")):
                yield from [node("w:r", node("w:br"))] * bool(number) + [text_run(line, context, job)] * bool(line)
        elif item:
            yield text_run(_SPACES.sub(" ", item), context, job)


def _element(element: HtmlElement, context: Context, job: Job) -> Iterator[Element]:
    job.meet(element)
    names, parent = names_of(element), element.getparent()
    opens = parent is not None and element.getprevious() is None and not (parent.text or "").strip()
    context = _dressed(names, context)
    if element.tag == "br":
        yield node("w:r", node("w:br"))
    elif element.tag == "img":
        room = (context.width, next((_TALLEST[name] for name in context.within if name in _TALLEST), 190 * MM))
        yield picture(
            job.package, context.part, next(job.serials), element.get("src", ""), element.get("alt", ""), room
        )
    elif element.tag == "a":
        yield from _link(element, context, job)
    elif "badge" in names:
        failed = "fail" in context.within
        color = WHITE if failed else AMBER if "pending" in context.within else GREEN
        badge = replace(context, face="sans bold", size=7.5, color=color)
        words = f"\xa0{element.text_content().replace(' ', chr(0xA0))}\xa0"
        yield from [text_run(" ", context, job), text_run(words, badge, job, *([shading(RED)] if failed else []))]
    elif opens and context.style == "Caption" and (label := _LABEL.fullmatch(element.text_content())):
        context = replace(context, color=FIRM)
        yield text_run(f"{label[1]} {label[2]}", context, job)
        restart = r"\r 1" if label[3] == "1" else r"\s 1"  # by chapter; LibreOffice heeds only the first
        yield from field(rf"SEQ {label[1]} \* ARABIC {restart}", label[3], context, job)
    elif opens and element.tag == "span" and context.style.startswith("Heading"):
        yield from _runs(contents_of(element), replace(context, color=ACCENT), job)
    elif element.tag not in ("script", "style"):
        yield from _runs(contents_of(element), context, job)
        if opens and element.tag == "span" and context.style in ("Simbolo", "TOC1", "TOC2"):
            yield tab()


def _dressed(names: tuple[str, ...], context: Context) -> Context:
    tag = names[-1]
    if tag == "b" and "fail" in names:
        return replace(context, face="bold", color=RED)
    if tag in _FACES or "ratio" in names or (tag == "a" and "uncovered" in context.within):
        return replace(context, face=f"{context.face} {_FACES.get(tag, 'bold')}")
    if tag in _SCRIPTS:
        return replace(context, script=_SCRIPTS[tag])
    if tag == "small":
        return replace(context, face="", size=8, color=GREY)
    return replace(context, color=GREY) if "remark" in names else context


def _link(element: HtmlElement, context: Context, job: Job) -> list[Element]:
    address, inside = element.get("href", ""), list(_runs(contents_of(element), context, job))
    if address.startswith(("http://", "https://", "mailto:")):
        return [node("w:hyperlink", *inside, r_id=job.package.relate(context.part, "hyperlink", address))]
    if not address.startswith("#") or not (bookmark := job.bookmarks.get(address[1:])):
        return inside
    if context.style in ("TOC1", "TOC2"):
        inside += [tab(), *page_of(bookmark, context, job)]
    elif "page" in names_of(element):
        return page_of(bookmark, context, job)
    return [node("w:hyperlink", *inside, anchor=bookmark)]


def page_number(context: Context, job: Job) -> Iterator[Element]:
    """The words and counters that the stylesheet gives it."""
    context = replace(context, face="bold")
    for words, counter in re.findall(r'"([^"]*)"|counter\((pages?)\)', job.page_number):
        if counter:
            yield from field("PAGE" if counter == "page" else "NUMPAGES", "1", context, job)
        else:
            yield text_run(words, context, job)
