"""`venue init`, `venue check` and `venue hash`."""

import secrets
import shlex
import sys
from datetime import date, datetime
from pathlib import Path
from typing import Annotated

import typer

from venue.cli.variables import ConfigOption
from venue.config import values
from venue.config.load import load_config
from venue.config.sandbox import Template, write_sandbox
from venue.config.secrets import hash_secret
from venue.config.text import decode_text
from venue.errors import VenueError
from venue.market.model.hours import Hours
from venue.market.model.reference import NO_LAST_DAY, Instrument
from venue.market.products.catalogue import resolve

_GENERATED_SECRET_BYTES = 24


def register(app: typer.Typer) -> None:
    app.command()(init)
    app.command()(check)
    app.command("hash")(print_hash)


def init(
    directory: Annotated[Path, typer.Argument(help="The folder to write them in.")],
    template: Annotated[
        Template, typer.Option(help="A test venue takes any engine, and can misbehave.")
    ] = Template.sandbox,
) -> None:
    """Write a commented venue.toml and sessions.cfg that work as they are."""
    write_sandbox(directory, template)
    config, data = (shlex.quote(str(path)) for path in (directory, directory / "data"))
    print(f"Wrote venue.toml and sessions.cfg in {directory}. Start the venue with:")
    print(f"  venue serve --config {config} --data {data}")


def check(
    directory: ConfigOption = Path(),
) -> None:
    """Check a configuration, and show the contracts that it lists today."""
    from venue.server.rehearsal import rehearse  # it loads QuickFIX, which `init` and `hash` do without

    config = rehearse(load_config(directory))
    hours = Hours(config.rules)
    today = datetime.now(hours.zone).date()
    for listing in config.listings:
        print(_describe(resolve(listing, today, hours), today))
    for spread in config.spreads:
        print(f"{spread.symbol:20} spread: {' less '.join(spread.legs)}")
    for warning in config.warnings:
        print(f"warning: {warning}", file=sys.stderr)
    print(
        f"The configuration is valid. Instruments: {len(config.listings)}, "
        f"participants: {len(config.participants)}, "
        f"sessions: {len(config.sessions) + len(config.open_sessions)}."
    )


def print_hash(
    generate: Annotated[
        bool, typer.Option("--generate", help="Make a random secret and print it too.")
    ] = False,
) -> None:
    """Hash a password or token, from a prompt or standard input, for PasswordHash or token_hash."""
    if generate:
        secret = secrets.token_hex(_GENERATED_SECRET_BYTES)
        print(f"secret: {secret}\nhash:   {hash_secret(secret)}")
    else:
        print(hash_secret(_read_secret()))


def _read_secret() -> str:
    try:
        if sys.stdin.isatty():
            written = typer.prompt("Password or token", hide_input=True, confirmation_prompt=True, err=True)
        else:
            written = decode_text(sys.stdin.buffer.read())
        secret = values.text(written)
    except ValueError as error:
        raise VenueError(f"cannot use that secret: {error}") from None
    if not secret:
        raise VenueError("no secret was given; type one, pipe one in, or use --generate")
    return secret


def _describe(instrument: Instrument, today: date) -> str:
    if instrument.last_trading_day == NO_LAST_DAY:
        return f"{instrument.symbol:20} plain, in {instrument.currency}"
    what = instrument.product or f"plain, in {instrument.currency}"
    status = "trades until" if instrument.last_trading_day >= today else "expired on"
    return f"{instrument.symbol:20} {what:22} {instrument.delivery:10} {status} {instrument.last_trading_day}"
