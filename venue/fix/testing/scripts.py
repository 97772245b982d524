"""Plays a behaviour's steps for one message. All the steps between two waits happen in one turn."""

import asyncio
import heapq
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Final

import structlog
from msgspec.structs import replace

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.orders.handlers import OrderEntry
from venue.fix.router import Route, Router, business_reject
from venue.fix.session.monitor import Monitor
from venue.fix.session.sender import wall_time_microseconds
from venue.fix.session.session import Session
from venue.fix.testing import answers
from venue.fix.testing.definitions import PENDING_TYPES
from venue.fix.testing.line import BadLine
from venue.fix.testing.pending import PendingChanges
from venue.fix.testing.steps import (
    LIVE_ORDER_STEPS,
    MAX_WAIT_SECONDS,
    ORDER_STEPS,
    TAMPERING_STEPS,
    Step,
    read_step,
)
from venue.fix.testing.unanswered import Unanswered, message_of
from venue.market.model.order import CancelCause, Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Reprieve
from venue.market.model.units import SECOND
from venue.market.notices.alerts import raise_alert
from venue.market.testing import house
from venue.market.testing.behaviours import Behaviours, Script, end_script, pause_script

MAX_WAITING: Final = 10_000  # scripts, of all sessions together
_RESUMED_A_TURN: Final = 256
_ENDINGS: Final[dict[str, tuple[CancelCause, str]]] = {
    "cancel": ("scripted", "Cancelled by the venue"),
    "expire": ("expired", "Expired by the venue"),
    "done-for-day": ("done-for-day", "Done for the day"),
}

log = structlog.get_logger()


class Player:
    def __init__(
        self, router: Router, routes: dict[str, Route], monitor: Monitor, wake: Callable[[], None]
    ) -> None:
        """`routes` carry messages out as a real venue would."""
        self.router, self.routes, self.orders = router, routes, OrderEntry(router)
        self.monitor, self._wake = monitor, wake
        self.unanswered = Unanswered(router)
        self._pending = PendingChanges(router)
        self._lines: dict[str, BadLine] = {}
        self._due: list[tuple[float, int]] = []  # a heap of scripts, by the monotonic clock
        self._last_id = 0

    @property
    def waiting(self) -> dict[int, Script]:
        return self.router.market.part(Behaviours).waiting

    def restore(self) -> None:
        """After a restart: what has waited long enough goes on at once, in the order in which it was due."""
        now, wall_now = time.monotonic(), wall_time_microseconds()
        for script in self.waiting.values():
            seconds = min((script.resume_at - wall_now) / SECOND, MAX_WAIT_SECONDS)
            heapq.heappush(self._due, (now + seconds, script.id))
            self.unanswered.add(script)
            self._pending.add(script)
        self._last_id = max(self.waiting, default=0)

    def check_room(self) -> None:
        if len(self.waiting) >= MAX_WAITING:
            raise Refusal(
                "throttled", f"{MAX_WAITING} messages are waiting in behaviours; send it again later"
            )

    def handle_unscripted(self, route: Route, session: Session, message: Inbound) -> None:
        self.unanswered.handle(route, session, message, before=self._last_id + 1)

    def begin(self, behaviour_id: int, steps: tuple[str, ...], session: Session, message: Inbound) -> None:
        self._last_id += 1
        script = Script(
            id=self._last_id,
            behaviour_id=behaviour_id,
            session=session.key,
            participant=session.config.participant,
            message=tuple(message.pairs()),
            steps=steps,
        )
        self.router.release_reports()
        _Play(self, script, session, message).run()

    def resume_due(self) -> None:
        now = time.monotonic()
        for key, line in list(self._lines.items()):
            if line.silent_until and line.silent_until <= now:
                line.silent_until = 0
                line.connection.outbox.end_silence()
                line.connection.ask_to_write()
            if line.connection.has_ended and not line.silent_until:
                del self._lines[key]
        for _ in range(_RESUMED_A_TURN):
            if not self._due or self._due[0][0] > now:
                return
            self._resume(self.waiting[heapq.heappop(self._due)[1]])
        self._wake()

    def end_waits(self) -> None:
        self._due = sorted((0.0, script_id) for _, script_id in self._due)
        self.resume_due()

    def pause(self, script: Script, microseconds: int) -> None:
        self._pending.add(script)  # first, since a timer that is due may make a trade in the command
        self.router.execute(pause_script, replace(script, resume_at=wall_time_microseconds() + microseconds))
        self.unanswered.add(self.waiting[script.id])
        heapq.heappush(self._due, (time.monotonic() + microseconds / SECOND, script.id))
        with suppress(RuntimeError):  # with no running loop, a later turn finds it due
            asyncio.get_running_loop().call_later(microseconds / SECOND + 0.001, self._wake)

    def line_of(self, session: Session) -> BadLine:
        if session.connection is None or not session.logged_on:
            raise Refusal("conflict", "the session is not logged on")
        line = self._lines.get(session.key)
        if line is None or line.connection is not session.connection:
            line = self._lines[session.key] = BadLine(session.connection)
            session.divert(line)
        return line

    def _resume(self, stored: Script) -> None:
        self.unanswered.remove(stored)
        self._pending.remove(stored)
        session = self.router.sessions.get(stored.session)
        if session is None or session.config.participant != stored.participant:  # an operator's doing
            self.router.execute(end_script, stored.id)
            return
        _Play(self, replace(stored), session, message_of(stored)).run()


