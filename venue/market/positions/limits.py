"""S9: position limits, approved hedges, and the alerts on approach and on breach."""

from typing import Literal

from attrs import Factory, define

from venue.market.model.day_events import DayStarted
from venue.market.model.events import Event
from venue.market.model.reference import PositionLimit
from venue.market.model.refusal import Refusal
from venue.market.model.rule_events import RulesSet
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import TradeCancelled, Traded, TradeReassigned
from venue.market.model.units import SCALE
from venue.market.notices.alerts import raise_alert
from venue.market.positions.months import Bucket, Term, all_names, netted_name, shares
from venue.market.positions.net import NetPositions, net_position
from venue.market.products.added import added_products
from venue.market.products.catalogue import products_named

_WHOLE = 100 * SCALE  # per cent

Level = Literal["within", "approach", "breach"]
Key = tuple[str, str, Term]  # participant, product, term


class PositionLimitSet(Event, tag="position-limit-set", frozen=True):
    product: str
    term: Term
    limit: int | None


class HedgeApproved(Event, tag="hedge-approved", frozen=True):
    participant: str
    product: str
    term: Term
    amount: int  # replaces the one approved before


class PositionLevelChanged(Event, tag="position-level-changed", frozen=True):
    participant: str
    product: str
    term: Term
    level: Level
    net: int
    limit: int | None


@define
class PositionLimits:
    """A figure for "Italian Baseload (Fin)" is kept under that name, and applies to the netted product."""

    limits: dict[tuple[str, Term], int] = Factory(dict)
    configured: dict[tuple[str, Term], int] = Factory(dict)
    hedges: dict[Key, int] = Factory(dict)
    levels: dict[Key, Level] = Factory(dict)  # those not within their limit's warning level

    def limit(self, bucket: Bucket) -> int | None:
        """The stricter, where the financial and the physical product have one each."""
        product, term = bucket
        found = None
        for name in all_names(product):
            limit = self.limits.get((name, term))
            if limit is not None and (found is None or limit < found):
                found = limit
        return found

    def hedge(self, key: Key) -> int:
        participant, product, term = key
        return sum(self.hedges.get((participant, name, term), 0) for name in all_names(product))


def product_named(market: Market, name: str) -> str:
    """The name under which the product's positions are netted."""
    for contract in market.contracts.values():  # one that was added at run time is known by its listings
        if contract.instrument.product.lower() == name.lower():
            return netted_name(contract.instrument.product)
    try:
        return netted_name(products_named(name, added_products(market))[0].name)
    except ValueError as error:
        raise Refusal("invalid", str(error)) from None


def set_limit(market: Market, product: str, term: Term, limit: int | None) -> None:
    if limit is not None and limit < 0:
        raise Refusal("invalid", "A position limit cannot be negative")
    market.emit(PositionLimitSet(market.now, product_named(market, product), term, limit))


def approve_hedge(market: Market, participant: str, product: str, term: Term, amount: int) -> None:
    """That much of the net position, long or short, does not count against the limit."""
    market.participant(participant)
    if amount < 0:
        raise Refusal("invalid", "An approved hedge cannot be negative")
    market.emit(HedgeApproved(market.now, participant, product_named(market, product), term, amount))


def counted_position(market: Market, key: Key) -> int:
    return max(abs(net_position(market, *key)) - market.part(PositionLimits).hedge(key), 0)


def level_of(market: Market, counted: int, limit: int | None) -> Level:
    """A position exactly on its limit is not a breach."""
    if limit is None or not counted or counted * _WHOLE < limit * market.rules.position_warning_percent:
        return "within"
    return "breach" if counted > limit else "approach"


def _watch(market: Market, key: Key) -> None:
    state, (participant, product, term) = market.part(PositionLimits), key
    limit, counted = state.limit((product, term)), counted_position(market, key)
    # A level that was reached before the product was netted gives way to the netted product's.
    level = level_of(market, counted, limit) if product == netted_name(product) else "within"
    before = state.levels.get(key, "within")
    if level == before:
        return
    net = net_position(market, *key)
    market.emit(
        PositionLevelChanged(
            time=market.now,
            participant=participant,
            product=product,
            term=term,
            level=level,
            net=net,
            limit=limit,
        )
    )
    if level != "within" and before != "breach":
        position = f"{participant}'s net position in {product} ({term}) is {net}"
        text = f"{position}; {counted} counts against a limit of {limit} (S9)"
        raise_alert(market, f"position-{level}", text, participant=participant, subject=f"{product} {term}")


