"""The derived tables of one venue: bringing them up to date, and reading them.

Any number of processes may do both at once. Rows are added in short transactions, one writer at a time,
together with the number and the hash of the last record that they cover.
"""

import secrets
from typing import Final, NamedTuple, Self

from msgspec import DecodeError

from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.market.model.state import Market
from venue.market.subjects import new_market
from venue.records import mirror, schema
from venue.records.database import Columns, Database, RecordsUnavailable
from venue.records.derivation import CHECKPOINTS, Checkpoint, Derivation
from venue.records.reader import POSITION, Reader
from venue.records.sqlite import Sqlite

EVENTS_A_TRANSACTION: Final = 10_000

_POSITION_COLUMNS: Final[Columns] = {"number": int, "hash": bytes, "version": str, "build": str}


class _Position(NamedTuple):
    number: int
    hash: bytes
    version: str
    build: str  # new at each rebuild


class Records(Reader):
    """Use it from one thread. After an error, close it and open another."""

    def __init__(self, location: Location) -> None:
        self._version = schema.version()
        self.journal = Journal.open(location, read_only=True)
        try:
            super().__init__(_open_database(location))
        except BaseException:
            self.journal.close()
            raise
        self._derivation: Derivation | None = None

    def close(self) -> None:
        self._database.close()
        self.journal.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def catch_up(self) -> None:
        """Derive everything that was committed before this call."""
        target = self.journal.last_number
        while (position := self._position()) is None or position.number < target:
            if self._database.try_begin():
                self._derive_some(self._position() or self._start_again())
                self._database.commit()
            if self.progress:
                self.progress(position.number if position else 0, target)
        self._adopt(position)

    def rebuild(self) -> None:
        while not self._database.try_begin():
            pass
        self._start_again()
        self._database.commit()
        self.catch_up()

    def market_at(self, moment: int) -> Market:
        """The mirror after everything up to and including this time."""
        market, number = self._restore(self.latest(CHECKPOINTS, moment + 1))
        for record in self.journal.records(after=number):
            for event in record.events:
                if event.time > moment:
                    return market
                mirror.reflect(market, event)
            mirror.finish_record(market, record.number)
        return market

    def _position(self) -> _Position | None:
        """None unless the tables are of this version, and of this journal's history."""
        if POSITION not in self._database.tables():
            return None
        position = _Position(*self._database.run(f"SELECT number, hash, version, build FROM {POSITION}")[0])
        is_ours = not position.number or self.journal.hash_of(position.number) == position.hash
        return position if is_ours and position.version == self._version else None

    def _adopt(self, position: _Position) -> None:
        if position.build != self._build:
            self._build, self._derivation = position.build, None

    def _start_again(self) -> _Position:
        for name in self._database.tables():
            self._database.run(f"DROP TABLE {name}")
        for table in schema.TABLES:
            table.create(self._database)
        position = _Position(number=0, hash=b"", version=self._version, build=secrets.token_hex(8))
        self._database.create(POSITION, _POSITION_COLUMNS)
        self._database.insert(POSITION, _POSITION_COLUMNS, [position])
        return position

    def _derive_some(self, position: _Position) -> None:
        self._adopt(position)
        derivation = self._derivation
        if derivation is None or derivation.record > position.number:  # a crash of the database lost rows
            market, number = self._restore(self.latest(CHECKPOINTS))
            derivation = Derivation(self._database, schema.SUBJECTS, market, number)
        self._derivation, work, last = None, 0, None
        for record in self.journal.records(after=derivation.record):
            if record.number <= position.number:
                derivation.skip(record)
                continue
            work, last = work + 1 + derivation.derive(record), record
            if work >= EVENTS_A_TRANSACTION:
                break
        derivation.write()
        if last:
            self._database.run(f"UPDATE {POSITION} SET number = ?, hash = ?", last.number, last.hash)
        self._derivation = derivation

    def _restore(self, checkpoint: Checkpoint | None) -> tuple[Market, int]:
        try:
            return (mirror.load(checkpoint.state), checkpoint.record) if checkpoint else (new_market(), 0)
        except DecodeError:
            raise RecordsUnavailable("The derived tables are damaged. Run `venue report rebuild`.") from None


def _open_database(location: Location) -> Database:
    if location.database is not None:
        from venue.records.postgres import Postgres  # psycopg is an extra

        return Postgres(location)
    assert location.data is not None
    return Sqlite(location.data)
