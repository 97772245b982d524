"""Runs every example of the page "Test your own system"."""

import json
import re
import shlex
import sys
from pathlib import Path

import pytest

from venue.cli.main import main
from venue.config.testing import TEST_KEYS
from venue.fix.testing.sets import SETS
from venue.fix.testing.steps import STEPS
from venue.kit.api_client import ApiError
from venue.kit.fixture import FixVenue

PAGE = (Path(__file__).parents[2] / "docs/testing.md").read_text()


def examples(language):
    return re.findall(rf"```{language}\n(.*?)```", PAGE, re.DOTALL)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("venue.cli.scenario.configure_logs", lambda level: None)

    def run(line):
        monkeypatch.setattr(sys, "argv", shlex.split(line))
        with pytest.raises(SystemExit) as ended:
            main()
        output = capsys.readouterr()
        assert not ended.value.code, output
        return output.out

    return run


def test_the_page_has_every_key_step_and_set():
    assert [key for key in TEST_KEYS if f"`{key}`" not in PAGE] == []
    assert [name for name in STEPS if f"`{name}" not in PAGE] == []
    assert [name for name, each in SETS.items() if f"| `{name}` | {each.summary} |" not in PAGE] == []


def test_the_commands_the_file_the_api_and_pytest(run, monkeypatch):
    (init, serve), admin = (block.splitlines() for block in examples("sh"))
    run(init)
    with Path("my-test/venue.toml").open("a") as file:
        file.write(examples("toml")[0])
    _, _, _, config, _, data = serve.split()
    with FixVenue(Path(config), Path(data), None) as venue:  # the same server, on free ports
        monkeypatch.setenv("VENUE_URL", venue.url)
        api, engine = venue.api(), venue.client("MY-ENGINE", venue="THEIR-BROKER", password="unasked")
        engine.order("AAPL", "buy", 2000, "199")
        assert [engine.receive()[150] for _ in range(2)] == ["A", "F"]
        live = api.get("/api/line-messages", session="MY-ENGINE")
        assert [each["type"] or each["text"] for each in live["messages"]][:4] == [
            *("Logon", "Logon", "NewOrderSingle", "Behaviour 1: pending"),
        ]
        assert "unasked" not in str(live)
        assert api.get("/api/line-messages", after=live["last"])["messages"] == []

        admin[3] = admin[3].replace("remove 1", "remove 3")  # the file's example has taken two numbers
        printed = [run(line) for line in admin]
        assert re.search(r"OrderQty>1000 +pending, wait 0.5, fill 25%.*\n.*partial-fills", printed[2])
        assert printed[3:] == ["Behaviour 3 is removed.\n", "Behaviours removed: 2.\n"]

        body = json.loads(examples("json")[0])
        assert api.post("/api/behaviours", body).items() >= body.items()
        with pytest.raises(ApiError, match="did you mean pending"):
            venue.behave("pendnig")
        venue.clear_behaviours()
        venue.behave("wait 3600", "fill 1", times=1)
        engine.send("H", {11: "none", 55: "AAPL", 54: 1})
        engine.drain()
        assert [each["do"] for each in api.get("/api/behaviours/waiting")] == [["fill 1"]]
        assert "fill all" in run("venue admin --data my-test/data behaviours steps")

        exec(examples("python")[0], theirs := {})
        theirs["test_a_lost_fill_is_recovered"](venue)
    assert venue.process.returncode == 0


def test_the_scenario(run):
    Path("mine.scenario").write_text(examples("scenario")[0])
    assert "1 passed, 0 failed" in run("venue scenario run mine.scenario --template test")
