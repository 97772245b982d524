"""How a part of the market says what it stores and what it listens to.

A rule checks, and then emits events. Only an *applier* changes the state, and it decides nothing: recovery
calls appliers alone, so a corrected rule cannot rewrite history. A *reaction* is a rule that follows from
another subject's event, as an alert follows from a trade. It runs live only, once the command that emitted
the event has finished, and may emit more.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, TypeVar

from attrs import Factory, frozen

from venue.market.model.events import Event
from venue.market.model.state import Listener, Market, Wiring

E = TypeVar("E", bound=Event)
Subscription = tuple[type[Event], Listener]


@frozen(kw_only=True)
class Subject:
    events: Sequence[type[Event]] = ()
    # Attrs classes whose fields all have defaults, by the name under which snapshots store each.
    state: Mapping[str, type[Any]] = Factory(dict)
    appliers: Sequence[Subscription] = ()
    reactions: Sequence[Subscription] = ()
    # By the kind under which the journal stores each timer. A handler is given the timer's key.
    timers: Mapping[str, Callable[[Market, str], None]] = Factory(dict)
    # Likewise, for work that goes on over several turns; see `backlog`.
    long_work: Mapping[str, Callable[[Market, str], None]] = Factory(dict)


def on(kind: type[E], listener: Callable[[Market, E], None]) -> Subscription:
    """Pair an event with a listener, in a way that lets mypy check that they fit."""
    return kind, listener


def wire(subjects: Sequence[Subject]) -> Wiring:
    """The listeners to one event are called in the order of `subjects`."""
    silent: dict[type[Event], tuple[Listener, ...]] = {kind: () for each in subjects for kind in each.events}
    return Wiring(
        appliers=silent | _by_event(pair for each in subjects for pair in each.appliers),
        reactions=_by_event(pair for each in subjects for pair in each.reactions),
        timers={
            kind: handler for each in subjects for kind, handler in {**each.timers, **each.long_work}.items()
        },
        long_work=frozenset(kind for each in subjects for kind in each.long_work),
    )


def _by_event(subscriptions: Iterable[Subscription]) -> dict[type[Event], tuple[Listener, ...]]:
    table: dict[type[Event], tuple[Listener, ...]] = {}
    for kind, listener in subscriptions:
        table[kind] = (*table.get(kind, ()), listener)
    return table
