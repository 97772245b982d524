"""Reads a MassQuote. Each entry is checked by itself, so that a bad one leaves the others alone."""

from functools import cache
from typing import Final, NamedTuple

from msgspec.structs import replace

from venue.fix import msg_types, tags
from venue.fix.common.fields import check_currency
from venue.fix.inbound.checks import field_checks
from venue.fix.inbound.table import tags_of
from venue.fix.message import Inbound, whole_number
from venue.fix.orders.details import read_order_details
from venue.fix.session.session import Session
from venue.fix.values import label, read_id, read_price, read_quantity, required
from venue.market.book.mass_quotes import TwoWayQuote
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market

MAX_ENTRIES: Final = 200  # in one message, over all its sets


class SideTags(NamedTuple):
    price: str
    size: str
    default_size: str


SIDE_TAGS: Final = {
    BUY: SideTags(tags.BidPx, tags.BidSize, tags.DefBidSize),
    SELL: SideTags(tags.OfferPx, tags.OfferSize, tags.DefOfferSize),
}
_CONFIRM, _CANCEL_ON_DISCONNECT = "c", "Q"  # ExecInst (18)

Pairs = list[tuple[str, str]]


class Entry(NamedTuple):
    set_id: str
    message: Inbound  # its own fields, with those that stand outside the sets

    @property
    def id(self) -> str:
        return self.message.fields[tags.QuoteEntryID]


def read_entries(market: Market, message: Inbound) -> list[Entry]:
    """Raises a Refusal for what is wrong with the message as a whole."""
    head, found = _split(message)
    whole = field_checks(msg_types.MassQuote).apply(market, inbound(head))
    required(whole.fields, tags.QuoteID)
    read_id(whole.fields, tags.QuoteID)
    read_order_details(whole)
    if not {_CONFIRM, _CANCEL_ON_DISCONNECT}.issuperset(whole.fields.get(tags.ExecInst, "").split()):
        text = "ExecInst (18) of a mass quote takes only c (confirm) and Q (cancel on disconnect)"
        raise Refusal("unsupported", text)
    if len(found) > MAX_ENTRIES:
        text = f"A MassQuote has at most {MAX_ENTRIES} entries, and this has {len(found)}; split it (B22)"
        raise Refusal("quantity", text)
    if len(found) != sum(whole_number(count) or 0 for count in message.values(tags.NoQuoteEntries)):
        raise Refusal("invalid", "NoQuoteEntries (295) must count the entries, each starting with its 299")
    return [Entry(set_id, inbound(head + pairs)) for set_id, pairs in found]


def read_quote(market: Market, session: Session, entry: Entry) -> TwoWayQuote:
    message, checks = entry.message, field_checks(msg_types.MassQuote)
    if not checks.watched.isdisjoint(message.tags):
        message = checks.apply(market, message)
    fields = message.fields
    symbol = required(fields, tags.Symbol, "unknown-symbol")
    check_currency(market, fields, symbol)
    details = read_order_details(message) or Details()
    echoes = (*details.echoes, (tags.SecondaryClOrdID, read_id(fields, tags.QuoteEntryID)))
    instructions = fields.get(tags.ExecInst, "").split()
    return TwoWayQuote(
        participant=session.config.participant,
        symbol=symbol,
        sides={side: terms for side, names in SIDE_TAGS.items() if (terms := _read_side(fields, names))},
        details=replace(details, quote_id=fields[tags.QuoteID], echoes=echoes),
        session=session.key,
        own_account=fields.get(tags.OrderCapacity, "A" if details.client else "P") == "P",
        confirmed=_CONFIRM in instructions,
        cancel_on_disconnect=session.config.cancel_on_disconnect or _CANCEL_ON_DISCONNECT in instructions,
    )


def inbound(pairs: Pairs) -> Inbound:
    return Inbound([tag for tag, _ in pairs], [text for _, text in pairs])


def _read_side(fields: dict[str, str], names: SideTags) -> tuple[int, int] | None:
    """None for a side that is left out, or whose size is 0."""
    if names.price not in fields and names.size not in fields:
        return None
    size_tag = names.size if names.size in fields else names.default_size
    if size_tag not in fields:
        text = f"{label(names.price)} needs {label(names.size)} or {label(names.default_size)}"
        raise Refusal("quantity", text)
    size = read_quantity(fields, size_tag)
    return (read_price(fields, names.price), size) if size else None


def _split(message: Inbound) -> tuple[Pairs, list[tuple[str, Pairs]]]:
    """The fields outside the sets, which may come before or after them, and each entry with its set's id."""
    in_sets, in_entries = _group_tags(tags.NoQuoteSets), _group_tags(tags.NoQuoteEntries)
    head: Pairs = []
    entries: list[tuple[str, Pairs]] = []
    set_id, inherited, current = "1", Pairs(), head
    for tag, text in message.pairs():
        if tag == tags.QuoteSetID:
            set_id, inherited = text, []
        elif tag == tags.QuoteSetValidUntilTime:
            inherited = [(tag, text)]
        elif tag == tags.QuoteEntryID:
            current = [(tag, text), *inherited]
            entries.append((set_id, current))
        elif tag in in_entries and tag != tags.NoQuoteEntries:
            current.append((tag, text))
        elif tag not in in_sets:
            head.append((tag, text))
    return head, entries


@cache
def _group_tags(count_tag: str) -> frozenset[str]:
    return frozenset(tags_of(f"{count_tag}[]", msg_types.MassQuote))
