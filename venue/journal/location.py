"""Where a journal is kept."""

import re
from pathlib import Path

from attrs import frozen

_URL_PASSWORD = re.compile(r"(://[^:/@]*:).*@", re.DOTALL)
_KEYWORD_PASSWORD = re.compile(r"(password\s*=\s*)('(?:\\.|[^'])*'|\S+)", re.IGNORECASE)


@frozen(repr=False)
class Location:
    """The PostgreSQL `database` if one is given, else SQLite in the `data` folder."""

    data: Path | None
    database: str | None = None
    syncs: bool = True  # False only for a throw-away venue's SQLite journal, which a power cut may ruin

    def __str__(self) -> str:
        if self.database is None:
            return str(self.data)
        return _URL_PASSWORD.sub(r"\1***@", _KEYWORD_PASSWORD.sub(r"\1***", self.database))

    def __repr__(self) -> str:
        return f"Location({self})"
