"""Reference data: what is traded, by whom, and the figures that the rules use.

These records are journaled by field name. A new field needs a default; none is ever renamed.
Prices, money and percentages are in millionths (see `units`).
"""

from datetime import date
from typing import Final, Literal

from attrs import Factory, frozen

from venue.market.model.exact import Exact
from venue.market.model.units import SCALE, format_decimal

Underlying = Literal["power", "gas", "emissions"]
Settlement = Literal["phy", "fin"]
SelfTrade = Literal["cancel-incoming", "cancel-resting", "allow"]
Category = Literal["investment-firm", "investment-fund", "other-financial", "commercial", "ets-operator"]
# What makes a contract the same one under any symbol: its product, settlement and delivery.
# A plain instrument has none of them, and its symbol stands in the last place.
ContractKey = tuple[str, str, str]
# What an instrument can offer besides limit orders (B16-B22).
OPTIONAL_TYPES: Final = (
    *("market", "market-to-limit", "stop", "stop-limit", "iceberg"),
    *("good-till-cancel", "post-only", "short-sale", "mass-quote"),
)
ALL_TYPES: Final = ("all",)

NO_LAST_DAY: Final = date.max  # the last trading day of a plain instrument that never ends


@frozen
class Threshold:
    """A size in lots, or a notional in the instrument's currency."""

    amount: int
    notional: bool = False


@frozen
class Band:
    """A distance either side of a reference price, in the instrument's currency or as a percentage."""

    amount: int
    percent: bool = False


@frozen(kw_only=True)
class Terms:
    """How an instrument trades. Operators can change these during the day."""

    tick: int
    lot: Exact = 1
    min_quantity: Exact = 1
    max_quantity: Exact = 1_000_000
    min_price: int | None = None
    max_price: int | None = None
    max_notional: int | None = None
    volatility: str = "ranges"
    reasonable_range: Band | None = None  # unset in a listing means Annex II
    trading_range: Band | None = None
    boundary_percent: int = 10 * SCALE
    liquid: bool = True
    pre_trade_ssti: Threshold | None = None
    pre_trade_lis: Threshold | None = None
    post_trade_ssti: Threshold | None = None
    post_trade_lis: Threshold | None = None
    market_maker_spread: Band = Band(2 * SCALE, percent=True)
    order_types: tuple[str, ...] = ()  # ALL_TYPES, or some of OPTIONAL_TYPES
    cleared: bool = False  # I9: nobody learns the other side's name, and credit does not apply
    opening_auction_minutes: int = 0  # the length of the call (A1)
    closing_auction_minutes: int = 0

    @property
    def has_auctions(self) -> bool:
        return (
            bool(self.opening_auction_minutes or self.closing_auction_minutes) or self.volatility == "auction"
        )

    @property
    def can_hide_orders(self) -> bool:
        """T3."""
        return not self.liquid or self.pre_trade_lis is not None

    def offers(self, order_type: str) -> bool:
        if order_type == "post-only" and self.can_hide_orders:  # its refusals would reveal them (B21)
            return False
        return self.order_types == ALL_TYPES or order_type in self.order_types


@frozen(kw_only=True)
class Product:
    """A row of the catalogue (I1, I7)."""

    name: str
    underlying: Underlying
    settlement: Settlement
    stem: str  # how fixed symbols start
    profile: str  # the hours delivered; see `delivery.energy`
    quantity_unit: str
    tick: int
    currency: str = "EUR"
    timezone: str = "Europe/Brussels"  # of delivery, wherever the venue is

    @property
    def key(self) -> tuple[str, str]:
        return self.name, self.settlement


@frozen(kw_only=True)
class Listing:
    """An instruction to list a contract. A relative delivery (`M+1`) lists the next as each expires."""

    product: str  # empty for a plain instrument (I8), like the next two
    settlement: Settlement | Literal[""]
    delivery: str
    terms: Terms
    symbol: str = ""
    isin: str = ""
    previous_close: int | None = None
    last_trading_day: date | None = None
    last_trading_day_of_month: int = 0  # in the last month of delivery, for a listing that rolls
    added_product: Product | None = None  # where the product is not one of Annex I
    currency: str = ""  # of a plain instrument, like the multiplier
    multiplier: Exact = 1


@frozen(kw_only=True)
class SpreadListing:
    """An instruction to list a spread on whichever contracts have these two names (X1, I6)."""

    symbol: str
    legs: tuple[str, ...]
    order_types: tuple[str, ...] | None = None  # None offers those that both legs do


