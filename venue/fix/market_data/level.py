"""The shown orders at one price. A level never changes, so what is worked out from it is kept."""

from collections.abc import Sequence

from venue.fix.common.dialect import Dialect
from venue.fix.market_data.entries import (
    CHANGE,
    DELETE,
    NEW,
    SIDE_LETTERS,
    ImpliedRow,
    Row,
    Total,
    price_fields,
    snapshot_row,
)
from venue.market.model.units import format_decimal
from venue.market.transparency.pre_trade import ShownOrder


class Level:
    __slots__ = ("_implied", "_orders", "_rows", "_templates", "_totals", "price", "price_fields", "side")

    def __init__(
        self, side: int, price: int, orders: list[ShownOrder], currency: str = "", implied: int = 0
    ) -> None:
        self.side, self.price, self.price_fields = side, price, price_fields(price, currency)
        self._orders = orders
        name = implied and f"{SIDE_LETTERS[side]}{format_decimal(price)}I"
        self._implied = [ImpliedRow(name, implied)] if name else []  # real orders go first (X4)
        self._rows: Sequence[Row] = [*orders, *self._implied] if implied else orders
        self._totals: list[Row] | None = None
        self._templates: dict[tuple[bool, bool, str], str] = {}

    def rows(self, aggregated: bool) -> Sequence[Row]:
        if not aggregated:
            return self._rows
        if self._totals is None:
            self._totals = [*self._add_up(), *self._implied]
        return self._totals

    def template(self, dialect: Dialect, aggregated: bool, id_prefix: str) -> str:
        """The rows for a snapshot, with `%d` for each one's position."""
        key = dialect.is_sp2, aggregated, id_prefix
        text = self._templates.get(key)
        if text is None:
            rows = [
                snapshot_row(dialect, self.side, self.price_fields, row, id_prefix)
                for row in self.rows(aggregated)
            ]
            text = self._templates[key] = "".join(rows)
        return text

    def _add_up(self) -> list[Total]:
        """All-or-none quantity has a row of its own: it cannot be traded like the rest (B5)."""
        name = f"{SIDE_LETTERS[self.side]}{format_decimal(self.price)}"
        totals = []
        for suffix, all_or_none in (("", False), ("G", True)):
            sizes = [size for _, size, flag in self._orders if size is not None and flag == all_or_none]
            if sizes:
                totals.append(Total(name + suffix, sum(sizes), all_or_none, len(sizes)))
        if sum(total.orders for total in totals) < len(self._orders):
            totals.append(Total(f"{name}A", None, all_or_none=False, orders=0))
        return totals


def row_changes(before: Sequence[Row], after: Sequence[Row]) -> list[tuple[str, Row]]:
    """The updates for a subscriber who puts each new row last at its price.

    A row that appears ahead of others, like a large order cut to a size that is shown, moves them behind it.
    """
    if after[: len(before)] == before:
        return [(NEW, row) for row in after[len(before) :]]
    changes: list[tuple[str, Row]] = []
    kept, count = 0, len(after)
    for old in before:
        if kept < count and (new := after[kept])[0] == old[0]:
            kept += 1
            if new != old:
                changes.append((CHANGE, new))
        else:
            changes.append((DELETE, old))
    return changes + [(NEW, row) for row in after[kept:]]
