"""Loads a configuration folder, and checks its two files against each other."""

from pathlib import Path

from attrs import evolve

from venue.config import values
from venue.config.model import Config, Listener, SessionConfig
from venue.config.network import is_loopback
from venue.config.problems import ConfigError, Problems
from venue.config.sessions import read_sessions
from venue.config.text import decode_text
from venue.config.venue_file import find_participant, read_venue_file

__all__ = ["SESSIONS_FILE", "VENUE_FILE", "ConfigError", "load_config"]

VENUE_FILE = "venue.toml"
SESSIONS_FILE = "sessions.cfg"
_MAX_FILE_BYTES = 16 * 2**20
_EVERY_ADDRESS = ("0.0.0.0", "::")


def load_config(directory: Path, *, fix_port: int | None = None, http_port: int | None = None) -> Config:
    """The ports override the files'; 0 is any free port. A ConfigError lists every error."""
    problems = Problems()
    if directory.is_file():
        problems.add(f"{directory} is a file; give the folder that holds {VENUE_FILE} and {SESSIONS_FILE}")
    for option, port in {"--fix-port": fix_port, "--http-port": http_port}.items():
        if port is not None:
            problems.read({option: port}, {option: values.port})
    problems.raise_if_any()

    in_venue, in_sessions = (problems.within(str(directory / name)) for name in (VENUE_FILE, SESSIONS_FILE))
    text = _read_text(directory / VENUE_FILE, in_venue)
    config = None if text is None else read_venue_file(text, directory, in_venue)
    text = _read_text(directory / SESSIONS_FILE, in_sessions)
    throttle = config.max_messages_per_second if config else 0
    sessions = []
    if text is not None:
        sessions = read_sessions(
            text,
            directory,
            in_sessions,
            port=fix_port,
            max_messages_per_second=throttle,
            is_test=config is None or config.test is not None,
        )
    if config is None:
        raise ConfigError(problems.errors)

    checked = _check_sessions(sessions, [participant.id for participant in config.participants])
    config = evolve(
        config,
        sessions=tuple(session for session in checked if not session.is_pattern),
        open_sessions=tuple(session for session in checked if session.is_pattern),
        http=config.http if http_port is None else evolve(config.http, port=http_port),
    )
    _check_listeners(config, in_venue.within("[http]"), in_sessions)
    problems.raise_if_any()
    return evolve(config, warnings=tuple(problems.warnings))


def _read_text(path: Path, problems: Problems) -> str | None:
    try:
        with path.open("rb") as file:
            data = file.read(_MAX_FILE_BYTES + 1)
        if len(data) <= _MAX_FILE_BYTES:
            return decode_text(data)
        problems.add(f"the file is over {_MAX_FILE_BYTES // 2**20} MiB; is it the right one?")
    except FileNotFoundError:
        problems.add("there is no such file; correct --config, or write a first one with `venue init DIR`")
    except OSError as error:
        problems.add(f"cannot be read: {error.strerror}")
    except ValueError as error:
        problems.add(str(error))
    return None


def _check_sessions(
    sessions: list[tuple[SessionConfig, Problems]], ids: list[str]
) -> tuple[SessionConfig, ...]:
    checked: dict[str, SessionConfig] = {}
    for session, problems in sessions:
        if session.key in checked:
            problems.refuse(
                "TargetCompID",
                session.target_comp_id,
                "another session has the same CompIDs and BeginString; change or remove one",
            )
        participant = session.participant and find_participant(
            session.participant, ids, "Participant", problems
        )
        checked[session.key] = evolve(session, participant=participant)
    return tuple(checked.values())


def _check_listeners(config: Config, in_http: Problems, in_sessions: Problems) -> None:
    listeners = config.listeners
    for index, listener in enumerate(listeners):
        if any(_clash(listener, other) for other in listeners[:index]):
            in_sessions.refuse(
                "SocketAcceptPort",
                listener.port,
                "sessions on one port need the same SocketAcceptHost and TLS files; use a port for each kind",
            )
        if _clash(listener, config.http):
            in_http.refuse("port", config.http.port, "FIX sessions use this port; choose another")
        if _is_exposed(listener):
            in_sessions.warn(f"passwords reach {listener.host} unencrypted; set ServerCertificateFile")
    if _is_exposed(config.http):
        in_http.warn(f"tokens reach {config.http.host} unencrypted; set certificate and key")


def _clash(one: Listener, other: Listener) -> bool:
    overlap = one.host == other.host or one.host in _EVERY_ADDRESS or other.host in _EVERY_ADDRESS
    return overlap and one.port == other.port != 0


def _is_exposed(listener: Listener) -> bool:
    return listener.tls is None and not is_loopback(listener.host)
