"""Order entry and its reports, over real sockets."""

from datetime import date

import pytest
from attrs import evolve

from tests.support.example import GAS, MONTH, example_config
from venue.market.book import arrival


def values(message, *tags):
    return [message.get(tag) for tag in tags]


def test_a_trade_is_reported_to_both_sides_and_the_drop_copy(venue):
    alpha, bravo, copy = map(venue.client, ["ALPHA", "BRAVO", "ALPHA-COPY"])
    assert alpha.drain() == []
    bravo.order(MONTH, "sell", 5, 60, cl_ord_id="s1")
    bravo.order(MONTH, "sell", 5, 61)
    accepted = alpha.order(MONTH, "buy", "8.00", "062.000000", cl_ord_id="b\xe9")
    assert values(accepted, 150, 39, 198, 151, 14, 44) == ["0", "0", "1", "8", "0", "62.00"]
    first, second = alpha.drain()
    assert values(first, 11, 150, 39, 32, 31, 851, 375) == ["b\xe9", "F", "1", "5", "60.00", "2", "BRAVO"]
    assert first[58] == "Counterparty: Bravo Énergie; settlement: Account B-2"
    assert values(second, 39, 151, 14, 6) == ["2", "0", "8", "60.375"]
    passive = bravo.receive()
    assert values(passive, 11, 851, 375, 527) == ["s1", "1", "ALPHA", first[527]]
    assert [(each[17], each[797]) for each in copy.drain()] == [
        (each[17], "Y") for each in (accepted, first, second)
    ]


def test_amend_cancel_and_status(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    number = alpha.order(MONTH, "buy", 10, 60, cl_ord_id="a")[37]
    smaller = alpha.amend("a", quantity=9, cl_ord_id="b")
    assert values(smaller, 150, 37, 41, 198, 638) == ["5", number, "a", "1", "0"]
    assert values(alpha.amend(order_id=number, price=61, cl_ord_id="c"), 41, 198, 638) == ["b", "2", "1"]
    bravo.order(MONTH, "sell", 7, 60)
    assert values(alpha.status("c"), 150, 39, 14, 151) == ["I", "1", "7", "2"]
    assert values(alpha.amend("c", quantity=5, cl_ord_id="d"), 150, 39, 38, 151) == ["5", "2", "7", "0"]
    late = alpha.cancel("d")
    assert (late.type, values(late, 102, 434, 39)) == ("9", ["0", "1", "2"])
    assert values(alpha.status("nothing"), 150, 39, 103) == ["I", "8", "5"]


def test_only_a_participant_s_own_orders_exist(venue):
    alpha, second, bravo = map(venue.client, ["ALPHA", "ALPHA-2", "BRAVO"])
    number = alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a")[37]
    for answer in (bravo.cancel(order_id=number), bravo.amend("a", quantity=2)):
        assert values(answer, 37, 102, 39) == ["NONE", "1", "8"]
    assert values(second.cancel("a", cl_ord_id="x"), 150, 11, 41) == ["4", "x", "a"]
    assert values(alpha.receive(), 150, 11, 41) == ["4", "a", None]


def test_each_refusal_has_its_code_and_a_text(venue):
    alpha = venue.client("ALPHA")
    for fields, code, text in [
        ({55: "NOPE"}, "1", "NOPE"),
        ({44: "110.01"}, "3", "110.00"),
        ({40: 1, 44: None}, "11", "limit"),
        ({59: 1}, "11", "good-till-cancel"),
        ({59: 6}, "11", "432"),
        ({59: 6, 432: "20270230"}, "99", "20270230"),
        ({54: 5}, "11", "short-sale"),
        ({18: "6"}, "11", "post-only"),
        ({38: 9, 111: 1}, "11", "iceberg"),
        ({38: "1.5"}, "13", "whole"),
        ({38: "9" * 30}, "13", "digits"),
        ({38: None}, "13", "38"),
        ({55: GAS, 44: 30}, "13", "lot"),
        ({44: "60.001"}, "99", "tick"),
        ({44: None}, "99", "44"),
        ({44: "44.99"}, "99", "WARNING"),
    ]:
        answer = alpha.order(MONTH, "buy", 1, 60, cl_ord_id="again", fields=fields)
        assert values(answer, 150, 39, 103) == ["8", "8", code], fields
        assert text in answer[58], fields
    assert alpha.order(MONTH, "buy", 1, "44.99", cl_ord_id="again", confirm=True)[150] == "0"


def test_a_refused_amendment_names_the_order_s_status(venue):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a")
    assert values(alpha.amend("a", price=61, cl_ord_id="a"), 102, 434, 39) == ["6", "2", "0"]
    for fields in ({54: 2}, {55: GAS}, {18: "G"}, {59: 3}, {44: 111}):
        assert alpha.amend("a", fields=fields)[102] == "99"


def test_unfilled_orders_are_accepted_first_and_then_cancelled(venue):
    alpha = venue.client("ALPHA")
    for conditions in ({"validity": "ioc"}, {"validity": "fok"}, {"minimum": 2}):
        assert alpha.order(MONTH, "buy", 2, 60, **conditions)[150] == "0"
        assert values(alpha.receive(), 150, 39, 151) == ["4", "4", "0"]


def test_the_close_expires_orders_and_refuses_new_ones(venue):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="day")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="long", fields={59: 6, 126: "20270119-23:30:00"})
    venue.move_to("2027-01-20T19:00:00")
    expired = [values(each, 11, 150, 60) for each in alpha.drain()]
    assert expired == [["day", "C", "20270118-17:30:00.000"], ["long", "C", "20270119-23:30:00.000"]]
    assert alpha.order(MONTH, "buy", 1, 60)[103] == "2"


