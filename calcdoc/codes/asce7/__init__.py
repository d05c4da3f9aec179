"""ASCE 7-16 chapter 17, seismic isolation. Its text was not read; only the section that publications name is cited."""

from calcdoc.codes.aci318 import THESIS
from calcdoc.codes.common.isolation_rules import STANDARD_GRAVITY, Rules
from calcdoc.sheet import Code, Const
from calcdoc.sheet.kinds import M
from calcdoc.sheet.units import unit

MANIZALES = "Agudelo Dávila (2021). Tesis de maestría, Universidad Nacional de Ingeniería, Nicaragua."
ASCE = Code(
    "ASCE 7-16",
    "Minimum Design Loads and Associated Criteria for Buildings and Other Structures",
    (THESIS, MANIZALES),
)

_STATIC, _RECALLED = ASCE.source("17.5"), ASCE.recalled()

RULES = Rules(
    g=STANDARD_GRAVITY,
    damping_factors=((0.02, 0.8), (0.05, 1.0), (0.10, 1.2), (0.20, 1.5), (0.30, 1.7), (0.40, 1.9), (0.50, 2.0)),
    damping_confirmed_to=0.40,
    reduction_name="RI",
    reduction_symbol="R_I",
    Ws_symbol="W_s",
    deep_framing=Const(3, unit("ft")),
    negative_F1=True,
    most_height=Const(19.8, M),
    drift_limits={"static": 0.015, "spectral": 0.015, "time_history": 0.020},
    stiffness=ASCE.source(),
    damping=ASCE.source(),
    period=_STATIC,
    damping_factor=_STATIC,
    displacement=_STATIC,
    total_displacement=_STATIC,
    reduced_displacement=_RECALLED,
    restoring=_RECALLED,
    gap=_RECALLED,
    base_shear=_STATIC,
    shear_above=_STATIC,
    least_shear=_RECALLED,
    distribution=_STATIC,
    exponent=_STATIC,
    overturning=_RECALLED,
    uplift=_RECALLED,
    loads=_RECALLED,
    conditions=(_RECALLED,) * 7,
    procedure=_RECALLED,
    scaling_below=_RECALLED,
    proportion=_RECALLED,
    static_drift=_RECALLED,
    dynamic_drift=_RECALLED,
)
