import pickle
import random
import sys

import pytest

from tests.journal.turns import acquire_in_the_end, execute, fill, message, tamper, turn, writer_process
from venue.journal.journal import Journal, JournalDamaged, JournalError
from venue.journal.location import Location
from venue.journal.traffic import SessionState, Traffic
from venue.journal.verify import verify


def test_a_new_journal_is_empty(writer):
    assert (writer.last_number, list(writer.records()), writer.session_states()) == (0, [], {})
    assert writer.latest_snapshot() is None
    assert writer.sent_messages("ALPHA", 0, 1, 9, 9) == []
    assert writer.may_send()


def test_turns_come_back_as_written(location, opened, small_blocks):
    fill(location, 7)
    fill(location, 6)
    records = list(opened(location, read_only=True).records(after=2))
    assert [record.number for record in records] == list(range(3, 14))
    assert [(record.events, record.traffic) for record in records] == [turn(n) for n in range(3, 14)]
    assert records[-1].session_states == [SessionState("ALPHA", 0, 7, 14, 14)]


def test_a_reader_follows_the_writer_and_cannot_write(location, writer, opened):
    reader = opened(location, read_only=True)
    for number in (1, 2, 3):
        assert list(reader.records(number - 1)) == []
        writer.append(*turn(number))
        assert [record.number for record in reader.records(number - 1)] == [number]
    with pytest.raises(JournalError, match="read-only"):
        reader.acquire()
    with pytest.raises(JournalError, match="not the journal's writer"):
        reader.append(*turn(4))
    assert not reader.may_send()


def test_reading_a_missing_journal_creates_none(location):
    for _ in range(2):
        with pytest.raises(JournalError, match="no journal at"):
            Journal.open(location, read_only=True)
    assert location.data is None or not location.data.exists()


