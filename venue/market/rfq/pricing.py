"""R7, R9 and R10: the price of an order in an RFQ, the prices of its legs, and the limits on them."""

from collections.abc import Sequence

from venue.market.checks.filters import check_filters
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.trade import Package
from venue.market.model.units import format_decimal
from venue.market.rfq.model import QuoteSide, Strategy
from venue.market.rfq.strategy import Piece, naming
from venue.market.trades.leg_prices import derive_leg_prices
from venue.market.trades.packages import check_leg_filters, check_package_price, packages_of
from venue.market.volatility.limits import check_limits
from venue.market.volatility.probes import watching_for_probes


def split_price(
    market: Market, strategy: Strategy, price: int, stated: Sequence[int] = ()
) -> tuple[int, ...]:
    """The recipient's own leg prices if it stated them, or else derived ones."""
    if stated:
        _check_stated(strategy, price, stated)
        return tuple(stated)
    if strategy.symbol or strategy.shape == "strip":
        return (price,) * len(strategy.legs)
    return derive_leg_prices(market, strategy.legs, price)


def check_prices(
    market: Market, participant: str, strategy: Strategy, price: int, pieces: Sequence[Piece]
) -> None:
    """Several legs are held to their limits together. A lone leg and a delta hedge are held to their own."""
    together = pieces[: len(strategy.legs)] if len(strategy.legs) > 1 else ()
    if together:
        with watching_for_probes(market, participant, [piece.symbol for piece in together]):
            check_package_price(market, strategy.legs, price)
    for piece in together:
        with naming(piece.symbol):
            check_leg_filters(market.contract(piece.symbol).instrument, piece.price, piece.quantity)
    for piece in pieces[len(together) :]:
        contract = market.contract(piece.symbol)
        with naming(piece.symbol):
            check_filters(contract.instrument, piece.price, piece.quantity)
            with watching_for_probes(market, participant, [piece.symbol]):
                check_limits(contract, piece.price)


def packages_for(
    market: Market, strategy: Strategy, order: QuoteSide, pieces: Sequence[Piece]
) -> Sequence[Package | None]:
    """One for each piece. An order that makes a single trade is an outright one."""
    if len(pieces) == 1:
        return [None]
    price, description = order.price, strategy.describe()
    packages = packages_of(market, strategy.legs, order.leg_prices, price=price, description=description)
    # A hedge is no part of the quoted price, so an error in it counts against that price one for one.
    return packages + [
        Package(
            description=description,
            price=price,
            value=price,
            leg_value=hedge.price,
            weight_numerator=1,
            weight_denominator=1,
        )
        for hedge in pieces[len(packages) :]
    ]


def _check_stated(strategy: Strategy, price: int, stated: Sequence[int]) -> None:
    if len(stated) != len(strategy.legs):
        raise Refusal("invalid", f"State a price for each of the {len(strategy.legs)} legs, or for none (R7)")
    total = sum(leg.weight * each for leg, each in zip(strategy.legs, stated, strict=True))
    if total != price:
        about = "" if total == round(total) else "about "
        text = f"The leg prices add up to {about}{format_decimal(round(total))}, not {format_decimal(price)}"
        raise Refusal("invalid", f"{text} (R7)")
