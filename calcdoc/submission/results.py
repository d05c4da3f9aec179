"""Where the attached results differ from the recomputed ones."""

import json
import math
from collections.abc import Iterator
from typing import Any

TOLERANCE = 1e-7  # relative: a solver's last digits depend on the processor
MOST_LISTED = 200
_ABSENT = object()


def differences(attached: Any, recomputed: Any) -> list[str]:
    """The wording of steps comes last, so that it never crowds out a value or a check."""
    found = sorted(_walk(attached, recomputed, ()), key=lambda difference: "steps" in difference[0])
    lines = [
        f"{' / '.join(path) or 'results'}: the PDF has {_shown(old)}; recomputed, {_shown(new)}"
        for path, old, new in found[:MOST_LISTED]
    ]
    return lines + [f"... and {len(found) - MOST_LISTED} more"] * (len(found) > MOST_LISTED)


def _walk(old: Any, new: Any, path: tuple[str, ...]) -> Iterator[tuple[tuple[str, ...], Any, Any]]:
    if isinstance(old, list) and isinstance(new, list):
        old, new = _by_name(old), _by_name(new)
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**new, **old}:
            inner = path if key in ("calculations", "value") else (*path, key)
            yield from _walk(old.get(key, _ABSENT), new.get(key, _ABSENT), inner)
    elif not _same(old, new):
        yield path, old, new


def _by_name(items: list[Any]) -> dict[str, Any]:
    """So that one added check does not displace all that follow it."""
    named: dict[str, Any] = {}
    for number, item in enumerate(items, 1):
        name = str(item.get("name") or number) if isinstance(item, dict) else str(number)
        while name in named:
            name += f" ({number})"
        named[name] = item
    return named


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=TOLERANCE, abs_tol=1e-12)
    return bool(old == new) and isinstance(old, bool) == isinstance(new, bool)


def _shown(value: Any) -> str:
    text = "nothing" if value is _ABSENT else json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 120 else text[:117] + "..."
