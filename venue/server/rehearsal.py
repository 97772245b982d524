"""What `venue check` tries beyond reading the files: the steps of a start that need no journal."""

import errno
import os
import socket
from pathlib import Path

from attrs import evolve

from venue.clock import Clock
from venue.config.model import Config, Listener, SessionConfig
from venue.config.open_sessions import sample_of
from venue.config.problems import Problems
from venue.errors import VenueError
from venue.fix.session.binding import create_protocols
from venue.fix.session.layouts import layouts_of
from venue.fix.session.tls import server_context
from venue.fix.subjects import request_types
from venue.fix.testing.venue import file_behaviours
from venue.market.model.refusal import Refusal
from venue.market.operations.configuration import configure
from venue.market.subjects import new_market


def rehearse(config: Config) -> Config:
    """Raises ConfigError with whatever would stop `serve`. The result has any further warnings."""
    problems = Problems(warnings=list(config.warnings))
    for listener in config.listeners:
        _try_listener(listener, ("SocketAcceptHost", "SocketAcceptPort"), problems.within("sessions.cfg"))
    _try_listener(config.http, ("host", "port"), problems.within("venue.toml: [http]"))
    _try_sessions(config.sessions, problems.within("sessions.cfg"))
    for pattern in config.open_sessions:
        _try_sessions((sample_of(pattern),), problems.within("sessions.cfg"))
    market = new_market(Clock().now())
    file_behaviours(config, request_types(), problems)
    try:
        market.run(configure, config.rules, config.participants, config.listings, config.spreads)
    except Refusal as refusal:
        problems.within("venue.toml").add(refusal.text)
    problems.raise_if_any()
    return evolve(config, warnings=tuple(dict.fromkeys(problems.warnings)))


def _try_listener(listener: Listener, keys: tuple[str, str], problems: Problems) -> None:
    """Binds without listening. A busy port is no error, since the venue may be running meanwhile."""
    host_key, port_key = keys
    try:
        if listener.tls is not None:
            server_context(listener.tls)
        with socket.socket(socket.AF_INET6 if ":" in listener.host else socket.AF_INET) as trial:
            if os.name == "posix":
                trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            trial.bind((listener.host, listener.port))
    except VenueError as error:
        problems.add(str(error))
    except PermissionError:
        problems.refuse(port_key, listener.port, "this user may not listen on it; choose one above 1023")
    except (OSError, TypeError) as error:  # TypeError is for a name that cannot be a host's
        if getattr(error, "errno", None) != errno.EADDRINUSE:
            problems.refuse(
                host_key, listener.host, "this machine has no such address; write one of its own, or 0.0.0.0"
            )


def _try_sessions(sessions: tuple[SessionConfig, ...], problems: Problems) -> None:
    try:
        for session in sessions:
            layouts_of(session)
        create_protocols(sessions)
    except VenueError as error:
        problems.add(str(error))
    logs = [session.file_log for session in sessions if session.file_log is not None]
    for folder in {folder for log in logs for folder in (log.folder, log.backup_folder)}:
        if not _can_make(folder):
            problems.warn(f"this user cannot write in {folder}, so the FIX logs will raise an alert")


def _can_make(folder: Path) -> bool:
    nearest = next(path for path in (folder, *folder.parents) if os.access(path, os.F_OK))
    return nearest.is_dir() and os.access(nearest, os.W_OK | os.X_OK)
