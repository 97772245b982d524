import time

import pytest

from tests.fix.session.rig import ORDER, decode, pick, session_config, timestamp
from venue.journal.traffic import SessionState


def send_news(rig, count):
    for index in range(count):
        rig.session.send("B", f"148={index}\x01")
    rig.commit()


def test_reports_made_while_away_arrive_by_resend_after_a_restart(rig, make_rig):
    rig.log_on().ask("5")
    send_news(rig, 2)
    rig.session.send_market_data("W", "55=GAS\x01")
    rig.gateway.close()
    restarted = make_rig(states={rig.session.key: rig.traffic[-1].state})
    restarted.stored = rig.stored
    peer = restarted.connect(next_out=3)
    assert pick(peer.log_on(), 35, 34) == [("A", "5")]
    resent = peer.ask("2", "7=3|16=0|")
    assert pick(resent, 35, 34, 43, 148, 36) == [
        ("B", "3", "Y", "0", None),
        ("B", "4", "Y", "1", None),
        ("4", "5", "Y", None, "6"),
    ]
    assert resent[0][122] == decode(rig.stored[rig.session.key, 0][3])[0][52]


def test_market_data_is_gap_filled(rig):
    peer = rig.log_on()
    for _ in range(2):
        rig.session.send_market_data("W", "55=GAS\x01")
        rig.session.send("B", "148=x\x01")
    rig.session.send_market_data("W", "55=GAS\x01")
    assert pick(peer.read(), 35, 34) == list(zip("WBWBW", "23456", strict=True))
    assert pick(peer.ask("2", "7=1|16=0|"), 35, 34, 36) == [
        ("4", "1", "3"),
        ("B", "3", None),
        ("4", "4", "5"),
        ("B", "5", None),
        ("4", "6", "7"),
    ]


def test_messages_of_the_same_turn_are_resent_and_later_ones_wait(rig):
    peer = rig.log_on()
    peer.post("D", ORDER)
    peer.post("2", "7=2|16=0|")
    peer.post("D", ORDER)
    assert pick(peer.read(), 35, 34, 43) == [("D", "2", None), ("D", "2", "Y"), ("D", "3", None)]


def test_a_long_resend_goes_at_the_readers_pace_and_delays_nobody(make_rig):
    other = session_config("BETA")
    rig = make_rig(session_config(), other, max_unsent_bytes=40_000)
    send_news(rig, 2000)
    peer, bystander = rig.log_on(), rig.log_on(other)
    peer.post("2", "7=1|16=0|")
    peer.post("1", "112=after|")
    assert pick(bystander.ask("D", ORDER), 35) == [("D",)]
    assert 0 < len(peer.unread) < 25_000
    messages = []
    while piece := peer.read():
        messages += piece
    assert [int(message[34]) for message in messages] == list(range(1, 2003))
    assert pick(messages[-2:], 35, 112) == [("4", None), ("0", "after")]


def test_a_long_run_of_heartbeats_is_one_gap_fill(rig):
    for _ in range(499):
        rig.session.send("0", "")
    assert pick(rig.log_on().ask("2", "7=1|16=0|"), 35, 34, 36) == [("4", "1", "501")]


def test_next_expected_msg_seq_num(make_rig):
    rig = make_rig(session_config(quickfix={"SendNextExpectedMsgSeqNum": "Y"}))
    send_news(rig, 2)
    [logout] = rig.connect().log_on("789=9|")
    assert logout[58] == "NextExpectedMsgSeqNum too high, expecting 3 but received 9"
    assert pick(rig.connect().log_on("789=2|"), 35, 34, 789, 36) == [
        ("A", "4", "2", None),
        ("B", "2", None, None),
        ("4", "3", None, "5"),
    ]


def test_a_range_beyond_what_was_sent_is_rejected(rig):
    assert pick(rig.log_on().ask("2", "7=50|16=0|"), 35, 371) == [("3", "7")]


