"""Reads the prices for `--replay`: bids and offers, or bars. docs/demo.md describes the file."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice, pairwise
from pathlib import Path
from typing import Final, NamedTuple

from attrs import frozen

from venue.errors import VenueError
from venue.kit.decode import printable
from venue.kit.demo.ladder import Level
from venue.kit.demo.recorded_times import read_times
from venue.market.model.units import MINUTE, SCALE, format_decimal, parse_quantity
from venue.records.positions.sheets import Cell, Row, is_workbook, read_sheets
from venue.records.positions.spellings import decimal_mark_of, plain, plain_number, written

MAX_BYTES: Final = 64 * 2**20
MAX_ROWS: Final = 1_000_000
_MAX_COLUMNS: Final = 16_384  # a spreadsheet's own limit
_MAX_TITLE_ROWS: Final = 50
_BAR: Final = ("open", "high", "low", "close")
_SPELLINGS: Final = {
    "time": "time timestamp datetime timeutc utctime gmttime opentime tsevent",
    "date": "date day",
    "symbol": "symbol ticker instrument contract pair",
    "open": "open openprice",
    "high": "high highprice",
    "low": "low lowprice",
    "close": "close closeprice closelast",
    "price": "price mid last",
}
_NAMES: Final = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
_LEVEL: Final = re.compile(
    r"(?:best|l|level)?(?P<side>bid|ask|offer)s?(?:price|px|(?P<size>size|sz|qty|quantity|volume|vol|amount))?"
)
_HEADERS: Final = "time,symbol,bid,bid_size,offer,offer_size or time,symbol,open,high,low,close"

Column = tuple[str, int]  # what it holds, such as "bid size", and the number of its level


class Frame(NamedTuple):
    """One symbol's prices from one moment on. It has a `price` to quote around, or else its whole book."""

    time: int  # from the start of the recording
    symbol: str
    price: int | None = None
    bids: tuple[Level, ...] = ()
    offers: tuple[Level, ...] = ()

    @property
    def middle(self) -> int | None:
        best = [levels[0].price for levels in (self.bids, self.offers) if levels]
        return sum(best) // len(best) if best else self.price


@frozen
class Recording:
    frames: list[Frame]  # oldest first
    symbols: list[str]
    unread: list[str]  # the headings of other columns

    @property
    def lookalikes(self) -> list[list[str]]:
        """Symbols that may be one, mistyped. They may also be two, so they are not refused."""
        groups = defaultdict(list)
        for symbol in self.symbols:
            groups[unicodedata.normalize("NFKC", symbol).casefold().rstrip(".")].append(symbol)
        return [group for group in groups.values() if len(group) > 1]


def load_recording(path: Path, symbol: str | None = None) -> Recording:
    try:
        with path.open("rb") as file:
            return read_recording(file.read(MAX_BYTES + 1), symbol)
    except OSError as error:
        raise VenueError(f"Cannot read {path}: {error.strerror}.") from None
    except ValueError as error:
        raise VenueError(printable(f"{path}: {error}")) from None


def read_recording(data: bytes, symbol: str | None = None) -> Recording:
    """`symbol` is for a file with no such column. A ValueError names the row and the cause."""
    if len(data) > MAX_BYTES:
        raise ValueError(f"the file is over {MAX_BYTES // 2**20} MiB; split it")
    table = _Table(*_find_table(data), is_text=not is_workbook(data))
    if (("symbol", 0) in table.columns) == bool(symbol):
        raise ValueError(
            "it has a symbol column, so leave out --replay-symbol"
            if symbol
            else "it has no symbol column; add one, or name the instrument with --replay-symbol"
        )
    symbols = [symbol or table.symbol(row) for row in table.rows]
    stamps = [(row[0], table.cell(row, ("date", 0)), table.cell(row, ("time", 0))) for row in table.rows]
    times = read_times(stamps, symbols)
    start = min(times)
    rows = list(zip((time - start for time in times), symbols, table.rows, strict=True))
    if times[0] > times[-1] and times == sorted(times, reverse=True):
        rows.reverse()  # also those that share a time
    frames = _quotes(table, rows) if table.levels else _bars(table, rows)
    return Recording(sorted(frames, key=lambda frame: frame.time), sorted(set(symbols)), table.unread)


def _find_table(data: bytes) -> tuple[str, Row, list[Row]]:
    found = []
    for name, rows in read_sheets(data, 4 * MAX_BYTES, max_columns=_MAX_COLUMNS, max_rows=MAX_ROWS):
        for row in islice(rows, _MAX_TITLE_ROWS):
            names = {column[0] for cell in row[1] if (column := _column(cell))}
            if names & {"time", "date"} and names & {"bid", "offer", "price", *_BAR}:
                found.append((name, row, rows))
                break
    if not found:
        raise ValueError(f"no header was found; it looks like {_HEADERS}")
    if len(found) > 1 and is_workbook(data):
        raise ValueError(f"sheets {found[0][0]!r} and {found[1][0]!r} both hold prices; keep one")
    name, header, rows = found[0]
    return name, header, [row for row in rows if row[1] != header[1]]


def _column(cell: Cell) -> Column | None:
    word = plain(re.sub(r"\(\D*\)", "", cell[:100])) if isinstance(cell, str) else ""  # Bid (USD)
    if word in _NAMES:
        return _NAMES[word], 0
    numbers, level = re.findall(r"\d+", word), _LEVEL.fullmatch(re.sub(r"\d+", "", word))
    if level is None or len(numbers) > 1:
        return None
    side = "bid" if level["side"] == "bid" else "offer"
    return f"{side} size" if level["size"] else side, int(numbers[0]) if numbers else -1


