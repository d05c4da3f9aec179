"""A mistake in the isolation's data is refused with its file and line."""

import pytest
from support import edit, load_error

P, D = "project.yaml", "devices.csv"
DYNAMIC = "  dynamic: [{procedure: spectral, direction: x, bound: lower%s}]\n  target:"


@pytest.mark.parametrize(
    ("file", "old", "new", "at", "said"),
    [
        (D, "H2,H,", "H2,X,", "H2,X", "there is no device type 'X'"),
        (D, "H2,H,8,12", "H2,H,,12", "H2,H", "give it for every device or for none"),
        (D, "N3,N,20,0,100,20,40", "N3,N,20,0,100,,40", "N3,N", "give all of dead, live and seismic"),
        (D, "250,60", ",60", "H2,H", "P_max"),
        (D, "250,60", "50,60", "H2,H", "cannot exceed P_max"),
        (D, "N2,N,0,12", "N2,N,0,0", "N2,N", "N1 stands at the same point"),
        (P, "gap: 60 cm", "gap: 60 m", "gap:", "check the unit"),
        (P, "D_capacity: 55 cm", "D_capacity: 55 m", "55 m", "check the unit"),
        (P, "n_layers: 40", "n_layers: 400", "n_layers", "0.5 mm thick"),
        (P, "E0: 2.2 MPa", "E0: 220 MPa", "E0:", "550 times G"),
        (P, ", xcm: 10 m", "", "base:", "isolation.base.xcm"),
        (P, "xcm: 10 m", "xcm: 25 m", "base:", "outside the devices"),
        (P, "beta: 15 %, ", "", "type: H", "isolation.types.beta"),
        (P, "beta: 15 %", "beta: 45 %", "type: H", "no bilinear loop"),
        (P, "mu: 0.06", "mu: 0.06, kd: 5 tf/m", "type: S", "does not go with W, mu"),
        (P, "W: 150 tf, mu", "W: 1500 tf, mu", "type: S", "would carry 150%"),
        (P, "      E0: 2.2 MPa\n", "", "type: N", "stability needs"),
        (P, "beta: 15 %", "beta: 15 %, n_layers: 20", "type: H", "are for lead_rubber and low_damping"),
        (P, "{type: S, lambda", "{type: Z, lambda", "type: Z", "there is no device type 'Z'"),
        (P, "{lambda_min_Qd: 0.8", "{type: N, lambda_min_Qd: 0.8", "{type: N", "type H has no row"),
        (P, "{lambda_min_Qd: 0.8", "{lambda_min_Qd: 1.2", "Qd: 1.2", "too large"),
        (P, ", base_displacement_x: 15 cm", "", "{Vb_x", "base_displacement_x"),
        (P, "{Vb_x", "{Vs_x: 200 tf, Vb_x", "{Vs_x", "already give it"),
        (P, "  target:", DYNAMIC % "", "dynamic:", "has no result"),
        (P, "  target:", DYNAMIC % ", drifts: 0.001 0.002", "dynamic:", "found 2 drifts"),
        (P, "  target:", DYNAMIC % ", Vs: 1 tf, Vst: 2 tf", "dynamic:", "not both"),
        (P, " plan_x: 20 m,", "", "{category", "building.plan_x"),
        (P, "devices: S1", "devices: S9", "S9", "there is no device or device type 'S9'"),
        (P, "{name: P2,", "{name: P2, Pu: 10 tf,", "name: P2", "the devices give it"),
        (P, "procedure: guatemala", "procedure: isolation", "procedure: isolation", "is no procedure"),
    ],
)
def test_is_refused_where_it_stands(mixed, file, old, new, at, said):
    edit(mixed / file, old, new)
    line = next(n for n, text in enumerate((mixed / file).read_text().splitlines(), 1) if at in text)
    message = load_error(mixed)
    assert said in message
    assert f"{file}:{line}:" in message
