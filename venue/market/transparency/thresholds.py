"""T3 and T4: which orders are waived from publication, and which trades are deferred."""

from collections.abc import Sequence

from venue.market.model.reference import Instrument, Threshold


def is_above(instrument: Instrument, threshold: Threshold | None, price: int, quantity: int) -> bool:
    return threshold is not None and _excess(instrument, threshold, price, quantity) > 0


def is_large_in_scale(instrument: Instrument, price: int, quantity: int) -> bool:
    """T3: above pre-trade LIS."""
    threshold = instrument.terms.pre_trade_lis
    if threshold is None or not threshold.notional:  # every order comes this way
        return threshold is not None and quantity > threshold.amount * instrument.terms.lot
    return _excess(instrument, threshold, price, quantity) > 0


def deferral_flags(instrument: Instrument, price: int, quantity: int, own_account: bool) -> tuple[str, ...]:
    """T4. The size deferrals are for liquid instruments: next to ILQD they would hint at the volume."""
    terms = instrument.terms
    if not terms.liquid:
        return ("ILQD",)
    if terms.post_trade_lis is not None and _excess(instrument, terms.post_trade_lis, price, quantity) >= 0:
        return ("LRGS",)
    if own_account and is_above(instrument, terms.post_trade_ssti, price, quantity):
        return ("SIZE",)
    return ()


def deferred_together(own: Sequence[tuple[str, ...]]) -> list[tuple[str, ...]]:
    """For a package's legs. One that was published at once would give away a deferred one (T6)."""
    shared = next(filter(None, own), ())
    return [each or shared for each in own]


def sets_market_price(deferral: tuple[str, ...]) -> bool:
    """An illiquid instrument has only deferred trades to go by, and keeps its reference secret instead."""
    return not deferral or "ILQD" in deferral


def _excess(instrument: Instrument, threshold: Threshold, price: int, quantity: int) -> int:
    if threshold.notional:
        return instrument.notional(price, quantity) - threshold.amount
    return quantity - threshold.amount * instrument.terms.lot
