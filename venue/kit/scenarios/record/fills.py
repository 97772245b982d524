"""Puts a log in the order that the venue worked in, and finds the fills whose other side it lacks."""

import re
from collections import defaultdict, deque
from collections.abc import Sequence
from typing import Final

from venue.fix import msg_types, tags
from venue.kit.scenarios.record.reports import ENDINGS, REJECTED, is_fill, is_pending, kind_of, number
from venue.kit.scenarios.record.traffic import Seen, read_time

BUYING_SIDES: Final = ("1", "3")
INSTRUCTIONS: Final = (msg_types.NewOrderSingle, msg_types.OrderCancelReplaceRequest)

_IMMEDIATE: Final = ("3", "4")
_AT_AN_AUCTION: Final = ("2", "7")
_MARKET: Final = "1"
_STOPS: Final = ("3", "4")
_PEAKS: Final = (tags.MaxFloor, tags.MaxShow, tags.DisplayQty)
_POST_ONLY: Final = "6"
_TOO_LATE: Final = "0"
_LIVE: Final = ("0", "1")


def is_immediate(instruction: Seen) -> bool:
    """This venue answers such an order in full before it reads the next."""
    validity, order_type = instruction.get(tags.TimeInForce), instruction.get(tags.OrdType)
    if instruction.type != msg_types.NewOrderSingle or order_type in _STOPS or validity in _AT_AN_AUCTION:
        return False
    return validity in _IMMEDIATE or order_type == _MARKET


def is_buy(instruction: Seen, fill: Seen) -> bool:
    return (instruction.get(tags.Side) or fill.get(tags.Side)) in BUYING_SIDES


def is_best_first(instruction: Seen, fills: Sequence[Seen]) -> bool:
    prices = [number(fill.get(tags.LastPx)) or 0 for fill in fills]
    return prices == sorted(prices, reverse=not is_buy(instruction, fills[0]))


def is_at_limit(instruction: Seen, fill: Seen) -> bool:
    """A replace may leave out a price that stays."""
    kept = fill.get(tags.Price) if instruction.type == msg_types.OrderCancelReplaceRequest else ""
    return number(instruction.get(tags.Price) or kept) == number(fill.get(tags.LastPx))


def _must_have_taken(instruction: Seen, fill: Seen) -> bool:
    """A resting order trades at its limit, and an iceberg only a peak at a time."""
    is_iceberg = any(seen.get(tag) for seen in (instruction, fill) for tag in _PEAKS)
    may_take = _POST_ONLY not in instruction.get(tags.ExecInst).split()
    return not is_at_limit(instruction, fill) or (is_iceberg and may_take)


def _trade_number(fill: Seen) -> str:
    """It tells like trades of one second apart. This venue's ExecID has it in every FIX version."""
    own = re.fullmatch(r"\d+-[TM](\d+)", fill.get(tags.ExecID))
    return own[1] if own else fill.get(tags.TrdMatchID)


def _is_too_late_for_a_live_order(seen: Seen) -> bool:
    is_too_late = seen.type == msg_types.OrderCancelReject and seen.get(tags.CxlRejReason) == _TOO_LATE
    return is_too_late and seen.get(tags.OrdStatus) in _LIVE


