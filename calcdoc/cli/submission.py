"""The commands for a memoria that is already built."""

import getpass
import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import calcdoc

from .commands import app
from .common import FAILED, AsJson, print_json, reporting_errors

if TYPE_CHECKING:
    from calcdoc.submission.findings import Comparison, Signature, Verification

PASSWORD_VARIABLE = "CALCDOC_KEY_PASSWORD"
MOST_DIFFERENCES = 15
_LATER_CHANGES = {
    "none": "none",
    "signatures": "only further signatures or their validation data",
    "altered": "THE DOCUMENT WAS ALTERED",
    "unknown": "UNKNOWN",
}
_VERDICTS = {"pass": "all its checks pass", "fail": "IT HAS CHECKS THAT FAIL", None: "it has no checks"}

Pdf = Annotated[Path, typer.Argument(metavar="PDF", help="A memoria or a sheet that calcdoc wrote.")]


@app.command()
def sign(
    pdf: Pdf,
    key: Annotated[Path, typer.Option("--key", metavar="FILE.p12", help="Your key and certificate, in PKCS#12.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="By default, NAME-firmada.pdf.")] = None,
    reason: Annotated[str, typer.Option(metavar="TEXT", help="Printed in the seal, such as 'Revisor'.")] = "",
    timestamp: Annotated[str | None, typer.Option(metavar="URL", help="An RFC 3161 timestamp server.")] = None,
    allow_draft: Annotated[bool, typer.Option("--allow-draft", help="Sign it though it is a draft.")] = False,
    allow_failed: Annotated[bool, typer.Option("--allow-failed", help="Sign it though checks fail.")] = False,
) -> None:
    """Add a PAdES signature with a visible seal.

    The passphrase is asked for, or read from CALCDOC_KEY_PASSWORD.
    """
    password = os.environ.get(PASSWORD_VARIABLE)
    with reporting_errors():
        if password is None and sys.stdin.isatty():
            password = getpass.getpass(f"Passphrase of {key.name}: ")
        path = calcdoc.sign(
            pdf,
            key,
            password,
            output,
            reason=reason,
            timestamp_url=timestamp,
            allow_draft=allow_draft,
            allow_failed=allow_failed,
        )
    print(f"Wrote {path}")


@app.command()
def verify(
    pdf: Pdf,
    trust: Annotated[
        list[Path] | None, typer.Option(metavar="CERT", help="A certificate that must cover the signers; repeatable.")
    ] = None,
    as_json: AsJson = False,
    unpack: Annotated[Path | None, typer.Option(metavar="DIR", help="Write its inputs into this new folder.")] = None,
    plugins: Annotated[bool, typer.Option("--plugins", help="Let it use the plug-ins installed here.")] = False,
    time_limit: Annotated[float, typer.Option(metavar="SECONDS", help="Give up after this long.")] = 600,
    memory_limit: Annotated[int, typer.Option(metavar="MB", help="Give up beyond this much memory.")] = 4096,
) -> None:
    """Check a memoria's signatures, results and pages.

    It is recomputed and rebuilt from the inputs attached to it. Exit status 1 if it does not hold.
    """
    from calcdoc.submission.verification import printable

    with reporting_errors():
        found = calcdoc.verify(
            pdf, trust or (), unpack, plugins=plugins, time_limit=time_limit, memory_limit=memory_limit
        )
    if as_json:
        print_json(found.to_dict())
    else:
        print("\n".join(map(printable, _report(found))))
    if not found.holds:
        raise typer.Exit(FAILED)


def _report(found: "Verification") -> Iterator[str]:
    if found.made_with:
        yield f"Made with:   calcdoc {found.made_with}" + (", as a DRAFT" if found.draft else "")
    if found.fingerprint:
        yield f"Fingerprint: {found.fingerprint}"
    if not found.signatures:
        yield "Signatures:  none could be read" if found.problems else "Signatures:  none; it is unsigned"
    for number, signature in enumerate(found.signatures, 1):
        yield from _signature(number, signature, found.trust_required)
    yield from _comparison("Results:    ", found.results, "those that its attached inputs give")
    yield from _comparison("Pages:      ", found.pages, "those of a rebuild")
    if found.results.status != "not_compared":
        yield f"Design:      as recomputed, {_VERDICTS[found.verdict]}"
    yield from (f"Problem:     {problem}" for problem in found.problems)
    yield from (f"Note:        {note}" for note in found.notes)
    if found.unpacked:
        yield f"Unpacked:    {found.unpacked}"
    yield ""
    if not found.holds:
        yield "DOES NOT HOLD"
    elif not found.signed:
        unused = ", and --trust had no signature to check" if found.trust_required else ""
        yield f"HOLDS, but is UNSIGNED: nothing shows who made it{unused}"
    else:
        yield "HOLDS" if found.trust_required else "HOLDS; who signed it is not confirmed without --trust"


def _signature(number: int, signature: "Signature", trust_required: bool) -> Iterator[str]:
    kind = "Timestamp" if signature.is_timestamp else "Signature"
    yield f"{kind} {number}: {signature.signer or 'unreadable'}" + (
        f", certified by {signature.issuer}" if signature.issuer else ""
    )
    yield f"  integrity:     {'intact' if signature.intact else 'BROKEN'}"
    yield f"  later changes: {_LATER_CHANGES[signature.later_changes]}"
    untrusted = "UNTRUSTED: --trust does not cover it" if trust_required else "untrusted: no --trust was given"
    yield f"  trust:         {'trusted; revocation is not checked' if signature.trusted else untrusted}"
    if signature.timestamp:
        server = "a trusted" if signature.timestamp_trusted else "an untrusted"
        yield f"  time:          {signature.timestamp}, by {server} timestamp server"
    elif signature.signed_at:
        yield f"  time:          {signature.signed_at}, by the signer's own clock"


def _comparison(label: str, comparison: "Comparison", model: str) -> Iterator[str]:
    words = {"same": f"the same as {model}", "different": f"DIFFERENT from {model}", "not_compared": "NOT COMPARED"}
    yield f"{label} {words[comparison.status]}"
    yield from (f"  - {line}" for line in comparison.differences[:MOST_DIFFERENCES])
    if len(comparison.differences) > MOST_DIFFERENCES:
        yield "  - ... --json lists more"
