"""S5: a closing price or a reference that rested on a cancelled trade is formed again without it."""

from itertools import product

from venue.market.listings.borrowed import BorrowedPriceCorrected
from venue.market.listings.close_trails import KEPT_TRADES, Closes, Trail, trail_key, window_key
from venue.market.listings.closes import record_closing_price
from venue.market.listings.closing_window import window_price
from venue.market.model.call_events import CallEnded
from venue.market.model.day_events import DayStarted, MarketClosed
from venue.market.model.listing_events import ClosingPriceSet, ContractsRenamed
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade, TradeCancelled
from venue.market.volatility import limits


def trailing_close(market: Market, trade: Trade) -> int | None:
    """The previous close of the trade's contract, as the trades behind it give it."""
    return _last_price(market.part(Closes).previous.get(_trade_key(market, trade), {}))


def correct_prices(market: Market, trade: Trade, *, previous_close: int | None) -> None:
    """Call it once the trade is cancelled, with what `trailing_close` said before."""
    contract = market.traded_contract(trade.symbol, trade.delivery)
    if contract is None:
        return
    trail = market.part(Closes).previous.get(trail_key(contract))
    if trail and (price := _last_price(trail)) != previous_close:
        follows = follows_previous_close(market, contract)
        day = market.hours.date_of(trade.time)
        while day < market.day.today:  # each day since has carried that close over
            market.emit(
                ClosingPriceSet(market.now, contract.instrument.symbol, day, price, by_operator=False)
            )
            day = market.hours.next_business_day(day)
        if follows:
            opening = limits.mechanism_of(contract).opening_reference(contract)
            limits.set_reference(market, contract, opening, exceptional=contract.exceptional)
    had_window = market.day.today in contract.closing_windows
    if contract.closing_price is not None and (
        had_window or contract.closing_price in (trade.price, previous_close)
    ):
        record_closing_price(market, contract)
    limits.correct_reference(market, contract)


def follows_previous_close(market: Market, contract: Contract) -> bool:
    """Whether the reference is still the one that the day started with."""
    opening = limits.mechanism_of(contract).opening_reference(contract)
    return contract.reference == opening and limits.is_untouched_by_trading(market, contract)


def _trade_key(market: Market, trade: Trade) -> tuple[str, str]:
    contract = market.traded_contract(trade.symbol, trade.delivery)
    return (trade.symbol, trade.delivery) if contract is None else trail_key(contract)


def _last_price(trail: Trail) -> int | None:
    return next(reversed(trail.values()), None)


def _note_late_auction(market: Market, event: CallEnded) -> None:
    """A large closing auction books its last trades after the close. The last of them does this for all."""
    others = (contract for symbol, contract in market.contracts.items() if symbol != event.symbol)
    if not market.day.is_open and not any(contract.auction for contract in others):
        _note_last_trades(market, event)


def _note_last_trades(market: Market, event: MarketClosed | CallEnded) -> None:
    closes = market.part(Closes)
    trails = {
        trail_key(contract): dict(closes.previous.get(trail_key(contract)) or {0: contract.previous_close})
        for contract in market.contracts.values()
        if not contract.closing_price_fixed
    }
    for trade in (each for booked in market.trades.values() for each in booked.in_each_book()):
        trail = trails.get(_trade_key(market, trade))
        if trail is not None and trade.sets_market_price:
            trail[trade.id] = trade.price
    for contract in market.contracts.values():
        if trail_key(contract) in trails and (price := window_price(market, contract)) is not None:
            trails[trail_key(contract)][window_key(market.day.today)] = price
    closes.latest = {key: dict(list(trail.items())[-KEPT_TRADES:]) for key, trail in trails.items()}


def _start_day(market: Market, event: DayStarted) -> None:
    closes = market.part(Closes)
    closes.previous = {key: dict(trail) for key, trail in closes.latest.items()}


def _yield_to_operator(market: Market, event: ClosingPriceSet) -> None:
    if not event.by_operator:
        return
    closes, contract = market.part(Closes), market.contracts[event.symbol]
    if event.day < market.day.today:
        closes.previous.pop(trail_key(contract), None)
    if event.day == market.day.today or contract.closing_price is None:
        closes.latest.pop(trail_key(contract), None)


def _correct_first_price(market: Market, event: BorrowedPriceCorrected) -> None:
    closes, key = market.part(Closes), trail_key(market.contracts[event.symbol])
    for trail in (closes.previous.get(key, {}), closes.latest.get(key, {})):
        if 0 in trail:
            trail[0] = event.price


def _forget(market: Market, event: TradeCancelled) -> None:
    closes = market.part(Closes)
    for trade, trails in product(event.trade.in_each_book(), (closes.previous, closes.latest)):
        trail = trails.get(_trade_key(market, trade), {})
        trail.pop(trade.id, None)
        if (contract := market.traded_contract(trade.symbol, trade.delivery)) is not None:
            _restate_windows(trail, contract)


def _restate_windows(trail: Trail, contract: Contract) -> None:
    for day, window in contract.closing_windows.items():
        if window.price is None:
            trail.pop(window_key(day), None)
        elif window_key(day) in trail:
            trail[window_key(day)] = window.price


def _follow(market: Market, event: ContractsRenamed) -> None:
    closes = market.part(Closes)
    for trails in (closes.previous, closes.latest):
        keys = {old: trail_key(market.contracts[new]) for old, new in event.names.items()}
        trails |= {key: trails.pop((old, key[1])) for old, key in keys.items() if (old, key[1]) in trails}


SUBJECT = Subject(
    state={"closing-trades": Closes},
    appliers=[
        on(MarketClosed, _note_last_trades),
        on(CallEnded, _note_late_auction),
        on(DayStarted, _start_day),
        on(ClosingPriceSet, _yield_to_operator),
        on(BorrowedPriceCorrected, _correct_first_price),
        on(TradeCancelled, _forget),
        on(ContractsRenamed, _follow),
    ],
)
