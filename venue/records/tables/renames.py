"""What a roll adds to the tables. A row carries the name of its time, so the past stays as it was shown."""

from venue.market.model.listing_events import ContractsRenamed
from venue.records.derivation import Derivation, Subject, after, before
from venue.records.tables import published, reference
from venue.records.tables.orders import add_order_event, describe_order
from venue.records.tables.reference import HALTS, INSTRUMENTS, HaltRow, InstrumentRow


def _leave_names(derivation: Derivation, event: ContractsRenamed) -> None:
    for symbol in event.names:
        instrument = derivation.market.contracts[symbol].instrument
        derivation.add(INSTRUMENTS, InstrumentRow(event.time, symbol, instrument, listed=False))
        derivation.add(HALTS, HaltRow(event.time, symbol, is_stopped=False))
        published.take_book_down(derivation, symbol)


def _take_names(derivation: Derivation, event: ContractsRenamed) -> None:
    market = derivation.market
    for old, symbol in event.names.items():
        contract = market.contracts[symbol]
        derivation.add(INSTRUMENTS, InstrumentRow(event.time, symbol, contract.instrument, listed=True))
        derivation.add(HALTS, HaltRow(event.time, symbol, is_stopped=bool(contract.stoppages)))
        reference.note_reference(derivation, symbol)
        published.put_book_up(derivation, symbol)
        for order in market.books[symbol].orders():
            row = describe_order(market, "CHMO", order)  # changed by the venue's operations
            row.cause, row.text = "renamed", f"{old} is now called {symbol} (I6)"
            add_order_event(derivation, row)


SUBJECT = Subject(hooks=[before(ContractsRenamed, _leave_names), after(ContractsRenamed, _take_names)])
