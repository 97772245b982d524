from datetime import date
from pathlib import Path

import pytest
import typer
from typer.testing import CliRunner

from venue.cli.configure import register
from venue.config.load import load_config
from venue.config.secrets import verify_secret
from venue.market.model.hours import Hours
from venue.market.products.catalogue import resolve

ROOT = Path(__file__).parents[2]


def run(*arguments, stdin=None):
    app = typer.Typer()
    register(app)
    return CliRunner().invoke(app, [str(argument) for argument in arguments], input=stdin)


def test_init_writes_the_sandbox_and_check_accepts_it(tmp_path):
    assert run("init", tmp_path / "new").exit_code == 0
    for name in ("venue.toml", "sessions.cfg"):
        assert (tmp_path / "new" / name).read_bytes() == (ROOT / name).read_bytes()
    assert "is valid. Instruments: 35" in run("check", "--config", tmp_path / "new").stdout


def test_init_never_overwrites(tmp_path):
    (tmp_path / "sessions.cfg").write_text("mine")
    assert "sessions.cfg exists" in str(run("init", tmp_path).exception)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


@pytest.mark.parametrize("today", [date(2027, 3, 28), date(2031, 12, 25), date(2040, 12, 31)])
def test_the_sandbox_never_goes_stale(today):
    config = load_config(ROOT)
    hours = Hours(config.rules)
    assert hours.is_business_day(today)
    assert min(resolve(listing, today, hours).last_trading_day for listing in config.listings) >= today


def test_the_sandbox_holds_no_secret():
    config = load_config(ROOT)
    assert {each.token + each.token_hash for each in config.credentials} == {""}
    assert {each.password + each.password_hash for each in config.sessions} == {""}


def test_hash_reads_standard_input_without_its_line_end():
    hashed = run("hash", stdin="señal\r\n".encode()).stdout.strip()
    assert verify_secret("señal", plain="", hashed=hashed)
    assert not verify_secret("senal", plain="", hashed=hashed)
    assert "no secret" in str(run("hash", stdin="\n").exception)


def test_hash_generates_a_secret():
    _, secret, _, hashed = run("hash", "--generate").stdout.split()
    assert verify_secret(secret, plain="", hashed=hashed)


@pytest.mark.parametrize(
    ("given", "plain", "hashed", "matches"),
    [("ñ", "ñ", "", True), ("a", "b", "", False), ("", "", "", False), ("a", "a", "damaged", False)],
)
def test_verifying_a_secret(given, plain, hashed, matches):
    assert verify_secret(given, plain=plain, hashed=hashed) is matches
