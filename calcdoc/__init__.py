"""calcdoc compiles a building's data into its structural memoria de cálculo."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import __version__

if TYPE_CHECKING:
    from .alternatives import compare
    from .api import Project, Result, load, run
    from .errors import InputError, RenderError
    from .examples import init
    from .submission.diff import diff
    from .submission.signing import sign
    from .submission.verification import load_pdf, verify

__all__ = [
    "InputError",
    "Project",
    "RenderError",
    "Result",
    "__version__",
    "compare",
    "diff",
    "init",
    "load",
    "load_pdf",
    "run",
    "sign",
    "verify",
]
_HOMES = {
    "InputError": "errors",
    "RenderError": "errors",
    "compare": "alternatives",
    "init": "examples",
    "diff": "submission.diff",
    "sign": "submission.signing",
    "verify": "submission.verification",
    "load_pdf": "submission.verification",
}


def __getattr__(name: str) -> Any:
    """Imports on first use, so that `calcdoc --help` loads no numerical library."""
    if name not in __all__:
        raise AttributeError(f"module 'calcdoc' has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return __all__
