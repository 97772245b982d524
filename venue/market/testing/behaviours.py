"""A test venue's behaviours, and the scripts that are waiting. The market only keeps them safe.

A *script* is one behaviour at work on one message. That message counts as received, so a script that waits
is stored with it, and a restart carries on where it stopped.
"""

from typing import Final

from attrs import Factory, define
from msgspec import Struct, field

from venue.market.model.events import Event
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on

MAX_BEHAVIOURS: Final = 200


class Definition(Struct, frozen=True, kw_only=True):
    """A behaviour as its author wrote it."""

    session: str = ""
    when: dict[str, tuple[str, ...]] = field(default_factory=dict)  # any one of a tag's values will do
    do: tuple[str, ...] = ()
    use: str = ""  # a named set, in place of `do`
    times: int | None = None
    every: int = 1


class Script(Struct, kw_only=True):
    id: int
    behaviour_id: int
    session: str
    participant: str
    message: tuple[tuple[str, str], ...]
    steps: tuple[str, ...]  # those still to do
    is_answered: bool = False  # the message has been carried out or refused
    order_id: int = 0
    resume_at: int = 0  # by the wall clock, in microseconds
    is_pending: bool = False  # Pending Cancel or Pending Replace has been sent


class BehaviourSet(Event, tag="behaviour-set", frozen=True):
    id: int
    definition: Definition
    from_file: bool


class BehaviourUsed(Event, tag="behaviour-used", frozen=True):
    id: int


class BehaviourPassedOver(Event, tag="behaviour-passed-over", frozen=True):
    """A message matched, but was not the Nth of `every`."""

    id: int


class BehaviourRemoved(Event, tag="behaviour-removed", frozen=True):
    id: int


class ScriptPaused(Event, tag="script-paused", frozen=True):
    script: Script


class ScriptEnded(Event, tag="script-ended", frozen=True):
    id: int


@define
class Behaviours:
    last_id: int = 0
    active: dict[int, BehaviourSet] = Factory(dict)  # in the order in which they are tried
    uses: dict[int, int] = Factory(dict)
    waiting: dict[int, Script] = Factory(dict)
    passes: dict[int, int] = Factory(dict)

    def matches(self, behaviour_id: int) -> int:
        return self.uses[behaviour_id] + self.passes.get(behaviour_id, 0)


def set_behaviour(market: Market, definition: Definition) -> BehaviourSet:
    if len(market.part(Behaviours).active) >= MAX_BEHAVIOURS:
        raise Refusal("conflict", f"A venue has at most {MAX_BEHAVIOURS} behaviours; remove one first")
    return _add(market, definition, from_file=False)


def set_from_file(market: Market, definitions: list[Definition]) -> None:
    """At each start the file's behaviours are set afresh. Those set at run time stay as they are."""
    for behaviour in [each for each in market.part(Behaviours).active.values() if each.from_file]:
        remove_behaviour(market, behaviour.id)
    for definition in definitions:
        _add(market, definition, from_file=True)


def remove_behaviour(market: Market, behaviour_id: int) -> None:
    """Its scripts that are under way go on to their end."""
    if behaviour_id not in market.part(Behaviours).active:
        raise Refusal("not-found", f"There is no behaviour {behaviour_id}; it may have used up its times")
    market.emit(BehaviourRemoved(market.now, behaviour_id))


def use_behaviour(market: Market, behaviour: BehaviourSet) -> None:
    market.emit(BehaviourUsed(market.now, behaviour.id))
    if market.part(Behaviours).uses[behaviour.id] == behaviour.definition.times:
        remove_behaviour(market, behaviour.id)


def pass_over(market: Market, behaviour: BehaviourSet) -> None:
    market.emit(BehaviourPassedOver(market.now, behaviour.id))


def pause_script(market: Market, script: Script) -> None:
    market.emit(ScriptPaused(market.now, script))


def end_script(market: Market, script_id: int) -> None:
    if script_id in market.part(Behaviours).waiting:
        market.emit(ScriptEnded(market.now, script_id))


def _add(market: Market, definition: Definition, *, from_file: bool) -> BehaviourSet:
    event = BehaviourSet(market.now, market.part(Behaviours).last_id + 1, definition, from_file=from_file)
    market.emit(event)
    return event


def _set(market: Market, event: BehaviourSet) -> None:
    state = market.part(Behaviours)
    state.last_id, state.uses[event.id] = event.id, 0
    in_order = sorted([*state.active.values(), event], key=lambda each: (not each.from_file, each.id))
    state.active = {each.id: each for each in in_order}


def _use(market: Market, event: BehaviourUsed) -> None:
    market.part(Behaviours).uses[event.id] += 1


def _pass_over(market: Market, event: BehaviourPassedOver) -> None:
    passes = market.part(Behaviours).passes
    passes[event.id] = passes.get(event.id, 0) + 1


def _remove(market: Market, event: BehaviourRemoved) -> None:
    state = market.part(Behaviours)
    del state.active[event.id], state.uses[event.id]
    state.passes.pop(event.id, None)


def _pause(market: Market, event: ScriptPaused) -> None:
    market.part(Behaviours).waiting[event.script.id] = event.script


def _end(market: Market, event: ScriptEnded) -> None:
    del market.part(Behaviours).waiting[event.id]


SUBJECT = Subject(
    events=[BehaviourSet, BehaviourUsed, BehaviourPassedOver, BehaviourRemoved, ScriptPaused, ScriptEnded],
    state={"behaviours": Behaviours},
    appliers=[
        on(BehaviourSet, _set),
        on(BehaviourUsed, _use),
        on(BehaviourPassedOver, _pass_over),
        on(BehaviourRemoved, _remove),
        on(ScriptPaused, _pause),
        on(ScriptEnded, _end),
    ],
)
