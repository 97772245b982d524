from datetime import date

import pytest

from venue.market.model.hours import Hours
from venue.market.model.reference import Rules
from venue.market.model.units import format_time

MADRID = Hours(Rules())


@pytest.mark.parametrize(
    ("day", "minutes", "utc"),
    [
        (date(2027, 1, 18), 480, "2027-01-18T07:00"),
        (date(2027, 3, 28), 480, "2027-03-28T06:00"),
        (date(2027, 3, 28), 1440, "2027-03-28T22:00"),
        (date(2027, 10, 31), 0, "2027-10-30T22:00"),
        (date(2027, 10, 31), 1440, "2027-10-31T23:00"),
    ],
)
def test_times_of_day_follow_the_local_clock(day, minutes, utc):
    assert format_time(MADRID.at(day, minutes)).startswith(utc)


def test_the_date_turns_at_local_midnight():
    midnight = MADRID.at(date(2027, 1, 18), 1440)
    assert MADRID.date_of(midnight - 1) == date(2027, 1, 18)
    assert MADRID.date_of(midnight) == date(2027, 1, 19)


@pytest.mark.parametrize(
    ("rules", "after_maundy_thursday"),
    [
        (Rules(), date(2027, 3, 30)),
        (Rules(holidays=(date(2027, 3, 30),)), date(2027, 3, 31)),
        (Rules(calendar="weekdays"), date(2027, 3, 26)),
        (Rules(calendar="every-day", holidays=(date(2027, 3, 26),)), date(2027, 3, 27)),
    ],
)
def test_calendars_over_easter(rules, after_maundy_thursday):
    hours = Hours(rules)
    assert hours.next_business_day(date(2027, 3, 25)) == after_maundy_thursday
    assert hours.previous_business_day(after_maundy_thursday) == date(2027, 3, 25)


def test_business_days_are_counted_over_the_new_year():
    assert MADRID.next_business_day(date(2026, 12, 30), 2) == date(2027, 1, 4)


def test_a_time_is_local_unless_it_has_an_offset():
    time = MADRID.parse("2027-01-18T09:00:00")
    assert time == MADRID.parse("2027-01-18T08:00:00Z") == MADRID.parse("2027-01-18 10:00+02:00")
    assert MADRID.format(time) == "2027-01-18T09:00:00+01:00"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("18/01/2027", "such as 2027-01-18T09:00:00"),
        ("9999-12-31T23:59:59", "outside the years"),
        ("2027-03-28T02:30:00", "does not exist"),
        ("2027-10-31T02:30:00", "happens twice"),
    ],
)
def test_a_bad_time_is_refused_with_its_cause(text, cause):
    with pytest.raises(ValueError, match=cause):
        MADRID.parse(text)
