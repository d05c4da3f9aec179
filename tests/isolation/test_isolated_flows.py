"""From nominal properties to the members, against a fixed-point iteration written here. Units are tf and m."""

import math

import numpy as np
import pytest
from support import edit, failures

import calcdoc
from calcdoc.procedures.document import Chapter, Worked
from calcdoc.procedures.findings import ranked_families
from calcdoc.procedures.isolation import DynamicResult, Storey, Superstructure, System, isolate
from calcdoc.procedures.isolation.asce7 import Asce7, Hazard
from calcdoc.procedures.isolation.wording import Wording
from calcdoc.sheet import Table, Var
from calcdoc.sheet.fields import Place
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE
from calcdoc.sheet.prose import plain_words
from calcdoc.sheet.record import Illustration
from calcdoc.sheet.schema import Reading

W, WS, SM1, G = 1000, 700, 0.44 * 1.7, 9.80665
FACTORS = {"lower": (0.8, 0.85, 0.7), "nominal": (1, 1, 1), "upper": (1.3, 1.2, 1.6)}  # Qd, kd, friction
X = min(np.roots([36, 9 * (0.3 * math.pi - 4), 0.3 * math.pi]))  # where the high-damping loop yields
KD = 100 / (1 + 9 * X)


def loops(bound):
    """Count, Qd, kd and Dy of N, H and S."""
    q, k, mu = FACTORS[bound]
    return [(4, 8 * q, 70 * k, 8 / 630), (2, 9 * KD * X * 0.3 * q, KD * k, 0.3 * X), (1, 9 * mu, 0, 0)]


def response(bound):
    D = 0.3
    for _ in range(200):
        k = sum(n * (kd + Qd / D) for n, Qd, kd, _ in loops(bound))
        beta = sum(4 * n * Qd * (D - Dy) for n, Qd, _, Dy in loops(bound)) / (2 * math.pi * k * D**2)
        T = 2 * math.pi * math.sqrt(W / (k * G))
        D = G * SM1 * T / (4 * math.pi**2 * np.interp(beta, [0.05, 0.1, 0.2, 0.3], [1, 1.2, 1.5, 1.7]))
    return {"D": D, "T": T, "Vb": k * D, "Vs": k * D * (WS / W) ** (1 - 2.5 * beta) / 1.5}


def given(project, calculation, name):
    return project[calculation].to_dict()["inputs"][name]["value"]


def failed(project):
    return {result.name: failures(result) for result in project.calculations if result.verdict == "fail"}


def lacks(project, topic):
    return any(text.startswith(topic) for text in project.not_checked)


def with_dynamic(folder, *rows):
    edit(folder / "project.yaml", "  target:", f"  dynamic: [{', '.join(f'{{{row}}}' for row in rows)}]\n  target:")
    return calcdoc.load(folder)


def both_ways(*rows):
    return [f"direction: {axis}, {row}" for axis in "xy" for row in rows]


def test_every_bound_is_run_and_the_worse_of_each_result_is_taken(mixed):
    project = calcdoc.load(mixed)
    assert failed(project) == {}
    for bound, name in (
        ("lower", "Límite inferior"),
        ("nominal", "Propiedades nominales"),
        ("upper", "Límite superior"),
    ):
        for axis in "XY":
            assert project[f"{name} en {axis}"]["DM"].m_as("m") == pytest.approx(response(bound)["D"])
    worst = project["Envolvente de los límites"]
    assert worst["DM"].m_as("m") == pytest.approx(response("lower")["D"])
    assert worst["Vb"].m_as("tf") == pytest.approx(max(response(bound)["Vb"] for bound in FACTORS))
    assert project["Procedimiento de análisis"]["static_allowed"]
    assert not lacks(project, "Análisis")


def test_torsion_comes_from_the_coordinates(mixed):
    project, D = calcdoc.load(mixed), response("lower")["D"]
    kN, kH, kS = (kd + Qd / D for _, Qd, kd, _ in loops("lower"))
    xcr = (40 * kN + 16 * kH + 10 * kS) / (4 * kN + 2 * kH + kS)
    PT2 = (4 * 136 + 2 * 40) / 7 / (544 / 12)
    factor = 1 + (20 - xcr) / PT2 * 12 * (10 - xcr + 1) / 544
    assert factor > 1.15
    assert given(project, "Desplazamiento total", "DTM") == pytest.approx(100 * factor * D)
    assert project["Límite inferior en X"]["DTM"].m_as("m") == pytest.approx(1.15 * D)
    assert given(project, "Volteo, límite superior en Y", "B") == pytest.approx(12)


