"""The times of a recording, as programs and spreadsheets write them. Only their differences matter."""

import re
from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Final

from venue.market.model.units import MINUTE, SECOND
from venue.records.positions.sheets import Cell
from venue.records.positions.spellings import possible_days, written

_DAY: Final = 24 * 60 * MINUTE
_EPOCH: Final = date(1970, 1, 1)
_SPREADSHEET_EPOCH: Final = 25_569  # the day number of 1970-01-01
_CLOCK: Final = re.compile(
    r"(?:^|(?<=\d)[t_-]|,? )(?P<hour>\d\d?):(?P<minute>[0-5]\d)(?::(?P<second>[0-5]\d(?:[.,]\d+)?))?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?)? ?(?:z|utc|gmt)?(?:(?P<sign>[+-])(?P<hours>\d\d):?(?P<minutes>\d\d)?)?$",
    re.IGNORECASE,
)
_DAY_AND_MONTH: Final = re.compile(r"(\d\d?)\D+(\d\d?)\D+\d+")
_ADVICE: Final = "write times like 2027-01-18 09:00:00.250"


def read_times(rows: Sequence[tuple[int, Cell, Cell]], symbols: Sequence[str]) -> list[int]:
    """In microseconds, from each row's number and its date and time cells. A ValueError names the row."""
    split = []
    for number, day_cell, time_cell in rows:
        try:
            split.append((number, *_split_both(day_cell, time_cell)))
        except ValueError as error:
            raise ValueError(f"row {number}: {error}; {_ADVICE}") from None
    first_rows = {day: number for number, day, _ in reversed(split)}
    if "" in first_rows:
        if len(first_rows) > 1:
            raise ValueError(f"row {first_rows['']} has no date, and other rows have one; {_ADVICE}")
        _check_one_day([time for _, _, time in split], symbols)
        return [time for _, _, time in split]
    days = _read_days(first_rows)
    return [(days[day] - _EPOCH).days * _DAY + time for _, day, time in split]


def _split_both(day_cell: Cell, time_cell: Cell) -> tuple[str, int]:
    if day_cell == time_cell == "":
        raise ValueError("it has no time")
    (day, since_midnight), (own_day, time) = _split(day_cell), _split(time_cell)
    return (day, since_midnight) if time_cell == "" else (own_day or day, time)


def _split(cell: Cell) -> tuple[str, int]:
    """The date as it is written, if there is one, and the time since its midnight in UTC."""
    text = cell.isoformat() if isinstance(cell, datetime) else written(cell)
    if re.fullmatch(r"(0|[3-7]\d{4})([.,]\d+)?", text):  # a spreadsheet's days, good to a millisecond
        days, time = divmod(round(Decimal(text.replace(",", ".")) * _DAY / 1000) * 1000, _DAY)
        return _day_after_epoch(days - _SPREADSHEET_EPOCH) if days else "", time
    if re.fullmatch(r"(19|20)\d{12}", text):
        text = f"{text[:8]} {text[8:10]}:{text[10:12]}:{text[12:]}"
    elif unix := re.fullmatch(r"(\d{10}|\d{13}|\d{16}|\d{19})(?:[.,](\d+))?", text):  # seconds to nanoseconds
        days, time = divmod(int((unix[1] + (unix[2] or "")).ljust(16, "0")[:16]), _DAY)
        return _day_after_epoch(days), time
    clock = _CLOCK.search(text)
    if clock is None:
        if ":" in text:
            raise ValueError(f"{text!r} is not a time")
        return text, 0
    hour = int(clock["hour"])
    if hour > (12 if clock["half"] else 24):
        raise ValueError(f"{text!r} is not a time")
    if clock["half"]:
        hour = hour % 12 + (12 if clock["half"].lower() == "p" else 0)
    ahead = int(clock["hours"] or 0) * 60 + int(clock["minutes"] or 0)
    minutes = hour * 60 + int(clock["minute"]) + (ahead if clock["sign"] == "-" else -ahead)
    seconds = Decimal((clock["second"] or "0").replace(",", "."))
    return text[: clock.start()], minutes * MINUTE + int(seconds * SECOND)


def _day_after_epoch(days: int) -> str:
    return date.fromordinal(_EPOCH.toordinal() + days).isoformat()


def _read_days(first_rows: dict[str, int]) -> dict[str, date]:
    """A date such as 18/01/2027 shows the order of the others. In a file of one day, either will do."""
    choices = {text: sorted(possible_days(text)) for text in first_rows}
    day_places = set()
    for text, days in choices.items():
        if not days:
            raise ValueError(f"row {first_rows[text]}: {text!r} is not a date; {_ADVICE}")
        if (parts := _DAY_AND_MONTH.fullmatch(text)) and days[0].day > 12:
            day_places.add(1 if int(parts[1]) == days[0].day else 2)
    for text, days in choices.items():
        if len(days) > 1 and len(choices) > 1:
            if len(day_places) != 1 or not (parts := _DAY_AND_MONTH.fullmatch(text)):
                raise ValueError(f"row {first_rows[text]}: {text!r} may be {days[0]} or {days[1]}; {_ADVICE}")
            days[:] = [day for day in days if day.day == int(parts[min(day_places)])]
    return {text: days[0] for text, days in choices.items()}


def _check_one_day(times: Sequence[int], symbols: Sequence[str]) -> None:
    latest: defaultdict[str, list[int]] = defaultdict(list)
    for time, symbol in zip(times, symbols, strict=True):
        if latest[symbol] and abs(time - latest[symbol].pop()) > _DAY // 2:
            raise ValueError(f"the times of {symbol} seem to pass midnight, and have no dates; {_ADVICE}")
        latest[symbol].append(time)
