"""The last trade that outsiders know of in each instrument."""

from typing import Final

from attrs import Factory, define
from msgspec.structs import replace

from venue.market.model.listing_events import ContractsRenamed, InstrumentRemoved
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import TradeCancelled, Traded
from venue.market.transparency.post_trade import TradePublished, spread_publication

# More than one is kept, so that an earlier trade can take the place of a cancelled one.
KEPT_TRADES: Final = 32


@define
class LastTrades:
    by_symbol: dict[str, list[TradePublished]] = Factory(dict)  # in order of trading, not of publication


def last_trade(market: Market, symbol: str) -> TradePublished | None:
    state = market.parts.get(LastTrades)
    trades: list[TradePublished] = state.by_symbol.get(symbol, []) if state else []
    return trades[-1] if trades else None


def _remember(market: Market, event: TradePublished) -> None:
    if "TPAC" in event.flags:
        return  # the price of a strategy's leg says little about its instrument (R10)
    contract = market.traded_contract(event.symbol, event.delivery)
    if contract is None:
        return  # the contract has gone since it traded
    trades = market.part(LastTrades).by_symbol.setdefault(contract.instrument.symbol, [])
    if not event.flags:
        trades.append(event)
    else:
        trades[:] = [trade for trade in trades if trade.trade_id != event.trade_id]
        if "CANC" not in event.flags:
            trades.append(replace(event, flags=tuple(flag for flag in event.flags if flag != "AMND")))
            trades.sort(key=lambda trade: (trade.trade_time, trade.trade_id))
    if len(trades) > KEPT_TRADES:
        del trades[0]


def _remember_in_spread(market: Market, event: Traded) -> None:
    if event.trade.spread is not None and (published := spread_publication(event.trade, event.time)):
        _remember(market, published)


def _cancel_in_spread(market: Market, event: TradeCancelled) -> None:
    if published := spread_publication(event.trade, event.time, "CANC"):
        _remember(market, published)


def _forget(market: Market, event: InstrumentRemoved) -> None:
    market.part(LastTrades).by_symbol.pop(event.symbol, None)


def _follow(market: Market, event: ContractsRenamed) -> None:
    event.move_keys(market.part(LastTrades).by_symbol)


SUBJECT = Subject(
    state={"last-trades": LastTrades},
    appliers=[
        on(TradePublished, _remember),
        on(Traded, _remember_in_spread),
        on(TradeCancelled, _cancel_in_spread),
        on(InstrumentRemoved, _forget),
        on(ContractsRenamed, _follow),
    ],
)
