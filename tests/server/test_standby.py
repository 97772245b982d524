"""Two venues on one PostgreSQL database."""

import shutil
import signal
from datetime import date

import httpx
import pytest

from tests.support.example import CONFIG_DIR, MONTH, START, YEAR
from tests.support.forked import ForkedProcess
from tests.support.load import Trader, check_nothing_lost
from venue.errors import VenueError
from venue.journal.location import Location
from venue.journal.transfer import migrate
from venue.kit.client import Client


@pytest.fixture
def start(tmp_path, database_url):
    started = []

    def start_one(*, standby=False, config=CONFIG_DIR):
        process = ForkedProcess(config, tmp_path, ["--clock", START, "--database", database_url])
        started.append(process.start(wait=False))
        process.wait_for_log("Standing by" if standby else "Accepting logons")
        return process

    yield start_one
    for process in started:
        process.kill()


def busy_traders(primary):
    traders = [Trader("ALPHA", 1, primary.fix_port, 0), Trader("BRAVO", 2, primary.fix_port, 0)]
    for _ in range(4):
        for trader in traders:
            trader.send(40)
    traders[0].read(20)
    return traders


def carry_on(traders, venue):
    for trader in traders:
        trader.reconnect(venue.fix_port)
        trader.send(20)
    check_nothing_lost(*traders)


def api(venue, method, path, body=None):
    url, headers = f"http://127.0.0.1:{venue.http_port}{path}", {"Authorization": "Bearer supervisor-token"}
    return httpx.request(method, url, json=body, headers=headers, trust_env=False, timeout=30)


def quoted_rfq(venue):
    details = {
        "client": "C-1",
        "decision_maker": "D-1",
        "executor": "E-1",
        "channel": "phone",
        "recording": "tape-1",
    }
    opening = {"participant": "ECHO", "symbol": YEAR, "quantity": 10, "recipients": ["FOXTROT"], **details}
    path = f"/api/rfqs/{api(venue, 'POST', '/api/rfqs', opening).json()['number']}"
    quote = {"participant": "FOXTROT", "offer": {"price": "60"}, **details}
    api(venue, "POST", f"{path}/quote", quote).raise_for_status()
    return api(venue, "GET", path).json()


def call_with_a_waiting_stop(venue):
    """An opening call until 09:01, whose auction will trade 2 at 61 and so trigger a stop for 1."""
    listing = {"symbol": "ACME", "currency": "EUR", "previous_close": 60, "opening_auction_minutes": 61}
    api(venue, "POST", "/api/instruments", listing).raise_for_status()
    desk = {"symbol": "ACME", "channel": "phone", "recording": "tape-2"}
    for order in (
        {"participant": "ECHO", "side": "sell", "quantity": 3, "price": "61"},
        {"participant": "FOXTROT", "side": "buy", "quantity": 2, "order_type": "market"},
        {"participant": "FOXTROT", "side": "buy", "quantity": 1, "stop_price": "61"},
    ):
        api(venue, "POST", "/api/orders", desk | order).raise_for_status()
    return api(venue, "GET", "/api/instruments/ACME").json()["call"]


def test_the_standby_takes_over_from_a_killed_primary_with_its_books_rfqs_calls_stops_and_timers(start):
    primary = start()
    standby = start(standby=True)
    assert (api(primary, "GET", "/healthz").status_code, api(standby, "GET", "/healthz").status_code) == (
        200,
        503,
    )
    breaker = {"reference_price": "80.00", "seconds": 60, "reason": "News"}
    api(primary, "POST", f"/api/instruments/{MONTH}/circuit-breaker", breaker).raise_for_status()
    rfq, call = quoted_rfq(primary), call_with_a_waiting_stop(primary)
    traders = busy_traders(primary)
    primary.kill()
    standby.wait_for_log("Accepting logons")
    carry_on(traders, standby)
    assert api(standby, "GET", f"/api/rfqs/{rfq['number']}").json() == rfq
    assert api(standby, "GET", "/api/instruments/ACME").json()["call"] == call
    alpha = traders[0].client
    assert alpha.order(MONTH, "buy", 1, 130)[103] == "2"
    api(standby, "POST", "/api/clock", {"to": "2027-01-18T09:01:00"}).raise_for_status()
    assert alpha.order(MONTH, "buy", 1, 130, good_till=date(2027, 1, 19))[150] == "0"
    trades = api(standby, "GET", "/api/trades?symbol=ACME").json()
    assert [(each["quantity"], each["price"]) for each in trades] == [(1, "61.00"), (2, "61.00")]


