"""V12: with `closing_price_minutes` set, a day's last minutes form its closing price, not its last lot."""

from typing import Final

from venue.market.checks.admission import is_trading
from venue.market.model.events import Event
from venue.market.model.order import BUY, SELL
from venue.market.model.state import ClosingWindow, Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import TradeCancelled
from venue.market.model.units import MINUTE, SCALE, divide_rounded
from venue.market.transparency.pre_trade import shown_levels

KEPT_WINDOWS: Final = 10  # of each contract, so that a close can be formed again without a cancelled trade


class ClosingWindowEnded(Event, tag="closing-window-ended", frozen=True):
    symbol: str
    trade_ids: tuple[int, ...]
    middle: int | None
    by_auction: bool = False  # the trades are a closing auction's, which no other window replaces (A4)


def end_closing_windows(market: Market) -> None:
    """Call it just before the day's close, while the day's orders are still in the books."""
    minutes = market.rules.closing_price_minutes
    if not minutes:
        return
    trade_ids: dict[str, list[int]] = {}
    for trade in (each for booked in reversed(market.trades.values()) for each in booked.in_each_book()):
        if trade.time < market.now - minutes * MINUTE:
            break
        traded = market.traded_contract(trade.symbol, trade.delivery)
        if trade.sets_market_price and traded is not None:
            trade_ids.setdefault(traded.instrument.symbol, []).append(trade.id)
    for symbol, contract in market.contracts.items():
        window = contract.closing_windows.get(market.day.today)
        if window is not None and window.by_auction and window.trades:
            continue
        last_trades, middle = trade_ids.get(symbol, []), _middle(market, contract)
        if last_trades or middle is not None:
            market.emit(ClosingWindowEnded(market.now, symbol, tuple(last_trades), middle))


def window_price(market: Market, contract: Contract) -> int | None:
    """What today's last minutes make the closing price, if anything."""
    window = contract.closing_windows.get(market.day.today)
    return None if window is None else window.price


def _middle(market: Market, contract: Contract) -> int | None:
    if not is_trading(market, contract):
        return None
    bid, offer = _best_price(market, contract, BUY), _best_price(market, contract, SELL)
    if bid is None or offer is None:
        return None
    tick, band = contract.instrument.terms.tick, market.rules.closing_price_spread
    middle = divide_rounded(bid + offer, 2 * tick) * tick
    widest = abs(middle) * band.amount // (100 * SCALE) if band.percent else band.amount
    return middle if 0 <= offer - bid <= widest else None


def _best_price(market: Market, contract: Contract, side: int) -> int | None:
    """Of the orders that anybody could see and take a lot of. A hidden one would show in the close (T6)."""
    limits = contract.limits
    for level in shown_levels(market, contract.instrument.symbol, side):
        is_inside = limits is None or limits.low <= level.price <= limits.high
        if is_inside and not all(order.all_or_none for order in level.orders):
            return level.price
    return None


def _keep(market: Market, event: ClosingWindowEnded) -> None:
    contract = market.contracts[event.symbol]
    booked = (market.trades[key] for key in event.trade_ids)
    counted = (trade.in_spread() if contract.instrument.legs else trade for trade in booked)
    trades = {trade.id: (trade.price, trade.quantity) for trade in counted if trade is not None}
    windows = contract.closing_windows
    tick = contract.instrument.terms.tick
    windows[market.day.today] = ClosingWindow(trades, event.middle, tick, event.by_auction)
    if len(windows) > KEPT_WINDOWS:
        del windows[min(windows)]


def _forget_trade(market: Market, event: TradeCancelled) -> None:
    for trade in event.trade.in_each_book():
        if (contract := market.traded_contract(trade.symbol, trade.delivery)) is not None:
            for window in contract.closing_windows.values():
                window.trades.pop(trade.id, None)


SUBJECT = Subject(
    events=[ClosingWindowEnded],
    appliers=[on(ClosingWindowEnded, _keep), on(TradeCancelled, _forget_trade)],
)
