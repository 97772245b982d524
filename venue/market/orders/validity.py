"""B8: how long an order lasts."""

from datetime import date, timedelta
from typing import NamedTuple

from venue.market.model.order import Order, Validity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject
from venue.market.orders.cancellation import cancel_all, live_orders
from venue.market.orders.lifecycle import EXPIRY_TIMER


class Lifetime(NamedTuple):
    validity: Validity
    expire_date: date | None
    expire_time: int | None


def lifetime(
    market: Market, validity: Validity | None, day: date | None, moment: int | None, order: Order | None
) -> Lifetime:
    """Completes what a new order, or an amendment of `order`, asks for.

    A date or a moment replaces the whole expiry. With neither, the expiry stays as long as the validity does.
    """
    validity = validity or (order.validity if order else "day")
    if order is not None and (validity, day, moment) == (order.validity, None, None):
        return Lifetime(validity, order.expire_date, order.expire_time)
    if validity == "gtd" and day is None and moment is not None:
        day = market.hours.date_of(moment)
    return Lifetime(validity, day, moment)


def check_validity(market: Market, validity: Validity, expire_date: date | None) -> None:
    if validity != "gtd":
        if expire_date is not None:
            raise Refusal("unsupported", "Only a good-till-date order takes an expiry date (B8)")
        return
    if expire_date is None:
        raise Refusal("unsupported", "A good-till-date order needs an expiry date (B8)")
    today = market.day.today
    latest = today + timedelta(days=market.rules.max_validity_days)
    if not today <= expire_date <= latest:
        raise Refusal("unsupported", f"The expiry date must be between {today} and {latest} (B8)")


def check_expire_time(market: Market, moment: int) -> None:
    if moment <= market.now:
        asked, now = map(market.hours.format, (moment, market.now))
        raise Refusal("unsupported", f"The expiry time {asked} has passed; it must be after {now} (B8)")


def expire_orders(market: Market, symbol: str = "") -> None:
    """At a close: end every order that would not see the next business day.

    An instrument whose auction is still booking its trades is left out, and comes back with its `symbol`.
    """
    orders = market.books[symbol].orders() if symbol else live_orders(market)
    if busy := {name for name, contract in market.contracts.items() if contract.auction is not None}:
        orders = [order for order in orders if order.symbol not in busy]
    _expire_before(market, orders, market.hours.next_business_day(market.day.today))


def expire_leftovers(market: Market) -> None:
    """At midnight: end the orders whose last close never came, since the hours or holidays were changed."""
    _expire_before(market, live_orders(market), market.day.today)


def _expire_before(market: Market, orders: list[Order], day: date) -> None:
    due = [o for o in orders if o.expire_date is None or o.expire_date < day]
    cancel_all(market, due, "expired", "Expired at the close (B8)")


def _expire_on_time(market: Market, key: str) -> None:
    """All the orders that name this moment end together, since they may be very many."""
    first = market.live_order(int(key))
    timers = market.timer_queue.irange(
        (first.expire_time, EXPIRY_TIMER), (first.expire_time, EXPIRY_TIMER, "~")
    )
    others = [market.live_order(int(number)) for _, _, number in timers]
    cancel_all(market, [first, *others], "expired", "Expired at its expiry time (B8)")


SUBJECT = Subject(timers={EXPIRY_TIMER: _expire_on_time})
