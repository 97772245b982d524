"""A `venue serve` in a process of its own, on free loopback ports."""

import json
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Self

from venue.errors import VenueError
from venue.kit.nursery import ForkedVenue

Process = subprocess.Popen[str] | ForkedVenue

START_SECONDS = 120
STOP_SECONDS = 60


class VenueProcess:
    """After `start`, `fix_port` and `http_port` are known, and a restart takes the same ones."""

    def __init__(self, config: Path, data: Path, options: Sequence[str] = ()) -> None:
        self.config, self.data, self.options = config, data, list(options)
        self.fix_port = self.http_port = 0
        self.log: list[str] = []
        self._process: Process | None = None
        self._news = threading.Condition()
        self._lines_seen = 0
        self._has_ended = False

    def __enter__(self) -> Self:
        return self.start()

    def __exit__(self, *_: object) -> None:
        self.stop()

    @property
    def process(self) -> Process:
        if self._process is None:
            raise VenueError("The venue has not been started.")
        return self._process

    def start(self, *, wait: bool = True) -> Self:
        """Without `wait`, return at once: a standby accepts no logons until it takes over."""
        self.log, self._lines_seen, self._has_ended = [], 0, False
        self._process = self._launch()
        self._reader = threading.Thread(target=self._read_log, args=(self._process,), daemon=True)
        self._reader.start()
        if wait:
            self.wait_for_log("Accepting logons")
        return self

    def wait_for_log(self, text: str) -> None:
        """Wait for a line after the one last waited for. If none comes, the venue is killed."""

        def is_found() -> bool:
            while self._lines_seen < len(self.log):
                self._lines_seen += 1
                if text in self.log[self._lines_seen - 1]:
                    return True
            return False

        with self._news:
            while not (found := is_found()) and not self._has_ended and self._news.wait(START_SECONDS):
                pass
        if not found:
            self.kill()
            raise VenueError(f"The venue never logged {text!r}: {''.join(self.log[-10:]).strip()}")

    def stop(self) -> int:
        """Ask it to stop, and return its exit status."""
        self.process.send_signal(signal.SIGTERM)
        try:
            return self.wait()
        except subprocess.TimeoutExpired:
            return self.kill()

    def kill(self) -> int:
        self.process.kill()
        return self.wait()

    def wait(self) -> int:
        status = self.process.wait(STOP_SECONDS)
        self._reader.join(STOP_SECONDS)
        return status

    def _arguments(self) -> list[str]:
        ports = ["--fix-port", self.fix_port, "--http-port", self.http_port]
        return list(map(str, ["serve", "--config", self.config, "--data", self.data, *ports, *self.options]))

    def _launch(self) -> Process:
        # The variable may name a real venue's journal. A database is used only where `options` name it.
        environment = {name: value for name, value in os.environ.items() if name != "VENUE_DATABASE"}
        return subprocess.Popen(
            [sys.executable, "-m", "venue", *self._arguments()],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            env=environment,
        )

    def _read_log(self, process: Process) -> None:
        assert process.stderr is not None
        with process.stderr as lines:
            for line in lines:
                if '"http_port"' in line:
                    logged = json.loads(line)
                    self.http_port = logged["http_port"]
                    self.fix_port = next(iter(logged.get("fix_ports", ())), self.fix_port)
                with self._news:
                    self.log.append(line)
                    self._news.notify_all()
        with self._news:
            self._has_ended = True
            self._news.notify_all()
