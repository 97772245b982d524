"""What is true of the market between any two commands. Tests check it after each one."""

from venue.market.book.triggers import CASCADE
from venue.market.checks.admission import is_trading
from venue.market.model.book import BookSide
from venue.market.model.order import Order
from venue.market.model.state import MAX_PARTICIPANTS, NEVER, Market, ParticipantState
from venue.market.orders.allocation import AUCTIONS
from venue.market.orders.lifecycle import EXPIRY_TIMER


def check_invariants(market: Market) -> None:
    """Raises AssertionError. It takes time in proportion to the day's orders."""
    assert not market.awaiting_reaction, "every reaction has run"
    assert market.books.keys() == market.contracts.keys(), "each contract has a book"
    assert market.contracts.keys() >= set(market.aliases.values()), "each alias names a contract"
    assert market.contracts.keys().isdisjoint(market.aliases), "a name stands for one contract"
    resting = 0
    for symbol, book in market.books.items():
        assert market.contracts[symbol].instrument.symbol == symbol, symbol
        resting += _check_side(market, symbol, book.bids) + _check_side(market, symbol, book.offers)
        resting += _check_stops(market, symbol) + _check_call(market, symbol)
    live = sum(_check_participant(market, firm) for firm in market.participants.values())
    assert live == resting, "every live order rests in its book, or waits as a stop or for an auction"
    _check_timers(market)


def _check_side(market: Market, symbol: str, side: BookSide) -> int:
    """Returns how many orders rest there."""
    assert list(side.ranks) == sorted(side.levels), "each price is ranked once"
    assert not side.ranks or side.best_rank == side.ranks[0], "the best price is known"
    for rank, level in side.levels.items():
        priorities = [order.priority for order in level.values()]
        assert priorities and priorities == sorted(priorities), f"{symbol}: earliest first at each price"
        for order in level.values():
            assert market.live_order(order.id) is order, order
            assert (order.symbol, order.side, -side.side * order.price) == (symbol, side.side, rank), order
    return sum(map(len, side.levels.values()))


def _check_stops(market: Market, symbol: str) -> int:
    """Returns how many wait there."""
    stops = list(market.books[symbol].stops)
    if market.books[symbol].stops.triggered and is_trading(market, market.contracts[symbol]):
        assert (CASCADE, symbol) in market.backlog, f"{symbol}: its triggered stops are about to enter"
    for order in stops:
        assert market.live_order(order.id) is order and order.symbol == symbol, order
        assert order.waiting and not order.public_number and not order.filled, order
    return len(stops)


def _check_call(market: Market, symbol: str) -> int:
    """Returns how many orders are held."""
    contract, held = market.contracts[symbol], market.books[symbol].held
    kind = contract.call.kind if contract.call else None
    assert contract.instrument.cleared or not (kind or contract.instrument.terms.has_auctions), symbol
    if contract.auction is not None:
        assert kind and AUCTIONS in market.backlog, f"{symbol}: its auction goes on"
    else:
        assert market.day.is_open or not kind, f"{symbol}: the close ends a call"
    for orders in held.market_orders.values():
        priorities = [order.priority for order in orders.values()]
        assert priorities == sorted(priorities) and (kind or not orders), f"{symbol}: market orders in line"
    for order in held:
        assert market.live_order(order.id) is order and order.symbol == symbol, order
        assert not order.public_number and (order.hold == "market" or order.validity != kind), order
    return len(list(held))


def _check_participant(market: Market, firm: ParticipantState) -> int:
    """Returns how many live orders it has."""
    name = firm.participant.id
    assert market.participants_by_number[firm.number] is firm, name
    for order in firm.live.values():
        _check_live_order(market, firm, order)
    for order in firm.finished.values():
        assert order.status != "live" and not order.leaves and not order.resting, order
    for other, used in firm.credit_used.items():
        assert used == market.participants[other].credit_used[name], "both sides have used the same credit"
    return len(firm.live)


def _check_live_order(market: Market, firm: ParticipantState, order: Order) -> None:
    count, number = divmod(order.id, MAX_PARTICIPANTS)
    assert number == firm.number and count <= firm.order_count, order
    assert order.status == "live" and order.resting + order.waiting + bool(order.hold) == 1, order
    assert (
        0 < order.leaves - order.reserve <= (order.peak if order.peak and order.resting else order.leaves)
    ), order
    assert order.leaves > 0 and order.filled >= 0 and order.leaves + order.filled == order.quantity, order
    assert order.priority <= market.last_priority, order
    assert market.timers.get((EXPIRY_TIMER, str(order.id))) == order.expire_time, order
    terms = market.contracts[order.symbol].instrument.terms
    assert not order.price % terms.tick, order


def _check_timers(market: Market) -> None:
    queued = sorted((due, kind, key) for (kind, key), due in market.timers.items())
    assert list(market.timer_queue) == queued, "each timer is queued once"
    assert market.next_due == (queued[0][0] if queued else NEVER), "the next timer is known"
    assert all(kind in market.wiring.timers for _, kind, _ in queued), "each timer has a handler"
