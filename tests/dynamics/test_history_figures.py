import numpy as np
from matplotlib.text import Text
from pytest import approx

from calcdoc.report.charts import Artist
from calcdoc.sheet.digits import Style
from calcdoc.sheet.figures import Axis, Curve, Mark, Plot
from calcdoc.sheet.kinds import ORDINATE, PERIOD, SIZE


def axes_of(plot):
    return Artist(Style(), "#000000", "#555555")._plot(plot).axes[0]


def test_a_path_in_plan_has_one_scale_on_both_axes():
    path = Curve("Órbita", [-0.3, 0.2, 0.1], [-0.02, 0.05, 0.01])
    axes = axes_of(Plot("", Axis("X", SIZE), Axis("Y", SIZE), (path,), tall=True))
    origin, corner = axes.transData.transform([(0, 0), (1, 1)])
    assert corner[0] - origin[0] == approx(corner[1] - origin[1])


def test_a_label_keeps_off_the_curve():
    T = np.linspace(0, 6, 400)
    Sa = np.interp(T, [0, 1.1, 1.7, 2.4, 6], [0.3, 0.95, 0.95, 0.36, 0.04])
    mark = Mark("Base fija, 0.36 s", 0.36, 0.51)
    axes = axes_of(Plot("", Axis("T", PERIOD), Axis("Sa", ORDINATE), (Curve("Espectro", T, Sa),), (mark,)))
    axes.figure.draw_without_rendering()
    box = Text.get_window_extent(axes.texts[0])  # without its leader
    assert not box.count_contains(axes.transData.transform(np.column_stack([T, Sa])))
