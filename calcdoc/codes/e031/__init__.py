"""Peru's E.031 (2019), seismic isolation. Several of its equations were seen only as others reproduce them."""

from calcdoc.codes.common.isolation_rules import ACCELERATION, Rules
from calcdoc.sheet import Code, Const, Var
from calcdoc.sheet.kinds import MM, M

THESIS = "Mamani y Silva (2024). Tesis, Pontificia Universidad Católica del Perú."
E031 = Code("E.031-2019", "Reglamento Nacional de Edificaciones. Aislamiento Sísmico", (THESIS,))
PRACTICE = Code("Mamani y Silva (2024)", "Procedimientos que la E.031 no detalla", (THESIS,))

RULES = Rules(
    g=Var("g", 9.81, ACCELERATION, typed=True),
    damping_factors=((0.02, 0.8), (0.05, 1.0), (0.10, 1.2), (0.20, 1.5), (0.30, 1.7), (0.40, 1.9)),
    damping_confirmed_to=1.0,
    reduction_name="Ra",
    reduction_symbol="R_a",
    Ws_symbol="P_s",
    deep_framing=Const(900, MM),
    negative_F1=False,
    most_height=Const(20, M),
    drift_limits={"static": 0.0035, "spectral": 0.0035, "time_history": 0.005},
    stiffness=E031.recalled(),
    damping=E031.source("13.5"),
    period=E031.source("20.2"),
    damping_factor=E031.text("Tabla 5"),
    displacement=E031.source("20.1"),
    total_displacement=E031.source("20.3"),
    reduced_displacement=E031.recalled(),
    restoring=E031.text("9.4"),
    gap=E031.text("10.2"),
    base_shear=E031.text("21.1"),
    shear_above=E031.text("21.2"),
    least_shear=E031.text("21.3"),
    distribution=E031.source("22.1"),
    exponent=E031.text("22.1"),
    overturning=E031.text("9.7"),
    uplift=E031.text("9.7 d"),
    loads=E031.text("12.2"),
    conditions=tuple(E031.text(f"17.{number}") for number in range(1, 8)),
    procedure=E031.text("16 a 18"),
    scaling_below=E031.text("26.1"),
    proportion=E031.text("26.3"),
    static_drift=E031.text("23"),
    dynamic_drift=E031.text("26.4"),
)
