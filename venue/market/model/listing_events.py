"""What happens to a listed contract."""

from datetime import date

from msgspec import field

from venue.market.model.events import Event
from venue.market.model.reference import Instrument
from venue.market.model.state import Stoppage


class InstrumentListed(Event, tag="instrument-listed", frozen=True):
    instrument: Instrument
    previous_close: int | None


class InstrumentChanged(Event, tag="instrument-changed", frozen=True):
    instrument: Instrument


class InstrumentRemoved(Event, tag="instrument-removed", frozen=True):
    symbol: str
    excluded: bool  # or else expired
    reason: str


class ClosingPriceSet(Event, tag="closing-price-set", frozen=True):
    symbol: str
    day: date  # today, or the business day before when an operator corrects the previous close
    price: int | None
    by_operator: bool


class TradingStopped(Event, tag="trading-stopped", frozen=True):
    symbol: str  # empty for the whole venue
    stoppage: Stoppage = field(name="stop")
    reason: str
    until: int = 0  # a breaker's end


class TradingResumed(Event, tag="trading-resumed", frozen=True):
    """Lifts some stoppages. Others may still hold the instrument."""

    symbol: str  # empty for the whole venue
    stoppages: tuple[Stoppage, ...] = field(name="stops")
    reason: str
