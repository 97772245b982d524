"""T3 and T4: each threshold just below, at and just above it, in lots and in notional."""

import pytest
from attrs import evolve

from tests.support.example import FREE, ILLIQUID, MONTH
from tests.support.floor import price
from venue.market.listings.contracts import change_terms
from venue.market.model.order import BUY, DeskRecord
from venue.market.model.reference import Threshold
from venue.market.rfq.strategy import Piece
from venue.market.rfq.transparency import visibility_of
from venue.market.trades.off_book import Deal, Party
from venue.market.transparency.post_trade import TradePublished
from venue.market.transparency.pre_trade import shown_levels
from venue.market.voice.applications import register_application

HOURS = 2184  # the second quarter
LOT = 5
NOTIONAL = Threshold(price(60 * 100 * HOURS), notional=True)

# Each has a threshold, and the (quantity, price) just below it, at it and just above it.
SCALES = {
    "lots": (Threshold(20), [(95, 60), (100, 60), (105, 60)]),
    "notional by quantity": (NOTIONAL, [(95, 60), (100, 60), (105, 60)]),
    "notional by a tick": (NOTIONAL, [(100, "59.99"), (100, 60), (100, "60.01")]),
    "notional at a negative price": (NOTIONAL, [(100, "-59.99"), (100, -60), (100, "-60.01")]),
}


@pytest.fixture(params=SCALES)
def around(request, floor):
    """Sets one threshold, and gives the three sizes around it."""
    threshold, sizes = SCALES[request.param]

    def set_threshold(name):
        terms = floor.market.contracts[FREE].instrument.terms
        floor.run(change_terms, FREE, evolve(terms, lot=LOT, **{name: threshold}))
        return sizes

    return set_threshold


def is_shown(floor, symbol=FREE):
    return bool(list(shown_levels(floor.market, symbol, BUY)))


def test_orders_above_pre_trade_lis_are_not_shown(floor, around):
    shown = []
    for quantity, at in around("pre_trade_lis"):
        order = floor.buy(quantity, at, FREE)
        shown.append(is_shown(floor))
        floor.cancel(order)
    assert shown == [True, True, False]


def test_only_applications_above_pre_trade_lis_are_allowed(floor, around):
    def apply(quantity, at):
        deal = Deal(FREE, price(at), quantity, Party("ALPHA"), Party("BRAVO"))
        return floor.run(register_application, deal, DeskRecord("desk", "phone"))

    below, at, above = around("pre_trade_lis")
    assert all("(O3)" in floor.refusal(apply, *size).text for size in (below, at))
    assert apply(*above).deferral == ()


def test_quotes_above_pre_trade_ssti_are_averaged(floor, around):
    pieces = [
        Piece(symbol=FREE, side=BUY, price=price(at), quantity=size) for size, at in around("pre_trade_ssti")
    ]
    assert [visibility_of(floor.market, [piece]) for piece in pieces] == ["shown", "shown", "averaged"]


@pytest.mark.parametrize(
    ("name", "own_account", "flags"),
    [
        ("post_trade_lis", False, [(), ("LRGS",), ("LRGS",)]),
        ("post_trade_ssti", True, [(), (), ("SIZE",)]),
        ("post_trade_ssti", False, [(), (), ()]),
    ],
)
def test_post_trade_thresholds(floor, around, name, own_account, flags):
    for (quantity, at), expected in zip(around(name), flags, strict=True):
        assert floor.trade(quantity, at, FREE, own_account=own_account).deferral == expected
        assert [event.quantity for event in floor.of(TradePublished)] == ([] if expected else [quantity])


def test_the_sellers_own_account_counts_too(floor):
    floor.sell(751, 60, own_account=True)
    floor.buy(751, 60)
    assert [trade.deferral for trade in floor.market.trades.values()] == [("SIZE",)]


def test_unset_thresholds_never_apply_and_illiquidity_always_does(floor):
    floor.buy(900_000, 59, FREE)
    floor.buy(1, 31, ILLIQUID)
    assert (is_shown(floor), is_shown(floor, ILLIQUID)) == (True, False)
    assert floor.trade(900_000, 60, FREE, own_account=True).deferral == ()
    assert floor.trade(1, 32, ILLIQUID).deferral == ("ILQD",)


def test_the_size_at_entry_or_at_the_last_amendment_decides(floor):
    order = floor.buy(501, 60)
    floor.sell(400, 60)
    assert not is_shown(floor, MONTH)
    floor.amend(order, 500)
    assert is_shown(floor, MONTH)
    floor.amend(order, 501)
    assert not is_shown(floor, MONTH)
