"""`venue certify`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from venue.cli.client.connection import Version
from venue.config.network import is_loopback
from venue.errors import VenueError

_COMP_ID = re.compile(r"[!-~]{1,64}")
_PROFILES = "Add checks: market-data, order-types, pending-states, bad-line, tls or all."


def register(app: typer.Typer) -> None:
    app.command()(certify)


def certify(
    comp_id: Annotated[str, typer.Option("--as", help="Your SenderCompID.")] = "ALPHA",
    venue: Annotated[str | None, typer.Option(help="Your TargetCompID.", show_default="VENUE")] = None,
    version: Annotated[
        Version | None, typer.Option("--fix", help="Your FIX version.", show_default="4.4")
    ] = None,
    host: Annotated[str, typer.Option(help="Listen here. Off loopback, set a password.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 is any free port.")] = 9878,
    password: Annotated[str, typer.Option(envvar="VENUE_PASSWORD", help="Ask for this at logon.")] = "",
    config: Annotated[Path | None, typer.Option(help="Use this folder's market, not the sandbox's.")] = None,
    symbol: Annotated[str, typer.Option(help="The instrument to trade.")] = "",
    profile: Annotated[list[str] | None, typer.Option(help=_PROFILES)] = None,
    skip: Annotated[list[str] | None, typer.Option(help="Leave out these checks, by name.")] = None,
    authority: Annotated[
        Path | None,
        typer.Option(help="Where to keep the authority for TLS.", show_default="certification-ca.pem"),
    ] = None,
    tls_name: Annotated[list[str] | None, typer.Option(help="Another name of this host, for TLS.")] = None,
    timeout: Annotated[float, typer.Option(min=0.1, max=86_400, help="Seconds for what you do.")] = 300,
    reaction: Annotated[float, typer.Option(min=0.1, max=600, help="Seconds for what an engine does.")] = 10,
    report: Annotated[Path, typer.Option(help="Where to write the report.")] = Path("certification.txt"),
    junit: Annotated[Path | None, typer.Option(help="Also write it as JUnit XML.")] = None,
    html: Annotated[Path | None, typer.Option(help="Also write it as a page of HTML.")] = None,
    show: Annotated[bool, typer.Option("--list", help="Only show the checklist.")] = False,
) -> None:
    """Take your own FIX initiator through a conformance checklist. The exit status is 0 if it passes."""
    # The server takes a second to import, which `--help` should not wait for.
    from venue.config.load import load_config
    from venue.kit.certify import run
    from venue.kit.certify.market import Candidate, Profile
    from venue.kit.markets import session_of
    from venue.server.logs import configure_logs

    profiles = run.read_profiles(profile or [])
    if (authority or tls_name) and Profile.tls not in profiles:
        raise VenueError("--authority and --tls-name are for --profile tls; add that, or leave them out.")
    loaded = load_config(config) if config else None
    own = session_of(loaded, comp_id, version.value if version else None) if loaded else None
    if venue is None:
        venue = own.sender_comp_id if own else "VENUE"
    candidate = Candidate(
        comp_id=comp_id,
        venue_comp_id=venue,
        version=version.value if version else own.version if own else "4.4",
        host=host,
        port=port,
        password=password,
        action_seconds=timeout,
        reaction_seconds=reaction,
        profiles=profiles,
        config=loaded,
        symbol=symbol,
    )
    if not (_COMP_ID.fullmatch(comp_id) and _COMP_ID.fullmatch(venue)):
        raise VenueError("--as and --venue take up to 64 ASCII characters, with no spaces.")
    configure_logs("error")
    if show:
        run.show_checklist(candidate)
        return
    if not (password or is_loopback(host)):
        raise VenueError(f"Others can reach {host}, so set --password or VENUE_PASSWORD.")
    reports = {"--report": report, "--junit": junit, "--html": html}
    has_passed = run.certify(
        candidate,
        run.read_skipped(skip or [], profiles),
        {option: path for option, path in reports.items() if path},
        authority=authority or Path("certification-ca.pem"),
        tls_names=[host, *(tls_name or [])],
    )
    raise typer.Exit(0 if has_passed else 1)
