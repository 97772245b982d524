"""Holds an application message to the table before its handler sees it."""

from functools import cache

from venue.fix.inbound import instruments
from venue.fix.inbound.table import OWN_CURRENCY, Row, rows_by_tag, sections
from venue.fix.message import Inbound
from venue.fix.values import label
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market


class FieldChecks:
    """A message that has none of the `watched` tags passes as it is, so an ordinary order costs one test."""

    def __init__(self, msg_type: str | None) -> None:
        """With no `msg_type`, every message passes."""
        self._refused = _refused_rows(msg_type, has_symbol=True)
        self._refused_without_symbol = _refused_rows(msg_type, has_symbol=False)
        self._can_cover_all = any(it.is_without_symbol and msg_type in it.msg_types for it in sections())
        refusable = frozenset(self._refused | self._refused_without_symbol)
        self.watched = refusable | instruments.TAGS if msg_type else frozenset[str]()

    def apply(self, market: Market, message: Inbound) -> Inbound:
        """Returns the message with a symbol beside each ISIN, or raises a Refusal."""
        covers_all = self._can_cover_all and not instruments.names_one(message.fields)
        rows = self._refused_without_symbol if covers_all else self._refused
        currencies = []
        for tag, value in zip(message.tags, message.texts, strict=True):
            row = rows.get(tag)
            if row is not None and row.values == OWN_CURRENCY:
                currencies.append((tag, value))
            elif row is not None and row.refuses(value):
                raise _refusal(tag, row)
        if not instruments.TAGS.isdisjoint(message.fields):
            message = instruments.with_symbols(market, message)
        if covers_all:
            instruments.check_true_of_all(market, message.fields)
            return message
        for tag, value in currencies:
            if not instruments.is_own_currency(market, message, value):
                raise _refusal(tag, rows[tag])
        return message


def _refused_rows(msg_type: str | None, *, has_symbol: bool) -> dict[str, Row]:
    rows = rows_by_tag(msg_type, has_symbol=has_symbol) if msg_type else {}
    return {tag: row for tag, row in rows.items() if row.kind == "refused"}


def _refusal(tag: str, row: Row) -> Refusal:
    return Refusal("unsupported", f"{label(tag)} {row.note}")


@cache
def field_checks(msg_type: str) -> FieldChecks:
    return FieldChecks(msg_type)
