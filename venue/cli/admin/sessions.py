"""`venue admin sessions`."""

from typing import Annotated

import typer

from venue.cli.admin.common import Commands, Note, Reason, add_group, api, done, post_settings, show
from venue.errors import VenueError
from venue.kit.api_client import segment

SessionName = Annotated[str, typer.Argument(help="The peer's CompID, or in full: FIX.4.4:VENUE->ALPHA.")]


def register(admin: typer.Typer) -> None:
    commands: Commands = {
        "list": list_sessions,
        "show": show_session,
        "failures": failures,
        "add": add,
        "change": change,
        "remove": remove,
        "disconnect": disconnect,
        "reset": reset,
    }
    add_group(admin, "sessions", "Watch, add, change, remove, disconnect and reset FIX sessions.", commands)


def list_sessions(ctx: typer.Context) -> None:
    """Every session, and whether it is logged on."""
    columns = ("comp_id", "version", "role", "participant", "logged_on", "peer", "next_in", "next_out")
    show(ctx, api(ctx).get("/api/sessions"), columns)


def show_session(ctx: typer.Context, session: SessionName) -> None:
    """One session, in full."""
    show(ctx, api(ctx).get(_path(session)))


def failures(ctx: typer.Context) -> None:
    """The latest refused logons, and why."""
    show(ctx, api(ctx).get("/api/logon-failures"), empty="No logon has been refused since the venue started.")


def add(
    ctx: typer.Context,
    comp_id: Annotated[str, typer.Argument(help="The peer's SenderCompID.")],
    participant: str | None = None,
    role: Annotated[str, typer.Option(help="trader, market-data, drop-copy or broker.")] = "trader",
    version: Annotated[str, typer.Option(help="4.2, 4.4 or 5.0SP2.")] = "4.4",
    ask_password: Annotated[bool, typer.Option("--ask-password", help="Type its password in.")] = False,
    password_hash: Annotated[str | None, typer.Option(help="From `venue hash`.")] = None,
    client_certificate_name: str | None = None,
    allow: Annotated[list[str] | None, typer.Option(help="An address or a network; repeatable.")] = None,
    cancel_on_disconnect: bool = False,
    max_messages_per_second: int | None = None,
    extension_packs: Annotated[
        bool, typer.Option(help="In 5.0SP2. QuickFIX/J's dictionary has none.")
    ] = True,
    reason: Note = None,
) -> None:
    """Add a FIX session while the venue runs."""
    client = api(ctx)
    password = _ask_password() if ask_password else None
    body = {
        "comp_id": comp_id,
        "participant": participant,
        "role": role,
        "version": version,
        "password": password,
        "password_hash": password_hash,
        "client_certificate_name": client_certificate_name,
        "allowed_addresses": allow or None,
        "cancel_on_disconnect": cancel_on_disconnect,
        "extension_packs": extension_packs,
        "max_messages_per_second": max_messages_per_second,
        "reason": reason,
    }
    answer = client.post("/api/sessions", body)
    done(ctx, answer, f"{answer['session']} can log on.")


def change(
    ctx: typer.Context,
    session: SessionName,
    reason: Reason,
    participant: str | None = None,
    role: Annotated[str | None, typer.Option(help="trader, market-data, drop-copy or broker.")] = None,
    ask_password: Annotated[bool, typer.Option("--ask-password", help="Type a new password in.")] = False,
    password_hash: Annotated[str | None, typer.Option(help="From `venue hash`.")] = None,
    client_certificate_name: str | None = None,
    allow: Annotated[list[str] | None, typer.Option(help="Replaces the addresses; repeatable.")] = None,
    cancel_on_disconnect: bool | None = None,
    extension_packs: bool | None = None,
    max_messages_per_second: int | None = None,
    unset: Annotated[
        list[str] | None, typer.Option(help="An option to take away, such as allow or password; repeatable.")
    ] = None,
) -> None:
    """Change a session that was added at run time. It is logged out, and may log on again."""
    given = {
        "participant": participant,
        "role": role,
        "password": _ask_password() if ask_password else None,
        "password_hash": password_hash,
        "client_certificate_name": client_certificate_name,
        "allowed_addresses": allow or None,
        "cancel_on_disconnect": cancel_on_disconnect,
        "extension_packs": extension_packs,
        "max_messages_per_second": max_messages_per_second,
    }
    body: dict[str, object] = {key: value for key, value in given.items() if value is not None}
    for name in unset or ():
        key = "allowed_addresses" if name == "allow" else name.replace("-", "_")
        if body.setdefault(key, None) is not None:
            raise VenueError(f"{name} is both set and unset; choose one.")
    answer = post_settings(ctx, f"{_path(session)}/change", body, reason)
    done(ctx, answer, f"{answer['session']} is changed.")


def remove(ctx: typer.Context, session: SessionName, reason: Reason) -> None:
    """Remove a session that was added at run time. Its orders stay, unless they cancel on disconnect."""
    answer = api(ctx).post(f"{_path(session)}/remove", {"reason": reason})
    done(ctx, answer, f"{answer['session']} is removed. Live orders that it had: {answer['live_orders']}.")


def disconnect(ctx: typer.Context, session: SessionName, reason: Reason) -> None:
    """Log a session out. The peer sees the reason, and may log on again."""
    answer = api(ctx).post(f"{_path(session)}/disconnect", {"reason": reason})
    done(ctx, answer, f"{answer['session']} is disconnected.")


def reset(
    ctx: typer.Context,
    session: SessionName,
    reason: Reason,
    next_in: Annotated[int, typer.Option(help="The number that the venue expects next.")] = 1,
    next_out: Annotated[int, typer.Option(help="The number that the venue sends next.")] = 1,
) -> None:
    """Set the sequence numbers of a session that is logged out."""
    body = {"next_in": next_in, "next_out": next_out, "reason": reason}
    show(ctx, api(ctx).post(f"{_path(session)}/reset", body), ("session", "next_in", "next_out"))


def _ask_password() -> str:
    return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))


def _path(session: str) -> str:
    return f"/api/sessions/{segment(session)}"
