import os
import sqlite3
from contextlib import closing

import pytest

from tests.journal.turns import execute, fill, turn, writer_process
from venue.journal.journal import Journal, JournalDamaged, JournalError
from venue.journal.location import Location
from venue.journal.verify import verify


def test_a_second_venue_is_refused_and_harms_nothing(folder):
    with writer_process(
        folder, "print(journal.append(*turn(1))); input(); print(journal.append(*turn(2)))"
    ) as first:
        assert first.stdout.readline() == "1\n"
        with Journal.open(folder) as second, pytest.raises(JournalError, match="Another venue is running"):
            second.acquire()
        assert first.communicate("\n")[0] == "2\n"
    assert verify(folder).faults == []


def test_the_folder_and_its_files_are_private(tmp_path, opened):
    data = tmp_path / "odd ?name #1 %20 é"
    data.mkdir(0o755)
    journal = opened(Location(data))
    journal.acquire()
    journal.append(*turn(1))
    journal.save_snapshot(b"state")
    assert {path.stat().st_mode & 0o077 for path in (data, *data.rglob("*"))} == {0}


def test_reading_a_stopped_journal_writes_nothing(folder):
    def files():
        return {path: path.stat().st_mtime_ns for path in (folder.data, *folder.data.rglob("*"))}

    fill(folder, 3, snapshot_at=2)
    before = files()
    assert verify(folder).faults == []
    assert files() == before


def test_a_full_disk_loses_nothing_acknowledged(folder):
    script = """
        import resource
        resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))
        def attempt(action):
            try:
                action()
            except JournalError as error:
                print(error)
        attempt(lambda: journal.save_snapshot(bytes(300_000)))
        attempt(lambda: [print(journal.append(*turn(n))) for n in range(1, 10_000)])
        attempt(lambda: journal.append([], []))
        journal.close()
    """
    with writer_process(folder, script) as process:
        snapshot, *acknowledged, failure, next_failure = process.communicate()[0].splitlines()
    assert process.returncode == 0
    assert "snapshots: File too large" in snapshot
    assert "the disk is full" in failure
    assert next_failure == failure
    assert not list((folder.data / "snapshots").iterdir())
    fill(folder, 1)
    verdict = verify(folder)
    assert (verdict.faults, verdict.head.number) == ([], int(acknowledged[-1]) + 1)


def other_database(path):
    path.unlink()
    with closing(sqlite3.connect(path)) as database:
        database.execute("CREATE TABLE other (a)")


@pytest.mark.parametrize(
    ("spoil", "fault"),
    [
        (lambda path: path.write_bytes(b"a letter to the regulator\n" * 99), "not a venue's journal"),
        (other_database, "not a venue's journal"),
        (lambda path: os.truncate(path, path.stat().st_size // 2), "corrupt or cut short"),
        (lambda path: os.truncate(path, 0), "held 40 records, and is now missing or empty"),
        (lambda path: path.unlink(), "held 40 records, and is now missing or empty"),
    ],
)
def test_a_spoilt_file_is_named_and_left_alone(folder, spoil, fault):
    fill(folder, 40)
    path = folder.data / "journal.sqlite"
    spoil(path)
    before = path.exists() and path.read_bytes()
    with pytest.raises(JournalDamaged, match=fault):
        fill(folder, 1)
    assert (path.exists() and path.read_bytes()) == before


def test_a_lost_write_ahead_log_is_noticed_and_can_be_accepted(folder):
    fill(folder, 2)
    with writer_process(folder, "print(journal.append(*turn(3))); input()") as process:
        assert process.stdout.readline() == "3\n"
    (folder.data / "journal.sqlite-wal").unlink()
    with pytest.raises(JournalDamaged, match="cut off: record 3 is missing"):
        fill(folder, 0)
    (folder.data / "journal.head").unlink()
    assert "head marker is missing" in verify(folder).faults[0]
    fill(folder, 0)
    assert verify(folder).faults == []


def test_a_file_is_no_data_folder(folder):
    folder.data.touch()
    with pytest.raises(JournalError, match="is a file"):
        Journal.open(folder)


def test_a_record_cannot_be_replaced(folder):
    fill(folder, 1)
    with pytest.raises(sqlite3.IntegrityError, match="journal records are permanent"):
        execute(folder, "REPLACE INTO journal_records SELECT * FROM journal_records")


def test_the_write_ahead_log_stays_short(folder, opened):
    journal = opened(folder)
    journal.acquire()
    events, (traffic,) = turn(1)
    traffic.inbound = [bytes(300_000)]
    for _ in range(20):
        journal.append(events, [traffic])
    assert (folder.data / "journal.sqlite-wal").stat().st_size < 2 << 20


def test_the_write_ahead_log_stays_short_across_crashes(folder):
    script = """
        events, (traffic,) = turn(1)
        traffic.inbound = [bytes(300_000)]
        print([journal.append(events, [traffic]) for _ in range(3)])
        input()
    """
    for _ in range(4):
        with writer_process(folder, script) as process:
            assert process.stdout.readline()
    assert (folder.data / "journal.sqlite-wal").stat().st_size < 2 << 20
    assert verify(folder).faults == []


@pytest.mark.parametrize("name", ["journal.sqlite", "journal.sqlite-wal"])
@pytest.mark.parametrize("is_replaced", [False, True])
def test_the_writer_stops_when_its_file_goes_from_under_it(folder, opened, name, is_replaced):
    journal, path = opened(folder), folder.data / name
    journal.acquire()
    journal.append(*turn(1))
    journal.keep_alive()
    path.unlink()
    if is_replaced:
        path.touch()
    with pytest.raises(JournalError, match=f"{name} was deleted, moved or replaced"):
        journal.keep_alive()
