"""The simulated traders' orders and voice trades. Each goes through the rules like anybody else's."""

from collections.abc import Sequence
from contextlib import suppress
from random import Random
from typing import Final

from venue.engine import Engine
from venue.kit.demo.firms import MAKERS, TAKERS
from venue.kit.demo.flow import Flows
from venue.kit.demo.prices import Prices, price_step
from venue.market.book.amendment import amend_order, cancel_order
from venue.market.book.entry import enter_order
from venue.market.model.exact import ratio
from venue.market.model.order import (
    BUY,
    SELL,
    CommandRefused,
    DeskRecord,
    Instruction,
    NewOrder,
    Order,
    Validity,
)
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market
from venue.market.model.units import SCALE
from venue.market.positions.months import shares_of
from venue.market.positions.net import net_position
from venue.market.trades.off_book import Deal, Party
from venue.market.voice.applications import register_application

ORDERS_A_SIDE: Final = 9
# Distances from the value, in price steps.
NEAR_STEPS: Final = 2
DEEP_STEPS: Final = 14
STALE_STEPS: Final = 22
MAKER_SIZES: Final = (5, 5, 10, 10, 10, 15, 20, 25, 30, 50)
TAKER_SIZES: Final = (1, 2, 3, 5, 5, 5, 10, 10, 15, 25)
LONG_CONTRACT_HOURS: Final = 4000  # these trade in smaller sizes
PLAIN_UNIT_WORTH: Final = 10_000 * SCALE  # a plain size of 1 is the power of ten that is worth just less
DESK: Final = DeskRecord("simulated-desk", "phone", "simulated")


