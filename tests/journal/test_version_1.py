"""Every later release must open a journal of format version 1 whole, and keep what is stored readable."""

import json
import shutil
from pathlib import Path

import pytest

from tests.fixtures.shapes import incompatibilities, pinned_shapes, stored_shapes
from tests.journal.turns import stated_format
from tests.records.reading import columns, read
from tests.support.example import GAS, ILLIQUID, MONTH
from tests.support.floor import price, state_of, without_later_additions
from venue.config.load import load_config
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.transfer import migrate
from venue.journal.verify import verify
from venue.market.positions.net import net_position
from venue.market.rfq.state import open_rfqs
from venue.market.transparency.post_trade import Publications
from venue.records.export import all_reports, export
from venue.records.records import Records
from venue.records.report import Selection

FIXTURE = Path(__file__).parents[1] / "fixtures/journal-1"


@pytest.fixture
def copy(tmp_path):
    return Location(shutil.copytree(FIXTURE / "data", tmp_path / "data"))


def recover(location):
    with Journal.open(location, read_only=True) as journal:
        replica = Replica(journal)
        return replica.number, replica.catch_up()


def test_it_verifies_and_every_record_decodes(copy):
    assert verify(copy).faults == []
    with Journal.open(copy, read_only=True) as journal:
        records = list(journal.records())
    assert {record.version for record in records} == {1}
    assert len({type(event) for record in records for event in record.events}) >= 61
    received = b"".join(message for record in records for each in record.traffic for message in each.inbound)
    assert b"\x0111=after-the-snapshot\x01" in received


def test_it_recovers_the_same_with_and_without_its_snapshot(copy):
    snapshot_number, market = recover(copy)
    assert 0 < snapshot_number < verify(copy).head.number
    shutil.rmtree(copy.data / "snapshots")
    first_number, replayed = recover(copy)
    assert first_number == 0
    assert state_of(without_later_additions(replayed)) == state_of(without_later_additions(market))

    assert market.hours.format(market.now) == "2027-01-19T23:40:00+01:00"
    (bid,) = market.books[MONTH].orders()
    assert (bid.id, bid.price, bid.quantity, bid.leaves, bid.history_number) == (20001, price(59), 8, 5, 2)
    month = market.contracts[MONTH]
    assert (month.previous_close, month.statistics.volume, month.statistics.last) == (
        price(60),
        13,
        price(59),
    )
    assert list(market.contracts[GAS].stoppages) == ["halt"]
    assert net_position(market, "ALPHA", "Spanish Baseload", "other-months") == (5 + 10 + 3) * 743
    assert net_position(market, "CHARLIE", "PVB MWh", "other-months") == 10 * 31
    assert [trade.quantity for trade in market.part(Publications).pending.values()] == [10, 4]
    assert [(rfq.phase, list(rfq.quotes)) for rfq in open_rfqs(market)] == [("published", ["BRAVO"])]


def test_its_tables_are_derived_and_every_report_reads_them(copy):
    with Records(copy) as records:
        records.rebuild()
        trades = read(records, "trades")
        assert [row["quantity"] for row in trades if row["status"] == "standing"] == [5, 10, 10, 4, 3]
        assert [row["quantity"] for row in trades if row["status"] == "cancelled"] == [2, 1000, 3]
        assert columns(read(records, "order-history", order=20001), "event", "remaining_quantity") == [
            *(("NEWO", 10), ("REME", 8), ("PARF", 5))
        ]
        assert columns(read(records, "daily-positions"), "holder") == [("ALPHA",), ("Énergie du Nord",)]
        for name, report in all_reports().items():
            if not report.required and name != "market-makers":
                assert json.loads(b"".join(export(records, name, Selection(), "json"))), name


@pytest.mark.parametrize("store", ["sqlite", "postgres"])
def test_it_serves_resends_and_goes_on(copy, start_venue, store, request):
    if store == "postgres":
        source, copy = copy, Location(None, request.getfixturevalue("database_url"))
        migrate(source, copy)
    assert stated_format(copy) == 1
    config = load_config(FIXTURE / "config", fix_port=0, http_port=0)
    with Journal.open(copy, read_only=True) as journal:
        before = list(journal.records())
    venue = start_venue(config, records_process=True, database=copy.database)
    with Journal.open(copy, read_only=True) as journal:
        state = journal.session_states()["FIX.4.4:VENUE->ALPHA"]
    alpha = venue.client("ALPHA", logon=False)
    alpha.next_in, alpha.next_out = 2, state.next_in  # as if it had lost all since its last Logon
    alpha.logon(reset=False)
    resent = alpha.expect("8", {150: "F", 37: 20001})
    assert (resent[43], resent[31], resent[32]) == ("Y", "59.00", "3")
    venue.move_to("2027-01-20T09:00:00")
    venue.client("BRAVO").order(MONTH, "sell", 5, 59)
    assert alpha.expect("8", {37: 20001, 39: 2})[14] == "8"
    venue.move_to("2027-02-17T09:00:00")
    published = venue.get(f"/public/trades?symbol={ILLIQUID}", by=None)
    assert [row["quantity"] for row in published if "FULV" in row["flags"]] == [4, 10]
    assert verify(copy).faults == []
    with Journal.open(copy, read_only=True) as journal:
        records = list(journal.records())
    assert records[: len(before)] == before
    assert {record.version for record in records[len(before) :]} == {stated_format(copy)} == {2}


def test_stored_types_only_gain_fields_with_defaults():
    pinned = pinned_shapes()
    assert pinned["event:traded"] == ["position", "time", "trade"]
    assert list(incompatibilities(pinned, stored_shapes())) == []


@pytest.mark.parametrize(
    ("layout", "fields", "fault"),
    [
        ("position", "a b? c?", None),
        ("name", "c? b? a", None),
        ("position", "a c? b?", "moved"),
        ("name", "a c?", "renamed"),
        ("name", "a b? c", "default for c"),
        ("name", "a b", "default for b"),
    ],
)
def test_what_counts_as_an_incompatible_change(layout, fields, fault):
    found = list(incompatibilities({"x": [layout, "a", "b?"]}, {"x": [layout, *fields.split()]}))
    assert [fault in each for each in found] == ([True] if fault else [])
