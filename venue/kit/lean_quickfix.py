"""Loads QuickFIX for a process that runs venues and nothing of the user's.

The module defines a class for each of FIX's 6,000 fields, which takes a fifth of a venue's start.
The venue hands QuickFIX whole messages as text, and uses none of them.
"""

import builtins
import sys
from importlib.util import find_spec, module_from_spec
from types import FunctionType
from typing import Any


def load_without_field_classes() -> None:
    """Call it before anything imports `quickfix`."""
    spec = find_spec("quickfix")
    if spec is None or spec.loader is None:
        return  # the ordinary import says what is wrong
    module = sys.modules[spec.name] = module_from_spec(spec)
    vars(module)["__builtins__"] = vars(builtins) | {"__build_class__": _build_unless_field}
    spec.loader.exec_module(module)


def _build_unless_field(body: FunctionType, name: str, *bases: type, **keywords: Any) -> Any:
    wraps_native_class = "thisown" in body.__code__.co_names
    if bases and bases[0].__name__.endswith("Field") and not wraps_native_class:
        return None
    return builtins.__build_class__(body, name, *bases, **keywords)
