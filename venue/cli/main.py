"""Finds the subcommand, and turns known failures into one plain message."""

import importlib
import io
import sys
from typing import Annotated, Any, Final

import typer
from typer.core import TyperCommand, TyperGroup

from venue.cli.help_text import tidy
from venue.errors import VenueError

# Each command's module, which has `register(app)`, and its line in `venue --help`.
COMMANDS: Final = {
    "demo": ("demo", "Run a sandbox venue with simulated traders."),
    "init": ("configure", "Write a configuration that works as it is."),
    "check": ("configure", "Check a configuration, and show what it lists today."),
    "serve": ("serve", "Run the venue."),
    "admin": ("admin", "Operate a running venue."),
    "client": ("client", "Trade and watch the market over FIX."),
    "scenario": ("scenario", "Run or record readable test scenarios."),
    "certify": ("certify", "Take your own FIX initiator through a checklist."),
    "decode": ("decode", "Show the FIX messages in a log, with their names."),
    "report": ("report", "Export the records."),
    "verify": ("journal", "Check that the journal is whole and unchanged."),
    "backup": ("journal", "Copy a running or stopped venue."),
    "migrate": ("journal", "Move a journal between SQLite and PostgreSQL."),
    "hash": ("configure", "Hash a password or a token for the configuration."),
}


class _LoadOnDemand(TyperGroup):
    """Imports only the command that was typed, so that help and completion appear at once."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        for name, (_, summary) in COMMANDS.items():
            self.add_command(TyperCommand(name, short_help=summary))

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] in COMMANDS:
            self.add_command(load_command(args[0]))
        return super().resolve_command(ctx, args)


def load_command(name: str) -> Any:
    app = typer.Typer(rich_markup_mode=None)
    importlib.import_module(f"venue.cli.{COMMANDS[name][0]}").register(app)
    command = typer.main.get_group(app).commands[name]
    tidy(command)
    return command


def _print_version(is_asked: bool) -> None:
    if is_asked:
        from importlib.metadata import version

        print(f"venue {version('venue')}")
        raise typer.Exit


def _venue(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """A FIX trading venue for European power, gas and emission derivatives."""


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):  # a name must not crash a command in an ASCII locale
        sys.stdout.reconfigure(errors="backslashreplace")
    app = typer.Typer(
        cls=_LoadOnDemand,
        callback=_venue,
        no_args_is_help=True,
        rich_markup_mode=None,
        pretty_exceptions_enable=False,
    )
    try:
        app(prog_name="venue")
    except VenueError as error:
        print(f"venue: {error}", file=sys.stderr)
        sys.exit(1)