class _Table:
    def __init__(self, place: str, header: Row, rows: list[Row], *, is_text: bool) -> None:
        """`place` is the sheet's name, or the delimiter of text."""
        number, self._headings = header
        self.rows = rows
        self.columns: dict[Column, int] = {}
        for index, cell in enumerate(self._headings):
            if (column := _column(cell)) and self.columns.setdefault(column, index) != index:
                other = self._headings[self.columns[column]]
                raise ValueError(f"row {number}: columns {other!r} and {cell!r} say the same; keep one")
        self.levels = sorted(column for column in self.columns if column[0] in ("bid", "offer"))
        numeric = self._numeric_columns(number)
        used = {self.columns.get(each) for each in (*numeric, ("time", 0), ("date", 0), ("symbol", 0))}
        self.unread = [str(it)[:40] for at, it in enumerate(self._headings) if at not in used and it != ""]
        if not rows:
            raise ValueError("there are no prices under the header")
        width = max(index for index, cell in enumerate(self._headings) if cell != "") + 1
        for number, cells in rows if is_text else ():
            if any(cells[width:]):
                advice = "is a decimal comma not in quotes?"
                raise ValueError(f"row {number} has more cells than the header; {advice}")
        numbers = [self.cell(row, column) for row in rows for column in numeric]
        is_plain_csv = is_text and place == "," and not any("," in str(cell) for cell in numbers)
        self._mark = "." if is_plain_csv else decimal_mark_of(numbers)  # 150.125 is a usual price

    def _numeric_columns(self, number: int) -> list[Column]:
        sizes = [column for column in self.columns if column[0].endswith(" size")]
        for name, level in sizes:
            if (name.removesuffix(" size"), level) not in self.columns:
                heading = self._headings[self.columns[name, level]]
                raise ValueError(f"row {number}: column {heading!r} has no price column to go with it")
        if self.levels:
            if len({side for side, _ in self.levels}) < 2:
                raise ValueError(f"row {number}: the header needs both a bid and an offer (or ask) column")
            return self.levels + sizes
        bar = [name for name in _BAR if (name, 0) in self.columns]
        if bar not in ([], ["close"], list(_BAR)):
            lacking = ", ".join(name for name in _BAR if name not in bar)
            raise ValueError(f"row {number}: the header has no column {lacking}")
        return [(name, 0) for name in bar or ["price"]]

    def cell(self, row: Row, column: Column) -> Cell:
        index = self.columns.get(column, _MAX_COLUMNS)
        return row[1][index] if index < len(row[1]) else ""

    def symbol(self, row: Row) -> str:
        try:
            if symbol := written(self.cell(row, ("symbol", 0))):
                return symbol
            raise ValueError("it is empty")
        except ValueError as error:
            raise self._fault(row, ("symbol", 0), error) from None

    def price(self, row: Row, column: Column) -> int:
        return round(self._number(row, column) * SCALE)

    def size(self, row: Row, column: Column) -> int | None:
        if self.cell(row, column) == "":
            return None
        size = self._number(row, column)
        if size < 0:
            raise self._fault(row, column, "a size cannot be negative")
        return parse_quantity(f"{size:.8f}")

    def _number(self, row: Row, column: Column) -> Decimal:
        try:
            number = Decimal(plain_number(self.cell(row, column), self._mark))
        except ValueError as error:
            cause = str(error).replace("give the decimal mark", "write another decimal place")
            raise self._fault(row, column, cause) from None
        if abs(number) >= 10**11:
            raise self._fault(row, column, f"{number} is too large")
        return number

    def _fault(self, row: Row, column: Column, cause: object) -> ValueError:
        return ValueError(f"row {row[0]}, {self._headings[self.columns[column]]}: {cause}")


def _quotes(table: _Table, rows: Sequence[tuple[int, str, Row]]) -> Iterator[Frame]:
    for time, symbol, row in rows:
        sides: dict[str, list[Level]] = {"bid": [], "offer": []}
        for side, level in table.levels:
            size = table.size(row, (f"{side} size", level))
            if size != 0 and table.cell(row, (side, level)) != "":
                sides[side].append(Level(table.price(row, (side, level)), size))
        bids = sorted(sides["bid"], key=lambda level: -level.price)
        offers = sorted(sides["offer"], key=lambda level: level.price)
        if bids and offers and bids[0].price > offers[0].price:
            bid, offer = format_decimal(bids[0].price), format_decimal(offers[0].price)
            raise ValueError(f"row {row[0]}: the bid {bid} is above the offer {offer}; correct or remove it")
        yield Frame(time, symbol, None, tuple(bids), tuple(offers))


def _bars(table: _Table, rows: Sequence[tuple[int, str, Row]]) -> Iterator[Frame]:
    """A bar lasts as long as its symbol's shortest gap, and a rising one visits its low first."""
    if ("open", 0) not in table.columns:
        column = ("close", 0) if ("close", 0) in table.columns else ("price", 0)
        yield from (Frame(time, symbol, table.price(row, column)) for time, symbol, row in rows)
        return
    starts = defaultdict(set)
    for time, symbol, _ in rows:
        starts[symbol].add(time)
    lengths = {
        symbol: min((later - earlier for earlier, later in pairwise(sorted(times))), default=MINUTE)
        for symbol, times in starts.items()
    }
    for time, symbol, row in rows:
        first, high, low, last = (table.price(row, (name, 0)) for name in _BAR)
        if low > high:
            raise ValueError(f"row {row[0]}: the low is above the high; correct or remove it")
        path = (first, low, high, last) if last >= first else (first, high, low, last)
        for quarter, price in enumerate(path):
            yield Frame(time + lengths[symbol] * quarter // 4, symbol, price)
