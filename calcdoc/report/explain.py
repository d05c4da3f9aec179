"""The chain of formulas behind one value, down to the lines where its data were typed."""

from collections.abc import Iterable, Iterator
from dataclasses import asdict, dataclass, field
from typing import Any, Literal

from calcdoc.procedures.data import Datum, data_in, row_tree
from calcdoc.procedures.document import Memoria, Run, Worked
from calcdoc.sheet import InputError, Origin, Record, Var
from calcdoc.sheet.export import value_entry
from calcdoc.sheet.lines import members, unit_note
from calcdoc.sheet.notation import comparison_numbers, comparison_symbols, plain, symbol
from calcdoc.sheet.prose import plain_words
from calcdoc.sheet.record import Step

from .lookup import Found, look_up, shown

DEEPEST = 150  # keeps clear of Python's limit on recursion


@dataclass(eq=False, repr=False)
class Explanation:
    """A value and those that it comes from. It prints as a tree."""

    kind: Literal["step", "solved", "conclusion", "list", "input", "fixed", "reference"]
    symbol: str
    result: str
    value: Any = None
    unit: str = ""
    id: int | None = None  # a reference has that of the node where the value is shown
    name: str = ""
    calculation: str = ""
    description: str = ""
    working: list[str] = field(default_factory=list)  # the formula, then its numbers
    remarks: list[str] = field(default_factory=list)
    clause: str = ""
    origin: str | None = None
    assumed: bool = False
    default: bool = False
    cut: bool = False  # it has sources, below the depth asked for
    sources: list["Explanation"] = field(default_factory=list)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)

    def walk(self) -> Iterator["Explanation"]:
        yield self
        for source in self.sources:
            yield from source.walk()

    def __repr__(self) -> str:
        cited = sorted({node.id or 0 for node in self.walk() if node.kind == "reference"})
        return "\n".join(self._lines("", "", "", {key: f"#{number}" for number, key in enumerate(cited, 1)}))

    def _lines(self, branch: str, indent: str, within: str, labels: dict[int, str]) -> Iterator[str]:
        head, label = " = ".join(filter(None, (self.symbol, self.result))), labels.get(self.id or 0, "")
        if self.kind == "reference":
            yield f"{branch}{head}  (see {label})"
            return
        marks = [self.origin, "assumed" * self.assumed, "default" * self.default, self.clause]
        marks.append(f"in «{self.calculation}»" if self.calculation not in ("", within) else "")
        notes = "; ".join(filter(None, marks))
        tail = (self.description, notes and f"[{notes}]", label, "…" * self.cut)
        yield branch + "  ".join(filter(None, (head, *tail)))
        for line in (*(f"= {side}" for side in self.working), *self.remarks):
            yield f"{indent}{'│' if self.sources else ' '}  {line}"
        for source in self.sources:
            fork, stem = ("└─ ", "   ") if source is self.sources[-1] else ("├─ ", "│  ")
            yield from source._lines(indent + fork, indent + stem, self.calculation or within, labels)


def explain(memoria: Memoria, name: str, depth: int | None = None) -> Explanation:
    if depth is not None and depth < 0:
        raise InputError(f"depth: found {depth}; wanted zero or more")
    found = look_up(memoria.runs, name, memoria.settings.report.style)
    return _Tracer(memoria).found(found, DEEPEST if depth is None else min(depth, DEEPEST))


_Source = Var | tuple[str, Datum]


