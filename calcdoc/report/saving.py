"""A memoria as a page or a file. What typesets it is imported only when it is needed."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any

from calcdoc.garbage import seldom_collecting
from calcdoc.inputs.files import ProjectFiles
from calcdoc.inputs.settings import Detail
from calcdoc.output import write_atomically
from calcdoc.procedures.document import Memoria
from calcdoc.sheet import InputError, Problem

from .bundle import Bundle
from .signed import spare_signed

FORMATS = (".pdf", ".html", ".docx")


def memoria_html(memoria: Memoria, detail: Detail, files: ProjectFiles | None = None) -> str:
    return _render(memoria, None, detail, None, files).decode()


@seldom_collecting()
def save_memoria(
    memoria: Memoria,
    path: Path,
    detail: Detail,
    results: Callable[[], dict[str, Any]],
    progress: Callable[[str], None] | None = None,
    files: ProjectFiles | None = None,
) -> Path:
    if path.suffix.lower() not in FORMATS:
        raise InputError(f"{path}: the output's extension must be {', '.join(FORMATS[:-1])} or {FORMATS[-1]}")
    if path.suffix.lower() == ".docx":
        from .word import to_docx

        with locating_unprintable(files):
            write_atomically(path, to_docx(memoria, detail, progress or (lambda activity: None)))
        return path
    bundle = None
    if path.suffix.lower() == ".pdf":
        spare_signed(path)
        bundle = Bundle.of(files.contents if files else {}, results())
    write_atomically(path, _render(memoria, bundle, detail, progress, files))
    return path


def _render(
    memoria: Memoria,
    bundle: Bundle | None,
    detail: Detail,
    progress: Callable[[str], None] | None,
    files: ProjectFiles | None,
) -> bytes:
    """A PDF that carries `bundle`; without one, HTML."""
    from .document import to_html, to_pdf

    progress = progress or (lambda activity: None)
    with locating_unprintable(files):
        return to_pdf(memoria, detail, bundle, progress) if bundle else to_html(memoria, detail, progress).encode()


@contextmanager
def locating_unprintable(files: ProjectFiles | None) -> Iterator[None]:
    """Refuses a character that cannot be printed, at the line that holds it."""
    from .fonts import Unprintable

    try:
        yield
    except Unprintable as error:
        message = f"the memoria's fonts have no {error.character!r} (U+{ord(error.character):04X}); replace it"
        raise InputError(Problem(message, origin=files.find(error.character) if files else None)) from None


def notebook_frame(html: str) -> str:
    """In a frame, the notebook's styles and ours do not meet."""
    style = "width:100%;height:42em;border:1px solid #ddd;background:white;resize:vertical"
    return f'<div><iframe sandbox style="{style}" srcdoc="{escape(html)}"></iframe></div>'
