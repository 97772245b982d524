"""S3's interval of acceptable prices, without rounding on the way."""

from collections.abc import Collection
from fractions import Fraction
from math import ceil, floor

from msgspec import Struct

from venue.market.model.units import SCALE


class Quote(Struct, array_like=True, frozen=True, gc=False):
    participant: str  # empty for supervision's theoretical prices
    bid: int
    ask: int


class Interval(Struct, array_like=True, frozen=True, gc=False):
    mean_bid: int
    mean_ask: int
    low: int
    high: int

    def holds(self, price: int) -> bool:
        return self.low <= price <= self.high


def interval_of(quotes: Collection[Quote], margin_percent: int) -> Interval:
    """Prices are whole millionths, so ends rounded inward to one admit just what the exact ends do."""
    bid = Fraction(sum(quote.bid for quote in quotes), len(quotes))
    ask = Fraction(sum(quote.ask for quote in quotes), len(quotes))
    margin = (ask - bid) * Fraction(margin_percent, 100 * SCALE)
    return Interval(round(bid), round(ask), ceil(bid - margin), floor(ask + margin))
