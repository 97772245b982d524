"""The values that every scenario has: `$run`, `$now` and `$today`."""

import re
import secrets
from collections.abc import Callable, Mapping
from datetime import UTC, datetime, timedelta
from typing import Final

UNIT_SECONDS: Final = {"s": 1, "m": 60, "h": 3600, "d": 86_400}
SHIFTED_TIME: Final = r"(?:now|today)[+-][0-9]{1,10}[smhd]"

_FORMATS: Final = {"now": "%Y%m%d-%H:%M:%S", "today": "%Y%m%d"}


def is_built_in(name: str) -> bool:
    return name in ("run", *_FORMATS) or re.fullmatch(SHIFTED_TIME, name) is not None


class Variables(dict[str, str]):
    """A scenario's own value of the same name comes before a built-in one."""

    def __init__(self, given: Mapping[str, str], now: Callable[[], datetime]) -> None:
        super().__init__({"run": secrets.token_hex(3), **given})
        self._now = now

    def __missing__(self, name: str) -> str:
        base, *shift = re.split("(?=[+-])", name)
        seconds = sum(int(each[:-1]) * UNIT_SECONDS[each[-1]] for each in shift)
        try:
            return (self._now().astimezone(UTC) + timedelta(seconds=seconds)).strftime(_FORMATS[base])
        except OverflowError:
            raise ValueError(f"${{{name}}} is beyond the calendar; use a shorter time") from None
