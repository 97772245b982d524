"""Spreads: books of their own on two listed contracts (X1). They are read and halted as any instrument is."""

from fastapi import APIRouter

from venue.config.spreads import SPREAD_KEYS, parse_spread
from venue.market.listings import spreads
from venue.market.listings.spread_books import SpreadListings
from venue.market.model.state import Market
from venue.web.auth.caller import Anyone, Json, Supervisor
from venue.web.plumbing.bodies import MaybeWhy, Why, with_keys
from venue.web.plumbing.symbols import SYMBOL
from venue.web.views.instruments import describe_instrument

router = APIRouter(prefix="/api/spreads", tags=["instruments"])


@with_keys(SPREAD_KEYS)
class NewSpread(MaybeWhy):
    """A [[spread]] of venue.toml."""


@router.get("")
async def read_spreads(caller: Anyone) -> list[Json]:
    """Each spread as it was defined. `listed_as` is its book's symbol, or null while it lacks a leg."""
    market = caller.market
    return [
        {"symbol": symbol, "legs": list(listing.legs), "listed_as": _listed_as(market, symbol)}
        for symbol, listing in sorted(market.part(SpreadListings).active.items())
    ]


@router.post("")
async def add_spread(caller: Supervisor, body: NewSpread) -> Json:
    """List a spread. Buying it buys the first of its `legs` and sells the second."""

    def run(market: Market) -> Json:
        contract = spreads.add_spread(market, parse_spread(body.given(SPREAD_KEYS)))
        return describe_instrument(market, contract, for_operator=True)

    return await caller.command("add-spread", body, run)


@router.post(f"/{SYMBOL}/remove")
async def remove_spread(caller: Supervisor, symbol: str, body: Why) -> Json:
    """Remove it for good, and cancel its orders. Its legs stay."""

    def run(market: Market) -> Json:
        spreads.remove_spread(market, symbol, body.reason)
        return {"symbol": symbol, "status": "removed"}

    return await caller.command("remove-spread", body, run)


def _listed_as(market: Market, name: str) -> str | None:
    contract = market.contracts.get(market.symbol_of(name))
    return contract.instrument.symbol if contract is not None and contract.instrument.legs else None
