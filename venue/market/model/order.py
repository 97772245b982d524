"""Orders, and the events in their lives. Stored by position: append fields, with defaults."""

from datetime import date
from typing import Final, Literal

from msgspec import Struct, field

from venue.market.model.events import Event
from venue.market.model.exact import Exact

# A side is also the sign of its effect on a position.
BUY: Final = 1
SELL: Final = -1
SIDE_NAMES: Final = {BUY: "buy", SELL: "sell"}

OrderType = Literal["limit", "market", "market-to-limit", "stop", "stop-limit"]
WITHOUT_LIMIT: Final = ("market", "stop")  # their `price` is 0, and means nothing
ShortSale = Literal["", "short", "exempt"]  # "exempt" is a short sale under an exemption
Validity = Literal["day", "gtd", "ioc", "fok", "gtc", "opening", "closing"]
AUCTION_ONLY: Final = frozenset({"opening", "closing"})  # the validities of an order for one auction alone
# Why a live order is outside the book: its call has not started, or it is a market order in a call.
Hold = Literal["", "parked", "market"]
Status = Literal["live", "filled", "cancelled", "expired", "done-for-day"]
System = Literal["book", "voice", "rfq"]
CancelCause = Literal[
    "request",
    "mass-cancel",
    "disconnect",
    "kill-switch",
    "unfilled",  # immediate or cancel, fill or kill, minimum quantity, market, auction only
    "self-trade",
    "boundaries",
    "breaker",
    "excluded",
    "withdrawn",
    "expired",
    "scripted",  # by a test venue's behaviour, like the next
    "done-for-day",
    "quote-protection",
]


class DeskRecord(Struct, array_like=True, frozen=True, gc=False):
    """O1: the broker who acted, and where the participant's instruction is recorded."""

    broker: str
    channel: str
    recording: str = ""


class Details(Struct, array_like=True, frozen=True, gc=False):
    """Who stands behind an order, and what its owner wants repeated in its reports."""

    client: str = ""
    decision_maker: str = ""
    executor: str = ""
    algorithm: str = ""
    account: str = ""
    desk: DeskRecord | None = None
    decision_maker_qualifier: str = ""  # "algorithm", "firm" or "person", where the participant said so
    executor_qualifier: str = ""
    client_qualifier: str = ""
    liquidity_provision: bool = False
    risk_reducing: bool = False
    # The market keeps the rest for the order's reports, and never reads it.
    routing: str = ""  # the way back to the sender, beyond its session
    echoes: tuple[tuple[str, str], ...] = ()  # (name, value)
    other_parties: tuple[tuple[str, str, str], ...] = ()  # (id, source of the id, role)
    # What the order record needs, and only the participant knows.
    direct_electronic_access: bool = False
    matched_principal: bool = False
    non_executing_broker: str = ""
    quote_id: str = ""  # set only in a side of a mass quote (B22)


class NewOrder(Struct, array_like=True, frozen=True, gc=False):
    participant: str
    symbol: str
    side: int
    quantity: Exact
    price: int
    session: str = ""  # empty when it did not come from the participant's own FIX session
    client_order_id: str = ""
    validity: Validity = "day"
    expire_date: date | None = None
    min_quantity: Exact = 0
    all_or_none: bool = False
    confirmed: bool = False
    cancel_on_disconnect: bool = False
    own_account: bool = False
    details: Details | None = None
    expire_time: int | None = None  # B8: it ends then, unless its validity ends it sooner
    order_type: OrderType = "limit"
    stop_price: int | None = None
    peak: Exact = 0  # how much an iceberg shows at a time
    post_only: bool = False
    short_sale: ShortSale = ""


class Instruction(Struct, array_like=True, frozen=True, gc=False):
    """Where an amendment or a cancellation came from."""

    session: str = ""
    client_order_id: str = ""
    orig_client_order_id: str = ""
    desk: DeskRecord | None = None
    routing: str = ""  # as in Details


