"""Delivery periods (I2) and the energy that they deliver (I4)."""

import re
from collections.abc import Callable, Iterator
from datetime import date, datetime, timedelta
from functools import lru_cache
from itertools import islice
from zoneinfo import ZoneInfo

from attrs import frozen

from venue.market.model.hours import DAY, SATURDAY, YEARS, Hours
from venue.market.model.units import MINUTE, to_time

# Every product of the catalogue delivers in Central European time, wherever the venue is.
_DELIVERY_ZONE = ZoneInfo("Europe/Brussels")
_TONNES_PER_LOT = 1000

_RELATIVE = re.compile(r"(D|WE|W|M|Q|S|Y)\+([1-9][0-9]?)")
_SPELLINGS = (
    "write 2027-01-19, 2027-WE03, 2027-W04, 2027-03, 2027-Q2, 2027-SUM, 2027-WIN or 2028, "
    "or D, WE, W, M, Q, S or Y with +1 to +99"
)


@frozen
class Period:
    code: str
    start: date
    end: date  # the last day delivered

    @property
    def length_days(self) -> int:
        return (self.end - self.start).days + 1


def _day(day: date) -> Period:
    return Period(day.isoformat(), day, day)


def _week(day: date) -> Period:
    year, week, _ = day.isocalendar()
    monday = day - day.weekday() * DAY
    return Period(f"{year}-W{week:02}", monday, monday + 6 * DAY)


def _weekend(day: date) -> Period:
    week = _week(day)
    return Period(week.code.replace("W", "WE"), week.end - DAY, week.end)


def _months(code: str, year: int, first_month: int, count: int) -> Period:
    years_on, month_after = divmod(first_month - 1 + count, 12)
    return Period(code, date(year, first_month, 1), date(year + years_on, month_after + 1, 1) - DAY)


def _month(day: date) -> Period:
    return _months(f"{day.year}-{day.month:02}", day.year, day.month, 1)


def _quarter(day: date) -> Period:
    quarter = (day.month + 2) // 3
    return _months(f"{day.year}-Q{quarter}", day.year, 3 * quarter - 2, 3)


def _season(day: date) -> Period:
    if 4 <= day.month <= 9:
        return _months(f"{day.year}-SUM", day.year, 4, 6)
    year = day.year if day.month > 9 else day.year - 1
    return _months(f"{year}-WIN", year, 10, 6)


def _year(day: date) -> Period:
    return _months(str(day.year), day.year, 1, 12)


# The period of each kind that a day falls in; for weekends, the one that ends its week.
_PERIOD_OF: dict[str, Callable[[date], Period]] = {
    "D": _day,
    "WE": _weekend,
    "W": _week,
    "M": _month,
    "Q": _quarter,
    "S": _season,
    "Y": _year,
}

# What follows the year in an absolute code, and the period for the numbers in it.
_ABSOLUTE: dict[str, Callable[..., Period]] = {
    r"-(\d\d)-(\d\d)": lambda year, month, day: _day(date(year, month, day)),
    r"-WE(\d\d?)": lambda year, week: _weekend(date.fromisocalendar(year, week, 1)),
    r"-W(\d\d?)": lambda year, week: _week(date.fromisocalendar(year, week, 1)),
    r"-(\d\d)": lambda year, month: _month(date(year, month, 1)),
    r"-Q([1-4])": lambda year, quarter: _quarter(date(year, 3 * quarter, 1)),
    r"-SUM": lambda year: _season(date(year, 4, 1)),
    r"-WIN": lambda year: _season(date(year, 10, 1)),
    r"": lambda year: _year(date(year, 1, 1)),
}


def is_relative(code: str) -> bool:
    return _RELATIVE.fullmatch(code.upper()) is not None


def parse_period(code: str) -> Period:
    """The period that an absolute code names. A ValueError says what is wrong."""
    for pattern, build in _ABSOLUTE.items():
        if match := re.fullmatch(r"(\d{4})" + pattern, code.upper(), re.ASCII):
            if int(match[1]) not in YEARS:
                raise ValueError(f"delivery must be in the years {YEARS[0]} to {YEARS[-1]}")
            try:
                return build(*map(int, match.groups()))
            except ValueError:
                raise ValueError(f"the calendar has no {code}; {_SPELLINGS}") from None
    raise ValueError(f"{code!r} is no delivery period; {_SPELLINGS}")


def check_delivery(code: str, profile: str) -> str:
    """The code in its usual spelling. A ValueError says why the profile cannot be delivered then."""
    if is_relative(code):
        code = code.upper()
        empty = profile == "peak" and code.startswith("WE")
    else:
        period = parse_period(code)
        code, empty = period.code, not energy(profile, period)
    if empty:
        raise ValueError(f"{code} has no peak hours; choose a period with a weekday in it")
    return code


def find_period(code: str, profile: str, today: date, hours: Hours) -> Period:
    """The period for any code. `M+2` is the second month whose last trading day is not before `today`."""
    code = check_delivery(code, profile)
    relative = _RELATIVE.fullmatch(code)
    if relative is None:
        return parse_period(code)
    tradable = (
        period
        for period in _periods_from(today, _PERIOD_OF[relative[1]])
        if last_trading_day(period, hours) >= today and energy(profile, period)
    )
    return next(islice(tradable, int(relative[2]) - 1, None))


def last_trading_day(period: Period, hours: Hours) -> date:
    return hours.previous_business_day(period.start)


def _periods_from(day: date, period_of: Callable[[date], Period]) -> Iterator[Period]:
    while True:
        period = period_of(day)
        yield period
        day = period.end + DAY


def _clock_hours(day: date, first_hour: int, last_hour: int) -> int:
    """The hours that pass between two readings of the clock, which may change in between."""
    midnight = datetime(day.year, day.month, day.day, tzinfo=_DELIVERY_ZONE)
    start, end = (to_time(midnight + timedelta(hours=hour)) for hour in (first_hour, last_hour))
    return (end - start) // (60 * MINUTE)


def _peak_hours(day: date) -> int:
    return _clock_hours(day, 8, 20) if day.weekday() < SATURDAY else 0


_DAILY_MWH: dict[str, Callable[[date], int]] = {
    "base": lambda day: _clock_hours(day, 0, 24),
    "peak": _peak_hours,
    "off-peak": lambda day: _clock_hours(day, 0, 24) - _peak_hours(day),
    "00-06": lambda day: _clock_hours(day, 0, 6),
    "16-20": lambda day: _clock_hours(day, 16, 20),
    "20-24": lambda day: _clock_hours(day, 20, 24),
    "gas-day": lambda day: _clock_hours(day, 6, 30),
    "mwh-a-day": lambda day: 1,
}


@lru_cache(maxsize=1024)
def energy(profile: str, period: Period) -> int:
    """The MWh, or tonnes for allowances, that a quantity of 1 delivers."""
    if profile == "allowance":
        return _TONNES_PER_LOT
    return sum(_DAILY_MWH[profile](period.start + offset * DAY) for offset in range(period.length_days))
