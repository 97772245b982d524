"""Ratios of unexecuted orders to transactions, by RTS 9's method (S11)."""

from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from typing import Final

from attrs import Factory, define

from venue.market.model.units import SCALE, divide_rounded
from venue.records.cells import Number, Row, number
from venue.records.days import span_of_days
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.orders import ORDER_EVENTS, OrderEvent
from venue.records.tables.reference import hours_of

# The participant's own doing. A disconnect, the kill switch, expiry and the venue's measures count 0.
_COUNTED_CANCELLATIONS: Final = ("request", "mass-cancel", "unfilled")


@define
class _Tally:
    orders: int = 0
    order_volume: int = 0
    traded_orders: set[int] = Factory(set)
    traded_volume: int = 0

    @property
    def transactions(self) -> int:
        """An order that traded is one transaction, however many fills it had."""
        return len(self.traded_orders)

    def count(self, event: OrderEvent) -> None:
        if event.code in ("PARF", "FILL"):
            self.traded_orders.add(event.order_id)
            self.traded_volume += event.trade_quantity or 0
        elif event.code in ("NEWO", "REME") or event.cause in _COUNTED_CANCELLATIONS:
            # An amendment counts twice: as a cancellation and as a new order.
            self.orders += 2 if event.code == "REME" else 1
            self.order_volume += event.removed + (event.leaves or 0)


@report(
    "order-to-trade",
    (
        *("date", "participant", "symbol", "orders", "transactions", "ratio_by_number"),
        *("order_volume", "traded_volume", "ratio_by_volume"),
    ),
)
def order_to_trade(records: Records, selection: Selection) -> Iterator[Row]:
    """Order-to-trade ratios for each participant, instrument and day (S11)."""
    hours = hours_of(records)
    day, day_end = date.min, 0
    tallies: defaultdict[tuple[str, str], _Tally] = defaultdict(_Tally)
    for event in records.rows(
        ORDER_EVENTS, *selection.span(hours), symbol=selection.symbol, participant=selection.participant
    ):
        if event.time >= day_end:
            yield from _rows(day, tallies)
            tallies.clear()
            day = hours.date_of(event.time)
            _, day_end = span_of_days(hours, day, day)
        if event.system == "book":
            tallies[event.participant, event.symbol].count(event)
    yield from _rows(day, tallies)


def _rows(day: date, tallies: dict[tuple[str, str], _Tally]) -> Iterator[Row]:
    for key, tally in sorted(tallies.items()):
        if tally.orders or tally.transactions:
            yield (
                *(day.isoformat(), *key, tally.orders, tally.transactions),
                _ratio(tally.orders, tally.transactions),
                *(tally.order_volume, tally.traded_volume, _ratio(tally.order_volume, tally.traded_volume)),
            )


def _ratio(ordered: int, traded: int) -> Number | None:
    """To two decimals. There is none without a transaction."""
    return number(divide_rounded(100 * (ordered - traded), traded) * SCALE // 100) if traded else None
