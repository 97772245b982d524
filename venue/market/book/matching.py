"""The matcher: it plans what an order could trade, and then executes the plan.

The *taker* is the order that walks the other side: an incoming one, or a resting one that is tried again.
Planning changes no order, so fill or kill and the other conditions are judged on what can really trade (B7),
and nothing ever has to be undone.

A *rank* is a price with the sign that makes lower better on its side: an offer at 60 has rank 60, and a bid
at 60 has -60. A buyer's side is 1 and a seller's -1, so side times limit is a taker's worst rank.
A book has *routes* if it is a spread or a leg of one, and may then have implied prices too (X3).
"""

from functools import partial

from venue.market.book.candidates import candidates
from venue.market.book.eligibility import Eligibility
from venue.market.book.implied.execution import book_spread_fill, settle_legs
from venue.market.book.implied.walk import plan_with_implied
from venue.market.book.in_call import start_volatility_call
from venue.market.book.peaks import NextPeaks
from venue.market.book.plan import NOTHING, SELF_TRADE_TEXT, CancelOwn, Fill, Plan, SpreadFill
from venue.market.model.order import NewOrder, Order
from venue.market.model.state import Contract, Market
from venue.market.orders.cancellation import cancel
from venue.market.orders.quote_protection import protect_quotes
from venue.market.trades.booking import book_trade, settle_reference
from venue.market.volatility.moves import halt_automatically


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
    book = market.books[taker.symbol]
    if book.routes is not None:
        with_implied = plan_with_implied(market, contract, taker, limit_price, wanted, resting_since)
        if with_implied is not None:  # an implied price is in reach
            return with_implied
    side = book.sides[-taker.side]
    worst_rank = taker.side * limit_price
    if side.best_rank > worst_rank:
        return NOTHING
    eligibility = Eligibility(market, contract, taker.participant, is_resting=resting_since is not None)
    plan, looked_at = Plan(steps=[]), 0
    orders = candidates(contract, side, worst_rank, taker, eligibility, partial(_still_wanted, wanted, plan))
    peaks = NextPeaks() if side.had_icebergs else None  # it brings an iceberg back for each further peak
    for resting in orders if peaks is None else peaks.among(orders):
        looked_at += 1
        quantity = min(wanted - plan.quantity, resting.leaves if peaks is None else peaks.on_offer(resting))
        if resting.all_or_none and quantity < resting.leaves:
            continue
        if not eligibility.allows_price(resting.price):
            continue
        price = resting.price
        is_newer = resting_since is not None and resting_since < resting.priority
        if is_newer:
            price = limit_price  # the older of two resting orders sets the price (B6)
            if not eligibility.allows_price(price):
                continue

        verdict = eligibility.verdict(resting.participant, price, quantity)
        if verdict == "trade":
            # Unlike the price limits, the band passes over nothing: a trade beyond it starts a call (A5).
            if (band := contract.band) is not None and not band.low <= price <= band.high:
                if resting_since is not None and (taker.all_or_none or resting.all_or_none):
                    continue  # all or none sits out of a call, so this pair would start one after another
                plan.beyond_band = price
                break
            plan.steps.append(Fill(resting, price, quantity, is_newer))
            plan.quantity += quantity
            own_account = taker.own_account or resting.own_account  # may defer the trade (T4)
            if market.rules.automatic_halt:
                plan.halts = eligibility.is_last_before_halt(price, quantity, own_account=own_account)
            if plan.quantity == wanted or plan.halts:
                break
            eligibility.count_fill(resting.participant, price, quantity, own_account=own_account)
            if peaks is not None:
                peaks.use_up(resting)
        elif verdict == "cancel-resting":
            plan.steps.append(CancelOwn(resting))
        elif verdict == "cancel-incoming":
            plan.reached_own_order = True
            break
    # The verdict on the others was to pass over them. If they were many, index them for the next walk.
    if passed_over := looked_at - len(plan.steps):
        side.note_passed_over(passed_over, last=resting)
    return plan


def _still_wanted(wanted: int, plan: Plan) -> int:
    """As a lambda, this would slow every call of `plan_fills`, even one that returns at once."""
    return wanted - plan.quantity


def execute(market: Market, contract: Contract, taker: Order, plan: Plan) -> None:
    """Book the steps, and then what follows from them: a first reference price, a halt or a call."""
    trades = []
    for step in plan.steps:
        resting = step.resting
        if type(step) is Fill:
            newer = resting if step.resting_is_newer else taker
            trades.append(
                book_trade(
                    market, taker, resting, price=step.price, quantity=step.quantity, aggressor=newer.side
                )
            )
        elif isinstance(step, SpreadFill):
            trades += book_spread_fill(market, taker, step)
        else:
            cancel(market, resting, "self-trade", SELF_TRADE_TEXT)
    if market.books[taker.symbol].routes is None:
        settle_reference(market, contract, trades)
    else:
        settle_legs(market, plan, trades)
    if market.has_had_quotes:
        protect_quotes(market, trades)
    if plan.halts:
        halt_automatically(market, contract)
    elif plan.beyond_band is not None:
        start_volatility_call(market, contract)
