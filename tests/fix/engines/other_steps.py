"""The parts of the stock initiators' tour that lie outside the order book."""

import re
from datetime import UTC, datetime

from attrs import evolve

from tests.support.example import FREE, MONTH
from tests.support.standard import check_standard
from venue.kit.client import QuoteEntry
from venue.kit.rfq import People, RfqClient

NOW = datetime(2027, 1, 18, 8, tzinfo=UTC)
_TEST_REQUEST = re.compile(rb"8=FIX[T.\d]+\x019=\d+\x0135=1\x01.*?\x0110=\d{3}\x01")
_LIKE = {"SILENT-44": "ALPHA", "SILENT-42": "BRAVO-42", "SILENT-50": "CHARLIE-50"}


def with_more_sessions(config):
    known = {each.target_comp_id: each for each in config.sessions}
    more = [evolve(known["CHARLIE-50"], target_comp_id="DESK-50", role="broker", participant="")]
    for name, like in _LIKE.items():
        more.append(evolve(known[like], target_comp_id=name, role="market-data", participant=""))
    return evolve(config, sessions=(*config.sessions, *more))


def fall_silent(venue):
    """QuickFIX is never quiet enough to get a TestRequest, so these lines stay unread during the tour.

    Returns a function that reads them, and gives each version's message types.
    """
    clients = [venue.client(name, heartbeat_seconds=1) for name in _LIKE]
    return lambda: {client.version: _await_test_request(client) for client in clients}


def _await_test_request(client):
    for _ in range(10):
        received = b""
        client._socket.settimeout(30)
        while not (found := _TEST_REQUEST.search(received)) and (piece := client._socket.recv(65536)):
            received += piece
        if found:
            check_standard(found[0], extension_packs=True)
            check_standard(found[0], extension_packs=False)
            return {"1"}
        # On a busy machine the second between the TestRequest and the time-out can pass in one turn.
        client.close()
        client.logon()
    raise AssertionError(f"{client.comp_id} is always dropped without a TestRequest")


def requests_for_quote(traders):
    alpha, old, charlie = traders
    for one, other, name in [(alpha, charlie, "CHARLIE"), (charlie, alpha, "ALPHA")]:
        applicant, recipient = (RfqClient(each, People("C-1", "DM-1", "EX-1")) for each in (one, other))
        assert applicant.open(MONTH, 10, ["NOBODY"]).type == "AG"
        number = applicant.open(MONTH, 10, [name])[117]
        other.expect("R")
        applicant.publish(number)
        assert recipient.quote(number, bid=59, offer=61)[297] == "0"
        assert applicant.hit(one.expect("S")[117], "buy")[150] == "F"
        applicant.close(number)
    assert old.request("R", [(131, "R"), (146, 1), (55, MONTH)], lambda _: False).type == "j"


def mass_quotes(venue, traders):
    """FREE must have every order type."""
    good = QuoteEntry(FREE, bid=(5, 59), offer=(5, 61))
    bad = [QuoteEntry("NOPE", bid=(1, 1)), QuoteEntry(MONTH, bid=(1, 60)), QuoteEntry(FREE, fields={134: 1})]
    for client, other in zip(traders, [*traders[1:], traders[0]], strict=True):
        path = f"/api/participants/{client.comp_id.split('-')[0]}/quote-protection"
        client.drain()
        venue.post(path, {"quantity": 3, "seconds": 60})
        answer = client.mass_quote([*bad, good], confirm=True)
        assert (answer[297], answer.all(299), answer.all(368)[:2]) == ("0", ["1", "2", "3"], ["1", "9"])
        assert client.mass_quote([QuoteEntry(FREE, bid=(1, 61), offer=(1, 59))])[368] == "7"
        client.mass_quote([good])
        client.send("a", {55: FREE})
        assert client.version == "4.2" or client.expect("AI")[132] == "59.00"
        client.drain()
        assert client.mass_quote([good], fields={18: "G"})[300] == "9"
        other.order(FREE, "buy", 3, 61)
        assert [each.type for each in client.drain() if each.type in ("8", "b")] == ["8", "b", "8", "8"]
        assert client.mass_quote([good])[297] == "5"
        assert client.mass_quote([good], reset_protection=True)[297] == "0"
        assert [client.cancel_quotes(FREE, "NOPE")[297], client.cancel_quotes()[297]] == ["1", "4"]
        assert client.reset_protection()[297] == "0"
        other.drain()


def the_desk_and_trade_reports(venue, desks, traders):
    alpha, _, charlie = traders
    for client in (alpha, charlie):
        client.send("AD", {568: "T", 569: 0, 263: 1})
        client.expect("AQ")
    sides = [(552, 2)]
    for code, name in [(1, "ALPHA"), (2, "CHARLIE")]:
        sides += [(54, code), (453, 1), (448, name), (447, "D"), (452, 1)]
    for desk in desks:
        terms = {571: desk.comp_id, 570: False, 55: MONTH, 32: 1000, 31: 60, 75: NOW.date(), 60: NOW}
        answer = desk.request("AE", [*terms.items(), *sides], lambda message: message.type == "AR")
        venue.post(f"/api/trades/{answer[880]}/cancel", {"reason": "Cannot settle"})
    venue.post("/api/indications", {"symbol": MONTH, "side": "buy", "quantity": 5}, by="desk")
    for client in traders:
        assert "6" in {message.type for message in client.drain()}


def session_messages(venue, traders):
    for client in traders:
        assert client.request("H", {11: "X", 55: MONTH, 54: "?"}, lambda _: False)[371] == "54"
        client.skip_a_number()
        client.drain()
        client.forget_messages(40)
        assert any(message.get(43) == "Y" for message in client.drain())
        venue.post(f"/api/sessions/{client.comp_id}/disconnect", {"reason": "The tour is over"})
        client.await_logout()
