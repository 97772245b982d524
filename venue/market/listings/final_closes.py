"""S5: the last close of a contract that has ended, which a trade cancelled just afterwards must leave."""

from datetime import date, timedelta
from typing import Final

from attrs import Factory, define
from msgspec import Struct
from msgspec.structs import replace

from venue.market.listings.borrowed import Sources, copy_sources, price_from
from venue.market.listings.close_trails import sources_of_close
from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import TradeCancelled
from venue.market.products.catalogue import fixed_symbol

KEPT: Final = timedelta(days=31)


class FinalClose(Struct, array_like=True, frozen=True):
    day: date
    symbol: str  # on that day
    first_symbol: str
    fixed_symbol: str
    price: int | None


class FinalCloseKept(Event, tag="final-close-kept", frozen=True):
    close: FinalClose
    sources: Sources


class FinalCloseCorrected(Event, tag="final-close-corrected", frozen=True):
    close: FinalClose


@define
class FinalCloses:
    kept: dict[tuple[date, str], FinalCloseKept] = Factory(dict)  # by day and symbol


def keep_final_close(market: Market, contract: Contract) -> None:
    """Call it just before the contract is removed. An operator's close rests on no trade."""
    sources, instrument = sources_of_close(market, contract), contract.instrument
    price = contract.previous_close if contract.closing_price is None else contract.closing_price
    if any(each.trades for each in sources) and price_from(sources) == price:
        close = FinalClose(
            day=instrument.last_trading_day,
            symbol=instrument.symbol,
            first_symbol=(*contract.former_symbols, instrument.symbol)[0],
            fixed_symbol=fixed_symbol(instrument),
            price=price,
        )
        market.emit(FinalCloseKept(market.now, close, sources))


def correct_final_closes(market: Market) -> None:
    """Call it once a trade is cancelled."""
    for kept in list(market.part(FinalCloses).kept.values()):
        if (price := price_from(kept.sources)) != kept.close.price:
            market.emit(FinalCloseCorrected(market.now, replace(kept.close, price=price)))


def _keep(market: Market, event: FinalCloseKept) -> None:
    key = event.close.day, event.close.symbol
    market.part(FinalCloses).kept[key] = replace(event, sources=copy_sources(event.sources))


def _correct(market: Market, event: FinalCloseCorrected) -> None:
    kept, key = market.part(FinalCloses).kept, (event.close.day, event.close.symbol)
    kept[key] = replace(kept[key], close=event.close)


def _forget_trade(market: Market, event: TradeCancelled) -> None:
    for kept in market.part(FinalCloses).kept.values():
        for source in kept.sources:
            source.trades.pop(event.trade.id, None)


def _forget_old(market: Market, event: DayStarted) -> None:
    closes = market.part(FinalCloses)
    closes.kept = {key: it for key, it in closes.kept.items() if event.today - it.close.day <= KEPT}


SUBJECT = Subject(
    events=[FinalCloseKept, FinalCloseCorrected],
    state={"final-closes": FinalCloses},
    appliers=[
        on(FinalCloseKept, _keep),
        on(FinalCloseCorrected, _correct),
        on(TradeCancelled, _forget_trade),
        on(DayStarted, _forget_old),
    ],
)
