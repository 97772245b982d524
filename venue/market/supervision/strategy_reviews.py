"""R10: the review of any leg of a strategy judges the strategy's own price."""

from collections.abc import Collection
from typing import Literal

from venue.market.model.trade import Package, Trade
from venue.market.supervision.interval import Interval, Quote, interval_of

Quoted = Literal["strategy", "leg"]  # what the bids and offers of a review are prices of


def judged_price(trade: Trade) -> int:
    return trade.price if trade.package is None else trade.package.price


def judged_subject(trade: Trade) -> str:
    return trade.symbol if trade.package is None else trade.package.description


def judged_interval(
    trade: Trade, quotes: Collection[Quote], margin_percent: int, quoted: Quoted | None = None
) -> Interval:
    """Where `judged_price` may lie. Quotes in one leg count with the other legs at their public prices."""
    interval, package = interval_of(quotes, margin_percent), trade.package
    if package is None or (quoted or _evidently_quoted(package, interval)) == "strategy":
        return interval
    bid, ask = sorted(map(package.value_with_leg_at, (interval.mean_bid, interval.mean_ask)))
    low, high = sorted(map(package.value_with_leg_at, (interval.low, interval.high)))
    return Interval(mean_bid=bid, mean_ask=ask, low=low, high=high)


def _evidently_quoted(package: Package, interval: Interval) -> Quoted:
    """A leg's quotes, mistaken for the strategy's, would cancel a fair trade and so give a free option."""
    middle = (interval.mean_bid + interval.mean_ask) // 2
    is_nearer_the_leg = 2 * abs(middle - package.leg_value) < abs(middle - package.value)
    return "leg" if is_nearer_the_leg and not interval.holds(package.price) else "strategy"
