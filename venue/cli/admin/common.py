"""What the `venue admin` commands share: the connection, and how answers are printed.

A command takes `ctx: typer.Context`, calls `api(ctx)`, and prints the answer with `show`.
"""

import json
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Annotated, Any
from urllib.parse import quote

import typer
from attrs import frozen
from rich.cells import cell_len, set_cell_size

from venue.cli.variables import DATA
from venue.config.text import decode_text
from venue.errors import VenueError
from venue.kit.api_client import DEFAULT_URL, ApiClient

Reason = Annotated[str, typer.Option("--reason", "-r", help="Why. It goes on record.")]
Symbol = Annotated[str, typer.Argument(help="The instrument's symbol.")]
Note = Annotated[str | None, typer.Option("--reason", "-r", help="Why. It goes on record.")]
Settings = Annotated[
    list[str] | None,
    typer.Argument(metavar="KEY=VALUE", help="Keys as in venue.toml. KEY= puts one back to its default."),
]
ParticipantId = Annotated[str, typer.Argument(help="The participant's id.")]
Commands = dict[str, Callable[..., None]]


@frozen(kw_only=True)
class Connection:
    url: str
    token: str
    data: Path
    name: str | None
    ca_file: Path | None
    certificate: Path | None
    key: Path | None
    as_json: bool


def add_group(
    admin: typer.Typer, name: str, summary: str, commands: Commands, with_price: Collection[str] = ()
) -> None:
    """The commands named in `with_price` take a price as an argument. A negative one looks like an option."""
    group = typer.Typer(help=summary, no_args_is_help=True)
    for word, command in commands.items():
        group.command(word, context_settings={"ignore_unknown_options": word in with_price})(command)
    admin.add_typer(group, name=name)


def connect(
    ctx: typer.Context,
    url: Annotated[str, typer.Option(envvar="VENUE_URL", help="The venue's HTTP address.")] = DEFAULT_URL,
    token: Annotated[str, typer.Option(envvar="VENUE_TOKEN", help="Instead of one kept under --data.")] = "",
    data: Annotated[Path, typer.Option(envvar=DATA, help="The folder with tokens/.")] = Path("data"),
    name: Annotated[
        str | None, typer.Option("--as", help="Whose token under --data to use, if not the supervisor's.")
    ] = None,
    ca_file: Annotated[Path | None, typer.Option(envvar="VENUE_CA_FILE", help="The CA to trust.")] = None,
    cert: Annotated[Path | None, typer.Option(envvar="VENUE_CERT", help="A client certificate.")] = None,
    key: Annotated[Path | None, typer.Option(envvar="VENUE_KEY", help="Its private key.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the venue's answer as JSON.")] = False,
) -> None:
    """Operate a running venue. These options may also follow the command."""
    ctx.obj = Connection(
        url=url,
        token=token,
        data=data,
        name=name,
        ca_file=ca_file,
        certificate=cert,
        key=key,
        as_json=as_json,
    )


def api(ctx: typer.Context) -> ApiClient:
    to: Connection = ctx.obj
    token, advice = to.token.strip(), ""
    if to.name or not to.token:
        path = to.data / "tokens" / quote(to.name or "supervisor", safe="", errors="replace")
        token, advice = (
            _kept_token(path),
            (
                f"It came from {path}, so the venue at {to.url} may be another one, such as the demo. "
                "Give your venue's address with --url, or this one's folder with --data"
            ),
        )
    return ApiClient(
        to.url, token, ca_file=to.ca_file, certificate=to.certificate, key=to.key, token_advice=advice
    )


def _kept_token(path: Path) -> str:
    try:
        token = decode_text(path.read_bytes()).strip()
    except OSError as error:
        raise VenueError(
            f"Cannot read a token from {path}: {error.strerror}. "
            "Give the venue's folder with --data, or a token with VENUE_TOKEN or --token."
        ) from None
    except ValueError as error:
        raise VenueError(f"Cannot read a token from {path}: {error}") from None
    if not token:
        raise VenueError(f"Cannot read a token from {path}: the file is empty.")
    return token


def read_settings(words: Sequence[str] | None) -> dict[str, str | None]:
    settings: dict[str, str | None] = {}
    for word in words or ():
        written, has_value, value = word.partition("=")
        key = written.strip().lower().replace("-", "_")
        if not has_value:
            raise VenueError(f"Write {word!r} as KEY=VALUE, with no spaces around the = sign.")
        if key in settings:
            raise VenueError(f"{key!r} is given twice.")
        settings[key] = value or None
    return settings


def post_settings(ctx: typer.Context, path: str, settings: Mapping[str, object], reason: str | None) -> Any:
    """Unlike `ApiClient.post`, this sends None, as the null that unsets a key."""
    body = {**settings, "reason": reason or ""}
    return api(ctx).request("POST", path, json.dumps(body).encode())


def show(ctx: typer.Context, answer: Any, columns: Sequence[str] = (), *, empty: str = "None.") -> None:
    """A list as a table and an object as lines: all keys, or only `columns`, where `a.b` looks inside `a`."""
    if ctx.obj.as_json:
        print(json.dumps(answer, indent=2))
    elif isinstance(answer, Mapping):
        _print_rows([[_label(name), _cell(_find(answer, name))] for name in columns or answer])
    elif answer:
        names = columns or list(answer[0])
        cells = [[_cell(_find(row, name)) for name in names] for row in answer]
        _print_rows([[_label(name).upper() for name in names], *cells])
    else:
        print(empty)


def show_as(
    ctx: typer.Context, answer: Any, plain: Any, columns: Sequence[str] = (), *, empty: str = "None."
) -> None:
    """Show an answer rearranged for people, or as it came under --json."""
    show(ctx, answer if ctx.obj.as_json else plain, columns, empty=empty)


def done(ctx: typer.Context, answer: Any, sentence: str) -> None:
    """Confirm a command in a sentence, or with its whole answer under --json."""
    print(json.dumps(answer, indent=2) if ctx.obj.as_json else _cell(sentence))


def _find(row: Any, name: str) -> Any:
    for key in name.split("."):
        row = row.get(key) if isinstance(row, Mapping) else None
    return row


def _label(name: str) -> str:
    return _cell(name.rpartition(".")[2].replace("_", " "))


def _cell(value: Any) -> str:
    """Control characters are spelt out, so that nobody's text can steer the terminal."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Mapping):
        value = [f"{key}={_cell(each)}" for key, each in value.items() if each is not None]
    if isinstance(value, list):
        value = ", ".join(map(_cell, value))
    text = "" if value is None else str(value)
    return "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text) or "-"


def _print_rows(rows: list[list[str]]) -> None:
    """Plain columns, never wrapped or cut: an operator copies ids from them."""
    widths = [max(map(cell_len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(set_cell_size, row, widths)).rstrip())
