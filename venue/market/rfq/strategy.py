"""R7: builds a strategy from its legs, and works out the quantities that it trades."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from fractions import Fraction
from itertools import pairwise
from typing import Final, NamedTuple

from msgspec.structs import replace

from venue.market.checks.admission import check_outright
from venue.market.checks.filters import check_quantity
from venue.market.model import exact
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import SCALE, divide_rounded
from venue.market.rfq.leg_fit import (
    check_one_clearing,
    check_one_price,
    check_one_settlement,
    check_same_hours,
    units_per_mw,
)
from venue.market.rfq.model import Hedge, Leg, Strategy

MAX_RATIO: Final = 10_000 * SCALE
DEFAULT_HEAT_RATE: Final = 2  # MWh of gas for one of power: a plant that is 50% efficient


class WantedLeg(NamedTuple):
    """A leg as it was asked for. A named shape knows its own sides and ratios."""

    symbol: str
    side: int = 0
    ratio: int | None = None


class Piece(NamedTuple):
    """One trade that a strategy makes."""

    symbol: str
    side: int  # for the buyer of the strategy
    price: int
    quantity: int


class _ShapedLeg(NamedTuple):
    side: int
    ratio: int
    weight: Fraction


_Shape = Callable[[Sequence[Instrument], Sequence[WantedLeg]], list[_ShapedLeg]]


def build_strategy(
    market: Market, wanted: Sequence[WantedLeg], shape: str = "", hedge: Hedge | None = None
) -> Strategy:
    most = market.rules.max_rfq_legs
    if not 0 < len(wanted) <= most:
        raise Refusal("invalid", f"An RFQ names an instrument, or from 1 to {most} legs (R7)")
    if shape not in _SHAPES:
        raise Refusal("invalid", f"Unknown shape {shape}; use one of {', '.join(SHAPES)}, or none (R7)")
    wanted = [leg._replace(symbol=market.symbol_of(leg.symbol)) for leg in wanted]
    if hedge is not None and not hedge.cash:
        hedge = replace(hedge, symbol=market.symbol_of(hedge.symbol))
    instruments = [market.contract(leg.symbol).instrument for leg in wanted]
    hedged = [market.contract(hedge.symbol).instrument] if hedge is not None and not hedge.cash else []
    for instrument in (*instruments, *hedged):
        check_outright(instrument)
    check_one_price(instruments)
    if any(leg.ratio is not None and not 0 < leg.ratio <= MAX_RATIO for leg in wanted):
        raise Refusal("invalid", f"A leg's ratio is above 0 and at most {MAX_RATIO // SCALE} (R7)")
    legs = tuple(
        Leg(leg.symbol, side, ratio, weight.numerator, weight.denominator)
        for leg, (side, ratio, weight) in zip(wanted, _SHAPES[shape](instruments, wanted), strict=True)
    )
    check_one_clearing([*instruments, *hedged])
    cleared = instruments[0].cleared
    if cleared and hedge is not None and hedge.cash:
        text = f"A cash hedge names each side to the other, but {instruments[0].symbol} is cleared"
        raise Refusal("unsupported", f"{text}; leave the hedge out (I9)")
    return Strategy(legs, shape, hedge, cleared)


def leg_quantity(leg: Leg, quantity: int) -> int:
    return exact.ratio(quantity.numerator * leg.ratio, quantity.denominator * SCALE)


def hedge_quantity(market: Market, hedge: Hedge, quantity: int) -> int:
    """The nearest whole lot."""
    lot = 1 if hedge.cash else market.contract(hedge.symbol).instrument.terms.lot
    lots = divide_rounded(quantity * abs(hedge.delta), lot * SCALE)
    if lots <= 0:
        raise Refusal("quantity", f"Quantity {quantity} is too small to hedge a lot of {hedge.symbol} (R7)")
    return lots * lot


def hedge_side(hedge: Hedge) -> int:
    """For the buyer of the strategy."""
    return SELL if hedge.delta > 0 else BUY


def check_size(market: Market, strategy: Strategy, quantity: int) -> None:
    """B1 and B13, for every trade that this much of the strategy would make."""
    sizes = [(leg.symbol, leg_quantity(leg, quantity)) for leg in strategy.legs]
    for symbol, size in sizes:
        if size % 1 and not market.contract(symbol).instrument.terms.lot % 1:
            text = f"Quantity {quantity} gives {size} of {symbol}, which is not whole (R7)"
            raise Refusal("quantity", text)
    if strategy.hedge is not None and quantity > 0:
        hedged = hedge_quantity(market, strategy.hedge, quantity)
        sizes += [] if strategy.hedge.cash else [(strategy.hedge.symbol, hedged)]
    for symbol, size in sizes:
        with naming(symbol):
            check_quantity(market.contract(symbol).instrument, size)


def pieces_of(market: Market, strategy: Strategy, quantity: int, leg_prices: Sequence[int]) -> list[Piece]:
    """The legs, and then a delta hedge. A cash hedge makes no trade here."""
    pieces = [
        Piece(leg.symbol, leg.side, price, leg_quantity(leg, quantity))
        for leg, price in zip(strategy.legs, leg_prices, strict=True)
    ]
    hedge = strategy.hedge
    if hedge is not None and not hedge.cash:
        pieces.append(
            Piece(hedge.symbol, hedge_side(hedge), hedge.price, hedge_quantity(market, hedge, quantity))
        )
    return pieces


@contextmanager
def naming(symbol: str) -> Iterator[None]:
    """Say which leg a refusal is about."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal(refusal.cause, f"{symbol}: {refusal.text}") from None


