"""Indications, applications and trade requests over FIX, held to the standard dictionaries."""

from datetime import UTC, datetime
from functools import partial
from queue import SimpleQueue

import pytest
from attrs import evolve

from tests.support.example import ILLIQUID, MONTH
from tests.support.lean import lean_config, with_all_versions
from tests.support.standard import check_inbound
from tests.support.stock import stock_initiators, with_both_dictionaries
from venue.fix.trade_capture import handlers as trade_requests
from venue.kit.client import parties

NOW = datetime(2027, 1, 18, 8, tzinfo=UTC)


@pytest.fixture
def connect(venue):
    return lambda *names: [venue.client(name, trace=check_inbound) for name in names]


def report(
    client, report_id, quantity=1000, symbol=MONTH, *, buyer="ALPHA", seller="BRAVO", more=(), own=False
):
    def side(code, name):
        return [(54, code), (453, 1), (448, name), (447, "D"), (452, 1), (528, "P" if own else None)]

    terms = {571: report_id, 570: False, 55: symbol, 32: quantity, 31: "60", 75: NOW.date(), 60: NOW}
    sides = side(1, buyer) + (side(2, seller) if seller else [])
    fields = [*terms.items(), *more, (552, 2 if seller else 1), *sides]
    return client.request("AE", fields, lambda answer: answer.type == "AR")


def ask(client, *filters, request_id="r", kind=0):
    """The acknowledgement, and the reports that it announces."""
    ack = client.request("AD", [(568, request_id), (569, kind), *filters], lambda answer: answer.type == "AQ")
    assert ack.type == "AQ", ack
    return ack, [client.expect("AE") for _ in range(int(ack.get(748, "0")))]


def numbers(client, *filters):
    ack, reports = ask(client, *filters)
    assert ack[749] == "0", ack
    return [each[880] for each in reports]


def indicate(client, reference, kind="N", *more, quantity="L"):
    client.send("6", [(23, reference), (28, kind), (55, MONTH), (54, 1), (27, quantity), *more])
    return client.drain()


@with_all_versions
def test_a_report_books_once_and_both_sides_get_a_confirmation(venue, connect):
    desk, alpha, bravo = connect("DESK", "ALPHA", "BRAVO-42")
    ack = report(desk, "T-1")
    assert (ack[571], ack[939], ack[150]) == ("T-1", "0", "F")
    assert report(desk, "T-1")[880] == ack[880]
    [bought], [sold] = alpha.drain(), bravo.drain()
    assert (bought[527], bought[375]) == (ack[880], "BRAVO")
    assert bought[58] == "Counterparty: Bravo Énergie; settlement: Account B-2"
    assert (sold[150], sold[58]) == ("2", "Counterparty: Alpha Power; settlement: Account A-1")
    venue.restart(lean_config())
    [desk] = connect("DESK")
    assert report(desk, "T-1")[880] == ack[880]
    assert "used for another command" in report(desk, "T-1", 999)[58]
    assert len(venue.get("/api/trades")) == 1


def test_a_refused_report_says_why_and_keeps_its_id_free(venue, connect):
    desk, alpha = connect("DESK", "ALPHA")
    for changes, reason, words in (
        ({"quantity": 500}, "99", "500 lots (O3)"),
        ({"symbol": "NOPE"}, "2", "Unknown symbol"),
        ({"buyer": "NOBODY"}, "1", "Unknown participant"),
        ({"seller": None}, "99", "two sides"),
        ({"more": [(487, 1)]}, "4", "(S1)"),
    ):
        ack = report(desk, "T-1", **changes)
        assert (ack[939], ack[751], words in ack[58]) == ("1", reason, True), ack
    assert report(alpha, "T-1").type == "j"
    assert venue.get("/api/trades") == []
    trade_id = report(desk, "T-1", 800, own=True)[880]
    assert venue.get(f"/api/trades/{trade_id}")["deferral"] == ["SIZE"]


