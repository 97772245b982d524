"""What each report says of a known day."""

from datetime import date

import pytest
from attrs import evolve

from tests.records.reading import columns, read
from tests.support.example import FREE, ILLIQUID, MONTH, YEAR
from tests.support.floor import price
from venue.errors import VenueError
from venue.market.listings import halts
from venue.market.listings.closes import set_previous_close
from venue.market.model.order import BUY, SELL, DeskRecord, Details
from venue.market.model.refusal import Refusal
from venue.market.notices import alerts
from venue.market.operations.actions import Action, perform
from venue.market.orders.cancellation import cancel_all
from venue.market.participants.membership import change
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import Origin, Principal, Request
from venue.market.rfq.quotes import WantedSide, enter_quote
from venue.market.rfq.requests import close_rfq, open_rfq, publish_rfq
from venue.market.rfq.strategy import WantedLeg, build_strategy
from venue.market.supervision.cancellation import cancel_unsettleable
from venue.market.supervision.reassignment import reassign
from venue.market.voice.indications import Interest, Sender, send_indication
from venue.records.tables.trades import find_trade, linked_trades

MONDAY = date(2027, 1, 18)


def test_an_order_s_history_has_its_priority_numbers_and_times(recorded):
    order = recorded.buy(10, 59, own_account=True, details=Details(client="C-1", algorithm="TWAP-1"))
    recorded.move_to("09:01")
    recorded.amend(order, 8)
    recorded.move_to("09:02")
    recorded.amend(order, at=60)
    assert recorded.records  # the rest is derived in a later step
    recorded.sell(3, 60)
    recorded.move_to("18:30")
    rows = read(recorded.records, "order-history", order=order.id)
    terms = (
        "event",
        "history_number",
        "priority_number",
        "limit_price",
        "remaining_quantity",
        "traded_quantity",
    )
    assert columns(rows, *terms) == [
        ("NEWO", 1, 1, "59.00", 10, None),
        ("REME", 1, 1, "59.00", 8, None),
        ("REME", 2, 2, "60.00", 8, None),
        ("PARF", 2, 2, "60.00", 5, 3),
        ("EXPI", 2, 2, "60.00", 0, None),
    ]
    assert [row["priority_time"][11:16] for row in rows] == ["08:00", "08:00", "08:02", "08:02", "08:02"]
    terms = (
        "capacity",
        "client",
        "algorithm",
        "side",
        "validity",
        "initial_quantity",
        "passive_or_aggressive",
    )
    assert columns(rows, *terms)[3] == ("DEAL", "C-1", "TWAP-1", "BUYI", "DAVY", 10, "PASV")


def test_each_ending_has_its_code_and_its_weight_in_the_ratios(recorded):
    recorded.cancel(recorded.buy(10, 59))
    recorded.buy(4, 59, validity="ioc")
    for cause in ("disconnect", "kill-switch"):
        recorded.run(cancel_all, [recorded.buy(1, 59)], cause, "")
    recorded.amend(recorded.buy(6, 59), 8)
    recorded.sell(3, 59)
    recorded.move_to("2027-01-19T09:00:00")
    recorded.buy(501, 59)
    rows = read(recorded.records, "orders", participant="ALPHA")
    assert (
        " ".join(row["event"] for row in rows)
        == "NEWO CAME NEWO EXPI NEWO CAMO NEWO CAMO NEWO REME PARF EXPI NEWO"
    )
    assert rows[-1]["displayed_quantity"] == 0
    assert [tuple(row.values()) for row in read(recorded.records, "order-to-trade")] == [
        ("2027-01-18", "ALPHA", MONTH, 9, 1, "8.00", 20 + 8 + 2 + 6 + 14, 3, "15.67"),
        ("2027-01-18", "BRAVO", MONTH, 1, 1, "0.00", 3, 3, "0.00"),
        ("2027-01-19", "ALPHA", MONTH, 1, 0, None, 501, 0, None),
    ]


def test_corrections_show_everywhere_and_keep_the_original(recorded):
    resting = recorded.sell(10, 60)
    recorded.buy(3, 60)
    recorded.buy(2, 60, details=Details(desk=DeskRecord("desk", "phone")))
    assert recorded.records
    recorded.run(cancel_unsettleable, 1, "No account")
    recorded.run(reassign, 2, BUY, "ECHO", "Misheard")
    recorded.amend(resting, 9)
    records = recorded.records
    assert not find_trade(records, 1).stands
    assert columns(read(records, "trades"), "buyer", "status") == [
        ("ALPHA", "cancelled"),
        ("ECHO", "standing"),
    ]
    assert columns(read(records, "corrections"), "buyer", "new_buyer") == [("ALPHA", None), ("ALPHA", "ECHO")]
    assert columns(read(records, "unsettled"), "trade_id", "seller_name", "reason") == [
        ("1", "Bravo Énergie", "No account")
    ]
    history = read(records, "order-history", order=resting.id)
    assert columns(history, "event", "quantity", "remaining_quantity")[-2:] == [
        ("TRCA", 7, 5),
        ("REME", 9, 7),
    ]
    assert columns(read(records, "orders", participant="ECHO"), "event", "trade_id") == [("TRAS", "2")]
    assert columns(read(records, "book"), "remaining_quantity") == [(resting.leaves,)]