def test_a_resend_is_finished_before_the_answer_to_a_logout(rig):
    send_news(rig, 1)
    peer = rig.log_on()
    peer.post("2", "7=1|16=1|")
    assert pick(peer.ask("5"), 35) == [("B",), ("5",)]
    assert peer.is_closed


def test_a_logon_ahead_of_a_gap_asks_once(rig):
    peer = rig.connect(next_out=3)
    assert pick(peer.log_on(), 35, 7) == [("A", None), ("2", "1")]
    assert peer.ask("D", ORDER) == []
    assert pick(peer.ask("4", f"43=Y|122={timestamp(-1)}|36=3|123=Y|", 1), 35) == [("D",)]
    assert rig.session.next_in == 5


def test_a_long_queue_behind_a_gap_is_released_over_several_turns(rig):
    peer = rig.log_on()
    peer.next_out = 3
    for _ in range(2000):
        peer.post("0")
    assert pick(peer.read(), 35, 7) == [("2", "2")]
    peer.post("0", number=2)
    rig.step()
    assert 2 < rig.session.next_in < 1000
    assert (peer.read(), rig.session.next_in) == ([], 2003)


def test_the_operator_resets_numbers(rig):
    peer = rig.log_on()
    with pytest.raises(ValueError, match="is logged on"):
        rig.session.reset_sequence()
    rig.session.disconnect("Maintenance")
    rig.session.reset_sequence(next_in=7, next_out=9)
    rig.session.reset_sequence()
    assert pick(peer.read(), 35, 58) == [("5", "Maintenance")]
    assert [(t.state.epoch, t.state.next_out, len(t.outbound)) for t in rig.traffic[1:]] == [
        (0, 9, 1),
        (1, 1, 0),
    ]
    assert rig.events == [("logon", "ALPHA"), ("logout", "ALPHA")]
    with pytest.raises(ValueError, match="from 1 to"):
        rig.session.reset_sequence(next_in=0)


@pytest.mark.parametrize(
    ("key", "says_goodbye", "epoch"),
    [("ResetOnLogout", True, 1), ("ResetOnLogout", False, 0), ("ResetOnDisconnect", False, 1)],
)
def test_reset_keys(make_rig, key, says_goodbye, epoch):
    rig = make_rig(session_config(quickfix={key: "Y"}))
    peer = rig.log_on()
    if says_goodbye:
        peer.ask("5")
    else:
        peer.close()
    rig.settle()
    assert (rig.session.epoch, rig.session.next_out == 1) == (epoch, bool(epoch))


def hours(start, end):
    return {"StartTime": timestamp(start * 3600)[9:], "EndTime": timestamp(end * 3600)[9:]}


@pytest.mark.parametrize(("age_hours", "schedule", "epoch"), [(1, True, 4), (24, True, 5), (24, False, 4)])
def test_a_schedule_resets_numbers_from_an_earlier_period(make_rig, age_hours, schedule, epoch):
    config = session_config(quickfix=hours(-2, 2) if schedule else {})
    created = int((time.time() - age_hours * 3600) * 10**6)
    rig = make_rig(config, states={config.key: SessionState(config.key, 4, created, 10, 20)})
    next_in, next_out = (10, "20") if epoch == 4 else (1, "1")
    assert pick(rig.connect(next_out=next_in).log_on(), 35, 34) == [("A", next_out)]
    assert rig.traffic[-1].state.epoch == epoch


def test_the_end_of_the_schedule_logs_out_and_resets(make_rig, monkeypatch):
    rig = make_rig(session_config(quickfix=hours(-2, 2)))
    peer = rig.log_on()
    monkeypatch.setattr("time.time_ns", lambda: int((time.time() + 3 * 3600) * 10**9))
    rig.session.keep_hours()
    assert pick(peer.read(), 35, 34) == [("5", "2")]
    assert (peer.is_closed, rig.session.epoch, rig.session.next_out) == (True, 1, 1)


def test_no_logon_outside_the_schedule(make_rig):
    rig = make_rig(session_config(quickfix=hours(2, 4)))
    assert rig.connect().log_on() == []
    assert rig.gateway.recent_failures[-1].reason == "outside the session's hours"
