import asyncio
import shutil
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pikepdf
import pytest
from asn1crypto import tsp
from sealing import PASSWORD, Authority, appended, paint_over, repacked, saved, signed_elsewhere, signer_of
from support import Pdf
from typer.testing import CliRunner

import calcdoc
from calcdoc.cli import app
from calcdoc.submission.certificates import read_certificates
from calcdoc.submission.signatures import examine


def signatures(path, *trust):
    return list(examine(path.read_bytes(), [der for file in trust for der in read_certificates(file)]).values())


@pytest.fixture
def timestamp_server(authority):
    """On loopback. Its clock and its answer can be set."""
    from pyhanko.sign.timestamps import DummyTimeStamper

    key = signer_of(authority.issue("Sellado de tiempo", days=(-50, 50), stamps_time=True))
    stamper = DummyTimeStamper(key.signing_cert, key.signing_key)

    class Handler(BaseHTTPRequestHandler):
        def do_POST(self):
            request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
            self.send_response(503 if self.path == "/down" else 200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            reply = asyncio.run(stamper.async_request_tsa_response(request)).dump()
            self.wfile.write(b"no" if self.path == "/garbled" else reply)

        def log_message(self, *arguments):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,)).start()
        yield f"http://127.0.0.1:{server.server_port}", stamper
        server.shutdown()


def test_each_signer_only_appends(unsigned, signed, countersigned, authority):
    assert signed.name == "memoria-firmada.pdf"
    assert countersigned.read_bytes().startswith(signed.read_bytes())
    assert signed.read_bytes().startswith(unsigned.read_bytes())
    assert [
        (s.field, s.signer, s.intact, s.later_changes, s.trusted) for s in signatures(countersigned, authority.file)
    ] == [
        ("Firma1", "Diseñador de Prueba Número Uno", True, "signatures", True),
        ("Firma2", "Revisión de Prueba", True, "none", True),
    ]


def test_the_seals_are_pades_and_keep_their_accents(countersigned, tmp_path):
    with pikepdf.open(countersigned) as pdf:
        assert pdf.Root.AcroForm.Fields[0].V.SubFilter == "/ETSI.CAdES.detached"
        pdf.flatten_annotations()
        pdf.save(tmp_path / "flat.pdf")
    words = Pdf(tmp_path / "flat.pdf").words
    for text in ("Diseñador de Prueba Número Uno", "Motivo: Revisión", "Autoridad de Pruebas Ñandú"):
        assert text in words


def test_signers_beyond_the_fields_sign_invisibly(countersigned, author, tmp_path):
    file = shutil.copy(countersigned, tmp_path / "memoria-firmada.pdf")
    for _ in range(3):
        assert calcdoc.sign(file, author, PASSWORD) == file
    assert [(s.field, s.is_sound) for s in signatures(file)] == [(f"Firma{n}", True) for n in range(1, 6)]


def test_it_signs_after_another_program_has_certified(unsigned, author, reviewer, tmp_path):
    certified = saved(tmp_path, signed_elsewhere(unsigned.read_bytes(), author, 0, (400, 20, 550, 70), certify=True))
    assert [s.is_sound for s in signatures(calcdoc.sign(certified, reviewer, PASSWORD))] == [True, True]


def test_trust_takes_the_signers_own_certificate_or_its_authority(countersigned, author, tmp_path):
    assert [s.trusted for s in signatures(countersigned, author.with_suffix(".cer"))] == [True, False]
    namesake = Authority(tmp_path, "Autoridad de Pruebas Ñandú")
    assert [(s.intact, s.trusted) for s in signatures(countersigned, namesake.file)] == [(True, False)] * 2


