"""FIX sessions: their state, refused logons, disconnection, sequence numbers, and changes at run time."""

import asyncio
from typing import Annotated

from fastapi import APIRouter
from pydantic import Field, SecretStr, StrictBool

from venue.config import values
from venue.config.model import FixVersion, SessionConfig, SessionRole
from venue.config.secrets import hash_secret
from venue.config.session_keys import VERSIONS
from venue.fix.session.session import Session
from venue.fix.values import fix_text
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import live_orders
from venue.market.participants.access import Access, SessionAdded, SessionChanged, SessionRemoved
from venue.web.auth.caller import Anyone, Caller, Json, Operator, Supervisor
from venue.web.auth.session_names import find_session, visible_sessions
from venue.web.plumbing.bodies import MaybeWhy, Name, Whole, Why

router = APIRouter(prefix="/api", tags=["sessions"])

_BEGIN_STRINGS = {version: begin_string for begin_string, version in VERSIONS.items()}
_KEYS = {
    "participant": "Participant",
    "role": "Role",
    "password": "PasswordHash",
    "password_hash": "PasswordHash",
    "client_certificate_name": "ClientCertificateName",
    "allowed_addresses": "AllowedRemoteAddresses",
    "cancel_on_disconnect": "CancelOnDisconnect",
    "extension_packs": "ExtensionPacks",
    "max_messages_per_second": "MaxMessagesPerSecond",
}


class NewSession(MaybeWhy):
    comp_id: Annotated[Name, Field(description="The peer's SenderCompID")]
    participant: Name | None = None
    role: SessionRole = "trader"
    version: FixVersion = "4.4"
    password: SecretStr | None = None
    password_hash: SecretStr | None = None
    client_certificate_name: Name | None = None
    allowed_addresses: tuple[Name, ...] = ()
    cancel_on_disconnect: StrictBool = False
    extension_packs: StrictBool = True
    max_messages_per_second: Whole | None = None


class SessionChange(Why):
    """A key that is left out stays as it is, and null unsets it."""

    participant: Name | None = None
    role: SessionRole | None = None
    password: SecretStr | None = None
    password_hash: SecretStr | None = None
    client_certificate_name: Name | None = None
    # An empty list could be meant to allow nobody, and would allow everybody.
    allowed_addresses: Annotated[tuple[Name, ...], Field(min_length=1)] | None = None
    cancel_on_disconnect: StrictBool | None = None
    extension_packs: StrictBool | None = None
    max_messages_per_second: Whole | None = None


class Reset(Why):
    next_in: Annotated[Whole, Field(description="The number that the venue expects next")] = 1
    next_out: Annotated[Whole, Field(description="The number that the venue sends next")] = 1


@router.get("/sessions")
async def read_sessions(caller: Anyone) -> list[Json]:
    """A participant's token sees only its own."""
    return [_describe(session) for session in visible_sessions(caller)]


@router.get("/sessions/{session:path}")
async def read_session(caller: Anyone, session: str) -> Json:
    """Name a session by the peer's CompID, or in full: FIX.4.4:VENUE->ALPHA."""
    return _describe(find_session(caller, session))


@router.get("/logon-failures")
async def read_logon_failures(caller: Operator) -> list[Json]:
    """The latest refused logons since the venue started, newest first. The CompID is as claimed."""
    failures = reversed(caller.engine.gateway.recent_failures)
    return [failure._asdict() | {"time": caller.market.hours.format(failure.time)} for failure in failures]


@router.post("/sessions")
async def add_session(caller: Supervisor, body: NewSession) -> Json:
    """Add a session on the listener of the first one in sessions.cfg. It survives a restart."""
    engine = caller.engine
    settings = {
        "BeginString": _BEGIN_STRINGS[body.version],
        "SenderCompID": engine.config.usual_session.sender_comp_id,
        "TargetCompID": body.comp_id,
        **await _settings(body),
    }

    def run(market: Market) -> Json:
        config = _checked(caller, settings)
        if config.key in engine.gateway.sessions:
            raise Refusal("conflict", f"The session {config.key} already exists")
        engine.add_session(config)
        market.emit(SessionAdded(market.now, config.key, settings))
        return _describe(engine.gateway.sessions[config.key])

    return await caller.command("add-session", body, run)


