"""Reads a request's JSON more strictly than the standard library, so that all of it can be journaled."""

import json
import math
import re
from typing import Any, Final

MAX_DEPTH: Final = 16
_LARGEST_NUMBER: Final = 2**63 - 1
_CONTROL_CHARACTER: Final = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]")
_SURROGATE: Final = re.compile(r"[\ud800-\udfff]")


def check_json(content: bytes) -> None:
    """A ValueError says what is wrong, and never repeats a value: that could be a password."""
    try:
        value = json.loads(content, object_pairs_hook=_without_repeats, parse_int=_whole)
    except json.JSONDecodeError as error:
        where = f"line {error.lineno}, column {error.colno}"
        raise ValueError(f"The body is not JSON: {error.msg} ({where})") from None
    except UnicodeDecodeError:
        raise ValueError("The body is not JSON: send it as UTF-8") from None
    except RecursionError:
        raise ValueError(f"The body is nested more than {MAX_DEPTH} deep") from None
    _check(value, ())


def _whole(digits: str) -> float:
    return int(digits) if len(digits) <= len(str(-_LARGEST_NUMBER)) else math.inf


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise ValueError(f"{key[:64]!r} is given twice; remove one")
        found[key] = value
    return found


def _check(value: object, path: tuple[str | int, ...]) -> None:
    if len(path) > MAX_DEPTH:
        raise ValueError(f"The body is nested more than {MAX_DEPTH} deep")
    if isinstance(value, dict):
        for key, each in value.items():
            _check(key, path)
            _check(each, (*path, key))
    elif isinstance(value, list):
        for index, each in enumerate(value):
            _check(each, (*path, index))
    elif fault := _fault(value):
        raise ValueError(f"{'.'.join(map(str, path)) or 'body'}: {fault}")


def _fault(value: object) -> str | None:
    if isinstance(value, int | float) and not abs(value) <= _LARGEST_NUMBER:
        return "must be a finite number of at most 18 digits"
    if isinstance(value, str) and (found := _CONTROL_CHARACTER.search(value)):
        return f"remove the control character U+{ord(found[0]):04X}"
    if isinstance(value, str) and _SURROGATE.search(value):
        return "remove the lone surrogate, which is half a character"
    return None
