"""The simulation on three contracts and their spreads (X1-X5): plain, with calls, or across a roll."""

from functools import partial

from attrs import evolve

from tests.simulation.calls import CallParticipant
from tests.simulation.operators import WHY
from tests.simulation.participant import LEVEL
from tests.simulation.world import World
from tests.support.curve import listing, listing_config
from tests.support.example import CHEAP, MONTH, YEAR
from tests.support.floor import price
from venue.market.listings import spreads
from venue.market.model.reference import SpreadListing
from venue.market.model.trade import Traded

_BEFORE_A_ROLL = "2027-01-29T18:28:30"


class SpreadWorld(World):
    def __init__(self, seed, data, logs, start, rules):
        has_calls, rolls = seed % 4 == 1, seed % 4 == 3
        super().__init__(seed, data, logs, start or (_BEFORE_A_ROLL if rolls else None), rules)
        pairs = {LEVEL: (MONTH, YEAR), "NEAR": (MONTH, CHEAP), "FAR": (YEAR, CHEAP)}
        listings = self.config.listings
        if rolls:
            pairs = {f"{LEVEL}{one}{other}": (f"M{one}", f"M{other}") for one, other in ("12", "23")}
            listings = listing_config(listing("M", "M+1..M+3", order_types="all", post_trade_lis=20)).listings
        elif has_calls:
            calls = {"cleared": True, "volatility": "auction", "boundary_percent": price(2)}
            listings = tuple(evolve(each, terms=evolve(each.terms, **calls)) for each in listings)
        if self.random.random() < 0.5:  # fewer books meet more often
            pairs = dict(list(pairs.items())[:1])
        self._spreads = tuple(SpreadListing(symbol=symbol, legs=legs) for symbol, legs in pairs.items())
        self.config = evolve(self.config, listings=listings, spreads=self._spreads)
        self._symbols = [*pairs, *sorted({leg for legs in pairs.values() for leg in legs})]
        self.participants = [
            CallParticipant(each, self.random, self._symbols) for each in self.config.sessions
        ]
        self.actions |= {self._send: 140, self._change_spreads: 0.3}

    def check(self):
        super().check()
        events = (event for record in self.records() for event in record.events)
        for trade in (event.trade for event in events if isinstance(event, Traded) and event.trade.spread):
            self.counts["leg of two spread orders" if trade.package else "leg at an implied price"] += 1

    def _change_spreads(self):
        self.submit(partial(self.engine.execute, _list_again, self.random.choice(self._spreads)))


def _list_again(market, spread):
    if spread.symbol in market.contracts:
        spreads.remove_spread(market, spread.symbol, WHY)
    spreads.add_spread(market, spread)
