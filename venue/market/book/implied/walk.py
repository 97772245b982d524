"""X4: plans an order's fills against real and implied prices together.

Each step takes the best that can trade. At one price real orders go first, and then the pair of orders whose
younger one is oldest, since that is when their price came to be.
"""

from typing import NamedTuple

from venue.market.book.eligibility import Verdict
from venue.market.book.implied.legs import LegChecks, LegFill, is_barred
from venue.market.book.implied.queues import Place, Queue, implies, implying_queue
from venue.market.book.plan import CancelOwn, Fill, Plan, SpreadFill
from venue.market.checks.admission import is_trading
from venue.market.model.book import FIRST, SECOND, SPREAD, BookSide, ImpliedRoute
from venue.market.model.order import NewOrder, Order
from venue.market.model.state import Contract, Market
from venue.market.trades.spread_prices import split_price


class _Pair(NamedTuple):
    """Two resting orders that imply a price which the taker may trade at."""

    key: tuple[int, int, int]  # lower goes first
    route: ImpliedRoute
    places: tuple[Place, Place]
    fills: tuple[LegFill, LegFill]
    quantity: int
    verdict: Verdict


def plan_with_implied(
    market: Market,
    contract: Contract,
    taker: NewOrder | Order,
    limit_price: int,
    wanted: int,
    resting_since: int | None,
) -> Plan | None:
    """As `matching.plan_fills`, or None where that can do the work alone."""
    book, worst_rank = market.books[taker.symbol], taker.side * limit_price
    assert book.routes is not None
    routes = []
    for route in book.routes[taker.side]:
        if route.one.best_rank + route.other.best_rank <= worst_rank and is_open(market, route):
            routes.append(route)
    if routes and resting_since is not None and not _implies_itself(contract, taker):
        routes = []
    side = book.sides[-taker.side]
    if not routes and not (contract.instrument.legs and side.best_rank <= worst_rank):
        return None
    return _Walk(market, contract, taker, limit_price, wanted, resting_since).through(side, routes)


def is_open(market: Market, route: ImpliedRoute) -> bool:
    """No order is shown in an illiquid leg, nor in its spread, so those imply nothing (T3)."""
    spread = market.contracts[route.symbols[SPREAD]]
    return spread.instrument.terms.liquid and is_trading(market, spread)


def _best_rank(route: ImpliedRoute) -> int:
    return route.one.best_rank + route.other.best_rank


def _implies_itself(contract: Contract, taker: NewOrder | Order) -> bool:
    """A resting order that met implied prices would in effect imply one."""
    return isinstance(taker, Order) and implies(taker) and contract.instrument.terms.liquid


