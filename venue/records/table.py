"""A derived table: structs in the order of the market's time, with a few of their fields as SQL columns."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Generic, TypeVar

from msgspec import Struct

from venue.market.model.exact import pack, unpacker
from venue.records.database import PREFIX, Columns, Database

R = TypeVar("R", bound=Struct)


class Table(Generic[R]):
    """`kind` has a `time`, which never falls from one row to the next. An event will do.

    `keys` are the attributes, int or str, that SQL can select by; the `indexed` ones are quick. Rows are
    numbered from 1 in each table, so a public table's numbers tell nothing of hidden activity (T6).
    A change to `kind`'s fields or to the keys rebuilds the tables. For any other change, raise `version`.
    """

    def __init__(
        self,
        name: str,
        kind: type[R],
        keys: Columns | None = None,
        indexed: Sequence[str] = (),
        version: int = 1,
    ) -> None:
        self.name = PREFIX + name
        self.keys: Columns = {"time": int} | (keys or {})
        self.columns: Columns = {"number": int, "body": bytes} | self.keys
        self.shape = repr((name, kind.__struct_fields__, list(self.keys), indexed, version))
        self.decode = unpacker(kind).decode
        self._indexed = ("time", *indexed)
        self._getters = [attrgetter(key) for key in self.keys]

    def create(self, database: Database) -> None:
        database.create(self.name, self.columns)
        for key in self._indexed:
            database.run(f'CREATE INDEX {self.name}_by_{key} ON {self.name} ("{key}", number)')

    def values(self, number: int, row: R) -> tuple[object, ...]:
        return (number, pack(row), *[get(row) for get in self._getters])
