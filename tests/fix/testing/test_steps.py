"""Every step of a behaviour, as the peer sees it."""

import pytest

from tests.fix.session.rig import decode, pick
from tests.fix.testing.bench import TIME, cancel, order, replace
from tests.support.example import MONTH
from venue.fix.testing import scripts
from venue.market.model.units import SCALE
from venue.market.notices.alerts import Alerts
from venue.market.testing.behaviours import Behaviours

STATE = (150, 39, 14, 151)


def resent(peer, first=2):
    return [each for each in peer.ask("2", f"7={first}|16=0|") if each[35] != "4"]


def alerts(bench):
    return [alert.text for alert in bench.market.part(Alerts).open.values() if alert.kind == "step-skipped"]


def test_the_example_is_pending_then_accepted_then_filled_once(bench, alpha):
    bench.behave("pending", "wait 0.5", "fill 4", session="ALPHA", when={"35": "D", "38": ">1000"}, times=1)
    assert pick(alpha.ask("D", order("small", quantity=1000)), 150) == [("0",)]
    assert pick(alpha.ask("D", order(quantity=1001)), 11, 37, *STATE) == [
        ("A", "NONE", "A", "A", "0", "1001")
    ]
    bench.wait(0.4)
    assert alpha.read() == []
    bench.wait(0.11)
    assert pick(alpha.read(), *STATE, 31) == [("0", "0", "0", "1001", None), ("F", "1", "4", "997", "60.00")]
    (trade,) = bench.market.trades.values()
    assert (trade.buy.participant, trade.sell.participant, trade.quantity) == ("ALPHA", "HOUSE", 4)
    assert pick(alpha.ask("D", order("again", quantity=1001)), 150) == [("0",)]


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
def test_pending_fits_the_message(bench, version):
    peer = bench.log_on(version=version)
    bench.behave("pending")
    assert pick(peer.ask("D", order()), 150, 39) == [("A", "A"), ("0", "0")]
    assert pick(peer.ask("G", replace()), 150, 11, 41, 38) == [("E", "R", "A", "10"), ("5", "R", "A", "12")]
    assert pick(peer.ask("F", cancel(of="R")), 150, 39, 41) == [("6", "6", "R"), ("4", "4", "R")]
    assert pick(peer.ask("F", cancel("D", of="unknown")), 35, 102) == [("9", "1")]
    assert "names no live order" in alerts(bench)[0]


def test_other_messages_and_sessions_go_on_during_a_wait(bench, alpha):
    bravo = bench.log_on("BRAVO")
    bench.behave("wait 5", times=1)
    assert alpha.ask("D", order("slow")) == []
    assert pick(alpha.ask("D", order("quick")) + bravo.ask("D", order()), 11) == [("quick",), ("A",)]
    bench.wait(5)
    assert pick(alpha.read(), 11, 150) == [("slow", "0")]


@pytest.mark.parametrize(
    ("msg_type", "body", "answer", "reason_tag"),
    [
        ("D", order("B"), "8", 103),
        ("G", replace(), "9", 102),
        ("F", cancel(), "9", 102),
        ("H", f"11=A|55={MONTH}|54=1|", "j", 380),
        ("q", f"11=Q|530=7|{TIME}", "r", 532),
        ("V", f"262=V|263=0|264=0|267=1|269=0|146=1|55={MONTH}|", "Y", 281),
    ],
)
def test_reject_sends_the_refusal_that_fits(bench, alpha, msg_type, body, answer, reason_tag):
    alpha.ask("D", order())
    bench.behave("reject 3 Not  today, 35=x")
    assert pick(alpha.ask(msg_type, body), 35, reason_tag, 58) == [(answer, "3", "Not  today, 35=x")]
    assert [each.quantity for each in bench.market.participants["ALPHA"].live.values()] == [10]


@pytest.mark.parametrize(("code", "sent"), [(99, "0"), (2, "2"), (5001, "5001")])
def test_a_reason_of_another_version_gives_way_and_a_private_one_does_not(bench, code, sent):
    bench.behave(f"reject {code} No")
    assert pick(bench.log_on(version="4.2").ask("D", order()), 103) == [(sent,)]


