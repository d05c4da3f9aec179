"""The calculations: a package for each standard, a module for each calculation.

The calculation `aci318.slab` is `slab` in `calcdoc/codes/aci318/slab.py`. Adding such a module is all it takes.
"""

import pkgutil
from collections.abc import Mapping
from functools import cache
from importlib import import_module

from calcdoc.sheet import Calculation, InputError
from calcdoc.sheet.errors import suggestion

from . import plugins


@cache
def _of_package(package: str) -> dict[str, Calculation]:
    path = import_module(f"{__name__}.{package}").__path__
    modules = [import_module(f"{__name__}.{package}.{module.name}") for module in pkgutil.iter_modules(path)]
    found = [item for module in modules for item in vars(module).values() if isinstance(item, Calculation)]
    return {item.id: item for item in found if item.id.startswith(f"{package}.")}


def reserved_prefixes() -> tuple[str, ...]:
    """The first parts of our ids. No other calculation takes one, so none can stand in for ours."""
    return tuple(module.name for module in pkgutil.iter_modules(__path__) if module.ispkg)


def catalogue() -> dict[str, Calculation]:
    """Ours, then those of plug-ins."""
    ours = sorted(item for package in reserved_prefixes() for item in _of_package(package).items())
    return dict(ours + sorted(plugins.installed(reserved_prefixes()).calculations.items()))


def plugin_problems() -> list[str]:
    return plugins.installed(reserved_prefixes()).problems


def find(calc_id: str, own: Mapping[str, Calculation] | None = None) -> Calculation:
    """One of ours, else of a project's `own`, else of a plug-in. Plug-ins are not imported until then."""
    calc_id, own = str(calc_id), own or {}
    package = calc_id.partition(".")[0]
    is_ours = package in reserved_prefixes()
    if is_ours and calc_id in _of_package(package):
        return _of_package(package)[calc_id]
    if found := own.get(calc_id) or plugins.installed(reserved_prefixes()).calculations.get(calc_id):
        return found
    message = f"there is no calculation {calc_id!r}; {suggestion(calc_id, [*own, *catalogue()])}"
    raise InputError(message, *(() if is_ours else plugin_problems()))