def test_a_repeated_order_is_never_entered_twice(venue):
    alpha = venue.client("ALPHA")
    number = alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a")[37]
    alpha.send("D", {43: "Y", 11: "a", 55: MONTH, 54: 1, 38: 1, 40: 2, 44: 60, 60: "20270118-08:00:00"})
    assert values(alpha.order(MONTH, "buy", 1, 60, cl_ord_id="a", fields={97: "Y"}), 150, 37) == ["I", number]
    assert alpha.order(MONTH, "buy", 1, 60, cl_ord_id="b", fields={97: "Y"})[150] == "0"
    assert alpha.drain() == []


def test_roles_and_unsupported_messages_get_a_business_reject(venue):
    vendor, alpha = venue.client("VENDOR"), venue.client("ALPHA")
    refused = vendor.order(MONTH, "buy", 1, 60)
    assert (refused.type, refused[380]) == ("j", "6")
    alpha.send("K", {66: "list", 60: "20270118-08:00:00"})
    assert values(alpha.expect("j"), 372, 380) == ["K", "3"]


def test_mass_status_and_mass_cancel_cover_one_participant(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    bravo.order(MONTH, "buy", 1, 59)
    for symbol, side, at in [(MONTH, "buy", 59), (MONTH, "sell", 61), (GAS, "buy", 30)]:
        alpha.order(symbol, side, 5, at)
    alpha.send("q", {11: "q1", 530: 1, 55: MONTH, 54: 2, 60: "20270118-08:00:00"})
    report, cancelled = alpha.drain()
    assert (values(report, 531, 533), values(cancelled, 150, 44)) == (["1", "1"], ["4", "61.00"])
    alpha.send("AF", {584: "all", 585: 7})
    assert [values(each, 55, 911, 912) for each in alpha.drain()] == [[MONTH, "2", "N"], [GAS, "2", "Y"]]
    alpha.send("q", {11: "q2", 530: 3, 60: "20270118-08:00:00"})
    assert values(alpha.receive(), 531, 532) == ["0", "0"]
    assert bravo.drain() == []


def test_cancel_on_disconnect_by_order_and_by_session(venue):
    alpha, echo, copy = map(venue.client, ["ALPHA", "ECHO", "ALPHA-COPY"])
    alpha.order(MONTH, "buy", 1, 59, cl_ord_id="stays")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="goes", cancel_on_disconnect=True)
    echo.order(MONTH, "buy", 1, 58, cl_ord_id="echo")
    alpha.close()
    echo.logout()
    assert copy.expect("8", {150: 4})[11] == "goes"
    echo.logon(reset=False)
    assert values(echo.receive(), 11, 150, 43) == ["echo", "4", "Y"]
    assert venue.client("ALPHA-2").status("stays")[39] == "0"


