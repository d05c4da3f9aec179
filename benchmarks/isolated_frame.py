"""An invented building of seven storeys on 27 isolators, and a maximum earthquake for it."""

import numpy as np

STIFFNESS = (190e3, 130e3, 120e3, 115e3, 105e3, 90e3, 60e3)  # tf/m
FACTORS = {"lower": 0.8, "nominal": 1.0, "upper": 1.5}


def device_type(column, row):
    return "SL" if column < 2 and row in (3, 4) else "A" if 1 < row < 6 else "B"


BUILDING = {
    "Lx": "17 m",
    "Ly": "39 m",
    "base": {"W": "960 tf", "xcm": "8 m", "ycm": "18.4 m"},
    "storeys": [
        {"h": "3.1 m", "W": f"{650 if k == STIFFNESS[-1] else 800} tf", "xcm": "8 m", "ycm": "18.8 m"}
        | {"kx": f"{k} tf/m", "ky": f"{1.05 * k} tf/m", "k_theta": f"{180 * k} tf*m", "xcr": "8.1 m", "ycr": "18.4 m"}
        for k in STIFFNESS
    ],
    "damping": 0.03,
    "types": [
        {"bound": bound} | law
        for bound, f in FACTORS.items()
        for law in (
            {"name": "A", "model": "bilinear", "Qd": f"{6 * f:g} tf", "kd": f"{83 * f:g} tf/m", "Dy": "8 mm"},
            {"name": "B", "model": "bilinear", "Qd": f"{10 * f:g} tf", "kd": f"{140 * f:g} tf/m", "Dy": "8 mm"},
            {"name": "SL", "model": "flat_slider", "mu": round(0.08 * f, 3), "Dy": "1.5 mm"},
        )
    ],
    "isolators": [
        {"name": f"K{3 * row + column + 1}", "type": device_type(column, row)}
        | {"x": f"{0.5 + 8 * column} m", "y": f"{0.5 + 4.75 * row} m"}
        | ({"W": "140 tf"} if device_type(column, row) == "SL" else {})
        for row in range(9)
        for column in range(3)
    ],
}

_PERIODS = np.array([0, 0.08, *np.arange(0.4, 5.01, 0.1)])
_ORDINATES = 0.675 * np.minimum(1 + 7.5 * _PERIODS / 0.4, 1 / np.maximum(_PERIODS, 0.4) / np.maximum(_PERIODS / 2.5, 1))
RECORDS = {
    "code": "e031",
    "method": "matching",
    "TM_upper": "2 s",
    "TM_lower": "3 s",
    "target": [{"T": f"{T:.2f} s", "Sa": float(Sa)} for T, Sa in zip(_PERIODS, _ORDINATES, strict=True)],
}
