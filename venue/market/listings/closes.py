"""Closing prices: today's, which becomes the previous close at midnight, and operators' corrections."""

from venue.market.book.crossed import retry_crossed
from venue.market.checks.filters import check_tick
from venue.market.listings.closing_window import window_price
from venue.market.model.listing_events import ClosingPriceSet
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.volatility import limits


def set_closing_price(market: Market, symbol: str, price: int) -> None:
    """Fix today's closing price, which becomes the previous close at midnight."""
    symbol = market.symbol_of(symbol)
    check_tick(market.contract(symbol).instrument, price)
    market.emit(ClosingPriceSet(market.now, symbol, market.day.today, price, by_operator=True))


def set_previous_close(market: Market, symbol: str, price: int) -> None:
    """Correct the previous close, and with it a reference that still rests on it (V1)."""
    contract = market.contract(symbol)
    check_tick(contract.instrument, price)
    correct_previous_close(market, contract, price)


def correct_previous_close(market: Market, contract: Contract, price: int) -> None:
    """The configuration's close may lie between ticks, at a restart as at the first start."""
    follows = contract.reference == contract.previous_close and limits.is_untouched_by_trading(
        market, contract
    )
    day = market.hours.previous_business_day(market.day.today)
    market.emit(ClosingPriceSet(market.now, contract.instrument.symbol, day, price, by_operator=True))
    opening = limits.mechanism_of(contract).opening_reference(contract)
    if opening is not None and follows:
        limits.set_reference(market, contract, opening, exceptional=contract.exceptional)
        retry_crossed(market, contract)


def record_closing_price(market: Market, contract: Contract) -> None:
    if not contract.closing_price_fixed:
        prices = window_price(market, contract), contract.market_price, contract.previous_close
        price = next((each for each in prices if each is not None), None)
        symbol = contract.instrument.symbol
        market.emit(ClosingPriceSet(market.now, symbol, market.day.today, price, by_operator=False))


def _set_close(market: Market, event: ClosingPriceSet) -> None:
    contract = market.contracts[event.symbol]
    if event.day < market.day.today:
        contract.previous_close = event.price
    else:
        contract.closing_price, contract.closing_price_fixed = event.price, event.by_operator


SUBJECT = Subject(
    events=[ClosingPriceSet],
    appliers=[on(ClosingPriceSet, _set_close)],
)
