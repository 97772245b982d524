"""O3: trades agreed by voice, and what every trade outside the book's priority must satisfy."""

from collections.abc import Sequence
from typing import Final, Literal

from attrs import evolve
from msgspec.structs import replace

from venue.market.checks.admission import check_trading
from venue.market.model.events import Event
from venue.market.model.order import DeskRecord, Details, Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject
from venue.market.model.trade import Trade
from venue.market.trades.off_book import Deal, Party, book_deals, check_deals
from venue.market.transparency.thresholds import is_large_in_scale
from venue.market.volatility.limits import check_limits

Channel = Literal["phone", "chat"]
CHANNELS: Final[tuple[Channel, ...]] = ("phone", "chat")


class DeskActed(Event, tag="desk-acted", frozen=True):
    """Who used the desk's powers, on what and why. It follows the trades or the cancellation."""

    action: str  # "application", "match", "group" or "withdrawal"
    desk: DeskRecord
    reason: str
    symbol: str
    order_ids: tuple[int, ...]  # the book's orders that it touched
    trade_ids: tuple[int, ...]


def register_application(market: Market, deal: Deal, desk: DeskRecord, reason: str = "") -> Trade:
    return book_by_voice(market, "application", [deal], desk, reason)[0]


def book_by_voice(
    market: Market, action: str, deals: Sequence[Deal], desk: DeskRecord, reason: str, link: str = ""
) -> list[Trade]:
    """Book all of some deals in one instrument, or none."""
    contract = market.contract(deals[0].symbol)
    deals = [evolve(deal, symbol=contract.instrument.symbol) for deal in deals]
    check_trading(market, contract)
    for deal in deals:
        _check_limits_with_figures(contract, deal.price)
    check_deals(market, deals)
    for deal in deals:
        _check_size(contract.instrument, deal)
    signed = [evolve(it, buyer=_signed(it.buyer, desk), seller=_signed(it.seller, desk)) for it in deals]
    trades = book_deals(market, signed, "voice", link)
    sides = (side for deal in deals for side in (deal.buyer, deal.seller))
    order_ids = tuple(dict.fromkeys(side.id for side in sides if isinstance(side, Order)))
    trade_ids = tuple(trade.id for trade in trades)
    market.emit(
        DeskActed(
            time=market.now,
            action=action,
            desk=desk,
            reason=reason,
            symbol=deals[0].symbol,
            order_ids=order_ids,
            trade_ids=trade_ids,
        )
    )
    return trades


def _signed(side: Party | Order, desk: DeskRecord) -> Party | Order:
    if isinstance(side, Order):
        return side
    return evolve(side, details=replace(side.details or Details(), desk=desk))


def _check_limits_with_figures(contract: Contract, price: int) -> None:
    """An illiquid instrument's limits are kept from participants (T6), but the desk needs them."""
    try:
        check_limits(contract, price)
    except Refusal as refusal:
        if contract.shows_prices or contract.limits is None:
            raise
        low, high = map(contract.instrument.format_price, (contract.limits.low, contract.limits.high))
        figures = f"the limits are {low} to {high}, which participants must not be told (T6)"
        raise Refusal(refusal.cause, f"{refusal.text}; {figures}") from None


def _check_size(instrument: Instrument, deal: Deal) -> None:
    terms = instrument.terms
    if not terms.liquid or is_large_in_scale(instrument, deal.price, deal.quantity):
        return
    lis, rule = terms.pre_trade_lis, f"{instrument.symbol} is liquid, so a trade outside the book's priority"
    if lis is None:
        raise Refusal("quantity", f"{rule} must be above pre-trade LIS, and none is set; use the book (O3)")
    if lis.notional:
        notional = instrument.notional(deal.price, deal.quantity)
        needed, size = instrument.format_money(lis.amount), instrument.format_money(notional)
    else:
        needed, size = f"{lis.amount} lots", f"{deal.quantity // terms.lot} lots"
    which = f"the one between {deal.buyer.participant} and {deal.seller.participant} is {size}"
    raise Refusal("quantity", f"{rule} must be above the pre-trade LIS of {needed}; {which} (O3)")


SUBJECT = Subject(
    events=[DeskActed],
)