def test_each_side_of_a_report_has_its_own_parties(venue, connect):
    desk, alpha = connect("DESK", "ALPHA")
    terms = {571: "T-1", 570: False, 55: MONTH, 32: 600, 31: "60", 75: NOW.date(), 60: NOW, 552: 2}
    seller = [(54, 2), *parties({3: "C-2", 1: "BRAVO"}), (578, "chat"), (579, "room-4")]
    buyer = [(54, 1), (11, "A-7"), *parties({1: "ALPHA", 3: "C-1"}), (528, "P")]
    ack = desk.request("AE", [*terms.items(), *seller, *buyer], lambda answer: answer.type == "AR")
    [fill] = alpha.drain()
    assert (fill[54], fill[11], fill[528], fill.all(448)) == ("1", "A-7", "P", ["C-1"])
    trade = venue.get(f"/api/trades/{ack[880]}")
    sold = venue.get(f"/api/orders/{trade['seller']['order_id']}")
    assert (sold["participant"], sold["client"], sold["own_account"]) == ("BRAVO", "C-2", False)
    assert sold["desk"] == {"broker": "DESK", "channel": "chat", "recording": "room-4"}


@with_all_versions
def test_trade_requests_filter_across_days(venue, connect, monkeypatch):
    desk, alpha, copy, charlie = connect("DESK", "ALPHA-50", "ALPHA-COPY", "CHARLIE")
    monday = report(desk, "1")[880]
    venue.move_to("2027-01-19T09:00:00")
    month, gas = (
        report(desk, "2", 600)[880],
        report(desk, "3", 5, ILLIQUID, buyer="BRAVO", seller="ALPHA")[880],
    )
    both_days = ((580, 2), (75, "20270118"), (75, "20270119"))
    for client in (alpha, copy):
        assert numbers(client) == [month, gas]
        assert numbers(client, *both_days) == [monday, month, gas]
    _, [first] = ask(alpha, (880, monday))
    own, other = first.group(552)
    assert (own[448], first[75], first[912]) == ("ALPHA", "20270118", "Y")
    assert (other[448], other[523], other[58], other.get(37)) == (
        "BRAVO",
        "Bravo Énergie",
        "Account B-2",
        None,
    )
    assert numbers(alpha, (55, ILLIQUID)) == numbers(alpha, (54, 2)) == [gas]
    assert numbers(alpha, (17, first[17])) == numbers(alpha, (37, own[37]), *both_days) == [monday]
    assert numbers(alpha, (580, 1), (75, "20270118")) == [monday]
    assert numbers(alpha, (580, 1), (75, "20270118"), (60, "20270118-08:00:01")) == [month, gas]
    assert numbers(charlie, *both_days) == numbers(charlie, (880, monday)) == []
    assert ask(alpha, kind=2)[0][749] == "8"
    assert ask(alpha, (55, "NOPE"))[0][749] == "1"
    assert "tag 828" in ask(alpha, (828, 1))[0][58]
    assert numbers(alpha, (150, "F"), (573, 0), (828, 0), (453, 1), (448, "ALPHA"), (452, 1)) == [month, gas]
    assert "only ALPHA" in ask(alpha, (453, 1), (448, "BRAVO"), (452, 17))[0][58]
    assert "in that order" in ask(alpha, (580, 2), (75, "20270119"), (75, "20270118"))[0][58]
    monkeypatch.setattr(trade_requests, "MAX_TRADES_AN_ANSWER", 2)
    assert "More than 2 trades" in ask(alpha, *both_days)[0][58]


