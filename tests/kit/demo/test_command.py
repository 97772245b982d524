import re
import socket
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from attrs import evolve

from venue.cli.demo import demo as run_command
from venue.config.model import Listener
from venue.errors import VenueError
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.kit.client import Client
from venue.kit.demo.backfill import prepare_folder
from venue.kit.demo.firms import with_firms
from venue.market.model.hours import Hours
from venue.market.model.reference import Participant
from venue.market.positions.weekly import Weekly
from venue.server.front import _bind


def last_record(data):
    with Journal.open(Location(data), read_only=True) as journal:
        return journal.last_number


def test_a_newcomer_finds_history_signs_in_and_trades(tmp_path):
    command = [sys.executable, "-m", "venue", "demo", "--fix-port", "0", "--http-port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as process:
        try:
            welcome = ""
            while "Ctrl-C" not in welcome and (line := process.stdout.readline()):
                welcome += line
            (url, alpha), (_, supervisor) = re.findall(r"(http://\S+)/#token=(\S+)", welcome)
            with httpx.Client(base_url=url, trust_env=False, timeout=60) as http:
                for path in ("trades", "books", "positions"):
                    assert http.get(f"/public/{path}").raise_for_status().json(), path
                answers = [
                    http.get("/api/alerts", headers={"Authorization": f"Bearer {token}"}).status_code
                    for token in (alpha, supervisor)
                ]
            assert answers == [403, 200]
            with Client("ALPHA", port=int(re.search(r"FIX +\S+:(\d+)", welcome)[1]), timeout=30) as client:
                client.logon()
                client.send(
                    "D", {11: "a", 55: "ES-BASE-M1", 54: 1, 38: 5, 40: 2, 44: 65, 60: "20270118-09:00:00"}
                )
                assert client.expect("8", {39: 2})[375].startswith("SIM-")
        finally:
            process.terminate()
    assert process.returncode == 0


def test_history_is_made_once_and_a_restart_weeks_later_carries_on(tmp_path, sandbox, start_demo):
    parse = Hours(sandbox.rules).parse
    prepare_folder(sandbox, tmp_path, 1, parse("2027-01-16T00:00:30"))  # the last Friday's report is not out
    records = last_record(tmp_path)
    prepare_folder(sandbox, tmp_path, 1, parse("2027-03-02T03:00:00"))
    assert last_record(tmp_path) == records
    with Journal.open(Location(tmp_path), read_only=True) as journal:
        events = [event for record in journal.records() for event in record.events]
    trades = [event.trade for event in events if type(event).__name__ == "Traded"]
    assert {trade.system for trade in trades} == {"book", "voice"}
    assert {trade.deferral for trade in trades} >= {(), ("LRGS",), ("ILQD",)}
    assert any(type(event).__name__ == "WeeklyPositionsPublished" and event.rows for event in events)
    demo = start_demo("2027-03-02T03:00:00")
    demo.play(30)
    assert demo.market.trades and demo.market.part(Weekly).published


def test_a_folder_that_serve_made_is_left_alone(tmp_path, sandbox, start_venue):
    start_venue().stop()
    data = tmp_path / "data"
    records = last_record(data)
    with pytest.raises(VenueError, match=r"not a demo.*--data"):
        prepare_folder(sandbox, data, 1, Hours(sandbox.rules).parse("2027-02-01T09:00:00"))
    assert last_record(data) == records


def test_a_port_that_the_demo_holds_is_refused_with_the_way_out():
    with socket.create_server(("127.0.0.1", 0)) as held, pytest.raises(VenueError) as refused:
        _bind(Listener(port=held.getsockname()[1]))
    assert re.search("in use. If the demo.*--http-port and --fix-port.*--url", str(refused.value))


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"config": Path(), "template": "test"}, "not both"),
        ({"speed": 2}, "need --replay"),
        ({"replay": Path("x.csv"), "shock": True}, "leave out --shock"),
        ({"replay": Path("x.csv"), "speed": float("nan")}, "--speed must be between"),
    ],
)
def test_options_that_cannot_be_carried_out_are_refused(tmp_path, options, cause):
    with pytest.raises(VenueError, match=cause):
        run_command(data=tmp_path, **options)


def test_a_configured_participant_cannot_take_a_simulated_ones_id(sandbox):
    with pytest.raises(VenueError, match="SIM-BANK is one of the demo's own"):
        with_firms(evolve(sandbox, participants=(Participant(id="SIM-BANK", name="Mine"),)))
