"""The venue as a whole, its notices and reports, and a test venue's behaviours."""

from typing import Literal, TypedDict

from venue.config.model import ApiRole
from venue.web.answers.members import FixField
from venue.web.answers.values import Id, Time


class Health(TypedDict):
    status: Literal["ok"]
    open: bool


class Me(TypedDict):
    name: str
    role: ApiRole
    participant: str | None


class Venue(TypedDict):
    name: str
    mic: str
    now: Time
    status: Literal["open", "closed", "halted"]
    halt_reason: str | None
    business_day: bool
    opens: Time
    closes: Time
    period: int | None
    open_until: Time | None


class Now(TypedDict):
    now: Time


class Clock(Now):
    simulated: bool
    open: bool


class Killed(TypedDict):
    cancelled: int


class SentNews(TypedDict):
    """`participants` is empty if it is for everybody."""

    headline: str
    participants: list[str]


class News(SentNews):
    time: Time
    text: str


class Alert(TypedDict):
    alert_id: Id
    time: Time
    kind: str
    symbol: str | None
    participant: str | None
    text: str
    status: Literal["open", "acknowledged"]
    acknowledged_by: str | None
    acknowledged_at: Time | None
    reason: str | None


class Report(TypedDict):
    name: str
    summary: str
    filters: list[str]
    required: list[str]
    columns: list[str]


class Definition(TypedDict):
    session: str | None
    when: dict[str, str | list[str]]
    do: list[str] | None
    use: str | None
    times: int | None
    every: int | None


class Behaviour(Definition):
    behaviour_id: int
    used: int
    from_file: bool


class RemovedBehaviours(TypedDict):
    removed: list[int]


class Step(TypedDict):
    name: str
    form: str
    effect: str


class NamedSet(TypedDict):
    name: str
    summary: str
    behaviours: list[Definition]


class Choices(TypedDict):
    steps: list[Step]
    sets: list[NamedSet]


class WaitingScript(TypedDict):
    behaviour_id: int
    session: str
    sequence_number: str
    answered: bool
    resumes: Time
    do: list[str]


class LineMessage(TypedDict):
    number: int
    time: Time
    session: str
    direction: Literal["in", "out", "note"]
    type: str | None
    text: str
    fields: list[FixField]


class LineMessages(TypedDict):
    last: int
    messages: list[LineMessage]
