"""Reads QuoteRequests and Quotes into the market's terms."""

from typing import Final

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOL, check_currency
from venue.fix.common.parties import CONTRA_FIRM, party_entries, read_details
from venue.fix.message import Inbound
from venue.fix.values import SIDES, read_id, read_number, read_price, read_quantity, read_side, required
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import SCALE
from venue.market.rfq.model import CashDetails, Hedge, Origin, Principal, Request, Strategy, book_symbol
from venue.market.rfq.quotes import MAX_TIERS, WantedSide
from venue.market.rfq.state import Rfq
from venue.market.rfq.strategy import SHAPES, WantedLeg, build_strategy

# FIX has no fields for these in a request or a quote, so they are stipulations (888) of the underlying.
DELTA: Final = "DELTA"
CASH_STIPULATIONS: Final = ("CASHMEMBER", "CASHCLIENT", "CASHDECISIONMAKER", "CASHEXECUTOR")

# A side's price, its size, and its price in each leg.
QUOTE_TAGS: Final = {
    BUY: (tags.BidPx, tags.BidSize, tags.LegBidPx),
    SELL: (tags.OfferPx, tags.OfferSize, tags.LegOfferPx),
}
_QUOTE_NAMES: Final = {BUY: "Bid", SELL: "Offer"}
LEG_QUANTITIES: Final = {tags.LegQty: "LegQty", tags.LegOrderQty: "LegOrderQty"}


def read_request(market: Market, message: Inbound, origin: Origin) -> Request:
    fields = message.fields
    if fields.get(tags.NoRelatedSym, "").lstrip("0") != "1":
        raise Refusal("invalid", "NoRelatedSym (146) must be 1; a strategy has its legs in NoLegs (555)")
    recipients = tuple(
        read_id(entry, tags.PartyID)
        for entry in party_entries(message)
        if entry.get(tags.PartyRole) == CONTRA_FIRM
    )
    if not recipients:
        raise Refusal("invalid", "Name each recipient in Parties, with PartyRole (452) 17 (R1)")
    side = 0 if fields.get(tags.Side, "7") in ("7", "B") else read_side(fields)  # undisclosed; as defined
    quantity = read_quantity(fields)
    strategy = _read_strategy(market, message, quantity)
    check_currency(market, fields, strategy.legs[0].symbol)
    return Request(origin, read_principal(message), strategy, quantity, recipients, side)


def read_principal(message: Inbound) -> Principal:
    stipulations = _stipulations(message)
    cash = CashDetails(*(stipulations.get(name, "") for name in CASH_STIPULATIONS))
    own_account = message.fields.get(tags.OrderCapacity) == "P"
    return Principal(read_details(message) or Details(), own_account, None if cash == CashDetails() else cash)


def read_sides(market: Market, message: Inbound, strategy: Strategy) -> list[WantedSide]:
    """A side with a size of 0 is absent, as engines write a one-sided quote."""
    fields, sides = message.fields, []
    if fields.get(tags.QuoteType) == "0":
        raise Refusal("unsupported", "Quotes are firm: QuoteType (537) cannot be 0, indicative (R2)")
    for side, (price_tag, size_tag, leg_tag) in QUOTE_TAGS.items():
        name = _QUOTE_NAMES[side]
        size = read_quantity(fields, size_tag, f"{name}Size") if size_tag in fields else None
        if size == 0 or (size is None and price_tag not in fields):
            continue
        if size is None and tags.OrderQty in fields:
            size = read_quantity(fields)
        leg_prices = _leg_prices(market, message, strategy, leg_tag, f"Leg{name}Px")
        sides.append(WantedSide(side, read_price(fields, price_tag, f"{name}Px"), size, leg_prices))
    if not sides:
        raise Refusal("invalid", "Give BidPx (132), OfferPx (133) or both; QuoteCancel (Z) withdraws a quote")
    return sides


def read_tier(fields: dict[str, str]) -> int | None:
    if tags.QuoteEntryID not in fields:
        return None
    tier = read_number(fields[tags.QuoteEntryID])
    if tier is None or not 1 <= tier <= MAX_TIERS:
        raise Refusal("invalid", f"QuoteEntryID (299) is the quote's tier, from 1 to {MAX_TIERS}")
    return tier


def read_hit_terms(fields: dict[str, str]) -> tuple[int, int | None, int | None]:
    """The applicant's side, and the quantity and price that it expects, where it gives them.

    Some engines repeat the side of the quote that they take, and others write their own side's tags.
    """
    side = read_side(fields) if tags.Side in fields else 0
    quantity = price = None
    for price_tag, size_tag, _ in (QUOTE_TAGS[-side], QUOTE_TAGS[side]) if side else QUOTE_TAGS.values():
        size = read_quantity(fields, size_tag, "Quantity") if size_tag in fields else None
        if size or (size is None and price_tag in fields):
            quantity, price = size, read_price(fields, price_tag) if price_tag in fields else None
            break
    return (
        side,
        read_quantity(fields) if tags.OrderQty in fields else quantity,
        read_price(fields) if tags.Price in fields else price,
    )


