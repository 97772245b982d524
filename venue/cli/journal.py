"""`venue verify`, `venue backup` and `venue migrate`."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import rich.progress
import typer
from rich.console import Console

from venue.cli.variables import named_data, named_database
from venue.errors import VenueError
from venue.journal import transfer
from venue.journal.location import Location
from venue.journal.record import Head
from venue.journal.verify import MOST_FAULTS, Progress, verify
from venue.journal.witness import require_not_left_behind

Data = Annotated[
    Path | None,
    typer.Option(metavar="DIR", help="The venue's data folder. Default: $VENUE_DATA, or else data."),
]
Database = Annotated[
    str | None,
    typer.Option(metavar="URL", help="PostgreSQL, if the journal is kept there. Default: $VENUE_DATABASE."),
]


def register(app: typer.Typer) -> None:
    app.command("verify")(verify_command)
    app.command("backup")(backup_command)
    app.command("migrate")(migrate_command)


def verify_command(
    data: Data = None,
    database: Database = None,
    head: Annotated[
        str | None,
        typer.Option(
            metavar="NUMBER:HASH", help="A head printed earlier, which the journal must still hold."
        ),
    ] = None,
) -> None:
    """Check every record of the journal, and name any that is changed, missing or out of order."""
    location, known = locate(data, database), None if head is None else _parse_head(head)
    with progress_bar("Verifying") as progress:
        verdict = verify(location, known=known, progress=progress)
    if verdict.faults:
        lines = [f"The journal at {location} is damaged:", *(f"  {fault}" for fault in verdict.faults)]
        if len(verdict.faults) == MOST_FAULTS:
            lines.append(f"The check stopped after {MOST_FAULTS} faults.")
        raise VenueError("\n".join(lines))
    _report(f"The journal at {location} is intact", verdict.head)


def backup_command(
    destination: Annotated[Path, typer.Argument(metavar="DEST", help="A new or empty folder.")],
    data: Data = None,
    database: Database = None,
) -> None:
    """Copy a running or stopped venue into a folder that can be served as it is."""
    with progress_bar("Backing up") as progress:
        head = transfer.backup(locate(data, database), destination, progress)
    _report(f"The backup in {destination} is complete and verified", head)


def migrate_command(
    source: Annotated[str, typer.Argument(help="A stopped venue's data folder or postgresql:// URL.")],
    target: Annotated[str, typer.Argument(help="A data folder or postgresql:// URL with no journal yet.")],
) -> None:
    """Move a stopped venue's journal between SQLite and PostgreSQL."""
    origin, destination = _parse_location(source), _parse_location(target)
    if origin == destination:
        raise VenueError("The source and the target are the same.")
    if origin.data:
        require_not_left_behind(origin.data)
    with progress_bar("Migrating") as progress:
        head = transfer.migrate(origin, destination, progress)
    _report(f"The journal at {destination} is complete and verified", head)
    print(f"The journal at {origin} is unchanged. Do not serve from it again.")


def locate(data: Path | None, database: str | None) -> Location:
    """The journal that `venue serve` would use. A backup of the wrong one would pass for a good one."""
    data = data or named_data()
    if database is None:
        database = named_database()
        if database and data and transfer.holds_journal(data):
            raise VenueError(
                f"{data} holds a journal, and VENUE_DATABASE names another, {Location(None, database)}. "
                "Give --database for that one, or unset the variable for the folder's."
            )
    if not database:
        data = data or Path("data")
        require_not_left_behind(data)
    return Location(data, database)


def _parse_location(text: str) -> Location:
    is_database = "://" in text or re.match(r"(host|hostaddr|dbname|service|user|port|password)\s*=", text)
    return Location(None, text) if is_database else Location(Path(text).resolve())


def _parse_head(text: str) -> Head:
    found = re.fullmatch(r"([0-9]{1,18}):([0-9a-fA-F]{64})", text.strip())
    if not found:
        raise VenueError(f"--head {text!r} is not a head. Give NUMBER:HASH, as `venue verify` printed it.")
    return Head(int(found[1]), bytes.fromhex(found[2]))


def _report(outcome: str, head: Head) -> None:
    print(f"{outcome}: {head.number:,} record{'' if head.number == 1 else 's'}.\nHead: {head}")


@contextmanager
def progress_bar(title: str) -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    with rich.progress.Progress(console=Console(stderr=True), transient=True) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(task, completed=done, total=total)
