from typing import Annotated

from calcdoc.codes.common import isolation_scaling as dynamic
from calcdoc.codes.common.isolation_rules import BaseShear, LeastShear, TotalDisplacement, UnreducedShear
from calcdoc.sheet import Quantity, Sheet, Var, calculation
from calcdoc.sheet.kinds import FORCE

from . import ASCE, RULES
from .inputs import Reduction


@calculation("asce7.scaling", "Mínimos del análisis dinámico")
def scaling(
    s: Sheet,
    *,
    procedure: dynamic.DynamicProcedure,
    regular: dynamic.RegularByDefault,
    Vb: BaseShear,
    Vst: UnreducedShear,
    RI: Reduction,
    Vs_limit: LeastShear,
    Vs: Annotated[Var | None, Quantity("V_s", FORCE, "Cortante estático que se toma como mínimo")] = None,
    Vb_dynamic: dynamic.DynamicBaseShear,
    Vs_dynamic: dynamic.DynamicShear,
    DTM: TotalDisplacement | None = None,
    DTM_prime: dynamic.FlexibleDisplacement | None = None,
    DTM_dynamic: dynamic.DynamicDisplacement | None = None,
) -> None:
    """The factors that bring a dynamic analysis up to the static floors. `Vs` holds it to all of the static shear."""
    dynamic.scale_forces(
        s,
        RULES,
        procedure,
        regular,
        Vb=Vb,
        Vst=Vst,
        reduction=RI,
        floors=[Vs_limit, *([Vs] if Vs else [])],
        Vb_dynamic=Vb_dynamic,
        Vs_dynamic=Vs_dynamic,
        above=ASCE.recalled(),
    )
    dynamic.floor_displacement(s, RULES, DTM, DTM_prime, DTM_dynamic)
