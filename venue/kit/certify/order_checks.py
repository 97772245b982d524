"""Checks of trading. Each returns what it saw, or raises CheckFailed."""

import time
from datetime import timedelta
from decimal import Decimal
from typing import Final

from venue.kit.api_client import segment
from venue.kit.certify.bench import Bench, CheckFailed, NotApplicable
from venue.kit.certify.market import THROTTLE
from venue.kit.certify.ticket import FILLED, LEFT_OPEN, QUANTITY
from venue.kit.certify.wire import Test
from venue.kit.client import Message

BURST: Final = 2 * THROTTLE

_REASON: Final = {"reason": "Certification"}
_PAUSE: Final = timedelta(seconds=0.5)


def day_order(bench: Bench) -> str:
    return _entered(bench, "day order", lambda report: report.get(59) == "0")


def immediate_or_cancel(bench: Bench) -> str:
    return _entered(bench, "order with TimeInForce (59) 3", lambda report: report.get(59) == "3")


def fill_or_kill(bench: Bench) -> str:
    return _entered(bench, "order with TimeInForce (59) 4", lambda report: report.get(59) == "4")


def good_till_date(bench: Bench) -> str:
    return _entered(bench, "order with TimeInForce (59) 6", lambda report: report.get(59) == "6")


def minimum_quantity(bench: Bench) -> str:
    return _entered(bench, "order with MinQty (110)", lambda report: 110 in report)


def all_or_none(bench: Bench) -> str:
    return _entered(bench, "order with ExecInst (18) G", lambda report: report.get(18) == "G")


def partial_fill(bench: Bench) -> str:
    order = resting_order(bench)
    bench.fill(order, FILLED)
    bench.report(lambda each: each.get(37) == order[37] and each.get(39) == "1", "no fill was reported")
    bench.ping()
    return f"took a fill of {bench.ticket.size(FILLED)} on order {order[37]}"


def amend(bench: Bench) -> str:
    order = resting_order(bench)
    bench.fill(order, FILLED)
    index = bench.report(
        lambda each: each.get(37) == order[37] and each.get(150) == "5",
        "no OrderCancelReplaceRequest (G) for the order was accepted",
    )
    report = bench.message(index)
    if not bench.ticket.is_size(report[151], LEFT_OPEN):
        raise CheckFailed(
            f"OrderQty (38) {report[38]} leaves {report[151]} open, not {bench.ticket.size(LEFT_OPEN)}: "
            f"an amended quantity includes the {report[14]} that have traded (B10)"
        )
    bench.ping()
    return f"amended order {order[37]} to {report[38]}, with {bench.ticket.size(LEFT_OPEN)} open"


def cancel(bench: Bench) -> str:
    order = resting_order(bench)
    bench.report(
        lambda each: each.get(37) == order[37] and each.get(150) == "4",
        "no OrderCancelRequest (F) for the order was accepted",
    )
    bench.ping()
    return f"cancelled order {order[37]}"


def require_warnings(bench: Bench) -> None:
    if bench.ticket.warned_price is None:
        raise NotApplicable(f"no price of {bench.ticket.symbol} gets a warning")


def warning(bench: Bench) -> str:
    index = bench.report(
        lambda each: (each.get(58) or "").startswith("WARNING"), "no order outside the reasonable range came"
    )
    price = Decimal(bench.message(index)[44])
    bench.report(
        lambda each: _is_accepted(each) and Decimal(each[44]) == price,
        f"the order at {price} was not sent again with ExecInst (18) c",
        index,
    )
    bench.ping()
    return f"confirmed the order at {price}"


def unsolicited_cancel(bench: Bench) -> str:
    order = resting_order(bench)
    bench.supervisor.post("/api/kill-switch", _REASON | {"order_id": order[37]})
    bench.ping()
    return f"took the venue's cancellation of order {order[37]}"


def cancelled_trade(bench: Bench) -> str:
    order = resting_order(bench)
    trade_id = bench.fill(order, QUANTITY)
    bench.supervisor.post(f"/api/trades/{segment(trade_id)}/cancel", _REASON)
    bench.ping()
    return f"took the cancellation of trade {trade_id}"


def start_halt(bench: Bench) -> None:
    if bench.ticket.symbol.count("/") > 1:
        raise NotApplicable("the API cannot halt a symbol with more than one /")
    bench.supervisor.post(f"/api/instruments/{segment(bench.ticket.symbol)}/halt", _REASON)


def halt(bench: Bench) -> str:
    try:
        bench.ping()
        time.sleep(bench.candidate.patience_seconds)
        refused = [each for each in bench.exchanged(False) if each.get(150) == "8"]
    finally:
        bench.supervisor.post(f"/api/instruments/{segment(bench.ticket.symbol)}/resume", _REASON)
    if refused:
        raise CheckFailed("an order was sent during the halt; wait for SecurityTradingStatus (326) 3")
    bench.say("Trading has resumed.")
    bench.report(_is_accepted, "no order came after the resumption")
    bench.ping()
    return "sent nothing during the halt, and an order after it"


def throttle(bench: Bench) -> str:
    index = bench.report(_is_throttled, f"no more than {THROTTLE} orders came in any one second")
    passages = bench.wire.passages
    while True:  # the end of a burst can be accepted too, as the second rolls on
        index = bench.report(_is_accepted, "no order came after a pause of half a second", index + 1)
        last_refusal = next(each for each in reversed(passages[:index]) if _is_throttled(each.message))
        if passages[index].time - last_refusal.time >= _PAUSE:
            break
    bench.ping()
    refused = sum(map(_is_throttled, bench.exchanged(False)))
    if refused > 2 * BURST:
        raise CheckFailed(f"{refused} messages were throttled; pause after a refusal, rather than retry")
    return f"was throttled {refused} times, and then went on"


def resting_order(bench: Bench) -> Message:
    """The acceptance of the order that most checks start with."""
    report = bench.message(bench.report(_is_accepted, "no NewOrderSingle (D) was accepted"))
    is_plain = report.get(59) == "0" and 18 not in report and 110 not in report
    ticket = bench.ticket
    if not (is_plain and report[55] == ticket.symbol and ticket.is_size(report[38], QUANTITY)):
        raise CheckFailed(f"the order was not a plain day order for {ticket.size(QUANTITY)} {ticket.symbol}")
    return report


def _entered(bench: Bench, what: str, test: Test) -> str:
    index = bench.report(lambda each: _is_accepted(each) and test(each), f"no {what} was accepted")
    bench.ping()
    return f"order {bench.message(index)[37]} was accepted"


def _is_accepted(message: Message) -> bool:
    """FIX 4.2 also has ExecType 0 in a status report, and marks that in ExecTransType (20)."""
    return message.get(150) == "0" and message.get(20, "0") == "0" and message.get(43) != "Y"


def _is_throttled(message: Message) -> bool:
    return (message.get(58) or "").startswith("Throttled")
