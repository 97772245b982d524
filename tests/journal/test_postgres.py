import os
import signal
import threading

import pytest

from tests.journal.turns import acquire_in_the_end, execute, fill, turn, writer_process
from venue.journal.journal import DatabaseLost, Journal, JournalError
from venue.journal.location import Location
from venue.journal.record import EMPTY, next_record
from venue.journal.verify import verify

psycopg = pytest.importorskip("psycopg", reason="PostgreSQL tests need the `postgres` extra (psycopg)")


def lock_holder(journal):
    sql = "SELECT pid FROM pg_locks WHERE locktype = 'advisory' AND objid = 'journal_records'::regclass"
    return journal._store.query(sql)[0][0]


def test_a_frozen_primary_loses_the_lock_and_a_busy_one_does_not(database, postgres_server, opened):
    busy = opened(Location(None, postgres_server.new_database()))
    assert busy.acquire()
    script = """
        print(journal.append(*turn(1))); input(); print(journal.may_send())
        for action in (lambda: journal.append(*turn(2)), journal.keep_alive, journal.acquire):
            try:
                action()
            except JournalError as error:
                print(type(error).__name__)
    """
    with writer_process(database, script) as primary:
        assert primary.stdout.readline() == "1\n"
        standby = opened(database)
        assert not standby.acquire()
        primary.send_signal(signal.SIGSTOP)
        acquire_in_the_end(standby)
        primary.send_signal(signal.SIGCONT)
        assert primary.communicate("\n")[0].split() == ["False", *["DatabaseLost"] * 3]
    assert standby.append(*turn(2)) == 2
    assert busy.append(*turn(1)) == 1  # it made no call for longer than the frozen one was silent


def test_a_primary_frozen_halfway_through_a_statement_loses_the_lock(database, opened):
    standby = opened(database)
    with psycopg.connect(database.database, autocommit=True) as frozen:
        frozen.execute(
            "SELECT pg_advisory_lock(%s, 'journal_records'::regclass::int)", [int.from_bytes(b"VENU")]
        )
        frozen.pgconn.enter_pipeline_mode()
        frozen.pgconn.send_query_params(b"UPDATE journal_head SET number = 99", None)
        frozen.pgconn.send_flush_request()  # but never the Sync that would commit it
        frozen.pgconn.flush()
        assert not standby.acquire()
        acquire_in_the_end(standby)
        frozen.close()
    assert standby.append(*turn(1)) == 1


def test_a_restart_ends_the_writer_but_not_the_readers(database, postgres_server, opened):
    writer, standby, reader = opened(database), opened(database), opened(database, read_only=True)
    assert writer.acquire()
    assert not standby.acquire()
    writer.append(*turn(1))
    postgres_server.stop()
    for action in (lambda: writer.append(*turn(2)), lambda: list(reader.records()), standby.acquire):
        with pytest.raises(DatabaseLost):
            action()
    postgres_server.start()
    with pytest.raises(JournalError, match="no longer the primary"):
        writer.append(*turn(2))
    assert not writer.may_send()
    assert standby.acquire()
    assert standby.append(*turn(2)) == 2
    assert [record.events for record in reader.records()] == [turn(1)[0], turn(2)[0]]


def test_a_hung_database_is_given_up_and_the_unanswered_commit_is_whole(database, opened, monkeypatch):
    writer = opened(database)
    assert writer.acquire()
    backend = lock_holder(writer)
    with monkeypatch.context() as patch:
        patch.setattr("venue.journal.postgres.connection.ANSWER_SECONDS", 0.3)
        os.kill(backend, signal.SIGSTOP)
        try:
            with pytest.raises(DatabaseLost, match="no answer"):
                writer.append(*turn(1))
        finally:
            os.kill(backend, signal.SIGCONT)
    successor = opened(database)
    acquire_in_the_end(successor)
    assert [record.events for record in successor.records()] in ([], [turn(1)[0]])
    assert verify(database).faults == []


def test_the_record_number_is_a_second_fence(database, opened):
    writer = opened(database)
    assert writer.acquire()
    record = next_record(EMPTY, 0, [], [])
    writer._store.write([record], [], record.head)
    with pytest.raises(JournalError, match="another venue has written"):
        writer.append(*turn(1))


def test_commits_are_synchronous_whatever_the_address_asks(database):
    fill(database, 0)
    execute(database, "ALTER TABLE journal_records ADD CHECK (current_setting('synchronous_commit') = 'on')")
    fill(Location(None, database.database + "%20-csynchronous_commit%3Doff"), 1)
    assert verify(database).head.number == 1


def test_venues_that_start_together_elect_one_writer(database, opened):
    outcomes = []
    threads = [threading.Thread(target=lambda: outcomes.append(opened(database).acquire())) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    assert sorted(outcomes) == [False, False, False, True]


@pytest.mark.parametrize("user", ["nobody:s3cret", "venue:x@s3cret", "venue:s3cret/x", "venue:s3cret%zz"])
def test_a_failed_connection_does_not_show_the_password(postgres_server, database, user):
    with pytest.raises(JournalError) as raised:
        Journal.open(Location(None, f"postgresql://{user}@127.0.0.1:{postgres_server.port}/postgres"))
    assert "s3cret" not in str(raised.value)
    assert "\n" not in str(raised.value)


def test_a_long_transaction_does_not_make_commits_scan_the_old_head_markers(database, opened):
    def scans_so_far():
        # The counts are the writer's own, so they need no flush. One statement keeps them from being reset.
        sql = "SELECT pg_stat_get_numscans(%s::regclass) + pg_stat_get_xact_numscans(%s::regclass)"
        return writer._store._writer.run(sql, ["journal_head"] * 2)[0][0]

    writer = opened(database)
    assert writer.acquire()
    with psycopg.connect(database.database) as dump:
        dump.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ")
        dump.execute("SELECT FROM journal_records")
        before = scans_so_far()
        for number in range(1, 201):
            writer.append(*turn(number))
        assert scans_so_far() - before < 20  # opening the journal made a few, which may be counted late
    execute(database, "VACUUM FULL journal_head")
    for number in (201, 202):
        writer.append(*turn(number))
        assert execute(database, "SELECT number FROM journal_head") == [(number,)]
