"""Rebuilds the market from a snapshot and the events after it. No rule runs again."""

from itertools import takewhile

from venue.journal.journal import Journal, Record
from venue.journal.snapshot import load_market
from venue.market.model.state import Market
from venue.market.positions import net
from venue.market.subjects import new_market


class Replica:
    """The market as far as the journal has been read. A standby keeps calling `catch_up`."""

    def __init__(self, journal: Journal) -> None:
        self._journal = journal
        snapshot = journal.latest_snapshot()
        self.number, self.market = (snapshot[0], load_market(snapshot[1])) if snapshot else (0, new_market())
        self.events_since_snapshot = 0
        self.newest: Record | None = None  # of those that the last `catch_up` found
        if self.number and not self.market.part(net.NetPositions).by_month:
            records = takewhile(lambda record: record.number <= self.number, journal.records())
            net.recount(self.market, (event for record in records for event in record.events))

    def catch_up(self) -> Market:
        replay, self.newest = self.market.replay, None
        for record in self._journal.records(after=self.number):
            events = record.events
            for event in events:
                replay(event)
            self.number, self.newest = record.number, record
            self.events_since_snapshot += len(events)
        return self.market
