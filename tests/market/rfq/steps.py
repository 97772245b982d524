"""Shorthand for RFQ steps on the market alone. ALPHA is the applicant."""

from tests.support.example import MONTH
from tests.support.floor import price
from venue.market.model.order import BUY, SELL, Details
from venue.market.model.units import format_decimal
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import Origin, Principal, Request
from venue.market.rfq.quotes import WantedSide, enter_quote
from venue.market.rfq.requests import open_rfq, publish_rfq
from venue.market.rfq.strategy import WantedLeg, build_strategy
from venue.market.rfq.transparency import shown_rfq_levels

DETAILS = Details("C-1", "DM-1", "EX-1")
PRINCIPAL = Principal(DETAILS)


def leg(symbol, side=0, ratio=None):
    return WantedLeg(symbol, side, None if ratio is None else price(ratio))


def ask(floor, legs=MONTH, quantity=10, to=("BRAVO", "CHARLIE"), *, by="ALPHA", principal=PRINCIPAL, **shape):
    strategy = build_strategy(floor.market, [leg(legs)] if isinstance(legs, str) else legs, **shape)
    return floor.run(open_rfq, Request(Origin(by), principal, strategy, quantity, tuple(to)), 7)


def quote(floor, rfq, bid=None, offer=None, size=None, *, by="BRAVO", legs=(), principal=PRINCIPAL):
    stated = [price(each) for each in legs]
    sides = [
        WantedSide(s, price(at), size, stated) for s, at in ((BUY, bid), (SELL, offer)) if at is not None
    ]
    return floor.run(enter_quote, rfq.number, Origin(by), principal, sides)


def publish(floor, rfq, by="ALPHA"):
    return floor.run(publish_rfq, rfq.number, Origin(by))


def hit(floor, quoted, side=0, quantity=None, by="ALPHA"):
    return floor.run(hit_quote, quoted.number, quoted.id, Origin(by), side, quantity)


def book(floor, rfq, side=SELL):
    return [
        f"{order.quantity or 'average'}@{format_decimal(level.price, 0)}"
        for level in shown_rfq_levels(floor.market, rfq, side)
        for order in level.orders
    ]


def refused(floor, step, *args, **options):
    """The refusal of a step, which must have changed nothing."""
    before = len(floor.events)
    refusal = floor.refusal(step, floor, *args, **options)
    assert len(floor.events) == before
    return refusal
