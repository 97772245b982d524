"""QuickFIX's message log and event log for each session that has a FileLogPath.

The loop only queues the bytes that it has read or written anyway. One thread lays them out and writes them,
so a slow disk holds up nobody. When the queue is full, lines are dropped and the trouble is reported.
"""

import shutil
import threading
import time
from collections import defaultdict, deque
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from venue.config.model import FileLog, SessionConfig
from venue.fix.session.log_lines import event_line, message_lines, whole_messages

MAX_QUEUED_BYTES = 32 * 2**20
SLOW_SECONDS = 10
_ENTRY_BYTES = 200  # what an entry costs beside its data
_MAX_UNFINISHED_BYTES = 2**20
_MAX_STRANGER_BYTES = 4096  # of what comes before a logon is accepted
_WRITE_INTERVAL_SECONDS = 0.1
_REPORT_INTERVAL_SECONDS = 60
_CLOSE_TIMEOUT_SECONDS = 2


class Log(NamedTuple):
    """One pair of files."""

    settings: FileLog
    name: str


class _Entry(NamedTuple):
    log: Log
    time_nanoseconds: int
    event: str  # or else there are messages
    messages: bytes = b""
    is_inbound: bool = False


def log_of(config: SessionConfig) -> Log | None:
    name = f"{config.begin_string}-{config.sender_comp_id}-{config.target_comp_id}"
    return None if config.file_log is None else Log(config.file_log, quote(name, safe=" @+"))


class FileLogs:
    """The queue and its thread, which starts with the first line."""

    def __init__(self) -> None:
        self.troubles: deque[str] = deque()  # for the engine, which makes alerts of them
        self._queue: deque[_Entry] = deque()
        # The loop adds to the first and the thread to the second, so neither needs a lock.
        self._queued_bytes = self._done_bytes = 0
        self._busy_since: float | None = None
        self._dropped: set[Log] = set()
        self._failed: set[Log] = set()  # the thread's
        self._quiet_until: dict[str, float] = {}
        self._closing = threading.Event()
        self._thread: threading.Thread | None = None

    def note(self, log: Log, text: str) -> None:
        self._add(_Entry(log, time.time_ns(), text))

    def add_messages(self, log: Log, data: bytes, *, is_inbound: bool) -> None:
        self._add(_Entry(log, time.time_ns(), "", data, is_inbound))

    def watch(self, now: float) -> None:
        """A write that never returns cannot report itself."""
        since = self._busy_since
        if since is not None and now - since > SLOW_SECONDS:
            self._report("slow", f"Writing the FIX logs has taken more than {SLOW_SECONDS} seconds")

    def close(self) -> None:
        self._closing.set()
        if self._thread is not None:
            self._thread.join(_CLOSE_TIMEOUT_SECONDS)

    def _add(self, entry: _Entry) -> None:
        if self._queued_bytes - self._done_bytes > MAX_QUEUED_BYTES:
            self._dropped.add(entry.log)
            self._report("slow", f"The FIX logs in {entry.log.settings.folder} cannot keep up and lose lines")
            return
        if entry.log in self._dropped:
            self._dropped.remove(entry.log)
            self.note(entry.log, "Lines were lost here, because the disk was too slow")
        self._queued_bytes += _ENTRY_BYTES + len(entry.messages)
        self._queue.append(entry)
        if self._thread is None:
            self._thread = threading.Thread(target=self._run, name="fix-logs", daemon=True)
            self._thread.start()

    def _report(self, kind: str, text: str) -> None:
        if (now := time.monotonic()) >= self._quiet_until.get(kind, 0):
            self._quiet_until[kind] = now + _REPORT_INTERVAL_SECONDS
            self.troubles.append(f"{text}. Trading and the journal are not affected; see to that disk.")

    def _run(self) -> None:
        # Waking for each entry would take the interpreter from the loop many times a turn.
        while not self._closing.wait(_WRITE_INTERVAL_SECONDS):
            self._write_queued()
        self._write_queued()

    def _write_queued(self) -> None:
        self._busy_since = time.monotonic()
        batches: defaultdict[Log, list[_Entry]] = defaultdict(list)
        for _ in range(len(self._queue)):
            entry = self._queue.popleft()
            batches[entry.log].append(entry)
        for log, entries in batches.items():
            try:
                self._write(log, entries)
                self._failed.discard(log)
            except OSError as error:
                self._failed.add(log)
                where = error.filename or log.settings.folder
                self._report("failed", f"The FIX log {where} cannot be written ({error.strerror})")
            self._done_bytes += sum(_ENTRY_BYTES + len(entry.messages) for entry in entries)
        self._busy_since = None

    def _write(self, log: Log, entries: list[_Entry]) -> None:
        messages, events = [], []
        if log in self._failed:
            lost = "Lines were lost here, because the log could not be written"
            events.append(event_line(entries[0].time_nanoseconds, lost))
        for entry in entries:
            if entry.event:
                events.append(event_line(entry.time_nanoseconds, entry.event))
                continue
            lines, told = message_lines(
                entry.time_nanoseconds,
                entry.messages,
                is_inbound=entry.is_inbound,
                has_heartbeats=log.settings.has_heartbeats,
            )
            messages.append(lines)
            events += told
        append(log, "messages", b"".join(messages))
        append(log, "event", b"".join(events))


