import pytest

from tests.support.example import MONTH
from tests.support.lean import venue, venue_config  # noqa: F401
from venue.market.model import backlog

NOW = "20270118-08:00:00"


@pytest.fixture
def alpha(venue, monkeypatch):  # noqa: F811
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 2)
    client = venue.client("ALPHA")
    for number in range(7):
        client.order(MONTH, "buy", 1, 60, cl_ord_id=f"o{number}")
    return client


def reports(client, count, *tags):
    return [tuple(message[tag] for tag in tags) for message in (client.receive() for _ in range(count))]


def test_a_restart_finishes_a_mass_cancel(venue, alpha, monkeypatch):  # noqa: F811
    with monkeypatch.context() as patch:
        patch.setattr(backlog, "advance", lambda market: None)
        alpha.send("q", {11: "all", 530: 7, 60: NOW})
        assert alpha.receive()[533] == "7"
        bravo = venue.client("BRAVO")
        assert (bravo.order(MONTH, "sell", 1, 60)[39], bravo.drain()) == ("0", [])
        venue.stop()
    venue.start()
    again = venue.client("ALPHA", after=alpha)
    assert reports(again, 7, 11, 150) == [(f"o{number}", "4") for number in range(7)]


@pytest.mark.parametrize(
    ("path", "body", "exec_type"),
    [
        ("/api/kill-switch", {"all": True, "reason": "Drill"}, "4"),
        ("/api/clock", {"to": "2027-01-19T09:00:00"}, "C"),
    ],
)
def test_the_api_answers_once_every_order_is_reported(venue, alpha, path, body, exec_type):  # noqa: F811
    commits = venue.engine.commits
    venue.post(path, body)
    assert venue.engine.commits - commits >= 4
    assert [message[150] for message in alpha.drain() if message[35] == "8"] == [exec_type] * 7
    assert venue.get("/api/clock")["open"]


def test_long_mass_statuses_come_whole_and_in_the_order_of_asking(alpha):
    alpha.send("AF", {584: "first", 585: 7})
    alpha.send("AF", {584: "second", 585: 7})
    expected = [(name, f"o{n}", "Y" if n == 6 else "N") for name in ("first", "second") for n in range(7)]
    assert reports(alpha, 14, 584, 11, 912) == expected
