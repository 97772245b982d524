"""R10: a strategy is judged by its own price, and its legs are booked as parts of a package.

Whatever trades several contracts at one price takes three steps: `check_package_price`, then
`leg_prices.derive_leg_prices`, and then `book_trade` for each leg with what `packages_of` gives for it.
"""

from collections.abc import Sequence
from fractions import Fraction
from math import ceil, floor
from typing import Protocol

from attrs import evolve

from venue.market.checks.filters import check_filters, largest_price
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, PriceLimits
from venue.market.model.trade import Package
from venue.market.model.units import format_decimal


class WeightedLeg(Protocol):
    @property
    def symbol(self) -> str: ...

    @property
    def weight(self) -> Fraction:
        """What the leg's price is multiplied by in the strategy's. A sold leg's is negative."""


def check_package_price(market: Market, legs: Sequence[WeightedLeg], price: int) -> None:
    """Refuse a price that the legs could not add up to if each stayed inside its own limits."""
    contracts = [market.contract(leg.symbol) for leg in legs]
    reaches = [
        sorted(leg.weight * end for end in price_span(contract, contract.limits))
        for leg, contract in zip(legs, contracts, strict=True)
    ]
    low, high = ceil(sum(reach[0] for reach in reaches)), floor(sum(reach[1] for reach in reaches))
    if not low <= price <= high:
        is_public = all(contract.shows_prices for contract in contracts)  # T6
        span = f" of {format_decimal(low)} to {format_decimal(high)}" if is_public else ""
        text = f"Price {format_decimal(price)} is outside the legs' combined price limits{span} (R10)"
        raise Refusal("price-limit", text)


def check_leg_filters(instrument: Instrument, price: int, quantity: int) -> None:
    """B1 and B13, less the fixed price limits, which `check_package_price` counts."""
    terms = evolve(instrument.terms, min_price=None, max_price=None)
    check_filters(evolve(instrument, terms=terms), price, quantity)


def packages_of(
    market: Market, legs: Sequence[WeightedLeg], leg_prices: Sequence[int], *, price: int, description: str
) -> list[Package]:
    """One for each leg. A leg with no public price is valued at the price that it trades at."""
    public = [public_price(market.contract(leg.symbol)) for leg in legs]
    values = [traded if known is None else known for known, traded in zip(public, leg_prices, strict=True)]
    value = round(sum(leg.weight * each for leg, each in zip(legs, values, strict=True)))
    return [
        Package(
            description=description,
            price=price,
            value=value,
            leg_value=leg_value,
            weight_numerator=leg.weight.numerator,
            weight_denominator=leg.weight.denominator,
        )
        for leg, leg_value in zip(legs, values, strict=True)
    ]


def public_price(contract: Contract) -> int | None:
    if not contract.shows_prices:
        return None
    if contract.statistics.last is not None:
        return contract.statistics.last
    return contract.previous_close if contract.reference is None else contract.reference


def price_span(contract: Contract, limits: PriceLimits | None) -> tuple[int, int]:
    """The lowest and highest price that both `limits` and the contract's fixed limits allow."""
    terms, high = contract.instrument.terms, largest_price(contract.instrument)
    low = -high
    if terms.min_price is not None and terms.min_price > low:
        low = terms.min_price
    if terms.max_price is not None and terms.max_price < high:
        high = terms.max_price
    if limits is None:
        return low, high
    return (limits.low if limits.low > low else low), (limits.high if limits.high < high else high)
