"""A slow, obvious book, written from the rules and sharing no code with the real one."""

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

    @property
    def left(self):
        return self.quantity - self.filled


class ReferenceBook:
    """Each command returns its outcomes: ("trade", buy, sell, quantity, price) and ("cancel", name)."""

    def __init__(self, self_trade, unit_energy, halting_prices=()):
        self.halting_prices, self.halted = halting_prices, False
        self.self_trade, self.unit_energy = self_trade, unit_energy
        self.resting, self.clock, self.outcomes = [], 0, []
        self.bars, self.caps, self.used = set(), {}, {}

    def side(self, side):
        return sorted((e for e in self.resting if e.side == side), key=lambda e: (-side * e.price, e.age))

    def enter(self, entry, validity="day", minimum=0):
        self.outcomes = []
        self.clock += 1
        entry.age = self.clock
        steps, blocked = self._walk(entry, incoming=True)
        possible = sum(quantity for _, quantity, _ in steps)
        if possible >= (entry.left if entry.all_or_none or validity == "fok" else minimum):
            self._carry_out(entry, steps)
        if entry.left and (blocked or validity != "day" or possible < minimum):
            self.outcomes.append(("cancel", entry.name))
        elif entry.left:
            self.resting.append(entry)
            self._retry()
        return self.outcomes

    def amend(self, entry, quantity, price):
        self.outcomes = []
        if quantity <= entry.filled:
            self.resting.remove(entry)
        elif price == entry.price and quantity <= entry.quantity:
            entry.quantity = quantity
        else:
            self.resting.remove(entry)
            entry.quantity, entry.price = quantity, price
            self.enter(entry)
        self._retry()
        return self.outcomes

    def cancel(self, entry):
        self.resting.remove(entry)
        return [("cancel", entry.name)]

    def set_credit(self, owner, barred, caps):
        self.outcomes = []
        self.bars = {bar for bar in self.bars if bar[0] != owner} | {(owner, other) for other in barred}
        self.caps = {pair: cap for pair, cap in self.caps.items() if pair[0] != owner}
        self.caps |= {(owner, other): cap for other, cap in caps.items()}
        self._retry()
        return self.outcomes

    def resume(self):
        self.outcomes, self.halted = [], False
        self._retry()
        return self.outcomes

    def _walk(self, entry, incoming):
        steps, wanted, used = [], entry.left, dict(self.used)
        for other in self.side(-entry.side):
            if not wanted or entry.side * (entry.price - other.price) < 0:
                break
            if other.all_or_none and other.left > wanted:
                continue
            if other.owner == entry.owner and self.self_trade[entry.owner] != "allow":
                if incoming and self.self_trade[entry.owner] == "cancel-incoming":
                    return steps, True
                if incoming:
                    steps.append((other, 0, 0))
                continue
            quantity, price = min(wanted, other.left), min(entry, other, key=lambda e: e.age).price
            pair = frozenset((entry.owner, other.owner))
            total = used.get(pair, 0) + abs(price) * quantity * self.unit_energy
            directions = (entry.owner, other.owner), (other.owner, entry.owner)
            if any(way in self.bars or total > self.caps.get(way, total) for way in directions):
                continue
            used[pair] = total
            steps.append((other, quantity, price))
            wanted -= quantity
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
            entry.filled += quantity
            other.filled += quantity
        self.resting = [each for each in self.resting if each.left]

    def _retry(self):
        before = None
        while before != len(self.outcomes) and not self.halted:
            before = len(self.outcomes)
            for entry in sorted(self.resting, key=lambda e: e.age):
                steps, _ = self._walk(entry, incoming=False)
                if steps and (not entry.all_or_none or sum(step[1] for step in steps) == entry.left):
                    self._carry_out(entry, steps)
                    break
