"""`venue serve`."""

import math
from datetime import datetime
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import structlog
import typer

from venue.cli.variables import DATABASE, ConfigOption, DataOption
from venue.clock import Clock, SimulatedClock
from venue.config.load import load_config
from venue.config.model import Config
from venue.errors import VenueError
from venue.fix.native import CODEC_IN_USE
from venue.market.model.hours import Hours
from venue.server.logs import configure_logs

if TYPE_CHECKING:  # the server takes a second to import, which `--help` should not wait for
    from venue.server.server import Ready

MAX_CLOCK_SPEED = 100_000

FixPort = Annotated[
    int | None, typer.Option(min=0, max=65535, help="Overrides the file; 0 is any free port.")
]
HttpPort = FixPort


class LogLevel(StrEnum):
    debug = "debug"
    info = "info"
    warning = "warning"


def register(app: typer.Typer) -> None:
    app.command()(serve)


def serve(
    config: ConfigOption = Path(),
    data: DataOption = Path("data"),
    fix_port: FixPort = None,
    http_port: HttpPort = None,
    clock: Annotated[str | None, typer.Option(help="Simulate the clock, from 2027-01-18T09:00:00.")] = None,
    clock_speed: Annotated[float, typer.Option(help="Let the simulated clock run, at this pace.")] = 0,
    database: Annotated[
        str | None, typer.Option(envvar=DATABASE, help="A postgresql:// URL, instead of SQLite.")
    ] = None,
    confirm_clock: Annotated[
        datetime | None,
        typer.Option(
            formats=["%Y-%m-%d"], metavar="TODAY", help="Confirm the system's date after a long stop."
        ),
    ] = None,
    restored: Annotated[
        bool, typer.Option("--restored", help="The journal was put back by other means than `venue backup`.")
    ] = False,
    log_level: LogLevel = LogLevel.info,
) -> None:
    """Run the venue until SIGINT or SIGTERM."""
    from venue.server.process import run_until_signalled
    from venue.server.server import Server

    configure_logs(log_level)
    loaded = load_config(config, fix_port=fix_port, http_port=http_port)
    market_clock = make_clock(loaded, clock, clock_speed)
    if confirm_clock and clock is not None:
        raise VenueError("--confirm-clock is for the real clock, so it cannot go with --clock.")
    server = Server(
        loaded,
        data,
        database,
        market_clock,
        lambda ready: announce(ready, data),
        confirmed_day=confirm_clock.date() if confirm_clock else None,
        is_restored=restored,
    )
    run_until_signalled(server)


def make_clock(config: Config, start: str | None, speed: float) -> Clock:
    if not (math.isfinite(speed) and 0 <= speed <= MAX_CLOCK_SPEED):
        raise VenueError(f"--clock-speed must be between 0 and {MAX_CLOCK_SPEED}.")
    if start is None:
        if speed:
            raise VenueError("--clock-speed needs --clock.")
        return Clock()
    try:
        return SimulatedClock(Hours(config.rules).parse(start), speed)
    except ValueError as error:
        raise VenueError(f"--clock: {error}") from None


def announce(ready: "Ready", data: Path) -> None:
    from venue.server.process import connection_details

    engine = ready.engine
    market = engine.market
    fix_ports = [port for _, port in engine.gateway.addresses.values()]
    structlog.get_logger().info(
        "Accepting logons", fix_ports=fix_ports, http_port=ready.http_port, codec=CODEC_IN_USE
    )
    state = "open" if market.day.is_open else "closed"
    lines = [f"{market.rules.name} is {state}, with {len(market.contracts)} instruments."]
    if market.halt is not None:
        lines.append(f"It is halted: {market.halt}.")
    lines += connection_details(ready)
    if any(not (each.token or each.token_hash) for each in engine.config.credentials):
        lines.append(f"      Tokens are in {data / 'tokens'}")
    print("\n".join(lines), flush=True)
