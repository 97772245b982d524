"""Today's mass cancels, so that one that is sent again spares the orders entered since."""

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on


class MassCancelled(Event, tag="mass-cancelled", frozen=True):
    """Follows the cancellations."""

    participant: str
    session: str
    client_order_id: str
    count: int


@define
class MassCancels:
    counts: dict[tuple[str, str, str], int] = Factory(dict)  # by participant, session and ClOrdID


def _remember(market: Market, event: MassCancelled) -> None:
    market.part(MassCancels).counts[event.participant, event.session, event.client_order_id] = event.count


def _forget_yesterday(market: Market, _event: DayStarted) -> None:
    market.part(MassCancels).counts = {}


SUBJECT = Subject(
    events=[MassCancelled],
    state={"mass-cancels": MassCancels},
    appliers=[on(MassCancelled, _remember), on(DayStarted, _forget_yesterday)],
)
