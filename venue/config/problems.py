"""Collects what is wrong with a configuration, so that one run reports all of it."""

import json
import re
from collections.abc import Callable, Iterable, Mapping
from difflib import get_close_matches
from typing import Any, Self

from attrs import Factory, evolve, frozen

from venue.errors import VenueError

# Turns a value as written into the model's, or raises a ValueError that says the fix.
Reader = Callable[[object], Any]

_SECRET_KEYS = ("password", "passwordhash", "token", "token_hash")
_SECRET_WORDS = re.compile(r"passw|secret|keybytes", re.IGNORECASE)
_MAX_SHOWN_LENGTH = 80


class ConfigError(VenueError):
    def __init__(self, errors: Iterable[str]) -> None:
        self.errors = tuple(dict.fromkeys(errors))
        heading = [f"the configuration has {len(self.errors)} errors:"] if len(self.errors) > 1 else []
        super().__init__("\n  ".join([*heading, *self.errors]))


@frozen
class Problems:
    """One place in a configuration. The places made by `within` share their lists."""

    place: str = ""
    errors: list[str] = Factory(list)
    warnings: list[str] = Factory(list)

    def within(self, place: str) -> Self:
        return evolve(self, place=self._locate(place))

    def add(self, text: str) -> None:
        self.errors.append(self._locate(text))

    def refuse(self, key: str, value: object, fix: str) -> None:
        self.add(f"{key} = {_show(key, value)}: {fix}")

    def warn(self, text: str) -> None:
        self.warnings.append(self._locate(text))

    def raise_if_any(self) -> None:
        if self.errors:
            raise ConfigError(self.errors)

    def read(
        self, table: Mapping[str, object], readers: Mapping[str, Reader], required: Iterable[str] = ()
    ) -> dict[str, Any]:
        """The table's valid values, under the readers' spelling of each key. The rest become errors."""
        spellings = {key.lower(): key for key in readers}
        values: dict[str, Any] = {}
        seen = set()
        for written, value in table.items():
            key = spellings.get(written.strip().lower())
            if key is None:
                self._refuse_unknown(written, value, readers)
            elif key in seen:
                self.refuse(written, value, f"{key} is set twice; remove one")
            else:
                seen.add(key)
                try:
                    values[key] = readers[key](value)
                except ValueError as error:
                    self.refuse(written, value, str(error))
        for key in required:
            if key not in seen:
                self.add(f"{key} is missing; add it")
        return values

    def _refuse_unknown(self, key: str, value: object, known: Iterable[str]) -> None:
        if meant := nearest(key, known):
            self.refuse(key, value, f"unknown key; did you mean {meant}?")
        else:
            self.add(f"{key}: unknown key; the keys here are {', '.join(known)}")

    def _locate(self, text: str) -> str:
        return f"{self.place}: {text}" if self.place else text


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    spellings = {candidate.lower(): candidate for candidate in known}
    if word.lower() in spellings:
        return spellings[word.lower()]
    matches = get_close_matches(word.lower()[:_MAX_SHOWN_LENGTH], spellings, 1, cutoff)
    return spellings[matches[0]] if matches else None


def _show(key: str, value: object) -> str:
    """A value much as it was written, unless it may be a secret, even under a misspelt key."""
    if nearest(key, _SECRET_KEYS) or _SECRET_WORDS.search(key):
        return "(hidden)"
    if isinstance(value, Mapping):
        return "{...}"
    if isinstance(value, list | tuple):
        text = f"[{', '.join(_show(key, item) for item in value)}]"
    else:
        text = json.dumps(value, ensure_ascii=False) if isinstance(value, str | bool | None) else str(value)
    return text if len(text) <= _MAX_SHOWN_LENGTH else text[:_MAX_SHOWN_LENGTH] + "..."
