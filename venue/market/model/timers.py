"""Timers are due times in the state, so they survive a restart and fire in order."""

from venue.market.model.events import Event
from venue.market.model.state import NEVER, Market
from venue.market.model.subject import Subject, on


class TimerSet(Event, tag="timer-set", frozen=True):
    kind: str
    key: str
    due: int


class TimerEnded(Event, tag="timer-ended", frozen=True):
    kind: str
    key: str


class ClockMoved(Event, tag="clock-moved", frozen=True):
    """Puts a simulated time on record, so that a restart resumes from it."""


def set_timer(market: Market, kind: str, key: str, due: int) -> None:
    """Start a timer, or move the one of that kind and key."""
    if market.timers.get((kind, key)) != due:
        market.emit(TimerSet(market.now, kind, key, due))


def clear_timer(market: Market, kind: str, key: str) -> None:
    if (kind, key) in market.timers:
        market.emit(TimerEnded(market.now, kind, key))


def fire_next(market: Market) -> None:
    """Move the market's time to the earliest timer, and fire it."""
    due, kind, key = market.timer_queue[0]
    market.now = max(market.now, due)
    market.emit(TimerEnded(market.now, kind, key))
    market.wiring.timers[kind](market, key)
    if (kind, key) in market.backlog:  # overdue work is finished before time moves on
        set_timer(market, kind, key, market.now)


def record_time(market: Market) -> None:
    market.emit(ClockMoved(market.now))


def _set(market: Market, event: TimerSet) -> None:
    unqueue_timer(market, event.kind, event.key)
    queue_timer(market, event.kind, event.key, event.due)


def _end(market: Market, event: TimerEnded) -> None:
    unqueue_timer(market, event.kind, event.key)


def queue_timer(market: Market, kind: str, key: str, due: int) -> None:
    market.timers[kind, key] = due
    market.timer_queue.add((due, kind, key))
    market.next_due = min(market.next_due, due)
    if kind in market.wiring.long_work:
        market.backlog[kind, key] = None


def unqueue_timer(market: Market, kind: str, key: str) -> None:
    due = market.timers.pop((kind, key), None)
    if due is not None:
        market.timer_queue.remove((due, kind, key))
        market.backlog.pop((kind, key), None)
        market.next_due = market.timer_queue[0][0] if market.timers else NEVER


SUBJECT = Subject(
    events=[TimerSet, TimerEnded, ClockMoved],
    appliers=[on(TimerSet, _set), on(TimerEnded, _end)],
)
