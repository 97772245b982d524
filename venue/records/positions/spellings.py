"""Numbers, dates and choices as people write them. A ValueError names the cause; nothing is guessed."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Final, get_args

from venue.market.model.reference import Category
from venue.market.model.units import parse_decimal
from venue.records.positions.sheets import Cell, Unsaved

MAX_TEXT_LENGTH: Final = 128

_EXCEL_EPOCH: Final = date(1899, 12, 30)
_MINUS_SIGNS: Final = str.maketrans("\N{MINUS SIGN}\N{EN DASH}", "--")
_DAMAGED: Final = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffd]")
_SCIENTIFIC: Final = re.compile(r"[+-]?[0-9](?:[.,]([0-9]+))?[eE]([+-]?[0-9]{1,2})")
_OTHER_MARK: Final = {".": ",", ",": "."}
_WITH_MARK: Final = {
    mark: re.compile(
        rf"([0-9]*|[1-9][0-9]{{0,2}}(?:[ '\u2019{other}][0-9]{{3}})+)(?:[{mark}]([0-9]*))?",
    )
    for mark, other in _OTHER_MARK.items()
}
_TIME: Final = re.compile(r"[t ]+\d\d?:\d\d(:\d\d([.,]\d+)?)? ?([ap]m)? ?(z|utc|[+-]\d\d:?\d\d)?$")
_MONTHS: Final = (
    "january enero janvier januar gennaio",
    "february febrero fevrier februar febbraio",
    "march marzo mars marz mrz",
    "april abril avril aprile",
    "may mayo mai maggio",
    "june junio juin juni giugno",
    "july julio juillet juli luglio",
    "august agosto aout",
    "september septiembre septembre settembre",
    "october octubre octobre oktober ottobre",
    "november noviembre novembre",
    "december diciembre decembre dezember dicembre",
)
_FILLER: Final = re.compile(r"st|nd|rd|th|of|de|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?")
_YES: Final = {"yes", "y", "true", "1", "x", "si", "s", "ja", "oui", "verdadero", "wahr", "vrai"}
_NO: Final = {"no", "n", "false", "0", "nein", "non", "falso", "falsch", "faux"}
_CATEGORY_NAMES: Final[dict[Category, tuple[str, ...]]] = {
    "investment-firm": ("investmentfirm", "creditinstitution", "investmentfirmsorcreditinstitution"),
    "investment-fund": ("investmentfund",),
    "other-financial": ("otherfinancial", "otherfinancialinstitution"),
    "commercial": ("commercial", "commercialundertaking"),
    "ets-operator": ("etsoperator", "etscomplianceoperator"),
}


def written(cell: Cell) -> str:
    """A cell as one short line of text."""
    if isinstance(cell, Unsaved):
        raise ValueError("it is a formula with no saved result; open the file in a spreadsheet and save it")
    if isinstance(cell, datetime):
        cell = cell.date()
    text = " ".join((f"{cell:f}" if isinstance(cell, Decimal) else str(cell)).split())
    if len(text) > MAX_TEXT_LENGTH:
        raise ValueError(f"it is longer than {MAX_TEXT_LENGTH} characters; is a quotation mark left open?")
    if _DAMAGED.search(text):
        raise ValueError(f"{text!r} has a control character or a damaged letter")
    return unicodedata.normalize("NFC", text)


@lru_cache(maxsize=1024)
def plain(text: str) -> str:
    """Only the letters and digits, in lower case and without accents."""
    return re.sub(r"[^a-z0-9]", "", unicodedata.normalize("NFKD", text).lower())


def decimal_mark_of(cells: Iterable[Cell]) -> str:
    """The mark that these numbers show to be the decimal one, if they agree on any."""
    marks: set[str] = set()
    for cell in cells:
        readings = _readings(cell) if isinstance(cell, str) and len(cell) <= MAX_TEXT_LENGTH else {}
        if len(readings) == 1:
            marks.update(readings)
    return marks.pop() if len(marks) == 1 else ""


def read_number(cell: Cell, decimal_mark: str) -> int:
    """In millionths."""
    return parse_decimal(plain_number(cell, decimal_mark))


def plain_number(cell: Cell, decimal_mark: str) -> str:
    """With a point, and no other marks but a minus."""
    text = written(cell)
    if isinstance(cell, Decimal):
        return text
    if scientific := _SCIENTIFIC.fullmatch(text):
        if int(scientific[2]) > len(scientific[1] or ""):  # how a spreadsheet shortens a long number
            raise ValueError(f"{text!r} may have lost digits; write the number in full")
        return f"{Decimal(text.replace(',', '.')):f}"
    readings = _readings(text)
    if not readings:
        raise ValueError(f"{text!r} is not a number such as 1250.5")
    if decimal_mark in readings:
        return readings[decimal_mark]
    if len(set(readings.values())) > 1:
        choice = " or ".join(readings.values())
        raise ValueError(
            f"{text!r} may be {choice}; leave out thousands separators, or give the decimal mark"
        )
    return next(iter(readings.values()))


@lru_cache(maxsize=1024)
def _readings(text: str) -> dict[str, str]:
    """The plain number that the text is with each decimal mark."""
    text = " ".join(text.translate(_MINUS_SIGNS).split())
    negative = re.fullmatch(r"- ?(.+)|(.+?) ?-|\((.+)\)", text)
    digits = "".join(negative.groups("")) if negative else text.removeprefix("+")
    readings = {}
    for mark, pattern in _WITH_MARK.items():
        if (match := pattern.fullmatch(digits)) and (match[1] or match[2]):
            fraction = f".{match[2]}" if match[2] else ""
            readings[mark] = ("-" if negative else "") + re.sub(r"\D", "", match[1]) + fraction
    return readings


def read_date(cell: Cell, expected: date | None) -> date:
    """`expected` decides between day first and month first, where a date like 01/02/2027 can be either."""
    if isinstance(cell, date):
        return cell.date() if isinstance(cell, datetime) else cell
    text = written(cell)
    days = sorted(possible_days(text))
    if not days:
        raise ValueError(f"{text!r} is not a date such as 2027-01-18")
    if expected is not None and expected in days:
        return expected
    if len(days) > 1:
        choice = " or ".join(map(str, days))
        raise ValueError(f"{text!r} may be {choice}; write it like those, or give the report's date")
    return days[0]


@lru_cache(maxsize=64)
def possible_days(text: str) -> set[date]:
    text = _TIME.sub("", unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower())
    if re.fullmatch(r"[3-7]\d{4}(\.\d+)?", text):  # a spreadsheet's day number
        return {_EXCEL_EPOCH + timedelta(days=int(text[:5]))}
    if re.fullmatch(r"20\d{6}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    words = [word for word in re.findall(r"[a-z]+|\d+", text) if not _FILLER.fullmatch(word)]
    if len(words) != 3:
        return set()
    first, second, third = words
    if first.isdigit() and len(first) == 4:
        orders = [(first, second, third)]
    else:
        orders = [(third, second, first), (third, first, second)]
    return {day for order in orders if (day := _day(*order))}


def _day(year: str, month: str, day: str) -> date | None:
    try:
        full_year = int(year) + (2000 if len(year) == 2 else 0)
        return date(full_year, _month(month), int(day)) if len(year) in (2, 4) else None
    except (ValueError, OverflowError):
        return None


def _month(word: str) -> int:
    found = [
        number
        for number, names in enumerate(_MONTHS, 1)
        if len(word) >= 3 and any(name.startswith(word) for name in names.split())
    ]
    return found[0] if len(found) == 1 else int(word)


def read_yes_or_no(cell: Cell) -> bool:
    text = written(cell)
    word = plain(text) if text.isalnum() else text
    if word not in _YES | _NO:
        raise ValueError(f"{text!r} is neither yes nor no")
    return word in _YES


def read_category(cell: Cell) -> Category:
    text = written(cell)
    for category, names in _CATEGORY_NAMES.items():
        if plain(text).removesuffix("s") in names:
            return category
    raise ValueError(f"{text!r} is not one of {', '.join(get_args(Category))}")
