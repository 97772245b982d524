"""What the fixture's and the scenarios' own market has beyond its files."""

from pathlib import Path

import pytest

from tests.support.light import light_config
from venue.errors import VenueError
from venue.kit.fixture import FixVenue
from venue.kit.markets import folder_of, load_market
from venue.kit.scenarios.parser import ScenarioError, parse
from venue.kit.scenarios.places import PACK_MARKET, START
from venue.kit.scenarios.runner import run_file
from venue.kit.scenarios.target import ThrowAway

SCENARIOS = """
scenario Every version, and the sandbox's symbols beside the pack's
ALPHA logon version=4.2
BRAVO logon version=5.0SP2
ALPHA sell 5 ES-BASE-M1 at 60
BRAVO buy 5 ES-BASE-M1 at 60
ALPHA expect ExecutionReport OrdStatus=Filled Symbol=ES-BASE-M1
ALPHA sell 5 ES-BASE-2027-03 at 60
BRAVO buy 1 ES-BASE-M2 at 60 -> Symbol=ES-BASE-2027-03
BRAVO expect ExecutionReport ExecType=Trade LastQty=5
BRAVO expect ExecutionReport ExecType=Trade LastQty=1
ALPHA sell 5 ES-BASE-2027-03 at 61 -> Symbol=ES-BASE-2027-03
supervisor GET /api/instruments/TTF-M1 -> delivery=2027-02
ALPHA buy 1 IBM at 1 -> ExecType=Rejected

scenario The sandbox's spreads, whether or not their legs are listed yet
BRAVO logon
BRAVO buy 1 ES-M2-M3 at 1 -> ExecType=New Symbol=ES-M2-M3
BRAVO buy 1 DE-M1-M2 at 1 -> ExecType=New
supervisor GET /api/instruments/TTF-M1-M2 -> symbol=TTF-M1-M2
BRAVO POST /api/orders symbol=FR-ES-Q1 side=buy quantity=1 price=1 -> symbol=FR-ES-Q1
BRAVO expect ExecutionReport ExecType=New Symbol=FR-ES-Q1
BRAVO buy 1 DE-ES-Y1 at 25 -> ExecType=New
supervisor POST /api/spreads/DE-M1-M2/remove reason=Unwanted
BRAVO expect ExecutionReport ExecType=Canceled
BRAVO buy 1 DE-M1-M2 at 1 -> ExecType=Rejected

scenario Behaviours
let why="Sorry, no"
behaviour session=ALPHA 38>=7 -> reject 3 $why
behaviour -> garble
ALPHA logon
ALPHA buy 7 ES-BASE-2028 at 60 -> ExecType=Rejected Text="Sorry, no"
ALPHA send D 55=ES-BASE-2028 54=1 38=1 40=2 44=60
ALPHA expect ExecutionReport ExecType=New PossDupFlag=Y
behaviour clear
behaviour -> logout
ALPHA send D 55=ES-BASE-2028 54=1 38=1 40=2 44=60
ALPHA expect disconnect

scenario They end with their scenario
supervisor GET /api/behaviours -> length=0
"""


def failures(text, config):
    results = run_file(parse(text, Path("x")), ThrowAway(config, START), {}, 30)
    return [f"{each.failed_step.text}: {each.failure}" for each in results if each.failed_step]


def test_scenarios_have_every_version_the_sandboxs_symbols_and_behaviours():
    assert failures(SCENARIOS, load_market(PACK_MARKET)) == []


def test_a_participant_that_a_logon_made_can_use_the_api(tmp_path):
    steps = "NEW logon\nNEW buy 1 X at 1\nNEW GET /api/orders -> length=1\n"
    text = f"scenario A\n{steps}restart empty\n{steps}NEX GET /api/orders"
    (failure,) = failures(text, load_market(folder_of(None, "test")))
    assert "no token for NEX" in failure
    with FixVenue(folder_of(None, "test"), tmp_path, START) as venue:
        venue.client("NEW").order("X", "buy", 1, "1")
        first, _ = venue.api("NEW"), venue.api("NEW")
        assert len(first.get("/api/orders")) == 1


def test_a_real_venue_refuses_behaviours():
    text = "scenario Real\nsupervisor GET /api/line-messages -> 409\nbehaviour use=slow"
    (failure,) = failures(text, light_config())
    assert failure.startswith("behaviour use=slow") and "needs a test venue" in failure


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("-> pending, wiat 1", "mean wait?"),
        ("Sid=1 -> drop", "mean Side?"),
        ("35=D", "use=slow"),
        ("D -> drop", "35=D"),
    ],
)
def test_a_mistake_in_a_behaviour_is_found_before_the_run(line, complaint):
    with pytest.raises(ScenarioError) as error:
        parse(f"scenario A\nbehaviour {line}", Path("x"))
    assert complaint in str(error.value)


def test_a_forked_venue_can_be_killed_and_started_again_and_says_why_it_cannot_start(tmp_path):
    with FixVenue(folder_of(None, "sandbox"), tmp_path, START) as venue:
        order = venue.client("ALPHA", version="4.2").order("ES-BASE-M1", "buy", 1, "60")
        assert venue.kill() == -9
        assert venue.start().client("ALPHA", version="4.2").status(order[11])[39] == "0"
    with pytest.raises(VenueError, match="The clock cannot start"):
        FixVenue(PACK_MARKET, tmp_path, "soon").start()
