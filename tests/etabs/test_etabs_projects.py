import random

import pytest
from exporting import COMBINATIONS, LOWER, TF, UPPER, Building, mentions, pier
from pytest import approx

import calcdoc
from calcdoc.procedures.findings import families
from calcdoc.procedures.guatemala import wall_checks

BEAM = {"b": "30 cm", "h": "50 cm", "d": "44 cm", "Av": "2#3", "s": "10 cm"}
PERU_BEAM = BEAM | {"dead": "1 tf/m", "live": "0.3 tf/m", "As_top": ["3#6", "3#6"], "As_bottom": ["3#6", "3#6"]}
PERU_BEAM |= {"As_continuous": "3#6", "s_mid": "15 cm", "db": "19.1 mm", "db_stirrup": "9.5 mm"}


@pytest.fixture(params=["guatemala", "peru"])
def either(request, tmp_path):
    return Building(tmp_path, request.param)


@pytest.fixture
def peru(tmp_path):
    return Building(tmp_path, "peru")


@pytest.fixture
def guatemala(tmp_path):
    return Building(tmp_path, "guatemala")


def refusal(building):
    with pytest.raises(calcdoc.InputError) as caught:
        building.load()
    return str(caught.value)


def failed(project):
    return {(run.member, c.name) for run in project.memoria.runs for c in run.record.checks if not c.passed}


def add_earthquake(building, drift=0.001):
    building.etabs["cases"] = {"seismic_x": ["SX"], "seismic_y": ["SY"]}
    for storey, V in ((UPPER, 60), (LOWER, 100)):
        for case, axis in (("SX", "X"), ("SY", "Y")):
            for end, share in (("Top", 9), ("Bottom", 1)):
                shears = [-V * share * (axis == along) for along in "XY"]
                building.add("Story Forces", [storey, case, "LinStatic", None, end, 0, *shears, 0, 0, 0])
            building.add(
                "Story Drifts",
                [storey, "Modal", "LinModEigen", "Mode", axis, 0.09],
                [storey, case, "NonDirHist", "Max", axis, drift / 2],
                [storey, case, "NonDirHist", "Min", axis, drift],
            )


def test_storeys_rise_as_the_export_has_them_and_weigh_their_mass(either):
    del either.project["storeys"][0]["W"]
    either.add(
        "Centers Of Mass And Rigidity", *([s, d, 3e5, 3e5, 0, 0] for s, d in ((UPPER, 1), (LOWER, 1), (LOWER, 2)))
    )
    storeys = either.load().memoria.settings.storeys
    assert [(row.storey, row.h.value, row.W.value / TF) for row in storeys] == [
        (LOWER, approx(3), approx(600)),
        (UPPER, approx(2.5), approx(300)),
    ]


def test_what_both_state_is_compared(either):
    either.project["storeys"][0]["h"] = "3 m"
    either.etabs["walls"] = [{"members": ["P1"], "use": "A"}, {"use": "B"}, {"use": "A"}]
    either.add("Centers Of Mass And Rigidity", [UPPER, "D1", 7.9e5, 7.9e5, 0, 0], [LOWER, "D1", 5e5, 5e5, 0, 0])
    warnings = either.load().warnings
    assert mentions(warnings, "Altura de entrepiso", UPPER, "Story Definitions, fila 4")
    assert mentions(warnings, "Peso sísmico", LOWER) and not mentions(warnings, "Peso sísmico", UPPER)
    assert mentions(warnings, "Espesor de los muros", "P1", "11.5 cm frente a 20 cm")
    assert mentions(warnings, "diseño A", "no alcanza a ningún elemento")


def test_an_export_of_piers_alone_leaves_the_analysis_unverified(either):
    project = either.load()
    assert mentions(project.not_checked, "Modos") and mentions(project.not_checked, "Derivas", "en X")
    assert not any(check.name == "Deriva de entrepiso" for run in project.memoria.runs for check in run.record.checks)
    assert "Datos tomados del modelo" in project.to_html()


