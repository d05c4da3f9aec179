"""The time history beside OpenSeesPy at equal accuracy, and a whole suite. Needs the `bench` extra.

Each solver takes the longest step that keeps every peak within 1 % of its own converged answer. Times are of CPU.
"""

import os
import time

import numpy as np
import opensees_model as opensees
from isolated_frame import BUILDING, RECORDS, STIFFNESS, device_type

import calcdoc
from calcdoc.mechanics.floors import Floor, stack, storey_spring
from calcdoc.mechanics.signals import GRAVITY
from calcdoc.mechanics.time_history import Isolator, respond, shear_building, torsional_building

TF = 1000 * GRAVITY
TOLERANCE = 0.01
SUBSTEPS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 32)
ALGORITHMS = (("Newton",), ("ModifiedNewton", "-factoronce"), ("Linear",))


def timed(function, runs=1):
    """The result, with the least CPU and wall seconds."""
    cpu, wall = [], []
    for _ in range(runs):
        start = time.process_time(), time.perf_counter()
        result = function()
        cpu.append(time.process_time() - start[0])
        wall.append(time.perf_counter() - start[1])
    return result, min(cpu), min(wall)


def difference(peaks, reference):
    return max(np.abs(np.ravel(peaks[name]) / np.ravel(reference[name]) - 1).max() for name in reference)


def coarsest(solve, reference):
    """The fewest substeps that are accurate enough, and their error; None if none are."""
    for substeps in SUBSTEPS:
        try:
            if (error := difference(solve(substeps), reference)) <= TOLERANCE:
                return substeps, error
        except RuntimeError:
            continue
    return None


def compare(title, dt, ours, theirs, their_seconds, algorithms, converged):
    reference, exact = theirs(converged, ALGORITHMS[1]), ours(100)
    exact = {name: exact[name] for name in reference}
    print(f"{title}\n  converged answers differ by {difference(exact, reference):.2%}")
    substeps, error = coarsest(ours, exact)
    seconds = timed(lambda: ours(substeps), 15)[1]
    print(f"  calcdoc, step {dt / substeps:.5f} s, error {error:.2%}: {seconds * 1e3:.1f} ms")
    rivals = []
    for algorithm in algorithms:
        if found := coarsest(lambda n, algorithm=algorithm: theirs(n, algorithm), exact):
            rivals.append(min(their_seconds(found[0], algorithm) for _ in range(2)))
            step = f"step {dt / found[0]:.5f} s, error {found[1]:.2%}"
            print(f"  OpenSees, {algorithm[0]}, {step}: {rivals[-1] * 1e3:.0f} ms")
    print(f"  ratio to the fastest: {min(rivals) / seconds:.0f}")


def planar(grounds, dt):
    """Under several records, since the error at a yield's cusp is a matter of luck in any one of them."""
    masses = [620e3, *[520e3] * 9, 410e3]
    springs = [1000 * TF * k for k in (150, 145, 138, 130, 120, 108, 95, 80, 64, 46)]
    isolator = Isolator(290 * TF, 2300 * TF, 0.014)
    building = shear_building(masses[0], masses[1:], [springs], 0.02)

    def together(peaks):
        return {name: np.array([one[name] for one in peaks]) for name in peaks[0]}

    def ours(substeps):
        found = [respond(building, [isolator], ground, dt, dt / substeps) for ground in grounds]
        return together(
            [{"D": r.D, "Vb": r.Vb, "drift": r.drift[:, 0], "acceleration": r.acceleration[:, 0]} for r in found]
        )

    def run(*how):
        beta = 0.04 / building.omega[0]
        peaks, seconds = zip(
            *(opensees.planar(masses, springs, isolator, beta, one, dt, *how) for one in grounds), strict=True
        )
        return together(peaks), sum(seconds)

    title = f"Ten storeys on one isolator, one direction, {len(grounds)} records"
    compare(title, dt, ours, lambda *how: run(*how)[0], lambda *how: run(*how)[1], ALGORITHMS, 32)


def torsional(ground, dt):
    laws = {"A": (6 * TF, 83 * TF, 0.008), "B": (10 * TF, 140 * TF, 0.008), "SL": (11.2 * TF, 1e-3, 0.0015)}
    isolators = [Isolator(*laws[device_type(c, r)], (0.5 + 8 * c, 0.5 + 4.75 * r)) for r in range(9) for c in range(3)]
    levels = [opensees.Level(960e3, (8, 20.35), 12.3)]
    levels += [
        opensees.Level(800e3, (8, 20.75), 12.3, (k * TF, 1.05 * k * TF, 180 * k * TF), (8.1, 18.4)) for k in STIFFNESS
    ]
    base, *floors = (Floor(level.mass, level.centre, level.radius) for level in levels)
    model = stack(floors, [storey_spring(*level.spring, level.rigidity) for level in levels[1:]])
    corners = [(0, 0), (17, 0), (17, 39), (0, 39)]
    building = torsional_building(base, model, 0.03, True, corners)

    def run(substeps, algorithm, recorded):
        beta = 0.06 / building.omega[0]
        return opensees.torsional(levels, isolators, corners, beta, ground, dt, substeps, algorithm, recorded)

    compare(
        "Seven storeys on 27 isolators, with torsion (OpenSees timed without its recorders)",
        dt,
        lambda substeps: vars(respond(building, isolators, ground, dt, dt / substeps)),
        lambda *how: run(*how, True)[0],
        lambda *how: run(*how, False)[1],
        ALGORITHMS[1:],
        16,
    )


def motions(duration, count=7, **more):
    inputs = RECORDS | {"synthetic": {"count": count, "duration": f"{duration} s"}} | more
    return calcdoc.run("dynamics.record_suite", inputs).record.values["motions"]


def main():
    pair = motions(16, 1)[0].pair
    planar([one.pair.ground(False) * [1, 0] for one in motions(40, 4)], pair.x.dt)
    torsional(pair.ground(False), pair.x.dt)
    for duration in (40, 170):
        suite, cpu, wall = timed(lambda duration=duration: motions(duration, secondary=0.9))
        print(f"Seven synthetic pairs of {duration} s: {cpu:.1f} s of CPU, {wall:.1f} s on {os.cpu_count()} cores")
        inputs = BUILDING | {"motions": suite}
        _, cpu, wall = timed(lambda inputs=inputs: calcdoc.run("dynamics.isolated_building", inputs))
        print(f"  84 analyses of the building with them: {cpu:.1f} s of CPU, {wall:.1f} s")


if __name__ == "__main__":
    main()
