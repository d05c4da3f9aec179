from typing import Annotated

from calcdoc.codes.common.load_effects import EFFECTS, adverse, both_directions, common_kind, factored, reversible
from calcdoc.sheet import Choice, Prose, Quantity, Sheet, Var, calculation, maximum, minimum

from . import ACTIONS

_RULE = ACTIONS.source("3.4")


@calculation("ntc.combinations", "Combinaciones de carga")
def combinations(
    s: Sheet,
    *,
    group: Annotated[str, Choice("Grupo de la edificación", {name: name for name in ("A", "A1", "A2", "B")})],
    dead: Annotated[Var | None, Quantity("CM", EFFECTS, "Efecto de la carga muerta", sign="any")] = None,
    live: Annotated[Var | None, Quantity("CV", EFFECTS, "Efecto de la carga viva máxima", sign="any")] = None,
    live_reduced: Annotated[Var | None, Quantity("CV_a", EFFECTS, "Efecto de la viva instantánea", sign="any")] = None,
    seismic_x: Annotated[Var | None, Quantity("S_x", EFFECTS, "Sismo en X, reducido", sign="magnitude")] = None,
    seismic_y: Annotated[Var | None, Quantity("S_y", EFFECTS, "Sismo en Y, reducido", sign="magnitude")] = None,
) -> None:
    """The strength combinations of one load effect. Results are signed; a load that is not given is zero."""
    kind = common_kind(dead, live, live_reduced, seismic_x, seismic_y)
    on_dead, on_live = (1.3, 1.5) if group == "B" else (1.5, 1.7)
    clause = _RULE if group == "B" else ACTIONS.recalled()
    formula, basis = factored((on_dead, dead), (on_live, live)), f"grupo {group}"
    s.step("U_gravity", "U_g", formula, kind, "Cargas permanentes y variables", clause, basis=basis)
    S = s.step(
        "S", "S", both_directions(seismic_x, seismic_y) or 0, kind, "Sismo en ambas direcciones", ACTIONS.source()
    )
    steady = factored((1, dead), (1, live_reduced))
    s.step("U_seismic_max", "U_s,máx", 1.1 * (steady + S), kind, "Combinación con sismo, en un sentido", _RULE)
    s.step("U_seismic_min", "U_s,mín", 1.1 * (steady - S), kind, "Combinación con sismo, en el otro", _RULE)
    formula = factored((0.9, dead)) - 1.1 * S
    s.step("U_favourable", "U_f", formula, kind, "Sismo con la carga muerta favorable", _RULE)

    basis_U = Prose("la carga muerta va con $0.9$ donde alivia, y la viva se omite")
    for sense, name, subscript, word in ((1, "max", "máx", "máximo"), (-1, "min", "mín", "mínimo")):
        harms = adverse(dead, sense)
        gravity = factored((on_dead if harms else 0.9, dead), (on_live, adverse(live, sense)))
        seismic = reversible(
            factored((1.1 if harms else 0.9, dead), (1.1, adverse(live_reduced, sense))), sense, 1.1 * S
        )
        formula = (maximum if sense > 0 else minimum)(gravity, seismic)
        s.step(
            f"U_{name}", f"U_{subscript}", formula, kind, f"Efecto {word} de diseño", ACTIONS.choice(), basis=basis_U
        )
    if live and not live_reduced and S > 0:
        s.warn("No se da la carga viva instantánea: las combinaciones con sismo no llevan carga viva.")
    s.not_checked("Combinaciones con viento")
