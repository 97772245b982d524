"""Checks a behaviour as it is set, from venue.toml or the API, and prepares it for matching."""

import re
from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from typing import Final

from attrs import frozen

from venue.config import values
from venue.config.model import ANY
from venue.config.problems import Problems, Reader
from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.testing.conditions import Condition, read_condition
from venue.fix.testing.names import suggestion
from venue.fix.testing.sets import SETS
from venue.fix.testing.steps import ORDER_STEPS, check_sequence, read_step
from venue.market.testing.behaviours import Definition

MAX_CONDITIONS: Final = 20  # in one behaviour, and likewise the values of one
PENDING_TYPES: Final = (
    *(msg_types.NewOrderSingle, msg_types.OrderCancelReplaceRequest, msg_types.OrderCancelRequest),
)
ORDER_TYPES: Final = (*PENDING_TYPES, msg_types.OrderStatusRequest)


@frozen
class Rule:
    """A behaviour, or one member of its set."""

    conditions: tuple[Condition, ...]
    steps: tuple[str, ...]
    every: int

    def fits(self, message: Inbound) -> bool:
        return all(condition.holds(message) for condition in self.conditions)


def whose_turn(rules: Sequence[Rule], earlier: int) -> Rule | None:
    """For a message that fits, after so many others. A rule counts only those that reach it."""
    for rule in rules:
        if (earlier + 1) % rule.every == 0:
            return rule
        earlier -= earlier // rule.every
    return None


def rules_of(definition: Definition) -> list[Rule]:
    own = _conditions(definition)
    if not definition.use:
        return [Rule(own, definition.do, definition.every)]
    return [Rule(own + _conditions(each), each.do, each.every) for each in SETS[definition.use].members]


def read_definition(
    table: Mapping[str, object],
    known_types: Collection[str],
    sessions: Collection[str] | None,
    problems: Problems,
) -> Definition:
    """`sessions` are the names that a behaviour can have, or None where anybody may yet log on."""
    errors_before = len(problems.errors)
    definition = Definition(**problems.read(table, _KEYS))
    if len(problems.errors) > errors_before:
        return definition
    if bool(definition.do) == bool(definition.use):
        problems.add(f"give either steps in `do`, or one of the sets {', '.join(SETS)} in `use`")
    elif definition.use and definition.every != 1:
        problems.refuse("every", definition.every, "it goes with `do`; a set has its own")
    elif complaint := _why_it_does_not_fit(definition, known_types):
        problems.add(complaint)
    if definition.session and sessions is not None and definition.session not in sessions:
        problems.refuse(
            "session", definition.session, f"unknown session{suggestion(definition.session, sessions)}"
        )
    return definition


def _conditions(definition: Definition) -> tuple[Condition, ...]:
    return tuple(read_condition(key, texts) for key, texts in definition.when.items())


def _why_it_does_not_fit(definition: Definition, known_types: Collection[str]) -> str:
    for rule in rules_of(definition):
        on_type = [each for each in rule.conditions if each.tag == tags.MsgType]
        types = {kind for kind in known_types if all(each.admits(kind) for each in on_type)}
        names = [read_step(text).name for text in rule.steps]
        if not types:
            among = "that the set is for" if definition.use else f"among {', '.join(sorted(known_types))}"
            return f"`when` fits no request; MsgType (35) must be one {among}"
        if "pending" in names and types.isdisjoint(PENDING_TYPES):
            return "`pending` is for an order, a replace or a cancel (35 is D, G or F)"
        if step := next((name for name in names if name in ORDER_STEPS), None):
            if types.isdisjoint(ORDER_TYPES):
                return f"`{step}` needs a message that names an order (35 is D, G, F or H)"
            if "reject" in names and types == {msg_types.NewOrderSingle}:
                return f"`reject` leaves no order for `{step}`; remove one of them"
    return ""


def _session(value: object) -> str:
    """Where anybody may log on, a name that can never fit would go unnoticed."""
    name = values.filled_text(value).strip()
    if name != ANY and ANY in name:
        raise ValueError("name one CompID in full, or write * alone for every session")
    return "" if name == ANY else name


def _when(value: object) -> dict[str, tuple[str, ...]]:
    if not isinstance(value, Mapping) or len(value) > MAX_CONDITIONS:
        raise ValueError(
            f'write a table of up to {MAX_CONDITIONS} tags, such as {{ 35 = "D", 38 = ">1000" }}'
        )
    when = {}
    for key, given in value.items():
        alternatives = given if isinstance(given, list | tuple) else [given]
        if not 1 <= len(alternatives) <= MAX_CONDITIONS:
            raise ValueError(f"give a tag 1 to {MAX_CONDITIONS} values")
        when[values.text(key)] = texts = tuple(map(_value_text, alternatives))
        read_condition(values.text(key), texts)
    return when


def _value_text(value: object) -> str:
    if isinstance(value, bool):
        return "Y" if value else "N"
    return values.text(str(value) if isinstance(value, int | float | Decimal) else value)


def _do(value: object) -> tuple[str, ...]:
    items = [value] if isinstance(value, str) else value
    if not isinstance(items, list | tuple):
        raise ValueError('write a list of steps, such as ["pending", "wait 0.5", "fill 4"]')
    steps = tuple(map(values.text, items))
    check_sequence(steps)
    return steps


def _use(value: object) -> str:
    name = re.sub(r"[\s_]+", "-", values.text(value).lower())
    if name not in SETS:
        raise ValueError(f"unknown set{suggestion(name, SETS) or '; the sets are ' + ', '.join(SETS)}")
    return name


_KEYS: Final[dict[str, Reader]] = {
    "session": _session,
    "when": _when,
    "do": _do,
    "use": _use,
    "times": values.whole(1),
    "every": values.whole(1),
}
