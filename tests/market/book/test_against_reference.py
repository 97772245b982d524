"""Random commands give the same trades, cancellations and queues as the reference, and recovery agrees."""

import tempfile
from contextlib import nullcontext, suppress
from pathlib import Path
from unittest.mock import patch

import pytest
from hypothesis import Phase, given, note, settings
from hypothesis import strategies as st

from tests.market.book.reference_book import Entry, ReferenceBook, Refused
from tests.support.example import FREE
from tests.support.floor import Floor, price, state_of
from tests.support.order_types import with_all_types
from tests.support.plain import COIN, amount, plain_config
from tests.support.quotes import protect, two_way
from venue.journal.journal import Journal
from venue.journal.location import Location
from venue.journal.recovery import Replica
from venue.journal.snapshot import dump_market
from venue.market.book.mass_quotes import replace_quote
from venue.market.listings.closes import set_previous_close
from venue.market.listings.halts import resume_instrument
from venue.market.model import book
from venue.market.model.order import BUY, SELL, WITHOUT_LIMIT, OrderAccepted, OrderCancelled, StopEntered
from venue.market.model.refusal import Refusal
from venue.market.model.trade import Traded
from venue.market.orders.quote_protection import reset_protection
from venue.market.participants import membership

owners = st.sampled_from(["ALPHA", "CHARLIE", "DELTA", "ECHO", "FOXTROT"])
quantities, prices, picks = st.integers(1, 9), st.integers(58, 62), st.integers(0, 50)
conditions = st.sampled_from(["day"] * 4 + ["all-or-none"] * 4 + ["ioc", "fok", "minimum"])
new = st.tuples(st.just("enter"), owners, st.sampled_from([BUY, SELL]), quantities, prices, conditions)
command = st.one_of(
    new,
    new.map(tuple),
    new.map(list),  # distinct strategies, so that orders are most of the commands
    st.tuples(st.just("amend"), picks, quantities, prices),
    st.tuples(st.just("cancel"), picks),
    st.tuples(st.just("credit"), owners, owners, st.sampled_from(["bar", "open", 5, 12])),
)

stops = st.tuples(st.sampled_from(["stop", "stop-limit"]), prices, st.sampled_from([0, 0, 2]))
types = st.one_of(
    stops,
    st.tuples(st.just("limit"), st.none(), st.integers(1, 3)),
    st.tuples(
        st.sampled_from(["market", "market-to-limit", "post-only"]), st.none(), st.sampled_from([0, 0, 2])
    ),
)
typed = st.builds(lambda order, kind: (*order, *kind), new, types)
typed_command = st.one_of(
    typed, typed.map(list), command.map(tuple), st.tuples(st.just("amend"), picks, quantities, prices, prices)
)
quote_sides = st.none() | st.tuples(st.sampled_from([2, 5, 5, 9]), prices)
quote = st.tuples(st.just("quote"), owners, quote_sides, quote_sides)
quoting_command = st.one_of(
    quote, quote.map(list), typed_command.map(tuple), st.tuples(st.just("reset"), owners)
)
sequences = st.one_of(
    st.lists(command, min_size=20, max_size=80),
    st.lists(typed_command, min_size=30, max_size=80),
    st.lists(quoting_command, min_size=30, max_size=80),
)
# Shrinking so long a sequence takes minutes. A failure names the command that went wrong instead.
UNSHRUNK = (Phase.explicit, Phase.generate)