def test_without_coordinates_the_plan_is_given(mixed):
    (mixed / "devices.csv").write_text("device,type,count\nN,N,4\nH,H,2\nS1,S,1\n")
    edit(mixed / "project.yaml", ", xcm: 10 m, ycm: 6 m}", "}")
    torsion = "  torsion: {farthest_x: 6 m, farthest_y: 10 m, e_natural_x: 0 m, e_natural_y: 0.5 m}\n"
    edit(mixed / "project.yaml", "  Tfb:", torsion + "  Tfb:")
    edit(mixed / "project.yaml", "s: 10 cm, devices: N H", "s: 10 cm, Pu: 200 tf, devices: N H")
    edit(mixed / "project.yaml", "s: 10 cm, devices: S1", "s: 10 cm, Pu: 200 tf, devices: S1")
    project = calcdoc.load(mixed)
    DTM = response("lower")["D"] * (1 + 10 * 12 * 1.5 / 544)
    assert project["Límite inferior en Y"]["DTM"].m_as("m") == pytest.approx(DTM)
    for topic in ("Carga, levantamiento", "Momento P-delta en las vigas", "Flexión y cortante del pedestal P1"):
        assert lacks(project, topic)


def test_the_floors_on_the_superstructure_shear(mixed):
    edit(mixed / "project.yaml", "V_wind: 20 tf", "V_wind: 300 tf")
    project = calcdoc.load(mixed)
    lower = project["Límite inferior en X"]
    Cs = max(0.66 * SM1 / response("upper")["T"] / 4, 0.75 * 0.66 * 0.44 / 4, 0.044 * 0.99)
    assert lower["Vs_fixed_base"].m_as("tf") == pytest.approx(Cs * WS)
    last = max(Dy for *_, Dy in loops("nominal"))  # the system is active when every device has yielded
    nominal = sum(n * (Qd + kd * last) for n, Qd, kd, _ in loops("nominal"))
    assert lower["F_activation"].m_as("tf") == pytest.approx(1.5 * nominal)
    assert lower["Vs"].m_as("tf") == pytest.approx(300)
    assert "Cortante del análisis en la superestructura" in failed(project)["Cortante del análisis en X"]
    assert lacks(project, "Elementos con el cortante de diseño")
    assert lacks(project, "Derivas con el cortante de diseño")


def test_the_lower_bound_is_held_to_the_upper_one_s_activation(mixed):
    edit(mixed / "project.yaml", "lambda_max_Qd: 1.3", "lambda_max_Qd: 1.9")
    project = calcdoc.load(mixed)
    (_, QN, kN, DN), (_, QH, kH, DH), _ = loops("nominal")
    expected = 1.9 * (4 * QN + 2 * QH) + 1.2 * (4 * kN + 2 * kH) * max(DN, DH) + 1.6 * 9
    assert project["Límite inferior en Y"]["F_activation"].m_as("tf") == pytest.approx(expected)


def test_the_members_take_the_devices_actions(mixed):
    project = calcdoc.load(mixed)
    DTM = given(project, "Desplazamiento total", "DTM") / 100
    N2, S1 = (1.2 + 0.2 * 1.5) * 110 + 20 + 40, (1.2 + 0.2 * 1.5) * 150 + 40
    assert given(project, "Viga V1", "Mu") == pytest.approx(60 + N2 * DTM / 2)
    assert given(project, "Pedestal P1", "Pu") == pytest.approx(260)
    assert given(project, "Pedestal P1: flexión", "Pu_min") == pytest.approx((0.9 - 0.3) * 100 - 40)
    friction = 1.6 * 0.06 * S1
    assert given(project, "Pedestal P2: flexión", "Mu") == pytest.approx(friction * 1.15 + S1 * DTM)
    assert project["Derivas en X"]["drift_max"] == pytest.approx(1.5 * 0.6 / 300)


