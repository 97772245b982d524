import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from venue.fix.message import BadDataLength, Garbled, Inbound
from venue.fix.session.wire import checksum


def parse(text):
    return Inbound.parse(text.replace("|", "\x01"))


def test_fields_values_and_pairs():
    message = parse("35=V|269=0|269=1|58=a=b|")
    assert message.msg_type == "V"
    assert message.fields == {"35": "V", "269": "1", "58": "a=b"}
    assert message.values("269") == ["0", "1"]
    assert message.pairs() == [("35", "V"), ("269", "0"), ("269", "1"), ("58", "a=b")]


def test_a_data_field_that_looks_like_fields_stays_data():
    assert parse("354=6|355=x|44=1|38=2|").pairs() == [("354", "6"), ("355", "x\x0144=1"), ("38", "2")]


def test_a_group_leaves_out_other_tags_and_nested_groups():
    message = parse("453=2|448=A|452=3|802=1|523=x|448=B|447=D|452=12|55=GAS|")
    assert message.group("453", {"448", "452"}) == [{"448": "A", "452": "3"}, {"448": "B", "452": "12"}]
    assert message.group("453", {"452"}) == [{"452": "3"}, {"452": "12"}]
    assert message.group("146", {"55"}) == []
    assert parse("146=0|55=GAS|").group("146", {"55"}) == []


@pytest.mark.parametrize("text", ["35=D|junk|", "35=D", "58=a=1|junk|"])
def test_garbled(text):
    with pytest.raises(Garbled):
        parse(text)


@pytest.mark.parametrize("fields", ["96=x|", "95=2|96=x|", "95=-1|96=x|", "95=99999|96=x|", "95=8|96=x|"])
def test_bad_data_length(fields):
    with pytest.raises(BadDataLength, match="Tag 96 must come straight after tag 95"):
        parse(f"35=A|{fields}10=000|")


plain = st.tuples(st.sampled_from(["1", "11", "58"]), st.text("a=1é ")).map(lambda pair: [pair])
data = st.text("a=1\x01\xff\x00").map(lambda text: [("354", str(len(text))), ("355", text)])


@settings(derandomize=True, deadline=None)
@given(st.lists(plain | data))
def test_parsing_gives_back_what_was_written(parts):
    pairs = [pair for part in parts for pair in part] + [("10", "000")]
    assert Inbound.parse("".join(f"{tag}={text}\x01" for tag, text in pairs)).pairs() == pairs


@pytest.mark.parametrize("byte", [b"\x7f", b"\xff"])
def test_the_checksum_is_right_at_every_length(byte):
    assert [checksum(byte * size) for size in range(1600)] == [byte[0] * size % 256 for size in range(1600)]
