"""Appends one PAdES signature to a PDF. Import it within `hanko.quietly`."""

import io
from datetime import UTC, datetime
from typing import Any

from pyhanko.pdf_utils.content import PdfContent
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.layout import AxisAlignment, BoxConstraints, SimpleBoxLayoutRule
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import SigSeedSubFilter, enumerate_sig_fields
from pyhanko.sign.general import SigningError
from pyhanko.sign.signers import PdfSignatureMetadata, PdfSigner, SimpleSigner
from pyhanko.sign.timestamps import HTTPTimeStamper, TimestampRequestError
from pyhanko.stamp import StaticStampStyle

from calcdoc.report.seal import seal_pdf
from calcdoc.sheet import InputError

from .certificates import short_name
from .hanko import in_own_thread
from .signatures import SIGNING_USES

TIMESTAMP_SECONDS = 20


def load_signer(key: bytes, password: str | None, name: str) -> Any:
    try:
        signer: Any = SimpleSigner.load_pkcs12_data(key, (), password.encode() if password else None)
    except ValueError:
        fault = "the passphrase is wrong" if password else "it needs a passphrase (a prompt, or CALCDOC_KEY_PASSWORD)"
        raise InputError(f"cannot open {name}: {fault}, or it is no PKCS#12 file") from None
    except (AttributeError, TypeError):
        raise InputError(f"{name} must hold both a private key and its certificate") from None
    certificate = signer.signing_cert
    start, end = certificate.not_valid_before, certificate.not_valid_after
    if not start <= datetime.now(UTC) <= end:
        raise InputError(f"the certificate in {name} is valid only from {start:%Y-%m-%d} to {end:%Y-%m-%d}")
    if certificate.key_usage_value and not SIGNING_USES & certificate.key_usage_value.native:
        raise InputError(f"the certificate in {name} was not issued for signing")
    return signer


class _Seal(PdfContent):
    def __init__(self, page: bytes, width: float, height: float) -> None:
        super().__init__(box=BoxConstraints(width=width, height=height))
        self.page = page

    def render(self) -> bytes:
        assert self.writer
        self.resources.xobject["/Seal"] = self.writer.import_page_as_xobject(PdfFileReader(io.BytesIO(self.page)))
        return b"/Seal Do"


def add_signature(data: bytes, signer: Any, reason: str, timestamp_url: str | None) -> bytes:
    """The result starts with `data`."""
    stamper = HTTPTimeStamper(timestamp_url, timeout=TIMESTAMP_SECONDS) if timestamp_url else None
    try:
        writer = IncrementalPdfFileWriter(io.BytesIO(data), strict=False)
        field, width, height = _next_field(writer)
        metadata = PdfSignatureMetadata(field, "sha256", reason=reason or None, subfilter=SigSeedSubFilter.PADES)
        style = _style(signer.signing_cert, reason, width, height) if width and height else None
        pen = PdfSigner(metadata, signer, timestamper=stamper, stamp_style=style)
        signed: bytes = in_own_thread(lambda: pen.sign_pdf(writer)).getvalue()
    except (TimestampRequestError, TimeoutError):
        raise InputError(f"the timestamp server {timestamp_url} gave no timestamp; nothing was written") from None
    except (SigningError, PdfError, ValueError) as error:
        raise InputError(f"the PDF cannot be signed: {error}") from None
    if not signed.startswith(data):
        raise InputError("the PDF cannot be signed without rewriting it")
    return signed


def _next_field(writer: Any) -> tuple[str, float, float]:
    """The first empty one and its size; when all are taken, a new and invisible one."""
    fields = list(enumerate_sig_fields(writer))
    for name, value, reference in fields:
        if value is None:
            left, bottom, right, top = map(float, reference.get_object().get("/Rect", (0, 0, 0, 0)))
            return name, abs(right - left), abs(top - bottom)
    taken = {name for name, _, _ in fields}
    return next(name for n in range(1, len(taken) + 2) if (name := f"Firma{n}") not in taken), 0, 0


def _style(certificate: Any, reason: str, width: float, height: float) -> StaticStampStyle:
    names = short_name(certificate.subject), short_name(certificate.issuer)
    page = seal_pdf(*names, datetime.now().astimezone(), reason, width, height)
    no_margins = SimpleBoxLayoutRule(AxisAlignment.ALIGN_MID, AxisAlignment.ALIGN_MID)
    return StaticStampStyle(border_width=0, background=_Seal(page, width, height), background_layout=no_margins)
