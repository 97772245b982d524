"""Damaged bytes and fields go through framing and screening, and on into QuickFIX."""

import os

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fix.session.rig import ORDER, Rig, frame, pick, session_config, timestamp, warm_up
from venue.fix.session.framing import Framer

fuzz = settings(derandomize=True, deadline=None, max_examples=int(os.environ.get("FUZZ_EXAMPLES", 60)))

BODIES = {
    "D": ORDER + "453=1|448=A|447=D|452=3|354=3|355=a=b|",
    "V": "262=1|263=1|264=0|267=2|269=0|269=1|146=1|55=GAS|",
    "R": "131=1|146=1|55=GAS|348=1|349=x|38=5|453=1|448=B|452=17|",
    "A": "98=0|108=30|141=Y|95=1|96=x|",
    "E": "66=1|",
    "0": "",
    "1": "112=x|",
    "2": "7=1|16=0|",
    "3": "45=1|",
    "4": "36=9|123=Y|",
    "5": "",
}
TAGS = (
    "7 8 9 10 16 34 35 36 43 49 52 56 89 90 91 93 95 96 108 115 122 123 141 146 212 213 348 349 354 355 448 "
    "452 453 554 627 628 789 802 1128 1137 1184 1185 1525 1526 1527 0 -1 0355 034 4294967392 x"
)
VALUES = ["", "0", "1", "2", "9", "-1", "Y", "A", "2147483647", "4294967297", str(2**64 - 1), "9" * 5000, "²"]
values = st.sampled_from(VALUES) | st.text(st.characters(max_codepoint=255), max_size=6)
edits = st.tuples(st.sampled_from("ivd"), st.integers(0, 30), st.sampled_from(TAGS.split()), values)
messages = st.tuples(st.sampled_from(sorted(BODIES)), st.lists(edits, max_size=3))


def damaged(session, msg_type, changes):
    header = f"35={msg_type}|34={session.next_in}|49=ALPHA|52={timestamp()}|56=VENUE|"
    fields = (header + BODIES[msg_type]).split("|")[:-1]
    if msg_type == "A" and session.version == "5.0SP2":
        fields.append("1137=9")
    for action, place, tag, value in changes:
        place %= len(fields)
        if action == "i":
            fields.insert(place + 1, f"{tag}={value}")
        elif action == "v":
            fields[place] = f"{fields[place].split('=')[0]}={value}"
        else:
            del fields[place]
    return frame("|".join(fields) + "|", session.config.begin_string)


@pytest.fixture(scope="module", params=["4.2", "4.4", "5.0SP2", "no dictionary"])
def shared_rig(request):
    is_bare = request.param == "no dictionary"
    rig = Rig(
        session_config(quickfix={"UseDataDictionary": "N"})
        if is_bare
        else session_config(version=request.param)
    )
    if request.param in ("4.4", "no dictionary"):
        warm_up(rig.session.screen)
    rig.on_message = lambda session, message: session.send("B", "148=x\x01")
    yield rig
    rig.gateway.close()


def assert_recovers(rig, peer):
    if not peer.is_closed:
        peer.close()
    rig.settle()
    peer = rig.connect()
    assert pick(peer.log_on("141=Y|"), 35) == [("A",)], rig.gateway.recent_failures[-1]
    assert pick(peer.ask("D", ORDER), 35, 34) == [("B", "2")]
    peer.close()
    rig.settle()


@fuzz
@given(st.booleans(), st.lists(messages, min_size=1, max_size=6))
def test_damaged_fields(shared_rig, logs_on_first, inputs):
    rig = shared_rig
    peer = rig.log_on(extra="141=Y|") if logs_on_first else rig.connect()
    for msg_type, changes in inputs:
        peer.connection.data_received(
            damaged(rig.session, msg_type if rig.session.logged_on else "A", changes)
        )
        assert all(reply[49] == "VENUE" for reply in peer.read())
    assert_recovers(rig, peer)


pieces = st.binary(max_size=12) | st.sampled_from(
    [b"8=FIX.4.4\x01", b"9=", b"9=5\x01", b"\x01", b"35=D\x01", b"10=000\x01", b"8=FI", frame("35=0|")]
)


@fuzz
@given(st.lists(pieces, max_size=20))
def test_damaged_bytes(shared_rig, chunks):
    peer = shared_rig.log_on(extra="141=Y|")
    for chunk in chunks:
        peer.connection.data_received(chunk)
        peer.read()
    assert_recovers(shared_rig, peer)


@fuzz
@given(st.lists(st.tuples(st.text("8=x\x01\xff", max_size=50), st.text("a=\x01\xff"))), st.integers(1, 90))
def test_every_message_is_found_however_the_stream_is_cut(parts, size):
    frames = [frame(f"35=0|58={text}|") for _, text in parts]
    stream = b"".join(junk.encode("latin-1") + each for (junk, _), each in zip(parts, frames, strict=True))
    framer, found = Framer(10_000), []
    for start in range(0, len(stream), size):
        framer.feed(stream[start : start + size])
        found += filter(None, iter(framer.next_frame, None))
    assert (found, framer.buffered_bytes) == (frames, 0)
