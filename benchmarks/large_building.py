"""Villa Canales with forces in every storey under 20 combinations, and the same with ten times its walls."""

import csv
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import measure

PROJECTS = Path(__file__).parent.parent / "projects"
STOREYS, COMBINATIONS = 6, 20


def rewrite(file, change):
    with file.open(encoding="utf-8", newline="") as source:
        header, *rows = csv.reader(source)
    rows = list(change(rows))
    with file.open("w", encoding="utf-8", newline="") as target:
        csv.writer(target).writerows([header, *rows])


def generate(folder, copies):
    """Each wall's published forces, falling with height and scattered at random."""
    shutil.copytree(PROJECTS / "villa-canales-review", folder)
    chance, suffixes = random.Random(1), [f"-{n}" if n else "" for n in range(copies)]

    def scaled(cell, share):
        number, _, unit = cell.partition(" ")
        return f"{float(number) * share * chance.uniform(0.4, 1):.2f} {unit}".strip()

    def forces(rows):
        for wall, _, _, *published in {row[0]: row for row in rows}.values():
            for suffix in suffixes:
                for storey in range(STOREYS):
                    for number in range(1, COMBINATIONS + 1):
                        share = 1 - storey / STOREYS
                        yield [wall + suffix, storey + 1, f"C{number}", *(scaled(cell, share) for cell in published)]

    rewrite(folder / "walls.csv", lambda rows: ([row[0] + suffix, *row[1:]] for suffix in suffixes for row in rows))
    rewrite(folder / "wall_forces.csv", forces)


def main():
    with tempfile.TemporaryDirectory() as scratch:
        small, large = Path(scratch, "small"), Path(scratch, "large")
        generate(small, 1)
        generate(large, 10)
        print(f"115 and 1150 walls, {STOREYS} storeys, {COMBINATIONS} combinations (target: 12 times or less)")
        for command, *options in (["check"], ["build", "-o", f"{scratch}/memoria.pdf"]):
            one, ten = (measure("-m", "calcdoc", command, at, *options, statuses=(0, 1)) for at in (small, large))
            print(
                f"  {command}  {one.seconds:.1f} and {ten.seconds:.1f} s: {ten.seconds / one.seconds:.1f} times;  "
                f"{one.megabytes:.0f} and {ten.megabytes:.0f} MB: {ten.megabytes / one.megabytes:.1f} times"
            )


if __name__ == "__main__":
    if len(sys.argv) == 1:
        main()
    else:
        generate(Path(sys.argv[1]), int(sys.argv[2]))
