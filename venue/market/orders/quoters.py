"""Which orders are the sides of each participant's quotes, and how much of them has traded lately."""

from typing import Final

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.listing_events import ContractsRenamed
from venue.market.model.order import BUY, SELL, Details, Order
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on

REMEMBERED_MESSAGES: Final = 10_000  # of each session, to recognise one that is sent again


class QuotesReceived(Event, tag="quotes-received", frozen=True):
    """A message that enters or cancels quotes. What it does follows."""

    participant: str
    session: str
    reference: str


class SideQuoted(Event, tag="side-quoted", frozen=True):
    """A new order, or one that stays as it was, is now a side of the quote that `details` names.

    It takes the quote's id as its ClOrdID. Many orders share that, so it is never looked up or used up.
    """

    order_id: int
    details: Details


class QuotesTraded(Event, tag="quotes-traded", frozen=True):
    participant: str
    quantity: Exact
    since: int  # fills until then no longer count


class ProtectionTripped(Event, tag="protection-tripped", frozen=True):
    participant: str
    text: str


class ProtectionReset(Event, tag="protection-reset", frozen=True):
    participant: str


@define
class Quoter:
    order_ids: dict[str, dict[int, int]] = Factory(dict)  # by symbol and side; an order may have ended
    references: dict[str, dict[str, None]] = Factory(dict)  # by session: today's latest, oldest first
    fills: list[tuple[int, Exact]] = Factory(list)  # the time and quantity of each, oldest first
    traded: Exact = 0  # their sum
    tripped: str | None = None  # why, until it resets


@define
class Quoters:
    by_participant: dict[str, Quoter] = Factory(dict)  # all who have ever quoted


def quoter_of(market: Market, participant: str) -> Quoter:
    """To read. It is an empty one for a participant that has never quoted."""
    return market.part(Quoters).by_participant.get(participant) or Quoter()


def live_sides(market: Market, participant: str, symbol: str | None = None) -> list[Order]:
    """In one instrument, or in all."""
    by_symbol, live = quoter_of(market, participant).order_ids, market.participants[participant].live
    quotes = by_symbol.values() if symbol is None else [by_symbol.get(market.symbol_of(symbol), {})]
    numbers = (sides.get(side, 0) for sides in quotes for side in (BUY, SELL))
    return [live[number] for number in numbers if number in live]


def name_side(market: Market, event: SideQuoted) -> None:
    order = market.live_order(event.order_id)
    order.client_order_id, order.details = event.details.quote_id, event.details


def _quoter(market: Market, participant: str) -> Quoter:
    quoters = market.part(Quoters).by_participant
    return quoters.get(participant) or quoters.setdefault(participant, Quoter())


def _remember(market: Market, event: QuotesReceived) -> None:
    references = _quoter(market, event.participant).references.setdefault(event.session, {})
    references.pop(event.reference, None)
    references[event.reference] = None
    if len(references) > REMEMBERED_MESSAGES:
        del references[next(iter(references))]


def _index_side(market: Market, event: SideQuoted) -> None:
    order = market.live_order(event.order_id)
    _quoter(market, order.participant).order_ids.setdefault(order.symbol, {})[order.side] = order.id
    market.has_had_quotes = True


def _count(market: Market, event: QuotesTraded) -> None:
    quoter = _quoter(market, event.participant)
    quoter.fills.append((event.time, event.quantity))
    quoter.traded += event.quantity
    while quoter.fills[0][0] <= event.since:
        quoter.traded -= quoter.fills.pop(0)[1]


def _trip(market: Market, event: ProtectionTripped) -> None:
    _quoter(market, event.participant).tripped = event.text


def _reset(market: Market, event: ProtectionReset) -> None:
    quoter = _quoter(market, event.participant)
    quoter.fills, quoter.traded, quoter.tripped = [], 0, None


def _rename(market: Market, event: ContractsRenamed) -> None:
    for quoter in market.part(Quoters).by_participant.values():
        moved = {
            new: quoter.order_ids.pop(old) for old, new in event.names.items() if old in quoter.order_ids
        }
        quoter.order_ids |= moved


def _forget_yesterday(market: Market, _event: DayStarted) -> None:
    for participant, quoter in market.part(Quoters).by_participant.items():
        live = market.participants[participant].live.keys()
        quoter.references = {session: {} for session in quoter.references}
        quoter.order_ids = {
            symbol: sides for symbol, sides in quoter.order_ids.items() if not live.isdisjoint(sides.values())
        }


SUBJECT = Subject(
    events=[QuotesReceived, SideQuoted, QuotesTraded, ProtectionTripped, ProtectionReset],
    state={"mass-quotes": Quoters},
    appliers=[
        on(QuotesReceived, _remember),
        on(SideQuoted, name_side),
        on(SideQuoted, _index_side),
        on(QuotesTraded, _count),
        on(ProtectionTripped, _trip),
        on(ProtectionReset, _reset),
        on(ContractsRenamed, _rename),
        on(DayStarted, _forget_yesterday),
    ],
)
