"""A building on its devices: the project's tables joined, with every reference between them checked."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calcdoc.codes.common.isolation_rules import SLIDING
from calcdoc.codes.isolator.nominal import nominal
from calcdoc.procedures.levels import AXES, Joiner
from calcdoc.procedures.members import each
from calcdoc.sheet import InputError, Problem, Record, Var
from calcdoc.sheet.kinds import LENGTH, NUMBER
from calcdoc.sheet.schema import as_inputs

from .schema import DeviceData, DynamicResult, IsolationData, TypeData

_COMPUTED = ("lead_rubber", "low_damping")  # the types whose buckling isolator.elastomeric covers
_LOAD_TOLERANCE = 0.15  # between the sliders' loads and the seismic weight, which count live load differently
# Beyond these no device is made, so the value is in another unit or is another quantity.
_MOST_TRAVEL = 3.0  # m
_THINNEST_LAYER = 0.0015  # m
_MOST_E0_OVER_G = 15


@dataclass(frozen=True, slots=True)
class Storey:
    name: str
    h: Var
    W: Var


@dataclass(frozen=True, kw_only=True)
class Superstructure:
    """What a country's procedure knows of the building above the base level. Mappings go by axis, x or y."""

    storeys: Sequence[Storey]  # from the lowest up
    Lx: Var
    Ly: Var
    regular: bool
    # Of the analysis that gave the members' forces, storey by storey, where they are known.
    shears: Mapping[str, Sequence[Var]] = field(default_factory=dict)
    displacements: Mapping[str, Sequence[Var]] = field(default_factory=dict)
    drifts: Mapping[str, Sequence[Var]] = field(default_factory=dict)  # preferred to the displacements
    reduced: bool = True  # whether that analysis had its forces reduced
    stiffnesses: Mapping[str, Sequence[Var]] = field(default_factory=dict)
    unscaled_shears: Mapping[str, Sequence[Var]] = field(default_factory=dict)  # if the drifts go with these instead
    periods: Mapping[str, Var] = field(default_factory=dict)  # of the isolated model's main modes

    @property
    def height(self) -> Var:
        return Var("h_n", sum(storey.h.value for storey in self.storeys), LENGTH, typed=True)

    @property
    def rows(self) -> list[dict[str, Any]]:
        """As the `storeys` of a calculation."""
        return [{"name": storey.name, "h": storey.h, "W": storey.W} for storey in self.storeys]

    def side(self, axis: str) -> Var:
        return self.Lx if axis == "x" else self.Ly


@dataclass(frozen=True, eq=False)
class DeviceType:
    data: TypeData
    devices: list[DeviceData]
    nominal: Record  # of isolator.nominal

    @property
    def name(self) -> str:
        return self.data.type

    @property
    def slides(self) -> bool:
        return self.data.kind in SLIDING

    @property
    def rated_only(self) -> bool:
        """Whether its stability rests on its ratings alone."""
        return self.data.kind not in _COMPUTED

    @property
    def count(self) -> Var:
        return Var("n", sum(one.count.value if one.count else 1.0 for one in self.devices), NUMBER, typed=True)


def largest(values: Iterable[Var | None]) -> Var | None:
    return max(filter(None, values), key=lambda one: one.value, default=None)


def least(values: Iterable[Var | None]) -> Var | None:
    """None unless every value is known."""
    every = list(values)
    return min(filter(None, every), key=lambda one: one.value, default=None) if all(every) else None


def worst(values: Iterable[Var | None]) -> Var:
    """The largest of values of which one at least is known."""
    found = largest(values)
    assert found
    return found


