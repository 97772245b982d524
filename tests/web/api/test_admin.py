"""Each `venue admin` command of the operator, against a real venue."""

import json
import shlex
import subprocess
import sys

import pytest
import typer
from typer.testing import CliRunner

from tests.support.example import GAS, MONTH
from venue.cli.admin import register
from venue.errors import VenueError
from venue.kit.client import ClientError


@pytest.fixture
def admin(venue):
    app = typer.Typer()
    register(app)
    (venue.data / "tokens").mkdir(exist_ok=True)
    (venue.data / "tokens/supervisor").write_text("supervisor-token\n")
    (venue.data / "tokens/ALPHA").write_text("ALPHA-token\r\n", encoding="utf-16")

    def run(line, typed=None):
        """The output, with each run of spaces as one."""
        environment = {"VENUE_URL": venue.url, "VENUE_DATA": str(venue.data), "VENUE_TOKEN": None}
        result = CliRunner().invoke(app, ["admin", *shlex.split(line)], typed, environment, False)
        assert result.exit_code == 0, result.output
        return "\n".join(" ".join(row.split()) for row in result.stdout.splitlines())

    return run


def test_the_venue(admin):
    assert admin("me") == "name supervisor\nrole supervisor"
    assert admin("--as ALPHA me") == admin("me --token=ALPHA-token") == "name ALPHA\nrole participant"
    assert admin("halt --venue -r Outage") == "The venue is halted."
    assert json.loads(admin("status --json"))["halt_reason"] == "Outage"
    assert admin("resume --venue -r Mended") == "The venue is open."
    assert "open no" in admin("clock 2027-01-18T19:00:00")
    assert (
        admin("open --until 20:00 -r Auction")
        == "The venue is open. The opening ends at 2027-01-18T20:00:00+01:00."
    )
    assert admin("open --until now -r Over") == "The venue is closed."
    assert "now 2027-01-18T19:00:00+01:00" in admin("clock")
    with pytest.raises(VenueError, match="either a symbol or --venue"):
        admin("halt -r Slip")
    with pytest.raises(VenueError, match="needs the role supervisor"):
        admin("halt --venue -r Slip --as ALPHA")
    with pytest.raises(VenueError, match="Cannot read a token"):
        admin("me --as nobody")


def test_another_venues_token_is_traced_to_its_file(admin, venue):
    (venue.data / "tokens/supervisor").write_text("from-another-venue")
    with pytest.raises(VenueError, match=r"not valid\. It came from .*supervisor, so .* another one.*--url"):
        admin("status")


def test_instruments(admin, enter):
    enter("ALPHA", "buy", 5, 59)
    enter("BRAVO", "sell", 7, 61)
    assert f"{MONTH} open 5@59.00 7@61.00 - 0 60.00 10.00 110.00" in admin("instruments list")
    assert [row.split()[:3] for row in admin(f"book {MONTH}").splitlines()[1:]] == [
        ["offer", "61.00", "7"],
        ["bid", "59.00", "5"],
    ]
    assert admin(f"halt {MONTH} -r News") == f"{MONTH} is halted."
    assert admin(f"instruments suspend {MONTH} -r Order") == f"{MONTH} is suspended."
    assert admin(f"resume {MONTH} -r Over") == f"{MONTH} is open."
    changed = admin(
        f"instruments set {MONTH} trading-range=30EUR liquid=no pre_trade_lis= 'post_trade_lis=9 EUR' -r Due"
    )
    assert (
        "trading range 30 EUR\nliquid no\npre trade lis -\npost trade lis 9 EUR\nlimits low=30.00" in changed
    )
    prices = admin(f"instruments prices {MONTH} --previous-close 62 --closing-price -3 -r Fix")
    assert "previous close 62.00\nclosing price -3.00\nreference price 62.00" in prices
    assert "low=38.000, high=42.000" in admin(
        f"breaker {GAS} --reference-price 40 --boundary-percent 5 -r Gap"
    )
    assert "breaker end 2027-01-18T09:05:00+01:00" in admin(f"instruments show {GAS}")
    assert admin(f"instruments exclude {MONTH} -r Gone") == f"{MONTH} is excluded."
    assert admin("instruments add 'Spanish Baseload' 2027-03 previous_close=58").startswith(
        f"{MONTH} is listed"
    )
    assert admin(f"book {MONTH}") == "The book is empty."
    with pytest.raises(VenueError, match="as KEY=VALUE"):
        admin(f"instruments set {MONTH} lot 5 -r Slip")


def test_participants(admin, venue, enter):
    assert admin("participants add GOLF 'name=[red]Golf\u202e Gas'") == "GOLF is admitted."
    assert r"GOLF [red]Golf\u202e Gas commercial active 0" in admin("participants list")
    assert (
        admin("participants set GOLF email=desk@golf.example -r Asked") == "id GOLF\nemail desk@golf.example"
    )
    enter("GOLF", "buy", 5, 59)
    admin("participants suspend GOLF -r Default")
    assert "status suspended\nsuspension reason Default\nlive orders 0" in admin("participants show GOLF")
    assert admin("participants reinstate GOLF -r Paid") == "GOLF is reinstated."
    assert admin(f"me --token {admin('participants token GOLF')}") == "name GOLF\nrole participant"


