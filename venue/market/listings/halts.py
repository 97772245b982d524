"""Stopping and resuming trading: suspensions (I2), halts (V8) and the circuit breaker (V9)."""

from venue.market.book.crossed import retry_all_crossed, retry_crossed
from venue.market.checks.filters import check_tick
from venue.market.model.listing_events import TradingResumed, TradingStopped
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, Stoppage
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.units import SECOND
from venue.market.orders.cancellation import cancel_all
from venue.market.volatility.limits import impose_reference


def halt_instrument(market: Market, symbol: str, stoppage: Stoppage, reason: str) -> None:
    """Halt or suspend. The orders stay in the book."""
    symbol = market.symbol_of(symbol)
    if stoppage in market.contract(symbol).stoppages:
        raise Refusal("conflict", f"{symbol} is already under a {stoppage}")
    market.emit(TradingStopped(market.now, symbol, stoppage, reason))


def resume_instrument(market: Market, symbol: str, reason: str) -> None:
    """Lift every stoppage on the instrument itself."""
    contract = market.contract(symbol)
    if not contract.stoppages:
        raise Refusal("conflict", f"{symbol} has no halt, suspension or circuit breaker of its own to lift")
    clear_timer(market, "breaker", contract.instrument.symbol)
    lift(market, contract, tuple(contract.stoppages), reason)


def lift(market: Market, contract: Contract, stoppages: tuple[Stoppage, ...], reason: str) -> None:
    market.emit(TradingResumed(market.now, contract.instrument.symbol, stoppages, reason))
    retry_crossed(market, contract)


def halt_venue(market: Market, reason: str) -> None:
    if market.halt is not None:
        raise Refusal("conflict", "The venue is already halted")
    market.emit(TradingStopped(market.now, "", "halt", reason))


def resume_venue(market: Market, reason: str) -> None:
    if market.halt is None:
        raise Refusal("conflict", "The venue is not halted")
    market.emit(TradingResumed(market.now, "", ("halt",), reason))
    retry_all_crossed(market)


def trip_breaker(market: Market, symbol: str, reference: int | None, seconds: int, reason: str) -> None:
    """V9. Without a `reference` the present one stays; new ranges are a change of terms that follows."""
    symbol = market.symbol_of(symbol)
    contract, longest = market.contract(symbol), market.rules.max_breaker_seconds
    if not 0 < seconds <= longest:
        raise Refusal("invalid", f"A circuit breaker lasts from 1 to {longest} seconds, not {seconds} (V9)")
    if "breaker" in contract.stoppages:
        raise Refusal("conflict", f"{symbol} is already under a circuit breaker")
    if reference is not None and contract.instrument.legs:
        raise Refusal(
            "invalid", f"{symbol} takes its limits from its legs; give one of them a reference (X1)"
        )
    if reference is not None:
        check_tick(contract.instrument, reference)
    until = market.now + seconds * SECOND
    market.emit(TradingStopped(market.now, symbol, "breaker", reason, until))
    cancel_all(market, market.books[symbol].orders(), "breaker", "Cancelled by a circuit breaker (V9)")
    if reference is not None:
        impose_reference(market, contract, reference)
    set_timer(market, "breaker", symbol, until)


def breaker_end(market: Market, symbol: str) -> int | None:
    return market.timers.get(("breaker", symbol))


def _end_breaker(market: Market, symbol: str) -> None:
    lift(market, market.contracts[symbol], ("breaker",), "The circuit breaker has ended")


def _stop(market: Market, event: TradingStopped) -> None:
    if event.symbol:
        market.contracts[event.symbol].stoppages[event.stoppage] = event.reason
    else:
        market.halt = event.reason


def _resume(market: Market, event: TradingResumed) -> None:
    if not event.symbol:
        market.halt = None
        return
    for stoppage in event.stoppages:
        del market.contracts[event.symbol].stoppages[stoppage]


SUBJECT = Subject(
    events=[TradingStopped, TradingResumed],
    appliers=[on(TradingStopped, _stop), on(TradingResumed, _resume)],
    timers={"breaker": _end_breaker},
)
