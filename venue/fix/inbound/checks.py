"""Holds an application message to the table before its handler sees it."""

from functools import cache

from venue.fix.inbound import instruments
from venue.fix.inbound.table import OWN_CURRENCY, rows_by_tag
from venue.fix.message import Inbound
from venue.fix.values import label
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market


class FieldChecks:
    """A message that has none of the `watched` tags passes as it is, so an ordinary order costs one test."""

    def __init__(self, msg_type: str | None) -> None:
        """With no `msg_type`, every message passes."""
        rows = rows_by_tag(msg_type) if msg_type else {}
        self._refused = {tag: row for tag, row in rows.items() if row.kind == "refused"}
        self.watched = frozenset(self._refused) | instruments.TAGS if msg_type else frozenset[str]()

    def apply(self, market: Market, message: Inbound) -> Inbound:
        """Returns the message with a symbol beside each ISIN, or raises a Refusal."""
        currencies = []
        for tag, value in zip(message.tags, message.texts, strict=True):
            row = self._refused.get(tag)
            if row is not None and row.values == OWN_CURRENCY:
                currencies.append((tag, value))
            elif row is not None and row.refuses(value):
                raise self._refusal(tag)
        if not instruments.TAGS.isdisjoint(message.fields):
            message = instruments.with_symbols(market, message)
        for tag, value in currencies:
            if not instruments.is_own_currency(market, message, value):
                raise self._refusal(tag)
        return message

    def _refusal(self, tag: str) -> Refusal:
        return Refusal("unsupported", f"{label(tag)} {self._refused[tag].note}")


@cache
def field_checks(msg_type: str) -> FieldChecks:
    return FieldChecks(msg_type)