class _Tracer:
    def __init__(self, memoria: Memoria) -> None:
        self.style = memoria.settings.report.style
        self.steps: dict[Var, tuple[Step, Run]] = {}
        self.outputs: dict[Var, Run] = {}  # the calculation that first gave each
        self.data: dict[Var, tuple[str, Datum]] = {}
        self.seen: dict[object, int] = {}
        self._inputs: dict[Run, list[tuple[str, Datum]]] = {}
        for chapter in memoria.design.chapters:
            for record in (block.record for block in chapter.walk() if isinstance(block, Worked)):
                self._index(record, Run(record.title, record, "", chapter))  # some are printed without being counted
        for run in memoria.runs:
            self._index(run.record, run)
            for value in run.record.values.values():
                for one in value if isinstance(value, tuple) else (value,):
                    if isinstance(one, Var):
                        self.outputs.setdefault(one, run)
        self._note(data_in(row_tree(memoria.settings)))

    def _index(self, record: Record, run: Run) -> None:
        self.steps.update((step.result, (step, run)) for step in record.steps)

    def _note(self, data: Iterable[tuple[str, Datum]]) -> None:
        self.data.update((variable, (path, datum)) for path, datum in data for variable in datum.variables)

    def inputs(self, run: Run) -> list[tuple[str, Datum]]:
        if run not in self._inputs:
            self._inputs[run] = list(data_in(run.arguments.tree())) if run.arguments else []
            self._note(self._inputs[run])
        return self._inputs[run]

    def found(self, found: Found, depth: int) -> Explanation:
        value, run = found.value, found.run
        inputs = dict(self.inputs(run))
        if isinstance(value, Var):
            return self._variable(value, run, depth, found.name)
        if found.name in inputs and found.name not in run.record.values:
            return self._datum(found.name, inputs[found.name])
        node = Explanation("list", found.name, shown(value, self.style), name=found.name, calculation=str(run.name))
        node.value, node.unit = value_entry(value, self.style).values()
        if not isinstance(value, tuple):
            node.kind, node.remarks = "conclusion", ["it has no formula; the calculation's inputs follow"]
            return self._branch(node, self._all_inputs(run), run, depth)
        rows = (Found(run, f"{found.name}[{number}]", item) for number, item in enumerate(value, 1))
        node.sources, node.cut = ([self.found(row, depth - 1) for row in rows], False) if depth else ([], bool(value))
        return node

    def _variable(self, variable: Var, within: Run, depth: int, name: str = "") -> Explanation:
        """`within` is the calculation that uses it."""
        first = variable.first
        node = Explanation("fixed", _symbol(variable), shown(variable, self.style), name=name)
        node.value, node.unit = value_entry(variable, self.style).values()
        # A calculation that is handed a line's text makes a variable of its own from it.
        key = (first.origin, first.field, first.symbol, first.value) if first.origin else first
        if key in self.seen:
            node.kind, node.id = "reference", self.seen[key]
            return node
        node.id = self.seen[key] = len(self.seen) + 1
        if first.value != variable.value:
            node.remarks.append(f"taken from {shown(first, self.style)}")
        if first in self.steps:
            step, run = self.steps[first]
            return self._step(node, step, run, depth)
        path, datum = self.data.get(first) or self.data.get(variable) or (first.field, None)
        node.name, node.description = name or path, datum.description if datum else ""
        node.assumed, node.default = first.assumed, bool(datum and datum.by_default)
        if first.origin and not first.field:
            node.remarks.append(f"derived by the procedure, without a printed formula; see {_where(first.origin)}")
        elif first.origin or node.default:
            node.kind, node.origin = "input", _where(first.origin)
            typed = first.callout or (datum.text if datum and len(datum.variables) == 1 else "")
            if typed and _digits(typed) != _digits(node.result):
                node.description += f" ({typed})"
        elif not first.field and not first.typed and (giver := self.outputs.get(first)):
            node.kind, node.calculation = "solved", str(giver.name)
            return self._solved(node, giver, depth)
        elif first.field or variable is not first:
            node.remarks.append("set by the procedure, without a printed formula")
        elif first.typed:
            node.remarks.append("a constant of the calculation")
        else:
            node.kind, node.calculation = "solved", str(within.name)
            return self._solved(node, within, depth)
        return node

    def _step(self, node: Explanation, step: Step, run: Run, depth: int) -> Explanation:
        node.name, node.calculation, node.clause = step.name, str(run.name), str(step.clause or "")
        node.description = plain_words(step.description, self.style)
        node.working = [plain(side) for side in members(step, self.style)[1:-1]]
        if node.symbol != _symbol(step.result):
            node.working.insert(0, _symbol(step.result))
        for condition in step.conditions:
            sides = (plain(write(condition, self.style)) for write in (comparison_symbols, comparison_numbers))
            node.remarks.append("because {}: {}".format(*sides))
        node.remarks += [plain_words(words, self.style) for words in (step.basis, unit_note(step)) if words]
        inputs = self.inputs(run)
        if step.formula is None:
            node.kind = "solved"
            return self._solved(node, run, depth)
        node.kind = "step"
        trees = (step.formula, *(side for one in step.conditions for side in (one.left, one.right)))
        sources: list[_Source] = list(dict.fromkeys(x for tree in trees for x in tree.walk() if isinstance(x, Var)))
        if not sources and step.basis and (options := [pair for pair in inputs if pair[1].is_option]):
            node.remarks.append("looked up; the calculation's options follow")
            if depth and self.seen.setdefault((run, "options"), node.id or 0) != node.id:
                node.sources.append(Explanation("reference", "the same options", "", id=self.seen[run, "options"]))
                return node
            sources += options
        return self._branch(node, sources, run, depth)

    def _solved(self, node: Explanation, run: Run, depth: int) -> Explanation:
        node.remarks.append("found without a formula; the calculation's inputs follow")
        if depth and self.seen.setdefault(run, node.id or 0) != node.id:
            node.sources.append(Explanation("reference", "the same inputs", "", id=self.seen[run]))
            return node
        return self._branch(node, self._all_inputs(run), run, depth)

    def _all_inputs(self, run: Run) -> list[_Source]:
        if run.arguments is None:
            return [given.shown for given in run.record.inputs if isinstance(given.shown, Var)]
        return [source for path, datum in self.inputs(run) for source in datum.variables or [(path, datum)]]

    def _branch(self, node: Explanation, sources: list[_Source], run: Run, depth: int) -> Explanation:
        node.cut = bool(sources) and not depth
        for source in sources if depth else ():
            one = self._variable(source, run, depth - 1) if isinstance(source, Var) else self._datum(*source)
            node.sources.append(one)
        return node

    def _datum(self, path: str, datum: Datum) -> Explanation:
        """An input that is no number."""
        node = Explanation("input", path, datum.text, datum.text, name=path, description=datum.description)
        if (key := (datum.origin, path, datum.text)) in self.seen:
            node.kind, node.id = "reference", self.seen[key]
            return node
        node.id = self.seen[key] = len(self.seen) + 1
        node.origin, node.assumed, node.default = _where(datum.origin), datum.assumed, datum.by_default
        if not (node.origin or node.default):
            node.kind, node.remarks = "fixed", ["set by the procedure"]
        return node


def _symbol(variable: Var) -> str:
    return plain(symbol(variable.symbol, variable.index))


def _digits(text: str) -> str:
    """Enough to tell whether a value was typed in the unit that prints it."""
    return "".join(character for character in text.partition(" ")[0] if character.isdigit()).strip("0")


def _where(origin: Origin | None) -> str | None:
    if origin and origin.sheet:
        return f"{origin.file}, sheet {origin.sheet}, row {origin.line}"
    return str(origin) if origin else None
