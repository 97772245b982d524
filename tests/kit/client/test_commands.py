"""`venue client` and the Python client, against a real venue."""

import re

import pytest
import typer
from structlog.testing import capture_logs
from typer.testing import CliRunner

from tests.support.auctions import ACME, TABLE
from venue.cli.client import register
from venue.kit.client import ClientError

MARCH = "ES-BASE-2027-03"


@pytest.fixture
def run(venue):
    app = typer.Typer()
    register(app)

    def run(command, comp_id="ALPHA", status=0, **options):
        arguments = ["client", *command.split(), "--as", comp_id, "--port", str(venue.fix_port)]
        with capture_logs():  # The venue is in this process, and would log into the command's output.
            result = CliRunner().invoke(app, arguments, catch_exceptions=False, **options)
        assert result.exit_code == status, result.output
        return result.stdout

    return run


def order_number(output):
    return re.search(r"order (\d+)", output)[1]


@pytest.mark.parametrize(
    ("comp_id", "version"), [("ALPHA", "4.4"), ("BRAVO-42", "4.2"), ("ALPHA-50", "5.0SP2")]
)
def test_the_life_of_an_order(run, venue, comp_id, version):
    def own(command, status=0):
        return run(f"{command} --fix {version}", comp_id, status)

    venue.client("DELTA").order(MARCH, "buy", 2, "60.5")
    entered = own(f"sell {MARCH} 5 60.25 --id first --client C1 --own-account --good-till 2027-01-20")
    accepted, traded = entered.splitlines()
    number = order_number(accepted)
    assert accepted == f"Accepted: order {number}, sell 5 {MARCH} @ 60.25; new, 5 open"
    assert traded.startswith("Traded 2 @ 60.50 with DELTA")
    assert "partially filled, 3 open, 2 traded" in own("status first --by-id")
    assert own(f"amend {number} --price 61.5").startswith(f"Amended: order {number}, sell 5 {MARCH} @ 61.50")
    assert own(f"cancel {number}").startswith("Cancelled")
    assert own(f"cancel {number}", status=1).startswith("Refused")
    assert own("status 999999", status=1).startswith("Refused")


def test_conditions(run, venue):
    bravo = venue.client("BRAVO")
    for condition, events in {
        "--ioc": "Accepted Traded Cancelled",
        "--ioc --wait": "Accepted Traded Cancelled",
        "--fok": "Accepted Cancelled",
        "--minimum 5": "Accepted Cancelled",
        "--all-or-none": "Accepted",
    }.items():
        offer = bravo.order(MARCH, "sell", 4, 60)
        lines = run(f"buy {MARCH} 10 60 {condition}").splitlines()
        assert [line.split()[0].rstrip(":") for line in lines] == events.split(), condition
        bravo.cancel(offer)


def test_a_warning_says_how_to_confirm(run):
    assert "--confirm" in run("buy ES-BASE-2027-04 1 -20.5", status=1)
    assert "@ -20.50; new" in run("buy ES-BASE-2027-04 1 -20.5 --confirm")


def test_a_password_comes_from_the_environment_or_a_prompt_and_is_never_shown(run):
    raw = run(f"buy {MARCH} 1 60 --raw", "ECHO", env={"VENUE_PASSWORD": "echo-password"})
    assert raw.startswith("> 8=FIX.4.4|")
    assert "|150=0|" in raw
    assert "echo-password" not in raw
    assert "Accepted" in run(f"buy {MARCH} 1 60 --ask-password", "ECHO", input="echo-password\n")
    with pytest.raises(ClientError, match="ECHO could not log on"):
        run("status 1 --password wrong", "ECHO")


def test_a_session_carries_on_across_gaps_both_ways(venue):
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    alpha.order(MARCH, "sell", 5, 60, cl_ord_id="España")
    alpha.logout()
    bravo.order(MARCH, "buy", 2, 60)
    alpha.next_out += 3
    alpha.logon(reset=False)
    assert [(each[11], each[150], each[43]) for each in alpha.drain()] == [("España", "F", "Y")]
    assert alpha.status("España")[151] == "3"


def test_instruments_and_a_book(run, venue):
    bravo = venue.client("BRAVO")
    for quantity in (3, 4):
        bravo.order(MARCH, "sell", quantity, "60.25")
    assert MARCH in run("instruments").split()
    assert "| 60.25 3 | 60.25 4" in " ".join(run(f"book {MARCH}", "VENDOR").split())
    assert "| 60.25 7" in " ".join(run(f"book {MARCH} --aggregate", "VENDOR").split())
    assert run("watch NOTHING", status=1).startswith("Refused")


def test_a_spread_from_its_listing_to_the_drop_copy_and_the_tape(run, venue):
    april, copy = "ES-BASE-2027-04", venue.client("ALPHA-COPY")
    venue.post("/api/spreads", {"symbol": "ROLL", "legs": [MARCH, april]})
    assert f"ROLL spread: {MARCH} less {april}" in " ".join(run("instruments").split())
    venue.client("BRAVO").order(MARCH, "sell", 10, 60)
    venue.client("CHARLIE").order(april, "buy", 4, 45)
    assert "15.00 4 implied" in " ".join(run("book ROLL", "VENDOR").split())
    assert run("buy ROLL 4 15").splitlines()[2:] == [
        f"  Leg: buy {MARCH}. Traded 4 @ 60.00 with BRAVO (trade 1)",
        f"  Leg: sell {april}. Traded 4 @ 45.00 with CHARLIE (trade 2)",
    ]
    copied = [(each[442], each[55]) for each in copy.drain() if each.type == "8" and each[150] == "F"]
    assert copied == [("3", "ROLL"), ("2", MARCH), ("2", april)]
    tape = {row["symbol"]: row for row in venue.get("/api/published-trades", by="ECHO")}
    assert [tape[leg]["other_leg"] for leg in (MARCH, april)] == [
        tape[leg]["trade_id"] for leg in (april, MARCH)
    ]


def test_orders_for_an_auction_and_the_book_in_a_call(run, venue):
    venue.post("/api/instruments", TABLE)
    assert "No indicative price" in run(f"book {ACME}")
    run(f"buy {ACME} 5 --market --opening")
    run(f"sell {ACME} 3 61")
    run(f"sell {ACME} 9 61 --closing")
    for comp_id, version in (("ALPHA", "4.4"), ("BRAVO-42", "4.2"), ("ALPHA-50", "5.0SP2")):
        assert "Indicative: 3 @ 61.00, with 2 more to buy" in run(f"book {ACME} --fix {version}", comp_id)
