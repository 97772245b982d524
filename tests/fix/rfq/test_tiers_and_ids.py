"""Several quotes from one recipient, what cancels them, and the ids that their fills carry."""

import pytest

from tests.fix.rfq.test_rfq import join
from tests.support.example import MONTH, YEAR


def ladder(venue):
    """BRAVO offers 10 at 60 and 50 at 61."""
    alpha, bravo = join(venue, "ALPHA", "BRAVO")
    number = alpha.open(MONTH, 10, ["BRAVO"])[117]
    bravo.quote(number, offer=60, quote_id="small")
    bravo.quote(number, offer=61, offer_size=50, tier=2, quote_id="large")
    alpha.publish(number)
    return alpha, bravo, number


def offers(trader):
    trader.client.drain()
    return {it[117].partition("-")[2]: f"{it[135]}@{it[133]}" for it in trader.status() if it.type == "S"}


def test_each_tier_is_replaced_hit_and_cancelled_alone(venue):
    alpha, bravo, number = ladder(venue)
    bravo.quote(number, offer="60.10")
    bravo.quote(number, offer=62, offer_size=90, tier=3)
    assert "tier" in bravo.quote(number, offer=62, tier=11)[58]
    assert offers(alpha) == {"2-2": "10@60.10", "2.2-1": "50@61.00", "2.3-1": "90@62.00"}
    bravo.quote(number, offer="61.50", offer_size=50, tier=2)
    assert "was changed" in alpha.hit(f"{number}-2.2-1")[58]
    assert alpha.hit(f"{number}-2.2-2")[31] == "61.50"
    assert bravo.cancel(number, tier=3)[133] == "62.00"
    assert offers(alpha) == {"2-2": "10@60.10"}
    bravo.quote(number, offer=63, tier=2)
    bravo.cancel(number)
    assert offers(alpha) == {}


@pytest.mark.parametrize(
    ("scope", "left"),
    [({530: 7}, 0), ({530: 1, 55: MONTH}, 0), ({530: 1, 55: YEAR}, 2), ({530: 7, 54: 1}, 2)],
)
def test_a_mass_cancel_takes_the_quotes_that_it_covers(venue, scope, left):
    alpha, bravo, _ = ladder(venue)
    bravo.client.send("q", {11: "m1", **scope, 60: "20270118-08:00:00"})
    bravo.client.expect("r")
    assert len(offers(alpha)) == left


def test_orders_hits_and_quotes_cannot_share_a_clordid(venue):
    alpha, bravo, number = ladder(venue)

    def order(trader, own_id):
        trader.client.send("D", {11: own_id, 55: MONTH, 54: 1, 38: 1, 40: 2, 44: 50, 60: "20270118-08:00:00"})
        return trader.client.expect("8", {11: own_id}).get(103)

    assert (order(alpha, "o1"), order(bravo, "o1"), order(bravo, "small")) == (None, None, "6")
    assert "Duplicate ClOrdID" in bravo.quote(number, offer=59, quote_id="o1")[58]
    assert "Duplicate ClOrdID" in alpha.hit(f"{number}-2-1", fields={693: "o1"})[58]
    assert alpha.hit(f"{number}-2-1", fields={693: "h1"})[150] == "F"
    assert "Duplicate ClOrdID" in alpha.hit(f"{number}-2.2-1", fields={11: "h1"})[58]
    assert order(alpha, "h1") == "6"
    assert bravo.quote(number, offer=59, quote_id="small")[297] == "0"


def test_the_kill_switch_on_a_session_takes_its_quotes(venue):
    alpha, _, _ = ladder(venue)
    venue.post("/api/kill-switch", {"session": "BRAVO", "reason": "Runaway"})
    assert offers(alpha) == {}


def test_a_status_request_repeats_only_what_it_names(venue):
    alpha, bravo, number = ladder(venue)
    other = alpha.open(YEAR, 10, ["BRAVO"])

    def repeated(trader, selectors):
        trader.client.drain()
        trader.client.send("a", {55: "[N/A]"} | selectors)
        *live, end = trader.client.drain()
        assert end[297] == "8"
        return [(each.type, each[55]) for each in live]

    first = [("AI", MONTH), ("S", MONTH), ("S", MONTH)]
    assert repeated(alpha, {}) == [*first, ("AI", YEAR)]
    assert repeated(alpha, {55: MONTH}) == repeated(alpha, {117: number}) == first
    assert repeated(alpha, {117: f"{number}-2.2-1"}) == first[:2]
    assert repeated(alpha, {117: "large"}) == repeated(alpha, {117: number, 55: YEAR}) == []
    assert repeated(bravo, {117: "large"}) == [("R", MONTH), ("AI", MONTH)]
    assert repeated(bravo, {117: other[117]}) == [("R", YEAR)]
