"""The design values of a suite: the mean of its records' peaks, in the case that makes that mean largest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from calcdoc.codes.common.isolation_rules import BOUNDS
from calcdoc.codes.common.storeys import WeighedStorey, storey_names
from calcdoc.mechanics.signals import GRAVITY, Array
from calcdoc.mechanics.time_history import Response
from calcdoc.sheet import Clause, Column, Prose, Sheet, Var, column, total
from calcdoc.sheet.kinds import FORCE, NUMBER, ORDINATE, SIZE, Kind

from .histories import acceleration_profile, listed, storey_profile
from .isolated_model import VARIANTS


@dataclass(frozen=True, eq=False)
class Suite:
    """A case is a position of the mass with an orientation of the records."""

    responses: Mapping[str, Sequence[Sequence[Response]]]  # by bound, case and record
    cases: Sequence[str]
    records: Sequence[str]

    def peaks(self, bound: str, read: Callable[[Response], Array | float]) -> Array:
        """By case, record and whatever `read` lists."""
        found = [[read(response) for response in case] for case in self.responses[bound]]
        return np.array(found).reshape(len(self.cases), len(self.records), -1)

    def means(self, bound: str, read: Callable[[Response], Array]) -> Array:
        largest: Array = self.peaks(bound, read).mean(axis=1).max(axis=0)
        return largest

    def governing(self, bound: str, read: Callable[[Response], Array | float]) -> Array:
        """Each record's peak, where their mean is largest."""
        peaks = self.peaks(bound, read)
        case, item = divmod(int(peaks.mean(axis=1).argmax()), peaks.shape[2])
        return peaks[case, :, item]


def worst_device(response: Response) -> float:
    return float(response.D_devices.max())


def design_values(s: Sheet, suite: Suite, storeys: Sequence[WeighedStorey], clause: Clause | None) -> None:
    """Each is an output for every bound, as `Vb_lower`, and as their envelope, `Vb`."""
    heights = np.array([[storey.h.value] for storey in storeys])
    measures: list[tuple[str, str, Kind, str, Callable[[Response], Array | float]]] = [
        ("D_centre", "D_M", SIZE, "Desplazamiento del centro de masa", lambda r: r.D),
        ("D_total", "D_TM", SIZE, "Desplazamiento del aislador más exigido", worst_device),
        ("Vb", "V_b", FORCE, "Cortante resultante en los aisladores", lambda r: r.Vb),
        ("Vb_x", "V_bx", FORCE, "Cortante en los aisladores en X", lambda r: r.Vb_axes[0]),
        ("Vb_y", "V_by", FORCE, "Cortante en los aisladores en Y", lambda r: r.Vb_axes[1]),
        ("Vst_x", "V_st,x", FORCE, "Cortante del primer entrepiso en X, sin reducir", lambda r: r.shear[0, 0]),
        ("Vst_y", "V_st,y", FORCE, "Cortante del primer entrepiso en Y, sin reducir", lambda r: r.shear[0, 1]),
        ("drift_max", "δ", NUMBER, "Mayor deriva en los bordes de la planta", lambda r: r.drift / heights),
        ("acceleration_max", "a", ORDINATE, "Mayor aceleración de piso, en g", lambda r: r.acceleration / GRAVITY),
    ]
    peaks = {
        bound: [
            listed(s, f"{name}_records_{bound}", symbol, suite.governing(bound, read), kind)
            for name, symbol, kind, _, read in measures
        ]
        for bound in suite.responses
    }
    means = {
        bound: [
            Var(VARIANTS[bound](name, symbol)[1], total(values).value / len(values), kind)
            for (name, symbol, kind, *_), values in zip(measures, peaks[bound], strict=True)
        ]
        for bound in peaks
    }
    for number, bound in enumerate(peaks):
        note = (
            "$δ$ es la deriva y $a$, la aceleración de piso, en g. Cada columna corresponde a la posición de la masa, "
            "la orientación de los registros y el nivel que dan su mayor promedio."
        )
        s.table(
            f"Máximos de cada registro con {properties(bound)}",
            Column("Registro", [*suite.records, "Promedio"]),
            *(column([*values, mean]) for values, mean in zip(peaks[bound], means[bound], strict=True)),
            note="" if number else Prose(note),
            marked=len(suite.records),
        )
    for n, (name, symbol, kind, description, _) in enumerate(measures):
        each = {bound: s.output(f"{name}_{bound}", means[bound][n]) for bound in means}
        bound = max(each, key=lambda one: each[one].value)
        basis = (
            f"rige {properties(bound).replace('las propiedades nominales', 'el caso nominal')}" if len(each) > 1 else ""
        )
        s.step(name, symbol, total(peaks[bound][n]) / len(suite.records), kind, description, clause, basis=basis)
    s.table(
        "Desplazamiento promedio del aislador más exigido en cada caso",
        Column("Caso", suite.cases),
        *(
            column(
                [Var("D", float(one), SIZE) for one in suite.peaks(bound, worst_device).mean(axis=1).flat],
                _short(bound),
            )
            for bound in peaks
        ),
    )


