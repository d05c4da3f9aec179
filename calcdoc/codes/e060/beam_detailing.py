"""What every beam checks of its bars, where the data allow."""

from typing import Annotated

from calcdoc.codes.common.flexure import Tag
from calcdoc.sheet import Const, Count, Prose, Quantity, Sheet, Var, maximum, minimum
from calcdoc.sheet.kinds import CM, SIZE

from . import E060
from .crack_control import area_around_bar, check_cracking
from .cross_section import CrossSection
from .slab_rules import BAR_SPACING

BeamCover = Annotated[Var, Quantity("r", SIZE, "Recubrimiento libre del estribo")]
BarsPerLayer = Annotated[Var, Count("n_b", "Barras de la capa más poblada", at_least=2)]
Legs = Annotated[Var, Count("n_r", "Ramas de un juego de estribos, en número", at_least=2)]


def check_layer(s: Sheet, b: Var, cover: Var | None, db_stirrup: Var, db_max: Var | None, n: Var | None) -> None:
    if not (cover and db_max and n):
        s.lacks(
            "Separación de las barras de la viga", "requiere el recubrimiento, la barra mayor y las barras por capa"
        )
        return
    clause = E060.text("7.6.1")
    formula = 2 * (cover + db_stirrup) + n * db_max + (n - 1) * maximum(db_max, Const(2.5, CM))
    b_req = s.step("b_bars", "b_req", formula, SIZE, "Ancho que requiere una capa de barras", clause)
    s.check(b_req <= b, BAR_SPACING, clause, detailing=True)


def check_legs(s: Sheet, b: Var, cover: Var | None, db_stirrup: Var, legs: Var | None) -> None:
    clause, limit = E060.text("21.5.3"), Const(30, CM)
    if cover and legs:
        formula = (b - 2 * cover - db_stirrup) / (legs - 1)
        apart = s.step("s_legs", "s_r", formula, SIZE, "Separación entre las ramas del estribo", clause)
        s.check(apart <= limit, "Separación entre ramas", clause, detailing=True)
    elif b > limit:
        s.lacks("Separación entre las ramas del estribo", "requiere el recubrimiento y el número de ramas")


def beam_cracking(
    s: Sheet, section: CrossSection, Ms: Var, As: Var, db_max: Var, cover: Var | None, db_stirrup: Var, tag: Tag
) -> None:
    h, d = section.h, section.d
    dc = minimum(h - d, cover + db_stirrup + db_max / 2) if cover else h - d
    check_cracking(s, Ms, As, d, dc, area_around_bar(section.bw, h, d, As, db_max), tag)


def beam_gaps(s: Sheet, h: Var, shortest_span: Var | None) -> None:
    if h > Const(90, CM):
        s.not_checked("Acero superficial del alma de la viga", "se exige con más de 90 cm de peralte")
    if shortest_span and shortest_span < 4 * h:
        s.not_checked("Comportamiento como viga de gran peralte", Prose("la luz libre es menor que $4$ $h$"))
    s.not_checked("Torsión de la viga")
    s.not_checked("Anclaje, corte y empalmes de las barras de la viga")
