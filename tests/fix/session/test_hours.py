from datetime import datetime

import pytest

from tests.fix.session.rig import ORDER, pick, session_config
from venue.config.schedule import Schedule

DAY = {"StartTime": "09:00:00", "EndTime": "17:00:00"}
NIGHT = {"StartTime": "22:00:00", "EndTime": "06:00:00"}
WEEK = DAY | {"StartDay": "Sunday", "EndDay": "Friday"}
NEW_YORK = {"TimeZone": "America/New_York"}


def utc(text):
    return datetime.fromisoformat(f"2027-{text}Z").timestamp()


@pytest.mark.parametrize(
    ("keys", "start", "end"),
    [
        (DAY, "01-18T09:00", "01-18T17:00"),
        (DAY | {"TimeZone": "Asia/Tokyo"}, "01-18T00:00", "01-18T08:00"),
        (DAY | NEW_YORK, "03-13T14:00", "03-13T22:00"),
        (DAY | NEW_YORK, "03-14T13:00", "03-14T21:00"),
        (NIGHT | NEW_YORK, "03-14T03:00", "03-14T10:00"),  # a night of seven hours
        (NIGHT | NEW_YORK, "11-07T02:00", "11-07T11:00"),  # and of nine
        (NIGHT | {"Weekdays": "Friday"}, "01-22T22:00", "01-23T06:00"),
        (WEEK, "01-17T09:00", "01-22T17:00"),
        (WEEK | {"StartDay": "Friday", "EndDay": "Monday"} | NEW_YORK, "03-12T14:00", "03-15T21:00"),
        (NIGHT | {"StartDay": "Sunday", "EndDay": "Sunday"}, "01-17T22:00", "01-24T06:00"),
        ({"LogonTime": "10:00:00", "LogoutTime": "11:00:00"}, "01-18T10:00", "01-18T11:00"),
        (WEEK | {"LogonTime": "10:00:00"}, "01-17T10:00", "01-22T17:00"),
    ],
)
def test_when_a_peer_may_be_logged_on(keys, start, end):
    moments = (utc(start) - 1, utc(start), utc(end) - 1, utc(end))
    assert list(map(Schedule.of(keys).allows_logon, moments)) == [False, True, True, False]


@pytest.mark.parametrize("at", ["00:00:00", "01:30:00", "02:30:00"])
@pytest.mark.parametrize("day", ["03-13T12:00", "11-06T12:00"])
def test_whole_days_have_no_gap_and_no_overlap_when_clocks_change(at, day):
    schedule = Schedule.of({"StartTime": at, "EndTime": at} | NEW_YORK)
    periods = sorted({schedule.period_at(utc(day) + 600 * step) for step in range(6 * 48)})
    assert [each.end for each in periods[:-1]] == [each.start for each in periods[1:]]
    assert len(periods) == 3


def test_weekdays_leave_the_other_days_closed():
    schedule = Schedule.of(DAY | {"Weekdays": "Monday,Wednesday"})
    assert [day for day in range(18, 25) if schedule.allows_logon(utc(f"01-{day}T12:00"))] == [18, 20]


@pytest.fixture
def set_time(monkeypatch):
    return lambda text: monkeypatch.setattr("time.time_ns", lambda: int(utc(text)) * 10**9)


def test_a_session_keeps_tokyo_hours(make_rig, set_time):
    set_time("01-18T12:00")
    rig = make_rig(session_config(quickfix=DAY | {"TimeZone": "Asia/Tokyo", "LogoutTime": "16:00:00"}))
    assert rig.connect().log_on() == []
    set_time("01-19T00:00")
    peer = rig.log_on()
    assert pick(peer.ask("D", ORDER), 35) == [("D",)]
    set_time("01-19T07:00")
    rig.session.keep_hours()
    assert pick(peer.read(), 35, 58) == [("5", "The session's hours are over")]
    peer.close()
    rig.settle()
    rig.session.keep_hours()
    assert rig.session.next_out == 4
    set_time("01-19T08:00")
    rig.session.keep_hours()
    assert (rig.session.next_in, rig.session.next_out) == (1, 1)


def test_a_session_of_whole_days_starts_again_at_its_hour(make_rig, set_time):
    set_time("01-18T21:59")
    rig = make_rig(session_config(quickfix={"StartTime": "17:00:00", "EndTime": "17:00:00"} | NEW_YORK))
    peer = rig.log_on()
    set_time("01-18T22:00")
    rig.session.keep_hours()
    assert pick(peer.read(), 35) == [("5",)]
    peer.close()
    rig.settle()
    assert pick(rig.connect().log_on(), 35, 34) == [("A", "1")]
