"""What order and trade events do to the state. Recovery runs this too, so nothing here decides anything."""

from sys import intern
from typing import Final

from venue.market.model.exact import LARGEST_INTEGER, storable
from venue.market.model.order import (
    CommandRefused,
    Instruction,
    NewOrder,
    Order,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    OrderHeld,
    PeakShown,
    Status,
    StopEntered,
    StopsTriggered,
)
from venue.market.model.state import MAX_PARTICIPANTS, Contract, Market, ParticipantState
from venue.market.model.subject import Subject, on
from venue.market.model.timers import queue_timer, unqueue_timer
from venue.market.model.trade import Trade, Traded, TradeSide

EXPIRY_TIMER: Final = "order-expiry"  # its key is the order's number
_ENDINGS: Final[dict[str, Status]] = {"expired": "expired", "done-for-day": "done-for-day"}


def _accept(market: Market, event: OrderAccepted) -> None:
    request = event.request
    firm = market.participants[request.participant]
    contract = market.contracts[request.symbol]
    # Names are shared, not copied, to keep a resting order small.
    # Every order comes this way, and each keyword is a search through the fields.
    order = Order(
        event.order_id,
        firm.participant.id,
        contract.instrument.symbol,
        request.side,
        request.quantity,
        request.price,
        intern(request.session),
        request.client_order_id,
        request.validity,
        request.expire_date,
        request.all_or_none,
        request.cancel_on_disconnect,
        request.own_account,
        request.details,
        event.system,
        event.priority,
        leaves=request.quantity,
    )
    order.time = event.time
    if request.expire_time is not None:
        _set_expire_time(market, order, request.expire_time)
    if request.order_type != "limit" or request.peak or request.post_only or request.short_sale:
        _take_optional_terms(market, order, request, event.reserve)
    if not contract.instrument.product:
        order.currency = contract.instrument.currency
    firm.order_count = order.id // MAX_PARTICIPANTS
    firm.live[order.id] = order
    market.last_priority = event.priority
    if order.client_order_id and event.system == "book":
        _remember(firm, order.session, order.client_order_id, order)
    if event.rests:
        if event.shown:
            contract.last_public_number = order.public_number = contract.last_public_number + 1
        market.books[order.symbol].sides[order.side].add(order)


def _take_optional_terms(market: Market, order: Order, request: NewOrder, reserve: int) -> None:
    order.order_type, order.stop_price = request.order_type, request.stop_price
    order.peak, order.reserve = request.peak, reserve
    order.post_only, order.short_sale = request.post_only, request.short_sale
    if order.stop_price is not None:
        order.min_quantity = request.min_quantity
        market.books[order.symbol].stops.add(order)


def _trigger(market: Market, event: StopsTriggered) -> None:
    stops = market.books[event.symbol].stops
    for order in map(market.live_order, event.order_ids):
        stops.remove(order)
        order.wave = event.wave
        stops.add(order)


def _enter_stop(market: Market, event: StopEntered) -> None:
    order = market.live_order(event.order_id)
    market.books[order.symbol].stops.remove(order)
    market.last_priority = order.priority = event.priority
    order.reserve = event.reserve
    if event.rests:
        _join_back(market, order, shown=event.shown)


def _show_peak(market: Market, event: PeakShown) -> None:
    order = market.live_order(event.order_id)
    market.books[order.symbol].sides[order.side].remove(order)
    market.last_priority = order.priority = event.priority
    order.reserve = event.reserve
    _join_back(market, order, shown=bool(order.public_number))


def _hold(market: Market, event: OrderHeld) -> None:
    order = market.live_order(event.order_id)
    order.shown_in_call = event.shown
    market.books[order.symbol].hold(order, event.hold)


def _join_back(market: Market, order: Order, *, shown: bool) -> None:
    if shown:
        contract = market.contracts[order.symbol]
        contract.last_public_number = order.public_number = contract.last_public_number + 1
    market.books[order.symbol].sides[order.side].add(order)


