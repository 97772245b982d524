"""What a report is, and the filters that select its rows. `export.REPORTS` lists them all."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import Final, Literal

from attrs import frozen

from venue.market.model.hours import Hours
from venue.records.cells import Row
from venue.records.days import span_of_days
from venue.records.records import Records

Filter = Literal["dates", "symbol", "participant", "order", "session", "at"]

EVERYDAY_FILTERS: Final[tuple[Filter, ...]] = ("dates", "symbol", "participant")


@frozen(kw_only=True)
class Selection:
    first_day: date | None = None
    last_day: date | None = None
    symbol: str | None = None
    participant: str | None = None
    order: int | None = None
    session: str | None = None
    at: str | None = None  # a moment, in local time unless it has an offset

    def span(self, hours: Hours) -> tuple[int, int]:
        return span_of_days(hours, self.first_day, self.last_day)

    def has(self, name: Filter) -> bool:
        value = (self.first_day or self.last_day) if name == "dates" else getattr(self, name)
        return value is not None


Producer = Callable[[Records, Selection], Iterator[Row]]


@frozen(kw_only=True)
class Report:
    name: str
    summary: str
    columns: Sequence[str]
    filters: Sequence[Filter]
    required: Sequence[Filter]
    brief: Sequence[str]  # the columns of a table in the terminal
    for_participants: bool  # with the participant filter, it holds only what that participant may know
    by_contract: bool  # a fixed symbol also selects the rows under its contract's other names
    produce: Producer


def report(
    name: str,
    columns: Sequence[str],
    filters: Sequence[Filter] = EVERYDAY_FILTERS,
    *,
    required: Sequence[Filter] = (),
    brief: Sequence[str] = (),
    for_participants: bool = False,
    by_contract: bool = False,
) -> Callable[[Producer], Report]:
    """Make a report of a function that yields rows. Its docstring's first line describes it to users."""

    def declare(produce: Producer) -> Report:
        summary = (produce.__doc__ or name).strip().splitlines()[0]
        return Report(
            name=name,
            summary=summary,
            columns=columns,
            filters=filters,
            required=required,
            brief=brief or columns,
            for_participants=for_participants,
            by_contract=by_contract,
            produce=produce,
        )

    return declare
