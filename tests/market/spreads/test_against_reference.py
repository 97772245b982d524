"""The matcher and a naive reference, on random flow over four contracts and all six of their spreads."""

import os
from collections import Counter
from contextlib import suppress
from random import Random

import pytest
from attrs import evolve

from tests.market.spreads.reference_market import TICK, Entry, ReferenceMarket
from tests.support.floor import Floor, price
from tests.support.quotes import protect, two_way
from tests.support.spreads import ALL_PAIRS, APR, CLOSES, MAR, MAY, MONTHS, spread_config
from venue.journal.snapshot import dump_market, load_market
from venue.market.book.entry import enter_order
from venue.market.book.mass_quotes import make_way, replace_quote
from venue.market.listings import halts
from venue.market.model.order import BUY, SELL, NewOrder, OrderAccepted
from venue.market.model.refusal import Refusal
from venue.market.model.state import MAX_PARTICIPANTS
from venue.market.model.trade import Traded
from venue.market.model.units import format_decimal
from venue.market.orders.quote_protection import reset_protection
from venue.market.participants.membership import change

FIRMS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")
HIDDEN_ABOVE = 8
PROTECTION = {"ALPHA": 6, "BRAVO": 15}
SEEDS = range(int(os.environ.get("SPREAD_SEEDS", "10")))


class Run:
    def __init__(self, seed):
        self.random = random = Random(seed)
        pairs = (*ALL_PAIRS, (APR, MAR)) if seed % 3 == 0 else ALL_PAIRS
        config = spread_config(
            pairs, pre_trade_lis=HIDDEN_ABOVE, volatility="none", min_price=0, max_price=99
        )
        narrow = evolve(config.listings[2].terms, min_price=price("47.97"), max_price=price("48.03"))
        listings = [evolve(it, terms=narrow) if it.symbol == MAY else it for it in config.listings]
        settings = {name: random.choice(("cancel-incoming", "cancel-resting", "allow")) for name in FIRMS}
        firms = [
            evolve(it, barred=(), credit_caps={}, self_trade=settings[it.id])
            for it in config.participants
            if it.id in FIRMS
        ]
        self.floor = Floor(evolve(config, listings=tuple(listings), participants=tuple(firms)))
        legs = {symbol: self.floor.market.contracts[symbol].instrument for symbol in MONTHS}
        self.reference = ReferenceMarket(
            spreads={"-".join(pair): pair for pair in pairs},
            energy={symbol: leg.energy for symbol, leg in legs.items()},
            last={symbol: price(close) for symbol, close in CLOSES.items()},
            limits={symbol: (leg.terms.min_price, leg.terms.max_price) for symbol, leg in legs.items()},
            hidden_above=HIDDEN_ABOVE,
            self_trade=settings,
            protection=PROTECTION,
        )
        for name, quantity in PROTECTION.items():
            protect(self.floor, quantity, 1, name)
        self.symbols = [*MONTHS, *MONTHS, *self.reference.spreads]
        self.requests, self.quotes = {}, {name: {} for name in FIRMS}

    def step(self):
        actions = self.enter, self.cancel, self.reprice, self.change_credit, self.halt, self.restart
        self.random.choices((*actions, self.mass_quote), (66, 9, 6, 4, 4, 1, 14))[0]()
        for symbol, book in self.floor.market.books.items():
            actual = [(order.id, order.leaves, order.leaves - order.reserve) for order in book.orders()]
            assert actual == self.reference.book(symbol), symbol

    def some_price(self, symbol):
        closes = [price(CLOSES[leg]) for leg in self.reference.spreads.get(symbol, (symbol,))]
        low, high = self.reference.span(symbol)
        return min(max(closes[0] - sum(closes[1:]) + TICK * self.random.randint(-5, 5), low), high)

    def enter(self):
        random, symbol = self.random, self.random.choice(self.symbols)
        quantity, at = random.randint(1, 10), self.some_price(symbol)
        conditions = random.choice(
            [{}] * 8
            + [{"validity": "ioc"}, {"validity": "fok"}, {"all_or_none": True}]
            + [{"min_quantity": random.randint(1, quantity)}, {"peak": random.randrange(quantity)}]
        )
        request = NewOrder(
            random.choice(FIRMS), symbol, random.choice((BUY, SELL)), quantity, at, **conditions
        )
        if not self.reference.is_trading(symbol):
            assert self.floor.refusal(self.floor.run, enter_order, request).cause == "closed"
            return
        firm = self.floor.market.participants[request.participant]
        number = (firm.order_count + 1) * MAX_PARTICIPANTS + firm.number
        self.requests[number] = [request]
        self.floor.run(enter_order, request)
        self.reference.enter(
            Entry(
                request.participant,
                symbol,
                request.side,
                quantity,
                at,
                request.all_or_none,
                request.peak,
                number,
            ),
            least=quantity if request.validity == "fok" else request.min_quantity,
            may_rest=request.validity == "day",
        )

    def mass_quote(self):
        """Often in the same instruments as its last, and at the same prices."""
        random, floor, owner = self.random, self.floor, self.random.choice(FIRMS)
        if self.reference.has_tripped(owner) and random.random() < 0.7:
            floor.run(reset_protection, owner)
            del self.reference.quoted[owner]
        prices = {symbol: at for symbol, at in self.quotes[owner].items() if random.random() < 0.6}
        for symbol in random.sample(self.symbols, 2):
            prices[symbol] = sorted(self.some_price(symbol) for _ in range(2))
        self.quotes[owner] = prices = dict(random.sample(list(prices.items()), len(prices)))
        quotes = [
            two_way(symbol, *(random.choice((None, *self.sizes_at(at))) for at in pair), by=owner)
            for symbol, pair in prices.items()
        ]
        floor.run(make_way, quotes)
        self.reference.make_way(owner, {quote.symbol: quote.sides for quote in quotes})
        for quote in quotes:
            with suppress(Refusal):
                floor.run(replace_quote, quote)
            accepted = floor.of(OrderAccepted)
            self.requests |= {event.order_id: [event.request] for event in accepted}
            ids = {event.request.side: event.order_id for event in accepted}
            self.reference.quote(owner, quote.symbol, quote.sides, ids)

    def sizes_at(self, at):
        return [(size, format_decimal(at)) for size in (1, 3, 3, 6, 6)]

    def cancel(self):
        if self.reference.orders:
            entry = self.reference.orders.pop(self.random.randrange(len(self.reference.orders)))
            self.floor.cancel(self.floor.market.live_order(entry.id))

    def reprice(self):
        entry = self.random.choice(self.reference.orders or [None])
        if entry is None or entry.is_quote or not self.reference.is_trading(entry.symbol):
            return
        order, at = self.floor.market.live_order(entry.id), self.some_price(entry.symbol)
        if at != entry.price and not order.filled:
            self.requests[entry.id].append(NewOrder(entry.owner, entry.symbol, entry.side, entry.leaves, at))
            self.floor.amend(order, at=format_decimal(at))
            self.reference.orders.remove(entry)
            entry.price = at
            self.reference.enter(entry)
            self.reference.retry()

    def change_credit(self):
        one, other = sorted(self.random.sample(FIRMS, 2))
        pair, firm = frozenset((one, other)), self.floor.market.participants[one].participant
        barred = tuple(name for name in firm.barred if name != other)
        caps = {name: cap for name, cap in firm.credit_caps.items() if name != other}
        self.reference.credit.pop(pair, None)
        if (kind := self.random.choice(("open", "bar", "cap", "cap"))) == "bar":
            barred, self.reference.credit[pair] = (*barred, other), -1
        elif kind == "cap":
            cap = self.reference.used[pair] + price(self.random.randint(1, 600_000))
            caps[other] = self.reference.credit[pair] = cap
        if (changed := evolve(firm, barred=barred, credit_caps=caps)) != firm:
            self.floor.run(change, changed)
            self.reference.retry()

    def halt(self):
        if self.reference.halted:
            self.floor.run(halts.resume_instrument, self.reference.halted.pop(), "")
            self.reference.retry()
        else:
            self.reference.halted.add(symbol := self.random.choice(self.symbols))
            self.floor.run(halts.halt_instrument, symbol, "halt", "")

    def restart(self):
        self.floor.market = load_market(dump_market(self.floor.market))