class Sessions:
    """Random traffic, and a plain list of all of it to compare the index with."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.states, self.sent, self.history = {}, [], []

    def turn(self, number):
        traffic = []
        for session in self.random.sample(["A", "B'", "Ç%s", "D" if number < 6 else "E"], 2):
            traffic.append(self._traffic(session, reset=False))
            if self.random.random() < 0.15:
                traffic.append(self._traffic(session, reset=True))
        self.history += [(number, each) for each in traffic]
        return traffic

    def _traffic(self, session, reset):
        old = self.states.get(session, SessionState(session, 0, 0, 1, 1))
        epoch, start = (old.epoch + 1, 1) if reset else (old.epoch, old.next_out)
        end = start + self.random.randrange(5)
        kept = [number for number in range(start, end) if self.random.random() < 0.7]
        outbound = [message(number, f"{session}{epoch}") for number in kept]
        self.sent += [(session, epoch, *pair) for pair in zip(kept, outbound, strict=True)]
        self.states[session] = SessionState(session, epoch, 0, old.next_in + 1, end)
        return Traffic(self.states[session], [b"in"], outbound, min(kept, default=0), max(kept, default=0))

    def compare(self, journal):
        assert journal.session_states() == self.states
        for session, state in self.states.items():
            epoch, first = self.random.randint(0, state.epoch), self.random.randint(0, 8)
            last, limit = self.random.choice([first, first + 5, 2**70]), self.random.choice([2, 1000])
            sent = [
                (n, text) for *key, n, text in self.sent if key == [session, epoch] and first <= n <= last
            ]
            assert journal.sent_messages(session, epoch, first, last, limit) == sent[:limit]
            after = self.random.randint(0, journal.last_number)
            turns = [(n, each) for n, each in self.history if each.state.session == session and n > after]
            assert [(n, each) for n, _, each in journal.traffic_of(session, after=after)] == turns
            newest = journal.traffic_of(session, after=after, newest_first=True, limit=limit)
            assert [(n, each) for n, _, each in newest] == turns[::-1][:limit]


def test_the_index_agrees_with_a_plain_list_across_resets_and_restarts(location, opened, small_blocks):
    sessions = Sessions(seed=1)
    for _ in range(3):
        with Journal.open(location) as writer:
            acquire_in_the_end(writer)
            reader = opened(location, read_only=True)
            for _ in range(11):
                writer.append([], sessions.turn(writer.last_number + 1))
                sessions.compare(sessions.random.choice([writer, reader]))
    assert verify(location).faults == []


def test_the_newest_two_snapshots_are_kept_and_a_damaged_one_is_skipped(location, writer):
    large = random.Random(1).randbytes(5 << 20)
    for number, state in enumerate([b"first", large, b"third"], 1):
        writer.append(*turn(number))
        writer.save_snapshot(b"replaced")
        writer.save_snapshot(state)
    assert writer.latest_snapshot() == (3, b"third")
    for damaged, fallback in ((3, (2, large)), (2, None)):
        if location.database:
            execute(
                location, f"UPDATE journal_snapshots SET data = 'x' WHERE number = {damaged} AND part = 1"
            )
        else:
            (location.data / f"snapshots/{damaged:020}.snapshot").write_bytes(b"x" * 40)
        assert writer.latest_snapshot() == fallback
    assert [fault[:24] for fault in verify(location).faults] == [
        f"the snapshot at record {n}" for n in (3, 2)
    ]


@pytest.mark.parametrize("sql", ["UPDATE journal_records SET wall_time = 0", "DELETE FROM journal_records"])
def test_records_are_permanent(location, sql):
    fill(location, 1)
    with pytest.raises(Exception, match="journal records are permanent"):
        execute(location, sql)


@pytest.mark.parametrize(
    ("sql", "fault"),
    [
        ("UPDATE journal_records SET events = messages WHERE number = 2", "record 2 was changed"),
        ("DELETE FROM journal_records WHERE number = 1", "record 1 is missing"),
        ("DELETE FROM journal_records WHERE number = 3", "record 3 is missing"),
        ("DELETE FROM journal_records WHERE number > 3", "cut off: records 4 to 5 are missing"),
        ("DELETE FROM journal_records", "cut off: records 1 to 5 are missing"),
    ],
)
def test_a_damaged_journal_is_not_served(location, opened, sql, fault):
    fill(location, 5)
    tamper(location, sql)
    with pytest.raises(JournalDamaged, match=fault):
        acquire_in_the_end(opened(location))


def test_a_start_reads_only_the_newest_records_but_old_damage_is_never_resent(location, opened, monkeypatch):
    monkeypatch.setattr("venue.journal.journal.START_CHECK_RECORDS", 3)
    fill(location, 8)
    tamper(location, "UPDATE journal_records SET messages = events WHERE number = 2")
    journal = opened(location)
    acquire_in_the_end(journal)
    with pytest.raises(JournalDamaged, match="record 2 was changed"):
        journal.sent_messages("ALPHA", 0, 1, 8, 100)


def test_a_follower_notices_that_history_was_replaced(location, opened):
    fill(location, 2)
    follower = opened(location, read_only=True)
    assert len(list(follower.records())) == 2
    tamper(location, "UPDATE journal_records SET hash = previous WHERE number = 2")
    with pytest.raises(JournalDamaged, match="no longer the one that was read"):
        list(follower.records(2))


def test_a_newer_format_is_refused(location):
    fill(location, 1)
    execute(
        location, "UPDATE journal_head SET version = 3" if location.database else "PRAGMA user_version = 3"
    )
    with pytest.raises(JournalError, match=r"format version 3.*newer release"):
        Journal.open(location)


def test_every_acknowledged_turn_survives_a_kill(location, opened):
    with writer_process(location, "for n in itertools.count(1): print(journal.append(*turn(n)))") as process:
        acknowledged = [int(process.stdout.readline()) for _ in range(270)]
        process.kill()
        acknowledged += [int(number) for number in process.stdout.read().split()]
    journal = opened(location)
    acquire_in_the_end(journal)
    assert journal.last_number - acknowledged[-1] in (0, 1)
    assert journal.sent_messages("ALPHA", 0, 1, 270, 1000) == [(n, message(n)) for n in range(1, 271)]
    assert verify(location).faults == []


@pytest.mark.parametrize(
    ("address", "shown"),
    [
        ("postgresql://venue:s3cret@db/venue", "postgresql://venue:***@db/venue"),
        ("postgresql://venue:s3@c/ret@db/venue", "postgresql://venue:***@db/venue"),
        ("postgresql://db/venue?password=s3cret", "postgresql://db/venue?password=***"),
        ("host=db password = 's3 cret' user=venue", "host=db password = *** user=venue"),
    ],
)
def test_a_location_hides_its_password(address, shown):
    location = pickle.loads(pickle.dumps(Location(None, address)))
    assert (location.database, str(location), repr(location)) == (address, shown, f"Location({shown})")


def test_a_missing_driver_is_explained(monkeypatch):
    monkeypatch.setitem(sys.modules, "venue.journal.postgres.store", None)
    with pytest.raises(JournalError, match="`postgres` extra"):
        Journal.open(Location(None, "postgresql://127.0.0.1/unused"))


@pytest.mark.parametrize("version", [1, 2])
@pytest.mark.parametrize("step", [1, 2], ids=["unbroken", "between-market-data"])
def test_sessions_that_resend_one_large_record_in_turns_each_read_it_once(
    folder, opened, monkeypatch, version, step
):
    if version == 1:
        monkeypatch.setattr("venue.journal.record.FORMAT_VERSION", 1)
        monkeypatch.setattr("venue.journal.record.compress", bytes)
    numbers = range(1, 2001, step)
    sent = {name: [(number, message(number, name)) for number in numbers] for name in "AB"}
    journal = opened(folder)
    journal.acquire()
    journal.append(
        [],
        [
            Traffic(SessionState(name, 0, 0, 1, 2001), [], [text for _, text in own], 1, numbers[-1])
            for name, own in sent.items()
        ],
    )
    reads, read = [], journal._store.record
    monkeypatch.setattr(journal._store, "record", lambda number: reads.append(number) or read(number))
    resent = {name: [] for name in sent}
    for first in numbers[::50]:
        for name in sent:
            resent[name] += journal.sent_messages(name, 0, first, 2000, 50)
    assert (resent, reads) == (sent, [1, 1])