def _any_legs(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    if len(wanted) > 1 and not all(leg.side for leg in wanted):
        raise Refusal("invalid", "Give each leg a side, or name a shape (R7)")
    if len({leg.side for leg in wanted}) == len({each.underlying for each in instruments}) == 1:
        check_one_settlement(instruments, "strip")
    return [
        _ShapedLeg(leg.side or BUY, leg.ratio or SCALE, Fraction(leg.ratio or SCALE, SCALE)) for leg in wanted
    ]


def _calendar_spread(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    check_one_settlement(instruments, "calendar spread")
    if len(instruments) != 2 or instruments[0].product != instruments[1].product or _same_period(instruments):
        raise Refusal("invalid", "A calendar spread is two delivery periods of one product (R7)")
    return _even_spread(instruments, wanted)


def _location_spread(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    products, underlyings = {each.product for each in instruments}, {each.underlying for each in instruments}
    if (len(instruments), len(products), len(underlyings)) != (2, 2, 1) or not _same_period(instruments):
        raise Refusal("invalid", "A location spread is two power or two gas products for one period (R7)")
    check_one_settlement(instruments, "location spread")
    check_same_hours(instruments[0], instruments[1], "location spread")
    return _even_spread(instruments, wanted)


def _spark_spread(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    if [each.underlying for each in instruments] != ["power", "gas"] or not _same_period(instruments):
        raise Refusal("invalid", "A spark spread is a power leg and then a gas leg, for one period (R7)")
    power, gas = instruments
    if "Spark Spread" in power.product:
        raise Refusal(
            "invalid", f"{power.symbol} is a spark spread already, so it cannot be the power leg (R7)"
        )
    check_same_hours(power, gas, "spark spread")
    legs = _spread(instruments, wanted, DEFAULT_HEAT_RATE)
    if legs[1].weight < 1:
        raise Refusal("invalid", "These ratios give less gas than power; a heat rate is at least 1 (R7)")
    return legs


def _strip(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    """Quoted as the average price of its energy."""
    check_one_settlement(instruments, "strip")
    follows = all(
        one.product == other.product and (other.delivery_start - one.delivery_end).days == 1
        for one, other in pairwise(instruments)
    )
    if len(instruments) < 2 or not follows:
        raise Refusal("invalid", "A strip is consecutive delivery periods of one product, in order (R7)")
    if any(leg.side == SELL or leg.ratio not in (None, SCALE) for leg in wanted):
        raise Refusal("invalid", "A strip buys one of each leg; leave out the sides and ratios (R7)")
    energy = sum(each.energy for each in instruments)
    return [_ShapedLeg(BUY, SCALE, Fraction(each.energy, energy)) for each in instruments]


def _even_spread(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg]) -> list[_ShapedLeg]:
    legs = _spread(instruments, wanted, 1)
    if legs[1].weight != 1:
        raise Refusal("invalid", "This spread has the same MW in both legs; leave out the ratios (R7)")
    return legs


def _spread(instruments: Sequence[Instrument], wanted: Sequence[WantedLeg], usual: int) -> list[_ShapedLeg]:
    """Priced for one MWh of the first leg. The second has `usual` MW for each of the first, unless stated."""
    first, second = wanted
    side = first.side or -second.side or BUY
    if second.side == side:
        raise Refusal("invalid", "A spread buys one leg and sells the other (R7)")
    first_units, second_units = map(units_per_mw, instruments)
    first_ratio = first.ratio or SCALE * max(1, first_units // second_units)
    second_ratio = second.ratio or max(1, first_ratio * usual * second_units // first_units)
    weight = Fraction(second_ratio * first_units, first_ratio * second_units)
    return [_ShapedLeg(side, first_ratio, Fraction(1)), _ShapedLeg(-side, second_ratio, weight)]


def _same_period(instruments: Sequence[Instrument]) -> bool:
    return len({(each.delivery_start, each.delivery_end) for each in instruments}) == 1


_SHAPES: Final[dict[str, _Shape]] = {
    "": _any_legs,
    "calendar-spread": _calendar_spread,
    "location-spread": _location_spread,
    "spark-spread": _spark_spread,
    "strip": _strip,
}
SHAPES: Final = tuple(name for name in _SHAPES if name)
