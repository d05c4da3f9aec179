"""What the drawings of an isolated building must state."""

from collections.abc import Mapping, Sequence

from calcdoc.procedures.levels import by_axis
from calcdoc.sheet import Prose, Record, Var, Words
from calcdoc.sheet.prose import joined

from .checks import Checks
from .code import IsolationCode
from .dynamic import DesignValues
from .response import Response
from .system import DeviceType, largest, worst


def plan_values(
    code: IsolationCode,
    response: Response,
    design: Mapping[str, DesignValues],
    checks: Checks,
    effective: Mapping[DeviceType, Record],
) -> list[tuple[str, Words | Var | None]]:
    runs, gap = list(response.runs["x"].values()), code.system.data.gap
    DM = worst(record.var("DM") for record in runs)  # static, so a dynamic DTM can be the smaller
    moved = [
        Prose(("$D_M$" if DM <= checks.DTM else "$D_M$ estático") + " = {DM}; $D_TM$ = {DTM}", DM=DM, DTM=checks.DTM)
    ]
    symbols = {"TM": "T_M", "kM": "k_M", "beta_M": "β_M"}
    values: list[tuple[str, Words | Var | None]] = [
        ("Desplazamientos", joined([*moved, *([Prose("junta de {gap}", gap=gap)] if gap else [])])),
        ("Aisladores", joined([_range(symbol, [r.var(name) for r in runs]) for name, symbol in symbols.items()])),
        ("Cortantes", joined([_shear(f"V_{x}", {a: getattr(v, f"V{x}") for a, v in design.items()}) for x in "bs"])),
        ("Deriva máxima", by_axis(checks.drifts)),
    ]
    for kind, record in effective.items():
        pieces = [Prose("{n} unidades", n=kind.count)]
        pieces += [_range("k_ef", record.vars("keff")), _range("β_ef", record.vars("beta_eff"))]
        if P := largest(one.P_max for one in checks.bearings.all if one.kind is kind and one.credible):
            pieces.append(Prose("$P_máx$ = {P}", P=P))
        values.append((f"Tipo {kind.name}", joined(pieces)))
    return values


def _range(symbol: str, values: Sequence[Var]) -> Prose:
    low, *_, high = sorted(values, key=lambda one: one.value)
    return Prose(f"${symbol}$ = {{low}}" if low >= high else f"${symbol}$ de {{low}} a {{high}}", low=low, high=high)


def _shear(symbol: str, values: Mapping[str, Var]) -> Prose:
    alike = values["x"].value == values["y"].value
    return Prose(f"${symbol}$ = {{V}}", V=values["x"] if alike else by_axis(values) or "")