def test_a_max_and_a_min_are_paired_at_their_worst(either):
    """30 tf·m and 150 tf·m are both safe with their own row's axial load; 150 tf·m is not with the other's."""
    rows = [row for row in either.tables["Pier Forces"] if row[:3] != [LOWER, "P1", "D+1.4X"] or row[5] == "Top"]
    light, heavy = {"P": -1, "M": 30}, {"P": -100, "M": -150}
    either.tables["Pier Forces"] = rows + [
        pier("P1", LOWER, "D+1.4X", step="Step By Step", **f) for f in (light, heavy)
    ]
    assert ("P1", "Resistencia a flexocompresión") not in failed(either.load())
    either.tables["Pier Forces"] = rows
    line = either.add(
        "Pier Forces", *(pier("P1", LOWER, "D+1.4X", step=s, **f) for s, f in (("Max", light), ("Min", heavy)))
    )
    project = either.load()
    assert ("P1", "Resistencia a flexocompresión") in failed(project)
    assert f"filas {line}/{line + 1}" in project.to_html().replace("\N{NO-BREAK SPACE}", " ")


def test_the_head_of_a_pier_is_checked_too(either):
    either.add("Pier Forces", pier("P2", UPPER, "D+1.4Y", "Top", V=500))
    assert ("P2", "Resistencia a cortante") in failed(either.load())


def test_nothing_of_the_export_or_of_the_project_is_dropped(either):
    either.etabs["walls"] = [{"members": ["p1"], "use": "B"}]
    either.etabs["unused"] = ["Servicio"]
    either.add("Pier Forces", pier("P1", LOWER, "Viento"), pier("P1", LOWER, "Servicio"))
    either.add("Pier Forces", pier("P1", LOWER, "1.4X", kind="LinStatic"))  # a pattern takes no bare case
    either.tables["Pier Forces"].remove(pier("P1", UPPER, "D+1.4Y"))
    either.add("Element Forces - Columns", [LOWER, "C7", COMBINATIONS[0], "Combination", None, 0, *[1] * 6])
    if "walls" in either.project:
        either.project["walls"]["schedule"] = [{"wall": "Q", "direction": "y", "L": "2 m", "types": "A"}]
    else:
        either.project["concrete_walls"]["rectangular"][0] |= {"name": "Q", "direction": "y", "L": "2 m"}
    gaps = either.load().not_checked
    assert mentions(gaps, "Muros del modelo sin diseño", "P2") and mentions(
        gaps, "Columnas del modelo sin diseño", "C7"
    )
    assert mentions(gaps, "sin asignar", "Viento; 1.4X") and not mentions(gaps, "Servicio")
    assert mentions(gaps, "combinaciones que faltan", f"P1 ({UPPER})")
    assert mentions(gaps, "ausentes del modelo", "Q")


def test_skew_floating_and_changing_piers(either):
    either.add_pier("S", LOWER, angle=-79)
    either.add_pier("F", UPPER)
    either.add_pier("N", LOWER, L=3)
    either.add_pier("N", UPPER, L=1)
    project = either.load()
    assert mentions(project.not_checked, "oblicuos", ": S") and mentions(
        project.not_checked, "no llegan a la base", ": F"
    )
    sizes = {
        (run.member, *(round(one.shown.value, 3) for one in run.record.inputs if one.name in ("L", "H")))
        for run in project.memoria.runs
        if run.record.calc in ("nse79.wall", "e060.wall") and run.member in "SFN"
    }
    assert sizes == {("S", 2, 3), ("F", 2, 5.5), ("N", 3, 5.5), ("N", 1, 5.5)}
    assert not mentions(project.not_checked, "no se define el refuerzo")


@pytest.mark.parametrize(("stated", "elastic"), [({"displacements": "elastic"}, 0.002), ({}, 0.0005)])
def test_drifts_come_from_the_greater_row_without_mode_shapes(either, stated, elastic):
    add_earthquake(either, 0.002)
    assert "etabs.displacements: missing" in refusal(either)
    either.etabs |= stated or {"displacements": "amplified", "amplification_x": 4, "amplification_y": 4}
    project = either.load()
    factor = (
        0.75 * 6
        if project.memoria.settings.procedure == "peru"
        else project["Sistema estructural"].record.var("Cd").value
    )
    assert project["Derivas en X"].record.var("drift_max").value == approx(elastic * factor)
    assert project.memoria.settings.analysis.storeys[0].V_scaled_x.value == approx(100 * TF)


