"""Certificates, as the user gives them and as they are shown."""

from pathlib import Path
from typing import Any

from asn1crypto import pem, x509

from calcdoc.sheet import InputError

from .reading import read_file


def read_certificates(path: Path) -> list[bytes]:
    """In DER, from a file with one in DER or any number in PEM."""
    data = read_file(path)
    try:
        blocks = pem.unarmor(data, multiple=True) if pem.detect(data) else [("CERTIFICATE", {}, data)]
        found = [der for kind, _, der in blocks if kind == "CERTIFICATE" and x509.Certificate.load(der).native]
    except (ValueError, TypeError, KeyError):
        found = []
    if not found:
        raise InputError(f"{path} holds no certificate in PEM or DER")
    return found


def short_name(name: Any) -> str:
    common = name.native.get("common_name") or name.human_friendly
    return ", ".join(common) if isinstance(common, list) else str(common)