def test_a_frozen_primary_that_wakes_sends_nothing_and_becomes_the_standby(start):
    primary = start()
    standby = start(standby=True)
    traders = busy_traders(primary)
    primary.process.send_signal(signal.SIGSTOP)
    for trader in traders:
        trader.send(10)  # these wait in the frozen venue's sockets
    standby.wait_for_log("Accepting logons")
    primary.process.send_signal(signal.SIGCONT)
    for trader in traders:
        trader.read_until_dropped()
        assert not {report[11] for report in trader.reports} & set(trader.sent[-10:])
    primary.wait_for_log("Standing by")
    carry_on(traders, standby)


def test_trading_stops_while_the_database_restarts_and_then_carries_on(start, postgres_server):
    primary = start()
    traders = busy_traders(primary)
    postgres_server.stop()
    try:
        primary.wait_for_log("Trading has stopped")
        assert api(primary, "GET", "/healthz").status_code == 503
    finally:
        postgres_server.start()
    primary.wait_for_log("Accepting logons")
    carry_on(traders, primary)


def test_a_database_must_carry_on_the_journal_in_the_data_folder(start, tmp_path, database_url):
    ForkedProcess(CONFIG_DIR, tmp_path, ["--clock", START]).start().stop()
    with pytest.raises(VenueError, match=r"holds a journal that is not in .* with `venue migrate`"):
        start()
    migrate(Location(tmp_path), Location(None, database_url))
    assert api(start(), "GET", "/healthz").status_code == 200


def test_a_standby_names_how_its_files_differ_and_its_takeover_changes_nothing(start, tmp_path):
    files = shutil.copytree(CONFIG_DIR, tmp_path / "lacking")
    for name, separator in (("venue.toml", "\n"), ("sessions.cfg", "[SESSION]")):
        parts = (files / name).read_text().split(separator)
        (files / name).write_text(separator.join(part for part in parts if "FOXTROT" not in part))
    sessions = (files / "sessions.cfg").read_text().replace("Participant=DELTA", "Participant=BRAVO", 1)
    sessions = sessions.replace("Participant=CHARLIE", "Participant=CHARLIE\nCancelOnDisconnect=Y", 1)
    (files / "sessions.cfg").write_text(sessions)
    whole = shutil.copytree(CONFIG_DIR, tmp_path / "whole")
    with (whole / "venue.toml").open("a") as file:
        file.write(f'\n[[spread]]\nsymbol = "SPREAD"\nlegs = ["{MONTH}", "ES-BASE-2027-04"]\n')
    primary = start(config=whole)
    with Client("CHARLIE", port=primary.fix_port, timeout=30) as charlie:
        charlie.logon()
        unmarked = charlie.order(MONTH, "buy", 1, 60)
    with Client("FOXTROT", port=primary.fix_port, timeout=30) as foxtrot:
        foxtrot.logon()
        order = foxtrot.order(MONTH, "buy", 1, 60)
    standby = start(standby=True, config=files)
    standby.wait_for_log(
        "participant FOXTROT is missing; spread SPREAD is missing; "
        "session FIX.4.4:VENUE->FOXTROT is missing; "
        "session FIX.4.4:VENUE->CHARLIE has CancelOnDisconnect=Y, and its live orders do not; "
        "session FIX.4.4:VENUE->DELTA would pass from DELTA to BRAVO"
    )
    primary.kill()
    standby.wait_for_log("Accepting logons")
    api(standby, "POST", "/api/clock", {"to": "2027-01-18T09:01:00"}).raise_for_status()
    for each in (order, unmarked):
        assert api(standby, "GET", f"/api/orders/{each[37]}").json()["status"] == "live"
    for path in ("/api/venue", "/api/instruments/SPREAD"):
        assert api(standby, "GET", path).json()["status"] == "open"
    kinds = [each["kind"] for each in api(standby, "GET", "/api/alerts").json()]
    assert kinds == ["configuration-differs", "session-moved"]
