"""Solves tests/model/buildings.yaml with OpenSees, and writes tests/model/opensees.json, in kN, m and s.

It imports nothing of calcdoc. Run it where openseespy, numpy and pyyaml are installed:

    python benchmarks/reference_building.py
"""

import json
import math
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
import yaml

FOLDER = Path(__file__).parent.parent / "tests" / "model"
G, DAMPING, ECCENTRICITY = 9.80665, 0.05, 0.05
SPECTRUM = {"T": [0, 0.08, 0.3, 0.6, 1.2, 3], "Sa": [0.12, 0.3, 0.3, 0.15, 0.075, 0.03]}
NEGLIGIBLE = 1e-9  # m⁴, out of plane and in torsion


def sections(element, building):
    """E, G, I and the shear area in each storey. A frame is a shear beam that does not bend."""
    storeys = building["storeys"]
    if "k" in element:
        return [(1e7, 1e7, 1e6, k * storey["h"] / 1e7) for k, storey in zip(element["k"], storeys, strict=False)]
    thicknesses = element.get("t_by_storey") or [element["t"]] * element.get("n_storeys", len(storeys))
    found = []
    for t, storey in zip(thicknesses, storeys, strict=False):
        data = building | storey | element
        inertia, area = t * data["L"] ** 3 / 12, t * data["L"] * 5 / 6
        found.append((data["E"], data["G"], data["flexure_factor"] * inertia, data["shear_factor"] * area))
    return found


class Model:
    def __init__(self, building, axis=0, shift=0.0):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.storeys = building["storeys"]
        self.z = np.cumsum([0, *(storey["h"] for storey in self.storeys)]).tolist()
        self.slaves = [[] for _ in self.z]
        self.masters = [self.master(level, storey, axis, shift) for level, storey in enumerate(self.storeys, 1)]
        self.members = [self.member(one, building) for one in building["walls"] + building.get("frames", [])]
        self.probes = [self.probe(level, storey) for level, storey in enumerate(self.storeys, 1)]
        for master, slaves in zip(self.masters, self.slaves[1:], strict=True):
            ops.rigidDiaphragm(3, master, *slaves)
        ops.constraints("Transformation")
        ops.numberer("RCM")
        ops.system("FullGeneral")
        ops.algorithm("Linear")
        ops.integrator("LoadControl", 1.0)
        ops.analysis("Static")

    def node(self, x, y, level, *fixed, slave=True):
        tag = len(ops.getNodeTags()) + 1
        ops.node(tag, float(x), float(y), self.z[level])
        ops.fix(tag, *(fixed if level else [1] * 6))
        if slave:
            self.slaves[level].append(tag)
        return tag

    def master(self, level, storey, axis, shift):
        x, y = storey["xcm"] + shift * storey["Lx"] * axis, storey["ycm"] + shift * storey["Ly"] * (1 - axis)
        tag, m = self.node(x, y, level, 0, 0, 1, 1, 1, 0, slave=False), storey["W"] / G
        r = storey.get("r") or math.hypot(storey["Lx"], storey["Ly"]) / math.sqrt(12)
        ops.mass(tag, m, m, 0, 0, 0, m * r**2)
        return tag

    def member(self, element, building):
        angle = math.radians(element.get("angle", 90 * (element.get("direction") == "y")))
        along = np.array([math.cos(angle), math.sin(angle)])
        parts, held = sections(element, building), int("k" in element)
        nodes = [self.node(element["x"], element["y"], n, 0, 0, 1, held, held, 0) for n in range(len(parts) + 1)]
        ops.geomTransf("Linear", nodes[0], -along[1], along[0], 0)
        for foot, top, (E, shear_modulus, inertia, area) in zip(nodes, nodes[1:], parts, strict=False):
            section = E, shear_modulus, 1.0, NEGLIGIBLE, NEGLIGIBLE, inertia, area, area
            ops.element("ElasticTimoshenkoBeam", foot, foot, top, *section, nodes[0])
        return along, nodes[:-1]

    def probe(self, level, storey):
        """Nodes above and below a storey, at its centre of mass and at two opposite corners."""
        x0, y0 = storey.get("x0", 0), storey.get("y0", 0)
        points = (storey["xcm"], storey["ycm"]), (x0, y0), (x0 + storey["Lx"], y0 + storey["Ly"])
        return [[self.node(x, y, n, 0, 0, 1, 1, 1, 0) for n in (level - 1, level)] for x, y in points]

    def state(self):
        u = np.array([[[ops.nodeDisp(tag)[:2] for tag in pair] for pair in probes] for probes in self.probes])
        drift = (u[:, :, 1] - u[:, :, 0]) / np.diff(self.z)[:, None, None]
        V, M = np.zeros((2, len(self.members), len(self.storeys)))
        storey_shear = np.zeros((len(self.storeys), 2))
        for row, (along, tags) in enumerate(self.members):
            for storey, tag in enumerate(tags):
                force = -np.array(ops.eleForce(tag))
                V[row, storey], M[row, storey] = force[:2] @ along, force[3:5] @ (-along[1], along[0])
                storey_shear[storey] += force[:2]
        return {
            "V_storey": storey_shear,
            "displacement": u[:, 0, 1],
            "drift": drift[:, 0],
            "edges": drift[:, 1:],
            "V": V,
            "M": M,
        }

    def periods(self):
        return 2 * np.pi / np.sqrt(ops.eigen("-fullGenLapack", 3 * len(self.storeys)))


