"""Calls over FIX, in every version. Each message is held to the standard dictionaries."""

from datetime import date

import pytest
from attrs import evolve

from tests.support.auctions import ACME, CLOSE, CLOSING_STARTS, OPENING_ENDS, auction_config
from tests.support.standard import check_inbound, check_standard

PACKLESS = "5.0SP2 as first published"


def of_type(messages, msg_type):
    return [each for each in messages if each.type == msg_type]


def entries(snapshot):
    return [
        tuple(each.get(tag) for tag in (269, 270, 271, 277))
        for each in snapshot.group(268)
        if each[269] > "2"
    ]


@pytest.mark.parametrize(
    ("name", "statuses", "indicative", "on_close"),
    [
        ("BRAVO-42", ("5", "5"), [], ("B", "0")),
        ("ALPHA", ("21", "5"), [("4", "61.00", "4", None), ("A", None, "1", "Q")], ("2", "7")),
        ("CHARLIE-50", ("21", "24"), [("Q", "61.00", "4", None), ("A", None, "1", "Q")], ("2", "7")),
        (PACKLESS, ("21", "24"), [("Q", "61.00", "4", None), ("A", None, "1", "Q")], ("2", "7")),
    ],
)
def test_a_day_with_calls(start_venue, name, statuses, indicative, on_close):
    config, has_packs = auction_config(), name != PACKLESS
    name = name if has_packs else "CHARLIE-50"
    own = [each for each in config.sessions if each.target_comp_id == name]
    venue = start_venue(evolve(config, sessions=(evolve(own[0], extension_packs=has_packs),)))
    client = venue.client(name, trace=lambda out, it: out or check_standard(it, extension_packs=has_packs))
    types = "014" + {"4.2": "", "4.4": "A", "5.0SP2": "AQ"}[client.version]
    client.subscribe(ACME, entry_types=types)
    client.subscribe(ACME, entry_types=types + "5", incremental=True)
    assert client.security_status(ACME, updates=True)[326] == statuses[0]

    assert client.order(ACME, "sell", 5, 61, validity="opening")[59] == "2"
    assert client.order(ACME, "buy", 1, 61, validity="ioc")[39] == "8"
    client.drain()
    client.order(ACME, "buy", 4, order_type="market")
    heard = client.drain()
    status = of_type(heard, "f")[-1]
    assert (status[31], status[330], status[331]) == ("61.00", "4", "5")
    assert [entries(each) for each in of_type(heard, "W")] == ([indicative] if indicative else [])

    venue.move_to(OPENING_ENDS)
    heard = client.drain()
    assert [each[39] for each in of_type(heard, "8")] == ["2", "1", "4"]
    assert of_type(heard, "8")[0].get(851) == ("4" if client.version == "5.0SP2" else None)
    assert [each[326] for each in of_type(heard, "f")] == ["17"]
    assert entries(of_type(heard, "W")[-1]) == [("4", "61.00", None, None)]

    order = client.order(ACME, "buy", 2, 62, validity="closing")
    assert (order[40], order[59]) == on_close
    assert client.amend(order, quantity=3, fields={40: order[40], 59: order[59]})[150] == "5"
    if client.version == "4.2":
        assert client.order(ACME, "sell", 3, fields={40: "5"})[40] == "5"
    else:
        client.order(ACME, "sell", 3, order_type="market", validity="closing")
    venue.move_to(CLOSING_STARTS)
    status = of_type(client.drain(), "f")[-1]
    assert (status[326], status[330], status.get(625)) == (
        statuses[1],
        "3",
        None if name == "BRAVO-42" else "4",
    )
    venue.move_to(CLOSE)
    assert [each[31] for each in of_type(client.drain(), "8")] == ["61.00", "61.00"]


def test_everybody_hears_of_a_volatility_call_and_the_records_have_it(start_venue):
    venue = start_venue(auction_config(opening_auction_minutes=0))
    alpha, bravo, old, copy = (
        venue.client(name, trace=check_inbound) for name in ("ALPHA", "BRAVO", "BRAVO-42", "ALPHA-COPY")
    )
    parked = alpha.order(ACME, "buy", 1, 50, validity="closing")
    bravo.order(ACME, "sell", 5, 70), alpha.order(ACME, "buy", 5, order_type="market")
    alpha.order(ACME, "buy", 1, 40, good_till=date(2027, 1, 20))
    assert [each.type for each in old.drain()] == ["f", "B"]
    call = venue.get(f"/api/instruments/{ACME}", by="ALPHA")["call"]
    assert (call["ends"], call["indicative_price"]) == ("2027-01-18T09:02:00+01:00", "70.00")
    venue.move_to("2027-01-18T18:46")
    assert [each[326] for each in of_type(old.drain(), "f")] == ["17"]
    assert [each[39] for each in of_type(copy.drain(), "8")] == ["0", "0", "0", "2", "4"]
    rows = venue.get("/api/reports/orders?participant=ALPHA&format=json")
    assert [row["indicative_auction_volume"] for row in rows] == [None, None, 5, None, None, None]
    columns = ("event", "trading_phase", "order_restriction", "order_status")
    assert [tuple(row[name] for name in columns) for row in rows] == [
        ("NEWO", "continuous", "VFAR", "INAC"),
        ("NEWO", "continuous", None, "ACTI"),
        ("NEWO", "volatility-auction", None, "ACTI"),
        ("FILL", "volatility-auction", None, None),
        ("CHMO", "closing-auction", "VFAR", "ACTI"),
        ("EXPI", "closing-auction", "VFAR", None),
    ]
    assert parked[39] == "0" and [each["price"] for each in venue.get("/public/trades")] == ["70.00"]


def test_a_venue_that_was_down_holds_the_auction_without_the_orders_that_cancel_on_disconnect(start_venue):
    venue = start_venue(auction_config())
    alpha = venue.client("ALPHA")
    alpha.order(ACME, "buy", 5, 62, cancel_on_disconnect=True)
    alpha.order(ACME, "buy", 2, order_type="market"), alpha.order(ACME, "sell", 9, 61)
    venue.restart(clock="2027-01-18T10:00:00")
    trades = [(each["time"][11:19], each["quantity"], each["price"]) for each in venue.get("/api/trades")]
    assert trades == [("09:30:00", 2, "61.00")]


def test_whoever_heard_a_halt_lifted_in_a_call_hears_of_the_calls_end(start_venue):
    venue = start_venue(auction_config())
    client = venue.client("ALPHA", trace=check_inbound)
    for action in ("halt", "resume"):
        venue.post(f"/api/instruments/{ACME}/{action}", {"reason": "News"})
    venue.move_to(CLOSING_STARTS)
    assert [each[326] for each in client.drain()] == ["2", "21", "17"]
