"""The venue's local time and its business days (I5)."""

from datetime import date, datetime, timedelta
from functools import cache
from zoneinfo import ZoneInfo

from venue.market.model.reference import Rules
from venue.market.model.units import to_datetime, to_time

DAY = timedelta(days=1)
SATURDAY = 5
YEARS = range(2000, 2100)  # what the TARGET calendar covers


class Hours:
    def __init__(self, rules: Rules) -> None:
        self.zone = ZoneInfo(rules.timezone)
        self._calendar = rules.calendar
        self._holidays = frozenset(rules.holidays)

    def date_of(self, time: int) -> date:
        return to_datetime(time).astimezone(self.zone).date()

    def at(self, day: date, minutes: int) -> int:
        """When the local clock shows `minutes` past midnight. 1440 is the next midnight."""
        midnight = datetime(day.year, day.month, day.day, tzinfo=self.zone)
        return to_time(midnight + timedelta(minutes=minutes))

    def is_business_day(self, day: date) -> bool:
        if day in self._holidays:
            return False
        if self._calendar == "every-day":
            return True
        if day.weekday() >= SATURDAY:
            return False
        return self._calendar == "weekdays" or day not in _target_holidays(day.year)

    def next_business_day(self, day: date, count: int = 1) -> date:
        """The `count`-th business day after `day`."""
        for _ in range(count):
            day = self._step(day, DAY)
        return day

    def previous_business_day(self, day: date) -> date:
        return self._step(day, -DAY)

    def parse(self, text: str) -> int:
        """Read an ISO 8601 time, local unless it has an offset. A ValueError says what is wrong."""
        try:
            moment = datetime.fromisoformat(text.strip())
        except ValueError:
            raise ValueError(f"{text!r} is not a date and time such as 2027-01-18T09:00:00") from None
        if moment.year not in YEARS:
            raise ValueError(f"{text} is outside the years {YEARS[0]} to {YEARS[-1]}")
        if moment.tzinfo is not None:
            return to_time(moment)
        first, second = (to_time(moment.replace(tzinfo=self.zone, fold=fold)) for fold in (0, 1))
        if first > second:
            raise ValueError(f"{text} does not exist in {self.zone.key}: the clocks skip it")
        if first < second:
            choices = f"{self.format(first)} or {self.format(second)}"
            raise ValueError(f"{text} happens twice in {self.zone.key}: write {choices}")
        return first

    def format(self, time: int) -> str:
        return to_datetime(time).astimezone(self.zone).isoformat()

    def _step(self, day: date, step: timedelta) -> date:
        day += step
        while not self.is_business_day(day):
            day += step
        return day


@cache
def _target_holidays(year: int) -> frozenset[date]:
    # Imported here because the package is slow to load and the other calendars do not need it.
    from holidays import financial_holidays

    return frozenset(financial_holidays("ECB", years=year))
