"""I6 and I7 as participants and operators meet them, over FIX and the API."""

import shutil
from datetime import date
from pathlib import Path

import pytest

from tests.records.reading import columns, read
from tests.support.curve import LAST_DAY, MONDAY, months
from tests.support.example import MONTH
from tests.support.floor import price
from tests.support.running import RunningVenue
from tests.support.standard import check_standard
from venue.config.load import load_config
from venue.journal.location import Location
from venue.records.records import Records
from venue.records.tables.published import shown_book

RELEASED = Path(__file__).parents[1] / "fixtures/journal-1-relative"


@pytest.fixture
def venue(tmp_path):
    with RunningVenue(tmp_path / "data", months(), LAST_DAY) as venue:
        yield venue


def test_owners_subscribers_and_the_records_follow_a_roll(venue):
    alpha, old = venue.client("ALPHA"), venue.client("BRAVO-42")
    bid = alpha.order(MONTH, "buy", 5, 59, good_till=date(2027, 2, 10), fields={115: "CLIENT"})
    old.order("M2", "sell", 3, 62, good_till=date(2027, 2, 10), fields={115: "CLIENT"})
    for name in ("M1", MONTH):
        wanted = [(262, name), (263, 1), (264, 0), (267, 2), (269, 0), (269, 1), (146, 1), (55, name)]
        alpha.request("V", wanted, lambda it: it.type == "W")
    venue.move_to(MONDAY)
    for client in (alpha, old):
        restated = client.expect("8", {150: "D"})
        check_standard(restated)
        assert (restated[55], restated[39], restated[378], restated[128]) == ("M1", "0", "1", "CLIENT")
    assert [entry[270] for entry in alpha.expect("W", {55: "M1", 268: 2}).group(268)] == ["59.00", "62.00"]
    assert alpha.cancel(bid)[150] == "4"  # under the name that it had
    for name in ("M1", MONTH):
        assert [entry[270] for entry in alpha.expect("W", {55: name, 268: 1}).group(268)] == ["62.00"]
    assert venue.get(f"/api/instruments/{MONTH}")["symbol"] == "M1"
    with Records(Location(venue.data)) as records:
        records.catch_up()
        history = columns(read(records, "order-history", order=int(bid[37])), "event", "symbol")
        assert history == [("NEWO", "M2"), ("CHMO", "M1"), ("CAME", "M1")]
        for moment, counts in (("2027-01-29T10:00:00", [0, 2]), ("2027-01-30T10:00:00", [2, 0])):
            at = venue.engine.market.hours.parse(moment)
            assert [len(shown_book(records, name, at)) for name in ("M1", "M2")] == counts


def test_an_operator_adds_a_product_in_pounds_and_lists_its_curve(venue):
    product = {"name": "NBP", "underlying": "gas", "settlement": "phy", "stem": "NBP", "currency": "GBP"}
    venue.post("/api/products", product)
    assert "has the stem NBP already" in venue.request("POST", "/api/products", product).json()["detail"]
    run = {"product": "NBP", "delivery": "M+3..M+5", "symbol": "NBP-M", "previous_close": ["30", "30", "33"]}
    assert venue.post("/api/instruments", run)["symbols"] == ["NBP-M3", "NBP-M4", "NBP-M5"]
    venue.restart(months())
    quarter = venue.post("/api/instruments", {"product": "NBP", "delivery": "2027-Q2"})
    assert [quarter[key] for key in ("currency", "previous_close", "theoretical_price")] == [
        "GBP",
        *["30.990"] * 2,
    ]
    assert "theoretical_price" not in venue.get("/api/instruments/NBP-2027-Q2", by="ALPHA")

    alpha = venue.client("ALPHA")
    venue.client("BRAVO").order("NBP-2027-Q2", "sell", 1, 33)
    for currency in ("EUR", "GBP"):
        order = [(11, currency), (55, "NBP-2027-Q2"), (54, 1), (38, 1), (40, 2), (44, 33), (15, currency)]
        alpha.send("D", [*order, (60, "20270129-08:00:00")])
    assert alpha.expect("8", {150: "8"})[58] == "Currency (15) must be GBP"
    review = f"/api/trades/{alpha.expect('8', {150: 'F'})[527]}/review"
    assert venue.post(review, {"requested_by": "ALPHA"})["default_quote"] == {"bid": "30.49", "ask": "31.49"}
    assert venue.post(f"{review}/decision", {"theoretical": "default"})["status"] == "cancelled"
    with Records(Location(venue.data)) as records:
        records.catch_up()
        for report in ("trades", "orders"):
            assert {row["currency"] for row in read(records, report) if row["symbol"]} == {"GBP"}


@pytest.mark.parametrize("from_snapshot", [True, False])
def test_the_next_roll_of_a_released_journal_keeps_its_orders(tmp_path, from_snapshot):
    """See fixtures/make_relative_journal.py. The roll is overdue when the venue starts."""
    data = shutil.copytree(RELEASED / "data", tmp_path / "data")
    if not from_snapshot:
        shutil.rmtree(data / "snapshots")
    config = load_config(RELEASED / "config", fix_port=0, http_port=0)
    with RunningVenue(data, config, "2027-03-01T09:00:00") as venue:
        market = venue.engine.market
        april, may = market.contracts["M1"], market.contracts["M2"]
        assert [it.instrument.delivery for it in (april, may)] == ["2027-04", "2027-05"]
        assert (april.previous_close, april.instrument.terms.max_quantity) == (price(47), 900)
        assert (list(may.stoppages), market.contracts["M3"].stoppages) == (["suspension"], {})
        bravo = venue.client("BRAVO")
        bravo.order("M1", "sell", 8, 46)
        fills = [bravo.expect("8", {150: "F"}) for _ in range(2)]
        assert [(fill[375], fill[32]) for fill in fills] == [("DELTA", "3"), ("ALPHA", "5")]
