"""`calcdoc.sign`."""

from pathlib import Path
from urllib.parse import urlsplit

from calcdoc.api import StrPath
from calcdoc.output import write_atomically
from calcdoc.report.signed import spare_signed
from calcdoc.sheet import InputError

from .hanko import quietly
from .packet import Packet
from .reading import read_file, read_pdf

SUFFIX = "-firmada"


def sign(
    pdf: StrPath,
    key: StrPath,
    password: str | None = None,
    output: StrPath | None = None,
    *,
    reason: str = "",
    timestamp_url: str | None = None,
    allow_draft: bool = False,
    allow_failed: bool = False,
) -> Path:
    """Add a PAdES signature with a PKCS#12 key, and return the file written: by default, NAME-firmada.pdf."""
    source = Path(pdf)
    data = read_pdf(source)
    default = source.with_name(f"{source.stem.removesuffix(SUFFIX)}{SUFFIX}.pdf")
    target = default if output is None else Path(output)
    if target.suffix.lower() != ".pdf":
        raise InputError(f"{target}: the output's extension must be .pdf")
    if timestamp_url is not None and not _is_web_address(timestamp_url):
        raise InputError(f"{timestamp_url!r} is no timestamp server's address; wanted http:// or https://")
    with Packet(data) as packet:
        manifest = packet.manifest
    refusals = []
    if manifest.draft and not allow_draft:
        refusals.append(f"{source} is a draft; build it without the mark, or pass --allow-draft")
    if manifest.verdict == "fail" and not allow_failed:
        refusals.append(f"{source} has checks that fail; to sign it all the same, pass --allow-failed")
    if refusals:
        raise InputError(*refusals)
    spare_signed(target, data)
    with quietly():
        from .pades import add_signature, load_signer
        from .signatures import examine

        if broken := [earlier for earlier in examine(data).values() if not earlier.is_sound]:
            raise InputError(
                f"{source} was changed after {broken[0].signer or 'someone'} signed it; see calcdoc verify"
            )
        signed = add_signature(data, load_signer(read_file(Path(key)), password, str(key)), reason, timestamp_url)
    spare_signed(target, signed)
    write_atomically(target, signed)
    return target


def _is_web_address(text: str) -> bool:
    try:
        address = urlsplit(text)
    except ValueError:
        return False
    return address.scheme in ("http", "https") and bool(address.hostname)
