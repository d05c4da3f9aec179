"""What a PDF carries so that it can be recomputed. A stored format: docs/signing.md defines it."""

import hashlib
import json
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from importlib.metadata import version
from typing import Any, NamedTuple

from calcdoc.version import __version__

FORMAT = 1
MANIFEST = "calcdoc.json"
RESULTS = "resultados.json"
_TYPESETTERS = ("matplotlib", "weasyprint")


class Attachment(NamedTuple):
    name: str
    data: bytes
    description: str
    relationship: str  # to the document, in the words of PDF/A-3


@dataclass(frozen=True, eq=False)
class Bundle:
    files: Mapping[str, bytes]  # named from the project's folder; reading starts at the first
    results: bytes
    verdict: str | None
    calc: str | None = None  # of a lone calculation
    release: str = __version__

    @classmethod
    def of(cls, files: Mapping[str, bytes], results: Mapping[str, Any]) -> "Bundle":
        return cls(dict(files), json.dumps(results, allow_nan=False).encode(), results["verdict"], results.get("calc"))

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.files)

    def attachments(self, detail: str, draft: bool) -> list[Attachment]:
        stored = {name: _safe_name(number, name) for number, name in enumerate(sorted(self.files), 1)}
        manifest = {
            "format": FORMAT,
            "calcdoc": self.release,
            "libraries": libraries(),
            "calc": self.calc,
            "entry": next(iter(self.files), None),
            "detail": detail,
            "draft": draft,
            "verdict": self.verdict,
            "fingerprint": self.fingerprint,
            "files": stored,
        }
        return [
            Attachment(MANIFEST, json.dumps(manifest, indent=1).encode(), "Índice de los adjuntos", "Supplement"),
            *(Attachment(safe, self.files[name], "Datos del cálculo", "Source") for name, safe in stored.items()),
            Attachment(RESULTS, self.results, "Resultados del cálculo", "Data"),
        ]


def fingerprint(files: Mapping[str, bytes]) -> str:
    """The SHA-256 of the list that `sha256sum` would print for the files, sorted by name. Empty without files."""
    lines = "".join(f"{hashlib.sha256(files[name]).hexdigest()}  {name}\n" for name in sorted(files))
    return hashlib.sha256(lines.encode(errors="surrogatepass")).hexdigest() if files else ""


def libraries() -> dict[str, str]:
    return {name: version(name) for name in _TYPESETTERS}


def _safe_name(number: int, name: str) -> str:
    """Any viewer can save it on any system, and no two are alike."""
    letters = unicodedata.normalize("NFKD", name.rpartition("/")[2]).encode("ascii", "ignore").decode()
    return f"datos-{number:03}-{re.sub(r'[^A-Za-z0-9._-]', '_', letters)[-60:]}"