def test_the_readers_doubts_reach_the_memoria_in_spanish(either):
    add_earthquake(either, 0.15)
    either.etabs |= {"displacements": "elastic", "cases": {"seismic_x": ["SX", "SY"], "seismic_y": []}}
    warnings = either.load().warnings
    assert mentions(warnings, "Story Drifts, fila 6", "valores inverosímiles (SX y SY)")
    assert mentions(warnings, "El caso SY", "otra dirección")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"forces": None}, "etabs.forces: missing"),
        ({"forces": "unscaled"}, "unscaled forces need the storey shears"),
        ({"combinations": {"seismic": ["D+1.4Z"]}}, "matches nothing in the export; did you mean"),
        ({"combinations": {"seismic": ["*"], "gravity": ["1.2*"]}}, "is both gravity and seismic"),
        ({"walls": [{"use": "Z"}]}, "there is no design 'Z'"),
    ],
)
def test_refusals(either, change, message):
    either.etabs |= change
    assert message in refusal(either)


def test_a_storey_is_left_out_only_by_name(either):
    either.project["storeys"][0]["storey"] = UPPER
    assert f"{LOWER!r} has no row" in refusal(either)
    either.etabs["storeys_left_out"] = [LOWER]
    assert mentions(either.load().not_checked, "excluidos", LOWER)


def test_a_fault_in_a_shared_row_is_reported_once(peru):
    peru.project["concrete_walls"]["rectangular"][1]["sv"] = "15 kg"
    assert refusal(peru).count("15 kg") == 1


def test_screening_keeps_the_worst_of_every_check(guatemala, monkeypatch):
    draw = random.Random(3).uniform
    guatemala.etabs["walls"] = [{"members": ["P2"], "use": "A"}, {"use": "B"}]
    for name in ("P1", "P2"):
        for storey, size in ((LOWER, 1), (UPPER, 0.3)):
            for n in range(20):
                forces = {"P": size * draw(-560, 150), "V": draw(0, 60), "M": size * draw(-200, 200)}
                guatemala.add("Pier Forces", pier(name, storey, f"{n}+1.4X" if n % 3 else f"1.2D {n}", **forces))

    def worst(project):
        found = {}
        for run in project.memoria.runs:
            for check in run.record.checks:
                key = (*run.name.split(",")[:2], check.name)
                found[key] = max(found.get(key, check.severity), check.severity)
        return found

    screened = guatemala.load()
    monkeypatch.setattr(wall_checks, "MOST_UNSCREENED", 1000)
    whole = guatemala.load()
    assert worst(screened) == worst(whole)
    assert len(screened.memoria.runs) < len(whole.memoria.runs) - 50
    assert "Se examinaron 104 juegos" in screened.to_html()


def add_cases(peru):
    add_earthquake(peru)
    peru.etabs |= {"displacements": "elastic", "combinations": {}}
    peru.etabs["cases"] |= {"dead": ["Dead", "SCP"], "live": ["Live"]}
    peru.tables["Pier Forces"] = [
        pier(name, storey, case, end, P=P, M=M, kind="LinStatic")
        for name in ("P1", "P2")
        for storey in (UPPER, LOWER)
        for end in ("Top", "Bottom")
        for case, P, M in (("Dead", -30, 0), ("SCP", -10, 0), ("Live", -8, 0), ("SX", 0, -20), ("SY", 0, 0))
    ]


def test_load_cases_are_added_scaled_and_combined(peru):
    add_cases(peru)
    peru.etabs["forces"] = "unscaled"
    peru.add("Pier Forces", pier("P1", LOWER, "SX", step="Step By Step", P=0, M=25, kind="LinStatic"))
    run = peru.load()[f"Muro P1, {LOWER}: acciones de diseño"].record
    factor = 0.8 * (0.45 * 2.5 / 6 * 1600) / 100
    assert run.vars("P_u_pie")[0].value / TF == approx(1.4 * 40 + 1.7 * 8)
    assert run.vars("M_u_pie")[1].value / TF == approx(25 * factor)
    assert run.vars("M_u_cabeza")[1].value / TF == approx(20 * factor)


