"""R4: the part of a published RFQ's book that the market may see."""

from collections.abc import Sequence

from venue.market.model.state import Market
from venue.market.model.units import divide_rounded
from venue.market.rfq.model import Visibility
from venue.market.rfq.state import Rfq
from venue.market.rfq.strategy import Piece
from venue.market.transparency.pre_trade import ShownLevel, ShownOrder
from venue.market.transparency.thresholds import is_above, is_large_in_scale

AVERAGE = ShownOrder(0, None, all_or_none=False)


def visibility_of(market: Market, pieces: Sequence[Piece]) -> Visibility:
    """An order is as hidden as the most hidden trade that it would make."""
    visibility: Visibility = "shown"
    for piece in pieces:
        instrument = market.contracts[piece.symbol].instrument
        if not instrument.terms.liquid or is_large_in_scale(instrument, piece.price, piece.quantity):
            return "hidden"
        if is_above(instrument, instrument.terms.pre_trade_ssti, piece.price, piece.quantity):
            visibility = "averaged"
    return visibility


def shown_rfq_levels(market: Market, rfq: Rfq, side: int) -> list[ShownLevel]:
    """Best price first. The average of the middle-sized orders is one row, with no quantity."""
    symbols = rfq.request.strategy.listed_symbols
    if rfq.phase != "published" or not all(market.contracts[s].instrument.terms.liquid for s in symbols):
        return []
    levels: dict[int, list[ShownOrder]] = {}
    turnover = volume = 0
    for quote in rfq.quotes.values():
        for order in quote.sides:
            if order.side == side and order.visibility == "shown":
                shown = ShownOrder(rfq.entries[quote.id, side], order.quantity, all_or_none=True)
                levels.setdefault(order.price, []).append(shown)
            elif order.side == side and order.visibility == "averaged":
                turnover, volume = turnover + order.price * order.quantity, volume + order.quantity
    if volume:
        levels.setdefault(divide_rounded(turnover, volume), []).append(AVERAGE)
    return [ShownLevel(price, levels[price]) for price in sorted(levels, key=lambda price: -side * price)]