class Comparison:
    def __init__(self, automatic_halt=False, symbol=FREE):
        """COIN is cleared, and its quantities are in quarters."""
        self.symbol, self.lot = symbol, amount("0.25") if symbol == COIN else 1
        self.floor = Floor(
            plain_config(with_all_types()),
            automatic_halt=automatic_halt,
            alert_percent=price(3),
            halt_percent=price(3),
        )
        if automatic_halt:
            self.floor.run(set_previous_close, self.symbol, price(60))
        market = self.floor.market
        self.energy = market.contracts[self.symbol].instrument.energy
        modes = {name: firm.participant.self_trade for name, firm in market.participants.items()}
        self.reference = ReferenceBook(modes, self.energy, (price(58), price(62)) if automatic_halt else ())
        if symbol != COIN:
            self.reference.set_credit("DELTA", ["CHARLIE"], {})
        for owner in ("ALPHA", "ECHO", "FOXTROT"):
            protect(self.floor, 7 * self.lot, 1, owner)
            self.reference.protection[owner] = 7 * self.lot

    def step(self, name, *arguments):
        self.floor.last = []
        expected = getattr(self, name)(*arguments) or []
        assert [outcome for event in self.floor.last if (outcome := outcome_of(event))] == expected
        assert bool(self.floor.market.contracts[self.symbol].stoppages) == self.reference.halted
        real_book = self.floor.market.books[self.symbol]
        for side in (BUY, SELL):
            real = [(o.id, o.leaves, o.reserve, o.price) for o in real_book.sides[side].up_to()]
            assert real == [(e.name, e.left, e.left - e.visible, e.price) for e in self.reference.side(side)]
        waiting = {(o.id, o.leaves, o.stop_price) for o in real_book.stops}
        assert waiting == {(e.name, e.left, e.stop) for e in self.reference.stops + self.reference.line}

    def resume(self):
        self.floor.run(resume_instrument, self.symbol, "Looked into")
        return self.reference.resume()

    def enter(self, owner, side, quantity, at, condition, kind="limit", stop=None, peak=0):
        if kind == "post-only" and condition != "all-or-none":
            condition = "day"
        validity = condition if condition in ("ioc", "fok") else "gtc" if peak else "day"
        whole, minimum = condition == "all-or-none", (quantity + 1) // 2 if condition == "minimum" else 0
        quantity, minimum, peak = (lots * self.lot for lots in (quantity, minimum, peak))
        at = 0 if kind in (*WITHOUT_LIMIT, "market-to-limit") else at
        order_type = "limit" if kind == "post-only" else kind
        shared = {
            "peak": 0 if whole or kind in WITHOUT_LIMIT else peak,
            "post_only": kind == "post-only",
            "all_or_none": whole,
        }
        stop, name = stop and price(stop), None
        with suppress(Refusal):
            terms = {"validity": validity, "min_quantity": minimum, "stop_price": stop, **shared}
            name = self.floor.order(owner, side, quantity, at, self.symbol, order_type=order_type, **terms).id
        enters_as = {"stop": "market", "stop-limit": "limit"}.get(order_type, order_type)
        entry = Entry(name, owner, side, quantity, price(at), kind=enters_as, stop=stop, **shared)
        return unless_refused(name is None, self.reference.enter, entry, validity, minimum)

    def amend(self, pick, quantity, at, stop=None):
        if not (entry := self._pick(pick)):
            return None
        at, quantity = 0 if entry.kind == "market" else at, quantity * self.lot
        stop, is_refused = price(stop) if stop and entry in self.reference.stops else None, True
        with suppress(Refusal):
            self.floor.amend(self.floor.market.live_order(entry.name), quantity, at, stop_price=stop)
            is_refused = False
        return unless_refused(is_refused, self.reference.amend, entry, quantity, price(at), stop)

    def quote(self, owner, *sides):
        wanted = two_way(self.symbol, *(it and (it[0] * self.lot, it[1]) for it in sides), by=owner)
        with suppress(Refusal):
            self.floor.run(replace_quote, wanted)
        names = {event.request.side: event.order_id for event in self.floor.of(OrderAccepted)}
        return self.reference.quote(owner, wanted.sides, names)

    def reset(self, owner):
        self.floor.run(reset_protection, owner)
        self.reference.reset(owner)

    def cancel(self, pick):
        if entry := self._pick(pick):
            self.floor.cancel(self.floor.market.live_order(entry.name))
            return self.reference.cancel(entry)
        return None

    def credit(self, owner, other, limit):
        if owner == other:
            return None
        barred = (other,) if limit == "bar" else ()
        caps = {other: price(60) * limit * self.energy} if isinstance(limit, int) else {}
        self.floor.run(membership.set_credit, owner, barred, caps)
        return None if self.symbol == COIN else self.reference.set_credit(owner, barred, caps)

    def _pick(self, pick):
        resting = self.reference.resting + self.reference.stops
        return resting[pick % len(resting)] if resting else None


def unless_refused(is_refused, command, *arguments):
    """The reference must refuse exactly what the real book did."""
    with pytest.raises(Refused) if is_refused else nullcontext():
        return command(*arguments)
    return None


def outcome_of(event):
    if isinstance(event, StopEntered):
        return "trigger", event.order_id
    if isinstance(event, Traded):
        trade = event.trade
        return "trade", trade.buy.order_id, trade.sell.order_id, trade.quantity, trade.price
    return ("cancel", event.order_id) if isinstance(event, OrderCancelled) else None


@pytest.mark.parametrize("lanes_from", [0, 4, book.MANY_ORDERS])
@settings(max_examples=40, phases=UNSHRUNK, report_multiple_bugs=False)
@given(commands=sequences, automatic_halt=st.booleans(), symbol=st.sampled_from([FREE, FREE, COIN]))
def test_the_book_agrees_with_the_reference_after_every_command(lanes_from, commands, automatic_halt, symbol):
    comparison = Comparison(automatic_halt, symbol)
    with patch.object(book, "MANY_ORDERS", lanes_from):
        for each in commands:
            note(f"step{tuple(each)}")
            comparison.step(*each)
            while comparison.reference.halted:
                comparison.step("resume")
    comparison.floor.check_recovery()


@settings(max_examples=15, phases=UNSHRUNK, report_multiple_bugs=False)
@given(st.lists(typed_command | quote, min_size=10, max_size=40), st.none() | st.integers(0, 9))
def test_the_journal_recovers_the_same_state_with_or_without_a_snapshot(commands, snapshot_after):
    comparison = Comparison()
    floor = comparison.floor
    with tempfile.TemporaryDirectory() as folder, Journal.open(Location(Path(folder))) as journal:
        journal.acquire()
        journal.append(floor.events, [])
        for index, each in enumerate(commands):
            comparison.step(*each)
            journal.append(floor.last, [])
            if index == snapshot_after:
                journal.save_snapshot(dump_market(floor.market))
        assert state_of(Replica(journal).catch_up()) == state_of(floor.market)
