"""A book as the console draws it: one rung for each price, as one viewer may see it."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Final, NamedTuple

from venue.market.checks.credit import own_credit_left
from venue.market.model.order import Order
from venue.market.model.state import Contract, Market
from venue.market.model.units import parse_decimal
from venue.market.transparency.pre_trade import candidate_prices
from venue.web.auth.caller import Json

COUNTED_ORDERS_A_PRICE: Final = 100


class Viewer(NamedTuple):
    participant: str  # empty for an operator
    trader: str  # whose bars and caps are marked: the participant, or the one that an operator acts for


def shown_rungs(market: Market, viewer: Viewer, contract: Contract, side: int) -> Iterator[Json]:
    """Hidden orders are passed over without being counted, so that not even `more` betrays them (T6)."""
    symbol = contract.instrument.symbol
    levels = market.books[symbol].sides[side].levels
    for price in candidate_prices(market, symbol, side):
        queue = (order for order in levels[-side * price].values() if order.public_number)
        if rung := _rung(market, viewer, contract, queue):
            yield rung


def whole_rungs(market: Market, viewer: Viewer, contract: Contract, side: int) -> Iterator[Json]:
    book_side = market.books[contract.instrument.symbol].sides[side]
    for rank in book_side.ranks:
        yield _rung(market, viewer, contract, book_side.levels[rank].values())


def with_implied(rungs: Iterator[Json], side: int, implied: Json | None) -> Iterator[Json]:
    """Puts the best implied price (X5) in its place, or adds it to the real orders at that price."""
    if implied is not None:
        alone = implied | {"implied": implied["quantity"], "orders": 0, "more": False}
        for rung in rungs:
            lead = side * (parse_decimal(rung["price"]) - parse_decimal(implied["price"]))
            if lead > 0:
                yield rung
            elif lead < 0:
                yield from (alone, rung)
                break
            else:
                yield rung | {"quantity": rung["quantity"] + alone["implied"], "implied": alone["implied"]}
                break
        else:
            yield alone
    yield from rungs


def _rung(market: Market, viewer: Viewer, contract: Contract, queue: Iterable[Order]) -> Json:
    rest = iter(queue)
    orders = list(islice(rest, COUNTED_ORDERS_A_PRICE))
    if not orders:
        return {}
    participant, is_liquid = viewer.participant, contract.instrument.terms.liquid
    sizes = [it.leaves - it.reserve if participant else it.leaves for it in orders]  # it sees only peaks
    own = hidden = all_or_none = 0
    for order, size in zip(orders, sizes, strict=True):
        if order.participant == viewer.trader:
            own += size
        if not (order.public_number and is_liquid):
            hidden += size
        elif not participant:
            hidden += order.reserve
        if order.all_or_none:
            all_or_none += order.leaves
    rung: Json = {
        "price": contract.instrument.format_price(orders[0].price),
        "quantity": sum(sizes),
        "orders": len(orders),
        "more": next(rest, None) is not None,
        "own": own,
        "hidden": hidden,
        "all_or_none": all_or_none,
    }
    if ruled_out := _ruled_out(market, viewer.trader, contract, zip(orders, sizes, strict=True)):
        rung["ruled_out"] = ruled_out
    if not participant:
        rung["owners"] = list(dict.fromkeys(order.participant for order in orders))
    return rung


def _ruled_out(market: Market, trader: str, contract: Contract, queue: Iterable[tuple[Order, int]]) -> int:
    """How much of one price the trader's own bars and caps keep it from taking (B12). It is only a total."""
    instrument, limited = contract.instrument, market.credit_limited.get(trader)
    if not limited or instrument.cleared:
        return 0
    total, lot = 0, instrument.terms.lot
    planned: dict[str, int] = {}  # notional, by counterparty
    for order, size in queue:
        left = own_credit_left(market, trader, order.participant, instrument.currency)
        if left is None:
            continue
        left -= planned.get(order.participant, 0)
        if instrument.notional(order.price, size) <= left:
            taken = size
        elif left <= 0 or order.all_or_none:
            taken = 0
        else:
            taken = left // instrument.notional(order.price, lot) * lot
        planned[order.participant] = planned.get(order.participant, 0) + instrument.notional(
            order.price, taken
        )
        total += size - taken
    return total
