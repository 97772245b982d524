"""A behaviour's conditions as a command line or a scenario writes them."""

import re
from collections.abc import Iterable

from venue.errors import VenueError

_CONDITION = re.compile(r"\s*(\w+)\s*(?:=|(?=[<>~]|!=))(.*)", re.DOTALL)


def read_when(words: Iterable[str]) -> dict[str, list[str]]:
    """`35=D` and `OrderQty>1000`, for the API. A tag that is named again may have either value."""
    when: dict[str, list[str]] = {}
    for word in words:
        found = _CONDITION.fullmatch(word)
        if found is None:
            raise VenueError(f"{word!r} is not a condition such as 35=D, Side!=Buy or OrderQty>1000")
        when.setdefault(found[1], []).append(found[2])
    return when
