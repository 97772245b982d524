import io
import subprocess
import sys

import pytest

from venue.fix.dictionary.describe import describe
from venue.kit.client.message import encode, to_pairs
from venue.kit.decode import read_log, render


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
