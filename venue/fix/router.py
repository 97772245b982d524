"""Hands each application message to its handler, and each event to whatever reports it.

Each subject's folder registers those in a function `install(router)`, which `subjects.py` lists.
"""

import zlib
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, Concatenate, ParamSpec, Protocol, TypeVar

import structlog
from attrs import frozen

from venue.config.model import SessionRole
from venue.fix import msg_types, tags
from venue.fix.common.parties import read_details
from venue.fix.common.routing import routing_back
from venue.fix.inbound.checks import FieldChecks, field_checks
from venue.fix.message import Inbound
from venue.fix.peer_rejects import alert_to_reject
from venue.fix.session.session import Session
from venue.fix.throttle import Throttle, is_cancellation
from venue.fix.values import MAX_ID_LENGTH, ON_CLOSE_TYPES, ORD_TYPES, SIDES, fix_text
from venue.fix.writer import field
from venue.market.model.events import Event
from venue.market.model.order import CommandRefused, DeskRecord
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.operations.restore import JournalRestored

P = ParamSpec("P")
T = TypeVar("T")
E = TypeVar("E", bound=Event)

Handler = Callable[[Session, Inbound], None]
# Sends the refusal. It returns the number of the order concerned, if there is one, for the record.
Refuser = Callable[[Session, Inbound, Refusal], int | None]

log = structlog.get_logger()

_TYPE_NAMES = {code: name for codes in (ORD_TYPES, ON_CLOSE_TYPES) for name, code in codes.items()}


class Execute(Protocol):
    """Runs a rule on the market and reports its events, or raises its Refusal."""

    def __call__(
        self, rule: Callable[Concatenate[Market, P], T], /, *args: P.args, **kwargs: P.kwargs
    ) -> T: ...


class WhenRecorded(Protocol):
    """Runs a query on the records, off the loop, and calls `then` with its outcome in a later turn."""

    def __call__(
        self, then: Callable[[Future[T]], None], query: Callable[..., T], /, *args: object, **kwargs: object
    ) -> None: ...


@frozen
class Route:
    action: str
    roles: Collection[SessionRole]
    handle: Handler
    refuse: Refuser
    throttled: bool
    in_runs: bool
    checks: FieldChecks


class Router:
    def __init__(self, market: Market, execute: Execute, when_recorded: WhenRecorded) -> None:
        self.market = market
        self.execute = execute
        self.when_recorded = when_recorded
        self.sessions: dict[str, Session] = {}
        self.logout_hooks: list[Callable[[Session], None]] = []
        self.end_of_turn_hooks: list[Callable[[], None]] = []
        self.routes: dict[str, Route] = {}
        self._reporters: defaultdict[type[Event], list[Callable[[Any], None]]] = defaultdict(list)
        self._throttles: dict[str, Throttle] = {}
        self._audiences: dict[tuple[str, str], list[Session]] = {}
        self._held: list[Event] | None = None  # a list while reports wait for the end of a run
        self._shared: dict[object, Any] = {}
        self.report(JournalRestored, self._renew_ids)

    def add_session(self, session: Session) -> None:
        self.sessions[session.key] = session
        session.id_suffix = self.market.id_suffix
        self._audiences.clear()
        self._throttles.pop(session.key, None)
        if session.config.max_messages_per_second:
            self._throttles[session.key] = Throttle(session.config.max_messages_per_second)

    def remove_session(self, session: Session) -> None:
        del self.sessions[session.key]
        self._audiences.clear()

    def _renew_ids(self, _: JournalRestored) -> None:
        for session in self.sessions.values():
            session.id_suffix = self.market.id_suffix

    def route(
        self,
        msg_type: str,
        action: str,
        roles: Collection[SessionRole],
        handle: Handler,
        refuse: Refuser | None = None,
        *,
        throttled: bool = True,
        in_runs: bool = False,
        checks_itself: bool = False,
    ) -> None:
        """`handle` may raise a Refusal. It is then put on record as `action`, and `refuse` answers it.

        With `in_runs`, the reports of consecutive messages are written together, which is faster. Their
        commands must not change the terms of other orders, and `handle` must `release_reports` before it
        sends anything itself. With `checks_itself`, `handle` holds the fields to their classes.
        """
        self.routes[msg_type] = Route(
            action,
            roles,
            handle,
            refuse or business_reject,
            throttled=throttled,
            in_runs=in_runs,
            checks=FieldChecks(None) if checks_itself else field_checks(msg_type),
        )

    def report(self, kind: type[E], reporter: Callable[[E], None]) -> None:
        """Reporters run once the whole command is done, so the state may be ahead of the event."""
        self._reporters[kind].append(reporter)

    def shared(self, make: Callable[["Router"], T]) -> T:
        """The one `make(router)` for all subjects, whichever of them asks first."""
        if make not in self._shared:
            self._shared[make] = make(self)
        found: T = self._shared[make]
        return found

    def audience(self, participant: str, session: str = "") -> list[Session]:
        """Who hears of a participant's order: its session, or else all its traders, and the drop copies."""
        try:
            return self._audiences[participant, session]
        except KeyError:
            found = self._audiences[participant, session] = self._find_audience(participant, session)
            return found

    def _find_audience(self, participant: str, session: str) -> list[Session]:
        traders = self.sessions_of(participant, "trader")
        traders = [each for each in traders if each.key == session] or traders  # it may have moved
        return traders + self.sessions_of(participant, "drop-copy")

    def sessions_of(self, participant: str, role: SessionRole) -> list[Session]:
        return [
            session
            for session in self.sessions.values()
            if session.config.participant == participant and session.config.role == role
        ]

    def release_reports(self) -> None:
        held, self._held = self._held, None
        if held:
            self.dispatch(held)

    def dispatch(self, events: list[Event]) -> None:
        if self._held is not None:
            self._held += events
            return
        reporters = self._reporters
        for event in events:
            for reporter in reporters[type(event)]:
                try:
                    reporter(event)
                except Exception:  # the event stands, and the other reports must still go out
                    log.exception("An event could not be reported", kind=type(event).__name__)

    def end_turn(self) -> None:
        for hook in self.end_of_turn_hooks:
            hook()

    def on_logon(self, session: Session) -> None:
        """Nothing is sent unasked."""

    def on_logout(self, session: Session) -> None:
        for hook in self.logout_hooks:
            hook(session)

    def on_reject(self, session: Session, reject: Inbound) -> None:
        self.execute(alert_to_reject, session, reject)

    def on_messages(self, session: Session, messages: Iterable[Inbound]) -> None:
        role, throttle = session.config.role, self._throttles.get(session.key)
        is_leaving = not session.logged_on  # the venue's Logout has crossed these on the line
        for message in messages:
            route = self.routes.get(message.msg_type)
            if route is None or role not in route.roles:
                self._turn_away(session, message, route)
                continue
            if route.in_runs != (self._held is not None):
                self.release_reports()
                self._held = [] if route.in_runs else None
            try:
                if throttle is not None and not throttle.allows(message) and route.throttled:
                    text = f"Throttled: this session may send {throttle.limit} messages a second; slow down"
                    raise Refusal("throttled", text)
                if is_leaving and not is_cancellation(message):
                    raise Refusal("closed", "The venue has sent its Logout; log on and send this again")
                if not route.checks.watched.isdisjoint(message.tags):
                    message = route.checks.apply(self.market, message)
                route.handle(session, message)
            except Refusal as refusal:
                self.refuse(session, message, route.action, route.refuse, refusal)
            except Exception:  # the message is answered and counted, so a resend cannot bring the fault back
                log.exception("A message could not be handled", session=session.key, type=message.msg_type)
                failure = Refusal("internal", "The venue could not handle this message; tell its operator")
                self.refuse(session, message, route.action, business_reject, failure)
        self.release_reports()

    def _turn_away(self, session: Session, message: Inbound, route: Route | None) -> None:
        if route is None:
            refusal = Refusal("unsupported", f"Unsupported message type {message.msg_type}")
            self.refuse(session, message, "unsupported", business_reject, refusal)
        else:
            text = f"A {session.config.role} session may not send message type {message.msg_type}"
            self.refuse(session, message, route.action, business_reject, Refusal("forbidden", text))

    def refuse(self, session: Session, message: Inbound, action: str, refuse: Refuser, why: Refusal) -> None:
        self.release_reports()
        try:
            order_id = refuse(session, message, why)
        except Exception:  # it may lack a tag, where the session validates nothing
            log.exception("A refusal could not be written", session=session.key, type=message.msg_type)
            order_id = None
            business_reject(session, message, why)
        self.record_refusal(session, message, action, why, order_id or 0)

    def record_refusal(
        self, session: Session, message: Inbound, action: str, why: Refusal, order_id: int = 0
    ) -> None:
        self.execute(_record_refusal, session, message, action, why, order_id)


