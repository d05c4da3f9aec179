"""What the results of an analysis still lack of the base shear that a code asks for."""

from calcdoc.sheet import Sheet, Var, maximum
from calcdoc.sheet.kinds import NUMBER


def pending_factor(s: Sheet, wanted: Var, given: Var, affected: str = "las fuerzas dadas") -> None:
    s.step("factor_pending", "f_p", maximum(wanted / given, 1), NUMBER, f"Factor que falta aplicar a {affected}")
