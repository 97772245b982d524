"""Turns the journal's events into rows. Each module in `tables/` says how, for its own tables."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, Final, TypeVar

from attrs import frozen
from msgspec import Struct

from venue.journal.record import Record
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.records import mirror
from venue.records.database import Database
from venue.records.table import R, Table

MIN_EVENTS_BETWEEN_CHECKPOINTS: Final = 100_000

E = TypeVar("E", bound=Event)
T = TypeVar("T")


@frozen(kw_only=True)
class Hook:
    """A function that is called with each event of one kind. Make it with `before`, `after` or `keep`."""

    kind: type[Event]
    call: Callable[["Derivation", Any], None]
    is_before: bool


def before(kind: type[E], call: Callable[["Derivation", E], None]) -> Hook:
    """The function sees the mirror as it was before the event."""
    return Hook(kind=kind, call=call, is_before=True)


def after(kind: type[E], call: Callable[["Derivation", E], None]) -> Hook:
    """The function sees the mirror as the event left it."""
    return Hook(kind=kind, call=call, is_before=False)


def keep(kind: type[E], table: Table[E]) -> Hook:
    """Fill a table with the events themselves."""
    return after(kind, lambda derivation, event: derivation.add(table, event))


@frozen(kw_only=True)
class Subject:
    """What one module of `tables/` contributes: its tables, and the functions that fill them."""

    tables: Sequence[Table[Any]] = ()
    hooks: Sequence[Hook]
    # Called whenever the market's time moves on, and after each record.
    between_commands: Callable[["Derivation"], None] | None = None


class Checkpoint(Struct, array_like=True):
    """The mirror after a record, to go on from, or to look at the past."""

    time: int
    record: int
    state: bytes


CHECKPOINTS = Table("checkpoints", Checkpoint)


class Derivation:
    """`market` is the mirror, as of `record`. Rows are written inside the caller's transaction."""

    def __init__(self, database: Database, subjects: Sequence[Subject], market: Market, record: int) -> None:
        self.market, self.record = market, record
        self._database = database
        self._before: defaultdict[type[Event], list[Hook]] = defaultdict(list)
        self._after: defaultdict[type[Event], list[Hook]] = defaultdict(list)
        for subject in subjects:
            for hook in subject.hooks:
                (self._before if hook.is_before else self._after)[hook.kind].append(hook)
        self._between_commands = [each.between_commands for each in subjects if each.between_commands]
        self._waiting: dict[Table[Any], list[tuple[object, ...]]] = {}
        self._counts: dict[Table[Any], int] = {}
        self._notes: dict[type[Any], Any] = {}
        self._checkpoint_day = market.day.today
        self._events_since_checkpoint = 0

    def add(self, table: Table[R], row: R) -> None:
        number = self._counts[table] = self.count(table) + 1
        self._waiting.setdefault(table, []).append(table.values(number, row))

    def count(self, table: Table[Any]) -> int:
        if table not in self._counts:
            self._counts[table] = self._database.run(f"SELECT max(number) FROM {table.name}")[0][0] or 0
        return self._counts[table]

    def latest(self, table: Table[R], key: str, value: object) -> tuple[int, R] | None:
        """The newest row with this key, and its number. Too slow to call for every order."""
        self._write(table)
        sql = f'SELECT number, body FROM {table.name} WHERE "{key}" = ? ORDER BY number DESC LIMIT 1'
        found = self._database.run(sql, value)
        return (found[0][0], table.decode(found[0][1])) if found else None

    def replace(self, table: Table[R], number: int, row: R) -> None:
        """Correct a row that `latest` found. It keeps its time."""
        self._database.run(f"DELETE FROM {table.name} WHERE number = ?", number)
        self._database.insert(table.name, table.columns, [table.values(number, row)])

    def notes(self, kind: type[T]) -> T:
        """A hook's scratch space. It may be lost between any two records."""
        found: T | None = self._notes.get(kind)
        if found is None:
            found = self._notes[kind] = kind()
        return found

    def derive(self, record: Record) -> int:
        """Add the rows for one record, and return the number of its events."""
        market, events = self.market, record.events
        for event in events:
            if event.time != market.now:
                self._end_command()
            for hook in self._before.get(type(event), ()):
                hook.call(self, event)
            mirror.reflect(market, event)
            for hook in self._after.get(type(event), ()):
                hook.call(self, event)
        self._end_command()
        self._passed(record, len(events))
        if self._is_checkpoint_due():
            self.add(CHECKPOINTS, Checkpoint(market.now, record.number, mirror.dump(market)))
            self._checkpoint_day, self._events_since_checkpoint = market.day.today, 0
        return len(events)

    def skip(self, record: Record) -> None:
        """Move the mirror past a record whose rows are already there."""
        events = record.events
        for event in events:
            mirror.reflect(self.market, event)
        self._notes.clear()
        self._passed(record, len(events))

    def write(self) -> None:
        for table in list(self._waiting):
            self._write(table)
        self._counts.clear()  # somebody else may write next

    def _write(self, table: Table[Any]) -> None:
        if rows := self._waiting.pop(table, None):
            self._database.insert(table.name, table.columns, rows)

    def _end_command(self) -> None:
        for call in self._between_commands:
            call(self)

    def _passed(self, record: Record, event_count: int) -> None:
        self.record = record.number
        self._events_since_checkpoint += event_count
        mirror.finish_record(self.market, record.number)

    def _is_checkpoint_due(self) -> bool:
        if self.market.day.today != self._checkpoint_day:
            return True
        events = self._events_since_checkpoint
        return events >= MIN_EVENTS_BETWEEN_CHECKPOINTS and events > 4 * sum(
            len(firm.live) for firm in self.market.participants.values()
        )
