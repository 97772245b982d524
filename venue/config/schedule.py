"""A FIX session's hours.

QuickFIX knows only UTC and the machine's own zone, so the venue keeps the hours itself.
"""

from collections.abc import Mapping
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import NamedTuple, Self
from zoneinfo import ZoneInfo

from attrs import frozen

WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
SCHEDULE_KEYS = (
    *("StartTime", "EndTime", "StartDay", "EndDay", "Weekdays"),
    *("LogonTime", "LogoutTime", "LogonDay", "LogoutDay"),
    *("NonStopSession", "TimeZone", "UseLocalTime"),
)
LOCAL_ZONE = "Local"

_DAY, _WEEK = timedelta(days=1), timedelta(weeks=1)
_ANY_MONDAY = date(2024, 1, 1)


class Period(NamedTuple):
    """In seconds since 1970. The end is the first moment outside it."""

    start: float
    end: float


@frozen(kw_only=True)
class Window:
    """Hours that come round daily or weekly, as a clock on the wall shows them."""

    weekdays: frozenset[int]  # those on which it opens; Monday is 0
    opens: time
    length: timedelta

    def period_at(self, moment: float, zone: tzinfo | None) -> Period | None:
        today = datetime.fromtimestamp(moment, zone).date()
        for days_ago in range(len(WEEKDAYS) + 1):
            day = today - days_ago * _DAY
            if day.weekday() in self.weekdays:
                # Adding to a local time moves the wall clock, so the end keeps its hour when clocks change.
                start = datetime.combine(day, self.opens, zone)
                period = Period(start.timestamp(), (start + self.length).timestamp())
                if period.start <= moment < period.end:
                    return period
        return None


@frozen(kw_only=True)
class Schedule:
    zone: tzinfo | None  # None is the machine's
    session: Window | None  # sequence numbers last for one of its periods; without it, for ever
    logon: Window | None  # narrows the time in which the peer may be logged on

    @classmethod
    def of(cls, keys: Mapping[str, str]) -> Self | None:
        """From a session's checked keys. None if they set no hours."""
        session = logon = None
        if "StartTime" in keys and keys.get("NonStopSession") != "Y":
            session = _window(keys, times=("StartTime", "EndTime"), days=("StartDay", "EndDay"))
        if not keys.keys().isdisjoint(("LogonTime", "LogoutTime", "LogonDay")):
            defaults = {ours: keys[theirs] for ours, theirs in _LOGON_DEFAULTS.items() if theirs in keys}
            logon = _window(
                {**defaults, **keys}, times=("LogonTime", "LogoutTime"), days=("LogonDay", "LogoutDay")
            )
        return cls(zone=_zone(keys), session=session, logon=logon) if session or logon else None

    def period_at(self, moment: float) -> Period | None:
        """The stretch of time that shares one set of sequence numbers. None between two of them."""
        if self.session is None:
            return Period(float("-inf"), float("inf"))
        return self.session.period_at(moment, self.zone)

    def allows_logon(self, moment: float) -> bool:
        windows = (window for window in (self.session, self.logon) if window is not None)
        return all(window.period_at(moment, self.zone) for window in windows)

    def logon_keys_outside_session(self) -> list[str]:
        """Which of LogonTime and LogoutTime fall outside the session's hours."""
        session, logon = self.session, self.logon
        if session is None or logon is None:
            return []
        starts = [datetime.combine(_ANY_MONDAY + day * _DAY, logon.opens, UTC) for day in logon.weekdays]
        moments = {
            "LogonTime": [start.timestamp() for start in starts],
            "LogoutTime": [(start + logon.length).timestamp() - 1 for start in starts],
        }
        return [key for key, each in moments.items() if not all(session.period_at(at, UTC) for at in each)]


_LOGON_DEFAULTS = {
    "LogonTime": "StartTime",
    "LogoutTime": "EndTime",
    "LogonDay": "StartDay",
    "LogoutDay": "EndDay",
}


def _window(keys: Mapping[str, str], *, times: tuple[str, str], days: tuple[str, str]) -> Window:
    """An end that equals the start is one whole day or week after it."""
    opens, closes = (time.fromisoformat(keys[key]) for key in times)
    length = datetime.combine(_ANY_MONDAY, closes) - datetime.combine(_ANY_MONDAY, opens)
    if days[0] in keys:
        first, last = (WEEKDAYS.index(keys[key]) for key in days)
        length = (length + (last - first) * _DAY) % _WEEK or _WEEK
        return Window(weekdays=frozenset({first}), opens=opens, length=length)
    names = keys["Weekdays"].split(",") if "Weekdays" in keys else WEEKDAYS
    return Window(weekdays=frozenset(map(WEEKDAYS.index, names)), opens=opens, length=length % _DAY or _DAY)


def _zone(keys: Mapping[str, str]) -> tzinfo | None:
    name = LOCAL_ZONE if keys.get("UseLocalTime") == "Y" else keys.get("TimeZone")
    if name == LOCAL_ZONE:
        return None
    return UTC if name is None else ZoneInfo(name)
