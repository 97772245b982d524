import asyncio
import threading

import pytest
from structlog.testing import capture_logs

from tests.fix.session.rig import ORDER, decode, frame, pick, session_config, timestamp
from venue.config.model import Listener
from venue.config.secrets import hash_secret
from venue.errors import VenueError
from venue.fix.session import passwords

GUARDED = session_config(password="sécret")
PASSWORD = "554=sécret|"


def last_reason(rig):
    return rig.gateway.recent_failures[-1].reason


@pytest.mark.parametrize("password", ["554=wrong|", ""])
@pytest.mark.parametrize("is_live", [False, True])
def test_a_wrong_password_with_a_reset_changes_nothing(make_rig, password, is_live):
    rig = make_rig(GUARDED)
    real = rig.log_on(extra=PASSWORD)
    real.ask("0" if is_live else "5")
    before = (rig.session.state, len(rig.traffic), list(rig.events))
    stranger = rig.connect(host="192.0.2.9")
    assert pick(stranger.log_on(f"141=Y|{password}"), 35, 58) == [("5", "Wrong password")]
    assert (stranger.is_closed, rig.session.logged_on) == (True, is_live)
    assert (rig.session.state, len(rig.traffic), rig.events) == before
    assert rig.gateway.recent_failures[-1][1:] == ("192.0.2.9:40000", "ALPHA", "Wrong password")


def test_a_peer_that_resumes_a_sequence_gets_no_stray_logout(make_rig):
    peer = make_rig(GUARDED).connect(next_out=7)
    assert (peer.log_on("554=wrong|"), peer.is_closed) == ([], True)


def test_a_reset_in_a_logon_that_quickfix_refuses_changes_nothing(rig):
    rig.log_on().ask("5")
    before = rig.session.state
    peer = rig.connect()
    peer.connection.data_received(
        frame(f"35=A|34=1|49=ALPHA|52={timestamp(-999)}|56=VENUE|98=0|108=30|141=Y|")
    )
    assert (peer.read(), peer.is_closed, rig.session.state) == ([], True, before)
    assert "SendingTime" in last_reason(rig)
    assert pick(rig.connect(next_out=3).log_on(), 35, 34) == [("A", "3")]


def test_a_number_that_is_too_low_is_explained(rig):
    rig.log_on().ask("5")
    assert pick(rig.connect().log_on(), 58) == [("MsgSeqNum too low, expecting 3 but received 1",)]
    assert rig.events == [("logon", "ALPHA"), ("logout", "ALPHA")]


@pytest.mark.parametrize(
    ("version", "fields"),
    [
        ("4.2", "95=6|96=sécret|"),
        ("4.2", PASSWORD),
        ("4.4", "554=s\xc3\xa9cret|925=s\xc3\xa9cret|"),
        ("5.0SP2", PASSWORD),
    ],
)
def test_passwords_reach_neither_the_journal_nor_the_log(make_rig, version, fields):
    rig = make_rig(session_config(version=version, password="sécret"))
    with capture_logs() as logs:
        peer = rig.log_on(extra=fields)
        peer.ask("BE", "923=1|924=3|553=me|554=secret|925=secret2|")
        peer.ask("5")
        rig.connect().log_on(fields.replace("cret", "crex"))
    journaled = b"".join(message for traffic in rig.traffic for message in traffic.inbound)
    assert pick(decode(journaled), 35) == [("A",), ("BE",), ("5",)]
    assert b"cret" not in journaled
    events = [line["event"] for line in logs if line["event"] != "FIX Reject sent"]  # 4.2 has no UserRequest
    assert events == ["FIX logon", "FIX logout", "FIX logon refused"]
    assert "cre" not in str(logs)


def test_a_second_logon_resets_a_live_session(make_rig):
    rig = make_rig(GUARDED)
    peer = rig.log_on(extra=PASSWORD)
    peer.post("D", ORDER)
    peer.next_out = 1
    assert pick(peer.log_on(f"141=Y|{PASSWORD}"), 35, 34, 141) == [("D", "2", None), ("A", "1", "Y")]
    assert [(t.state.epoch, t.state.next_in, t.state.next_out) for t in rig.traffic[-2:]] == [
        (0, 3, 3),
        (1, 2, 2),
    ]
    assert pick(peer.ask("D", ORDER), 34) == [("2",)]
    assert rig.events == [("logon", "ALPHA")]


@pytest.mark.parametrize(("fields", "text"), [("141=Y|554=wrong|", "Wrong password"), (PASSWORD, "Already")])
def test_any_other_second_logon_ends_the_connection(make_rig, fields, text):
    rig = make_rig(GUARDED)
    peer = rig.log_on(extra=PASSWORD)
    [logout] = peer.log_on(fields)
    assert (logout[34], logout[58].startswith(text), rig.session.epoch, peer.is_closed) == (
        "2",
        True,
        0,
        True,
    )