class _Walk:
    def __init__(
        self,
        market: Market,
        contract: Contract,
        taker: NewOrder | Order,
        limit_price: int,
        wanted: int,
        resting_since: int | None,
    ) -> None:
        self._market, self._contract, self._taker = market, contract, taker
        self._limit_price, self._wanted, self._resting_since = limit_price, wanted, resting_since
        self._checks = LegChecks(market, taker, is_resting=resting_since is not None)
        self._plan = Plan(steps=[])
        self._queues: dict[BookSide, Queue] = {}  # two routes may share a side, and then share its orders
        self._priority = market.last_priority  # counts on, for icebergs' next peaks
        self._has_ended = False

    def through(self, side: BookSide, routes: list[ImpliedRoute]) -> Plan:
        worst_rank = self._taker.side * self._limit_price
        real = Queue(side.up_to(worst_rank))
        # Finding a pair is the dear part, so it is left out where even a route's best price would lose.
        routes.sort(key=_best_rank)
        unbeatable = _best_rank(routes[0]) if routes else worst_rank
        while self._plan.quantity < self._wanted and not self._has_ended:
            if self._meet_real(real, unbeatable):
                continue
            best = None
            for route in routes:
                if best is None or _best_rank(route) <= best.key[0]:
                    best = self._best_pair(route, best, worst_rank)
            if not self._meet_real(real, worst_rank if best is None else best.key[0]):
                if best is None:
                    break
                self._meet_pair(best)
        return self._plan

    def _meet_real(self, queue: Queue, worst_rank: int) -> bool:
        """Take one step in the taker's own book, if there is one as far as `worst_rank`."""
        while (place := queue.first()) is not None and place.rank <= worst_rank:
            resting, quantity = place.order, min(self._wanted - self._plan.quantity, place.left)
            is_newer = self._resting_since is not None and self._resting_since < resting.priority
            price = self._limit_price if is_newer else resting.price  # the older sets the price (B6)
            fills = () if resting.all_or_none and quantity < place.left else self._real_fills(resting, price)
            verdict = self._checks.verdict(fills, quantity) if fills else "pass-over"
            if verdict == "trade" and (band := self._contract.band) and not band.low <= price <= band.high:
                if self._resting_since is None or not resting.all_or_none:
                    self._plan.beyond_band, self._has_ended = price, True
                    return True
                verdict = "pass-over"
            if verdict == "pass-over":
                queue.drop(place)
                continue
            if verdict != "trade":
                self._give_way(verdict, [(queue, place)])
                return True
            step = Fill(resting, price, quantity, is_newer)
            if self._contract.instrument.legs:
                prices = fills[0].price, fills[1].price
                step = SpreadFill(resting, price, quantity, is_newer, leg_prices=prices)
            self._trade(step, fills, [(queue, place)])
            return True
        return False

    def _real_fills(self, resting: Order, price: int) -> tuple[LegFill, ...]:
        """None at a price outside the limits."""
        contract, taker, allows = self._contract, self._taker, self._checks.allows_price
        if not contract.instrument.legs:
            is_allowed = allows(contract, resting.price) and allows(contract, price)
            return (LegFill(contract, taker, resting, price, is_ordinary=True),) if is_allowed else ()
        first, second = map(self._market.contracts.__getitem__, contract.instrument.legs)
        prices = split_price(self._market, first, second, price)
        if prices is None:
            return ()
        return (
            LegFill(first, taker, resting, prices[0], is_ordinary=False),
            LegFill(second, taker, resting, prices[1], is_ordinary=False),
        )

    def _best_pair(self, route: ImpliedRoute, best: _Pair | None, worst_rank: int) -> _Pair | None:
        """The better of `best` and this route's best."""
        rows, columns = self._queue(route.one), self._queue(route.other)
        if (top := columns.first()) is None:
            return best
        # For a taker in a leg, `one` is the spread's side, whose orders trade with those of `other`.
        market, contract, taker = self._market, self._contract, self._taker.participant
        hopeless: set[str] = set()  # owners whom every order in reach on `other` bars
        for one in rows:
            if one.rank + top.rank > (worst_rank if best is None else best.key[0]):
                break
            owner = one.order.participant
            if owner in hopeless or (owner != taker and is_barred(market, contract, owner, taker)):
                continue
            party, has_partner = taker if route.place == SPREAD else owner, False
            for other in columns:
                ages = one.priority, other.priority
                key = one.rank + other.rank, max(ages), min(ages)
                if key[0] > worst_rank or (best is not None and key > best.key):
                    break
                name = other.order.participant
                if name != party and is_barred(market, contract, name, party):
                    continue
                has_partner = True
                if (pair := self._pair(route, one, other, key)) is not None:
                    best = pair
                    break
            if not has_partner:
                hopeless.add(owner)
        return best

    def _pair(self, route: ImpliedRoute, one: Place, other: Place, key: tuple[int, int, int]) -> _Pair | None:
        """The youngest of the three orders takes the price that the other two imply."""
        orders: list[NewOrder | Order] = [one.order, other.order]
        orders.insert(route.place, self._taker)
        prices = [one.order.price, other.order.price]
        prices.insert(route.place, self._limit_price)
        youngest = route.place
        if self._resting_since is not None and self._resting_since < key[1]:
            youngest = route.sides.index(route.one if one.priority > other.priority else route.other)
        if youngest == FIRST:
            prices[FIRST] = prices[SPREAD] + prices[SECOND]
        elif youngest == SECOND:
            prices[SECOND] = prices[FIRST] - prices[SPREAD]
        contracts, symbols = self._market.contracts, route.symbols
        first = LegFill(contracts[symbols[FIRST]], orders[SPREAD], orders[FIRST], prices[FIRST], True)
        second = LegFill(contracts[symbols[SECOND]], orders[SPREAD], orders[SECOND], prices[SECOND], True)
        allows = self._checks.allows_implied_price
        if not (allows(first.contract, first.price) and allows(second.contract, second.price)):
            return None
        quantity = min(self._wanted - self._plan.quantity, one.left, other.left)
        verdict = self._checks.verdict((first, second), quantity)
        if verdict == "pass-over":
            return None
        return _Pair(key, route, (one, other), (first, second), quantity, verdict)

    def _meet_pair(self, pair: _Pair) -> None:
        route, (one, other), (first, second) = pair.route, pair.places, pair.fills
        met = [(self._queues[route.one], one), (self._queues[route.other], other)]
        if pair.verdict != "trade":
            self._give_way(pair.verdict, met if route.place == SPREAD else met[:1])
            return
        step = SpreadFill(
            one.order,
            (first.price - second.price, first.price, second.price)[route.place],
            pair.quantity,
            resting_is_newer=self._resting_since is not None and self._resting_since < pair.key[1],
            leg_prices=(first.price, second.price),
            other=other.order,
            place=route.place,
        )
        # Next peaks are shown in the legs first, and then in the spread.
        self._trade(step, pair.fills, met if route.place == SPREAD else met[::-1])

    def _trade(self, step: Fill, fills: tuple[LegFill, ...], met: list[tuple[Queue, Place]]) -> None:
        plan = self._plan
        plan.steps.append(step)
        plan.quantity += step.quantity
        if halted := self._checks.count(fills, step.quantity):
            plan.halted_legs, self._has_ended = tuple(halted), True
        for queue, place in met:
            self._priority += 1
            queue.take(place, step.quantity, self._priority)

    def _give_way(self, verdict: Verdict, met: list[tuple[Queue, Place]]) -> None:
        """B15."""
        if verdict == "cancel-incoming":
            self._plan.reached_own_order = self._has_ended = True
            return
        for queue, place in met:
            if place.order.participant == self._taker.participant:
                self._plan.steps.append(CancelOwn(place.order))
                queue.drop(place)

    def _queue(self, side: BookSide) -> Queue:
        queue = self._queues.get(side)
        if queue is None:
            queue = self._queues[side] = implying_queue(side)
        return queue
