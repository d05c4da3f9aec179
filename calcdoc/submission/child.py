"""Runs `worker` in a process of its own: a stranger's file can loop for ever or fill memory, there only."""

import json
import os
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calcdoc.sheet import InputError

REQUEST, DOCUMENT, ANSWERS, INPUTS = "request.json", "document.pdf", "answers.jsonl", "inputs"


@dataclass(frozen=True)
class Limits:
    seconds: float = 600
    megabytes: int = 4096

    def __post_init__(self) -> None:
        if not (1 <= self.seconds <= 1e6 and 256 <= self.megabytes <= 2**30):
            raise InputError("the limits are from 1 to a million seconds, and 256 MB or more")


def run_worker(data: bytes, request: dict[str, Any], scratch: Path, limits: Limits) -> dict[str, Any]:
    """Its answers, merged. If it is stopped, those that it gave by then, and a problem that says so."""
    (scratch / DOCUMENT).write_bytes(data)
    (scratch / REQUEST).write_text(json.dumps({**request, "seconds": limits.seconds, "megabytes": limits.megabytes}))
    (scratch / ANSWERS).touch()
    # -P keeps the scratch folder out of the path of imports.
    command = [sys.executable, "-P", "-m", f"{__package__}.worker"]
    quiet = subprocess.DEVNULL
    try:
        environment = _environment(scratch)
        subprocess.run(
            command, cwd=scratch, env=environment, stdin=quiet, stdout=quiet, stderr=quiet, timeout=limits.seconds
        )
        stopped = f"the verification stopped short, perhaps at its limit of {limits.megabytes} MB (--memory-limit)"
    except subprocess.TimeoutExpired:
        stopped = f"the verification was stopped at its limit of {limits.seconds:g} s (--time-limit)"
    answers: dict[str, Any] = {"problems": [], "notes": []}
    for line in (scratch / ANSWERS).read_text().split("\n")[:-1]:  # a last line without its end was cut short
        for key, value in json.loads(line).items():
            answers[key] = answers[key] + value if key in ("problems", "notes") else value
    if not answers.pop("finished", False):
        answers["problems"].append(stopped)
    return answers


def _environment(scratch: Path) -> dict[str, str]:
    inherited = {name: value for name, value in os.environ.items() if name != "CALCDOC_KEY_PASSWORD"}
    search = [*(entry for entry in sys.path if os.path.isabs(entry)), str(Path(__file__).parents[2])]
    return {
        **inherited,
        **dict.fromkeys(("TMPDIR", "TEMP", "TMP"), str(scratch)),
        # Each thread reserves address space, which is what the limit on memory counts.
        **dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "NUMBA_NUM_THREADS"), "1"),
        "PYTHONPATH": os.pathsep.join(search),
    }