def test_a_busy_days_trades_come_from_the_records_even_across_midnight(venue, connect, monkeypatch):
    monkeypatch.setattr("venue.records.trade_search.TRADES_SEARCHED_ON_THE_LOOP", 1)
    desk, alpha = connect("DESK", "ALPHA")
    trades = [report(desk, "0")[880]]
    for minute in (1, 2, 3):
        venue.move_to(f"2027-01-18T09:0{minute}:00")
        trades.append(report(desk, minute)[880])
    venue.post(f"/api/trades/{trades.pop(1)}/cancel", {"reason": "Cannot settle"})
    assert numbers(alpha) == trades
    assert [each["trade_id"] for each in venue.get("/api/trades", by="ALPHA")] == trades[::-1]

    router, held = venue.engine.router, []
    when_recorded = router.when_recorded
    monkeypatch.setattr(router, "when_recorded", lambda *query: held.append(query))
    alpha.drain()
    alpha.send("AD", [(568, "late"), (569, 0), (580, 2), (75, "20270118"), (75, "20270119")])
    assert alpha.drain() == []
    venue.move_to("2027-01-19T09:00:00")
    trades.append(report(desk, "4")[880])
    monkeypatch.setattr(router, "when_recorded", when_recorded)
    venue.in_turn(lambda: when_recorded(*held[0]))
    assert alpha.expect("AQ")[748] == "4"
    assert [each[880] for each in alpha.drain()] == trades


@pytest.mark.parametrize(
    ("traded", "asked"),
    [("2027-01-18T09:00:00", "2027-01-18T09:02:00"), ("2027-01-18T23:58:00", "2027-01-19T00:02:00")],
    ids=["busy-day", "after-midnight"],
)
def test_a_reassignment_made_while_the_records_are_read_is_in_the_answer(
    start_venue, monkeypatch, traded, asked
):
    monkeypatch.setattr("venue.records.trade_search.TRADES_SEARCHED_ON_THE_LOOP", 1)
    config = lean_config()
    rules = evolve(config.rules, open=0, close=24 * 60, calendar="every-day")
    venue = start_venue(evolve(config, rules=rules), clock=traded)
    desk, *readers = (venue.client(name) for name in ("DESK", "ALPHA", "BRAVO", "CHARLIE"))
    moved = report(desk, "1")[880]
    venue.move_to(asked)
    later = report(desk, "2", seller="CHARLIE")[880]

    router, outcomes = venue.engine.router, SimpleQueue()
    when_recorded = router.when_recorded

    def hold_outcome(then, *query):
        when_recorded(lambda found: outcomes.put(partial(then, found)), *query)

    monkeypatch.setattr(router, "when_recorded", hold_outcome)
    for client in readers:
        client.send("AD", [(568, "r"), (569, 0), (580, 2), (75, "20270118"), (75, "20270119")])
    answers = [outcomes.get(timeout=30) for _ in readers]
    venue.post(
        f"/api/trades/{moved}/reassign", {"side": "sell", "participant": "CHARLIE", "reason": "Misheard"}
    )
    for answer in answers:
        venue.in_turn(answer)
    heard = [[(it[880], it.group(552)[1][448]) for it in each.drain() if it.type == "AE"] for each in readers]
    assert heard == [[(moved, "CHARLIE"), (later, "CHARLIE")], [], [(moved, "ALPHA"), (later, "ALPHA")]]


@with_all_versions
def test_a_subscription_reports_trades_corrections_and_cancellations(venue, connect):
    desk, alpha, bravo, charlie = connect("DESK", "ALPHA-COPY", "BRAVO", "CHARLIE-50")

    def heard(client):
        return [(each[150], each.group(552)[1][448]) for each in client.drain() if each.type == "AE"]

    for client in (alpha, bravo, charlie):
        assert ask(client, (263, 1))[0][750] == "0"
    assert "in use" in ask(alpha, (263, 1))[0][58]
    path = f"/api/trades/{report(desk, '1')[880]}"
    venue.post(f"{path}/reassign", {"side": "sell", "participant": "CHARLIE", "reason": "Misheard"})
    venue.post(f"{path}/cancel", {"reason": "Cannot settle"})
    assert heard(alpha) == [("F", "BRAVO"), ("G", "CHARLIE"), ("H", "CHARLIE")]
    assert heard(bravo) == heard(charlie) == [("F", "ALPHA"), ("H", "ALPHA")]
    assert ask(alpha, (263, 2))[0][750] == "1"
    bravo.logout()
    [bravo] = connect("BRAVO")
    report(desk, "2")
    assert heard(alpha) == heard(bravo) == []