def _watch_sides(market: Market, event: Traded) -> None:
    """Runs for every trade, so the usual case ends early."""
    state, trade = market.part(PositionLimits), event.trade
    if not state.limits:
        return
    for bucket, _ in shares(trade.product, trade.delivery, trade.unit_energy, market.day.today):
        if (limit := state.limit(bucket)) is None:
            continue
        totals = market.part(NetPositions).totals[bucket]
        warning = limit * market.rules.position_warning_percent // _WHOLE
        for name in (trade.buy.participant, trade.sell.participant):
            if abs(totals[name]) >= warning or (state.levels and (name, *bucket) in state.levels):
                _watch(market, (name, *bucket))


def _watch_all(market: Market, event: Event) -> None:
    totals = market.part(NetPositions).totals
    held = [(participant, product, term) for (product, term), net in totals.items() for participant in net]
    for key in dict.fromkeys([*held, *market.part(PositionLimits).levels]):
        _watch(market, key)


def _by_term(limits: tuple[PositionLimit, ...]) -> dict[tuple[str, Term], int]:
    found: dict[tuple[str, Term], int] = {}
    for each in limits:
        if each.spot_month is not None:
            found[each.product, "spot-month"] = each.spot_month
        if each.other_months is not None:
            found[each.product, "other-months"] = each.other_months
    return found


def _superseded(product: str) -> tuple[str, ...]:
    """The names whose figures give way to a new one for `product`."""
    netted = netted_name(product)
    return all_names(product) if product == netted else (product, netted)


def _drop_limit(state: PositionLimits, product: str, term: Term) -> None:
    for name in _superseded(product):
        state.limits.pop((name, term), None)


def _configure(market: Market, event: RulesSet) -> None:
    """A figure edited in the file wins; for the others, one set at run time stands."""
    state, configured = market.part(PositionLimits), _by_term(event.rules.position_limits)
    edited = [
        key for key in state.configured | configured if configured.get(key) != state.configured.get(key)
    ]
    for key in edited:
        _drop_limit(state, *key)
    dropped = {(name, term) for product, term in edited for name in _superseded(product)}
    state.limits |= {key: limit for key, limit in configured.items() if key in dropped}
    state.configured = configured


def _set_limit(market: Market, event: PositionLimitSet) -> None:
    state = market.part(PositionLimits)
    _drop_limit(state, event.product, event.term)
    if event.limit is not None:
        state.limits[event.product, event.term] = event.limit


def _approve(market: Market, event: HedgeApproved) -> None:
    hedges = market.part(PositionLimits).hedges
    for name in _superseded(event.product):
        hedges.pop((event.participant, name, event.term), None)
    if event.amount:
        hedges[event.participant, event.product, event.term] = event.amount


def _change_level(market: Market, event: PositionLevelChanged) -> None:
    levels, key = market.part(PositionLimits).levels, (event.participant, event.product, event.term)
    levels[key] = event.level
    if event.level == "within":
        del levels[key]


SUBJECT = Subject(
    events=[PositionLimitSet, HedgeApproved, PositionLevelChanged],
    state={"position-limits": PositionLimits},
    appliers=[
        on(RulesSet, _configure),
        on(PositionLimitSet, _set_limit),
        on(HedgeApproved, _approve),
        on(PositionLevelChanged, _change_level),
    ],
    reactions=[
        on(Traded, _watch_sides),
        on(TradeCancelled, _watch_all),
        on(TradeReassigned, _watch_all),
        on(PositionLimitSet, _watch_all),
        on(HedgeApproved, _watch_all),
        on(RulesSet, _watch_all),
        on(DayStarted, _watch_all),
    ],
)
