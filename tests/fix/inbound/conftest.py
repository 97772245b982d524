import pytest
from attrs import evolve

from tests.support.example import example_config
from tests.support.running import RunningVenue
from tests.support.standard import check_inbound


@pytest.fixture(scope="module")
def shared_venue(tmp_path_factory):
    """One for each file, since loading three versions' dictionaries is most of a test's cost."""
    isins = {("Spanish Baseload", "2027-03"): "ES0000000010", ("Spanish Baseload", "2028"): "ES0000000028"}
    config = example_config()
    listings = tuple(
        evolve(each, isin=isins.get((each.product, each.delivery), "")) for each in config.listings
    )
    running = RunningVenue(tmp_path_factory.mktemp("data"), evolve(config, listings=listings)).start()
    yield running
    running.stop()


@pytest.fixture
def connect(shared_venue):
    """Logs sessions on to an empty market, and holds all that they receive to the standard."""
    clients = []

    def log_on(name):
        clients.append(shared_venue.client(name, trace=check_inbound, timeout=8))
        return clients[-1]

    shared_venue.post("/api/kill-switch", {"all": True, "reason": "Start with an empty book"})
    yield log_on
    for client in clients:
        client.logout()


@pytest.fixture(params=["BRAVO-42", "ALPHA", "ALPHA-50"])
def trader(request, connect):
    return connect(request.param)


@pytest.fixture(params=["ALPHA", "ALPHA-50"])
def later_trader(request, connect):
    """For the messages that FIX 4.2 lacks."""
    return connect(request.param)