def test_a_confirmation_has_the_instructions_of_its_own_time(recorded):
    recorded.trade(5, -2.5, FREE)
    recorded.move_to("10:00")
    recorded.run(
        change, evolve(recorded.market.participants["BRAVO"].participant, settlement_instructions="New")
    )
    recorded.trade(1, 60)
    rows = read(recorded.records, "confirmations", participant="ALPHA")
    assert columns(rows, "side", "price", "counterparty_settlement_instructions") == [
        ("buy", "-2.50", "Account B-2"),
        ("buy", "60.00", "New"),
    ]


def test_the_book_at_a_past_moment_and_closing_prices(recorded):
    recorded.buy(5, 32, ILLIQUID, good_till="2027-01-29")
    recorded.move_to("10:00")
    recorded.sell(2, 32, ILLIQUID)
    recorded.trade(1, 61)
    recorded.move_to("2027-01-19T09:00:00")
    recorded.run(set_previous_close, YEAR, price(62))
    records = recorded.records
    for at, left in (("18T08:59:59", []), ("18T09:59:59", [5]), ("18T10:00:00", [3]), ("19T01:00:00", [3])):
        assert [row["remaining_quantity"] for row in read(records, "book", at=f"2027-01-{at}")] == left
    closes = columns(
        read(records, "closing-prices", first_day=MONDAY, last_day=MONDAY), "symbol", "price", "set_by"
    )
    assert {(MONTH, "61.00", "market"), (YEAR, "62.00", "supervision")} < set(closes)
    assert len(closes) == 6


def test_a_cancelled_trade_leaves_every_close_that_carried_it_over(recorded):
    recorded.move_to("2027-01-22T09:00:00")
    recorded.trade(1, 61)
    last = recorded.trade(1, 62)
    recorded.move_to("2027-01-26T19:00:00")
    recorded.run(cancel_unsettleable, last.id, "No account", [last])
    closes = read(recorded.records, "closing-prices", symbol=MONTH, first_day=date(2027, 1, 21))
    assert columns(closes, "date", "price") == [
        ("2027-01-21", "60.00"),
        *((f"2027-01-{day}", "61.00") for day in (22, 25, 26)),
    ]


def test_requests_quotes_and_indications_are_in_the_order_record(recorded):
    alpha, bravo, who = Origin("ALPHA"), Origin("BRAVO"), Principal(Details("client", "decider", "executor"))
    strategy = build_strategy(recorded.market, [WantedLeg(MONTH)])
    number = recorded.run(open_rfq, Request(alpha, who, strategy, 10, ("BRAVO",)), 7).number
    for offer in (62, 61):
        sides = [
            WantedSide(side=BUY, price=price(59), quantity=10),
            WantedSide(side=SELL, price=price(offer), quantity=10),
        ]
        quote = recorded.run(enter_quote, number, bravo, who, sides)
    recorded.run(publish_rfq, number, alpha)
    hit = recorded.run(hit_quote, number, quote.id, alpha, BUY)
    recorded.run(close_rfq, number, alpha)
    recorded.run(send_indication, Interest(MONTH, BUY, "large"), Sender("ECHO"))
    recorded.move_to("18:30")
    rows = read(recorded.records, "orders", symbol=MONTH)
    assert [f"{row['system']} {row['event']}" for row in rows] == [
        *("request NEWO", "quote NEWO", "quote NEWO", "quote REME", "quote REME", "request CHME"),
        *("rfq NEWO", "rfq NEWO", "rfq FILL", "rfq FILL", "quote FILL", "quote EXPI", "request CAME"),
        *("indication NEWO", "indication EXPI"),
    ]
    terms = ("participant", "side", "limit_price", "remaining_quantity", "history_number", "client", "link")
    link = f"RFQ-{number}"
    assert columns([row for row in rows if row["system"] == "quote"], *terms) == [
        ("BRAVO", "BUYI", "59.00", 10, 1, "client", link),
        ("BRAVO", "SELL", "62.00", 10, 1, "client", link),
        ("BRAVO", "BUYI", "59.00", 10, 2, "client", link),
        ("BRAVO", "SELL", "61.00", 10, 2, "client", link),
        ("BRAVO", "SELL", "61.00", 0, 2, "client", link),
        ("BRAVO", "BUYI", "59.00", 0, 2, "client", link),
    ]
    assert columns(rows[-2:], "participant", "side", "quantity", "text", "cause") == [
        ("ECHO", "BUYI", None, "Size large; Sent to the desk", ""),
        ("ECHO", "BUYI", None, "", "expired"),
    ]
    assert (rows[1]["order_status"], rows[-2]["order_status"]) == ("FIRM", "INDI")
    assert [row.id for row in linked_trades(recorded.records, hit.trade_ids[0])] == list(hit.trade_ids)


