"""A project's `model`, on one storey of four like walls round a 10 m square, whose response has a closed form."""

import copy
import math

import numpy as np
import pytest
import yaml
from support import load_error

import calcdoc

G, TF, KGF_CM2 = 9.80665, 9806.65, 98066.5
W, H, L, T = 100 * TF, 2.6, 4.0, 0.15
PLACES = {"S": (5, 0, "x"), "N": (5, 10, "x"), "W": (0, 5, "y"), "E": (10, 5, "y")}
LOADS = {"dead": [{"name": "Losa", "load": "400 kgf/m2"}], "roof_live": "100 kgf/m2"}
LOADS["live"] = [{"name": "Vivienda", "load": "200 kgf/m2"}]
COMMON = {
    "calcdoc": 1,
    "project": {"name": "Caja"},
    "materials": {"fy_bars": "4200 kgf/cm2", "fy_mesh": "4900 kgf/cm2"},
    "loads": LOADS,
    "storeys": [{"storey": "1", "h": "2.6 m", "h_slab": "20 cm", "W": "100 tf", "fc": "210 kgf/cm2"}],
    "model": {"xcm": "5 m", "ycm": "5 m"},
}
PLAN = {"floor_area": "100 m2", "plan_x": "10 m", "plan_y": "10 m", "irregularities": []}


def walls(key, **more):
    return [
        {key: name, "direction": along, "x": f"{x} m", "y": f"{y} m", "L": "4 m", **more}
        for name, (x, y, along) in PLACES.items()
    ]


def peru(system="masonry", **model):
    project = copy.deepcopy(COMMON) | {"procedure": "peru", "building": PLAN | {"category": "C", "system": system}}
    project["site"] = {"edition": 2026, "zone": 4, "soil": "S1", "depth": "1 m", "q_adm": "3 kgf/cm2"}
    project["model"] |= model
    if system == "masonry":
        project["masonry"] = {"unit": "clay", "brick": "king_kong_industrial", "unit_weight": "1800 kgf/m3"}
        project["masonry"]["walls"] = walls("wall", t="15 cm", Nc=2, area="25 m2")
        return project
    steel = {"As_end": "4#5", "d_end": "10 cm", "Asv": "2#3", "sv": "25 cm", "Ash": "2#3", "sh": "25 cm"}
    forces = [
        {"member": name, "storey": "1", "case": case, "P": P, "V": "0 tf", "M": "0 tf*m"}
        for name in PLACES
        for case, P in (("dead", "20 tf"), ("live", "4 tf"))
    ]
    return project | {
        "concrete_walls": {"k": 1, "mu": 0.6, "rectangular": walls("name", t="15 cm", **steel), "forces": forces}
    }


def guatemala():
    project = copy.deepcopy(COMMON) | {"procedure": "guatemala"}
    project["building"] = PLAN | {"category": "ordinary", "system": "E2-DB"}
    project["site"] = {"edition": 2018, "Io": 4.2, "site_class": "D", "source_type": "C", "Scr": 1.5, "S1r": 0.55}
    project["site"] |= {"Fa": 1, "Fv": 1.7, "Na": 1, "Nv": 1, "Kd": 0.66}
    project["model"]["flexure_factor"] = 0.35
    kind = {"type": "A", "t": "15 cm", "mesh": "6x6-2/2", "curtains": 2, "n_end_bars": 2, "bar": "#4"}
    gravity = {"storey": "1", "dead": "20 tf", "live": "0 tf", "roof_live": "2 tf"}
    project["walls"] = {
        "types": [kind | {"d_end": "5 cm", "confined": True}],
        "schedule": walls("wall", types="A", theta=1),
        "loads": [{"wall": name} | gravity for name in PLACES],
    }
    return project


@pytest.fixture
def write(tmp_path):
    def write(project):
        text = yaml.safe_dump(copy.deepcopy(project), allow_unicode=True, sort_keys=False)
        (tmp_path / "project.yaml").write_text(text, encoding="utf-8")
        return tmp_path

    return write


def out(project, run, name):
    found = project[run].record.values[name]
    return [one.value for one in found] if isinstance(found, tuple) else found.value


def given(project, run, name):
    return next(one.shown.value for one in project[run].record.inputs if one.name == name)


