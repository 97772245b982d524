import re
import threading

import pytest
from attrs import evolve

from tests.fix.session.rig import ORDER, Rig, decode, frame, pick, session_config
from tests.support.light import light_config
from venue.config.model import FileLog
from venue.fix.session import file_logs
from venue.fix.session.file_logs import Log, append

LINE = re.compile(rb"\d{8}-\d\d:\d\d:\d\d\.\d{9} : (.*)")
NAME = "FIX.4.4-VENUE-ALPHA"


@pytest.fixture
def logged(tmp_path):
    rigs = []

    def make(version="4.4", name="ALPHA", password="", **settings):
        log = FileLog(folder=tmp_path / "log", backup_folder=tmp_path / "log", **settings)
        rigs.append(Rig(session_config(name, version, password=password, file_log=log)))
        return rigs[-1]

    yield make
    for rig in rigs:
        rig.gateway.close()


@pytest.fixture
def lines(tmp_path):
    def read(rig, kind, name=NAME):
        rig.gateway.close()
        text = (tmp_path / "log" / f"{name}.{kind}.current.log").read_bytes()
        return [LINE.fullmatch(line)[1] for line in text.splitlines()]

    return read


def test_the_logs_hold_both_directions_with_market_data_and_resends(logged, lines):
    rig = logged()
    peer = rig.log_on()
    order = peer.message("D", ORDER)
    for part in (order[:-3], order[-3:]):
        peer.connection.data_received(part)
        rig.settle()
    rig.session.send_market_data("W", "55=GAS\x01")
    peer.ask("2", "7=2|16=0|")
    peer.ask("5")
    messages = lines(rig, "messages")
    assert order in messages
    assert " ".join(f"{each[49][0]}{each[35]}" for line in messages for each in decode(line)) == (
        "AA VA AD VD A2 VW VD V4 A5 V5"
    )
    assert [line.decode() for line in lines(rig, "event")] == [
        "Accepted connection from 127.0.0.1:40000",
        "Received Logon MsgSeqNum: 1 HeartBtInt: 30",
        "Sent Logon MsgSeqNum: 1 HeartBtInt: 30",
        "Received ResendRequest MsgSeqNum: 3 FROM: 2 TO: 0",
        "Sent SequenceReset MsgSeqNum: 3 TO: 4",
        "Received Logout MsgSeqNum: 4",
        "Disconnecting: the peer logged out",
        "Sent Logout MsgSeqNum: 4",
    ]


@pytest.mark.parametrize(
    ("version", "secret", "masked"),
    [
        ("4.4", "554=hush-hush|", {554: "***"}),
        ("4.4", "554=wrong-hush|925=hush|", {554: "***", 925: "***"}),
        ("4.2", "95=9|96=hush-hush|", {95: "3", 96: "***"}),
        ("4.2", "95=11|96=a|58=hush|b|", {95: "3", 96: "***"}),
    ],
)
def test_passwords_are_masked_however_the_logon_is_cut(logged, lines, version, secret, masked):
    rig = logged(version, password="hush-hush")
    peer = rig.connect()
    for _ in range(2):  # a second Logon takes the path of a session that is logged on
        for byte in peer.message("A", f"98=0|108=30|141=Y|{secret}", number=1):
            peer.connection.data_received(bytes([byte]))
            rig.step()
        rig.settle()
    messages = lines(rig, "messages", f"FIX.{version}-VENUE-ALPHA")
    assert b"hush" not in b"".join(messages)
    assert masked.items() <= decode(messages[0])[0].items()


def test_a_stranger_is_logged_apart_and_masked_even_when_garbled(logged, lines):
    rig = logged()
    rig.connect(session_config("ZULU")).log_on("554=hush|")
    rig.connect().connection.data_received(b"8=FIX.4.4|9=5|35=A|98=0|108=30|554=hush|10=000|")
    rig.settle()
    assert [line.endswith(b"554=***") for line in lines(rig, "messages", "GLOBAL")] == [False, True]
    assert b"hush" not in b"".join(lines(rig, "messages", "GLOBAL"))
    assert b"refused: there is no session" in lines(rig, "event", "GLOBAL")[1]


def test_text_cannot_forge_a_line_and_a_name_cannot_leave_the_folder(logged, lines):
    rig = logged(name="../A/B", has_heartbeats=False)
    peer = rig.log_on()
    peer.ask("0")
    peer.connection.data_received(frame("35=D|34=3|")[:-2] + b"x\x01")
    peer.ask("5", "58=bye\n20270118 : forged|")
    name = "FIX.4.4-VENUE-..%2FA%2FB"
    assert [line.split(b"\x01")[2] for line in lines(rig, "messages", name)] == [
        b"35=" + kind for kind in b"A A D 5 5".split()
    ]
    events = b"\n".join(lines(rig, "event", name))
    assert rb"Text: bye\n20270118 : forged" in events
    assert b"Garbled input ignored" in events


def test_logs_rotate_by_size_between_lines_and_keep_the_newest(tmp_path):
    log = Log(FileLog(folder=tmp_path, backup_folder=tmp_path / "old", max_bytes=10, backups=2), "S")
    for batch in (b"1111\n2222\n3333\n", b"4444\n", b"a line longer than a file\n", b"5555\n"):
        append(log, "event", batch)
    assert {str(path.relative_to(tmp_path)): path.read_bytes() for path in tmp_path.rglob("*.log")} == {
        "old/S.event.backup.2.log": b"3333\n4444\n",
        "old/S.event.backup.3.log": b"a line longer than a file\n",
        "S.event.current.log": b"5555\n",
    }


def test_a_stalled_disk_delays_nothing_and_is_reported(logged, lines, monkeypatch):
    stalled, freed = threading.Event(), threading.Event()

    def stall(*arguments):
        stalled.set()
        assert freed.wait(30)
        append(*arguments)

    monkeypatch.setattr(file_logs, "append", stall)
    monkeypatch.setattr(file_logs, "MAX_QUEUED_BYTES", 5000)
    rig = logged()
    logs, peer = rig.gateway.file_logs, rig.log_on()
    assert stalled.wait(30)
    for _ in range(30):
        assert pick(peer.ask("D", ORDER), 35) == [("D",)]
    [trouble] = logs.troubles
    assert "cannot keep up" in trouble
    logs._quiet_until.clear()
    logs.watch(logs._busy_since + file_logs.SLOW_SECONDS + 1)
    assert "more than 10 seconds" in logs.troubles[1]
    monkeypatch.setattr(file_logs, "MAX_QUEUED_BYTES", 2**20)
    freed.set()
    peer.ask("0")
    assert lines(rig, "event")[-1] == b"Lines were lost here, because the disk was too slow"


def test_a_log_that_cannot_be_written_is_an_alert_and_trading_goes_on(start_venue, tmp_path, monkeypatch):
    def full(*arguments):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(file_logs, "append", full)
    config, log = light_config(), FileLog(folder=tmp_path, backup_folder=tmp_path)
    venue = start_venue(evolve(config, sessions=tuple(evolve(s, file_log=log) for s in config.sessions)))
    client = venue.client("ALPHA")
    venue.engine.gateway.file_logs.close()  # waits for the thread
    assert client.order("ES-BASE-2027-03", "buy", 1, "60.00")[150] == "0"
    [alert] = venue.get("/api/alerts")
    assert (alert["kind"], "No space left on device" in alert["text"]) == ("fix-log", True)


def test_without_the_key_there_is_no_tap_and_no_thread(rig):
    assert rig.log_on().connection.tap is None
    assert rig.gateway.file_logs._thread is None