class _Play:
    """One stretch of a script, up to its next wait or its end."""

    def __init__(self, player: Player, script: Script, session: Session, message: Inbound) -> None:
        self._player, self._script, self._session, self._message = player, script, session, message
        self._router, self._market = player.router, player.router.market
        self._route = player.routes[message.msg_type]
        self._reprieve: Reprieve | None = None

    def run(self) -> None:
        script = self._script
        while script.steps:
            text = self._next_step()
            step = read_step(text)
            self._player.monitor.note(script.session, f"Behaviour {script.behaviour_id}: {text}")
            try:
                self._take(step)
            except Refusal as refusal:
                self._note_skipped(text, refusal.text)
            except Exception:  # the message must still get its answer
                log.exception("A behaviour's step failed", session=script.session, step=text)
                self._note_skipped(text, "the venue failed, and its log has the cause")
            if step.microseconds:
                self._player.pause(script, step.microseconds)
                return
        self._end_reprieve()
        self._carry_out()
        self._router.execute(end_script, script.id)

    def _next_step(self) -> str:
        """An order that cannot rest must end in this turn, so its waits go behind its last fill or ending."""
        steps = self._script.steps
        if self._reprieve is not None:
            parsed = [read_step(text) for text in steps]
            last = max((at for at, step in enumerate(parsed) if step.name in LIVE_ORDER_STEPS), default=None)
            if last is None:
                self._end_reprieve()
            else:
                in_order = sorted(steps[: last + 1], key=lambda text: read_step(text).microseconds > 0)
                steps = (*in_order, *steps[last + 1 :])
        self._script.steps = steps[1:]
        return steps[0]

    def _end_reprieve(self) -> None:
        reprieve, self._reprieve = self._reprieve, None
        order = self._market.find_order(self._script.order_id)
        if reprieve is not None and reprieve.ending and order is not None and order.status == "live":
            cause, text = reprieve.ending
            has_condition = order.validity == "fok" or tags.MinQty in self._message.fields
            if order.filled and has_condition:  # the book's text says that nothing could trade
                text = "The rest is cancelled, since a behaviour has filled only a part"
            self._router.execute(house.end_order, order, cause, text)

    def _take(self, step: Step) -> None:
        session = self._session
        if step.name in ORDER_STEPS:
            self._carry_out(keeps_order=step.name in LIVE_ORDER_STEPS)
            self._act_on_order(step)
        elif step.name in TAMPERING_STEPS:
            self._player.line_of(session).spoil_next(step)
        elif step.name == "pending":
            self._send_pending()
        elif step.name == "reject":
            self._reject(step)
        elif step.name == "silence":
            line = self._player.line_of(session)
            line.connection.outbox.begin_silence()
            line.silent_until = max(line.silent_until, time.monotonic() + step.microseconds / SECOND)
        elif step.name == "drop":
            self._player.line_of(session)
            session.cut_line("a behaviour dropped the line")
        elif step.name == "logout":
            self._player.line_of(session)
            session.log_out("Logged out by a behaviour of the test venue")

    def _carry_out(self, *, keeps_order: bool = False) -> None:
        script, session, message, route = self._script, self._session, self._message, self._route
        if script.is_answered:
            return
        script.is_answered = True
        before = self._named_order()
        if keeps_order and before is None:
            self._market.reprieve = Reprieve(session.key, message.fields.get(tags.ClOrdID, ""))
        try:
            self._player.unanswered.handle(route, session, message, before=script.id)
        except Refusal as refusal:
            self._router.refuse(session, message, route.action, route.refuse, refusal)
        except Exception:
            log.exception("A message could not be handled", session=session.key, type=message.msg_type)
            failure = Refusal("internal", "The venue could not handle this message; tell its operator")
            self._router.refuse(session, message, route.action, business_reject, failure)
        reprieve, self._market.reprieve = self._market.reprieve, None
        self._reprieve = reprieve if reprieve is not None and reprieve.ending else None
        if message.msg_type != msg_types.NewOrderSingle:
            script.order_id = before.id if before else 0
        elif before is None and (order := self._named_order()) is not None:  # a duplicate makes no order
            script.order_id = order.id
        if not session.logged_on:  # what ends with a connection must not begin without one
            self._router.on_logout(session)

    def _reject(self, step: Step) -> None:
        script, route = self._script, self._route
        script.is_answered = True
        if self._message.msg_type != msg_types.NewOrderSingle and (order := self._named_order()):
            script.order_id = order.id
        session = answers.with_reason(self._session, step.key)
        if (waiting := self._waiting_order()) is not None:
            session = answers.with_status(session, answers.pending_state(waiting))
        self._router.refuse(session, self._message, route.action, route.refuse, Refusal("invalid", step.text))

    def _send_pending(self) -> None:
        session, message, now = self._session, self._message, self._market.now
        if message.msg_type not in PENDING_TYPES:
            raise Refusal("unsupported", f"a message of type {message.msg_type} has no pending state")
        is_new, waiting = message.msg_type == msg_types.NewOrderSingle, self._waiting_order()
        twin = self._player.unanswered.twin(session, message, before=self._script.id)
        if twin is not None or self._player.orders.holder_of_id(session, message.fields) is not None:
            raise Refusal("duplicate", "the ClOrdID is in use")
        if is_new:
            answers.send_pending_new(session, message, now)
        elif waiting is not None:
            answers.send_early_change(session, message, waiting, now)
        elif (order := self._named_order()) is not None and order.status == "live":
            answers.send_pending_change(session, message, order, now)
            self._script.order_id = order.id
        else:
            raise Refusal("unknown-order", "the message names no live order")
        self._script.is_pending = not is_new

    def _act_on_order(self, step: Step) -> None:
        execute, order = self._router.execute, self._market.find_order(self._script.order_id)
        if order is None and self._script.order_id:
            raise Refusal("too-late", f"order {self._script.order_id} ended on an earlier day")
        if order is None:
            raise Refusal("unknown-order", "the message has no order")
        if step.percent:
            execute(house.fill_share, order, step.percent, step.price)
        elif step.name == "fill":
            execute(house.fill, order, step.quantity, step.price)
        elif step.name == "bust":
            execute(house.bust, order)
        elif step.price is not None:
            execute(house.correct, order, step.price)
        else:
            execute(house.end_order, order, *_ENDINGS[step.name])

    def _named_order(self) -> Order | None:
        return self._player.unanswered.named_order(self._session, self._message)

    def _waiting_order(self) -> Inbound | None:
        return self._player.unanswered.waiting_order(self._session, self._message, before=self._script.id)

    def _note_skipped(self, step: str, why: str) -> None:
        script = self._script
        text = f"Behaviour {script.behaviour_id} could not do `{step}` for {script.session}: {why}"
        self._player.monitor.note(script.session, text)
        self._router.execute(raise_alert, "step-skipped", text, subject=f"{script.behaviour_id} {step}")
