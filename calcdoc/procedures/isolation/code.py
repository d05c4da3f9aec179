"""What an isolation code must supply. Each method completes the inputs that the codes name alike."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from calcdoc.codes.common.isolation_rules import Rules
from calcdoc.procedures.document import Chapter, Section, Worked
from calcdoc.sheet import Calculation, InputError, Problem, Record, Var
from calcdoc.sheet.record import Heading

from .system import System

Inputs = dict[str, Any]


class Call(NamedTuple):
    calculation: Calculation
    inputs: Mapping[str, Any]

    def trial(self, system: System, name: str) -> Record:
        """Computed but neither counted nor printed: for a result that is needed before its turn."""
        try:
            return self.calculation.run(self.inputs)
        except InputError as error:
            origin = system.data.origin
            problems = (Problem(f"{p.message} [{name}]", p.field, p.origin or origin) for p in error.problems)
            raise InputError(*problems) from None


@dataclass(frozen=True, slots=True)
class Case:
    """One run of the code's static procedure."""

    bound: str
    axis: str
    plan: Record | None = None  # of isolator.layout or isolator.plan; None in a trial, whose DTM is not read
    upper: Record | None = None  # the upper bound's run in this direction; for that bound itself, its trial

    def planned(self, name: str) -> Var:
        """`farthest`, `e_natural` or `e` for this direction."""
        assert self.plan
        return self.plan.var(f"{name}_{self.axis}")


class IsolationCode(ABC):
    """One instance serves one building."""

    name: str  # as a sentence cites it: "la E.031"
    key: str  # as calcdoc.codes.dynamics names it
    rules: Rules
    term = "aislamiento"
    hidden_inputs: tuple[str, ...] = ()  # of `static`, left out of its data block
    hidden_parts: tuple[str, ...] = ()  # headings of `static` and `target` that `introduce` has printed
    scales_members = False  # the country raises the members' forces to the design shears, so none can fall short
    names_models = True  # whether a catalogue's names may be printed
    drift_limit: Var | None = None  # the country's for the structural system, if `drift` checks it too

    def __init__(self, system: System) -> None:
        self.system = system

    def worked(self, record: Record) -> Worked:
        """A run of `static` or `target`, without what is printed elsewhere."""
        shown = tuple(one.name for one in record.inputs if one.name not in self.hidden_inputs)
        parts = tuple(e.text for e in record.entries if isinstance(e, Heading) and e.text not in self.hidden_parts)
        return Worked(record, figures=False, part=parts if self.hidden_parts else "", data=shown)

    @abstractmethod
    def introduce(self, chapter: Chapter) -> Var:
        """Write the sections on the maximum earthquake and the weight. Gives the weight on the devices."""

    @abstractmethod
    def describe_factors(self, chapter: Chapter, section: Section) -> None:
        """Say where the property modification factors come from."""

    def prepare_floors(self, chapter: Chapter, section: Section, upper: Record) -> None:  # noqa: B027
        """Work whatever `static` needs of the upper bound's period. `upper` is a trial."""

    @abstractmethod
    def static(self, case: Case) -> Call:
        """With the devices in the order of `system.types`, and without gap or ratings, which are checked apart."""

    @abstractmethod
    def target(self, shared: Inputs) -> Call:
        """`shared` has TM and beta_M."""

    @abstractmethod
    def catalogue_inputs(self) -> Inputs:
        """The earthquake and the four λ of isolator.shortlist."""

    @abstractmethod
    def procedure(self, shared: Inputs, P_min: Var | None) -> Call:
        """`shared` has n_storeys, hn, regular, Tfb, bounds, W and D_capacity."""

    @abstractmethod
    def scaling(self, shared: Inputs, reduction: Var, Vs: Var) -> Call:
        """`shared` has procedure, regular, Vb, Vst, Vs_limit, DTM and the three dynamic results. Vs is static."""

    @abstractmethod
    def drift(self, shared: Inputs, reduction: Var, reduced: bool) -> Call:
        """`shared` has procedure, storeys and base_displacement; `reduced` tells whether their forces were."""

    @abstractmethod
    def overturning(self, shared: Inputs) -> Call:
        """`shared` has all but the weight."""

    @abstractmethod
    def loads(self, shared: Inputs) -> Call:
        """`shared` has type, DTM, and Pu or the loads by case."""
