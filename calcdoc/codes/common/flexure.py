"""A rectangular section with tension steel alone. Without a width `b`, amounts are per unit width."""

from dataclasses import dataclass

from calcdoc.sheet import Clause, Expr, Prose, Sheet, Var, Words, sqrt
from calcdoc.sheet.kinds import SIZE, Kind


@dataclass(frozen=True, slots=True)
class Tag:
    """Tells apart the sections of one sheet. `Tag("toe", "p", "punta")` gives the output As_req_toe, as A_s,req,p."""

    suffix: str = ""
    subscript: str = ""
    place: Words = ""  # printed under each step and check

    def name(self, name: str) -> str:
        return f"{name}_{self.suffix}" if self.suffix else name

    def symbol(self, symbol: str) -> str:
        return f"{symbol}{',' if '_' in symbol else '_'}{self.subscript}" if self.subscript else symbol

    def step(
        self, s: Sheet, name: str, symbol: str, formula: Expr, kind: Kind, description: Words, clause: Clause | None
    ) -> Var:
        return s.step(self.name(name), self.symbol(symbol), formula, kind, description, clause, basis=self.place)


UNTAGGED = Tag()


def block_depth(s: Sheet, As: Var, fc: Var, fy: Var, b: Expr | None, clause: Clause, tag: Tag = UNTAGGED) -> Var:
    return tag.step(s, "a", "a", As * fy / _block(fc, b), SIZE, "Profundidad del bloque de compresión", clause)


def steel_for(Mu: Expr, d: Var, fc: Var, fy: Var, b: Expr | None) -> Expr | None:
    """The steel that strength alone needs, with φ = 0.9; None if no amount is enough."""
    radicand = d**2 - 2 * Mu / (0.9 * _block(fc, b))
    return None if radicand.value < 0 else _block(fc, b) / fy * (d - sqrt(radicand))


def too_small(s: Sheet, Mu: Var, clause: Clause) -> None:
    remark = Prose(f"Ninguna cantidad de acero permite a la sección resistir ${Mu.symbol}$ = {{Mu}}", Mu=Mu)
    s.require(False, "Sección suficiente para el momento", remark, clause)


def required_steel(
    s: Sheet, Mu: Var, As: Var, d: Var, fc: Var, fy: Var, b: Expr | None, clause: Clause, tag: Tag = UNTAGGED
) -> Var | None:
    """Records `steel_for` in the unit of As. Fails if no amount is enough."""
    formula = steel_for(Mu, d, fc, fy, b)
    if formula is None:
        too_small(s, Mu, clause)
        return None
    return tag.step(s, "As_req", "A_s,req", formula, As.kind, "Acero requerido por resistencia", clause)


def _block(fc: Var, b: Expr | None) -> Expr:
    return 0.85 * fc * b if b else 0.85 * fc