def append(log: Log, kind: str, lines: bytes) -> None:
    """The file is opened each time, so an operator may move or delete it whenever that suits."""
    settings = log.settings
    path = settings.folder / f"{log.name}.{kind}.current.log"
    while lines:
        settings.folder.mkdir(parents=True, exist_ok=True)
        with path.open("ab") as file:
            room = settings.max_bytes - file.tell()
            end = lines.rfind(b"\n", 0, max(room, 0)) + 1
            if not end and not file.tell():  # one line that is longer than a whole file
                end = lines.index(b"\n") + 1
            file.write(lines[:end])
        lines = lines[end:]
        if lines:
            _rotate(path, settings, stem=f"{log.name}.{kind}.backup.")


def _rotate(path: Path, settings: FileLog, *, stem: str) -> None:
    """As in QuickFIX, backups are numbered upwards from 1, and keep their names."""
    folder = settings.backup_folder
    folder.mkdir(parents=True, exist_ok=True)
    middles = (each.name.removeprefix(stem).removesuffix(".log") for each in folder.glob(f"{stem}*.log"))
    numbers = sorted(int(middle) for middle in middles if middle.isdecimal())
    numbers.append(max(numbers, default=0) + 1)
    shutil.move(path, folder / f"{stem}{numbers[-1]}.log")
    for number in numbers[: max(len(numbers) - settings.backups, 0)]:
        (folder / f"{stem}{number}.log").unlink(missing_ok=True)


class Tap:
    """One connection's way into the logs. Until it has named its session, its lines go to `GLOBAL`."""

    def __init__(self, logs: FileLogs, strangers: FileLog) -> None:
        self._logs = logs
        self._log: Log | None = Log(strangers, "GLOBAL")
        self._is_admitted = False
        self._held = b""  # input that is not yet a whole message, or whose log is not yet known

    def claim(self, config: SessionConfig, peer: str) -> None:
        self._log = log_of(config)
        self.note(f"Accepted connection from {peer}")

    def admit(self) -> None:
        self._is_admitted = True
        self.received(b"")

    def received(self, data: bytes) -> None:
        self._held += data
        if self._is_admitted:
            # Passwords are masked a message at a time, so none may be cut in two.
            whole, self._held = whole_messages(self._held)
            self._add(whole, is_inbound=True)
            if len(self._held) > _MAX_UNFINISHED_BYTES:
                self.note(f"Left out {len(self._held)} bytes that are no FIX message")
                self._held = b""

    def sent(self, data: bytes) -> None:
        self._add(data, is_inbound=False)

    def note(self, text: str) -> None:
        if self._log is not None:
            self._logs.note(self._log, text)

    def end(self, text: str) -> None:
        """Nothing more will be read."""
        self._add(self._held[:_MAX_STRANGER_BYTES], is_inbound=True)
        self._held = b""
        self.note(text)

    def _add(self, data: bytes, *, is_inbound: bool) -> None:
        if data and self._log is not None:
            self._logs.add_messages(self._log, data, is_inbound=is_inbound)
