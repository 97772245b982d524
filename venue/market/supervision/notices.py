"""Telling participants what supervision has decided: by news at once, and by e-mail from an outbox.

The outbox is part of the state, so a mail server that is down delays no decision and loses no message.
"""

from collections.abc import Iterable, Sequence

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade
from venue.market.model.units import format_decimal, format_time
from venue.market.notices.news import post_news

MAX_DESCRIBED = 40  # legs; more would not fit in one piece of news


class MailQueued(Event, tag="mail-queued", frozen=True):
    id: int
    participant: str
    address: str
    subject: str
    text: str


class MailHandled(Event, tag="mail-handled", frozen=True):
    id: int
    sent: bool  # False where the venue has no mail server


@define
class Outbox:
    last_id: int = 0
    waiting: dict[int, MailQueued] = Factory(dict)


def describe(trades: Sequence[Trade]) -> str:
    return "; ".join(describe_one(trade, trade.quantity) for trade in trades[:MAX_DESCRIBED])


def known_to(participant: str, legs: Sequence[Trade]) -> list[Trade]:
    """An outright order that met an implied price is a side of only one leg (X4)."""
    return [leg for leg in legs if participant in (leg.buy.participant, leg.sell.participant)]


def describe_one(trade: Trade, quantity: int | None) -> str:
    size = "" if quantity is None else f"{quantity} "
    return (
        f"trade {trade.id}, {size}{trade.symbol} at {format_decimal(trade.price)}, {format_time(trade.time)}"
    )


def announce_decision(market: Market, participants: Iterable[str], headline: str, text: str) -> None:
    """Each participant is addressed alone, so that none learns who else was told."""
    for participant in participants:
        post_news(market, headline, text, [participant])
        if address := market.participants[participant].participant.email:
            number = market.part(Outbox).last_id + 1
            market.emit(MailQueued(market.now, number, participant, address, headline, text))


def mark_handled(market: Market, mail_id: int, *, sent: bool) -> None:
    if mail_id in market.part(Outbox).waiting:
        market.emit(MailHandled(market.now, mail_id, sent))


def _queue(market: Market, event: MailQueued) -> None:
    outbox = market.part(Outbox)
    outbox.last_id = event.id
    outbox.waiting[event.id] = event


def _remove(market: Market, event: MailHandled) -> None:
    del market.part(Outbox).waiting[event.id]


SUBJECT = Subject(
    events=[MailQueued, MailHandled],
    state={"mail": Outbox},
    appliers=[on(MailQueued, _queue), on(MailHandled, _remove)],
)