def _amend(market: Market, event: OrderAmended) -> None:
    firm = market.participants_by_number[event.order_id % MAX_PARTICIPANTS]
    order = firm.live[event.order_id]
    side = market.books[order.symbol].sides[order.side]
    stops = market.books[order.symbol].stops if order.waiting else None
    hold = order.hold
    if event.kept_priority:
        side.touch(order)
    else:
        if hold:
            market.books[order.symbol].release(order)
        else:
            (stops or side).remove(order)
        order.public_number = 0
        market.last_priority = order.priority = event.priority
    order.quantity, order.price, order.leaves = event.quantity, event.price, event.quantity - order.filled
    order.validity, order.expire_date = event.validity, event.expire_date
    order.stop_price, order.peak, order.reserve = event.stop_price, event.peak, event.reserve
    if event.expire_time != order.expire_time:
        _set_expire_time(market, order, event.expire_time)
    if event.details is not None:
        order.details = event.details
    order.history_number = event.history_number
    order.amendments += 1
    if not event.kept_priority:
        order.time = event.time
    _take_client_order_id(firm, order, event.instruction)
    if hold:
        order.shown_in_call = event.shown
    elif not (event.shown and event.rests):
        order.public_number = 0
    elif not order.public_number:
        contract = market.contracts[order.symbol]
        contract.last_public_number = order.public_number = contract.last_public_number + 1
    if not order.leaves:
        finish(market, firm, order, "filled")
    elif event.kept_priority:
        side.touch(order)
    elif event.rests:
        side.add(order)
    elif stops is not None:
        stops.add(order)
    elif hold:
        market.books[order.symbol].hold(order, hold)


def _cancel(market: Market, event: OrderCancelled) -> None:
    firm = market.participants_by_number[event.order_id % MAX_PARTICIPANTS]
    order = firm.live.get(event.order_id)
    if order is None:  # a sweep has ended it already
        return
    if event.instruction is not None:
        _take_client_order_id(firm, order, event.instruction)
    finish(market, firm, order, _ENDINGS.get(event.cause, "cancelled"))


def _trade(market: Market, event: Traded) -> None:
    trade = event.trade
    market.trades[trade.id] = trade
    if trade.deferral:
        market.last_deferred_trade_id = trade.id
    else:
        market.last_trade_id = trade.id
    if trade.cleared or trade.currency != market.rules.credit_currency:
        notional = 0
        note_without_credit(market, trade)
    else:
        notional = trade.notional
    if trade.spread is None:
        _fill(market, trade.buy, trade.sell.participant, notional)
        _fill(market, trade.sell, trade.buy.participant, notional)
    else:
        _fill_leg(market, trade, notional)
    count_trade(market.contracts[trade.symbol], trade)


def _fill_leg(market: Market, trade: Trade, notional: int) -> None:
    for own, other in ((trade.buy, trade.sell), (trade.sell, trade.buy)):
        spread = trade.spread_of(own)
        if spread is None or spread.is_second:
            _fill(market, own, other.participant, notional)
        else:
            used = market.participants[own.participant].credit_used
            used[other.participant] = used.get(other.participant, 0) + notional
    if (in_spread := trade.in_spread()) is not None:
        count_trade(market.contracts[in_spread.symbol], in_spread)


def note_without_credit(market: Market, trade: Trade) -> None:
    for side in (trade.buy, trade.sell):
        market.participants[side.participant].changes_without_credit += 1


def count_trade(contract: Contract, trade: Trade) -> None:
    """Add a standing trade to the market price and the day's statistics."""
    price = trade.price
    if trade.sets_market_price:
        contract.market_price = price
    if trade.deferral or trade.package is not None:
        return
    day = contract.statistics
    if day.high is None or day.low is None:
        day.open = day.high = day.low = price
    elif price > day.high:
        day.high = price
    elif price < day.low:
        day.low = price
    day.last = price
    day.volume += trade.quantity
    day.turnover += price * trade.quantity
    day.trades += 1
    if abs(day.turnover) > LARGEST_INTEGER or day.volume > LARGEST_INTEGER:
        day.turnover, day.volume = storable(day.turnover), storable(day.volume)


