"""The order record (S6): one row for each event in an order's life, under RTS 24's code for it."""

from collections.abc import Iterable
from datetime import date
from typing import Final

from msgspec import Struct
from msgspec.structs import replace

from venue.market.auctions.outcomes import shown_outcome
from venue.market.auctions.uncrossing import ending_with_call
from venue.market.book.in_call import hold_for
from venue.market.model.call_events import CallEnded, OrdersCalled
from venue.market.model.exact import Exact, storable
from venue.market.model.order import (
    AUCTION_ONLY,
    BUY,
    SELL,
    DeskRecord,
    Details,
    Instruction,
    Order,
    OrderAccepted,
    OrderAmended,
    OrderCancelled,
    PeakShown,
    StopEntered,
)
from venue.market.model.state import Contract, Market
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned, TradeRepriced, TradeSide
from venue.market.transparency.pre_trade import shown_order
from venue.records.derivation import Derivation, Subject, after, before
from venue.records.mirror import OrderOrigin, OrderOrigins
from venue.records.reader import Reader
from venue.records.table import Table

_FILLS: Final = ("PARF", "FILL")
_ENDING_CODES: Final = {
    "request": "CAME",
    "mass-cancel": "CAME",
    "expired": "EXPI",
    "done-for-day": "EXPI",
    "rfq-ended": "EXPI",
}


class OrderEvent(Struct, array_like=True, gc=False):
    """The order as the event left it. A refusal, a quote or an indication fills in what it has."""

    time: int
    code: str
    participant: str
    symbol: str
    order_id: int = 0
    system: str = ""
    side: int = 0
    price: int | None = None
    quantity: Exact | None = None
    leaves: Exact | None = None
    shown: Exact | None = None
    rests: bool = False
    priority: int | None = None
    history: int | None = None  # the history number: which version of the order this is
    validity: str = ""
    expire_date: date | None = None
    all_or_none: bool = False
    own_account: bool | None = None
    details: Details | None = None
    origin: OrderOrigin | None = None
    source: str = ""  # the FIX session or the operator
    client_order_id: str = ""
    desk: DeskRecord | None = None
    removed: Exact = 0  # the quantity that an amendment replaced, or a cancellation took away
    trade_id: int | None = None
    trade_price: int | None = None
    trade_quantity: Exact | None = None
    aggressive: bool | None = None
    link: str = ""
    cause: str = ""
    text: str = ""
    lei: str = ""
    isin: str = ""
    mic: str = ""
    currency: str = ""
    quantity_unit: str = ""
    self_execution_prevention: bool | None = None
    phase: str = ""
    expire_time: int | None = None

    order_type: str = "limit"
    stop_price: int | None = None
    waiting: bool = False  # a stop that has not entered the book, or an order whose call has not started
    peak: Exact = 0
    post_only: bool = False
    short_sale: str = ""
    indicative_price: int | None = None
    indicative_volume: Exact | None = None
    delivery: str = ""


ORDER_EVENTS = Table(
    "order_events", OrderEvent, {"participant": str, "symbol": str, "order_id": int}, ["order_id"]
)


def details_behind(records: Reader, trades: Iterable[Trade]) -> dict[int, Details]:
    """By order number, as each order stood at its last fill."""
    found = {}
    for order_id in {side.order_id for trade in trades for side in (trade.buy, trade.sell)}:
        rows = records.rows(ORDER_EVENTS, order_id=order_id, newest_first=True)
        fills = (row for row in rows if row.code in _FILLS)
        if (row := next(fills, None)) is not None and row.details is not None:
            found[order_id] = row.details
    return found


def ending_code(cause: str) -> str:
    """Cancelled by the participant, expired, or else cancelled by the venue."""
    return _ENDING_CODES.get(cause, "CAMO")


def add_order_event(derivation: Derivation, row: OrderEvent) -> None:
    """With the identifiers and the settings that were in force at the time.

    A row about an earlier order or trade brings its `delivery`, since its symbol may have moved on (I6).
    """
    market = derivation.market
    firm, contract = market.participants.get(row.participant), market.contracts.get(row.symbol)
    if row.delivery:
        contract = market.traded_contract(row.symbol, row.delivery)
    row.lei = firm.participant.lei if firm else ""
    row.isin = contract.instrument.isin if contract else row.isin
    row.mic, row.phase = market.rules.mic, row.phase or _phase(market, contract)
    row.self_execution_prevention = firm.participant.self_trade != "allow" if firm else None
    if contract is not None:
        row.delivery = contract.instrument.delivery
        row.currency, row.quantity_unit = contract.instrument.currency, contract.instrument.quantity_unit
        if contract.call is not None and (outcome := shown_outcome(market, contract)):
            row.indicative_price, row.indicative_volume = outcome.price, storable(outcome.volume)
    derivation.add(ORDER_EVENTS, row)


