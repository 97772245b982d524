"""Every refused instruction (S6), with whom and what it concerned, also where it only gave a number.

A broker's amendment names an order, and a quote names an RFQ. The participant and the symbol are then
looked up, so the journal needs nothing but the instruction as it was sent.
"""

import contextlib
import json
import re
from collections.abc import Callable
from typing import Any, Final, NamedTuple, get_args
from urllib.parse import parse_qsl

from msgspec import Struct, convert

from venue.market.model.order import BUY, SELL, SIDE_NAMES, CommandRefused, DeskRecord, Details, OrderType
from venue.market.model.state import MAX_PARTICIPANTS
from venue.market.model.units import format_decimal, parse_decimal, parse_quantity
from venue.market.rfq.model import RfqOpened, book_symbol
from venue.market.voice.indications import IndicationSent
from venue.records.derivation import Derivation, Subject, after
from venue.records.table import Table
from venue.records.tables.orders import ORDER_EVENTS, OrderEvent, add_order_event
from venue.records.tables.trades import TRADES

# The commands that enter, change or withdraw an order, a quote or an indication.
_ORDER_ACTION: Final = re.compile(
    r"new|amend|(mass-)?cancel|mass-quote|.*(order|indication|application).*|rfq-(?!status).*"
)
_PATH: Final = re.compile(
    r"/api/(orders|rfqs|indications|trades|instruments|participants)/([^/?]+(?:/[A-Z0-9][^/?]*)?)"
)
_SIDES: Final = {name: side for side, name in SIDE_NAMES.items()}
_MAX_SIDES: Final = 1000  # of one instruction, in the order record
_NAMED_DETAILS: Final = (
    "client",
    "decision_maker",
    "executor",
    "algorithm",
    "account",
    "non_executing_broker",
)
_FLAGGED_DETAILS: Final = ("liquidity_provision", "risk_reducing", "direct_electronic_access")

Terms = dict[str, Any]


class RefusalRow(Struct, array_like=True):
    time: int
    refused: CommandRefused
    participants: tuple[str, ...]
    symbol: str
    client_order_id: str
    order_id: int
    side: int
    quantity: str
    price: str
    desk: DeskRecord | None


class Linked(Struct, array_like=True):
    """What an RFQ or an indication was for, under the name that the order record's `link` gives it."""

    time: int
    link: str
    symbol: str
    participant: str = ""  # of an indication


class _Party(NamedTuple):
    participant: str
    side: int = 0
    order_id: int = 0  # of an order that exists
    symbol: str = ""
    delivery: str = ""  # of an order that has ended, whose symbol may have moved on (I6)
    isin: str = ""


REFUSALS = Table("refusals", RefusalRow)
LINKS = Table("links", Linked, {"link": str}, ["link"])


def _refusal(derivation: Derivation, event: CommandRefused) -> None:
    terms = _terms_of(event.request)
    linked = _linked(derivation, terms)
    parties = _parties(derivation, event, terms, linked)
    symbols = (event.symbol, _text(terms, "symbol"), *(it.symbol for it in parties), linked.symbol)
    names = dict.fromkeys(it.participant for it in parties if it.participant)
    row = RefusalRow(
        time=event.time,
        refused=event,
        participants=tuple(names),
        symbol=next(filter(None, symbols), ""),
        client_order_id=event.client_order_id or _text(terms, "client_order_id") or _text(terms, "reference"),
        order_id=event.order_id or _identifier(_text(terms, "orders")),
        side=event.side
        or _SIDES.get(_text(terms, "side"), 0)
        or (parties[0].side if len(parties) == 1 else 0),
        quantity=event.quantity or _text(terms, "quantity"),
        price=event.price or _text(terms, "price"),
        desk=event.desk or _desk(event, terms),
    )
    derivation.add(REFUSALS, row)
    if _ORDER_ACTION.fullmatch(event.action):
        for index, party in enumerate(parties[:_MAX_SIDES]):
            # No participant has the number 0, so no accepted order's number ends as this one does.
            code = (derivation.count(REFUSALS) * _MAX_SIDES + index) * MAX_PARTICIPANTS
            order = _refused_order(derivation, row, party, terms)
            order.order_id, order.link = party.order_id or code, linked.link
            add_order_event(derivation, order)


def _refused_order(derivation: Derivation, row: RefusalRow, party: _Party, terms: Terms) -> OrderEvent:
    """Names that the venue does not know stay out of the SQL columns; the report `refusals` has them."""
    market, event = derivation.market, row.refused
    named_now = market.symbol_of(row.symbol)
    named: Terms = {name: _text(terms, name) for name in _NAMED_DETAILS}
    flagged: Terms = {name: terms.get(name) is True for name in _FLAGGED_DETAILS}
    return OrderEvent(
        time=event.time,
        code="REMO",
        participant=party.participant if party.participant in market.participants else "",
        symbol=party.symbol or (named_now if named_now in market.contracts else ""),
        delivery=party.delivery,
        isin=party.isin,
        side=party.side or row.side,
        price=_number(parse_decimal, row.price),
        quantity=_number(parse_quantity, row.quantity),
        details=event.details or Details(**named, **flagged),
        source=event.source,
        client_order_id=row.client_order_id,
        desk=row.desk,
        cause=event.cause,
        text=f"{event.action}: {event.text}",
        order_type=_order_type(event, terms),
        stop_price=_number(parse_decimal, event.stop_price or _text(terms, "stop_price")),
    )