@pytest.mark.parametrize(
    ("file", "old", "new", "where", "check"),
    [
        ("project.yaml", "gap: 60 cm", "gap: 40 cm", "Desplazamiento total", "Junta sísmica"),
        (
            "project.yaml",
            "Vb_y: 400",
            "Vb_y: 150",
            "Cortante del análisis en Y",
            "Cortante del análisis en la subestructura",
        ),
        ("results.csv", "110,110", "50,110", "Cortante del análisis en X", "Cortantes de entrepiso del análisis"),
        ("results.csv", "3,16.4", "3,18.5", "Derivas en X", "Deriva admisible del sistema estructural"),
        ("devices.csv", "260,50", "260,-1", "Aislador H1", "Ausencia de levantamiento"),
        ("devices.csv", "260,50", "351,50", "Aislador H1", "Carga axial del aislador desplazado"),
        (
            "devices.csv",
            "N4,N,20,12,100,20,40",
            "N4,N,20,12,100,20,61",
            "Aislador N4: cargas",
            "Ausencia de levantamiento",
        ),
    ],
)
def test_each_fault_fails_alone(mixed, file, old, new, where, check):
    edit(mixed / file, old, new)
    assert failed(calcdoc.load(mixed)) == {where: {check}}


def test_a_load_rating_does_not_hold_beyond_its_displacement(mixed):
    edit(mixed / "project.yaml", "D_capacity: 50 cm", "D_capacity: 40 cm")
    project = calcdoc.load(mixed)
    assert failed(project) == {"Desplazamiento total": {"Capacidad de desplazamiento del aislador"}}
    assert [check["name"] for check in project["Aislador H1"].to_dict()["checks"]] == ["Ausencia de levantamiento"]
    assert lacks(project, "Carga axial del aislador desplazado")


def test_the_analysis_that_the_code_requires_is_missed(mixed):
    edit(mixed / "project.yaml", "Tfb: 0.3 s", "Tfb: 0.9 s")
    assert lacks(calcdoc.load(mixed), "Análisis dinámico del edificio aislado")
    edit(mixed / "project.yaml", "irregularities: []", "irregularities: [piso blando]")
    assert lacks(calcdoc.load(mixed), "Análisis tiempo-historia")


def test_a_dynamic_analysis_goes_no_lower_than_its_floors(mixed):
    static, lower = calcdoc.load(mixed), response("lower")
    rows = (
        "procedure: time_history, bound: lower, DTM: 20 cm",
        "procedure: time_history, bound: upper, Vb: 100 tf, Vst: 90 tf, drifts: 0.003 0.004 0.002",
    )
    project = with_dynamic(mixed, *both_ways(*rows))
    floor = 0.8 * given(static, "Desplazamiento total", "DTM") / math.hypot(1, 0.3 / lower["T"])
    assert given(project, "Desplazamiento total", "DTM") == pytest.approx(floor)
    Vb, Vs = (max(response(bound)[name] for bound in FACTORS) for name in ("Vb", "Vs"))
    assert given(project, "Cortante del análisis en X", "Vb") == pytest.approx(0.9 * Vb)
    assert given(project, "Cortante del análisis en X", "Vs") == pytest.approx(Vs)
    assert project["Derivas del análisis tiempo-historia en X, límite superior"]["drift_max"] == 0.004


def test_the_members_analysis_must_reach_the_time_history_in_every_storey(mixed):
    rows = ("bound: lower, DTM: 20 cm", "bound: upper, Vb: 100 tf, Vst: 90 tf")
    project = with_dynamic(mixed, *both_ways(*(f"procedure: time_history, {row}" for row in rows)))
    assert not failed(project) and lacks(project, "Cortantes de entrepiso del tiempo-historia en X")
    edit(mixed / "project.yaml", "Vst: 90 tf", "Vst: 90 tf, shears: [90 tf, 85 tf, 110 tf]")
    project, Vs = calcdoc.load(mixed), max(response(bound)["Vs"] for bound in FACTORS)
    least = project["Cortante del análisis en X"].to_dict()["values"]["V_storey_min"]["value"]
    assert least == pytest.approx([Vs, Vs * 85 / 90, Vs * 110 / 90])
    assert failed(project)["Cortante del análisis en X"] == {"Cortantes de entrepiso del análisis"}


def test_loads_that_cannot_hold_the_overturning_moment_prove_no_pass(mixed):
    assert not lacks(calcdoc.load(mixed), "Cargas máximas")
    rows = [row.split(",")[:4] for row in (mixed / "devices.csv").read_text().splitlines()[1:]]
    (mixed / "devices.csv").write_text(
        "device,type,x [m],y [m],P_max [tf]\n" + "".join(f"{','.join(row)},160\n" for row in rows)
    )
    project = calcdoc.load(mixed)
    # Loaded alike, they give -640 tf m about the centre; the 120 tf beyond the weight can leave those 10 m from it.
    assert any("solo equilibran 560 tf·m" in point for point in project.not_checked)
    assert project["Aislador H1"].verdict is None


