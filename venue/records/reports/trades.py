"""Trades, their confirmations and corrections, and closing prices."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator
from datetime import date

from venue.market.model.order import BUY, SELL, SIDE_NAMES
from venue.market.model.reference import Participant
from venue.market.model.trade import Trade
from venue.records.cells import SHORT_SALE_CODES, Row, identifier, number, timestamp
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.contract_names import names_of
from venue.records.tables.reference import (
    CLOSING_PRICES,
    PARTICIPANTS,
    CloseRow,
    ParticipantRow,
    hours_of,
    rules_of,
)
from venue.records.tables.trades import CORRECTIONS, Correction, RecordedTrade, scan_trades

_TERMS = (
    *("trade_id", "trade_time", "symbol", "isin", "product", "settlement", "delivery", "price", "currency"),
    *("quantity", "energy", "energy_unit", "notional", "system", "link"),
)
_BRIEF = ("trade_id", "trade_time", "symbol", "price", "quantity")


def _terms(trade: Trade) -> Row:
    return (
        *(identifier(trade.id), timestamp(trade.time), trade.symbol, trade.isin, trade.product),
        *(
            trade.settlement,
            trade.delivery,
            number(trade.price),
            trade.currency,
            trade.quantity,
            trade.energy if trade.product else None,
        ),
        *(trade.energy_unit, number(trade.notional), trade.system, trade.link),
    )


def _status(row: RecordedTrade) -> Row:
    return "standing" if row.stands else "cancelled", timestamp(row.corrected)


def _selected(records: Records, selection: Selection) -> Iterator[RecordedTrade]:
    return scan_trades(records, *selection.span(hours_of(records)), selection.participant, selection.symbol)


class _Directory:
    """Participants' details as they were at any time."""

    def __init__(self, records: Records) -> None:
        self._versions: defaultdict[str, list[ParticipantRow]] = defaultdict(list)
        for row in records.rows(PARTICIPANTS):
            self._versions[row.id].append(row)
        self._records = records

    def at(self, participant: str, time: int) -> Participant:
        versions = self._versions[participant]
        if not versions:  # admitted while the report was being read
            versions += self._records.rows(PARTICIPANTS, id=participant)
        return versions[max(bisect_right(versions, time, key=lambda row: row.time) - 1, 0)].participant


@report(
    "trades",
    (*_TERMS, "buyer", "seller", "aggressor", "deferral", "status", "corrected_at"),
    brief=(*_BRIEF, "buyer", "seller", "system", "status"),
    for_participants=True,
    by_contract=True,
)
def trades(records: Records, selection: Selection) -> Iterator[Row]:
    """Every trade as it now stands, cancelled ones included."""
    for row in _selected(records, selection):
        trade = row.trade
        yield (
            *_terms(trade),
            trade.name_for(selection.participant, row.buyer),
            trade.name_for(selection.participant, row.seller),
            SIDE_NAMES.get(trade.aggressor),
            trade.deferral,
            *_status(row),
        )


@report(
    "confirmations",
    (
        *(
            *_TERMS,
            "venue",
            "participant",
            "name",
            "lei",
            "side",
            "order_id",
            "client_order_id",
            "own_account",
        ),
        *("counterparty", "counterparty_name", "counterparty_lei", "counterparty_settlement_instructions"),
        *("status", "corrected_at", "short_sale"),
    ),
    brief=(
        *_BRIEF,
        "participant",
        "side",
        "counterparty_name",
        "counterparty_settlement_instructions",
        "status",
    ),
    for_participants=True,
    by_contract=True,
)
def confirmations(records: Records, selection: Selection) -> Iterator[Row]:
    """Each side of each trade, with the other's name and settlement instructions unless it is cleared."""
    directory, mic = _Directory(records), rules_of(records).mic
    for row in _selected(records, selection):
        trade = row.trade
        for side, own, other in ((BUY, trade.buy, trade.sell), (SELL, trade.sell, trade.buy)):
            if selection.participant in (None, own.participant):
                us, them = (
                    directory.at(own.participant, trade.time),
                    directory.at(other.participant, trade.time),
                )
                contra = them.id, them.name, them.lei, them.settlement_instructions
                yield (
                    *(
                        *_terms(trade),
                        mic,
                        us.id,
                        us.name,
                        us.lei,
                        SIDE_NAMES[side],
                        identifier(own.order_id),
                    ),
                    *(own.client_order_id, own.own_account),
                    *((None,) * len(contra) if trade.cleared else contra),
                    *_status(row),
                    SHORT_SALE_CODES[own.short_sale],
                )


