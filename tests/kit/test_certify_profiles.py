"""Each check of a profile passes a right initiator, and fails one with the fault that it looks for."""

import threading
from contextlib import suppress
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
import typer
from attrs import evolve
from typer.testing import CliRunner

from tests.kit.order_system import OrderSystem
from venue.cli.certify import register
from venue.config.load import load_config
from venue.config.sandbox import Template
from venue.errors import VenueError
from venue.kit.certify import bench as benches
from venue.kit.certify import market
from venue.kit.certify.bench import open_bench
from venue.kit.certify.certificates import issue_certificates
from venue.kit.certify.checklist import CHECKS, run_checks
from venue.kit.certify.junit import as_junit
from venue.kit.certify.market import Candidate, Profile
from venue.kit.certify.page import as_html
from venue.kit.certify.profiles import PROFILES
from venue.kit.client import ClientError

CANDIDATE = Candidate(
    comp_id="MINE",
    venue_comp_id="OTF",
    version="4.4",
    host="127.0.0.1",
    port=0,
    password="s3cret",
    action_seconds=20,
    reaction_seconds=20,
    patience_seconds=0.05,
    profiles=frozenset(Profile),
)
ORDER_TYPES = [check.name for check in PROFILES[Profile.order_types]]


@pytest.fixture
def certify(tmp_path, monkeypatch):
    for module in (benches, market):  # or each check would wait for room under the throttle
        monkeypatch.setattr(module, "THROTTLE", 1000)

    def certify(candidate, faults=()):
        authority = tmp_path / "ca.pem" if Profile.tls in candidate.profiles else None
        certificates = authority and issue_certificates(authority, [])
        with open_bench(candidate, print, certificates) as bench:
            system = OrderSystem(candidate, bench, authority, set(faults))

            def follow():
                with suppress(ClientError), system:  # the outcomes say what went wrong
                    system.follow()

            threading.Thread(target=follow, daemon=True).start()
            outcomes = list(run_checks(bench, {check.name for check in CHECKS[1:-1]}, print))
        return [each for each in outcomes if each.detail != "on request"], bench.wire.passages

    return certify


def unpassed(outcomes):
    return {it.check.name: f"{it.verdict}: {it.detail}" for it in outcomes if it.verdict != "passed"}


@pytest.mark.parametrize(
    ("changes", "skipped"),
    [
        ({}, []),
        ({"version": "4.2", "symbol": "GBP/JPY"}, ["market-to-limit"]),
        ({"version": "5.0SP2", "symbol": "EUR/USD", "config": load_config(Template.test.folder)}, []),
    ],
    ids=["the sandbox", "any symbol", "a configuration"],
)
def test_a_right_initiator_passes_every_profile(certify, changes, skipped):
    outcomes, passages = certify(evolve(CANDIDATE, **changes))
    assert list(unpassed(outcomes)) == skipped, unpassed(outcomes)
    assert [each.verdict for each in outcomes].count("passed") == 23 - len(skipped)
    assert {each.message.get(55) for each in passages} == {None, changes.get("symbol", market.SYMBOL)}


# Each initiator has several faults, which saves starts. What is not listed must pass.
FAULTY = {
    "careless": {
        "ignores changed entries": {"book-updates": "apply each new, changed and deleted entry"},
        "keeps its book after a gap": {"book-gap": "an update was lost"},
        "unsubscribes with a new id": {"unsubscribe": "with the first's MDReqID"},
        "sends only limit orders": dict.fromkeys(ORDER_TYPES, "the order did not have"),
        "takes pending as final": {
            "pending-new": "is no acceptance",
            "pending-replace": "is no amendment",
            "pending-cancel": "is no cancellation",
        },
        "checks no CheckSum": {"garbled": "was believed"},
        "counts a fill again": {"duplicate": "were sold, but 4", "possible-resend": "8 were sold, but 4"},
        "checks no host name": {"tls-wrong-name": "could have read its password"},
    },
    "brittle": {
        "reads the book upside down": dict.fromkeys(["snapshot", "book-updates"], "but the best offer was"),
        "keeps the ids of a pending report": {
            "pending-new": "keep the OrderID (37) of the acceptance",
            "pending-replace": "keeps its first ClOrdID",
        },
        "books no fill while it cancels": {"pending-cancel": "4 traded while the cancel was pending"},
        "hangs up on a garbled message": {"garbled": "the session was ended"},
        "hangs up on a duplicate": {"duplicate": "the session was ended"},
        "buys where it should sell": {"possible-resend": "was not to sell"},
        "checks no certificate": dict.fromkeys(["tls-untrusted", "tls-wrong-name"], "could have read"),
    },
    "unencrypted": {"has no TLS": {"tls": "came in the clear"}},
}


