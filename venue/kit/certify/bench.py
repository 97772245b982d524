"""What a check works with: the venue, the recorded line, and a counterparty."""

import math
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path
from typing import Final

from attrs import evolve, field, frozen

from venue.config.load import load_config
from venue.config.model import Config, Credential, FixVersion, Listener, SessionConfig
from venue.config.sandbox import write_sandbox
from venue.kit.api_client import ApiClient
from venue.kit.certify.wire import Test, Wire
from venue.kit.client import Client, Message, new_id
from venue.kit.client.session import BEGIN_STRINGS
from venue.kit.scenarios.checks import show_message
from venue.kit.thread import VenueThread
from venue.web.auth.tokens import new_token

SYMBOL: Final = "ES-BASE-M1"
PARTICIPANT: Final = "ALPHA"
COUNTERPARTY: Final = "BRAVO"
THROTTLE: Final = 20  # messages a second

_POLL_SECONDS: Final = 0.01
_REFUSALS: Final = ("3", "5", "9", "j")
_COMPLAINTS: Final = ("3", "j", "Q")  # Reject, BusinessMessageReject and DontKnowTrade


class CheckFailed(Exception):
    """Its text says what the initiator did, or did not do."""


@frozen(kw_only=True)
class Candidate:
    """The session under test, and how long to wait for it."""

    comp_id: str
    venue_comp_id: str
    version: FixVersion
    host: str
    port: int
    password: str = field(default="", repr=False)
    action_seconds: float  # for what a person may have to do
    reaction_seconds: float  # for what an engine does by itself


class Bench:
    def __init__(
        self, candidate: Candidate, venue: VenueThread, wire: Wire, say: Callable[[str], None]
    ) -> None:
        self.candidate, self.wire, self.say = candidate, wire, say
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

        for _ in range(math.ceil(seconds)):  # repeated, because a gap fill may skip one
            self.send("1", f"112={request_id}\x01")
            if (
                index := self.wire.find(self.start, is_theirs=True, test=is_answer, seconds=min(seconds, 1))
            ) is not None:
                break
        else:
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
def open_bench(candidate: Candidate, say: Callable[[str], None]) -> Iterator[Bench]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory(prefix="venue-certify-")))
        venue = stack.enter_context(VenueThread(_config(candidate, folder), folder / "data", None))
        wire = stack.enter_context(closing(Wire(candidate.host, candidate.port, venue.fix_port)))
        bench = Bench(candidate, venue, wire, say)
        stack.enter_context(bench.counterparty).logon()
        yield bench


def _config(candidate: Candidate, folder: Path) -> Config:
    """The sandbox, with two sessions: the candidate's and its counterparty's."""
    write_sandbox(folder)
    listener = Listener(port=0)
    theirs = SessionConfig(
        begin_string=BEGIN_STRINGS[candidate.version],
        sender_comp_id=candidate.venue_comp_id,
        target_comp_id=candidate.comp_id,
        version=candidate.version,
        listener=listener,
        participant=PARTICIPANT,
        password=candidate.password,
        max_messages_per_second=THROTTLE,
    )
    ours = SessionConfig(
        begin_string=BEGIN_STRINGS["4.4"],
        sender_comp_id="VENUE",
        target_comp_id=f"COUNTERPARTY-{new_id()}",
        version="4.4",
        listener=listener,
        participant=COUNTERPARTY,
        password=new_token(),
    )
    supervisor = Credential(name="supervisor", role="supervisor", token=new_token())
    return evolve(load_config(folder), sessions=(theirs, ours), credentials=(supervisor,), http=listener)