def test_actions_refusals_and_alerts(recorded):
    def refuse(market):
        raise Refusal("closed", "Closed")

    body = f'{{"participant":"ALPHA","symbol":"{MONTH}","side":"sell","quantity":5,"price":"61"}}'
    action = Action(operator="desk", role="broker", name="new", reason="", request=f"POST /api/orders {body}")
    recorded.refusal(recorded.run, perform, action, refuse)
    recorded.run(perform, evolve(action, name="halt", reason="Storm"), lambda market: "")
    recorded.trade(1, 70)
    recorded.run(alerts.acknowledge, 1, "supervisor", "Seen")
    records = recorded.records
    assert columns(read(records, "actions"), "action", "reason", "refusal") == [
        ("new", "", "Closed"),
        ("halt", "Storm", ""),
    ]
    refused = columns(read(records, "orders"), "event", "participant", "symbol", "side", "limit_price")[0]
    assert refused == ("REMO", "ALPHA", MONTH, "SELL", "61.00")
    assert columns(read(records, "refusals"), "source", "cause") == [("desk", "closed")]
    assert columns(read(records, "alerts"), "kind", "note") == [("price-move", "Seen")]
    with pytest.raises(VenueError, match="cannot be filtered by symbol"):
        read(records, "actions", symbol=MONTH)


def test_the_market_maker_test_at_its_edges(recorded):
    """February 2027 has 20 trading days. Half of 08:00-18:30 ends at 13:15, and 2% of 60 is 1.20."""

    def quote(who, bid_size=10, offer=60.6, **terms):
        terms = {"own_account": True, "good_till": "2027-02-26", "by": who} | terms
        return [recorded.buy(bid_size, 59.4, **terms), recorded.sell(10, offer, **terms)]

    recorded.move_to("2027-01-29T18:00:00")
    quotes = {who: quote(who, 5) for who in ("ALPHA", "BRAVO")}
    quote("CHARLIE", bid_size=4)
    quote("DELTA", offer=60.61)
    quote("ECHO", own_account=False)
    for who, end in (("BRAVO", "13:14:59"), ("ALPHA", "13:15:00")):
        recorded.move_to(f"2027-02-12T{end}")
        recorded.cancel(quotes[who][0])
    recorded.move_to("2027-03-01T07:00:00")
    rows = read(recorded.records, "market-makers", first_day=date(2027, 2, 10))
    assert [tuple(row.values()) for row in rows] == [
        ("2027-02", "ALPHA", MONTH, 20, 10, "47.50", True),
        ("2027-02", "BRAVO", MONTH, 20, 9, "47.50", False),
    ]


def test_the_market_maker_test_leaves_out_time_without_trading(recorded):
    recorded.move_to("2027-01-29T18:00:00")
    terms = {"own_account": True, "good_till": "2027-02-26", "by": "ALPHA"}
    bids = [recorded.buy(5, 59.9, symbol, **terms) for symbol in (MONTH, YEAR)]
    for symbol in (MONTH, YEAR):
        recorded.sell(5, 60.1, symbol, **terms)
    recorded.run(halts.halt_instrument, YEAR, "suspension", "From before the month")
    recorded.move_to("2027-02-02T08:00:00")
    recorded.run(halts.resume_instrument, YEAR, "")
    recorded.move_to("10:00")
    recorded.cancel(bids[1])  # after 2 of the day's 4 hours of trading
    recorded.run(halts.halt_venue, "Outage")
    recorded.move_to("16:30")
    recorded.cancel(bids[0])  # its hours under the halt count for nothing
    recorded.run(halts.resume_venue, "")
    recorded.move_to("2027-02-03T09:00:00")
    rows = read(recorded.records, "market-makers", first_day=date(2027, 2, 1))
    assert columns(rows, "symbol", "trading_days", "days_qualified", "percent_of_hours") == [
        (MONTH, 20, 2, "86.21"),
        (YEAR, 19, 1, "50.00"),
    ]
