"""Examines a PDF's signatures, without any connection. Import it within `hanko.quietly`."""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any, Literal

from asn1crypto import parser, x509
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import (
    SignatureCoverageLevel,
    validate_pdf_signature,
    validate_pdf_timestamp,
)
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko_certvalidator import ValidationContext

from calcdoc.report.signed import signature_count
from calcdoc.sheet import InputError

from .certificates import short_name
from .findings import Signature
from .hanko import in_own_thread

SIGNING_USES = {"digital_signature", "non_repudiation"}


def examine(data: bytes, roots: Sequence[bytes] = ()) -> dict[tuple[int, ...], Signature]:
    """In the order of signing, each under its byte range."""
    present = signature_count(data)
    if not present:
        return {}
    try:
        embedded = PdfFileReader(io.BytesIO(data), strict=False).embedded_signatures
        by_range = {tuple(map(int, item.sig_object["/ByteRange"])): item for item in embedded}
    except Exception:  # a damaged file can raise anything inside a parser
        by_range = {}
    if len(by_range) < present:
        raise InputError("the PDF holds a signature that is damaged, was detached, or is of a kind that is not read")
    return in_own_thread(
        lambda: {span: _examined(item, data, roots, item is embedded[-1]) for span, item in by_range.items()}
    )


def _examined(item: Any, data: bytes, roots: Sequence[bytes], is_last: bool) -> Signature:
    is_timestamp = item.sig_object_type == "/DocTimeStamp"
    try:
        status = _status(item, roots, None)
        stamp = status if is_timestamp else status.timestamp_validity
        stamp_is_whole = stamp is None or (stamp.intact and stamp.valid)
        stamp_trusted = bool(stamp and stamp_is_whole and stamp.trusted)
        # A certificate that has since expired was good at the time that a trusted server vouches for.
        trusted = status.trusted or (stamp_trusted and _status(item, roots, stamp.timestamp).trusted)
        claimed = None if is_timestamp else status.signer_reported_dt
        intact = bool(status.intact and status.valid and stamp_is_whole and _has_clean_padding(item))
        return Signature(
            field=str(item.field_name),
            signer=short_name(status.signing_cert.subject),
            issuer=short_name(status.signing_cert.issuer),
            certificate_sha256=status.signing_cert.sha256.hex(),
            signed_at=claimed and claimed.isoformat(),
            timestamp=stamp and stamp.timestamp.isoformat(),
            timestamp_trusted=stamp_trusted,
            is_timestamp=is_timestamp,
            intact=intact,
            later_changes=_later_changes(status, item, data, is_last),
            trusted=bool(intact and trusted),
        )
    except Exception:  # as above
        return Signature(str(item.field_name), is_timestamp=is_timestamp)


def _status(item: Any, roots: Sequence[bytes], moment: datetime | None) -> Any:
    def context(at: datetime | None) -> ValidationContext:
        anchors = [x509.Certificate.load(root) for root in roots]  # an empty list keeps the system's roots out
        return ValidationContext(trust_roots=anchors, allow_fetching=False, moment=at)

    if item.sig_object_type == "/DocTimeStamp":
        return validate_pdf_timestamp(item, context(None))
    uses = KeyUsageConstraints(key_usage=SIGNING_USES if item.signer_cert.key_usage_value else set())
    return validate_pdf_signature(item, context(moment), context(None), key_usage_settings=uses)


def _has_clean_padding(item: Any) -> bool:
    """The room left after a signature is not signed."""
    contents = bytes(item.pkcs7_content)
    return not contents[parser.peek(contents) :].strip(b"\0")


def _later_changes(status: Any, item: Any, data: bytes, is_last: bool) -> Literal["none", "signatures", "altered"]:
    if status.coverage == SignatureCoverageLevel.ENTIRE_FILE:
        return "none"
    level = status.modification_level
    if level is None or level == ModificationLevel.OTHER or status.docmdp_ok is False:
        return "altered"
    if not is_last:
        return "signatures"
    # After the last signature only its validation data may come: no form is filled, and no stray bytes follow.
    has_revision = item.signed_revision < item.reader.xrefs.total_revisions - 1
    ends_well = data.rstrip().endswith(b"%%EOF")
    return "signatures" if has_revision and ends_well and level <= ModificationLevel.LTA_UPDATES else "altered"
