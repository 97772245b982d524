"""`venue scenario record`, and the values that its scenarios use."""

import io
import re
from datetime import UTC, datetime
from pathlib import Path

import pytest

from venue.cli import scenario as commands
from venue.config.sandbox import Template
from venue.errors import VenueError
from venue.kit.client import Client
from venue.kit.decode import read_log
from venue.kit.markets import load_market
from venue.kit.scenarios.built_ins import Variables
from venue.kit.scenarios.parser import parse
from venue.kit.scenarios.record.script import write_scenario
from venue.kit.scenarios.record.traffic import read_traffic
from venue.kit.scenarios.runner import run_file
from venue.kit.scenarios.target import ThrowAway
from venue.kit.scenarios.terms import fill_in

MANUAL = (Path(__file__).parents[2] / "docs/recording.md").read_text()
DAY = """
scenario A day
ONE logon version=4.2
TWO logon version=5.0SP2
THREE logon
ONE sell 10 "SAP DE" at 60 Text="it's "'"$$5" #1' -> OrderID=>offer ClOrdID=>first
TWO buy 3 "SAP DE" at 61
ONE send G OrderID=$offer OrigClOrdID=$first 55="SAP DE" 54=Sell 38=10 40=2 44=59.5
THREE sell 1 "SAP DE" at 59
TWO buy 2.5 "SAP DE" at market
TWO snapshot "SAP DE" -> NoMDEntries=1
ONE drop
THREE buy 1 "SAP DE" at 59.5
ONE reconnect
ONE send F OrigClOrdID=never-sent 55="SAP DE" 54=Sell 38=1 -> OrderCancelReject
TWO buy 1 "SAP DE" at 50 TimeInForce=GoodTillDate ExpireTime=${now+30m} -> ExpireTime~:30:00
TWO send D 55=X 54=? 38=1 40=1 -> Reject
clock +1h
ONE skip
TWO skip
"""


def record(*logs, venue=None, only=(), counterparty="OTHERS"):
    notes, streams = [], (io.BufferedReader(io.BytesIO(log.encode())) for log in logs)
    traffic = read_traffic([("log", read_log(stream)) for stream in streams], venue, only, notes)
    return write_scenario(traffic, "Again", counterparty, notes)


def play(text, clock="2027-01-18T09:00:00"):
    target = ThrowAway(load_market(Template.test.folder), clock)
    results = list(run_file(parse(text, Path("recorded")), target, {}, 10))
    assert [each.failure for each in results] == [""] * text.count("\nscenario "), text


def log_of(*bodies):
    """A body that starts with < came from the venue."""
    routes = {True: "49=V|56=ME", False: "49=ME|56=V"}
    return "".join(
        f"8=FIX.4.4|35={body.lstrip('<')}|{routes[body[0] == '<']}|52=20240301-10:00:00|\n" for body in bodies
    )


@pytest.fixture(scope="module")
def logs():
    """What each session sent and received in the day."""
    lines = {"ONE": "", "TWO": "", "THREE": ""}

    def trace(is_outbound, message):
        lines[message[49 if is_outbound else 56]] += message.raw.decode("latin-1") + "\n"

    logon = Client.logon
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Client, "logon", lambda it, reset: (setattr(it, "trace", trace), logon(it, reset)))
        play(DAY)
    return lines


def test_a_venues_logs_run_again_with_nobody_added(logs):
    text = record(*reversed(logs.values()), logs["ONE"])
    assert "OTHERS" not in text
    assert text.count("send NewOrderSingle") == 7
    assert text.count("LastPx=") == 8
    play(text)


@pytest.mark.parametrize(("who", "fills"), [("ONE", 3), ("TWO", 3)])
def test_one_sessions_log_runs_twice_in_another_year_with_its_fills(logs, who, fills):
    text = record(logs[who])
    assert text.count("LastPx=") == fills
    assert ("ExecType=Expired" in text, "reconnect" in text) == (who == "TWO", who == "ONE")
    play(text + text.replace("SAP DE", "BMW"), "2029-06-05T12:00:00")


