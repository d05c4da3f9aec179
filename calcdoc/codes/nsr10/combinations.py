from typing import Annotated

from calcdoc.codes.common.load_effects import EFFECTS, adverse, both_directions, common_kind, factored, reversible
from calcdoc.sheet import Column, Expr, Prose, Quantity, Sheet, Var, calculation, column, maximum, minimum, refuse
from calcdoc.sheet.kinds import NUMBER

from . import NSR

_RULE = NSR.text("B.2.4.2")
COMBINATIONS = {
    "B.2.4-1": "$1.4$ $D$",
    "B.2.4-2": "$1.2$ $D$ + $1.6$ $L$ + $0.5$ $L_r$",
    "B.2.4-3": "$1.2$ $D$ + $1.6$ $L_r$ + ($L$ o $0.5$ $γ$ $W$)",
    "B.2.4-4": "$1.2$ $D$ + $γ$ $W$ + $L$ + $0.5$ $L_r$",
    "B.2.4-5": "$1.2$ $D$ + $E$ + $L$",
    "B.2.4-6": "$0.9$ $D$ + $γ$ $W$",
    "B.2.4-7": "$0.9$ $D$ + $E$",
}


@calculation("nsr10.combinations", "Combinaciones de carga")
def combinations(
    s: Sheet,
    *,
    dead: Annotated[Var, Quantity("D", EFFECTS, "Efecto de la carga muerta", sign="any")],
    live: Annotated[Var | None, Quantity("L", EFFECTS, "Efecto de la carga viva", sign="any")] = None,
    roof_live: Annotated[
        Var | None, Quantity("L_r", EFFECTS, "Efecto de viva de cubierta, granizo o empozamiento", sign="any")
    ] = None,
    wind: Annotated[Var | None, Quantity("W", EFFECTS, "Efecto del viento", sign="magnitude")] = None,
    seismic_x: Annotated[Var | None, Quantity("F_sx", EFFECTS, "Sismo en X, sin reducir", sign="magnitude")] = None,
    seismic_y: Annotated[Var | None, Quantity("F_sy", EFFECTS, "Sismo en Y, sin reducir", sign="magnitude")] = None,
    R: Annotated[Var | None, Quantity("R", NUMBER, "Coeficiente de disipación de energía", at_most=8)] = None,
    wind_factor: Annotated[Var, Quantity("γ", NUMBER, "Factor de carga del viento", default=1.6)],
) -> None:
    """The strength combinations of one load effect. Results are signed; a live load that relieves is left out."""
    kind = common_kind(dead, live, roof_live, wind, seismic_x, seismic_y)
    if not any((wind_factor <= value).tied for value in (1.0, 1.6)):
        refuse(wind_factor, "it must be 1.6 or 1.0")
    E, description = None, "Fuerza sísmica reducida de diseño"
    if shaking := both_directions(seismic_x, seismic_y):
        if not R:
            refuse("R", "missing; the seismic effects are unreduced")
        E = s.step("E", "E", shaking / R, kind, description, NSR.text("A.3.6.3.2"))
    else:
        s.step("E", "E", 0, kind, description, basis="no se dan efectos sísmicos")
    if seismic_x and seismic_y:
        s.finding("Efectos ortogonales", "Se suma siempre el 30 % de la otra dirección", NSR.choice())
    if live or roof_live:
        s.finding("Cargas vivas", "Se omiten donde alivian el efecto", NSR.choice())
    if wind:
        conclusion = Prose(
            "Se toma {factor}; unas transcripciones del reglamento dan $1.0$ y otras $1.6$", factor=wind_factor
        )
        s.finding("Factor de carga del viento", conclusion, NSR.choice())

    extremes = []
    for sense, name, subscript, word in ((1, "max", "máx", "máximo"), (-1, "min", "mín", "mínimo")):
        formulas = _formulas(sense, dead, adverse(live, sense), adverse(roof_live, sense), wind_factor, wind, E)
        results = [
            s.step(f"U{n}_{name}", f"U_{n},{subscript}", formula, kind, f"Efecto {word}, ec. {label}", _RULE)
            for n, (label, formula) in enumerate(zip(COMBINATIONS, formulas, strict=True), 1)
        ]
        envelope = (maximum if sense > 0 else minimum)(*results)
        label = next(label for label, U in zip(COMBINATIONS, results, strict=True) if (U <= envelope).tied)
        s.output(f"governing_{name}", label)
        s.step(f"U_{name}", f"U_{subscript}", envelope, kind, f"Efecto {word} de diseño", basis=f"rige la ec. {label}")
        extremes.append(column(results, word.capitalize()))
    written = Column("Combinación", [Prose(text) for text in COMBINATIONS.values()])
    s.table("Combinaciones de carga mayoradas", Column("Ecuación", list(COMBINATIONS)), written, *extremes)
    s.not_checked("Empuje de tierras, fluidos y temperatura")
    s.not_checked("Elementos frágiles", Prose("se diseñan con $Ω_0$ y el sismo vertical (A.3.3.9)"))
    s.not_checked("Combinaciones de servicio", "las presiones sobre el suelo se obtienen con las de B.2.3.1")


def _formulas(
    sense: int, D: Var, L: Var | None, Lr: Var | None, gamma: Var, W: Var | None, E: Var | None
) -> list[Expr]:
    gust = W and gamma * W
    companions = [factored((1.2, D), (1.6, Lr), (1, L))]
    if W:
        companions.append(reversible(factored((1.2, D), (1.6, Lr)), sense, 0.5 * gamma * W))
    return [
        1.4 * D,
        factored((1.2, D), (1.6, L), (0.5, Lr)),
        max(companions, key=lambda formula: sense * formula.value),
        reversible(factored((1.2, D), (1, L), (0.5, Lr)), sense, gust),
        reversible(factored((1.2, D), (1, L)), sense, E),
        reversible(0.9 * D, sense, gust),
        reversible(0.9 * D, sense, E),
    ]