@pytest.mark.parametrize(
    ("msg_type", "body", "reason_tag", "other"),
    [
        ("H", f"11=A|55={MONTH}|54=1|", 380, "0"),
        ("V", f"262=V|263=0|264=0|267=1|269=0|146=1|55={MONTH}|", 281, None),
        ("i", "117=Q|296=1|302=1|295=1|299=E|55=AAPL|132=1|134=1|", 300, "99"),
        ("g", "335=S|263=0|", 567, "99"),
    ],
)
def test_every_refusal_has_the_code_and_99_is_always_valid(bench, alpha, msg_type, body, reason_tag, other):
    for code, sent in (("1", "1"), ("99", other)):
        bench.behave(f"reject {code}", times=1)
        assert pick(alpha.ask(msg_type, body), reason_tag) == [(sent,)]


@pytest.mark.parametrize("condition", ["59=4|", "110=3|"])
def test_the_rest_of_an_order_with_a_condition_is_cancelled_with_a_true_text(bench, alpha, condition):
    bench.behave("fill 4")
    assert "filled only a part" in alpha.ask("D", order(more=condition))[-1][58]


def test_a_step_that_waits_over_the_close_says_why_it_is_left_out(bench, alpha):
    bench.behave("fill 4", "wait 1", "bust")
    alpha.ask("D", order())
    bench.engine.clock.move_to(bench.market.now + 24 * 3600 * SCALE)
    bench.wait(1)
    assert "ended on an earlier day" in alerts(bench)[0]


def test_a_refused_cancel_leaves_its_order_to_the_later_steps(bench, alpha):
    alpha.ask("D", order())
    bench.behave(use="too late")
    assert pick(alpha.ask("F", cancel()), 35, 39, 102) == [
        ("8", "6", None),
        ("9", "0", "0"),
        ("8", "2", None),
    ]


def test_fills_are_by_quantity_by_share_and_of_the_rest(bench, alpha):
    bench.behave("fill 1", "fill 25%", "fill 1%", "fill all", "fill 1", times=1)
    assert pick(alpha.ask("D", order(side=2))[1:], 32, 39) == [("1", "1"), ("2", "1"), ("1", "1"), ("6", "2")]
    assert "is already filled" in alerts(bench)[0]
    bench.behave("fill 50")
    assert pick(alpha.ask("D", order("B"))[1:], 32, 39) == [("10", "2")]


def test_an_order_that_the_venue_refuses_is_not_filled(bench, alpha):
    bench.behave("fill 1")
    alpha.ask("D", order())
    assert pick(alpha.ask("D", order()), 150, 103, 14) == [("8", "6", "1")]
    assert pick(alpha.ask("D", order("B", price=500)), 150, 103) == [("8", "3")]
    assert len(bench.market.trades) == 1


@pytest.mark.parametrize(("step", "state"), [("cancel", "4"), ("expire", "C"), ("done-for-day", "3")])
def test_an_order_ends_unasked(bench, alpha, step, state):
    bench.behave("fill 4", step, times=1)
    assert pick(alpha.ask("D", order())[2:], 11, *STATE) == [("A", state, state, "4", "0")]
    assert pick(alpha.ask("H", f"11=A|55={MONTH}|54=1|"), 150, 39) == [("I", state)]
    assert bench.market.books[MONTH].orders() == []
    bench.check_recovery()


def test_corrections_and_busts_concern_the_latest_fill(bench, alpha):
    bench.behave("fill 2", "fill 2", "correct 61", "correct 62", "bust", "bust", "bust")
    _, first, second, *later = alpha.ask("D", order())
    assert pick(later, 150, 31, 14, 6, 19) == [
        ("G", "61.00", "4", "60.50", second[17]),
        ("G", "62.00", "4", "61.00", later[0][17]),
        ("H", "62.00", "2", "60.00", later[1][17]),
        ("H", "60.00", "0", "0", first[17]),
    ]
    assert len({each[17] for each in (first, second, *later)}) == 6
    assert not bench.market.trades
    assert "no standing fill" in alerts(bench)[0]
    bench.check_recovery()


