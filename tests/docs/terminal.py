"""A reader's terminal: a real shell, whose `venue` command runs in this process so that it starts at once."""

import io
import os
import re
import shutil
import socket
import subprocess
import sys
import threading
from concurrent.futures import Future
from contextlib import ExitStack, redirect_stderr, redirect_stdout
from functools import cache
from pathlib import Path
from unittest.mock import patch

import pytest
from structlog.testing import capture_logs

from tests.docs.pages import ROOT
from tests.support.example import START
from venue.cli.main import load_command, main
from venue.kit.client import Client
from venue.server.process import new_runner

NEED_A_VENUE = {"admin", "client", "report", "verify", "backup"}
WAIT_SECONDS = 60
command_named = cache(load_command)

# `_ask` leaves its words, variables and input in files, and waits for the test to answer with an exit status.
_PRELUDE = r"""
set -aeo pipefail
_ask() {
    local status
    printf '%s\0' "$@" >"$_FILES/words"
    env -0 >"$_FILES/variables"
    cat >"$_FILES/input"
    echo >&"$_ASKS"
    read -r status <&"$_ANSWERS"
    cat "$_FILES/output"
    return "$status"
}
venue() { _ask venue "$@"; }
.venv/bin/venue() { venue "$@"; }
_curl() { command curl --silent --show-error --fail-with-body --noproxy '*' --max-time 60 "$@"; }
curl() {
    _ask start
    # A stream has no end, so it is read up to its first clock.
    if [[ $1 == -N ]]; then grep -m 1 -B 999 '^data: {"now"' < <(_curl "$@"); else _curl "$@"; fi
}
date() { command date --date "$_START" "$@"; }
python() { _ask start && "$_PYTHON" "$@"; }
.venv/bin/python() { python "$@"; }
scripts/setup() { :; }  # what runs this test has done both
scripts/test() { :; }
scripts/run() { venue demo --config . --data data "$@"; }
trap 'env -0 >"$_FILES/variables"' EXIT
"""


