"""What a session hears about an order, a replace or a cancel that still waits in a behaviour."""

import pytest

from tests.fix.session.rig import pick
from tests.fix.testing.bench import cancel, order, replace
from tests.support.example import MONTH

STATUS = f"11=A|55={MONTH}|54=1|"


@pytest.mark.parametrize(("version", "status_type"), [("4.2", "A"), ("4.4", "I"), ("5.0SP2", "I")])
def test_a_waiting_order_is_pending_and_never_unknown(bench, version, status_type):
    bench.behave("pending", "wait 5", times=1)
    bench.log_on(version=version).ask("D", order())
    bench.start()
    peer = bench.log_on(version=version, extra="141=Y|")
    assert pick(peer.ask("H", STATUS), 150, 39, 11, 151) == [(status_type, "A", "A", "10")]
    assert pick(peer.ask("F", cancel()) + peer.ask("G", replace()), 35, 39) == [("9", "A")] * 2
    assert pick(peer.ask("D", order(quantity=3)), 150, 39, 103, 38) == [("8", "A", "6", "10")]
    assert pick(peer.ask("D", "97=Y|" + order()), 150, 39) == [(status_type, "A")]
    assert pick(bench.log_on("BRAVO").ask("H", STATUS), 39) == [("8",)]
    bench.wait(5)
    assert pick(peer.read(), 150, 38) == [("0", "10")]
    assert pick(peer.ask("H", STATUS), 39) == [("0",)]


def test_of_two_waiting_orders_with_one_id_the_later_is_the_duplicate(bench, alpha):
    bench.behave(use="pending-states")
    assert pick(alpha.ask("D", order()) + alpha.ask("D", order(quantity=3)), 150) == [("A",)]
    bench.wait(1)
    assert pick(alpha.read(), 150, 38) == [("0", "10"), ("8", "10")]


def test_a_cancel_right_behind_its_order_is_pending_too(bench, alpha):
    bench.behave(use="pending-states")
    alpha.ask("D", order())
    assert pick(alpha.ask("F", cancel()), 150, 39, 11, 41, 37) == [("6", "6", "C", "A", "NONE")]
    bench.wait(1)
    assert pick(alpha.read(), 150) == [("0",), ("4",)]


def test_a_scripted_refusal_leaves_a_waiting_order_pending(bench, alpha):
    bench.behave("wait 1", times=1)
    bench.behave("reject 2 No")
    alpha.ask("D", order())
    assert pick(alpha.ask("F", cancel()), 35, 39, 102) == [("9", "A", "2")]


@pytest.mark.parametrize(("msg_type", "body", "state"), [("F", cancel(), "6"), ("G", replace(), "E")])
def test_the_status_shows_a_waiting_change(bench, alpha, msg_type, body, state):
    alpha.ask("D", order())
    bench.behave("pending", "wait 1", "reject 2 No", times=1)
    alpha.ask(msg_type, body)
    assert pick(alpha.ask("H", STATUS), 150, 39) == [("I", state)]
    bench.wait(1)
    assert pick(alpha.read() + alpha.ask("H", STATUS), 35, 39) == [("9", "0"), ("8", "0")]


def test_the_id_of_a_waiting_replace_is_not_unknown(bench, alpha):
    (accepted,) = alpha.ask("D", order())
    bench.behave("pending", "wait 1", times=1)
    alpha.ask("G", replace())
    assert pick(alpha.ask("H", STATUS.replace("11=A", "11=R")), 39, 37) == [("E", accepted[37])]
    assert pick(alpha.ask("F", cancel(of="R")), 35, 39) == [("9", "E")]
    bench.wait(1)
    assert pick(alpha.read() + alpha.ask("F", cancel("again", of="R")), 150) == [("5",), ("4",)]


@pytest.mark.parametrize(
    ("msg_type", "body", "state", "done"), [("F", cancel("R"), "6", "4"), ("G", replace(), "E", "5")]
)
def test_a_waiting_change_keeps_its_id_and_is_carried_out_once(bench, alpha, msg_type, body, state, done):
    alpha.ask("D", order())
    bench.behave("pending", "wait 1", times=1)
    alpha.ask(msg_type, body)
    assert pick(alpha.ask(msg_type, "97=Y|" + body), 150, 39) == [("I", state)]
    assert pick(alpha.ask(msg_type, body), 35, 39, 102) == [("9", state, "6")]
    assert pick(alpha.ask("D", order("R", quantity=3)), 150, 39, 103, 38) == [("8", state, "6", "10")]
    bench.wait(1)
    assert pick(alpha.read(), 150, 11) == [(done, "R")]


def test_a_cancel_cannot_take_the_id_of_a_waiting_order(bench, alpha):
    alpha.ask("D", order())
    bench.behave("wait 1", times=1)
    alpha.ask("D", order("B"))
    assert pick(alpha.ask("F", cancel("B")), 35, 39, 102) == [("9", "0", "6")]
    bench.wait(1)
    assert pick(alpha.read(), 150, 11) == [("0", "B")]


@pytest.mark.parametrize(("version", "fills"), [("4.2", "12"), ("4.4", "FF")])
@pytest.mark.parametrize(("msg_type", "body", "state"), [("F", cancel(), "6"), ("G", replace(), "E")])
def test_a_pending_state_takes_precedence_over_fills(bench, version, fills, msg_type, body, state):
    alpha, bravo = bench.log_on(version=version), bench.log_on("BRAVO")
    alpha.ask("D", order()), alpha.ask("D", order("B", price=59))
    bench.behave("wait 1", "pending", "wait 1", times=1)
    alpha.ask(msg_type, body)
    bravo.ask("D", order("S1", side=2, quantity=1))
    assert pick(alpha.read(), 39) == [("1",)]
    bench.wait(1)
    assert pick(alpha.read(), 150) == [(state,)]
    assert pick(bravo.ask("D", order("S2", side=2, quantity=2)), 39) == [("0",), ("2",)]
    assert pick(alpha.read(), 150, 39, 11, 151) == [(fills[0], state, "A", "7")]
    bench.start()
    alpha, bravo = bench.log_on(version=version, extra="141=Y|"), bench.log_on("BRAVO", extra="141=Y|")
    bravo.ask("D", order("S3", side=2, quantity=8, price=59))
    assert pick(alpha.read(), 150, 39, 11) == [(fills[1], state, "A"), (fills[0], "1", "B")]
    bench.wait(1)
    assert pick(alpha.read() + alpha.ask("H", STATUS), 35, 39) == [("9", "2"), ("8", "2")]


def test_a_pending_cancel_outranks_a_pending_replace_until_it_is_answered(bench, alpha):
    bench.behave("pending", "wait 1", "fill 1", "wait 1", "bust", times=1)
    bench.behave("pending", "wait 3", "reject 2 No", "fill 1", times=1)
    bench.behave("pending", "wait 4", "fill 1", times=1)
    alpha.ask("D", order()), alpha.ask("F", cancel()), alpha.ask("G", replace())
    for reports in (
        [("0", "0"), ("F", "6")],
        [("H", "6")],
        [(None, "E"), ("F", "E")],
        [("5", "1"), ("F", "1")],
    ):
        bench.wait(1)
        assert pick(alpha.read(), 150, 39) == reports
