"""S6: who did what through the API, and why. It remembers answers, so a retry does nothing twice."""

from collections import Counter
from collections.abc import Callable
from typing import Final

from attrs import Factory, define, frozen

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.order import CommandRefused
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.units import MINUTE

KEY_LIFETIME: Final = 7 * 24 * 60 * MINUTE
KEYS_KEPT = 50_000  # a sender that has over twice as many loses its older ones. Tests lower it.


class OperatorActed(Event, tag="operator-acted", frozen=True):
    """Follows the events that the action caused."""

    operator: str
    role: str
    action: str
    reason: str
    request: str
    event_count: int
    idempotency_key: str = ""
    answer: str = ""  # kept only with a key


@frozen(kw_only=True)
class Action:
    operator: str
    role: str
    name: str
    reason: str
    request: str
    idempotency_key: str = ""


@define
class Operations:
    keyed: dict[tuple[str, str, str], OperatorActed] = Factory(dict)


def perform(market: Market, action: Action, command: Callable[[Market], str]) -> str:
    """Carry out a command once, and put it or its refusal on record. Returns the command's answer."""
    key = action.idempotency_key
    before = len(market.outbox)
    try:
        earlier = market.part(Operations).keyed.get((action.role, action.operator, key))
        if earlier is not None:
            if (earlier.action, earlier.request) != (action.name, action.request):
                raise Refusal(
                    "conflict", f"Idempotency key {key} was used for another command; use a new one"
                )
            return earlier.answer
        answer = command(market)
    except Refusal as refusal:
        market.emit(_refused(market, action, refusal))
        raise
    count = len(market.outbox) - before
    market.emit(
        OperatorActed(
            time=market.now,
            operator=action.operator,
            role=action.role,
            action=action.name,
            reason=action.reason,
            request=action.request,
            event_count=count,
            idempotency_key=key,
            answer=key and answer,
        )
    )
    return answer


def _refused(market: Market, action: Action, refusal: Refusal) -> CommandRefused:
    participant = action.operator if action.role == "participant" else ""
    return CommandRefused(
        market.now,
        action.name,
        refusal.cause,
        refusal.text,
        participant,
        action.operator,
        request=action.request,
    )


def _remember(market: Market, event: OperatorActed) -> None:
    if event.idempotency_key:
        keyed = market.part(Operations).keyed
        keyed[event.role, event.operator, event.idempotency_key] = event
        if len(keyed) % (KEYS_KEPT // 5) == 0:  # seldom, since it reads every key
            _forget_surplus(keyed)


def _forget_surplus(keyed: dict[tuple[str, str, str], OperatorActed]) -> None:
    """Cancellations have no rate limit and must not be refused, so nothing else bounds their keys."""
    for sender, count in Counter(key[:2] for key in keyed).items():
        if count > 2 * KEYS_KEPT:
            for key in [key for key in keyed if key[:2] == sender][:-KEYS_KEPT]:
                del keyed[key]


def _forget_old_keys(market: Market, event: DayStarted) -> None:
    operations = market.part(Operations)
    operations.keyed = {
        key: act for key, act in operations.keyed.items() if event.time - act.time < KEY_LIFETIME
    }


SUBJECT = Subject(
    events=[OperatorActed],
    state={"operations": Operations},
    appliers=[on(OperatorActed, _remember), on(DayStarted, _forget_old_keys)],
)