def static(building, axis, shift):
    """The forces stay at the centres of mass, with a torque beside them."""
    model = Model(building)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, storey, force in zip(model.masters, model.storeys, building[f"F_{'xy'[axis]}"], strict=True):
        torque = force * shift * storey["Lx" if axis else "Ly"]
        ops.load(tag, force * (1 - axis), force * axis, 0, 0, 0, torque)
    assert ops.analyze(1) == 0
    return model.state()


def spectral(building, axis, shift):
    model = Model(building, axis, shift)
    periods = model.periods()
    ops.modalProperties()
    ops.timeSeries("Path", 1, "-time", *map(float, SPECTRUM["T"]), "-values", *SPECTRUM["Sa"], "-factor", G)
    states = []
    for mode in range(len(periods)):
        ops.responseSpectrumAnalysis(1, axis + 1, "-mode", mode + 1)
        states.append(model.state())

    def rho(i, j):
        b = periods[i] / periods[j]
        return 8 * DAMPING**2 * b**1.5 / ((1 + b) * ((1 - b) ** 2 + 4 * DAMPING**2 * b))

    pairs = list(np.ndindex(len(periods), len(periods)))
    return {key: np.sqrt(sum(rho(i, j) * states[i][key] * states[j][key] for i, j in pairs)) for key in states[0]}


def outputs(building, analysis):
    """The envelope over the masses' positions, under each directional rule, by the names of calcdoc's outputs."""
    cases = [[analysis(building, axis, sense * ECCENTRICITY) for sense in (0, 1, -1)] for axis in (0, 1)]
    peaks = [{key: np.abs([case[key] for case in along]).max(axis=0) for key in along[0]} for along in cases]
    rules = {"alone": lambda a, _: a, "absolute": lambda a, b: a + 0.3 * b, "srss": lambda a, b: np.hypot(a, 0.3 * b)}
    found, walls = {rule: {} for rule in rules}, len(building["walls"])
    for n, axis in enumerate("xy"):
        for rule, combine in rules.items():
            peak = {key: combine(peaks[n][key], peaks[1 - n][key]) for key in peaks[n]}
            values = {key: peak[key][:, n] for key in ("V_storey", "displacement", "drift")}
            values["drift_max"] = peak["edges"][:, :, n].max(axis=1)
            values |= {"wall_V": peak["V"][:walls], "wall_M": peak["M"][:walls], "frame_V": peak["V"][walls:]}
            found[rule] |= {f"{key}_{axis}": value for key, value in values.items()}
        edges = np.array([case["edges"][:, :, n] for case in cases[n]])
        found["alone"][f"torsion_ratio_{axis}"] = (np.abs(edges).max(axis=2) / np.abs(edges.mean(axis=2))).max(axis=0)
        found["alone"][f"V_base_{axis}"] = min(case["V_storey"][0, n] for case in cases[n])
    return found


def modes(building):
    found = {"T": Model(building).periods()}
    properties = ops.modalProperties("-return")
    for name, key in (("x", "MX"), ("y", "MY"), ("rz", "RMZ")):
        found[f"mass_{name}"] = np.array(properties[f"partiMassRatios{key}"]) / 100
    for n, axis in enumerate("xy"):
        for name, sense in (("plus", 1), ("minus", -1)):
            found[f"T_{axis}_{name}"] = Model(building, n, sense * ECCENTRICITY).periods()

    found["xcr"], found["ycr"] = [], []
    for level, storey in enumerate(building["storeys"]):
        turns = []
        for load in ((1, 0, 0, 0, 0, 0), (0, 1, 0, 0, 0, 0), (0, 0, 0, 0, 0, 1)):
            model = Model(building)
            ops.timeSeries("Constant", 1)
            ops.pattern("Plain", 1, 1)
            ops.load(model.masters[level], *map(float, load))
            assert ops.analyze(1) == 0
            turns.append(ops.nodeDisp(model.masters[level], 6))
        found["xcr"].append(storey["xcm"] - turns[1] / turns[2])
        found["ycr"].append(storey["ycm"] + turns[0] / turns[2])
    return found


def rounded(value):
    return [rounded(item) for item in value] if np.ndim(value) else float(f"{value:.6g}")


def written(node, indent=""):
    """JSON with a line for each output."""
    if not isinstance(node, dict):
        return json.dumps(node if isinstance(node, str) else rounded(node))
    lines = [f'{indent} "{key}": {written(value, indent + " ")}' for key, value in node.items()]
    return "{\n" + ",\n".join(lines) + f"\n{indent}}}"


if __name__ == "__main__":
    results = {"solver": f"OpenSees {ops.version()}", "spectrum": SPECTRUM}
    for name, one in yaml.safe_load((FOLDER / "buildings.yaml").read_text(encoding="utf-8")).items():
        results[name] = {"modes": modes(one), "static": outputs(one, static), "spectral": outputs(one, spectral)}
    (FOLDER / "opensees.json").write_text(written(results) + "\n", encoding="utf-8")
