"""Lesser failures around the venue, which must not stop it or must name themselves."""

import os
import shutil
import socket
import subprocess

import httpx
import pytest

from tests.journal.turns import execute
from tests.support.example import CONFIG_DIR, MONTH, START
from tests.support.forked import ForkedProcess
from venue.errors import VenueError
from venue.journal.journal import Journal
from venue.journal.location import Location

PGBOUNCER = shutil.which("pgbouncer", path=f"{os.environ.get('PATH', '')}{os.pathsep}/usr/sbin")


def test_trading_goes_on_when_snapshots_cannot_be_written(venue):
    venue.stop()  # or the first snapshot, which another thread writes, could make the folder again
    shutil.rmtree(venue.data / "snapshots", ignore_errors=True)
    (venue.data / "snapshots").touch()  # unlike a permission, this stops root too
    venue.start()
    venue.move_to("2027-01-19T09:00:00")
    order = venue.client("ALPHA").order(MONTH, "buy", 1, 60)
    assert order[150] == "0"
    (alert,) = (each for each in venue.get("/api/alerts") if each["kind"] == "snapshot-failed")
    assert f"{venue.data / 'snapshots'}: it is not a folder" in alert["text"]
    assert venue.restart().client("ALPHA").status(order)[39] == "0"


def test_the_venue_waits_for_a_database_that_is_down_at_the_start(tmp_path, database_url, postgres_server):
    process = ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", START, "--database", database_url])
    postgres_server.stop()
    try:
        process.start(wait=False).wait_for_log("Waiting for the database")
        health = f"http://127.0.0.1:{process.http_port}/healthz"
        assert httpx.get(health, trust_env=False, timeout=30).status_code == 503
        postgres_server.start()
        process.wait_for_log("Accepting logons")
    finally:
        process.kill()
        postgres_server.start()


@pytest.mark.parametrize(("right", "wrong"), [("venue@", "nobody@"), ("/postgres?", "/mistyped?")])
def test_it_does_not_wait_for_a_name_that_the_database_refuses(start_venue, database_url, right, wrong):
    with pytest.raises(VenueError, match="does not exist"):
        start_venue(database=database_url.replace(right, wrong))


@pytest.fixture
def pooler(postgres_server, database_url):
    """PgBouncer's address, with one database for each of its modes."""
    if PGBOUNCER is None:
        pytest.skip("needs PgBouncer")
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    execute(Location(None, database_url), "CREATE DATABASE pooled")  # a pooler passes on no search_path
    server = f"host=127.0.0.1 port={postgres_server.port} user=venue dbname=pooled"
    pools = "".join(
        f"{mode} = {server} pool_mode={mode}\n" for mode in ("session", "transaction", "statement")
    )
    settings = postgres_server.folder / "pgbouncer.ini"
    settings.write_text(
        f"[databases]\n{pools}[pgbouncer]\nlisten_addr = 127.0.0.1\nlisten_port = {port}\n"
        "unix_socket_dir =\nauth_type = any\n"
    )
    command = [PGBOUNCER, *(["--user", "nobody"] if os.geteuid() == 0 else []), settings]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        try:
            assert any("process up" in line for line in process.stderr)
            yield f"postgresql://venue@127.0.0.1:{port}"
        finally:
            process.kill()


def test_a_transaction_pooler_is_named_and_a_session_pooler_serves(pooler, start_venue):
    for mode in ("transaction", "statement"):
        with pytest.raises(VenueError, match="behind a transaction pooler"):
            start_venue(database=f"{pooler}/{mode}")
    with Journal.open(Location(None, f"{pooler}/session")) as journal:
        assert journal.acquire()
        assert journal.append([], []) == 1
