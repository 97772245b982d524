"""What happens in a call and in the auction that ends it (A1-A5)."""

from typing import Literal

from msgspec import Struct

from venue.market.model.events import Event
from venue.market.model.exact import Exact

CallKind = Literal["opening", "closing", "volatility"]


class Call(Struct, array_like=True, frozen=True, gc=False):
    kind: CallKind
    ends: int | None  # None while a halt keeps it from ending
    prolonged: bool = False  # by a halt, so the schedule no longer says when it ends


class Auction(Struct, array_like=True, frozen=True, gc=False):
    """A call has ended and its price is fixed. A large auction books its trades over several turns."""

    price: int
    volume_left: Exact
    # The orders of the latest trade go first in the next: an iceberg's new peak must not cost it its turn.
    filling: tuple[int, ...] = ()
    trade_ids: tuple[int, ...] = ()  # the latest few of its trades that set the market price


class CallSet(Event, tag="call-set", frozen=True):
    """A call starts, or its kind or its end changes."""

    symbol: str
    call: Call


class OrdersCalled(Event, tag="orders-called", frozen=True):
    """The orders that were parked for this call join it, each with the priority that it has."""

    symbol: str
    order_ids: list[int]


class AuctionAdvanced(Event, tag="auction-advanced", frozen=True):
    symbol: str
    auction: Auction


class CallEnded(Event, tag="call-ended", frozen=True):
    symbol: str
    kind: CallKind
