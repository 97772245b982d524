"""What a volatility mechanism has to say. To add one, put a module in `mechanisms/` and list it there."""

from venue.market.checks.filters import largest_price
from venue.market.model.reference import Band, Instrument
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.model.units import SCALE


class Mechanism:
    """The defaults set no limits at all."""

    limits_name = "limits"  # as refusals call them
    rule = ""
    first_trade_sets_reference = False
    cancels_orders_outside = False
    follows_auctions_only = False  # so no period and no other trade moves its reference

    def opening_reference(self, contract: Contract) -> int | None:
        return None

    def limits(self, market: Market, contract: Contract, reference: int) -> PriceLimits | None:
        return None

    def band(self, market: Market, contract: Contract, reference: int) -> PriceLimits | None:
        """The prices beyond which a trade starts a call instead (A5)."""
        return None

    def reference_after_refusal(self, market: Market, contract: Contract) -> int | None:
        """The reference of an exceptional interval, if an order outside the limits starts one."""
        return None


def least_band(market: Market, contract: Contract) -> int:
    """V7. The venue's figure suits energy, and would swallow the whole price of a currency pair."""
    instrument = contract.instrument
    return instrument.terms.tick if instrument.is_plain else market.rules.min_band


def half_width(band: Band, reference: int, least: int) -> int:
    """V7: a percentage of the reference's absolute value, but never so little that zero has no band."""
    if not band.percent:
        return band.amount
    return max(abs(reference) * band.amount // (100 * SCALE), least)


def around(reference: int, distance: int, instrument: Instrument) -> tuple[int, int]:
    """V7: the limits either side of a reference, rounded inward to the tick."""
    # A wider band admits no more, and might not be storable.
    distance, tick = min(distance, 2 * largest_price(instrument)), instrument.terms.tick
    return -((distance - reference) // tick) * tick, (reference + distance) // tick * tick
