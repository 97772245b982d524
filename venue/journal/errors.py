"""The ways in which a journal fails."""

from venue.errors import VenueError


class JournalError(VenueError):
    """The journal cannot be read or written."""


class JournalDamaged(JournalError):
    """What is stored is not what was written. Trying again will not help."""


class DatabaseLost(JournalError):
    """The database server is out of reach, or has ended this venue's turn as the writer."""


class LoginRefused(DatabaseLost):
    """The server answers, but does not admit this user, password or address."""


class DatabaseMissing(LoginRefused):
    """The server has no database of that name."""


class JournalAbsent(JournalError):
    """There is no journal in that place."""


class HistoryLost(JournalError):
    """Records that this venue has seen committed are no longer there."""


class SnapshotFailed(JournalError):
    """A snapshot could not be stored. The records can still be written."""
