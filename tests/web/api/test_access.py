"""Tokens and FIX sessions that are added while the venue runs."""

import pytest
from attrs import evolve
from msgspec import msgpack

from tests.support.example import MONTH, example_config
from venue.fix.roster import Roster
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.kit.client import ClientError
from venue.market.operations.actions import OperatorActed


def stored_bytes(venue):
    """The files, and the journal's records once they are decompressed."""
    with Journal.open(Location(venue.data), read_only=True) as journal:
        records = msgpack.encode([(record.events, record.traffic) for record in journal.records()])
    return records + b"".join(path.read_bytes() for path in venue.data.rglob("*") if path.is_file())


def test_a_token_is_shown_once_and_never_stored(venue):
    path, key = "/api/participants/ALPHA/token", {"Idempotency-Key": "once"}
    token = venue.post(path, headers=key)["token"]
    again = venue.request("POST", path, headers=key)
    assert (again.status_code, "cannot be shown again" in again.text) == (409, True)
    venue.restart()
    assert venue.get("/api/me", headers={"Authorization": f"Bearer {token}"})["participant"] == "ALPHA"
    assert venue.request("GET", "/api/me", by="ALPHA").status_code == 401
    assert token.encode() not in stored_bytes(venue)


def test_a_participant_and_its_session_join_without_disturbing_others(venue, journaled):
    bravo = venue.client("BRAVO")
    bravo.order(MONTH, "sell", 5, 60)
    venue.post("/api/participants", {"id": "GOLF", "name": "Golf Gas"})
    session = {"comp_id": "GOLF", "participant": "GOLF", "version": "4.2", "password": "tee-off-at-9"}
    assert venue.request("POST", "/api/sessions", session | {"participant": "NOPE"}).status_code == 404
    for _ in range(2):
        venue.post("/api/sessions", session | {"reason": "Admitted"}, headers={"Idempotency-Key": "golf"})
    venue.client("GOLF", password="tee-off-at-9").order(MONTH, "buy", 5, 60)
    assert bravo.expect("8")[150] == "F"

    venue.restart()
    with pytest.raises(ClientError):
        venue.client("GOLF", password="wrong")
    assert venue.client("GOLF", password="tee-off-at-9").order(MONTH, "buy", 5, 59)[150] == "0"
    assert b"tee-off-at-9" not in stored_bytes(venue)
    acts = [(e.operator, e.action, e.reason) for e in journaled(venue) if isinstance(e, OperatorActed)]
    assert acts == [("supervisor", "add-participant", ""), ("supervisor", "add-session", "Admitted")]


def test_a_session_needs_a_password_off_loopback(venue):
    # Only the configuration says so: the test's own listener stays on loopback.
    first = example_config().sessions[0]
    exposed = evolve(first, listener=evolve(first.listener, host="192.0.2.1"))
    venue.engine.roster = Roster(evolve(venue.config, sessions=(exposed,)), venue.engine.market)
    answer = venue.request("POST", "/api/sessions", {"comp_id": "NEW", "participant": "ALPHA"})
    assert (answer.status_code, "PasswordHash" in answer.text) == (422, True)
