"""200 checks of 10 formulas, recorded and rendered, beside efficalc and handcalcs. Needs the `bench` extra.

Each runs in a process of its own, so that only compiled code is cached. Imports are left out of the time.
"""

import random
import sys
import time
from math import sqrt
from statistics import median

from measuring import measure

CHECKS, SAMPLE, ROUNDS = 200, 20, 5


def beams(count):
    """b, h, r, As, fc, fy and Mu, different each time."""
    chance = random.Random(1)
    ranges = ((25, 40), (50, 80), (5, 7), (10, 20), (210, 350), (4200, 4300), (5, 15))
    return [[round(chance.uniform(*limits), 1) for limits in ranges] for _ in range(count)]


def with_calcdoc():
    """A whole memoria, with units checked and fonts embedded."""
    from beams import memoria

    from calcdoc.report.document import to_html

    return lambda: to_html(memoria(beams(CHECKS)), "full")


def with_efficalc():
    """HTML with LaTeX inside, which a script typesets in the browser."""
    import efficalc as e
    from efficalc.report_builder import ReportBuilder

    def calculation():
        for number, values in enumerate(beams(CHECKS), 1):
            e.Heading(f"Viga {number}")
            names = ("b", "h", "r", "A_s", "f_c", "f_y", "M_u")
            units = ("cm", "cm", "cm", "cm^2", "kgf/cm^2", "kgf/cm^2", "tf m")
            b, h, r, As, fc, fy, Mu = map(e.Input, names, values, units)
            d = e.Calculation("d", h - r, "cm", "Peralte efectivo", "ACI 318")
            e.Calculation(r"\rho", As / (b * d), "", "Cuantía", "ACI 318")
            a = e.Calculation("a", As * fy / (0.85 * fc * b), "cm", "Bloque de compresión", "ACI 318")
            c = e.Calculation("c", a / 0.85, "cm", "Eje neutro", "ACI 318")
            e.Calculation("e_t", 0.003 * e.brackets(d - c) / c, "", "Deformación del acero", "ACI 318")
            Mn = e.Calculation("M_n", As * fy * e.brackets(d - a / 2) / 1e5, "tf m", "Momento nominal", "ACI 318")
            Mr = e.Calculation("M_r", 0.9 * Mn, "tf m", "Momento resistente", "ACI 318")
            Vc = e.Calculation("V_c", 0.53 * e.sqrt(fc) * b * d, "kgf", "Cortante del concreto", "ACI 318")
            Vs = e.Calculation("V_s", e.minimum(As * fy / 4, 4 * Vc), "kgf", "Cortante del acero", "ACI 318")
            e.Calculation("V_r", 0.75 * e.brackets(Vc + Vs), "kgf", "Cortante resistente", "ACI 318")
            e.Comparison(Mu, "<=", Mr)

    return lambda: ReportBuilder(calculation).get_html_as_str()


def with_handcalcs():
    """LaTeX alone, on bare floats. Its calls are independent, so a sample of them is timed."""
    from handcalcs.decorator import handcalc

    @handcalc()
    def beam(b, h, r, A_s, f_c, f_y, M_u):
        d = h - r
        rho = A_s / (b * d)  # noqa: F841
        a = A_s * f_y / (0.85 * f_c * b)
        c = a / 0.85
        epsilon_t = 0.003 * (d - c) / c  # noqa: F841
        M_n = A_s * f_y * (d - a / 2)
        M_r = 0.9 * M_n  # noqa: F841
        V_c = 0.53 * sqrt(f_c) * b * d
        V_s = min(A_s * f_y / 4, 4 * V_c)
        V_r = 0.75 * (V_c + V_s)  # noqa: F841

    return lambda: "".join(beam(*values)[0] for values in beams(SAMPLE))


def main():
    """The machine's speed drifts, so each peer is set against our runs just before and after it."""

    def seconds(name):
        return float(measure(__file__, name).output)

    seconds("calcdoc")  # compiles
    print(f"{CHECKS} checks of 10 formulas, to HTML: the median of {ROUNDS} rounds")
    for name, target in (("efficalc", 15), ("handcalcs", 50)):
        rounds = [(seconds("calcdoc"), seconds(name), seconds("calcdoc")) for _ in range(ROUNDS)]
        ratios = sorted(2 * theirs / (before + after) for before, theirs, after in rounds)
        ours, theirs = median(one[0] for one in rounds), median(one[1] for one in rounds)
        print(
            f"  {name:10} {theirs:6.2f} s against {ours:.2f} s: {median(ratios):.1f} times, "
            f"from {ratios[0]:.1f} to {ratios[-1]:.1f} (target: {target} or more)"
        )


if __name__ == "__main__":
    if len(sys.argv) == 1:
        main()
    else:
        work = {"calcdoc": with_calcdoc, "efficalc": with_efficalc, "handcalcs": with_handcalcs}[sys.argv[1]]()
        start = time.process_time()
        count = SAMPLE if sys.argv[1] == "handcalcs" else CHECKS
        assert len(work()) > 500 * count
        print((time.process_time() - start) * CHECKS / count)