@router.post("/sessions/{session:path}/change")
async def change_session(caller: Supervisor, session: str, body: SessionChange) -> Json:
    """Change a session that was added at run time. If that makes any difference, it is logged out."""
    replaced = {_KEYS[name] for name in body.some_of(_KEYS)}
    given = await _settings(body)

    def run(market: Market) -> Json:
        found = find_session(caller, session)
        before = _added_settings(caller, found.key)
        settings = {key: value for key, value in before.items() if key not in replaced} | given
        config = _checked(caller, settings)
        market.emit(SessionChanged(market.now, found.key, settings))
        logged_out = {} if config == found.config else {"logged_on": False, "peer": None}
        return _describe(found, config) | logged_out

    return await caller.command("change-session", body, run)


@router.post("/sessions/{session:path}/remove")
async def remove_session(caller: Supervisor, session: str, body: Why) -> Json:
    """Log out and remove a session that was added at run time. Its orders and its history stay."""

    def run(market: Market) -> Json:
        # One that no longer fits sessions.cfg is on record, but is not running.
        key = session if session in market.part(Access).sessions else find_session(caller, session).key
        _added_settings(caller, key)
        market.emit(SessionRemoved(market.now, key))
        return {"session": key, "live_orders": sum(order.session == key for order in live_orders(market))}

    return await caller.command("remove-session", body, run)


@router.post("/sessions/{session:path}/disconnect")
async def disconnect_session(caller: Supervisor, session: str, body: Why) -> Json:
    """Send a Logout with the reason, and close once it is answered. The peer may log on again."""

    def run(market: Market) -> Json:
        found = find_session(caller, session)
        if not found.logged_on:
            raise Refusal("conflict", f"The session {found.key} is not logged on")
        found.log_out(fix_text(body.reason))
        return _describe(found)

    return await caller.command("disconnect-session", body, run)


@router.post("/sessions/{session:path}/reset")
async def reset_sequence(caller: Supervisor, session: str, body: Reset) -> Json:
    """Set the sequence numbers of a session that is logged out."""

    def run(market: Market) -> Json:
        found = find_session(caller, session)
        try:
            found.reset_sequence(body.next_in, body.next_out)
        except ValueError as error:
            raise Refusal("conflict" if found.logged_on else "invalid", str(error)) from None
        return _describe(found)

    return await caller.command("reset-sequence", body, run)


def _checked(caller: Caller, settings: dict[str, str]) -> SessionConfig:
    config = caller.engine.roster.parse(settings)
    if config.participant:
        caller.market.participant(config.participant)
    return config


def _added_settings(caller: Caller, key: str) -> dict[str, str]:
    if caller.engine.roster.is_in_file(key):
        raise Refusal("conflict", f"The session {key} is in sessions.cfg; edit that file and restart")
    if (settings := caller.market.part(Access).sessions.get(key)) is None:
        raise Refusal("not-found", f"The session {key} has just been removed")
    return settings


async def _settings(body: NewSession | SessionChange) -> dict[str, str]:
    """The body's values under the keys of sessions.cfg."""
    settings = {
        "Role": body.role,
        "Participant": body.participant,
        "ClientCertificateName": body.client_certificate_name,
        "AllowedRemoteAddresses": ",".join(body.allowed_addresses) if body.allowed_addresses else None,
        "CancelOnDisconnect": {True: "Y", False: "N", None: None}[body.cancel_on_disconnect],
        "ExtensionPacks": {True: "Y", False: "N", None: None}[body.extension_packs],
        "MaxMessagesPerSecond": body.max_messages_per_second,
    }
    given = {key: str(value) for key, value in settings.items() if value is not None}
    return given | await _password_setting(body)


async def _password_setting(body: NewSession | SessionChange) -> dict[str, str]:
    if body.password is None:
        return {} if body.password_hash is None else {"PasswordHash": body.password_hash.get_secret_value()}
    if body.password_hash is not None:
        raise Refusal("invalid", "Give a password or a password_hash, not both")
    try:
        password = values.filled_text(body.password.get_secret_value())
    except ValueError as error:
        raise Refusal("invalid", f"password: {error}") from None
    return {"PasswordHash": await asyncio.to_thread(hash_secret, password)}


def _describe(session: Session, config: SessionConfig | None = None) -> Json:
    config = config or session.config
    return {
        "session": session.key,
        "comp_id": config.target_comp_id,
        "version": config.version,
        "role": config.role,
        "participant": config.participant or None,
        "logged_on": session.logged_on,
        "peer": session.peer or None,
        "next_in": session.next_in,
        "next_out": session.next_out,
        "unsent_bytes": session.unsent_bytes,
        "has_password": bool(config.password or config.password_hash),
        "client_certificate_name": config.client_certificate_name or None,
        "allowed_addresses": list(config.allowed_addresses),
        "cancel_on_disconnect": config.cancel_on_disconnect,
        "max_messages_per_second": config.max_messages_per_second,
        "extension_packs": config.extension_packs,
    }
