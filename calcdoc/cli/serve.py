"""`calcdoc serve`: the live preview, and what the terminal says of it."""

import sys
import time
import webbrowser
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from threading import Thread

from calcdoc.inputs.settings import Detail
from calcdoc.preview import Builder, Preview, Snapshot
from calcdoc.preview.server import MOST_PROBLEMS


def serve_project(project: Path, allowed: Iterable[Path], detail: Detail | None, port: int, opening: bool) -> None:
    """Until Ctrl+C."""
    with suppress(KeyboardInterrupt), Preview(Builder(project, allowed, detail), port) as preview:
        print(f"Serving {preview.address} (Ctrl+C stops)", flush=True)
        if opening:
            Thread(target=webbrowser.open, args=(preview.address,), daemon=True).start()  # some browsers block
        preview.follow(_report)


def _report(snapshot: Snapshot) -> None:
    for problem in snapshot.problems[:MOST_PROBLEMS]:
        print(f"error: {problem}", file=sys.stderr)
    print(time.strftime("%H:%M:%S"), "Not built" if snapshot.problems else "Built", flush=True)
