"""`venue scenario`."""

import shutil
import sys
from collections.abc import Collection
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import unquote

import typer

from venue.cli.decode import read_messages
from venue.cli.variables import named_data
from venue.config.load import load_config
from venue.config.sandbox import Template
from venue.config.text import decode_text
from venue.errors import VenueError
from venue.kit.decode import printable
from venue.kit.markets import folder_of, load_market
from venue.kit.scenarios.model import Scenario
from venue.kit.scenarios.parser import ScenarioError, find_files, read_file
from venue.kit.scenarios.places import PACK, PACK_MARKET, START
from venue.kit.scenarios.record.script import write_scenario
from venue.kit.scenarios.record.traffic import read_traffic
from venue.kit.scenarios.results import as_junit, as_text
from venue.kit.scenarios.runner import Result, run_file
from venue.kit.scenarios.target import Target, ThrowAway
from venue.server.logs import configure_logs

Files = Annotated[
    list[Path] | None, typer.Argument(help="Files or folders; by default, the pack.", show_default=False)
]
Only = Annotated[str, typer.Option("--only", "-k", help="Only scenarios with this in their title.")]
Values = Annotated[list[str] | None, typer.Option("--let", help="NAME=VALUE, for $NAME in the files.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(no_args_is_help=True, help="Run readable test scenarios against a venue.")
    group.command()(run)
    group.command("list")(list_scenarios)
    group.command()(copy)
    group.command()(record)
    app.add_typer(group, name="scenario")


def _remote(text: str, *flags: str) -> Any:
    return typer.Option(*flags, help=text, rich_help_panel="A running venue, instead of a throw-away one")


def run(
    files: Files = None,
    only: Only = "",
    values: Values = None,
    config: Annotated[Path | None, typer.Option(help="A configuration; by default, the pack's.")] = None,
    template: Annotated[Template | None, typer.Option(help="A template, instead of --config.")] = None,
    clock: Annotated[str, typer.Option(help="Where the throw-away venue's clock starts.")] = START,
    junit: Annotated[Path | None, typer.Option(help="Also write the results here, as JUnit XML.")] = None,
    timeout: Annotated[float, typer.Option(min=0.1, max=3600, help="Seconds to wait for a message.")] = 10,
    fix: Annotated[str | None, _remote("Its FIX address, as HOST:PORT.")] = None,
    url: Annotated[str | None, _remote("Its HTTP address.")] = None,
    venue: Annotated[str, _remote("Its CompID, unless --config gives it.")] = "VENUE",
    data: Annotated[Path | None, _remote("Its data folder, to read tokens from.")] = None,
    tokens: Annotated[
        list[str] | None, _remote("NAME=TOKEN, for an operator or participant.", "--token")
    ] = None,
) -> None:
    """Run scenarios. The exit status is 0 only if all pass."""
    configure_logs("warning")
    variables = _pairs("--let", values)
    by_file = _read(files, only, variables)
    if fix or url:
        if template:
            raise VenueError("--template is for a throw-away venue; leave out --fix and --url.")
        if not files:
            raise VenueError("The pack halts trading and cancels orders. To run it there, name its files.")
        if url and not tokens:
            data = data or named_data()
        target = _running_venue(fix, url, venue, config, _tokens_in(data) | _pairs("--token", tokens))
    elif data or tokens:
        raise VenueError("--data and --token are for a running venue; give its --url too.")
    else:
        target = ThrowAway(load_market(folder_of(config, template)), clock)
    results: list[Result] = []
    _save(junit, results)  # a path that cannot be written is better found now
    for scenarios in by_file:
        print(_heading(scenarios), flush=True)
        for result in run_file(scenarios, target, variables, timeout):
            results.append(result)
            print(as_text(result), flush=True)
    _save(junit, results)
    failed = sum(result.failed_step is not None for result in results)
    print(f"{len(results) - failed} passed, {failed} failed")
    raise typer.Exit(1 if failed else 0)


def list_scenarios(files: Files = None, only: Only = "", values: Values = None) -> None:
    """Check the files for mistakes, and show their scenarios."""
    for scenarios in _read(files, only, _pairs("--let", values)):
        print(_heading(scenarios))
        for scenario in scenarios:
            print(f"{scenario.line_number:>6}  {printable(scenario.title)}")


def copy(folder: Annotated[Path, typer.Argument(help="A new or empty folder.")]) -> None:
    """Copy the pack and its market, as a starting point."""
    try:
        if folder.exists() and any(folder.iterdir()):
            raise VenueError(f"{folder} is not empty and is left as it is; choose another folder.")
        shutil.copytree(PACK, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
    except OSError as error:
        raise VenueError(f"Cannot write {folder}: {error.strerror or error}.") from None
    print(f"Copied. Run it with: venue scenario run {folder} --config {folder / PACK_MARKET.name}")


def record(
    logs: Annotated[list[Path], typer.Argument(help="FIX logs, plain or gzip; - is standard input.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A new file, instead of standard output.")
    ] = None,
    venue: Annotated[str | None, typer.Option(help="The venue's CompID, where the log leaves doubt.")] = None,
    only: Annotated[list[str] | None, typer.Option("--as", help="Only this client. Repeatable.")] = None,
    counterparty: Annotated[
        str, typer.Option(help="The CompID that takes the other side of fills.")
    ] = "OTHERS",
) -> None:
    """Turn a FIX log into a scenario that can be edited and run again."""
    notes: list[str] = []
    traffic = read_traffic([(path.name, read_messages(path)) for path in logs], venue, only or (), notes)
    text = write_scenario(traffic, f"Recorded from {logs[0].name}", counterparty, notes).encode()
    if output is None:
        sys.stdout.buffer.write(text)
    else:
        try:
            with output.open("xb") as file:
                file.write(text)
        except FileExistsError:
            raise VenueError(f"{output} exists and is left as it is; choose another name.") from None
        except OSError as error:
            raise VenueError(f"Cannot write {output}: {error.strerror}.") from None
        print(f"Wrote {output}. Its first line says how to run it.")
    for note in notes:
        print(printable(note), file=sys.stderr)


def _read(files: list[Path] | None, only: str, names: Collection[str]) -> list[list[Scenario]]:
    by_file, errors = [], []
    for path in find_files(files or [PACK]):
        try:
            by_file.append([each for each in read_file(path, names) if only.lower() in each.title.lower()])
        except ScenarioError as error:
            errors.append(str(error))
    if errors:
        raise ScenarioError("\n".join(errors))
    if not any(by_file):
        raise VenueError(f"No scenario has {only!r} in its title; `venue scenario list` shows them.")
    return [scenarios for scenarios in by_file if scenarios]


def _heading(scenarios: list[Scenario]) -> str:
    path = scenarios[0].path
    return printable(path.name if path.parent == PACK else str(path))


def _running_venue(
    fix: str | None, url: str | None, comp_id: str, config: Path | None, tokens: dict[str, str]
) -> Target:
    address = None
    if fix:
        host, _, port = fix.rpartition(":")
        if not (host and port.isdecimal() and len(port) <= 5 and 0 < int(port) < 2**16):
            raise VenueError(f"--fix {fix} is not HOST:PORT, such as 127.0.0.1:9878.")
        address = host.strip("[]"), int(port)
    if config is None:
        return Target(address, url, tokens, comp_id=comp_id)
    loaded = load_config(config)
    written = {each.name: each.token for each in loaded.credentials if each.token}
    return Target(address, url, written | tokens, loaded)


def _tokens_in(data: Path | None) -> dict[str, str]:
    try:
        files = (data / "tokens").iterdir() if data else ()
        return {unquote(file.name): decode_text(file.read_bytes()).strip() for file in files}
    except (OSError, ValueError) as error:
        raise VenueError(f"Cannot read the tokens under --data {data}: {error}") from None


def _pairs(option: str, given: list[str] | None) -> dict[str, str]:
    if not all("=" in each for each in given or ()):
        raise VenueError(f"{option} takes NAME=VALUE.")
    return dict(each.split("=", 1) for each in given or ())


def _save(path: Path | None, results: list[Result]) -> None:
    try:
        if path is not None:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(as_junit(results))
    except OSError as error:
        raise VenueError(f"Cannot write {path}: {error.strerror}.") from None
