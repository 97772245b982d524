"""The order record in RTS 24's terms, one order's history, and the book at a past moment."""

from collections.abc import Iterator
from typing import Final, NamedTuple

from venue.market.model.order import BUY, SELL, SIDE_NAMES, DeskRecord, Details
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER
from venue.market.transparency.pre_trade import shown_order
from venue.records.cells import MONETARY, SHORT_SALE_CODES, Cell, Row, identifier, number, timestamp
from venue.records.days import read_moment
from venue.records.mirror import OrderOrigins
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.orders import ORDER_EVENTS, OrderEvent
from venue.records.tables.reference import hours_of

_VALIDITIES: Final = {"day": "DAVY", "gtd": "GTDV", "ioc": "IOCV", "fok": "FOKV", "gtc": "GTCV"}
_VALIDITIES.update(opening="DAVY", closing="DAVY")
_RESTRICTIONS: Final = {"opening": "VFAR", "closing": "VFAR"}  # valid for auction; VFCR means continuous only
_TIMED_VALIDITIES: Final = _VALIDITIES | {
    "day": "GTTV",
    "opening": "GTTV",
    "closing": "GTTV",
    "gtd": "GTSV",
    "gtc": "GTSV",
}
_SIDES: Final = {BUY: "BUYI", SELL: "SELL"}
_CAPACITIES: Final = {True: "DEAL", False: "AOTC", None: None}
_AGGRESSION: Final = {True: "AGRE", False: "PASV", None: None}
_STATUSES: Final = {"book": "ACTI", "voice": "ACTI", "rfq": "ACTI", "quote": "FIRM", "indication": "INDI"}
_NO_DETAILS: Final = Details()
_NO_DESK: Final = DeskRecord("", "")

_BRIEF: Final = ("side", "limit_price", "quantity", "remaining_quantity", "traded_quantity", "trade_price")


class _OrderRow(NamedTuple):
    """The columns, in order. Users' programs rely on it, so a new column goes at the end."""

    sequence: Cell
    time: Cell
    event: Cell
    order_id: Cell
    system: Cell
    venue: Cell
    symbol: Cell
    isin: Cell
    participant: Cell
    lei: Cell
    client: Cell
    decision_maker: Cell
    executor: Cell
    algorithm: Cell
    account: Cell
    capacity: Cell
    liquidity_provision: Cell
    risk_reducing: Cell
    received_at: Cell
    priority_time: Cell
    priority_number: Cell
    history_number: Cell
    validity: Cell
    expire_date: Cell
    order_type: Cell
    order_status: Cell
    side: Cell
    limit_price: Cell
    currency: Cell
    initial_quantity: Cell
    quantity: Cell
    remaining_quantity: Cell
    displayed_quantity: Cell
    minimum_quantity: Cell
    all_or_none: Cell
    trade_id: Cell
    trade_price: Cell
    traded_quantity: Cell
    passive_or_aggressive: Cell
    link: Cell
    source: Cell
    client_order_id: Cell
    broker: Cell
    channel: Cell
    recording: Cell
    cause: Cell
    text: Cell
    direct_electronic_access: Cell
    non_executing_broker: Cell
    submitted_order_type: Cell
    price_notation: Cell
    quantity_notation: Cell
    quantity_unit: Cell
    self_execution_prevention: Cell
    trading_phase: Cell
    expire_time: Cell
    # RTS 24 asks for these only of some kinds of order and of trading, not all of which the venue has.
    passive_only: Cell = False
    order_restriction: Cell = None
    priority_size: Cell = None
    additional_limit_price: Cell = None
    stop_price: Cell = None
    pegged_limit_price: Cell = None
    second_leg_currency: Cell = None
    quantity_currency: Cell = None
    minimum_executable_size: Cell = None
    minimum_first_execution_only: Cell = None
    routing_strategy: Cell = None
    indicative_auction_price: Cell = None
    indicative_auction_volume: Cell = None
    peak: Cell = None
    short_sale: Cell = None
    delivery: Cell = None


