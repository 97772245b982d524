"""The venue's local days, as the spans of time that the tables are read by."""

from datetime import date
from typing import Final

from venue.errors import VenueError
from venue.market.model.hours import YEARS, Hours
from venue.market.model.state import NEVER

_MIDNIGHT: Final = 24 * 60


def span_of_days(hours: Hours, first: date | None, last: date | None) -> tuple[int, int]:
    """From the start of the first day to the start of the day after the last. None leaves an end open."""
    for day in (first, last):
        if day and day.year not in YEARS:
            raise VenueError(f"{day} is outside the years {YEARS[0]} to {YEARS[-1]}.")
    if first and last and last < first:
        raise VenueError(f"The last day, {last}, is before the first, {first}.")
    return hours.at(first, 0) if first else 0, hours.at(last, _MIDNIGHT) if last else NEVER


def choose_days(day: date | None, first: date | None, last: date | None) -> tuple[date | None, date | None]:
    """The first and last day, from either one date or a range."""
    if day and (first or last):
        raise VenueError("Give either one date, or a range with from and to.")
    return day or first, day or last


def read_moment(hours: Hours, text: str) -> int:
    try:
        return hours.parse(text)
    except ValueError as error:
        raise VenueError(f"{error}.") from None
