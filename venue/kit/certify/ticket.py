"""The order that the checks ask for: an instrument, and sizes and prices that it accepts."""

from decimal import Decimal
from typing import Final

from attrs import frozen

from venue.errors import VenueError
from venue.market.model.reference import Instrument
from venue.market.model.state import Contract, Market
from venue.market.model.units import SCALE
from venue.market.testing.symbols import was_named

# In units of the instrument's smallest order.
QUANTITY: Final = 10
FILLED: Final = 4
MINIMUM: Final = 5
PEAK: Final = 2
LEFT_OPEN: Final = 8
RAISED: Final = 12

_PRICE_WITH_NO_REFERENCE: Final = 100 * SCALE
_STEPS_USED: Final = 2  # above the usual price


@frozen(kw_only=True)
class Ticket:
    instrument: Instrument
    unit: Decimal
    step: int  # between prices, in millionths like the next two
    usual_price: int
    warned_price: int | None  # None where no price gets a warning

    @property
    def symbol(self) -> str:
        return self.instrument.symbol

    def size(self, units: int) -> str:
        return format((units * self.unit).normalize(), "f")

    def is_size(self, text: str | None, units: int) -> bool:
        return is_same_number(text, self.size(units))

    def price(self, steps: int = 0) -> str:
        return self.instrument.format_price(self.usual_price + steps * self.step)

    def word(self, template: str) -> str:
        """Puts the values into an instruction."""
        return template.format(
            buy=f"Buy {self.size(QUANTITY)} {self.symbol} at {self.price()}",
            symbol=self.symbol,
            quantity=self.size(QUANTITY),
            filled=self.size(FILLED),
            minimum=self.size(MINIMUM),
            peak=self.size(PEAK),
            left_open=self.size(LEFT_OPEN),
            raised=self.size(RAISED),
            price=self.price(),
            stop_price=self.price(1),
            warned_price=self.instrument.format_price(self.warned_price or 0),
        )


def is_same_number(text: str | None, wanted: str) -> bool:
    try:
        return text is not None and Decimal(text) == Decimal(wanted)
    except ArithmeticError:
        return False


def ticket_for(market: Market, symbol: str) -> Ticket:
    contract = market.contract(symbol)
    instrument, terms = contract.instrument, contract.instrument.terms
    if instrument.legs:
        raise VenueError(f"--symbol {symbol} is a spread; choose one of its legs.")
    is_named = was_named(market, symbol)  # its tick and lot are the finest that there are
    unit = 1 if is_named else max(1, -(-terms.min_quantity // terms.lot)) * terms.lot
    if RAISED * unit > terms.max_quantity:
        raise VenueError(
            f"The checks need an order of {RAISED * unit} {symbol}, above its max_quantity; change --symbol."
        )
    step = SCALE // 100 if is_named else terms.tick
    return Ticket(
        instrument=instrument,
        unit=Decimal(str(unit)),
        step=step,
        usual_price=_usual_price(contract, step),
        warned_price=_warned_price(contract),
    )


def _usual_price(contract: Contract, step: int) -> int:
    terms, reference = contract.instrument.terms, _reference(contract)
    lows, highs = [terms.min_price], [terms.max_price]
    for limits in filter(None, (contract.limits, contract.band)):
        lows += [limits.low, limits.reasonable_low]
        highs += [limits.high, limits.reasonable_high]
    price = reference if contract.instrument.is_plain else reference * 59 // 60  # 59.00 on the sandbox
    price = min([price, *(high - _STEPS_USED * step for high in highs if high is not None)]) // step * step
    return max([price, *(-(-low // step) * step for low in lows if low is not None)])


def _warned_price(contract: Contract) -> int | None:
    limits, terms = contract.limits, contract.instrument.terms
    if limits is None or limits.reasonable_low is None:
        return None
    lowest = limits.low if terms.min_price is None else max(limits.low, terms.min_price)
    wishes = (_reference(contract) * 2 // 3, (lowest + limits.reasonable_low) // 2)
    on_tick = (wish // terms.tick * terms.tick for wish in wishes)
    return next((price for price in on_tick if lowest <= price < limits.reasonable_low), None)


def _reference(contract: Contract) -> int:
    known = (contract.reference, contract.previous_close)
    return next((price for price in known if price is not None), _PRICE_WITH_NO_REFERENCE)
