"""The sessions together with the market: logouts, alerts, and orders without a dictionary."""

import threading
from datetime import UTC, datetime

import pytest
from attrs import evolve

from tests.support.example import MONTH, example_config
from venue.fix.peer_rejects import MAX_OPEN_ALERTS_A_SESSION
from venue.kit.client import ClientError


def with_alpha(**changes):
    config = example_config()
    sessions = [
        evolve(each, **changes) if each.target_comp_id == "ALPHA" else each for each in config.sessions
    ]
    return evolve(config, sessions=tuple(sessions))


def order(cl_ord_id):
    return [(11, cl_ord_id), (55, MONTH), (54, 1), (38, 1), (40, 2), (44, 60), (60, datetime.now(UTC))]


def test_after_an_operator_s_logout_only_cancels_are_carried_out(start_venue):
    venue = start_venue(with_alpha(quickfix={"LogoutTimeout": "60"}))
    alpha = venue.client("ALPHA")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="kept")
    alpha.order(MONTH, "buy", 1, 60, cl_ord_id="watched", fields={18: "Q"})
    assert venue.post("/api/sessions/ALPHA/disconnect", {"reason": "Runaway"})["logged_on"] is False
    alpha.send("D", order("late"))
    alpha.send("F", [(41, "kept"), (11, "cancel"), (55, MONTH), (54, 1), (60, datetime.now(UTC))])
    with pytest.raises(ClientError, match="logged ALPHA out: Runaway"):
        alpha.receive()
    alpha.logon(reset=False)
    reports = [alpha.expect("8") for _ in range(3)]
    assert [(each[11], each[150]) for each in reports] == [("watched", "4"), ("late", "8"), ("cancel", "4")]
    assert "has sent its Logout" in reports[1][58]


@pytest.mark.parametrize("resets", [False, True])
def test_a_stopping_venue_waits_for_the_answer_to_its_logout(start_venue, resets):
    venue = start_venue(with_alpha(quickfix={"LogoutTimeout": "60", "ResetOnLogout": "Y" if resets else "N"}))
    alpha = venue.client("ALPHA")
    venue._clients.clear()  # or stopping would drop the line first
    stopping = threading.Thread(target=venue.stop)
    stopping.start()
    with pytest.raises(ClientError, match="The venue is stopping"):
        alpha.receive()
    stopping.join()
    session = venue.start().get("/api/sessions/ALPHA")
    assert (session["next_in"], session["next_out"]) == ((1, 1) if resets else (3, 3))


def test_a_peer_s_rejects_raise_a_few_alerts_that_name_the_cure(start_venue):
    venue = start_venue(with_alpha(version="5.0SP2", begin_string="FIXT.1.1"))
    alpha, bravo = venue.client("ALPHA"), venue.client("BRAVO")
    for tag in (1903, 1903, *range(1, 20)):
        alpha.send("3", {45: 2, 371: tag, 372: "8", 373: 0})
    bravo.send("j", {45: 7, 372: "8", 380: 5, 58: "Conditionally Required Field Missing, field=21"})
    assert alpha.drain() == bravo.drain() == []
    alerts = sorted(
        venue.get("/api/alerts"), key=lambda alert: (alert["participant"], int(alert["alert_id"]))
    )
    assert [alert["kind"] for alert in alerts] == ["peer-reject"] * (MAX_OPEN_ALERTS_A_SESSION + 1)
    first, last = alerts[0]["text"], alerts[-1]["text"]
    assert first.startswith("ALPHA rejected the venue's ExecutionReport number 2 because of ")
    assert "(1903)" in first and "ExtensionPacks=N" in first
    assert "field=21" in last and "ExtensionPacks" not in last


def test_an_order_with_parties_trades_without_a_dictionary(start_venue):
    alpha = start_venue(with_alpha(quickfix={"UseDataDictionary": "N"})).client("ALPHA")
    parties = [(453, 2), (448, "1001"), (447, "D"), (452, 3), (448, "1002"), (447, "D"), (452, 12)]
    alpha.send("D", order("a") + parties)
    assert alpha.expect("8")[150] == "0"
    alpha.send("D", order("b")[1:])
    assert alpha.expect("3")[58] == "Required tag missing: ClOrdID (11)"
