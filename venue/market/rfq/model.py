"""RFQs, quotes and the events in their lives. Stored by position: append fields, with defaults."""

from fractions import Fraction
from typing import Final, Literal

from msgspec import Struct

from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.order import BUY, SIDE_NAMES, DeskRecord, Details
from venue.market.model.units import SCALE, format_decimal

BOOK_PREFIX: Final = "RFQ-"

Phase = Literal["private", "published", "ended"]
Visibility = Literal["shown", "averaged", "hidden"]  # R4
EndCause = Literal["request", "expired", "stopped", "kill-switch"]
QuoteCancelCause = Literal["request", "rfq-ended", "disconnect", "kill-switch", "mass-cancel"]
HedgeStatus = Literal["pending", "confirmed", "declined", "lapsed", "cancelled"]


class Origin(Struct, array_like=True, frozen=True, gc=False):
    """Who took a step. `session` is empty for the API, and `reference` is the sender's own id for it."""

    participant: str
    session: str = ""
    reference: str = ""
    desk: DeskRecord | None = None
    routing: str = ""  # as in Details


class CashDetails(Struct, array_like=True, frozen=True, gc=False):
    """R8: the member who validates a side's cash hedge, and who stands behind that trade."""

    member: str = ""
    client: str = ""
    decision_maker: str = ""
    executor: str = ""


class Principal(Struct, array_like=True, frozen=True, gc=False):
    """R8: who stands behind a request or a quote."""

    details: Details
    own_account: bool = False
    cash: CashDetails | None = None


class Leg(Struct, array_like=True, frozen=True, gc=False):
    symbol: str
    side: int  # for the buyer of the strategy
    ratio: int  # the leg's quantity for one of the strategy, in millionths
    weight_numerator: int
    weight_denominator: int

    @property
    def weight(self) -> Fraction:
        """What the leg's price is multiplied by in the strategy's. A sold leg counts against it."""
        return self.side * Fraction(self.weight_numerator, self.weight_denominator)


class Hedge(Struct, array_like=True, frozen=True, gc=False):
    """R7. The strategy's buyer sells `delta` of the underlying for each one bought."""

    symbol: str
    price: int
    delta: int  # in millionths; negative when the buyer buys
    cash: bool = False  # traded away from the venue, and validated by cash members


class Strategy(Struct, array_like=True, frozen=True, gc=False):
    """What is asked for. A single instrument is a strategy of one leg."""

    legs: tuple[Leg, ...]
    shape: str = ""
    hedge: Hedge | None = None
    cleared: bool = False  # I9: the applicant and the recipients do not learn each other's names

    @property
    def symbol(self) -> str:
        """The single instrument, or nothing."""
        first = self.legs[0]
        return first.symbol if (len(self.legs), first.side, first.ratio) == (1, BUY, SCALE) else ""

    @property
    def listed_symbols(self) -> list[str]:
        hedged = [self.hedge.symbol] if self.hedge and not self.hedge.cash else []
        return [leg.symbol for leg in self.legs] + hedged

    def describe(self) -> str:
        legs = (f"{SIDE_NAMES[leg.side]} {format_decimal(leg.ratio, 0)} {leg.symbol}" for leg in self.legs)
        text = self.symbol or f"{self.shape or 'strategy'} ({', '.join(legs)})"
        if self.hedge is None:
            return text
        terms = f"at {format_decimal(self.hedge.price)}, delta {format_decimal(self.hedge.delta, 0)}"
        return f"{text} with a {'cash' if self.hedge.cash else 'delta'} hedge in {self.hedge.symbol} {terms}"


class Request(Struct, array_like=True, frozen=True, gc=False):
    origin: Origin
    principal: Principal
    strategy: Strategy
    quantity: Exact
    recipients: tuple[str, ...]
    side: int = 0  # the applicant's interest, if it says; both sides may be quoted anyway
    secret: int = 0  # where it is cleared: a random number, from which the recipients' aliases are made


class QuoteSide(Struct, array_like=True, frozen=True, gc=False):
    """One firm order."""

    side: int  # the recipient's
    price: int
    quantity: Exact
    leg_prices: tuple[int, ...]
    visibility: Visibility


class Quote(Struct, array_like=True, frozen=True, gc=False):
    """One version of a recipient's bid and offer. A side that has traded is taken out."""

    id: str
    number: int  # the RFQ's
    version: int  # this recipient's own count in this tier, from 1
    time: int
    origin: Origin
    principal: Principal
    sides: tuple[QuoteSide, ...]
    cancel_on_disconnect: bool = False
    tier: int = 1  # a recipient has one live quote in each, to offer several sizes at several prices

    @property
    def slot(self) -> str:
        return slot_of(self.origin.participant, self.tier)


class CashHedge(Struct, array_like=True, frozen=True, gc=False):
    """One side of a cash trade, for its member to validate."""

    id: str
    number: int
    participant: str
    counterparty: str
    counterparty_member: str
    details: CashDetails
    symbol: str
    side: int
    price: int
    quantity: Exact
    trade_ids: tuple[int, ...]  # what it hedges
    due: int
    status: HedgeStatus = "pending"
    text: str = ""


class RfqOpened(Event, tag="rfq-opened", frozen=True):
    number: int
    request: Request
    deadline: int


class RfqPublished(Event, tag="rfq-published", frozen=True):
    number: int
    origin: Origin
    deadline: int


class RfqEnded(Event, tag="rfq-ended", frozen=True):
    number: int
    cause: EndCause
    text: str
    origin: Origin | None = None


class QuoteEntered(Event, tag="quote-entered", frozen=True):
    quote: Quote
    replaced: Quote | None  # the live one that it takes the place of


class QuoteCancelled(Event, tag="quote-cancelled", frozen=True):
    quote: Quote  # what was left of it
    cause: QuoteCancelCause
    text: str
    origin: Origin | None = None


class QuoteHit(Event, tag="quote-hit", frozen=True):
    """Follows the trades that it made."""

    quote: Quote
    taken: QuoteSide
    origin: Origin
    trade_ids: tuple[int, ...]


class CashHedgeChanged(Event, tag="cash-hedge-changed", frozen=True):
    hedge: CashHedge
    origin: Origin | None = None  # the member's answer


def slot_of(recipient: str, tier: int) -> str:
    """The key under which an RFQ keeps a quote and its versions. No participant's id has a space."""
    return recipient if tier == 1 else f"{recipient} {tier}"


def book_symbol(number: int) -> str:
    """A published RFQ's name in market data."""
    return f"{BOOK_PREFIX}{number}"
