"""V8: how far a price is from the previous close, and the automatic halt that may follow."""

from venue.market.model.listing_events import TradingStopped
from venue.market.model.state import Contract, Market
from venue.market.model.units import SCALE
from venue.market.volatility.mechanism import least_band


def has_moved(market: Market, contract: Contract, price: int, percent: int) -> bool:
    """From a close of zero any move is an infinite percentage, so there V7's least band decides."""
    close = contract.previous_close
    if close is None:
        return False
    if not close:
        return price != 0 and abs(price) >= least_band(market, contract)
    return abs(price - close) * 100 * SCALE >= abs(close) * percent


def causes_halt(market: Market, contract: Contract, price: int, deferral: tuple[str, ...]) -> bool:
    """Halting on a deferred trade would announce it (T6), so that is left to a supervisor."""
    rules = market.rules
    return rules.automatic_halt and not deferral and has_moved(market, contract, price, rules.halt_percent)


def halt_automatically(market: Market, contract: Contract) -> None:
    if "halt" not in contract.stoppages:
        reason = "Automatic halt after a large price move"
        market.emit(TradingStopped(market.now, contract.instrument.symbol, "halt", reason))
