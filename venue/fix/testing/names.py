"""Tags and values as the author of a behaviour writes them. A mistake raises a ValueError with its fix."""

import re
from collections.abc import Iterable
from typing import Final

from venue.config.problems import nearest
from venue.fix.dictionary.definition import fields
from venue.fix.dictionary.names import tag_number

_FIRST_PRIVATE_TAG: Final = 5000


def suggestion(word: str, known: Iterable[str]) -> str:
    meant = nearest(word, known)
    return f"; did you mean {meant}?" if meant else ""


def read_tag(word: str) -> str:
    if re.fullmatch(r"0*[1-9][0-9]{0,8}", word):
        number = int(word)
        if number in fields() or number >= _FIRST_PRIVATE_TAG:
            return str(number)
        closest = min((tag for tag, field in fields().items() if field.name), key=lambda it: abs(it - number))
        raise ValueError(
            f"FIX has no tag {number}; the nearest is {closest} ({fields()[closest].name}), "
            f"and private tags start at {_FIRST_PRIVATE_TAG}"
        )
    if (tag := tag_number(word)) is None:
        names = (field.name for field in fields().values() if field.name)
        raise ValueError(
            f"FIX has no tag {word[:64]!r}{suggestion(word, names) or '; use a name or a number'}"
        )
    return str(tag)


def code_of(tag: str, word: str) -> str:
    """`Buy` is 1 in Side. Anything else comes back as it is."""
    field = fields().get(int(tag))
    if field is None or word in field.values:
        return word
    return next((code for code, value in field.values.items() if value.name.lower() == word.lower()), word)
