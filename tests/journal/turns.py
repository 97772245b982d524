"""Turns to journal, and ways to damage them as someone with the database's password could."""

import sqlite3
import subprocess
import sys
import textwrap
import time
from contextlib import closing, contextmanager
from pathlib import Path

from venue.journal.journal import Journal
from venue.journal.traffic import SessionState, Traffic
from venue.market.model.timers import TimerSet


def message(number, text=""):
    return f"8=FIX.4.4\x019=0\x0135=8\x0134={number}\x0158=é{text}\x01".encode("latin-1")


def turn(number):
    state = SessionState("ALPHA", 0, 7, number + 1, number + 1)
    return [TimerSet(number, "close", "key", number + 5)], [
        Traffic(state, [b"in %d" % number], [message(number)], number, number)
    ]


def fill(location, count, snapshot_at=None):
    with Journal.open(location) as journal:
        assert journal.acquire()
        for _ in range(count):
            if journal.append(*turn(journal.last_number + 1)) == snapshot_at:
                journal.save_snapshot(b"state")


def execute(location, *statements):
    """Returns the rows of the last one."""
    if location.database:
        import psycopg

        connection = psycopg.connect(location.database, autocommit=True)
    else:
        connection = sqlite3.connect(location.data / "journal.sqlite", isolation_level=None)
    with closing(connection):
        for statement in statements:
            cursor = connection.execute(statement)
        return cursor.fetchall() if cursor.description else []


def stated_format(location):
    """What any release reads first, to learn whether it can open the journal."""
    sql = "SELECT version FROM journal_head" if location.database else "PRAGMA user_version"
    return execute(location, sql)[0][0]


def tamper(location, *statements):
    if location.database:
        unguard = ["ALTER TABLE journal_records DISABLE TRIGGER USER"]
    else:
        unguard = [f"DROP TRIGGER IF EXISTS journal_no_{verb}" for verb in ("update", "delete")]
    execute(location, *unguard, *statements)


@contextmanager
def writer_process(location, script):
    """Runs `script` in another process, where `journal` is the writer."""
    start = f"""
        import itertools, sys
        from pathlib import Path
        from tests.journal.turns import turn
        from venue.journal.journal import Journal, JournalError
        from venue.journal.location import Location
        journal = Journal.open(Location(Path({str(location.data)!r}), {location.database!r}))
        assert journal.acquire()
    """
    command = [sys.executable, "-u", "-c", textwrap.dedent(start) + textwrap.dedent(script)]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen(command, cwd=Path(__file__).parents[2], text=True, **pipes) as process:
        try:
            yield process
        finally:
            process.kill()


def acquire_in_the_end(journal):
    deadline = time.monotonic() + 60
    while not journal.acquire():
        assert time.monotonic() < deadline
        time.sleep(0.05)
