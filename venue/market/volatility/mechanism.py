"""What a volatility mechanism has to say. To add one, put a module in `mechanisms/` and list it there."""

from venue.market.checks.filters import LARGEST_PRICE
from venue.market.model.reference import Band, Rules
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.model.units import SCALE


class Mechanism:
    """The defaults set no limits at all."""

    limits_name = "limits"  # as refusals call them
    rule = ""
    first_trade_sets_reference = False
    cancels_orders_outside = False

    def opening_reference(self, contract: Contract) -> int | None:
        return None

    def limits(self, market: Market, contract: Contract, reference: int) -> PriceLimits | None:
        return None

    def reference_after_refusal(self, market: Market, contract: Contract) -> int | None:
        """The reference of an exceptional interval, if an order outside the limits starts one."""
        return None


def half_width(band: Band, reference: int, rules: Rules) -> int:
    """V7: a percentage of the reference's absolute value, but never so little that zero has no band."""
    if not band.percent:
        return band.amount
    return max(abs(reference) * band.amount // (100 * SCALE), rules.min_band)


def around(reference: int, distance: int, tick: int) -> tuple[int, int]:
    """V7: the limits either side of a reference, rounded inward to the tick."""
    distance = min(distance, 2 * LARGEST_PRICE)  # a wider band admits no more, and might not be storable
    return -((distance - reference) // tick) * tick, (reference + distance) // tick * tick