class Dealing:
    def __init__(self, engine: Engine, prices: Prices, random: Random, flows: Flows) -> None:
        self._engine, self._market, self._prices, self._random = engine, engine.market, prices, random
        self._flows = flows

    def quotes(self, symbol: str, side: int) -> list[Order]:
        """The makers' orders, best first."""
        orders = self._market.books[symbol].sides[side].up_to()
        return [order for order in orders if order.participant in MAKERS]

    def best(self, contract: Contract, side: int) -> int | None:
        """The makers' best price. In a spread, it is the one that their orders in the legs imply."""
        if legs := [self._market.contracts[symbol] for symbol in contract.instrument.legs]:
            first, second = self.best(legs[0], side), self.best(legs[1], -side)
            return None if first is None or second is None else first - second
        quotes = self.quotes(contract.instrument.symbol, side)
        return quotes[0].price if quotes else None

    def make_market(self, contract: Contract) -> None:
        """Move as few orders as will leave a tight, deep book around the value."""
        value = self._prices.value(self._market, contract)
        # The side that the value has run into gives way first, so that makers do not trade with each other.
        bids = self.quotes(contract.instrument.symbol, BUY)
        for side in (BUY, SELL) if bids and bids[0].price >= value else (SELL, BUY):
            self._make_side(contract, side, value)

    def take(self, contract: Contract) -> None:
        """Trade at the best price on one side."""
        side = self._random.choice((BUY, SELL))
        if (price := self.best(contract, -side)) is not None:
            self.sweep(contract, side, self._size(contract, TAKER_SIZES), price)

    def sweep(self, contract: Contract, side: int, quantity: int, price: int) -> None:
        self._enter(self._keenest(TAKERS, contract, side), contract, side, quantity, price, "ioc")

    def trade_once(self, contract: Contract) -> None:
        """One order, and another that takes it: a trade with no book to keep up."""
        side, value = self._random.choice((BUY, SELL)), self._prices.value(self._market, contract)
        quantity = self.maker_size(contract)
        price = value - side * price_step(contract, value)
        self.rest(contract, side, quantity, price)
        self.sweep(contract, -side, quantity, price)

    def trade_by_voice(self, contract: Contract) -> None:
        """A block, where O3 allows one. The larger ones are deferred (T4)."""
        instrument, value = contract.instrument, self._prices.value(self._market, contract)
        terms = instrument.terms
        if not terms.liquid:
            quantity = 10 * self.maker_size(contract)
        elif (lis := terms.pre_trade_lis) is not None:
            lot_notional = max(1, instrument.notional(value, terms.lot))
            lots = lis.amount // lot_notional if lis.notional else lis.amount
            quantity = (round(lots * self._random.choice((1.1, 1.2, 1.4, 2, 2.2))) + 1) // 5 * 5 * terms.lot
        else:
            return
        firms = self._by_position((*MAKERS, *TAKERS), contract)
        deal = Deal(instrument.symbol, value, quantity, Party(firms[0]), Party(firms[-1]))
        with suppress(Refusal):  # the desk turns it down, and there is no deal
            self._engine.execute(register_application, deal, DESK)

    def chase(self, contract: Contract) -> None:
        """Bid what the instrument seems worth though that is beyond its limits, and be refused."""
        view = self._prices.view(self._market, contract)
        if contract.limits is not None and view > contract.limits.high:
            self.sweep(contract, BUY, self._size(contract, TAKER_SIZES), view)

    def _make_side(self, contract: Contract, side: int, value: int) -> None:
        step, random, limits = price_step(contract, value), self._random, contract.limits
        farthest = DEEP_STEPS
        if limits is not None:
            farthest = max(
                1, min(farthest, (value - limits.low if side == BUY else limits.high - value) // step)
            )

        def price_within(steps: int) -> int:
            return value - side * step * random.randint(1, min(steps, farthest))

        def is_within(order: Order, steps: int) -> bool:
            return 0 < side * (value - order.price) <= steps * step

        symbol = contract.instrument.symbol
        quotes = self.quotes(symbol, side)
        for order in quotes:
            if not is_within(order, STALE_STEPS):
                self.move(order, price_within(DEEP_STEPS))
        for _ in range(ORDERS_A_SIDE - len(quotes)):
            self.rest(contract, side, self.maker_size(contract), price_within(DEEP_STEPS))
        quotes = self.quotes(symbol, side)
        if quotes and not is_within(quotes[0], NEAR_STEPS):
            self.move(random.choice(quotes), price_within(NEAR_STEPS))

    def rest(self, contract: Contract, side: int, quantity: int, price: int) -> None:
        makers = [name for name in MAKERS if self._market.participants[name].suspension is None]
        maker = self._keenest(makers, contract, side) if len(makers) > 1 else (*makers, *MAKERS)[0]
        self._enter(maker, contract, side, quantity, price)

    def move(self, order: Order, price: int, leaves: int | None = None) -> None:
        quantity = order.quantity if leaves is None else order.filled + leaves
        try:
            self._engine.execute(amend_order, order, Instruction(), quantity, price, confirmed=True)
        except Refusal:
            self.withdraw(order)

    def withdraw(self, order: Order) -> None:
        if order.status == "live":
            self._engine.execute(cancel_order, order, Instruction())

    def maker_size(self, contract: Contract) -> int:
        return self._size(contract, MAKER_SIZES)

    @staticmethod
    def in_lots(instrument: Instrument, size: int) -> int:
        terms = instrument.terms
        size = min(max(size, terms.min_quantity), terms.max_quantity)
        return -(-size // terms.lot) * terms.lot

    def _enter(
        self, firm: str, contract: Contract, side: int, quantity: int, price: int, validity: Validity = "day"
    ) -> None:
        if self._market.participants[firm].suspension is not None:
            return
        symbol, own = contract.instrument.symbol, firm in MAKERS
        order = NewOrder(
            firm, symbol, side, quantity, price, validity=validity, confirmed=True, own_account=own
        )
        try:
            self._engine.execute(enter_order, order)
        except Refusal as refusal:
            self._engine.execute(_record_refusal, order, contract.instrument.format_price(price), refusal)

    def _size(self, contract: Contract, usual: Sequence[int]) -> int:
        instrument = contract.instrument
        if instrument.legs:
            return self.in_lots(instrument, self._size(self._market.contracts[instrument.legs[0]], usual))
        if sizes := self._flows.of(instrument.symbol).sizes:
            return self.in_lots(instrument, self._random.choice(sizes))
        size = self._random.choice(usual)
        if instrument.is_plain:
            worth = max(1, abs(instrument.notional(self._prices.view(self._market, contract), 1)))
            size *= ratio(10 ** len(str(PLAIN_UNIT_WORTH * SCALE // worth)), 10 * SCALE)
        elif instrument.energy_unit == "MWh" and instrument.energy > LONG_CONTRACT_HOURS:
            size //= 5
        return self.in_lots(instrument, size)

    def _keenest(self, firms: Sequence[str], contract: Contract, side: int) -> str:
        """The shorter of two buys and the longer sells, which keeps positions away from their limits."""
        return self._by_position(self._random.sample(firms, 2), contract)[0 if side == BUY else -1]

    def _by_position(self, firms: Sequence[str], contract: Contract) -> list[str]:
        market, instrument = self._market, contract.instrument
        if instrument.legs:
            instrument = market.contracts[instrument.legs[0]].instrument
        buckets = [bucket for bucket, _ in shares_of(instrument, market.day.today)]
        return sorted(firms, key=lambda firm: sum(net_position(market, firm, *each) for each in buckets))


def _record_refusal(market: Market, order: NewOrder, price: str, refusal: Refusal) -> None:
    market.emit(
        CommandRefused(
            market.now,
            "new",
            refusal.cause,
            refusal.text,
            order.participant,
            symbol=order.symbol,
            side=order.side,
            quantity=str(order.quantity),
            price=price,
        )
    )