def test_the_manuals_example(tmp_path):
    log, scenario = re.findall(r"```text\n(.*?)```", MANUAL, re.S)
    (tmp_path / "mine.log").write_text(log)
    commands.record([tmp_path / "mine.log"], path := tmp_path / "mine.scenario")
    with pytest.raises(VenueError, match="is left as it is"):
        commands.record([tmp_path / "mine.log"], path)
    assert path.read_text() == scenario
    play(scenario)


def test_a_cancel_that_crossed_a_fill_loses_again():
    text = record(
        log_of(
            "D|11=a|55=X|54=1|38=5|40=2|44=9",
            "F|11=b|41=a|55=X|54=1|38=5",
            "<8|11=a|37=7|150=A|39=A",
            "<8|11=a|37=7|150=0|39=0",
            "<8|11=old|37=6|150=4|39=4",
            "<8|11=a|37=7|150=F|39=2|32=5|31=9.00",
            "<9|11=b|41=a|39=2|434=1",
        ).replace("|55=X", "|60=20240301-10:00:00|55=X")
    )
    assert "No step stands for: 1 pending report, 1 ExecutionReport." in text
    play(text)


@pytest.mark.parametrize("value", ["a b", "$x", "${now}", "\"'", ">kept", "->", "end\\", "#1", " é ", "a=b"])
def test_text_stays_text(value):
    *lets, _, send = parse(record(log_of(f"D|11={value}|58={value}")), Path())[0].steps
    known = {"run": "1"}
    for term in (term for step in lets for term in step.action.terms):
        known[term.key] = fill_in(term.value, known)
    sent = {term.key: fill_in(term.value, known) for term in send.action.terms}
    assert sent == {"11": f"{value}-1", "58": value, "60": ""}


def test_what_is_left_out_is_said_and_no_password_is_copied():
    log = log_of("A|98=0|554=hush", "BE|923=1|554=hush|925=hush", "D|11=a|54=Long|58=\x1b[2J")
    text = record(log + "8=FIX.4.4|9=5|35=D|49=ME|56=V|\n")
    assert "hush" not in text and "\x1b" not in text
    for said in ("password of ME", "log:2: NewPassword", "log:3: Side", "log:3: Text", "log:4: a message"):
        assert said in text


@pytest.mark.parametrize(
    ("log", "options", "cause"),
    [
        ("hello", {}, "no FIX message"),
        (log_of("0"), {}, "--venue"),
        (log_of("D|11=a").replace("=ME", "=Clock"), {}, "cannot have the CompID 'Clock'"),
        (log_of("<8|11=a"), {}, "nothing that a client sent"),
        (log_of("D|11=a"), {"venue": "W"}, "it has ME, V"),
        (log_of("D|11=a"), {"only": ["MEE"]}, "did you mean ME"),
        (log_of("D|11=a") + log_of("D|11=b").replace("56=V", "56=W"), {}, "both V and W"),
        (log_of("D|11=a|40=1", "<8|11=a|150=F|32=1|31=2"), {"counterparty": "ME"}, "--counterparty"),
    ],
)
def test_a_log_that_cannot_be_recorded_is_refused_with_the_cause(log, options, cause):
    with pytest.raises(VenueError, match=cause):
        record(log, **options)


def test_built_in_values():
    known = Variables({"run": "mine"}, lambda: datetime(2027, 1, 31, 23, 50, tzinfo=UTC))
    filled = fill_in("$run $now ${now-90s} $today ${today+1d} $${now+1s}", known)
    assert filled == "mine 20270131-23:50:00 20270131-23:48:30 20270131 20270201 ${now+1s}"
    with pytest.raises(ValueError, match="beyond the calendar"):
        fill_in("${now+9999999d}", known)