def answer(session: Session, request: Inbound, msg_type: str, body: str) -> None:
    """Send a message back along the route by which the request came."""
    session.send(msg_type, routing_back(request.fields) + body)


def business_reject(session: Session, message: Inbound, refusal: Refusal) -> None:
    fields = message.fields
    reason = session.dialect.business_reasons.get(refusal.cause, 0)
    named = fields.get(tags.ClOrdID) or fields.get(tags.IOIID)
    reference = field(tags.BusinessRejectRefID, named) if named else ""
    answer(
        session,
        message,
        msg_types.BusinessMessageReject,
        field(tags.RefSeqNum, fields[tags.MsgSeqNum])
        + field(tags.RefMsgType, message.msg_type)
        + reference
        + field(tags.BusinessRejectReason, reason)
        + field(tags.Text, fix_text(refusal.text)),
    )


def unique_id(session: Session) -> str:
    """An id for the next message on a session, where no event has one. It never comes again."""
    return f"S{zlib.crc32(session.key.encode()):08X}-{session.epoch}-{session.next_out}{session.id_suffix}"


def _record_refusal(
    market: Market, session: Session, message: Inbound, action: str, refusal: Refusal, order_id: int
) -> None:
    fields, details, desk, parties = message.fields, None, None, []
    if session.config.role == "broker":
        channel, recording = (
            fields.get(tag, "")[:MAX_ID_LENGTH] for tag in (tags.TradeInputSource, tags.TradeInputDevice)
        )
        desk = DeskRecord(session.config.target_comp_id, channel, recording)
        parties = [
            name for name in dict.fromkeys(message.values(tags.PartyID)) if name in market.participants
        ]
    else:
        with suppress(Refusal):  # they may be the very reason for the refusal
            details = read_details(message)
    symbol, client_order_id, quantity, price = (
        fields.get(tag, "")[:MAX_ID_LENGTH] for tag in (tags.Symbol, tags.ClOrdID, tags.OrderQty, tags.Price)
    )
    market.emit(
        CommandRefused(
            time=market.now,
            action=action,
            cause=refusal.cause,
            text=refusal.text,
            participant=session.config.participant,
            source=session.key,
            symbol=symbol,
            client_order_id=client_order_id,
            order_id=order_id,
            side=SIDES.get(fields.get(tags.Side, ""), 0),
            quantity=quantity,
            price=price,
            details=details,
            desk=desk,
            parties=tuple(parties),
            order_type=_TYPE_NAMES.get(fields.get(tags.OrdType, ""), ""),
            stop_price=fields.get(tags.StopPx, "")[:MAX_ID_LENGTH],
        )
    )
