"""Tells a signed PDF from its bytes, so that it is never written over."""

import re
from pathlib import Path

from calcdoc.sheet.errors import InputError

# A signature's dictionary cannot be compressed: it says where in the file its own bytes lie.
_BYTE_RANGE = re.compile(rb"/ByteRange\s{0,9}\[([\d\s]{7,200})\]")


def signature_count(data: bytes) -> int:
    return len({tuple(numbers.split()) for numbers in _BYTE_RANGE.findall(data)})


def spare_signed(path: Path, replacement: bytes = b"") -> None:
    """Refuses if `path` is signed, unless `replacement` only adds to it."""
    try:
        existing = path.read_bytes() if path.is_file() else b""
    except OSError:
        return  # writing reports it
    if signature_count(existing) and not replacement.startswith(existing):
        raise InputError(f"{path} is signed, and would be lost; move it away, or choose another name with -o")
