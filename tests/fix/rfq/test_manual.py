"""The manual's walk-through and its commands, repeated on a real venue."""

import re
import shlex
from pathlib import Path

import typer
from structlog.testing import capture_logs
from typer.testing import CliRunner

from tests.support.example import MONTH
from venue.cli import client
from venue.kit.client import Client
from venue.kit.rfq import Cash, Hedge, People, RfqClient

MANUAL = (Path(__file__).parents[3] / "docs" / "rfq.md").read_text(encoding="utf-8")
NUMBER = "2701184815162"  # stands for the random one
ENVELOPE = {8, 9, 10, 34, 49, 52, 56}

app = typer.Typer()
client.register(app)


def run(venue, command):
    environment = {"VENUE_FIX_PORT": str(venue.fix_port)} | dict(re.findall(r"(VENUE_\w+)=(\S+)", MANUAL))
    with capture_logs():  # the venue's own, which would mix with the command's output
        return CliRunner().invoke(app, shlex.split(command), env=environment)


def play(clients, name, line, number):
    """Sends one of the manual's messages. Returns the lines that it brings, and the RFQ's real number."""
    (_, msg_type), *fields = (each.split("=", 1) for each in line.replace(NUMBER, number).split("|"))
    clients[name].send(msg_type, [(int(tag), value) for tag, value in fields])
    heard = [(each, message) for each in dict.fromkeys([name, *clients]) for message in clients[each].drain()]
    number = number or heard[0][1][117]
    texts = [(each, "|".join(f"{t}={v}" for t, v in m.pairs if t not in ENVELOPE)) for each, m in heard]
    return [f"{each:7} < {text.replace(number, NUMBER)}" for each, text in texts], number


def test_the_walk_through(venue):
    clients = {name: venue.client(name) for name in ("ALPHA", "BRAVO", "CHARLIE", "DELTA")}
    walk_through = MANUAL.partition("## FIX reference")[0]
    written = [line for line in walk_through.splitlines() if re.match(r"[A-Z]+ +[<>] 35=", line)]
    played, number = [], ""
    for line in written:
        name, direction, text = line.split(maxsplit=2)
        if direction == ">":
            answers, number = play(clients, name, text, number)
            played += [line, *answers]
    assert played == written
    assert len(venue.engine.market.trades) == 1


def test_the_request_with_a_hedge(venue):
    [line] = re.findall(r"^ALPHA > (.*\|711=.*)", MANUAL, re.MULTILINE)
    answers, _ = play({"ALPHA": venue.client("ALPHA")}, "ALPHA", line, "")
    assert [each.endswith("297=0|58=Private") for each in answers] == [True]


def test_the_commands(venue):
    steps = re.findall(r"^\$ venue (client rfq .*)\n((?:[^$`].*\n)*)", MANUAL, re.MULTILINE)
    number = NUMBER
    for command, output in steps:
        result = run(venue, command.replace(NUMBER, number))
        number = re.findall(r"\d{13}", result.output)[0] if number == NUMBER else number
        assert result.output.replace(number, NUMBER) == output
        assert result.exit_code == output.startswith("Refused")
    assert len(steps) >= 5


def test_the_other_commands(venue, monkeypatch):
    def says(command):
        result = run(venue, f"client rfq {command}")
        return result.exit_code, result.output

    alpha = RfqClient(venue.client("ALPHA"), People("C-1", "DM-1", "EX-1"))
    hedged = {"hedge": Hedge("SPOT", 58, "0.5"), "cash": Cash("DELTA", "c", "d", "e")}
    number = alpha.open(MONTH, 10, ["BRAVO"], **hedged)[117]
    quote = f"quote {number} --offer 60 --cash CHARLIE:c:d:e --as BRAVO"
    says(quote)
    status, text = says(f"cancel {number} --as BRAVO")
    assert (status, text.endswith("offer 10 at 60.00. Cancelled by the recipient\n")) == (0, True)
    refusal = f"Refused: You have no live quote in RFQ {number}; it may have traded\n"
    assert says(f"cancel {number} --as BRAVO") == (1, refusal)
    alpha.client.drain()
    says(quote)
    alpha.publish(number)
    alpha.hit(alpha.client.expect("S")[117])
    assert says("confirm H-1-S --as CHARLIE")[0] == 1
    assert says("confirm H-1-S --as DELTA") == (
        0,
        "H-1-S: ALPHA sells 5 SPOT at 58.00. Cash hedge confirmed\n",
    )
    declined = "H-1-B: BRAVO buys 5 SPOT at 58.00. Cash hedge declined: No line\n"
    assert says("decline H-1-B --reason 'No line' --as CHARLIE") == (0, declined)

    receive, later = Client.receive, []

    def receive_one_request(watcher):
        if later:
            raise KeyboardInterrupt
        later.append(alpha.open(MONTH, 7, ["BRAVO"])[117])
        return receive(watcher)

    monkeypatch.setattr(Client, "receive", receive_one_request)
    live, arrived = says("watch --as BRAVO")[1].splitlines()
    assert live == f"RFQ {number}: ALPHA asks for 10 {MONTH} with a cash hedge in SPOT at 58.00, delta 0.5"
    assert arrived == f"RFQ {later[0]}: ALPHA asks for 7 {MONTH}"