def test_the_throttle_refuses_orders_but_never_a_cancellation(start_venue, monkeypatch):
    monkeypatch.setattr("venue.fix.throttle.monotonic", lambda: 0)
    config = example_config()
    sessions = tuple(evolve(session, max_messages_per_second=2) for session in config.sessions)
    alpha = start_venue(evolve(config, sessions=sessions)).client("ALPHA")
    answers = [alpha.order(MONTH, "buy", 1, 60) for _ in range(3)]
    assert [answer[150] for answer in answers] == ["0", "0", "8"]
    assert "Throttled" in answers[2][58]
    assert alpha.cancel(answers[0])[150] == "4"
    monkeypatch.setattr("venue.fix.throttle.monotonic", lambda: 1)
    assert alpha.order(MONTH, "buy", 1, 60)[150] == "0"


def test_each_version_gets_its_own_fields(venue):
    old, new = venue.client("BRAVO-42"), venue.client("CHARLIE-50")
    assert values(old.order(MONTH, "sell", 5, 60), 20, 150) == ["0", "0"]
    assert (new.order(MONTH, "buy", 1, 111)[103], old.order(MONTH, "buy", 0, 60)[103]) == ("16", "0")
    people = [(453, 1), (448, "TWAP-1"), (447, "D"), (452, 12), (2376, 22), (2593, 1), (2594, 3), (2595, "Y")]
    accepted = new.order(MONTH, "buy", 2, 60, fields=people)
    assert (accepted.all(452), accepted[2376], accepted[2594]) == (["12", "16"], "22", "3")
    fill = new.receive()
    assert values(fill, 150, 1903, 1906) == ["F", fill[527], "5"]
    assert values(old.receive(), 20, 150, 39, 527) == ["0", "1", "1", None]


def test_orders_and_sequence_numbers_outlast_a_restart(venue):
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 5, 60, cl_ord_id="a", good_till=date(2027, 1, 20))
    venue.restart(clock="2027-01-19T10:00:00")
    venue.client("BRAVO").order(MONTH, "sell", 5, 60)
    assert values(venue.client("ALPHA", after=alpha).receive(), 11, 150, 43) == ["a", "F", "Y"]


@pytest.mark.parametrize("failing", ["execute", "plan_fills"])
def test_a_fault_in_one_command_leaves_none_of_its_effects(venue, monkeypatch, failing):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    bravo.order(MONTH, "sell", 5, 60)
    real = getattr(arrival, failing)

    def fail(*args):
        real(*args)
        raise ZeroDivisionError

    with monkeypatch.context() as patch:
        patch.setattr(arrival, failing, fail)
        assert "nothing has changed" in alpha.order(MONTH, "buy", 5, 60, cl_ord_id="a")[58]
    assert alpha.drain() == bravo.drain() == []
    alpha.order(MONTH, "buy", 5, 60, cl_ord_id="a")
    assert bravo.receive()[32] == "5"


def test_a_burst_is_answered_in_order_whatever_is_in_it(venue):
    alpha, expected = venue.client("ALPHA"), []
    for number in range(600):  # enough for the session to read them by template, in runs
        order = {11: f"o{number}", 55: MONTH, 54: 1, 38: 1, 40: 2, 44: 50, 60: "20270118-08:00:00"}
        if number % 50 == 7:
            alpha.send("D", order | {44: 200})
            expected.append(("8", f"o{number}", "8", "200"))
        elif number % 50 == 17:
            alpha.send("D", order | {38: "many"})
            expected.append(("3", None, None, None))
        elif number % 50 == 27:
            alpha.send("G", order | {41: f"o{number - 1}", 44: 51})
            expected.append(("8", f"o{number}", "5", "51.00"))
        elif number % 50 == 37:
            alpha.send("D", order | {97: "Y", 11: f"o{number - 1}"})
            expected.append(("8", f"o{number - 1}", "I", "50.00"))
        else:
            alpha.send("D", order)
            expected.append(("8", f"o{number}", "0", "50.00"))
    assert [(each.type, *values(each, 11, 150, 44)) for each in alpha.drain()] == expected
