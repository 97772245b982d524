"""Orders, mass quotes and market data requests, on a session."""

import secrets
from collections.abc import Sequence
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import NamedTuple

from venue.kit.client.message import ClientError, Fields, Message, Pairs, to_group, to_pairs
from venue.kit.client.session import Session

Number = Decimal | int | str

_SIDES = {"buy": "1", "sell": "2", "short": "5", "short-exempt": "6"}
_ORDER_TYPES = {"limit": "2", "market": "1", "market-to-limit": "K", "stop": "3", "stop-limit": "4"}
_VALIDITIES = {"day": "0", "ioc": "3", "fok": "4", "gtd": "6", "gtc": "1", "opening": "2", "closing": "7"}


class QuoteEntry(NamedTuple):
    """One instrument of a mass quote. Each side is a size and a price; one that is None is withdrawn."""

    symbol: str
    bid: tuple[Number, Number] | None = None
    offer: tuple[Number, Number] | None = None
    entry_id: str | None = None  # by default its place in the message, from 1
    fields: Fields = ()


class Client(Session):
    """Each helper returns the venue's first answer, which may be a refusal; `receive` has what follows.

    `fields` adds tags to a helper's message. A dict also replaces the helper's own, or removes them (None).
    """

    def order(
        self,
        symbol: str,
        side: str,
        quantity: Number,
        price: Number | None = None,
        *,
        order_type: str | None = None,
        stop_price: Number | None = None,
        peak: Number | None = None,
        post_only: bool = False,
        cl_ord_id: str | None = None,
        validity: str | None = None,
        good_till: date | None = None,
        minimum: Number | None = None,
        all_or_none: bool = False,
        confirm: bool = False,
        cancel_on_disconnect: bool = False,
        own_account: bool = False,
        client: str | None = None,
        executor: str | None = None,
        decision_maker: str | None = None,
        algorithm: str | None = None,
        fields: Fields = (),
    ) -> Message:
        """`side` is buy, sell, short or short-exempt; `validity` is day, ioc, fok, gtc, opening or closing.

        It is a limit order, unless `order_type` is market or market-to-limit, or there is a `stop_price`.
        """
        if order_type is None:
            order_type = "limit" if stop_price is None else "stop" if price is None else "stop-limit"
        instructions = {"G": all_or_none, "6": post_only, "c": confirm, "Q": cancel_on_disconnect}
        is_42 = self.version == "4.2"
        people = parties({3: None if is_42 else client, 12: executor, 122: decision_maker, 16: algorithm})
        if people and is_42:
            raise ClientError("FIX 4.2 can name only the client; use 4.4 or 5.0SP2 for the other parties")
        own: dict[int, object] = {
            11: cl_ord_id or new_id(),
            21: 1 if is_42 else None,
            109: client if is_42 else None,
            55: symbol,
            54: _code("side", side, _SIDES),
            38: quantity,
            40: _code("order type", order_type, _ORDER_TYPES),
            44: price,
            99: stop_price,
            111: peak,
            **_validity(validity, good_till),
            110: minimum,
            18: " ".join(code for code, is_set in instructions.items() if is_set) or None,
            528: "P" if own_account else None,
            60: datetime.now(UTC),
        }
        return self._order_request("D", _merged(own, fields) + people, ("0", "8", "I"))

    def amend(
        self,
        order: Message | str | None = None,
        *,
        order_id: int | str | None = None,
        quantity: Number | None = None,
        price: Number | None = None,
        stop_price: Number | None = None,
        peak: Number | None = None,
        validity: str | None = None,
        good_till: date | None = None,
        confirm: bool = False,
        cl_ord_id: str | None = None,
        fields: Fields = (),
    ) -> Message:
        """Changes what is given. Name the order by one of its reports, its ClOrdID, or its `order_id`."""
        own: dict[int, object] = {
            11: cl_ord_id or new_id(),
            **_naming(order, order_id, 41),
            38: quantity,
            44: price,
            99: stop_price,
            111: peak,
            **_validity(validity, good_till),
            18: "c" if confirm else None,
            60: datetime.now(UTC),
        }
        return self._order_request("G", _merged(own, fields), ("5", "8", "I"))

    def cancel(
        self,
        order: Message | str | None = None,
        *,
        order_id: int | str | None = None,
        cl_ord_id: str | None = None,
        fields: Fields = (),
    ) -> Message:
        own = {11: cl_ord_id or new_id(), **_naming(order, order_id, 41), 60: datetime.now(UTC)}
        return self._order_request("F", _merged(own, fields), ("4", "8", "I"))

    def status(
        self, order: Message | str | None = None, *, order_id: int | str | None = None, fields: Fields = ()
    ) -> Message:
        pairs = _merged(_naming(order, order_id, 11), fields)
        return self.request("H", pairs, lambda answer: _exec_type(answer) == "I" and 584 not in answer)

    def mass_quote(
        self,
        entries: Sequence[QuoteEntry],
        *,
        quote_id: str | None = None,
        confirm: bool = False,
        cancel_on_disconnect: bool = False,
        reset_protection: bool = False,
        fields: Fields = (),
    ) -> Message:
        """Replaces the bid and the offer in each instrument. The answer lists the refused entries (299)."""
        instructions = {"c": confirm, "Q": cancel_on_disconnect}
        own: dict[int, object] = {
            117: quote_id or new_id(),
            18: " ".join(code for code, is_set in instructions.items() if is_set) or None,
            9773: reset_protection or None,
        }
        sets = to_pairs({296: 0})
        if entries:
            underlying = entries[0].symbol if self.version == "4.2" else None
            sets = to_pairs({296: 1, 302: 1, 311: underlying, 304: len(entries)})
            sets += to_group(295, [_quote_entry(each, place) for place, each in enumerate(entries, start=1)])
        pairs = _merged(own, fields)
        sent_id = dict(pairs).get(117)
        return self.request("i", pairs + sets, lambda it: it.type == "b" and it.get(117) == sent_id)

    def cancel_quotes(self, *symbols: str, fields: Fields = ()) -> Message:
        """In these instruments or, with none, all. One who has never mass quoted gets an RFQ's answer."""
        pairs = _merged({117: new_id(), 298: 1 if symbols else 4}, fields)
        pairs += to_group(295, [{55: symbol} for symbol in symbols])
        sent_id = dict(pairs).get(117)
        self.send("Z", pairs)
        self._round_trip()  # how many answers there are depends on the RFQs
        answers = [it for it in self._inbox if it.type == "b" and it.get(117) == sent_id]
        answers = answers or [it for it in self._inbox if it.type in ("AI", "3", "j")]
        if not answers:
            raise ClientError("the venue did not answer 35=Z")
        self._inbox.remove(answers[-1])
        return answers[-1]

    def reset_protection(self) -> Message:
        """Allows mass quotes again after their protection has tripped."""
        return self.mass_quote([], reset_protection=True)

    def subscribe(
        self,
        symbol: str,
        *,
        depth: int = 0,
        updates: bool = True,
        incremental: bool = False,
        aggregated: bool = False,
        entry_types: Sequence[str] = "012",
        request_id: str | None = None,
    ) -> Message:
        """Returns the first snapshot. Without `updates` it is the only one."""
        request_id = request_id or new_id()
        fields = [
            (262, request_id),
            (263, int(updates)),
            (264, depth),
            (265, int(incremental) if updates else None),
            (266, aggregated or None),
            (267, len(entry_types)),
            *((269, entry_type) for entry_type in entry_types),
            (146, 1),
            (55, symbol),
        ]
        return self.request("V", fields, lambda answer: answer.get(262) == request_id)

    def security_status(self, symbol: str, *, updates: bool = False) -> Message:
        """Its phase and, in a call, the indicative price (31) and the volumes to buy (330) and sell (331)."""
        request_id = new_id()
        fields = {324: request_id, 55: symbol, 263: int(updates)}
        return self.request("e", fields, lambda answer: answer.get(324) == request_id)

    def _order_request(self, msg_type: str, pairs: Pairs, exec_types: tuple[str, ...]) -> Message:
        cl_ord_id = dict(pairs).get(11)

        def is_answer(message: Message) -> bool:
            return message.get(11) == cl_ord_id and (message.type == "9" or _exec_type(message) in exec_types)

        return self.request(msg_type, pairs, is_answer)