def _row(sequence: int, event: OrderEvent) -> Row:
    details, desk, origin = event.details or _NO_DETAILS, event.desk or _NO_DESK, event.origin
    return _OrderRow(
        sequence=sequence,
        time=timestamp(event.time),
        event=event.code,
        order_id=identifier(event.order_id),
        system=event.system,
        venue=event.mic,
        symbol=event.symbol,
        isin=event.isin,
        participant=event.participant,
        lei=event.lei,
        client=details.client,
        decision_maker=details.decision_maker,
        executor=details.executor,
        algorithm=details.algorithm,
        account=details.account,
        capacity="MTCH" if details.matched_principal else _CAPACITIES[event.own_account],
        liquidity_provision=details.liquidity_provision,
        risk_reducing=details.risk_reducing,
        received_at=timestamp(origin.received if origin else None),
        priority_time=timestamp(origin.priority_time if origin else None),
        priority_number=event.priority,
        history_number=event.history,
        validity=(_TIMED_VALIDITIES if event.expire_time else _VALIDITIES).get(event.validity),
        expire_date=event.expire_date.isoformat() if event.expire_date else None,
        order_type=_order_class(event),
        order_status=None if event.leaves == 0 else "INAC" if event.waiting else _STATUSES.get(event.system),
        side=_SIDES.get(event.side),
        limit_price=number(event.price),
        currency=event.currency or None,
        initial_quantity=origin.quantity if origin else None,
        quantity=event.quantity,
        remaining_quantity=event.leaves,
        displayed_quantity=event.shown,
        minimum_quantity=origin.min_quantity or None if origin else None,
        all_or_none=event.all_or_none,
        trade_id=identifier(event.trade_id),
        trade_price=number(event.trade_price),
        traded_quantity=event.trade_quantity,
        passive_or_aggressive=_AGGRESSION[event.aggressive],
        link=event.link,
        source=event.source,
        client_order_id=event.client_order_id,
        broker=desk.broker,
        channel=desk.channel,
        recording=desk.recording,
        cause=event.cause,
        text=event.text,
        direct_electronic_access=details.direct_electronic_access,
        non_executing_broker=details.non_executing_broker,
        submitted_order_type=_submitted_type(event),
        price_notation=MONETARY,
        quantity_notation="UNIT",
        quantity_unit=event.quantity_unit,
        self_execution_prevention=event.self_execution_prevention,
        trading_phase=event.phase,
        indicative_auction_price=number(event.indicative_price),
        indicative_auction_volume=event.indicative_volume,
        order_restriction=_RESTRICTIONS.get(event.validity),
        expire_time=timestamp(event.expire_time),
        passive_only=event.post_only,
        stop_price=number(event.stop_price),
        peak=event.peak or None,
        delivery=event.delivery or None,
        short_sale=SHORT_SALE_CODES[event.short_sale],
    )


def _submitted_type(event: OrderEvent) -> str | None:
    is_order = event.system == "book" or (event.code == "REMO" and not event.system)
    return (event.order_type if is_order else event.system) or None


def _order_class(event: OrderEvent) -> str | None:
    """RTS 24 has two: an order that can trade now, market orders included, and one that awaits a price."""
    if event.order_type in ("stop", "stop-limit"):
        return "STOP"
    return "LMTO" if event.price is not None or event.order_type == "market" else None


@report(
    "orders",
    _OrderRow._fields,
    brief=("time", "event", "order_id", "participant", "symbol", *_BRIEF, "cause"),
)
def orders(records: Records, selection: Selection) -> Iterator[Row]:
    """Every order event with RTS 24's fields and codes, refusals included."""
    span = selection.span(hours_of(records))
    for sequence, event in records.scan(
        ORDER_EVENTS, *span, symbol=selection.symbol, participant=selection.participant
    ):
        yield _row(sequence, event)


@report(
    "order-history",
    _OrderRow._fields,
    ("order",),
    required=("order",),
    brief=("time", "event", "history_number", "priority_number", *_BRIEF, "client_order_id", "text"),
)
def order_history(records: Records, selection: Selection) -> Iterator[Row]:
    """One order's whole life, with its history and priority numbers (B9)."""
    if not selection.order or not records.latest(ORDER_EVENTS, order_id=selection.order):
        raise Refusal("unknown-order", f"There is no order {selection.order}; give the venue's order number")
    for sequence, event in records.scan(ORDER_EVENTS, order_id=selection.order):
        yield _row(sequence, event)


@report(
    "book",
    (
        *("symbol", "side", "position", "price", "remaining_quantity", "shown", "all_or_none", "participant"),
        *("order_id", "client_order_id", "priority_number", "priority_time", "validity", "expire_date"),
    ),
    ("at", "symbol", "participant"),
    brief=("symbol", "side", "position", "price", "remaining_quantity", "shown", "participant", "order_id"),
)
def book(records: Records, selection: Selection) -> Iterator[Row]:
    """The book as it stood at any moment, hidden orders and names included."""
    market = records.market_at(
        NEVER if selection.at is None else read_moment(hours_of(records), selection.at)
    )
    origins = market.part(OrderOrigins)
    for symbol in sorted(each for each in market.books if selection.symbol in (None, each)):
        for side, queue in market.books[symbol].sides.items():
            for position, order in enumerate(queue.up_to(), 1):
                if selection.participant in (None, order.participant):
                    yield (
                        *(symbol, SIDE_NAMES[side], position, number(order.price), order.leaves),
                        *(shown_order(market, order) is not None, order.all_or_none, order.participant),
                        *(identifier(order.id), order.client_order_id, order.priority),
                        *(timestamp(origins[order.id].priority_time), order.validity),
                        order.expire_date.isoformat() if order.expire_date else None,
                    )
