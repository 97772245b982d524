import gzip
import io
import subprocess
import sys

import pytest

from venue.fix.dictionary.describe import describe
from venue.kit.client.message import encode, to_pairs
from venue.kit.decode import read_log, render, render_line
from venue.kit.order_chain import follow


def message(msg_type="D", fields=None):
    pairs = to_pairs(
        {8: "FIX.4.4", 35: msg_type, 49: "ALPHA", 56: "VENUE"} | (fields or {54: 1, 58: "España"})
    )
    return encode(pairs).raw.decode("latin-1")


def read(text, encoding="utf-8"):
    return list(read_log(io.BufferedReader(io.BytesIO(text.encode(encoding)))))


def decode(*arguments, text=""):
    command = [sys.executable, "-m", "venue", "decode", *arguments]
    return subprocess.run(command, input=text, capture_output=True, encoding="utf-8", check=False)


@pytest.mark.parametrize("separator", ["\x01", "|", "^A", " | ", r"\x01", r"\001", r"\u0001", "<SOH>", ";"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp1252", "utf-16", "utf-16-be", "utf-32"])
def test_every_way_of_saving_reads_the_same(separator, encoding):
    line = message().replace("\x01", separator)
    found = read(f"starting\r\n09:00:01 in: {line} (3 ms)\r\n{line}{line}", encoding)
    assert [(each.line_number, each.prefix) for each in found] == [(2, "09:00:01 in:"), (3, ""), (3, "")]
    for each in found:
        assert (each.pairs[-3:-1], each.problems) == ([(54, "1"), (58, "España")], [])


@pytest.mark.parametrize("text", ["this|that", "two\nlines", "uses 8=FIX.4.4"])
def test_awkward_text_stays_one_value(text):
    (found,) = read(message(fields={58: text}).replace("\x01", "|"))
    assert (found.pairs[-2], found.problems) == ((58, text), [])


def test_a_data_field_may_hold_a_separator():
    assert describe("354=6\x01355=a\x0154=1\x0154=2\x01")[1:] == [
        (355, "EncodedText", "a\x0154=1", None),
        (54, "Side", "2", "Sell"),
    ]


def test_damage_is_named():
    longer, cut = read(message().replace("54=1", "54=11") + "\n" + message()[:-7])
    assert [problem.split()[0] for problem in longer.problems] == ["BodyLength", "CheckSum"]
    assert "cut short" in cut.problems[0]


def test_control_characters_stay_text_and_passwords_are_masked():
    (found,) = read("\x1b[2J " + message("A", {95: 6, 96: "secret", 554: "secret", 58: "\x1b[31m\x9b"}))
    shown = render(found)
    assert r"\x1b[31m\x9b" in shown
    assert "\x1b" not in shown
    assert "secret" not in shown


def test_the_command_names_fields_and_filters_by_type():
    result = decode("--type", "NewOrderSingle", text=message("0") + "\n" + message())
    assert result.stdout.startswith("Line 2: NewOrderSingle, ALPHA to VENUE\n")
    assert "54 Side 1 (Buy)" in " ".join(result.stdout.split())


def test_the_command_says_why_it_shows_nothing(tmp_path):
    for result, cause in [(decode(text="hello"), "no FIX message"), (decode(str(tmp_path)), "cannot read")]:
        assert (result.returncode, cause in result.stderr) == (1, True)


@pytest.mark.parametrize("separator", ["\x01", "|", "^A", " | ", r"\x01", "<SOH>", ";", " ", ", ", "\t"])
@pytest.mark.parametrize("ends_with_one", [False, True])
def test_a_fragment_is_read(separator, ends_with_one):
    (found,) = read(separator.join(["35=D", "58=two words", "54=1", *[""] * ends_with_one]) + "\r\n")
    assert (found.pairs, found.problems) == ([(35, "D"), (58, "two words"), (54, "1")], [])
    assert render(found).startswith("Line 1: NewOrderSingle (fragment)\n")


def test_fragments_are_told_from_other_text():
    whole = message().replace("\x01", "|")
    text = f"retry 1=2 or 3=4\nGET /a?1=2;3=4\nsent: 95=6|96=secret|\nA|54=2|10=001|{whole}\n150=F"
    assert [(each.line_number, each.prefix, each.pairs[:2]) for each in read(text)] == [
        (3, "sent:", [(95, "6"), (96, "********")]),
        (4, "A", [(54, "2"), (10, "001")]),
        (4, "", read(whole)[0].pairs[:2]),
        (5, "", [(150, "F")]),
    ]


def test_gzip_is_read_and_a_cut_file_shows_what_it_has(tmp_path):
    packed = gzip.compress((message() + "\n").encode("utf-16"))
    assert list(read_log(io.BufferedReader(io.BytesIO(packed)))) == read(message())
    (tmp_path / "cut.gz").write_bytes(gzip.compress((message() + "\n").encode() * 1000)[:-8])
    result = decode("--brief", str(tmp_path / "cut.gz"))
    assert result.stdout.startswith("1: ALPHA>VENUE NewOrderSingle Side=Buy Text=España\n2: ")
    assert (result.returncode, "cut short" in result.stderr) == (1, True)


def test_one_line_a_message():
    (found,) = read(message("A", {34: 1, 52: "20270118-09:00:00", 554: "secret", 58: "a\nb c", 9999: "x"}))
    assert render_line(found) == (
        r'1: 20270118-09:00:00 ALPHA>VENUE #1 Logon Password=******** Text="a\nb c" 9999=x'
    )


def test_a_line_break_as_the_venue_logs_it_is_no_damage():
    (found,) = read(message(fields={58: "a\r\nb"}).replace("\r\n", r"\r\n"))
    assert found.problems == []


ORDERS = """\
35=D|49=ALPHA|56=V|34=2|52=20270118|11=A
35=D|49=BRAVO|56=V|34=2|52=20270118|11=A
35=8|49=V|56=ALPHA|52=20270118|11=A|37=1|39=0
35=8|49=V|56=BRAVO|52=20270118|11=A|37=2|39=0
35=D|49=ALPHA|56=V|34=3|52=20270118|11=X
35=G|49=ALPHA|56=V|34=4|52=20270118|11=X|41=A
35=9|49=V|56=ALPHA|52=20270118|11=X|41=A|37=1
35=G|49=ALPHA|56=V|34=5|52=20270118|11=B|41=A
35=8|49=V|56=ALPHA|52=20270118|11=B|41=A|37=1|39=0
35=F|49=ALPHA|56=V|34=6|52=20270118|11=C|41=B
35=3|49=V|56=ALPHA|52=20270118|45=6
35=8|49=V|56=COPY|52=20270118|11=B|37=1|39=2
35=8|49=V|56=ALPHA|52=20270118|11=X|37=NONE|39=8
35=D|49=ALPHA|56=V|34=7|52=20270119|11=A
35=8|49=V|56=ALPHA|52=20270119|11=A|37=3|39=0
"""


@pytest.mark.parametrize(
    ("order", "lines"),
    [
        ("B", [1, 3, 6, 7, 8, 9, 10, 11, 12]),
        ("C", [1, 3, 6, 7, 8, 9, 10, 11, 12]),
        ("1", [1, 3, 6, 7, 8, 9, 10, 11, 12]),
        ("2", [2, 4]),
        ("3", [14, 15]),
        ("Z", []),
    ],
)
def test_an_order_is_followed_from_any_of_its_names(order, lines):
    messages = read(ORDERS)
    assert list(follow(messages, order)) == [messages[number - 1] for number in lines]


SHARED_IDS = """\
35=8|52=20270118|11=Q1|37=1|39=1
35=8|52=20270118|11=Q1|37=2|39=1
35=8|52=20270118|11=Q2|37=1|39=2
35=8|52=20270118|11=Q2|37=2|39=2
35=8|52=20270118|11=A|37=3|39=0
35=8|52=20270118|11=B|41=A|37=3|39=0|150=5
35=D|52=20270119|11=A
35=8|52=20270119|11=A|37=4|39=0
35=F|52=20270119|11=C|41=A
35=8|52=20270119|11=B|37=3|39=2
"""


@pytest.mark.parametrize(("order", "lines"), [("2", [2, 4]), ("3", [5, 6, 10]), ("4", [7, 8, 9])])
def test_orders_that_share_a_name_are_kept_apart(order, lines):
    assert [each.line_number for each in follow(read(SHARED_IDS), order)] == lines
