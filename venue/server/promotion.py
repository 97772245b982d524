"""The journal's lock, across the promotion of a database replica that may have lagged.

Only the primary knows its last record. A standby reads a little later, so it can miss the very records that
the replica missed, and would then find nothing wrong.
"""

import time
from typing import Final

from venue.journal.journal import Journal

PRIMARY_FIRST_SECONDS: Final = 5.0
_DOUBT: Final = "A database replica was promoted, and without synchronous replication it may have lagged"


class PromotionGuard:
    def __init__(self) -> None:
        self._timeline: int | None = None  # on which another venue was last seen to commit with no replica
        self._noticed_at: float | None = None
        self.doubt: str | None = None  # why records may be gone, once `acquire` has succeeded

    def acquire(self, journal: Journal) -> bool:
        """After a promotion the primary gets a head start, since it can tell whether anything is gone."""
        timeline = journal.timeline()
        if self._timeline and timeline and timeline != self._timeline:
            self._noticed_at = self._noticed_at or time.monotonic()
            if time.monotonic() - self._noticed_at < PRIMARY_FIRST_SECONDS:
                return False
        if journal.acquire():
            self.doubt = _DOUBT if self._timeline and timeline != self._timeline else None
            return True
        if holder := journal.holder:
            self._timeline, self._noticed_at = None if holder.is_replicated else timeline, None
        return False

    def settle(self) -> None:
        """This venue has begun to write, so from here on it knows the last record itself."""
        self._timeline = self._noticed_at = self.doubt = None