def test_a_timestamp(unsigned, author, authority, timestamp_server, tmp_path):
    url, stamper = timestamp_server
    stamper.fixed_dt = datetime.now(UTC).replace(microsecond=0) - timedelta(hours=1)
    file = calcdoc.sign(unsigned, author, PASSWORD, tmp_path / "t.pdf", timestamp_url=url)
    [found] = signatures(file, authority.file)
    assert (found.timestamp, found.timestamp_trusted, found.trusted) == (stamper.fixed_dt.isoformat(), True, True)
    assert not signatures(file)[0].timestamp_trusted


def test_an_expired_certificate_is_trusted_only_with_a_timestamp_from_its_time(
    unsigned, authority, timestamp_server, tmp_path
):
    from calcdoc.submission.pades import add_signature

    (url, stamper), expired = timestamp_server, signer_of(authority.issue("Vencido", days=(-20, -10)))
    for days_ago, server, trusted in ((15, url, True), (5, url, False), (15, None, False)):
        stamper.fixed_dt = datetime.now(UTC) - timedelta(days=days_ago)
        file = saved(tmp_path, add_signature(unsigned.read_bytes(), expired, "", server))
        assert [(s.intact, s.trusted) for s in signatures(file, authority.file)] == [(True, trusted)]


@pytest.mark.parametrize("path", ["/down", "/garbled"])
def test_nothing_is_written_without_the_timestamp_asked_for(unsigned, author, timestamp_server, tmp_path, path):
    with pytest.raises(calcdoc.InputError):
        calcdoc.sign(unsigned, author, PASSWORD, tmp_path / "t.pdf", timestamp_url=timestamp_server[0] + path)
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize(
    ("entries", "flag"), [({"draft": True}, "--allow-draft"), ({"verdict": "fail"}, "--allow-failed")]
)
def test_a_draft_or_a_failing_memoria_needs_its_flag(unsigned, author, tmp_path, entries, flag):
    command = ["sign", str(saved(tmp_path, repacked(unsigned.read_bytes(), **entries))), "--key", str(author)]
    runner = CliRunner(env={"CALCDOC_KEY_PASSWORD": PASSWORD})
    refused = runner.invoke(app, command)
    assert refused.exit_code == 2 and flag in refused.output
    assert not (tmp_path / "memoria-firmada.pdf").exists()
    assert runner.invoke(app, [*command, flag]).exit_code == 0
    assert signatures(tmp_path / "memoria-firmada.pdf")[0].is_sound


def test_refusals(unsigned, signed, author, authority, tmp_path):
    def refusal(pdf=unsigned, key=author, password=PASSWORD, output=tmp_path / "x.pdf", **options):
        with pytest.raises(calcdoc.InputError) as caught:
            calcdoc.sign(pdf, key, password, output, **options)
        return str(caught.value)

    assert "passphrase is wrong" in refusal(password="otra")
    assert "CALCDOC_KEY_PASSWORD" in refusal(password=None)
    assert "no PKCS#12" in refusal(key=authority.file)
    assert "no such file" in refusal(key=tmp_path / "none.p12")
    assert "valid only from" in refusal(key=authority.issue("Vencido", days=(-20, -10)))
    assert "not issued for signing" in refusal(key=authority.issue("Cifrado", uses=["key_encipherment"]))
    assert "is not a PDF" in refusal(pdf=authority.file)
    assert "must be .pdf" in refusal(output=tmp_path / "x.p12")
    assert "timestamp server's address" in refusal(timestamp_url="sellos")
    assert "would be lost" in refusal(output=signed)
    assert "was changed after" in refusal(pdf=saved(tmp_path, appended(signed.read_bytes(), paint_over)))
    assert not (tmp_path / "x.pdf").exists()


def test_it_signs_inside_a_running_event_loop(unsigned, author, tmp_path):
    async def as_in_a_notebook():
        once = calcdoc.sign(unsigned, author, PASSWORD, tmp_path / "x.pdf")
        return calcdoc.sign(once, author, PASSWORD, once)

    assert [s.is_sound for s in signatures(asyncio.run(as_in_a_notebook()))] == [True, True]
