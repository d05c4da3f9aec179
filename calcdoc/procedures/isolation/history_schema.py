"""The `isolation.time_history` section: the records, and what the model needs beyond the building's own data."""

from dataclasses import dataclass
from typing import Annotated

from calcdoc.codes.dynamics.diaphragms import Gyration, MassX, MassY, StiffnessX, StiffnessY
from calcdoc.codes.dynamics.fitting import Synthetic
from calcdoc.codes.dynamics.ground import Baseline, CutAbove, CutBelow
from calcdoc.codes.dynamics.isolated_building import isolated_building
from calcdoc.codes.dynamics.isolated_model import PlanStorey
from calcdoc.codes.dynamics.motions import PairRows
from calcdoc.codes.dynamics.record_suite import record_suite
from calcdoc.codes.dynamics.time_history import Damping
from calcdoc.procedures.keys import StoreyName
from calcdoc.sheet import Row, Rows, Var
from calcdoc.sheet.schema import parameters

_STOREY, _SUITE, _MODEL = parameters(PlanStorey), record_suite.parameters, isolated_building.parameters


@dataclass(frozen=True, kw_only=True, eq=False)
class ModelStorey(Row):
    storey: StoreyName
    kx: StiffnessX | None = None  # by default, the building's
    ky: StiffnessY | None = None
    k_theta: Annotated[Var, _STOREY["k_theta"].field]
    xcm: MassX | None = None  # by default, the whole building's
    ycm: MassY | None = None
    xcr: Annotated[Var, _STOREY["xcr"].field]
    ycr: Annotated[Var, _STOREY["ycr"].field]
    r: Gyration | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class TimeHistory(Row):
    method: Annotated[str, _SUITE["method"].field]
    pairs: PairRows | None = None
    synthetic: Annotated[Synthetic | None, _SUITE["synthetic"].field] = None
    adjust: Annotated[bool, _SUITE["adjust"].field]
    secondary: Annotated[Var | None, _SUITE["secondary"].field] = None
    baseline: Baseline | None = None
    cut_below: CutBelow | None = None
    cut_above: CutAbove | None = None
    damping: Damping
    damping_model: Annotated[str, _MODEL["damping_model"].field]
    x0: Annotated[Var, _MODEL["x0"].field]
    y0: Annotated[Var, _MODEL["y0"].field]
    storeys: Annotated[list[ModelStorey], Rows("Niveles del modelo", ModelStorey, ("storey",))]
