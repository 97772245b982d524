"""The simulation on cleared instruments with opening, closing and volatility calls (A1-A5)."""

import re
from functools import partial

from attrs import evolve

from tests.simulation.participant import Participant
from tests.simulation.world import World
from tests.support.floor import price
from venue.market.listings import contracts

# In an opening call; just before a closing call; the same on a contract's last day; before a new period.
STARTS = ("2027-01-18T08:00:00", "2027-01-18T18:22:00", "2027-02-26T18:22:00", "2027-03-19T11:25:00")


class CallParticipant(Participant):
    def _enter(self, today):
        msg_type, body = super()._enter(today)
        if self._random.random() < 0.3:
            body = re.sub(r"\|59=0\|", f"|59={self._random.choice('277')}|", body)
        return msg_type, body


class CallWorld(World):
    def __init__(self, seed, data, logs, start, rules):
        super().__init__(seed, data, logs, start or STARTS[seed % len(STARTS)], rules)
        self.config = evolve(self.config, listings=tuple(map(self._with_calls, self.config.listings)))
        self._symbols = self._symbols[:2]
        self.participants = [
            CallParticipant(each, self.random, self._symbols) for each in self.config.sessions
        ]
        self.actions |= {self._to_end_of_call: 1.2, self._change_calls: 0.4}

    def _with_calls(self, listing):
        terms = evolve(listing.terms, cleared=True, opening_auction_minutes=3, closing_auction_minutes=7)
        if self.random.random() < 0.7:
            terms = evolve(terms, volatility="auction", boundary_percent=price(1))
        return evolve(listing, terms=terms)

    def _to_end_of_call(self):
        """Now and then the venue dies in the turn that starts the auction."""
        calls = [each.call for each in self.engine.market.contracts.values() if each.call and each.call.ends]
        if calls:
            for _ in range(self.random.choice((0, 30))):
                self._send()
            self._flow(is_prompt=True)
            self.clock.move_to(max(self.clock.now(), min(call.ends for call in calls)))
            self._flow()
            if any(each.auction for each in self.engine.market.contracts.values()):
                self.counts["long auction"] += 1
                if self.random.random() < 0.8:
                    self.counts["crash in an auction"] += 1
                    self.stop()

    def _change_calls(self):
        job = partial(self.engine.execute, _change_calls, self.random, self.random.choice(self._symbols))
        self._jobs.append(self.engine.submit(job))


def _change_calls(market, random, symbol):
    change = random.choice(
        (
            {"opening_auction_minutes": random.choice((0, 3, 300))},
            {"closing_auction_minutes": random.choice((0, 7, 300))},
            {"volatility": "auction"},
        )
    )
    contracts.change_terms(market, symbol, evolve(market.contract(symbol).instrument.terms, **change))
