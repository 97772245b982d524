import pytest

from tests.support.auctions import ACME, OPENING_ENDS, auction_config
from tests.support.floor import Floor, price
from venue.market.auctions.outcomes import shown_outcome
from venue.market.model import backlog, timers
from venue.market.model.units import format_decimal


class CallFloor(Floor):
    """Every order is in ACME, which is in its opening call. A price of None makes a market order."""

    def __init__(self, rules=None, **keys):
        super().__init__(auction_config(**keys), **(rules or {}))

    @property
    def contract(self):
        return self.market.contracts[ACME]

    def order(self, participant, side, quantity, at, symbol=None, **conditions):
        if at is None:
            conditions.setdefault("order_type", "stop" if "stop" in conditions else "market")
        if "stop" in conditions:
            conditions["stop_price"] = price(conditions.pop("stop"))
        return super().order(participant, side, quantity, at or 0, ACME, **conditions)

    def book(self):
        return super().book(ACME)

    def indication(self):
        outcome = shown_outcome(self.market, self.contract)
        return outcome and (format_decimal(outcome.price, 0), outcome.volume, outcome.surplus)

    def open(self):
        self.move_to(OPENING_ENDS)
        return self

    def start_auction(self):
        """Go to the end of the call, and no further than its first piece."""
        self.move_to(self.market.hours.format(self.contract.call.ends - 1))
        self.run(timers.fire_next)


@pytest.fixture
def call():
    floors = []

    def make(**keys):
        floors.append(CallFloor(**keys))
        return floors[-1]

    yield make
    for floor in floors:
        floor.check_recovery()


@pytest.fixture
def small_pieces(monkeypatch):
    monkeypatch.setattr(backlog, "ORDERS_A_PIECE", 2)
