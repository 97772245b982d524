"""The trading day (I5, V1, V6, B8): midnight, the open, the periods and the close."""

from datetime import date

from attrs import evolve

from venue.market.auctions.calls import end_calls, keep_calls
from venue.market.book.crossed import retry_all_crossed
from venue.market.listings.closes import record_closing_price
from venue.market.listings.closing_window import end_closing_windows
from venue.market.listings.roll import end_last_orders, roll
from venue.market.model.backlog import after_backlog, is_waiting
from venue.market.model.day_events import DayStarted, HoursExtended, MarketClosed, MarketOpened, PeriodStarted
from venue.market.model.refusal import Refusal
from venue.market.model.state import NEVER, Market, Statistics, TradingDay
from venue.market.model.subject import Subject, on
from venue.market.model.timers import set_timer
from venue.market.model.units import MINUTE
from venue.market.orders.allocation import finish_auctions
from venue.market.orders.lifecycle import forget_finished
from venue.market.orders.validity import expire_leftovers, expire_orders
from venue.market.volatility import limits

_MIDNIGHT = 24 * 60


def open_out_of_hours(market: Market, until: int) -> None:
    """Trade from now until a time today. An `until` of now ends such an opening."""
    midnight = market.hours.at(market.day.today, _MIDNIGHT)
    if not market.now <= until <= midnight:
        raise Refusal("invalid", f"The opening must end between now and {market.hours.format(midnight)}")
    market.emit(HoursExtended(market.now, until))
    keep_schedule(market)


def _on_schedule(market: Market, _key: str) -> None:
    keep_schedule(market)


def keep_schedule(market: Market) -> None:
    """Bring the day into line with the clock, and set a timer for the next change."""
    now, hours, rules = market.now, market.hours, market.rules
    today = hours.date_of(now)
    if today > market.day.today:
        if market.day.is_open:
            # The close is a step of its own: its orders are reported before the new day forgets them.
            _close(market, for_the_day=True)
            set_timer(market, "schedule", "", now)
            return
        if market.backlog:  # likewise
            after_backlog(market, "schedule")
            return
        _start_day(market, today)
    today = market.day.today
    opening, close = hours.at(today, rules.open), hours.at(today, rules.close)
    is_business_day = hours.is_business_day(today)
    period_starts = [opening + (close - opening) * n // rules.periods for n in range(1, rules.periods)]
    closing_start = close - rules.closing_minutes * MINUTE
    should_be_open = (is_business_day and opening <= now < close) or now < market.day.open_until
    if market.day.is_open and not should_be_open:
        _close(market, for_the_day=not (is_business_day and now < opening))
    next_call_change = NEVER
    if should_be_open:
        if not market.day.is_open:
            finish_auctions(market)  # and with them, the close that they belong to
        _enter_period(market, sum(start <= now for start in period_starts), closing_start <= now < close)
        if not market.day.is_open:
            if is_waiting(market, "roll"):
                roll(market)
            market.emit(MarketOpened(now))
        next_call_change = keep_calls(market, market.contracts.values())
        retry_all_crossed(market)
    changes = (
        next_call_change,
        opening,
        *period_starts,
        closing_start,
        close,
        market.day.open_until,
        hours.at(today, _MIDNIGHT),
    )
    set_timer(market, "schedule", "", min(change for change in changes if change > now))


def _start_day(market: Market, today: date) -> None:
    market.emit(DayStarted(market.now, today))
    expire_leftovers(market)
    for contract in market.contracts.values():
        limits.start_day(market, contract)
    roll(market)


def _enter_period(market: Market, period: int, closing: bool) -> None:
    before = market.day
    if (period, closing) == (before.period, before.closing):
        return
    market.emit(PeriodStarted(market.now, period, closing))
    for contract in market.contracts.values():
        if period == before.period:
            limits.refresh(market, contract)
        else:
            limits.start_period(market, contract)


def _close(market: Market, *, for_the_day: bool) -> None:
    end_calls(market)
    if for_the_day:
        end_closing_windows(market)
    else:
        finish_auctions(market)
    market.emit(MarketClosed(market.now))
    if for_the_day:
        expire_orders(market)
        for contract in market.contracts.values():
            if contract.auction is None:  # or else the auction does it, once it has booked its trades
                record_closing_price(market, contract)
        end_last_orders(market)
        after_backlog(market, "roll")  # the expired orders' records need their contracts


def _forget_yesterday(market: Market, event: DayStarted) -> None:
    market.day = TradingDay(event.today)
    market.litter.append(market.trades)
    market.trades = {}
    for firm in market.participants.values():
        forget_finished(market, firm)
        firm.credit_used = {}
    for contract in market.contracts.values():
        if contract.closing_price is not None:
            contract.previous_close = contract.closing_price
        contract.closing_price, contract.closing_price_fixed = None, False
        contract.market_price, contract.statistics = None, Statistics()
    # With no subscriber nothing else empties these. Subscribers are brought up to date in full at midnight.
    for book in market.books.values():
        book.bids.shown_changes, book.offers.shown_changes = set(), set()


def _open(market: Market, event: MarketOpened) -> None:
    market.day = evolve(market.day, is_open=True, opened_at=event.time)


def _shut(market: Market, event: MarketClosed) -> None:
    market.day = evolve(market.day, is_open=False)


def _next_period(market: Market, event: PeriodStarted) -> None:
    market.day = evolve(market.day, period=event.period, closing=event.closing)


def _extend(market: Market, event: HoursExtended) -> None:
    market.day = evolve(market.day, open_until=event.until)


SUBJECT = Subject(
    events=[DayStarted, MarketOpened, MarketClosed, PeriodStarted, HoursExtended],
    appliers=[
        on(DayStarted, _forget_yesterday),
        on(MarketOpened, _open),
        on(MarketClosed, _shut),
        on(PeriodStarted, _next_period),
        on(HoursExtended, _extend),
    ],
    timers={"schedule": _on_schedule, "roll": lambda market, _: roll(market)},
)
