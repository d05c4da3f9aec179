"""Which inputs differ between two revisions, by their meaning."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, Literal, TypeVar

from calcdoc.procedures.data import Datum, Items, Keys, Node, data_in
from calcdoc.sheet.expr import TOLERANCE

T = TypeVar("T")
Change = Literal["changed", "added", "removed"]


@dataclass(frozen=True)
class InputChange:
    path: str  # such as walls.schedule[G16].L
    change: Change
    old: str | None
    new: str | None
    old_origin: str | None = None
    new_origin: str | None = None


@dataclass
class InputComparison:
    changes: list[InputChange] = field(default_factory=list)
    reordered: list[str] = field(default_factory=list)
    rows_shifted: bool = False  # a row may stand at another position in the results' lists

    def compare(self, old: Node | None, new: Node | None, path: str = "") -> None:
        if isinstance(old, Keys) and isinstance(new, Keys):
            for key in {**new.children, **old.children}:
                self.compare(old.children.get(key), new.children.get(key), f"{path}.{key}" if path else key)
        elif isinstance(old, Items) or isinstance(new, Items):
            if isinstance(old, Items | None) and isinstance(new, Items | None):
                self._rows(old or Items([]), new or Items([]), path)
            else:
                self._note(old, new, path)
        elif not _same(old, new):
            self._note(old, new, path)

    def _note(self, old: Node | None, new: Node | None, path: str) -> None:
        change: Change = "added" if old is None else "removed" if new is None else "changed"
        self.changes.append(InputChange(path, change, _text(old), _text(new), _origin(old), _origin(new)))

    def _rows(self, old: Items, new: Items, path: str) -> None:
        self.rows_shifted |= len(old.rows) != len(new.rows)
        if (old.names or not old.rows) and (new.names or not new.rows):
            before, after = (dict(zip(side.names or (), side.rows, strict=True)) for side in (old, new))
            for name in {**after, **before}:
                self.compare(before.get(name), after.get(name), f"{path}[{name}]")
            self.rows_shifted |= list(before) != list(after)
            reordered = [name for name in before if name in after] != [name for name in after if name in before]
        else:
            gone, come, reordered = unmatched(old.rows, new.rows, _same)
            for i, j in zip_longest(gone, come):
                rows = (None if i is None else old.rows[i], None if j is None else new.rows[j])
                self.compare(*rows, f"{path}[{(i if j is None else j) + 1}]")
        if reordered:
            self.reordered.append(path)
            self.rows_shifted = True


def unmatched(old: Sequence[T], new: Sequence[T], same: Callable[[T, T], bool]) -> tuple[list[int], list[int], bool]:
    """The positions left on each side when equal items cancel out, and whether those had changed their order."""
    steady = {n for n, pair in enumerate(zip(old, new, strict=False)) if same(*pair)}
    gone, come, partners = [], [n for n in range(len(new)) if n not in steady], []
    for i, item in enumerate(old):
        j = i if i in steady else next((j for j in come if same(item, new[j])), None)
        if j is None:
            gone.append(i)
            continue
        partners.append(j)
        if i not in steady:
            come.remove(j)
    return gone, come, partners != sorted(partners)


def changed_files(old: Mapping[str, bytes], new: Mapping[str, bytes]) -> list[InputChange]:
    """Files that are compared whole. One that only moved to another folder has not changed."""

    def own(files: Mapping[str, bytes], others: Mapping[str, bytes]) -> dict[str, str]:
        shared = {data.replace(b"\r\n", b"\n") for data in others.values()}
        return {
            name.rpartition("/")[2]: name for name, data in files.items() if data.replace(b"\r\n", b"\n") not in shared
        }

    before, after = own(old, new), own(new, old)
    return [
        InputChange(
            name,
            "added" if name not in before else "removed" if name not in after else "changed",
            "a file" if name in before else None,
            ("other contents" if name in before else "a file") if name in after else None,
            before.get(name),
            after.get(name),
        )
        for name in {**after, **before}
    ]


def _same(old: Node | None, new: Node | None) -> bool:
    if isinstance(old, Datum) and isinstance(new, Datum):
        return old.assumed == new.assumed and _alike(old.meaning, new.meaning)
    if isinstance(old, Keys) and isinstance(new, Keys):
        keys = old.children.keys()
        return keys == new.children.keys() and all(_same(old.children[key], new.children[key]) for key in keys)
    if isinstance(old, Items) and isinstance(new, Items):
        return len(old.rows) == len(new.rows) and all(map(_same, old.rows, new.rows))
    return old is new


def _alike(old: Any, new: Any) -> bool:
    if isinstance(old, tuple) and isinstance(new, tuple):
        return len(old) == len(new) and all(map(_alike, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE)
    return bool(old == new)


def _text(node: Node | None) -> str | None:
    if node is None:
        return None
    if isinstance(node, Datum):
        return node.text + " (assumed)" * node.assumed + " (default)" * node.by_default
    return ", ".join(f"{path}: {_text(datum)}" for path, datum in data_in(node) if not datum.by_default)


def _origin(node: Node | None) -> str | None:
    return str(node.origin) if node and node.origin else None
