"""What a subscriber that follows the standard relies on: ids, entry types, and being able to stop."""

from attrs import evolve

from tests.fix.market_data.test_requests import SESSIONS, ask, market_data_request
from tests.support.example import MONTH, YEAR, example_config
from tests.support.floor import price
from tests.support.lean import lean_config
from tests.support.standard import check_inbound
from venue.fix import throttle
from venue.fix.common.dialect import DIALECTS
from venue.fix.market_data.entries import snapshot_row
from venue.market.model.order import BUY
from venue.market.rfq.transparency import AVERAGE
from venue.market.transparency.pre_trade import ShownLevel, ShownOrder


def follow(messages):
    """The live entries, kept by id alone. Each update must fit them."""
    live = {}
    for message in messages:
        for entry in message.group(268):
            name = entry.get(278) or entry.get(299)
            if name is not None:  # before SP2, a snapshot's statistics have no id
                assert (name in live) == (entry.get(279, "0") != "0"), entry
                live[name] = (entry.get(55) or message[55], entry.get(271) or entry[270])
                if entry.get(279) == "2":
                    del live[name]
    return live


def test_entry_ids_are_unique_across_the_symbols_of_a_subscription(start_venue):
    venue = start_venue(example_config())
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    first = [alpha.order(symbol, "buy", 5, 60) for symbol in (MONTH, YEAR)]
    readers = [venue.client(name, trace=check_inbound) for name in SESSIONS.values()]
    for reader in readers:
        for request_id, more in [("ORDERS", []), ("PRICES", [(266, "Y")])]:
            reader.send("V", [*market_data_request(request_id, MONTH, YEAR, types="017"), (265, 1), *more])
        reader.send("V", [*market_data_request("ONE", MONTH, types="0"), (265, 1)])
    snapshots = [reader.drain() for reader in readers]
    for symbol in (MONTH, YEAR):
        alpha.order(symbol, "buy", 7, 59)
        bravo.order(symbol, "sell", 1, 60)
    alpha.cancel(first[0])
    expected = [(MONTH, "60.00"), (MONTH, "7"), (YEAR, "4"), (YEAR, "60.00"), (YEAR, "7")]
    for reader, messages in zip(readers, snapshots, strict=True):
        messages += reader.drain()
        for request_id in ("ORDERS", "PRICES"):
            assert sorted(follow(m for m in messages if m[262] == request_id).values()) == expected
        assert follow(m for m in messages if m[262] == "ONE") == {"2": (MONTH, "7")}


def test_the_average_prices_of_both_sides_have_ids_of_their_own(bench, version):
    bench.feed.add_source(lambda _symbol, side: [ShownLevel(price(60 - side), [AVERAGE])])
    assert bench.subscribe("RFQ-1", version=version).book() == (["?@59.00"], ["?@61.00"])


def test_a_percent_sign_in_a_symbol_stays_text():
    row = snapshot_row(DIALECTS["4.4"], BUY, "60", ShownOrder(1, 5, all_or_none=False), "5%d:")
    assert "299=5%d:1\x01290=3\x01" in row % 3


def test_entry_types_that_the_venue_lacks_do_not_cost_the_others(start_venue):
    alpha = start_venue(lean_config()).client("ALPHA", trace=check_inbound)
    alpha.order(MONTH, "buy", 5, 60)
    (snapshot,) = ask(alpha, "V", market_data_request("A", MONTH, types="0123456789"))
    assert [(entry[269], entry[270]) for entry in snapshot.group(268)] == [("0", "60.00"), ("5", "60.00")]


SUBSCRIPTIONS = {
    "V": [(262, "V"), (264, 0), (267, 1), (269, 0), (146, 1), (55, MONTH)],
    "x": [(320, "X"), (559, 4)],
    "e": [(324, "E"), (55, MONTH)],
    "g": [(335, "G")],
    "AD": [(568, "T"), (569, 0)],
}


def test_a_throttled_session_can_stop_each_kind_of_subscription(start_venue, monkeypatch):
    monkeypatch.setattr(throttle, "monotonic", lambda: 0.0)
    config = lean_config()
    limit = {"max_messages_per_second": len(SUBSCRIPTIONS), "quickfix": {"AllowUnknownMsgFields": "Y"}}
    venue = start_venue(evolve(config, sessions=(evolve(config.sessions[0], **limit), *config.sessions[1:])))
    alpha = venue.client("ALPHA")
    for msg_type, fields in SUBSCRIPTIONS.items():
        alpha.send(msg_type, [(263, 1), *fields])
    alpha.expect("AQ")
    alpha.drain()
    assert "Throttled" in alpha.subscribe(YEAR)[58]
    assert "Throttled" in alpha.order(MONTH, "buy", 1, 60, fields={263: 2})[58]
    for msg_type, fields in SUBSCRIPTIONS.items():
        alpha.send(msg_type, [(263, 2), *fields])
    assert [(message.type, message.get(749)) for message in alpha.drain()] == [("AQ", "0")]
    venue.client("BRAVO").order(MONTH, "buy", 1, 60)
    venue.move_to("2027-01-18T19:00:00")
    assert alpha.drain() == []