@with_all_versions
def test_the_desks_indications_are_anonymous_in_every_version(venue, connect):
    desk, *readers, delta, vendor = connect("DESK", "ALPHA", "BRAVO-42", "CHARLIE-50", "DELTA", "VENDOR")
    routing = [
        (215, 3),
        *(pair for name in ("ALPHA", "BRAVO", "CHARLIE") for pair in ((216, 1), (217, name))),
    ]
    assert indicate(desk, "I-1", "N", (44, "60"), *routing) == []
    assert indicate(desk, "I-2", "R", (26, "I-1"), (38, 25), (62, "20270118-09:00:00")) == []
    venue.move_to("2027-01-18T10:00:00")
    for client in readers:
        new, replaced, expired = client.drain()
        assert (new[28], new[27], new[44], new[62][:17]) == ("N", "L", "60.00", "20270118-17:30:00")
        assert (replaced[28], replaced[26], expired[28], expired[26]) == ("R", new[23], "C", replaced[23])
        assert replaced.get(38, replaced.get(58)) in ("25", "Quantity 25")
        assert not any(word in new.raw for word in (b"DESK", b"I-1", b"\x01217="))
    assert delta.drain() == vendor.drain() == []


@with_all_versions
def test_a_participants_indication_goes_to_the_desk_alone(connect):
    desk, alpha, bravo = connect("DESK", "ALPHA", "BRAVO-42")
    assert indicate(bravo, "B-1", "N", (58, "Call me"), quantity=40) == []
    assert "still live" in indicate(bravo, "B-1")[0][58]
    assert indicate(bravo, "B-1", "N", (97, True)) == []
    assert "goes to the desk" in indicate(bravo, "B-2", "N", (215, 1), (216, 1), (217, "ALPHA"))[0][58]
    [refused] = indicate(alpha, "A-1", "C", (26, "B-1"))
    assert (refused.type, refused[380]) == ("j", "1")
    assert indicate(bravo, "B-3", "C", (26, "B-1")) == []
    new, cancelled = desk.drain()
    assert (new[58], new[38], cancelled[26]) == ("From BRAVO; Call me", "40", new[23])
    assert alpha.drain() == []


@with_both_dictionaries
def test_stock_initiators_accept_it_all(start_venue, venue_config):
    config = venue_config
    sp2 = next(each for each in config.sessions if each.target_comp_id == "ALPHA-50")
    desk_50 = evolve(sp2, role="broker", participant="")
    venue = start_venue(
        evolve(config, sessions=tuple(desk_50 if it is sp2 else it for it in config.sessions))
    )
    names = ("DESK", "ALPHA-50", "ALPHA", "BRAVO-42", "CHARLIE-50")
    with stock_initiators(venue, *names) as (desk, desk_50, alpha, bravo, charlie):
        for broker in (desk, desk_50):
            assert report(broker, "1", 5)[939] == "1"
            trade_id = report(broker, "1", seller="CHARLIE", own=True)[880]
        for client in (alpha, charlie):
            assert len(ask(client, (263, 1))[1]) == 2
            assert ask(client, kind=2)[0][750] == "2"
        venue.post(f"/api/trades/{trade_id}/cancel", {"reason": "Cannot settle"})
        for client in (alpha, charlie):
            assert client.expect("AE")[150] == "H"
        venue.post(
            "/api/indications", {"symbol": MONTH, "side": "buy", "quantity": 5, "text": "€"}, by="desk"
        )
        for client in (alpha, bravo, charlie):
            assert client.expect("6")[58].endswith("EUR")
        indicate(bravo, "B-1")
        assert desk.expect("6")[58] == desk_50.expect("6")[58] == "From BRAVO"
