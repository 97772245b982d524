"""A timer that fails is tried again later, so that it neither stops the venue nor is lost."""

from venue.market.model.state import Market
from venue.market.model.timers import set_timer
from venue.market.model.units import MINUTE
from venue.market.notices.alerts import raise_alert


def postpone(market: Market, kind: str, key: str, now: int, why: str) -> None:
    set_timer(market, kind, key, now + MINUTE)
    raise_alert(
        market, "timer-failed", f"The {kind} timer failed and will be tried again: {why}", subject=kind
    )
