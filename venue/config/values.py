"""Readers of single values. Each raises a ValueError that says the fix."""

import re
from collections.abc import Callable, Mapping
from datetime import date, datetime, time
from decimal import Decimal
from functools import cache
from typing import Any
from zoneinfo import available_timezones

from stdnum import isin as stdnum_isin
from stdnum import lei as stdnum_lei

from venue.config.problems import Reader, nearest
from venue.config.secrets import is_hash
from venue.market.model.exact import Exact
from venue.market.model.reference import Band, Threshold
from venue.market.model.units import (
    DECIMALS,
    MAX_NUMBER_LENGTH,
    SCALE,
    format_decimal,
    parse_decimal,
    parse_quantity,
    parse_whole,
)
from venue.market.products.catalogue import parse_band

MINUTES_A_DAY = 24 * 60
_MAX_TEXT_LENGTH = 1000
_EXACT_FLOAT_DIGITS = 15
_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_YES, _NO = ("true", "yes", "y"), ("false", "no", "n")


def text(value: object) -> str:
    if not isinstance(value, str):
        raise ValueError("write it as text, in quotes")
    if len(value) > _MAX_TEXT_LENGTH:
        raise ValueError(f"shorten it to {_MAX_TEXT_LENGTH} characters")
    if _CONTROL_CHARACTER.search(value.strip()):
        raise ValueError("write it on one line, without tabs or control characters")
    return value.strip()


def filled_text(value: object) -> str:
    if not text(value):
        raise ValueError("it is empty; give a value or remove the key")
    return text(value)


def matching(pattern: str, fix: str) -> Callable[[object], str]:
    def read(value: object) -> str:
        if not re.fullmatch(pattern, text(value), re.ASCII):
            raise ValueError(fix)
        return text(value)

    return read


# These names travel in FIX fields and in the paths of web addresses.
identifier = matching(
    r"[A-Za-z0-9][\w.+:@-]{0,63}", "use up to 64 letters, digits and . _ + : @ -, a letter or digit first"
)
symbol = matching(
    r"(?=.{1,64}$)[A-Za-z0-9][\w.+:@-]*(/[A-Z0-9][\w.+:@-]*)?",
    "use up to 64 letters, digits and . _ + : @ -, a letter or digit first; a pair is written EUR/USD",
)
email = matching(r"[\w.+'=-]+@[\w.-]+", "write one address, such as desk@example.com")
host = matching(
    r"[\w.-]+|[0-9A-Fa-f.]*:[0-9A-Fa-f.]*:[0-9A-Fa-f:.]*",
    "write an address such as 127.0.0.1, or a host name, without a port",
)


def choice(*options: str) -> Reader:
    def read(value: object) -> str:
        for option in options:
            if isinstance(value, str) and value.strip().lower() == option.lower():
                return option
        raise ValueError(f"choose one of {', '.join(options)}")

    return read


def flag(value: object) -> bool:
    word = str(value).strip().lower()
    if word not in _YES + _NO:
        raise ValueError("write true or false (Y or N in sessions.cfg)")
    return word in _YES


def whole(least: int, most: int = 10**12 - 1) -> Callable[[object], int]:
    def read(value: object) -> int:
        try:
            number = parse_whole(number_text(value))
        except ValueError:
            number = least - 1
        if not least <= number <= most:
            raise ValueError(f"write a whole number from {least} to {most}")
        return number

    return read


port = whole(0, 65535)


def quantity(value: object) -> Exact:
    if (number := parse_quantity(number_text(value))) <= 0:
        raise ValueError("it must be above zero")
    return number


def price(value: object) -> int:
    return parse_decimal(number_text(value))


def money(value: object) -> int:
    amount = parse_decimal(re.sub(r"(?i)\s*(EUR|€)$", "", number_text(value)))
    if amount < 0:
        raise ValueError("it cannot be negative")
    return amount


def positive_money(value: object) -> int:
    if not (amount := money(value)):
        raise ValueError("it must be above zero")
    return amount


def tick(value: object) -> int:
    if re.fullmatch(rf"[0-9]*\.[0-9]{{{DECIMALS}}}0*[1-9][0-9]*", number_text(value)):
        advice = "for finer prices, let a quantity of 1 stand for 1,000 or 1,000,000 units"
        raise ValueError(f"the finest tick is {format_decimal(1)}; {advice}")
    return positive_money(value)


