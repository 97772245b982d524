"""`venue report`: one command for each report, on a running or a stopped venue."""

import contextlib
import inspect
import os
import sys
from collections.abc import Callable, Iterable
from datetime import date
from pathlib import Path
from typing import Annotated, Any, Final

import typer

from venue.cli.journal import Data, Database, locate, progress_bar
from venue.errors import VenueError
from venue.market.model.refusal import Refusal
from venue.records.days import choose_days
from venue.records.export import all_reports, export
from venue.records.formats import Format
from venue.records.records import Records
from venue.records.report import Filter, Report, Selection
from venue.records.worker import give_way

_FORMATS: Final[dict[str, Format]] = {"csv": "csv", "json": "json", "table": "table"}


def _option(flag: str, metavar: str, text: str, kind: type = str) -> Any:
    return Annotated[kind | None, typer.Option(flag, metavar=metavar, help=text)]


_FILTER_OPTIONS: Final[dict[Filter, dict[str, Any]]] = {
    "dates": {
        "day": _option("--date", "YYYY-MM-DD", "One local day."),
        "first": _option("--from", "YYYY-MM-DD", "The first local day."),
        "last": _option("--to", "YYYY-MM-DD", "The last local day."),
    },
    "symbol": {"symbol": _option("--symbol", "SYMBOL", "Only this instrument.")},
    "participant": {"participant": _option("--participant", "ID", "Only this participant.")},
    "order": {"order": _option("--order", "NUMBER", "The venue's order number (tag 37).", int)},
    "session": {"session": _option("--session", "COMPID", "The participant's SenderCompID.")},
    "at": {"at": _option("--at", "TIME", "A local time such as 2027-01-18T09:30:00. Default: now.")},
}
_COMMON_OPTIONS: Final[dict[str, Any]] = {
    "data": Data,
    "database": Database,
    "style": _option(
        "--format", "csv|json|table", "Default: by the file's name; a table on a terminal; CSV."
    ),
    "output": _option("--output", "FILE", "Write to this file, whole or not at all.", Path),
}


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="Reports from the journal of a running or stopped venue.")
    for chosen in all_reports().values():
        group.command(chosen.name, help=chosen.summary)(_command(chosen))
    group.command()(rebuild)
    app.add_typer(group, name="report")


def rebuild(data: Data = None, database: Database = None) -> None:
    """Derive the reports' tables from the journal again. It is safe while the venue runs."""
    give_way()
    with Records(locate(data, database)) as records, progress_bar("Rebuilding") as records.progress:
        count = records.journal.last_number
        records.rebuild()
    print(f"The tables were rebuilt from {count:,} journal record{'' if count == 1 else 's'}.")


def _command(chosen: Report) -> Callable[..., None]:
    """Typer reads options from a signature, so each report gets one with just its own filters."""

    def command(**options: Any) -> None:
        try:
            _run(chosen.name, **options)
        except Refusal as refusal:
            raise VenueError(f"{refusal.text}.") from None

    options = {name: kind for each in chosen.filters for name, kind in _FILTER_OPTIONS[each].items()}
    command.__annotations__ = options | _COMMON_OPTIONS
    command.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(
                name,
                inspect.Parameter.KEYWORD_ONLY,
                default=inspect.Parameter.empty if name in chosen.required else None,
                annotation=kind,
            )
            for name, kind in command.__annotations__.items()
        ]
    )
    return command


def _run(
    name: str, data: Path | None, database: str | None, style: str | None, output: Path | None, **filters: Any
) -> None:
    first, last = choose_days(*(_date(filters.pop(each, None)) for each in _FILTER_OPTIONS["dates"]))
    selection = Selection(first_day=first, last_day=last, **filters)
    chosen_format, location = _choose_format(style, output), locate(data, database)
    if output and location.data and output.exists() and location.data.resolve() in output.resolve().parents:
        raise VenueError(f"{output} is in the venue's data folder and will not be replaced. Choose another.")
    give_way()
    with Records(location) as records:
        with progress_bar("Reading the journal") as records.progress:
            records.catch_up()
        on_terminal = output is None and sys.stdout.isatty()  # there the rows themselves show progress
        with contextlib.nullcontext() if on_terminal else progress_bar("Writing") as records.progress:
            _write(export(records, name, selection, chosen_format), output)


def _date(text: str | None) -> date | None:
    try:
        return None if text is None else date.fromisoformat(text.strip())
    except ValueError:
        raise VenueError(f"{text!r} is not a date such as 2027-01-18.") from None


def _choose_format(style: str | None, output: Path | None) -> Format:
    if style is None:
        if output is None:
            return "table" if sys.stdout.isatty() else "csv"
        return _FORMATS.get(output.suffix.lower().removeprefix("."), "csv")
    if style.lower() not in _FORMATS:
        raise VenueError(f"--format {style!r} is not one of {', '.join(_FORMATS)}.")
    return _FORMATS[style.lower()]


def _write(pieces: Iterable[bytes], output: Path | None) -> None:
    try:
        if output is None:
            sys.stdout.buffer.writelines(pieces)
            sys.stdout.buffer.flush()
        elif output.exists() and not output.is_file():  # a device or a pipe cannot be replaced
            with output.open("wb") as stream:
                stream.writelines(pieces)
        else:
            _write_whole(pieces, output.resolve())
    except BrokenPipeError:
        raise  # the reader has seen enough, and typer ends quietly
    except OSError as error:
        raise VenueError(f"Cannot write to {output or 'standard output'}: {error.strerror}.") from None


def _write_whole(pieces: Iterable[bytes], output: Path) -> None:
    partial = output.with_name(f".{output.name}.{os.getpid()}.partial")
    try:
        with partial.open("wb") as stream:
            stream.writelines(pieces)
        partial.replace(output)
    finally:
        partial.unlink(missing_ok=True)
