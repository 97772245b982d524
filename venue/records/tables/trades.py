"""Every trade as it now stands, and supervision's corrections (S1)."""

from collections.abc import Iterator
from datetime import date
from itertools import islice

from msgspec import Struct

from venue.market.model.state import NEVER
from venue.market.model.trade import Trade, TradeCancelled, Traded, TradeReassigned, TradeRepriced
from venue.records.days import span_of_days
from venue.records.derivation import Derivation, Subject, after
from venue.records.reader import Reader
from venue.records.table import Table
from venue.records.tables.contract_names import names_of
from venue.records.tables.reference import hours_of


class RecordedTrade(Struct, array_like=True):
    trade: Trade  # as corrected
    stands: bool = True
    corrected: int = 0  # the time of the last correction

    @property
    def time(self) -> int:
        return self.trade.time

    @property
    def id(self) -> int:
        return self.trade.id

    @property
    def symbol(self) -> str:
        return self.trade.symbol

    @property
    def buyer(self) -> str:
        return self.trade.buy.participant

    @property
    def seller(self) -> str:
        return self.trade.sell.participant


class Correction(Struct, array_like=True):
    time: int
    before: Trade
    after: Trade | None  # None for a cancellation
    cause: str
    reason: str


TRADES = Table(
    "trades", RecordedTrade, {"id": int, "symbol": str, "buyer": str, "seller": str}, ["id", "symbol"]
)
CORRECTIONS = Table("corrections", Correction)


def find_trade(records: Reader, trade_id: int) -> RecordedTrade | None:
    return records.latest(TRADES, id=trade_id)


def linked_trades(records: Reader, trade_id: int) -> list[RecordedTrade]:
    """A trade and those that were made together with it. Empty if there is no such trade."""
    found = find_trade(records, trade_id)
    if found is None or not found.trade.link:
        return [found] if found else []
    together = records.rows(TRADES, found.time, found.time + 1)
    return [row for row in together if row.trade.link == found.trade.link]


def scan_trades(
    records: Reader,
    since: int = 0,
    until: int = NEVER,
    participant: str | None = None,
    symbol: str | None = None,
    *,
    newest_first: bool = False,
    limit: int = NEVER,
) -> Iterator[RecordedTrade]:
    where = ("buyer = ? OR seller = ?", (participant, participant)) if participant else None
    names = names_of(records, symbol) if symbol else None
    if names is None or not names.others:
        return records.rows(
            TRADES, since, until, symbol=symbol, where=where, newest_first=newest_first, limit=limit
        )
    sql, symbols = names.condition
    either = (f"{sql} AND ({where[0]})", (*symbols, *where[1])) if where else names.condition
    rows = records.rows(TRADES, since, until, where=either, newest_first=newest_first)
    return islice((row for row in rows if names.select(row.symbol, row.trade.delivery)), limit)


def list_trades(
    records: Reader,
    first_day: date | None = None,
    last_day: date | None = None,
    participant: str | None = None,
    symbol: str | None = None,
    *,
    newest_first: bool = False,
    limit: int = 1000,
) -> list[RecordedTrade]:
    """Cancelled ones too. The days are local and both count."""
    since, until = span_of_days(hours_of(records), first_day, last_day)
    return list(
        scan_trades(records, since, until, participant, symbol, newest_first=newest_first, limit=limit)
    )


def _trade(derivation: Derivation, event: Traded) -> None:
    derivation.add(TRADES, RecordedTrade(event.trade))


def _cancellation(derivation: Derivation, event: TradeCancelled) -> None:
    _correct(
        derivation,
        Correction(time=event.time, before=event.trade, after=None, cause=event.cause, reason=event.reason),
    )


def _amendment(derivation: Derivation, event: TradeReassigned | TradeRepriced) -> None:
    _correct(
        derivation,
        Correction(
            time=event.time,
            before=event.before,
            after=event.after,
            cause="wrong-participant" if isinstance(event, TradeReassigned) else "scripted",
            reason=event.reason,
        ),
    )


def _correct(derivation: Derivation, correction: Correction) -> None:
    derivation.add(CORRECTIONS, correction)
    found = derivation.latest(TRADES, "id", correction.before.id)
    assert found is not None
    row = RecordedTrade(
        correction.after or correction.before, stands=correction.after is not None, corrected=correction.time
    )
    derivation.replace(TRADES, found[0], row)


SUBJECT = Subject(
    tables=[TRADES, CORRECTIONS],
    hooks=[
        after(Traded, _trade),
        after(TradeCancelled, _cancellation),
        after(TradeReassigned, _amendment),
        after(TradeRepriced, _amendment),
    ],
)
