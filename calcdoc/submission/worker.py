"""The process that opens a stranger's PDF. It runs in a scratch folder, and answers as it goes: see child.py."""

import contextlib
import gc
import json
import sys
from collections.abc import Iterator
from dataclasses import asdict, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from calcdoc.sheet import InputError
from calcdoc.version import __version__

from .child import ANSWERS, DOCUMENT, INPUTS, REQUEST
from .findings import Comparison
from .hanko import quietly

if TYPE_CHECKING:
    from .packet import Manifest

_NETWORK = {"socket.bind", "socket.connect", "socket.getaddrinfo", "socket.gethostbyname", "socket.sendto"}
MOST_PROBLEMS = 20


def main() -> None:
    request = json.loads(Path(REQUEST).read_text())
    _set_limits(request["seconds"], request["megabytes"])
    gc.set_threshold(50_000, 20, 20)
    data = Path(DOCUMENT).read_bytes()
    signed: list[tuple[int, ...]] = []
    if request["verify"]:
        with _reporting(), quietly():
            signed = _signatures(data, [bytes.fromhex(root) for root in request["roots"]])
    sys.addaudithook(_refuse_connections)  # not sooner: on Windows, pyHanko's event loop connects to itself
    if not request["plugins"]:
        _disable_plugins()
    with _reporting():
        if request.get("results"):
            _attached_results(data)
        _recompute(data, signed, request["verify"])
    _answer(finished=True)


def _answer(**answers: Any) -> None:
    with open(ANSWERS, "a") as file:
        file.write(json.dumps(answers) + "\n")


@contextlib.contextmanager
def _reporting() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        _answer(problems=[str(problem)[:500] for problem in error.problems[:MOST_PROBLEMS]])
    except MemoryError:
        _answer(problems=["the verification ran out of the memory that it is allowed (--memory-limit)"])
    except Exception as error:
        _answer(problems=[f"the PDF cannot be verified: {type(error).__name__}: {str(error)[:500]}"])


def _set_limits(seconds: float, megabytes: int) -> None:
    """The parent keeps the time; the limit on it here ends a worker whose parent was killed."""
    if sys.platform == "win32":
        return
    import resource

    wanted = {resource.RLIMIT_AS: megabytes * 2**20, resource.RLIMIT_CPU: int(2 * seconds) + 5, resource.RLIMIT_CORE: 0}
    for kind, most in wanted.items():
        with contextlib.suppress(ValueError, OSError):  # the limit is already lower, or the system has none
            resource.setrlimit(kind, (most, most))


def _refuse_connections(event: str, arguments: tuple[Any, ...]) -> None:
    if event in _NETWORK:
        raise PermissionError("a verification opens no connection")


def _disable_plugins() -> None:
    """They are the reviewer's code, but the PDF would choose which of it runs, and on what."""
    from calcdoc.codes import plugins

    none = plugins.Plugins({}, ["installed plug-ins are not run for a PDF unless you pass --plugins"])
    plugins.installed = lambda reserved: none


def _signatures(data: bytes, roots: list[bytes]) -> list[tuple[int, ...]]:
    from calcdoc.report.signed import signature_count

    if not signature_count(data):
        return []  # without the cost of importing pyHanko
    from .signatures import examine

    found = examine(data, roots)
    _answer(signatures=[asdict(signature) for signature in found.values()])
    return list(found)


def _attached_results(data: bytes) -> None:
    from .packet import Packet

    with Packet(data) as packet:
        _answer(made_with=packet.manifest.release, attached=packet.results())


def _recompute(data: bytes, signed: list[tuple[int, ...]], verify: bool) -> None:
    from calcdoc.api import Project
    from calcdoc.procedures.singles import sheet_memoria
    from calcdoc.report.bundle import Bundle
    from calcdoc.report.document import to_pdf

    from . import pages, results
    from .packet import Packet
    from .unpacked import guessed_paths, recompute_project, recompute_sheet, unpack

    with Packet(data) as packet:
        manifest = packet.manifest
        _answer(made_with=manifest.release, draft=manifest.draft, notes=_version_notes(manifest))
        if manifest.entry is None:
            raise InputError("the PDF carries results but no inputs, so it cannot be recomputed")
        files = packet.files()
        unpack(files, Path(INPUTS))
        _answer(fingerprint=manifest.fingerprint, files=list(files), entry=manifest.entry, calc=manifest.calc)
        computed = (
            recompute_sheet(manifest.calc, list(files), manifest.entry, Path(INPUTS))
            if manifest.calc
            else recompute_project(list(files), manifest.entry, Path(INPUTS))
        )
        if not verify:
            return
        assert computed.files
        # Else a reviewer could be shown one table while the results came from its namesake.
        unread = [name for name in files if name not in computed.files.contents]
        guessed = list(guessed_paths(computed.files).items())
        _answer(
            problems=[f"{name[:200]!r} is attached as an input, but is never read" for name in unread[:MOST_PROBLEMS]],
            notes=[f"the path {typed[:200]!r} was taken for the attached {name[:200]!r}" for typed, name in guessed],
        )
        bundle = replace(Bundle.of(computed.files.contents, computed.to_dict()), release=manifest.release)
        _answer(verdict=bundle.verdict, problems=[f"{name[:200]!r} was attached later" for name in packet.unlisted()])
        differences = results.differences(packet.results(), json.loads(bundle.results))
    if manifest.verdict != bundle.verdict:
        differences.insert(0, f"the manifest's verdict is {manifest.verdict}; recomputed, {bundle.verdict}")
    _answer(results=asdict(Comparison.of(differences)))
    if isinstance(computed, Project):
        memoria = (computed.as_draft() if manifest.draft else computed).memoria
        if memoria.templates:
            names = ", ".join(memoria.templates)[:200]
            _answer(notes=[f"the author's own templates ({names}) can print anything: go by the recomputed results"])
    else:
        memoria = sheet_memoria(computed.name, computed.record, computed.style)
    differences, remarks = pages.compare(data, to_pdf(memoria, manifest.detail, bundle), signed)
    _answer(pages=asdict(Comparison.of(differences)), notes=remarks)


def _version_notes(manifest: "Manifest") -> list[str]:
    from calcdoc.report.bundle import libraries

    theirs, ours = {**manifest.libraries, "calcdoc": manifest.release}, {"calcdoc": __version__, **libraries()}
    return [
        f"made with {name} {theirs[name][:40]} and verified with {version}, which may account for differences"
        for name, version in ours.items()
        if theirs.get(name, version) != version
    ]


if __name__ == "__main__":
    main()
