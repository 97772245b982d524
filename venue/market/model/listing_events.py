"""What happens to a listed contract."""

from datetime import date
from typing import Any

from msgspec import field

from venue.market.model.events import Event
from venue.market.model.reference import Instrument
from venue.market.model.state import Stoppage


class InstrumentListed(Event, tag="instrument-listed", frozen=True):
    instrument: Instrument
    previous_close: int | None
    listing: str = ""  # its key


class InstrumentChanged(Event, tag="instrument-changed", frozen=True):
    instrument: Instrument
    by_listing: bool = False  # the terms of the name that it has moved to, rather than an operator's


class ContractsRenamed(Event, tag="contracts-renamed", frozen=True):
    """I6. Whatever is kept by symbol and belongs to the contract must listen to this."""

    names: dict[str, str]  # old -> new, all at once

    def move_keys(self, by_symbol: dict[str, Any]) -> None:
        taken = set(self.names.values()) - self.names.keys()
        moved = {
            self.names.get(symbol, symbol): it for symbol, it in by_symbol.items() if symbol not in taken
        }
        by_symbol.clear()
        by_symbol.update(moved)


class AliasesSet(Event, tag="aliases-set", frozen=True):
    aliases: dict[str, str]  # all of them; see `Core.aliases`


class PricesWithheld(Event, tag="prices-withheld", frozen=True):
    """A roll has made the contract liquid while its prices rest on unpublished trades, or that has ended."""

    symbol: str
    withheld: bool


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