def test_a_corrected_price_is_the_trades_from_then_on(bench, alpha):
    bench.behave("fill all", "correct 59.5")
    assert pick(alpha.ask("D", order())[2:], *STATE, 6) == [("G", "2", "10", "0", "59.50")]
    assert bench.market.contracts[MONTH].statistics.last == 59.5 * SCALE
    assert [trade.price for trade in bench.market.trades.values()] == [59.5 * SCALE]


def test_a_lost_message_leaves_a_gap_that_a_resend_fills(bench, alpha):
    bench.behave("lose", "lose", "fill 1", "fill 2")
    assert pick(alpha.ask("D", order()), 34, 32) == [("4", "2")]
    assert pick(resent(alpha), 34, 150, 43) == [("2", "0", "Y"), ("3", "F", "Y"), ("4", "F", "Y")]


def test_a_heartbeat_does_not_take_the_fate_of_a_report(bench, alpha):
    bench.behave("lose", "wait 1")
    alpha.post("D", order())
    assert pick(alpha.ask("1", "112=x|"), 35, 34) == [("0", "2")]
    bench.wait(1)
    assert alpha.read() == []


def test_a_repeat_has_the_same_number_and_says_so(bench, alpha):
    bench.behave("repeat")
    first, again = alpha.ask("D", order())
    assert (again.pop(43), again.pop(122)) == ("Y", first[52])
    assert again | {9: "", 10: ""} == first | {9: "", 10: ""}


def test_a_garbled_message_has_only_a_wrong_checksum(bench, alpha):
    bench.behave("garble")
    alpha.post("D", order())
    bench.settle()
    data, alpha.unread = alpha.unread, b""
    right = sum(data[:-7]) % 256
    assert int(data[-4:-1]) != right
    assert pick(decode(data[:-4] + b"%03d\x01" % right), 17) == pick(resent(alpha), 17)


def test_set_changes_adds_and_removes_tags_of_one_message(bench, alpha):
    bench.behave("set OrdStatus=Filled", "set 9001=a b=c", "set 37=", "set PossResend=Y", "fill 1")
    first, second = alpha.ask("D", order())
    assert pick([first, second], 39, 9001, 97) == [("2", "a b=c", "Y"), ("1", None, None)]
    assert 37 not in first
    assert list(first).index(97) == list(first).index(56) + 1
    assert pick(resent(alpha)[:1], 39, 9001, 37) == [("0", None, second[37])]


@pytest.mark.parametrize(("step", "last_words"), [("drop", []), ("logout", ["5"])])
def test_the_line_ends_and_the_order_is_still_carried_out(bench, alpha, step, last_words):
    bench.behave("pending", step, "fill 3", times=1)
    assert [each[35] for each in alpha.ask("D", order())] == ["8", *last_words]
    if last_words:
        alpha.ask("5")
    assert alpha.is_closed
    again = bench.log_on(next_out=alpha.next_out)
    assert pick(resent(again), 150) == [("A",), ("0",), ("F",)]


def test_an_order_entered_after_the_drop_is_still_cancelled_on_disconnect(bench, alpha):
    bench.behave("drop", "wait 1")
    alpha.ask("D", order(more="18=Q|"))
    bench.wait(1)
    assert [each.status for each in bench.market.participants["ALPHA"].finished.values()] == ["cancelled"]


def test_silence_holds_back_heartbeats_and_resends_too(bench, alpha):
    bench.behave("pending", "silence 3")
    assert pick(alpha.ask("D", order()), 150) == [("A",)]
    assert alpha.ask("1", "112=anybody|") + alpha.ask("2", "7=2|16=2|") == []
    bench.wait(2.9)
    assert alpha.read() == []
    bench.wait(0.2)
    assert pick(alpha.read(), 35, 34, 150) == [("0", "3", None), ("8", "2", "A"), ("8", "4", "0")]


def test_a_waiting_message_and_the_count_of_times_survive_a_restart(bench, alpha):
    bench.behave("pending", "wait 10", "fill 4", "wait 10", "fill all", times=2)
    alpha.ask("D", order())
    bench.wait(10)
    bench.engine.snapshot()
    alpha.ask("D", order("B"))
    bench.start()
    assert not bench.market.part(Behaviours).active
    again = bench.log_on(next_out=alpha.next_out)
    bench.wait(9)
    assert again.read() == []
    bench.wait(1)
    assert pick(again.read(), 11, 14) == [("A", "10"), ("B", "0"), ("B", "4")]


