"""S9: restricting a participant to orders that reduce a position.

Its live orders count: even if they all trade, no position may pass zero.
"""

from collections import Counter
from collections.abc import Iterable
from typing import Final

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.order import Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.notices.news import post_news
from venue.market.orders.cancellation import cancel
from venue.market.positions.limits import product_named
from venue.market.positions.net import Term, net_position, term_of

ALL_PRODUCTS: Final = ""

Bucket = tuple[str, Term]  # product and term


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
    product = product and product_named(product)
    if product in market.part(Restrictions).reasons.get(participant, {}):
        raise Refusal("conflict", f"{participant} is already restricted in {_scope(product)}")
    market.emit(PositionRestricted(market.now, participant, product, reason))
    text = f"In {_scope(product)} you may only reduce your position (S9). {reason}"
    post_news(market, "Position restriction", text, [participant])


def lift_restriction(market: Market, participant: str, product: str) -> None:
    market.participant(participant)
    product = product and product_named(product)
    if product not in market.part(Restrictions).reasons.get(participant, {}):
        raise Refusal("conflict", f"{participant} has no restriction for {_scope(product)}")
    market.emit(RestrictionLifted(market.now, participant, product))
    post_news(market, "Position restriction lifted", f"It applied to {_scope(product)}.", [participant])


def is_restricted(market: Market, participant: str, product: str) -> bool:
    products = market.part(Restrictions).reasons.get(participant, {})
    return product in products or ALL_PRODUCTS in products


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
        if is_restricted(market, participant, instrument.product):
            energies[_bucket(market, instrument)] += quantity * instrument.energy
    for bucket, energy in energies.items():
        side = 1 if energy > 0 else -1
        net = net_position(market, participant, *bucket)
        live = sum(size for it, size in _live(market, participant, bucket) if it.side == side)
        if energy and abs(energy) + live > -side * net:
            if not figures:
                raise Refusal("forbidden", "A restriction by supervision does not allow this deal (S9)")
            rule = f"{participant} may only reduce its position in {bucket[0]} ({bucket[1]}) (S9)"
            sizes = f"it is {net}, live orders on this side are for {live}, and this is for {abs(energy)}"
            raise Refusal("forbidden", f"{rule}: {sizes}")


def _bucket(market: Market, instrument: Instrument) -> Bucket:
    return instrument.product, term_of(instrument.delivery, market.day.today)


def _live(market: Market, participant: str, bucket: Bucket) -> list[tuple[Order, int]]:
    """Live orders, each with the energy that is left of it."""
    instruments = (contract.instrument for contract in market.contracts.values())
    energies = {
        it.symbol: it.energy
        for it in instruments
        if it.product == bucket[0] and _bucket(market, it) == bucket
    }
    orders = market.participants[participant].live.values()
    return [(order, order.leaves * energies[order.symbol]) for order in orders if order.symbol in energies]


def _scope(product: str) -> str:
    return product or "all products"


def cancel_what_does_not_reduce(market: Market, event: Event | None = None) -> None:
    """Older orders are kept first."""
    for participant in market.part(Restrictions).reasons:
        symbols = dict.fromkeys(order.symbol for order in market.participants[participant].live.values())
        for bucket in dict.fromkeys(_bucket(market, market.contracts[it].instrument) for it in symbols):
            if is_restricted(market, participant, bucket[0]):
                _trim(market, participant, bucket)


def _trim(market: Market, participant: str, bucket: Bucket) -> None:
    left = net_position(market, participant, *bucket)
    for order, energy in _live(market, participant, bucket):
        if energy <= -order.side * left:
            left += order.side * energy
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
        on(DayStarted, cancel_what_does_not_reduce),
    ],
)
