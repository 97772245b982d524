"""The matcher: it plans what an order could trade, and then executes the plan.

The *taker* is the order that walks the other side: an incoming one, or a resting one that is tried again.
Planning changes nothing, so fill or kill and the other conditions are judged on what can really trade (B7),
and nothing ever has to be undone.
"""

from typing import Final

from msgspec import Struct

from venue.market.book.candidates import candidates
from venue.market.book.eligibility import Eligibility
from venue.market.model.order import NewOrder, Order
from venue.market.model.state import Contract, Market
from venue.market.orders.cancellation import cancel
from venue.market.trades.booking import book_trade, settle_reference
from venue.market.volatility.moves import halt_automatically

SELF_TRADE_TEXT: Final = "Cancelled to prevent a trade with your own order (B15)"


class Fill(Struct, frozen=True, gc=False):
    """A step of a plan: trade with a resting order, in that order's own book."""

    resting: Order
    price: int
    quantity: int


class CancelOwn(Struct, frozen=True, gc=False):
    """A step of a plan: cancel the participant's own resting order, rather than trade with it."""

    resting: Order


class Plan(Struct, gc=False):
    steps: list[Fill | CancelOwn]
    quantity: int = 0  # of all its fills
    reached_own_order: bool = False  # and stopped there, so what is left of the taker must be cancelled
    halts: bool = False  # its last fill sets off the automatic halt, so nothing more can trade (V8)


NOTHING: Final = Plan(steps=[])


def plan_fills(
    market: Market,
    contract: Contract,
    taker: NewOrder | Order,
    limit_price: int,
    wanted: int,
    resting_since: int | None = None,
) -> Plan:
    """What `taker` could trade, up to `wanted`, at `limit_price` or better.

    `resting_since` is the priority number of a taker that already rests in the book.
    """
    side = market.books[taker.symbol].sides[-taker.side]
    worst_rank = taker.side * limit_price
    if side.best_rank > worst_rank:
        return NOTHING
    eligibility = Eligibility(market, contract, taker.participant, is_resting=resting_since is not None)
    plan, looked_at = Plan(steps=[]), 0
    for resting in candidates(contract, side, worst_rank, taker, eligibility, lambda: wanted - plan.quantity):
        looked_at += 1
        quantity = min(wanted - plan.quantity, resting.leaves)
        if resting.all_or_none and quantity < resting.leaves:
            continue
        if not eligibility.allows_price(resting.price):
            continue
        price = resting.price
        if resting_since is not None and resting_since < resting.priority:
            price = limit_price  # the older of two resting orders sets the price (B6)
            if not eligibility.allows_price(price):
                continue

        verdict = eligibility.verdict(resting.participant, price, quantity)
        if verdict == "trade":
            plan.steps.append(Fill(resting, price, quantity))
            plan.quantity += quantity
            own_account = taker.own_account or resting.own_account
            if market.rules.automatic_halt:
                plan.halts = eligibility.is_last_before_halt(price, quantity, own_account=own_account)
            if plan.quantity == wanted or plan.halts:
                break
            eligibility.count_fill(resting.participant, price, quantity, own_account=own_account)
        elif verdict == "cancel-resting":
            plan.steps.append(CancelOwn(resting))
        elif verdict == "cancel-incoming":
            plan.reached_own_order = True
            break
    if passed_over := looked_at - len(plan.steps):
        side.note_passed_over(passed_over, last=resting)
    return plan


def execute(market: Market, contract: Contract, taker: Order, plan: Plan) -> None:
    trades = []
    for step in plan.steps:
        resting = step.resting
        if isinstance(step, CancelOwn):
            cancel(market, resting, "self-trade", SELF_TRADE_TEXT)
        else:
            newer = taker if taker.priority > resting.priority else resting
            trades.append(
                book_trade(
                    market, taker, resting, price=step.price, quantity=step.quantity, aggressor=newer.side
                )
            )
    settle_reference(market, contract, trades)
    if plan.halts:
        halt_automatically(market, contract)
