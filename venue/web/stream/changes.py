"""The channel `changes` says which routes are worth asking again.

Even that must not betray what is hidden (T6), so a subject changes only with the caller's own view of it.
"""

from collections.abc import Callable
from itertools import islice
from typing import Final

from venue.market.model.order import BUY, SELL
from venue.market.model.state import Contract, Market
from venue.market.rfq.requests import is_known_to
from venue.market.rfq.state import Rfqs, open_rfqs
from venue.market.supervision.reviews import Reviews
from venue.market.transparency.pre_trade import candidate_prices
from venue.web.api.reviews import describe_review, may_see_review
from venue.web.api.venue import describe_venue
from venue.web.auth.caller import Caller
from venue.web.auth.session_names import visible_sessions
from venue.web.stream.frames import encode
from venue.web.views.instruments import describe_contract, describe_state
from venue.web.views.rfq import describe_rfq

WATCHED_PRICES: Final = 10
_WATCHED_ORDERS_A_PRICE: Final = 101  # the listed ones, and whether there are more

View = Callable[[Caller], object]


def shown_market(market: Market, contract: Contract) -> bytes:
    """What participants are shown of an instrument and its best prices. It does not grow with the book."""
    symbol, shown = contract.instrument.symbol, []
    for side in (BUY, SELL):
        levels = market.books[symbol].sides[side].levels
        queues = (
            (it for it in levels[-side * price].values() if it.public_number)
            for price in candidate_prices(market, symbol, side)
        )
        rows = (
            [(it.public_number, it.leaves - it.reserve) for it in islice(queue, _WATCHED_ORDERS_A_PRICE)]
            for queue in queues
        )
        shown.append(list(islice(filter(None, rows), WATCHED_PRICES)))
    state = describe_state(market, contract, for_operator=False)
    return encode((shown, state, describe_contract(contract.instrument)))


def _instruments(caller: Caller) -> object:
    contracts = caller.market.contracts
    return [(symbol, it.instrument.delivery, *it.stoppages) for symbol, it in contracts.items()]


def _rfqs(caller: Caller) -> object:
    market, viewer = caller.market, caller.participant
    rfqs = market.part(Rfqs)
    return (
        sum(is_known_to(rfq, viewer) for rfq in rfqs.today.values()),
        [describe_rfq(market, rfq, viewer) for rfq in open_rfqs(market) if is_known_to(rfq, viewer)],
        [it.status for it in rfqs.cash_hedges.values() if viewer in ("", it.participant, it.details.member)],
    )


def _reviews(caller: Caller) -> object:
    seen = [it for it in caller.market.part(Reviews).by_trade.values() if may_see_review(caller, it)]
    return len(seen), [describe_review(caller, review) for review in seen if review.decision is None]


def _participants(caller: Caller) -> object:
    return [
        (firm.participant, firm.suspension)
        if caller.participant in ("", name)
        else (name, firm.participant.name, firm.participant.simulated)
        for name, firm in caller.market.participants.items()
    ]


def _sessions(caller: Caller) -> object:
    engine = caller.engine
    lines = [(it.key, it.config, it.logged_on, it.next_in, it.next_out) for it in visible_sessions(caller)]
    if caller.participant:
        return lines
    last_message = engine.test_venue and engine.test_venue.monitor.last_number
    return lines, list(engine.gateway.recent_failures), last_message


def _behaviours(caller: Caller) -> object:
    """Only operators read them, and may know that anything at all has happened."""
    return caller.engine.commits if caller.engine.test_venue and not caller.participant else None


# Subjects that no order or trade changes.
SELDOM_CHANGING: Final[dict[str, View]] = {
    "venue": lambda caller: describe_venue(caller.market) | {"now": None},
    "instruments": _instruments,
    "participants": _participants,
    "rfqs": _rfqs,
    "reviews": _reviews,
    "behaviours": _behaviours,
}
# Subjects that change without an event.
SAMPLED: Final[dict[str, View]] = {"sessions": _sessions}
