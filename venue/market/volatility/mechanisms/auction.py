"""A5: a band around the last auction's price. It refuses nothing; a trade beyond it waits for an auction."""

from venue.market.model.reference import Band
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.volatility.mechanism import Mechanism, around, half_width, least_band


class AuctionBand(Mechanism):
    rule = "A5"
    follows_auctions_only = True

    def opening_reference(self, contract: Contract) -> int | None:
        return contract.previous_close

    def band(self, market: Market, contract: Contract, reference: int) -> PriceLimits:
        terms = contract.instrument.terms
        width = Band(terms.boundary_percent, percent=True)
        return PriceLimits(
            *around(
                reference, half_width(width, reference, least_band(market, contract)), contract.instrument
            )
        )
