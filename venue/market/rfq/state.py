"""Today's RFQs, and what their events do to them. Nothing here decides anything."""

from hashlib import blake2b

from attrs import Factory, define
from msgspec.structs import replace

from venue.market.model.day_events import DayStarted
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.rfq.model import (
    CashHedge,
    CashHedgeChanged,
    Phase,
    Quote,
    QuoteCancelled,
    QuoteEntered,
    QuoteHit,
    Request,
    RfqEnded,
    RfqOpened,
    RfqPublished,
)


@define
class Rfq:
    number: int
    request: Request
    opened: int
    deadline: int
    published: int | None = None
    ending: RfqEnded | None = None
    quotes: dict[str, Quote] = Factory(dict)  # the live ones by slot, oldest first
    versions: dict[str, list[Quote]] = Factory(dict)  # by slot, until the RFQ ends
    hits: list[QuoteHit] = Factory(list)
    # Public numbers, by quote and side. They count only orders that were shown, so gaps give nothing away.
    entries: dict[tuple[str, int], int] = Factory(dict)

    @property
    def applicant(self) -> str:
        return self.request.origin.participant

    def name_for(self, viewer: str, participant: str) -> str | None:
        """A participant's name, if `viewer` may learn it (I9). An empty viewer is an operator."""
        return None if self.request.strategy.cleared and viewer not in ("", participant) else participant

    def alias_of(self, recipient: str) -> int:
        """What stands for a recipient in the ids of its quotes, where the RFQ is cleared."""
        return int.from_bytes(blake2b(f"{self.request.secret} {recipient}".encode(), digest_size=5).digest())

    def quotes_of(self, recipient: str) -> list[Quote]:
        """Its live quotes, by tier."""
        own = (quote for quote in self.quotes.values() if quote.origin.participant == recipient)
        return sorted(own, key=lambda quote: quote.tier)

    @property
    def phase(self) -> Phase:
        if self.ending is not None:
            return "ended"
        return "private" if self.published is None else "published"


@define
class Rfqs:
    today: dict[int, Rfq] = Factory(dict)
    open_numbers: dict[int, str] = Factory(dict)  # with the applicant of each
    references: dict[tuple[str, str], int] = Factory(dict)  # (applicant, its own id) -> the latest number
    cash_hedges: dict[str, CashHedge] = Factory(dict)


def open_rfqs(market: Market) -> list[Rfq]:
    rfqs = market.part(Rfqs)
    return [rfqs.today[number] for number in rfqs.open_numbers]


def _open(market: Market, event: RfqOpened) -> None:
    rfqs, origin = market.part(Rfqs), event.request.origin
    rfqs.today[event.number] = Rfq(event.number, event.request, event.time, event.deadline)
    rfqs.open_numbers[event.number] = origin.participant
    if origin.reference:
        rfqs.references[origin.participant, origin.reference] = event.number


def _publish(market: Market, event: RfqPublished) -> None:
    rfq = market.part(Rfqs).today[event.number]
    rfq.published, rfq.deadline = event.time, event.deadline
    for quote in rfq.quotes.values():
        _number_entries(rfq, quote)


def _end(market: Market, event: RfqEnded) -> None:
    rfqs = market.part(Rfqs)
    rfq = rfqs.today[event.number]
    rfq.ending, rfq.versions, rfq.entries = event, {}, {}
    del rfqs.open_numbers[event.number]


def _enter(market: Market, event: QuoteEntered) -> None:
    quote = event.quote
    rfq = market.part(Rfqs).today[quote.number]
    rfq.quotes.pop(quote.slot, None)
    rfq.quotes[quote.slot] = quote
    rfq.versions.setdefault(quote.slot, []).append(quote)
    if rfq.published is not None:
        _number_entries(rfq, quote)


def _cancel(market: Market, event: QuoteCancelled) -> None:
    del market.part(Rfqs).today[event.quote.number].quotes[event.quote.slot]


def _hit(market: Market, event: QuoteHit) -> None:
    quote = event.quote
    rfq = market.part(Rfqs).today[quote.number]
    rfq.hits.append(event)
    if left := tuple(each for each in quote.sides if each.side != event.taken.side):
        rfq.quotes[quote.slot] = replace(quote, sides=left)
    else:
        del rfq.quotes[quote.slot]


def _change_hedge(market: Market, event: CashHedgeChanged) -> None:
    market.part(Rfqs).cash_hedges[event.hedge.id] = event.hedge


def _forget_ended(market: Market, event: DayStarted) -> None:
    rfqs = market.part(Rfqs)
    rfqs.today = {number: rfqs.today[number] for number in rfqs.open_numbers}
    rfqs.references = {key: number for key, number in rfqs.references.items() if number in rfqs.today}
    rfqs.cash_hedges = {key: hedge for key, hedge in rfqs.cash_hedges.items() if hedge.due > event.time}


def _number_entries(rfq: Rfq, quote: Quote) -> None:
    for each in quote.sides:
        if each.visibility == "shown":
            rfq.entries[quote.id, each.side] = len(rfq.entries) + 1


SUBJECT = Subject(
    events=[RfqOpened, RfqPublished, RfqEnded, QuoteEntered, QuoteCancelled, QuoteHit, CashHedgeChanged],
    state={"rfqs": Rfqs},
    appliers=[
        on(RfqOpened, _open),
        on(RfqPublished, _publish),
        on(RfqEnded, _end),
        on(QuoteEntered, _enter),
        on(QuoteCancelled, _cancel),
        on(QuoteHit, _hit),
        on(CashHedgeChanged, _change_hedge),
        on(DayStarted, _forget_ended),
    ],
)
