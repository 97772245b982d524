"""A2: the indicative price of a call, in the entries that each FIX version has for it."""

from collections.abc import Callable
from typing import Final

from venue.fix.common.dialect import Dialect
from venue.fix.market_data.entries import AUCTION_PRICE, CLOSE, IMBALANCE, OPEN, THEORETICAL, Statistic
from venue.fix.router import Router
from venue.market.auctions.outcomes import shown_outcome
from venue.market.model.call_events import CallSet
from venue.market.model.state import Contract, Market

_UNSEEN: Final = object()


def call_types(dialect: Dialect) -> set[str]:
    """FIX 4.2 cannot mark a price as indicative. There it is in the security status alone."""
    return set() if dialect.is_42 else {IMBALANCE, AUCTION_PRICE} if dialect.is_sp2 else {IMBALANCE}


def call_statistics(
    market: Market, contract: Contract, dialect: Dialect, asked: frozenset[str]
) -> dict[str, Statistic]:
    """Before FIX 5.0 the price is a theoretical opening or closing price."""
    outcome = None if dialect.is_42 else shown_outcome(market, contract)
    if outcome is None or contract.call is None:
        return {}
    kind = AUCTION_PRICE if dialect.is_sp2 else CLOSE if contract.call.kind == "closing" else OPEN
    found = {}
    if kind in asked:
        found[kind if dialect.is_sp2 else kind + THEORETICAL] = Statistic(
            outcome.price, volume=outcome.volume
        )
    if IMBALANCE in asked:
        found[IMBALANCE] = Statistic(outcome.surplus)
    return found


class CallWatch:
    """Says whose call looks different, as it can with no change to the book: a market order has no entry."""

    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._seen: dict[str, object] = {}  # by symbol, for the contracts in a call
        self.look_again()
        router.report(CallSet, lambda event: self._note(event.symbol))

    def look_again(self) -> None:
        """After the symbols may have moved."""
        self._seen |= {symbol: _UNSEEN for symbol, it in self._market.contracts.items() if it.is_in_call}

    def changed(self, is_watched: Callable[[str], bool]) -> list[str]:
        """Since the last time. An indicative price is worked out only while somebody watches."""
        changed = []
        for symbol, seen in list(self._seen.items()):
            contract = self._market.contracts.get(symbol)
            if contract is None or contract.call is None:
                del self._seen[symbol]
                changed.append(symbol)
            elif not is_watched(symbol):
                self._seen[symbol] = _UNSEEN
            elif (now := (contract.call, shown_outcome(self._market, contract))) != seen:
                self._seen[symbol] = now
                changed.append(symbol)
        return changed

    def _note(self, symbol: str) -> None:
        self._seen[symbol] = _UNSEEN
