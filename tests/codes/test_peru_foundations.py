"""Refusals, branches and optional checks of Peru's foundations, against closed forms."""

import math

import numpy as np
import pytest
from acceptance import BY_ID, inputs_of

import calcdoc
from calcdoc.sheet.figures import Drawing, Outline
from calcdoc.sheet.record import Illustration

FOOTING, STRIP, CYCLOPEAN = "pe-iso-footing-uplift", "pe-strip-footing-shear-wall", "pe-strip-footing-cyclopean"
RAFT, WALL_RAFT = "pe-raft-nine-columns", "pe-wall-raft"
WALL, KEYED = "pe-iso-retaining-wall-pseudostatic-sliding", "pe-iso-retaining-wall-design-earthquake"
BASEMENT, SAND, CLAY = "pe-iso-basement-wall", "pe-bearing-sand-eccentric", "pe-bearing-clay-seismic-fails"
FOOTING_DEAD = 120 + 2.4 * 9.6 + 2 * 0.5 * (9.6 - 0.9)  # tf, with the footing and its fill


class Outcome:
    def __init__(self, case, **changes):
        self.data = calcdoc.run(BY_ID[case]["calc"], inputs_of(case, **changes)).to_dict()
        self.failed = {check["name"] for check in self.data["checks"] if check["status"] == "fail"}
        self.pending, self.warnings = " ".join(self.data["not_checked"]), " ".join(self.data["warnings"])

    def __getitem__(self, name):
        return self.data["values"][name]["value"]

    def __contains__(self, name):
        return name in self.data["values"]


def column(name, x, y, **loads):
    return {"name": name, "x": f"{x} m", "y": f"{y} m", "cx": "0.5 m", "cy": "0.5 m", "dead": {"P": "50 tf"}, **loads}


@pytest.mark.parametrize(
    ("case", "changes", "field"),
    [
        (FOOTING, {"d": "29 cm"}, "d"),
        (FOOTING, {"d": "1 m"}, "d"),
        (FOOTING, {"Lx": "2 m"}, "Lx"),
        (FOOTING, {"seismic_factor": 0.5}, "seismic_factor"),
        (STRIP, {"As_long": None}, "As_long"),
        (STRIP, {"d": "29 cm"}, "d"),
        (STRIP, {"L_footing": "2.9 m"}, "L_footing"),
        (STRIP, {"t": "2.1 m"}, "t"),
        (STRIP, {"fc": "140 kgf/cm2"}, "fc"),
        (CYCLOPEAN, {"fc": "99 kgf/cm2"}, "fc"),
        (CYCLOPEAN, {"material": "plain", "fc": "139 kgf/cm2"}, "fc"),
        (CYCLOPEAN, {"h": "29 cm"}, "h"),
        (RAFT, {"Lx": "11.2 m"}, "columns[3].x"),
        (RAFT, {"columns": [column("A", 2, 2), column("B", 2.3, 2)]}, "columns[2].x"),
        (RAFT, {"columns": [column("A", 2, 2), column("B", 6, 6)]}, "columns"),
        (RAFT, {"columns": [column("A", 2, 2, seismic_x={"P": "46 tf"}), column("B", 6, 2)]}, "columns"),
        (WALL_RAFT, {"span": "20 m"}, "span"),
        (WALL, {"phi_soil": "12 deg"}, "phi_soil"),
        (WALL, {"phi_front": "12 deg"}, "phi_front"),
        (WALL, {"key_depth": "0.4 m"}, "key_width"),
        (WALL, {"front_depth": "3.5 m"}, "front_depth"),
        (KEYED, {"key_x": "4.4 m"}, "key_x"),
        (BASEMENT, {"d_inner": "35 cm"}, "d_inner"),
        (SAND, {"B": "2.7 m"}, "B"),
        (SAND, {"Df": "10.1 m"}, "Df"),
        (SAND, {"cohesion": "1 tf/m2"}, "cohesion"),
        (SAND, {"gamma_below": None}, "gamma_below"),
        (CLAY, {"cohesion": None}, "phi_soil"),
    ],
)
def test_refusals_name_the_input(case, changes, field):
    with pytest.raises(calcdoc.InputError) as error:
        Outcome(case, **changes)
    assert [problem.field for problem in error.value.problems] == [field]


