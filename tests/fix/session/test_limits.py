import pytest

from tests.fix.session.rig import ORDER, decode, pick, session_config
from venue.fix.session.gateway import MESSAGES_PER_TURN
from venue.fix.session.templates import SIGHTINGS_BEFORE_COMPILING

ALPHA, BETA = session_config(), session_config("BETA")


@pytest.mark.parametrize(
    "data", [b"GET / HTTP/1.1\r\n", b"\x16\x03\x01\x02\x00", b"8=FIX.4.4\x019=99999999\x01"]
)
def test_garbage_before_a_logon_closes_the_connection(rig, data):
    peer = rig.connect()
    peer.connection.data_received(data)
    assert (peer.read(), peer.is_closed, len(rig.gateway.recent_failures)) == ([], True, 1)


def test_half_a_logon_delays_nobody_and_times_out(make_rig, pass_time):
    rig = make_rig(logon_timeout_seconds=10)
    slow = rig.connect()
    slow.connection.data_received(slow.message("A", "98=0|108=30|")[:40])
    real = rig.log_on()
    pass_time(9)
    assert (slow.read(), slow.is_closed) == ([], False)
    pass_time(2)
    assert (slow.read(), slow.is_closed, real.is_closed) == ([], True, False)
    assert rig.gateway.recent_failures[-1].reason == "not logged on within 10 seconds"


def test_a_message_that_is_too_long_gets_a_logout_after_those_before_it(make_rig):
    peer = make_rig(max_message_bytes=1000).log_on()
    peer.post("D", ORDER)
    replies = peer.ask("D", f"{ORDER}58={'x' * 1000}|")
    assert pick(replies, 35, 58) == [("D", None), ("5", "A message may have at most 1000 bytes")]
    assert peer.is_closed


def test_idle_connections_cannot_crowd_out_participants(make_rig):
    rig = make_rig(ALPHA, BETA, max_connections=5)
    trading, arriving = rig.log_on(ALPHA), rig.connect(BETA)
    crowd = [rig.connect(host="192.0.2.9") for _ in range(300)]
    assert pick(arriving.log_on(), 35) == [("A",)]
    assert (rig.gateway.connected, trading.is_closed) == (5, False)
    assert sum(not peer.is_closed for peer in crowd) == 3
    assert len(rig.gateway.recent_failures) == 200


def test_logged_on_sessions_are_never_dropped_to_make_room(make_rig):
    rig = make_rig(ALPHA, BETA, max_connections=1)
    trading = rig.log_on(ALPHA)
    assert (rig.connect(BETA).is_closed, trading.is_closed) == (True, False)


def test_a_reader_that_has_stopped_is_dropped_and_loses_nothing(make_rig):
    rig = make_rig(max_unsent_bytes=5000)
    peer = rig.log_on()
    while not peer.is_closed:
        assert rig.session.unsent_bytes == len(peer.unread) <= 5000
        peer.post("D", ORDER)
        rig.settle()
    assert rig.events[-1] == ("logout", "ALPHA")
    again = rig.log_on(next_out=peer.next_out)
    resent = again.ask("2", "7=2|16=0|")
    while piece := again.read():
        resent += piece
    assert pick(resent, 35).count(("D",)) == len(rig.received)


def test_a_closing_connection_that_reads_nothing_is_cut_off(make_rig, pass_time):
    rig = make_rig(max_unsent_bytes=5000)
    for _ in range(200):
        rig.session.send("B", "148=x\x01")
    peer = rig.log_on()
    peer.post("2", "7=1|16=0|")
    peer.post("5")
    rig.settle()
    assert not peer.is_closed
    pass_time(6)
    rig.settle()
    assert peer.is_closed


def test_an_unanswered_logout_ends_a_session_without_heartbeats(rig, pass_time):
    peer = rig.connect()
    peer.ask("A", "98=0|108=0|")
    peer.config = BETA
    assert pick(peer.ask("0"), 35) == [("3",), ("5",)]
    pass_time(10)
    assert (peer.read(), peer.is_closed) == ([], True)


def test_a_flood_is_held_back_and_takes_only_its_share(make_rig):
    rig = make_rig(ALPHA, BETA)
    flooder, other = rig.log_on(ALPHA), rig.log_on(BETA)
    while not flooder.is_paused:
        flooder.post("D", ORDER)
    other.post("D", ORDER)
    rig.step()
    assert pick(decode(other.unread), 35) == [("D",)]
    assert len(rig.received) <= MESSAGES_PER_TURN < flooder.next_out
    rig.settle()
    assert (rig.session.next_in, flooder.is_paused) == (flooder.next_out, False)


def test_too_many_messages_behind_a_gap(make_rig):
    peer = make_rig(max_queued_messages=3).log_on()
    for number in range(3, 7):
        peer.post("D", ORDER, number)
    assert pick(peer.read(), 35, 58) == [
        ("2", None),
        ("5", "Too many messages are waiting for MsgSeqNum 2; resend it first"),
    ]


def test_too_many_resend_requests(make_rig):
    peer = make_rig(max_resend_requests=2).log_on()
    for _ in range(3):
        peer.post("2", "7=1|16=0|")
    assert pick(peer.read(), 35, 58) == [("5", "At most 2 ResendRequests may be waiting")]


def test_one_burst_beyond_the_limit_does_not_drop_a_reader(make_rig):
    rig = make_rig(max_unsent_bytes=5000)
    peer = rig.log_on()
    for burst in (200, 1):
        for _ in range(burst):
            rig.session.send("B", "148=x\x01")
        rig.step()
    assert (len(peer.read()), peer.is_closed) == (201, False)
    while not peer.is_closed:
        assert len(peer.unread) <= 5000
        peer.post("D", ORDER)
        rig.settle()


@pytest.mark.parametrize("in_runs", [False, True])
def test_costly_messages_end_a_session_s_share_and_lose_nothing(make_rig, monkeypatch, in_runs):
    rig = make_rig(ALPHA, BETA)
    costly, other = rig.log_on(ALPHA), rig.log_on(BETA)
    for _ in range(SIGHTINGS_BEFORE_COMPILING if in_runs else 0):
        costly.ask("D", ORDER)
    rig.received.clear()
    for clock in ("time.perf_counter", "venue.fix.session.runs.perf_counter"):
        monkeypatch.setattr(clock, lambda: len(rig.received))  # each message takes a second
    first = costly.next_out
    for body in (ORDER, ORDER, ORDER, ORDER.replace("54=1", "54=?"), ORDER):
        costly.post("D", body)
    other.post("D", ORDER)
    rig.step()
    assert (len(rig.received), rig.session.next_in) == (2, first + 1)
    rig.settle()
    assert pick(costly.read(), 35) == [("D",), ("D",), ("D",), ("3",), ("D",)]
    assert rig.session.next_in == costly.next_out
