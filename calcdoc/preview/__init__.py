"""`calcdoc serve`: the memoria in a browser, rebuilt whenever one of its files is saved."""

from .builder import Builder, Snapshot
from .server import Preview

__all__ = ["Builder", "Preview", "Snapshot"]
