"""An instruction in an order or a request is carried out or refused, in every version that has it."""

from datetime import UTC, datetime

import pytest

from tests.support.example import MONTH, YEAR
from venue.fix.dictionary.layout import layout

MONTH_ISIN, YEAR_ISIN = "ES0000000010", "ES0000000028"
BY_ISIN = {55: "[N/A]", 48: MONTH_ISIN, 22: 4}
NOW = datetime(2027, 1, 18, 8, tzinfo=UTC)
ECHOES = {
    **{1: "ACC", 15: "EUR", 48: MONTH_ISIN, 22: "4", 76: "BRK", 77: "O", 110: "1", 376: "CMP", 377: "N"},
    **{439: "CLR", 440: "CLA", 526: "SECOND", 528: "A", 529: "1", 581: "1", 582: "1", 583: "LINK"},
    **{660: "99", 1028: "Y", 1724: "5", 1816: "1"},
}


def defined(client, msg_type, fields):
    """Those of the fields that the client's version has in this message."""
    version = layout({"4.2": "2", "4.4": "4", "5.0SP2": "5"}[client.version])
    known = {member.key for member in version.walk(version.messages[msg_type])}
    return {tag: value for tag, value in fields.items() if tag in known}


def values(message, wanted):
    return {tag: message.get(tag) for tag in wanted}


def test_an_order_with_terms_that_the_book_cannot_honour_is_refused(trader):
    for fields, tag in [
        ({168: "20270118-16:00:00"}, 168),
        ({423: 1}, 423),
        ({167: "OPT", 202: 55}, 167),
        ({48: YEAR_ISIN, 22: 4}, 48),
        ({200: "202712"}, 200),
        ({15: "USD"}, 15),
        ({59: 6, 126: "20270118-07:30:00"}, None),
    ]:
        if defined(trader, "D", fields):
            answer = trader.order(MONTH, "buy", 100, 60, fields=fields)
            assert answer[150] == "8" and str(tag or "") in answer[58], fields
    assert trader.subscribe(MONTH, updates=False).group(268) == []


@pytest.mark.parametrize("fields", [{210: 1}, {111: 0}])
def test_an_order_never_shows_more_than_it_asks(trader, fields):
    trader.order(MONTH, "buy", 100, 60, fields=fields)
    assert sum(map(int, trader.subscribe(MONTH, updates=False).all(271))) <= max(fields.values())


def test_habitual_fields_change_nothing(trader):
    habits = {
        21: 1,
        63: 0,
        100: "XMPW",
        207: "XMPW",
        167: "FUT",
        200: "202703",
        423: 2,
        461: "FXXXXX",
        111: 5,
    }
    assert trader.order(MONTH, "buy", 5, 60, fields=defined(trader, "D", habits))[150] == "0"


def test_an_isin_names_the_instrument(trader):
    order = trader.order(MONTH, "buy", 5, 60, fields=BY_ISIN)
    assert (order[150], order[55]) == ("0", MONTH)
    request = [(262, "V"), (263, 0), (264, 0), (267, 1), (269, 0), (146, 2)]
    trader.send("V", [*request, *BY_ISIN.items(), *(BY_ISIN | {48: YEAR_ISIN}).items()])
    trader.send("e", {324: "E", 263: 0} | BY_ISIN)
    trader.send("c", {320: "C", 321: 0} | BY_ISIN)
    answers = [(each.type, each[55]) for each in trader.drain()]
    assert answers == [("W", MONTH), ("W", YEAR), ("f", MONTH), ("d", MONTH)]
    assert trader.cancel(order, fields=BY_ISIN | {48: YEAR_ISIN}).type == "9"
    assert trader.cancel(order, fields=BY_ISIN)[39] == "4"
    trader.send("V", [*request[:-1], (146, 1), *(BY_ISIN | {48: "ES0000000036"}).items()])
    assert trader.expect("Y")[281] == "0"


def test_a_replace_changes_the_account_and_refuses_a_new_minimum(trader):
    order = trader.order(MONTH, "buy", 20, 60, fields={1: "OLD"})
    assert values(trader.amend(order, fields={1: "NEW"}), (150, 1)) == {150: "5", 1: "NEW"}
    refusal = trader.amend(order, fields={110: 10})
    assert refusal.type == "9" and "110" in refusal[58]
    assert trader.status(order)[1] == "NEW"


