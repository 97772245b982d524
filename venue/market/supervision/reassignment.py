"""S2: a broker entered the wrong participant, and the trade passes to the right one."""

from collections import defaultdict

from msgspec.structs import replace

from venue.market.book.crossed import retry_all_crossed
from venue.market.checks.admission import check_active
from venue.market.checks.credit import check_credit
from venue.market.model.order import BUY, SELL, SIDE_NAMES
from venue.market.model.refusal import Refusal
from venue.market.model.state import MAX_PARTICIPANTS, Market, ParticipantState
from venue.market.model.trade import Trade, TradeReassigned, TradeSide
from venue.market.positions.restriction import cancel_what_does_not_reduce
from venue.market.supervision.corrections import order_now, order_without, side_of
from venue.market.supervision.notices import announce_decision, describe
from venue.market.supervision.reviews import open_review_of
from venue.market.supervision.standing import (
    check_reported_in_time,
    in_booking_order,
    is_brokered,
    legs_of,
    recent_trade,
)
from venue.market.transparency.post_trade import publish_amendment


def reassign(
    market: Market, trade_id: int, side: int, participant: str, reason: str, reported: int | None = None
) -> list[Trade]:
    """`reported` is when supervision heard of the error, if that was before now."""
    trade, firm = recent_trade(market, trade_id), market.participant(participant)
    if reported is not None and not trade.time <= reported <= market.now:
        raise Refusal("invalid", "The error must have been reported between the trade and now")
    check_reported_in_time(market, trade, market.now if reported is None else reported, "S2")
    held = _sides_held(market, trade, side)
    by_counterparty: defaultdict[str, list[Trade]] = defaultdict(list)
    for leg, own in held:
        _check_side(market, leg, own, firm)
        by_counterparty[side_of(leg, -own).participant].append(leg)
    for counterparty, legs in by_counterparty.items():
        if on_credit := [leg.notional for leg in legs if not leg.cleared]:
            check_credit(market, participant, counterparty, sum(on_credit), currency=legs[0].currency)
    moved = [_move(market, leg, own, firm, reason) for leg, own in held]
    for counterparty, legs in by_counterparty.items():
        _announce(market, legs, wrong=side_of(trade, side).participant, right=participant, other=counterparty)
    cancel_what_does_not_reduce(market)
    retry_all_crossed(market)  # B6: the wrong participant's credit has opened
    return moved


def _check_side(market: Market, trade: Trade, side: int, firm: ParticipantState) -> None:
    name, wrong = firm.participant.id, side_of(trade, side)
    what = f"The {SIDE_NAMES[side]} side of trade {trade.id}"
    if not is_brokered(market, trade, wrong):
        raise Refusal("conflict", f"{what} was not entered by a broker, so it cannot be reassigned (S2)")
    if wrong.participant == name:
        raise Refusal("conflict", f"{what} is already {name}'s")
    if side_of(trade, -side).participant == name and firm.participant.self_trade != "allow":
        raise Refusal("invalid", f"{name} cannot trade with itself (B15)")
    if open_review_of(market, trade.id) is not None:
        raise Refusal("conflict", f"Trade {trade.id} is under review; decide that first")
    check_active(firm)


def _sides_held(market: Market, trade: Trade, side: int) -> list[tuple[Trade, int]]:
    """The trades that move, each with its side. A strategy's buyer may be the seller of a leg."""
    wrong, legs = side_of(trade, side), in_booking_order(legs_of(market, trade))
    if trade.spread is not None:
        if side not in trade.spread.sides + trade.spread.reassigned_sides:
            return [(trade, side)]
        return [(leg, side if leg.id == trade.id else -side) for leg in legs]
    return [(leg, side if side_of(leg, side).participant == wrong.participant else -side) for leg in legs]


def _announce(market: Market, legs: list[Trade], *, wrong: str, right: str, other: str) -> None:
    text = f"Supervision has corrected a broker's entry in {describe(legs)} (S2)."
    headline = f"Trade {legs[0].id} reassigned"
    announce_decision(market, [wrong], headline, f"{text} It is no longer yours.")
    if legs[0].cleared:  # I9
        announce_decision(market, [right], headline, f"{text} It is yours.")
        announce_decision(market, [other], headline, f"{text} Your side of it is as it was.")
    else:
        announce_decision(market, [right], headline, f"{text} It is yours, against {other}.")
        announce_decision(market, [other], headline, f"{text} Your counterparty is now {right}.")


def _move(market: Market, trade: Trade, side: int, firm: ParticipantState, reason: str) -> Trade:
    right = TradeSide(
        participant=firm.participant.id,
        order_id=(firm.order_count + 1) * MAX_PARTICIPANTS + firm.number,
        session="",
        client_order_id="",
        own_account=side_of(trade, side).own_account,
        leaves=0,
        filled=trade.quantity,
        turnover=trade.price * trade.quantity,
    )
    after = replace(trade, buy=right) if side == BUY else replace(trade, sell=right)
    spread = trade.spread
    if (
        spread is not None and side in spread.sides
    ):  # the right participant gets an outright order in each leg
        sides = tuple(each for each in spread.sides if each != side)
        moved = (*spread.reassigned_sides, side)
        after = replace(after, spread=replace(spread, sides=sides, reassigned_sides=moved))
    orders = tuple(
        order_without(market, own, trade) if each == side else order_now(market, own)
        for each, own in ((BUY, trade.buy), (SELL, trade.sell))
    )
    market.emit(TradeReassigned(market.now, trade, after, reason, orders))
    publish_amendment(market, after)
    return after
