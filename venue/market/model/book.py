"""One instrument's resting orders, best price first and then earliest (B2)."""

from collections import OrderedDict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Final, NamedTuple

from sortedcontainers import SortedList

from venue.market.model.held import Held
from venue.market.model.lanes import Lanes
from venue.market.model.order import BUY, SELL, Hold, Order
from venue.market.model.stops import Stops
from venue.market.model.tally import Tally

# A price's rank is the price for offers and its negative for bids, so lower is better on both sides.
_EMPTY_RANK: Final = 1 << 100
# From this many orders crossed or passed over, keeping lanes costs less than looking at each order.
MANY_ORDERS = 32

Level = OrderedDict[int, Order]  # the orders at one price, by number, in priority order


class BookSide:
    __slots__ = ("best_rank", "had_icebergs", "lanes", "levels", "ranks", "shown_changes", "side", "tally")

    def __init__(self, side: int) -> None:
        self.side = side
        self.ranks = SortedList()
        # A plain dict gets slow to enter after many removals from its front.
        self.levels: dict[int, Level] = {}
        self.best_rank = _EMPTY_RANK
        self.lanes: Lanes | None = None
        self.had_icebergs = False  # until then the matcher need not look for next peaks
        self.shown_changes: set[int] = set()  # prices that the publication gate has yet to look at
        self.tally: Tally | None = None  # see `Book.keep_tally`

    def add(self, order: Order) -> None:
        rank = -self.side * order.price
        level = self.levels.get(rank)
        if level is None:
            level = self.levels[rank] = OrderedDict()
            self.ranks.add(rank)
            if rank < self.best_rank:
                self.best_rank = rank
        level[order.id] = order
        order.resting = True
        self.touch(order)

    def remove(self, order: Order) -> None:
        rank = -self.side * order.price
        level = self.levels[rank]
        del level[order.id]
        if not level:
            del self.levels[rank]
            self.ranks.remove(rank)
            if rank == self.best_rank:
                self.best_rank = self.ranks[0] if self.levels else _EMPTY_RANK
        order.resting = False
        self.touch(order)

    def remove_all(self, orders: list[Order]) -> list[Level]:
        """Take out very many orders, already marked as not resting. Returns what is left to free."""
        levels, sign = self.levels, -self.side
        if self.lanes is not None or self.tally is not None:
            for order in orders:
                self.remove(order)
            return []
        if len(orders) >= len(levels) and len(orders) == sum(map(len, levels.values())):
            return self._clear()
        for order in orders:
            level = levels[sign * order.price]
            if len(level) == 1:
                self.remove(order)
                continue
            del level[order.id]
            if order.public_number:
                self.shown_changes.add(order.price)
        return []

    def _clear(self) -> list[Level]:
        for rank, level in self.levels.items():
            if any(order.public_number for order in level.values()):
                self.shown_changes.add(-self.side * rank)
        dropped = list(self.levels.values())
        self.levels.clear()
        self.ranks.clear()
        self.best_rank = _EMPTY_RANK
        return dropped

    @contextmanager
    def on_trial(self, order: Order, instead_of: Order | None) -> Iterator[None]:
        """Lets a rule plan with an order that is not in the book. Afterwards all is as it was."""
        if instead_of is not None:
            self.remove(instead_of)
        self.add(order)
        try:
            yield
        finally:
            self.remove(order)
            if instead_of is not None:
                self.add(instead_of)
                level = self.levels[-self.side * instead_of.price]
                for younger in [each for each in level.values() if each.priority > instead_of.priority]:
                    level.move_to_end(younger.id)

    def touch(self, order: Order) -> None:
        """To be called whenever a resting order changes."""
        if order.public_number:
            self.shown_changes.add(order.price)
        if order.reserve:
            self.had_icebergs = True
        if self.lanes is not None:
            self.lanes.update(order)
        if self.tally is not None:
            self.tally.changed[order.id] = order

    def note_passed_over(self, count: int, *, last: Order) -> None:
        """After a walk that passed over many orders, put them in lanes, so that the next need not."""
        if count > MANY_ORDERS:
            self.index_up_to(-self.side * last.price)

    def index_up_to(self, worst_rank: int) -> Lanes:
        """Keep the orders as far as `worst_rank` in lanes from now on."""
        if self.lanes is None:
            self.lanes = Lanes(-_EMPTY_RANK)
        if worst_rank > self.lanes.horizon:
            unindexed = self.between(self.lanes.horizon + 1, worst_rank)
            self.lanes.horizon = worst_rank
            for order in unindexed:
                self.lanes.update(order)
        return self.lanes

    def between(self, best_rank: int, worst_rank: int) -> Iterator[Order]:
        for rank in self.ranks.irange(best_rank, worst_rank):
            yield from self.levels[rank].values()

    def up_to(self, worst_rank: int = _EMPTY_RANK) -> Iterator[Order]:
        """Orders in priority order, as far as a rank."""
        for rank in self.ranks:
            if rank > worst_rank:
                return
            yield from self.levels[rank].values()


SPREAD, FIRST, SECOND = range(3)  # the places of the three books in an ImpliedRoute


class ImpliedRoute(NamedTuple):
    """X3: two sides of other books that an order can trade with together.

    The rank of the price that two orders imply is the sum of their ranks.
    """

    one: BookSide
    other: BookSide
    symbols: tuple[str, str, str]  # the spread, its first leg and its second
    sides: tuple[BookSide, BookSide, BookSide]  # likewise: `one`, `other` and the order's own
    place: int  # of the order's own


class Book:
    __slots__ = ("bids", "held", "offers", "routes", "sides", "stops", "tally")

    def __init__(self) -> None:
        self.bids = BookSide(BUY)
        self.offers = BookSide(SELL)
        self.sides = {BUY: self.bids, SELL: self.offers}
        self.stops = Stops()
        self.routes: dict[int, list[ImpliedRoute]] | None = None  # by an order's side, in a spread or a leg
        self.held = Held()
        self.tally: Tally | None = None

    def restore(self, order: Order) -> None:
        """Put a stored order back. Orders must come oldest first."""
        if order.hold:
            self.held.add(order, order.hold)
        else:
            (self.stops if order.waiting else self.sides[order.side]).add(order)

    def keep_tally(self, tally: Tally | None) -> None:
        """Tell it of each order that changes from now on."""
        self.tally = self.bids.tally = self.offers.tally = tally

    def hold(self, order: Order, hold: Hold) -> None:
        self.held.add(order, hold)
        self.sides[order.side].touch(order)

    def release(self, order: Order) -> None:
        self.held.remove(order)
        self.sides[order.side].touch(order)

    def orders(self) -> list[Order]:
        """All the instrument's live orders, stops and held orders included."""
        return [*self.bids.up_to(), *self.offers.up_to(), *self.stops, *self.held]

    def resting_orders(self) -> list[Order]:
        return [*self.bids.up_to(), *self.offers.up_to()]

    def drop_idle_lanes(self) -> None:
        if sum(len(side.lanes or ()) for side in self.sides.values()) < MANY_ORDERS // 2:
            self.bids.lanes = self.offers.lanes = None

    def is_crossed(self) -> bool:
        return self.bids.best_rank + self.offers.best_rank <= 0
