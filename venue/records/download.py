"""A report on its way to an HTTP client. It has a process to itself, so a long one delays no other query."""

from collections.abc import Iterator

from venue.records.database import RecordsUnavailable
from venue.records.export import export
from venue.records.formats import Format
from venue.records.records import Records
from venue.records.report import Selection

_under_way: list[Iterator[bytes]] = []


def first_piece(records: Records, name: str, selection: Selection, style: Format) -> bytes | None:
    _under_way[:] = [export(records, name, selection, style)]
    return next_piece(records)


def next_piece(records: Records) -> bytes | None:
    """None at the end."""
    if not _under_way:
        raise RecordsUnavailable("The process that was writing the report has stopped. Ask again.")
    return next(_under_way[0], None)
