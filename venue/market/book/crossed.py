"""Resting orders that reach each other and have not traded are tried again, oldest first (B6).

An all-or-none order or a credit bar can leave a bid at or above an offer. A new order, a change of credit
or the end of a halt may then let them trade.
"""

from collections.abc import Iterator
from itertools import islice

from sortedcontainers import SortedList

from venue.market.book.candidates import counterparties, ranks_inside
from venue.market.book.eligibility import Eligibility
from venue.market.book.implied.crossing import crossed_orders, reaches_implied
from venue.market.book.matching import execute, plan_fills
from venue.market.book.plan import Plan
from venue.market.checks.admission import is_trading
from venue.market.model import book as books
from venue.market.model.book import Book, BookSide
from venue.market.model.lanes import DIVISIBLE, ParticipantLanes
from venue.market.model.order import Order
from venue.market.model.state import Contract, Market


def retry_crossed(market: Market, contract: Contract) -> None:
    """Let the oldest crossed order that can trade do so, until there is none."""
    book = market.books[contract.instrument.symbol]
    if book.routes is None:
        while book.is_crossed() and is_trading(market, contract):
            found = _Search(market, contract).oldest_that_can_trade(book)
            if found is None:
                break
            execute(market, contract, *found)
    elif market.maybe_crossed or book.is_crossed() or reaches_implied(book):
        market.maybe_crossed.add(contract.instrument.symbol)
        while (found := _oldest_in_tied_books(market)) is not None:
            execute(market, market.contracts[found[0].symbol], *found)
    if book.bids.lanes is not None or book.offers.lanes is not None:
        book.drop_idle_lanes()


def retry_all_crossed(market: Market) -> None:
    has_tried_tied_books = False  # one try covers them all
    for symbol, contract in market.contracts.items():
        is_tied = market.books[symbol].routes is not None
        if not (is_tied and has_tried_tied_books):
            retry_crossed(market, contract)
        has_tried_tied_books |= is_tied


def _oldest_in_tied_books(market: Market) -> tuple[Order, Plan] | None:
    """A trade in one book can free an order in another, so all that spreads tie are searched together."""
    tied = [(symbol, market.books[symbol]) for symbol in sorted(market.maybe_crossed)]
    crossed = [(market.contracts[symbol], book) for symbol, book in tied if book.is_crossed()]
    reaching = [symbol for symbol, book in tied if reaches_implied(book)]
    market.maybe_crossed = {*reaching, *(contract.instrument.symbol for contract, _ in crossed)}
    in_own_books = (
        _Search(market, contract).oldest_that_can_trade(book)
        for contract, book in crossed
        if is_trading(market, contract)
    )
    oldest = min(filter(None, in_own_books), key=lambda found: found[0].priority, default=None)
    for order in crossed_orders(market, reaching):
        if oldest is not None and oldest[0].priority <= order.priority:
            break
        if (found := _Search(market, market.contracts[order.symbol]).alone(order)) is not None:
            return found
    return oldest


class _Search:
    """Only the matcher says whether an order can trade. The rest of this asks it less often."""

    def __init__(self, market: Market, contract: Contract) -> None:
        self._market, self._contract = market, contract
        self._found: tuple[Order, Plan] | None = None

    def oldest_that_can_trade(self, book: Book) -> tuple[Order, Plan] | None:
        pairs = (book.bids, book.offers), (book.offers, book.bids)
        if book.bids.lanes is None and book.offers.lanes is None:
            crossed = (order for side, other in pairs for order in side.up_to(-other.best_rank))
            few = list(islice(crossed, books.MANY_ORDERS))
            if len(few) < books.MANY_ORDERS:
                for order in sorted(few, key=lambda order: order.priority):
                    if self._try(order):
                        break
                return self._found
        indexes = [side.index_up_to(-other.best_rank) for side, other in pairs]
        for index, (side, other) in zip(indexes, pairs, strict=True):
            for participant, lanes in index.by_participant.items():
                self._search_participant(participant, lanes, side, other)
        return self._found

    def alone(self, order: Order) -> tuple[Order, Plan] | None:
        self._try(order)
        return self._found

    def _try(self, order: Order) -> bool:
        if not self._eligibility(order.participant).allows_price(order.price):
            return False
        plan = plan_fills(self._market, self._contract, order, order.price, order.leaves, order.priority)
        can_trade = plan.quantity == order.leaves if order.all_or_none else bool(plan.quantity)
        if not can_trade and plan.beyond_band is None:
            return False
        self._found = order, plan
        return True

    def _eligibility(self, participant: str) -> Eligibility:
        return Eligibility(self._market, self._contract, participant, is_resting=True)

    def _search_participant(
        self, participant: str, own: ParticipantLanes, side: BookSide, other: BookSide
    ) -> None:
        """Try its orders that reach a counterparty, and are no larger than all that they reach."""
        eligibility, reach = self._eligibility(participant), -own.best_rank
        others = counterparties(self._contract, other, reach, eligibility)
        if not others:
            return
        worst_rank = -min(each.best_rank for each in others.values())
        price_matters = any(map(eligibility.depends_on_fills, others))
        available = sum(each.quantity_up_to(reach) for each in others.values())
        for size, lane in own.lanes_up_to(available):
            if size == DIVISIBLE:
                self._search_divisible(lane, side, own.quantity_up_to(worst_rank), list(others.values()))
                continue
            for order in self._older_than_found(lane, side, worst_rank):
                if not self._try(order) and not price_matters:
                    break  # the rest are the same size, at the same or a worse price

    def _search_divisible(
        self, lane: SortedList, side: BookSide, quantity: int, others: list[ParticipantLanes]
    ) -> None:
        """Try the orders that are large enough for the smallest thing within their reach."""
        best_rank = lane[0][0]
        takeable = [
            (size, theirs[0][0])
            for each in others
            for size, theirs in each.lanes_up_to(quantity)
            if theirs[0][0] + best_rank <= 0
        ]
        if takeable:
            smallest, reach = map(min, zip(*takeable, strict=True))
            for order in self._older_than_found(lane, side, -reach):
                if order.leaves >= smallest:
                    self._try(order)

    def _older_than_found(self, lane: SortedList, side: BookSide, worst_rank: int) -> Iterator[Order]:
        first_rank, last_rank = ranks_inside(self._contract, side, worst_rank)
        while True:
            for rank, priority, order in lane.irange((first_rank,), (last_rank + 1,)):
                if self._found is not None and priority > self._found[0].priority:
                    first_rank = rank + 1  # the rest at this price are younger still
                    break
                yield order
            else:
                return