def finish(market: Market, firm: ParticipantState, order: Order, status: Status) -> None:
    if order.resting:
        market.books[order.symbol].sides[order.side].remove(order)
    elif order.waiting:
        market.books[order.symbol].stops.remove(order)
    elif order.hold:
        market.books[order.symbol].release(order)
    if order.expire_time is not None:
        unqueue_timer(market, EXPIRY_TIMER, str(order.id))
    order.leaves, order.status = 0, status
    firm.finished[order.id] = firm.live.pop(order.id)


def finish_all(
    market: Market, firm: ParticipantState, symbol: str, order_ids: list[int], status: Status
) -> list[int]:
    """`finish` for very many orders. Returns what was left of each.

    The whole market waits for this, so it makes no call for an ordinary order.
    """
    book, quantities = market.books[symbol], []
    resting: dict[int, list[Order]] = {side: [] for side in book.sides}
    orders = list(map(firm.live.pop, order_ids))
    firm.finished.update(zip(order_ids, orders, strict=True))
    for order in orders:
        if order.resting:
            order.resting = False
            resting[order.side].append(order)
        elif order.waiting:
            book.stops.remove(order)
        elif order.hold:
            book.release(order)
        if order.expire_time is not None:
            unqueue_timer(market, EXPIRY_TIMER, str(order.id))
        quantities.append(order.leaves)
        order.leaves, order.status = 0, status
    for side, taken in resting.items():
        market.litter += book.sides[side].remove_all(taken)
    return quantities


def forget_finished(market: Market, firm: ParticipantState) -> None:
    """Start a new day with only the live orders and their current ClOrdIDs."""
    market.litter += (firm.finished, *firm.client_order_ids.values())
    firm.finished = {}
    firm.client_order_ids = {}
    for order in firm.live.values():
        if order.client_order_id:
            _remember(firm, order.session, order.client_order_id, order)


def _fill(market: Market, side: TradeSide, counterparty: str, notional: int) -> None:
    firm = market.participants[side.participant]
    firm.credit_used[counterparty] = firm.credit_used.get(counterparty, 0) + notional
    order = firm.live[side.order_id]
    order.leaves, order.filled, order.turnover = side.leaves, side.filled, side.turnover
    if not order.leaves:
        finish(market, firm, order, "filled")
    elif order.resting:
        market.books[order.symbol].sides[order.side].touch(order)


def _set_expire_time(market: Market, order: Order, moment: int | None) -> None:
    """The timer is part of the order, so it needs no events of its own and ends with the order."""
    order.expire_time = moment
    unqueue_timer(market, EXPIRY_TIMER, str(order.id))
    if moment is not None:
        queue_timer(market, EXPIRY_TIMER, str(order.id), moment)


def _take_client_order_id(firm: ParticipantState, order: Order, instruction: Instruction) -> None:
    """An order answers to each new ClOrdID, but takes only its own session's as its name."""
    if instruction.client_order_id:
        _remember(firm, instruction.session, instruction.client_order_id, order)
        if instruction.session == order.session:
            order.client_order_id = instruction.client_order_id


def _remember(firm: ParticipantState, session: str, client_order_id: str, order: Order) -> None:
    try:
        firm.client_order_ids[session][client_order_id] = order.id
    except KeyError:
        firm.client_order_ids[session] = {client_order_id: order.id}


SUBJECT = Subject(
    events=[
        *(OrderAccepted, OrderAmended, OrderCancelled, CommandRefused, Traded),
        *(StopsTriggered, StopEntered, PeakShown, OrderHeld),
    ],
    appliers=[
        on(OrderAccepted, _accept),
        on(OrderAmended, _amend),
        on(OrderCancelled, _cancel),
        on(Traded, _trade),
        on(StopsTriggered, _trigger),
        on(StopEntered, _enter_stop),
        on(PeakShown, _show_peak),
        on(OrderHeld, _hold),
    ],
)
