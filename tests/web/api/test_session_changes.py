"""Sessions that are changed or removed, or that pass to another participant."""

import pytest
from attrs import evolve

from tests.support.example import MONTH
from tests.support.light import light_config, start_venue  # noqa: F401
from venue.fix.roster import Roster
from venue.kit.client import ClientError
from venue.kit.rfq import People, RfqClient
from venue.market.rfq.quotes import live_quotes
from venue.market.rfq.state import open_rfqs

WHY = {"reason": "Asked for"}
SECRET = "ALPHAS-OWN"


@pytest.fixture
def venue(start_venue):  # noqa: F811
    venue = start_venue()
    venue.post("/api/sessions", {"comp_id": "LINE", "participant": "ALPHA"})
    return venue


def with_line_of(participant):
    config = light_config()
    line = evolve(config.sessions[0], target_comp_id="LINE", participant=participant)
    return evolve(config, sessions=(*config.sessions, line))


def resent_to(venue, last):
    """Logs on without a reset, like an engine that has received nothing yet."""
    client = venue.client("LINE", logon=False, after=last)
    client.next_in = 1
    client.next_out = venue.get("/api/sessions/LINE")["next_in"]
    client.logon(reset=False)
    return client, [message for message in client.drain() if message[35] == "8"]


def messages_read_by(venue, reader):
    return venue.request("GET", "/api/session-messages?session=LINE", by=reader).text


def test_a_new_password_holds_at_once_and_after_a_restart(venue):
    line, bravo = venue.client("LINE"), venue.client("BRAVO")
    assert venue.post("/api/sessions/LINE/change", {"participant": "ALPHA"} | WHY)["logged_on"]
    assert not venue.post("/api/sessions/LINE/change", {"password": "second-password"} | WHY)["logged_on"]
    with pytest.raises(ClientError, match="changed this session"):
        line.receive()
    assert bravo.order(MONTH, "sell", 5, 61)[150] == "0"
    with pytest.raises(ClientError):
        venue.client("LINE")
    venue.restart()
    with pytest.raises(ClientError):
        venue.client("LINE")
    venue.client("LINE", password="second-password")
    venue.post("/api/sessions/LINE/change", {"password": None} | WHY)
    assert venue.client("LINE").order(MONTH, "buy", 5, 59)[150] == "0"


def test_a_change_that_is_refused_changes_nothing(venue):
    line = venue.client("LINE")
    for path, body, status, text in [
        ("ALPHA/change", {"role": "drop-copy"}, 409, "sessions.cfg"),
        ("ALPHA/remove", {}, 409, "sessions.cfg"),
        ("NOPE/remove", {}, 404, "NOPE"),
        ("LINE/change", {}, 422, "participant"),
        ("LINE/change", {"participant": "NOPE"}, 404, "NOPE"),
        ("LINE/change", {"participant": None}, 422, "Participant"),
        ("LINE/change", {"allowed_addresses": ["the office"]}, 422, "the office"),
        ("LINE/change", {"allowed_addresses": []}, 422, "allowed_addresses"),
        ("LINE/change", {"version": "4.2"}, 422, "version"),
    ]:
        answer = venue.request("POST", f"/api/sessions/{path}", body | WHY)
        assert (answer.status_code, text in answer.text) == (status, True), answer.text
    assert line.order(MONTH, "buy", 5, 59)[150] == "0"


def test_the_fills_of_a_removed_session_go_to_the_participants_others(venue):
    line, alpha = venue.client("LINE"), venue.client("ALPHA")
    line.order(MONTH, "buy", 5, 60)
    assert venue.post("/api/sessions/LINE/remove", WHY)["live_orders"] == 1
    with pytest.raises(ClientError, match="removed this session"):
        line.receive()
    venue.client("BRAVO").order(MONTH, "sell", 5, 60)
    assert alpha.expect("8")[150] == "F"
    venue.restart()
    assert venue.request("GET", "/api/sessions/LINE").status_code == 404


def test_removal_cancels_what_cancels_on_disconnect(venue):
    venue.post("/api/sessions/LINE/change", {"cancel_on_disconnect": True} | WHY)
    number = venue.client("LINE").order(MONTH, "buy", 5, 60)[37]
    venue.post("/api/sessions/LINE/remove", WHY)
    assert venue.get(f"/api/orders/{number}")["status"] == "cancelled"


def test_a_trader_that_becomes_a_drop_copy_hears_of_a_fill_once(venue):
    venue.client("LINE").order(MONTH, "buy", 5, 60)
    venue.post("/api/sessions/LINE/change", {"role": "drop-copy"} | WHY)
    line, alpha = venue.client("LINE"), venue.client("ALPHA")
    venue.client("BRAVO").order(MONTH, "sell", 5, 60)
    assert [[each[150] for each in client.drain()] for client in (line, alpha)] == [["F"], ["F"]]


def change(venue, participant):
    venue.post("/api/sessions/LINE/change", {"participant": participant, "max_messages_per_second": 99} | WHY)


