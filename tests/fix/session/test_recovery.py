"""Logons that follow a gap, and the venue's own Logout."""

import pytest

from tests.fix.session.rig import ORDER, pick, session_config, timestamp

ANNOUNCING = {"SendNextExpectedMsgSeqNum": "Y"}


def resend_orders(peer, *numbers):
    for number in numbers:
        peer.post("D", f"43=Y|122={timestamp(-1)}|{ORDER.replace('A1', str(number))}", number)


def after_two_lost_orders(rig):
    rig.log_on().close()
    rig.settle()
    return rig.connect(next_out=4)


@pytest.mark.parametrize(
    ("version", "extra", "answers"),
    [
        ("4.4", "789=2|", [("A", "2", None)]),
        ("5.0SP2", "789=2|", [("A", "2", None)]),
        ("4.4", "", [("A", "2", None), ("2", None, "2")]),
        ("4.2", "", [("A", None, None), ("2", None, "2")]),
    ],
)
def test_a_logon_after_a_gap_announces_the_first_missing_number(make_rig, version, extra, answers):
    peer = after_two_lost_orders(make_rig(session_config(version=version, quickfix=ANNOUNCING)))
    assert pick(peer.log_on(extra), 35, 789, 7) == answers
    resend_orders(peer, 2, 3)
    peer.post("4", f"43=Y|122={timestamp(-1)}|36=5|123=Y|", 4)
    assert pick(peer.ask("D", ORDER), 11) == [("2",), ("3",), ("A1",)]


def test_a_peer_that_does_not_resend_unasked_is_asked(make_rig):
    peer = after_two_lost_orders(make_rig(session_config(quickfix=ANNOUNCING)))
    peer.log_on("789=2|")
    assert pick(peer.ask("D", ORDER), 35, 7) == [("2", "2")]
    resend_orders(peer, 2, 3)
    assert pick(peer.read(), 11) == [("2",), ("3",), ("A1",)]


def test_a_resend_request_that_shows_a_gap_is_served_and_then_the_gap_is_asked_for(rig):
    peer = rig.log_on()
    peer.post("2", "7=1|16=0|", 4)
    assert pick(peer.read(), 35, 7) == [("4", None), ("2", "2")]
    resend_orders(peer, 2, 3)
    assert pick(peer.read(), 11) == [("2",), ("3",)]


def test_both_sides_have_a_gap(make_rig):
    rig = make_rig(session_config(quickfix=ANNOUNCING))
    peer = after_two_lost_orders(rig)
    rig.session.send("B", "148=x\x01")
    assert pick(peer.log_on("789=2|"), 35, 34, 789) == [("A", "3", "2"), ("B", "2", None), ("4", "3", None)]


@pytest.mark.parametrize("is_live", [False, True])
def test_a_reset_with_a_high_number_is_refused_and_the_report_is_kept(rig, is_live):
    peer = rig.log_on()
    if not is_live:
        peer.close()
        peer = rig.connect()
    rig.settle()
    rig.session.send("B", "148=fill\x01")
    logout = peer.ask("A", "98=0|108=30|141=Y|", 5)[-1]
    assert (logout[35], peer.is_closed, rig.session.epoch, rig.session.next_in) == ("5", True, 0, 2)
    assert logout[58].startswith("ResetSeqNumFlag (141)=Y needs MsgSeqNum 1")
    assert pick(rig.log_on(next_out=2).ask("2", "7=2|16=2|"), 148) == [("fill",)]


@pytest.mark.parametrize(("keys", "number"), [({}, 3), ({"ResetOnLogout": "Y"}, 1)])
@pytest.mark.parametrize("heartbeat_seconds", [0, 30])
def test_the_answer_to_the_venue_s_logout_is_counted(make_rig, keys, number, heartbeat_seconds):
    rig = make_rig(session_config(quickfix=keys))
    peer = rig.connect()
    peer.ask("A", f"98=0|108={heartbeat_seconds}|")
    rig.session.log_out("Maintenance")
    assert (pick(peer.read(), 35, 58), peer.is_closed) == ([("5", "Maintenance")], False)
    assert (rig.session.logged_on, rig.events[-1]) == (False, ("logout", "ALPHA"))
    assert (peer.ask("5"), peer.is_closed, len(rig.events)) == ([], True, 2)
    assert pick(rig.connect(next_out=number).log_on(), 35, 34) == [("A", str(number))]


def test_the_wait_ends_at_logout_timeout_and_a_new_logon_then_goes_ahead(make_rig, pass_time):
    rig = make_rig(session_config(quickfix={"LogoutTimeout": "5"}))
    silent = rig.log_on()
    rig.session.log_out("Maintenance")
    again = rig.connect(next_out=2)
    pass_time(4)
    assert (again.log_on(), silent.is_closed) == ([], False)
    pass_time(2)
    assert (pick(again.read(), 35, 34), silent.is_closed) == ([("A", "3")], True)


def test_only_resends_follow_the_logout(rig):
    peer = rig.log_on()
    peer.ask("D", ORDER)
    rig.session.log_out("Maintenance")
    peer.post("1", "112=x|")
    assert pick(peer.ask("D", ORDER), 35) == [("5",)]
    assert pick(peer.ask("2", "7=2|16=0|"), 35, 34) == [("D", "2"), ("4", "3"), ("D", "4")]


def test_a_report_that_the_reset_would_lose_follows_the_logout(make_rig):
    rig = make_rig(session_config(quickfix={"ResetOnLogout": "Y"}))
    peer = rig.log_on()
    rig.session.log_out("Maintenance")
    assert pick(peer.ask("D", ORDER), 35) == [("5",), ("D",)]


def test_a_logon_cannot_undo_the_logout(rig):
    peer = rig.log_on()
    rig.session.log_out("Maintenance")
    assert pick(peer.ask("A", "98=0|108=30|141=Y|", 1), 35) == [("5",)]
    assert (peer.is_closed, rig.session.epoch) == (True, 0)


def test_the_operator_can_reset_the_numbers_without_waiting_for_the_answer(rig):
    peer = rig.log_on()
    rig.session.log_out("Maintenance")
    rig.session.reset_sequence()
    assert (pick(peer.read(), 35), peer.is_closed) == ([("5",)], True)
    assert pick(rig.connect().log_on(), 35, 34) == [("A", "1")]


def test_nobody_logs_on_to_a_venue_that_is_stopping(rig):
    idle = rig.connect()
    rig.gateway.logout_all("The venue is stopping")
    assert pick(rig.connect().log_on(), 35, 58) == [("5", "The venue is stopping")]
    assert (idle.is_closed, rig.gateway.connected) == (True, 0)
