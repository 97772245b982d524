"""`venue demo`."""

from pathlib import Path
from typing import Annotated, Final

import typer

from venue.cli.serve import FixPort, HttpPort
from venue.cli.variables import DataOption, named_data, named_database
from venue.config.load import load_config
from venue.config.sandbox import Template
from venue.errors import VenueError
from venue.server.logs import configure_logs

SLOWEST_REPLAY: Final = 0.001
FASTEST_REPLAY: Final = 1_000_000


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(
    config: Annotated[
        Path | None, typer.Option(help="A folder with venue.toml and sessions.cfg, instead of the sandbox's.")
    ] = None,
    template: Annotated[
        Template | None, typer.Option(help="Instead of --config. A test venue takes any engine and symbol.")
    ] = None,
    data: DataOption = Path("data"),
    fix_port: FixPort = None,
    http_port: HttpPort = None,
    seed: Annotated[int, typer.Option(help="Chooses the price paths and the traders' decisions.")] = 1,
    shock: Annotated[bool, typer.Option("--shock", help="Play a price shock soon after the start.")] = False,
    flow: Annotated[
        list[str] | None,
        typer.Option(help='Such as "AAPL rate=5 spread=0.02 depth=3 sizes=100,200 volatility=1%".'),
    ] = None,
    replay: Annotated[
        Path | None, typer.Option(help="Follow the bids and offers, or the bars, of this CSV file.")
    ] = None,
    speed: Annotated[
        float | None,
        typer.Option("--speed", "--replay-speed", help="Replay this many times as fast."),
    ] = None,
    replay_symbol: Annotated[str | None, typer.Option(help="For a file with no symbol column.")] = None,
) -> None:
    """Run a sandbox venue with simulated traders and some history, until SIGINT or SIGTERM."""
    # These load the server, which `--help` should not wait for.
    from venue.kit.demo.flow import read_flows
    from venue.kit.demo.plan import Plan
    from venue.kit.demo.recording import load_recording
    from venue.kit.demo.running import run_demo

    if named_database() and data == named_data():  # it holds no journal, so it would pass for a new folder
        raise VenueError(
            f"{data} belongs to the venue in VENUE_DATABASE, and simulated trades must not get into it. "
            "Give the demo another folder with --data."
        )
    if config and template:
        raise VenueError("Give --config or --template, not both. scripts/run always gives --config.")
    if replay is None and (speed is not None or replay_symbol is not None):
        raise VenueError("--speed and --replay-symbol need --replay.")
    if replay and shock:
        raise VenueError("--shock cannot move recorded prices; leave out --shock or --replay.")
    if speed is not None and not SLOWEST_REPLAY <= speed <= FASTEST_REPLAY:
        raise VenueError(f"--speed must be between {SLOWEST_REPLAY} and {FASTEST_REPLAY}.")
    configure_logs("warning")
    folder = config or (template or Template.sandbox).folder
    loaded = load_config(folder, fix_port=fix_port, http_port=http_port)
    recording = load_recording(replay, replay_symbol) if replay else None
    plan = Plan(flows=read_flows(flow or ()), recording=recording, speed=speed or 1)
    run_demo(loaded, data, plan, seed=seed, shock=shock)
