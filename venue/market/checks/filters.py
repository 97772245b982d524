"""B1 and B13: the checks on price and size that hold whatever the market is doing."""

from typing import Final

from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.units import SCALE, format_decimal

# Whatever an instrument's terms say. They keep prices, notionals and positions within 64 bits.
LARGEST_PRICE: Final = 1_000_000 * SCALE
LARGEST_QUANTITY: Final = 9_000_000
LARGEST_NOTIONAL: Final = 1_000_000_000_000 * SCALE
# A plain instrument counts towards no position, so it has more room.
LARGEST_PLAIN_PRICE: Final = 1_000_000_000 * SCALE
LARGEST_PLAIN_QUANTITY: Final = 999_999_999_999


def largest_price(instrument: Instrument) -> int:
    return LARGEST_PLAIN_PRICE if instrument.is_plain else LARGEST_PRICE


def check_lot(instrument: Instrument, quantity: int, name: str = "Quantity") -> None:
    lot = instrument.terms.lot
    if quantity % 1 and not lot % 1:
        raise Refusal("quantity", f"{name} {quantity} is not a whole number, and the lot is {lot} (B1)")
    if quantity <= 0 or quantity % lot:
        raise Refusal("quantity", f"{name} {quantity} must be a positive multiple of the lot, {lot} (B1)")


def check_tick(instrument: Instrument, price: int) -> None:
    if price % instrument.terms.tick:
        tick = format_decimal(instrument.terms.tick)
        raise Refusal("tick", f"Price {format_decimal(price)} must be a multiple of the tick, {tick} (B1)")
    if abs(price) > (largest := largest_price(instrument)):
        raise _outside(instrument, price, *(("above", largest) if price > 0 else ("below", -largest)))


def check_quantity(instrument: Instrument, quantity: int) -> None:
    check_lot(instrument, quantity)
    largest = LARGEST_PLAIN_QUANTITY if instrument.is_plain else LARGEST_QUANTITY
    low, high = instrument.terms.min_quantity, min(instrument.terms.max_quantity, largest)
    if not low <= quantity <= high:
        raise Refusal("quantity", f"Quantity {quantity} must be between {low} and {high} (B13)")


def check_filters(instrument: Instrument, price: int, quantity: int) -> None:
    terms, size = instrument.terms, abs(price)
    # Every order comes this way, so the calls that say what is wrong are made only when something is.
    if quantity % terms.lot or not terms.min_quantity <= quantity <= terms.max_quantity:
        check_quantity(instrument, quantity)
    if price % terms.tick or size > LARGEST_PRICE or quantity > LARGEST_QUANTITY:
        check_quantity(instrument, quantity)
        check_tick(instrument, price)
    if terms.min_price is not None and price < terms.min_price:
        raise _outside(instrument, price, "below", terms.min_price)
    if terms.max_price is not None and price > terms.max_price:
        raise _outside(instrument, price, "above", terms.max_price)
    notional = size * quantity * instrument.energy
    if notional > LARGEST_NOTIONAL or (terms.max_notional is not None and notional > terms.max_notional):
        check_notional(instrument, instrument.notional(price, quantity))


def check_size(instrument: Instrument, price: int, quantity: int) -> None:
    """The quantity and the notional of a spread's leg, whose price is only an estimate."""
    terms, notional = instrument.terms, abs(price) * quantity * instrument.energy
    if quantity % terms.lot or not terms.min_quantity <= quantity <= terms.max_quantity:
        check_quantity(instrument, quantity)
    if quantity > LARGEST_QUANTITY:
        check_quantity(instrument, quantity)
    if notional > LARGEST_NOTIONAL or (terms.max_notional is not None and notional > terms.max_notional):
        check_notional(instrument, notional)


def check_notional(instrument: Instrument, notional: int, *, with_figure: bool = True) -> None:
    largest = min(instrument.terms.max_notional or LARGEST_NOTIONAL, LARGEST_NOTIONAL)
    if notional > largest:
        name = f"Notional {instrument.format_money(notional)}" if with_figure else "The notional"
        raise Refusal("price-limit", f"{name} is above the largest, {instrument.format_money(largest)} (B13)")


def _outside(instrument: Instrument, price: int, where: str, limit: int) -> Refusal:
    show = instrument.format_price
    return Refusal("price-limit", f"Price {show(price)} is {where} the fixed limit of {show(limit)} (B13)")
