"""Reads a MarketDataRequest, and refuses one."""

from typing import Final, NamedTuple, get_args

from venue.config.model import SessionRole
from venue.fix import msg_types, tags
from venue.fix.common.dialect import Dialect
from venue.fix.market_data.calls import call_types
from venue.fix.market_data.entries import SIDE_TYPES, STATISTICS, TRADE, VOLUME
from venue.fix.message import Inbound
from venue.fix.session.session import Session
from venue.fix.values import fix_text, read_number
from venue.fix.writer import field, optional_field
from venue.market.model.refusal import Cause, Refusal

ALL_ROLES: Final[tuple[SessionRole, ...]] = get_args(SessionRole)

# MDReqRejReason (281)
UNKNOWN_SYMBOL, DUPLICATE_ID, BANDWIDTH, BAD_REQUEST_TYPE = "0", "1", "2", "4"
BAD_DEPTH, BAD_UPDATE_TYPE, BAD_AGGREGATION, BAD_ENTRY_TYPE = "5", "6", "7", "8"

_DEFAULT_TYPES: Final = frozenset({*SIDE_TYPES.values(), TRADE})
_CAUSES: Final[dict[str, Cause]] = {
    UNKNOWN_SYMBOL: "unknown-symbol",
    DUPLICATE_ID: "duplicate",
    BANDWIDTH: "throttled",
}


class RequestRefusal(Refusal):
    def __init__(self, reason: str, text: str) -> None:
        super().__init__(_CAUSES.get(reason, "unsupported"), text)
        self.reason = reason


class Shape(NamedTuple):
    """Subscribers who ask for the same shape of a symbol get the same bytes."""

    dialect: Dialect
    depth: int
    incremental: bool
    aggregated: bool
    entry_types: frozenset[str]
    # Each symbol numbers its own entries, so ids are unique in such a request only with the symbol in them.
    several_symbols: bool = False


def read_shape(session: Session, message: Inbound, symbols: list[str]) -> Shape:
    fields, dialect = message.fields, session.dialect
    depth = read_number(fields.get(tags.MarketDepth, "0"))
    if depth is None:
        raise RequestRefusal(BAD_DEPTH, "MarketDepth (264) must be a number of prices a side, or 0 for all")
    if fields.get(tags.MDUpdateType, "0") not in ("0", "1"):
        raise RequestRefusal(BAD_UPDATE_TYPE, "MDUpdateType (265) must be 0 (snapshots) or 1 (incremental)")
    if fields.get(tags.AggregatedBook, "N") not in ("Y", "N"):
        raise RequestRefusal(BAD_AGGREGATION, "AggregatedBook (266) must be Y or N")
    offered = {*_DEFAULT_TYPES, *STATISTICS} - ({VOLUME} if dialect.is_42 else set())
    offered |= call_types(dialect)
    asked = frozenset(message.values(tags.MDEntryType)) or _DEFAULT_TYPES
    # Engines ask for every type that they can show. One that the venue lacks just has no entries.
    if asked.isdisjoint(offered):
        text = f"MDEntryType (269) {min(asked)[:8]} is not offered; use {', '.join(sorted(offered))}"
        raise RequestRefusal(BAD_ENTRY_TYPE, text)
    return Shape(
        dialect=dialect,
        depth=depth,
        incremental=fields.get(tags.MDUpdateType) == "1",
        aggregated=fields.get(tags.AggregatedBook) == "Y",
        entry_types=asked & offered,
        several_symbols=len(symbols) > 1,
    )


def read_symbols(message: Inbound) -> list[str]:
    symbols = list(dict.fromkeys(message.values(tags.Symbol)))
    if not symbols:
        raise RequestRefusal(UNKNOWN_SYMBOL, "Name at least one Symbol (55) in NoRelatedSym (146)")
    return symbols


def send_reject(session: Session, request_id: str, reason: str, text: str, routing: str) -> None:
    session.send(
        msg_types.MarketDataRequestReject,
        routing
        + field(tags.MDReqID, request_id)
        + optional_field(tags.MDReqRejReason, reason)
        + field(tags.Text, fix_text(text)),
    )
