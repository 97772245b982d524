"""Published RFQs and what the market was shown of their books (R3, R4), for the public routes (T2)."""

from typing import Final

from msgspec import Struct

from venue.market.model.listing_events import ContractsRenamed, InstrumentChanged, InstrumentRemoved
from venue.market.model.order import BUY, SELL
from venue.market.model.state import NEVER, Market
from venue.market.model.units import MINUTE
from venue.market.rfq.model import QuoteCancelled, QuoteEntered, QuoteHit, RfqEnded, RfqPublished, book_symbol
from venue.market.rfq.state import Rfq, Rfqs, open_rfqs
from venue.market.rfq.transparency import shown_rfq_levels
from venue.records.derivation import Derivation, Subject, before
from venue.records.reader import Reader
from venue.records.table import Table
from venue.records.tables.published import BOOK_CHANGES, WHOLE_BOOKS, BookChange, BookEntry, WholeBook, gone

_LONGEST_DAY: Final = 25 * 60 * MINUTE  # no RFQ outlasts the close

_View = dict[tuple[int, int], BookEntry]  # by side and entry, since both averages are entry 0


class PublishedRfq(Struct, array_like=True):
    time: int
    symbol: str
    subject: str
    deadline: int


PUBLISHED_RFQS = Table("published_rfqs", PublishedRfq, {"symbol": str, "deadline": int}, ["symbol"])


def rfq_books_at(records: Reader, moment: int) -> list[str]:
    """The symbols that may have a book. One that was closed early has an empty one."""
    since, unexpired = max(moment - _LONGEST_DAY, 0), ("deadline > ?", [moment])
    return [row.symbol for row in records.rows(PUBLISHED_RFQS, since, moment + 1, where=unexpired)]


class _Touched(dict[int, tuple[Rfq, _View]]):
    """By number, with how each was shown before."""


def _view(market: Market, rfq: Rfq) -> _View:
    if not all(symbol in market.contracts for symbol in rfq.request.strategy.listed_symbols):
        return {}  # an instrument has just gone, and the RFQ is about to end
    return {
        (side, order.public_number): BookEntry(
            public_number=order.public_number,
            side=side,
            price=level.price,
            quantity=order.quantity,
            all_or_none=order.all_or_none,
            priority=order.public_number or NEVER,
        )
        for side in (BUY, SELL)
        for level in shown_rfq_levels(market, rfq, side)
        for order in level.orders
    }


def _touch(derivation: Derivation, number: int) -> Rfq:
    touched, rfq = derivation.notes(_Touched), derivation.market.part(Rfqs).today[number]
    if number not in touched:
        touched[number] = rfq, _view(derivation.market, rfq)
    return rfq


def _publication(derivation: Derivation, event: RfqPublished) -> None:
    symbol, subject = book_symbol(event.number), _touch(derivation, event.number).request.strategy.describe()
    derivation.add(
        PUBLISHED_RFQS, PublishedRfq(time=event.time, symbol=symbol, subject=subject, deadline=event.deadline)
    )
    derivation.add(WHOLE_BOOKS, WholeBook(event.time, symbol, derivation.count(BOOK_CHANGES), []))


def _ending(derivation: Derivation, event: RfqEnded) -> None:
    _touch(derivation, event.number)


def _quote(derivation: Derivation, event: QuoteEntered | QuoteCancelled | QuoteHit) -> None:
    _touch(derivation, event.quote.number)


def _new_terms(
    derivation: Derivation, event: InstrumentChanged | InstrumentRemoved | ContractsRenamed
) -> None:
    for rfq in open_rfqs(derivation.market):
        _touch(derivation, rfq.number)


def _note_changes(derivation: Derivation) -> None:
    market, touched = derivation.market, derivation.notes(_Touched)
    for number, (rfq, earlier) in touched.items():
        now = _view(market, rfq)
        changes = [gone(order) for key, order in earlier.items() if key not in now]
        changes += [order for key, order in now.items() if order != earlier.get(key)]
        for order in changes:
            derivation.add(BOOK_CHANGES, BookChange(market.now, book_symbol(number), order))
    touched.clear()


SUBJECT = Subject(
    tables=[PUBLISHED_RFQS],
    hooks=[
        before(RfqPublished, _publication),
        before(RfqEnded, _ending),
        before(QuoteEntered, _quote),
        before(QuoteCancelled, _quote),
        before(QuoteHit, _quote),
        before(InstrumentChanged, _new_terms),
        before(InstrumentRemoved, _new_terms),
        before(ContractsRenamed, _new_terms),
    ],
    between_commands=_note_changes,
)
