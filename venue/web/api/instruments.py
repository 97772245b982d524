"""Instruments: what is listed, on which terms, and whether it trades (I2, V8, V9)."""

from collections.abc import Callable
from typing import Annotated

from fastapi import APIRouter, Query

from venue.config import definitions
from venue.market.auctions.calls import review_calls
from venue.market.checks.filters import check_tick
from venue.market.listings import contracts, halts
from venue.market.listings.closes import set_closing_price, set_previous_close
from venue.market.model.reference import Instrument, Terms
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.products.added import added_products
from venue.web.auth.caller import Anyone, Caller, Json, Supervisor
from venue.web.plumbing.bodies import Body, MaybeWhy, Price, Whole, Why, with_keys
from venue.web.plumbing.symbols import SYMBOL
from venue.web.views.instruments import describe_book, describe_instrument

router = APIRouter(prefix="/api/instruments", tags=["instruments"])

_LISTING_KEYS = definitions.LISTING_KEYS | definitions.PLAIN_KEYS
_RANGE_KEYS = ("reasonable_range", "trading_range", "boundary_percent")


class Prices(Why):
    closing_price: Price | None = None
    previous_close: Price | None = None


@with_keys(_RANGE_KEYS)
class Breaker(Why):
    reference_price: Price | None = None
    seconds: Whole | None = None


@with_keys(_LISTING_KEYS)
class NewListing(MaybeWhy):
    """An [[instrument]] of venue.toml."""


@with_keys(definitions.TERMS_KEYS)
class NewTerms(Why):
    """The terms that change."""


@router.get("")
async def read_instruments(caller: Anyone) -> list[Json]:
    """Every instrument, with its status, prices, limits, statistics and terms."""
    return [_describe(caller, symbol) for symbol in sorted(caller.market.contracts)]


@router.get(f"/{SYMBOL}")
async def read_instrument(caller: Anyone, symbol: str) -> Json:
    return _describe(caller, symbol)


@router.get(f"/{SYMBOL}/book")
async def read_book(caller: Anyone, symbol: str, depth: Annotated[int, Query(ge=1, le=200)] = 10) -> Json:
    """The best prices of each side. Operators also see hidden orders, and whose each order is."""
    market = caller.market
    return describe_book(market, market.contract(symbol), depth, for_operator=not caller.participant)


@router.post("")
async def list_instrument(caller: Supervisor, body: NewListing) -> Json:
    """List a contract or a run by `product` and `delivery`, or a plain instrument by `symbol` and `currency`.

    The answer describes the first.
    """

    def run(market: Market) -> Json:
        listings = definitions.parse_listings(body.given(_LISTING_KEYS), added_products(market))
        symbols = [contract.instrument.symbol for contract in contracts.list_instruments(market, listings)]
        review_calls(market, symbols[0])
        return _describe(caller, symbols[0]) | {"symbols": symbols}

    return await caller.command("list-instrument", body, run)


@router.post(f"/{SYMBOL}/terms")
async def change_terms(caller: Supervisor, symbol: str, body: NewTerms) -> Json:
    """Change ranges, filters, liquidity or thresholds. Null puts a term back to its default."""

    def change(market: Market) -> None:
        instrument = market.contract(symbol).instrument
        changes = body.some_of(definitions.TERMS_KEYS)
        contracts.change_terms(market, symbol, _changed_terms(instrument, changes))

    return await _command(caller, "change-terms", symbol, body, change)


@router.post(f"/{SYMBOL}/prices")
async def set_prices(caller: Supervisor, symbol: str, body: Prices) -> Json:
    """Fix today's closing price, or correct the previous close."""

    def change(market: Market) -> None:
        instrument = market.contract(symbol).instrument
        if body.closing_price is None and body.previous_close is None:
            raise Refusal("invalid", "Give closing_price, previous_close or both")
        if body.closing_price is not None:
            check_tick(instrument, body.closing_price)
        if body.previous_close is not None:
            set_previous_close(market, symbol, body.previous_close)
        if body.closing_price is not None:
            set_closing_price(market, symbol, body.closing_price)

    return await _command(caller, "set-prices", symbol, body, change)


@router.post(f"/{SYMBOL}/halt")
async def halt_instrument(caller: Supervisor, symbol: str, body: Why) -> Json:
    """Stop entry and trading. The orders stay."""
    return await _command(
        caller,
        "halt",
        symbol,
        body,
        lambda market: halts.halt_instrument(market, symbol, "halt", body.reason),
    )


@router.post(f"/{SYMBOL}/suspend")
async def suspend_instrument(caller: Supervisor, symbol: str, body: Why) -> Json:
    """Suspend it from trading. The orders stay."""

    def suspend(market: Market) -> None:
        halts.halt_instrument(market, symbol, "suspension", body.reason)

    return await _command(caller, "suspend-instrument", symbol, body, suspend)


@router.post(f"/{SYMBOL}/resume")
async def resume_instrument(caller: Supervisor, symbol: str, body: Why) -> Json:
    """Lift its halt, suspension and circuit breaker."""
    return await _command(
        caller, "resume", symbol, body, lambda market: halts.resume_instrument(market, symbol, body.reason)
    )


@router.post(f"/{SYMBOL}/circuit-breaker")
async def trip_breaker(caller: Supervisor, symbol: str, body: Breaker) -> Json:
    """Cancel its orders, set a new reference or ranges, and pause; by default for as long as allowed."""

    def trip(market: Market) -> None:
        instrument = market.contract(symbol).instrument
        terms = _changed_terms(instrument, body.given(_RANGE_KEYS))
        seconds = market.rules.max_breaker_seconds if body.seconds is None else body.seconds
        halts.trip_breaker(market, symbol, body.reference_price, seconds, body.reason)
        contracts.change_terms(market, symbol, terms)

    return await _command(caller, "circuit-breaker", symbol, body, trip)


@router.post(f"/{SYMBOL}/exclude")
async def exclude_instrument(caller: Supervisor, symbol: str, body: Why) -> Json:
    """Remove it from the venue, and cancel its orders."""

    def run(market: Market) -> Json:
        contracts.exclude(market, symbol, body.reason)
        return {"symbol": symbol, "status": "excluded"}

    return await caller.command("exclude-instrument", body, run)


async def _command(
    caller: Caller, action: str, symbol: str, body: Body, change: Callable[[Market], None]
) -> Json:
    def run(market: Market) -> Json:
        change(market)
        review_calls(market, market.symbol_of(symbol))
        return _describe(caller, symbol)

    return await caller.command(action, body, run)


def _changed_terms(instrument: Instrument, changes: Json) -> Terms:
    return definitions.change_terms(instrument.terms, changes, instrument.currency, plain=instrument.is_plain)


def _describe(caller: Caller, symbol: str) -> Json:
    market = caller.market
    return describe_instrument(market, market.contract(symbol), for_operator=not caller.participant)
