"""Walls by their aspect ratio H/L. Only the last bound is the code's; the others follow Bonett (2021)."""

from calcdoc.sheet import Expr

STRUT_RATIO = 16
CLASSES = {
    "very_short": "muy corto",
    "short": "corto",
    "intermediate": "intermedio",
    "slender": "esbelto",
    "strut": "puntal",
}


def wall_class(Ar: Expr) -> str:
    return list(CLASSES)[sum(bool(Ar > bound) for bound in (2, 4, 9, STRUT_RATIO))]
