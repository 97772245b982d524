"""The one list of everything that is derived from the journal."""

import hashlib
from typing import Any, Final

from venue.records.derivation import CHECKPOINTS
from venue.records.table import Table
from venue.records.tables import (
    desk,
    orders,
    oversight,
    positions,
    published,
    published_rfqs,
    quotes,
    reference,
    refusals,
    renames,
    trades,
)

VERSION: Final = 1  # raise it when the same events should give other rows

# An event reaches the subjects in this order, which decides the order of rows where two fill one table.
SUBJECTS: Final = (
    orders.SUBJECT,
    desk.SUBJECT,
    oversight.SUBJECT,
    refusals.SUBJECT,
    positions.SUBJECT,
    published.SUBJECT,
    published_rfqs.SUBJECT,
    quotes.SUBJECT,
    reference.SUBJECT,
    renames.SUBJECT,
    trades.SUBJECT,
)
TABLES: Final[tuple[Table[Any], ...]] = (CHECKPOINTS, *(table for each in SUBJECTS for table in each.tables))


def version() -> str:
    """Changes with any table's shape. Tables that were made under another version are rebuilt."""
    shapes = repr((VERSION, sorted(table.shape for table in TABLES)))
    return hashlib.sha256(shapes.encode()).hexdigest()[:16]
