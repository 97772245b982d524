"""Exact numbers. Prices, money and percentages are integers in millionths; times are UTC microseconds.

Quantities are not scaled; `exact` says how they hold a fraction.
"""

import re
from datetime import UTC, datetime, timedelta
from functools import lru_cache

from venue.market.model.exact import Exact, ratio

DECIMALS = 6
QUANTITY_DECIMALS = 8
SCALE = 1_000_000
MAX_WHOLE_DIGITS = 12
MAX_NUMBER_LENGTH = 40

SECOND = 1_000_000
MINUTE = 60 * SECOND

_NUMBER = re.compile(r"([+-]?)([0-9]*)(?:\.([0-9]*))?")
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_MICROSECOND = timedelta(microseconds=1)


@lru_cache(maxsize=16384)
def parse_decimal(text: str) -> int:
    """Read `60`, `60.0` or `060.500000` as millionths. A ValueError says what is wrong."""
    return _scaled(text, DECIMALS)


def _scaled(text: str, decimals: int) -> int:
    if len(text) > MAX_NUMBER_LENGTH:
        raise ValueError(f"a number has at most {MAX_NUMBER_LENGTH} characters")
    match = _NUMBER.fullmatch(text)
    if match is None or not (match[2] or match[3]):
        raise ValueError(f"{text!r} is not a number such as 60.25")
    whole, fraction = match[2].lstrip("0"), (match[3] or "").rstrip("0")
    if len(whole) > MAX_WHOLE_DIGITS:
        raise ValueError(f"{text} has more than {MAX_WHOLE_DIGITS} digits before the point")
    if len(fraction) > decimals:
        raise ValueError(f"{text} has more than {decimals} decimals")
    return int(match[1] + whole + fraction.ljust(decimals, "0"))


@lru_cache(maxsize=4096)
def parse_quantity(text: str) -> Exact:
    """Read `10`, `10.00` or `0.0001`. A ValueError says what is wrong."""
    return ratio(_scaled(text, QUANTITY_DECIMALS), 10**QUANTITY_DECIMALS)


def parse_whole(text: str) -> int:
    """Read `10` or `10.00` as a whole number. A ValueError says what is wrong."""
    number = parse_quantity(text)
    if number % 1:
        raise ValueError(f"{text} is not a whole number")
    return number


@lru_cache(maxsize=16384)
def format_decimal(millionths: int, min_decimals: int = 2) -> str:
    """Write millionths exactly, with at least `min_decimals` decimals."""
    whole, fraction = divmod(abs(millionths), SCALE)
    # The notional of a fractional quantity can be finer than a millionth.
    digits = f"{fraction:06}" if type(fraction) is int else f"{fraction // 1:06}{str(fraction % 1)[2:]}"
    decimals = digits.rstrip("0").ljust(min_decimals, "0")
    return f"{'-' if millionths < 0 else ''}{whole}{'.' if decimals else ''}{decimals}"


def divide_rounded(total: int, count: int) -> int:
    """The nearest integer to total / count, halves away from zero."""
    magnitude = (2 * abs(total) + count) // (2 * count)
    return -magnitude if total < 0 else magnitude


def to_time(moment: datetime) -> int:
    return (moment - _EPOCH) // _MICROSECOND


def to_datetime(time: int) -> datetime:
    return _EPOCH + timedelta(microseconds=time)


def format_time(time: int) -> str:
    """ISO 8601 in UTC, to the microsecond."""
    return to_datetime(time).strftime("%Y-%m-%dT%H:%M:%S.%fZ")
