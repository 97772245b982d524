"""`venue certify`."""

import re
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from venue.cli.client.connection import Version
from venue.config.network import is_loopback
from venue.errors import VenueError
from venue.kit.decode import printable
from venue.server.logs import configure_logs

if TYPE_CHECKING:  # the server takes a second to import, which `--help` should not wait for
    from venue.kit.certify.checklist import Check

_COMP_ID = re.compile(r"[!-~]{1,64}")


def register(app: typer.Typer) -> None:
    app.command()(certify)


def certify(
    comp_id: Annotated[str, typer.Option("--as", help="Your SenderCompID.")] = "ALPHA",
    venue: Annotated[str, typer.Option(help="Your TargetCompID.")] = "VENUE",
    version: Annotated[Version, typer.Option("--fix", help="Your FIX version.")] = Version.FIX44,
    host: Annotated[str, typer.Option(help="Listen here. Off loopback, set a password.")] = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535, help="0 is any free port.")] = 9878,
    password: Annotated[str, typer.Option(envvar="VENUE_PASSWORD", help="Ask for this at logon.")] = "",
    skip: Annotated[list[str] | None, typer.Option(help="Leave out these checks, by name.")] = None,
    timeout: Annotated[float, typer.Option(min=0.1, max=86_400, help="Seconds for what you do.")] = 300,
    reaction: Annotated[float, typer.Option(min=0.1, max=600, help="Seconds for what an engine does.")] = 10,
    report: Annotated[Path, typer.Option(help="Where to write the report.")] = Path("certification.txt"),
    show: Annotated[bool, typer.Option("--list", help="Only show the checklist.")] = False,
) -> None:
    """Take your own FIX initiator through a conformance checklist. The exit status is 0 if it passes."""
    from venue.kit.certify.bench import Candidate, open_bench
    from venue.kit.certify.checklist import CHECKS, run_checks
    from venue.kit.certify.report import has_passed, outcome_line, summary, write_up

    if show:
        print("\n".join(f"{check.name:<20} {check.instruction}" for check in CHECKS))
        return
    skipped = _skipped(skip or [])
    if not (_COMP_ID.fullmatch(comp_id) and _COMP_ID.fullmatch(venue)):
        raise VenueError("--as and --venue take up to 64 ASCII characters, with no spaces.")
    if not (password or is_loopback(host)):
        raise VenueError(f"Others can reach {host}, so set --password or VENUE_PASSWORD.")
    candidate = Candidate(
        comp_id=comp_id,
        venue_comp_id=venue,
        version=version.value,
        host=host,
        port=port,
        password=password,
        action_seconds=timeout,
        reaction_seconds=reaction,
    )
    configure_logs("error")
    with open_bench(candidate, _say) as bench:
        _write(report, "", "a")  # a path that cannot be written is better found now
        _say(f"Listening on {host}:{bench.wire.port} for FIX {version}, from {comp_id} to {venue}.")
        outcomes = []
        for outcome in run_checks(bench, skipped, _announce):
            outcomes.append(outcome)
            print(outcome_line(outcome), flush=True)
        _write(report, write_up(candidate, outcomes, bench.wire.passages), "w")
    print(f"\n{summary(outcomes)}. The report is in {report}")
    raise typer.Exit(0 if has_passed(outcomes) else 1)


def _skipped(given: list[str]) -> set[str]:
    from venue.kit.certify.checklist import CHECKS

    names = {name.strip().lower() for each in given for name in each.split(",") if name.strip()}
    optional = [check.name for check in CHECKS[1:]]
    if unknown := names.difference(optional):
        raise VenueError(f"--skip {min(unknown)}: the checks that can be skipped are {', '.join(optional)}.")
    return names


def _announce(check: "Check") -> None:
    from venue.kit.certify.checklist import CHECKS

    print(f"\n[{CHECKS.index(check) + 1}/{len(CHECKS)}] {check.instruction}", flush=True)


def _say(text: str) -> None:
    print(printable(text), flush=True)


def _write(path: Path, text: str, mode: str) -> None:
    try:
        with path.open(mode, encoding="utf-8") as file:
            file.write(text)
    except OSError as error:
        raise VenueError(f"Cannot write the report to {path}: {error.strerror}. Change --report.") from None
