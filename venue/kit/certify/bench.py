"""What a check works with: the venue, the recorded line, and a counterparty."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from datetime import UTC, datetime, timedelta
from typing import Final

from attrs import frozen

from venue.fix.session.wire import ADMIN_TYPES
from venue.kit.api_client import ApiClient
from venue.kit.certify.certificates import Certificates
from venue.kit.certify.market import THROTTLE, Candidate, open_market
from venue.kit.certify.ticket import Ticket
from venue.kit.certify.wire import Test, Wire
from venue.kit.client import Client, Message, new_id
from venue.kit.scenarios.checks import show_message
from venue.kit.thread import VenueThread

HEADLINE: Final = "Certification: "

_MOST_SENT_IN_A_CHECK: Final = 5
_REQUESTS: Final = {
    "D": "NewOrderSingle",
    "F": "OrderCancelRequest",
    "G": "OrderCancelReplaceRequest",
    "V": "MarketDataRequest",
}
_SIDES: Final = {"buy": ("1",), "sell": ("2", "5", "6")}
_POLL_SECONDS: Final = 0.01
_REFUSALS: Final = ("3", "5", "9", "j")
_COMPLAINTS: Final = ("3", "j", "Q")  # Reject, BusinessMessageReject and DontKnowTrade


class CheckFailed(Exception):
    """Its text says what the initiator did, or did not do."""


class NotApplicable(Exception):
    """Its text says why the check cannot be made on this instrument or line."""


@frozen
class Check:
    name: str
    instruction: str  # with places for the values of `Ticket.word`
    judge: Callable[["Bench"], str]
    prepare: Callable[["Bench"], None] | None = None  # before the instruction goes out


class Bench:
    def __init__(
        self,
        candidate: Candidate,
        venue: VenueThread,
        wire: Wire,
        say: Callable[[str], None],
        *,
        ticket: Ticket,
        certificates: Certificates | None,
    ) -> None:
        self.candidate, self.wire, self.say = candidate, wire, say
        self.ticket, self.certificates = ticket, certificates
        self.counter_orders: list[Message] = []  # the counterparty's, in the present check
        self._lines_ended = 0  # before the present check
        self._has_behaviours = False
        self.start = 0  # the first passage of the present check
        self._venue = venue
        self._session, counterpart = venue.engine.gateway.sessions.values()
        self._refusals_told = 0
        self.supervisor = ApiClient(f"http://127.0.0.1:{venue.http_port}", venue.config.credentials[0].token)
        own = counterpart.config
        self.counterparty = Client(
            own.target_comp_id, port=venue.fix_port, password=own.password, heartbeat_seconds=0
        )

    @property
    def is_logged_on(self) -> bool:
        return self._session.logged_on

    @property
    def next_in(self) -> int:
        return self._session.next_in

    @property
    def next_out(self) -> int:
        return self._session.next_out

    def begin_check(self) -> None:
        """Each check starts with an empty book, and with room under the throttle."""
        self.wait_until(lambda: self._sent_lately() <= THROTTLE - _MOST_SENT_IN_A_CHECK, 1)
        self._settle()
        self.start, self._lines_ended = len(self.wire.passages), self.wire.lines_ended
        self.supervisor.post(
            "/api/kill-switch", {"participant": self._session.config.participant, "reason": "Next check"}
        )
        while self.counter_orders:
            self.counterparty.cancel(self.counter_orders.pop())

    def has_line_ended(self) -> bool:
        """During the present check, even if there is a new one by now."""
        return self.wire.lines_ended > self._lines_ended

    def behave(self, msg_type: str, *steps: str) -> None:
        """Scripts the answer to the initiator's next message of this type."""
        behaviour = {"session": self._session.key, "when": {"35": msg_type}, "do": steps, "times": 1}
        self._has_behaviours = True
        self.supervisor.post("/api/behaviours", behaviour)

    def end_behaviours(self) -> None:
        """A message that is waiting gets its remaining steps now."""
        if self._has_behaviours and (test_venue := self._venue.engine.test_venue):
            self._has_behaviours = False
            self.supervisor.post("/api/behaviours/clear", {})
            self._venue.in_turn(test_venue.end_waits)

    def counter_order(self, side: str, units: int, steps: int = 0) -> Message:
        size, price = self.ticket.size(units), self.ticket.price(steps)
        report = self.counterparty.order(self.ticket.symbol, side, size, price, confirm=True)
        if report.get(150) != "0":
            raise CheckFailed(f"the venue refused its own counterparty's order: {report.get(58)}")
        self.counter_orders.append(report)
        return report

    def fill(self, order: Message, units: int) -> str:
        """Trades with the initiator's order, and returns the trade's number."""
        client, side = self.counterparty, "sell" if order[54] == "1" else "buy"
        client.drain()
        client.order(order[55], side, self.ticket.size(units), order[44], validity="ioc", confirm=True)
        fills = [each for each in client.drain() if each.get(150) == "F"]
        if not fills:
            raise CheckFailed("the order left the book before the venue could trade with it")
        return fills[0][527]

    def sent(self, msg_type: str, start: int | None = None) -> int:
        """Waits for a request that a person may have to send, and returns its index."""
        return self.reaction(
            lambda each: each.type == msg_type and each.get(43) != "Y",
            f"no {_REQUESTS[msg_type]} ({msg_type}) came",
            start,
            self.candidate.action_seconds,
        )

    def order(self, side: str, start: int | None = None) -> Message:
        """Waits for the order by which the initiator shows what it has understood."""
        order, symbol = self.message(self.sent("D", start)), self.ticket.symbol
        named = self._venue.engine.market.symbol_of(order.get(55) or symbol)
        if order.get(54) not in _SIDES[side] or named not in (symbol, "[N/A]"):
            raise CheckFailed(f"the order was not to {side} {symbol}: {show_message(order)}")
        return order

    def answer(self, index: int, test: Test) -> Message:
        """The venue's answer to the request at `index`, or its reject."""
        number = self.message(index)[34]
        return self.message(
            self.report(
                lambda each: each.get(45) == number if each.type in ("3", "j") else test(each),
                "the venue did not answer",
                index,
            )
        )

    def acceptance(self, index: int, exec_type: str = "0") -> Message:
        """The first answer to the order, replace or cancel at `index`, which must have this ExecType."""
        request = self.message(index)
        report = self.answer(index, lambda each: each.get(11) == request.get(11))
        if report.get(150) != exec_type:
            raise CheckFailed(f"the venue refused the {_REQUESTS[request.type]}: {report.get(58, 'no text')}")
        return report

    def send(self, msg_type: str, body: str) -> None:
        self._venue.in_turn(lambda: self._session.send(msg_type, body))

    def send_news(self, headline: str, text: str) -> None:
        self.send("B", f"148={headline}\x0133=1\x0158={text}\x01")

    def reaction(self, test: Test, missing: str, start: int | None = None, seconds: float = 0) -> int:
        """Waits for a message that the initiator should send by itself, and returns its index."""
        seconds = seconds or self.candidate.reaction_seconds
        return self._found(
            self.start if start is None else start,
            is_theirs=True,
            test=test,
            seconds=seconds,
            missing=missing,
        )

    def report(self, test: Test, missing: str, start: int | None = None) -> int:
        """Waits for a message of the venue's, which may follow from something that a person must do."""
        start = self.start if start is None else start
        return self._found(
            start, is_theirs=False, test=test, seconds=self.candidate.action_seconds, missing=missing
        )

    def message(self, index: int) -> Message:
        return self.wire.passages[index].message

    def exchanged(self, is_theirs: bool, start: int | None = None) -> list[Message]:
        passages = self.wire.passages[self.start if start is None else start :]
        return [each.message for each in passages if each.is_theirs == is_theirs]

    def ping(self) -> None:
        """Once a TestRequest is answered, the initiator has dealt with everything before it."""
        request_id, seconds = new_id(), self.candidate.reaction_seconds

        def is_answer(message: Message) -> bool:
            return message.type == "0" and message.get(112) == request_id

        index, lines_ended = None, self.wire.lines_ended
        for _ in range(math.ceil(seconds)):  # repeated, because a gap fill may skip one
            self.send("1", f"112={request_id}\x01")
            index = self.wire.find(
                self.start, is_theirs=True, test=is_answer, seconds=min(seconds, 1), lines_ended=lines_ended
            )
            if index is not None:
                break
            if self.wire.lines_ended > lines_ended:
                raise CheckFailed("the line was closed before a Heartbeat (0) answered the TestRequest")
        if index is None:
            missing = f"no Heartbeat (0) with TestReqID (112) {request_id} answered the TestRequest"
            raise self._failure(missing, seconds)
        number = int(self.message(index)[34])
        self.wait_until(lambda: self.next_in > number, seconds)  # and the venue has read the answer

    def refuse_complaints(self) -> None:
        for is_theirs, who in ((True, "the initiator"), (False, "the venue")):
            kinds = _COMPLAINTS if is_theirs else ("3",)
            if rejects := [each for each in self.exchanged(is_theirs) if each.type in kinds]:
                raise CheckFailed(f"{who} rejected a message: {show_message(rejects[0])}")

    def wait_until(self, holds: Callable[[], bool], seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while not holds() and time.monotonic() < deadline:
            time.sleep(_POLL_SECONDS)
            self._tell_refused_logons()
        return holds()

    def refused_logons(self) -> list[str]:
        return [
            *(each.reason for each in list(self._venue.engine.gateway.recent_failures)),
            *self.wire.faults,
        ]

    def _settle(self) -> None:
        """A check can fail on a request that is still on its way, whose answer is not the next one's."""
        asked = self._last_number(is_theirs=True)
        self.wait_until(lambda: self.next_in > asked or not self.is_logged_on, 1)
        answered = self._venue.in_turn(lambda: self.next_out - 1)
        self.wait_until(lambda: self._last_number(is_theirs=False) >= answered or not self.is_logged_on, 1)

    def _last_number(self, *, is_theirs: bool) -> int:
        sent = (each.message for each in reversed(self.wire.passages) if each.is_theirs == is_theirs)
        return next((int(each[34]) for each in sent if each.get(43) != "Y"), 0)

    def _sent_lately(self) -> int:
        since = datetime.now(UTC) - timedelta(seconds=1)
        recent = (each for each in self.wire.passages[-50 * THROTTLE :] if each.time > since)
        return sum(each.is_theirs and each.message.type not in ADMIN_TYPES for each in recent)

    def _tell_refused_logons(self) -> None:
        if len(reasons := self.refused_logons()) > self._refusals_told:
            self._refusals_told = len(reasons)
            self.say(f"A connection was refused: {reasons[-1]}")

    def _found(self, start: int, is_theirs: bool, test: Test, seconds: float, missing: str) -> int:
        index = self.wire.find(start, is_theirs=is_theirs, test=test, seconds=seconds)
        if index is None:
            raise self._failure(missing, seconds)
        return index

    def _failure(self, missing: str, seconds: float) -> CheckFailed:
        refusals = [each for each in self.exchanged(False) if each.type in _REFUSALS or each.get(150) == "8"]
        hint = f"; the venue's last refusal: {refusals[-1].get(58, 'no text')}" if refusals else ""
        return CheckFailed(
            f"{missing} within {seconds:g} s{hint}{'' if self.is_logged_on else '; the line is down'}"
        )


@contextmanager
def open_bench(
    candidate: Candidate, say: Callable[[str], None], certificates: Certificates | None = None
) -> Iterator[Bench]:
    tls = certificates.true if certificates else None
    with (
        open_market(candidate) as (venue, ticket),
        closing(Wire(candidate.host, candidate.port, venue.fix_port, tls)) as wire,
    ):
        bench = Bench(candidate, venue, wire, say, ticket=ticket, certificates=certificates)
        with bench.counterparty:
            bench.counterparty.logon()
            yield bench
