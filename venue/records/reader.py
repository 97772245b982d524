"""Reads rows from the derived tables as they stand. `Records` adds bringing them up to date."""

from collections.abc import Iterator, Sequence
from typing import Any, Final

from venue.journal.verify import Progress
from venue.market.model.state import NEVER
from venue.records.database import PREFIX, Database, RecordsUnavailable
from venue.records.table import R, Table

ROWS_A_READ: Final = 1000
POSITION: Final = f"{PREFIX}position"  # a table of one row: how far into the journal the others reach


class Reader:
    def __init__(self, database: Database) -> None:
        self.progress: Progress | None = None  # hears how far a long catch-up or scan has got
        self._database = database
        self._build = ""  # names the build that is being read, so that a rebuild in mid-scan is noticed

    def scan(
        self,
        table: Table[R],
        since: int = 0,
        until: int = NEVER,
        *,
        after: int = 0,
        before: int = NEVER,
        newest_first: bool = False,
        limit: int = NEVER,
        where: tuple[str, Sequence[object]] | None = None,
        **keys: object,
    ) -> Iterator[tuple[int, R]]:
        """Rows with their numbers, from the time `since` to just before `until`, in flat memory.

        `after` and `before` are row numbers. A key that is None selects everything. `where` is more SQL.
        """
        first = max(self._first_from(table, since), after + 1) if since else after + 1
        end = min(self._first_from(table, until), before)
        chosen = {key: value for key, value in keys.items() if value is not None}
        conditions = ["number >= ? AND number < ?", *(f'"{key}" = ?' for key in chosen)]
        parameters = list(chosen.values())
        if where:
            conditions.append(f"({where[0]})")
            parameters += where[1]
        sql = f"SELECT number, body FROM {table.name} WHERE {' AND '.join(conditions)} ORDER BY number"
        sql += " DESC LIMIT ?" if newest_first else " LIMIT ?"
        start, total = first, end - first
        while limit > 0 and first < end and all(map(_is_storable, parameters)):
            rows = self._database.run(sql, first, end, *parameters, min(limit, ROWS_A_READ))
            self._check_build()
            for number, body in rows:
                yield number, table.decode(body)
            if len(rows) < ROWS_A_READ:
                return
            limit -= len(rows)
            first, end = (first, rows[-1][0]) if newest_first else (rows[-1][0] + 1, end)
            if self.progress and not newest_first:
                self.progress(first - start, total)

    def rows(self, table: Table[R], since: int = 0, until: int = NEVER, **options: Any) -> Iterator[R]:
        """As `scan`, without the numbers."""
        return (row for _, row in self.scan(table, since, until, **options))

    def latest(self, table: Table[R], until: int = NEVER, **keys: Any) -> R | None:
        return next(self.rows(table, 0, until, newest_first=True, limit=1, **keys), None)

    def _first_from(self, table: Table[Any], time: int) -> int:
        sql = f"SELECT number FROM {table.name} WHERE time >= ? ORDER BY time, number LIMIT 1"
        # In one statement, or a row that arrived between two could be taken for an earlier one.
        end = f"SELECT coalesce(max(number), 0) + 1 FROM {table.name}"
        return int(self._database.run(f"SELECT coalesce(({sql}), ({end}))", time)[0][0])

    def _check_build(self) -> None:
        if self._database.run(f"SELECT build FROM {POSITION}") != [(self._build,)]:
            raise RecordsUnavailable("The derived tables were rebuilt while they were being read. Try again.")


def _is_storable(value: object) -> bool:
    """What no column can hold matches no row."""
    if isinstance(value, str):
        return "\0" not in value and value.encode(errors="replace").decode() == value
    return not isinstance(value, int) or abs(value) < 1 << 63
