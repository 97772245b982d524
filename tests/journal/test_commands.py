"""`venue verify`, `backup` and `migrate`."""

from contextlib import contextmanager

import pytest
import typer
from typer.testing import CliRunner

from tests.journal.turns import acquire_in_the_end, execute, fill, message, tamper, turn
from venue.cli.journal import register
from venue.errors import VenueError
from venue.journal.journal import JournalDamaged
from venue.journal.location import Location
from venue.journal.transfer import backup
from venue.journal.verify import verify

pytestmark = pytest.mark.usefixtures("small_blocks")


def venue(*arguments):
    app = typer.Typer()
    register(app)
    return CliRunner().invoke(app, [str(each) for each in arguments], catch_exceptions=False).stdout


def options(location):
    return ["--database", location.database] if location.database else ["--data", location.data]


def renumber(*moves):
    return [f"UPDATE journal_records SET number = {new} WHERE number = {old}" for old, new in moves]


@pytest.mark.parametrize(
    ("statements", "faults"),
    [
        (["UPDATE journal_records SET wall_time = 1 WHERE number = 3"], ["record 3 was changed"]),
        (["UPDATE journal_records SET hash = previous WHERE number = 3"], ["record 3 was changed"]),
        (
            ["DELETE FROM journal_records WHERE number IN (1, 5, 6)"],
            ["record 1 is missing", "records 5 to 6 are missing"],
        ),
        (["DELETE FROM journal_records WHERE number = 10"], ["its end is cut off: record 10 is missing"]),
        (
            renumber((2, 99), (7, 2), (99, 7)),
            [
                "record 2 is out of order: it was written as record 7",
                "record 7 is out of order: it was written as record 2",
            ],
        ),
        (
            ["UPDATE journal_index SET next_out = 1 WHERE number = 8"],
            ["the resend index is wrong for 'ALPHA' at record 8"],
        ),
        (
            ["DELETE FROM journal_index WHERE number = 4"],
            ["the resend index is wrong for 'ALPHA' at record 4"],
        ),
        (
            ["INSERT INTO journal_index SELECT 'X', 12, 0, 1, entries FROM journal_index WHERE number = 4"],
            ["the resend index has rows for 'X' that no record accounts for"],
        ),
    ],
)
def test_verify_names_each_fault(location, statements, faults):
    fill(location, 10)
    tamper(location, *statements)
    with pytest.raises(VenueError) as raised:
        venue("verify", *options(location))
    assert [line.strip() for line in str(raised.value).splitlines()[1:]] == faults


def test_a_kept_head_exposes_a_history_that_was_rewritten_whole(location, tmp_path):
    fill(location, 3)
    head = venue("verify", *options(location)).split()[-1]
    fill(location, 2)
    assert "intact: 5 records" in venue("verify", *options(location), "--head", head)
    fill(Location(tmp_path / "forged"), 5)
    with pytest.raises(VenueError, match="record 3 is gone or has another hash"):
        venue("verify", "--data", tmp_path / "forged", "--head", head)
    with pytest.raises(VenueError, match="NUMBER:HASH"):
        venue("verify", *options(location), "--head", "abc")


def test_a_backup_of_a_running_venue_serves(location, writer, opened, tmp_path):
    tokens = tmp_path / "data/tokens"
    tokens.mkdir(parents=True)
    (tokens / "operator").write_text("token")
    for number in range(1, 12):
        writer.append(*turn(number))
    writer.save_snapshot(b"state")
    source = Location(tmp_path / "data", location.database)
    head = backup(source, tmp_path / "copy", lambda *_: writer.append(*turn(writer.last_number + 1)))
    assert head == (11, writer.hash_of(11))
    assert writer.last_number > 11
    restored = opened(Location(tmp_path / "copy"))
    assert restored.acquire()
    assert restored.latest_snapshot() == (11, b"state")
    assert restored.sent_messages("ALPHA", 0, 2, 99, 99) == [(n, message(n)) for n in range(2, 12)]
    assert restored.append(*turn(12)) == 12
    assert (tmp_path / "copy/tokens/operator").read_text() == "token"
    with pytest.raises(VenueError, match="new or empty folder"):
        venue("backup", *options(location), tmp_path / "copy")


def test_a_backup_mends_the_index_but_never_hides_damaged_records(location, opened, tmp_path):
    fill(location, 10)
    execute(location, "DELETE FROM journal_index")
    assert "verified: 10 records" in venue("backup", *options(location), tmp_path / "mended")
    tamper(location, "UPDATE journal_records SET wall_time = 1 WHERE number = 8")
    with pytest.raises(JournalDamaged, match="record 8 was changed"):
        venue("backup", *options(location), tmp_path / "partial")
    with pytest.raises(JournalDamaged, match="cut off"):
        opened(Location(tmp_path / "partial")).acquire()


def test_a_journal_migrates_there_and_back(folder, database, opened, tmp_path):
    fill(folder, 9, snapshot_at=6)
    assert str(verify(folder).head) in venue("migrate", folder.data, database.database)
    fill(database, 4)
    assert str(verify(database).head) in venue("migrate", database.database, tmp_path / "back")
    back = opened(Location(tmp_path / "back"))
    assert [(record.events, record.traffic) for record in back.records()] == [turn(n) for n in range(1, 14)]
    assert back.latest_snapshot() == (6, b"state")


def test_migrate_refuses_a_missing_or_running_source_and_a_used_target(location, opened, tmp_path):
    source, target = location.database or location.data, tmp_path / "target"
    with pytest.raises(VenueError, match="no journal at"):
        venue("migrate", source, target)
    with opened(location) as running:
        acquire_in_the_end(running)
        with pytest.raises(VenueError, match="venue is running"):
            venue("migrate", source, target)
    assert not target.exists()
    fill(Location(target), 1)
    with pytest.raises(VenueError, match="target must be empty"):
        venue("migrate", source, target)


def test_commands_follow_the_variable_that_serve_follows(database_url, tmp_path, monkeypatch):
    fill(Location(tmp_path / "left-over"), 2)
    fill(Location(None, database_url), 3)
    monkeypatch.setenv("VENUE_DATABASE", database_url)
    assert "3 records" in venue("verify")
    assert "3 records" in venue("backup", tmp_path / "copy", "--data", tmp_path / "tokens-only")
    with pytest.raises(VenueError, match="left-over holds a journal, and VENUE_DATABASE names another"):
        venue("backup", tmp_path / "stale", "--data", tmp_path / "left-over")


def test_the_data_folder_has_the_same_default_as_in_serve(tmp_path, monkeypatch):
    fill(Location(tmp_path / "data"), 2)
    monkeypatch.chdir(tmp_path)
    assert "2 records" in venue("verify")


def test_each_command_shows_its_progress_to_the_end(folder, tmp_path, monkeypatch):
    shown = {}

    @contextmanager
    def progress_bar(title):
        yield lambda done, total: shown.setdefault(title, []).append(done / total)

    monkeypatch.setattr("venue.cli.journal.progress_bar", progress_bar)
    fill(folder, 12)
    venue("verify", *options(folder))
    venue("backup", *options(folder), tmp_path / "copy")
    venue("migrate", folder.data, tmp_path / "moved")
    assert list(shown) == ["Verifying", "Backing up", "Migrating"]
    assert all(steps == sorted(steps) and steps[0] < 0.5 and steps[-1] == 1 for steps in shown.values())
