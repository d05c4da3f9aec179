"""A response spectrum of 200 periods beside eqsig's, in CPU time. Needs the `bench` extra."""

import time

import numpy as np
from eqsig.sdof import pseudo_response_spectra

from calcdoc.mechanics.signals import band_pass
from calcdoc.mechanics.spectra import peaks

DT, DAMPING = 0.005, 0.05
PERIODS = np.geomspace(0.05, 5, 200)
TIME = DT * np.arange(8000)
GROUND = band_pass(np.random.default_rng(1).normal(size=len(TIME)), DT, 0.04, 8) * np.sin(np.pi * TIME / TIME[-1]) ** 2


def ours(subdivide):
    return np.abs(peaks(GROUND, DT, PERIODS, DAMPING, subdivide)[0])


def eqsig(substeps):
    fine = np.interp(np.linspace(0, TIME[-1], (len(TIME) - 1) * substeps + 1), TIME, GROUND)
    return pseudo_response_spectra(fine, DT / substeps, PERIODS, DAMPING)[0]


def seconds(function, argument, runs):
    best = np.inf
    for _ in range(runs):
        start = time.process_time()
        function(argument)
        best = min(best, time.process_time() - start)
    return best


def main():
    exact = eqsig(16)

    def error(found):
        return np.abs(found / exact - 1).max()

    print(f"At the record's step the two differ by {np.abs(ours(False) / eqsig(1) - 1).max():.0e}")
    as_accurate = next(n for n in range(1, 17) if error(eqsig(n)) <= error(ours(True)))
    for title, subdivide, substeps in (("Peaks at the samples", False, 1), ("Peaks between them", True, as_accurate)):
        mine, theirs = seconds(ours, subdivide, 30), seconds(eqsig, substeps, 5)
        print(
            f"{title}: calcdoc {mine * 1e3:.2f} ms (error {error(ours(subdivide)):.2%}), "
            f"eqsig {theirs * 1e3:.0f} ms (error {error(eqsig(substeps)):.2%}), ratio {theirs / mine:.0f}"
        )


if __name__ == "__main__":
    main()
