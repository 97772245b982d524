"""The message types that the venue can send: all that it speaks, but for those that are listed here."""

from venue.fix import msg_types
from venue.fix.dictionary.layout import layout

INBOUND_ONLY = (
    "DontKnowTrade",
    "MarketDataRequest",
    "MassQuote",
    "NewOrderSingle",
    "OrderCancelReplaceRequest",
    "OrderCancelRequest",
    "OrderMassCancelRequest",
    "OrderMassStatusRequest",
    "OrderStatusRequest",
    "QuoteCancel",
    "QuoteResponse",
    "QuoteStatusRequest",
    "SecurityDefinitionRequest",
    "SecurityListRequest",
    "SecurityStatusRequest",
    "TradeCaptureReportRequest",
    "TradingSessionStatusRequest",
)
_NOT_SENT_IN = {"4.2": ("QuoteRequest", "Quote")}  # it takes no part in requests for quote
_MARKS = {"4.2": "2", "4.4": "4", "5.0SP2": "5T"}


def sendable_types(version):
    spoken = {code for mark in _MARKS[version] for code, members in layout(mark).messages.items() if members}
    return spoken - {getattr(msg_types, name) for name in (*INBOUND_ONLY, *_NOT_SENT_IN.get(version, ()))}
