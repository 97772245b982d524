"""Reads sessions.cfg, a QuickFIX settings file with a few keys added."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from attrs import Factory, evolve, frozen

from venue.config.engine_keys import USE_OUR_TLS, Row, Treatment, row_for
from venue.config.model import ANY, FileLog, Listener, SessionConfig
from venue.config.network import build_tls, is_loopback
from venue.config.problems import Problems, Reader, nearest
from venue.config.schedule import SCHEDULE_KEYS, Schedule
from venue.config.session_keys import (
    DICTIONARY_KEYS,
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
_CONTRADICTIONS = (("NonStopSession", "StartTime"), ("Weekdays", "StartDay"), ("UseLocalTime", "TimeZone"))
_MISSPELLING_LIKENESS = 0.7
_SPEAKS_OF_TLS = re.compile(r"SSL|TLS|Ssl|Tls|(?i:^ssl|^tls|cipher|certificate|keystore|truststore)")
_VARIABLE = re.compile(r"\$\{[\w.]+\}")  # QuickFIX/J fills these in
_FILE_LOG_FIELDS = {
    "FileLogMaxBytes": "max_bytes",
    "FileLogBackups": "backups",
    "FileLogHeartbeats": "has_heartbeats",
}


@frozen
class _Request:
    """Another engine's key, which is right only if the session has the venue's key for the same thing."""

    row: Row
    written: str
    value: str


@frozen
class _Section:
    name: str
    problems: Problems
    found: dict[str, Any] = Factory(dict)  # None for a key whose value was refused


def read_sessions(
    text: str,
    directory: Path,
    problems: Problems,
    *,
    port: int | None,
    max_messages_per_second: int,
    is_test: bool = False,
) -> list[tuple[SessionConfig, Problems]]:
    """Each session, with its place in the file."""
    sections = _read_sections(text, file_keys(directory, is_test=is_test), problems)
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
        found = _inherited(defaults, section.found) | section.found
        for key in _REQUIRED:
            if key not in found:
                section.problems.add(f"{key} is missing; add it here or under [DEFAULT]")
        listener = _build_listener(found, port, section.problems)
        if all(found.get(key) for key in _REQUIRED):
            sessions.append((_build_session(found, listener, section.problems), section.problems))
    return sessions


def parse_session(keys: Mapping[str, str], like: SessionConfig) -> SessionConfig:
    """A new session with the listener, SenderCompID, version, throttle, logs and QuickFIX settings of `like`.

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
    return evolve(session, file_log=like.file_log)


def _inherited(defaults: Mapping[str, Any], own: Mapping[str, Any]) -> dict[str, Any]:
    """A session's own password replaces either kind, and its NonStopSession all the hours."""
    replaced: list[str] = []
    if any(key in own for key in _PASSWORD_KEYS):
        replaced += _PASSWORD_KEYS
    if own.get("NonStopSession") == "Y" and "StartTime" in defaults:
        replaced += SCHEDULE_KEYS
    return {key: value for key, value in defaults.items() if key not in replaced}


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
    bare = re.sub(r'^"(.*)"$', r"\1", re.split(r"\s[#;]", value)[0].rstrip())
    row = row_for(written)
    if row is not None and row.treatment is Treatment.RENAMED:
        written = row.text
    elif row is not None and row.treatment is not Treatment.HONOURED:
        _judge(_Request(row, written, bare), found, problems)
        return
    key = nearest(written, readers, _MISSPELLING_LIKENESS)
    if key is None:
        if _SPEAKS_OF_TLS.search(written):
            problems.refuse(written, bare, f"unknown key; {USE_OUR_TLS}")
        else:  # QuickFIX lets applications add keys, so one that resembles none of ours is no error
            problems.warn(f"{written} is not a key of this venue and has no effect")
        return
    if key != "Password":
        value = bare
    elif bare != value:
        problems.warn(f"{written} is the whole rest of its line, with any quotes, # or ;")
    if _VARIABLE.search(value):
        problems.refuse(written, value, "variables are not filled in; write the value itself")
        found[key] = None
        return
    read = problems.read({written: value}, readers).get(key)
    if read is not None and found.get(key) not in (None, read):
        problems.refuse(written, value, "it is set twice in this section; is a [SESSION] line missing?")
    found[key] = read


