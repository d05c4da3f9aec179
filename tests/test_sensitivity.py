"""One input made worse raises some ratio, and made much worse fails the building. A seeded sample of each project."""

import csv
import random
import re
import shutil
from functools import cache
from pathlib import Path

import pytest

import calcdoc

TESTS = Path(__file__).parent
SAMPLES = 2  # of each kind of file, in each project; raise it to try more
LARGER, SMALLER = (1.2, 100), (0.8, 0.02)
# project -> file -> its keys or columns, each with a slight factor and a fatal one
WORSE = {
    "projects/small": {
        "project.yaml": {"Scr": (1.2, 2), "Mu": LARGER, "P": LARGER, "seismic": LARGER, "q_adm": SMALLER},
        "forces.csv": {"Mu": LARGER, "Vu": LARGER},
        "storeys.csv": {"W": LARGER},
    },
    "peru/house": {
        "project.yaml": {"floor_area": LARGER, "vm": SMALLER, "mu": SMALLER, "setback": SMALLER},
        "forces.csv": {"Ve": LARGER, "Pm": LARGER},
        "results.csv": {"drift_max_x": (2, 100), "drift_max_y": (2, 100)},
    },
    "peru/concrete_frame": {
        "project.yaml": {"Mu_pos": LARGER, "Mu_neg": LARGER, "ME_left": LARGER, "available": SMALLER},
        "column_forces.csv": {"P": (1.2, 1000)},
        "footing_loads.csv": {"P": (1.2, 1000)},
    },
    "isolation/mixed": {
        "project.yaml": {"gap": SMALLER, "D_capacity": SMALLER, "P_capacity": SMALLER, "Mu": LARGER, "Vu": LARGER},
        "devices.csv": {"dead": (1.2, 4), "P_max": (1.2, 2)},
    },
}


def rows_of(file):
    return list(csv.reader(file.read_text(encoding="utf-8").splitlines()))


def places(file, key):
    """Where a key has a number other than zero: spans of a YAML file's text, or cells of a table."""
    if file.suffix == ".yaml":
        return [match.span(1) for match in re.finditer(rf"\b{key}: (\d+\.?\d*)", file.read_text(encoding="utf-8"))]
    header, *rows = rows_of(file)
    at = [name.partition(" ")[0] for name in header].index(key)
    return [(n, at) for n, row in enumerate(rows, 1) if float(row[at] or 0)]


def multiply(file, place, factor):
    first, second = place
    if file.suffix == ".yaml":
        text = file.read_text(encoding="utf-8")
        text = f"{text[:first]}{float(text[first:second]) * factor:g}{text[second:]}"
    else:
        rows = rows_of(file)
        rows[first][second] = f"{float(rows[first][second]) * factor:g}"
        text = "\n".join(map(",".join, rows))
    file.write_text(text, encoding="utf-8")


def sample():
    for project, files in WORSE.items():
        keys = [(file, key) for file in files for key in files[file]]
        for in_yaml in (True, False):
            chance, some = random.Random(project), [pair for pair in keys if pair[0].endswith(".yaml") == in_yaml]
            for file, key in chance.sample(some, min(SAMPLES, len(some))):
                place = chance.choice(places(TESTS / project / file, key))
                yield pytest.param(project, file, place, files[file][key], id=f"{project}/{file}:{key}")


def ratios(project):
    return {
        (str(run.name), n, check.name): check.ratio or 0
        for run in project.memoria.runs
        for n, check in enumerate(run.record.checks)
    }


@cache
def as_given(project):
    loaded = calcdoc.load(TESTS / project)
    assert loaded.verdict == "pass"
    return ratios(loaded)


@pytest.mark.parametrize(("project", "file", "place", "factors"), list(sample()))
def test_a_worse_input_raises_a_ratio_and_at_last_fails(tmp_path, project, file, place, factors):
    def changed(factor):
        folder = shutil.copytree(TESTS / project, tmp_path / str(factor))
        multiply(folder / file, place, factor)
        return calcdoc.load(folder)

    slightly, fatally = map(changed, factors)
    assert any(ratio > as_given(project).get(check, ratio) for check, ratio in ratios(slightly).items())
    assert fatally.verdict == "fail"
