"""A quote or a hit may repeat the terms of its RFQ. If it gives others, it means another deal."""

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.message import Inbound
from venue.fix.rfq.reading import LEG_QUANTITIES, leg_entries
from venue.fix.values import SIDES, label, read_price, read_quantity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import SCALE
from venue.market.rfq.state import Rfq


def check_same_strategy(market: Market, message: Inbound, rfq: Rfq) -> None:
    """Call it after `check_subject`, which has compared the symbols of the legs."""
    if tag := _other_leg_term(market, message, rfq) or _other_hedge_term(market, message.fields, rfq):
        terms = rfq.request.strategy.describe()
        text = f"{label(tag)} does not fit RFQ {rfq.number}, which is in {terms}; leave it out (R7)"
        raise Refusal("invalid", text)


def check_same_principal(fields: dict[str, str], rfq: Rfq) -> None:
    principal = rfq.request.principal
    if fields.get(tags.Account) not in (None, principal.details.account):
        raise Refusal("invalid", "Account (1) must be that of the request, or left out (R8)")
    if tags.OrderCapacity in fields and (fields[tags.OrderCapacity] == "P") != principal.own_account:
        raise Refusal("invalid", "OrderCapacity (528) must be that of the request, or left out (R8)")


def _other_leg_term(market: Market, message: Inbound, rfq: Rfq) -> str | None:
    legs, fields = {leg.symbol: leg for leg in rfq.request.strategy.legs}, message.fields
    directions = set()
    for entry in leg_entries(message):
        leg = legs[market.symbol_of(entry.get(tags.LegSymbol, ""))]
        if tags.LegRatioQty in entry and read_price(entry, tags.LegRatioQty) != leg.ratio:
            return tags.LegRatioQty
        for tag in LEG_QUANTITIES.keys() & entry.keys():
            if read_quantity(entry, tag) * SCALE not in {size * leg.ratio for size in _sizes(fields, rfq)}:
                return tag
        if tags.LegSide in entry:
            directions.add(SIDES.get(entry[tags.LegSide], 0) * leg.side)
    # One who sells the strategy may write every leg from that side.
    is_reversed = directions == {-1} and fields.get(tags.Side) == "2"
    return None if directions <= {1} or is_reversed else tags.LegSide


def _sizes(fields: dict[str, str], rfq: Rfq) -> set[int]:
    given = {
        read_quantity(fields, tag) for tag in (tags.OrderQty, tags.BidSize, tags.OfferSize) if tag in fields
    }
    hit = (
        quote
        for quote in rfq.quotes.values()
        if tags.QuoteRespID in fields and quote.id == fields[tags.QuoteID]
    )
    return given or {side.quantity for quote in hit for side in quote.sides} or {rfq.request.quantity}


def _other_hedge_term(market: Market, fields: dict[str, str], rfq: Rfq) -> str | None:
    hedge = rfq.request.strategy.hedge
    if hedge is None:
        return None
    symbol = fields.get(tags.UnderlyingSymbol, hedge.symbol)
    if symbol not in NO_SYMBOLS and hedge.symbol not in (symbol, market.symbol_of(symbol)):
        return tags.UnderlyingSymbol
    if tags.UnderlyingPx in fields and read_price(fields, tags.UnderlyingPx) != hedge.price:
        return tags.UnderlyingPx
    return None