def test_a_slider_must_carry_the_load_that_gives_its_friction(mixed):
    assert not lacks(calcdoc.load(mixed), "Fricción de los deslizadores")
    edit(mixed / "devices.csv", "150,40,0", "200,40,0")
    assert lacks(calcdoc.load(mixed), "Fricción de los deslizadores S")


def test_the_device_that_lifts_most_heads_the_summary(mixed):
    edit(mixed / "devices.csv", "260,50", "260,-1")
    edit(mixed / "devices.csv", "250,60", "250,-9")
    worst = ranked_families(calcdoc.load(mixed).memoria)[0]
    assert worst.where == "Aislador H2; también H1"


def test_a_country_s_terms_replace_ours_but_not_the_user_s(mixed):
    edit(mixed / "results.csv", "3,16.4", "3,18.5")
    memoria = calcdoc.load(mixed).memoria
    chapter = next(one for one in memoria.design.chapters if one.key == "isolation_checks")
    chapter.say("Una deriva de {name}.", name="deriva")
    Wording({"deriva": "distorsión", "derivas": "distorsiones"}).chapter(chapter)
    assert plain_words(chapter.blocks[-1].words) == "Una distorsión de deriva."
    run = next(one for one in chapter.runs if one.name == "Distorsiones en X")
    assert [check.name for check in run.record.checks if not check.passed] == [
        "Distorsión admisible del sistema estructural"
    ]
    printed = [entry for block in chapter.walk() if isinstance(block, Worked) for entry in block.entries]
    assert all(check in printed for check in run.record.checks)  # the summary links to these very objects


def test_a_dynamic_analysis_above_the_static_one_governs(mixed):
    project = with_dynamic(
        mixed, "procedure: spectral, direction: x, bound: nominal, DTM: 58 cm, Vb: 500 tf, Vs: 300 tf"
    )
    assert given(project, "Desplazamiento total", "DTM") == pytest.approx(58)
    assert given(project, "Cortante del análisis en X", "Vs") == pytest.approx(300)
    assert given(project, "Volteo, límite inferior en X", "Vst") == pytest.approx(1.5 * 300)
    assert project["Cortante del dispositivo N"]["V"].m_as("tf") == pytest.approx(1.3 * 8 + 1.2 * 70 * 0.58)


@pytest.mark.parametrize(("bound", "irregularities"), [("nominal", "[]"), ("lower", "[piso blando]")])
def test_only_a_permitted_analysis_at_the_right_bound_lowers_a_value(mixed, bound, irregularities):
    edit(mixed / "project.yaml", "irregularities: []", f"irregularities: {irregularities}")
    static = given(calcdoc.load(mixed), "Desplazamiento total", "DTM")
    project = with_dynamic(mixed, *both_ways(f"procedure: spectral, bound: {bound}, DTM: 20 cm, Vb: 90 tf, Vs: 50 tf"))
    assert given(project, "Desplazamiento total", "DTM") == static


def test_a_catalogue_advises_but_does_not_judge(mixed):
    rows = "name,Qd [tf],kd [tf/m],D_capacity [cm],P_capacity [tf]\nCorto,8,70,20,400\n"
    (mixed / "catalogue.csv").write_text(rows)
    edit(mixed / "project.yaml", "  target:", "  catalogue: catalogue.csv\n  target:")
    project = calcdoc.load(mixed)
    assert (project.verdict, project["Catálogo"]["nearest"]) == ("pass", "Corto")
    (mixed / "catalogue.csv").write_text(rows + "Largo,8,70,70,400\n")
    project = calcdoc.load(mixed)
    assert project["Catálogo"]["chosen"] == "Largo"
    assert project["Predimensionamiento"]["kM"].m_as("tf/m") == pytest.approx(4 * math.pi**2 * W / (G * 2.2**2))
    assert "Largo" in project.to_html("full")


