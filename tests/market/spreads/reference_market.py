"""X1-X4 and B22 as plainly as they can be written, with no regard for speed and no code from the venue.

It keeps one list of orders. Each step looks at every order and every pair of orders, trades the best at once,
and puts everything back if the order's conditions turn out not to be met.
"""

from collections import Counter
from dataclasses import dataclass, field

TICK = 10_000


@dataclass(eq=False)
class Entry:
    owner: str
    symbol: str
    side: int
    leaves: int
    price: int
    all_or_none: bool = False
    peak: int = 0
    id: int = 0
    priority: int = 0
    on_show: int = 0
    is_hidden: bool = False
    is_quote: bool = False

    @property
    def implies(self):
        return not (self.is_hidden or self.all_or_none)


@dataclass
class ReferenceMarket:
    spreads: dict  # symbol -> its legs
    energy: dict
    last: dict  # each leg's public price
    limits: dict  # each leg's lowest and highest price
    hidden_above: int
    self_trade: dict
    credit: dict = field(default_factory=dict)  # a pair of participants -> its cap; a bar is negative
    used: Counter = field(default_factory=Counter)
    halted: set = field(default_factory=set)
    orders: list = field(default_factory=list)
    trades: list = field(default_factory=list)
    clock: int = 0
    protection: dict = field(default_factory=dict)  # by owner; time stands still
    quoted: Counter = field(default_factory=Counter)  # how much of each owner's quotes has traded

    def is_trading(self, symbol):
        return self.halted.isdisjoint((symbol, *self.spreads.get(symbol, ())))

    def span(self, symbol):
        if symbol not in self.spreads:
            return self.limits[symbol]
        (low, high), (other_low, other_high) = map(self.limits.get, self.spreads[symbol])
        return low - other_high, high - other_low

    def enter(self, order, *, least=0, may_rest=True):
        order.priority = self._tick()
        order.is_hidden = (order.peak or order.leaves) > self.hidden_above
        traded, met_own = self._attempt(order, order.leaves if order.all_or_none else least, is_resting=False)
        if order.leaves and may_rest and not met_own and traded >= least:
            order.on_show = min(order.peak or order.leaves, order.leaves)
            self.orders.append(order)
            self._protect()
            self.retry()

    def make_way(self, owner, quotes):
        """`quotes` has a price and a size for each symbol and side."""
        for symbol, sides in quotes.items():
            self._cancel_replaced(owner, symbol, sides)
        for symbol, sides in list(quotes.items())[1:]:
            if self.is_trading(symbol):
                self._reduce(owner, symbol, sides)

    def quote(self, owner, symbol, sides, ids):
        """`ids` has the number of each side that enters, in the order in which they do."""
        self._cancel_replaced(owner, symbol, sides)
        kept = {order.side for order in self._quotes(owner, symbol)}
        if not self.is_trading(symbol) or (len(sides) == 2 and sides[1][0] >= sides[-1][0]):
            self._cancel_replaced(owner, symbol, {})
            return
        self._reduce(owner, symbol, sides)
        for side in dict.fromkeys([*ids, *sides]):
            if side not in kept and not self.has_tripped(owner):
                price, size = sides[side]
                self.enter(Entry(owner, symbol, side, size, price, id=ids.get(side), is_quote=True))

    def has_tripped(self, owner):
        return owner in self.protection and self.quoted[owner] >= self.protection[owner]

    def _quotes(self, owner, symbol):
        return [it for side in (1, -1) for it in self._on(symbol, side) if it.is_quote and it.owner == owner]

    def _cancel_replaced(self, owner, symbol, sides):
        for order in self._quotes(owner, symbol):
            price, size = sides.get(order.side, (None, 0))
            if price != order.price or size > order.leaves:
                self.orders.remove(order)

    def _reduce(self, owner, symbol, sides):
        for order in self._quotes(owner, symbol):
            if sides[order.side][1] < order.leaves:
                order.leaves = order.on_show = sides[order.side][1]
                self.retry()

    def _protect(self):
        self.orders = [it for it in self.orders if not (it.is_quote and self.has_tripped(it.owner))]

    def retry(self):
        while any(
            self._attempt(order, order.leaves if order.all_or_none else 1, is_resting=True)[0]
            for order in sorted(self.orders, key=lambda order: order.priority)
            if self.is_trading(order.symbol)
        ):
            pass

    def book(self, symbol):
        own = (order for order in self.orders if order.symbol == symbol)
        in_order = sorted(own, key=lambda order: (-order.side, -order.side * order.price, order.priority))
        return [(order.id, order.leaves, order.on_show) for order in in_order]

    def _tick(self):
        self.clock += 1
        return self.clock

    def _attempt(self, taker, least, *, is_resting):
        before = self.orders.copy(), self.trades.copy(), self.used.copy(), self.last.copy(), +self.quoted
        states = [(it, it.leaves, it.on_show, it.priority) for it in (*self.orders, taker)]
        wanted = taker.leaves
        met_own = self._walk(taker, is_resting)
        if wanted - taker.leaves < least:
            self.orders, self.trades, self.used, self.last, self.quoted = before
            for order, *state in states:
                order.leaves, order.on_show, order.priority = state
        self._protect()
        return wanted - taker.leaves, met_own

    def _walk(self, taker, is_resting):
        """Returns whether it stopped at its owner's order."""
        starts, passed = self.last.copy(), set()
        ages = {order: order.priority for order in (*self.orders, taker)} if is_resting else None
        while taker.leaves:
            options = [*self._real(taker, passed, starts, ages), *self._implied(taker, ages)]
            for _, others, legs in sorted(options, key=lambda option: option[0]):
                quantity = min(taker.leaves, *(order.on_show for order in others))
                verdict = self._verdict(taker, others, legs, quantity, is_resting)
                if verdict != "pass":
                    break
                if len(others) == 1:
                    passed.add(others[0])
            else:
                return False
            if verdict == "cancel-incoming":
                return True
            if verdict == "trade":
                self._trade(taker, others, legs, quantity)
            else:
                met = {order for _, *pair, _ in legs if taker in pair for order in pair}
                self.orders = [it for it in self.orders if it not in met or it.owner != taker.owner]
        return False

    def _real(self, taker, passed, starts, ages):
        """Each option is a key to sort by, the resting orders, and (symbol, buyer, seller, price) a leg."""
        for other in self._on(taker.symbol, -taker.side):
            if other not in passed and taker.side * other.price <= taker.side * taker.price:
                price = taker.price if ages and ages[taker] < ages[other] else other.price
                buy, sell = (taker, other)[:: taker.side]
                legs = [(taker.symbol, buy, sell, price)]
                if taker.symbol in self.spreads:
                    first, second = self.spreads[taker.symbol]
                    at = self._first_leg_price(first, second, price, starts)
                    legs = [(first, buy, sell, at), (second, sell, buy, at - price)]
                yield (taker.side * other.price, 0, other.priority), [other], legs

    def _first_leg_price(self, first, second, price, starts):
        """Both legs move equally far from their public prices, as far as their limits let them."""
        (low, high), (other_low, other_high) = self.limits[first], self.limits[second]
        middle = (starts[first] + starts[second] + price) // (2 * TICK) * TICK
        return min(max(middle, low, other_low + price), high, other_high + price)

    def _implied(self, taker, ages):
        if ages and not taker.implies:
            return
        for symbol, (first, second) in self.spreads.items():
            if taker.symbol not in (symbol, first, second) or not self.is_trading(symbol):
                continue
            side = -taker.side if taker.symbol == first else taker.side
            spreads, firsts, seconds = (
                [taker] if name == taker.symbol else [it for it in self._on(name, each) if it.implies]
                for name, each in ((symbol, side), (first, -side), (second, side))
            )
            for spread, one, two in ((s, a, b) for s in spreads for a in firsts for b in seconds):
                room = side * (spread.price - one.price + two.price)
                if room < 0:
                    continue
                others = [order for order in (one, two, spread) if order is not taker]
                youngest = max(others, key=lambda order: order.priority)
                if not ages or ages[taker] > youngest.priority:
                    youngest = taker
                at = spread.price + two.price if youngest is one else one.price
                other_at = one.price - spread.price if youngest is two else two.price
                legs = [(first, *(spread, one)[::side], at), (second, *(two, spread)[::side], other_at)]
                priorities = sorted((order.priority for order in others), reverse=True)
                yield (taker.side * taker.price - room, 1, *priorities), others, legs

    def _on(self, symbol, side):
        return [order for order in self.orders if order.symbol == symbol and order.side == side]

    def _verdict(self, taker, others, legs, quantity, is_resting):
        if any(order.all_or_none and quantity < order.leaves for order in others):
            return "pass"
        verdict, needed = "trade", self.used.copy()
        for symbol, buy, sell, price in legs:
            pair = frozenset((buy.owner, sell.owner))
            needed[pair] += abs(price) * quantity * self.energy[symbol]
            if not self.limits[symbol][0] <= price <= self.limits[symbol][1]:
                return "pass"
            if pair in self.credit and needed[pair] > self.credit[pair]:
                return "pass"
            if len(pair) == 1 and self.self_trade[buy.owner] != "allow":
                if is_resting or taker not in (buy, sell):
                    return "pass"
                verdict = self.self_trade[buy.owner]
        return verdict

    def _trade(self, taker, others, legs, quantity):
        for symbol, buy, sell, price in legs:
            self.trades.append((symbol, buy.id, sell.id, quantity, price))
            self.used[frozenset((buy.owner, sell.owner))] += abs(price) * quantity * self.energy[symbol]
            if symbol in (buy.symbol, sell.symbol):  # two spread orders move no price
                self.last[symbol] = price
        everybody = [*others, taker]
        if len(others) == 2:
            everybody.sort(key=lambda order: [legs[0][0], legs[1][0], order.symbol].index(order.symbol))
        for order in everybody:
            order.leaves -= quantity
            order.on_show -= quantity
            self.quoted[order.owner] += quantity if order.is_quote else 0
            if order in self.orders and not order.leaves:
                self.orders.remove(order)
            elif order in self.orders and order.on_show <= 0:
                order.on_show, order.priority = min(order.peak, order.leaves), self._tick()
