"""Keeps Python's cycle collector from walking a building's records again and again."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_owed = False


@contextmanager
def seldom_collecting() -> Iterator[None]:
    """For work that makes millions of objects and keeps most of them."""
    before = gc.get_threshold()
    gc.set_threshold(200_000, 50, 100)
    try:
        yield
    finally:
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
        if not gc.get_freeze_count():  # else the caller has frozen objects of its own
            gc.freeze()
            gc.unfreeze()  # now all count as old, so the next allocation walks none of them
            _owed = True
        if enabled:
            gc.enable()