@pytest.mark.parametrize("kind", FAULTY)
def test_each_fault_fails_its_own_checks_and_no_others(certify, kind):
    profiles = frozenset({Profile.tls} if kind == "unencrypted" else Profile)
    outcomes, _ = certify(evolve(CANDIDATE, profiles=profiles), FAULTY[kind])
    failed = {it.check.name: it.detail for it in outcomes if it.verdict not in ("passed", "skipped")}
    expected = {name: text for checks in FAULTY[kind].values() for name, text in checks.items()}
    assert failed.keys() == expected.keys(), failed
    assert {name: failed[name] for name, text in expected.items() if text not in failed[name]} == {}


def test_every_check_has_its_fault():
    tried = {name for faults in FAULTY.values() for checks in faults.values() for name in checks}
    assert tried == {check.name for checks in PROFILES.values() for check in checks}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.elements, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.elements.add(tag)

    def handle_data(self, data):
        self.text += data


def test_the_reports_keep_text_as_text_and_hide_the_password(certify):
    name, symbol = "<script>&amp;", '<img/src="x">]]>'
    profiles = frozenset({Profile.market_data, Profile.tls})
    candidate = evolve(CANDIDATE, comp_id=name, symbol=symbol, profiles=profiles)
    outcomes, passages = certify(candidate, ["has no TLS"])
    outcomes[-1] = evolve(outcomes[-1], verdict="not run", detail="\x00\x1b\ufffe<i>")
    html, xml = (write(candidate, outcomes, passages) for write in (as_html, as_junit))
    assert "s3cret" not in html + xml

    page = Page(html)
    assert page.elements.isdisjoint({"script", "img", "i"})
    assert f"Certification of {name} to OTF" in page.text
    assert f"|55={symbol}|" in page.text
    assert "FAILED: 5 passed, 1 failed, 2 skipped, 1 not run" in page.text

    suite = ElementTree.fromstring(xml.encode()).find("testsuite")
    assert [suite.get(key) for key in ("tests", "failures", "errors", "skipped")] == ["9", "1", "1", "2"]
    assert "came in the clear" in suite.find("testcase[@name='tls']/failure").get("message")
    assert f"|55={symbol}|" in suite.find("testcase[@name='snapshot']/system-out").text


@pytest.fixture
def command(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("venue.server.logs.configure_logs", lambda level: None)
    app = typer.Typer()
    register(app)
    return lambda *options: CliRunner().invoke(app, ["--port", "0", *options], catch_exceptions=False)


def test_the_instructions_follow_the_configuration(command):
    options = ["--config", str(Template.test.folder), "--symbol", "BTC/USD", "--profile", "order-types"]
    listed = command(*options, "--list").output
    assert "Buy 0.001 BTC/USD at 60000.00, showing 0.0002 at a time" in listed
    assert "snapshot" not in listed


def test_a_run_that_nobody_joins_fails_and_writes_every_report(command, tmp_path):
    assert command("--timeout", "0.1", "--junit", "r.xml", "--html", "r.html").exit_code == 1
    assert ElementTree.parse(tmp_path / "r.xml").getroot().get("errors") == "20"
    for name in ("certification.txt", "r.html"):
        assert "FAILED: 1 failed, 20 not run" in (tmp_path / name).read_text()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--profile", "tsl"], "the profiles are market-data, "),
        (["--skip", "garbled"], "only with --profile bad-line"),
        (["--tls-name", "mine"], "are for --profile tls"),
        (["--junit", "certification.txt"], "each need a file of their own"),
        (["--html", "missing/r.html"], "Change --html"),
        (["--config", str(Template.sandbox.folder), "--symbol", "ES-BASE-M11"], "nearest are: .*ES-BASE-M1"),
    ],
)
def test_a_wrong_option_is_explained(command, options, cause):
    with pytest.raises(VenueError, match=cause):
        command(*options)
