"""S9: restricting a participant to orders that reduce a position.

Its live orders count: even if they all trade, no position may pass zero. A contract that spans the spot month
and others must reduce both.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Final

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.notices.news import post_news
from venue.market.orders.cancellation import cancel
from venue.market.positions.limits import product_named
from venue.market.positions.months import Bucket, all_names, shares_of
from venue.market.positions.reported import positions_held
from venue.market.positions.reports import PositionsReported

ALL_PRODUCTS: Final = ""


class PositionRestricted(Event, tag="position-restricted", frozen=True):
    participant: str
    product: str
    reason: str


class RestrictionLifted(Event, tag="restriction-lifted", frozen=True):
    participant: str
    product: str


@define
class Restrictions:
    reasons: dict[str, dict[str, str]] = Factory(dict)  # by participant, then product


def restrict(market: Market, participant: str, product: str, reason: str) -> None:
    """Live orders that do not reduce a position are cancelled."""
    market.participant(participant)
    product = product and product_named(market, product)
    if _restricted_as(market, participant, product):
        raise Refusal("conflict", f"{participant} is already restricted in {_scope(product)}")
    market.emit(PositionRestricted(market.now, participant, product, reason))
    text = f"In {_scope(product)} you may only reduce your position (S9). {reason}"
    post_news(market, "Position restriction", text, [participant])


def lift_restriction(market: Market, participant: str, product: str) -> None:
    market.participant(participant)
    product = product and product_named(market, product)
    names = _restricted_as(market, participant, product)
    if not names:
        raise Refusal("conflict", f"{participant} has no restriction for {_scope(product)}")
    for name in names:
        market.emit(RestrictionLifted(market.now, participant, name))
    post_news(market, "Position restriction lifted", f"It applied to {_scope(product)}.", [participant])


def is_restricted(market: Market, participant: str, product: str) -> bool:
    """A plain instrument has no product, and no restriction reaches it (I8)."""
    scopes = (product, ALL_PRODUCTS) if product else ()
    return any(_restricted_as(market, participant, scope) for scope in scopes)


def _restricted_as(market: Market, participant: str, product: str) -> list[str]:
    reasons = market.part(Restrictions).reasons.get(participant, {})
    return [name for name in all_names(product) if name in reasons]


def check_order_reduces(
    market: Market, participant: str, instrument: Instrument, side: int, quantity: int
) -> None:
    """`quantity` is a new order's, or what an amendment adds."""
    if participant in market.part(Restrictions).reasons:
        _check(market, participant, [(instrument, side * quantity)], figures=True)


def check_deals_reduce(
    market: Market, changes: Iterable[tuple[str, Instrument, int]], *, figures: bool
) -> None:
    """Deals that stand or fall together, as each side's participant, instrument and signed quantity."""
    restricted = market.part(Restrictions).reasons
    changes = [change for change in changes if change[0] in restricted]
    for participant in dict.fromkeys(change[0] for change in changes):
        own = [(instrument, quantity) for name, instrument, quantity in changes if name == participant]
        _check(market, participant, own, figures=figures)


def _check(market: Market, participant: str, changes: list[tuple[Instrument, int]], *, figures: bool) -> None:
    energies: Counter[Bucket] = Counter()
    for instrument, quantity in changes:
        if in_delivery := _leg_in_delivery(market, participant, instrument):
            text = f"{in_delivery} is in delivery, so a trade in it reduces no position"
            raise _refusal(f"{participant} may only reduce its position (S9): {text}", figures=figures)
        for bucket, size in _restricted_shares(market, participant, instrument).items():
            energies[bucket] += quantity * size
    if not energies:
        return
    positions, on_order = positions_held(market, participant), _on_order(market, participant)
    for bucket, energy in energies.items():
        side = 1 if energy > 0 else -1
        net, live = positions[bucket], on_order[bucket, side]
        if energy and abs(energy) + live > -side * net:
            rule = f"{participant} may only reduce its position in {bucket[0]} ({bucket[1]}) (S9)"
            sizes = f"it is {net}, live orders on this side are for {live}, and this is for {abs(energy)}"
            raise _refusal(f"{rule}: {sizes}", figures=figures)


def _refusal(text: str, *, figures: bool) -> Refusal:
    """Without `figures` the other side reads it, and must learn nothing of the position."""
    vague = "A restriction by supervision does not allow this deal (S9)"
    return Refusal("forbidden", text if figures else vague)


def _legs(market: Market, instrument: Instrument) -> list[Instrument]:
    return [market.contracts[symbol].instrument for symbol in instrument.legs] or [instrument]


def _leg_in_delivery(market: Market, participant: str, instrument: Instrument) -> str:
    """A contract with a late last trading day counts in no term, so no figure would stop an order in it."""
    for leg in _legs(market, instrument):
        if is_restricted(market, participant, leg.product) and not shares_of(leg, market.day.today):
            return leg.symbol
    return ""


def _on_order(market: Market, participant: str) -> Counter[tuple[Bucket, int]]:
    """The energy that is left of the live orders, by bucket and side."""
    energies: Counter[tuple[Bucket, int]] = Counter()
    for order in market.participants[participant].live.values():
        instrument = market.contracts[order.symbol].instrument
        for bucket, size in _restricted_shares(market, participant, instrument).items():
            energies[bucket, order.side if size > 0 else -order.side] += order.leaves * abs(size)
    return energies


def _restricted_shares(market: Market, participant: str, instrument: Instrument) -> dict[Bucket, int]:
    """What buying 1 adds to the restricted positions. A spread adds its first leg less its second."""
    sizes: Counter[Bucket] = Counter()
    for sign, leg in zip((1, -1), _legs(market, instrument), strict=False):
        if is_restricted(market, participant, leg.product):
            for bucket, size in shares_of(leg, market.day.today):
                sizes[bucket] += sign * size
    return {bucket: size for bucket, size in sizes.items() if size}


def _scope(product: str) -> str:
    return product or "all products"


def cancel_what_does_not_reduce(market: Market, event: Event | None = None) -> None:
    """Older orders are kept first."""
    for participant in market.part(Restrictions).reasons:
        left = positions_held(market, participant)
        for order in list(market.participants[participant].live.values()):
            instrument = market.contracts[order.symbol].instrument
            counted = _restricted_shares(market, participant, instrument).items()
            changes = {bucket: order.side * order.leaves * size for bucket, size in counted}
            reduces = all(change * (left[bucket] + change) <= 0 for bucket, change in changes.items())
            if reduces and not _leg_in_delivery(market, participant, instrument):
                left.update(changes)
            else:
                cancel(market, order, "kill-switch", "The order does not reduce a restricted position (S9)")


def _restrict(market: Market, event: PositionRestricted) -> None:
    market.part(Restrictions).reasons.setdefault(event.participant, {})[event.product] = event.reason


def _lift(market: Market, event: RestrictionLifted) -> None:
    reasons = market.part(Restrictions).reasons
    del reasons[event.participant][event.product]
    if not reasons[event.participant]:
        del reasons[event.participant]


SUBJECT = Subject(
    events=[PositionRestricted, RestrictionLifted],
    state={"position-restrictions": Restrictions},
    appliers=[on(PositionRestricted, _restrict), on(RestrictionLifted, _lift)],
    reactions=[
        on(PositionRestricted, cancel_what_does_not_reduce),
        on(PositionsReported, cancel_what_does_not_reduce),
        on(DayStarted, cancel_what_does_not_reduce),
    ],
)
