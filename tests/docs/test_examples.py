"""Runs the manual's commands and examples. The blocks of a page run in order, and share one venue."""

import json
import re
import shlex
import shutil
from contextlib import ExitStack
from pathlib import Path

import httpx
import pytest

from tests.docs.pages import PAGES, ROOT, blocks, prose
from tests.docs.terminal import Terminal, command_named
from venue.cli.main import COMMANDS
from venue.kit import client
from venue.kit.client import Client

ENVELOPE = {8, 9, 10, 34, 49, 52, 56}
REFUSALS = {"3", "j", "9", "Y", "AG"}


def run_shell(terminal, block):
    terminal.shell(block.text)


def run_console(terminal, block):
    """A command that shows no output may print anything."""
    steps = re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block.text, re.MULTILINE)
    assert steps
    for command, shown in steps:
        printed = terminal.shell(command)
        assert not shown or printed.strip() == shown.strip()


def run_http(terminal, block):
    terminal.need_venue()
    request, _, body = block.text.partition("\n")
    method, path = request.split()
    token = (terminal.data / "tokens/supervisor").read_text().strip()
    with httpx.Client(base_url=terminal.url, trust_env=False, verify=False, timeout=60) as http:
        headers, content = {"Authorization": f"Bearer {token}"}, json.loads(body) if body.strip() else None
        response = http.request(method, path, headers=headers, json=content)
    assert response.is_success, response.text


def run_fix(terminal, block):
    """The answers must be those shown. If none is shown, there must be one that is no refusal."""
    terminal.need_venue()
    versions = {each.target_comp_id: each.version for each in terminal.config.sessions}
    written = [tuple(line.split(maxsplit=2)) for line in block.text.splitlines()]
    sent, played = [line for line in written if line[1] == ">"], []
    with ExitStack() as exits:
        clients = {}
        for name in dict.fromkeys(name for name, _, _ in written):
            clients[name] = exits.enter_context(Client(name, version=versions[name], timeout=60))
            clients[name].logon()
        for name, direction, text in sent:
            (_, msg_type), *fields = (each.split("=", 1) for each in text.split("|"))
            clients[name].send(msg_type, [(int(tag), value) for tag, value in fields])
            played.append((name, direction, text))
            for hearer in dict.fromkeys([name, *clients]):
                for message in clients[hearer].drain():
                    body = "|".join(f"{tag}={value}" for tag, value in message.pairs if tag not in ENVELOPE)
                    played.append((hearer, "<", body))
                    assert written != sent or message.type not in REFUSALS, body
    assert played != sent
    assert written in (sent, played), "\n".join(" ".join(line) for line in played)


def run_python(terminal, block):
    terminal.need_venue()
    assert "def test_" not in block.text, "Name the test that gives this block its fixtures."
    exec(terminal.with_own_ports(block.text), {"__name__": "__main__"})


def load_toml(terminal, block):
    Path("with-example").mkdir(exist_ok=True)
    shutil.copy("sessions.cfg", "with-example")
    Path("with-example/venue.toml").write_text(f"{Path('venue.toml').read_text()}\n{block.text}", "utf-8")
    terminal.shell("venue check --config with-example")


def run_scenario(terminal, block):
    assert " 0 failed" in terminal.shell('cp "$EXAMPLE" my.scenario; venue scenario run my.scenario')


RUNNERS = {
    "sh": run_shell,
    "console": run_console,
    "http": run_http,
    "fix": run_fix,
    "python": run_python,
    "toml": load_toml,
    "scenario": run_scenario,
}


def run(terminal, block):
    if block.how == "in":
        assert (ROOT / block.note.strip()).is_file()
        return
    if block.how == "needs":
        return
    assert block.how in ("", "run")
    example = Path("example.txt").resolve()
    example.write_text(terminal.with_own_ports(block.text), "utf-8")
    terminal.variables["EXAMPLE"] = str(example)
    printed = terminal.shell(block.note) if block.how else ""
    if "$EXAMPLE" in block.note:
        return
    if block.language == "text":
        assert " ".join(block.text.split()) in " ".join(printed.split())
    else:
        assert block.language in RUNNERS, "Say in a comment how this block is tested."
        RUNNERS[block.language](terminal, block)


@pytest.fixture
def terminal(tmp_path, monkeypatch):
    terminal = Terminal(tmp_path, monkeypatch)
    yield terminal
    terminal.close()


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.name)
def test_the_examples(page, terminal):
    text = page.read_text("utf-8")
    if "curl " in text and not shutil.which("curl"):
        pytest.skip("curl is not installed")
    if "ECHO-50" not in text:
        terminal.leave_out_fix_50()
    for block in blocks(page):
        try:
            run(terminal, block)
        except Exception as error:
            error.add_note(f"In the block at {block.place}")
            raise


def unknown_words(line):
    """The subcommands and options in `venue ...` that do not exist."""
    first, *words = shlex.split(line, comments=True)[1:]
    if first not in COMMANDS:
        return [] if first.startswith("-") or first.isupper() else [first]
    command, options, unknown = command_named(first), {"--help": None}, []
    words = iter(words)
    for word in words:
        options |= {name: each for each in command.params for name in (*each.opts, *each.secondary_opts)}
        below = getattr(command, "commands", None)
        if word in ("|", "&&", ">", "..."):
            break
        if re.match(r"--?[a-z]", word):
            name, has_value, _ = word.partition("=")
            if name not in options:
                unknown.append(name)
            elif below and not has_value and not getattr(options[name], "is_flag", True):
                next(words, None)
        elif below and word in below:
            command = below[word]
        elif below and not word.isupper():
            unknown.append(word)
    return unknown


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_command_and_option_exists(page):
    """This reaches the commands in sentences and tables too, and those in blocks that cannot run."""
    lines = re.findall(r"`(venue [^`]+)`", prose(page))
    for block in blocks(page):
        lines += re.findall(r"^(?:\$ )?(?:\S*/)?(venue .*?)\\?$", block.text, re.MULTILINE)
    assert {line: unknown for line in lines if (unknown := unknown_words(line))} == {}


def test_the_manual_names_every_command_and_the_public_python():
    page = (ROOT / "docs/command-line.md").read_text("utf-8")
    assert [name for name in COMMANDS if f"`venue {name}`" not in page] == []
    page = (ROOT / "docs/architecture.md").read_text("utf-8")
    assert [name for name in client.__all__ if f"`{name}`" not in page] == []


def test_a_wrong_example_fails(terminal):
    assert unknown_words("venue admin --data x order list") == ["order", "list"]
    assert unknown_words("venue client buy A 1 -2 --as B --iceberg") == ["--iceberg"]
    with pytest.raises(AssertionError, match="absent"):
        terminal.shell("venue check --config absent\necho carried on")
