"""The [test] table of venue.toml, which makes a venue for testing other people's systems."""

from collections.abc import Mapping
from typing import Any, get_args

from venue.config import values
from venue.config.model import Testing
from venue.config.problems import Problems, Reader
from venue.market.model.reference import SelfTrade
from venue.market.testing.behaviours import MAX_BEHAVIOURS

_MOST_SESSIONS = 5_000  # each is a participant too


def _behaviours(value: object) -> tuple[Mapping[str, Any], ...]:
    """What they say is checked by `venue.fix.testing`, which knows the tags."""
    if not isinstance(value, list) or not all(isinstance(table, dict) for table in value):
        raise ValueError("write each one under a heading [[test.behaviour]], with double brackets")
    if len(value) > MAX_BEHAVIOURS:
        raise ValueError(f"a venue has at most {MAX_BEHAVIOURS} behaviours")
    return tuple(value)


TEST_KEYS: dict[str, Reader] = {
    "any_symbol": values.flag,
    "self_trade": values.choice(*get_args(SelfTrade)),
    "max_sessions": values.whole(1, _MOST_SESSIONS),
    "max_symbols": values.whole(1, 100_000),
    "behaviour": _behaviours,
}


def read_testing(table: Mapping[str, object], problems: Problems) -> Testing:
    found = problems.read(table, TEST_KEYS)
    return Testing(behaviours=found.pop("behaviour", ()), **found)
