"""Admitting, changing and suspending participants."""

from attrs import evolve

from venue.market.book.crossed import retry_all_crossed
from venue.market.checks.credit import index_credit
from venue.market.checks.currencies import check_caps_fit
from venue.market.model.events import Event
from venue.market.model.reference import Participant
from venue.market.model.refusal import Refusal
from venue.market.model.state import MAX_PARTICIPANTS, Market, ParticipantState
from venue.market.model.subject import Subject, on
from venue.market.orders.cancellation import cancel_all, live_orders


class ParticipantSet(Event, tag="participant-set", frozen=True):
    participant: Participant
    number: int


class ParticipantSuspended(Event, tag="participant-suspended", frozen=True):
    participant: str
    reason: str


class ParticipantReinstated(Event, tag="participant-reinstated", frozen=True):
    participant: str


def admit(market: Market, participant: Participant) -> None:
    if participant.id in market.participants:
        raise Refusal("conflict", f"Participant {participant.id} already exists")
    _check_counterparties(market, participant)
    put_participant(market, participant)


def change(market: Market, participant: Participant) -> None:
    market.participant(participant.id)
    _check_counterparties(market, participant)
    put_participant(market, participant)
    retry_all_crossed(market)  # B6: credit may have opened


def set_credit(market: Market, participant: str, barred: tuple[str, ...], caps: dict[str, int]) -> None:
    change(market, evolve(market.participant(participant).participant, barred=barred, credit_caps=caps))


def put_participant(market: Market, participant: Participant) -> None:
    firm = market.participants.get(participant.id)
    number = len(market.participants) + 1 if firm is None else firm.number
    if number >= MAX_PARTICIPANTS:
        raise Refusal("invalid", f"A venue has at most {MAX_PARTICIPANTS - 1} participants")
    if firm is None or firm.participant != participant:
        market.emit(ParticipantSet(market.now, participant, number))


def suspend(market: Market, participant: str, reason: str) -> None:
    """Its orders are cancelled: nobody may trade with a suspended participant."""
    if market.participant(participant).suspension is not None:
        raise Refusal("conflict", f"Participant {participant} is already suspended")
    market.emit(ParticipantSuspended(market.now, participant, reason))
    cancel_all(market, live_orders(market, participant), "kill-switch", f"Participant suspended: {reason}")


def reinstate(market: Market, participant: str) -> None:
    if market.participant(participant).suspension is None:
        raise Refusal("conflict", f"Participant {participant} is not suspended")
    market.emit(ParticipantReinstated(market.now, participant))


def _check_counterparties(market: Market, participant: Participant) -> None:
    for counterparty in (*participant.barred, *participant.credit_caps):
        if counterparty == participant.id:
            raise Refusal("invalid", f"{counterparty} cannot bar or cap itself")
        if counterparty not in market.participants:
            raise Refusal("invalid", f"Unknown counterparty {counterparty}")
    if any(cap < 0 for cap in participant.credit_caps.values()):
        raise Refusal("invalid", "A credit cap cannot be negative")
    firm = market.participants.get(participant.id)
    check_caps_fit(market, firm.participant.credit_caps if firm else {}, participant.credit_caps)


def _set(market: Market, event: ParticipantSet) -> None:
    firm = market.participants.setdefault(
        event.participant.id, ParticipantState(event.participant, event.number)
    )
    firm.participant = event.participant
    market.participants_by_number[firm.number] = firm
    index_credit(market)


def _suspend(market: Market, event: ParticipantSuspended) -> None:
    market.participants[event.participant].suspension = event.reason


def _reinstate(market: Market, event: ParticipantReinstated) -> None:
    market.participants[event.participant].suspension = None


SUBJECT = Subject(
    events=[ParticipantSet, ParticipantSuspended, ParticipantReinstated],
    appliers=[
        on(ParticipantSet, _set),
        on(ParticipantSuspended, _suspend),
        on(ParticipantReinstated, _reinstate),
    ],
)