def stiffness(E, shear, flexure=1):
    return 1 / (H**3 / (3 * E * flexure * T * L**3 / 12) + 1.2 * H / (shear * T * L))


def modal_box(k, Sa, shift=0.5):
    """The least base shear, and the most in a wall along and across the earthquake, from sway and twist by CQC."""
    m, cases = W / G, []
    for e in (0, shift):  # the other sense mirrors it
        along, across = np.array([[1, 5 + e], [1, -5 + e]]), np.array([[0, 5], [0, -5]])
        root_mass = np.sqrt([m, m * 200 / 12])
        squares, shapes = np.linalg.eigh(k * (along.T @ along + across.T @ across) / np.outer(root_mass, root_mass))
        omega = np.sqrt(squares)
        peaks = shapes / root_mass[:, None] * shapes[0] * root_mass[0] * G * Sa(2 * np.pi / omega) / squares
        r = omega[:, None] / omega
        rho = 8 * 0.05**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * 0.05**2 * r * (1 + r) ** 2)
        rows = k * np.array([along.sum(axis=0), *along, across[0]]) @ peaks
        cases.append(np.sqrt(np.einsum("ri,ij,rj->r", rows, rho, rows)))
    return min(case[0] for case in cases), max(case[1:3].max() for case in cases), cases[1][3]


def e030(R):
    """Zone 4 on S1, where S = 1 and Tp = 0.4 s, up to the plateau's end."""
    return lambda period: 0.45 * np.minimum(1 + 7.5 * period / 0.4, 2.5) / R


MASONRY = stiffness(500 * 65 * KGF_CM2, 200 * 65 * KGF_CM2)


def test_static_forces_reach_a_masonry_wall_and_its_footing(write):
    data = peru(method="static")
    strip = {"name": "C", "wall": "S", "material": "plain", "B": "1 m", "h": "60 cm"}
    project = calcdoc.load(write(data | {"foundation": {"gamma_soil": "2 tf/m3", "strips": [strip]}}))
    V = 0.45 * 2.5 / 3 * W
    twist = V * 0.5 * 5 / (4 * 5**2)
    severe = V / 2 + 1.3 * twist
    assert out(project, "Modos", "T_x") == pytest.approx(2 * math.pi * math.sqrt(W / G / (2 * MASONRY)))
    assert out(project, "Muro S", "Ve") == pytest.approx([1.25 * severe / 2])  # it takes over 30 % of the storey
    assert out(project, "Muro S", "Me") == pytest.approx([1.25 * severe / 2 * H])
    assert out(project, "Derivas en X", "drift_max") == pytest.approx(0.75 * 3 * severe / MASONRY / H)
    dead = (25 * 0.4 + 1.8 * L * T * 2.4 + 2.4 * L * T * 0.4) * TF
    steadying = (dead + 2.3 * L * 0.6 * TF + 2 * 0.4 * L * (1 - T) * TF) * L / 2
    assert out(project, "Cimiento C", "FS_overturning_seismic") == pytest.approx(steadying / (1.25 * severe * (H + 1)))
    assert sum("Fuerza axial de sismo" in item for item in project.not_checked) == 1


def test_modal_forces_are_scaled_once_and_drifts_are_not(write):
    project = calcdoc.load(write(peru()))
    base, along, across = modal_box(MASONRY, e030(3))
    scale, combined = max(1, 0.8 * 0.45 * 2.5 / 3 * W / base), math.hypot(along, 0.3 * across)
    assert out(project, "Cortante mínimo en X", "factor") == pytest.approx(scale)
    assert out(project, "Cortante mínimo en X", "factor_pending") == pytest.approx(1)
    assert out(project, "Muro W", "Ve") == pytest.approx([1.25 * scale * combined / 2])
    assert out(project, "Derivas en Y", "drift_max") == pytest.approx(0.75 * 3 * combined / MASONRY / H)


