"""A test venue's patterns: sessions with `*` for a name or the version, from which a Logon makes its own."""

from collections.abc import Iterable, Mapping
from typing import Final

from attrs import evolve

from venue.config.model import ANY, SessionConfig
from venue.config.problems import ConfigError
from venue.config.sessions import parse_session

OPENED: Final = "Opened"  # among a stored session's settings: it takes the rest from its pattern


def find_pattern(patterns: Iterable[SessionConfig], names: Mapping[str, str]) -> SessionConfig | None:
    """The first that fits the BeginString, SenderCompID and TargetCompID, as the venue's side has them."""
    for pattern in patterns:
        if (
            pattern.begin_string in (ANY, names["BeginString"])
            and pattern.sender_comp_id in (ANY, names["SenderCompID"])
            and pattern.target_comp_id in (ANY, names["TargetCompID"])
        ):
            return pattern
    return None


def parse_opened_session(settings: Mapping[str, str], patterns: Iterable[SessionConfig]) -> SessionConfig:
    """The pattern is read again at each start, so that a password added to it holds for every session."""
    pattern = find_pattern(patterns, settings)
    if pattern is None:
        raise ConfigError(["no [SESSION] with * in sessions.cfg fits it any more"])
    access = {
        "Role": pattern.role,
        "Participant": pattern.participant,
        "Password": "" if "PasswordHash" in settings else pattern.password,
        "PasswordHash": pattern.password_hash,
        "ClientCertificateName": pattern.client_certificate_name,
        "AllowedRemoteAddresses": ",".join(pattern.allowed_addresses),
        "CancelOnDisconnect": "Y" if pattern.cancel_on_disconnect else "",
    }
    own = {key: value for key, value in settings.items() if key != OPENED}
    return parse_session({key: value for key, value in access.items() if value} | own, pattern)


def sample_of(pattern: SessionConfig) -> SessionConfig:
    """A session that the pattern could make, for trying its dictionaries and settings."""
    return evolve(pattern, begin_string="FIX.4.4") if pattern.begin_string == ANY else pattern
