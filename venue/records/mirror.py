"""The part of the market that the records need: reference data, the day, the live orders and open RFQs.

It applies only the events of the subjects named here, and forgets whatever has ended,
so its size is that of the books.
"""

from msgspec import Struct

from venue.journal.snapshot import dump_market, load_market
from venue.market.auctions import calls, uncrossing
from venue.market.day import schedule
from venue.market.listings import closes, contracts, halts
from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.exact import Exact, pack, unpacker
from venue.market.model.order import OrderAccepted, OrderAmended, PeakShown, StopEntered
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on, wire
from venue.market.model.trade import Trade, TradeCancelled, TradeReassigned, TradeSide
from venue.market.operations import configuration
from venue.market.orders import lifecycle
from venue.market.orders.quoters import SideQuoted, name_side
from venue.market.participants import membership
from venue.market.rfq import state as rfq_state
from venue.market.volatility import limits

_RECORDS_BETWEEN_SWEEPS = 16


class OrderOrigin(Struct, array_like=True, gc=False):
    """What the order record needs of an order, and the market itself does not keep."""

    received: int
    priority_time: int
    quantity: Exact
    min_quantity: Exact


class OrderOrigins(dict[int, OrderOrigin]):
    """By order number. Reach it with `market.part`."""


def reflect(market: Market, event: Event) -> None:
    market.now = event.time
    for apply in _APPLIERS.get(type(event), ()):
        apply(market, event)


def finish_record(market: Market, number: int) -> None:
    if number % _RECORDS_BETWEEN_SWEEPS == 0:  # a sweep visits every participant
        _forget_ended(market)


def _forget_ended(market: Market) -> None:
    market.trades.clear()
    market.litter.clear()
    origins = market.part(OrderOrigins)
    for firm in market.participants.values():
        for order_id in firm.finished:
            del origins[order_id]
        firm.finished.clear()
        firm.client_order_ids.clear()
    rfqs = market.part(rfq_state.Rfqs)
    rfqs.today = {number: rfqs.today[number] for number in rfqs.open_numbers}
    rfqs.references.clear()


def dump(market: Market) -> bytes:
    return pack((dump_market(market), dict(market.part(OrderOrigins))))


def load(data: bytes) -> Market:
    state, origins = unpacker(tuple[bytes, dict[int, OrderOrigin]]).decode(data)
    market = load_market(state)
    market.parts[OrderOrigins] = OrderOrigins(origins)
    return market


def _note_acceptance(market: Market, event: OrderAccepted) -> None:
    request = event.request
    market.part(OrderOrigins)[event.order_id] = OrderOrigin(
        received=event.time,
        priority_time=event.time,
        quantity=request.quantity,
        min_quantity=request.min_quantity,
    )


def _note_amendment(market: Market, event: OrderAmended) -> None:
    if not event.kept_priority:
        market.part(OrderOrigins)[event.order_id].priority_time = event.time


def _note_new_place(market: Market, event: StopEntered | PeakShown) -> None:
    market.part(OrderOrigins)[event.order_id].priority_time = event.time


def _undo_cancelled(market: Market, event: TradeCancelled) -> None:
    for side in (event.trade.buy, event.trade.sell):
        _undo_fill(market, event.trade, side)


def _undo_reassigned(market: Market, event: TradeReassigned) -> None:
    for old, new in ((event.before.buy, event.after.buy), (event.before.sell, event.after.sell)):
        if old.participant != new.participant:
            _undo_fill(market, event.before, old)


def _undo_fill(market: Market, trade: Trade, side: TradeSide) -> None:
    """Take a corrected trade off its order, if that is still live (S5).

    Supervision's own appliers do this too, but they need the day's trades, which the mirror has forgotten.
    """
    order = market.participants[side.participant].live.get(side.order_id)
    if order is not None:
        quantity, _ = trade.taken_off(side)
        order.quantity -= quantity
        order.filled -= quantity


_OWN_SUBJECT = Subject(
    appliers=[
        on(OrderAccepted, _note_acceptance),
        on(OrderAmended, _note_amendment),
        on(StopEntered, _note_new_place),
        on(PeakShown, _note_new_place),
        on(SideQuoted, name_side),
        on(TradeCancelled, _undo_cancelled),
        on(TradeReassigned, _undo_reassigned),
        on(DayStarted, lambda market, _: _forget_ended(market)),
    ]
)
_APPLIERS = wire(
    (
        _OWN_SUBJECT,
        configuration.SUBJECT,
        schedule.SUBJECT,
        membership.SUBJECT,
        contracts.SUBJECT,
        closes.SUBJECT,
        halts.SUBJECT,
        limits.SUBJECT,
        lifecycle.SUBJECT,
        rfq_state.SUBJECT,
        calls.SUBJECT,
        uncrossing.SUBJECT,
    )
).appliers