@pytest.mark.parametrize(
    ("case", "changes", "absent"),
    [
        (FOOTING, {"seismic": [{"direction": "X", "Myy": "230 tf*m"}]}, "qu_x"),  # only under 0.9 CM
        (FOOTING, {"seismic": [{"direction": "Y", "P": "200 tf"}]}, "q_seismic_y"),
        (STRIP, {"seismic": [{"M_out": "140 tf*m"}]}, "qu"),
        (WALL_RAFT, {"seismic": [{"direction": "Y", "Mxx": "9000 tf*m"}]}, "Mu_top"),
        (WALL, {"toe": "0.1 m", "heel": "0.3 m"}, "Mu_toe"),
        (SAND, {"seismic": [{"M_B": "90 tf*m"}]}, "FS_seismic"),
        (CLAY, {"dead": {"P": "-20 tf"}}, "FS"),
    ],
)
def test_a_lost_resultant_fails_and_gives_no_number(case, changes, absent):
    result = Outcome(case, **changes)
    assert "Resultante dentro de la base" in result.failed
    assert absent not in result


def test_pressure_does_not_drop_when_the_base_starts_to_lift():
    P = FOOTING_DEAD + 20
    for e, q in ((0.53, P / 9.6 * (1 + 6 * 0.53 / 3.2)), (0.54, 2 * P / 9.6), (1.0, P / (1.2 * 3))):
        assert Outcome(FOOTING, seismic=[{"direction": "X", "Myy": f"{P * e} tf*m"}])["q_seismic_x"] == pytest.approx(q)


PRESSURE, SHAKEN = "Presión sobre el suelo", "Presión sobre el suelo, con sismo"


def test_an_earthquake_presses_harder_without_the_live_load():
    loads = {"live": {"P": "60 tf"}, "seismic": [{"direction": "X", "Myy": "215 tf*m"}], "q_adm_seismic": "59.9 tf/m2"}
    result = Outcome(FOOTING, seismic_factor=0.8, **loads)
    P = FOOTING_DEAD + 60
    assert result["q_seismic_x"] == pytest.approx(P / (3 * (3.2 - 2 * 172 / P)))
    assert result["q_dead_seismic_x"] == pytest.approx(FOOTING_DEAD / (3 * (3.2 - 2 * 172 / FOOTING_DEAD)))
    assert SHAKEN not in result.failed
    assert SHAKEN in Outcome(FOOTING, seismic_factor=0.8, **loads | {"q_adm_seismic": "50 tf/m2"}).failed
    assert "q_dead_seismic_x" not in Outcome(FOOTING)
    assert SHAKEN in Outcome(FOOTING, seismic_factor_dead=1).failed


@pytest.mark.parametrize("live", [{"P": "20 tf", "Myy": "-100 tf*m"}, {"P": "80 tf"}])
def test_an_eccentric_dead_load_is_tried_alone(live):
    result = Outcome(FOOTING, dead={"P": "120 tf", "Myy": "180 tf*m"}, live=live, seismic=None, q_adm="50 tf/m2")
    q = FOOTING_DEAD / (3 * (3.2 - 2 * 180 / FOOTING_DEAD))
    assert result["q_gravity"] < 50 < result["q_dead"] == pytest.approx(q)
    assert result["qu_factored_x"] == pytest.approx(1.4 * (q - (FOOTING_DEAD - 120) / 9.6))
    assert PRESSURE in result.failed


