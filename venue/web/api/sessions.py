"""FIX sessions: their state, refused logons, disconnection, sequence numbers, and adding one."""

import asyncio
from typing import Annotated

from fastapi import APIRouter
from pydantic import Field, SecretStr, StrictBool

from venue.config import values
from venue.config.definitions import parse_session
from venue.config.model import FixVersion, SessionRole
from venue.config.secrets import hash_secret
from venue.config.session_keys import VERSIONS
from venue.fix.session.session import Session
from venue.fix.values import fix_text
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.participants.access import SessionAdded
from venue.web.auth.caller import Anyone, Json, Operator, Supervisor
from venue.web.auth.session_names import find_session, visible_sessions
from venue.web.plumbing.bodies import MaybeWhy, Name, Quantity, Why

router = APIRouter(prefix="/api", tags=["sessions"])

_BEGIN_STRINGS = {version: begin_string for begin_string, version in VERSIONS.items()}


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
    max_messages_per_second: Quantity | None = None


class Reset(Why):
    next_in: Annotated[Quantity, Field(description="The number that the venue expects next")] = 1
    next_out: Annotated[Quantity, Field(description="The number that the venue sends next")] = 1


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
    like = engine.config.sessions[0]
    settings = _settings(body) | {"SenderCompID": like.sender_comp_id} | await _password_setting(body)

    def run(market: Market) -> Json:
        config = parse_session(settings, like)
        if config.participant:
            market.participant(config.participant)
        if config.key in engine.gateway.sessions:
            raise Refusal("conflict", f"The session {config.key} already exists")
        engine.add_session(config)
        market.emit(SessionAdded(market.now, config.key, settings))
        return _describe(engine.gateway.sessions[config.key])

    return await caller.command("add-session", body, run)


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


def _settings(body: NewSession) -> dict[str, str]:
    settings = {
        "BeginString": _BEGIN_STRINGS[body.version],
        "TargetCompID": body.comp_id,
        "Role": body.role,
        "Participant": body.participant,
        "ClientCertificateName": body.client_certificate_name,
        "AllowedRemoteAddresses": ",".join(body.allowed_addresses) if body.allowed_addresses else None,
        "CancelOnDisconnect": "Y" if body.cancel_on_disconnect else "N",
        "MaxMessagesPerSecond": body.max_messages_per_second,
    }
    return {key: str(value) for key, value in settings.items() if value is not None}


async def _password_setting(body: NewSession) -> dict[str, str]:
    if body.password is None:
        return {} if body.password_hash is None else {"PasswordHash": body.password_hash.get_secret_value()}
    if body.password_hash is not None:
        raise Refusal("invalid", "Give a password or a password_hash, not both")
    try:
        password = values.filled_text(body.password.get_secret_value())
    except ValueError as error:
        raise Refusal("invalid", f"password: {error}") from None
    return {"PasswordHash": await asyncio.to_thread(hash_secret, password)}


def _describe(session: Session) -> Json:
    config = session.config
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
    }
