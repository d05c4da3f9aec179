"""Wall time and peak memory of the commands on the demo, beside a bare import of the libraries that they need."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

DEMO = str(Path(__file__).parent.parent / "projects" / "villa-canales")
RUNS = 3


def measure(*arguments: str) -> tuple[float, float]:
    """The median seconds, and the largest resident megabytes."""
    seconds, peak = [], 0
    for _ in range(RUNS):
        start = time.perf_counter()
        process = subprocess.Popen([sys.executable, *arguments], stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            sys.exit(f"{' '.join(arguments)} failed")
        seconds.append(time.perf_counter() - start)
        peak = max(peak, usage.ru_maxrss)
    return statistics.median(seconds), peak / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        build = ("-m", "calcdoc", "build", DEMO, "-o")
        results = {
            "import the libraries": measure("-c", "import pint, scipy.optimize, matplotlib.figure, weasyprint"),
            "check": measure("-m", "calcdoc", "check", DEMO),
            "build HTML": measure(*build, f"{folder}/m.html"),
            "build PDF, summary": measure(*build, f"{folder}/m.pdf", "--detail", "summary"),
            "build PDF": measure(*build, f"{folder}/m.pdf"),
        }
    base = results["import the libraries"][0]
    for name, (seconds, megabytes) in results.items():
        print(f"{name:22} {seconds:6.1f} s  {seconds / base:5.1f} x  {megabytes:5.0f} MB")


if __name__ == "__main__":
    main()
