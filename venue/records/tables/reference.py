"""Reference data as it changed: the rules, participants, instruments, opening times and prices."""

from msgspec import Struct

from venue.market.listings.final_closes import FinalCloseCorrected
from venue.market.model.day_events import MarketClosed, MarketOpened
from venue.market.model.hours import Hours
from venue.market.model.listing_events import (
    ClosingPriceSet,
    InstrumentChanged,
    InstrumentListed,
    InstrumentRemoved,
    PricesWithheld,
    TradingResumed,
    TradingStopped,
)
from venue.market.model.reference import Instrument, Participant, Rules
from venue.market.model.rule_events import RulesSet
from venue.market.model.state import PriceLimits
from venue.market.participants.membership import ParticipantSet
from venue.market.products.catalogue import fixed_symbol
from venue.market.transparency.pre_trade import shown_prices
from venue.market.volatility.limits import ReferenceSet
from venue.records.derivation import Derivation, Subject, after, before, keep
from venue.records.reader import Reader
from venue.records.table import Table


class ParticipantRow(Struct, array_like=True):
    time: int
    id: str
    participant: Participant


class InstrumentRow(Struct, array_like=True):
    time: int
    symbol: str
    instrument: Instrument
    listed: bool


class OpeningRow(Struct, array_like=True):
    time: int
    is_open: bool


class HaltRow(Struct, array_like=True):
    time: int
    symbol: str  # empty for the whole venue
    is_stopped: bool


class ReferenceRow(Struct, array_like=True):
    time: int
    symbol: str
    reference: int | None
    limits: PriceLimits | None
    exceptional: bool
    delivery: str


class CloseRow(Struct, array_like=True):
    time: int
    close: ClosingPriceSet  # with the name of the moment when it was set, which can be days later
    first_symbol: str  # with the fixed one, it tells a book from any other, whatever its name
    fixed_symbol: str


RULES = Table("rules", RulesSet)
PARTICIPANTS = Table("participants", ParticipantRow, {"id": str}, ["id"])
INSTRUMENTS = Table("instruments", InstrumentRow, {"symbol": str}, ["symbol"])
OPENINGS = Table("openings", OpeningRow)
HALTS = Table("stops", HaltRow)
REFERENCES = Table("references", ReferenceRow, {"symbol": str, "delivery": str}, ["symbol"])
# Only the prices that participants may see, since the true reference can betray a deferred trade (T6).
SHOWN_REFERENCES = Table("shown_references", ReferenceRow, {"symbol": str, "delivery": str}, ["symbol"])
CLOSING_PRICES = Table("closing_prices", CloseRow)


def rules_of(records: Reader) -> Rules:
    """The rules now in force."""
    latest = records.latest(RULES)
    return latest.rules if latest else Rules()


def hours_of(records: Reader) -> Hours:
    return Hours(rules_of(records))


def _participant(derivation: Derivation, event: ParticipantSet) -> None:
    derivation.add(PARTICIPANTS, ParticipantRow(event.time, event.participant.id, event.participant))


def _instrument(derivation: Derivation, event: InstrumentListed | InstrumentChanged) -> None:
    symbol = event.instrument.symbol
    derivation.add(INSTRUMENTS, InstrumentRow(event.time, symbol, event.instrument, listed=True))
    if isinstance(event, InstrumentChanged):  # its liquidity may have changed
        note_reference(derivation, symbol)


def _removal(derivation: Derivation, event: InstrumentRemoved) -> None:
    instrument = derivation.market.contracts[event.symbol].instrument
    derivation.add(INSTRUMENTS, InstrumentRow(event.time, event.symbol, instrument, listed=False))
    derivation.add(
        HALTS, HaltRow(event.time, event.symbol, is_stopped=False)
    )  # its symbol may be listed again


def _close(derivation: Derivation, event: ClosingPriceSet) -> None:
    contract = derivation.market.contracts[event.symbol]
    first_symbol = (*contract.former_symbols, event.symbol)[0]
    derivation.add(
        CLOSING_PRICES, CloseRow(event.time, event, first_symbol, fixed_symbol(contract.instrument))
    )


def _final_close(derivation: Derivation, event: FinalCloseCorrected) -> None:
    it = event.close
    close = ClosingPriceSet(event.time, it.symbol, it.day, it.price, by_operator=False)
    derivation.add(CLOSING_PRICES, CloseRow(event.time, close, it.first_symbol, it.fixed_symbol))


def _halt(derivation: Derivation, event: TradingStopped | TradingResumed) -> None:
    market = derivation.market
    is_stopped = bool(market.contracts[event.symbol].stoppages) if event.symbol else market.halt is not None
    derivation.add(HALTS, HaltRow(event.time, event.symbol, is_stopped=is_stopped))


def _opening(derivation: Derivation, event: MarketOpened | MarketClosed) -> None:
    derivation.add(OPENINGS, OpeningRow(event.time, derivation.market.day.is_open))


def _reference(derivation: Derivation, event: ReferenceSet | PricesWithheld) -> None:
    note_reference(derivation, event.symbol)


def note_reference(derivation: Derivation, symbol: str) -> None:
    contract = derivation.market.contracts[symbol]
    now, shown = derivation.market.now, shown_prices(contract)
    derivation.add(
        REFERENCES,
        ReferenceRow(
            time=now,
            symbol=symbol,
            reference=contract.reference,
            limits=contract.limits,
            exceptional=contract.exceptional,
            delivery=contract.instrument.delivery,
        ),
    )
    if contract.shows_prices:
        derivation.add(
            SHOWN_REFERENCES,
            ReferenceRow(
                time=now,
                symbol=symbol,
                reference=shown.reference,
                limits=shown.limits,
                exceptional=contract.exceptional,
                delivery=contract.instrument.delivery,
            ),
        )


def listed_at(records: Reader, moment: int) -> dict[str, Instrument]:
    """By symbol, in alphabetical order."""
    latest = {row.symbol: row for row in records.rows(INSTRUMENTS, 0, moment + 1)}
    return {symbol: row.instrument for symbol, row in sorted(latest.items()) if row.listed}


SUBJECT = Subject(
    tables=[RULES, PARTICIPANTS, INSTRUMENTS, OPENINGS, HALTS, REFERENCES, SHOWN_REFERENCES, CLOSING_PRICES],
    hooks=[
        keep(RulesSet, RULES),
        after(ClosingPriceSet, _close),
        after(FinalCloseCorrected, _final_close),
        after(ParticipantSet, _participant),
        after(InstrumentListed, _instrument),
        after(InstrumentChanged, _instrument),
        before(InstrumentRemoved, _removal),
        after(TradingStopped, _halt),
        after(TradingResumed, _halt),
        after(MarketOpened, _opening),
        after(MarketClosed, _opening),
        after(ReferenceSet, _reference),
        after(PricesWithheld, _reference),
    ],
)
