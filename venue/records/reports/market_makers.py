"""Who behaves like a market maker, by RTS 8's test (S10)."""

import heapq
from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator
from datetime import date, timedelta
from functools import cache
from typing import Final, NamedTuple

from sortedcontainers import SortedDict

from venue.market.model.hours import Hours
from venue.market.model.order import BUY, SELL
from venue.market.model.reference import Band, Rules
from venue.market.model.units import SCALE, divide_rounded
from venue.records.cells import Row, number
from venue.records.days import span_of_days
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.orders import ORDER_EVENTS, OrderEvent, describe_order
from venue.records.tables.reference import (
    HALTS,
    INSTRUMENTS,
    OPENINGS,
    RULES,
    HaltRow,
    InstrumentRow,
    OpeningRow,
    hours_of,
)

_WHOLE: Final = 100 * SCALE


class _Opening(NamedTuple):
    start: int
    end: int
    day: date


class _Quotes:
    """One participant's resting orders on own account in one instrument, and how long they qualified."""

    def __init__(self, openings: list[_Opening]) -> None:
        self.time_by_day: Counter[date] = Counter()
        self._openings = openings
        self._orders: dict[int, tuple[int, int]] = {}  # price and size
        self._sizes = {BUY: SortedDict(), SELL: SortedDict()}  # by price
        self._qualified_since: int | None = None

    def put(self, order_id: int, side: int, price: int, size: int) -> None:
        sizes = self._sizes[side]
        if old := self._orders.pop(order_id, None):
            sizes[old[0]] -= old[1]
            if not sizes[old[0]]:
                del sizes[old[0]]
        if size:
            self._orders[order_id] = price, size
            sizes[price] = sizes.get(price, 0) + size

    def clear(self) -> None:
        self._orders, self._sizes = {}, {BUY: SortedDict(), SELL: SortedDict()}

    def judge(self, time: int, spread: Band, rules: Rules) -> None:
        if not self._qualify(spread, rules):
            self.stop(time)
        elif self._qualified_since is None:
            self._qualified_since = time

    def stop(self, time: int) -> None:
        since, self._qualified_since = self._qualified_since, None
        if since is None:
            return
        for opening in self._openings[bisect_right(self._openings, since, key=lambda each: each.end) :]:
            if opening.start >= time:
                break
            self.time_by_day[opening.day] += min(time, opening.end) - max(since, opening.start)

    def _qualify(self, spread: Band, rules: Rules) -> bool:
        if not (self._sizes[BUY] and self._sizes[SELL]):
            return False
        (bid, bid_size), (offer, offer_size) = self._sizes[BUY].peekitem(-1), self._sizes[SELL].peekitem(0)
        widest = abs(bid + offer) * spread.amount // (2 * _WHOLE) if spread.percent else spread.amount
        comparable = abs(bid_size - offer_size) * _WHOLE <= rules.market_maker_size_percent * max(
            bid_size, offer_size
        )
        return bool(comparable and offer - bid <= widest)


@report(
    "market-makers",
    ("month", "participant", "symbol", "trading_days", "days_qualified", "percent_of_hours", "market_maker"),
)
def market_makers(records: Records, selection: Selection) -> Iterator[Row]:
    """Who quoted both ways like a market maker, for each whole month that the dates touch (S10)."""
    hours = hours_of(records)
    months = {hours.date_of(row.time).replace(day=1) for row in records.rows(OPENINGS) if row.is_open}
    selection.span(hours)  # checks the dates
    for month in sorted(months):
        if (selection.first_day or month).replace(day=1) <= month <= (selection.last_day or month):
            yield from _month(records, selection, hours, month)


