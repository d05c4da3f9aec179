"""The `calcdoc` command."""

from . import compare, review, submission  # noqa: F401 (they add their commands)
from .commands import app, main

__all__ = ["app", "main"]
