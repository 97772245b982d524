"""UseDataDictionary=N."""

import pytest

from tests.fix.session.rig import ORDER, pick, session_config


@pytest.fixture
def rig(make_rig):
    return make_rig(session_config(quickfix={"UseDataDictionary": "N"}))


def test_groups_are_read(rig):
    peer = rig.log_on(extra="384=2|372=D|385=S|372=8|385=R|")
    for msg_type, body, tag, values in [
        ("D", ORDER + "453=2|448=A|447=D|452=3|448=B|447=D|452=12|", "448", ["A", "B"]),
        ("D", ORDER + "453=2|448=A|9001=x|452=3|448=B|9001=y|452=12|354=1|355=x|", "452", ["3", "12"]),
        ("D", ORDER + "9000=2|9001=x|9001=y|", "9001", ["x", "y"]),
        ("V", "262=1|263=1|264=0|267=2|269=0|269=1|146=2|55=GAS|55=OIL|", "55", ["GAS", "OIL"]),
    ]:
        assert pick(peer.ask(msg_type, body), 35) == [(msg_type,)]
        assert rig.received[-1].values(tag) == values


def test_what_the_venue_cannot_do_without_is_still_refused(rig):
    peer = rig.log_on()
    for body, tag, reason in [
        (ORDER.replace("11=A1|", ""), "11", "1"),
        (ORDER.replace("54=1|", ""), "54", "1"),
        (ORDER + "44=61|", "44", "13"),
        (ORDER + "453=3|448=A|448=B|", "453", "16"),
    ]:
        assert pick(peer.ask("D", body), 35, 371, 373) == [("3", tag, reason)]
    assert rig.received == []


def test_the_rest_may_be_left_out(rig):
    peer = rig.log_on()
    assert pick(peer.ask("D", "11=A|55=GAS|54=1|38=1|40=2|44=60|20000=x|"), 35) == [("D",)]
    assert pick(peer.ask("F", "11=B|41=A|"), 35) == [("F",)]
