"""`calcdoc.verify` and `calcdoc.load_pdf`. Neither parses the PDF in the caller's process."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from calcdoc.api import Project, StrPath
from calcdoc.sheet import InputError

from .certificates import read_certificates
from .child import INPUTS, Limits, run_worker
from .findings import Comparison, Signature, Verification
from .reading import read_pdf
from .unpacked import project_folder, recompute_project
from .unpacked import unpack as unpack_files


def verify(
    pdf: StrPath,
    trust: StrPath | Iterable[StrPath] = (),
    unpack: StrPath | None = None,
    *,
    plugins: bool = False,
    time_limit: float = Limits.seconds,
    memory_limit: int = Limits.megabytes,
) -> Verification:
    """Examine a memoria's signatures, recompute its inputs and compare its pages with a rebuild.

    `trust` names the certificates that must cover every signer. `unpack` names a new or empty folder for the inputs.
    `time_limit` is in seconds, and `memory_limit` in MB.
    """
    data, limits = read_pdf(Path(pdf)), Limits(time_limit, memory_limit)
    anchors = [trust] if isinstance(trust, str | os.PathLike) else trust
    roots = [der.hex() for file in anchors for der in read_certificates(Path(file))]
    if unpack is not None and os.path.lexists(unpack) and not (os.path.isdir(unpack) and not os.listdir(unpack)):
        raise InputError(f"{unpack} is not an empty folder; choose a new one")
    with TemporaryDirectory(prefix="calcdoc-") as scratch:
        answers = run_worker(data, {"verify": True, "roots": roots, "plugins": plugins}, Path(scratch), limits)
        unpacked = None
        if unpack is not None and "files" in answers:
            unpacked = str(unpack_files(_inputs(answers, Path(scratch)), Path(unpack)) / answers["entry"])
    return Verification(
        signatures=[Signature(**signature) for signature in answers.get("signatures", [])],
        trust_required=bool(roots),
        results=Comparison(**answers.get("results", {})),
        pages=Comparison(**answers.get("pages", {})),
        unpacked=unpacked,
        **{key: answers[key] for key in ("made_with", "fingerprint", "draft", "verdict") if key in answers},
        problems=answers["problems"],
        notes=answers["notes"],
    )


def load_pdf(
    pdf: StrPath, *, plugins: bool = False, time_limit: float = Limits.seconds, memory_limit: int = Limits.megabytes
) -> Project:
    """The project that a memoria carries, computed by this release. Signatures and pages are not examined.

    It is computed here only after a child process has done so within the limits. Its own templates are left out.
    """
    data, limits = read_pdf(Path(pdf)), Limits(time_limit, memory_limit)
    with TemporaryDirectory(prefix="calcdoc-") as scratch:
        answers = run_worker(data, {"verify": False, "plugins": plugins}, Path(scratch), limits)
        if answers["problems"]:
            raise InputError(*(f"{pdf}: {printable(problem)}" for problem in answers["problems"]))
        if answers["calc"]:
            raise InputError(f"{pdf} is the sheet of one calculation, not the memoria of a project")
        project = recompute_project(answers["files"], answers["entry"], Path(scratch) / INPUTS)
    return replace(project, memoria=replace(project.memoria, templates={}))


def printable(text: str) -> str:
    """A stranger's words, without the control characters that would drive a terminal."""
    return "".join(c if c.isprintable() else " " if c.isspace() else "?" for c in text)


def _inputs(answers: dict[str, Any], scratch: Path) -> dict[str, bytes]:
    folder = project_folder(answers["files"], scratch / INPUTS)
    return {name: Path(os.path.normpath(folder / name)).read_bytes() for name in answers["files"]}