@frozen(kw_only=True)
class Instrument:
    """A product and a delivery period (I2), or a plain instrument (I8).

    A plain one has empty texts for its product, delivery and units. Its `energy` is its multiplier, and
    both days of delivery are its last trading day. A spread (X1) is plain too, since only its legs deliver.
    Its `delivery` is its fixed symbol, which tells one pair of contracts from the next.
    """

    symbol: str
    product: str
    settlement: Settlement | Literal[""]
    underlying: Underlying | Literal[""]
    delivery: str  # never relative
    delivery_start: date
    delivery_end: date  # the last day delivered
    last_trading_day: date
    energy: Exact  # MWh or tonnes that a quantity of 1 delivers (I4)
    energy_unit: str  # MWh or t
    quantity_unit: str  # MW, MWh/day or lot
    terms: Terms
    isin: str = ""
    currency: str = "EUR"
    stem: str = ""  # of an added product's fixed symbols
    legs: tuple[str, ...] = ()  # of a spread: the symbol that its buyer buys, and the one that it sells

    @property
    def contract_key(self) -> ContractKey:
        return self.product, self.settlement, self.delivery or self.symbol

    @property
    def is_plain(self) -> bool:
        return not self.product

    @property
    def cleared(self) -> bool:
        return self.terms.cleared

    def fits_leg(self, leg: "Instrument") -> bool:
        """The terms that an operator can change under a spread."""
        own, other = self.terms, leg.terms
        return own.tick == other.tick and own.lot == other.lot and own.cleared == other.cleared

    def notional(self, price: int, quantity: int) -> int:
        """The size of a deal in the instrument's currency. A negative price makes it no smaller."""
        return abs(price) * quantity * self.energy

    def format_money(self, amount: int) -> str:
        return f"{format_decimal(amount)} {self.currency}"

    def format_price(self, price: int) -> str:
        if self.is_plain:  # as many decimals as the tick has
            return format_decimal(price, len(format_decimal(self.terms.tick).partition(".")[2]))
        return format_decimal(price, 3 if self.terms.tick % 10_000 else 2)


@frozen(kw_only=True)
class Participant:
    id: str
    name: str
    settlement_instructions: str = ""
    lei: str = ""
    email: str = ""
    category: Category = "commercial"
    self_trade: SelfTrade = "cancel-incoming"
    barred: tuple[str, ...] = ()
    credit_caps: dict[str, int] = Factory(dict)  # counterparty -> notional a day, in `credit_currency`
    simulated: bool = False
    # B22: its quotes are cancelled once this much of them has traded within this time. 0 for never.
    quote_protection_quantity: Exact = 0
    quote_protection_seconds: int = 0


@frozen(kw_only=True)
class PositionLimit:
    """S9: the largest net position in a product, in MWh or tonnes."""

    product: str
    spot_month: int | None = None
    other_months: int | None = None


@frozen(kw_only=True)
class Rules:
    """The venue's identity and every figure of the rulebook. Times of day are minutes from local midnight."""

    name: str = "Venue"
    mic: str = "XOTF"
    timezone: str = "Europe/Madrid"
    open: int = 8 * 60
    close: int = 18 * 60 + 30  # up to 24:00
    calendar: Literal["TARGET", "weekdays", "every-day"] = "TARGET"
    holidays: tuple[date, ...] = ()
    algorithms: tuple[str, ...] = ()
    max_validity_days: int = 30
    max_live_orders: int = 1_000_000  # per participant
    max_daily_orders: int = 5_000_000  # per participant; what ends today stays in memory until midnight

    periods: int = 3
    warn_both_sides: bool = False
    min_band: int = 1 * SCALE
    closing_minutes: int = 15
    closing_widening: int = 2
    alert_percent: int = 15 * SCALE
    halt_percent: int = 20 * SCALE
    automatic_halt: bool = False
    max_breaker_seconds: int = 300
    closing_price_minutes: int = 0  # V12; with 0 the last market price is the close
    closing_price_spread: Band = Band(2 * SCALE, percent=True)

    public_delay_minutes: int = 15
    deferral_business_days: int = 2
    deferral_time: int = 18 * 60 + 30
    full_publication_weeks: int = 4
    full_publication_time: int = 8 * 60 + 30

    rfq_private_seconds: int = 300
    rfq_published_seconds: int = 300
    max_open_rfqs: int = 20  # per participant
    max_rfq_recipients: int = 50
    max_rfq_legs: int = 24

    review_request_minutes: int = 30
    review_decision_minutes: int = 60
    review_quotes: int = 3
    review_margin_percent: int = 30 * SCALE
    position_report_time: int = 22 * 60  # on the next business day
    position_warning_percent: int = 80 * SCALE
    position_limits: tuple[PositionLimit, ...] = ()
    min_published_holders: int = 5
    market_maker_size_percent: int = 50 * SCALE
    market_maker_hours_percent: int = 50 * SCALE
    market_maker_days_percent: int = 50 * SCALE

    products: tuple[Product, ...] = ()  # added to the catalogue
    credit_currency: str = "EUR"
