"""Reads the step `behaviour`. A mistake raises ValueError with its fix."""

from typing import Final

from venue.errors import VenueError
from venue.fix.testing.conditions import read_condition
from venue.fix.testing.steps import check_sequence
from venue.kit.behaviours import read_when
from venue.kit.scenarios.model import Behave, ClearBehaviours, Term
from venue.kit.scenarios.terms import variables_in

_OPTIONS: Final = ("session", "use", "times", "every")


def read_behaviour(words: list[str]) -> Behave | ClearBehaviours:
    if [word.lower() for word in words] == ["clear"]:
        return ClearBehaviours()
    arrow = words.index("->") if "->" in words else len(words)
    options, conditions = [], []
    for word in words[:arrow]:
        key, _, value = word.partition("=")
        if key.lower() in _OPTIONS:
            options.append(Term(key.lower(), "=", value))
        else:
            conditions.append(word)
    steps = _split_steps(words[arrow + 1 :])
    if bool(steps) == any(option.key == "use" for option in options):
        raise ValueError(
            "write `behaviour 35=D -> pending, wait 0.5`, `behaviour use=slow` or `behaviour clear`"
        )
    try:
        when = read_when(conditions)
    except VenueError as error:
        raise ValueError(str(error)) from None
    for key, texts in when.items():
        read_condition(key, [text for text in texts if not variables_in(text)])
    if known := [step for step in steps if not variables_in(step)]:  # the venue checks the others
        check_sequence(known)
    return Behave(tuple(options), tuple(conditions), steps)


def _split_steps(words: list[str]) -> tuple[str, ...]:
    """A comma ends a step only at the end of a word, so a text in quotes may hold one."""
    steps: list[list[str]] = [[]]
    for word in words:
        steps[-1].append(word.removesuffix(","))
        if word.endswith(","):
            steps.append([])
    return tuple(text for step in steps if (text := " ".join(step).strip()))
