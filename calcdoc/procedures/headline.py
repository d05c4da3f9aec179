"""The results by which design alternatives are compared. Each procedure hands over its own."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcdoc.sheet import Var

# Values of unlike earthquakes are labelled so in a comparison. A country may use its own word, such as "sismo severo".
DESIGN_EARTHQUAKE, MAXIMUM_EARTHQUAKE = "sismo de diseño", "sismo máximo"
SHORT_ANALYSIS = "el análisis del proyectista no alcanza el cortante de diseño, y lo que procede de él queda corto"


@dataclass(frozen=True, slots=True, eq=False)
class BaseShear:
    V: Var
    earthquake: str
    R: Var | None  # what it was divided by; None if it is not reduced
    symbol: str = "R"  # the code's, for that reduction
    static: bool = False  # it stands in for that of a dynamic analysis, which the project does not give


@dataclass(frozen=True, slots=True, eq=False)
class Profile:
    values: Sequence[Var]  # one for each storey, from the lowest up
    earthquake: str
    limit: Var | None = None

    @property
    def peak(self) -> Var:
        return max(self.values, key=lambda one: one.value)


@dataclass(frozen=True, slots=True, eq=False)
class IsolatedBase:
    W: Var  # of the base level
    devices: Mapping[str, Var]  # how many of each type
    DTM: Var
    Vb: Mapping[str, BaseShear]  # below the devices


@dataclass(frozen=True, slots=True, eq=False, kw_only=True)
class Headline:
    """Mappings go by axis, "x" and "y". What a project does not have is left out, never given as zero."""

    system: str  # in Spanish, in a few words
    storeys: Sequence[str]  # from the lowest up; above the base level, if the building is isolated
    W: Var  # of those storeys
    periods: Mapping[str, Var] = field(default_factory=dict)
    period_basis: str = "modal"
    shears: Mapping[str, BaseShear] = field(default_factory=dict)  # that the storeys' members are designed for
    drifts: Mapping[str, Profile] = field(default_factory=dict)  # as they are checked against the limit
    accelerations: Mapping[str, Profile] = field(default_factory=dict)  # of the floors, in g
    isolated: IsolatedBase | None = None
    remarks: Sequence[str] = ()  # Spanish clauses on what weakens these results
