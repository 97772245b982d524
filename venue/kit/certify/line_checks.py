"""Checks of garbled and repeated messages. An initiator shows what it has booked by selling that again."""

from typing import Final

from venue.kit.certify.bench import Bench, CheckFailed
from venue.kit.certify.order_checks import resting_order
from venue.kit.certify.ticket import FILLED
from venue.kit.client import Message

_FRAME_TAGS: Final = frozenset({8, 9, 10, 34, 35, 49, 52, 56})


def garble_a_fill(bench: Bench) -> None:
    _fill_in_two(bench, "garble")


def garbled(bench: Bench) -> str:
    order = resting_order(bench)
    _require_line(bench, "a message with a wrong CheckSum (10) is to be ignored")
    # First, or the sale would fall into the next check.
    _sells_what_it_bought(bench, order, "the garbled fill counts once, when it is resent")
    if not any(each.type == "2" for each in bench.exchanged(True)):
        raise CheckFailed("a fill with a wrong CheckSum (10) was believed; ignore it, and ask for the gap")
    return "ignored the garbled fill, and recovered it"


def repeat_a_fill(bench: Bench) -> None:
    _fill_in_two(bench, "repeat")


def duplicate(bench: Bench) -> str:
    order = resting_order(bench)
    advice = "a message with PossDupFlag (43) and a number that was seen is to be ignored"
    _require_line(bench, advice)
    _sells_what_it_bought(bench, order, advice)
    return "counted the repeated fill once"


def possible_resend(bench: Bench) -> str:
    order = resting_order(bench)
    bench.fill(order, FILLED)
    fill = bench.message(bench.report(lambda each: each.get(39) == "1", "no fill was reported"))
    body = "".join(f"{tag}={value}\x01" for tag, value in fill.pairs if tag not in _FRAME_TAGS)
    bench.send("8", f"97=Y\x01{body}")
    advice = "a report with PossResend (97) and an ExecID (17) that was seen is to be ignored"
    _require_line(bench, advice)
    _sells_what_it_bought(bench, order, advice)
    return "counted the fill once, by its ExecID"


def _fill_in_two(bench: Bench, spoil: str) -> None:
    bench.behave("D", f"fill {bench.ticket.size(1)}", spoil, f"fill {bench.ticket.size(FILLED - 1)}")


def _require_line(bench: Bench, advice: str) -> None:
    try:
        if not bench.has_line_ended():
            bench.ping()
    except CheckFailed:
        if not bench.has_line_ended():
            raise
    if bench.has_line_ended():
        raise CheckFailed(f"the session was ended: {advice}")


def _sells_what_it_bought(bench: Bench, order: Message, advice: str) -> None:
    start = len(bench.wire.passages)
    bench.supervisor.post("/api/kill-switch", {"order_id": order[37], "reason": "Certification"})
    sale = bench.order("sell", start)
    if not bench.ticket.is_size(sale.get(38), FILLED):
        raise CheckFailed(f"{sale.get(38)} were sold, but {bench.ticket.size(FILLED)} were bought: {advice}")
    bench.ping()