def test_bearing_capacity_is_tried_without_the_live_load():
    loads = {"dead": {"P": "30 tf"}, "live": {"P": "30 tf"}, "seismic": [{"M_B": "32 tf*m"}], "seismic_factor": 0.8}
    result, alone = Outcome(SAND, **loads), Outcome(SAND, **loads | {"live": {}})
    assert result["FS_seismic"] > 2.5 > result["FS_dead_seismic"] == pytest.approx(alone["FS_seismic"])
    assert result["q_adm_dead_seismic"] == pytest.approx(alone["q_adm_seismic"])
    assert "Seguridad ante la falla del suelo por corte, con sismo" in result.failed


def test_a_raft_is_tried_without_a_live_load_that_rights_it():
    columns = [column("A", 2, 2, live={"P": "-20 tf"}), column("B", 6, 2)]
    result = Outcome(RAFT, Lx="12 m", Ly="4 m", h="1 m", surcharge=None, columns=columns)
    assert result["q_dead"] == pytest.approx(2.4 + 100 / 48 + 6 * 200 / (48 * 12))


def test_an_overhang_takes_the_axial_load_of_the_other_earthquake():
    loads = {"seismic": [{"direction": "X", "Myy": "5 tf*m"}, {"direction": "Y", "P": "120 tf"}], "qu_method": None}
    result = Outcome(FOOTING, As_x="4 cm2", **loads)
    assert result["Mu_x"] < result["phi_Mn_x"] < result["Mu_transverse_x"] == pytest.approx(295 / 9.6 / 2)
    assert "Resistencia a flexión" in result.failed


def test_overturning_takes_the_whole_earthquake_and_its_uplift():
    assert "Volteo" in Outcome(FOOTING).pending
    result = Outcome(FOOTING, overturning=True, seismic_factor=0.8)
    assert result["FS_overturning_seismic"] == pytest.approx(FOOTING_DEAD * 1.6 / 170)
    assert "Volteo" not in result.pending
    assert not result.failed
    lifted = Outcome(FOOTING, overturning=True, seismic=[{"direction": "X", "P": "25 tf", "Myy": "170 tf*m"}])
    assert lifted["FS_overturning_seismic"] == pytest.approx(FOOTING_DEAD * 1.6 / (170 + 25 * 1.6))
    assert "Seguridad al volteo, con sismo" in lifted.failed


def test_a_live_moment_never_steadies():
    loads = {"dead": {"P": "120 tf", "Mxx": "160 tf*m"}, "live": {"P": "20 tf", "Mxx": "-60 tf*m"}}
    result = Outcome(FOOTING, overturning=True, **loads)
    assert result["FS_overturning"] == pytest.approx(FOOTING_DEAD * 1.5 / 160)
    assert "Seguridad al volteo" in result.failed


@pytest.mark.parametrize(("mu", "slides"), [(0.36, False), (0.34, True)])
def test_sliding_takes_the_resultant_force_and_the_least_load(mu, slides):
    seismic = [{"direction": "X", "P": "10 tf", "Vx": "30 tf", "Vy": "40 tf"}]
    result = Outcome(FOOTING, mu=mu, seismic=seismic, seismic_factor=0.8)
    assert result["FS_sliding"] == pytest.approx(mu * (FOOTING_DEAD - 8) / 40)
    assert ("Seguridad al deslizamiento" in result.failed) == slides
    assert "Deslizamiento" not in result.pending


def test_friction_without_forces_checks_nothing():
    result = Outcome(FOOTING, mu=0.5)
    assert "Deslizamiento" in result.pending
    assert "FS_sliding" not in result


def test_a_strip_footing_overturns_across_its_width():
    result = Outcome(STRIP, overturning=True, mu=0.5, seismic=[{"M_out": "40 tf*m", "V_out": "10 tf"}])
    dead = 85 + 2.4 * 9.2 * 0.6 + 1.8 * 0.7 * 8.6
    assert (result["FS_overturning_seismic"], result["FS_sliding"]) == pytest.approx((dead / 41, dead / 20))


