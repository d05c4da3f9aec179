"""The files that the user names."""

from pathlib import Path

from calcdoc.inputs.limits import MB
from calcdoc.sheet import InputError

LARGEST_PDF = 500 * MB


def read_file(path: Path, most: int = MB) -> bytes:
    try:
        if not path.is_file():
            raise InputError(f"cannot read {path}: there is no such file")
        if path.stat().st_size > most:
            raise InputError(f"cannot read {path}: it is larger than {most // MB} MB")
        return path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def read_pdf(path: Path) -> bytes:
    """Either end will do: a PDF with a changed byte is a damaged document, not a mistake of the user's."""
    data = read_file(path, LARGEST_PDF)
    if b"%PDF-" not in data[:1024] and b"%%EOF" not in data[-1024:]:
        raise InputError(f"{path} is not a PDF")
    return data
