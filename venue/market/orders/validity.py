"""B8: how long an order lasts."""

from datetime import date, timedelta

from venue.market.model.order import Validity
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.cancellation import cancel_all, live_orders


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


def expire_orders(market: Market) -> None:
    """At a close: end every order that would not see the next business day."""
    _expire_before(market, market.hours.next_business_day(market.day.today))


def expire_leftovers(market: Market) -> None:
    """At midnight: end the orders whose last close never came, since the hours or holidays were changed."""
    _expire_before(market, market.day.today)


def _expire_before(market: Market, day: date) -> None:
    due = [o for o in live_orders(market) if o.expire_date is None or o.expire_date < day]
    cancel_all(market, due, "expired", "Expired at the close (B8)")
