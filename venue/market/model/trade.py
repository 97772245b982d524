"""Trades. Stored by position: append fields, with defaults."""

from fractions import Fraction
from typing import Literal

from msgspec import Struct
from msgspec.structs import replace

from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.order import BUY, SELL, ShortSale, System
from venue.market.model.reference import ContractKey


class TradeSide(Struct, array_like=True, frozen=True, gc=False):
    participant: str
    order_id: int
    session: str
    client_order_id: str
    own_account: bool
    # The order as this trade left it.
    leaves: Exact
    filled: Exact
    turnover: Exact
    short_sale: ShortSale = ""


class Package(Struct, array_like=True, frozen=True, gc=False):
    """R10: the strategy that a trade is one leg of, and that leg's place in it."""

    description: str
    price: int  # the strategy's own
    # What the strategy and this leg were worth at the public prices of that moment.
    value: int
    leg_value: int
    weight_numerator: int
    weight_denominator: int

    def value_with_leg_at(self, leg_price: int) -> int:
        weight = Fraction(self.weight_numerator, self.weight_denominator)
        return self.value + round(weight * (leg_price - self.leg_value))


class SpreadLeg(Struct, array_like=True, frozen=True, gc=False):
    """X2, X4: the match in a spread that a trade is one leg of.

    Both legs show a spread order as the whole match left it, and the second is the one that changes it.
    """

    symbol: str
    key: str  # the spread's `delivery`
    price: int  # the first leg's less the second's
    is_second: bool
    sides: tuple[int, ...]  # the sides of this trade that are spread orders
    aggressor: int  # as a side of the spread
    is_public: bool  # both legs were published at once
    reassigned_sides: tuple[int, ...] = ()  # those that were spread orders until supervision moved them (S2)

    def order_side(self, side: int) -> int:
        """The side of the spread order that is on `side` of this leg."""
        return -side if self.is_second else side


class Trade(Struct, array_like=True, frozen=True, gc=False):
    """Complete in itself, because a trade outlives its instrument and its orders."""

    id: int
    time: int
    symbol: str
    price: int
    quantity: Exact
    buy: TradeSide
    sell: TradeSide
    aggressor: int  # BUY, SELL, or 0 for neither
    system: System
    deferral: tuple[str, ...]  # T4's flags; empty when published at once
    sets_market_price: bool
    product: str
    settlement: str
    delivery: str
    unit_energy: Exact
    energy_unit: str
    isin: str
    link: str = ""  # shared by trades made together: an RFQ, a strategy's legs, a grouped deal
    currency: str = "EUR"
    package: Package | None = None  # set in the legs of a strategy, which move no price or statistic
    cleared: bool = False  # I9: neither side may learn who the other is
    auction: str = ""  # the kind of the call, if its auction made the trade
    spread: SpreadLeg | None = None

    @property
    def contract_key(self) -> ContractKey:
        return self.product, self.settlement, self.delivery or self.symbol

    def spread_of(self, own: TradeSide) -> SpreadLeg | None:
        """None unless this side is a spread order."""
        side = BUY if own.order_id == self.buy.order_id else SELL
        return self.spread if self.spread is not None and side in self.spread.sides else None

    def taken_off(self, own: TradeSide) -> tuple[int, int]:
        """The quantity and the turnover that a side's order loses with this trade (S5)."""
        spread = self.spread_of(own)
        if spread is None:
            return self.quantity, self.price * self.quantity
        return (self.quantity, spread.price * self.quantity) if spread.is_second else (0, 0)

    def in_spread(self) -> "Trade | None":
        """Of a second leg: the match as the spread's own prices count it. Deferred ones never do (T6)."""
        spread = self.spread
        if spread is None or not (spread.is_second and spread.is_public):
            return None
        return replace(
            self,
            symbol=spread.symbol,
            delivery=spread.key,
            price=spread.price,
            sets_market_price=True,
            package=None,
            spread=None,
        )

    def in_each_book(self) -> tuple["Trade", ...]:
        """The trade as every book whose prices it counts in has it."""
        in_spread = self.in_spread()
        return (self,) if in_spread is None else (self, in_spread)

    def name_for(self, viewer: str | None, participant: str) -> str | None:
        """A side's name, if `viewer` may learn it (I9). No viewer stands for the venue's operators."""
        return None if self.cleared and viewer and viewer != participant else participant

    @property
    def energy(self) -> int:
        return self.quantity * self.unit_energy

    @property
    def notional(self) -> int:
        return abs(self.price) * self.quantity * self.unit_energy


class Traded(Event, tag="traded", frozen=True):
    trade: Trade


CancellationCause = Literal["agreed", "price-error", "unsettleable", "scripted"]


class TradeCancelled(Event, tag="trade-cancelled", frozen=True):
    trade: Trade
    cause: str  # a CancellationCause
    reason: str
    orders: tuple[TradeSide, ...] = ()  # the buy and the sell order, as this leaves them


class TradeReassigned(Event, tag="trade-reassigned", frozen=True):
    """One side of `after` is a new order, which begins its life filled."""

    before: Trade
    after: Trade
    reason: str
    orders: tuple[TradeSide, ...] = ()  # the buy and the sell order of `before`, as this leaves them

    @property
    def side(self) -> int:
        return BUY if self.before.buy != self.after.buy else SELL


class TradeRepriced(Event, tag="trade-repriced", frozen=True):
    """Only a test venue changes a trade's price, and only of one from today that was published at once."""

    before: Trade
    after: Trade
    reason: str
    orders: tuple[TradeSide, ...] = ()  # the buy and the sell order, as this leaves them
