"""T5 and T7: when a deferred trade appears, and what a correction of it says."""

import pytest

from tests.support.example import ILLIQUID, MONTH, YEAR
from tests.support.floor import Floor
from venue.market.listings.contracts import change_terms, exclude
from venue.market.model.reference import Terms
from venue.market.model.units import format_time
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.transparency.post_trade import Publications, TradePublished, publish_amendment


def published(events):
    return [(event.flags, event.quantity) for event in events if isinstance(event, TradePublished)]


@pytest.mark.parametrize(
    ("traded", "without_volume", "in_full"),
    [
        pytest.param("2027-01-18T09:00", "2027-01-20T17:30", "2027-02-16T07:30", id="the rulebook's"),
        pytest.param("2027-01-22T18:29", "2027-01-26T17:30", "2027-02-22T07:30", id="a weekend"),
        pytest.param("2027-03-25T12:00", "2027-03-31T16:30", "2027-04-23T06:30", id="Easter and summer time"),
        pytest.param("2027-02-25T12:00", "2027-03-01T17:30", "2027-03-30T06:30", id="full after Easter"),
        pytest.param("2026-12-30T12:00", "2027-01-04T17:30", "2027-01-28T07:30", id="the new year"),
        pytest.param("2026-12-03T12:00", "2026-12-07T17:30", "2027-01-04T07:30", id="full in the new year"),
        pytest.param("2026-10-23T12:00", "2026-10-27T17:30", "2026-11-23T07:30", id="winter time"),
    ],
)
def test_publication_times_in_utc(traded, without_volume, in_full):
    floor = Floor(start=traded)
    floor.run(change_terms, YEAR, Terms(tick=10_000, liquid=False))
    trade = floor.trade(7, 60, YEAR)
    floor.check_recovery()
    floor.move_to(f"{in_full}+00:00")
    first, second = (event for event in floor.events if isinstance(event, TradePublished))
    assert [format_time(event.time)[:16] for event in (first, second)] == [without_volume, in_full]
    assert (first.flags, first.quantity, first.energy, first.notional) == (("ILQD", "VOLO"), None, None, None)
    assert (second.flags, second.quantity, second.energy) == (("ILQD", "FULV"), 7, 7 * 8784)
    assert first.trade_time == second.trade_time == trade.time
    assert floor.market.part(Publications) == Publications()


def test_a_trade_outlives_its_instrument(floor):
    floor.trade(1000, 60)
    floor.run(exclude, MONTH, "Delisted")
    assert published(floor.move_to("2027-02-17T00:00")) == [
        (("LRGS", "VOLO"), None),
        (("LRGS", "FULV"), 1000),
    ]


@pytest.mark.parametrize(
    ("moment", "flags", "quantity"),
    [
        ("2027-01-20T18:29:59", None, None),
        ("2027-01-20T18:30:00", ("LRGS", "VOLO"), None),
        ("2027-02-16T08:30:00", ("LRGS",), 1000),
    ],
)
def test_a_correction_repeats_only_what_was_public(floor, moment, flags, quantity):
    def expected(*marks):
        return [((*flags, mark), quantity) for mark in marks] if flags else []

    trade = floor.trade(1000, 60)
    floor.move_to(moment)
    floor.run(publish_amendment, trade)
    assert published(floor.last) == expected("CANC", "AMND")
    floor.run(cancel_unsettleable, trade.id, "Cannot settle", [trade])
    assert published(floor.last) == expected("CANC")
    assert published(floor.move_to("2027-02-20T00:00")) == []


def test_publications_survive_restarts_and_reach_subscribers_when_due(venue):
    def public():
        return [(each["flags"], each["quantity"]) for each in venue.get("/public/trades", by=None)]

    deal = {"symbol": ILLIQUID, "price": "32", "quantity": 7, "buyer": "ALPHA", "seller": "BRAVO"}
    venue.post("/api/voice-trades", deal | {"channel": "chat"}, by="desk")
    venue.restart(clock="2027-01-20T18:29:59")
    vendor = venue.client("VENDOR")
    assert 270 not in vendor.subscribe(ILLIQUID, entry_types="2")
    venue.move_to("2027-01-20T18:44:59")
    [late] = [each for each in vendor.drain() if 270 in each]
    assert (float(late[270]), late.get(271), public()) == (32, None, [])
    venue.move_to("2027-01-20T18:45:00")
    assert public() == [(["ILQD", "VOLO"], None)]
    venue.restart(clock="2027-02-16T08:45:00")
    assert public()[0] == (["ILQD", "FULV"], 7)
