"""Request for quote, on a logged-on client.

applicant = RfqClient(alpha, People("C-1", "DM-1", "EX-1"))
number = applicant.open("ES-BASE-M1", 25, ["BRAVO"])[117]
"""

from collections.abc import Sequence
from typing import NamedTuple

from venue.kit.client import Client, ClientError, Message, Number, new_id
from venue.kit.client.message import Fields, Pairs, to_group, to_pairs

_SIDES = {"buy": 1, "sell": 2}
_NO_SYMBOL = "[N/A]"


class People(NamedTuple):
    """Who stands behind a request or a quote (R8)."""

    client: str
    decision_maker: str
    executor: str


class Cash(NamedTuple):
    """The member who validates a cash hedge, and who stands behind that trade (R8)."""

    member: str
    client: str
    decision_maker: str
    executor: str


class Leg(NamedTuple):
    symbol: str
    side: str | None = None  # buy or sell; a named shape knows its own
    ratio: Number | None = None


class Hedge(NamedTuple):
    symbol: str
    price: Number
    delta: Number


class RfqClient:
    """Each step returns the venue's answer, which may be a refusal. `fields` adds tags to the message."""

    def __init__(self, client: Client, people: People | None = None, *, own_account: bool = False) -> None:
        self.client, self._people, self._own_account = client, people, own_account

    def open(
        self,
        subject: str | Sequence[Leg],
        quantity: Number,
        recipients: Sequence[str],
        *,
        side: str | None = None,
        shape: str | None = None,
        hedge: Hedge | None = None,
        cash: Cash | None = None,
        request_id: str | None = None,
        fields: Fields = (),
    ) -> Message:
        """Asks for quotes in an instrument or in legs. The answer has the RFQ's number in 117."""
        request_id, legs = request_id or new_id(), () if isinstance(subject, str) else subject
        pairs = [
            *to_pairs(fields),
            *to_pairs({131: request_id, 528: "P" if self._own_account else None, 146: 1}),
            *to_pairs({55: subject if isinstance(subject, str) else _NO_SYMBOL, 762: shape}),
            *_underlying(hedge, cash),
            *to_pairs({54: _side(side), 38: quantity}),
            *to_group(555, [{600: leg.symbol, 623: leg.ratio, 624: _side(leg.side)} for leg in legs]),
            *self._parties(recipients),
        ]
        return self.client.request(
            "R", pairs, lambda answer: _is_status(answer) and answer.get(131) == request_id
        )

    def quote(
        self,
        number: str,
        *,
        bid: Number | None = None,
        offer: Number | None = None,
        bid_size: Number | None = None,
        offer_size: Number | None = None,
        leg_prices: Sequence[tuple[str, Number | None, Number | None]] = (),
        cash: Cash | None = None,
        quote_id: str | None = None,
        tier: int | None = None,
        fields: Fields = (),
    ) -> Message:
        """Replaces the last quote in its tier, which is 1 by default. Those in other tiers stay.

        `leg_prices` has (symbol, in the bid, in the offer) for each leg.
        """
        quote_id = quote_id or new_id()
        pairs = [
            *to_pairs({131: number, 117: quote_id, 299: tier}),
            *self._parties(()),
            (55, _NO_SYMBOL),
            *_underlying(None, cash),
            *to_group(555, [dict(zip((600, 681, 684), leg, strict=True)) for leg in leg_prices]),
            *to_pairs({132: bid, 133: offer, 134: bid_size, 135: offer_size}),
            *to_pairs({528: "P" if self._own_account else None}),
            *to_pairs(fields),
        ]
        return self.client.request(
            "S", pairs, lambda answer: _is_status(answer) and answer.get(117) == quote_id
        )

    def cancel(self, number: str, *, tier: int | None = None) -> Message:
        """Cancels one tier, or all. Each quote gets an answer, and this is the first."""
        own_id = new_id()
        fields = to_pairs({131: number, 117: own_id, 298: 1, 299: tier})
        return self.client.request("Z", fields, lambda answer: answer.get(117) == own_id)

    def publish(self, number: str) -> Message:
        def is_answer(answer: Message) -> bool:
            if answer.type == "AG":
                return answer[131] == number
            return answer.type == "AI" and answer[117] == number and answer[297] == "0"

        return self.client.request("R", {131: number, 1171: "N", 146: 1, 55: _NO_SYMBOL}, is_answer)

    def hit(self, quote_id: str, side: str | None = None, fields: Fields = ()) -> Message:
        """Takes a whole side of a quote. The answer is the first leg's fill."""
        return self._respond(quote_id, 1, to_pairs({54: _side(side)}) + to_pairs(fields))

    def close(self, number: str) -> Message:
        return self._respond(number, 6, [])

    def validate(self, hedge_id: str, *, confirm: bool, reason: str | None = None) -> Message:
        """A cash member's answer."""
        return self._respond(hedge_id, 1 if confirm else 6, to_pairs({58: reason}))

    def status(self) -> list[Message]:
        """Anything unread, then the open RFQs, live quotes and waiting cash hedges, then a closing report."""
        own_id = new_id()
        last = self.client.request(
            "a", {649: own_id, 55: _NO_SYMBOL}, lambda answer: answer.get(649) == own_id
        )
        return [*self.client.drain(), last]

    def _respond(self, subject: str, kind: int, extra: Pairs) -> Message:
        own_id = new_id()
        pairs = to_pairs({693: own_id, 117: subject, 694: kind, 55: _NO_SYMBOL} | dict(extra))
        own_id = dict(pairs)[693]
        return self.client.request("AJ", pairs, lambda answer: own_id in (answer.get(693), answer.get(11)))

    def _parties(self, recipients: Sequence[str]) -> Pairs:
        named = [*zip(self._people or (), (3, 122, 12), strict=False), *((name, 17) for name in recipients)]
        return to_group(453, [{448: name, 447: "D", 452: role} for name, role in named])


def _is_status(message: Message) -> bool:
    return message.type in ("AI", "AG")


def _side(word: str | None) -> int | None:
    if word is not None and word.lower() not in _SIDES:
        raise ClientError(f"unknown side {word!r}; use buy or sell")
    return None if word is None else _SIDES[word.lower()]


def _underlying(hedge: Hedge | None, cash: Cash | None) -> Pairs:
    if hedge is None and cash is None:
        return []
    names = ("CASHMEMBER", "CASHCLIENT", "CASHDECISIONMAKER", "CASHEXECUTOR")
    terms = [*([("DELTA", hedge.delta)] if hedge else []), *zip(names, cash or (), strict=False)]
    head = {711: 1, 311: hedge.symbol, 810: hedge.price} if hedge else {711: 1, 311: _NO_SYMBOL}
    return to_pairs(head) + to_group(887, [{888: name, 889: value} for name, value in terms])
