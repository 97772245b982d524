"""QuickFIX's own initiator, with the standard dictionaries, takes every report that a behaviour causes."""

from tests.fix.testing.bench import template_config
from tests.support.stock import stock_initiators
from venue.kit.client import Client
from venue.market.testing.behaviours import set_behaviour

VERSIONS = {"OLD": "4.2", "USUAL": "4.4", "NEW": "5.0SP2"}


def test_every_version_accepts_what_behaviours_send(start_venue):
    venue = start_venue(template_config())
    for name, version in VERSIONS.items():  # the initiators take their settings from the venue's sessions
        with Client(name, port=venue.fix_port, version=version, timeout=30) as opener:
            opener.logon()
    behaviours = [
        {"when": {"38": 1}, "do": ["pending", "reject 13 No"]},
        {
            "when": {"35": "D"},
            "do": ["pending", "fill 2", "repeat", "correct 3", "bust", "fill 1"],
        },
        {"when": {"35": "F"}, "do": ["pending", "reject 99 No", "done-for-day"]},
    ]
    for table in behaviours:
        venue.run(set_behaviour, venue.engine.test_venue.read_behaviour(table))
    with stock_initiators(venue, *VERSIONS) as clients:
        for client in clients:
            assert client.order("OWN", "buy", 1, "2.5")[39] == "8"
            order = client.order("OWN", "buy", 10, "2.5")
            client.expect("8", {32: 1})
            assert client.cancel(order[11], fields={55: "OWN", 54: 1}).type == "9"
            assert client.expect("8", {150: "3"})[14] == "1"
