"""A throw-away PostgreSQL server on loopback. Import both fixtures into a conftest.py to use them."""

import itertools
import os
import shutil
import socket
import subprocess
import tempfile
from functools import cache
from pathlib import Path

import pytest

_SETTINGS = """
unix_socket_directories = ''
shared_buffers = 32MB
"""


@cache
def find_binaries():
    """The folder with the server's programs, or None."""
    on_path = shutil.which("initdb")
    installed = sorted(
        Path("/usr/lib/postgresql").glob("*/bin/initdb"), key=lambda path: float(path.parts[-3])
    )
    return Path(on_path).resolve().parent if on_path else installed[-1].parent if installed else None


class PostgresServer:
    """Syncs to disk like a real one. As root, it runs as `nobody`, since PostgreSQL refuses root."""

    def __init__(self, host="127.0.0.1", prefix=()):
        """Another `host` is for a network namespace, which the command `prefix` enters."""
        self._host, self._prefix = host, list(prefix)
        self.folder = Path(tempfile.mkdtemp(prefix="venue-postgres-"))
        self.running = False
        self._names = (f"venue_{number}" for number in itertools.count(1))
        if os.geteuid() == 0:
            import pwd

            nobody = pwd.getpwnam("nobody")
            os.chown(self.folder, nobody.pw_uid, nobody.pw_gid)
            self._prefix += [
                "setpriv",
                f"--reuid={nobody.pw_uid}",
                f"--regid={nobody.pw_gid}",
                "--clear-groups",
            ]
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self._run("initdb", "--no-sync", "--auth=trust", "--username=venue", "--encoding=UTF8", "--locale=C")
        with (self.folder / "data/postgresql.conf").open("a") as settings:
            settings.write(f"{_SETTINGS}listen_addresses = '{host}'\nport = {self.port}\n")
        if prefix:
            (self.folder / "data/pg_hba.conf").write_text("host all all all trust\n")

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder)

    def start(self):
        """Returns once it accepts connections, always on the same port."""
        if not self.running:
            self._run("pg_ctl", "start", "--wait", "--log", "server.log")
            self.running = True

    def stop(self, mode="immediate"):
        """`immediate` is a crash, and `fast` an orderly shutdown."""
        if self.running:
            self._run("pg_ctl", "stop", "--wait", "--mode", mode)
            self.running = False

    def restart(self, mode="immediate"):
        self.stop(mode)
        self.start()

    def promote(self):
        """Crash, and come back as a replica that is then promoted."""
        self.stop()
        (self.folder / "data/standby.signal").touch()
        self.start()
        self._run("pg_ctl", "promote", "--wait")

    def url(self, database="postgres"):
        return f"postgresql://venue@{self._host}:{self.port}/{database}"

    def new_database(self):
        """The URL of a place for one journal: a schema, which is far quicker to make than a database."""
        import psycopg

        name = next(self._names)
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE SCHEMA {name}")
        return f"{self.url()}?options=-csearch_path%3D{name}"

    def _run(self, program, *arguments):
        command = [*self._prefix, find_binaries() / program, "--pgdata", self.folder / "data", *arguments]
        done = subprocess.run(command, cwd=self.folder, capture_output=True, text=True)
        if done.returncode:
            log = self.folder / "server.log"
            raise RuntimeError(f"{program} failed: {done.stderr}{log.read_text() if log.exists() else ''}")


@pytest.fixture(scope="session")
def postgres_server():
    pytest.importorskip("psycopg", reason="PostgreSQL tests need the `postgres` extra (psycopg)")
    if find_binaries() is None:
        pytest.skip("PostgreSQL tests need the server's programs (initdb, pg_ctl)")
    with PostgresServer() as server:
        yield server


@pytest.fixture
def database_url(postgres_server):
    """An empty database, on a server that is running even if the last test stopped it."""
    postgres_server.start()
    return postgres_server.new_database()
