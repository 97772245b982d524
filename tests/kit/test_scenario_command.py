"""`venue scenario`, as a user runs it."""

import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[2]

FAILING = """
ALPHA logon
scenario A <wrong> price
ALPHA buy 5 ES-BASE-2027-03 at 60 -> Price=61
scenario An unread Reject
ALPHA send NewOrderSingle Side=?
ALPHA expect ExecutionReport
scenario A restart
restart
scenario A route
supervisor GET /api/clock -> simulated=true
"""


def scenario(*arguments):
    command = [sys.executable, "-m", "venue", "scenario", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, cwd=ROOT)


def test_failures_at_an_address_name_the_line_and_the_fields(venue, tmp_path):
    (path := tmp_path / "mine.scenario").write_text(FAILING)
    address = ["--fix", f"127.0.0.1:{venue.fix_port}", "--url", venue.url, "--timeout", 2]
    run = scenario(
        "run", path, *address, "--token", "supervisor=supervisor-token", "--junit", tmp_path / "j.xml"
    )
    assert run.returncode == 1
    assert f"{path}:4: ALPHA buy" in run.stdout
    assert re.search(r"! Price \(44\) +61 +60.00", run.stdout)
    assert "Received: Reject" in run.stdout
    assert "Only a throw-away venue can be restarted" in run.stdout
    cases = ElementTree.parse(tmp_path / "j.xml").findall(".//testcase")
    assert [len(case.findall("failure")) for case in cases] == [1, 1, 1, 0]
    assert cases[0].get("name") == "A <wrong> price"


def test_the_manual_s_example_runs_in_a_copy_of_the_pack(tmp_path):
    assert scenario("copy", tmp_path).returncode == 0
    assert "is not empty" in scenario("copy", tmp_path).stderr
    path = tmp_path / "first.scenario"
    path.write_text(
        (ROOT / "docs/scenarios.md").read_text().split("```scenario")[1].split("```")[0]
        + "scenario Anew\nrestart empty\n"
        "supervisor GET /api/clock -> now~2027-01-18T09:00\n"
    )
    run = scenario("run", path, "--config", tmp_path / "market")
    assert (run.returncode, run.stdout.splitlines()[-1]) == (0, "2 passed, 0 failed")
