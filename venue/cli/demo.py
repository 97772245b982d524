"""`venue demo`."""

from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Final
from urllib.parse import quote

import typer

from venue.cli.serve import FixPort, HttpPort
from venue.cli.variables import DataOption, named_data, named_database
from venue.clock import Clock
from venue.config.load import load_config
from venue.errors import VenueError
from venue.market.model.hours import Hours
from venue.market.model.units import SECOND
from venue.server.logs import configure_logs

if TYPE_CHECKING:  # the server takes a second to import, which `--help` should not wait for
    from venue.server.server import Ready

SHOCK_DELAY_SECONDS: Final = 15


def register(app: typer.Typer) -> None:
    app.command()(demo)


def demo(
    config: Annotated[
        Path | None, typer.Option(help="A folder with venue.toml and sessions.cfg, instead of the sandbox's.")
    ] = None,
    data: DataOption = Path("data"),
    fix_port: FixPort = None,
    http_port: HttpPort = None,
    seed: Annotated[int, typer.Option(help="Chooses the price paths and the traders' decisions.")] = 1,
    shock: Annotated[bool, typer.Option("--shock", help="Play a price shock soon after the start.")] = False,
) -> None:
    """Run a sandbox venue with simulated traders and some history, until SIGINT or SIGTERM."""
    from venue.kit.demo.backfill import prepare_folder
    from venue.kit.demo.firms import with_firms
    from venue.kit.demo.traders import Traders
    from venue.server.process import run_until_signalled
    from venue.server.server import Server

    if named_database() and data == named_data():  # it holds no journal, so it would pass for a new folder
        raise VenueError(
            f"{data} belongs to the venue in VENUE_DATABASE, and simulated trades must not get into it. "
            "Give the demo another folder with --data."
        )
    configure_logs("warning")
    folder = config or Path(str(files("venue.config") / "templates"))
    loaded, clock = with_firms(load_config(folder, fix_port=fix_port, http_port=http_port)), Clock()
    prepare_folder(loaded, data, seed, clock.now())

    def begin(ready: "Ready") -> None:
        ready.engine.gateway.accept_test_sessions()
        Traders(ready.engine, seed, clock.now() + SHOCK_DELAY_SECONDS * SECOND if shock else None).start()
        print("\n".join(_welcome(ready, data, shock)), flush=True)

    configure_logs("info")
    today = Hours(loaded.rules).date_of(clock.now())  # nothing real can expire, however long it was stopped
    run_until_signalled(Server(loaded, data, None, clock, begin, confirmed_day=today))


def _welcome(ready: "Ready", data: Path, shock: bool) -> list[str]:
    from venue.kit.demo.firms import FIRMS
    from venue.server.process import connection_details, http_url

    market = ready.engine.market
    state = "open" if market.day.is_open else "closed"
    lines = [
        f"{market.rules.name} is {state}, with {len(market.contracts)} instruments and "
        f"{len(FIRMS)} simulated traders (SIM-...).",
        *connection_details(ready),
        "",
    ]
    for role, purpose in (("participant", "Trade as"), ("supervisor", "Oversee as")):
        holder = next((each for each in ready.credentials if each.role == role and each.token), None)
        if holder is not None:
            link = f"{http_url(ready)}/#token={quote(holder.token, safe='')}"
            lines.append(f"{f'{purpose} {holder.name}':<22} {link}")
    lines.append(f"{'The public page':<22} {http_url(ready)}/public")
    lines.append(f"{'All tokens':<22} {data / 'tokens'}")
    if shock:
        lines.append(f"\nA price shock starts in {SHOCK_DELAY_SECONDS} seconds.")
    return [*lines, "\nCtrl-C stops the venue."]
