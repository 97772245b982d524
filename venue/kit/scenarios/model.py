"""What a scenario file says. Values may still hold `$names`, which are filled in when a step runs."""

from pathlib import Path
from typing import Literal

from attrs import frozen

from venue.errors import VenueError

Operator = Literal["=", "!=", "~", "!~", "=>", ":=", "absent"]


class StepFailed(VenueError):
    """The venue did not do what a step expects."""


@frozen
class Term:
    """One `key=value`. The key is a tag number in FIX, and a name or a dotted path in JSON."""

    key: str
    operator: Operator
    value: str = ""


Terms = tuple[Term, ...]


@frozen
class Expected:
    kind: str  # a MsgType, or an HTTP status such as 409 or 4xx; empty for any message or any success
    terms: Terms = ()


@frozen
class Let:
    terms: Terms


@frozen
class MoveClock:
    to: str


@frozen
class Restart:
    keeps_data: bool


@frozen
class Logon:
    who: str
    resumes: bool
    options: Terms


@frozen
class Leave:
    who: str
    logs_out: bool


@frozen
class Send:
    who: str
    msg_type: str
    terms: Terms
    answer: Expected | None


@frozen
class Expect:
    who: str
    message: Expected


@frozen
class ExpectNothing:
    who: str


@frozen
class Skip:
    who: str


@frozen
class Call:
    who: str
    method: str
    path: str
    body: Terms
    answer: Expected


@frozen
class Behave:
    options: Terms
    conditions: tuple[str, ...]
    steps: tuple[str, ...]


@frozen
class ClearBehaviours:
    pass


@frozen
class ExpectDisconnect:
    who: str


Action = (
    Behave
    | ClearBehaviours
    | ExpectDisconnect
    | Let
    | MoveClock
    | Restart
    | Logon
    | Leave
    | Send
    | Expect
    | ExpectNothing
    | Skip
    | Call
)


@frozen
class Step:
    line_number: int
    text: str
    action: Action


@frozen
class Scenario:
    path: Path
    line_number: int
    title: str
    steps: tuple[Step, ...]  # the file's opening steps, and then its own
