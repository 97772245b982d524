"""V1-V4: a reasonable range that warns and a trading range that refuses, starting from the previous close."""

from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.volatility.mechanism import Mechanism, around, half_width, least_band


class Ranges(Mechanism):
    limits_name = "trading range"
    rule = "V3"

    def opening_reference(self, contract: Contract) -> int | None:
        return contract.previous_close

    def limits(self, market: Market, contract: Contract, reference: int) -> PriceLimits | None:
        terms = contract.instrument.terms
        if terms.trading_range is None or terms.reasonable_range is None:
            return None
        return PriceLimits(
            *around(
                reference,
                half_width(terms.trading_range, reference, least_band(market, contract)),
                contract.instrument,
            ),
            *around(
                reference,
                half_width(terms.reasonable_range, reference, least_band(market, contract)),
                contract.instrument,
            ),
        )