def test_credit(admin, enter):
    assert "BRAVO yes - -" in admin("credit bar ALPHA BRAVO --as ALPHA")
    assert "BRAVO yes 500000.00 -" in admin("credit cap ALPHA BRAVO 500000")
    enter("ALPHA", "buy", 5, 60)
    enter("BRAVO", "sell", 5, 60)
    assert "BRAVO no 500000.00 222900.00" in admin("credit unbar ALPHA BRAVO")
    assert admin("credit uncap ALPHA BRAVO") == admin("credit show ALPHA")
    assert "BRAVO no - 222900.00" in admin("credit show ALPHA")


def test_the_kill_switch(admin, venue, enter):
    alpha = venue.client("ALPHA")
    first, _ = alpha.order(MONTH, "buy", 5, 59), alpha.order(MONTH, "buy", 5, 58)
    for participant, symbol in (("ALPHA", GAS), ("BRAVO", MONTH), ("ALPHA", MONTH), ("ECHO", MONTH)):
        enter(participant, "buy", 5, 30, symbol)
    alpha.drain()
    choices = (
        f"--order-id {first[37]}",
        "--session ALPHA",
        f"--symbol {GAS}",
        "--participant BRAVO",
        "--all",
    )
    assert [admin(f"kill {choice} -r Runaway")[-2] for choice in choices] == list("11112")
    report = alpha.expect("8")
    assert (report[37], report[150], report[58]) == (first[37], "4", "Kill switch: Runaway")


def test_the_kill_switch_ends_requests_for_quote(admin, venue):
    people = {"client": "C1", "decision_maker": "D1", "executor": "E1"}
    venue.post("/api/rfqs", {"symbol": MONTH, "quantity": 5, "recipients": ["BRAVO"], **people}, by="ALPHA")
    admin("kill --participant CHARLIE -r Runaway")
    assert len(venue.get("/api/rfqs?phase=open")) == 1
    admin("kill --as ALPHA -r Runaway")
    assert venue.get("/api/rfqs?phase=open") == []


def test_alerts_and_news(admin, venue, enter):
    enter("ALPHA", "buy", 5, 70)
    enter("BRAVO", "sell", 5, 70)
    assert f"open price-move {MONTH}" in admin("alerts list")
    assert admin("alerts acknowledge 1 -r 'Cold weather'") == "Alert 1 is acknowledged."
    assert admin("alerts list") == "No alerts."
    assert json.loads(admin("alerts list --all --json"))[0]["acknowledged_by"] == "supervisor"
    alpha = venue.client("ALPHA")
    assert admin("news 'Early close' --text 'At 14:00' --to ALPHA") == "Sent to ALPHA."
    assert alpha.expect("B")[148] == "Early close"


def test_sessions(admin, venue):
    admin("sessions add ALPHA-3 --participant ALPHA --ask-password", typed="sesame\nsesame\n")
    with pytest.raises(ClientError):
        venue.client("ALPHA-3", password="wrong")
    line = venue.client("ALPHA-3", password="sesame")
    assert "ALPHA-3 4.4 trader ALPHA yes" in admin("sessions list")
    assert "password" in admin("sessions failures").lower()
    with pytest.raises(VenueError, match="disconnect it first"):
        admin("sessions reset ALPHA-3 -r Asked")
    admin("sessions disconnect ALPHA-3 -r Maintenance")
    with pytest.raises(ClientError, match="logged ALPHA-3 out: Maintenance"):
        line.expect("0")
    admin("sessions reset ALPHA-3 -r Asked")
    venue.restart()
    assert "next in 1\nnext out 1" in admin("sessions show FIX.4.4:VENUE->ALPHA-3")
    assert venue.client("ALPHA-3", password="sesame", logon=False).logon(reset=False)[34] == "1"
    admin("sessions change ALPHA-3 --participant BRAVO --unset password -r Sold")
    venue.client("ALPHA-3")
    assert "ALPHA-3 4.4 trader BRAVO yes" in admin("sessions list")
    admin("sessions remove ALPHA-3 -r Left")
    assert "ALPHA-3" not in admin("sessions list")


def test_the_commands_do_not_load_the_server():
    code = "import sys, typer, venue.cli.admin as admin; admin.register(typer.Typer()); print(*sys.modules)"
    loaded = subprocess.run(
        [sys.executable, "-c", code], capture_output=True, text=True, check=True
    ).stdout.split()
    assert "venue.kit.api_client" in loaded
    assert not {"venue.engine", "fastapi", "quickfix"} & set(loaded)


def test_spreads(admin):
    april = "ES-BASE-2027-04"
    assert admin("spreads list") == "There are no spreads."
    assert admin(f"spreads add ROLL {MONTH} {april}").endswith(f"buys {MONTH} and sells {april}.")
    assert f"ROLL {MONTH} {april} ROLL" in admin("spreads list")
    assert admin("spreads remove ROLL -r Unused") == "ROLL is removed."
