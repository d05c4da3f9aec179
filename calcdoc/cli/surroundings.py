"""Keeps the command quiet and legible where the console is not UTF-8, the home is read-only or the pipe closes."""

import codecs
import io
import logging
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

_SPELT_OUT = "calcdoc-spelt-out"
_SPELLINGS = {
    "−": "-", "–": "-", "—": "-", "─": "-", "│": "|", "├": "+", "└": "`", "′": "'", "‘": "'", "’": "'", "″": '"',
    "«": '"', "»": '"', "“": '"', "”": '"', "·": "*", "×": "*", "⁄": "/", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~",
    "±": "+/-", "→": "->", "√": "sqrt", "∞": "inf", "∑": "Sum", "⌊": "floor(", "⌋": ")", "⌈": "ceil(", "⌉": ")",
    "⁻": "^-", "²": "^2", "³": "^3", "⁴": "^4", "°": "deg", "‰": "o/oo", "§": "sec. ", "Ø": "phi", "ø": "phi",
    "λ": "lambda", "¿": "", "¡": "",
}  # fmt: skip


def legible(text: str) -> str:
    """As the console will show it, for a table to measure."""
    encoding = getattr(sys.stdout, "encoding", None) or "utf-8"
    return text.encode(encoding, _SPELT_OUT).decode(encoding, "surrogateescape")


def _spelling(character: str) -> bytes:
    if "\udc80" <= character <= "\udcff":  # a byte of a file's name that the locale could not decode
        return character.encode("ascii", "surrogateescape")
    if character in _SPELLINGS:
        return _SPELLINGS[character].encode()
    parts = unicodedata.normalize("NFKD", character)
    if parts != character:
        return b"".join(part.encode() if part.isascii() else _spelling(part) for part in parts)
    words = unicodedata.name(character, "").split()
    if words[:1] == ["GREEK"]:
        return (words[-1].title() if character.isupper() else words[-1].lower()).encode()
    return b"" if unicodedata.combining(character) else character.encode("ascii", "backslashreplace")


def _spell_out(error: UnicodeError) -> tuple[bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    return b"".join(map(_spelling, error.object[error.start : error.end])), error.end


codecs.register_error(_SPELT_OUT, _spell_out)


def _can_cache() -> bool:
    folder = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    existing = next((path for path in (folder, *folder.parents) if os.path.exists(path)), folder)
    return folder.is_absolute() and os.path.isdir(existing) and os.access(existing, os.W_OK)


def _flush() -> None:
    """Left to Python's exit, a closed pipe would be reported there."""
    try:
        if sys.stdout:
            sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)  # as Typer and Rich do


@contextmanager
def any_surroundings() -> Iterator[None]:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=_SPELT_OUT)
    logging.getLogger("matplotlib").setLevel(logging.ERROR)  # it announces how it comes by its caches
    with ExitStack() as stack:
        stack.callback(_flush)
        if not _can_cache():  # fontconfig would complain from C, where no logger reaches
            scratch = TemporaryDirectory(prefix="calcdoc-", ignore_cleanup_errors=True)
            os.environ["XDG_CACHE_HOME"] = stack.enter_context(scratch)
        yield
