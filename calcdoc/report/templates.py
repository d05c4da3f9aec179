"""Renders the templates: a firm's own before ours, and then in a sandbox."""

import os
import pickle
import sys
from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from importlib.util import cache_from_source
from traceback import extract_tb
from typing import Any

import jinja2
from jinja2 import (
    BaseLoader,
    ChoiceLoader,
    Environment,
    FileSystemLoader,
    FunctionLoader,
    PrefixLoader,
    StrictUndefined,
    TemplateSyntaxError,
)
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcdoc.procedures.document import OwnTemplate
from calcdoc.sheet import InputError, Origin, Problem
from calcdoc.sheet.errors import suggestion
from calcdoc.shipped import shipped_folder
from calcdoc.version import __version__

# Jinja notices a change in a template or in Python, but not in itself or in the environment's options.
_COMPILED_NAME = f"template-%s.{__version__}.{jinja2.__version__}.cache"


def render(name: str, context: Mapping[str, Any], own: Mapping[str, OwnTemplate]) -> str:
    """An override reaches the template that it replaces as `calcdoc/NAME`. Its own partials start with `_`."""
    known = FileSystemLoader(shipped_folder("templates")).list_templates()
    for key, template in own.items():
        if key not in known and not key.startswith("_"):
            raise InputError(
                Problem(f"it overrides no template; {suggestion(key, known)}", origin=Origin(template.file))
            )
    environment = _sandbox(own) if own else _ours_alone()
    try:
        return environment.get_template(name).render(context)
    except Exception as error:
        if not own:
            raise
        raise InputError(Problem(f"the template fails: {error}", "report.templates", _origin(error, own))) from None


def _sandbox(own: Mapping[str, OwnTemplate]) -> Environment:
    theirs = FunctionLoader(lambda key: (own[key].text, own[key].file, None) if key in own else None)
    return _environment(ImmutableSandboxedEnvironment, theirs)


class _Trusted(Environment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        """A key is tried first, which spares an exception for each."""
        try:
            return obj[attribute] if type(obj) is dict else getattr(obj, attribute)
        except (KeyError, AttributeError):
            return super().getattr(obj, attribute)


class _Compiled(FileSystemBytecodeCache):
    """Keeps our compiled templates where Python keeps this module's bytecode, if it can."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError, EOFError, pickle.UnpicklingError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        if not sys.dont_write_bytecode:
            with suppress(OSError):
                super().dump_bytecode(bucket)


@cache
def _ours_alone() -> Environment:
    """Our templates need no sandbox, which doubles their time, and are compiled once."""
    environment = _environment(_Trusted)
    environment.bytecode_cache = _Compiled(os.path.dirname(cache_from_source(__file__)), _COMPILED_NAME)
    return environment


def _environment(kind: type[Environment], *first: BaseLoader) -> Environment:
    ours = FileSystemLoader(shipped_folder("templates"))
    environment = kind(
        loader=ChoiceLoader([*first, ours, PrefixLoader({"calcdoc": ours})]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["sentence"] = _sentence
    return environment


def _sentence(html: Markup) -> Markup:
    """With a capital, unless it starts with a symbol's tag."""
    return html[:1].upper() + html[1:]


def _origin(error: Exception, own: Mapping[str, OwnTemplate]) -> Origin | None:
    files = {template.file for template in own.values()}
    if isinstance(error, TemplateSyntaxError) and error.filename in files:
        return Origin(str(error.filename), error.lineno)
    frames = [frame for frame in extract_tb(error.__traceback__) if frame.filename in files]
    return Origin(frames[-1].filename, frames[-1].lineno) if frames else None
