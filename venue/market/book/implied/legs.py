"""X4: credit, self-trade prevention and price limits hold in each leg, between that leg's two parties."""

from typing import NamedTuple

from venue.market.book.eligibility import Eligibility, Verdict, verdict_between
from venue.market.checks.filters import LARGEST_NOTIONAL
from venue.market.model.order import NewOrder, Order
from venue.market.model.state import Contract, Market
from venue.market.trades.packages import price_span


class LegFill(NamedTuple):
    """What would trade in one contract."""

    contract: Contract
    one: NewOrder | Order
    other: NewOrder | Order
    price: int
    is_ordinary: bool  # and not one of a package, which is judged by the spread's price (R10)


def is_barred(market: Market, contract: Contract, one: str, other: str, least_notional: int = 0) -> bool:
    """Whether two resting orders of these participants cannot trade even that much with each other."""
    return (
        verdict_between(market, contract.instrument, one, other, least_notional, one_is_incoming=False)
        != "trade"
    )


class LegChecks:
    """Like `Eligibility`, for a walk through several books, in which others trade with each other too."""

    __slots__ = ("_by_contract", "_credit_planned", "_is_resting", "_market", "_taker")

    def __init__(self, market: Market, taker: NewOrder | Order, *, is_resting: bool) -> None:
        self._market, self._taker, self._is_resting = market, taker, is_resting
        self._by_contract: dict[str, Eligibility] = {}
        self._credit_planned: dict[frozenset[str], int] = {}

    def allows_price(self, contract: Contract, price: int) -> bool:
        return self._eligibility(contract).allows_price(price)

    def allows_implied_price(self, contract: Contract, price: int) -> bool:
        """No order need have this price, so no filter has seen it. It never starts a call either (A5)."""
        low, high = price_span(contract, contract.band)
        return low <= price <= high and self.allows_price(contract, price)

    def verdict(self, fills: tuple[LegFill, ...], quantity: int) -> Verdict:
        """On fills that stand or fall together. Two with the same parties count against credit as one."""
        market, taker = self._market, self._taker
        verdict: Verdict = "trade"
        needed: dict[frozenset[str], int] = {}
        for contract, one, other, price, _ in fills:
            instrument, name, other_name = contract.instrument, one.participant, other.participant
            notional = instrument.notional(price, quantity)
            if notional > LARGEST_NOTIONAL:
                return "pass-over"
            if name in market.credit_limited and not instrument.cleared:
                pair = frozenset((name, other_name))
                notional = needed[pair] = needed.get(pair, self._credit_planned.get(pair, 0)) + notional
            is_incoming = not self._is_resting and (one is taker or other is taker)
            in_leg = verdict_between(
                market, instrument, name, other_name, notional, one_is_incoming=is_incoming
            )
            if in_leg == "pass-over":
                return in_leg
            if in_leg != "trade":
                verdict = in_leg
        return verdict

    def count(self, fills: tuple[LegFill, ...], quantity: int) -> list[str]:
        """They use up credit, and may set a day's limits (V5). Returns the contracts that they halt (V8)."""
        market, halted = self._market, []
        for contract, one, other, price, is_ordinary in fills:
            if one.participant in market.credit_limited and not contract.instrument.cleared:
                pair = frozenset((one.participant, other.participant))
                notional = contract.instrument.notional(price, quantity)
                self._credit_planned[pair] = self._credit_planned.get(pair, 0) + notional
            if is_ordinary:
                eligibility, own_account = self._eligibility(contract), one.own_account or other.own_account
                if market.rules.automatic_halt and eligibility.is_last_before_halt(
                    price, quantity, own_account=own_account
                ):
                    halted.append(contract.instrument.symbol)
                eligibility.count_fill("", price, quantity, own_account=own_account)
        return halted

    def _eligibility(self, contract: Contract) -> Eligibility:
        """Only for its prices."""
        found = self._by_contract.get(contract.instrument.symbol)
        if found is None:
            found = Eligibility(self._market, contract, self._taker.participant, is_resting=self._is_resting)
            self._by_contract[contract.instrument.symbol] = found
        return found