def test_a_concrete_wall_gets_its_seismic_cases_with_the_other_direction_once(write):
    project = calcdoc.load(write(peru("concrete_walls")))
    E = 15000 * math.sqrt(210) * KGF_CM2
    base, along, across = modal_box(stiffness(E, E / 2.3), e030(6))
    scale = 0.8 * 0.45 * 2.5 / 6 * W / base
    assert scale > 1
    shears = out(project, "Muro S, nivel 1: acciones de diseño", "V_u")
    assert max(shears) == pytest.approx(1.25 * scale * math.hypot(along, 0.3 * across))  # it takes half the storey
    assert out(project, "Derivas en X", "drift_max") == pytest.approx(
        0.75 * 6 * math.hypot(along, 0.3 * across) / stiffness(E, E / 2.3) / H
    )


def test_frames_take_their_share_by_stiffness(write):
    E = 15000 * math.sqrt(210) * KGF_CM2
    k = f"{stiffness(E, E / 2.3) / 1000 / 2} kN/m"
    frames = [
        {"name": f"P{row['name']}", "k": [k]} | {key: row[key] for key in ("x", "y", "direction")}
        for row in walls("name")
    ]
    project = calcdoc.load(write(peru("concrete_dual", frames=frames)))
    run = "Cortante en los muros en X"
    assert given(project, run, "V_walls") / given(project, run, "V_total") == pytest.approx(2 / 3)


def test_the_forces_use_the_irregularity_that_they_reveal(write):
    data = peru(method="static", xcm="7.5 m")
    data["storeys"][0]["W"] = "400 tf"  # so that the drifts are large enough for torsion to count
    for wall in data["masonry"]["walls"][:2]:
        wall["y"] = "5 m"
    project = calcdoc.load(write(data))
    # Only the walls along y resist twist: the farther takes 1/2 + 3/10 of V, and the ratio to the mean is 1.6.
    assert out(project, "Reducción", "Ip") == 0.6
    assert project["Reducción"].verdict == "pass"
    assert out(project, "Respuesta del modelo", "V_base_y") == pytest.approx(0.45 * 2.5 / (3 * 0.6) * 4 * W)
    assert out(project, "Derivas en Y", "factor") == pytest.approx(0.85 * 3 * 0.6)


def test_imported_results_design_and_the_model_checks_them(write):
    V, data = 0.45 * 2.5 / 3 * W, peru()
    row = {"storey": "1", "drift_x": 0.0004, "drift_y": 0.0004, "V_scaled_x": "18.75 tf", "V_scaled_y": "18.75 tf"}
    data["analysis"] = {"method": "static", "Ia": 1, "Ip": 1, "storeys": [row]}
    data["analysis"] |= {"shear_earthquake": "moderate", "drift_earthquake": "moderate"}
    data["masonry"]["forces"] = [{"wall": "S", "storey": "1", "Ve": "5 tf", "Me": "13 tf*m"}]
    project = calcdoc.load(write(data))
    assert out(project, "Contraste", "ratio_base_shears") == pytest.approx([1, 1])
    assert out(project, "Contraste", "ratio_drifts") == pytest.approx([V / (2 * MASONRY) / H / 0.0008] * 2)
    assert out(project, "Contraste", "ratio_wall_shears") == pytest.approx([V * (0.5 + 1.3 * 0.025) / (10 * TF)])
    assert any("Muro S" in warning for warning in project.warnings)
    assert out(project, "Muro S", "Vu") == pytest.approx([3 * 5 * TF])
    assert out(project, "Derivas en X", "drift_max") == pytest.approx(0.75 * 6 * 0.0004)
    assert not any("Acoplamiento" in item for item in project.not_checked)


def nse_box(project, shift=0.5, fraction=0.85):
    """A wall's calibrated shear, and its stiffness."""
    E, Scd, R = 15100 * math.sqrt(210) * KGF_CM2, 0.66 * 1.5, given(project, "Espectro de diseño", "R")
    k, T0 = stiffness(E, E / 2.4, 0.35), 0.2 * 0.55 * 1.7 / 1.5
    base, along, across = modal_box(k, lambda period: Scd * np.minimum(0.4 + 0.6 * period / T0, 1) / R, shift)
    return max(1, fraction * Scd / R * W / base) * (along + 0.3 * across), k


