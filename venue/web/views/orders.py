"""Orders and trades as the API shows them to their owners and to operators."""

from venue.market.model.order import BUY, SELL, SIDE_NAMES, Details, Order
from venue.market.model.state import Market
from venue.market.model.trade import Trade, TradeSide
from venue.market.model.units import divide_rounded, format_decimal
from venue.market.transparency.post_trade import TradePublished
from venue.market.transparency.pre_trade import shown_order
from venue.records.cells import timestamp
from venue.web.auth.caller import Json

_NO_DETAILS = Details()


def describe_order(market: Market, order: Order) -> Json:
    """The priority number is left out: its gaps would give hidden orders away (T6)."""
    details = order.details or _NO_DETAILS
    desk = details.desk
    average = format_decimal(divide_rounded(order.turnover, order.filled)) if order.filled else None
    return {
        "order_id": str(order.id),
        "participant": order.participant,
        "symbol": order.symbol,
        "side": SIDE_NAMES[order.side],
        "quantity": order.quantity,
        "price": None if order.limit_price is None else price_text(market, order.symbol, order.price),
        "time": market.hours.format(order.time) if order.time else None,
        "status": order.status,
        "filled": order.filled,
        "leaves": order.leaves,
        "average_price": average,
        "validity": order.validity,
        "expire_date": order.expire_date.isoformat() if order.expire_date else None,
        "expire_time": None if order.expire_time is None else market.hours.format(order.expire_time),
        "all_or_none": order.all_or_none,
        "order_type": order.order_type,
        "stop_price": None
        if order.stop_price is None
        else price_text(market, order.symbol, order.stop_price),
        "triggered": None if order.stop_price is None else bool(order.wave),
        "peak": order.peak or None,
        "post_only": order.post_only,
        "short_sale": bool(order.short_sale),
        "short_sale_exempt": order.short_sale == "exempt",
        "own_account": order.own_account,
        "shown": shown_order(market, order) is not None,
        "history": order.history_number,
        "system": order.system,
        "session": order.session or None,
        "client_order_id": order.client_order_id or None,
        "quote_id": details.quote_id or None,
        "account": details.account or None,
        "client": details.client or None,
        "decision_maker": details.decision_maker or None,
        "executor": details.executor or None,
        "algorithm": details.algorithm or None,
        "risk_reducing": details.risk_reducing,
        "liquidity_provision": details.liquidity_provision,
        "direct_electronic_access": details.direct_electronic_access,
        "matched_principal": details.matched_principal,
        "non_executing_broker": details.non_executing_broker or None,
        "desk": desk
        and {"broker": desk.broker, "channel": desk.channel, "recording": desk.recording or None},
    }


def describe_trade(market: Market, trade: Trade, viewer: str = "", *, stands: bool = True) -> Json:
    """`viewer` is a participant, which learns only the other side's name and settlement (B11, I9)."""
    sides = {BUY: trade.buy, SELL: trade.sell}
    own = [SIDE_NAMES[side] for side, each in sides.items() if each.participant == viewer]
    return {
        "trade_id": str(trade.id),
        "time": market.hours.format(trade.time),
        "symbol": trade.symbol,
        "price": price_text(market, trade.symbol, trade.price),
        "quantity": trade.quantity,
        "energy": trade.energy if trade.product else None,
        "energy_unit": trade.energy_unit or None,
        "notional": format_decimal(trade.notional),
        "status": "standing" if stands else "cancelled",
        "system": trade.system,
        "aggressor": SIDE_NAMES.get(trade.aggressor),
        "deferral": list(trade.deferral),
        "side": "both" if len(own) == len(sides) else next(iter(own), None),
        "buyer": _describe_side(market, trade, trade.buy, viewer),
        "seller": _describe_side(market, trade, trade.sell, viewer),
        "currency": trade.currency,
        "link": trade.link or None,
        "spread": _describe_spread(trade, viewer),
    }


def _describe_spread(trade: Trade, viewer: str) -> Json | None:
    """The owner of an outright order does not learn what the other side was trading (B11)."""
    for side in (trade.buy, trade.sell):
        if viewer in ("", side.participant) and (spread := trade.spread_of(side)) is not None:
            return {"symbol": spread.symbol, "price": format_decimal(spread.price)}
    return None


def describe_publication(trade: TradePublished) -> Json:
    """These keys are as in the rows of /api/published-trades."""
    return {
        "trade_id": str(trade.trade_id),
        "trade_time": timestamp(trade.trade_time),
        "publication_time": timestamp(trade.time),
        "symbol": trade.symbol,
        "delivery": trade.delivery,
        "price": format_decimal(trade.price),
        "currency": trade.currency,
        "quantity": trade.quantity,
        "energy": trade.energy,
        "energy_unit": trade.energy_unit,
        "notional": None if trade.notional is None else format_decimal(trade.notional),
        "system": trade.system,
        "flags": list(trade.flags),
        "other_leg": str(trade.other_leg) if trade.other_leg else None,
    }


def price_text(market: Market, symbol: str, price: int) -> str:
    """A price as text, even once its instrument has gone: orders and trades outlive their instrument."""
    contract = market.contracts.get(symbol)
    return format_decimal(price) if contract is None else contract.instrument.format_price(price)


def _describe_side(market: Market, trade: Trade, side: TradeSide, viewer: str) -> Json:
    if trade.name_for(viewer, side.participant) is None:
        return dict.fromkeys(("participant", "name", "settlement_instructions"))
    participant = market.participants[side.participant].participant
    named: Json = {
        "participant": participant.id,
        "name": participant.name,
        "settlement_instructions": participant.settlement_instructions or None,
    }
    if viewer not in ("", side.participant):
        return named
    return named | {
        "order_id": str(side.order_id),
        "client_order_id": side.client_order_id or None,
        "own_account": side.own_account,
        "short_sale": bool(side.short_sale),
    }
