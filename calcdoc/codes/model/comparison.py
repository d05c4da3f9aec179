from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated

from calcdoc.sheet import (
    Column,
    Name,
    Prose,
    Quantity,
    Row,
    Rows,
    Sheet,
    Var,
    calculation,
    column,
    listing,
    refuse,
)
from calcdoc.sheet.kinds import FORCE, NUMBER, PERCENT, PERIOD

_OWN, _IMPORTED = "Resultado del modelo propio", "Resultado importado"


@dataclass(frozen=True, kw_only=True, eq=False)
class Pair(Row):
    name: Annotated[str, Name("Resultado que se compara")]
    own: Var
    imported: Var


@dataclass(frozen=True, kw_only=True, eq=False)
class Periods(Pair):
    own: Annotated[Var, Quantity("T_p", PERIOD, _OWN)]
    imported: Annotated[Var, Quantity("T_imp", PERIOD, _IMPORTED)]


@dataclass(frozen=True, kw_only=True, eq=False)
class Shears(Pair):
    own: Annotated[Var, Quantity("V_p", FORCE, _OWN, sign="magnitude")]
    imported: Annotated[Var, Quantity("V_imp", FORCE, _IMPORTED, sign="magnitude")]


@dataclass(frozen=True, kw_only=True, eq=False)
class Drifts(Pair):
    own: Annotated[Var, Quantity("δ_p", NUMBER, _OWN, sign="magnitude", at_most=1)]
    imported: Annotated[Var, Quantity("δ_imp", NUMBER, _IMPORTED, sign="magnitude", at_most=1)]


@calculation("model.comparison", "Contraste con el análisis importado")
def comparison(
    s: Sheet,
    *,
    periods: Annotated[list[Periods] | None, Rows("Períodos", Periods, ("name",))] = None,
    base_shears: Annotated[list[Shears] | None, Rows("Cortantes basales", Shears, ("name",))] = None,
    drifts: Annotated[list[Drifts] | None, Rows("Derivas", Drifts, ("name",))] = None,
    wall_shears: Annotated[list[Shears] | None, Rows("Cortantes de los muros", Shears, ("name",))] = None,
    tolerance: Annotated[Var, Quantity("Δ_tol", PERCENT, "Diferencia que se tolera", at_most=1, default="20 %")],
    program: Annotated[str | None, Name("Programa del análisis importado")] = None,
) -> None:
    """Own results over imported ones. A difference beyond the tolerance is a warning: no code sets a limit on it."""
    groups: list[tuple[str, str, Sequence[Pair] | None]] = [
        ("periods", "Períodos", periods),
        ("base_shears", "Cortantes basales", base_shears),
        ("drifts", "Derivas", drifts),
        ("wall_shears", "Cortantes de los muros", wall_shears),
    ]
    if not any(rows for _, _, rows in groups):
        refuse("periods", "missing; give at least one of periods, base_shears, drifts and wall_shears")
    s.note(
        Prose(
            "Los resultados del modelo propio se contrastan con los de {source}. El modelo propio no cuenta alas ni "
            "acoplamiento entre muros, por lo que cabe esperar de él períodos y derivas mayores. La tolerancia no "
            "procede de una norma: una diferencia mayor pide una explicación, pero no es un incumplimiento.",
            source=program or "otro programa",
        )
    )
    agreements = [_compare(s, key, title, rows, tolerance) for key, title, rows in groups if rows]
    s.output("agrees", all(agreements))


def _compare(s: Sheet, key: str, title: str, rows: Sequence[Pair], tolerance: Var) -> bool:
    for row in rows:
        if not row.imported.value:
            refuse(row.imported, "there is no ratio to zero; leave the row out")
    s.heading(title)
    ratios = s.series(f"ratio_{key}", "r", [row.own / row.imported for row in rows], NUMBER, "Razón entre ambos")
    worst = max(range(len(rows)), key=lambda n: abs(ratios[n].value - 1))
    beyond = [abs(ratio - 1) > tolerance for ratio in ratios]
    s.table(
        f"{title} de ambos análisis",
        Column("Resultado", [row.name for row in rows]),
        column([row.own for row in rows], "Propio"),
        column([row.imported for row in rows], "Importado"),
        column(ratios),
        Column("Diferencia", ["excede la tolerancia" if one else "tolerable" for one in beyond]),
        marked=worst,
    )
    difference = s.step(
        f"difference_{key}", "Δ_máx", abs(ratios[worst] - 1), PERCENT, "Diferencia mayor", basis=rows[worst].name
    )
    if names := [str(row.name) for row, one in zip(rows, beyond, strict=True) if one]:
        text = "{title}: los dos análisis difieren en más del {tolerance} en {names}; la diferencia llega al {most}."
        s.warn(Prose(text, title=title, tolerance=tolerance, names=listing(names, 6), most=difference))
    return not names
