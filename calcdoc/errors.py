"""The errors that a caller may catch."""

from calcdoc.report.pango import RenderError
from calcdoc.sheet.errors import InputError

__all__ = ["InputError", "RenderError"]
