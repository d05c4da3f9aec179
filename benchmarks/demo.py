"""The commands on the demo, and the preview of a house, beside a bare import of the libraries that they need."""

import shutil
import sys
import tempfile
import time
from pathlib import Path

from measuring import measure

PROJECTS = Path(__file__).parent.parent / "projects"
DEMO = PROJECTS / "villa-canales"


def refresh(folder):
    """CPU seconds to rebuild the page once it has been built."""
    from calcdoc.preview.builder import Builder

    builder, times = Builder(Path(shutil.copytree(PROJECTS / "casa", Path(folder, "casa")))), []
    for _ in range(3):
        start = time.process_time()
        assert not builder.build().problems
        times.append(time.process_time() - start)
    return min(times[1:])


def main():
    with tempfile.TemporaryDirectory() as folder:
        build = ("-m", "calcdoc", "build", DEMO, "-o")
        costs = {
            "import the libraries": measure("-c", "import pint, scipy.optimize, matplotlib.figure, weasyprint"),
            "--help": measure("-m", "calcdoc", "--help"),
            "check": measure("-m", "calcdoc", "check", DEMO),
            "build PDF": measure(*build, f"{folder}/m.pdf"),
            "build HTML": measure(*build, f"{folder}/m.html"),
        }
        if "--full" in sys.argv:
            costs["build PDF, full detail"] = measure(*build, f"{folder}/m.pdf", "--detail", "full")
        base = costs["import the libraries"].seconds
        print("Villa Canales")
        for name, (seconds, megabytes, _) in costs.items():
            print(f"  {name:22} {seconds:6.1f} s  {seconds / base:5.1f} x  {megabytes:5.0f} MB")
        seconds = refresh(folder)
        print(f"Preview of casa, again  {seconds:7.1f} s  {seconds / base:5.1f} x")


if __name__ == "__main__":
    main()