def storey_values(s: Sheet, suite: Suite, storeys: Sequence[WeighedStorey]) -> None:
    """Lists from the lowest storey up, named as those of `design_values`."""
    heights = np.array([[storey.h.value] for storey in storeys])
    measures: list[tuple[str, str, Kind, Callable[[Response], Array]]] = [
        ("drift", "δ", NUMBER, lambda r: r.drift / heights),
        ("V_storey", "V", FORCE, lambda r: r.shear),
        ("acceleration", "a", ORDINATE, lambda r: r.acceleration / GRAVITY),
    ]
    envelopes, columns = {}, []
    for name, symbol, kind, read in measures:
        means = {bound: suite.means(bound, read).reshape(-1, 2) for bound in suite.responses}
        first = 0 if name == "acceleration" else 1
        for n, axis in enumerate("xy"):
            for bound, values in means.items():
                listed(s, f"{name}_{axis}_{bound}", f"{symbol}_{axis}", values[:, n], kind, first)
            largest = np.max([values[:, n] for values in means.values()], axis=0)
            envelopes[name, axis] = listed(s, f"{name}_{axis}", f"{symbol}_{axis}", largest, kind, first)
            columns.append(column([None] * first + list(envelopes[name, axis])))
    s.table(
        "Envolvente de los promedios por nivel",
        Column("Nivel", ["Base", *storey_names(storeys)]),
        *columns,
        note=Prose(
            "$δ$ es la deriva del entrepiso inferior en el borde más desfavorable; $V$, su cortante sin reducir; "
            "$a$, la aceleración absoluta del centro de masa, en g."
        ),
    )

    def both(name: str) -> dict[str, tuple[Var, ...]]:
        return {f"En {axis.upper()}": envelopes[name, axis] for axis in "xy"}

    s.figure(lambda: storey_profile("Derivas en los bordes de la planta", "Deriva", NUMBER, storeys, both("drift")))
    s.figure(
        lambda: storey_profile("Cortantes de entrepiso, sin reducir", "Cortante", FORCE, storeys, both("V_storey"))
    )
    s.figure(lambda: acceleration_profile(storeys, both("acceleration")))


def device_values(s: Sheet, suite: Suite) -> tuple[Var, ...]:
    means = {bound: suite.means(bound, lambda r: r.D_devices) for bound in suite.responses}
    for bound, values in means.items():
        listed(s, f"D_isolator_{bound}", "D", values, SIZE)
    return listed(s, "D_isolator", "D", np.max(list(means.values()), axis=0), SIZE)


def properties(bound: str) -> str:
    return "las propiedades nominales" if bound == "nominal" else f"el {BOUNDS[bound]}"


def _short(bound: str) -> str:
    return BOUNDS[bound].capitalize()
