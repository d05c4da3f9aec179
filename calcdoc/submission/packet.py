"""Reads what a PDF carries, believing none of it. calcdoc/report/bundle.py writes it."""

import io
import json
import re
import zlib
from dataclasses import dataclass
from typing import Any

import pikepdf

from calcdoc.inputs.limits import LARGEST_FILE, MB
from calcdoc.inputs.settings import DETAILS, Detail
from calcdoc.report.bundle import MANIFEST, RESULTS, fingerprint
from calcdoc.sheet import InputError

LARGEST_MANIFEST = MB
LARGEST_RESULTS = 200 * MB
LARGEST_INPUTS = 300 * MB
MOST_FILES = 2_000
_RELEASE = re.compile(r"[0-9][0-9A-Za-z.+!-]{0,39}")


@dataclass(frozen=True)
class Manifest:
    release: str
    libraries: dict[str, str]
    calc: str | None
    entry: str | None
    detail: Detail
    draft: bool
    verdict: str | None
    fingerprint: str
    files: dict[str, str]  # a file's name in the project -> its attachment's


class Packet:
    """Use it in a `with`. Whatever is wrong with the PDF is an InputError."""

    def __init__(self, data: bytes) -> None:
        try:
            self.pdf = pikepdf.open(io.BytesIO(data), attempt_recovery=False, inherit_page_attributes=False)
            self._attached = {name: spec.obj for name, spec in self.pdf.attachments.items()}
        except pikepdf.PasswordError:
            raise InputError("the PDF is encrypted, which a memoria never is") from None
        except (pikepdf.PdfError, RuntimeError, ValueError, TypeError):
            raise InputError("the PDF is damaged") from None
        if MANIFEST not in self._attached:
            raise InputError(f"the PDF has no {MANIFEST} attached: calcdoc did not write it, or it was removed")
        self.manifest = _manifest(self._json(MANIFEST, LARGEST_MANIFEST))

    def __enter__(self) -> "Packet":
        return self

    def __exit__(self, *error: object) -> None:
        self.pdf.close()

    def files(self) -> dict[str, bytes]:
        files, room = {}, LARGEST_INPUTS
        for name, attachment in self.manifest.files.items():
            files[name] = self._read(attachment, min(LARGEST_FILE, room))
            room -= len(files[name])
        if fingerprint(files) != self.manifest.fingerprint:
            raise InputError("the attached inputs are not those of the PDF's fingerprint")
        return files

    def results(self) -> Any:
        return self._json(RESULTS, LARGEST_RESULTS)

    def unlisted(self) -> list[str]:
        return sorted(self._attached.keys() - {MANIFEST, RESULTS, *self.manifest.files.values()})

    def _json(self, name: str, most: int) -> Any:
        text = self._read(name, most)
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise InputError(f"the attachment {name} is not JSON") from None

    def _read(self, name: str, most: int) -> bytes:
        """Inflates it here, because pikepdf would do so without a bound."""
        if name not in self._attached:
            raise InputError(f"the attachment {name} is missing")
        try:
            copies = self._attached[name].EF
            stream = copies.F
            # A viewer opens /UF, so it must not differ from what is verified.
            if "/UF" in copies and copies.UF.objgen != stream.objgen:
                raise InputError(f"the attachment {name} has two contents")
            data, coding = stream.read_raw_bytes(), stream.get("/Filter", pikepdf.Array())
            filters = [str(item) for item in (coding if isinstance(coding, pikepdf.Array) else [coding])]
            if filters not in ([], ["/FlateDecode"]) or stream.get("/DecodeParms"):
                raise InputError(f"the attachment {name} is encoded in a way that calcdoc does not write")
            inflater = zlib.decompressobj()
            data = inflater.decompress(data, most + 1) if filters else data
        except (pikepdf.PdfError, zlib.error, AttributeError, TypeError):
            raise InputError(f"the attachment {name} is damaged") from None
        if len(data) > most:
            raise InputError(f"the attachment {name} is larger than the {most // MB} MB that are read")
        if filters and not inflater.eof:
            raise InputError(f"the attachment {name} is damaged")
        return data


def _manifest(raw: Any) -> Manifest:
    """Every format ever written stays readable here. Keys that it does not know are ignored."""
    malformed = InputError(f"the attachment {MANIFEST} is malformed")
    if not isinstance(raw, dict) or not isinstance(raw.get("calcdoc"), str) or not _RELEASE.fullmatch(raw["calcdoc"]):
        raise malformed
    if raw.get("format") != 1:
        raise InputError(f"calcdoc {raw['calcdoc']} wrote this PDF in a format that this release cannot read; upgrade")
    keys = ("calcdoc", "libraries", "calc", "entry", "detail", "draft", "verdict", "fingerprint", "files")
    if not all(key in raw for key in keys):
        raise malformed
    found = Manifest(*(raw[key] for key in keys))
    if not (
        _is_text_table(found.libraries)
        and _is_text_table(found.files)
        and isinstance(found.calc, str | None)
        and (found.entry in list(found.files) if found.files else found.entry is None)
        and found.detail in DETAILS
        and isinstance(found.draft, bool)
        and found.verdict in ("pass", "fail", None)
        and isinstance(found.fingerprint, str)
    ):
        raise malformed
    return found


def _is_text_table(raw: Any) -> bool:
    return isinstance(raw, dict) and len(raw) <= MOST_FILES and all(isinstance(value, str) for value in raw.values())
