"""Screening a wall's combinations loses no governing ratio."""

import random
import shutil

import numpy as np
import pytest
from support import EXAMPLES

import calcdoc
from calcdoc.codes.aci318.rules import material_constants
from calcdoc.codes.common.interaction import WallSection
from calcdoc.codes.nse79.wall import design_moment
from calcdoc.procedures.guatemala import wall_checks
from calcdoc.procedures.guatemala.wall_screening import rising_strength_limit
from calcdoc.sheet import Sheet, Var
from calcdoc.sheet.kinds import SECTION_AREA, SIZE, STRESS


@pytest.mark.parametrize("seed", range(20))
def test_the_moment_strength_rises_up_to_the_limit(seed):
    between = random.Random(seed).uniform
    L, t = Var("L", between(0.6, 10), SIZE), Var("t", between(0.08, 0.3), SIZE)
    fc, fy = Var("fc", between(21e6, 34e6), STRESS), Var("fy", between(280e6, 560e6), STRESS)
    web, end = (Var("A", between(0.001, most) * L.value * t.value, SECTION_AREA) for most in (0.01, 0.02))
    beta1, Es, eps_y = material_constants(Sheet(), fc, fy)
    section = WallSection(L, t, fc, beta1, fy, Es, web, end, Var("d", between(0.02, 0.49) * L.value, SIZE))
    loads = np.linspace(-fy.value * (web.value + 2 * end.value), rising_strength_limit(section, eps_y), 60)
    strengths = [design_moment(section, eps_y, Pu) for Pu in loads]
    assert strengths[-1] > 0
    assert strengths == sorted(strengths)


def test_the_worst_of_each_check_is_that_of_all_the_combinations(tmp_path, monkeypatch):
    folder, between = shutil.copytree(EXAMPLES / "villa-canales-review", tmp_path / "p"), random.Random(3).uniform
    rows = [
        f"{wall},{storey},C{n},{between(-0.2, 1) * load:.1f},{between(0, 60):.1f},{between(0, 30):.1f}"
        for wall in ("A12", "G8", "1C")
        for storey, load in enumerate((900, 400, 200, 100, 50, 20), 1)
        for n in range(20)
    ]
    (folder / "wall_forces.csv").write_text("\n".join(["wall,storey,combination,Pu [tf],Mu [tf*m],Vu [tf]", *rows]))

    def worst():
        runs, found = calcdoc.load(folder).memoria.runs, {}
        for run in runs:
            for check in run.record.checks:
                key = str(run.name).partition(", C")[0], check.name
                found[key] = max(found.get(key, check.severity), check.severity)
        return len(runs), found

    kept, screened = worst()
    monkeypatch.setattr(wall_checks, "MOST_UNSCREENED", 20)
    every, whole = worst()
    assert screened == whole
    assert {failed for failed, _, _ in whole.values()} == {False, True}
    assert kept < every - 200
