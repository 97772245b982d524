"""I8: a credit cap is an amount of one currency, and the venue has no exchange rates."""

from collections.abc import Iterable, Mapping

from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market


def check_caps_fit(market: Market, before: Mapping[str, int], after: Mapping[str, int]) -> None:
    """Refuse a new cap that would have to count trades in another currency. A cap of zero is a bar."""
    if any(cap and not before.get(name) for name, cap in after.items()):
        instruments = (contract.instrument for contract in market.contracts.values())
        if (other := next(filter(lambda it: _is_beyond_caps(market, it), instruments), None)) is not None:
            raise _refusal(market, "A credit cap is", other, "use a bar instead, or make it cleared")


def check_fits_caps(market: Market, instruments: Iterable[Instrument]) -> None:
    """Refuse an instrument whose trades the existing caps could not count."""
    capping = [
        name for name, firm in market.participants.items() if any(firm.participant.credit_caps.values())
    ]
    for instrument in instruments:
        if capping and _is_beyond_caps(market, instrument):
            caps = f"The credit caps of {capping[0]} are"
            raise _refusal(market, caps, instrument, "make it cleared, or lift the caps")


def _is_beyond_caps(market: Market, instrument: Instrument) -> bool:
    return not instrument.cleared and instrument.currency != market.rules.credit_currency


def _refusal(market: Market, caps: str, instrument: Instrument, advice: str) -> Refusal:
    clash = (
        f"{caps} in {market.rules.credit_currency}, but {instrument.symbol} trades in {instrument.currency}"
    )
    return Refusal("conflict", f"{clash}, and currencies are never added; {advice} (I8)")
