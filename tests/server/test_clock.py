"""A wrong clock must leave no lasting mark on a real journal."""

import time
from datetime import UTC, datetime

import pytest
from attrs import evolve

from tests.journal.turns import turn
from tests.support.light import light_config
from venue import clock
from venue.errors import VenueError
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.record import EMPTY, next_record
from venue.journal.recovery import Replica
from venue.journal.verify import verify
from venue.market.model.units import MINUTE, SECOND
from venue.server.clock_guard import ClockGuard

DAY = 24 * 60 * MINUTE
WHY = {"reason": "Checked"}


@pytest.fixture
def set_system_clock(monkeypatch):
    """Sets how far the system clock is from the true time."""
    true_time = clock.system_time
    return lambda error: monkeypatch.setattr(clock, "system_time", lambda: true_time() + error)


@pytest.fixture
def venue(set_system_clock, start_venue):
    return start_venue(evolve(light_config(), listings=()), clock=None)


def until(is_so):
    deadline = time.monotonic() + 60
    while not (found := is_so()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def alert(venue, kind):
    return until(lambda: [each["text"] for each in venue.get("/api/alerts") if each["kind"] == kind])[0]


def refusal_to_start(venue):
    """Nothing may be written."""
    before = verify(Location(venue.data)).head
    with pytest.raises(VenueError) as raised:
        venue.start()
    with pytest.raises(VenueError):
        venue.stop()
    assert verify(Location(venue.data)).head == before
    return str(raised.value)


def check_start(venue, confirmed_day):
    with Journal.open(Location(venue.data), read_only=True) as journal:
        ClockGuard(clock.Clock(), confirmed_day).check_start(journal, Replica(journal).catch_up())


def test_a_simulated_clock_is_refused_on_a_real_journal(venue):
    venue.stop()
    venue.clock = "2090-01-02T09:00:00"
    assert "has run on the real clock" in refusal_to_start(venue)
    venue.clock = None
    assert venue.start().engine.market.halt is None


def test_a_journal_that_does_not_name_its_clock_is_judged_by_its_records(tmp_path):
    for name, moment, is_real in (("real", clock.system_time, True), ("simulated", lambda: DAY, False)):
        with Journal.open(Location(tmp_path / name)) as journal:
            journal.acquire()
            journal.append(turn(moment())[0], [])
            guard, market = ClockGuard(clock.SimulatedClock(0), None), Replica(journal).catch_up()
            if is_real:
                with pytest.raises(VenueError, match="has run on the real clock"):
                    guard.check_start(journal, market)
            else:
                guard.check_start(journal, market)


def test_a_leap_while_the_venue_is_down_is_refused_until_the_date_is_confirmed(venue, set_system_clock):
    venue.stop()
    true_day = datetime.now(UTC).date()
    set_system_clock(400 * DAY)
    assert "--confirm-clock" in refusal_to_start(venue)
    with pytest.raises(VenueError, match=f"--confirm-clock says {true_day}, but"):
        check_start(venue, true_day)
    check_start(venue, datetime.fromtimestamp(clock.system_time() / SECOND, UTC).date())


def test_a_leap_halts_the_venue_and_is_followed_only_once_confirmed(venue, set_system_clock):
    market, began = venue.engine.market, clock.system_time()
    assert venue.request("POST", "/api/clock/confirm", WHY).status_code == 409
    set_system_clock(3 * DAY)
    assert "gone forward by 3 days" in alert(venue, "clock-leap")
    assert market.halt and market.now < began + DAY
    venue.post("/api/clock/confirm", WHY)
    assert venue.run(lambda market: market.now) > began + 3 * DAY
    assert market.halt


def test_a_restart_does_not_confirm_a_leap(venue, set_system_clock):
    set_system_clock(3 * DAY)
    alert(venue, "clock-leap")
    venue.stop()
    assert "--confirm-clock" in refusal_to_start(venue)
    set_system_clock(0)
    assert venue.start().engine.market.now < clock.system_time() + SECOND


@pytest.mark.parametrize("is_running", [True, False])
def test_ten_minutes_back_halts_the_venue_and_time_does_not_freeze(venue, set_system_clock, is_running):
    if not is_running:
        venue.stop()
    set_system_clock(-10 * MINUTE)
    if not is_running:
        venue.start()
    assert "gone back by 10 minutes" in alert(venue, "clock-leap")
    assert venue.engine.market.halt
    assert venue.run(lambda market: market.now) < venue.run(lambda market: market.now)


def test_a_step_within_the_tolerance_is_only_an_alert(venue, set_system_clock):
    set_system_clock(-5 * SECOND)
    assert "gone back by 5 seconds" in alert(venue, "clock-step")
    assert venue.engine.market.halt is None


def test_a_standby_with_a_wrong_clock_keeps_the_primarys_time(set_system_clock):
    now = clock.system_time()
    set_system_clock(2 * DAY)
    own = clock.Clock()
    guard = ClockGuard(own, None)
    for record in (None, None, next_record(EMPTY, now, turn(now)[0], [])):
        guard.follow_primary(record)
    assert now <= own.now() < now + DAY


def test_a_standby_learns_the_time_of_a_primary_that_writes_nothing(start_venue, database_url):
    start_venue(evolve(light_config(), listings=()), clock=None, database=database_url)
    own = clock.Clock()
    own.adjust(2 * DAY)
    guard = ClockGuard(own, None)
    with Journal.open(Location(None, database_url)) as journal:
        shown = until(lambda: not journal.acquire() and journal.holder.time)
    for _ in range(3):
        guard.follow_primary(None, shown)
    assert shown <= own.now() <= clock.system_time()