def test_only_so_many_messages_wait(bench, alpha, monkeypatch):
    monkeypatch.setattr(scripts, "MAX_WAITING", 1)
    bench.behave("wait 1")
    alpha.post("D", order())
    (refusal,) = alpha.ask("D", order("B"))
    assert (refusal[11], refusal[150]) == ("B", "8")
    assert "messages are waiting" in refusal[58]


def test_the_bad_line_takes_its_faults_in_turn(bench, alpha):
    bench.behave(use="bad-line")
    counts = []
    for number in range(5):
        alpha.post("D", order(str(number)))
        bench.settle()
        counts.append(alpha.unread.count(b"\x0135=8\x01"))
        bench.wait(1)
        alpha.unread = b""
    assert counts == [0, 2, 1, 0, 0]
    assert alpha.is_closed
    assert pick(resent(bench.log_on(next_out=alpha.next_out)), 11) == [(str(each),) for each in range(5)]


@pytest.mark.parametrize(
    ("name", "at_once", "in_the_end"),
    [("slow", "", "0"), ("pending states", "A", "0"), ("partial_fills", "0F", "FF"), ("Busts", "0F", "H")],
)
def test_the_other_sets(bench, alpha, name, at_once, in_the_end):
    bench.behave(use=name)
    assert "".join(each[150] for each in alpha.ask("D", order())) == at_once
    bench.wait(2)
    bench.wait(2)
    assert "".join(each[150] for each in alpha.read()) == in_the_end


@pytest.mark.parametrize(("symbol", "price"), [("AAPL", "200.00"), ("NEVER-SEEN", "100.00")])
def test_a_market_order_fills_at_the_markets_price_and_its_waits_come_afterwards(bench, alpha, symbol, price):
    bench.behave("fill 25%", "wait 1", "repeat", "fill all", "bust")
    reports = alpha.ask("D", order(symbol=symbol, price=None))
    assert pick(reports, 150, 32, 31) == [("0", None, None), ("F", "2", price), *[("F", "8", price)] * 2]
    bench.wait(1)
    assert pick(alpha.read(), 150, 32) == [("H", "8")]


def test_what_is_left_of_an_immediate_order_is_cancelled_after_its_fills(bench, alpha):
    bench.log_on("BRAVO").ask("D", order(side=2, quantity=1, price=59))
    bench.behave("fill 4", "wait 1")
    reports = alpha.ask("D", order(more="59=3|"))
    assert pick(reports, 150, 14, 31) == [
        ("0", "0", None),
        ("F", "1", "59.00"),
        ("F", "5", "60.00"),
        ("4", "5", None),
    ]


def test_fractions_fill_by_the_lot(bench, alpha):
    bench.behave("fill 50%", "fill 0.00015")
    assert pick(alpha.ask("D", order(symbol="BTC/USD", quantity=1))[1:], 32) == [("0.5",), ("0.0001",)]


def test_a_fill_can_have_a_price_within_the_orders_limit(bench, alpha):
    bench.behave("fill 2 at 59.995", "fill 1 at 60.01", "fill 50% @ 59", "fill all")
    fills = pick(alpha.ask("D", order()), 32, 31)[1:]
    assert fills == [("2", "59.995"), ("5", "59.00"), ("3", "60.00")]
    assert pick(alpha.ask("D", order("B", side=2, price=None, symbol="X")), 31)[1:3] == [
        ("59.995",),
        ("60.01",),
    ]
    bench.check_recovery()


@pytest.mark.parametrize("step", ["correct 999999999999", "correct 999999", "fill all at -999999"])
def test_a_price_too_large_for_the_order_is_left_out_with_the_cause(bench, alpha, step):
    bench.behave("fill 50%", step)
    assert pick(alpha.ask("D", order(symbol="X", quantity=10**9, price=1)), 150) == [("0",), ("F",)]
    (alert,) = alerts(bench)
    assert "can be at most" in alert or "above the largest" in alert
