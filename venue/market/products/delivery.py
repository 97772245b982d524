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

_CENTRAL_EUROPE = "Europe/Brussels"
MAX_RUN = 99
_TONNES_PER_LOT = 1000

_RELATIVE = re.compile(r"(D|WE|W|M|Q|S|Y|DEC)\+([1-9][0-9]?)|DA|BOM")
_SPELLINGS = (
    "write 2027-01-19, 2027-WE03, 2027-W04, 2027-03, 2027-Q2, 2027-SUM, 2027-WIN or 2028, "
    "or D, WE, W, M, Q, S, Y or DEC with +1 to +99, or DA or BOM"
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


def _december(day: date) -> Period:
    return _month(date(day.year, 12, 1))


def _balance_of_month(day: date) -> Period:
    """From a day to the end of its month. A whole month and a single day keep their own codes."""
    month = _month(day)
    if day in (month.start, month.end):
        return month if day == month.start else _day(day)
    return Period(f"{day}-BOM", day, month.end)


# The period of each kind that a day falls in; for weekends and Decembers, the one that ends its week or year.
_PERIOD_OF: dict[str, Callable[[date], Period]] = {
    "D": _day,
    "WE": _weekend,
    "W": _week,
    "M": _month,
    "Q": _quarter,
    "S": _season,
    "Y": _year,
    "DEC": _december,
}

# What follows the year in an absolute code, and the period for the numbers in it.
_ABSOLUTE: dict[str, Callable[..., Period]] = {
    r"-(\d\d)-(\d\d)": lambda year, month, day: _day(date(year, month, day)),
    r"-(\d\d)-(\d\d)-BOM": lambda year, month, day: _balance_of_month(date(year, month, day)),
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


def expand_run(code: str, profile: str) -> list[str]:
    """The codes of `M+1..M+3` or `2027-03..2027-05`, or the one code. A ValueError says what is wrong."""
    first, dots, last = (part.strip() for part in code.partition(".."))
    first = check_delivery(first, profile)
    if not dots:
        return [first]
    last = check_delivery(last, profile)
    ends = [_RELATIVE.fullmatch(each) for each in (first, last)]
    codes: list[str] = []
    if ends[0] and ends[1] and ends[0][1] and ends[0][1] == ends[1][1]:
        codes = [f"{ends[0][1]}+{number}" for number in range(int(ends[0][2]), int(ends[1][2]) + 1)]
    elif not any(ends):
        start = parse_period(first).start
        period_of = next((each for each in _PERIOD_OF.values() if each(start).code == first), _year)
        periods = (each for each in _periods_from(start, period_of) if energy(profile, each))
        following = [each.code for each in islice(periods, MAX_RUN)]
        codes = following[: following.index(last) + 1] if first in following and last in following else []
    if not codes:
        raise ValueError(
            f"a run is up to {MAX_RUN} periods of one kind, earliest first: M+1..M+6 or 2027-Q2..2028-Q1"
        )
    return codes


def lasts_whole_months(code: str) -> bool:
    if relative := _RELATIVE.fullmatch(code):
        return relative[1] in ("M", "Q", "S", "Y", "DEC")
    period = parse_period(code)
    return period.start.day == (period.end + DAY).day == 1


def find_period(code: str, profile: str, today: date, hours: Hours, day_of_month: int = 0) -> Period:
    """The period for any code. `M+2` is the second month whose last trading day is not before `today`."""
    code = check_delivery(code, profile)
    relative = _RELATIVE.fullmatch(code)
    if relative is None:
        return parse_period(code)
    if relative[1]:
        periods = _periods_from(today, _PERIOD_OF[relative[1]])
    elif code == "DA":
        periods = (each for each in _periods_from(today, _day) if hours.is_business_day(each.start))
    else:
        periods = (_balance_of_month(each.start) for each in _periods_from(today, _day))
    tradable = (
        period
        for period in periods
        if last_trading_day(period, hours, day_of_month) >= today and energy(profile, period)
    )
    return next(islice(tradable, int(relative[2] or 1) - 1, None))


def last_trading_day(period: Period, hours: Hours, day_of_month: int = 0) -> date:
    """The last business day before delivery, or the last that is not after a day of its last month."""
    if not day_of_month:
        return hours.previous_business_day(period.start)
    return hours.previous_business_day(period.end.replace(day=min(day_of_month, period.end.day)) + DAY)


def _periods_from(day: date, period_of: Callable[[date], Period]) -> Iterator[Period]:
    while True:
        period = period_of(day)
        yield period
        day = period.end + DAY


def _clock_minutes(day: date, zone: ZoneInfo, first_hour: int, last_hour: int) -> int:
    """The minutes that pass between two readings of the clock, which may change in between."""
    midnight = datetime(day.year, day.month, day.day, tzinfo=zone)
    start, end = (to_time(midnight + timedelta(hours=hour)) for hour in (first_hour, last_hour))
    return (end - start) // MINUTE


def _peak_minutes(day: date, zone: ZoneInfo) -> int:
    return _clock_minutes(day, zone, 8, 20) if day.weekday() < SATURDAY else 0


# For how long each profile delivers one megawatt on a day.
_DAILY_MINUTES: dict[str, Callable[[date, ZoneInfo], int]] = {
    "base": lambda day, zone: _clock_minutes(day, zone, 0, 24),
    "peak": _peak_minutes,
    "off-peak": lambda day, zone: _clock_minutes(day, zone, 0, 24) - _peak_minutes(day, zone),
    "gas-day": lambda day, zone: _clock_minutes(day, zone, 6, 30),
    "mwh-a-day": lambda day, zone: 60,
}
NAMED_PROFILES = (*_DAILY_MINUTES, "allowance")  # any other is a block of hours, such as 16-20


@lru_cache(maxsize=1024)
def energy(profile: str, period: Period, timezone: str = _CENTRAL_EUROPE) -> int:
    """The MWh, or tonnes for allowances, that a quantity of 1 delivers."""
    if profile == "allowance":
        return _TONNES_PER_LOT
    zone, days = ZoneInfo(timezone), (period.start + offset * DAY for offset in range(period.length_days))
    if profile in _DAILY_MINUTES:
        return sum(_DAILY_MINUTES[profile](day, zone) for day in days) // 60
    first_hour, last_hour = map(int, profile.split("-"))
    return sum(_clock_minutes(day, zone, first_hour, last_hour) for day in days) // 60