def _order_type(event: CommandRefused, terms: Terms) -> str:
    """Nothing where the instruction gave none that the venue knows."""
    if event.action == "mass-quote":
        return event.action
    given = event.order_type or _text(terms, "order_type")
    if not given and event.request and event.action == "new":  # the API's default
        return (
            "limit" if terms.get("stop_price") is None else "stop-limit" if _text(terms, "price") else "stop"
        )
    return given if given in get_args(OrderType) else ""


def _parties(derivation: Derivation, event: CommandRefused, terms: Terms, linked: Linked) -> list[_Party]:
    """At least one, though it may have no name. A participant speaks only for itself."""
    own = _order_party(derivation, str(event.order_id or _text(terms, "orders")))
    if event.participant:
        return [own if own and own.participant == event.participant else _Party(event.participant)]
    found = [own, *map(_Party, event.parties)]
    for name, side in (("buy", BUY), ("sell", SELL)):
        found.append(_order_party(derivation, _text(terms, f"{name}_order_id")))
        found.append(_Party(_text(terms, f"{name}er"), side))
    if isinstance(counterparty := terms.get("counterparty"), dict):  # a grouped deal
        side, legs = _SIDES.get(_text(terms, "side"), 0), terms.get("legs")
        sides = [*((leg, side) for leg in (legs if isinstance(legs, list) else ())), (counterparty, -side)]
        found += [
            _order_party(derivation, _text(it, "order_id")) or _Party(_text(it, "participant"), its_side)
            for it, its_side in sides[:_MAX_SIDES]
            if isinstance(it, dict)
        ]
    names = (_text(terms, name) for name in ("participant", "requested_by", "participants"))
    named = _Party(next(filter(None, names), linked.participant))
    return [it for it in found if it and it.participant] or [named]


def _order_party(derivation: Derivation, number: str) -> _Party | None:
    order_id = _identifier(number)
    firm = derivation.market.participants_by_number.get(order_id % MAX_PARTICIPANTS)
    if firm is None or not 0 < order_id // MAX_PARTICIPANTS <= firm.order_count:
        return None
    if order := firm.live.get(order_id):
        return _Party(firm.participant.id, order.side, order_id, order.symbol)
    if last := derivation.latest(ORDER_EVENTS, "order_id", order_id):
        row = last[1]
        return _Party(firm.participant.id, row.side, order_id, row.symbol, row.delivery, row.isin)
    return None


def _linked(derivation: Derivation, terms: Terms) -> Linked:
    """The RFQ, indication, trade or instrument that a path names."""
    rfq, indication, trade = (_identifier(_text(terms, name)) for name in ("rfqs", "indications", "trades"))
    if trade and (traded := derivation.latest(TRADES, "id", trade)):
        return Linked(0, "", traded[1].symbol)
    link = book_symbol(rfq) if rfq else f"IOI-{indication}" if indication else ""
    found = derivation.latest(LINKS, "link", link) if link else None
    return found[1] if found else Linked(0, "", _text(terms, "instruments"))


def _desk(event: CommandRefused, terms: Terms) -> DeskRecord | None:
    channel, recording = _text(terms, "channel"), _text(terms, "recording")
    by_operator = bool(event.request) and not event.participant
    if by_operator and (channel or recording or _ORDER_ACTION.fullmatch(event.action)):
        return DeskRecord(_text(terms, "broker") or event.source, channel, recording)
    return None


def _terms_of(request: str) -> Terms:
    """An API call is on record as its method, its path and its body. The path gives {"orders": "10001"}."""
    if request.startswith("{"):
        return _application_terms(json.loads(request))
    head, brace, body = request.partition(" {")
    terms: Terms = dict(parse_qsl(head.partition("?")[2]))
    with contextlib.suppress(ValueError):
        terms |= json.loads(brace + body)
    if named := _PATH.search(head):
        terms[named[1]] = named[2]
    return terms


def _application_terms(sent: Terms) -> Terms:
    """A broker's application over FIX is on record as the deal and the desk's record of it."""
    deal, desk = sent["deal"], convert(sent["desk"], DeskRecord)
    return {
        "symbol": deal["symbol"],
        "price": format_decimal(deal["price"]),
        "quantity": deal["quantity"],
        "buyer": deal["buyer"]["participant"],
        "seller": deal["seller"]["participant"],
        "broker": desk.broker,
        "channel": desk.channel,
        "recording": desk.recording,
    }


def _text(terms: Terms, name: str) -> str:
    value = terms.get(name)
    return str(value).encode("utf-8", "replace").decode() if isinstance(value, str | int | float) else ""


def _identifier(text: str) -> int:
    """0 unless it can be one of the venue's numbers."""
    return int(text) if re.fullmatch(r"[0-9]{1,18}", text) else 0


def _number(parse: Callable[[str], int], text: str) -> int | None:
    try:
        return parse(text)
    except ValueError:
        return None


def _rfq(derivation: Derivation, event: RfqOpened) -> None:
    derivation.add(LINKS, Linked(event.time, book_symbol(event.number), event.request.strategy.symbol))


def _indication(derivation: Derivation, event: IndicationSent) -> None:
    it = event.indication
    derivation.add(LINKS, Linked(event.time, f"IOI-{it.id}", it.interest.symbol, it.sender.participant))


SUBJECT = Subject(
    tables=[REFUSALS, LINKS],
    hooks=[after(CommandRefused, _refusal), after(RfqOpened, _rfq), after(IndicationSent, _indication)],
)
