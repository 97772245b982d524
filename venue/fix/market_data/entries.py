"""The entries of a snapshot (W) and of an incremental refresh (X), with their fields in standard order."""

from typing import Final, NamedTuple

from venue.fix import tags
from venue.fix.common.dialect import Dialect
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field, group
from venue.market.model.order import BUY, SELL
from venue.market.model.units import format_decimal
from venue.market.transparency.post_trade import TradePublished
from venue.market.transparency.pre_trade import ShownOrder

SIDE_LETTERS: Final = {BUY: "B", SELL: "O"}  # in the ids of rows that are not orders

# MDEntryType (269)
SIDE_TYPES: Final = {BUY: "0", SELL: "1"}
TRADE: Final = "2"
OPEN, CLOSE, HIGH, LOW, VWAP, VOLUME = STATISTICS = ("4", "5", "7", "8", "9", "B")
IMBALANCE, AUCTION_PRICE = "A", "Q"
THEORETICAL: Final = "T"  # after the type, in the name of an indicative price that stands beside the real one

# MDUpdateAction (279)
NEW, CHANGE, DELETE = "0", "1", "2"

_AVERAGE: Final = field(tags.Text, "Average price of larger orders")
_IMPLIED, _IMPLIED_TEXT = field(tags.QuoteCondition, "K"), field(tags.Text, "Implied")
_ALL_OR_NONE: Final = field(tags.ExecInst, "G")
_DEFERRAL_REASONS: Final = {"LRGS": 6, "ILQD": 7, "SIZE": 8}  # TrdRegPublicationReason (2670)
_REPORT_TYPES: Final = {"VOLO": 13, "FULV": 19}  # RegulatoryReportType (1934)
_ORIGINS: Final = {"book": 0, "rfq": 6, "voice": 7}  # MDOriginType (1024)
_OFF_BOOK: Final = 1  # all that SP2 has for the last two without its extension packs


class Total(NamedTuple):
    """A row of an aggregated book."""

    public_number: str
    quantity: int | None
    all_or_none: bool
    orders: int


class ImpliedRow(NamedTuple):
    """The best price that orders in other books imply (X5)."""

    public_number: str
    quantity: int
    all_or_none: bool = False


class Statistic(NamedTuple):
    value: int
    is_previous_close: bool = False
    volume: int | None = None  # of an indicative price


Row = ShownOrder | Total | ImpliedRow


def price_fields(price: int, currency: str) -> str:
    """The `price` of the rows below. Only entries of plain instruments and spreads name their currency."""
    text = f"270={format_decimal(price)}\x01"
    return text + field(tags.Currency, currency) if currency else text


def snapshot_row(dialect: Dialect, side: int, price: str, row: Row, id_prefix: str) -> str:
    """It leaves `%d` for the position. Before SP2 a snapshot has no MDEntryID, so 299 has the id too."""
    name = _row_id(id_prefix.replace("%", "%%"), side, row)
    entry_id = f"278={name}\x01" if dialect.is_sp2 else ""
    return (
        f"269={SIDE_TYPES[side]}\x01{entry_id}{price}{_size(dialect, row)}299={name}\x01{_count(row)}"
        f"290=%d\x01{_row_text(dialect, row)}"
    )


def incremental_row(
    dialect: Dialect, action: str, symbol: str, side: int, price: str, row: Row, *, id_prefix: str
) -> str:
    start = f"{_update(action, SIDE_TYPES[side], _row_id(id_prefix, side, row), symbol)}{price}"
    if action == DELETE:
        return start
    return f"{start}{_size(dialect, row)}{_count(row)}{_row_text(dialect, row)}"


def snapshot_statistic(dialect: Dialect, kind: str, statistic: Statistic, *, id_prefix: str) -> str:
    entry_id = field(tags.MDEntryID, f"{id_prefix}S{kind}") if dialect.is_sp2 else ""
    return field(tags.MDEntryType, kind[0]) + entry_id + _statistic_fields(dialect, kind, statistic)


def incremental_statistic(
    dialect: Dialect, action: str, symbol: str, kind: str, statistic: Statistic, *, id_prefix: str
) -> str:
    start = _update(action, kind[0], f"{id_prefix}S{kind}", symbol)
    return start if action == DELETE else start + _statistic_fields(dialect, kind, statistic)


def is_correction(trade: TradePublished) -> bool:
    return "CANC" in trade.flags or "AMND" in trade.flags


def snapshot_trade(dialect: Dialect, trade: TradePublished) -> str:
    number, terms, text = trade.trade_id, _trade_terms(dialect, trade), _trade_text(trade)
    if not dialect.is_sp2:
        return field(tags.MDEntryType, "2") + terms + field(tags.QuoteEntryID, f"T{number}") + text
    return (
        field(tags.MDEntryType, "2")
        + field(tags.MDEntryID, f"T{number}")
        + terms
        + field(tags.QuoteEntryID, f"T{number}")
        + (field(tags.TradeID, number) + _publication(trade) if dialect.has_mifid else "")
        + text
        + _origin(dialect, trade)
    )