def test_reactions_are_reversed_and_carried_to_the_underside(peru):
    """A push of 2 tf along +X and 1 tf along +Y, applied 3 m above the support."""
    add_cases(peru)
    for case in ("Dead", "SCP", "Live", "SX", "SY"):
        values = [-2, -1, 30, 3, -6, 0] if case in ("Dead", "SX") else [0] * 6
        peru.add("Joint Reactions", *(["Base", label, case, "LinStatic", None, *values] for label in (1, 2)))
    size = {"Lx": "3 m", "Ly": "3 m", "h": "60 cm", "d": "50 cm", "cx": "40 cm", "cy": "40 cm", "soil_depth": "1 m"}
    footing = {"name": "Z", "As_x": "#5 @ 15 cm", "As_y": "#5 @ 15 cm"} | size
    peru.project["foundation"] = {"gamma_soil": "1.8 tf/m3", "footings": [footing]}
    peru.project["site"]["q_adm"] = "3 kgf/cm2"
    peru.etabs["footings"] = [{"members": [1], "use": "Z"}]
    assert "etabs.support_height: missing" in refusal(peru)
    peru.etabs["support_height"] = "0.5 m"
    project = peru.load()
    loads = {row.case: row for row in project.memoria.settings.foundation.loads}
    for case, expected in (("dead", [30, 2, 1, -3.5, 7]), ("seismic_x", [30, 2, 1, 3.5, 7])):
        assert [getattr(loads[case], name).value / TF for name in ("P", "Vx", "Vy", "Mx", "My")] == approx(expected)
    assert mentions(project.not_checked, "Apoyos del modelo sin diseño", "2")


def add_beam(building, moments):
    building.etabs["beams"] = [{"use": "V"}]
    for case in COMBINATIONS:
        for x, M in zip((0.2, 1.2, 2.2, 3.2, 4.2), moments if case == "D+1.4X" else (-1, 0, 1, 0, -1), strict=True):
            building.add("Element Forces - Beams", [LOWER, "B1", case, "Combination", None, x, 0, x - 3, 0, 0, 0, M])


def test_a_beam_takes_the_envelope_of_all_its_stations(peru):
    add_beam(peru, (-9, -2, 3, 5, 4))
    peru.project["beams"] = {"by_moments": [{"name": "V"} | PERU_BEAM]}
    project = peru.load()
    envelope = project[f"Viga B1, {LOWER}: acciones de diseño"].record
    names = ("Mu_top_left", "Mu_top_right", "Mu_bottom_right", "Mu_span", "Vu")
    assert [envelope.var(name).value / TF for name in names] == approx([9, 1, 4, 5, 2.8])
    assert project.memoria.settings.beams.by_moments[0].Ln.value == approx(4)
    assert not mentions(project.not_checked, "Momento negativo en el tramo")


def test_a_span_that_hogs_more_than_its_ends_is_not_verified(peru):
    add_beam(peru, (-3, -8, 3, 5, 4))
    peru.project["beams"] = {"by_moments": [{"name": "V"} | PERU_BEAM]}
    assert mentions(peru.load().not_checked, "Momento negativo en el tramo")


def test_a_guatemalan_beam_takes_its_greatest_forces(guatemala):
    add_beam(guatemala, (-9, -2, 3, 5, 4))
    guatemala.project["beams"] = [{"name": "V", "fc": "280 kgf/cm2", "As": "3#6", "bar": "#6", "hinge": False} | BEAM]
    project = guatemala.load()
    (row,) = project.memoria.settings.beams
    assert (row.Mu.value / TF, row.Vu.value / TF, row.Mu.origin.line) == (approx(9), approx(2.8), 9)
    assert any(families(chapter) for chapter in project.memoria.design.chapters if chapter.key == "frame")


def test_one_of_several_modal_cases_is_named(either):
    for case, T in (("Modal", 0.3), ("Ritz", 0.2)):
        either.add("Modal Participating Mass Ratios", [case, 1, T, 0.95, 0], [case, 2, T / 2, 0, 0.95])
    assert "say which of Modal, Ritz" in refusal(either)
    either.etabs["cases"] = {"modal": "ritz"}
    assert either.load()["Modos"].record.var("T_y").value == approx(0.1)


def test_a_flanged_wall_takes_its_piers_forces_in_the_axes_of_the_plan(peru):
    web = {"t": "20 cm", "Asv": "2#3", "sv": "20 cm", "Ash": "2#3", "sh": "20 cm", "x1": "0 m", "y1": "0 m"}
    legs = [web | {"x2": "0 m", "y2": "2 m"}, web | {"x2": "1 m", "y2": "0 m"}]
    peru.project["concrete_walls"]["flanged"] = [{"name": "P2", "storeys": [LOWER], "PD": "10 tf", "legs": legs}]
    forces = peru.load().memoria.settings.concrete_walls.forces
    row = next(row for row in forces if (row.member, row.storey) == ("P2", LOWER))
    assert [getattr(row, name).value / TF for name in ("Vx", "Vy", "Mx", "My")] == approx([0, 1, 2, 0])
