"""Throwaway certificates, and ways to spoil a PDF."""

import io
import json
from datetime import UTC, datetime, timedelta

import pikepdf
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs12

from calcdoc.report.bundle import MANIFEST, fingerprint
from calcdoc.submission.hanko import quietly
from calcdoc.submission.packet import Packet

with quietly():
    from pyhanko.pdf_utils import generic
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

PASSWORD = "contraseña"
SLAB_PROJECT = """calcdoc: 1
project: {name: Losa de acceso}
calculations:
  - name: L-1
    calc: aci318.slab
    inputs: {h: 15 cm, d: 12 cm, fc: 280 kgf/cm2, fy: 4200 kgf/cm2, As: "#4 @ 20 cm", Mu: 1.8 tf*m/m}
"""
WHITE_PATCH = b"q 1 1 1 rg 50 50 500 750 re f Q"
_USES = ("digital_signature", "content_commitment", "key_encipherment", "data_encipherment", "key_agreement")
_USES += ("key_cert_sign", "crl_sign", "encipher_only", "decipher_only")


class Authority:
    def __init__(self, folder, name):
        self.folder, self.key, self.name = folder, _key(), _name(name)
        self.root = self._certificate(self.name, self.key, {"key_cert_sign", "crl_sign"}, (-100, 100))
        self.file = folder / "root.pem"
        self.file.write_bytes(self.root.public_bytes(serialization.Encoding.PEM))

    def issue(self, name, uses=("digital_signature", "content_commitment"), days=(-1, 30), stamps_time=False):
        """A .p12 file, with its certificate beside it as .cer."""
        key, path = _key(), self.folder / f"{len(list(self.folder.iterdir()))}.p12"
        certificate = self._certificate(_name(name), key, uses, days, stamps_time)
        lock = serialization.BestAvailableEncryption(PASSWORD.encode())
        path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, [self.root], lock))
        path.with_suffix(".cer").write_bytes(certificate.public_bytes(serialization.Encoding.DER))
        return path

    def _certificate(self, name, key, uses, days, stamps_time=False):
        start, end = (datetime.now(UTC) + timedelta(days=n) for n in days)
        builder = x509.CertificateBuilder(self.name, name, key.public_key(), x509.random_serial_number(), start, end)
        builder = builder.add_extension(x509.BasicConstraints("key_cert_sign" in uses, None), True)
        builder = builder.add_extension(x509.KeyUsage(**{use: use in uses for use in _USES}), True)
        if stamps_time:
            builder = builder.add_extension(x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING]), True)
        return builder.sign(self.key, hashes.SHA256())


def _key():
    return rsa.generate_private_key(65537, 2048)


def _name(text):
    return x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, text)])


def signer_of(key):
    return signers.SimpleSigner.load_pkcs12(key, passphrase=PASSWORD.encode())


def signed_elsewhere(data, key, page, box, **options):
    """As another program would: in a new field of its own, and asking nothing."""
    metadata, output = signers.PdfSignatureMetadata("Ajena", **options), io.BytesIO()
    field = fields.SigFieldSpec("Ajena", page, box)
    signers.sign_pdf(IncrementalPdfFileWriter(io.BytesIO(data)), metadata, signer_of(key), None, field, output=output)
    return output.getvalue()


def appended(data, change):
    writer, output = IncrementalPdfFileWriter(io.BytesIO(data)), io.BytesIO()
    change(writer)
    writer.write(output)
    return output.getvalue()


def paint_over(writer):
    patch = writer.add_object(generic.StreamObject(stream_data=WHITE_PATCH))
    writer.add_stream_to_page(2, patch)


def rewritten(data, change):
    output = io.BytesIO()
    with pikepdf.open(io.BytesIO(data)) as pdf:
        change(pdf)
        pdf.save(output)
    return output.getvalue()


def attach(pdf, name, data):
    pdf.attachments[name] = pikepdf.AttachedFileSpec(pdf, data)


def repacked(data, files=None, **entries):
    """With other inputs, or other entries in its manifest, and the fingerprint put right."""
    with Packet(data) as packet:
        inputs = packet.files() if files is None else {name: text.encode() for name, text in files.items()}

    def change(pdf):
        manifest = json.loads(pdf.attachments[MANIFEST].get_file().read_bytes())
        for name in manifest["files"].values():
            del pdf.attachments[name]
        stored = {name: f"datos-{number}" for number, name in enumerate(inputs)}
        for name, safe in stored.items():
            attach(pdf, safe, inputs[name])
        manifest |= {"files": stored, "fingerprint": fingerprint(inputs), **entries}
        attach(pdf, MANIFEST, json.dumps(manifest).encode())

    return rewritten(data, change)


def saved(folder, data):
    (folder / "memoria.pdf").write_bytes(data)
    return folder / "memoria.pdf"
