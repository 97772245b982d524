"""T4, T5 and T7: when a trade is published, and with what."""

from datetime import timedelta

from attrs import Factory, define

from venue.market.model.events import Event
from venue.market.model.exact import Exact, storable
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.trade import Trade


class TradePublished(Event, tag="trade-published", frozen=True):
    """All that an outsider learns of a trade. `time` is the time of publication."""

    trade_id: int
    trade_time: int
    symbol: str
    price: int
    quantity: Exact | None  # None while the volume is withheld, like the energy and the notional
    energy: Exact | None
    energy_unit: str
    notional: Exact | None
    flags: tuple[str, ...]
    system: str
    delivery: str
    isin: str
    currency: str = "EUR"
    cleared: bool = False
    other_leg: int = 0  # of a match in a spread, the other trade's number; never if either is deferred (T6)


class PublicationDeferred(Event, tag="publication-deferred", frozen=True):
    trade_id: int


class PublicationDropped(Event, tag="publication-dropped", frozen=True):
    """The trade was cancelled, so nothing more of it is published."""

    trade_id: int


@define
class Publications:
    pending: dict[int, Trade] = Factory(dict)  # deferred, and not yet published in full
    without_volume: set[int] = Factory(set)  # those of them that have been published once


def publish(market: Market, trade: Trade) -> None:
    if not trade.deferral:
        _announce(market, trade, ())
        return
    market.emit(PublicationDeferred(market.now, trade.id))
    hours, rules = market.hours, market.rules
    day = hours.date_of(trade.time)
    first = hours.at(hours.next_business_day(day, rules.deferral_business_days), rules.deferral_time)
    full_day = hours.next_business_day(day + timedelta(weeks=rules.full_publication_weeks))
    full = hours.at(full_day, rules.full_publication_time)
    if first < full:
        set_timer(market, "publish-without-volume", str(trade.id), first)
    set_timer(market, "publish-in-full", str(trade.id), full)


def spread_publication(trade: Trade, time: int, *flags: str) -> TradePublished | None:
    """For market data in a spread, where `trade` completes a match. The tape has only the legs."""
    match = trade.in_spread()
    if match is None:
        return None
    return TradePublished(
        time=time,
        trade_id=match.id,
        trade_time=match.time,
        symbol=match.symbol,
        price=match.price,
        quantity=match.quantity,
        energy=None,
        energy_unit="",
        notional=None,
        flags=flags,
        system=match.system,
        delivery=match.delivery,
        isin="",
        currency=match.currency,
        cleared=match.cleared,
    )


def public_quantity(market: Market, trade: Trade) -> int | None:
    return None if trade.id in market.part(Publications).pending else trade.quantity


def is_published(market: Market, trade: Trade) -> bool:
    """With its volume or without."""
    publications = market.part(Publications)
    return trade.id not in publications.pending or trade.id in publications.without_volume


def publish_cancellation(market: Market, trade: Trade) -> None:
    """CANC repeats what was public and no more. A trade that nobody has heard of yet just never appears."""
    _correct(market, trade, "CANC")
    if trade.id in market.part(Publications).pending:
        clear_timer(market, "publish-without-volume", str(trade.id))
        clear_timer(market, "publish-in-full", str(trade.id))
        market.emit(PublicationDropped(market.now, trade.id))


def publish_amendment(market: Market, trade: Trade) -> None:
    """For a change of participant, which leaves the published terms and their due times as they were."""
    _correct(market, trade, "CANC")
    _correct(market, trade, "AMND")


def publish_repricing(market: Market, before: Trade, after: Trade) -> None:
    _correct(market, before, "CANC")
    _correct(market, after, "AMND")


def _correct(market: Market, trade: Trade, flag: str) -> None:
    publications = market.part(Publications)
    if trade.id in publications.without_volume:
        _announce(market, trade, (*trade.deferral, "VOLO", flag))
    elif trade.id not in publications.pending:
        _announce(market, trade, (*trade.deferral, flag))


def _publish_without_volume(market: Market, trade_id: str) -> None:
    trade = market.part(Publications).pending[int(trade_id)]
    _announce(market, trade, (*trade.deferral, "VOLO"))


def _publish_in_full(market: Market, trade_id: str) -> None:
    trade = market.part(Publications).pending[int(trade_id)]
    _announce(market, trade, (*trade.deferral, "FULV"))


def _announce(market: Market, trade: Trade, flags: tuple[str, ...]) -> None:
    withheld = "VOLO" in flags
    if trade.package is not None:
        flags += ("TPAC",)
    spread, other_leg = trade.spread, 0
    if spread is not None and spread.is_public:
        other_leg = trade.id - 1 if spread.is_second else trade.id + 1
    market.emit(
        TradePublished(
            time=market.now,
            trade_id=trade.id,
            trade_time=trade.time,
            symbol=trade.symbol,
            price=trade.price,
            quantity=None if withheld else trade.quantity,
            energy=None if withheld or not trade.product else trade.energy,
            energy_unit=trade.energy_unit,
            # No order's limit bounds the notional of a trade at an auction's price.
            notional=None if withheld else storable(trade.notional) if trade.auction else trade.notional,
            flags=flags,
            system=trade.system,
            delivery=trade.delivery,
            isin=trade.isin,
            currency=trade.currency,
            cleared=trade.cleared,
            other_leg=other_leg,
        )
    )


def _defer(market: Market, event: PublicationDeferred) -> None:
    market.part(Publications).pending[event.trade_id] = market.trades[event.trade_id]


def _note_progress(market: Market, event: TradePublished) -> None:
    if "VOLO" in event.flags:
        market.part(Publications).without_volume.add(event.trade_id)
    elif "FULV" in event.flags:
        _forget(market, event.trade_id)


def _drop(market: Market, event: PublicationDropped) -> None:
    _forget(market, event.trade_id)


def _forget(market: Market, trade_id: int) -> None:
    publications = market.part(Publications)
    del publications.pending[trade_id]
    publications.without_volume.discard(trade_id)


SUBJECT = Subject(
    events=[TradePublished, PublicationDeferred, PublicationDropped],
    state={"publications": Publications},
    appliers=[
        on(PublicationDeferred, _defer),
        on(TradePublished, _note_progress),
        on(PublicationDropped, _drop),
    ],
    timers={"publish-without-volume": _publish_without_volume, "publish-in-full": _publish_in_full},
)
