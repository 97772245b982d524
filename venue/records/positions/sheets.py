"""A CSV or xlsx file as rows of cells. A ValueError says why it cannot be read."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from datetime import date
from decimal import Decimal
from itertools import islice, repeat
from typing import Any, Final

from attrs import frozen

from venue.config.text import decode_text

MAX_COLUMNS: Final = 100
MAX_FILLED_ROWS: Final = 100_000
_LAST_EXCEL_ROW: Final = 1_048_576
_MAX_PARTS: Final = 1000
_MAX_SHEETS: Final = 20

_DELIMITERS: Final = ",;\t|"
_ZIP: Final = b"PK\x03\x04"
_OLD_OFFICE: Final = b"\xd0\xcf\x11\xe0"
_INVISIBLE: Final = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u2060"))


class EmptyFile(ValueError):
    pass


@frozen
class Unsaved:
    """A formula whose result is not in the file."""


Cell = str | Decimal | date | Unsaved  # a workbook's numbers and dates are never ambiguous
Row = tuple[int, list[Cell]]  # with its number, as a spreadsheet shows it


def is_workbook(data: bytes) -> bool:
    return data.startswith(_ZIP)


def read_sheets(
    data: bytes, max_unpacked_bytes: int, *, max_columns: int = MAX_COLUMNS, max_rows: int = MAX_FILLED_ROWS
) -> list[tuple[str, Iterator[Row]]]:
    """Where the table may be: each visible sheet by name, or the text split by each usual delimiter."""
    if data.startswith(_OLD_OFFICE):
        raise ValueError("the file is an old .xls workbook, or has a password; save it as plain .xlsx or CSV")
    if is_workbook(data):
        return [
            (name, _filled(rows, max_rows)) for name, rows in _workbook(data, max_unpacked_bytes, max_columns)
        ]
    text = decode_text(data)
    if not text.strip():
        raise EmptyFile("the file is empty")
    return [
        (delimiter, _filled(_text_rows(text, delimiter, max_columns), max_rows)) for delimiter in _DELIMITERS
    ]


def _filled(rows: Iterator[Row], max_rows: int) -> Iterator[Row]:
    filled = (row for row in rows if any(cell != "" for cell in row[1]))
    yield from islice(filled, max_rows)
    if next(filled, None) is not None:
        raise ValueError(f"the file has more than {max_rows} rows")


def _text_rows(text: str, delimiter: str, max_columns: int) -> Iterator[Row]:
    number, lines = 0, (line.rstrip(" \n") + "\n" for line in io.StringIO(text))
    try:
        for number, cells in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1):
            yield number, [_clean(cell) for cell in cells[:max_columns]]
    except csv.Error as error:
        raise ValueError(f"row {number + 1}: {error}; is a quotation mark left open?") from None


def _clean(text: str) -> str:
    text = (text if text.isascii() else text.translate(_INVISIBLE)).strip()
    is_forced_text = len(text) > 2 and text.startswith('="') and text.endswith('"') and text.count('"') == 2
    return text[2:-1].strip() if is_forced_text else text


def _workbook(data: bytes, max_unpacked_bytes: int, max_columns: int) -> list[tuple[str, Iterator[Row]]]:
    from openpyxl import load_workbook  # slow to import, and most files are CSV

    has_formulas = _inspect_archive(data, max_unpacked_bytes)
    try:
        with warnings.catch_warnings(action="ignore"):
            options = {"read_only": True, "keep_links": False}
            values = load_workbook(io.BytesIO(data), data_only=True, **options)
            formulas = load_workbook(io.BytesIO(data), **options) if has_formulas else None
        sheets = [sheet for sheet in values.worksheets if sheet.sheet_state == "visible"]
        twins = [formulas[sheet.title] if formulas else None for sheet in sheets]
    except Exception as error:  # the library lets through whatever its XML and zip readers raise
        raise _damaged(error) from None
    if len(sheets) > _MAX_SHEETS:
        raise ValueError(f"the workbook has more than {_MAX_SHEETS} sheets")
    return [
        (sheet.title, _sheet_rows(sheet, twin, max_columns))
        for sheet, twin in zip(sheets, twins, strict=True)
    ]


def _inspect_archive(data: bytes, max_unpacked_bytes: int) -> bool:
    """Whether it may have formulas. `zipfile` never unpacks more than the size that a part declares."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except Exception as error:
        raise _damaged(error) from None
    parts, has_formulas = archive.infolist(), False
    if (size := sum(part.file_size for part in parts)) > max_unpacked_bytes or len(parts) > _MAX_PARTS:
        limit = f"the limits are {max_unpacked_bytes} bytes and {_MAX_PARTS} parts"
        raise ValueError(f"the workbook unpacks to {size} bytes in {len(parts)} parts; {limit}")
    if "[Content_Types].xml" not in archive.namelist():
        raise ValueError("the file is a zip archive, but not an .xlsx workbook; save it as .xlsx or CSV")
    for part in parts:
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("the workbook is packed in a way that no spreadsheet uses; save it again")
        try:
            with archive.open(part) as stream:
                content = stream.read(part.file_size + 1).replace(b"\0", b"")
        except Exception as error:
            raise _damaged(error) from None
        if b"<!ENTITY" in content:  # entities could unpack far beyond the limit
            raise ValueError("the workbook defines XML entities, which no spreadsheet does; save it again")
        has_formulas = has_formulas or any(mark in content for mark in (b"<f>", b"<f ", b":f>"))
    return has_formulas


def _sheet_rows(sheet: Any, with_formulas: Any, max_columns: int) -> Iterator[Row]:
    try:
        formulas = _cells(with_formulas, max_columns) if with_formulas is not None else repeat(None)
        for number, (cells, sources) in enumerate(zip(_cells(sheet, max_columns), formulas, strict=False), 1):
            yield number, [_cell(*pair) for pair in zip(cells, sources or cells, strict=False)]
    except Exception as error:
        raise _damaged(error) from None


def _cells(sheet: Any, max_columns: int) -> Iterator[Any]:
    sheet.reset_dimensions()  # some programs declare a wrong size, which would hide rows
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_EXCEL_ROW:
            raise ValueError("it has a row beyond a spreadsheet's last")
        yield row[:max_columns]


def _cell(cell: Any, source: Any) -> Cell:
    value = cell.value
    if value is None:
        return Unsaved() if source.data_type == "f" and cell.data_type == "n" else ""
    if isinstance(value, date):
        return value
    if isinstance(value, int | float) and not isinstance(value, bool):
        return Decimal(value if isinstance(value, int) else f"{value:.15g}")  # the digits that Excel keeps
    return _clean(str(value))


def _damaged(error: Exception) -> ValueError:
    return ValueError(f"the workbook is damaged ({str(error)[:100] or type(error).__name__}); save it again")
