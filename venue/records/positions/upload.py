"""A participant's daily position file, read whole or not at all (S7)."""

import hashlib
from collections.abc import Callable
from datetime import date
from email import message_from_bytes
from typing import Final, TypeVar

from attrs import frozen

from venue.config.problems import nearest
from venue.market.model.reference import Category, Instrument, Participant
from venue.market.model.refusal import Refusal
from venue.market.positions.reports import Holding
from venue.records.positions import spellings
from venue.records.positions.sheets import Cell, Row
from venue.records.positions.spellings import plain, written
from venue.records.positions.table import Table, find_table

T = TypeVar("T")

MAX_PROBLEMS: Final = 10
_SIZES: Final = ("long", "short", "quantity")


@frozen(kw_only=True)
class Upload:
    data: bytes
    participant: Participant
    instruments: dict[date, dict[str, Instrument]]  # what each symbol stood for, on each day still open
    max_unpacked_bytes: int
    day: date | None = None
    decimal_mark: str = ""
    content_type: str = ""


@frozen
class PositionFile:
    day: date
    holdings: tuple[Holding, ...]
    ignored_columns: list[str]
    sha256: str


def read_in_worker(records: object, upload: Upload) -> PositionFile:
    """For the records' process: on a thread, parsing would still take turns from the venue's loop."""
    return read_upload(upload)


def read_upload(upload: Upload) -> PositionFile:
    """A Refusal names the first problems by row, column and cause."""
    try:
        data = _file_of(upload)
        table = find_table(data, upload.max_unpacked_bytes)
    except ValueError as error:
        raise _refusal([str(error)]) from None
    reader, holdings, problems = _Reader(upload, table), [], []
    for row in table.rows:
        try:
            holdings.append(reader.read(row))
        except ValueError as error:
            problems.append(str(error))
            if len(problems) == MAX_PROBLEMS:
                raise _refusal([*problems, "the rest was not checked"]) from None
    if problems:
        raise _refusal(problems)
    if reader.day is None:
        raise _refusal(["it names no day; fill in a date column, or give the report's date"])
    return PositionFile(reader.day, tuple(holdings), table.ignored, hashlib.sha256(data).hexdigest())


def _refusal(problems: list[str]) -> Refusal:
    return Refusal("invalid", f"Nothing of the position file was taken: {'. '.join(problems)}")


def _file_of(upload: Upload) -> bytes:
    """The body itself, or the one file of a form."""
    if not upload.content_type.lower().startswith("multipart/form-data"):
        return upload.data
    heading = f"Content-Type: {upload.content_type}\r\n\r\n".encode("latin-1", "replace")
    form = message_from_bytes(heading + upload.data)
    files = [part.get_payload(decode=True) for part in form.walk() if not part.is_multipart()]
    if form.defects or len(files) != 1 or not isinstance(files[0], bytes):
        raise ValueError("a form must hold the file and nothing else; options go in the query")
    return files[0]


