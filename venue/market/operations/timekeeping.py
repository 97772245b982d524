"""What the journal remembers of the clock: whether it is the real one, and whether that has leapt."""

from typing import Final

from attrs import define

from venue.market.listings.halts import halt_venue
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.units import SECOND
from venue.market.notices.alerts import raise_alert

STEP_ALERT: Final = 1 * SECOND  # a smaller step of the system clock is followed without a word
STEP_TOLERANCE: Final = 30 * SECOND  # a larger one is a leap, and is not followed


class ClockChosen(Event, tag="clock-chosen", frozen=True):
    is_real: bool


class ClockLeapt(Event, tag="clock-leapt", frozen=True):
    leap: int  # how far the system clock is ahead of the market's, in microseconds; 0 once that is settled


@define
class Timekeeping:
    is_real: bool | None = None  # unknown in a journal from before this was recorded
    unconfirmed_leap: int = 0


def choose_clock(market: Market, *, is_real: bool) -> None:
    if market.part(Timekeeping).is_real != is_real:
        market.emit(ClockChosen(market.now, is_real))


def report_step(market: Market, step: int) -> None:
    effect = "" if step > 0 else " The market's time stands still until that has caught up."
    text = f"The system clock {describe_step(step)}, and the venue has followed it.{effect}"
    raise_alert(market, "clock-step", text)


def halt_for_leap(market: Market, leap: int) -> None:
    market.emit(ClockLeapt(market.now, leap))
    if market.halt is None:
        halt_venue(market, "The system clock has leapt")
    text = (
        f"The system clock {describe_step(leap)}. The venue is halted, and keeps its own time. Correct the "
        "system clock, or accept it with `venue admin confirm-clock`, and then resume the venue"
    )
    raise_alert(market, "clock-leap", text, subject=str(market.now))


def settle_leap(market: Market) -> None:
    """The system clock is right again, or an operator has confirmed it. The halt is theirs to lift."""
    if market.part(Timekeeping).unconfirmed_leap:
        market.emit(ClockLeapt(market.now, 0))


def describe_step(step: int) -> str:
    seconds = abs(step) / SECOND
    units = (("days", 86_400), ("hours", 3_600), ("minutes", 60))
    name, size = next((unit for unit in units if seconds >= 2 * unit[1]), ("seconds", 1))
    return f"has gone {'forward' if step > 0 else 'back'} by {round(seconds / size, 1):g} {name}"


def _choose(market: Market, event: ClockChosen) -> None:
    market.part(Timekeeping).is_real = event.is_real


def _leap(market: Market, event: ClockLeapt) -> None:
    market.part(Timekeeping).unconfirmed_leap = event.leap


SUBJECT = Subject(
    events=[ClockChosen, ClockLeapt],
    state={"timekeeping": Timekeeping},
    appliers=[on(ClockChosen, _choose), on(ClockLeapt, _leap)],
)