def check_subject(market: Market, message: Inbound, rfq: Rfq) -> None:
    """A quote or a hit meant for something else must not take effect under a mistaken id."""
    strategy, fields = rfq.request.strategy, message.fields
    symbol = strategy.symbol
    if strategy.legs[0].symbol in market.contracts:
        check_currency(market, fields, strategy.legs[0].symbol)
    if symbol and market.symbol_of(fields.get(tags.Symbol, symbol)) not in (
        symbol,
        book_symbol(rfq.number),
        NO_SYMBOL,
    ):
        raise Refusal("invalid", f"RFQ {rfq.number} is in {symbol}, not {fields[tags.Symbol]}")
    named = {market.symbol_of(entry.get(tags.LegSymbol, "")) for entry in leg_entries(message)}
    if named and named != {leg.symbol for leg in strategy.legs}:
        text = f"RFQ {rfq.number} is in {strategy.describe()}; give those legs in NoLegs (555), or none (R7)"
        raise Refusal("invalid", text)


def _read_strategy(market: Market, message: Inbound, quantity: int) -> Strategy:
    fields = message.fields
    legs = [_read_leg(entry, quantity) for entry in leg_entries(message)]
    # Engines put their own words in SecuritySubType; only the venue's names choose a shape.
    shape = fields.get(tags.SecuritySubType, "").lower()
    wanted = legs or [WantedLeg(required(fields, tags.Symbol, "unknown-symbol"))]
    return build_strategy(market, wanted, shape if shape in SHAPES else "", _read_hedge(message))


def leg_entries(message: Inbound) -> list[dict[str, str]]:
    members = (
        tags.LegSymbol,
        tags.LegRatioQty,
        tags.LegSide,
        tags.LegBidPx,
        tags.LegOfferPx,
        *LEG_QUANTITIES,
    )
    return message.group(tags.NoLegs, members) if tags.NoLegs in message.fields else []


def _read_leg(entry: dict[str, str], quantity: int) -> WantedLeg:
    symbol = required(entry, tags.LegSymbol)
    if tags.LegSide in entry and entry[tags.LegSide] not in SIDES:
        raise Refusal("invalid", "LegSide (624) must be 1 (buy) or 2 (sell)")
    ratio = read_price(entry, tags.LegRatioQty) if tags.LegRatioQty in entry else None
    for tag, name in LEG_QUANTITIES.items():
        if tag in entry and quantity > 0:
            scaled = read_quantity(entry, tag, name) * SCALE
            ratio = scaled // quantity if ratio is None else ratio
            if ratio * quantity != scaled:
                text = f"{symbol}: {name} ({tag}) must be OrderQty (38) times a ratio (623)"
                raise Refusal("quantity", f"{text} of at most six decimals (R7)")
    return WantedLeg(symbol, SIDES.get(entry.get(tags.LegSide, ""), 0), ratio)


def _read_hedge(message: Inbound) -> Hedge | None:
    fields = message.fields
    count = fields.get(tags.NoUnderlyings, "").lstrip("0")
    if not count:
        return None
    stipulations = _stipulations(message)
    if count != "1" or DELTA not in stipulations or tags.UnderlyingSymbol not in fields:
        text = "A hedge is one underlying (711) with 311, 810, and its delta in 889 after 888=DELTA (R7)"
        raise Refusal("invalid", text)
    return Hedge(
        read_id(fields, tags.UnderlyingSymbol),
        read_price(fields, tags.UnderlyingPx),
        read_price({tags.UnderlyingStipValue: stipulations[DELTA]}, tags.UnderlyingStipValue, "The delta"),
        cash=any(name in stipulations for name in CASH_STIPULATIONS),
    )


def _stipulations(message: Inbound) -> dict[str, str]:
    entries = (
        message.group(tags.NoUnderlyingStips, (tags.UnderlyingStipType, tags.UnderlyingStipValue))
        if tags.NoUnderlyingStips in message.fields
        else []
    )
    return {
        entry.get(tags.UnderlyingStipType, ""): read_id(entry, tags.UnderlyingStipValue) for entry in entries
    }


def _leg_prices(market: Market, message: Inbound, strategy: Strategy, tag: str, name: str) -> list[int]:
    """In the strategy's order, whatever the message's."""
    priced = [entry for entry in leg_entries(message) if tag in entry]
    prices = {
        market.symbol_of(entry.get(tags.LegSymbol, "")): read_price(entry, tag, name) for entry in priced
    }
    symbols = [leg.symbol for leg in strategy.legs]
    if priced and (len(priced) != len(symbols) or set(prices) != set(symbols)):
        raise Refusal("invalid", f"Give {name} ({tag}) for each of {', '.join(symbols)}, or for none (R7)")
    return [prices[symbol] for symbol in symbols if priced]
