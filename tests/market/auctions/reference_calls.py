"""The slow, obvious book, with calls and a band (A1-A5). It too shares no code with the real one."""

from copy import deepcopy

from tests.market.book.reference_book import ReferenceBook, Refused
from tests.support.auctions import search_every_tick


class CallBook(ReferenceBook):
    """A call stops it as a halt does. A market order in a call rests among the others."""

    def __init__(self, self_trade, previous_close, *, tick, band_percent):
        super().__init__(self_trade, unit_energy=1)
        self.previous_close = self.centre = previous_close
        self.tick, self.band_percent = tick, band_percent
        self.call, self.parked, self.only_for, self.beyond = None, [], {}, None
        self.call_started_by = None

    def side(self, side):
        return [each for each in super().side(side) if each.kind != "market"]

    def start_call(self, kind):
        self.call, self.halted = kind, True
        self.resting += [each for each in self.parked if self.only_for[each.name] == kind]
        self.parked = [each for each in self.parked if each not in self.resting]

    def outcome(self, size=lambda entry: entry.left):
        orders = [(e.side, None if e.kind == "market" else e.price, size(e)) for e in self._taking_part()]
        return search_every_tick(orders, self.last_price or self.previous_close, self.tick)

    def end_call(self):
        self.outcomes = []
        price, volume, _ = self.outcome() or (None, 0, 0)
        in_line = sorted(self._taking_part(), key=lambda e: (e.kind != "market", -e.side * e.price, e.age))
        while volume:
            buy, sell = (next(e for e in in_line if e.side == side and e.left) for side in (1, -1))
            quantity = min(buy.left, sell.left, volume)
            self._carry_out(buy, [(sell, quantity, price)])
            volume, self.centre = volume - quantity, price
        for entry in sorted(in_line, key=lambda e: (e.kind != "market", -e.side, -e.side * e.price, e.age)):
            if entry.left and (entry.kind == "market" or self.only_for.get(entry.name) == self.call):
                self.outcomes += self.cancel(entry)
        was_closing, self.call = self.call == "closing", None
        if was_closing:
            return self.outcomes
        self.halted = False
        self._retry()
        return self._finish()

    def enter(self, entry, validity="day", minimum=0):
        is_for_auction = validity in ("opening", "closing")
        if is_for_auction and (entry.all_or_none or entry.stop is not None):
            raise Refused
        if validity == "opening" and self.call != "opening":
            raise Refused
        if (self.call or is_for_auction) and entry.stop is None:
            is_conditional = validity in ("ioc", "fok") or minimum or entry.post_only
            if (
                is_conditional
                or entry.kind == "market-to-limit"
                or (entry.kind, entry.all_or_none) == ("market", True)
            ):
                raise Refused
        if is_for_auction:
            self.only_for[entry.name] = validity
        if entry.kind == "market-to-limit":
            entry.kind, entry.age = "market", self._tick()
            prices = [price for _, quantity, price in self._walk(entry, incoming=True)[0] if quantity]
            if not (prices or self.beyond):
                raise Refused
            entry.kind, entry.price = "limit", [*prices, self.beyond][0]
        return super().enter(entry, validity, minimum)

    def amend(self, entry, quantity, price, stop=None):
        loses_place = quantity > entry.filled and (price != entry.price or quantity > entry.quantity)
        if self.call and entry.post_only and loses_place:
            raise Refused
        return super().amend(entry, quantity, price, stop)

    def cancel(self, entry):
        for orders in (self.parked, self.line):
            if entry in orders:
                orders.remove(entry)
                return [("cancel", entry.name)]
        return super().cancel(entry)

    def _taking_part(self):
        return [each for each in self.resting if not each.all_or_none]

    def _check_passive(self, entry, step, *arguments):
        """Starting a call counts as trading."""
        super()._check_passive(entry, step, *arguments)
        book, copy = deepcopy((self, entry))
        step(book, copy, *arguments)
        if book.call and book.call_started_by == entry.name:
            raise Refused

    def _move(self, entry, quantity, price):
        (self.parked if entry in self.parked else self.resting).remove(entry)
        entry.quantity, entry.price = quantity, price
        self._arrive(entry)

    def _arrive(self, entry, validity="day", minimum=0):
        entry.age, only_for = self._tick(), self.only_for.get(entry.name)
        if self.call or only_for:
            entry.showing = min(entry.peak, entry.left)
            (self.resting if only_for in (None, self.call) else self.parked).append(entry)
            return
        steps, blocked = self._walk(entry, incoming=True)
        possible = sum(quantity for _, quantity, _ in steps)
        if possible >= (entry.left if entry.all_or_none or validity == "fok" else minimum):
            self._carry_out(entry, steps)
            if self.beyond:
                self.start_call("volatility")
                self.call_started_by = entry.name
        is_immediate = validity in ("ioc", "fok") or (entry.kind == "market" and not self.call)
        if entry.left and (blocked or is_immediate or possible < minimum):
            self.outcomes.append(("cancel", entry.name))
        elif entry.left:
            entry.showing = min(entry.peak, entry.left)
            self.resting.append(entry)
            self._retry()

    def _walk(self, entry, incoming):
        self.beyond = None
        return super()._walk(entry, incoming)

    def is_inside_band(self, price):
        return abs(price - self.centre) * 100 <= self.centre * self.band_percent

    def _retry(self):
        before = None
        while before != len(self.outcomes) and not self.halted:
            before = len(self.outcomes)
            for entry in sorted(self.resting, key=lambda e: e.age):
                steps, _ = self._walk(entry, incoming=False)
                if self.beyond or (
                    steps and (not entry.all_or_none or sum(it[1] for it in steps) == entry.left)
                ):
                    self._carry_out(entry, steps)
                    if self.beyond:
                        self.start_call("volatility")
                    break
