"""Keeps Python's cycle collector from walking a building's records again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_NEVER = 2**30
_owed = False


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """For work that makes millions of objects and keeps most of them: each is walked once."""
    before = gc.get_threshold()
    gc.set_threshold(200_000, _NEVER, _NEVER)
    try:
        yield
    finally:
        if gc.get_count()[1] > before[1]:
            _age_everything()
        gc.set_threshold(*before)


@contextmanager
def not_collecting() -> Iterator[None]:
    """For work whose objects nearly all live until it ends. They are collected when such work next starts."""
    global _owed
    if _owed:
        gc.collect()
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        _age_everything()
        _owed = True
        if enabled:
            gc.enable()


def _age_everything() -> None:
    """Else the next allocation would walk all that is young."""
    if not gc.get_freeze_count():  # the caller may have frozen objects of its own
        gc.freeze()
        gc.unfreeze()