def new_id() -> str:
    """An id for an order or a request, which other runs of the same session will not repeat."""
    return secrets.token_hex(6)


def parties(ids_by_role: dict[int, str | None]) -> Pairs:
    """A Parties group, from ids by PartyRole (452). It is empty when every id is None."""
    entries = [{448: name, 447: "D", 452: role} for role, name in ids_by_role.items() if name is not None]
    return to_group(453, entries)


def _quote_entry(entry: QuoteEntry, place: int) -> Pairs:
    (bid_size, bid), (offer_size, offer) = entry.bid or (None, None), entry.offer or (None, None)
    sides: dict[int, object] = {132: bid, 133: offer, 134: bid_size, 135: offer_size}
    return _merged({299: entry.entry_id or place, 55: entry.symbol, **sides}, entry.fields)


def _code(what: str, word: str, codes: dict[str, str]) -> str:
    if word.lower() not in codes:
        raise ClientError(f"unknown {what} {word!r}; use one of {', '.join(codes)}")
    return codes[word.lower()]


def _validity(validity: str | None, good_till: date | None) -> dict[int, object]:
    validity = validity or ("gtd" if good_till else None)
    if good_till and validity != "gtd":
        raise ClientError(f"an order cannot be both {validity} and good till a date")
    return {59: _code("validity", validity, _VALIDITIES) if validity else None, 432: good_till}


def _naming(order: Message | str | None, order_id: int | str | None, cl_ord_id_tag: int) -> dict[int, object]:
    if isinstance(order, Message):
        return {37: order[37]}
    if order is None and order_id is None:
        raise ClientError("name the order by one of its reports, its ClOrdID or its order_id")
    return {cl_ord_id_tag: order, 37: order_id}


def _merged(own: dict[int, object], extra: Fields) -> Pairs:
    return to_pairs(own | extra) if isinstance(extra, dict) else to_pairs(own) + to_pairs(extra)


def _exec_type(message: Message) -> str | None:
    """FIX 4.2 marks a status report in ExecTransType (20) instead."""
    return "I" if message.get(20) == "3" else message.get(150)
