"""The model's chapter, and its results as the rows of an analysis."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from calcdoc.codes.common.modes import Mode
from calcdoc.codes.model.comparison import comparison
from calcdoc.codes.model.description import COUPLING, RIGID_SUPPORTS
from calcdoc.codes.model.modes import modal_analysis
from calcdoc.codes.model.results import by_element
from calcdoc.codes.model.spectral import spectral
from calcdoc.procedures.document import Chapter, Run, Section, Worked
from calcdoc.procedures.levels import AXES
from calcdoc.sheet import Calculation, Prose, Record, Sheet, Var, listing
from calcdoc.sheet.kinds import FORCE
from calcdoc.sheet.record import Heading
from calcdoc.sheet.schema import Entries

from .schema import ModelData

Pair = tuple[str, Var, Var]  # what is compared, the model's result and the imported one
_MODES = "Modos de vibración"  # a heading of model.modes; the code's own check prints the same table


class OwnModel:
    """Finds the modes at once; `respond` then loads it. It `designs` unless imported results do."""

    response: Record

    def __init__(self, data: ModelData, inputs: Entries, moduli: Sheet, designs: bool) -> None:
        self.data, self.inputs, self.designs = data, inputs, designs
        self.chapter = Chapter("Modelo estructural", key="model", topic="Modelo")
        self.chapter.say(
            "El edificio se analiza en esta misma memoria, con los muros, los pesos y los materiales del proyecto. De "
            "este modelo salen los períodos, las derivas y las fuerzas sísmicas de los muros."
            if designs
            else "Este modelo es independiente del análisis del proyectista y solo sirve para contrastarlo. Las "
            "verificaciones de la memoria se hacen con los resultados del proyectista."
        )
        self.add_sheet("Módulos del concreto", moduli)
        section = self.chapter.section("Hipótesis, geometría y rigidez")
        self.modes = self._run(section, "Modelo", modal_analysis, inputs)
        headings = [entry.text for entry in self.modes.entries if isinstance(entry, Heading)]
        first = headings.index(_MODES)
        section.add(Worked(self.modes, part=tuple(map(str, headings[:first])), data=True))
        modal = self.chapter.section("Modos del modelo", "full" if designs else "summary")
        modal.add(Worked(self.modes, part=tuple(map(str, headings[first:]))))

    def _run(self, section: Section, name: str, calculation: Calculation, inputs: Mapping[str, Any]) -> Record:
        settled = () if self.designs else (COUPLING, RIGID_SUPPORTS)
        return self.chapter.run(section, name, calculation, inputs, settled=settled)

    def add_sheet(self, title: str, sheet: Sheet) -> None:
        """Print arithmetic that the procedure did between two calculations."""
        record = sheet.record("model.transfer", title, ())
        if record.entries:
            section = self.chapter.section(title)
            section.add(Worked(record))
            self.chapter.runs.append(Run(title, record, "", section))

    @property
    def mode_rows(self) -> list[Mode]:
        columns = (self.modes.vars(name) for name in ("T", "mass_x", "mass_y"))
        return [Mode(T=T, mass_x=x, mass_y=y) for T, x, y in zip(*columns, strict=True)]

    def _with(self, loading: Mapping[str, Any]) -> Entries:
        inputs = Entries({**self.inputs, **loading, "describe": False})
        inputs.origin = self.inputs.origin
        return inputs

    def unscaled(self, loading: Mapping[str, Any]) -> Record:
        """A run that is not printed, from which the code's scale factors are found."""
        return spectral.run(self._with(loading))

    def respond(self, calculation: Calculation, loading: Mapping[str, Any], introduction: Prose) -> None:
        section = self.chapter.section("Análisis " + ("modal espectral" if calculation is spectral else "estático"))
        section.say("{text}", text=introduction)
        tabulate = {"tabulate": "all" if self.designs else "base"}
        self.response = self._run(section, "Respuesta del modelo", calculation, self._with({**loading, **tabulate}))
        section.add(Worked(self.response, data=("damping", "scale_x", "scale_y")))

    def scaled_shears(self, axis: str) -> list[Var]:
        """The storeys', with the masses where the base shear is least."""
        modal = self.response.vars(f"V_modal_{axis}")
        if f"V_scaled_{axis}" not in self.response.values:
            return modal
        base = self.response.var(f"V_scaled_{axis}")
        return [base, *(Var("V", V.value * base.value / modal[0].value, FORCE) for V in modal[1:])]

    def storey_results(self, *names: str) -> dict[str, list[Var]]:
        return {f"{name}_{axis}": self.response.vars(f"{name}_{axis}") for name in names for axis in AXES}

    @cached_property
    def _forces(self) -> dict[tuple[str, str], dict[str, tuple[Var, ...]]]:
        return {(one, axis): by_element(self.response, f"wall_{one}_{axis}") for one in "VM" for axis in AXES}

    def has_wall(self, wall: str) -> bool:
        return wall in self._forces["V", "x"]

    def force(self, effect: str, wall: str, axis: str) -> tuple[Var, ...]:
        """A wall's `V` or `M` under the earthquake along `axis`, from the first storey up."""
        return self._forces[effect, axis][wall]

    def envelope(self, effect: str, wall: str) -> list[Var]:
        """Torsion can load a wall more under the earthquake across it."""
        pairs = zip(*(self.force(effect, wall, axis) for axis in AXES), strict=True)
        return [max(pair, key=lambda one: one.value) for pair in pairs]

    def compare(self, program: str | None, remark: str, **groups: Sequence[Pair]) -> None:
        section = self.chapter.section("Contraste con el análisis del proyectista")
        section.say(remark)
        inputs: dict[str, Any] = {"program": program, "tolerance": self.data.tolerance}
        for key, pairs in groups.items():
            rows = [{"name": name, "own": own, "imported": other} for name, own, other in pairs if other.value]
            inputs[key] = rows or None
        self.chapter.work(section, "Contraste", comparison, inputs)

    def list_limits(self, chapters: Iterable[Chapter], *keys: str) -> None:
        """`keys` name the chapters whose members would feel a seismic axial force."""
        if not self.designs:
            return
        for chapter in chapters:
            if chapter.key in keys and chapter.runs:
                detail = "los muros del modelo no están acoplados; la que les transmitan losas y vigas no se cuenta"
                chapter.not_checked("Fuerza axial de sismo en los muros", detail)
        if names := [str(row.name) for row in (*self.data.walls, *self.data.frames)]:
            detail = f"sus fuerzas no pasan al diseño de ningún elemento: {listing(names, 12)}"
            self.chapter.not_checked("Pórticos y muros que solo figuran en el modelo", detail)