def test_bearing_and_dowels():
    result = Outcome(FOOTING, As_dowels="45 cm2", dowel="25 mm", fc_column="700 kgf/cm2")
    assert result["phi_P_bearing"] == pytest.approx(0.7 * (0.85 * 560 * 9000 + 45 * 4200) / 1000)
    assert result["ldc"] == pytest.approx(0.24 * 411.88 / math.sqrt(27.459) * 2.5, rel=1e-4)
    assert not result.failed
    assert "Aplastamiento" not in result.pending
    result = Outcome(FOOTING, As_dowels="44 cm2", dowel="25 mm", d="49 cm", dead={"P": "1200 tf"})
    assert {"Área mínima de arranques", "Anclaje de los arranques en compresión"} <= result.failed
    assert "Resistencia al aplastamiento" in result.failed


def test_the_band_follows_the_short_side():
    for Lx, Ly, short in (("4.5 m", "3 m", "y"), ("3 m", "4.5 m", "x")):
        result = Outcome(FOOTING, Lx=Lx, Ly=Ly)
        assert result["As_req_band"] == pytest.approx(1.2 * result[f"As_req_{short}"])


def test_plain_concrete_uses_its_own_strength():
    result = Outcome(CYCLOPEAN, material="plain", wall_material="concrete", L_footing="5.4 m")
    assert result["phi_Mn"] == pytest.approx(0.65 * 1.33 * math.sqrt(140) * 100 * 50**2 / 6 / 1e5)
    assert (result["Mu"], result["Vu_end"]) == pytest.approx((result["qu"] * 0.485**2 / 2, result["qu"] * 0.2))
    assert "22.2.2" in result.warnings
    assert not Outcome(CYCLOPEAN, seismic=None).warnings


def test_a_raft_fails_where_the_rigid_method_does_not_hold():
    assert Outcome(RAFT, ks="6000 tf/m3").failed == {"Rigidez de la platea"}
    lopsided = Outcome(RAFT, h="0.3 m", d="0.25 m", surcharge=None, columns=[column("A", 1, 1), column("B", 3, 1)])
    assert "Contacto de toda la base" in lopsided.failed
    assert "30 cm" in lopsided.warnings
    assert "sismo en X" in lopsided.pending


@pytest.mark.parametrize(
    ("edge", "fill", "fails"), [(0.4, 0.8, False), (0.39, 0, True), (0.6, 1, True), (0.8, 1, False)]
)
def test_edge_beam(edge, fill, fails):
    result = Outcome(WALL_RAFT, edge_depth=f"{edge} m", fill_depth=f"{fill} m")
    assert bool(result.failed) == fails
    assert "viga perimetral" not in result.pending


@pytest.mark.parametrize(
    ("changes", "actions"),
    [
        ({"spans": 1}, (4 / 8, 4 / 24, 0.81)),
        ({"spans": 2}, (4 / 11, 4 / 9, 0.96)),
        ({"overhang": "1.2 m"}, (4 / 11, 0.72, 1.01)),
    ],
)
def test_the_strip_between_walls(changes, actions):
    result = Outcome(WALL_RAFT, **changes)
    assert [result[name] / 12.5 for name in ("Mu_top", "Mu_bottom", "Vu")] == pytest.approx(actions)


@pytest.mark.parametrize(
    ("toe", "heel", "pga"), [(0.9, 1.5, 0.4), (2.5, 0.4, 0.3), (0.2, 2.5, 0), (3, 1, 0), (1, 1.2, 0.4)]
)
def test_toe_and_heel_agree_with_the_integrated_pressure(toe, heel, pga):
    r = Outcome(WALL, toe=f"{toe} m", heel=f"{heel} m", pga=pga)
    B = toe + 0.3 + heel
    x = (np.arange(200_000) + 0.5) * B / 200_000
    toes, heels = [0], [0]
    states = [(1.4, 1.7, 1.7, 0), (0.9, 0, 1.7, 0)]
    states += [(*factors, r[ME]) for factors in ((1.25, 1.25, 1.25), (0.9, 0, 1.25)) for ME in ("ME", "ME_down")]
    for D, L, H, ME in states:
        N = D * r["W"] + L * 0.25 * heel
        at = (D * r["MW"] + L * 0.25 * heel * (B - heel / 2) - H * r["MH"] - ME) / N
        q = np.maximum(0, 3 * at - x) if at < B / 3 else 1 + 12 * (at - B / 2) * (x - B / 2) / B**2
        q *= N / (q.mean() * B)
        toes.append(B * np.mean((q - D * 1.2) * np.maximum(0, toe - x)))
        heels.append(B * np.mean((D * (1.2 + 5.7) + L * 0.25 - q) * np.maximum(0, x - toe - 0.3)))
    assert (r["Mu_toe"], r["Mu_heel"]) == pytest.approx((max(toes), max(heels)), rel=1e-4, abs=1e-6)