def add_again(venue, participant):
    venue.post("/api/sessions/LINE/remove", WHY)
    venue.post("/api/sessions", {"comp_id": "LINE", "participant": participant})


def edit_the_file(venue, participant):
    venue.restart(with_line_of(participant))


@pytest.mark.parametrize("assign", [change, add_again, edit_the_file])
def test_a_session_keeps_its_past_only_for_its_own_participant(venue, assign):
    line = venue.client("LINE")
    line.order(MONTH, "buy", 5, 60, cl_ord_id=SECRET)
    assign(venue, "ALPHA")
    line, resent = resent_to(venue, line)
    assert [each[11] for each in resent] == [SECRET]
    assert SECRET in messages_read_by(venue, "ALPHA")

    assign(venue, "BRAVO")
    venue.client("CHARLIE").order(MONTH, "sell", 5, 60)
    line, resent = resent_to(venue, line)
    assert resent == []
    line.order(MONTH, "buy", 5, 59, cl_ord_id="BRAVOS-OWN")
    venue.restart()
    assert [each[11] for each in resent_to(venue, line)[1]] == ["BRAVOS-OWN"]
    by_bravo = messages_read_by(venue, "BRAVO")
    assert ("BRAVOS-OWN" in by_bravo, SECRET in by_bravo) == (True, False)
    assert "Unknown session" in messages_read_by(venue, "ALPHA")
    assert SECRET in messages_read_by(venue, "supervisor")
    assert [alert["kind"] for alert in venue.get("/api/alerts")] == ["session-moved"]


def test_orders_show_whose_a_session_was_in_a_journal_that_names_no_owners(start_venue, monkeypatch):  # noqa: F811
    with monkeypatch.context() as older_release:
        older_release.setattr(Roster, "record_start", lambda self, market: None)
        venue = start_venue(with_line_of("ALPHA"))
    line = venue.client("LINE")
    line.order(MONTH, "buy", 5, 60, cl_ord_id=SECRET)
    edit_the_file(venue, "BRAVO")
    assert resent_to(venue, line)[1] == []


def test_a_session_that_no_longer_fits_the_file_does_not_stop_the_start(venue):
    # Only the roster is told that the listener has left loopback.
    first = venue.config.sessions[0]
    exposed = evolve(first, listener=evolve(first.listener, host="192.0.2.1"))
    roster = Roster(evolve(venue.config, sessions=(exposed,)), venue.engine.market)
    assert [each.target_comp_id for each in roster.configs()] == ["ALPHA"]
    venue.run(roster.record_start)
    (alert,) = venue.get("/api/alerts")
    assert (alert["kind"], "PasswordHash" in alert["text"]) == ("session-unusable", True)


@pytest.mark.parametrize("way", ["change", "file"])
def test_turning_cancel_on_disconnect_on_covers_what_the_session_already_has(venue, way):
    line, other = venue.client("LINE"), venue.client("ALPHA")
    people = People("C-1", "DM-1", "EX-1")
    number = RfqClient(venue.client("BRAVO"), people).open(MONTH, 10, ["ALPHA"])[117]
    RfqClient(line, people).quote(number, bid=59)
    line.order(MONTH, "buy", 5, 59)
    kept = other.order(MONTH, "buy", 5, 58)
    assert len(live_quotes(venue.engine.market)) == 1
    if way == "change":
        venue.post("/api/sessions/LINE/change", {"cancel_on_disconnect": True} | WHY)
    else:
        config = with_line_of("ALPHA")
        *others, last = config.sessions
        venue.config = evolve(config, sessions=(*others, evolve(last, cancel_on_disconnect=True)))
        venue.restart()
    assert list(venue.engine.market.participant("ALPHA").live) == [int(kept[37])]
    assert live_quotes(venue.engine.market) == []


def test_the_throttle_lets_an_indication_be_cancelled_and_an_rfq_be_closed(venue, monkeypatch):
    monkeypatch.setattr("venue.fix.throttle.monotonic", lambda: 0)
    venue.post("/api/sessions/LINE/change", {"max_messages_per_second": 2} | WHY)
    line = venue.client("LINE")
    interest = {55: MONTH, 54: 1, 27: 10}
    number = RfqClient(line, People("C-1", "DM-1", "EX-1")).open(MONTH, 10, ["BRAVO"])[117]
    line.send("6", {23: "I1", 28: "N"} | interest)
    line.send("6", {23: "I2", 28: "N"} | interest)
    assert "Throttled" in line.expect("j", {379: "I2"})[58]
    assert len(venue.get("/api/indications")) == len(open_rfqs(venue.engine.market)) == 1
    line.send("6", {23: "I3", 28: "C", 26: "I1"} | interest)
    line.send("AJ", {693: "R1", 117: number, 694: 6, 55: MONTH})
    line.drain()
    assert venue.get("/api/indications") == open_rfqs(venue.engine.market) == []