def _phase(market: Market, contract: Contract | None) -> str:
    stoppages = contract.stoppages if contract else {}
    if not market.day.is_open:
        return "closed"
    if "suspension" in stoppages:
        return "suspended"
    if stoppages or market.halt is not None:
        return "halted"
    if contract is not None and contract.call is not None:
        return f"{contract.call.kind}-auction"
    return "out-of-hours" if market.now < market.day.open_until else "continuous"


def describe_order(
    market: Market, code: str, order: Order, instruction: Instruction | None = None
) -> OrderEvent:
    shown = shown_order(market, order)
    row = OrderEvent(
        time=market.now,
        code=code,
        participant=order.participant,
        symbol=order.symbol,
        order_id=order.id,
        system=order.system,
        side=order.side,
        price=order.limit_price,
        quantity=order.quantity,
        leaves=order.leaves,
        shown=shown.quantity if shown else 0,
        rests=order.resting,
        priority=order.priority,
        history=order.history_number,
        validity=order.validity,
        expire_date=order.expire_date,
        expire_time=order.expire_time,
        all_or_none=order.all_or_none,
        own_account=order.own_account,
        details=order.details,
        origin=market.part(OrderOrigins)[order.id],
        source=order.session,
        client_order_id=order.client_order_id,
        desk=order.details.desk if order.details else None,
    )
    row.order_type, row.stop_price, row.waiting = order.order_type, order.stop_price, order.waiting
    if order.details is not None and order.details.quote_id:
        row.order_type, row.client_order_id = "mass-quote", order.client_order_id or order.details.quote_id
    if order.validity in AUCTION_ONLY and order.status == "live":  # its `hold` follows its acceptance
        row.waiting = hold_for(market.contracts[order.symbol], order) == "parked"
    row.peak, row.post_only, row.short_sale = order.peak, order.post_only, order.short_sale
    if order.peak and row.shown:  # within a command, its trades or its next peak are still to come
        row.shown = max(0, min(row.shown, order.peak))
    if instruction is not None:
        row.source, row.desk = instruction.session, instruction.desk
        row.client_order_id = instruction.client_order_id or row.client_order_id
    return row


class _Amending:
    """What was left of an order before the amendment that is being recorded."""

    leaves = 0


class _LeftByCall(dict[int, str]):
    """The phase that these orders end in, by number. They are cancelled just after their call has ended."""


def _order(market: Market, order_id: int) -> Order:
    order = market.find_order(order_id)
    assert order is not None
    return order


def _acceptance(derivation: Derivation, event: OrderAccepted) -> None:
    market = derivation.market
    add_order_event(derivation, describe_order(market, "NEWO", market.live_order(event.order_id)))


def _before_amendment(derivation: Derivation, event: OrderAmended) -> None:
    derivation.notes(_Amending).leaves = derivation.market.live_order(event.order_id).leaves


def _amendment(derivation: Derivation, event: OrderAmended) -> None:
    market = derivation.market
    row = describe_order(market, "REME", _order(market, event.order_id), event.instruction)
    row.removed = derivation.notes(_Amending).leaves
    add_order_event(derivation, row)


def _trigger(derivation: Derivation, event: StopEntered) -> None:
    market = derivation.market
    add_order_event(derivation, describe_order(market, "TRIG", market.live_order(event.order_id)))


def _called(derivation: Derivation, event: OrdersCalled) -> None:
    market = derivation.market
    for order in map(market.live_order, event.order_ids):
        row = describe_order(market, "CHMO", order)  # a change of status due to market operations
        row.cause = "call-started"
        add_order_event(derivation, row)


def _call_ending(derivation: Derivation, event: CallEnded) -> None:
    market = derivation.market
    phase = _phase(market, market.contracts[event.symbol])
    for order in ending_with_call(market.books[event.symbol], event.kind):
        derivation.notes(_LeftByCall)[order.id] = phase


def _next_peak(derivation: Derivation, event: PeakShown) -> None:
    market = derivation.market
    row = describe_order(market, "REMA", market.live_order(event.order_id))  # replaced automatically
    row.cause = "next-peak"
    add_order_event(derivation, row)


def _cancellation(derivation: Derivation, event: OrderCancelled) -> None:
    order = _order(derivation.market, event.order_id)
    ran_out = event.cause == "unfilled" and (
        order.validity in ("ioc", "fok", *AUCTION_ONLY) or order.limit_price is None
    )
    code = "EXPI" if ran_out else ending_code(event.cause)
    row = describe_order(derivation.market, code, order, event.instruction)
    row.removed, row.cause, row.text = event.quantity, event.cause, event.text
    row.phase = derivation.notes(_LeftByCall).get(order.id, "")
    add_order_event(derivation, row)


