"""Pages of what has been published. They are rendered in the worker, so the loop only passes bytes on."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby, islice
from typing import NamedTuple

from venue.market.model.order import SIDE_NAMES
from venue.market.model.reference import NO_LAST_DAY
from venue.market.model.state import NEVER
from venue.market.products.catalogue import is_fixed_symbol
from venue.records.cells import MONETARY, UNIT_CODES, Row, identifier, number, timestamp
from venue.records.formats import Format, render
from venue.records.records import Records
from venue.records.table import R, Table
from venue.records.tables.contract_names import names_of
from venue.records.tables.published import BOOK_CHANGES, PUBLICATIONS, BookChange, Publication, shown_book
from venue.records.tables.published_rfqs import PUBLISHED_RFQS, PublishedRfq, rfq_books_at
from venue.records.tables.reference import REFERENCES, SHOWN_REFERENCES, ReferenceRow, listed_at


class Ask(NamedTuple):
    """Rows from `since` to just before `until`, going on from an earlier page's `cursor`."""

    symbol: str | None
    since: int
    until: int
    cursor: int | None
    limit: int
    style: Format
    fixed_symbol: str = ""  # of the contract that answers to `symbol`, if it goes by another name


class Page(NamedTuple):
    body: bytes
    cursor: int | None  # None on the last page


def trades(records: Records, ask: Ask) -> Page:
    columns = (
        *("trade_id", "trade_time", "symbol", "isin", "delivery", "price", "currency", "quantity", "energy"),
        *("energy_unit", "notional", "venue", "system", "publication_time", "flags"),
        *("price_notation", "unit_code", "notional_currency", "to_be_cleared", "allowance_type"),
        *("publication_venue", "other_leg"),
    )

    def describe(row: Publication) -> Row:
        trade = row.published
        return (
            *(
                identifier(trade.trade_id),
                timestamp(trade.trade_time),
                trade.symbol,
                trade.isin,
                trade.delivery,
            ),
            *(number(trade.price), trade.currency, trade.quantity, trade.energy, trade.energy_unit),
            *(number(trade.notional), row.mic, trade.system, timestamp(row.time), trade.flags),
            *(
                MONETARY,
                UNIT_CODES.get(trade.energy_unit),
                trade.currency,
                trade.cleared,
                row.allowance_type or None,
                row.mic,
            ),
            identifier(trade.other_leg) if trade.other_leg else None,
        )

    return _newest_first(records, PUBLICATIONS, ask, columns, describe)


def book_changes(records: Records, ask: Ask) -> Page:
    def describe(row: BookChange) -> Row:
        order = row.order
        return (
            *(timestamp(row.time), row.symbol, identifier(order.public_number), SIDE_NAMES[order.side]),
            *(number(order.price), order.quantity, order.all_or_none),
        )

    columns = ("time", "symbol", "entry", "side", "price", "quantity", "all_or_none")
    return _newest_first(records, BOOK_CHANGES, ask, columns, describe)


def books(records: Records, ask: Ask, depth: int) -> Page:
    """The shown orders just before `until`, at the best `depth` prices a side, or all for 0."""
    moment = ask.until - 1

    def every_symbol() -> list[str]:
        return [*listed_at(records, moment), *rfq_books_at(records, moment)]

    def rows() -> Iterator[Row]:
        for symbol in every_symbol() if ask.symbol is None else [_name_at(records, ask, moment)]:
            for side, orders in groupby(shown_book(records, symbol, moment), lambda order: order.side):
                levels = islice(groupby(orders, lambda order: order.price), depth or None)
                for level, (price, queue) in enumerate(levels, 1):
                    for order in queue:
                        yield (
                            *(
                                timestamp(moment),
                                symbol,
                                identifier(order.public_number),
                                SIDE_NAMES[side],
                                level,
                            ),
                            *(number(price), order.quantity, order.all_or_none),
                        )

    return _in_order(
        ask, ("time", "symbol", "entry", "side", "level", "price", "quantity", "all_or_none"), rows()
    )


