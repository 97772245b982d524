"""The status of an instrument (f) and of the venue (h), as participants may see them."""

from typing import Final, NamedTuple

from venue.fix import msg_types, tags
from venue.fix.session.session import Session
from venue.fix.values import fix_text, fix_time
from venue.fix.writer import field
from venue.market.auctions.outcomes import shown_outcome
from venue.market.auctions.price import Outcome
from venue.market.checks.admission import held_by_leg
from venue.market.listings.halts import breaker_end
from venue.market.model.state import Market, PriceLimits, Stoppage
from venue.market.model.units import format_decimal
from venue.market.transparency.pre_trade import shown_prices

# SecurityTradingStatus (326)
HALTED, RESUMED, READY, NOT_AVAILABLE, UNKNOWN = 2, 3, 17, 18, 20
# TradSesStatus (340)
VENUE_HALTED, VENUE_OPEN, VENUE_CLOSED, REQUEST_REJECTED = 1, 2, 3, 6

TRADING_SESSION: Final = "1"  # TradingSessionID (336): the standard's "day"

STOPPAGE_NAMES: Final[dict[Stoppage, str]] = {
    "halt": "halt",
    "suspension": "suspension",
    "breaker": "circuit breaker",
}


class Status(NamedTuple):
    code: int
    text: str
    limits: PriceLimits | None = None
    phase: str = ""  # "continuous" or the kind of its call, while an instrument with auctions is open
    indication: Outcome | None = None

    @property
    def is_call(self) -> bool:
        return self.phase not in ("", "continuous")


def instrument_status(market: Market, symbol: str) -> Status:
    symbol = market.symbol_of(symbol)
    contract = market.contracts.get(symbol)
    if contract is None:
        return Status(NOT_AVAILABLE, "No longer listed")
    prices = shown_prices(contract)
    limits = prices.limits or prices.band
    stops = [describe_stoppage(market, symbol, stop, reason) for stop, reason in contract.stoppages.items()]
    if market.halt is not None:
        stops.append(describe_stoppage(market, "", "halt", market.halt))
    if stops:
        return Status(HALTED, "; ".join(stops), limits)
    if not market.day.is_open:
        return Status(NOT_AVAILABLE, "The market is closed", limits)
    if reason := held_by_leg(market, contract):
        return Status(HALTED, f"No trading while {reason}")
    if (call := contract.call) is not None:
        until = "" if call.ends is None else f" until {market.hours.format(call.ends)}"
        text = f"{call.kind.capitalize()} call{until}: orders rest, and then trade at one price"
        return Status(READY, text, limits, call.kind, shown_outcome(market, contract))
    return Status(
        READY, "Open for trading", limits, "continuous" if contract.instrument.terms.has_auctions else ""
    )


def venue_status(market: Market) -> Status:
    if market.halt is not None:
        return Status(VENUE_HALTED, describe_stoppage(market, "", "halt", market.halt))
    if not market.day.is_open:
        return Status(VENUE_CLOSED, "The market is closed")
    return Status(VENUE_OPEN, "The market is open")


def describe_stoppage(market: Market, symbol: str, stop: Stoppage, reason: str) -> str:
    name = STOPPAGE_NAMES[stop].capitalize() if symbol else "Halt of the whole venue"
    end = breaker_end(market, symbol) if stop == "breaker" else None
    return name + (f" until {market.hours.format(end)}" if end else "") + (f": {reason}" if reason else "")


def send_instrument_status(session: Session, time: int, symbol: str, status: Status, start: str) -> None:
    """`start` has the request's id, or marks the message as unsolicited, or both."""
    dialect, limits, text = session.dialect, status.limits, status.text
    code = dialect.call_statuses.get(status.phase, status.code)
    body = start + field(tags.Symbol, fix_text(symbol)) + field(tags.SecurityTradingStatus, code)
    if status.phase in dialect.phase_ids:
        body += field(tags.TradingSessionID, TRADING_SESSION)
        body += field(tags.TradingSessionSubID, dialect.phase_ids[status.phase])
    if status.indication is not None:
        price, volume, surplus = status.indication
        body += field(tags.BuyVolume, volume + max(surplus, 0)) + field(
            tags.SellVolume, volume - min(surplus, 0)
        )
        body += field(tags.LastPx, format_decimal(price))
    if limits is not None:
        body += field(tags.HighPx, format_decimal(limits.high)) + field(
            tags.LowPx, format_decimal(limits.low)
        )
        if limits.reasonable_low is not None and limits.reasonable_high is not None:
            low, high = format_decimal(limits.reasonable_low), format_decimal(limits.reasonable_high)
            text += f"; reasonable range {low} to {high}"
    body += field(tags.TransactTime, fix_time(time, dialect.time_digits))
    session.send(msg_types.SecurityStatus, body if dialect.is_42 else body + field(tags.Text, fix_text(text)))


def send_venue_status(session: Session, market: Market, status: Status, start: str) -> None:
    hours, today, times = market.hours, market.day.today, ""
    if hours.is_business_day(today):
        opening, close = hours.at(today, market.rules.open), hours.at(today, market.rules.close)
        times = field(tags.TradSesOpenTime, fix_time(opening)) + field(
            tags.TradSesCloseTime, fix_time(max(close, market.day.open_until))
        )
    session.send(
        msg_types.TradingSessionStatus,
        start
        + field(tags.TradingSessionID, TRADING_SESSION)
        + field(tags.TradSesStatus, status.code)
        + times
        + field(tags.Text, fix_text(status.text)),
    )
