"""What a behaviour does to an order. Each is as real as any other trade, cancellation or correction."""

from typing import Final

from msgspec.structs import replace

from venue.market.book.crossed import retry_crossed
from venue.market.checks.admission import check_outside_auction, check_trading
from venue.market.checks.filters import check_notional, check_tick, largest_price
from venue.market.model.order import BUY, CancelCause, NewOrder, Order
from venue.market.model.reference import Participant
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.trade import Trade, TradeRepriced
from venue.market.model.units import SCALE, divide_rounded, format_decimal
from venue.market.orders.allocation import check_can_leave
from venue.market.orders.cancellation import cancel
from venue.market.orders.quote_protection import protect_quotes
from venue.market.participants.membership import put_participant
from venue.market.supervision.cancellation import withdraw_trade
from venue.market.supervision.corrections import order_now
from venue.market.supervision.standing import in_booking_order, legs_of
from venue.market.testing.mark import HOUSE
from venue.market.testing.symbols import FINEST_LOT
from venue.market.trades.booking import accept
from venue.market.trades.off_book import Deal, Party, book_deals
from venue.market.trades.spread_prices import split_price
from venue.market.trades.spread_trades import Match, book_match
from venue.market.transparency.post_trade import publish_repricing
from venue.market.transparency.pre_trade import shown_levels
from venue.market.volatility.limits import correct_reference

PRICE_OF_THE_UNKNOWN: Final = 100 * SCALE
_REASON: Final = "A behaviour of the test venue"


def fill(market: Market, order: Order, quantity: int, price: int | None = None) -> None:
    """The house takes the other side: of whole lots, of at least one, and of no more than is left."""
    _check_live(order)
    if order.waiting:
        raise Refusal("conflict", f"order {order.id} is a stop that has not been triggered")
    contract = market.contracts[order.symbol]
    check_trading(market, contract)
    check_outside_auction(contract, order)
    lot = contract.instrument.terms.lot
    quantity = min(max(quantity // lot, 1) * lot, order.leaves)
    limit = order.limit_price
    if price is None:
        price = limit
    elif limit is not None and (price > limit if order.side == BUY else price < limit):
        raise Refusal("price-limit", f"{format_decimal(price)} is beyond the limit of order {order.id}")
    if HOUSE not in market.participants:
        put_participant(market, Participant(id=HOUSE, name="The test venue's house"))
    if contract.instrument.legs:
        _fill_spread(market, contract, order, quantity, price)
        return
    if price is None:
        price = _market_price(market, contract, order.side)
    _check_size(contract, order, price)
    house = Party(HOUSE)
    deal = Deal(
        symbol=order.symbol,
        price=price,
        quantity=quantity,
        buyer=order if order.side == BUY else house,
        seller=house if order.side == BUY else order,
        aggressor=-order.side if order.resting else order.side,
    )
    book_deals(market, [deal], "book")
    retry_crossed(market, contract)  # what is left of an all-or-none order may now fit another


def _fill_spread(market: Market, contract: Contract, order: Order, quantity: int, price: int | None) -> None:
    first, second = (market.contracts[symbol] for symbol in contract.instrument.legs)
    if price is None:
        price = _market_price(market, first, order.side) - _market_price(market, second, -order.side)
    else:
        check_tick(contract.instrument, price)
    prices = split_price(market, first, second, price)
    if prices is None:
        raise Refusal("price-limit", f"order {order.id} is outside its legs' combined price limits")
    request = NewOrder(
        participant=HOUSE, symbol=order.symbol, side=-order.side, quantity=quantity, price=price
    )
    house = accept(market, request, rests=False, shown=False)
    match = Match(order, (house, house), prices, quantity)
    protect_quotes(market, book_match(market, match, house if order.resting else order))
    retry_crossed(market, contract)


def fill_share(market: Market, order: Order, percent: int, price: int | None = None) -> None:
    """Of the order's whole quantity. Where a lot is only a formality, whole orders get whole fills."""
    _check_live(order)
    lot = market.contracts[order.symbol].instrument.terms.lot
    unit = 1 if lot == FINEST_LOT and order.quantity % 1 == 0 else lot
    fill(market, order, max(order.quantity * percent // (100 * SCALE * unit), 1) * unit, price)


def end_order(market: Market, order: Order, cause: CancelCause, text: str) -> None:
    _check_live(order)
    check_can_leave(market, order)
    cancel(market, order, cause, text)


def bust(market: Market, order: Order) -> None:
    trade = _latest_fill(market, order)
    for leg in in_booking_order(legs_of(market, trade)) if trade.spread else [trade]:
        withdraw_trade(market, leg, "scripted", _REASON)


def correct(market: Market, order: Order, price: int) -> None:
    before = _latest_fill(market, order)
    if before.deferral or not market.day.is_open:
        raise Refusal("conflict", f"trade {before.id} is published late, or the day's prices are final")
    if before.spread is not None:
        raise Refusal("conflict", f"trade {before.id} is one leg of a spread, whose prices must add up")
    _check_size(market.contracts[order.symbol], order, price)
    change = (price - before.price) * before.quantity
    buy, sell = (replace(side, turnover=side.turnover + change) for side in (before.buy, before.sell))
    after = replace(before, price=price, buy=buy, sell=sell)
    sides = (order_now(market, side) for side in (before.buy, before.sell))
    orders = tuple(replace(side, turnover=side.turnover + change) for side in sides)
    market.emit(TradeRepriced(market.now, before, after, _REASON, orders))
    publish_repricing(market, before, after)
    correct_reference(market, market.contracts[order.symbol])


def _market_price(market: Market, contract: Contract, side: int) -> int:
    """The last trade, the best order on that side or the previous close, whichever exists first."""
    best = next(iter(shown_levels(market, contract.instrument.symbol, side)), None)
    known = (contract.market_price, best.price if best else None, contract.previous_close)
    price = next((each for each in known if each is not None), PRICE_OF_THE_UNKNOWN)
    tick = contract.instrument.terms.tick
    return divide_rounded(price, tick) * tick


def _check_size(contract: Contract, order: Order, price: int) -> None:
    """A step's price may be off the tick, as a midpoint is, but the order's turnover must fit the journal."""
    instrument = contract.instrument
    if abs(price) > (largest := largest_price(instrument)):
        raise Refusal("price-limit", f"a price can be at most {format_decimal(largest)}")
    check_notional(instrument, instrument.notional(abs(price), order.quantity))


def _check_live(order: Order) -> None:
    if order.status != "live":
        raise Refusal("too-late", f"order {order.id} is already {order.status}")


def _latest_fill(market: Market, order: Order) -> Trade:
    for trade in reversed(market.trades.values()) if order.filled else ():
        if order.id in (trade.buy.order_id, trade.sell.order_id):
            return trade
    raise Refusal("not-found", f"order {order.id} has no standing fill today")
