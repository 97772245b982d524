"""O4: a broker matches chosen orders, groups several against one counterparty, or withdraws one."""

from collections import Counter
from collections.abc import Sequence
from typing import Final

from attrs import frozen

from venue.market.book.crossed import retry_crossed
from venue.market.checks.admission import check_outside_auction
from venue.market.model.order import BUY, SELL, SIDE_NAMES, DeskRecord, Instruction, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.trade import Trade
from venue.market.orders.allocation import check_can_leave
from venue.market.orders.cancellation import cancel
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import DeskActed, book_by_voice

MAX_LEGS: Final = 50


@frozen
class Leg:
    """One trade of a group: an order in the book, or an instruction taken by voice."""

    party: Party | Order
    quantity: int | None = None  # an order's default is all that is left of it


def match_orders(
    market: Market,
    buy: Order,
    sell: Order,
    desk: DeskRecord,
    reason: str,
    price: int | None = None,
    quantity: int | None = None,
) -> Trade:
    """By default they trade all that they can, at the older order's price."""
    if price is None:
        price = min(buy, sell, key=lambda order: order.priority).price
    if quantity is None:
        quantity = min(buy.leaves, sell.leaves)
    return _trade(market, "match", [Deal(buy.symbol, price, quantity, buy, sell)], desk, reason)[0]


def group_orders(
    market: Market,
    symbol: str,
    price: int,
    side: int,
    legs: Sequence[Leg],
    counterparty: Party | Order,
    desk: DeskRecord,
    reason: str,
) -> list[Trade]:
    """The legs are on `side`. Each makes its own trade with the counterparty, all at one price."""
    if not 0 < len(legs) <= MAX_LEGS:
        raise Refusal("invalid", f"A group has from 1 to {MAX_LEGS} legs, not {len(legs)}")
    deals = []
    for leg in legs:
        buyer, seller = (leg.party, counterparty) if side == BUY else (counterparty, leg.party)
        deals.append(Deal(market.symbol_of(symbol), price, _quantity_of(leg), buyer, seller))
    # Every trade moves one of these two numbers, so no other group gets the same link. The sides read it,
    # so it has the next deferred trade's number: the last one's would tell when that was made (T6).
    link = f"GROUP-{market.last_trade_id}-{max(market.now, market.last_deferred_trade_id + 1)}"
    return _trade(market, "group", deals, desk, reason, link)


def withdraw_order(market: Market, order: Order, desk: DeskRecord, reason: str) -> None:
    _check_reason(reason)
    _check_live(order)
    check_can_leave(market, order)
    cancel(market, order, "withdrawn", f"Withdrawn by the desk: {reason} (O4)", Instruction(desk=desk))
    market.emit(
        DeskActed(
            time=market.now,
            action="withdrawal",
            desk=desk,
            reason=reason,
            symbol=order.symbol,
            order_ids=(order.id,),
            trade_ids=(),
        )
    )
    retry_crossed(market, market.contracts[order.symbol])


def _quantity_of(leg: Leg) -> int:
    if leg.quantity is not None:
        return leg.quantity
    if isinstance(leg.party, Party):
        raise Refusal("quantity", f"The leg of {leg.party.participant} has no order, so it needs a quantity")
    return leg.party.leaves


def _trade(
    market: Market, action: str, deals: list[Deal], desk: DeskRecord, reason: str, link: str = ""
) -> list[Trade]:
    _check_reason(reason)
    contract = market.contract(deals[0].symbol)
    taken: Counter[int] = Counter()
    for deal in deals:
        for side, party in ((BUY, deal.buyer), (SELL, deal.seller)):
            if isinstance(party, Order):
                _check_terms(market, party, side, deal)
                taken[party.id] += deal.quantity
    for order_id, quantity in taken.items():
        _check_amount(market.live_order(order_id), quantity)
    trades = book_by_voice(market, action, deals, desk, reason, link)
    retry_crossed(market, contract)  # B6: what is left of an order may now fit an all-or-none one
    return trades


def _check_reason(reason: str) -> None:
    if not reason.strip():
        raise Refusal("invalid", "The desk's discretion needs a reason, which goes on record (O4)")


def _check_live(order: Order) -> None:
    if order.status != "live":
        raise Refusal("too-late", f"Too late: order {order.id} is already {order.status}")


def _check_terms(market: Market, order: Order, side: int, deal: Deal) -> None:
    _check_live(order)
    check_outside_auction(market.contracts[order.symbol], order)
    if order.waiting:
        raise Refusal("conflict", f"Order {order.id} is a stop that has not entered the book (B18)")
    if (order.symbol, order.side) != (deal.symbol, side):
        actual, wanted = f"{SIDE_NAMES[order.side]} {order.symbol}", f"{SIDE_NAMES[side]} {deal.symbol}"
        raise Refusal("invalid", f"Order {order.id} is to {actual}, not to {wanted}")
    if side * deal.price > side * order.price:
        price, limit = map(market.contracts[order.symbol].instrument.format_price, (deal.price, order.price))
        raise Refusal("price-limit", f"Price {price} is beyond the limit of order {order.id}, {limit} (O4)")


def _check_amount(order: Order, quantity: int) -> None:
    if quantity > order.leaves:
        raise Refusal("quantity", f"Order {order.id} has {order.leaves} left, not {quantity} (O4)")
    if order.all_or_none and quantity < order.leaves:
        text = f"Order {order.id} is all or none: it trades {order.leaves}, not {quantity} (B5)"
        raise Refusal("quantity", text)
