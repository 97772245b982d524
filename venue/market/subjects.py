"""The one ordered list of the market's subjects. Each names its events, state, listeners and timers.

The order matters: the listeners to one event are called in this order, live and in recovery alike. So the
shared state comes first, and the subjects that read it afterwards. At midnight, for example, `schedule` has
begun the new day by the time that `net` works out which month is the spot month.
"""

from typing import Any, Final

from venue.market.auctions import calls, uncrossing
from venue.market.book import triggers
from venue.market.day import schedule
from venue.market.listings import borrowed, closes, closing_window, contracts, final_closes, halts, spreads
from venue.market.model import backlog, timers
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import wire
from venue.market.notices import alerts, news
from venue.market.operations import actions, configuration, restore, timekeeping
from venue.market.orders import lifecycle, mass_cancels, quote_protection, quoters, sweeps, validity
from venue.market.participants import access, membership
from venue.market.positions import limits as position_limits
from venue.market.positions import net, reported, reports, restriction, weekly
from venue.market.products import added as added_products
from venue.market.rfq import cash_hedges, fill_ids, quotes, requests
from venue.market.rfq import state as rfq_state
from venue.market.supervision import closes as corrected_closes
from venue.market.supervision import corrections, notices, past_details, price_moves, reviews, standing
from venue.market.testing import behaviours, mark, symbols
from venue.market.transparency import last_trades, post_trade
from venue.market.voice import applications, indications
from venue.market.volatility import limits as price_limits
from venue.market.volatility import probes

SUBJECTS: Final = (
    # The state that all share
    timers.SUBJECT,
    backlog.SUBJECT,
    alerts.SUBJECT,
    news.SUBJECT,
    configuration.SUBJECT,
    actions.SUBJECT,
    past_details.SUBJECT,  # before the new day forgets the orders that have ended
    schedule.SUBJECT,
    membership.SUBJECT,
    access.SUBJECT,
    added_products.SUBJECT,
    contracts.SUBJECT,
    spreads.SUBJECT,
    closes.SUBJECT,
    closing_window.SUBJECT,
    borrowed.SUBJECT,
    final_closes.SUBJECT,
    halts.SUBJECT,
    price_limits.SUBJECT,
    probes.SUBJECT,
    lifecycle.SUBJECT,
    validity.SUBJECT,
    sweeps.SUBJECT,
    mass_cancels.SUBJECT,
    corrections.SUBJECT,
    # Transparency
    post_trade.SUBJECT,
    last_trades.SUBJECT,
    # Positions
    net.SUBJECT,
    position_limits.SUBJECT,
    restriction.SUBJECT,
    reports.SUBJECT,
    reported.SUBJECT,
    weekly.SUBJECT,
    # Request for quote
    rfq_state.SUBJECT,
    requests.SUBJECT,
    quotes.SUBJECT,
    cash_hedges.SUBJECT,
    fill_ids.SUBJECT,
    # Supervision
    price_moves.SUBJECT,
    corrected_closes.SUBJECT,
    standing.SUBJECT,
    reviews.SUBJECT,
    notices.SUBJECT,
    # The voice desk
    applications.SUBJECT,
    indications.SUBJECT,
    # The test venue
    mark.SUBJECT,
    behaviours.SUBJECT,
    symbols.SUBJECT,
    # Mass quotes, which must be protected before the end of a call lets anything trade
    quoters.SUBJECT,
    quote_protection.SUBJECT,
    # Auctions
    calls.SUBJECT,
    uncrossing.SUBJECT,
    # Stops, which act on what all the others have made of a trade
    triggers.SUBJECT,
    # The venue's own surroundings
    restore.SUBJECT,
    timekeeping.SUBJECT,
)

EVENT_TYPES: Final[tuple[type[Event], ...]] = tuple(kind for each in SUBJECTS for kind in each.events)
PARTS: Final[dict[str, type[Any]]] = {name: kind for each in SUBJECTS for name, kind in each.state.items()}
WIRING: Final = wire(SUBJECTS)


def new_market(now: int = 0) -> Market:
    """An empty market, ready for its configuration or for a journal's events."""
    return Market(wiring=WIRING, now=now)
