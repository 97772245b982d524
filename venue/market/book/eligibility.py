"""Who may trade with whom, and at what prices. Every part of the matcher asks here."""

from typing import Literal

from venue.market.checks.credit import credit_left
from venue.market.model.reference import Instrument
from venue.market.model.state import Contract, Market
from venue.market.transparency.thresholds import deferral_flags, sets_market_price
from venue.market.volatility.limits import awaits_first_trade, mechanism_of
from venue.market.volatility.moves import causes_halt

# What an order does on meeting a resting one. The last two are the ways to prevent a self-trade (B15).
Verdict = Literal["trade", "pass-over", "cancel-resting", "cancel-incoming"]


def verdict_between(
    market: Market, instrument: Instrument, one: str, other: str, notional: int, *, one_is_incoming: bool
) -> Verdict:
    """Self-trade prevention, and then the bars and caps of both sides (B12).

    `notional` includes what the same walk has already planned between these two participants.
    """
    if one == other:
        self_trade = market.participants[one].participant.self_trade
        if self_trade == "allow":
            return "trade"
        return self_trade if one_is_incoming else "pass-over"  # of two resting orders, neither gives way
    if instrument.cleared or other not in market.credit_limited.get(one, ()):
        return "trade"
    left = credit_left(market, one, other, instrument.currency)
    return "pass-over" if left is not None and notional > left else "trade"


class Eligibility:
    """One participant's view of one book, for the length of one walk.

    Nothing is booked during a walk, so this remembers the credit that the planned fills will use.
    """

    __slots__ = (
        "_contract",
        "_credit_limited",
        "_credit_planned",
        "_is_resting",
        "_market",
        "_participant",
        "limits",
    )

    def __init__(self, market: Market, contract: Contract, participant: str, *, is_resting: bool) -> None:
        self._market, self._contract, self._participant = market, contract, participant
        self.limits = contract.limits
        limited = market.credit_limited.get(participant, ())
        self._credit_limited = () if limited and contract.instrument.cleared else limited
        self._credit_planned: dict[str, int] = {}  # notional, by counterparty
        self._is_resting = is_resting

    def allows_price(self, price: int) -> bool:
        """No trade prints outside the price limits, and an order left outside them is passed over (V3)."""
        return self.limits is None or self.limits.low <= price <= self.limits.high

    def verdict(self, counterparty: str, price: int, quantity: int) -> Verdict:
        if counterparty != self._participant and counterparty not in self._credit_limited:
            return "trade"  # as for most pairs, which are spared the arithmetic
        instrument, participant = self._contract.instrument, self._participant
        notional = self._credit_planned.get(counterparty, 0) + instrument.notional(price, quantity)
        return verdict_between(
            self._market,
            instrument,
            participant,
            counterparty,
            notional,
            one_is_incoming=not self._is_resting,
        )

    def count_fill(self, counterparty: str, price: int, quantity: int, *, own_account: bool) -> None:
        """A planned fill uses up credit. As the day's first trade it may also set the limits (V5)."""
        contract = self._contract
        if counterparty in self._credit_limited:
            planned = self._credit_planned.get(counterparty, 0)
            self._credit_planned[counterparty] = planned + contract.instrument.notional(price, quantity)
        if self.limits is None and awaits_first_trade(contract):
            deferral = deferral_flags(contract.instrument, price, quantity, own_account)
            if sets_market_price(deferral):
                self.limits = mechanism_of(contract).limits(self._market, contract, price)

    def is_last_before_halt(self, price: int, quantity: int, *, own_account: bool) -> bool:
        """Whether this fill sets off the automatic halt (V8)."""
        deferral = deferral_flags(self._contract.instrument, price, quantity, own_account)
        return causes_halt(self._market, self._contract, price, deferral)

    def depends_on_fills(self, counterparty: str) -> bool:
        """Whether the price of one fill with `counterparty` can change what else may trade."""
        currency = self._contract.instrument.currency
        has_cap = (
            counterparty in self._credit_limited
            and credit_left(self._market, self._participant, counterparty, currency) is not None
        )
        has_band = self._contract.band is not None
        return has_cap or has_band or self._market.rules.automatic_halt or awaits_first_trade(self._contract)
