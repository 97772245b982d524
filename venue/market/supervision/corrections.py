"""Cancelling and reassigning trades (S1, S2, S4), and what that does to the state (S5)."""

from collections.abc import Sequence

from attrs import Factory, define
from msgspec.structs import replace

from venue.market.model.order import BUY, Details, Order
from venue.market.model.state import MAX_PARTICIPANTS, Market, Statistics
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade, TradeCancelled, TradeReassigned, TradeRepriced, TradeSide
from venue.market.orders.lifecycle import count_trade, note_without_credit


@define
class Corrections:
    """Kept for ever: corrections are rare, and the records may lag behind a second attempt to cancel."""

    cancelled: set[int] = Factory(set)
    new_orders: dict[int, int] = Factory(dict)  # made by reassignments, numbered in that order
    repricings: dict[int, int] = Factory(dict)  # how many each trade has had


def side_of(trade: Trade, side: int) -> TradeSide:
    return trade.buy if side == BUY else trade.sell


def order_now(market: Market, side: TradeSide) -> TradeSide:
    """A side's order as it stands. Of an order that ended on an earlier day, only the trade is known."""
    order = market.find_order(side.order_id)
    if order is None:
        return replace(side, leaves=0)
    progress = {"leaves": order.leaves, "filled": order.filled, "turnover": order.turnover}
    return replace(side, client_order_id=order.client_order_id, **progress)


def order_without(market: Market, side: TradeSide, trade: Trade) -> TradeSide:
    now, price = order_now(market, side), (trade.spread_of(side) or trade).price
    return replace(now, filled=now.filled - trade.quantity, turnover=now.turnover - price * trade.quantity)


def plain_order(trade: Trade, side: int) -> Order:
    """The order behind one side of a trade, as far as the trade tells."""
    own = side_of(trade, side)
    return Order(
        id=own.order_id,
        participant=own.participant,
        symbol=trade.symbol,
        side=side,
        quantity=own.filled + own.leaves,
        price=trade.price,
        session=own.session,
        client_order_id=own.client_order_id,
        validity="day",
        expire_date=None,
        all_or_none=False,
        cancel_on_disconnect=False,
        own_account=own.own_account,
        details=None,
        system=trade.system,
        priority=0,
        leaves=0,
        filled=own.filled,
        turnover=own.turnover,
        status="filled",
        currency="" if trade.product else trade.currency,
        short_sale=own.short_sale,
    )


def participants_of(trades: Sequence[Trade]) -> list[str]:
    return list(dict.fromkeys(side.participant for trade in trades for side in (trade.buy, trade.sell)))


def _cancel(market: Market, event: TradeCancelled) -> None:
    trade = event.trade
    market.part(Corrections).cancelled.add(trade.id)
    _unfill(market, trade, trade.buy)
    _unfill(market, trade, trade.sell)
    if market.trades.pop(trade.id, None) is not None:
        _use_credit(market, trade, -trade.notional)
        _count_again(market, trade)
        if (in_spread := trade.in_spread()) is not None:
            _count_again(market, in_spread)


def _reassign(market: Market, event: TradeReassigned) -> None:
    before, after = event.before, event.after
    _unfill(market, before, side_of(before, event.side))
    order = plain_order(after, event.side)
    wrong_order = market.find_order(side_of(before, event.side).order_id)
    if wrong_order is not None and wrong_order.details is not None:
        # The broker's record goes along; the wrong participant's clients and staff do not.
        order.details = Details(desk=wrong_order.details.desk)
    firm = market.participants[order.participant]
    firm.order_count = order.id // MAX_PARTICIPANTS
    firm.finished[order.id] = order
    new_orders = market.part(Corrections).new_orders
    new_orders[order.id] = market.number_floor + len(new_orders) + 1
    if before.id in market.trades:
        market.trades[before.id] = after
        _use_credit(market, before, -before.notional)
        _use_credit(market, after, after.notional)


def _reprice(market: Market, event: TradeRepriced) -> None:
    before, after = event.before, event.after
    repricings = market.part(Corrections).repricings
    repricings[after.id] = repricings.get(after.id, 0) + 1
    for side in event.orders:
        if (order := market.find_order(side.order_id)) is not None:
            order.turnover = side.turnover
    market.trades[after.id] = after
    _use_credit(market, after, after.notional - before.notional)
    _count_again(market, after)


def _unfill(market: Market, trade: Trade, side: TradeSide) -> None:
    """What is left of the order stays as it is: cancelled quantity never returns to the book."""
    order = market.find_order(side.order_id)
    quantity, turnover = trade.taken_off(side)
    if order is None or not quantity:
        return
    order.filled -= quantity
    order.turnover -= turnover
    if order.status == "live":
        order.quantity -= trade.quantity
    elif order.status == "filled":
        order.status = "cancelled"


def _use_credit(market: Market, trade: Trade, notional: int) -> None:
    if trade.cleared or trade.currency != market.rules.credit_currency:
        note_without_credit(market, trade)
        return
    buyer, seller = trade.buy.participant, trade.sell.participant
    for one, other in ((buyer, seller), (seller, buyer)):
        used = market.participants[one].credit_used
        used[other] = used.get(other, 0) + notional


def _count_again(market: Market, cancelled: Trade) -> None:
    contract = market.traded_contract(cancelled.symbol, cancelled.delivery)
    if contract is None:
        return
    contract.market_price, contract.statistics = None, Statistics()
    for each in market.trades.values():
        trade = each.in_spread() if contract.instrument.legs else each
        if trade is not None and contract.went_by(trade.symbol, trade.delivery):
            count_trade(contract, trade)


SUBJECT = Subject(
    events=[TradeCancelled, TradeReassigned, TradeRepriced],
    state={"corrections": Corrections},
    appliers=[on(TradeCancelled, _cancel), on(TradeReassigned, _reassign), on(TradeRepriced, _reprice)],
)