def _month(records: Records, selection: Selection, hours: Hours, month: date) -> Iterator[Row]:
    days = [day for offset in range(31) if (day := month + timedelta(offset)).month == month.month]
    since, until = span_of_days(hours, days[0], days[-1])
    in_force = records.latest(RULES, until)
    assert in_force is not None
    rules, changes = in_force.rules, _state_changes(records, since, until)
    openings_of = cache(lambda symbol: list(_openings(changes, hours, symbol)))
    open_days = {hours.date_of(row.time) for row in changes if isinstance(row, OpeningRow) and row.is_open}
    venue_days = {day for day in days if hours.is_business_day(day) or day in open_days}
    closed_days = {opening.day for opening in _openings(changes, hours, None)}
    found = _replay_quotes(_changes(records, selection, since, until), rules, openings_of)
    for (participant, symbol), quotes in sorted(found.items()):
        quotes.stop(until)
        if total := quotes.time_by_day.total():
            open_time: Counter[date] = Counter()
            for opening in openings_of(symbol):
                open_time[opening.day] += opening.end - opening.start
            # A day on which the instrument was halted throughout is not one of its trading days.
            trading_days = len(venue_days - (closed_days - open_time.keys()))
            qualified = sum(
                time * _WHOLE >= rules.market_maker_hours_percent * open_time[day]
                for day, time in quotes.time_by_day.items()
            )
            percent = number(divide_rounded(10_000 * total, open_time.total()) * SCALE // 100)
            verdict = qualified * _WHOLE >= rules.market_maker_days_percent * trading_days
            yield f"{month:%Y-%m}", participant, symbol, trading_days, qualified, percent, verdict


def _state_changes(records: Records, since: int, until: int) -> list[OpeningRow | HaltRow]:
    """Up to the month's last close, which may be exactly at midnight. A halt may be older than the month."""
    openings = list(records.rows(OPENINGS, since, until + 1))
    while openings and openings[-1].is_open:
        openings.pop()
    changes: list[OpeningRow | HaltRow] = [*openings, *records.rows(HALTS, 0, until)]
    return sorted(changes, key=lambda row: row.time)


def _openings(changes: list[OpeningRow | HaltRow], hours: Hours, symbol: str | None) -> Iterator[_Opening]:
    """When an instrument could trade; for None, when the venue was open, halted or not."""
    start, is_open, stopped = 0, False, {"": False, symbol: False}
    for row in changes:
        if is_open and start < row.time and not any(stopped.values()):
            yield _Opening(start, row.time, hours.date_of(start))
        start = row.time
        if isinstance(row, OpeningRow):
            is_open = row.is_open
        elif symbol is not None and row.symbol in stopped:
            stopped[row.symbol] = row.is_stopped


def _replay_quotes(
    changes: Iterator[InstrumentRow | OrderEvent], rules: Rules, openings_of: Callable[[str], list[_Opening]]
) -> dict[tuple[str, str], _Quotes]:
    found: dict[tuple[str, str], _Quotes] = {}
    spreads: dict[str, Band] = {}
    for row in changes:
        if isinstance(row, InstrumentRow):
            spreads[row.symbol] = row.instrument.terms.market_maker_spread
            for (_, symbol), quotes in found.items():
                if symbol == row.symbol and not row.listed:  # at a roll, its orders leave with the contract
                    quotes.clear()
                quotes.judge(row.time, spreads[symbol], rules)
        elif row.own_account and row.system == "book" and row.price is not None:
            key = row.participant, row.symbol
            quotes = found.get(key) or found.setdefault(key, _Quotes(openings_of(row.symbol)))
            quotes.put(row.order_id, row.side, row.price, (row.leaves or 0) if row.rests else 0)
            quotes.judge(row.time, spreads[row.symbol], rules)
    return found


def _changes(
    records: Records, selection: Selection, since: int, until: int
) -> Iterator[InstrumentRow | OrderEvent]:
    """What the month began with, and then all that happened in it."""
    market = records.market_at(since - 1)
    for symbol, contract in market.contracts.items():
        yield InstrumentRow(since, symbol, contract.instrument, listed=True)
        for order in market.books[symbol].orders():
            if selection.symbol in (None, symbol) and selection.participant in (None, order.participant):
                yield describe_order(market, "", order)
    instruments: Iterator[InstrumentRow | OrderEvent] = records.rows(INSTRUMENTS, since, until)
    events = records.rows(
        ORDER_EVENTS, since, until, symbol=selection.symbol, participant=selection.participant
    )
    yield from heapq.merge(instruments, events, key=lambda row: row.time)