def test_a_busy_session_is_not_disturbed(make_rig):
    rig = make_rig(GUARDED)
    real = rig.log_on(extra=PASSWORD)
    assert pick(rig.connect().log_on(f"141=Y|{PASSWORD}"), 58) == [("The session is already logged on",)]
    assert pick(real.ask("D", ORDER), 34) == [("2",)]


@pytest.mark.parametrize(
    ("host", "is_allowed"),
    [("192.0.2.77", True), ("::ffff:192.0.2.77", True), ("2001:db8::1", True), ("198.51.100.1", False)],
)
def test_allowed_addresses(make_rig, host, is_allowed):
    rig = make_rig(session_config(allowed_addresses=("192.0.2.0/24", "2001:db8::1")))
    rig.connect(host=host).log_on()
    assert rig.session.logged_on == is_allowed


def test_a_session_is_only_on_its_own_port(rig):
    assert rig.connect(session_config(listener=Listener(port=1))).log_on() == []
    assert last_reason(rig) == "the session is on another port"


def test_failures_slow_their_own_address_and_lock_nobody_out(make_rig, pass_time):
    rig = make_rig(GUARDED)
    for _ in range(3):
        assert pick(rig.connect(host="192.0.2.9").log_on("554=guess|"), 35) == [("5",)]
    for _ in range(20):
        guesser = rig.connect(host="192.0.2.9")
        assert guesser.log_on("554=guess|") == []
        pass_time(4)
        assert pick(guesser.read(), 35) == [("5",)]
    rig.log_on(extra=PASSWORD).ask("5")
    same_address = rig.connect(host="192.0.2.9", next_out=3)
    same_address.log_on(PASSWORD)
    pass_time(4)
    assert pick(same_address.read(), 35) == [("A",)]


@pytest.mark.parametrize("is_warm", [False])  # one run's last hash could reach the next one's spy
def test_hashes_are_checked_off_the_loop_and_the_innocent_go_first(make_rig, monkeypatch):
    checked, verify = [], passwords.verify_secret

    def spy(given, **secret):
        checked.append((given, threading.current_thread() is threading.main_thread()))
        return verify(given, **secret)

    monkeypatch.setattr(passwords, "verify_secret", spy)
    rig = make_rig(session_config(password_hash=hash_secret("sécret")))

    async def scenario():
        for _ in range(10):
            rig.connect(host="192.0.2.9").post("A", "98=0|108=30|554=guess|")
        peer = rig.connect()
        peer.post("A", f"98=0|108=30|{PASSWORD}")
        peer.post("D", ORDER)
        awake = asyncio.Event()
        rig.on_wake = awake.set
        rig.settle()
        while not rig.received:
            awake.clear()
            await asyncio.wait_for(awake.wait(), 30)
            rig.settle()
        return peer.read()

    assert pick(asyncio.run(scenario()), 35) == [("A",), ("D",)]
    assert checked[:2] == [("guess", False), ("sécret", False)]


def test_a_session_is_added_while_others_trade(rig):
    peer = rig.log_on()
    added = session_config("BETA", "4.2")
    assert rig.gateway.add_session(added) is rig.gateway.sessions[added.key]
    assert pick(rig.log_on(added).ask("D", ORDER), 56) == [("BETA",)]
    assert pick(peer.ask("D", ORDER), 56, 34) == [("ALPHA", "2")]
    with pytest.raises(VenueError, match="exists already"):
        rig.gateway.add_session(added)


@pytest.mark.parametrize("content", ["<fix", "<fix/>"])
def test_a_broken_dictionary_is_a_plain_error(make_rig, tmp_path, content):
    (tmp_path / "own.xml").write_text(content)
    with pytest.raises(VenueError, match="VENUE->ALPHA"):
        make_rig(session_config(quickfix={"DataDictionary": str(tmp_path / "own.xml")}))


def test_logout_all_and_close(rig):
    peer = rig.log_on()
    rig.gateway.logout_all("The venue is stopping")
    rig.commit()
    assert (pick(peer.read(), 35, 58), peer.is_closed) == ([("5", "The venue is stopping")], False)
    assert (peer.ask("5"), peer.is_closed) == ([], True)


def test_nothing_uncommitted_leaves_after_close(rig):
    peer = rig.log_on()
    peer.post("D", ORDER)
    rig.gateway.turn()
    rig.gateway.collect()
    rig.gateway.close()
    assert (peer.read(), peer.is_closed, rig.gateway.connected) == ([], True, 0)
