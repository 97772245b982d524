"""V5 and V6: boundaries around the day's first trade, with exceptional intervals and a wider close."""

from venue.market.model.reference import Band
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.volatility.mechanism import Mechanism, around, half_width, least_band


class Boundaries(Mechanism):
    limits_name = "price boundaries"
    rule = "V5"
    first_trade_sets_reference = True
    cancels_orders_outside = True

    def limits(self, market: Market, contract: Contract, reference: int) -> PriceLimits:
        terms = contract.instrument.terms
        distance = half_width(
            Band(terms.boundary_percent, percent=True), reference, least_band(market, contract)
        )
        if market.day.closing:
            distance *= market.rules.closing_widening
        return PriceLimits(*around(reference, distance, contract.instrument))

    def reference_after_refusal(self, market: Market, contract: Contract) -> int | None:
        return None if contract.exceptional or market.day.closing else contract.market_price
