"""Batching: how much of a connection's input is handled at once, and in what order.

A *share* is what one connection may use of one turn of the loop. If ALPHA and BETA both have input, each has
256 of the turn's 512 messages. ALPHA's flood of 10,000 orders then takes many turns, and BETA's one order is
answered in the first of them.

A *run* is a series of messages that goes through each stage together:

    gather      framer -> `screened`         cut and parse them all
    validate    `screened` -> `accepted`     QuickFIX judges them all
    hand_over   `accepted` -> application    the market takes them all

That keeps each stage's code in the processor's caches, and costs about a third less than taking each message
through every stage. Only messages that fit a template and are in sequence make a long run. Any other message
is a run of one, and takes the same steps.

Say that orders 7 to 11 arrive together, and that order 9 has an invalid Side. All five are gathered. QuickFIX
accepts 7 and 8, and answers 9 with a Reject, so validation stops there and keeps that as its `verdict`. The
application gets 7 and 8, the session sends the Reject, and validation goes on with 10 and 11.

If the share's time is up after order 7, everything stays where it is until the next turn. Nothing is undone
or read twice. A message counts as received only when it leaves the run, so if the connection closes first,
the run is thrown away and the next logon finds an ordinary gap.

That also lets a run be gathered and validated ahead, while the turn before its own is being committed.
"""

from collections import deque
from collections.abc import Callable, Iterator
from time import perf_counter

import msgspec

from venue.fix.message import Inbound
from venue.fix.session import binding
from venue.fix.session.framing import Framer
from venue.fix.session.gap import Gap
from venue.fix.session.screening import BYTES_PER_MESSAGE, Screen, Screened

_LONGEST_SHARE_SECONDS = 0.1  # orders that each walk a deep book must not hold up other sessions


class Share:
    """What a connection has left of this turn."""

    __slots__ = ("deadline", "messages")

    def __init__(self, messages: int) -> None:
        self.messages = messages
        self.deadline = perf_counter() + _LONGEST_SHARE_SECONDS

    def is_overdue(self) -> bool:
        return perf_counter() > self.deadline


class Verdict(msgspec.Struct, gc=False):
    """What QuickFIX made of the last message that it was shown."""

    screened: Screened
    is_accepted: bool  # valid and in sequence
    is_garbled: bool
    next_in: int  # the number that QuickFIX expects now
    output: list[str]


class Run:
    """One session's messages that have left the framer and do not yet count as received."""

    def __init__(self, screen: Screen) -> None:
        self.screened: deque[Screened] = deque()
        self.accepted: deque[Screened] = deque()
        self.verdict: Verdict | None = None  # waits until `accepted` is empty
        self.cost_ahead = 0  # what `prepare` has used of the next share
        self._screen = screen

    def prepare(self, framer: Framer, protocol: binding.Protocol, *, number: int, most: int) -> None:
        """Gather and validate the messages that fit a template, unless a run is under way."""
        if self.verdict is None and not self.screened:
            self.cost_ahead = self._gather_by_template(framer, number, most)
            if self.screened:
                self.validate(protocol, binding.now())

    def gather(self, framer: Framer, gap: Gap, next_in: int, share: Share) -> bool:
        """Start a new run. Returns whether there was any input. Raises Garbled and MessageTooLong."""
        frame = gap.release(next_in) if gap.waiting else None
        if frame is None:
            # Behind a gap, any message may be the one that lets those that wait go next.
            most = 1 if gap.waiting else share.messages
            if used := self._gather_by_template(framer, next_in, most):
                share.messages -= used
                return True
            if (frame := framer.next_frame()) is None:
                return False
        share.messages -= 1 + len(frame) // BYTES_PER_MESSAGE
        self.screened.append(self._screen.examine(frame))
        return True

    def _gather_by_template(self, framer: Framer, number: int, most: int) -> int:
        """Take the messages that fit a template, from MsgSeqNum `number` on. Returns their cost."""
        run, used = self._screen.read_run(framer, number, most)
        self.screened += run
        return used

    def validate(self, protocol: binding.Protocol, now: object) -> None:
        """Show QuickFIX the messages, up to the first that it does not simply accept."""
        waiting, outcome, receive = self.screened, protocol.outcome, protocol.receive
        accept, is_garbled = self.accepted.append, False
        while waiting:
            screened = waiting.popleft()
            outcome.accepted = False
            try:
                receive(screened.for_quickfix, now)
            except binding.UNREADABLE:
                is_garbled = True
            if not outcome.accepted:
                break
            if screened.is_for_application:
                accept(screened)
            if outcome.output:
                break
        self.verdict = Verdict(
            screened=screened,
            is_accepted=outcome.accepted,
            is_garbled=is_garbled,
            next_in=protocol.next_in(),
            output=outcome.take_output(),
        )

    def hand_over(self, share: Share, count: Callable[[bytes], None]) -> Iterator[Inbound]:
        """At least one accepted message, and then as many as there is time for. Each is counted first."""
        accepted, deadline = self.accepted, share.deadline
        while accepted:
            screened = accepted.popleft()
            count(screened.for_journal)
            yield screened.message
            if perf_counter() > deadline:
                return

    def take_verdict(self) -> Verdict | None:
        """The verdict, once the application has had every message before it."""
        if self.accepted:
            return None
        verdict, self.verdict = self.verdict, None
        return verdict

    def clear(self) -> None:
        self.screened.clear()
        self.accepted.clear()
        self.verdict, self.cost_ahead = None, 0