class System(Joiner):
    def __init__(self, data: IsolationData, building: Superstructure, dynamic: Sequence[DynamicResult] = ()) -> None:
        super().__init__()
        self.data, self.building, self.dynamic = data, building, [*data.dynamic, *dynamic]
        self.placed = any(device.x or device.y for device in data.devices)
        self._check_devices()
        self._check_sizes()
        self._check_plan()
        self._check_analyses()
        self.stop_at_problems()
        self.types = each(data.types, self._type)
        self._check_sliders()
        self.stop_at_problems()

    def Tfb(self, axis: str) -> Var:
        return self.data.Tfb_y if axis == "y" and self.data.Tfb_y else self.data.Tfb

    def analysed(self, name: str, axis: str) -> Var | None:
        """A value of `isolation.analysis`."""
        value: Var | None = getattr(self.data.analysis, f"{name}_{axis}", None)
        return value

    @property
    def count(self) -> Var:
        return Var("n", sum(kind.count.value for kind in self.types), NUMBER, typed=True)

    @property
    def abrupt(self) -> bool:
        """Unless the project says, so where friction gives most of the system's strength."""
        return self.mostly_friction if self.data.abrupt is None else self.data.abrupt

    @property
    def mostly_friction(self) -> bool:
        return sum(one.count.value * one.nominal.var("Qd").value * (1 if one.slides else -1) for one in self.types) > 0

    def _type(self, row: TypeData) -> DeviceType:
        inputs = as_inputs(row, *(name for name in nominal.parameters if name != "type"))
        inputs["type"] = row.kind
        try:
            record = nominal.run(inputs)
        except InputError as error:
            raise InputError(
                *(Problem(p.message, f"isolation.types.{p.field.rpartition('.')[2]}", p.origin) for p in error.problems)
            ) from None
        return DeviceType(row, [device for device in self.data.devices if device.type == row.type], record)

    def _check_devices(self) -> None:
        types: dict[str, TypeData] = {row.type: row for row in self.data.types}
        used = [self.find(row.type, types, "device type", "isolation.devices.type") for row in self.data.devices]
        for kind in self.data.types:
            if all(used) and kind not in used:
                self.problem(f"no device is of type {kind.type}", "isolation.types.type", kind.origin)
            asked = kind.n_layers or kind.E0 or kind.E_bulk
            if asked and kind.kind not in _COMPUTED:
                message = f"n_layers, E0 and E_bulk are for {' and '.join(_COMPUTED)}; give this type's P_capacity"
                self.problem(message, "isolation.types.kind", kind.origin)
            elif asked:
                needed = ("D", "Tr", "G", "n_layers", "E0", "E_bulk", *(["Di"] if kind.kind == "lead_rubber" else []))
                for name in (name for name in needed if not getattr(kind, name)):
                    self.problem(
                        f"missing; stability needs {', '.join(needed)}", f"isolation.types.{name}", kind.origin
                    )
        for row in self.data.devices:
            cases = [row.dead, row.live, row.seismic]
            if (any(cases) or row.snow) and (row.P_max or row.P_min or not all(cases)):
                message = "give all of dead, live and seismic, or else P_max and P_min"
                self.problem(message, "isolation.devices.dead", row.origin)
            elif (row.P_min or row.P_service) and not (row.P_max or row.dead):
                self.problem("missing; the other loads go with it", "isolation.devices.P_max", row.origin)

    def _check_sizes(self) -> None:
        """Slips that would make a check pass."""
        travels = [("gap", self.data.gap), *(("types.D_capacity", kind.D_capacity) for kind in self.data.types)]
        for name, value in travels:
            if value and value.value > _MOST_TRAVEL:
                message = f"found {value.value:g} m; no isolator moves that far, so check the unit"
                self.problem(message, f"isolation.{name}", value.origin)
        for kind in self.data.types:
            if kind.Tr and kind.n_layers and (layer := kind.Tr.value / kind.n_layers.value) < _THINNEST_LAYER:
                message = f"each layer would be {1000 * layer:.2g} mm thick; Tr is the sum of all n_layers"
                self.problem(message, "isolation.types.n_layers", kind.n_layers.origin)
            if kind.E0 and kind.G and (ratio := kind.E0.value / kind.G.value) > _MOST_E0_OVER_G:
                message = f"it is {ratio:.0f} times G; E0 is the rubber's own modulus, some 3 to 6 G, not the bearing's"
                self.problem(message, "isolation.types.E0", kind.E0.origin)

    def _check_plan(self) -> None:
        data = self.data
        if not self.placed:
            if not data.torsion:
                self.problem("missing; give it, or x and y of every device", "isolation.torsion", data.origin)
            return
        if data.torsion:
            self.problem(
                "the devices' coordinates give it; remove one of the two", "isolation.torsion", data.torsion.origin
            )
        for axis in AXES:
            if gap := next((row for row in data.devices if not getattr(row, axis)), None):
                self.problem("missing; give it for every device or for none", f"isolation.devices.{axis}", gap.origin)
            if not getattr(data.base, f"{axis}cm"):
                self.problem("missing; the devices' coordinates need it", f"isolation.base.{axis}cm", data.base.origin)
        places: dict[tuple[float, float], DeviceData] = {}
        for row in data.devices:
            first = places.setdefault((round(row.x.value, 3), round(row.y.value, 3)), row) if row.x and row.y else row
            if first is not row:
                self.problem(f"device {first.device} stands at the same point", "isolation.devices.x", row.origin)
            if row.count and row.count.value != 1:
                self.problem("a row with coordinates is one device", "isolation.devices.count", row.origin)

    def _check_analyses(self) -> None:
        building, origin = self.building, (self.data.analysis or self.data).origin
        for axis in AXES:
            if building.shears.get(axis) and self.analysed("Vs", axis):
                self.problem("the storeys' shears already give it", f"isolation.analysis.Vs_{axis}", origin)
            differenced = building.displacements.get(axis) and not building.drifts.get(axis)
            if differenced and not self.analysed("base_displacement", axis):
                message = "missing; the storeys' displacements need it (0 cm if they are measured from the base level)"
                self.problem(message, f"isolation.analysis.base_displacement_{axis}", origin)
        for row in self.dynamic:
            if row.Vs and row.Vst:
                self.problem("give Vst or the reduced Vs, not both", "isolation.dynamic.Vs", row.origin)
            if not (row.Vb or row.Vs or row.Vst or row.DTM or row.drifts or row.shears or row.accelerations):
                self.problem("the row has no result", "isolation.dynamic", row.origin)
            for name, base in (("drifts", 0), ("shears", 0), ("accelerations", 1)):
                if (values := getattr(row, name)) and len(values) != len(building.storeys) + base:
                    wanted = "the base level and " * base + f"each of the {len(building.storeys)} storeys"
                    message = f"found {len(values)} {name}; give one for {wanted}"
                    self.problem(message, f"isolation.dynamic.{name}", row.origin)

    def _check_sliders(self) -> None:
        """Friction follows the load, so a mistaken W would misstate the whole system."""
        sliders = [kind for kind in self.types if kind.slides]
        carried = sum(kind.count.value * kind.data.W.value for kind in sliders if kind.data.W)
        share = carried / (self.data.base.W.value + sum(storey.W.value for storey in self.building.storeys))
        if share > 1 + _LOAD_TOLERANCE or (sliders == self.types and share < 1 - _LOAD_TOLERANCE):
            message = f"the sliding devices would carry {share:.0%} of the building; W is the mean load on one of them"
            self.problem(message, "isolation.types.W", sliders[0].data.origin)