class Terminal:
    """Works in a folder like a new clone. One venue runs at a time, on a thread, and on ports of its own."""

    def __init__(self, folder, monkeypatch):
        self._exits, self._files, self._stop = ExitStack(), folder / "terminal", None
        self.fix_port, self.http_port = self._reserve_port(), self._reserve_port()
        self._files.mkdir()
        self._make_clone(folder / "clone")
        monkeypatch.chdir(folder / "clone")
        self.variables = {name: value for name, value in os.environ.items() if not name.startswith("VENUE_")}
        self.variables |= {"VENUE_URL": self.url, "VENUE_FIX_PORT": str(self.fix_port)}
        self._exits.enter_context(capture_logs())  # they would mix with the commands' output

        monkeypatch.setitem(Client.__init__.__kwdefaults__, "port", self.fix_port)
        monkeypatch.setattr("venue.cli.main.load_command", command_named)
        monkeypatch.setattr("venue.kit.demo.backfill.BACKFILL", 0)  # the demo's own tests play its past
        for module in ("kit.demo.running", "server.process"):  # in this order, as the first imports the name
            monkeypatch.setattr(f"venue.{module}.run_until_signalled", self._run_on_a_thread)
        for module in ("cli.serve", "cli.demo", "cli.scenario", "kit.demo.running"):
            monkeypatch.setattr(f"venue.{module}.configure_logs", lambda level: None)
        # What the reader would type: a password, and Ctrl-C once there is nothing more to watch.
        monkeypatch.setattr("typer.prompt", lambda *_, **__: "a typed password")
        monkeypatch.setattr("venue.cli.client.market_data.messages_for_ever", Client.drain)

    @property
    def url(self):
        return f"http://127.0.0.1:{self.http_port}"

    def with_own_ports(self, text):
        """The manual's ports may be in use by a real venue, which no example must reach."""
        ports = {"9878": self.fix_port, "9879": self.fix_port, "8780": self.http_port, "8781": self.http_port}
        named = re.findall(r"(?:127\.0\.0\.1:|localhost:|[Pp]ort[ =])(\d+)", text)
        assert set(named) <= set(ports)
        return re.sub(rf"\b({'|'.join(ports)})\b", lambda found: str(ports[found[0]]), text)

    def close(self):
        with self._exits:
            self._stop_venue()

    def leave_out_fix_50(self):
        """QuickFIX spends most of a sandbox's start on reading that version's dictionary."""
        parts = Path("sessions.cfg").read_text("utf-8").split("[SESSION]")
        Path("sessions.cfg").write_text("[SESSION]".join(each for each in parts if "ECHO-50" not in each))

    def need_venue(self):
        if self._stop is None:
            status, output = self._venue(["serve"], self.variables)
            assert status == 0, output

    def shell(self, script):
        """Returns what it prints. Every command must succeed, and variables last to the next script."""
        if "data/tokens/" in script:
            self.need_venue()
        (asked, asks), (answers, answer) = os.pipe(), os.pipe()
        own = {"_FILES": self._files, "_ASKS": asks, "_ANSWERS": answers, "_PYTHON": sys.executable}
        settings = "".join(f"{name}='{value}'\n" for name, value in (own | {"_START": START}).items())
        printed = self._files / "printed"
        with printed.open("w") as output:
            process = subprocess.Popen(
                ["bash", "-c", settings + _PRELUDE + self.with_own_ports(script)],
                env=self.variables,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                pass_fds=(asks, answers),
            )
        os.close(asks)
        os.close(answers)
        with process, os.fdopen(asked) as questions, os.fdopen(answer, "w") as statuses:
            for _ in questions:
                print(self._answer(), file=statuses, flush=True)
        self.variables = self._read_variables()
        assert process.returncode == 0, printed.read_text("utf-8")
        return printed.read_text("utf-8")

    def _answer(self):
        kind, *words = self._read_list("words")
        if kind == "start" or words[0] in NEED_A_VENUE:
            self.need_venue()
        status, output = 0, ""
        if kind == "venue":
            status, output = self._venue(words, self._read_variables(), (self._files / "input").read_bytes())
        (self._files / "output").write_text(output, "utf-8")
        return status

    def _venue(self, words, variables, typed=b""):
        assert words[0] != "certify" or "--list" in words, "It would wait for an engine."
        if words[0] in ("serve", "demo") or (words[:2] == ["scenario", "run"] and "--url" not in words):
            self._stop_venue()
        if words[0] in ("serve", "demo"):
            words = [*words, "--fix-port", str(self.fix_port), "--http-port", str(self.http_port)]
        if words[0] == "serve" and "--clock" not in words:
            words = [*words, "--clock", START]
        output = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
        with (
            patch.dict(os.environ, variables, clear=True),
            patch.object(sys, "argv", ["venue", *words]),
            patch.object(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(typed)), "utf-8")),
            redirect_stdout(output),
            redirect_stderr(output),
            pytest.raises(SystemExit) as ended,
        ):
            main()
        return ended.value.code or 0, output.buffer.getvalue().decode()

    def _run_on_a_thread(self, server):
        runner, started, ended, announce = new_runner(), Future(), Future(), server._on_ready
        self.config, self.data = server._config, server._data
        server._on_ready = lambda ready: started.set_result(announce(ready))

        def run():
            try:
                with runner:
                    runner.run(server.run())
            except Exception as error:
                (ended if started.done() else started).set_exception(error)
            else:
                ended.set_result(None)

        def stop():
            if not ended.done():
                runner.get_loop().call_soon_threadsafe(server.stop.set)
            ended.result(WAIT_SECONDS)

        threading.Thread(target=run, daemon=True).start()
        started.result(WAIT_SECONDS)
        self._stop = stop

    def _stop_venue(self):
        stop, self._stop = self._stop, None
        if stop is not None:
            stop()

    def _reserve_port(self):
        """Bound but not listening: the system gives it to nobody else, and a venue can still listen on it."""
        holder = self._exits.enter_context(socket.socket())
        holder.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        holder.bind(("127.0.0.1", 0))
        return holder.getsockname()[1]

    def _make_clone(self, clone):
        shutil.copytree(ROOT / "examples", clone / "examples")
        for settings in (clone / "examples").glob("*.cfg"):
            settings.write_text(self.with_own_ports(settings.read_text("utf-8")), "utf-8")
        for name in ("venue.toml", "sessions.cfg"):
            shutil.copy(ROOT / name, clone)
        (clone / "fix_specs").symlink_to(ROOT / "fix_specs")
        activate = Path(clone, ".venv/bin/activate")
        activate.parent.mkdir(parents=True)
        activate.touch()

    def _read_list(self, name):
        return os.fsdecode((self._files / name).read_bytes()).split("\0")[:-1]

    def _read_variables(self):
        pairs = (each.split("=", 1) for each in self._read_list("variables"))
        return {name: value for name, value in pairs if not name.startswith("BASH_FUNC_")}
