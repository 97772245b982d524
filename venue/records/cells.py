"""The values in a report's rows."""

from functools import lru_cache
from typing import Final

from venue.market.model.units import SECOND, format_decimal, format_time

# ISO 20022's codes, as the regulations use them
SHORT_SALE_CODES: Final = {"": None, "short": "SESH", "exempt": "SSEX"}  # as in RTS 22
MONETARY: Final = "MONE"  # a price that is an amount of money, and not a percentage or a yield
UNIT_CODES: Final = {"MWh": "MWHO", "t": "TOCD"}


class Number(str):
    """An exact decimal: a string in JSON, and never mistaken for a formula in CSV."""

    __slots__ = ()


Cell = str | int | bool | tuple[str, ...] | None
Row = tuple[Cell, ...]


@lru_cache(maxsize=16384)
def number(millionths: int | None, min_decimals: int = 2) -> Number | None:
    return None if millionths is None else Number(format_decimal(millionths, min_decimals))


def identifier(value: int | None) -> str | None:
    """Orders and trades are numbered beyond what JavaScript counts exactly."""
    return str(value) if value else None


def timestamp(time: int | None) -> str | None:
    if not time:
        return None
    seconds, microseconds = divmod(time, SECOND)
    return f"{_second(seconds)}{microseconds:06}Z"


@lru_cache(maxsize=4096)
def _second(seconds: int) -> str:
    return format_time(seconds * SECOND).removesuffix("000000Z")