def _corrections(records: Records, selection: Selection) -> Iterator[Correction]:
    names = None if selection.symbol is None else names_of(records, selection.symbol)
    for row in records.rows(CORRECTIONS, *selection.span(hours_of(records))):
        versions = (row.before, row.after or row.before)
        parties = [side.participant for trade in versions for side in (trade.buy, trade.sell)]
        is_asked_for = names is None or names.select(row.before.symbol, row.before.delivery)
        if is_asked_for and selection.participant in (None, *parties):
            yield row


@report(
    "corrections",
    ("corrected_at", "cause", "reason", *_TERMS, "buyer", "seller", "new_buyer", "new_seller"),
    brief=("corrected_at", "cause", *_BRIEF, "buyer", "seller", "new_buyer", "new_seller", "reason"),
    by_contract=True,
)
def corrections(records: Records, selection: Selection) -> Iterator[Row]:
    """Cancellations and reassignments by the day they were made, with the original terms (S1)."""
    for row in _corrections(records, selection):
        old, new = row.before, row.after
        yield (
            *(
                timestamp(row.time),
                row.cause,
                row.reason,
                *_terms(old),
                old.buy.participant,
                old.sell.participant,
            ),
            *((new.buy.participant, new.sell.participant) if new else (None, None)),
        )


@report(
    "unsettled",
    (
        *("cancelled_at", "reason", *_TERMS, "venue"),
        *("buyer", "buyer_name", "buyer_lei", "seller", "seller_name", "seller_lei"),
    ),
    brief=("cancelled_at", *_BRIEF, "buyer", "seller", "reason"),
    by_contract=True,
)
def unsettled(records: Records, selection: Selection) -> Iterator[Row]:
    """The regulator's file of trades that could not settle, by the day of cancellation (S4)."""
    directory, mic = _Directory(records), rules_of(records).mic
    for row in _corrections(records, selection):
        if row.cause == "unsettleable":
            trade = row.before
            sides = (directory.at(side.participant, trade.time) for side in (trade.buy, trade.sell))
            names = [cell for side in sides for cell in (side.id, side.name, side.lei)]
            yield timestamp(row.time), row.reason, *_terms(trade), mic, *names


@report(
    "closing-prices",
    ("date", "symbol", "price", "set_by", "set_at", "fixed_symbol"),
    ("dates", "symbol"),
    by_contract=True,
)
def closing_prices(records: Records, selection: Selection) -> Iterator[Row]:
    """Each day's closing price for each instrument, as last set."""
    first, last = selection.first_day or date.min, selection.last_day or date.max
    since, _ = selection.span(hours_of(records))  # with no end, since a close can be corrected days later
    names: dict[tuple[date, str, str], str] = {}
    latest: dict[tuple[date, str], CloseRow] = {}
    for row in records.rows(CLOSING_PRICES, since):
        day, symbol = row.close.day, row.close.symbol
        if first <= day <= last:
            # A correction after a roll belongs under the name that the contract had that day, if it had one.
            name = row.fixed_symbol if (day, symbol) in latest else symbol
            latest[day, names.setdefault((day, row.first_symbol, row.fixed_symbol), name)] = row
    for (day, symbol), row in sorted(latest.items()):
        if selection.symbol in (None, symbol, row.fixed_symbol):
            setter = "supervision" if row.close.by_operator else "market"
            yield (
                day.isoformat(),
                symbol,
                number(row.close.price),
                setter,
                timestamp(row.time),
                row.fixed_symbol,
            )