def test_a_cancel_that_is_too_late_before_the_fill_is_reported_is_so_again():
    log = log_of(
        "D|11=A|55=IBM|54=1|38=10|40=2|44=5|60=20240301-10:00:00",
        "<8|11=A|150=0|39=0|14=0|151=10",
        "F|11=B|41=A|55=IBM|54=1|38=10|60=20240301-10:00:00",
        "<9|11=B|41=A|39=0|434=1|102=0",
        "<8|11=A|150=F|39=2|32=10|31=5|14=10|151=0",
    )
    play(record(log.replace("=ME|", "=MY DESK|")))


def order(name, terms="54=1|40=2|44=250"):
    return f"D|11={name}|21=1|55=X|38=100|{terms}|60=20240301-10:00:00"


def report(name, kinds, done=0, left=100, more=""):
    return f"<8|11={name}|37=n{name}|150={kinds[0]}|39={kinds[-1]}|14={done}|151={left}|{more}".rstrip("|")


def fill(name, quantity, price, done=100, status=""):
    kinds = "F" + (status or ("2" if done == 100 else "1"))
    return report(name, kinds, done, 100 - done, f"32={quantity}|31={price}")


MARKET, CANCEL = "54=1|40=1", "F|11=c|41=a|55=X|54=1|38=100|60=20240301-10:00:00"
A, B = (order("a"), report("a", "0")), (order("b"), report("b", "0"))
BROKERS_DAYS = {
    "a better price later": [*A, fill("a", 40, 250, 40), fill("a", 60, 249.995)],
    "a better price after another order": [*A, *B, fill("a", 100, 249)],
    "the younger order first": [*A, *B, fill("b", 100, 250), fill("a", 100, 250)],
    "past one's own bid": [*A, order("b", MARKET), report("b", "0"), fill("b", 100, 249)],
    "a worse price first": [order("a", MARKET), A[1], fill("a", 40, 251, 40), fill("a", 60, 250)],
    "a basket": [order("a", MARKET), order("b", MARKET), A[1], B[1], fill("b", 100, 9), fill("a", 100, 8)],
    "no acceptance": [A[0], fill("a", 100, 249)],
    "an IOC that expires": [order("a", "54=1|40=2|44=250|59=3"), report("a", "C")],
    "the old codes of a fill": [*A, report("a", "2", 100, 0, "32=100|31=250")],
    "a fill while a cancel is pending": [
        *(*A, CANCEL, report("c", "6"), fill("a", 40, 250, 40, "6"), report("c", "4", 40, 60)),
    ],
    "a fill after a duplicate": [*A, A[0], report("a", "80"), fill("a", 100, 250)],
    "like trades in one second": [
        *(*A, fill("a", 100, 250) + "|17=1-T1"),
        *(order("b", "54=2|40=2|44=250"), B[1], fill("b", 100, 250) + "|17=2-T2"),
    ],
    "a replace that keeps its price": [
        *(*A, "G|11=r|41=a|21=1|55=X|54=1|38=100|40=2|60=20240301-10:00:00", report("r", "50")),
        *(*B, fill("b", 100, 250), fill("r", 100, 250) + "|44=250"),
    ],
    "an iceberg that takes": [order("a", "54=1|40=2|44=250|111=10"), A[1], fill("a", 100, 250)],
    "a better price after a replace": [
        *(*A, order("r", "41=a|54=1|40=2|44=249").replace("D", "G"), report("r", "50"), fill("r", 100, 248)),
    ],
    "ends unasked": [*A, *B, report("b", "4"), report("a", "3")],
    "another closing time": [*A, report("a", "C", more="60=20240301-11:00:00")],
    "a correction and a bust": [
        *(*A, fill("a", 100, 250), report("a", "G2", 100, 0, "32=100|31=249"), report("a", "H0")),
    ],
}


def test_another_venues_log_runs_again_though_it_answers_in_its_own_way():
    logs = [log_of(*bodies) for bodies in BROKERS_DAYS.values()]
    logs += [log.replace("FIX.4.4", "FIX.4.2") for log in logs]
    play("".join(record(log.replace("55=X", f"55=X{at}")) for at, log in enumerate(logs)))
