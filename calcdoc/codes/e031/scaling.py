from calcdoc.codes.common import isolation_scaling as dynamic
from calcdoc.codes.common.isolation_rules import BaseShear, LeastShear, TotalDisplacement, UnreducedShear
from calcdoc.sheet import Sheet, calculation

from . import E031, RULES
from .building import Reduction


@calculation("e031.scaling", "Fuerzas y desplazamientos mínimos del análisis dinámico")
def scaling(
    s: Sheet,
    *,
    procedure: dynamic.DynamicProcedure,
    regular: dynamic.RegularByDefault,
    Vb: BaseShear,
    Vst: UnreducedShear,
    Ra: Reduction,
    Vs_limit: LeastShear,
    Vb_dynamic: dynamic.DynamicBaseShear,
    Vs_dynamic: dynamic.DynamicShear,
    DTM: TotalDisplacement | None = None,
    DTM_prime: dynamic.FlexibleDisplacement | None = None,
    DTM_dynamic: dynamic.DynamicDisplacement | None = None,
) -> None:
    """The factors that bring a dynamic analysis up to the static floors. `DTM_prime` may stand for `DTM`."""
    dynamic.scale_forces(
        s,
        RULES,
        procedure,
        regular,
        Vb=Vb,
        Vst=Vst,
        reduction=Ra,
        floors=[Vs_limit],
        Vb_dynamic=Vb_dynamic,
        Vs_dynamic=Vs_dynamic,
        above=E031.text("26.2"),
    )
    dynamic.floor_displacement(s, RULES, DTM, DTM_prime, DTM_dynamic)
