"""The one ordered list of what the venue speaks in FIX. Each entry installs its routes and its reporters.

Where two subjects report the same event, their messages go out in this order.
"""

from collections.abc import Callable
from typing import Final, NoReturn

from venue.fix.market_data import handlers as market_data
from venue.fix.mass_quotes import cancels as quote_cancels
from venue.fix.mass_quotes import handlers as mass_quotes
from venue.fix.news import reports as news
from venue.fix.orders import handlers as order_entry
from venue.fix.orders import mass_actions, restatements
from venue.fix.orders import reports as order_reports
from venue.fix.reference_data import handlers as reference_data
from venue.fix.rfq import handlers as rfq
from venue.fix.router import Router
from venue.fix.status import handlers as status
from venue.fix.supervision import corrections, reviews
from venue.fix.trade_capture import handlers as trade_capture
from venue.fix.voice import applications, indications
from venue.market.subjects import new_market

SUBJECTS: Final[tuple[Callable[[Router], None], ...]] = (
    applications.install,
    corrections.install,
    indications.install,
    market_data.install,
    mass_actions.install,
    news.install,
    order_entry.install,
    order_reports.install,
    reference_data.install,
    restatements.install,
    reviews.install,
    rfq.install,
    mass_quotes.install,
    quote_cancels.install,
    trade_capture.install,
    status.install,
)


def install_subjects(router: Router) -> None:
    for install in SUBJECTS:
        install(router)


def request_types() -> list[str]:
    """The MsgTypes that the venue answers."""

    def never(*args: object, **kwargs: object) -> NoReturn:
        raise AssertionError("installing a subject runs no command")

    router = Router(new_market(), never, never)
    install_subjects(router)
    return list(router.routes)
