"""Random days with calls give the same trades, queues and indicative prices as the reference."""

from collections import Counter
from contextlib import suppress
from random import Random
from unittest.mock import patch

from tests.market.auctions.reference_calls import CallBook
from tests.market.book.reference_book import Entry
from tests.market.book.test_against_reference import outcome_of, unless_refused
from tests.support.auctions import ACME, CLOSE, CLOSING_STARTS, auction_config
from tests.support.floor import Floor, price
from venue.market.auctions.outcomes import shown_outcome
from venue.market.model import book
from venue.market.model.order import BUY, SELL
from venue.market.model.refusal import Refusal

KINDS = ("limit",) * 8 + ("market", "market", "market-to-limit", "post-only", "stop", "stop-limit")
CONDITIONS = ("day",) * 9 + (
    "opening",
    "closing",
    "closing",
    "all-or-none",
    "all-or-none",
    "ioc",
    "fok",
    "minimum",
)


class Day:
    def __init__(self, seed, counts):
        self.chance, self.counts = Random(seed), counts
        self.floor = Floor(auction_config(tick=1, boundary_percent=2))
        self.market = market = self.floor.market
        modes = {name: firm.participant.self_trade for name, firm in market.participants.items()}
        self.reference = CallBook(modes, price(60), tick=price(1), band_percent=2)
        self.reference.start_call("opening")

    def play(self):
        self.orders(15)
        for _ in range(6):
            while self.reference.call:
                self.end_call()
            self.orders(10)
        self.floor.move_to("2027-01-18T18:00")
        while self.reference.call:
            self.reference.end_call()
        self.floor.move_to(CLOSING_STARTS)
        self.reference.start_call("closing")
        self.orders(8)
        self.floor.move_to(CLOSE)
        expected = self.reference.end_call()
        assert self.outcomes()[: len(expected)] == expected  # the day's orders then expire
        self.counts["closing"] += bool(self.floor.fills())

    def end_call(self):
        kind = self.reference.call
        self.floor.move_to(self.market.hours.format(self.market.contracts[ACME].call.ends))
        self.counts[kind] += bool(self.floor.fills())
        self.compare(self.reference.end_call())

    def orders(self, count):
        for _ in range(count):
            self.floor.last = []
            self.compare(
                self.chance.choice((self.enter,) * 5 + (self.amend, self.amend, self.cancel))() or []
            )

    def outcomes(self):
        return [outcome for event in self.floor.last if (outcome := outcome_of(event))]

    def compare(self, expected):
        reference, contract, real = self.reference, self.market.contracts[ACME], self.market.books[ACME]
        assert self.outcomes() == expected
        assert (contract.call and contract.call.kind) == reference.call
        for side in (BUY, SELL):
            resting = [(o.id, o.leaves, o.reserve, o.price) for o in real.sides[side].up_to()]
            assert resting == [(e.name, e.left, e.left - e.visible, e.price) for e in reference.side(side)]
        live = reference.resting + reference.parked + reference.stops + reference.line
        assert {(o.id, o.leaves) for o in real.orders()} == {(e.name, e.left) for e in live}
        shown = reference.outcome(lambda entry: entry.visible) if reference.call else None
        assert shown_outcome(self.market, contract) == shown

    def enter(self):
        draw = self.chance
        owner, side = draw.choice(("ALPHA", "CHARLIE", "DELTA", "ECHO", "FOXTROT")), draw.choice((BUY, SELL))
        kind, condition, quantity = draw.choice(KINDS), draw.choice(CONDITIONS), draw.randint(1, 9)
        if kind == "post-only" and condition in ("ioc", "fok", "minimum"):
            condition = "day"
        validity = "day" if condition in ("all-or-none", "minimum") else condition
        whole, minimum = condition == "all-or-none", (quantity + 1) // 2 if condition == "minimum" else 0
        has_limit = kind in ("limit", "post-only", "stop-limit")
        at, stop = draw.randint(57, 63) * has_limit, price(draw.randint(58, 62)) if "stop" in kind else None
        peak = draw.choice((0, 0, 0, 2)) if has_limit and not whole else 0
        shared, name = {"peak": peak, "post_only": kind == "post-only", "all_or_none": whole}, None
        order_type = "limit" if kind == "post-only" else kind
        with suppress(Refusal):
            terms = {"validity": validity, "min_quantity": minimum, "stop_price": stop, **shared}
            name = self.floor.order(owner, side, quantity, at, ACME, order_type=order_type, **terms).id
        enters_as = {"stop": "market", "stop-limit": "limit"}.get(order_type, order_type)
        entry = Entry(name, owner, side, quantity, price(at), kind=enters_as, stop=stop, **shared)
        return unless_refused(name is None, self.reference.enter, entry, validity, minimum)

    def amend(self):
        if not (entries := self.reference.resting + self.reference.parked):
            return None
        entry, quantity, is_refused = self.chance.choice(entries), self.chance.randint(1, 9), True
        at = self.chance.choice((entry.price // price(1), self.chance.randint(57, 63))) * (
            entry.kind != "market"
        )
        with suppress(Refusal):
            self.floor.amend(self.market.live_order(entry.name), quantity, at)
            is_refused = False
        return unless_refused(is_refused, self.reference.amend, entry, quantity, price(at))

    def cancel(self):
        if not (entries := self.reference.resting + self.reference.parked + self.reference.line):
            return None
        entry = self.chance.choice(entries)
        self.floor.cancel(self.market.live_order(entry.name))
        return self.reference.cancel(entry)


def test_a_day_with_calls_agrees_with_the_reference_after_every_command(seeds=range(30)):
    counts = Counter()
    for seed in seeds:
        with patch.object(book, "MANY_ORDERS", (0, 4, 32)[seed % 3]):
            day = Day(seed, counts)
            day.play()
        day.floor.check_recovery()
    assert min(counts[kind] for kind in ("opening", "volatility", "closing")) > 10, counts
