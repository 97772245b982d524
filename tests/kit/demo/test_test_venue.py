"""`venue demo --template test`."""

import re
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

import pytest
from structlog.testing import capture_logs

from tests.fix.testing.bench import Bench, order, template_config
from tests.support.standard import SPEC
from venue.errors import VenueError
from venue.kit.demo.backfill import prepare_folder
from venue.kit.demo.firms import with_firms
from venue.kit.demo.flow import read_flows
from venue.kit.demo.plan import Plan
from venue.kit.demo.traders import Traders

ROOT = Path(__file__).parents[3]


def in_version(settings, version):
    """Follows the comments in the printed settings."""
    common, usual = settings.split("BeginString=FIX.4.4")
    keys = re.search(rf"# Or, for FIX {version}:\n((?:# \w+=.*\n)+)", usual)
    text = common + keys[1].replace("# ", "") if keys else settings
    text = text.replace("MY-ENGINE", f"DESK-{version}").replace("=VENUE", "=SOME-EXCHANGE")
    return text.replace(str(ROOT / "fix_specs"), str(SPEC)) if SPEC.is_dir() else text


def test_a_stock_initiator_of_each_version_gets_its_first_market_order_filled(tmp_path):
    readme = (ROOT / "README.md").read_text()
    start = re.search(r"^\.venv/bin/venue (demo --template test[^#\n]*)", readme, re.M)[1].split()
    script, path, symbol, size = re.search(r"^\.venv/bin/python (examples/m[^#\n]*)", readme, re.M)[1].split()
    command = [sys.executable, "-m", "venue", *start, "--fix-port", "0", "--http-port", "0"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as demo:
        try:
            welcome = ""
            while "Ctrl-C" not in welcome and (line := demo.stdout.readline()):
                welcome += line
            settings = (tmp_path / path).read_text()
            assert settings in welcome
            orders = {"4.4": (symbol, size), "4.2": ("VOD.L", "250000"), "5.0SP2": ("ETH/EUR", "0.25")}
            buyers = {}
            for version, terms in orders.items():
                (tmp_path / version).write_text(in_version(settings, version))
                command = [sys.executable, ROOT / script, tmp_path / version, *terms]
                buyers[terms] = subprocess.Popen(command, stdout=subprocess.PIPE, text=True)
            for (symbol, size), buyer in buyers.items():
                assert f"Bought {size} {symbol} at" in buyer.communicate(timeout=90)[0]
        finally:
            demo.terminate()
    assert demo.returncode == 0


@pytest.fixture
def start(tmp_path, monkeypatch):
    bench = Bench(tmp_path, monkeypatch)

    def start(*flows):
        bench.start(with_firms(template_config()))
        Traders(bench.engine, 1, plan=Plan(flows=read_flows(flows)))
        return bench.log_on()

    with capture_logs() as logs:
        yield start
    bench.check_recovery()
    bench.stop()
    assert [entry for entry in logs if entry["log_level"] == "error"] == []


def reports(peer, **terms):
    return [message for message in peer.ask("D", order(**terms)) if message[35] == "8"]


def test_market_orders_of_any_size_fill_one_after_another(start):
    peer = start()
    for name, (side, size) in enumerate([(1, "5000000"), (1, "7"), (5, "900000000"), (2, "0.00000001")]):
        last = reports(peer, name=name, side=side, quantity=size, price=None, symbol="NEW")[-1]
        assert (last[39], last[14]) == ("2", size)
        assert 96 < Decimal(last[31]) == round(Decimal(last[31]), 2) < 104


def test_a_first_limit_order_says_what_its_symbol_is_worth(start):
    peer = start()
    reports(peer, price="1.25", symbol="GBP/USD")
    last = reports(peer, name="B", price=None, symbol="GBP/USD")[-1]
    assert 1.21 < float(last[31]) < 1.29


def test_a_book_that_the_user_has_shaped_is_not_topped_up(start):
    peer = start("N* depth=2 sizes=10 price=50 spread=0.1 volatility=0", "EMPTY depth=0")
    answers = reports(peer, quantity=25, price=None, symbol="NEW")
    assert [float(each[31]) for each in answers if each[150] == "F"] == [50.05, 50.06]
    assert (answers[-1][39], answers[-1][14]) == ("4", "20")
    assert reports(peer, name="B", price=None, symbol="EMPTY")[-1][14] == "0"


def test_the_sandboxs_folder_is_refused_with_the_way_out(tmp_path, demo):
    demo.engine.close()
    demo.engine.journal.close()
    with pytest.raises(VenueError, match=r"not for tests.*--data"):
        prepare_folder(with_firms(template_config()), tmp_path, 1, demo.clock.now())