def test_without_an_earthquake_mononobe_okabe_is_rankine():
    result = Outcome(WALL, pga=0)
    assert (result["Kae"], result["Kpe"]) == pytest.approx([math.tan(math.radians(a)) ** 2 for a in (28.5, 61.5)])


def test_horizontal_steel_curtains_and_spacing():
    result = Outcome(KEYED, As_horizontal="9 cm2/m", curtains=2, spacing="40 cm")
    assert not result.failed
    assert not any(word in result.pending for word in ("horizontal del muro", "capas", "Espaciamiento"))
    result = Outcome(KEYED, As_horizontal="8.9 cm2/m", curtains=1, spacing="41 cm")
    assert result.failed == {"Acero mínimo", "Número de capas de refuerzo", "Espaciamiento del refuerzo"}
    assert "Número de capas de refuerzo" not in Outcome(WALL, t="20 cm", d_stem="15 cm", curtains=1).failed
    assert "Acero mínimo" in Outcome(BASEMENT, As_horizontal="6.9 cm2").failed
    assert "Acero mínimo" not in Outcome(BASEMENT, As_horizontal="7 cm2").failed
    assert "Espesor mínimo del muro" in Outcome(BASEMENT, t="19 cm", d_soil="14 cm", d_inner="15 cm").failed


def test_the_key_is_checked_once_it_has_steel():
    result = Outcome(KEYED, d_key="37 cm", As_key="8.1 cm2")
    assert not result.failed
    assert "diente" not in result.pending
    assert Outcome(KEYED, d_key="18 cm", As_key="8.1 cm2").failed == {"Resistencia a cortante"}


def test_least_depth_and_its_waivers():
    name = "Profundidad de desplante"
    assert name in Outcome(CLAY, Df="0.79 m").failed
    assert not any(name in Outcome(CLAY, Df="0.5 m", **{waiver: True}).failed for waiver in ("rock", "raft"))


def test_a_load_steeper_than_the_friction_angle_leaves_only_the_overburden():
    result = Outcome(SAND, seismic=[{"V": "88 tf"}])
    assert result["qd_seismic"] == pytest.approx(0.25 * 1.7 * 1.5 * 23.177, rel=1e-4)


def test_settlement_limits_the_state_that_presses_hardest():
    result = Outcome(SAND, q_settlement="18 tf/m2", seismic=[{"V": "18 tf"}, {"P": "32 tf"}])
    assert result["q_seismic"] < result["q_adm_seismic"]
    assert result.failed == {"Presión sobre el suelo, con sismo"}


@pytest.mark.parametrize("case", [FOOTING, STRIP, CYCLOPEAN, RAFT, WALL_RAFT, WALL, KEYED, BASEMENT])
def test_each_has_a_drawing(case):
    record = calcdoc.run(BY_ID[case]["calc"], inputs_of(case)).record
    figures = [entry.build() for entry in record.entries if isinstance(entry, Illustration)]
    (drawing,) = (figure for figure in figures if isinstance(figure, Drawing))
    assert np.isfinite(
        [point for shape in drawing.shapes if isinstance(shape, Outline) for point in shape.points]
    ).all()
