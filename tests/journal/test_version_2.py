"""Every later release must open a journal of format version 2 whole."""

import shutil
from pathlib import Path

import pytest

from tests.journal.turns import stated_format
from tests.records.reading import read
from tests.support.example import MONTH
from tests.support.floor import price, state_of, without_later_additions
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.verify import verify
from venue.records.records import Records

FIXTURE = Path(__file__).parents[1] / "fixtures/journal-2"


@pytest.fixture
def copy(tmp_path):
    return Location(shutil.copytree(FIXTURE / "data", tmp_path / "data"))


def test_it_verifies_and_resends(copy, opened):
    assert (verify(copy).faults, stated_format(copy)) == ([], 2)
    journal = opened(copy, read_only=True)
    assert {record.version for record in journal.records()} == {2}
    state = journal.session_states()["FIX.4.4:VENUE->BRAVO"]
    sent = journal.sent_messages(state.session, state.epoch, 1, state.next_out, 1000)
    assert any(b"\x0111=after-the-snapshot\x01" in message for _, message in sent)


def test_it_recovers_the_same_with_and_without_its_snapshot(copy):
    with Journal.open(copy, read_only=True) as journal:
        replica = Replica(journal)
        assert replica.number > 0
        market = replica.catch_up()
        shutil.rmtree(copy.data / "snapshots")
        replayed = Replica(journal).catch_up()
    assert state_of(without_later_additions(replayed)) == state_of(without_later_additions(market))
    (bid,) = market.books[MONTH].orders()
    assert (bid.price, bid.quantity, bid.leaves) == (price(59), 8, 5)


def test_its_tables_are_derived(copy):
    with Records(copy) as records:
        records.rebuild()
        assert [row["quantity"] for row in read(records, "trades")][:2] == [5, 2]
