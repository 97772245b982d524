"""The little SQL that the derived tables need, on SQLite and on PostgreSQL."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import Any, Final

from venue.errors import VenueError

PREFIX: Final = "derived_"
BUSY_SECONDS: Final = 0.2

Columns = dict[str, type]  # int, str or bytes


class RecordsUnavailable(VenueError):
    """The derived tables cannot be used just now. The journal is not affected."""


class Database(ABC):
    """Parameters are written `?`. Outside `try_begin` and `commit`, each statement stands alone."""

    types: dict[type, str]
    tables_sql: str

    @abstractmethod
    def run(self, sql: str, *parameters: object) -> list[Any]: ...

    @abstractmethod
    def insert(self, table: str, columns: Columns, rows: Sequence[tuple[object, ...]]) -> None: ...

    @abstractmethod
    def try_begin(self) -> bool:
        """Start the one writing transaction. False, after a short wait, if somebody else has it."""

    @abstractmethod
    def close(self) -> None:
        """Whatever was not committed is dropped."""

    def commit(self) -> None:
        self.run("COMMIT")

    def tables(self) -> list[str]:
        return [name for (name,) in self.run(self.tables_sql) if name.startswith(PREFIX)]

    def create(self, table: str, columns: Columns) -> None:
        """The first column is the primary key."""
        first, *others = (f'"{name}" {self.types[kind]}' for name, kind in columns.items())
        self.run(f"CREATE TABLE {table} ({', '.join([f'{first} PRIMARY KEY', *others])})")
