"""A behaviour's conditions as a command line or a scenario writes them."""

import re
from collections.abc import Iterable, Mapping

from venue.errors import VenueError

_CONDITION = re.compile(r"\s*(\w+)\s*(?:=|(?=[<>~]|!=))(.*)", re.DOTALL)


def write_when(when: Mapping[str, str | list[str]]) -> str:
    """The API's answer, as it could be typed."""
    lists = {tag: [given] if isinstance(given, str) else given for tag, given in when.items()}
    return " ".join(
        tag + ("" if text.startswith(("<", ">", "~", "=", "!=")) else "=") + text
        for tag, texts in lists.items()
        for text in texts
    )


def read_when(words: Iterable[str]) -> dict[str, list[str]]:
    """`35=D` and `OrderQty>1000`, for the API. A tag that is named again gets a list."""
    when: dict[str, list[str]] = {}
    for word in words:
        found = _CONDITION.fullmatch(word)
        if found is None:
            raise VenueError(f"{word!r} is not a condition such as 35=D, Side!=Buy or OrderQty>1000")
        when.setdefault(found[1], []).append(found[2])
    return when
