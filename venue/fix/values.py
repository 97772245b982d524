"""Single FIX values, read into the market's terms and written from them."""

import re
import unicodedata
from datetime import UTC, date, datetime
from functools import lru_cache
from typing import Final

from venue.fix import tags
from venue.fix.dictionary.names import field_name
from venue.fix.writer import SOH
from venue.market.model.order import BUY, SELL, OrderType
from venue.market.model.refusal import Cause, Refusal
from venue.market.model.units import SECOND, parse_decimal, parse_quantity, to_datetime, to_time

MAX_ID_LENGTH: Final = 128

SIDES: Final = {"1": BUY, "2": SELL}
SIDE_CODES: Final = {BUY: "1", SELL: "2"}
ORD_TYPES: Final[dict[OrderType, str]] = {
    "market": "1",
    "limit": "2",
    "stop": "3",
    "stop-limit": "4",
    "market-to-limit": "K",
}
# FIX 4.2 has no TimeInForce for the close, but has order types: market on close and limit on close.
ON_CLOSE_TYPES: Final[dict[OrderType, str]] = {"market": "5", "limit": "B"}

_CONTROL = re.compile(r"[\x00-\x1f\x7f]")
_DATE = re.compile(r"[0-9]{8}")


def label(tag: str, name: str = "") -> str:
    """How a refusal names a field, as in `ClOrdID (11)`. `name` replaces the standard's."""
    return f"{name or field_name(int(tag))} ({tag})"


def required(fields: dict[str, str], tag: str, cause: Cause = "invalid", *, name: str = "") -> str:
    try:
        return fields[tag]
    except KeyError:
        raise Refusal(cause, f"{label(tag, name)} is required") from None


def read_id(fields: dict[str, str], tag: str, name: str = "") -> str:
    """An identifier that the venue will keep, or nothing."""
    value = fields.get(tag, "")
    if len(value) > MAX_ID_LENGTH:
        raise Refusal("invalid", f"{label(tag, name)} has at most {MAX_ID_LENGTH} characters")
    return value


def read_price(fields: dict[str, str], tag: str = tags.Price, name: str = "") -> int:
    try:
        return parse_decimal(required(fields, tag, name=name))
    except ValueError as error:
        raise Refusal("invalid", f"{label(tag, name)}: {error}") from None


def read_quantity(fields: dict[str, str], tag: str = tags.OrderQty, name: str = "") -> int:
    try:
        return parse_quantity(required(fields, tag, "quantity", name=name))
    except ValueError as error:
        raise Refusal("quantity", f"{label(tag, name)}: {error}") from None


def read_side(fields: dict[str, str]) -> int:
    side = SIDES.get(fields.get(tags.Side, ""))
    if side is None:
        raise Refusal("unsupported", "Side (54) must be 1 (buy) or 2 (sell)")
    return side


def read_date(text: str, name: str) -> date:
    try:
        if _DATE.fullmatch(text):
            return date.fromisoformat(text)
    except ValueError:
        pass
    raise Refusal("invalid", f"{name} must be a date such as 20270118, not {text}")


def read_time(text: str, name: str) -> int:
    try:
        moment = datetime.strptime(text[:17], "%Y%m%d-%H:%M:%S").replace(tzinfo=UTC)
        if 1970 <= moment.year < 9999:
            return to_time(moment) + int(text[18:24].ljust(6, "0"))
    except ValueError:
        pass
    raise Refusal("invalid", f"{name} must be a UTC time such as 20270118-17:30:00, not {text}")


def read_number(text: str) -> int | None:
    """One of the venue's own numbers (of an order, a trade, an RFQ), if the text can be one."""
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 18 else None


def fix_time(time: int, digits: int = 3) -> str:
    return (
        _fix_millisecond(time // 1000) if digits == 3 else f"{_fix_millisecond(time // 1000)}{time % 1000:03}"
    )


@lru_cache(maxsize=64)
def _fix_millisecond(millisecond: int) -> str:
    return f"{_fix_second(millisecond // 1000)}.{millisecond % 1000:03}"


@lru_cache(maxsize=64)
def _fix_second(second: int) -> str:
    return to_datetime(second * SECOND).strftime("%Y%m%d-%H:%M:%S")


def fix_date(day: date) -> str:
    return day.isoformat().replace("-", "")


def fix_text(text: str) -> str:
    """Any text as one Latin-1 value. Nothing in it can end the field or start another."""
    if text.isascii() and text.isprintable():
        return text
    return "".join(map(_latin_1, _CONTROL.sub(" ", text)))


def fix_id(text: str) -> str:
    """A participant's own identifier goes back byte for byte, or its engine could not match it."""
    return text.replace(SOH, " ") if text.isascii() or max(text) <= "\xff" else fix_text(text)


def _latin_1(character: str) -> str:
    if character <= "\xff":
        return character
    if character == "€":
        return "EUR"
    return unicodedata.normalize("NFKD", character).encode("latin-1", "ignore").decode("latin-1") or "?"
