"""Isolated buildings in OpenSees, built from nodes and elements and not from calcdoc's matrices. In SI."""

import tempfile
import time
from dataclasses import dataclass
from itertools import count

import numpy as np
import openseespy.opensees as ops


@dataclass
class Level:
    mass: float
    centre: tuple[float, float]
    radius: float
    spring: tuple[float, float, float] = (0, 0, 0)  # kx, ky and kθ of the storey below, about its centre of rigidity
    rigidity: tuple[float, float] = (0, 0)


def planar(masses, stiffnesses, isolator, beta, ground, dt, substeps, algorithm):
    """A chain of springs along x, with envelope recorders: the least that OpenSees can do. Gives peaks and seconds."""
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    nodes = range(1, len(masses) + 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    k1 = isolator.kd + isolator.Qd / isolator.Dy
    ops.uniaxialMaterial("Steel01", 1, k1 * isolator.Dy, k1, isolator.kd / k1)
    for tag, k in enumerate(stiffnesses, 2):
        ops.uniaxialMaterial("Elastic", tag, k, beta * k)
    for tag, mass in zip(nodes, masses, strict=True):
        ops.node(tag, 0.0, "-mass", mass)
        ops.element("zeroLength", tag, tag - 1, tag, "-mat", tag, "-dir", 1)
    _excite(ground[:, :1], dt)
    with tempfile.TemporaryDirectory() as folder:
        ops.recorder("EnvelopeElement", "-file", f"{folder}/d", "-ele", *nodes, "deformation")
        ops.recorder("EnvelopeElement", "-file", f"{folder}/f", "-ele", 1, "basicForce")
        ops.recorder("EnvelopeNode", "-file", f"{folder}/a", "-timeSeries", 1, "-node", *nodes, "-dof", 1, "accel")
        seconds = _analyse(len(ground), dt, substeps, algorithm)
        d, f, a = (np.loadtxt(f"{folder}/{name}", ndmin=2)[2] for name in "dfa")
    return {"D": d[0], "Vb": f[0], "drift": d[1:], "acceleration": a}, seconds


def torsional(levels, isolators, corners, beta, ground, dt, substeps, algorithm=("Newton",), recorded=True):
    """Rigid floors, the base slab first, on one bearing element for each isolator. Gives peaks and seconds."""
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    tags = count(100)
    masters = range(1, len(levels) + 1)
    for master, level in zip(masters, levels, strict=True):
        ops.node(
            master, *map(float, level.centre), 0.0, "-mass", *[level.mass] * 2, 0, 0, 0, level.mass * level.radius**2
        )
        ops.fix(master, 0, 0, 1, 1, 1, 0)

    def node(at, master=None):
        ops.node(tag := next(tags), *map(float, at), 0.0)
        ops.fix(tag, *((0, 0, 1, 1, 1, 0) if master else (1,) * 6))
        if master:
            ops.rigidDiaphragm(3, master, tag)
        return tag

    storeys, bearings = [], []
    for master, level in zip(masters[1:], levels[1:], strict=True):
        materials = [next(tags) for _ in level.spring]
        for tag, k in zip(materials, level.spring, strict=True):
            ops.uniaxialMaterial("Elastic", tag, k, beta * k)
        ends = node(level.rigidity, master - 1), node(level.rigidity, master)
        storeys.append(next(tags))
        ops.element("zeroLength", storeys[-1], *ends, "-mat", *materials, "-dir", 1, 2, 6)
    ops.uniaxialMaterial("Elastic", 1, 1e-6)
    for one in isolators:
        k1 = one.kd + one.Qd / one.Dy
        law = (k1, one.Qd, one.kd / k1, 0.0, 2.0, *((2.0, 0.5, 0.5) if one.smooth else ()))
        bearings.append(next(tags))
        element = "elastomericBearingBoucWen" if one.smooth else "elastomericBearingPlasticity"
        others = ("-P", 1, "-T", 1, "-My", 1, "-Mz", 1, "-orient", 0, 0, 1, 1, 0, 0)
        ops.element(element, bearings[-1], node(one.at), node(one.at, 1), *law, *others)
    _excite(ground, dt)
    if not recorded:
        return {}, _analyse(len(ground), dt, substeps, algorithm)
    with tempfile.TemporaryDirectory() as folder:
        ops.recorder("Node", "-file", f"{folder}/u", "-precision", 9, "-node", *masters, "-dof", 1, 2, 6, "disp")
        ops.recorder("Node", "-file", f"{folder}/a", "-timeSeries", 1, 2, "-node", *masters, "-dof", 1, 2, "accel")
        ops.recorder("Element", "-file", f"{folder}/f", "-ele", *bearings, "-dof", 1, 2, "globalForce")
        ops.recorder("Element", "-file", f"{folder}/v", "-ele", *storeys, "basicForce")
        seconds = _analyse(len(ground), dt, substeps, algorithm)
        u, a, f, v = (np.loadtxt(f"{folder}/{name}") for name in "uafv")
    u, a = u.reshape(len(u), -1, 3), a.reshape(len(a), -1, 2)
    f, v = f.reshape(len(f), len(bearings), -1)[..., :2].sum(axis=1), v.reshape(len(v), -1, 3)

    def moved(level, at):
        (x, y), (ux, uy, turn) = np.subtract(at, levels[level].centre), u[:, level].T
        return np.column_stack([ux - y * turn, uy + x * turn])

    drifts = [[np.abs(moved(n, at) - moved(n - 1, at)).max(axis=0) for at in corners] for n in range(1, len(levels))]
    peaks = {
        "D": np.hypot(*u[:, 0, :2].T).max(),
        "D_devices": np.array([np.hypot(*moved(0, one.at).T).max() for one in isolators]),
        "Vb": np.hypot(*f.T).max(),
        "Vb_axes": np.abs(f).max(axis=0),
        "drift": np.max(drifts, axis=1),
        "shear": np.abs(v[..., :2]).max(axis=0),
        "acceleration": np.abs(a).max(axis=0),
    }
    return peaks, seconds


def _excite(ground, dt):
    for axis, component in enumerate(ground.T, 1):
        ops.timeSeries("Path", axis, "-dt", dt, "-values", *component, component[-1])
        ops.pattern("UniformExcitation", axis, axis, "-accel", axis)


def _analyse(samples, dt, substeps, algorithm):
    """The CPU seconds that it takes."""
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("ProfileSPD" if ops.getNDM()[0] == 1 else "BandGeneral")
    ops.test("NormDispIncr", 1e-8, 200)
    ops.algorithm(*algorithm)
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    start = time.process_time()
    failed = ops.analyze((samples - 1) * substeps, dt / substeps)
    seconds = time.process_time() - start
    ops.wipe()
    if failed:
        raise RuntimeError("OpenSees did not converge")
    return seconds
