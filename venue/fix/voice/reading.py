"""Reads a broker's two-sided TradeCaptureReport into a deal and the desk's record of it."""

from venue.fix import tags
from venue.fix.common.fields import check_currency
from venue.fix.common.parties import party_entries, read_details
from venue.fix.message import Inbound
from venue.fix.session.session import Session
from venue.fix.trade_capture.writing import EXECUTING_FIRM
from venue.fix.values import read_id, read_price, read_quantity, read_side, required
from venue.market.model.order import BUY, SELL, DeskRecord
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import CHANNELS


def read_deal(market: Market, message: Inbound) -> Deal:
    fields = message.fields
    if {fields.get(tags.TradeReportTransType, "0"), fields.get(tags.TradeReportType, "0")} != {
        "0"
    } or fields.get(tags.ExecType, "F") not in ("F", "0"):
        text = "Only a new trade can be reported (487=0, 856=0); supervision changes or cancels one (S1)"
        raise Refusal("unsupported", text)
    if tags.NoLegs in fields:
        raise Refusal("unsupported", "An application has no legs (555)")
    for currency in message.values(tags.Currency):  # each side can give one
        check_currency(market, {tags.Currency: currency}, required(fields, tags.Symbol, "unknown-symbol"))
    entries = _side_entries(message)
    sides = {read_side(entry.fields): entry for entry in entries}
    if len(entries) != 2 or len(sides) != 2:
        raise Refusal("invalid", "An application has two sides (552=2): a buyer (54=1) and a seller (54=2)")
    return Deal(
        required(fields, tags.Symbol, "unknown-symbol"),
        read_price(fields, tags.LastPx),
        read_quantity(fields, tags.LastQty),
        _read_party(sides[BUY]),
        _read_party(sides[SELL]),
    )


def _side_entries(message: Inbound) -> list[Inbound]:
    """Each side with its own inner groups. No tag that is read from a side can follow the last one."""
    starts = [index for index, tag in enumerate(message.tags) if tag == tags.Side]
    spans = map(slice, starts, [*starts[1:], None])
    return [Inbound(message.tags[span], message.texts[span]) for span in spans]


def _read_party(side: Inbound) -> Party:
    parties = party_entries(side)
    firms = (
        parties if len(parties) == 1 else [it for it in parties if it.get(tags.PartyRole) == EXECUTING_FIRM]
    )
    if len(firms) != 1:
        raise Refusal("not-found", "Each side names one participant: its id in 448, with PartyRole (452) 1")
    return Party(
        read_id(firms[0], tags.PartyID),
        client_order_id=read_id(side.fields, tags.ClOrdID),
        own_account=side.fields.get(tags.OrderCapacity) == "P",
        details=read_details(side),
    )


def read_desk(session: Session, fields: dict[str, str]) -> DeskRecord:
    channel = fields.get(tags.TradeInputSource, "phone").lower()
    if channel not in CHANNELS:
        raise Refusal("invalid", "TradeInputSource (578) is the channel: phone or chat (O1)")
    return DeskRecord(session.config.target_comp_id, channel, read_id(fields, tags.TradeInputDevice))
