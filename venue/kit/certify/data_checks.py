"""Checks of market data. An initiator shows the book that it holds by ordering the best offer in it."""

from typing import Final

from venue.kit.certify.bench import HEADLINE, Bench, CheckFailed, NotApplicable
from venue.kit.certify.ticket import QUANTITY, is_same_number
from venue.kit.client import Message

CUE: Final = HEADLINE + "now"

_FIRST, _REDUCED = 3, 6  # the sizes of the first best offer, and of the last


def show_offers(bench: Bench) -> None:
    if not bench.ticket.instrument.terms.liquid:
        raise NotApplicable(f"{bench.ticket.symbol} is illiquid, so its book is not published")
    bench.counter_order("sell", _FIRST)
    bench.counter_order("sell", QUANTITY, 2)


def snapshot(bench: Bench) -> str:
    _request(bench, "0")
    return _orders_best_offer(bench, _FIRST, 0, "the snapshot was misread")


def updates(bench: Bench) -> str:
    _subscription(bench)
    added = bench.counter_order("sell", QUANTITY, 1)
    bench.ping()  # so that each change is an update of its own
    bench.counterparty.cancel(bench.counter_orders[0])
    bench.counterparty.amend(added, quantity=bench.ticket.size(_REDUCED))
    bench.ping()
    return _orders_best_offer(bench, _REDUCED, 1, "apply each new, changed and deleted entry (279)")


def gap(bench: Bench) -> str:
    request_id = _subscription(bench)[262]

    def is_update(message: Message) -> bool:
        return message.type == "X" and message.get(262) == request_id

    bench.wire.lose_next(False, is_update)
    bench.counterparty.cancel(bench.counter_orders[0])
    bench.report(is_update, "the venue sent no update")
    bench.ping()
    why = "an update was lost and is never resent, so ask for a snapshot after a sequence gap"
    return _orders_best_offer(bench, QUANTITY, 2, why)


def unsubscribe(bench: Bench) -> str:
    index = _request(bench, "1")
    wanted, stop = bench.message(index)[262], bench.message(bench.sent("V", index + 1))
    if stop.get(263) != "2" or stop.get(262) != wanted:
        raise CheckFailed(f"the second request did not have 263=2 with the first's MDReqID (262), {wanted}")
    bench.ping()
    return f"stopped the subscription {wanted}"


def _subscription(bench: Bench) -> Message:
    request = bench.message(_request(bench, "1"))
    if request.get(265) != "1":
        raise CheckFailed("the request did not have MDUpdateType (265) 1")
    return request


def _request(bench: Bench, kind: str) -> int:
    """Subscriptions of earlier checks may be stopped first."""
    index = bench.sent("V")
    while bench.message(index).get(263) == "2":
        index = bench.sent("V", index + 1)
    request = bench.message(index)
    if request.get(263) != kind:
        raise CheckFailed(f"the request did not have SubscriptionRequestType (263) {kind}")
    answer = bench.answer(index, lambda each: each.type in ("W", "Y") and each.get(262) == request.get(262))
    if answer.type != "W":
        raise CheckFailed(f"the venue refused the request: {answer.get(58, 'no text')}")
    if bench.ticket.symbol not in request.all(55) or "1" not in (request.all(269) or ["1"]):
        raise CheckFailed(f"the request was not for the offers (269=1) of {bench.ticket.symbol}")
    return index


def _orders_best_offer(bench: Bench, units: int, steps: int, advice: str) -> str:
    bench.ping()
    bench.send_news(CUE, "Buy the whole of the best offer, at its price.")
    bench.say("Now buy the whole of the best offer, at its price.")
    order, ticket = bench.order("buy"), bench.ticket
    best = f"{ticket.size(units)} at {ticket.price(steps)}"
    if not (ticket.is_size(order.get(38), units) and is_same_number(order.get(44), ticket.price(steps))):
        raise CheckFailed(
            f"the order was for {order.get(38)} at {order.get(44)}, but the best offer was {best}: {advice}"
        )
    bench.ping()
    return f"knew the best offer, {best}"
