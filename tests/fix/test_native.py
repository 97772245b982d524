"""The compiled codec and the Python one give the same answers, on sound input and on damaged input."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fix.session.rig import ORDER, frame, session_config
from venue.fix.native import CODEC, PYTHON_VERSIONS
from venue.fix.orders import hot_fields  # noqa: F401 (it registers its writers)
from venue.fix.session.framing import Framer
from venue.fix.session.layouts import layouts_of
from venue.fix.session.screening import Screen

pytestmark = pytest.mark.skipif(CODEC is None, reason="the native codec is not built, or is switched off")

PARTIES = "453=2|448=A|447=D|452=3|448=B|447=D|452=12|"
SHAPES = [("D", ORDER), ("D", ORDER + "59=3|"), ("D", ORDER + PARTIES), ("G", ORDER + "41=A0|")]
VALUES = st.sampled_from(["", "D", "DD", "1", "2", "03", "é", "a=b", "|", "x" * 600]) | st.text(
    st.characters(max_codepoint=255), max_size=4
)
TEXTS = st.one_of(
    VALUES, VALUES, st.just("a\x01b"), st.text(st.characters(exclude_categories=()), max_size=3)
)
NUMBERS = st.one_of(
    st.integers(-(10**9), 10**9),
    st.builds(lambda digits, zeros: digits * 10**zeros, st.integers(-999, 999), st.integers(0, 18)),
    st.sampled_from([0, 2**63 - 1, 2**63, -(2**63), -(2**63) - 1, 2**64]),
)
TIMES = st.integers(-(10**9), 253_402_300_800 * 10**6 - 1) | st.integers(
    1_800 * 10**12, 1_800 * 10**12 + 10**7
)
WRITERS = {
    "seal": (TEXTS, TEXTS),
    "seal_numbered": (TEXTS, TEXTS, NUMBERS, TEXTS, TEXTS),
    "limit_order_fields": (NUMBERS, NUMBERS, TEXTS, VALUES, NUMBERS, NUMBERS, VALUES),
    "id_fields": (TEXTS, NUMBERS, TEXTS),
    "last_fill_fields": (NUMBERS, NUMBERS),
    "report_body": (VALUES, VALUES, VALUES, TEXTS, TIMES, st.sampled_from((3, 6))),
}
CHECKED = settings(max_examples=200, derandomize=True, deadline=None, database=None)


def fields_of(number, msg_type, body):
    text = f"35={msg_type}|34={number}|49=ALPHA|52=20270118-09:00:00|56=VENUE|{body}"
    return [each.split("=") for each in text.split("|")[:-1]]


def framed(fields, begin_string="FIX.4.4"):
    return frame("".join(f"{tag}={value}|" for tag, value in fields), begin_string)


@pytest.fixture(scope="module")
def templates():
    screen = Screen(layouts_of(session_config()), quickfix_has_dictionary=True)
    screen.templates.sightings_before_compiling = 1
    for shape in SHAPES:
        screen.examine(framed(fields_of(1, *shape)))
    assert sum(map(len, screen.templates.by_field_count.values())) == len(SHAPES)
    return screen.templates.by_field_count


@st.composite
def streams(draw):
    """Messages from number 7 on, with some values and tags changed, and perhaps damage to the bytes."""
    data, usual = b"", draw(st.sampled_from(SHAPES))
    for number in range(7, 7 + draw(st.integers(1, 5))):
        fields = fields_of(number, *draw(st.just(usual) | st.sampled_from(SHAPES)))
        for _ in range(draw(st.integers(0, 2))):
            draw(st.sampled_from(fields[::-1]))[draw(st.sampled_from((1, 1, 1, 1, 0)))] = draw(VALUES)
        data += framed(
            fields, draw(st.sampled_from(["FIX.4.4"] * 9 + ["FIX", "FIX12345678", "FIX123456789"]))
        )
    if draw(st.booleans()):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(st.binary(max_size=2)) + data[at + draw(st.sampled_from((0, 1, len(data)))) :]
    return data


def read_with(read_run, templates, data, *, most=99, longest=4096):
    framer = Framer(longest)
    framer.feed(b"read before" + data)
    framer.position = len(b"read before")
    run, used = read_run(framer, templates, 7, most, 512, lambda *parts: parts)
    seen = [(each.msg_type, each.pairs(), list(each.fields.items()), *rest) for each, *rest in run]
    return seen, used, framer.position


def assert_read_alike(templates, data, **limits):
    outcome = read_with(CODEC.read_run, templates, data, **limits)
    assert outcome == read_with(PYTHON_VERSIONS["read_run"], templates, data, **limits)
    return outcome[0]


def test_each_compiled_function_has_its_python_version_and_is_compared_here():
    compiled = {
        name for name, each in vars(CODEC).items() if getattr(each, "__module__", "") == CODEC.__name__
    }
    assert compiled == set(PYTHON_VERSIONS) == {"read_run", *WRITERS}


@CHECKED
@given(streams(), st.sampled_from((99, 99, 2, 0)), st.sampled_from((4096, 4096, 150)))
def test_streams_are_read_alike(templates, data, most, longest):
    assert_read_alike(templates, data, most=most, longest=longest)


def test_every_cut_and_every_changed_byte_is_read_alike(templates):
    data = b"".join(framed(fields_of(number, "D", ORDER + PARTIES)) for number in (7, 8))
    assert len(assert_read_alike(templates, data)) == 2
    for at in range(len(data)):
        assert len(assert_read_alike(templates, data[:at])) < 2
        for byte in b"\x00\x019=\xff":
            assert_read_alike(templates, data[:at] + bytes([byte]) + data[at + 1 :])


@pytest.mark.parametrize(
    "length", ["0" * 15 + "{:03}", "0" * 16 + "{:03}", "9" * 18, "9" * 19, "0", "", "-1"]
)
def test_odd_body_lengths_are_read_alike(templates, length):
    body = framed(fields_of(7, "D", ORDER)).split(b"\x01", 2)[2][:-7]
    data = f"8=FIX.4.4\x019={length.format(len(body))}\x01".encode() + body
    assert_read_alike(templates, data + b"10=%03d\x01" % (sum(data) % 256))


def test_more_fields_than_any_template_has_are_left_unread(templates):
    for extra in (100, 112, 113, 114, 500):
        assert assert_read_alike(templates, framed(fields_of(7, "D", ORDER + "1=x|" * extra))) == []


@pytest.mark.parametrize("name", WRITERS)
@settings(CHECKED, max_examples=100)
@given(data=st.data())
def test_messages_are_written_alike(name, data):
    arguments = data.draw(st.tuples(*WRITERS[name]))
    assert getattr(CODEC, name)(*arguments) == PYTHON_VERSIONS[name](*arguments)


def test_messages_about_as_long_as_a_draft_are_written_alike():
    for size in range(4040, 4110):
        arguments = "FIX.4.4", "8", 12, "\x01", "é" * size
        assert CODEC.seal_numbered(*arguments) == PYTHON_VERSIONS["seal_numbered"](*arguments)


def test_a_quantity_that_writes_itself_is_left_to_do_so():
    class Halves(int):
        def __format__(self, _):
            return str(self / 2)

    assert CODEC.last_fill_fields(Halves(3), -500_000) == "32=1.5\x0131=-0.50\x01"