class _Reader:
    """Reads rows in order, and holds each to the ones before it."""

    def __init__(self, upload: Upload, table: Table) -> None:
        self.day = upload.day
        self._upload, self._table, self._participant = upload, table, upload.participant
        places = [table.columns[name] for name in _SIZES if name in table.columns]
        sizes = (cells[place] for _, cells in table.rows for place in places if place < len(cells))
        self._mark = upload.decimal_mark or spellings.decimal_mark_of(sizes)
        own = self._participant
        self._own_names = {name.casefold() for name in (own.id, own.lei, own.name) if name}
        self._instruments: dict[str, Instrument] = {}
        self._categories: dict[str, tuple[Category, int]] = {}
        self._rows_by_position: dict[tuple[object, ...], int] = {}
        self._row: Row = (0, [])

    def read(self, row: Row) -> Holding:
        self._row = row
        self._check_width()
        if "date" in self._table.columns:
            self.day = self._get("date", self._day)
        self._get("participant", self._check_participant, optional=True)
        holder = self._get("holder", self._name)
        client_of = self._get("client_of", self._name, optional=True) or self._participant.id
        category = self._get("category", lambda cell: self._category(holder, cell), optional=True)
        instrument = self._get("symbol", self._instrument)
        self._get("unit", lambda cell: _check_unit(instrument, cell), optional=True)
        long, short = self._sizes()
        holding = Holding(
            holder=holder,
            client_of="" if holder == client_of == self._participant.id else client_of,
            category=category,
            symbol=instrument.symbol,
            product=instrument.product,
            delivery=instrument.delivery,
            unit_energy=instrument.energy,
            energy_unit=instrument.energy_unit,
            long=long,
            short=short,
            risk_reducing=self._get("risk_reducing", spellings.read_yes_or_no),
        )
        key = holder.casefold(), client_of.casefold(), instrument.symbol, holding.risk_reducing
        if (first := self._rows_by_position.setdefault(key, row[0])) != row[0]:
            same = f"the same holder, symbol and risk_reducing as row {first}"
            raise ValueError(f"row {row[0]}: it has {same}; add the two up, or remove one")
        return holding

    def _get(self, column: str, read: Callable[[Cell], T], *, optional: bool = False) -> T:
        (number, cells), place = self._row, self._table.columns.get(column)
        cell = cells[place] if place is not None and place < len(cells) else ""
        try:
            if cell == "" and not optional:
                raise ValueError("it is empty")
            return read(cell)
        except ValueError as error:
            raise ValueError(f"row {number}, column {column}: {error}") from None

    def _check_width(self) -> None:
        (number, cells), width = self._row, self._table.width
        if width is None:
            return
        if any(cell != "" for cell in cells[width:]):
            advice = "put quotation marks around a value that has the delimiter in it"
            raise ValueError(f"row {number}: it has more cells than the header; {advice}")
        if any(self._table.columns.get(name, -1) >= len(cells) for name in _SIZES):
            raise ValueError(f"row {number}: it has only {len(cells)} of the header's {width} cells")

    def _day(self, cell: Cell) -> date:
        day = spellings.read_date(cell, self.day)
        if self.day not in (None, day):
            raise ValueError(f"it says {day}, but the report is for {self.day}; send one file a day")
        return day

    def _name(self, cell: Cell) -> str:
        name = written(cell)
        return self._participant.id if name.casefold() in self._own_names else name

    def _check_participant(self, cell: Cell) -> None:
        if self._name(cell) not in ("", self._participant.id):
            raise ValueError(f"it says {written(cell)!r}, but this report is {self._participant.id}'s")

    def _category(self, holder: str, cell: Cell) -> Category:
        if cell == "" and holder != self._participant.id:
            raise ValueError(f"it is empty, and {holder!r} is not {self._participant.id} but a client")
        category = self._participant.category if cell == "" else spellings.read_category(cell)
        earlier, number = self._categories.setdefault(holder.casefold(), (category, self._row[0]))
        if earlier != category:
            raise ValueError(f"{holder!r} is {category} here and {earlier} in row {number}")
        return category

    def _instrument(self, cell: Cell) -> Instrument:
        by_day, name = self._upload.instruments, written(cell)
        contract = by_day.get(self.day or date.max) or by_day[max(by_day)]
        if not self._instruments:
            names = ((each, key) for symbol, each in contract.items() for key in (each.isin, symbol) if key)
            self._instruments = {key.upper(): each for each, key in names}
        found = contract.get(name) or self._instruments.get(name.upper().replace("\N{EN DASH}", "-"))
        if found is None:
            meant = nearest(name, contract)
            advice = f"; the nearest is {meant}, for {contract[meant].delivery}" if meant else ""
            advice = "" if meant and contract[meant].is_plain else advice
            raise ValueError(f"{name!r} is not an instrument of this venue{advice}")
        if found.legs:
            raise ValueError(f"{found.symbol} is a spread; report the position in each of its legs instead")
        if found.is_plain:
            raise ValueError(
                f"{found.symbol} is a plain instrument, and no position in it is reported; remove it"
            )
        return found

    def _sizes(self) -> tuple[int, int]:
        if "quantity" in self._table.columns:
            net = self._get("quantity", lambda cell: spellings.read_number(cell, self._mark))
            return max(net, 0), max(-net, 0)
        long = self._get("long", self._size, optional=True)
        short = self._get("short", self._size, optional=True)
        if None in (long, short) and not (long or short):
            raise ValueError(
                f"row {self._row[0]}, columns long and short: one is empty; for no position, write 0 in both"
            )
        return long or 0, short or 0

    def _size(self, cell: Cell) -> int | None:
        if cell == "":
            return None
        size = 0 if cell == "-" else spellings.read_number(cell, self._mark)  # accountants' zero
        if size < 0:
            raise ValueError(f"{written(cell)} is negative; write both long and short without a sign")
        return size


def _check_unit(instrument: Instrument, cell: Cell) -> None:
    if cell != "" and plain(written(cell)).removesuffix("s") != plain(instrument.quantity_unit):
        raise ValueError(f"{instrument.symbol} is counted in {instrument.quantity_unit}, not {written(cell)}")
