"""What calling pyHanko takes."""

import logging
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")


def in_own_thread(work: Callable[[], T]) -> T:
    """pyHanko starts an event loop, and a notebook's thread already runs one."""
    with ThreadPoolExecutor(1) as thread:
        return thread.submit(work).result()


@contextmanager
def quietly() -> Iterator[None]:
    """pyHanko logs a traceback for each untrusted certificate, which we report ourselves."""
    silence, loggers = logging.NullHandler(), [logging.getLogger(n) for n in ("pyhanko", "pyhanko_certvalidator")]
    for logger in loggers:
        logger.addHandler(silence)
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="pyhanko")  # its imports use ciphers that are being retired
            yield
    finally:
        for logger in loggers:
            logger.removeHandler(silence)
