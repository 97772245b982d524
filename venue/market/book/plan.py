"""A plan: the steps that an order would take, worked out before anything changes."""

from typing import Final

from msgspec import Struct

from venue.market.model.book import SPREAD
from venue.market.model.order import Order

SELF_TRADE_TEXT: Final = "Cancelled to prevent a trade with your own order (B15)"


class Fill(Struct, frozen=True, gc=False):
    """A step of a plan: trade with a resting order, in that order's own book."""

    resting: Order
    price: int
    quantity: int
    resting_is_newer: bool = False  # than the taker, which rests too (B6); it is then the aggressor


class SpreadFill(Fill, frozen=True, gc=False, kw_only=True):
    """A step that trades both legs of a spread. Its `price` is in the taker's book."""

    leg_prices: tuple[int, int]
    other: Order | None = None  # with `resting` it implies the price; None where two spread orders meet
    place: int = SPREAD  # the taker's, as in `ImpliedRoute`


class CancelOwn(Struct, frozen=True, gc=False):
    """A step of a plan: cancel the participant's own resting order, rather than trade with it."""

    resting: Order


class Plan(Struct, gc=False):
    steps: list[Fill | CancelOwn]
    quantity: int = 0  # of all its fills
    reached_own_order: bool = False  # and stopped there, so what is left of the taker must be cancelled
    halts: bool = False  # its last fill sets off the automatic halt, so nothing more can trade (V8)
    beyond_band: int | None = None  # the price of its next fill, for which a call starts instead (A5)
    halted_legs: tuple[str, ...] = ()  # as `halts`, for a walk through several books


NOTHING: Final = Plan(steps=[])