def test_pendulums_keep_their_stiffness_and_slip_abruptly(mixed):
    text = (mixed / "project.yaml").read_text()
    types = "  types: [{type: P, kind: friction_pendulum, W: 100 tf, mu: 0.05, R: 2.5 m}]\n"
    types += "  factors: [{lambda_min_Qd: 0.6, lambda_max_Qd: 1.8, lambda_min_kd: 0.6, lambda_max_kd: 1.8}]\n"
    types += "  devices: [{device: P, type: P, count: 10}]\n"
    types += "  torsion: {farthest_x: 6 m, farthest_y: 10 m, e_natural_x: 0 m, e_natural_y: 0 m}\n"
    rest = text[text.index("  analysis: {Vb_x") : text.index("beams:")]
    (mixed / "project.yaml").write_text(text[: text.index("  types:")] + types + rest)
    project = calcdoc.load(mixed)
    upper = project["Límite superior en X"]
    assert (upper["kd"].m_as("tf/m"), upper["Qd"].m_as("tf")) == pytest.approx((400, 90))
    assert upper["r"] == pytest.approx(0.7 ** (1 - 3.5 * upper["beta_M"]))
    assert not lacks(project, "Ensayos de calificación")


def test_the_asce_variant_needs_no_country(mixed):
    """On a tabulated spectrum that follows SM1/T, with another country's floor and results made in code."""
    project = calcdoc.load(mixed).memoria.settings
    storeys = [Storey(row.storey, row.h, row.W) for row in project.storeys]
    above = Superstructure(storeys=storeys, Lx=project.building.plan_x, Ly=project.building.plan_y, regular=True)
    table = [{"T": f"{T:.2f} s", "Sa": SM1 / T} for T in np.arange(0.5, 5, 0.02)]
    hazard = Hazard(site_class="D", SMS=Var("S", 1.5, ORDINATE), site_spectrum=table)
    raw = {"procedure": "time_history", "direction": "y", "bound": "lower", "DTM": "70 cm"}
    system = System(project.isolation, above, [Reading().build(DynamicResult, raw, Place())])

    def floor(chapter: Chapter, section, TM, Ws):
        return {"V_fixed_base": Var("V", 0.4 * Ws.value, FORCE)}

    R = {"x": Var("R", 8, NUMBER), "y": Var("R", 2, NUMBER)}
    found = isolate(Asce7(system, project.isolation.factors, hazard, R, floor))
    assert found.response.runs["x"]["lower"].var("DM").value == pytest.approx(response("lower")["D"], rel=1e-3)
    assert [found.response.reduction[axis].value for axis in "xy"] == [2, 1]
    assert found.design["x"].Vs.value == pytest.approx(0.4 * WS * G * 1000)
    assert found.design["y"].DTM.value == pytest.approx(0.7)


def test_a_fixed_base_building_takes_pedestals_with_their_own_forces(small):
    row = (
        '{name: P, b: 50 cm, h: 50 cm, H: 1 m, cover: 4 cm, fc: 280 kgf/cm2, As: 12#6, bar: "#6", hx: 14 cm, Ash: 4#4,'
        " s: 10 cm, Pu: 50 tf, n_face: 4, d_edge: 6 cm, Mu: 80 tf*m, Vu: 5 tf}"
    )
    edit(small / "project.yaml", "footings:", f"pedestals: [{row}]\nfootings:")
    assert failed(calcdoc.load(small)) == {"Pedestal P: flexión": {"Resistencia a flexocompresión"}}


def test_the_drift_limit_that_is_shown_is_the_one_that_governs(mixed):
    edit(mixed / "results.csv", "3,16.4", "3,18.5")
    project = calcdoc.load(mixed)
    drifts = project["Derivas en X"]
    limit = next(one for one in project.memoria.runs if one.record is drifts.record).arguments.values["system_limit"]
    assert limit.value < drifts["drift_max"] < drifts["drift_limit"]
    chapter = next(one for one in project.memoria.design.chapters if one.key == "isolation_checks")
    plots = [block.build() for block in chapter.walk() if isinstance(block, Illustration)]
    assert [plot.curves[-1].x[0] for plot in plots if "derivas" in str(plot.caption)] == [limit.value]
    assert "rige el límite del sistema estructural" in project.to_html()
    table = [entry for entry in drifts.record.entries if isinstance(entry, Table)][-1]
    assert [cell.verdict for cell in table.columns[-1].cells] == ["pass", "pass", "fail"]


def test_a_pedestal_over_devices_without_loads_says_what_to_give(mixed):
    edit(mixed / "devices.csv", "260,50", ",")
    with pytest.raises(calcdoc.InputError, match=r"pedestal P1 has no loads.*isolation\.devices"):
        calcdoc.load(mixed)
    edit(mixed / "project.yaml", "devices: N H}", "devices: N H, Pu: 260 tf}")
    assert any("pedestal P1" in point for point in calcdoc.load(mixed).not_checked)
