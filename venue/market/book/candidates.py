"""The resting orders that an order could meet, best price first and then earliest (B2).

Usually that is simply the other side of the book. Where many orders there cannot trade, the side keeps
them in lanes too (see `model.lanes`), and whole lanes are left out here. That only saves time: the matcher
would pass over each of their orders anyway.
"""

from collections.abc import Callable, Iterator

from venue.market.book.eligibility import Eligibility
from venue.market.model.book import BookSide
from venue.market.model.lanes import ParticipantLanes, merge_lanes
from venue.market.model.order import NewOrder, Order
from venue.market.model.state import Contract


def candidates(
    contract: Contract,
    side: BookSide,
    worst_rank: int,
    taker: NewOrder | Order,
    eligibility: Eligibility,
    still_wanted: Callable[[], int],
) -> Iterator[Order]:
    """The orders on `side`, as far as `worst_rank`. `still_wanted` falls as the taker plans its fills."""
    if side.lanes is None:
        return side.up_to(worst_rank)
    return _from_lanes(contract, side, worst_rank, taker, eligibility, still_wanted)


def counterparties(
    contract: Contract, side: BookSide, worst_rank: int, eligibility: Eligibility
) -> dict[str, ParticipantLanes]:
    """The lanes within reach, less those of participants with whom not even one lot could trade."""
    assert side.lanes is not None
    found = {}
    for name, lanes in side.lanes.by_participant.items():
        if lanes.best_rank <= worst_rank:
            cheapest = max(lanes.best_rank, -worst_rank, 0)  # the price in reach that is nearest to zero
            if eligibility.verdict(name, cheapest, contract.instrument.terms.lot) != "pass-over":
                found[name] = lanes
    return found


def ranks_inside(contract: Contract, side: BookSide, worst_rank: int) -> tuple[int, int]:
    """The first and last rank, as far as `worst_rank`, that are inside the price limits."""
    if contract.limits is None:
        return side.best_rank, worst_rank
    first, last = sorted((-side.side * contract.limits.low, -side.side * contract.limits.high))
    return first, min(last, worst_rank)


def _from_lanes(
    contract: Contract,
    side: BookSide,
    worst_rank: int,
    taker: NewOrder | Order,
    eligibility: Eligibility,
    still_wanted: Callable[[], int],
) -> Iterator[Order]:
    """The useful lanes, merged into priority order; then the orders behind those that are in lanes."""
    assert side.lanes is not None
    horizon, wanted = side.lanes.horizon, still_wanted()
    first_rank, last_rank = ranks_inside(contract, side, worst_rank)
    others = counterparties(contract, side, worst_rank, eligibility)
    is_all_in_lanes = next(side.between(horizon + 1, last_rank), None) is None
    if taker.all_or_none and is_all_in_lanes and taker.participant not in others:
        available = sum(each.quantity_up_to(last_rank) for each in others.values())
        if available < wanted:
            return
    lanes = (
        lane.irange((first_rank,), (last_rank + 1,))
        for each in others.values()
        for _, lane in each.lanes_up_to(wanted)
    )
    yield from merge_lanes(lanes, still_wanted)
    yield from side.between(horizon + 1, last_rank)
