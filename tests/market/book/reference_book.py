"""A slow, obvious book, written from the rules and sharing no code with the real one."""

from copy import deepcopy
from dataclasses import dataclass


@dataclass(eq=False)
class Entry:
    name: int
    owner: str
    side: int
    quantity: int
    price: int
    all_or_none: bool
    age: int = 0
    filled: int = 0
    kind: str = "limit"  # or market, or market-to-limit; a stop is one of the first two, with a stop price
    stop: int | None = None
    conditions: tuple = ()  # a waiting stop's validity and minimum
    peak: int = 0
    showing: int = 0  # what is left of an iceberg's peak
    post_only: bool = False
    is_quote: bool = False

    @property
    def left(self):
        return self.quantity - self.filled

    @property
    def visible(self):
        return min(self.showing, self.left) if self.peak else self.left


class Refused(Exception):
    pass


class ReferenceBook:
    """Each command returns its outcomes, or raises Refused.

    They are ("trade", buy, sell, quantity, price), ("cancel", name) and ("trigger", name).
    """

    def __init__(self, self_trade, unit_energy, halting_prices=()):
        self.halting_prices, self.halted = halting_prices, False
        self.self_trade, self.unit_energy = self_trade, unit_energy
        self.resting, self.clock, self.outcomes = [], 0, []
        self.bars, self.caps, self.used = set(), {}, {}
        self.stops, self.line, self.last_price = [], [], None
        self.protection, self.quoted, self.tripped = {}, {}, set()  # by owner; time stands still

    def side(self, side):
        return sorted((e for e in self.resting if e.side == side), key=lambda e: (-side * e.price, e.age))

    def enter(self, entry, validity="day", minimum=0):
        self.outcomes = []
        if entry.peak >= entry.quantity:
            entry.peak = 0
        if entry.stop is not None:
            self._check_stop(entry.side, entry.stop)
            entry.age, entry.conditions = self._tick(), (validity, minimum)
            self.stops.append(entry)
            return []
        if entry.kind == "market-to-limit":
            entry.kind, entry.age = "market", self._tick()
            prices = [price for _, quantity, price in self._walk(entry, incoming=True)[0] if quantity]
            if not prices:
                raise Refused
            entry.kind, entry.price = "limit", prices[0]
        if entry.post_only:
            self._check_passive(entry, type(self)._arrive, validity, minimum)
        self._arrive(entry, validity, minimum)
        return self._finish()

    def amend(self, entry, quantity, price, stop=None):
        self.outcomes = []
        if entry in self.stops:
            if quantity < entry.conditions[1]:
                raise Refused
            stop = entry.stop if stop is None else stop
            self._check_stop(entry.side, stop)
            if (price, stop) != (entry.price, entry.stop) or quantity > entry.quantity:
                entry.age = self._tick()
            entry.quantity, entry.price, entry.stop = quantity, price, stop
        elif quantity <= entry.filled:
            self.resting.remove(entry)
        elif price == entry.price and quantity <= entry.quantity:
            entry.quantity = quantity
            entry.showing = min(entry.showing, entry.left)
        elif entry.is_quote:
            raise Refused
        else:
            if entry.post_only:
                self._check_passive(entry, type(self)._move, quantity, price)
            self._move(entry, quantity, price)
        self._retry()
        return self._finish()

    def cancel(self, entry):
        (self.stops if entry in self.stops else self.resting).remove(entry)
        return [("cancel", entry.name)]

    def quote(self, owner, sides, names):
        """`sides` has a price and a size for each side, and `names` those of the orders that enter."""
        self.outcomes, kept = [], {}
        for old in self._quotes_of(owner):
            price, size = sides.get(old.side, (None, 0))
            if price == old.price and size <= old.left:
                kept[old.side] = old
            else:
                self.outcomes += self.cancel(old)
        is_good = owner not in self.tripped and (len(sides) < 2 or sides[1][0] < sides[-1][0])
        for side, old in kept.items() if is_good else ():
            if old in self.resting and sides[side][1] < old.left:
                old.quantity = old.filled + sides[side][1]
                self._retry()
        new = [Entry(0, owner, side, size, at, False, is_quote=True) for side, (at, size) in sides.items()]
        new = [each for each in new if each.side not in kept]
        for entry in new:
            entry.age = self.clock + 1
        if len(new) == 2 and self._walk(new[0], incoming=True)[0]:
            new.reverse()
        for entry in new:
            is_good = is_good and owner not in self.tripped and not self.halted
            if is_good:
                entry.name = names[entry.side]
                self._arrive(entry)
        for old in () if is_good else self._quotes_of(owner):
            self.outcomes += self.cancel(old)
        return self._finish()

    def reset(self, owner):
        self.quoted.pop(owner, None)
        self.tripped.discard(owner)

    def _quotes_of(self, owner):
        return sorted((e for e in self.resting if e.is_quote and e.owner == owner), key=lambda e: -e.side)

    def _protect(self, entry):
        for owner, most in sorted(self.protection.items()):
            if self.quoted.get(owner, 0) >= most and owner not in self.tripped:
                self.tripped.add(owner)
                if entry.is_quote and entry.owner == owner and entry.left and entry not in self.resting:
                    self.resting.append(entry)
                for each in self._quotes_of(owner):
                    self.outcomes += self.cancel(each)
                    each.quantity = each.filled

    def set_credit(self, owner, barred, caps):
        self.outcomes = []
        self.bars = {bar for bar in self.bars if bar[0] != owner} | {(owner, other) for other in barred}
        self.caps = {pair: cap for pair, cap in self.caps.items() if pair[0] != owner}
        self.caps |= {(owner, other): cap for other, cap in caps.items()}
        self._retry()
        return self._finish()

    def resume(self):
        self.outcomes, self.halted = [], False
        self._retry()
        return self._finish()

    def is_inside_band(self, price):
        return True

    def _tick(self):
        self.clock += 1
        return self.clock

    def _check_stop(self, side, stop):
        if self.last_price is not None and side * (self.last_price - stop) >= 0:
            raise Refused

    def _check_passive(self, entry, step, *arguments):
        """Try it on a copy of everything."""
        book, copy = deepcopy((self, entry))
        step(book, copy, *arguments)
        if any(outcome[0] == "trade" and entry.name in outcome[1:3] for outcome in book.outcomes):
            raise Refused

    def _move(self, entry, quantity, price):
        self.resting.remove(entry)
        entry.quantity, entry.price = quantity, price
        self._arrive(entry)

    def _arrive(self, entry, validity="day", minimum=0):
        entry.age = self._tick()
        steps, blocked = self._walk(entry, incoming=True)
        possible = sum(quantity for _, quantity, _ in steps)
        if possible >= (entry.left if entry.all_or_none or validity == "fok" else minimum):
            self._carry_out(entry, steps)
        is_immediate = validity in ("ioc", "fok") or entry.kind == "market"
        if entry.left and (blocked or is_immediate or possible < minimum):
            self.outcomes.append(("cancel", entry.name))
        elif entry.left:
            entry.showing = min(entry.peak, entry.left)
            self.resting.append(entry)
            self._retry()

    def _finish(self):
        """Let in the stops that the command has triggered, and then those that they trigger."""
        looked_at = 0
        while True:
            prices = [outcome[4] for outcome in self.outcomes[looked_at:] if outcome[0] == "trade"]
            looked_at = len(self.outcomes)
            for entry in sorted(self.stops, key=lambda e: e.age):
                if any(entry.side * (price - entry.stop) >= 0 for price in prices):
                    self.stops.remove(entry)
                    self.line.append(entry)
            if not self.line or self.halted:
                return self.outcomes
            entry = self.line.pop(0)
            self.outcomes.append(("trigger", entry.name))
            self._arrive(entry, *entry.conditions)

    def _walk(self, entry, incoming):
        steps, wanted, used = [], entry.left, dict(self.used)
        line = [(other, other.visible, other.left - other.visible) for other in self.side(-entry.side)]
        while line:
            other, on_offer, behind = line.pop(0)
            if not wanted or (entry.kind != "market" and entry.side * (entry.price - other.price) < 0):
                break
            if other.all_or_none and other.left > wanted:
                continue
            if other.owner == entry.owner and self.self_trade[entry.owner] != "allow":
                if incoming and self.self_trade[entry.owner] == "cancel-incoming":
                    return steps, True
                if incoming:
                    steps.append((other, 0, 0))
                continue
            quantity, price = min(wanted, on_offer), min(entry, other, key=lambda e: e.age).price
            pair = frozenset((entry.owner, other.owner))
            total = used.get(pair, 0) + abs(price) * quantity * self.unit_energy
            directions = (entry.owner, other.owner), (other.owner, entry.owner)
            if any(way in self.bars or total > self.caps.get(way, total) for way in directions):
                continue
            if not self.is_inside_band(price):
                if not incoming and (entry.all_or_none or other.all_or_none):
                    continue
                self.beyond = price
                break
            used[pair] = total
            steps.append((other, quantity, price))
            wanted -= quantity
            if behind:
                back = sum(each.price == other.price for each, _, _ in line)
                line.insert(back, (other, min(other.peak, behind), max(0, behind - other.peak)))
            if price in self.halting_prices:
                break
        return steps, False

    def _carry_out(self, entry, steps):
        for other, quantity, price in steps:
            if not quantity:
                self.outcomes += self.cancel(other)
                continue
            buy, sell = (entry, other) if entry.side == 1 else (other, entry)
            self.outcomes.append(("trade", buy.name, sell.name, quantity, price))
            pair = frozenset((entry.owner, other.owner))
            self.used[pair] = self.used.get(pair, 0) + abs(price) * quantity * self.unit_energy
            self.halted |= price in self.halting_prices
            self.last_price = price
            for each in (other, entry):
                each.filled += quantity
                each.showing -= quantity
                if each.is_quote:
                    self.quoted[each.owner] = self.quoted.get(each.owner, 0) + quantity
                if each.peak and each.left and each.showing <= 0 and each in self.resting:
                    each.showing, each.age = min(each.peak, each.left), self._tick()
        self.resting = [each for each in self.resting if each.left]
        self._protect(entry)

    def _retry(self):
        before = None
        while before != len(self.outcomes) and not self.halted:
            before = len(self.outcomes)
            for entry in sorted(self.resting, key=lambda e: e.age):
                steps, _ = self._walk(entry, incoming=False)
                if steps and (not entry.all_or_none or sum(step[1] for step in steps) == entry.left):
                    self._carry_out(entry, steps)
                    break
