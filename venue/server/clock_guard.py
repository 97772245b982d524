"""Keeps a wrong time out of the journal. The market's time never goes back, so one slip would be for good."""

import asyncio
from datetime import UTC, date, datetime
from functools import partial
from itertools import islice
from typing import Final

import structlog

from venue.clock import Clock, SimulatedClock
from venue.engine import Engine
from venue.errors import VenueError
from venue.journal.journal import Journal, Record
from venue.market.model.state import Market
from venue.market.model.units import MINUTE, SECOND, format_time
from venue.market.operations import timekeeping
from venue.market.operations.timekeeping import STEP_ALERT, STEP_TOLERANCE, Timekeeping, describe_step

WATCH_SECONDS: Final = 0.1
MAX_CLOCK_LAG: Final = 60 * MINUTE
MAX_DOWNTIME: Final = 7 * 24 * 60 * MINUTE
RECORDS_TO_JUDGE_BY: Final = 1000

log = structlog.get_logger()


class ClockGuard:
    def __init__(self, clock: Clock, confirmed_day: date | None) -> None:
        """`confirmed_day` is today, on an operator's word."""
        self._clock, self._confirmed_day = clock, confirmed_day
        self.is_real = not isinstance(clock, SimulatedClock)
        self._has_started = False
        self._looked_at = (0, 0)  # a standby's last two looks at the journal
        self._reported_leap = 0

    def check_start(self, journal: Journal, market: Market) -> None:
        """Refuse a clock that does not fit the journal. Nothing has been written yet."""
        if not self.is_real:
            if _ran_on_real_clock(journal, market):
                raise VenueError(
                    "This journal has run on the real clock, and a simulated one would expire its orders and "
                    "falsify its times. Start without --clock, or give the simulation another data folder."
                )
            return
        now = self._clock.now()
        today = market.hours.date_of(now)
        is_first, self._has_started = not self._has_started, True
        confirmed, today_in_utc = self._confirmed_day, datetime.fromtimestamp(now / SECOND, UTC).date()
        if is_first and confirmed not in (None, today, today_in_utc):
            raise VenueError(f"--confirm-clock says {confirmed}, but the system clock says {today}.")
        if market.now > now + MAX_CLOCK_LAG:
            advice = "Start with --clock again, or use another data folder"
            raise VenueError(
                f"The journal has reached {format_time(market.now)}, which is in the future. "
                f"{'Correct the system clock' if _ran_on_real_clock(journal, market) else advice}."
            )
        is_unconfirmed = is_first and confirmed is None
        if is_unconfirmed and _is_leap_forward(market, now) and _ran_on_real_clock(journal, market):
            raise VenueError(
                f"The journal ends at {format_time(market.now)}, and the system clock says "
                f"{format_time(now)}. Orders and contracts would expire for good. Correct the system clock, "
                f"or if it is right, start once with --confirm-clock {today}."
            )

    def follow_primary(self, record: Record | None, shown_time: int | None = None) -> None:
        """For a standby, after each look at the journal.

        `record` is the newest that the look has found, and `shown_time` what an idle primary shows instead.
        """
        if not self.is_real:
            return
        now = self._clock.now()
        earliest, self._looked_at = self._looked_at[0], (self._looked_at[1], now)
        theirs = shown_time or (record.wall_time if record and _is_in_real_time(record) else None)
        if earliest and theirs and not earliest - STEP_TOLERANCE <= theirs <= now + STEP_TOLERANCE:
            self._clock.adjust(theirs - now)  # the primary's time is the market's
            self._looked_at = (0, 0)
        self.check(None)

    def begin(self, engine: Engine) -> None:
        """Before the engine starts. Its time carries on from the journal's, rather than stand still."""
        if self.is_real:
            self.check(None)
            self._clock.adjust(max(engine.market.now - self._clock.now(), 0))
            engine.journal.show_time(self._clock.now)
            self._reported_leap = 0

    async def watch(self, engine: Engine) -> None:
        while self.is_real:
            await asyncio.sleep(WATCH_SECONDS)
            self.check(engine)

    def check(self, engine: Engine | None) -> None:
        """Follow a small step of the system clock, and halt for a leap. A standby has no engine."""
        if not self.is_real:
            return
        lead = self._clock.system_lead()
        if abs(lead) > STEP_TOLERANCE:
            if abs(lead - self._reported_leap) > STEP_TOLERANCE or not self._reported_leap:
                self._reported_leap = lead
                log.error(f"The system clock {describe_step(lead)}; the venue keeps its own time")
                if engine:
                    engine.submit(partial(engine.execute, timekeeping.halt_for_leap, lead))
            return
        self._clock.adjust(lead)
        self._reported_leap = 0
        if abs(lead) > STEP_ALERT:
            log.warning(f"The system clock {describe_step(lead)}")
            if engine:
                engine.submit(partial(engine.execute, timekeeping.report_step, lead))
        if engine and engine.market.part(Timekeeping).unconfirmed_leap:
            engine.submit(partial(engine.execute, timekeeping.settle_leap))


def _is_leap_forward(market: Market, now: int) -> bool:
    """A closure of any length is none, nor is a week of downtime. A restart does not confirm a leap."""
    if not market.now:
        return False
    gap, unconfirmed = now - market.now, market.part(Timekeeping).unconfirmed_leap
    if unconfirmed > 0 and gap > unconfirmed - STEP_ALERT:
        return True
    hours = market.hours
    return gap > MAX_DOWNTIME and hours.next_business_day(hours.date_of(market.now)) < hours.date_of(now)


def _ran_on_real_clock(journal: Journal, market: Market) -> bool:
    """A journal that does not say is judged by its newest records."""
    is_real = market.part(Timekeeping).is_real
    if is_real is not None:
        return is_real
    newest = islice(journal.records(max(journal.last_number - RECORDS_TO_JUDGE_BY, 0)), RECORDS_TO_JUDGE_BY)
    verdicts = [_is_in_real_time(record) for record in newest if record.events]
    return 2 * sum(verdicts) >= len(verdicts) > 0 or any(verdicts[-1:])


def _is_in_real_time(record: Record) -> bool:
    """Whether it was committed just after its last event, by the system clock of the venue that wrote it."""
    events = record.events
    return bool(events) and 0 <= record.wall_time - events[-1].time <= 2 * SECOND
