"""The stored format, and what arbitrary bytes in its place can do."""

import hashlib
import shutil
from contextlib import suppress

import pytest
import zstandard
from hypothesis import given, settings
from hypothesis import strategies as st
from msgspec.structs import replace

from tests.journal.turns import fill, turn
from venue.journal.compression import DICTIONARY, compress
from venue.journal.journal import Journal, JournalDamaged, JournalError
from venue.journal.location import Location
from venue.journal.record import EMPTY, Record, chain_fault, next_record
from venue.journal.sqlite.store import PAGE_BYTES
from venue.journal.traffic import SessionState, Traffic
from venue.journal.verify import verify
from venue.market.model.timers import TimerSet

PARTS = ["directory_part", "events_part", "messages_part"]
RECORD = next_record(EMPTY, 1, *turn(1))
seeded = settings(derandomize=True, deadline=None, database=None)

integers = st.integers(-(2**63), 2**63 - 1)
messages = st.lists(st.binary(), max_size=3)
states = st.builds(SessionState, st.text(), integers, integers, integers, integers)


TRAFFIC = Traffic(SessionState("A", 0, 1, 2, 3), [b"in"], [b"out"], 2, 2)
PLAIN_PARTS = [
    b"\x91\x93\x95\xa1A\x00\x01\x02\x03\x02\x02",
    b"\x91\x95\xa9timer-set\x04\xa1k\xa1y\x05",
    b"\x91\x92\x91\xc4\x02in\x91\xc4\x03out",
]


def first_record(version, parts):
    header = b"".join(number.to_bytes(8) for number in (1, version, 9, *map(len, parts)))
    digest = hashlib.sha256(bytes(32) + header + b"".join(parts)).digest()
    return Record(1, version, 9, bytes(32), digest, *parts)


def test_version_1_is_as_the_manual_describes_it():
    record = first_record(1, PLAIN_PARTS)
    assert chain_fault(EMPTY, record) is None
    assert (record.events, record.traffic) == ([TimerSet(4, "k", "y", 5)], [TRAFFIC])


def test_version_2_is_as_the_manual_describes_it():
    record = next_record(EMPTY, 9, [TimerSet(4, "k", "y", 5)], [TRAFFIC])
    directory, events, messages = parts = [getattr(record, part) for part in PARTS]
    unpack = zstandard.ZstdDecompressor(zstandard.ZstdCompressionDict(DICTIONARY)).decompress
    assert [directory, unpack(events), unpack(messages)] == PLAIN_PARTS
    assert record == first_record(2, parts)


def test_the_dictionary_never_changes():
    assert hashlib.sha256(DICTIONARY).hexdigest()[:32] == "37506c5aef26d5ca067865ac495393ba"


@seeded
@given(
    st.lists(st.builds(TimerSet, integers, st.text(), st.text(), integers), max_size=3),
    st.lists(st.builds(Traffic, states, messages, messages, integers, integers), max_size=3),
)
def test_any_turn_round_trips(events, traffic):
    record = next_record(EMPTY, 1, events, traffic)
    assert (record.events, record.traffic, chain_fault(EMPTY, record)) == (events, traffic, None)


@seeded
@given(st.sampled_from(Record.__struct_fields__[1:]), st.binary() | integers | st.text() | st.none())
def test_any_change_breaks_the_chain(field, value):
    changed = replace(RECORD, **{field: value})
    assert (chain_fault(EMPTY, changed) is None) == (changed == RECORD)


@settings(seeded, max_examples=300)
@given(st.sampled_from(PARTS), st.integers(0, 40), st.integers(0, 40), st.binary(max_size=12))
def test_mangled_parts_decode_or_are_called_damaged(field, start, length, noise):
    part = getattr(RECORD, field)
    record = replace(RECORD, **{field: part[:start] + noise + part[start + length :]})
    for view in ("events", "traffic", "session_states"):
        with suppress(JournalDamaged):
            assert isinstance(getattr(record, view), list)


@pytest.mark.parametrize("part", [b"\xdd\xff\xff\xff\xff", b"\x91" * 100_000], ids=["huge", "deep"])
@pytest.mark.parametrize("field", PARTS)
def test_a_part_cannot_exhaust_memory_or_the_stack(field, part):
    record = replace(RECORD, **{field: part if field == "directory_part" else compress(part)})
    with pytest.raises(JournalDamaged):
        _ = record.events, record.traffic


def test_a_frame_that_claims_a_terabyte_is_called_damaged():
    frame = b"\x28\xb5\x2f\xfd\xe0" + (1 << 40).to_bytes(8, "little") + b"\x09\x00\x00\x90"
    with pytest.raises(JournalDamaged, match="record 1 cannot be decoded"):
        _ = replace(RECORD, events_part=frame).events


@pytest.fixture(scope="module")
def sound(tmp_path_factory):
    location = Location(tmp_path_factory.mktemp("sound"))
    fill(location, 260)
    return location


@settings(seeded, max_examples=50)
@given(st.randoms(use_true_random=False))
def test_a_flipped_byte_in_the_file_is_reported_or_changes_nothing(sound, tmp_path_factory, random):
    def contents(location):
        with Journal.open(location, read_only=True) as journal:
            return (
                list(journal.records()),
                journal.session_states(),
                journal.sent_messages("ALPHA", 0, 1, 999, 999),
            )

    copy = Location(shutil.copytree(sound.data, tmp_path_factory.mktemp("flipped") / "data"))
    stored = bytearray((copy.data / "journal.sqlite").read_bytes())
    page = random.randrange(0, len(stored), PAGE_BYTES)
    stored[page + random.randrange(random.choice([16, 128, PAGE_BYTES]))] ^= random.randint(1, 255)
    (copy.data / "journal.sqlite").write_bytes(stored)
    try:
        is_sound = not verify(copy).faults
    except JournalError:
        is_sound = False
    if is_sound:
        assert contents(copy) == contents(sound)
    else:
        with suppress(JournalError):
            contents(copy)
