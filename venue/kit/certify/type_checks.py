"""Checks of the optional order types (B16-B21). Each judges the first order after its instruction."""

from collections.abc import Callable

from venue.kit.certify.bench import Bench, CheckFailed, NotApplicable
from venue.kit.certify.ticket import PEAK, QUANTITY, is_same_number
from venue.kit.client import Message


def offering(order_type: str) -> Callable[[Bench], None]:
    """Sets the book up for a check of this type."""

    def prepare(bench: Bench) -> None:
        ticket = bench.ticket
        if not ticket.instrument.terms.offers(order_type):
            raise NotApplicable(f"{ticket.symbol} does not offer it")
        if order_type == "market-to-limit" and bench.candidate.version == "4.2":
            raise NotApplicable("FIX 4.2 does not define OrdType K")
        if order_type.startswith("market"):
            bench.counter_order("sell", QUANTITY)
        if order_type.startswith("stop"):
            if not ticket.instrument.terms.liquid:
                raise NotApplicable(f"{ticket.symbol} is illiquid, so no trade would trigger it")
            _trade_at(bench, steps=0)  # a stop that the last trade has reached is refused

    return prepare


def market(bench: Bench) -> str:
    return _filled(bench, _accepted(bench, "OrdType (40) 1", lambda order: order.get(40) == "1"))


def market_to_limit(bench: Bench) -> str:
    return _filled(bench, _accepted(bench, "OrdType (40) K", lambda order: order.get(40) == "K"))


def stop(bench: Bench) -> str:
    return _triggered(bench, "3")


def stop_limit(bench: Bench) -> str:
    return _triggered(bench, "4")


def iceberg(bench: Bench) -> str:
    def shows_the_peak(order: Message) -> bool:
        return any(bench.ticket.is_size(order.get(tag), PEAK) for tag in (111, 210, 1138))

    report = _accepted(bench, f"MaxFloor (111) {bench.ticket.size(PEAK)}", shows_the_peak)
    bench.counter_order("sell", QUANTITY)
    return _filled(bench, report)


def good_till_cancel(bench: Bench) -> str:
    return _rested(bench, _accepted(bench, "TimeInForce (59) 1", lambda order: order.get(59) == "1"))


def post_only(bench: Bench) -> str:
    return _rested(bench, _accepted(bench, "ExecInst (18) 6", lambda it: "6" in (it.get(18) or "").split()))


def short_sale(bench: Bench) -> str:
    return _rested(bench, _accepted(bench, "Side (54) 5 or 6", lambda order: order.get(54) in ("5", "6")))


def _accepted(bench: Bench, what: str, has_it: Callable[[Message], bool]) -> Message:
    index = bench.sent("D")
    if not has_it(bench.message(index)):
        raise CheckFailed(f"the order did not have {what}")
    return bench.acceptance(index)


def _triggered(bench: Bench, code: str) -> str:
    price = bench.ticket.price(1)
    report = _accepted(
        bench,
        f"OrdType (40) {code} and StopPx (99) {price}",
        lambda order: order.get(40) == code and is_same_number(order.get(99), price),
    )
    _trade_at(bench, steps=1, left_on_offer=QUANTITY)
    return _filled(bench, report)


def _trade_at(bench: Bench, *, steps: int, left_on_offer: int = 0) -> None:
    bench.counter_order("sell", 1 + left_on_offer, steps)
    bench.counter_order("buy", 1, steps)


def _filled(bench: Bench, report: Message) -> str:
    bench.ping()
    if not any(each.get(37) == report[37] and each.get(39) == "2" for each in bench.exchanged(False)):
        raise CheckFailed("the order was not filled, so its side, size or price was not as instructed")
    return f"order {report[37]} was accepted, and took its fills"


def _rested(bench: Bench, report: Message) -> str:
    bench.ping()
    return f"order {report[37]} was accepted"