class Order(Struct, array_like=True, gc=False):
    """A struct outside the garbage collector, so that a million of them cause no pauses."""

    id: int
    participant: str
    symbol: str
    side: int
    quantity: Exact  # includes what has traded
    price: int
    session: str
    client_order_id: str
    validity: Validity
    expire_date: date | None
    all_or_none: bool
    cancel_on_disconnect: bool
    own_account: bool
    details: Details | None
    system: System
    priority: int
    leaves: Exact
    # What market data calls it. It is new whenever the order loses its place, and 0 when its size hides it.
    public_number: int = field(default=0, name="entry")
    resting: bool = False
    filled: Exact = 0
    turnover: Exact = 0  # the sum of price times quantity, for the average price
    history_number: int = field(default=1, name="history")  # one more each time that it loses priority
    amendments: int = 0
    status: Status = "live"
    expire_time: int | None = None
    order_type: OrderType = "limit"  # as it was entered
    stop_price: int | None = None
    peak: Exact = 0
    post_only: bool = False
    short_sale: ShortSale = ""
    reserve: Exact = 0  # the part of an iceberg's `leaves` that is behind its present peak
    waiting: bool = False  # a stop that has not entered the book yet
    wave: int = 0  # set when a stop is triggered; the stops of a lower wave enter first
    min_quantity: Exact = 0  # kept only for a stop, since it applies on entry
    currency: str = ""  # of a plain instrument, whose reports name it
    hold: Hold = ""
    shown_in_call: bool = False  # whether T3 lets a held order be seen, once it is in its call
    time: int = 0  # of its entry, or of the last amendment that cost it its priority; 0 if it was not kept

    @property
    def limit_price(self) -> int | None:
        return None if self.order_type in WITHOUT_LIMIT else self.price

    @property
    def is_quote(self) -> bool:
        return self.details is not None and bool(self.details.quote_id)

    def fits(self, tick: int, lot: int) -> bool:
        prices, sizes = (self.price, self.stop_price or 0), (self.leaves, self.peak, self.reserve)
        return not any(price % tick for price in prices) and not any(size % lot for size in sizes)


class OrderAccepted(Event, tag="order-accepted", frozen=True):
    order_id: int
    request: NewOrder
    priority: int
    rests: bool  # whether it enters the book, once the trades that follow are taken off
    shown: bool
    system: System = "book"
    reserve: Exact = 0


class OrderAmended(Event, tag="order-amended", frozen=True):
    order_id: int
    instruction: Instruction
    quantity: Exact
    price: int
    validity: Validity
    expire_date: date | None
    priority: int
    history_number: int = field(name="history")
    kept_priority: bool
    rests: bool
    shown: bool
    filled: Exact
    turnover: Exact
    expire_time: int | None = None
    details: Details | None = None  # None leaves them as they are
    stop_price: int | None = None
    peak: Exact = 0
    reserve: Exact = 0


class StopsTriggered(Event, tag="stops-triggered", frozen=True):
    """They join the line of those that are about to enter the book."""

    symbol: str
    order_ids: list[int]
    wave: int


class StopEntered(Event, tag="stop-entered", frozen=True):
    """A triggered stop's turn has come. The fields are as in `OrderAccepted`."""

    order_id: int
    priority: int
    rests: bool
    shown: bool
    reserve: Exact


class PeakShown(Event, tag="peak-shown", frozen=True):
    """An iceberg's next peak joins the back of its price."""

    order_id: int
    priority: int
    reserve: Exact


class OrderHeld(Event, tag="order-held", frozen=True):
    """What is left of an order that has just arrived waits for an auction, outside the book (A1)."""

    order_id: int
    hold: Hold
    shown: bool


class OrderCancelled(Event, tag="order-cancelled", frozen=True):
    order_id: int
    cause: CancelCause
    text: str
    quantity: Exact  # what was left
    instruction: Instruction | None = None


class CommandRefused(Event, tag="command-refused", frozen=True):
    """S6: a refusal changes nothing, but is on record. The terms are as they were sent."""

    action: str  # "new", "amend", "cancel", or another command's name
    cause: str
    text: str
    participant: str = ""
    source: str = ""  # the FIX session or the operator
    symbol: str = ""
    client_order_id: str = ""
    order_id: int = 0
    side: int = 0
    quantity: str = ""
    price: str = ""
    request: str = ""  # an API call, whole
    # What a FIX message said besides. An API call's are in `request`.
    details: Details | None = None
    desk: DeskRecord | None = None
    parties: tuple[str, ...] = ()  # the participants for which a broker acted
    order_type: str = ""
    stop_price: str = ""
