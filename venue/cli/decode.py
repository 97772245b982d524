"""`venue decode`: a FIX log with the names of its fields and values."""

import io
import sys
import zlib
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Annotated, cast

import typer

from venue.errors import VenueError
from venue.fix.dictionary.names import message_type
from venue.kit.decode import Logged, read_log, render, render_line
from venue.kit.order_chain import follow

_STANDARD_INPUT = Path("-")


def register(app: typer.Typer) -> None:
    app.command()(decode)


def decode(
    files: Annotated[
        list[Path] | None, typer.Argument(help="Logs, plain or gzip. None, or -, is standard input.")
    ] = None,
    types: Annotated[
        list[str] | None,
        typer.Option("--type", help="Show only this message type, such as 8 or ExecutionReport. Repeatable."),
    ] = None,
    order: Annotated[
        str | None,
        typer.Option(metavar="ID", help="Follow the order that has this ClOrdID, at any step, or OrderID."),
    ] = None,
    brief: Annotated[bool, typer.Option("--brief", help="One line a message.")] = False,
) -> None:
    """Show the FIX messages in a log, with field and value names."""
    paths, wanted = files or [_STANDARD_INPUT], {message_type(name) or name for name in types or ()}
    found = shown = 0

    def read_all() -> Iterator[Logged]:
        nonlocal found
        for path in paths:
            for message in read_messages(path):
                found += 1
                yield message

    messages: Iterable[Logged] = read_all() if order is None else follow(read_all(), order)
    for message in messages:
        if not wanted or message.type in wanted:
            shown += 1
            print(render_line(message) if brief else render(message), flush=_STANDARD_INPUT in paths)
    if not found:
        raise VenueError(
            "found no FIX message; one looks like 8=FIX.4.4|9=5|35=0, with SOH, | or ^A after a field"
        )
    if not shown:
        asked = [f"has the type {' or '.join(types)}"] if types else []
        asked += [] if order is None else [f"is about an order with the ClOrdID or OrderID {order}"]
        raise VenueError(f"none of the {found} messages {' and '.join(asked)}")


def read_messages(path: Path) -> Iterator[Logged]:
    try:
        if path == _STANDARD_INPUT:
            yield from read_log(cast(io.BufferedReader, sys.stdin.buffer))
        else:
            with path.open("rb") as stream:
                yield from read_log(stream)
    except (EOFError, zlib.error) as error:
        raise VenueError(f"cannot read the rest of {path}: its gzip data is cut short or damaged") from error
    except OSError as error:
        raise VenueError(f"cannot read {path}: {error.strerror or error}") from error
