"""Certification fails an initiator on the points that it gets wrong, and on no others."""

import threading
from contextlib import suppress

import pytest

from venue.kit.certify.bench import HEADLINE, open_bench
from venue.kit.certify.checklist import CHECKS, run_checks
from venue.kit.certify.market import SYMBOL, Candidate
from venue.kit.certify.report import has_passed, summary, write_up
from venue.kit.client import Client, ClientError


class Follower(Client):
    resets_on_reconnect = False
    amends_to = 12

    def follow(self):
        self.logon()
        while (check := self.expect("B")[148].removeprefix(HEADLINE)) != "logout":
            if check in ("day-order", "unsolicited-cancel", "cancelled-trade", "resend", "reconnect"):
                self.send(
                    "D", {11: check, 21: 1, 55: SYMBOL, 54: 1, 38: 10, 40: 2, 44: 59, 60: "20270118-08:00:00"}
                )
            if check == "amend":
                self.order(SYMBOL, "buy", 10, 59)
                self.amend(self.expect("8", {39: 1}), quantity=self.amends_to)
            if check == "warning":
                self.order(SYMBOL, "buy", 10, 40)
                self.order(SYMBOL, "buy", 10, 40, confirm=True)
            if check == "reconnect":
                with suppress(ClientError):
                    self.expect("never")  # until the line is cut
                self.logon(reset=self.resets_on_reconnect)
        self.logout()


class Deaf(Follower):
    def _resend(self, first, last):
        pass


class Careless(Follower):
    resets_on_reconnect = True
    amends_to = 8


TRIED = {"logon", "test-request", "day-order", "amend", "warning", "unsolicited-cancel", "cancelled-trade"}
TRIED |= {"sequence-gap", "resend", "reconnect", "logout"}


def certify(kind, version="4.4", password="s3cret", action_seconds=30):
    candidate = Candidate(
        comp_id="MINE",
        venue_comp_id="OTF",
        version=version,
        host="127.0.0.1",
        port=0,
        password="s3cret",
        action_seconds=action_seconds,
        reaction_seconds=2 if kind is Deaf else 30,
    )

    def follow(port):
        client = kind("MINE", port=port, venue="OTF", version=version, password=password, timeout=60)
        with suppress(ClientError), client:  # the outcomes say what went wrong
            client.follow()

    with open_bench(candidate, print) as bench:
        threading.Thread(target=follow, args=(bench.wire.port,), daemon=True).start()
        outcomes = list(run_checks(bench, {check.name for check in CHECKS} - TRIED, print))
        assert "s3cret" not in write_up(candidate, outcomes, bench.wire.passages)
    return outcomes


def failures(outcomes):
    return {each.check.name: each.detail for each in outcomes if each.verdict not in ("passed", "skipped")}


@pytest.mark.parametrize("version", ["4.2", "5.0SP2"])
def test_the_other_versions_pass(version):
    outcomes = certify(Follower, version)
    assert failures(outcomes) == {}
    assert summary(outcomes) == "PASSED IN PART: 11 passed, 10 skipped"


def test_ignoring_a_resend_request_fails_on_exactly_that_point():
    outcomes = certify(Deaf)
    assert list(failures(outcomes)) == ["resend"]
    assert "ResendRequest" in failures(outcomes)["resend"]
    assert not has_passed(outcomes)


def test_a_wrong_amendment_and_a_reset_are_explained():
    failed = failures(certify(Careless))
    assert list(failed) == ["amend", "reconnect"]
    assert "leaves 4 open" in failed["amend"]
    assert "ResetSeqNumFlag" in failed["reconnect"]


def test_a_refused_logon_gives_its_reason_and_ends_the_run():
    failed = failures(certify(Follower, password="guess", action_seconds=2))
    assert "Wrong password" in failed.pop("logon")
    assert set(failed.values()) == {"nobody logged on"}
