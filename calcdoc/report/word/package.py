"""The parts of a .docx, their relationships, and the archive that holds them."""

import io
import zipfile
from collections.abc import Iterable
from hashlib import sha256

from lxml import etree

from .ooxml import NAMESPACES, SCHEMAS, Element, serialized

DOCUMENT = "document"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_MEDIA_TYPES = {
    "rels": "application/vnd.openxmlformats-package.relationships+xml",
    "xml": "application/xml",
    "png": "image/png",
    "jpeg": "image/jpeg",
    "svg": "image/svg+xml",
}


class Package:
    """A part is named without its folder or extension: `document`, `footer1`."""

    def __init__(self) -> None:
        self._files: dict[str, bytes] = {}
        self._types: dict[str, str] = {}
        self._relations: dict[str, dict[tuple[str, str], str]] = {}

    def add(self, part: str, root: Element) -> str:
        """The id by which the document refers to it."""
        kind = part.rstrip("0123456789")
        self._files[f"word/{part}.xml"] = serialized(root)
        self._types[f"/word/{part}.xml"] = f"{_WORD_TYPE}.{kind}{'.main' * (part == DOCUMENT)}+xml"
        return "" if part == DOCUMENT else self.relate(DOCUMENT, kind, f"{part}.xml")

    def add_image(self, part: str, data: bytes, extension: str) -> str:
        name = f"media/{sha256(data).hexdigest()[:16]}.{extension}"
        self._files[f"word/{name}"] = data
        return self.relate(part, "image", name)

    def relate(self, part: str, kind: str, target: str) -> str:
        relations = self._relations.setdefault(part, {})
        return relations.setdefault((f"{NAMESPACES['r']}/{kind}", target), f"rId{len(relations) + 1}")

    def archive(self, core_properties: Element) -> bytes:
        types = {**self._types, "/docProps/core.xml": "application/vnd.openxmlformats-package.core-properties+xml"}
        entries = {
            (f"{NAMESPACES['r']}/officeDocument", f"word/{DOCUMENT}.xml"): "rId1",
            (f"{SCHEMAS}/package/2006/relationships/metadata/core-properties", "docProps/core.xml"): "rId2",
        }
        files = {
            "[Content_Types].xml": _content_types(types),
            "_rels/.rels": _relationships(entries),
            "docProps/core.xml": serialized(core_properties),
            **{f"word/_rels/{part}.xml.rels": _relationships(own) for part, own in self._relations.items()},
            **self._files,
        }
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            for name, data in files.items():
                entry = zipfile.ZipInfo(name)  # dated 1980, not now
                entry.create_system = 0
                archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
        return output.getvalue()


def _content_types(parts: dict[str, str]) -> bytes:
    defaults = [("Default", {"Extension": key, "ContentType": value}) for key, value in _MEDIA_TYPES.items()]
    overrides = [("Override", {"PartName": key, "ContentType": value}) for key, value in parts.items()]
    return _listing("Types", "content-types", defaults + overrides)


def _relationships(relations: dict[tuple[str, str], str]) -> bytes:
    entries = (
        {"Id": name, "Type": kind, "Target": target} | ({"TargetMode": "External"} if kind.endswith("link") else {})
        for (kind, target), name in relations.items()
    )
    return _listing("Relationships", "relationships", (("Relationship", entry) for entry in entries))


def _listing(name: str, schema: str, entries: Iterable[tuple[str, dict[str, str]]]) -> bytes:
    namespace = f"{SCHEMAS}/package/2006/{schema}"
    root = etree.Element(f"{{{namespace}}}{name}", nsmap={None: namespace})
    for tag, attributes in entries:
        etree.SubElement(root, f"{{{namespace}}}{tag}", attributes)
    return serialized(root)
