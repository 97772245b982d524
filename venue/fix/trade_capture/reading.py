"""Reads a TradeCaptureReportRequest's filters."""

import re
from typing import Final

from attrs import evolve

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.common.parties import party_entries
from venue.fix.message import Inbound
from venue.fix.values import (
    read_date,
    read_number,
    read_side,
    read_time,
)
from venue.market.model.hours import YEARS
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER, Market
from venue.records.days import span_of_days
from venue.records.trade_search import TradeSearch, contract_named

_TRADE_NUMBER_TAGS: Final = (tags.TrdMatchID, tags.TradeID, tags.SecondaryExecID, tags.SecondaryTradeReportID)
# Ignoring one of these would answer another question than the one asked.
_FILTERS_NOT_OFFERED: Final = (
    tags.ExecType,
    tags.MultiLegReportingType,
    tags.NoLegs,
    tags.MatchStatus,
    tags.NoUnderlyings,
    tags.ClearingBusinessDate,
    tags.LastUpdateTime,
    tags.TradeLinkID,
    tags.TrdType,
    tags.TrdSubType,
)
# Unless it says what is true of every trade here: a fill, matched, and regular.
_TRUE_OF_ALL: Final = {tags.ExecType: "F", tags.MatchStatus: "0", tags.TrdType: "0"}


def read_search(market: Market, participant: str, message: Inbound) -> TradeSearch:
    fields = message.fields
    _check_offered(participant, message)
    trade_ids = {_number(fields[tag], tag) for tag in _TRADE_NUMBER_TAGS if tag in fields}
    trade_ids |= {
        _number(re.split("-[TM]", fields[tag])[-1], tag)
        for tag in (tags.ExecID, tags.TradeReportID)
        if tag in fields
    }
    if len(trade_ids) > 1:
        raise Refusal("invalid", "The request names two different trades; name one")
    symbol = "" if fields.get(tags.Symbol) in NO_SYMBOLS else fields.get(tags.Symbol, "")
    search = TradeSearch(
        participant=participant,
        symbol=symbol,
        contract=contract_named(market, symbol),
        trade_id=next(iter(trade_ids), None),
        order_id=_number(fields[tags.OrderID], tags.OrderID) if tags.OrderID in fields else None,
        client_order_id=fields.get(tags.ClOrdID, ""),
        side=read_side(fields) if tags.Side in fields else 0,
    )
    dates = message.group(tags.NoDates, (tags.TradeDate, tags.TransactTime))
    if not dates:
        return search
    since, until = _span(market, dates[0])[0], _span(market, dates[-1])[1]
    if len(dates) == 1 and tags.TransactTime in dates[0]:
        until = NEVER
    if len(dates) > 2 or until <= since:
        raise Refusal("invalid", "NoDates (580) holds one date, or a first and a last in that order")
    return evolve(search, since=since, until=until)


def _check_offered(participant: str, message: Inbound) -> None:
    for tag in _FILTERS_NOT_OFFERED:
        if message.fields.get(tag) not in (None, _TRUE_OF_ALL.get(tag)):
            offered = "55, 48, 54, 37, 11, 17, 571, 880 and the dates (580)"
            raise Refusal("invalid", f"Trades cannot be selected by tag {tag}; use {offered}")
    if any(entry.get(tags.PartyID) != participant for entry in party_entries(message)):
        raise Refusal(
            "invalid", f"Trades cannot be selected by party; Parties (453) may name only {participant}"
        )


def _number(text: str, tag: str) -> int:
    number = read_number(text)
    if number is None:
        raise Refusal("invalid", f"Tag {tag} must be an id that the venue gave to a trade or an order")
    return number


def _span(market: Market, entry: dict[str, str]) -> tuple[int, int]:
    """A whole local day, or a moment as exact as it was written."""
    if tags.TransactTime in entry:
        moment, decimals = (
            read_time(entry[tags.TransactTime], "TransactTime (60)"),
            len(entry[tags.TransactTime][18:24]),
        )
        return moment, moment + 10 ** (6 - decimals)
    day = read_date(entry.get(tags.TradeDate, ""), "TradeDate (75)")
    if day.year not in YEARS:
        raise Refusal("invalid", f"TradeDate (75) must be in the years {YEARS[0]} to {YEARS[-1]}")
    return span_of_days(market.hours, day, day)