def _name_at(records: Records, ask: Ask, moment: int) -> str:
    listed, asked = listed_at(records, moment), ask.symbol or ""
    names = (symbol for symbol, each in listed.items() if is_fixed_symbol(ask.fixed_symbol or asked, each))
    return asked if asked in listed else next(names, asked)


def rfqs(records: Records, ask: Ask) -> Page:
    def describe(row: PublishedRfq) -> Row:
        return timestamp(row.time), row.symbol, row.subject, timestamp(row.deadline)

    return _newest_first(records, PUBLISHED_RFQS, ask, ("time", "symbol", "subject", "deadline"), describe)


def instruments(records: Records, ask: Ask) -> Page:
    columns = (
        *(
            "symbol",
            "isin",
            "product",
            "underlying",
            "settlement",
            "delivery",
            "delivery_start",
            "delivery_end",
        ),
        *(
            "last_trading_day",
            "currency",
            "tick",
            "lot",
            "quantity_unit",
            "unit_energy",
            "energy_unit",
            "liquid",
        ),
        *("multiplier", "cleared", "legs"),
    )
    rows = (
        (
            *(
                each.symbol,
                each.isin,
                each.product,
                each.underlying,
                each.settlement,
                "" if each.legs else each.delivery,
            ),
            *(None if each.is_plain else day.isoformat() for day in (each.delivery_start, each.delivery_end)),
            None if each.last_trading_day == NO_LAST_DAY else each.last_trading_day.isoformat(),
            *(each.currency, number(each.terms.tick), each.terms.lot, each.quantity_unit),
            None if each.is_plain else each.energy,
            *(each.energy_unit, each.terms.liquid, None if each.legs else each.energy, each.cleared),
            " ".join(each.legs),
        )
        for each in listed_at(records, ask.until - 1).values()
        if ask.symbol is None
        or ask.symbol == each.symbol
        or is_fixed_symbol(ask.fixed_symbol or ask.symbol, each)
    )
    return _in_order(ask, columns, rows)


def references(records: Records, ask: Ask, only_shown: bool) -> Page:
    def describe(row: ReferenceRow) -> Row:
        limits = row.limits
        prices = (
            (limits.low, limits.high, limits.reasonable_low, limits.reasonable_high) if limits else [None] * 4
        )
        return timestamp(row.time), row.symbol, number(row.reference), *map(number, prices), row.exceptional

    columns = (
        "time",
        "symbol",
        "reference",
        "low",
        "high",
        "reasonable_low",
        "reasonable_high",
        "exceptional",
    )
    return _newest_first(records, SHOWN_REFERENCES if only_shown else REFERENCES, ask, columns, describe)


def _newest_first(
    records: Records,
    table: Table[R],
    ask: Ask,
    columns: Sequence[str],
    describe: Callable[[R], Row],
) -> Page:
    """The cursor is a row's number, so a page stays the same while newer rows arrive."""
    names = (
        names_of(records, ask.symbol, ask.fixed_symbol) if ask.symbol and "delivery" in table.keys else None
    )
    by_contract = names.exact_condition if names and names.others else None
    scan = records.scan(
        table,
        ask.since,
        ask.until,
        before=ask.cursor or NEVER,
        newest_first=True,
        limit=ask.limit + 1,
        where=by_contract,
        symbol=None if by_contract else ask.symbol,
    )
    found = list(scan)
    body = b"".join(render(columns, (describe(row) for _, row in found[: ask.limit]), ask.style))
    return Page(body, found[ask.limit - 1][0] if len(found) > ask.limit else None)


def _in_order(ask: Ask, columns: Sequence[str], rows: Iterator[Row]) -> Page:
    """The cursor counts the rows of earlier pages."""
    start = ask.cursor or 0
    end = start + ask.limit
    found = list(islice(rows, start, end + 1))
    return Page(b"".join(render(columns, found[: ask.limit], ask.style)), end if found[ask.limit :] else None)
