"""Commands that are given the same environment work on the same venue."""

import sys

import pytest

from tests.journal.turns import fill
from tests.support.example import CONFIG_DIR
from venue.cli import serve
from venue.cli.main import main
from venue.journal.location import Location


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    """Runs `venue` in an empty folder, and returns what it printed."""
    monkeypatch.chdir(tmp_path)

    def run(*words):
        monkeypatch.setattr(sys, "argv", ["venue", *words])
        with pytest.raises(SystemExit):
            main()
        return "".join(capsys.readouterr())

    return run


def test_backup_verify_and_reports_use_the_folder_in_the_variable(command, tmp_path, monkeypatch):
    monkeypatch.setattr("venue.cli.report.give_way", lambda: None)
    fill(Location(tmp_path / "data"), 2)
    fill(Location(tmp_path / "mine"), 3)
    monkeypatch.setenv("VENUE_DATA", "mine")
    assert "complete and verified: 3 records" in command("backup", "copy")
    assert "at mine is intact: 3 records" in command("verify")
    assert "from 3 journal records" in command("report", "rebuild")
    assert "mine/tokens/supervisor" in command("admin", "status")
    assert "2 records" in command("verify", "--data", "data")
    monkeypatch.setenv("VENUE_DATA", "")
    assert "2 records" in command("verify")


def test_serve_and_check_use_the_variables(command, monkeypatch):
    served = []
    monkeypatch.setattr(serve, "configure_logs", lambda level: None)
    monkeypatch.setattr("venue.server.process.run_until_signalled", lambda server: None)
    monkeypatch.setattr(
        "venue.server.server.Server", lambda config, data, url, *_, **__: served.append((str(data), url))
    )
    monkeypatch.setenv("VENUE_CONFIG", "elsewhere")
    assert "elsewhere" in command("check")
    monkeypatch.setenv("VENUE_CONFIG", str(CONFIG_DIR))
    monkeypatch.setenv("VENUE_DATA", "mine")
    monkeypatch.setenv("VENUE_DATABASE", "postgresql:///mine")
    command("serve")
    assert served == [("mine", "postgresql:///mine")]


def test_the_demo_keeps_out_of_the_folder_of_a_venue_on_postgresql(command, tmp_path, monkeypatch):
    monkeypatch.setenv("VENUE_DATA", "mine")
    monkeypatch.setenv("VENUE_DATABASE", "postgresql:///mine")
    assert "Give the demo another folder" in command("demo")
    assert list(tmp_path.iterdir()) == []
