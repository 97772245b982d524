"""Finding a standing trade. The market has today's; those of the minutes before midnight are kept here."""

from collections.abc import Iterable

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned, TradeRepriced, TradeSide
from venue.market.model.units import MINUTE
from venue.market.supervision.corrections import Corrections, side_of


@define
class LateTrades:
    """Trades that can still be reported as errors when the day ends."""

    since: int = NEVER
    trades: dict[int, Trade] = Factory(dict)
    brokered_orders: set[int] = Factory(set)


def find_trade(market: Market, trade_id: int) -> Trade | None:
    return market.trades.get(trade_id) or market.part(LateTrades).trades.get(trade_id)


def recent_trade(market: Market, trade_id: int, participant: str = "") -> Trade:
    """To a participant, somebody else's trade is as unknown as one that never was."""
    trade = find_trade(market, trade_id)
    if trade is not None and participant in ("", trade.buy.participant, trade.sell.participant):
        return trade
    if not participant:
        check_not_cancelled(market, trade_id)
    minutes = market.rules.review_request_minutes
    whose = f" of {participant}" if participant else ""
    text = f"There is no standing trade {trade_id}{whose} from today or the last {minutes} minutes"
    raise Refusal("not-found", text)


def check_not_cancelled(market: Market, trade_id: int) -> None:
    if trade_id in market.part(Corrections).cancelled:
        raise Refusal("conflict", f"Trade {trade_id} is already cancelled")


def check_reported_in_time(market: Market, trade: Trade, reported: int, rule: str) -> None:
    minutes = market.rules.review_request_minutes
    if reported > trade.time + minutes * MINUTE:
        when = f"trade {trade.id} was at {market.hours.format(trade.time)}"
        raise Refusal(
            "too-late", f"Too late: {when}, and an error must be reported within {minutes} minutes ({rule})"
        )


def legs_of(market: Market, trade: Trade, older: Iterable[Trade] = ()) -> tuple[Trade, ...]:
    """The trade, and then the other legs of its strategy, which trades whole and so falls whole (R7)."""
    if not trade.link or (trade.system != "rfq" and trade.package is None and trade.spread is None):
        return (trade,)
    known = {each.id: each for each in older} | market.part(LateTrades).trades | market.trades
    cancelled = market.part(Corrections).cancelled
    others = (
        each
        for each in known.values()
        if each.link == trade.link and each.system == trade.system and each.id != trade.id
    )
    return (trade, *(each for each in others if each.id not in cancelled))


def in_booking_order(legs: Iterable[Trade]) -> list[Trade]:
    """A spread order changes with its second leg, so that one comes last."""
    return sorted(legs, key=lambda leg: leg.spread is not None and leg.spread.is_second)


def is_brokered(market: Market, trade: Trade, side: TradeSide) -> bool:
    if trade.system == "voice" or side.order_id in market.part(LateTrades).brokered_orders:
        return True
    order = market.find_order(side.order_id)
    return order is not None and order.details is not None and order.details.desk is not None


def _keep(market: Market, event: Traded) -> None:
    late = market.part(LateTrades)
    if event.time >= late.since:
        trade = late.trades[event.trade.id] = event.trade
        sides = (trade.buy, trade.sell)
        late.brokered_orders.update(side.order_id for side in sides if is_brokered(market, trade, side))


def _forget(market: Market, event: TradeCancelled) -> None:
    market.part(LateTrades).trades.pop(event.trade.id, None)


def _reassign(market: Market, event: TradeReassigned) -> None:
    late = market.part(LateTrades)
    if event.after.id in late.trades:
        late.trades[event.after.id] = event.after
        late.brokered_orders.add(side_of(event.after, event.side).order_id)


def _reprice(market: Market, event: TradeRepriced) -> None:
    late = market.part(LateTrades)
    if event.after.id in late.trades:
        late.trades[event.after.id] = event.after


def _start_day(market: Market, event: DayStarted) -> None:
    late, window = market.part(LateTrades), market.rules.review_request_minutes * MINUTE
    late.since = market.hours.at(event.today, 24 * 60) - window
    late.trades = {key: trade for key, trade in late.trades.items() if trade.time + window >= event.time}
    late.brokered_orders &= {side.order_id for it in late.trades.values() for side in (it.buy, it.sell)}


SUBJECT = Subject(
    state={"late-trades": LateTrades},
    appliers=[
        on(Traded, _keep),
        on(TradeCancelled, _forget),
        on(TradeReassigned, _reassign),
        on(TradeRepriced, _reprice),
        on(DayStarted, _start_day),
    ],
)
