"""B20: good till cancel lasts 360 days. The end of its contract ends it sooner, as it does every order."""

from datetime import date, timedelta
from typing import Final

from venue.market.checks.admission import check_offered
from venue.market.model.state import Contract, Market

LONGEST: Final = timedelta(days=360)


def last_day(market: Market, contract: Contract) -> date:
    """From here on the order is treated as good till that date."""
    check_offered(contract.instrument, "good-till-cancel")
    return market.day.today + LONGEST
