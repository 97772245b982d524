"""Checks of pending states. A behaviour holds each state until the initiator has had time to misread it."""

import time
from collections.abc import Callable
from typing import Final

from venue.fix.testing.steps import MAX_WAIT_SECONDS
from venue.kit.certify.bench import Bench, CheckFailed
from venue.kit.certify.order_checks import resting_order
from venue.kit.certify.ticket import FILLED, QUANTITY
from venue.kit.client import Message

_HOLD: Final = ("pending", f"wait {MAX_WAIT_SECONDS}")


def hold_order(bench: Bench) -> None:
    bench.behave("D", *_HOLD)


def pending_new(bench: Bench) -> str:
    bench.acceptance(bench.sent("D"), exec_type="A")
    _end_pending(bench, "Pending New (150=A) is no acceptance")
    order = resting_order(bench)
    return _cancelled(bench, order, "keep the OrderID (37) of the acceptance, not that of Pending New")


def hold_and_refuse_replace(bench: Bench) -> None:
    bench.behave("G", *_HOLD, "reject 2 Refused on purpose")


def pending_replace(bench: Bench) -> str:
    order = resting_order(bench)
    bench.acceptance(bench.sent("G"), exec_type="E")
    _end_pending(bench, "Pending Replace (150=E) is no amendment")
    return _cancelled(bench, order, "the amendment was refused, so the order keeps its first ClOrdID")


def hold_cancel(bench: Bench) -> None:
    bench.behave("F", *_HOLD)


def pending_cancel(bench: Bench) -> str:
    order, ticket = resting_order(bench), bench.ticket
    index = bench.sent("F")
    bench.acceptance(index, exec_type="6")
    _end_pending(bench, "Pending Cancel (150=6) is no cancellation", lambda: bench.fill(order, FILLED))
    again, left = bench.order("buy", index), QUANTITY - FILLED
    if not ticket.is_size(again.get(38), left):
        raise CheckFailed(
            f"the new order was for {again.get(38)}, not {ticket.size(left)}: "
            f"{ticket.size(FILLED)} traded while the cancel was pending"
        )
    bench.ping()
    return "waited for the cancellation, and counted the fill that came first"


def _end_pending(bench: Bench, why: str, meanwhile: Callable[[], object] = lambda: None) -> None:
    bench.ping()
    time.sleep(bench.candidate.patience_seconds)
    passages = bench.wire.passages[bench.start :]
    since = next(at for at, each in enumerate(passages) if each.message.get(150) in ("A", "E", "6"))
    if early := [
        it.message for it in passages[since:] if it.is_theirs and it.message.type in ("D", "F", "G")
    ]:
        raise CheckFailed(f"a message of type {early[0].type} came before the final answer: {why}")
    meanwhile()
    bench.end_behaviours()


def _cancelled(bench: Bench, order: Message, advice: str) -> str:
    index = bench.sent("F")
    request = bench.message(index)
    for tag, own in ((37, order[37]), (41, order[11])):
        if request.get(tag, own) != own:
            raise CheckFailed(f"the cancel had {tag}={request[tag]}, not {own}: {advice}")
    bench.acceptance(index, exec_type="4")
    bench.ping()
    return f"waited for the final answer, and cancelled order {order[37]}"
