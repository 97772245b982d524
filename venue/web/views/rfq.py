"""RFQs as JSON. A participant sees what R1-R4 allow it; an empty `viewer` is an operator, who sees all."""

from msgspec.structs import asdict

from venue.market.model.order import BUY, SELL, SIDE_NAMES
from venue.market.model.state import Market
from venue.market.model.units import SCALE, format_decimal
from venue.market.rfq.model import (
    CashHedge,
    Origin,
    Principal,
    Quote,
    QuoteHit,
    QuoteSide,
    Strategy,
    book_symbol,
)
from venue.market.rfq.state import Rfq, Rfqs
from venue.market.rfq.transparency import shown_rfq_levels
from venue.web.auth.caller import Json


def role_in(rfq: Rfq, viewer: str) -> str:
    if not viewer:
        return "operator"
    if viewer == rfq.applicant:
        return "applicant"
    return "recipient" if viewer in rfq.request.recipients else "market"


def describe_rfq(market: Market, rfq: Rfq, viewer: str) -> Json:
    """Every key is always there. What the viewer may not know is null or left out of its list."""
    request, role = rfq.request, role_in(rfq, viewer)
    sees_all, is_inside = role in ("operator", "applicant"), role != "market"
    quotes = [quote for quote in rfq.quotes.values() if sees_all or quote.origin.participant == viewer]
    hits = [hit for hit in rfq.hits if sees_all or hit.quote.origin.participant == viewer]
    return {
        "number": str(rfq.number),
        "role": role,
        "phase": rfq.phase,
        **_strategy(request.strategy),
        "opened": market.hours.format(rfq.opened) if is_inside else None,
        "published": None if rfq.published is None else market.hours.format(rfq.published),
        "deadline": None if rfq.ending else market.hours.format(rfq.deadline),
        "ended": market.hours.format(rfq.ending.time) if rfq.ending else None,
        "end_reason": rfq.ending.text if rfq.ending and is_inside else None,
        "applicant": rfq.name_for(viewer, rfq.applicant) if is_inside else None,
        "quantity": request.quantity if is_inside else None,
        "side": SIDE_NAMES.get(request.side) if is_inside else None,
        "recipients": list(request.recipients) if sees_all else None,
        "details": _details(request.origin, request.principal) if sees_all else None,
        "quotes": [describe_quote(market, quote, viewer) for quote in quotes],
        "hits": [describe_hit(market, hit, viewer) for hit in hits],
        "book": _book(market, rfq) if rfq.phase == "published" else None,
    }


def describe_quote(market: Market, quote: Quote, viewer: str) -> Json:
    sides = {each.side: _order(each) for each in quote.sides}
    is_own = viewer in ("", quote.origin.participant)
    return {
        "quote_id": quote.id,
        "participant": market.part(Rfqs).today[quote.number].name_for(viewer, quote.origin.participant),
        "time": market.hours.format(quote.time),
        "tier": quote.tier,
        "bid": sides.get(BUY),
        "offer": sides.get(SELL),
        "details": _details(quote.origin, quote.principal) if is_own else None,
    }


def describe_hit(market: Market, hit: QuoteHit, viewer: str) -> Json:
    rfq = market.part(Rfqs).today[hit.quote.number]
    names = [rfq.name_for(viewer, each.participant) for each in (hit.origin, hit.quote.origin)]
    buyer, seller = names if hit.taken.side == SELL else reversed(names)
    return {
        "quote_id": hit.quote.id,
        "time": market.hours.format(hit.time),
        "buyer": buyer,
        "seller": seller,
        **_order(hit.taken),
        "trade_ids": [str(each) for each in hit.trade_ids],
    }


def describe_cash_hedge(market: Market, hedge: CashHedge) -> Json:
    return {
        "hedge_id": hedge.id,
        "status": hedge.status,
        "participant": hedge.participant,
        "counterparty_member": hedge.counterparty_member,
        "cash": asdict(hedge.details),
        "symbol": hedge.symbol,
        "side": SIDE_NAMES[hedge.side],
        "price": format_decimal(hedge.price),
        "quantity": hedge.quantity,
        "due": market.hours.format(hedge.due),
        "reason": hedge.text,
    }


def _strategy(strategy: Strategy) -> Json:
    legs = [
        {
            "symbol": leg.symbol,
            "side": SIDE_NAMES[leg.side],
            "ratio": format_decimal(leg.ratio, 0),
            "weight": format_decimal(round(leg.weight * SCALE), 0),
        }
        for leg in strategy.legs
    ]
    hedge = strategy.hedge and asdict(strategy.hedge) | {
        "price": format_decimal(strategy.hedge.price),
        "delta": format_decimal(strategy.hedge.delta, 0),
    }
    return {
        "description": strategy.describe(),
        "symbol": strategy.symbol or None,
        "shape": strategy.shape or None,
        "legs": legs,
        "hedge": hedge,
    }


def _order(order: QuoteSide) -> Json:
    leg_prices = [format_decimal(price) for price in order.leg_prices]
    return {"price": format_decimal(order.price), "quantity": order.quantity, "leg_prices": leg_prices}


def _details(origin: Origin, principal: Principal) -> Json:
    details = principal.details
    return {
        "client": details.client,
        "decision_maker": details.decision_maker,
        "executor": details.executor,
        "algorithm": details.algorithm,
        "own_account": principal.own_account,
        "cash": principal.cash and asdict(principal.cash),
        "desk": origin.desk and asdict(origin.desk),
    }


def _book(market: Market, rfq: Rfq) -> Json:
    rows = {
        name: [
            {
                "price": format_decimal(level.price),
                "quantity": order.quantity,
                "average": order.quantity is None,
            }
            for level in shown_rfq_levels(market, rfq, side)
            for order in level.orders
        ]
        for name, side in (("bids", BUY), ("offers", SELL))
    }
    return {"symbol": book_symbol(rfq.number), **rows}
