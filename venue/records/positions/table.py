"""Finding the table of positions in a file: its header, below any titles, and the rows under it."""

from collections.abc import Iterator
from itertools import islice
from typing import Final

from attrs import frozen

from venue.records.positions.sheets import Cell, EmptyFile, Row, is_workbook, read_sheets
from venue.records.positions.spellings import plain

TEMPLATE: Final = "date,holder,client_of,category,symbol,long,short,risk_reducing\r\n"

_MAX_TITLE_ROWS: Final = 50
_SPELLINGS: Final = {
    "date": "date day reportdate positiondate businessdate tradingday",
    "participant": "participant reportingentity",
    "holder": "holder positionholder holderid positionholderid",
    "client_of": "clientof",
    "category": "category holdercategory categoryofholder",
    "symbol": "symbol instrument contract isin",
    "long": "long longposition longquantity",
    "short": "short shortposition shortquantity",
    "quantity": "quantity net position netposition positionquantity",
    "unit": "unit quantityunit",
    "risk_reducing": "riskreducing hedge hedging",
}
_COLUMNS: Final = {word: column for column, words in _SPELLINGS.items() for word in words.split()}


@frozen
class Table:
    columns: dict[str, int]
    ignored: list[str]  # the headings of other columns
    rows: list[Row]
    width: int | None  # how many cells a row of a text file has


def find_table(data: bytes, max_unpacked_bytes: int) -> Table:
    """A ValueError says what is wrong."""
    try:
        sheets = read_sheets(data, max_unpacked_bytes)
    except EmptyFile as error:
        raise ValueError(f"{error}; with no positions to report, send the header alone") from None
    candidates = [(name, *_best_header(rows), rows) for name, rows in sheets]
    complete = [each for each in candidates if not _lacking(_columns(each[2]))]
    if len(complete) > 1 and is_workbook(data):
        raise ValueError(f"sheets {complete[0][0]!r} and {complete[1][0]!r} both hold positions; keep one")
    if not complete:
        number, cells = max((each[1:3] for each in candidates), key=_score, default=(0, []))
        if not _columns(cells):
            raise ValueError(f"no header was found; it looks like {TEMPLATE.strip()}")
        raise ValueError(f"row {number}: the header has no column {', '.join(_lacking(_columns(cells)))}")
    _, number, header, rows = complete[0]
    columns = _columns(header)
    _check_header(number, header, columns)
    ignored = [str(cell)[:40] for cell in header if cell != "" and _column(cell) is None]
    width = None if is_workbook(data) else max(index for index, cell in enumerate(header) if cell != "") + 1
    return Table(columns, ignored, [row for row in rows if row[1] != header], width)


def _best_header(rows: Iterator[Row]) -> Row:
    best: Row = (0, [])
    for row in islice(rows, _MAX_TITLE_ROWS):
        if not _lacking(_columns(row[1])):
            return row
        best = max(best, row, key=_score)
    return best


def _score(row: Row) -> int:
    return len(_columns(row[1]))


def _column(cell: Cell) -> str | None:
    return _COLUMNS.get(plain(cell[:100])) if isinstance(cell, str) else None


def _columns(cells: list[Cell]) -> dict[str, int]:
    return {column: index for index, cell in enumerate(cells) if (column := _column(cell))}


def _lacking(columns: dict[str, int]) -> list[str]:
    sizes = () if "quantity" in columns else ("long", "short")
    return [name for name in ("holder", "symbol", *sizes, "risk_reducing") if name not in columns]


def _check_header(number: int, header: list[Cell], columns: dict[str, int]) -> None:
    for index, cell in enumerate(header):
        if (column := _column(cell)) and columns[column] != index:
            other = header[columns[column]]
            raise ValueError(f"row {number}: columns {cell!r} and {other!r} both give the {column}; keep one")
    if "quantity" in columns and columns.keys() & {"long", "short"}:
        raise ValueError(f"row {number}: give either long and short, or one signed quantity, but not both")