def _judge(request: _Request, found: dict[str, Any], problems: Problems) -> None:
    """Deal with a key that the venue knows and does not read."""
    row = request.row
    if row.met_by:
        found[request.written.lower()] = request  # each session that inherits it is judged by itself
    elif row.treatment is Treatment.REFUSED and not _asks_nothing(request):
        problems.refuse(request.written, request.value, row.text)
    elif row.treatment is Treatment.WARNED and not _asks_nothing(request):
        problems.warn(f"{request.written} has no effect: {row.text}")


def _asks_nothing(request: _Request) -> bool:
    value = request.value.lower()
    value = {"yes": "y", "true": "y", "no": "n", "false": "n"}.get(value, value)
    return value in map(str.lower, request.row.unless)


def _check_requests(found: Mapping[str, Any], problems: Problems) -> None:
    for request in (each for each in found.values() if isinstance(each, _Request)):
        ours = request.row.met_by
        if _asks_nothing(request) and ours in found:
            problems.warn(f"{request.written}={request.value} has no effect, since {ours} is set")
        elif not _asks_nothing(request) and ours not in found:
            problems.refuse(request.written, request.value, request.row.text)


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
        version="4.4" if valid["BeginString"] == ANY else VERSIONS[valid["BeginString"]],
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
        file_log=_build_file_log(valid),
        quickfix={key: str(valid[key]) for key in (*QUICKFIX_KEYS, *DICTIONARY_KEYS) if key in valid},
    )
    if found.get("Role", "trader") is not None:
        _check_role(session, found, problems)
    if session.begin_string == ANY:
        for key in filter(found.get, DICTIONARY_KEYS):
            problems.refuse(
                key, str(found[key]), "it fits one version; write a [SESSION] for each BeginString"
            )
    _check_access(session, found, problems)
    _check_requests(found, problems)
    _check_schedule(session, found, problems)
    return session


def _build_file_log(valid: Mapping[str, Any]) -> FileLog | None:
    if not (folder := valid.get("FileLogPath")):
        return None
    return FileLog(
        folder=folder,
        backup_folder=valid.get("FileLogBackupPath") or folder,
        **{name: valid[key] for key, name in _FILE_LOG_FIELDS.items() if key in valid},
    )


def _check_role(session: SessionConfig, found: Mapping[str, Any], problems: Problems) -> None:
    makes_participants = session.is_pattern and session.role == "trader"
    if session.role in ("trader", "drop-copy") and "Participant" not in found and not makes_participants:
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


def _check_schedule(session: SessionConfig, found: Mapping[str, Any], problems: Problems) -> None:
    errors_before = len(problems.errors)
    needs = [*_PAIRS, *((second, first) for first, second in _PAIRS)]
    needs += [("StartDay", "StartTime"), ("Weekdays", "StartTime")]
    if "StartTime" not in found:
        needs += [("LogonTime", "LogoutTime"), ("LogoutTime", "LogonTime"), ("LogonDay", "LogonTime")]
    for key, other in needs:
        if found.get(key) and other not in found:
            problems.refuse(key, found[key], f"it needs {other} too")
    for key, other in _CONTRADICTIONS:
        if found.get(key) not in (None, "N") and found.get(other):
            problems.refuse(key, found[key], f"it contradicts {other}; remove one or the other")
    is_whole = len(problems.errors) == errors_before and all(found.get(key, "-") for key in SCHEDULE_KEYS)
    if is_whole and (schedule := Schedule.of(session.quickfix)):
        for key in schedule.logon_keys_outside_session():
            written = key if key in found else key.replace("Time", "Day")
            problems.refuse(
                written,
                found.get(written, ""),
                f"it is outside the session's hours, from StartTime {found['StartTime']} to EndTime "
                f"{found['EndTime']}; move it inside them, on the session's days",
            )


def _valid(found: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in found.items() if value is not None}
