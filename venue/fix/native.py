"""Chooses between the compiled functions of `_codec.pyx` and the Python ones that define what they do."""

import importlib
import os
from collections.abc import Callable
from types import ModuleType
from typing import Any, Final, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

PYTHON_VERSIONS: Final[dict[str, Callable[..., Any]]] = {}  # by name, for the test that compares the two


def _load() -> tuple[ModuleType | None, str]:
    if wanted := os.environ.get("VENUE_CODEC"):
        if wanted != "python":
            raise SystemExit(
                f"VENUE_CODEC is {wanted!r}. Set it to python, or unset it for the native codec."
            )
        return None, "python (VENUE_CODEC asks for it)"
    try:
        return importlib.import_module("venue.fix._codec"), "native"
    except ImportError:
        return None, "python (install again with a C compiler for the faster native one)"


CODEC, CODEC_IN_USE = _load()


def native_if_built(function: F) -> F:
    """The compiled function of the same name takes this one's place. Change the two together."""
    PYTHON_VERSIONS[function.__name__] = function
    return cast(F, getattr(CODEC, function.__name__, function))
