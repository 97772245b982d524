"""X2, X4: what is reported for a spread order when it trades: the spread's fill, and then each leg's."""

from typing import Final, NamedTuple

from msgspec.structs import replace

from venue.fix import tags
from venue.fix.writer import field
from venue.market.model.order import Order
from venue.market.model.trade import SpreadLeg, Trade, TradeSide

OF_LEG: Final = field(tags.MultiLegReportingType, "2")
OF_SPREAD: Final = field(tags.MultiLegReportingType, "3")


class Reported(NamedTuple):
    """A trade and an order, as one report shows them."""

    trade: Trade
    order: Order
    progress: TradeSide
    marks: str


def spread_reports(
    trade: Trade, spread: SpreadLeg, side: int, order: Order, own: TradeSide
) -> list[Reported]:
    """The first leg brings the spread's report before its own. A leg's keeps the order's quantities."""
    in_leg = replace(
        order, symbol=trade.symbol, side=side, price=trade.price, order_type="limit", stop_price=None, peak=0
    )
    leg = Reported(trade, in_leg, replace(own, turnover=trade.price * own.filled), OF_LEG)
    if spread.is_second:
        return [leg]
    if order.symbol == trade.symbol and not order.priority:  # it ended on an earlier day, and is forgotten
        order = replace(order, symbol=spread.symbol, price=spread.price)
    return [
        Reported(replace(trade, price=spread.price, aggressor=spread.aggressor), order, own, OF_SPREAD),
        leg,
    ]
