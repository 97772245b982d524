"""Loads QuickFIX for a process that runs venues and nothing of the user's.

The module defines 6,000 classes for FIX's fields, and finds as many constants for their values by linear
search. That is a fifth of a venue's start. The venue passes whole messages as text, and needs neither.
"""

import builtins
import sys
from importlib.util import find_spec, module_from_spec
from types import FunctionType
from typing import Any, Final

_LEFT_OUT: Final = object()


class _NoConstants:
    def __getattr__(self, name: str) -> object:
        return _LEFT_OUT


def load_lean_quickfix() -> None:
    """Call it before anything imports `quickfix`. To use what was left out is an AttributeError."""
    import _quickfix

    spec = find_spec("quickfix")
    assert spec is not None and spec.loader is not None
    module = sys.modules[spec.name] = module_from_spec(spec)
    names = vars(module)
    names["__builtins__"] = vars(builtins) | {"__build_class__": _build_unless_field}
    constants, _quickfix.cvar = _quickfix.cvar, _NoConstants()
    try:
        spec.loader.exec_module(module)
    finally:
        names["cvar"] = _quickfix.cvar = constants
    for name in [name for name, value in names.items() if value is _LEFT_OUT]:
        del names[name]


def _build_unless_field(body: FunctionType, name: str, *bases: type, **keywords: Any) -> Any:
    wraps_native_class = "thisown" in body.__code__.co_names
    if bases and bases[0].__name__.endswith("Field") and not wraps_native_class:
        return _LEFT_OUT
    return builtins.__build_class__(body, name, *bases, **keywords)