def _fills(derivation: Derivation, event: Traded) -> None:
    market, trade = derivation.market, event.trade
    for side, party in ((BUY, trade.buy), (SELL, trade.sell)):
        row = describe_order(market, "PARF" if party.leaves else "FILL", _order(market, party.order_id))
        row.aggressive = trade.aggressor == side if trade.aggressor else None
        _add_for_side(derivation, row, trade, side)


def _cancelled_fills(derivation: Derivation, event: TradeCancelled) -> None:
    for side, party in ((BUY, event.trade.buy), (SELL, event.trade.sell)):
        _corrected_fill(derivation, "TRCA", event.trade, side, party, cause=event.cause, reason=event.reason)


def _reassigned_fills(derivation: Derivation, event: TradeReassigned) -> None:
    wrong, right = event.before, event.after
    for side, old, new in ((BUY, wrong.buy, right.buy), (SELL, wrong.sell, right.sell)):
        if old.participant != new.participant:
            _corrected_fill(
                derivation, "TRCA", wrong, side, old, cause="wrong-participant", reason=event.reason
            )
            _corrected_fill(
                derivation, "TRAS", right, side, new, cause="wrong-participant", reason=event.reason
            )


def _repriced_fills(derivation: Derivation, event: TradeRepriced) -> None:
    for side, party in ((BUY, event.after.buy), (SELL, event.after.sell)):
        for code, trade in (("TRCA", event.before), ("TRAS", event.after)):
            _corrected_fill(derivation, code, trade, side, party, cause="scripted", reason=event.reason)


def _corrected_fill(
    derivation: Derivation, code: str, trade: Trade, side: int, party: TradeSide, cause: str, reason: str
) -> None:
    market = derivation.market
    if order := market.participants[party.participant].live.get(party.order_id):
        row = describe_order(market, code, order)
    else:
        row = OrderEvent(
            time=market.now,
            code=code,
            participant=party.participant,
            symbol=trade.symbol,
            order_id=party.order_id,
            system=trade.system,
            side=side,
        )
        row.short_sale = party.short_sale
        row.leaves, row.own_account = 0, party.own_account
        row.source, row.client_order_id = party.session, party.client_order_id
    row.cause, row.text = cause, reason
    _add_for_side(derivation, row, trade, side)


def _add_for_side(derivation: Derivation, row: OrderEvent, trade: Trade, side: int) -> None:
    """A spread order gets a row in each leg, and then one in the spread. The trades' link joins them."""
    party = trade.buy if side == BUY else trade.sell
    spread = trade.spread_of(party)
    if spread is None:
        _add_with_trade(derivation, row, trade)
        return
    in_leg = replace(row, symbol=trade.symbol, side=side, system="spread", price=None, stop_price=None)
    in_leg.leaves, in_leg.shown, in_leg.rests = party.leaves if row.code in _FILLS else row.leaves, 0, False
    _add_with_trade(derivation, in_leg, trade)
    if spread.is_second:
        row.side, row.delivery, row.isin = spread.order_side(side), spread.key, ""
        row.symbol = spread.symbol if row.priority is None else row.symbol  # None once the order has ended
        row.aggressive = None if row.aggressive is None else spread.aggressor == row.side
        row.link, row.trade_price, row.trade_quantity = trade.link, spread.price, trade.quantity
        add_order_event(derivation, row)


def _add_with_trade(derivation: Derivation, row: OrderEvent, trade: Trade) -> None:
    row.trade_id, row.link, row.currency = trade.id, trade.link, trade.currency
    row.trade_price, row.trade_quantity = trade.price, trade.quantity
    row.delivery, row.isin = trade.delivery, trade.isin
    add_order_event(derivation, row)


SUBJECT = Subject(
    tables=[ORDER_EVENTS],
    hooks=[
        after(OrderAccepted, _acceptance),
        before(OrderAmended, _before_amendment),
        after(OrderAmended, _amendment),
        after(StopEntered, _trigger),
        after(OrdersCalled, _called),
        before(CallEnded, _call_ending),
        after(PeakShown, _next_peak),
        after(OrderCancelled, _cancellation),
        after(Traded, _fills),
        after(TradeCancelled, _cancelled_fills),
        after(TradeReassigned, _reassigned_fills),
        after(TradeRepriced, _repriced_fills),
    ],
    between_commands=lambda derivation: derivation.notes(_LeftByCall).clear(),
)
