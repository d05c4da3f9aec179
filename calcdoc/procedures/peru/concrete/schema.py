"""The sections of a Peruvian project.yaml that describe its concrete members."""

from dataclasses import dataclass

from calcdoc.inputs.settings import Settings


@dataclass(frozen=True, kw_only=True, eq=False)
class ConcreteSections(Settings):
    pass
