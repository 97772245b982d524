"""On a test venue the makers see each message first, so even one that lists a symbol finds a book."""

from collections.abc import Callable
from contextlib import suppress
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.kit.demo.dealing import Dealing
from venue.kit.demo.prices import Prices
from venue.market.checks.admission import is_trading
from venue.market.model.order import BUY, SELL
from venue.market.model.state import Contract, Market
from venue.market.model.units import parse_decimal, parse_quantity

_MARKET_ORDER: Final = "1"
_BUYING_SIDES: Final = ("1", "3")


class Greeting:
    def __init__(
        self,
        market: Market,
        dealing: Dealing,
        prices: Prices,
        quote: Callable[[Contract], None],
        is_shaped: Callable[[Contract], bool],
    ) -> None:
        """`is_shaped` says whether the user has laid down what the makers' book holds."""
        self._market, self._dealing, self._prices = market, dealing, prices
        self._quote, self._is_shaped = quote, is_shaped
        self._seen: set[str] = set()

    def prepare_for(self, message: Inbound) -> None:
        market, fields = self._market, message.fields
        is_order = message.msg_type == msg_types.NewOrderSingle
        is_market_order = is_order and fields.get(tags.OrdType) == _MARKET_ORDER
        for symbol in message.values(tags.Symbol):
            contract = market.contracts.get(market.aliases.get(symbol, symbol))
            if contract is None or not is_trading(market, contract):
                continue
            if symbol not in self._seen:
                self._seen.add(symbol)
                with suppress(ValueError):  # it has no price, or the venue will refuse it
                    if is_order and (price := parse_decimal(fields.get(tags.Price, ""))) > 0:
                        self._prices.suggest(market, contract, price)
                self._quote(contract)
            if is_market_order:
                with suppress(ValueError):
                    side = SELL if fields.get(tags.Side) in _BUYING_SIDES else BUY
                    self._cover(contract, side, parse_quantity(fields.get(tags.OrderQty, "")))

    def _cover(self, contract: Contract, side: int, quantity: int) -> None:
        """Whatever the book lacks joins its last price."""
        instrument, dealing = contract.instrument, self._dealing
        if instrument.legs:
            for leg, leg_side in zip(instrument.legs, (side, -side), strict=True):
                self._cover(self._market.contracts[leg], leg_side, quantity)
            return
        if sum(order.leaves for order in dealing.quotes(instrument.symbol, side)) >= quantity:
            return
        self._quote(contract)
        quotes, terms = dealing.quotes(instrument.symbol, side), instrument.terms
        lacking = quantity - sum(order.leaves for order in quotes)
        is_possible = quantity <= terms.max_quantity and not quantity % terms.lot
        if quotes and lacking > 0 and is_possible and not self._is_shaped(contract):
            dealing.rest(contract, side, dealing.in_lots(instrument, lacking), quotes[-1].price)
