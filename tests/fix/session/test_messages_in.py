"""What a logged-on session does with each kind of message."""

import pytest

from tests.fix.session.rig import ORDER, decode, pick, session_config
from venue.fix.session.templates import SIGHTINGS_BEFORE_COMPILING, read_message

VERSIONS = ["4.2", "4.4", "5.0SP2"]
PARTIES = "453=2|448=A|447=D|452=3|448=B|447=D|452=12|"


def teach_template(peer, body):
    for _ in range(SIGHTINGS_BEFORE_COMPILING):
        peer.post("D", body)
    assert len(peer.read()) == SIGHTINGS_BEFORE_COMPILING
    templates = peer.rig.session.screen.templates.by_field_count
    assert read_message(templates, peer.message("D", body, 1).decode()) is not None
    peer.rig.received.clear()


@pytest.mark.parametrize("version", VERSIONS)
def test_an_order_is_delivered_and_journaled_before_its_answer_leaves(make_rig, version):
    rig = make_rig(session_config(version=version))
    peer = rig.log_on()
    order = peer.message("D", ORDER)
    peer.connection.data_received(order)
    rig.gateway.turn()
    [traffic] = rig.gateway.collect()
    assert (traffic.inbound, traffic.state.next_in, traffic.state.next_out) == ([order], 3, 3)
    rig.session.send("B", "148=not committed\x01")
    assert peer.unread == b""
    rig.gateway.flush()
    assert [peer.unread] == traffic.outbound


def test_idle_turns_and_garbage_journal_nothing(rig):
    peer = rig.log_on()
    rig.traffic.clear()
    peer.connection.data_received(b"junk 8=FIX.4.4\x019=5")
    assert (peer.read(), rig.traffic) == ([], [])


@pytest.mark.parametrize("version", VERSIONS)
def test_unsupported_and_unknown_message_types(make_rig, version):
    rig = make_rig(session_config(version=version))
    peer = rig.log_on()
    assert pick(peer.ask("E", "66=L|68=1|73=1|11=a|67=1|"), 35, 45, 372, 380) == [("j", "2", "E", "3")]
    assert pick(peer.ask("ZZ", "58=a|"), 35, 45, 373) == [("3", "3", "11")]
    assert (rig.received, rig.session.next_in) == ([], 4)


@pytest.mark.parametrize("version", VERSIONS)
def test_latin_1_and_binary_data_pass_both_ways_and_are_resent(make_rig, version):
    rig = make_rig(session_config(version=version))
    peer = rig.log_on()
    data = "\xff\x00\x0110=000\x01\xfe"
    body = f"{ORDER}58=Müller = Søn|354={len(data)}|355={data}|"
    assert pick(peer.ask("D", body), 58, 355) == [("Müller = Søn", data)]
    assert pick(peer.ask("2", "7=2|16=2|"), 43, 58, 355) == [("Y", "Müller = Søn", data)]
    assert pick(peer.ask("1", "112=é|"), 35, 112) == [("0", "é")]


def test_text_outside_latin_1_keeps_the_message_whole(rig):
    peer = rig.log_on()
    rig.session.send("B", "148=5 €\x01")
    assert pick(peer.read(), 148) == [("5 ?",)]


@pytest.mark.parametrize(
    ("fields", "tag", "reason"),
    [
        ("354=2000000000|355=x|", "354", "5"),
        ("354=-9|355=x|", "354", "5"),
        ("355=x|", "354", "5"),
        ("354=2000000000|0355=x|", "355", "0"),
        ("0110=5|", "110", "0"),
        ("453=1|447=D|452=3|", "447", "15"),
        ("453=1|448=A|802=2|523=x|", "802", "16"),
    ],
)
def test_faults_that_quickfix_misses_get_a_reject(rig, fields, tag, reason):
    peer = rig.log_on()
    assert pick(peer.ask("D", ORDER + fields), 35, 45, 371, 372, 373) == [("3", "2", tag, "D", reason)]
    assert rig.received == []
    assert pick(peer.ask("D", ORDER), 35) == [("D",)]


@pytest.mark.parametrize("has_template", [False, True])
@pytest.mark.parametrize(
    ("right", "wrong", "tag", "reason"),
    [
        ("452=12", "452=x", "452", "6"),
        ("452=12", "452=9999", "452", "5"),
        ("448=B", "448=", "448", "4"),
        ("453=2", "453=3", "453", "16"),
        ("54=1", "54=z", "54", "5"),
    ],
)
def test_values_are_checked_inside_groups_too(rig, has_template, right, wrong, tag, reason):
    peer = rig.log_on()
    if has_template:
        teach_template(peer, ORDER + PARTIES)
    assert pick(peer.ask("D", (ORDER + PARTIES).replace(right, wrong)), 35, 371, 373) == [("3", tag, reason)]
    assert rig.received == []


def test_a_template_changes_nothing_about_sequence_numbers(rig):
    peer = rig.log_on()
    teach_template(peer, ORDER)
    number = peer.next_out
    assert pick(peer.ask("D", ORDER.replace("A1", "late"), number + 1), 35, 7) == [("2", str(number))]
    assert pick(peer.ask("D", ORDER.replace("A1", "é=1"), number), 11) == [("é=1",), ("late",)]
    [logout] = peer.ask("D", ORDER, number)
    assert logout[58].startswith("MsgSeqNum too low")
    assert len(rig.received) == 2


def test_another_application_version_cannot_switch_validation_off(make_rig):
    rig = make_rig(session_config(version="5.0SP2"))
    assert pick(rig.connect().ask("A", "98=0|108=30|1137=7|"), 35, 58) == [
        ("5", "Tag 1137 must be 9 (FIX 5.0 SP2)")
    ]
    assert pick(rig.log_on().ask("D", "1128=6|11=A|"), 35, 371, 373) == [("3", "1128", "18")]
    assert rig.received == []


def test_a_sequence_reset_beyond_the_largest_number_is_rejected(rig):
    assert pick(rig.log_on().ask("4", f"36={2**63}|"), 35, 371) == [("3", "36")]
    assert rig.session.next_in == 3


def test_a_logout_ahead_of_a_gap_does_not_skip_the_missing_message(rig):
    assert pick(rig.log_on().ask("5", number=3), 35) == [("5",)]
    assert rig.session.next_in == 2


def test_input_that_came_before_the_line_dropped_is_handled_before_the_next_logon(rig):
    peer = rig.log_on()
    for _ in range(700):
        peer.post("D", ORDER)
    peer.close()
    rig.log_on(next_out=peer.next_out)
    assert len(rig.received) == 700
    assert [event for event, _ in rig.events] == ["logon", "logout", "logon"]


def test_checksums_can_be_left_unchecked(make_rig):
    peer = make_rig(session_config(quickfix={"ValidateLengthAndChecksum": "N"})).log_on()
    peer.connection.data_received(peer.message("D", ORDER)[:-4] + b"999\x01")
    assert pick(peer.read(), 35) == [("D",)]


def test_timestamp_precision(make_rig):
    rig = make_rig(session_config(quickfix={"TimestampPrecision": "6"}))
    rig.log_on()
    assert len(decode(rig.traffic[0].outbound[0])[0][52].split(".")[1]) == 6
