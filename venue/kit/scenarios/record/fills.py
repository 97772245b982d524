"""Puts a log in the order that the venue worked in, and finds the fills whose other side it lacks."""

from collections import defaultdict, deque
from collections.abc import Sequence
from decimal import Decimal, InvalidOperation
from typing import Final

from venue.fix import msg_types, tags
from venue.kit.scenarios.record.traffic import Seen, read_time

BUYING_SIDES: Final = ("1", "3")

_FILLS: Final = ("F", "1", "2")  # FIX 4.2 has the last two
_PENDING: Final = ("A", "E", "6")
_IMMEDIATE: Final = ("3", "4")
_NEW_TRANSACTION: Final = "0"
_TOO_LATE: Final = "0"
_LIVE: Final = ("0", "1")
_INSTRUCTIONS: Final = (msg_types.NewOrderSingle, msg_types.OrderCancelReplaceRequest)


def is_fill(seen: Seen) -> bool:
    is_new = seen.get(tags.ExecTransType) in ("", _NEW_TRANSACTION)
    return _is_report(seen, _FILLS) and is_new and bool(_number(seen.get(tags.LastQty)))


def is_pending(seen: Seen) -> bool:
    return _is_report(seen, _PENDING)


def _is_too_late_for_a_live_order(seen: Seen) -> bool:
    is_too_late = seen.type == msg_types.OrderCancelReject and seen.get(tags.CxlRejReason) == _TOO_LATE
    return is_too_late and seen.get(tags.OrdStatus) in _LIVE


def _is_report(seen: Seen, kinds: Sequence[str]) -> bool:
    return seen.type == msg_types.ExecutionReport and seen.get(tags.ExecType) in kinds


def _number(text: str) -> Decimal | None:
    try:
        return number if (number := Decimal(text)).is_finite() else None
    except InvalidOperation:
        return None


class Fills:
    def __init__(self, traffic: Sequence[Seen]) -> None:
        self._traffic = traffic
        self._requests: dict[Seen, Seen] = {}  # by answer
        self.instructions: dict[Seen, Seen] = {}  # by fill: the order, or its latest replacement
        self._partners: dict[Seen, Seen] = {}  # by fill: that of the trade's other side
        # The cancels and replaces that were too late for a fill which the venue had yet to report.
        self.outrun: set[Seen] = set()
        self._link_answers()
        self._pair_fills()
        # The fills that need an order of the counterparty's: before the instruction, or before the fill.
        self.taken: defaultdict[Seen, list[Seen]] = defaultdict(list)
        self.given: set[Seen] = set()
        for fill, instruction in self.instructions.items():
            if fill not in self._partners:
                if _could_have_rested(instruction, fill):
                    self.given.add(fill)
                else:
                    self.taken[instruction].append(fill)

    def in_order_of_work(self) -> list[Seen]:
        """A request goes just before its first effect, so a cancel that crossed a fill loses again."""
        places = {seen: float(at) for at, seen in enumerate(self._traffic)}
        effects: dict[Seen, float] = {}
        for answer, request in self._requests.items():
            place = min(places[answer], places[self._partners.get(answer, answer)])
            effects[request] = min(effects.get(request, place), place)
        latest: dict[str, float] = {}
        for seen in self._traffic:
            if seen.is_from_client:
                place = effects[seen] - 0.5 if seen in effects else places[seen]
                places[seen] = latest[seen.who] = max(place, latest.get(seen.who, place))
        return sorted(self._traffic, key=places.__getitem__)

    def _link_answers(self) -> None:
        sent: dict[tuple[str, str], Seen] = {}
        for seen in self._traffic:
            key = seen.who, seen.get(tags.ClOrdID)
            if seen.is_from_client and key[1]:
                sent[key] = seen
            elif key in sent and not is_pending(seen):
                self._requests[seen] = sent[key]
                if _is_too_late_for_a_live_order(seen):
                    self.outrun.add(sent[key])
                if is_fill(seen) and sent[key].type in _INSTRUCTIONS:
                    self.instructions[seen] = sent[key]

    def _pair_fills(self) -> None:
        waiting: defaultdict[tuple[object, ...], deque[Seen]] = defaultdict(deque)
        for fill, instruction in self.instructions.items():
            numbers = (_number(fill.get(tag)) for tag in (tags.LastQty, tags.LastPx))
            trade = (fill.get(tags.Symbol), read_time(fill.get(tags.TransactTime)), *numbers)
            is_buy = instruction.get(tags.Side) in BUYING_SIDES
            if others := waiting[*trade, not is_buy]:
                other = others.popleft()
                self._partners |= {fill: other, other: fill}
            else:
                waiting[*trade, is_buy].append(fill)


def _could_have_rested(instruction: Seen, fill: Seen) -> bool:
    is_at_limit = _number(instruction.get(tags.Price)) == _number(fill.get(tags.LastPx))
    return is_at_limit and instruction.get(tags.TimeInForce) not in _IMMEDIATE
