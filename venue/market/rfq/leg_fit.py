"""R7: whether some contracts can be traded together at one price that means something."""

from collections.abc import Sequence
from fractions import Fraction
from typing import Final

from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal

# A change of the clocks gives one leg an hour more than the other, which a week or longer can bear.
_HOURS_TOLERANCE: Final = Fraction(1, 100)


def check_one_price(instruments: Sequence[Instrument]) -> None:
    """What any legs must have in common for their prices to be added."""
    if len({each.contract_key for each in instruments}) < len(instruments):
        raise Refusal("invalid", "An instrument can be only one leg of a strategy (R7)")
    first = instruments[0]
    for other in instruments[1:]:
        if _price_unit(other) != _price_unit(first):
            units = (
                f"{first.symbol} is priced in {_price_unit(first)} and {other.symbol} in {_price_unit(other)}"
            )
            raise Refusal("invalid", f"{units}, but one price needs one currency and unit (R7)")


def check_one_clearing(instruments: Sequence[Instrument]) -> None:
    symbols = {each.cleared: each.symbol for each in instruments}
    if len(symbols) > 1:
        mixed = f"{symbols[True]} is cleared and {symbols[False]} is not"
        raise Refusal("invalid", f"{mixed}, so the one trade would name the sides of the other (I9)")


def check_one_settlement(instruments: Sequence[Instrument], shape: str) -> None:
    symbols = {each.settlement: each.symbol for each in instruments}
    if len(symbols) > 1:
        mixed = f"{symbols['fin']} is financial and {symbols['phy']} is physical"
        raise Refusal("invalid", f"{mixed}; the legs of a {shape} settle in the same way (R7)")


def check_same_hours(first: Instrument, second: Instrument, shape: str) -> None:
    """Ratios are in MW, so they say how the energy compares only if both legs deliver equally long."""
    one, other = (each.energy * units_per_mw(each) for each in (first, second))
    if abs(one - other) > _HOURS_TOLERANCE * max(one, other):
        hours = f"{first.symbol} delivers for {one} hours and {second.symbol} for {other}"
        advice = "choose legs with the same hours, or name no shape"
        raise Refusal("invalid", f"{hours}, so their energy does not match in a {shape}; {advice} (R7)")


def units_per_mw(instrument: Instrument) -> int:
    return 24 if instrument.quantity_unit == "MWh/day" else 1


def _price_unit(instrument: Instrument) -> str:
    return instrument.currency if instrument.is_plain else f"{instrument.currency}/{instrument.energy_unit}"
