"""What a call would end with: by all its orders (A3), and by those that are shown (A2)."""

from bisect import bisect_right
from itertools import accumulate

from venue.market.auctions.price import Outcome, auction_price
from venue.market.book.in_call import reference_price
from venue.market.checks.filters import largest_price
from venue.market.model.state import Contract, Market
from venue.market.model.tally import Tally


def real_outcome(market: Market, contract: Contract) -> Outcome | None:
    """Icebergs count with their whole size, and all-or-none orders sit out."""
    book = market.books[contract.instrument.symbol]
    ranks: dict[int, list[int]] = {}
    totals: dict[int, list[int]] = {}
    for side, orders in book.sides.items():
        sizes = {
            rank: size
            for rank in orders.ranks
            if (
                size := sum([order.leaves for order in orders.levels[rank].values() if not order.all_or_none])
            )
        }
        at_any_price = sum([order.leaves for order in book.held.market_orders[side].values()])
        ranks[side], totals[side] = list(sizes), list(accumulate(sizes.values(), initial=at_any_price))
    prices = [-side * rank for side, each in ranks.items() for rank in each[:1] + each[-1:]]
    return auction_price(
        lambda side, price: totals[side][bisect_right(ranks[side], -side * price)],
        limits=(min(prices), max(prices)) if prices else None,
        reference=reference_price(contract),
        allowed=_allowed_prices(contract),
        tick=contract.instrument.terms.tick,
    )


def shown_outcome(market: Market, contract: Contract) -> Outcome | None:
    """The indicative price. There is none where it would give away a hidden reference or limit."""
    if contract.call is None or contract.auction is not None or not contract.shows_prices:
        return None
    book, terms = market.books[contract.instrument.symbol], contract.instrument.terms
    tally = book.tally
    if tally is None or (tally.tick, tally.lot) != (terms.tick, terms.lot):
        tally = Tally([*book.resting_orders(), *book.held], terms.tick, terms.lot)
        book.keep_tally(tally)
    if tally.changed:
        tally.catch_up()
    reference = reference_price(contract)
    basis = reference, contract.limits, terms.min_price, terms.max_price
    if tally.answer is None or tally.answer[0] != basis:
        in_lots = auction_price(
            tally.lots_accepting,
            limits=(tally.prices[0], tally.prices[-1]) if tally.prices else None,
            reference=reference,
            allowed=_allowed_prices(contract),
            tick=terms.tick,
        )
        found = in_lots and Outcome(in_lots.price, in_lots.volume * terms.lot, in_lots.surplus * terms.lot)
        tally.answer = basis, found
    outcome: Outcome | None = tally.answer[1]
    return outcome


def _allowed_prices(contract: Contract) -> tuple[int, int]:
    terms, limits, largest = contract.instrument.terms, contract.limits, largest_price(contract.instrument)
    lows = -largest, terms.min_price, limits.low if limits else None
    highs = largest, terms.max_price, limits.high if limits else None
    return max(low for low in lows if low is not None), min(high for high in highs if high is not None)
