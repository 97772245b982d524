import pytest

from tests.support.example import MONTH
from tests.support.floor import price
from tests.support.running import RunningVenue
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, SELL, NewOrder
from venue.web.app import create_app
from venue.web.auth.tokens import Tokens
from venue.web.plumbing.context import Context


@pytest.fixture
def enter(venue):
    """Enters an order without a FIX session."""

    def enter(participant, side, quantity, at, symbol=MONTH):
        side = {"buy": BUY, "sell": SELL}[side]
        return venue.run(
            enter_order, NewOrder(participant, symbol, side, quantity, price(at), confirmed=True)
        )

    return enter


@pytest.fixture
def journaled():
    """Every event that a venue has committed."""

    def read(venue: RunningVenue):
        with Journal.open(Location(venue.data, None), read_only=True) as journal:
            return [event for record in journal.records() for event in record.events]

    return read


@pytest.fixture
def routes(venue):
    """The method and path of every route that the application has, those left out of its schema included."""
    app = create_app(Context(venue.config, Location(venue.data, None)), Tokens(()))
    found = {(method, route.path_format) for route in app.state.routes for method in route.methods}
    schema = venue.get("/openapi.json", by=None)
    return sorted(
        found | {(method.upper(), path) for path, each in schema["paths"].items() for method in each}
    )
