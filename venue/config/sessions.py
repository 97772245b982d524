"""Reads sessions.cfg, a QuickFIX settings file with a few keys added."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from attrs import Factory, frozen

from venue.config.model import Listener, SessionConfig
from venue.config.network import build_tls, is_loopback
from venue.config.problems import Problems, Reader, nearest
from venue.config.session_keys import (
    DICTIONARY_KEYS,
    IGNORED_KEY,
    INEFFECTIVE_KEY,
    QUICKFIX_KEYS,
    SESSION_KEYS,
    TLS_KEYS,
    VERSIONS,
    file_keys,
)

DEFAULT_FIX_PORT = 9878
_REQUIRED = ("BeginString", "SenderCompID", "TargetCompID")
_PASSWORD_KEYS = ("Password", "PasswordHash")
_PAIRS = (("StartTime", "EndTime"), ("StartDay", "EndDay"), ("LogonDay", "LogoutDay"))
_MISSPELLING_LIKENESS = 0.7


@frozen
class _Section:
    name: str
    problems: Problems
    found: dict[str, Any] = Factory(dict)  # None for a key whose value was refused


def read_sessions(
    text: str, directory: Path, problems: Problems, *, port: int | None, max_messages_per_second: int
) -> list[tuple[SessionConfig, Problems]]:
    """Each session, with its place in the file."""
    sections = _read_sections(text, file_keys(directory), problems)
    defaults: dict[str, Any] = {"MaxMessagesPerSecond": max_messages_per_second}
    for section in sections:
        if section.name == "DEFAULT":
            defaults |= section.found
    if not any(section.name == "SESSION" for section in sections):
        problems.add("there is no [SESSION]; add one with a TargetCompID and a Participant")
    sessions = []
    for section in sections:
        if section.name != "SESSION":
            continue
        has_password = any(key in section.found for key in _PASSWORD_KEYS)
        inherited = {key: defaults[key] for key in defaults if not (has_password and key in _PASSWORD_KEYS)}
        found = inherited | section.found
        for key in _REQUIRED:
            if key not in found:
                section.problems.add(f"{key} is missing; add it here or under [DEFAULT]")
        listener = _build_listener(found, port, section.problems)
        if all(found.get(key) for key in _REQUIRED):
            sessions.append((_build_session(found, listener, section.problems), section.problems))
    return sessions


def parse_session(keys: Mapping[str, str], like: SessionConfig) -> SessionConfig:
    """A new session with the listener, SenderCompID, version, throttle and QuickFIX settings of `like`.

    `keys` can change all but the listener, and name no files. Raises ConfigError.
    """
    problems = Problems()
    found = problems.read(keys, SESSION_KEYS | QUICKFIX_KEYS, ["TargetCompID"])
    problems.raise_if_any()
    same_version = found.get("BeginString", like.begin_string) == like.begin_string
    inherited = {
        "BeginString": like.begin_string,
        "SenderCompID": like.sender_comp_id,
        "MaxMessagesPerSecond": like.max_messages_per_second,
        "ExtensionPacks": like.extension_packs,
        **{key: value for key, value in like.quickfix.items() if same_version or key not in DICTIONARY_KEYS},
    }
    session = _build_session(inherited | found, like.listener, problems)
    problems.raise_if_any()
    return session


def _read_sections(text: str, readers: Mapping[str, Reader], problems: Problems) -> list[_Section]:
    sections: list[_Section] = []
    for number, raw_line in enumerate(text.split("\n"), start=1):
        line, here = raw_line.strip(), problems.within(f"line {number}")
        if not line or line.startswith(("#", ";")):
            continue
        if heading := re.fullmatch(r"\[([^\]]*)\]\s*([#;].*)?", line):
            name = heading[1].strip().upper()
            if name not in ("DEFAULT", "SESSION"):
                here.add(f"[{heading[1]}]: unknown section; write [DEFAULT] or [SESSION]")
            sections.append(_Section(name, problems.within(f"[{name}] at line {number}")))
        elif not (setting := re.fullmatch(r"([\w.-]+)\s*=(.*)", line)):
            here.add("write Key=Value or [SESSION], or start a comment with #")
        elif not sections:
            here.add(f"{setting[1]} is in no section; put [DEFAULT] or [SESSION] above it")
        else:
            _read_setting(setting[1], setting[2].strip(), readers, sections[-1].found, here)
    return sections


def _read_setting(
    written: str, value: str, readers: Mapping[str, Reader], found: dict[str, Any], problems: Problems
) -> None:
    if IGNORED_KEY.fullmatch(written):
        return
    key = nearest(written, readers, _MISSPELLING_LIKENESS)
    if key is None or INEFFECTIVE_KEY.fullmatch(written):
        # QuickFIX lets applications add keys, so one that resembles none of ours is no error.
        problems.warn(f"{written} is not a key of this venue and has no effect")
        return
    bare = re.sub(r'^"(.*)"$', r"\1", re.split(r"\s[#;]", value)[0].rstrip())
    if key != "Password":
        value = bare
    elif bare != value:
        problems.warn(f"{written} is the whole rest of its line, with any quotes, # or ;")
    read = problems.read({written: value}, readers).get(key)
    if read is not None and found.get(key) not in (None, read):
        problems.refuse(written, value, "it is set twice in this section; is a [SESSION] line missing?")
    found[key] = read


def _build_listener(found: Mapping[str, Any], port: int | None, problems: Problems) -> Listener:
    valid = _valid(found)
    return Listener(
        host=valid.get("SocketAcceptHost", "127.0.0.1"),
        port=valid.get("SocketAcceptPort", DEFAULT_FIX_PORT) if port is None else port,
        tls=build_tls(valid, TLS_KEYS, problems),
    )


def _build_session(found: Mapping[str, Any], listener: Listener, problems: Problems) -> SessionConfig:
    valid = _valid(found)
    session = SessionConfig(
        begin_string=valid["BeginString"],
        sender_comp_id=valid["SenderCompID"],
        target_comp_id=valid["TargetCompID"],
        version=VERSIONS[valid["BeginString"]],
        listener=listener,
        role=valid.get("Role", "trader"),
        participant=valid.get("Participant", ""),
        password=valid.get("Password", ""),
        password_hash=valid.get("PasswordHash", ""),
        client_certificate_name=valid.get("ClientCertificateName", ""),
        allowed_addresses=valid.get("AllowedRemoteAddresses", ()),
        cancel_on_disconnect=valid.get("CancelOnDisconnect", False),
        extension_packs=valid.get("ExtensionPacks", True),
        max_messages_per_second=valid.get("MaxMessagesPerSecond", 0),
        quickfix={key: str(valid[key]) for key in (*QUICKFIX_KEYS, *DICTIONARY_KEYS) if key in valid},
    )
    if found.get("Role", "trader") is not None:
        _check_role(session, found, problems)
    _check_access(session, found, problems)
    _check_schedule(found, problems)
    return session


def _check_role(session: SessionConfig, found: Mapping[str, Any], problems: Problems) -> None:
    if session.role in ("trader", "drop-copy") and "Participant" not in found:
        problems.add(
            f"Participant is missing; name the one whose {session.role} session {session.target_comp_id} is"
        )
    if session.role == "broker" and session.participant:
        problems.refuse("Participant", session.participant, "a broker acts for all participants; remove it")


def _check_access(session: SessionConfig, found: Mapping[str, Any], problems: Problems) -> None:
    listener = session.listener
    if session.password and session.password_hash:
        problems.add("Password and PasswordHash are both set; keep only PasswordHash")
    if session.client_certificate_name and not (listener.tls and listener.tls.client_ca):
        problems.refuse(
            "ClientCertificateName",
            session.client_certificate_name,
            "it needs a listener with ServerCertificateFile and CertificationAuthoritiesFile",
        )
    protected = any(key in found for key in (*_PASSWORD_KEYS, "ClientCertificateName"))
    if not protected and not is_loopback(listener.host):
        problems.refuse(
            "SocketAcceptHost",
            listener.host,
            f"anyone who reaches it could log on as {session.target_comp_id}; give that session a "
            "PasswordHash (see `venue hash`) or a ClientCertificateName, or listen on 127.0.0.1",
        )


def _check_schedule(found: Mapping[str, Any], problems: Problems) -> None:
    needs = [*_PAIRS, *((second, first) for first, second in _PAIRS), ("StartDay", "StartTime")]
    for key, other in needs:
        if found.get(key) and other not in found:
            problems.refuse(key, found[key], f"it needs {other} too")
    if found.get("NonStopSession") == "Y" and found.get("StartTime"):
        problems.refuse(
            "NonStopSession", "Y", "it contradicts StartTime and EndTime; remove one or the other"
        )


def _valid(found: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in found.items() if value is not None}
