"""Ending very many orders with one command, without keeping the market waiting.

A *sweep* ends all its orders with one event, which is quick, so none of them can trade afterwards. The slow
part is each order's `OrderCancelled`, with its report and its record. Those follow over the next turns.
"""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from operator import attrgetter
from typing import Final

from attrs import Factory, define
from msgspec import Struct

from venue.market.model import backlog
from venue.market.model.events import Event
from venue.market.model.exact import Exact
from venue.market.model.order import CancelCause, Order, OrderCancelled, Status
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer
from venue.market.orders.lifecycle import finish_all

_KIND: Final = "sweep"
_ID: Final = attrgetter("id")


class SweepStarted(Event, tag="sweep-started", frozen=True):
    number: int
    cause: CancelCause
    text: str
    order_ids: list[tuple[tuple[str, str], list[int]]]  # by participant and symbol


class SweepAdvanced(Event, tag="sweep-advanced", frozen=True):
    number: int
    reported: int  # orders so far


class SweepEnded(Event, tag="sweep-ended", frozen=True):
    number: int


class Sweep(Struct):
    cause: CancelCause
    text: str
    order_ids: list[int]
    quantities: list[Exact]  # what was left of each
    reported: int = 0


@define
class Sweeps:
    unfinished: dict[int, Sweep] = Factory(dict)


def start_sweep(market: Market, orders: Sequence[Order], cause: CancelCause, text: str) -> None:
    number = max(market.part(Sweeps).unfinished, default=0) + 1
    order_ids: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
    for key, run in groupby(orders, attrgetter("participant", "symbol")):
        order_ids[key] += map(_ID, run)
    market.emit(SweepStarted(market.now, number, cause, text, list(order_ids.items())))
    backlog.continue_later(market, _KIND, str(number))


def finish_sweeps(market: Market) -> None:
    """Report all that is left, at once. For a command that takes away something that the reports need."""
    for number, sweep in list(market.part(Sweeps).unfinished.items()):
        clear_timer(market, _KIND, str(number))
        _report(market, number, len(sweep.order_ids))


def _report_piece(market: Market, key: str) -> None:
    _report(market, int(key), backlog.ORDERS_A_PIECE)


def _report(market: Market, number: int, count: int) -> None:
    sweep = market.part(Sweeps).unfinished[number]
    piece = slice(sweep.reported, sweep.reported + count)
    for order_id, quantity in zip(sweep.order_ids[piece], sweep.quantities[piece], strict=True):
        market.emit(OrderCancelled(market.now, order_id, sweep.cause, sweep.text, quantity))
    if piece.stop < len(sweep.order_ids):
        market.emit(SweepAdvanced(market.now, number, piece.stop))
        backlog.continue_later(market, _KIND, str(number))
    else:
        market.emit(SweepEnded(market.now, number))


def _start(market: Market, event: SweepStarted) -> None:
    status: Status = "expired" if event.cause == "expired" else "cancelled"
    sweep = Sweep(event.cause, event.text, order_ids=[], quantities=[])
    for (participant, symbol), order_ids in event.order_ids:
        sweep.order_ids += order_ids
        sweep.quantities += finish_all(market, market.participants[participant], symbol, order_ids, status)
    market.part(Sweeps).unfinished[event.number] = sweep


def _advance(market: Market, event: SweepAdvanced) -> None:
    market.part(Sweeps).unfinished[event.number].reported = event.reported


def _end(market: Market, event: SweepEnded) -> None:
    del market.part(Sweeps).unfinished[event.number]


SUBJECT = Subject(
    events=[SweepStarted, SweepAdvanced, SweepEnded],
    state={"sweeps": Sweeps},
    appliers=[on(SweepStarted, _start), on(SweepAdvanced, _advance), on(SweepEnded, _end)],
    long_work={_KIND: _report_piece},
)
