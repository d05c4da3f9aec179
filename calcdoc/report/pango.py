"""Imports WeasyPrint, or says how to install the Pango library that pip cannot supply."""

import contextlib
import io
import sys
from importlib import import_module
from types import ModuleType

_COMMANDS = {
    "linux": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
    "    (Fedora: sudo dnf install pango)",
    "darwin": 'brew install pango    (then, if needed: export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib")',
    "win32": "pacman -S mingw-w64-ucrt-x86_64-pango    (in the UCRT64 shell of MSYS2; then set "
    "WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin)",
}


class RenderError(RuntimeError):
    """The document cannot be made, or cannot be made whole."""


def import_weasyprint() -> ModuleType:
    try:
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            return import_module("weasyprint")  # it prints advice of its own before it fails
    except OSError:
        command = _COMMANDS.get(sys.platform, _COMMANDS["linux"])
        raise RenderError(
            f"a PDF needs the Pango library. Install it with:\n  {command}\nHTML needs no Pango: -o memoria.html"
        ) from None
