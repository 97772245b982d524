"""`--help`, `--version` and completion answer at once, and read as they do in other programs."""

import os
import re
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import typer

from venue.cli.main import COMMANDS, load_command, main

_LOADED_BY_HELP = """
import contextlib, sys
from venue.cli.main import COMMANDS, main
for words in [[], *([name] for name in COMMANDS)]:
    sys.argv = ["venue", *words, "--help"]
    with contextlib.suppress(SystemExit):
        main()
    if not words:
        assert "venue.cli.serve" not in sys.modules
    assert not {"fastapi", "quickfix", "venue.engine"} & set(sys.modules), words
"""


def _below(command, name):
    yield name, command
    for word, each in getattr(command, "commands", {}).items():
        yield from _below(each, f"{name} {word}")


def _printed(monkeypatch, capsys, *words):
    monkeypatch.setattr(sys, "argv", ["venue", *words])
    with pytest.raises(SystemExit) as ended:
        main()
    assert not ended.value.code
    return capsys.readouterr().out


def test_no_help_imports_the_server():
    result = subprocess.run([sys.executable, "-c", _LOADED_BY_HELP], capture_output=True, text=True)
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("top", COMMANDS)
def test_help_describes_each_command_and_shows_no_python_types(top):
    for name, command in _below(load_command(top), top):
        text = command.get_help(typer.Context(command, info_name=name))
        assert command.help, name
        assert not re.search(r"<(bool|str|int|float|list|path)\b|list\[", text, re.IGNORECASE), name


def test_the_version_is_the_projects(monkeypatch, capsys):
    project = tomllib.loads((Path(__file__).parents[2] / "pyproject.toml").read_text())["project"]
    assert _printed(monkeypatch, capsys, "--version") == f"venue {project['version']}\n"


@pytest.mark.parametrize(
    ("typed", "offered"), [("ver", "verify"), ("admin ha", "halt"), ("serve --fix", "--fix-port")]
)
def test_the_shell_completes_commands_and_options(typed, offered):
    asked = {"COMP_WORDS": f"venue {typed}", "COMP_CWORD": str(len(typed.split()))}
    environment = {**os.environ, **asked, "_VENUE_COMPLETE": "complete_bash"}
    result = subprocess.run([sys.executable, "-m", "venue"], env=environment, capture_output=True, text=True)
    assert result.stdout.split() == [offered]
