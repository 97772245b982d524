"""Refused logons and Rejects say what to change, and no field of a session message is ignored."""

import pytest
from structlog.testing import capture_logs

from tests.fix.session.rig import ORDER, frame, pick, session_config, timestamp
from venue.fix.session.rationed_log import LINES_A_PERIOD, PERIOD_SECONDS

LOGON = "35=A|34=1|49=ALPHA|52={now}|56=VENUE|98=0|108=30|"


@pytest.fixture
def is_warm():
    return False  # hardly any of these messages can have a template


def refusal_of(rig, fields, begin_string="FIX.4.4"):
    peer, before = rig.connect(), rig.session.state
    with capture_logs() as logs:
        fields = fields.format(now=timestamp(), old=timestamp(-3600), late=timestamp(3600))
        peer.connection.data_received(frame(fields, begin_string))
        replies = peer.read()
    [line] = logs
    assert (line["event"], peer.is_closed, rig.session.state) == ("FIX logon refused", True, before)
    assert pick(replies, 35, 58) in ([], [("5", line["reason"])])
    return line.get("tag"), line["reason"]


@pytest.mark.parametrize("version", ["4.2", "4.4", "5.0SP2"])
def test_each_refused_logon_names_its_tag(make_rig, version):
    config = session_config(version=version)
    rig = make_rig(config)
    sound = LOGON + ("1137=9|" if version == "5.0SP2" else "")
    for right, wrong, tag, words in [
        ("108=30|", "", "108", "Required tag missing: HeartBtInt (108)"),
        ("98=0|", "", "98", "Required tag missing: EncryptMethod (98)"),
        ("34=1|", "", "34", "Required tag missing: MsgSeqNum (34)"),
        ("98=0|", "57=|98=0|", "57", "without a value: TargetSubID (57)"),
        ("108=30|", "108=30|9999=x|", "9999", "ValidateUserDefinedFields=N"),
        ("108=30|", "108=30|55=x|", "55", "AllowUnknownMsgFields=Y"),
        ("108=30|", "108=30|57=DESK|", "57", "ValidateFieldsOutOfOrder=N"),
        ("108=30|", "108=30|108=5|", "108", "more than once: HeartBtInt (108)"),
        ("108=30", "108=soon", "108", "format for value: HeartBtInt (108)=soon"),
        ("108=30", "108=-5", "108", "must be 0 or more"),
        ("{now}", "{old}", "52", "seconds behind the venue's clock, and MaxLatency allows 120"),
        ("{now}", "{late}", "52", "seconds ahead of"),
        ("{now}", "noon", "52", "SendingTime (52)=noon"),
        ("98=0", "98=1", "98", "must be 0"),
        ("98=0|", "90=1|91=x|98=0|", "91", "SecureData (91) is not read"),
        ("108=30|", "108=30|925=new|", "925", "Only the operator can change a password"),
        ("108=30|", "108=30|383=100|", "383", "at least 512"),
        ("108=30|", "108=30|464=Y|", "464", "Trades on this venue are real"),
        ("108=30|", "108=30|1401=1|1402=x|", "1402", "is not read"),
        ("108=30|", "108=30|1403=1|1404=x|", "1404", "Only the operator"),
        ("35=A", "35=0", "35", "not a Logon"),
        ("56=VENUE", "56=OTHER", "56", "TargetCompID (56) should be VENUE"),
        ("49=ALPHA", "49=OMEGA", "49", "is not the TargetCompID of any session"),
        ("49=ALPHA|52={now}|56=VENUE", "49=VENUE|52={now}|56=ALPHA", "49", "swap"),
    ]:
        found, reason = refusal_of(rig, sound.replace(right, wrong), config.begin_string)
        assert (found, words in reason) == (tag, True), reason
    assert refusal_of(rig, sound, "FIX.4.3")[1].endswith(f"BeginString (8) should be {config.begin_string}")
    assert pick(rig.connect().log_on(), 35, 34) == [("A", "1")]


def test_a_fixt_logon_without_its_version(make_rig):
    tag, reason = refusal_of(make_rig(session_config(version="5.0SP2")), LOGON, "FIXT.1.1")
    assert (tag, reason) == ("1137", "Required tag missing: DefaultApplVerID (1137)")


def test_a_logon_that_is_shorter_than_it_says(rig):
    peer = rig.connect()
    peer.connection.data_received(b"8=FIX.4.4\x019=200\x0135=A\x01")
    peer.close()
    rig.settle()
    assert rig.gateway.recent_failures[-1].reason.endswith("check BodyLength (9)")


def test_logon_fields_that_ask_for_nothing_are_taken(make_rig):
    rig = make_rig(session_config(version="5.0SP2", password="same"))
    rig.log_on(extra="383=0|464=N|553=me|554=same|925=same|1407=1|1408=x|58=hello|384=1|372=D|385=S|").ask(
        "5"
    )
    rig.gateway.accept_test_sessions()
    assert pick(rig.connect(next_out=3).log_on("464=Y|554=same|"), 35) == [("A",)]