def incremental_trade(dialect: Dialect, symbol: str, trade: TradePublished) -> str:
    action = DELETE if "CANC" in trade.flags else CHANGE if "AMND" in trade.flags else NEW
    start = _update(action, TRADE, f"T{trade.trade_id}", symbol) + _trade_terms(dialect, trade)
    if not dialect.is_sp2:
        return start + _trade_text(trade)
    return (
        start
        + (_publication(trade) if dialect.has_mifid else "")
        + field(tags.TradeID, trade.trade_id)
        + _trade_text(trade)
        + _origin(dialect, trade)
    )


def _row_id(prefix: str, side: int, row: Row) -> str:
    """An RFQ's average price has no number, and there can be one on each side."""
    return f"{prefix}{row.public_number or SIDE_LETTERS[side] + 'A'}"


def _update(action: str, kind: str, entry: str, symbol: str) -> str:
    return f"279={action}\x01269={kind}\x01278={entry}\x0155={symbol}\x01"


def _row_text(dialect: Dialect, row: Row) -> str:
    if row.quantity is None:
        return _AVERAGE
    return _IMPLIED_TEXT if type(row) is ImpliedRow and not dialect.is_sp2 else ""


def _size(dialect: Dialect, row: Row) -> str:
    if row.quantity is None:
        return ""
    if dialect.is_sp2 and type(row) is ImpliedRow:
        return field(tags.MDEntrySize, row.quantity) + _IMPLIED
    return f"271={row.quantity}\x01{_ALL_OR_NONE if row.all_or_none else ''}"


def _count(row: Row) -> str:
    return field(tags.NumberOfOrders, row.orders) if type(row) is Total and row.orders else ""


def _statistic_fields(dialect: Dialect, kind: str, statistic: Statistic) -> str:
    if kind == VOLUME:
        return field(tags.MDEntrySize, statistic.value)
    if kind == IMBALANCE:  # TradeCondition says on which side the surplus is
        side = field(tags.TradeCondition, "P" if statistic.value > 0 else "Q") if statistic.value else ""
        return field(tags.MDEntrySize, abs(statistic.value)) + side
    price = field(tags.MDEntryPx, format_decimal(statistic.value))
    if statistic.volume is not None:
        marks = field(tags.OpenCloseSettlFlag, "5") + field(tags.Text, "Indicative auction price")
        return price + field(tags.MDEntrySize, statistic.volume) + marks
    if not statistic.is_previous_close:
        return price
    return (
        price
        + ("" if dialect.is_42 else field(tags.OpenCloseSettlFlag, "4"))
        + field(tags.Text, "Previous close")
    )


def _trade_terms(dialect: Dialect, trade: TradePublished) -> str:
    size = "" if trade.quantity is None else field(tags.MDEntrySize, trade.quantity)
    time = fix_time(trade.trade_time, dialect.time_digits)
    terms = (
        price_fields(trade.price, "" if trade.energy_unit else trade.currency)
        + size
        + field(tags.MDEntryDate, time[:8])
        + field(tags.MDEntryTime, time[9:])
    )
    if not trade.flags:
        return terms
    if "CANC" in trade.flags and dialect.is_sp2:
        return terms + field(tags.TradeCondition, "0")
    is_late = any(flag in _DEFERRAL_REASONS for flag in trade.flags)
    return terms + field(tags.TradeCondition, "I") if is_late else terms


def _trade_text(trade: TradePublished) -> str:
    """The delivery is named because the symbol may stand for another contract by now."""
    if not trade.flags:
        return ""
    delivery = f"; delivery {fix_text(trade.delivery)}" if trade.delivery else ""
    return field(tags.Text, " ".join(trade.flags) + delivery)


def _publication(trade: TradePublished) -> str:
    if not trade.flags:
        return ""
    text = "".join(
        field(tags.RegulatoryReportType, _REPORT_TYPES[flag]) for flag in trade.flags if flag in _REPORT_TYPES
    )
    reasons = [
        field(tags.TrdRegPublicationType, "1") + field(tags.TrdRegPublicationReason, _DEFERRAL_REASONS[f])
        for f in trade.flags
        if f in _DEFERRAL_REASONS
    ]
    return (
        text + field(tags.TradePublishIndicator, "2") + group(tags.NoTrdRegPublications, reasons)
        if reasons
        else text
    )


def _origin(dialect: Dialect, trade: TradePublished) -> str:
    is_named = dialect.has_mifid or trade.system == "book"
    return field(tags.MDOriginType, _ORIGINS.get(trade.system, _OFF_BOOK) if is_named else _OFF_BOOK)