@pytest.mark.parametrize("seed", SEEDS)
def test_the_matcher_agrees_with_the_reference(seed):
    run = Run(seed)
    for _ in range(200):
        run.step()
    trades = [event.trade for event in run.floor.events if isinstance(event, Traded)]
    made = [(it.symbol, it.buy.order_id, it.sell.order_id, it.quantity, it.price) for it in trades]
    assert made == run.reference.trades
    assert {len(trade.spread.sides) for trade in trades if trade.spread} >= {1}, "implied prices traded"
    _check_fills(trades, run.requests)
    run.floor.check_recovery()


def _check_fills(trades, requests):
    """No leg trades alone, no order beyond its limit, and no quantity twice."""
    filled = Counter()
    for before, trade, after in zip([None, *trades], trades, [*trades[1:], None], strict=False):
        if trade.spread:
            first, second = (before, trade) if trade.spread.is_second else (trade, after)
            assert (first.link, first.quantity) == (second.link, second.quantity)
            assert first.price - second.price == trade.spread.price
        for side in (trade.buy, trade.sell):
            spread, versions = trade.spread_of(side), requests[side.order_id]
            assert any(it.side * (spread or trade).price <= it.side * it.price for it in versions)
            filled[side.order_id] += trade.quantity if not spread or spread.is_second else 0
    assert all(quantity <= requests[number][0].quantity for number, quantity in filled.items())
