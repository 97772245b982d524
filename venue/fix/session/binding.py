"""QuickFIX sessions without QuickFIX's sockets or stores. The only module that imports it.

The acceptor is built but never started. Callbacks only collect, because an exception in one ends the
process, and they keep strings, because their arguments are borrowed pointers.
"""

import signal
import threading
import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import _quickfix
import quickfix

from venue.config.model import SessionConfig
from venue.config.schedule import SCHEDULE_KEYS
from venue.errors import VenueError
from venue.fix.common.dialect import DIALECTS
from venue.fix.session.layouts import dictionary_files

# Loading the library resets SIGINT behind Python's back.
if threading.current_thread() is threading.main_thread() and signal.getsignal(signal.SIGINT) is not None:
    signal.signal(signal.SIGINT, signal.getsignal(signal.SIGINT))

DISCONNECTED = ""
# What `receive` raises for a message that QuickFIX cannot read.
UNREADABLE: tuple[type[Exception], ...] = (quickfix.FIXException, RuntimeError)

_FIXED_SETTINGS = {
    "ConnectionType": "acceptor",
    # With nothing stored, QuickFIX answers a ResendRequest with one gap fill: the range to serve.
    "PersistMessages": "N",
    # It would count UTF-8 bytes. The framer has counted the real ones.
    "ValidateLengthAndChecksum": "N",
    # The session does these itself, so that a refused Logon resets nothing.
    "ResetOnLogon": "N",
    "ResetOnLogout": "N",
    "ResetOnDisconnect": "N",
    # The session keeps its own hours too, since QuickFIX has no time zones.
    "NonStopSession": "Y",
    # After a gap it would announce one number too many, and then wait for ever for the one before.
    "SendNextExpectedMsgSeqNum": "N",
}

# Every session's destructor uses the factory, so it is never freed.
_STORES = quickfix.MemoryStoreFactory()
_STORES.thisown = False

now: Callable[[], object] = _quickfix.UtcTimeStamp_now


def moment(wall_time_microseconds: int) -> object:
    year, month, day, hour, minute, second, *_ = time.gmtime(wall_time_microseconds // 10**6)
    return quickfix.UtcTimeStamp(hour, minute, second, day, month, year)


class Outcome:
    """What QuickFIX did during a call."""

    __slots__ = ("accepted", "output")

    def __init__(self) -> None:
        self.accepted = False  # the message passed validation and was in sequence
        self.output: list[str] = []  # messages to send, and DISCONNECTED

    def take_output(self) -> list[str]:
        output, self.output = self.output, []
        return output


class _Callbacks(quickfix.Application):  # type: ignore[misc]
    def __init__(self, outcome: Outcome) -> None:
        super().__init__()

        def ignore(session_id: object) -> None:
            pass

        def accept(message: object, session_id: object) -> None:
            outcome.accepted = True

        def send(message: Any, session_id: object) -> None:
            outcome.output.append(message.toString())

        self.onCreate = self.onLogon = ignore
        self.fromAdmin = self.fromApp = accept
        self.toAdmin = self.toApp = send
        self.onLogout = lambda session_id: outcome.output.append(DISCONNECTED)


class Protocol:
    """One QuickFIX session. It is freed with the last session that was created with it."""

    def __init__(self, acceptor: Any, session_id: object, outcome: Outcome) -> None:
        self.outcome = outcome
        self._acceptor = acceptor
        self._session = session = acceptor.getSession(session_id)
        # The proxy's methods would add a Python call to every message.
        self.receive: Callable[[str, object], None] = partial(_quickfix.Session_next, session)
        self.next_in: Callable[[], int] = partial(_quickfix.Session_getExpectedTargetNum, session)
        self._set_next_in = partial(_quickfix.Session_setNextTargetMsgSeqNum, session)
        self._set_next_out = partial(_quickfix.Session_setNextSenderMsgSeqNum, session)
        self.time_decimals: int = session.getSupportedTimestampPrecision()
        self.logout_timeout_seconds: int = session.getLogoutTimeout()

    @property
    def is_logged_on(self) -> bool:
        return bool(self._session.isLoggedOn())

    def set_numbers(self, next_in: int, next_out: int) -> None:
        self._set_next_in(next_in)
        self._set_next_out(next_out)

    def run_timers(self, at: object) -> None:
        _quickfix.Session_next(self._session, at)

    def disconnect(self) -> None:
        self._session.disconnect()
        self.outcome.output.clear()


def create_protocols(configs: Sequence[SessionConfig]) -> list[Protocol]:
    """Sessions that are created together read each dictionary once."""
    if not configs:
        return []
    outcome = Outcome()
    ids = [
        quickfix.SessionID(each.begin_string, each.sender_comp_id, each.target_comp_id) for each in configs
    ]
    try:
        settings = quickfix.SessionSettings()
        for session_id, config in zip(ids, configs, strict=True):
            settings.set(session_id, _settings_of(config))
        acceptor = quickfix.SocketAcceptor(_Callbacks(outcome), _STORES, settings)
    except UNREADABLE as error:
        subject = f"session {configs[0].key}" if len(configs) == 1 else "the FIX sessions"
        raise VenueError(f"QuickFIX cannot create {subject}: {error}") from error
    return [Protocol(acceptor, session_id, outcome) for session_id in ids]


def _settings_of(config: SessionConfig) -> object:
    keys = {key: value for key, value in config.quickfix.items() if key not in SCHEDULE_KEYS}
    keys |= dictionary_files(config) | _FIXED_SETTINGS
    if application_version := DIALECTS[config.version].default_appl_ver_id:
        keys["DefaultApplVerID"] = application_version
    settings = quickfix.Dictionary()
    for key, value in keys.items():
        settings.setString(key, value)
    return settings