def test_no_message_over_the_peer_s_limit_is_written_and_none_is_lost(rig):
    peer = rig.log_on(extra="383=600|")
    for text in ("short", "x" * 600, "after"):
        rig.session.send("B", f"148={text}\x01")
    first, logout = peer.read()
    assert (first[148], "MaxMessageSize (383)" in logout[58], peer.is_closed) == ("short", True, True)
    limited = rig.log_on(extra="383=600|", next_out=2)
    assert pick(limited.ask("2", "7=3|16=4|"), 35) == [("5",)]
    assert pick(rig.log_on(next_out=4).ask("2", "7=3|16=4|"), 148) == [("x" * 600,), ("after",)]


@pytest.mark.parametrize("version", ["4.2", "4.4"])
@pytest.mark.parametrize(
    ("extra", "start", "setting"),
    [
        ("20000=1000|", "Invalid tag number: tag 20000 ", "ValidateUserDefinedFields=N"),
        ("4999=1|", "Invalid tag number: tag 4999 ", "AllowUnknownMsgFields=Y"),
        ("112=x|", "Tag not defined for this message type: TestReqID (112) ", "AllowUnknownMsgFields=Y"),
        ("58=|", "Tag specified without a value: Text (58)", "ValidateFieldsHaveValues=N"),
        ("57=DESK|", "Tag specified out of required order: TargetSubID (57)", "ValidateFieldsOutOfOrder=N"),
    ],
)
def test_a_reject_names_the_tag_and_a_key_that_does_allow_it(make_rig, version, extra, start, setting):
    [reject] = make_rig(session_config(version=version)).log_on().ask("D", ORDER + extra)
    assert reject[58].startswith(start) and reject[58].endswith(setting)
    lenient = make_rig(session_config("BETA", version, quickfix=dict([setting.split("=")])))
    lenient.on_message = lambda session, message: lenient.received.append(message)
    assert (lenient.log_on().ask("D", ORDER + extra), len(lenient.received)) == ([], 1)


def test_other_rejects_name_their_tags_and_find_their_way_back(rig):
    peer = rig.log_on()
    for msg_type, body, text in [
        ("D", ORDER.replace("11=A1|", ""), "Required tag missing: ClOrdID (11)"),
        ("D", ORDER.replace("54=1", "54=z"), "Value is incorrect (out of range) for this tag: Side (54)=z"),
        ("D", ORDER + "44=61|", "Tag appears more than once: Price (44)"),
        ("D", ORDER + "453=1|448=A|452=x|", "Incorrect data format for value: PartyRole (452)=x"),
        ("ZZ", "", "Invalid MsgType: MsgType (35)=ZZ is not in the session's dictionary"),
        ("E", "66=1|", "Unsupported Message Type: the venue does not take 35=E"),
        ("0", "90=1|91=x|", "SecureData (91) is not read; send plain fields over TLS"),
        ("4", "36=1|", "Value is incorrect (out of range) for this tag: NewSeqNo (36)=1 would lower the"),
    ]:
        [reject] = peer.ask(msg_type, "50=TRADER|115=CLIENT|" + body)
        assert (reject[58][: len(text)], reject[57], reject[128]) == (text, "TRADER", "CLIENT")


def test_a_wrong_clock_in_a_session_is_explained(rig):
    peer = rig.log_on()
    peer.connection.data_received(frame(f"35=0|34=2|49=ALPHA|52={timestamp(-999)}|56=VENUE|"))
    assert "SendingTime (52)=" in (text := peer.read()[0][58]) and text.endswith("MaxLatency")


def test_rejects_and_resend_requests_are_logged_at_a_bounded_rate(rig, pass_time):
    peer = rig.log_on()
    with capture_logs() as logs:
        for _ in range(LINES_A_PERIOD + 15):
            peer.post("D", ORDER + "20000=1|")
        assert len(peer.read()) == LINES_A_PERIOD + 15
        pass_time(PERIOD_SECONDS)
        peer.read()
        peer.ask("D", ORDER + "453=2|448=A|")
        peer.ask("3", "45=2|371=55|58=No\nway|")
        peer.ask("0", number=99)
        peer.ask("5", "58=Going home|")
    assert {(line["event"], line["tag"]) for line in logs[:LINES_A_PERIOD]} == {("FIX Reject sent", "20000")}
    count, own, received, request, logout = logs[LINES_A_PERIOD:]
    assert (count["left_out"], own["tag"], received["text"]) == (15, "453", "No?way")
    assert (request["event"], request["expected"], request["received"]) == ("FIX ResendRequest sent", 29, 99)
    assert logout["reason"] == "the peer logged out: Going home"
