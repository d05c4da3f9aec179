"""The calculations: a package for each standard, a module for each calculation.

The calculation `aci318.slab` is `slab` in `calcdoc/codes/aci318/slab.py`. Adding such a module is all it takes.
"""

import pkgutil
from functools import cache
from importlib import import_module

from calcdoc.sheet import Calculation, InputError
from calcdoc.sheet.errors import suggestion


@cache
def _of_package(package: str) -> dict[str, Calculation]:
    path = import_module(f"{__name__}.{package}").__path__
    modules = [import_module(f"{__name__}.{package}.{module.name}") for module in pkgutil.iter_modules(path)]
    found = [item for module in modules for item in vars(module).values() if isinstance(item, Calculation)]
    return {item.id: item for item in found if item.id.startswith(f"{package}.")}


def _packages() -> list[str]:
    return [module.name for module in pkgutil.iter_modules(__path__) if module.ispkg]


def catalogue() -> dict[str, Calculation]:
    return dict(sorted(item for package in _packages() for item in _of_package(package).items()))


def find(calc_id: str) -> Calculation:
    package = str(calc_id).partition(".")[0]
    if package in _packages() and calc_id in _of_package(package):
        return _of_package(package)[calc_id]
    raise InputError(f"there is no calculation {str(calc_id)!r}; {suggestion(str(calc_id), catalogue())}")