@pytest.mark.parametrize(("declared", "fraction"), [([], 0.85), (["esquinas entrantes"], 1)])
def test_a_guatemalan_wall_gets_its_combinations(write, declared, fraction):
    data = guatemala()
    data["building"]["irregularities"] = declared
    project = calcdoc.load(write(data))
    (shear, k), vertical = nse_box(project, fraction=fraction), 0.2 * 0.99 * 20
    for name, Pu, Vu in (("CR1", 28, 0), ("CR4", 24 + vertical, shear), ("CR5", 18 - vertical, shear)):
        found = [given(project, f"Muro S, nivel 1, {name}", one) for one in ("Pu", "Vu", "Mu")]
        assert found == pytest.approx([Pu * TF, Vu, Vu * H])
    assert project["Cortante del análisis en X"].verdict == "pass"
    centre = out(project, "Respuesta del modelo", "drift_x")[0]
    assert out(project, "Derivas en X", "drift_max") == pytest.approx(given(project, "Derivas en X", "Cd") * centre)
    assert centre < shear / k / H


def test_torsion_doubles_the_guatemalan_eccentricity_and_moves_the_drift_to_the_edge(write):
    data = guatemala()
    data["model"]["xcm"] = "7.5 m"
    project = calcdoc.load(write(data))
    assert given(project, "Respuesta del modelo", "eccentricity") == pytest.approx(0.1)
    assert out(project, "Calibración en Y", "fraction") == 1
    edge = out(project, "Respuesta del modelo", "drift_max_y")[0]
    assert out(project, "Derivas en Y", "drift_max") == pytest.approx(given(project, "Derivas en Y", "Cd") * edge)


def test_a_guatemalan_analysis_is_compared(write):
    data = guatemala()
    del data["walls"]["loads"]
    forces = {"Pu": "20 tf", "Mu": "26 tf*m", "Vu": "-10 tf"}
    data["walls"]["forces"] = [{"wall": "S", "storey": "1", "combination": "CR4"} | forces]
    data["analysis"] = {"modes": [{"T": "0.1 s", "mass_x": 1, "mass_y": 1}]}
    data["analysis"]["storeys"] = [{"storey": "1", "displacement_x": "1 mm", "displacement_y": "1 mm"}]
    project = calcdoc.load(write(data))
    shear, k = nse_box(project)
    assert out(project, "Contraste", "ratio_periods") == pytest.approx(
        [2 * math.pi * math.sqrt(W / G / 2 / k) / 0.1] * 2
    )
    assert out(project, "Contraste", "ratio_wall_shears") == pytest.approx([shear / (10 * TF)])
    assert given(project, "Muro S, nivel 1, CR4", "Vu") == pytest.approx(10 * TF)


def test_nse3_takes_modal_drifts_over_displacements():
    rows = [
        {"h": "3 m", "drift": 0.001, "displacement": "3 mm"},
        {"h": "2.5 m", "drift": 0.002, "displacement": "4 mm"},
    ]
    inputs = {"system": "other", "Cd": 4, "drift_limit": 0.007, "storeys": rows}
    result = calcdoc.run("nse3.drift", inputs)
    assert [one.value for one in result.record.values["drift"]] == pytest.approx([0.004, 0.008])
    assert result.verdict == "fail"
    del rows[1]["drift"]
    with pytest.raises(calcdoc.InputError, match=r"storeys\[2\].drift"):
        calcdoc.run("nse3.drift", inputs)


TYPED = {"storey": "1", "Ve": "5 tf", "Me": "9 tf*m", "wall": "S"}


