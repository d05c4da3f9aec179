"""The least ordinates of the municipal lists, in a public transcription. They flag a slip, and are never a default."""

# Io -> Scr and S1r, which it fixes.
_2018 = {
    "2.1": (0.50, 0.20),
    "2.2": (0.70, 0.27),
    "3.1": (0.90, 0.35),
    "3.2": (1.10, 0.43),
    "4.1": (1.30, 0.50),
    "4.2": (1.50, 0.55),
    "4.3": (1.65, 0.60),
}
# Site class -> the least Scr and S1r of any municipality, under Io = 4 and from it. The list is the 2020 proposal's.
_2020 = {
    "A": ((0.43, 0.17), (1.09, 0.35)),
    "B": ((0.48, 0.19), (1.24, 0.42)),
    "C": ((0.57, 0.32), (1.33, 0.62)),
    "D": ((0.76, 0.43), (1.28, 0.72)),
    "E": ((0.95, 0.63), (1.11, 1.09)),
}


def least_ordinates(edition: int, Io: str, site_class: str) -> tuple[float, float]:
    """Scr and S1r, for a site that nse2.site accepts."""
    return _2018[Io] if edition == 2018 else _2020[site_class[0]][Io.startswith("4")]
