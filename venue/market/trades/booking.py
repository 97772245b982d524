"""Books a trade. Every trade comes through here, from the book, the voice desk or an RFQ."""

from venue.market.model.exact import LARGEST_INTEGER, storable
from venue.market.model.order import BUY, NewOrder, Order, OrderAccepted, PeakShown, System
from venue.market.model.state import MAX_PARTICIPANTS, Contract, Market
from venue.market.model.trade import Package, Trade, Traded, TradeSide
from venue.market.transparency.post_trade import publish
from venue.market.transparency.thresholds import deferral_flags, sets_market_price
from venue.market.volatility.limits import awaits_first_trade, set_first_reference


def accept(
    market: Market, request: NewOrder, *, rests: bool, shown: bool, system: System = "book", reserve: int = 0
) -> Order:
    """Give a checked order its numbers."""
    firm = market.participants[request.participant]
    order_id = (firm.order_count + 1) * MAX_PARTICIPANTS + firm.number
    priority = market.last_priority + 1
    market.emit(OrderAccepted(market.now, order_id, request, priority, rests, shown, system, reserve))
    return firm.live[order_id]


def book_trade(
    market: Market,
    one: Order,
    other: Order,
    *,
    price: int,
    quantity: int,
    aggressor: int = 0,
    system: System = "book",
    link: str = "",
    package: Package | None = None,
    auction: str = "",
    deferral: tuple[str, ...] = (),
) -> Trade:
    """Trade two live orders on opposite sides. The caller has checked that they may.

    `deferral` is for a package's leg, which may be deferred for another's sake.
    """
    buy, sell = (one, other) if one.side == BUY else (other, one)
    instrument = market.contracts[one.symbol].instrument
    deferral = deferral or deferral_flags(instrument, price, quantity, buy.own_account or sell.own_account)
    trade_id = next_trade_id(market, deferral) if deferral else market.last_trade_id + 1
    # CPython builds a dictionary for a call with over 30 stack entries, and a keyword takes two.
    trade = Trade(
        trade_id,
        market.now,
        instrument.symbol,
        price,
        quantity,
        after_fill(buy, price, quantity),
        after_fill(sell, price, quantity),
        aggressor,
        system,
        deferral,
        package is None and sets_market_price(deferral),
        instrument.product,
        instrument.settlement,
        instrument.delivery,
        unit_energy=instrument.energy,
        energy_unit=instrument.energy_unit,
        isin=instrument.isin,
        link=link,
        currency=instrument.currency,
        cleared=instrument.terms.cleared,
        package=package,
        auction=auction,
    )
    market.emit(Traded(market.now, trade))
    publish(market, trade)
    if one.reserve or other.reserve:
        show_next_peaks(market, other, one)
    return trade


def next_trade_id(market: Market, deferral: tuple[str, ...]) -> int:
    """Deferred trades are numbered from the clock: gaps in the public count would give them away (T6)."""
    return max(market.now, market.last_deferred_trade_id + 1) if deferral else market.last_trade_id + 1


def show_next_peaks(market: Market, *orders: Order) -> None:
    """B19: however an iceberg's peak came to be used up, the next takes its place."""
    for order in orders:
        if 0 < order.leaves <= order.reserve:
            reserve = max(0, order.leaves - order.peak)
            market.emit(PeakShown(market.now, order.id, market.last_priority + 1, reserve))


def settle_reference(market: Market, contract: Contract, trades: list[Trade]) -> None:
    """V5: let the day's first trade set the reference. Call it once a command's trades are all booked."""
    if awaits_first_trade(contract):
        first = next((trade for trade in trades if trade.sets_market_price), None)
        if first is not None:
            set_first_reference(market, contract, first.price)


def after_fill(order: Order, price: int, quantity: int) -> TradeSide:
    turnover = order.turnover + price * quantity
    return TradeSide(
        participant=order.participant,
        order_id=order.id,
        session=order.session,
        client_order_id=order.client_order_id,
        own_account=order.own_account,
        leaves=order.leaves - quantity,
        filled=order.filled + quantity,
        turnover=turnover if abs(turnover) <= LARGEST_INTEGER else storable(turnover),
        short_sale=order.short_sale,
    )