@pytest.mark.parametrize(
    ("start", "spoil", "message", "line"),
    [
        (peru, lambda p: p["masonry"]["walls"][1].update(y="31 m"), "N lies outside the plan", "y: 31 m"),
        (peru, lambda p: p["masonry"]["walls"][1].update(x=None, y=None), "needs the centre of wall N", "wall: N"),
        (peru, lambda p: p["masonry"].update(forces=[TYPED]), "the model gives it", "storey: '1'"),
        (peru, lambda p: p["model"].update(xcm="12 m"), "must lie inside the plan", "xcm: 12 m"),
        (peru, lambda p: p["model"].pop("ycm"), "model.ycm: missing", "xcm: 5 m"),
        (peru, lambda p: p["model"].update(eccentricity="2 %"), "model.eccentricity", "eccentricity"),
        (peru, lambda p: p["model"].update(storeys=[{"storey": "7"}]), "there is no storey '7'", "storey: '7'"),
        (peru, lambda p: p["masonry"].update(walls=p["masonry"]["walls"][:2]), "mechanism", "xcm: 5 m"),
        (peru, lambda p: p.pop("model"), "or a `model`", "calcdoc: 1"),
        (lambda: peru("concrete_dual"), lambda p: None, "model.frames: missing", "xcm: 5 m"),
        (
            lambda: peru("concrete_walls"),
            lambda p: p["concrete_walls"]["rectangular"][0].update(like="Z"),
            "needs wall Z too",
            "name: S",
        ),
        (guatemala, lambda p: p["model"].pop("flexure_factor"), "cracked sections", "xcm: 5 m"),
        (guatemala, lambda p: p["walls"]["loads"][0].update(wall="Z"), "there is no wall 'Z'", "wall: Z"),
    ],
)
def test_a_refusal_names_its_line(write, start, spoil, message, line):
    data = start()
    spoil(data)
    folder = write(data)
    error = next(text for text in load_error(folder).splitlines() if message in text)
    file, number, _ = error.split(":", 2)
    assert line in (folder / file).read_text(encoding="utf-8").splitlines()[int(number) - 1]


def test_a_long_period_of_the_model_does_not_lower_the_shear_on_masonry(write):
    data = peru(method="static")
    data["storeys"][0]["W"] = "2000 tf"
    project = calcdoc.load(write(data))
    assert out(project, "Modos", "T_x") > 0.4
    for run, name in (("Fuerzas estáticas en X", "V"), ("Respuesta del modelo", "V_base_x")):
        assert out(project, run, name) == pytest.approx(0.45 * 2.5 / 3 * 20 * W)


def from_walls(**model):
    data = peru(**model)
    del data["storeys"][0]["W"]
    data["loads"]["from_walls"] = True
    return data


def test_a_centre_of_mass_far_from_that_of_the_walls_and_floor_is_warned_of(write):
    data = from_walls()
    data["masonry"]["walls"][3]["t"] = "60 cm"
    extra = 1.8 * 4 * 0.45 * 2.4
    centre = 5 + 5 * extra / (4 * 1.8 * L * T * 2.4 + extra + 100 * 0.425)
    (warning,) = calcdoc.load(write(data)).warnings
    assert "En X, el centro de masa" in warning and f"{centre:.4g} m" in warning
    data["model"]["xcm"] = f"{centre} m"
    assert calcdoc.load(write(data)).warnings == []


def test_tributary_areas_beyond_the_floor_are_warned_of(write):
    data = from_walls()
    data["building"]["floor_area"] = "70 m2"
    (warning,) = calcdoc.load(write(data)).warnings
    assert "suman 100 m², y la planta mide 70 m²" in warning


def test_a_wall_that_ends_outside_the_plan_is_refused(write):
    data = peru()
    data["masonry"]["walls"][0]["x"] = "0 m"
    assert "masonry.walls.L: wall S ends 2 m outside the plan" in load_error(write(data))


@pytest.mark.parametrize(
    ("category", "use", "share"), [("C", "shops", 0.25), ("B", "shops", 0.5), ("C", "storage", 0.8)]
)
def test_the_walls_carry_the_share_of_live_load_that_the_seismic_weight_has(write, category, use, share):
    data = from_walls()
    data["building"]["category"] = category
    data["storeys"].append(data["storeys"][0] | {"storey": "2"})
    data["loads"]["live"] = [{"name": "Piso", "load": "500 kgf/m2", "use": use}]
    data["masonry"]["walls"][0] |= {"top": "1", "live": "600 kgf/m2"}
    project, own = calcdoc.load(write(data)), 1.8 * L * T * 2.4
    assert out(project, "Cargas del muro S", "Pg") == pytest.approx([(own + 25 * (0.4 + share * 0.6)) * TF])
    carried = [out(project, f"Cargas del muro {name}", "Pg")[0] for name in PLACES]
    assert carried[1] == pytest.approx((2 * own + 25 * (0.8 + share * 0.5 + 0.25 * 0.1)) * TF)
    assert out(project, "Peso sísmico", "W") == pytest.approx(sum(carried))
