"""V11: the contracts that started from other contracts' prices, and may have none of their own yet."""

from collections.abc import Iterable

from attrs import Factory, define
from msgspec.structs import replace

from venue.market.model.events import Event
from venue.market.model.listing_events import ClosingPriceSet, ContractsRenamed, InstrumentRemoved
from venue.market.model.state import ClosingWindow, Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import TradeCancelled
from venue.market.transparency.last_trades import last_trade

# What lies behind a close, oldest first; the last that has a price gives it. A lone trade is a window of one.
Sources = tuple[ClosingWindow, ...]


class PriceBorrowed(Event, tag="price-borrowed", frozen=True):
    """A contract that has just been listed took its previous close from others."""

    symbol: str
    price: int
    sources: Sources  # none for a theoretical price


class BorrowedPriceCorrected(Event, tag="borrowed-price-corrected", frozen=True):
    """S5: the previous close is a borrowed one, which rested on a trade that has been cancelled."""

    symbol: str
    price: int


@define
class Borrowed:
    price: int
    since: int
    sources: Sources


@define
class BorrowedPrices:
    by_symbol: dict[str, Borrowed] = Factory(dict)


def borrowed_by(market: Market, contract: Contract) -> Borrowed | None:
    state: BorrowedPrices | None = market.parts.get(BorrowedPrices)
    return state.by_symbol.get(contract.instrument.symbol) if state else None


def has_only_borrowed_price(market: Market, contract: Contract) -> bool:
    """So it is until a published trade, a quote at the close or an operator gives it another."""
    borrowed = borrowed_by(market, contract)
    if borrowed is None or last_trade(market, contract.instrument.symbol) is not None:
        return False
    return {contract.previous_close, contract.closing_price} <= {borrowed.price, None}


def price_from(sources: Sources) -> int | None:
    return next((each.price for each in reversed(sources) if each.price is not None), None)


def copy_sources(sources: Iterable[ClosingWindow]) -> Sources:
    """An event must not share with the state what a cancellation changes."""
    return tuple(replace(each, trades=dict(each.trades)) for each in sources)


def _keep(market: Market, event: PriceBorrowed) -> None:
    borrowed = Borrowed(event.price, event.time, copy_sources(event.sources))
    market.part(BorrowedPrices).by_symbol[event.symbol] = borrowed


def _correct(market: Market, event: BorrowedPriceCorrected) -> None:
    market.contracts[event.symbol].previous_close = event.price
    market.part(BorrowedPrices).by_symbol[event.symbol].price = event.price


def _forget_trade(market: Market, event: TradeCancelled) -> None:
    for borrowed in market.part(BorrowedPrices).by_symbol.values():
        for source in borrowed.sources:
            source.trades.pop(event.trade.id, None)


def _forget(market: Market, event: InstrumentRemoved | ClosingPriceSet) -> None:
    if isinstance(event, InstrumentRemoved) or event.by_operator:
        market.part(BorrowedPrices).by_symbol.pop(event.symbol, None)


def _follow(market: Market, event: ContractsRenamed) -> None:
    event.move_keys(market.part(BorrowedPrices).by_symbol)


SUBJECT = Subject(
    events=[PriceBorrowed, BorrowedPriceCorrected],
    state={"borrowed-prices": BorrowedPrices},
    appliers=[
        on(PriceBorrowed, _keep),
        on(BorrowedPriceCorrected, _correct),
        on(TradeCancelled, _forget_trade),
        on(InstrumentRemoved, _forget),
        on(ClosingPriceSet, _forget),
        on(ContractsRenamed, _follow),
    ],
)
