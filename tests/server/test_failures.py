"""What `venue serve` does when its surroundings fail, as a real process."""

import resource
import signal
import socket
import sqlite3
from contextlib import closing

import pytest

from tests.support.example import CONFIG_DIR, FREE, MONTH, START
from tests.support.forked import ForkedProcess
from tests.support.optional_data import EXAMPLE_VENUE, needs
from venue.kit.client import Client, ClientError
from venue.kit.process import VenueProcess


@pytest.fixture
def process(tmp_path):
    with ForkedProcess(CONFIG_DIR, tmp_path / "data", ["--clock", START]) as running:
        yield running


def logged_on(process, comp_id="ALPHA"):
    client = Client(comp_id, port=process.fix_port, timeout=30)
    client.logon()
    return client


def failure_of(data, *options):
    process = ForkedProcess(CONFIG_DIR, data, options).start(wait=False)
    assert process.wait() == 1
    [message] = process.log
    return message


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_logs_sessions_out_and_exits_with_zero(tmp_path, stop):
    # Not forked, since the interpreter's own exit is part of it.
    with VenueProcess(CONFIG_DIR, tmp_path, ["--clock", START]) as process, logged_on(process) as alpha:
        process.process.send_signal(stop)
        with pytest.raises(ClientError, match="logged ALPHA out"):
            alpha.receive()
        assert process.wait() == 0


@pytest.mark.parametrize("option", ["--fix-port", "--http-port"])
def test_a_busy_port(tmp_path, option):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        assert str(port) in failure_of(tmp_path, option, port)


def test_a_second_venue_on_the_folder_leaves_the_first_trading(process):
    assert str(process.data) in failure_of(process.data, "--clock", START)
    with logged_on(process) as alpha:
        assert alpha.order(MONTH, "buy", 1, 60)[150] == "0"


def test_a_damaged_journal(process):
    with logged_on(process) as alpha:
        alpha.order(MONTH, "buy", 1, 60)
    process.stop()
    [journal] = process.data.glob("journal*.sqlite*")
    with closing(sqlite3.connect(journal)) as database:
        database.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        [(stored,)] = database.execute("SELECT messages FROM journal_records WHERE number = 3")
    journal.write_bytes(journal.read_bytes().replace(stored, stored[::-1]))
    assert "damaged" in failure_of(process.data, "--clock", START)


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux, to limit a running process")
def test_a_full_disk_stops_the_venue_and_loses_no_acknowledged_order(process):
    alpha, acknowledged = logged_on(process), []
    largest = max(path.stat().st_size for path in process.data.iterdir() if path.is_file())
    resource.prlimit(process.process.pid, resource.RLIMIT_FSIZE, (largest + 300_000,) * 2)
    with pytest.raises(ClientError):
        for _ in range(5000):
            acknowledged.append(alpha.order(FREE, "buy", 1, 60))
    assert process.wait() == 1
    assert process.log[-1].startswith("venue: ")
    assert "Traceback" not in "".join(process.log)
    process.start()
    alpha.logon(reset=False)
    assert {alpha.status(order)[39] for order in acknowledged} == {"0"}
    alpha.close()


def test_a_journal_from_the_future_needs_the_simulated_clock(tmp_path):
    with ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", "2090-01-02T09:00:00"]):
        pass
    assert "--clock" in failure_of(tmp_path)


@needs(EXAMPLE_VENUE)
def test_the_example_venue_trades_unchanged(tmp_path):
    with ForkedProcess(EXAMPLE_VENUE, tmp_path, ["--clock", START]) as process:
        with logged_on(process) as alpha, logged_on(process, "BRAVO") as bravo:
            bravo.order(MONTH, "sell", 5, 60)
            alpha.order(MONTH, "buy", 5, 60)
            assert alpha.receive()[150] == "F"
        assert "example-" not in "".join(process.log)
