"""Chooses the store that a location names."""

from venue.journal.errors import JournalError
from venue.journal.location import Location
from venue.journal.sqlite.store import SqliteStore
from venue.journal.store import Store


def open_store(location: Location, read_only: bool) -> Store:
    if location.database is None:
        return SqliteStore(location, read_only)
    try:
        from venue.journal.postgres.store import PostgresStore  # psycopg is an extra
    except ImportError as error:
        raise JournalError(
            "PostgreSQL needs the package's `postgres` extra: pip install 'psycopg[binary]' "
            f"({str(error).splitlines()[0]})."
        ) from None
    return PostgresStore(location, read_only)
