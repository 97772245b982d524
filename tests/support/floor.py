"""The market alone, with no sockets or journal."""

from datetime import date

import pytest
from attrs import evolve

from tests.support.example import MONTH, START, example_config
from venue.journal.snapshot import dump_market, load_market
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.invariants import check_invariants
from venue.market.model import backlog, timers
from venue.market.model.hours import Hours
from venue.market.model.order import BUY, SELL, Instruction, NewOrder
from venue.market.model.refusal import Refusal
from venue.market.model.trade import Traded
from venue.market.model.units import format_decimal, parse_decimal
from venue.market.notices.news import LatestNews
from venue.market.operations.configuration import configure
from venue.market.subjects import new_market


def price(value):
    return parse_decimal(str(value))


class Floor:
    """`events` has everything since the start; `last` has the latest command's. Keywords change the rules."""

    def __init__(self, config=None, start=START, **rules):
        config = config or example_config()
        self.config = evolve(config, rules=evolve(config.rules, **rules))
        self.market = new_market(now=Hours(self.config.rules).parse(start))
        self.events, self.last, self._commands = [], [], 0
        self.configure(self.config)

    def configure(self, config):
        self.run(configure, config.rules, config.participants, config.listings, config.spreads)

    def run(self, rule, *args, **kwargs):
        try:
            return self.market.run(rule, *args, **kwargs)
        finally:
            self.last, self.market.outbox = self.market.outbox, []
            self.events += self.last
            self._check_invariants()

    def finish_backlog(self):
        """Do what the engine would do over its next turns. Returns the events of each."""
        turns = []
        while self.market.backlog:
            self.run(backlog.advance)
            turns.append(self.last)
        while self.market.next_due <= self.market.now:
            self.run(timers.fire_next)
        return turns

    def _check_invariants(self):
        """After every command; or, once a test has entered thousands of orders, every hundredth."""
        self._commands += 1
        if self.market.last_priority < 300 or self._commands % 100 == 0:
            check_invariants(self.market)

    def move_to(self, text):
        """An ISO time, or HH:MM today. Returns the events on the way."""
        moment = self.market.hours.parse(text if "T" in text else f"{self.market.day.today}T{text}")
        first = len(self.events)
        while self.market.next_due <= moment:
            self.run(timers.fire_next)
        self.market.now = moment
        self.run(timers.record_time)
        self.last = self.events[first:]
        return self.last

    def order(self, participant, side, quantity, at, symbol=MONTH, *, good_till=None, **conditions):
        if good_till:
            conditions |= {"validity": "gtd", "expire_date": date.fromisoformat(good_till)}
        return self.run(enter_order, NewOrder(participant, symbol, side, quantity, price(at), **conditions))

    def buy(self, quantity, at, symbol=MONTH, *, by="ALPHA", **conditions):
        return self.order(by, BUY, quantity, at, symbol, **conditions)

    def sell(self, quantity, at, symbol=MONTH, *, by="BRAVO", **conditions):
        return self.order(by, SELL, quantity, at, symbol, **conditions)

    def trade(self, quantity, at, symbol=MONTH, **conditions):
        """ALPHA buys from BRAVO."""
        self.sell(quantity, at, symbol, confirmed=True)
        self.buy(quantity, at, symbol, confirmed=True, **conditions)
        return self.of(Traded)[-1].trade

    def amend(self, order, quantity=None, at=None, **changes):
        new_price = order.price if at is None else price(at)
        self.run(amend_order, order, Instruction(), quantity or order.quantity, new_price, **changes)

    def cancel(self, order):
        self.run(cancel_order, order, Instruction())

    def of(self, kind):
        """The latest command's events of one kind."""
        return [event for event in self.last if isinstance(event, kind)]

    def fills(self):
        """The latest command's trades, as "5@60"."""
        return [f"{event.trade.quantity}@{format_decimal(event.trade.price, 0)}" for event in self.of(Traded)]

    def book(self, symbol=MONTH):
        """The bids and the offers, as "5@60"."""
        sides = self.market.books[symbol].sides.values()
        return tuple([f"{o.leaves}@{format_decimal(o.price, 0)}" for o in side.up_to()] for side in sides)

    def refusal(self, command, *args, **kwargs):
        with pytest.raises(Refusal) as caught:
            command(*args, **kwargs)
        return caught.value

    def check_recovery(self):
        """The events alone, and a snapshot, must each give this same state."""
        replayed = new_market()
        for event in self.events:
            replayed.replay(event)
        replayed.now = self.market.now
        assert state_of(replayed) == state_of(self.market)
        assert state_of(load_market(dump_market(self.market))) == state_of(self.market)


def without_later_additions(market):
    """Old snapshots lack order times and news, which the journal has. They are shown, and decide nothing."""
    news = market.part(LatestNews)
    news.count, news.by_audience = 0, {}
    for firm in market.participants.values():
        for order in (*firm.live.values(), *firm.finished.values()):
            order.time = 0
    return market


def state_of(market):
    """Everything that decides what the market does next, in a form that compares."""
    stored = load_market(dump_market(market))
    core = [getattr(stored, name) for name in ("rules", "day", "halt", "contracts", "participants", "trades")]
    counters = market.now, market.last_priority, market.last_trade_id, market.last_deferred_trade_id
    books = {symbol: book.orders() for symbol, book in market.books.items()}
    return (
        core,
        stored.parts,
        counters,
        books,
        list(market.timer_queue),
        market.next_due,
        market.credit_limited,
    )