def test_mass_requests_cover_only_the_account_or_client_that_they_name(later_trader):
    first = later_trader.order(MONTH, "buy", 1, 60, fields={1: "ACC1"})
    second = later_trader.order(MONTH, "buy", 1, 60, fields={1: "ACC2"}, client="C2")
    later_trader.send("AF", {584: "S", 585: 7, 1: "ACC1"})
    assert [each[37] for each in later_trader.drain()] == [first[37]]
    later_trader.send("AF", {584: "S", 585: 8, 453: 1, 448: "C2", 447: "D", 452: 3})
    assert [each[37] for each in later_trader.drain()] == [second[37]]


def test_every_report_repeats_the_echoed_fields(trader, connect):
    sent = defined(trader, "D", ECHOES)
    wanted = defined(trader, "8", sent)
    assert len(wanted) >= 10
    seller = connect("DELTA")
    seller.order(MONTH, "sell", 1, 60)
    order = trader.order(MONTH, "buy", 5, 60, fields=sent)
    reports = [order, *trader.drain(), trader.amend(order, quantity=4), trader.status(order)]
    reports += [trader.cancel(order), trader.order(MONTH, "buy", 5, "60.001", fields=sent)]
    assert [values(report, wanted) for report in reports] == [wanted] * 6


def test_parties_of_any_role_and_the_ids_of_requests_come_back(later_trader):
    parties = {453: 1, 448: "CLEARER", 447: "D", 452: 4}
    order = later_trader.order(MONTH, "buy", 1, 60, fields=parties)
    status = later_trader.status(order, fields={790: "ASK"})
    assert (status[448], status[452], status[790]) == ("CLEARER", "4", "ASK")
    later_trader.send("q", {11: "Q", 526: "SECOND", 530: 7, 60: NOW})
    assert later_trader.expect("r")[526] == "SECOND"


def test_a_duplicate_is_refused_with_the_state_of_the_live_order(trader, connect):
    order = trader.order(MONTH, "buy", 10, 60)
    connect("DELTA").order(MONTH, "sell", 3, 60)
    answer = trader.order(YEAR, "sell", 7, 61, cl_ord_id=order[11])
    wanted = {150: "8", 103: "6", 37: order[37], 39: "1", 38: "10", 14: "3", 151: "7"}
    assert values(answer, wanted) == wanted


def test_ids_that_name_two_orders_change_neither(trader):
    p, q = (trader.order(MONTH, "buy", 1, price) for price in (59, 58))
    for answer in (
        trader.cancel(q[11], fields={37: p[37]}),
        trader.amend(q[11], price=57, fields={37: p[37]}),
    ):
        assert (answer.type, answer[37], answer[39]) == ("9", q[37], "0")
    assert trader.subscribe(MONTH, updates=False, entry_types="0").all(270) == ["59.00", "58.00"]


def test_a_mass_cancel_that_is_sent_again_spares_later_orders(later_trader):
    later_trader.order(MONTH, "buy", 1, 59)
    request = {11: "ONCE", 530: 7, 60: NOW}
    later_trader.send("q", request)
    assert [each.type for each in later_trader.drain()] == ["r", "8"]
    later = later_trader.order(MONTH, "buy", 1, 58)
    later_trader.send("q", request | {97: "Y"})
    assert [(each.type, each[533]) for each in later_trader.drain()] == [("r", "1")]
    assert later_trader.status(later)[39] == "0"


@pytest.mark.parametrize("flag", [{97: "Y"}, {43: "Y", 122: "20200101-00:00:00"}])
def test_a_resent_change_with_another_requests_id_is_refused(connect, flag):
    trader = connect("ALPHA")
    live, gone = (trader.order(MONTH, "buy", 1, price) for price in (59, 58))
    used = trader.cancel(gone)[11]
    for msg_type in "FG":
        for taken in (used, live[11]):
            trader.send(msg_type, flag | {11: taken, 41: live[11]})
            assert [(each.type, each[37], each.get(102)) for each in trader.drain()] == [("9", live[37], "6")]
