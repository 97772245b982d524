"""Writes TradeCaptureReports."""

from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.parties import CONTRA_FIRM
from venue.fix.orders.execution_report import SHORT_SIDES, client_id_field, copy_field
from venue.fix.orders.spread_fills import OF_LEG
from venue.fix.session.session import Session
from venue.fix.values import (
    SIDE_CODES,
    fix_date,
    fix_text,
    fix_time,
)
from venue.fix.writer import field
from venue.market.model.reference import Participant
from venue.market.model.state import Market
from venue.market.model.trade import Trade
from venue.market.model.units import format_decimal
from venue.market.supervision.corrections import side_of

EXECUTING_FIRM: Final = "1"


def report_id(trade: Trade, side: int) -> str:
    """The same as the ExecID of that side's fill."""
    return f"{side_of(trade, side).order_id}-T{trade.id}"


def send_report(market: Market, session: Session, trade: Trade, side: int, heading: str) -> None:
    """The participant's own side comes first. Of the other it learns at most name and settlement (B11)."""
    dialect, own = session.dialect, side_of(trade, side)
    us, them = (market.participants[side_of(trade, each).participant].participant for each in (side, -side))
    order = field(tags.OrderID, own.order_id) + client_id_field(own.client_order_id)
    firm = _firm(us, EXECUTING_FIRM) + field(tags.TradeInputSource, trade.system)
    capacity = field(tags.OrderCapacity, "P") if own.own_account else ""
    contra = "" if trade.cleared else _firm(them, CONTRA_FIRM)
    if contra and them.settlement_instructions:
        contra += field(tags.Text, fix_text(them.settlement_instructions))
    if dialect.is_sp2:
        numbers = field(tags.TradeID, trade.id)
        if dialect.has_mifid:
            numbers += (
                field(tags.NoRegulatoryTradeIDs, "1")
                + field(tags.RegulatoryTradeID, trade.id)
                + field(tags.RegulatoryTradeIDType, "5")
            )
        numbers += field(tags.Currency, trade.currency)
        first, second = firm + order + capacity, contra
    else:  # 4.4 has the order before the parties, and requires an OrderID on every side
        currency = "" if trade.product else field(tags.Currency, trade.currency)
        numbers, first, second = "", order + firm + currency + capacity, field(tags.OrderID, "NONE") + contra
    session.send(
        msg_types.TradeCaptureReport,
        heading
        + field(tags.TrdMatchID, trade.id)
        + field(tags.SecondaryExecID, trade.id)
        + numbers
        + field(tags.Symbol, trade.symbol)
        + field(tags.LastQty, trade.quantity)
        + field(tags.LastPx, format_decimal(trade.price))
        + field(tags.LastMkt, market.rules.mic)
        + field(tags.TradeDate, fix_date(market.hours.date_of(trade.time)))
        + field(tags.TransactTime, fix_time(trade.time, dialect.time_digits))
        + (OF_LEG if trade.spread_of(own) else "")
        + (field(tags.TradeLinkID, trade.link) if trade.spread else "")
        + copy_field(session)
        + field(tags.NoSides, "2")
        + field(tags.Side, SHORT_SIDES.get(own.short_sale) or SIDE_CODES[side])
        + first
        + field(tags.Side, SIDE_CODES[-side])
        + second,
    )


def _firm(participant: Participant, role: str) -> str:
    """PartySubIDType 5 is the firm's full name."""
    return (
        field(tags.NoPartyIDs, "1")
        + field(tags.PartyID, fix_text(participant.id))
        + field(tags.PartyIDSource, "D")
        + field(tags.PartyRole, role)
        + field(tags.NoPartySubIDs, "1")
        + field(tags.PartySubID, fix_text(participant.name or participant.id))
        + field(tags.PartySubIDType, "5")
    )