class Fills:
    def __init__(self, traffic: Sequence[Seen]) -> None:
        self._traffic = traffic
        self.requests: dict[Seen, Seen] = {}  # by answer
        self.orders: dict[Seen, Seen] = {}  # by order, replace or cancel: the NewOrderSingle
        self.instructions: dict[Seen, Seen] = {}  # by fill: the order, or its latest replacement
        self._partners: dict[Seen, Seen] = {}  # by fill: that of the trade's other side
        # The cancels and replaces that were too late for a fill which the venue had yet to report.
        self.outrun: set[Seen] = set()
        self._link_answers()
        self._pair_fills()
        # The fills whose other side the log lacks: those made on entry, by instruction, and the later ones.
        self.taken: defaultdict[Seen, list[Seen]] = defaultdict(list)
        self.given: set[Seen] = set()
        self._sort_fills()

    def in_order_of_work(self) -> list[Seen]:
        """A request goes just before its first effect, so a cancel that crossed a fill loses again."""
        places = {seen: float(at) for at, seen in enumerate(self._traffic)}
        effects: dict[Seen, float] = {}
        for answer, request in self.requests.items():
            place = min(places[answer], places[self._partners.get(answer, answer)])
            effects[request] = min(effects.get(request, place), place)
        latest: dict[str, float] = {}
        for seen in self._traffic:
            if seen.is_from_client:
                place = effects[seen] - 0.5 if seen in effects else places[seen]
                places[seen] = latest[seen.who] = max(place, latest.get(seen.who, place))
        self._gather_immediate(places)
        return sorted(self._traffic, key=places.__getitem__)

    def _gather_immediate(self, places: dict[Seen, float]) -> None:
        """A broker reports on several market orders at once. Here each ends before the next begins."""
        firsts: dict[Seen, float] = {}
        with_partners = {self.instructions[fill] for fill in self._partners}
        for answer, request in self.requests.items():
            if is_immediate(request) and request not in with_partners:
                first = firsts.setdefault(request, max(places[answer], places[request]))
                if is_fill(answer) or kind_of(answer) in ENDINGS:
                    places[answer] = first

    def _link_answers(self) -> None:
        sent: dict[tuple[str, str], Seen] = {}
        displaced: dict[Seen, Seen | None] = {}  # by request: the earlier one with its ClOrdID
        by_number: dict[tuple[str, str], Seen] = {}
        for seen in self._traffic:
            key, numbered = (seen.who, seen.get(tags.ClOrdID)), (seen.who, seen.get(tags.OrderID))
            if seen.is_from_client and key[1] and seen.type != msg_types.OrderStatusRequest:
                earlier = sent.get((seen.who, seen.get(tags.OrigClOrdID))) or by_number.get(numbered)
                if seen.type == msg_types.NewOrderSingle:
                    self.orders[seen] = seen
                elif earlier in self.orders:
                    self.orders[seen] = self.orders[earlier]
                displaced[seen] = sent.get(key)
                sent[key] = seen
            elif not seen.is_from_client and key in sent and not is_pending(seen):
                request = self.requests[seen] = by_number[numbered] = sent[key]
                if _is_too_late_for_a_live_order(seen):
                    self.outrun.add(request)
                if is_fill(seen) and request.type in INSTRUCTIONS:
                    self.instructions[seen] = request
                if kind_of(seen) == REJECTED and (holder := displaced[request]):
                    sent[key] = holder  # a refused duplicate does not get the id

    def _sort_fills(self) -> None:
        entering: dict[str, Seen | None] = {}  # by session: the instruction whose answers are still coming
        answered: set[Seen] = set()
        for answer, request in self.requests.items():
            if request not in answered:
                answered.add(request)
                entering[answer.who] = request
            if answer in self._partners:
                continue
            if entering[answer.who] is not request:
                entering[answer.who] = None
            if answer not in self.instructions:
                continue
            taken, took = self.taken[request], _must_have_taken(request, answer)
            is_on_entry = entering[answer.who] is request and is_best_first(request, [*taken[-1:], answer])
            if is_immediate(request) or (took and (is_on_entry or request.get(tags.OrdType) in _STOPS)):
                taken.append(answer)
            else:
                self.given.add(answer)
                entering[answer.who] = None

    def _pair_fills(self) -> None:
        waiting: defaultdict[tuple[object, ...], deque[Seen]] = defaultdict(deque)
        for fill, instruction in self.instructions.items():
            numbers = (number(fill.get(tag)) for tag in (tags.LastQty, tags.LastPx))
            trade = (
                fill.get(tags.Symbol),
                read_time(fill.get(tags.TransactTime)),
                *numbers,
                _trade_number(fill),
            )
            buys = is_buy(instruction, fill)
            if others := waiting[*trade, not buys]:
                other = others.popleft()
                self._partners |= {fill: other, other: fill}
            else:
                waiting[*trade, buys].append(fill)