def percent(most: int, *, zero: bool = False) -> Reader:
    def read(value: object) -> int:
        amount = parse_decimal(number_text(value).removesuffix("%").rstrip())
        if not (0 if zero else 1) <= amount <= most * SCALE:
            raise ValueError(f"write a percentage {'from 0' if zero else 'above 0 and up'} to {most}")
        return amount

    return read


def band(value: object) -> Band:
    return parse_band(number_text(value))


def threshold(value: object) -> Threshold:
    written = number_text(value)
    try:
        if written.upper().endswith(("EUR", "€")):
            return Threshold(money(written), notional=True)
        return Threshold(whole(0)(re.sub(r"(?i)\s*lots?$", "", written)))
    except ValueError:
        raise ValueError('write whole lots, such as 200, or a notional, such as "250000 EUR"') from None


def time_of_day(value: object) -> int:
    """Minutes from midnight."""
    written = value.isoformat() if isinstance(value, time) else str(value).strip()
    match = re.fullmatch(r"([0-9]{1,2}):([0-5][0-9])(?::00)?", written)
    if match is None or (minutes := int(match[1]) * 60 + int(match[2])) > MINUTES_A_DAY:
        raise ValueError('write a time from "00:00" to "24:00"')
    return minutes


def day(value: object) -> date:
    if isinstance(value, date) and not isinstance(value, datetime):
        return value
    try:
        return date.fromisoformat(text(value))
    except ValueError:
        raise ValueError("write dates as 2027-12-24") from None


@cache
def _zones() -> frozenset[str]:
    """Listing them reads hundreds of files."""
    return frozenset(available_timezones())


def timezone(value: object) -> str:
    name, zones = text(value), _zones()
    for zone in zones:
        if zone.lower() == name.lower():
            return zone
    raise ValueError(f"no such time zone; write one such as {nearest(name, zones) or 'Europe/Madrid'}")


def currency(value: object) -> str:
    return matching("[A-Za-z]{3}", "write a currency's three letters, such as GBP")(value).upper()


def currency_or_coin(value: object) -> str:
    return matching("[A-Za-z]{3,5}", "write three to five letters, such as USD or USDT")(value).upper()


def in_currency(value: object, currency: str) -> object:
    """The readers of amounts know only euros. This lets an amount name `currency` instead, and no other."""
    amount = (
        re.fullmatch(r"(?i)(.*[0-9])\s*(?!lot)([A-Z]{3,5}|€)\s*", value) if isinstance(value, str) else None
    )
    if amount is None:
        return value
    if amount[2].upper().replace("€", "EUR") != currency:
        raise ValueError(f"amounts here are in {currency}")
    return f"{amount[1]} EUR"


def lei(value: object) -> str:
    code = stdnum_lei.compact(text(value))
    if code and not (len(code) == 20 and code.isascii() and stdnum_lei.is_valid(code)):
        raise ValueError("an LEI has 20 characters, the last two being check digits; look for a typing error")
    return code


def isin(value: object) -> str:
    code = stdnum_isin.compact(text(value))
    if code and not stdnum_isin.is_valid(code):
        raise ValueError("an ISIN has 12 characters, the last being a check digit; look for a typing error")
    return code


def secret_hash(value: object) -> str:
    if not is_hash(text(value)):
        raise ValueError("it is not a whole Argon2 hash; make one with `venue hash`")
    return text(value)


def list_of(read_item: Reader) -> Reader:
    def read(value: object) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            raise ValueError("write a list, in square brackets")
        return tuple(dict.fromkeys(map(read_item, value)))

    return read


def credit_caps(value: object, currency: str = "EUR") -> dict[str, int]:
    if not isinstance(value, Mapping):
        raise ValueError("write a table of counterparties and notionals a day, such as { BRAVO = 5000000 }")
    caps = {}
    for counterparty, cap in value.items():
        try:
            caps[identifier(counterparty)] = money(in_currency(cap, currency))
        except ValueError as error:
            raise ValueError(f"{counterparty} = {cap}: {error}") from None
    return caps


def number_text(value: object) -> str:
    if isinstance(value, float):
        # Only a JSON body brings one. Its shortest spelling is what the sender wrote, if that was short.
        value = Decimal(repr(value))
        if len(value.as_tuple().digits) > _EXACT_FLOAT_DIGITS:
            raise ValueError("send it as a string, so that no digit is lost")
    if isinstance(value, Decimal):
        return f"{value:f}" if abs(value.adjusted()) < MAX_NUMBER_LENGTH else str(value)
    if isinstance(value, bool) or not isinstance(value, int | str):
        raise ValueError("write a number")
    return text(str(value))
