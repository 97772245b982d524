"""O2: indications of interest. They bind nobody, and never touch the book or the market data."""

from collections.abc import Sequence
from typing import Final, Literal

from attrs import Factory, define
from msgspec import Struct
from msgspec.structs import replace

from venue.market.checks.admission import check_active, check_trading
from venue.market.checks.filters import check_quantity, check_tick
from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.listing_events import ContractsRenamed, InstrumentRemoved
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer

MAX_LIVE_A_PARTICIPANT: Final = 100
MAX_LIVE_A_BROKER: Final = 1000
MAX_TEXT_LENGTH: Final = 500

Size = Literal["small", "medium", "large"]


class Interest(Struct, array_like=True, frozen=True, gc=False):
    """What an indication says. This is all that its recipients learn."""

    symbol: str
    side: int
    quantity: Exact | Size
    price: int | None = None
    text: str = ""
    expires: int | None = None  # at the latest, and by default, the end of today's trading


class Sender(Struct, array_like=True, frozen=True, gc=False):
    """A participant, whose indications go to the desk, or else a broker."""

    participant: str = ""
    broker: str = ""
    session: str = ""
    reference: str = ""  # the sender's own id for this indication


class Indication(Struct, array_like=True, frozen=True, gc=False):
    id: int
    time: int
    interest: Interest
    sender: Sender
    recipients: tuple[str, ...]  # empty for one sent to the desk


class IndicationSent(Event, tag="indication-sent", frozen=True):
    indication: Indication
    replaces: int = 0


class IndicationEnded(Event, tag="indication-ended", frozen=True):
    indication: Indication
    cause: str  # "cancelled" or "expired"


@define
class Indications:
    live: dict[int, Indication] = Factory(dict)
    last_id: int = 0


def send_indication(
    market: Market, interest: Interest, sender: Sender, recipients: Sequence[str] | None = None
) -> Indication:
    """Without `recipients`, a broker's goes to every participant that is not suspended."""
    interest = replace(interest, symbol=market.symbol_of(interest.symbol))
    _check(market, interest, sender)
    _check_room(market, sender)
    return _send(market, interest, sender, _recipients(market, sender, recipients))


def replace_indication(market: Market, old: Indication, interest: Interest, sender: Sender) -> Indication:
    """The new one has its own number, and goes to those who got the old one."""
    if sender.participant != old.sender.participant:
        raise Refusal("forbidden", f"Only its sender can replace indication {old.id}")
    interest = replace(interest, symbol=market.symbol_of(interest.symbol))
    if (interest.symbol, interest.side) != (old.interest.symbol, old.interest.side):
        raise Refusal("invalid", "Side and instrument cannot change; cancel it and send a new indication")
    _check(market, interest, sender)
    clear_timer(market, "indication", str(old.id))
    return _send(market, interest, sender, old.recipients, old.id)


def cancel_indication(market: Market, indication: Indication) -> None:
    clear_timer(market, "indication", str(indication.id))
    market.emit(IndicationEnded(market.now, indication, "cancelled"))


def live_indications(market: Market, participant: str = "") -> list[Indication]:
    """Those that a participant sent or received; the desk sees all."""
    return [
        each
        for each in market.part(Indications).live.values()
        if participant in ("", each.sender.participant) or participant in each.recipients
    ]


def changeable_indication(market: Market, indication_id: int, participant: str = "") -> Indication:
    """A participant can change only its own. Another's gets the same answer as one that does not exist."""
    found = market.part(Indications).live.get(indication_id)
    if found is None or participant not in ("", found.sender.participant):
        raise Refusal("not-found", f"Indication {indication_id} is not a live indication of yours")
    return found


def find_by_reference(market: Market, session: str, reference: str) -> Indication | None:
    live = market.part(Indications).live.values()
    return next(
        (it for it in live if it.sender.reference == reference and it.sender.session == session), None
    )


def _check(market: Market, interest: Interest, sender: Sender) -> None:
    contract = market.contract(interest.symbol)
    check_trading(market, contract)
    if sender.participant:
        check_active(market.participant(sender.participant))
    if sender.reference and find_by_reference(market, sender.session, sender.reference):
        raise Refusal("duplicate", f"Indication {sender.reference} is still live; use a new id")
    if not isinstance(interest.quantity, str):
        check_quantity(contract.instrument, interest.quantity)
    if interest.price is not None:
        check_tick(contract.instrument, interest.price)
    if len(interest.text) > MAX_TEXT_LENGTH:
        raise Refusal("invalid", f"An indication's text has at most {MAX_TEXT_LENGTH} characters")
    if interest.expires is not None and interest.expires <= market.now:
        raise Refusal("invalid", f"The expiry must be after the present, {market.hours.format(market.now)}")


def _check_room(market: Market, sender: Sender) -> None:
    most = MAX_LIVE_A_PARTICIPANT if sender.participant else MAX_LIVE_A_BROKER
    senders = (each.sender for each in market.part(Indications).live.values())
    if sum((it.participant, it.broker) == (sender.participant, sender.broker) for it in senders) >= most:
        raise Refusal("invalid", f"You may have {most} live indications; cancel some first")


def _recipients(market: Market, sender: Sender, named: Sequence[str] | None) -> tuple[str, ...]:
    if sender.participant:
        if named is not None:
            raise Refusal("forbidden", "A participant's indication goes to the desk; name no recipient (O2)")
        return ()
    if named is None:
        named = [name for name, firm in market.participants.items() if firm.suspension is None]
    if not named:
        raise Refusal("invalid", "Name at least one recipient, or leave them out to send to all (O2)")
    return tuple(market.participant(name).participant.id for name in dict.fromkeys(named))


def _send(
    market: Market, interest: Interest, sender: Sender, recipients: tuple[str, ...], replaces: int = 0
) -> Indication:
    end = _end_of_trading(market)
    expires = min(interest.expires or end, end)
    # Numbered from the clock: gaps in a count would tell a recipient what the others were sent.
    number = max(market.now, market.part(Indications).last_id + 1)
    indication = Indication(number, market.now, replace(interest, expires=expires), sender, recipients)
    market.emit(IndicationSent(market.now, indication, replaces))
    set_timer(market, "indication", str(number), expires)
    return indication


def _end_of_trading(market: Market) -> int:
    day = market.day
    close = market.hours.at(day.today, market.rules.close) if market.hours.is_business_day(day.today) else 0
    return max(close, day.open_until)


def _expire(market: Market, indication_id: str) -> None:
    market.emit(IndicationEnded(market.now, market.part(Indications).live[int(indication_id)], "expired"))


def _end_with_the_contract(market: Market, event: InstrumentRemoved) -> None:
    for indication in live_indications(market):
        if indication.interest.symbol == event.symbol:
            cancel_indication(market, indication)


def _end_with_the_name(market: Market, event: ContractsRenamed) -> None:
    for indication in live_indications(market):
        if indication.interest.symbol in event.names:
            cancel_indication(market, indication)


def _add(market: Market, event: IndicationSent) -> None:
    indications = market.part(Indications)
    indications.live.pop(event.replaces, None)
    indications.live[event.indication.id] = event.indication
    indications.last_id = event.indication.id


def _remove(market: Market, event: IndicationEnded) -> None:
    del market.part(Indications).live[event.indication.id]


SUBJECT = Subject(
    events=[IndicationSent, IndicationEnded],
    state={"indications": Indications},
    appliers=[on(IndicationSent, _add), on(IndicationEnded, _remove)],
    reactions=[on(InstrumentRemoved, _end_with_the_contract), on(ContractsRenamed, _end_with_the_name)],
    timers={"indication": _expire},
)
