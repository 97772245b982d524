"""A book in lots of 0.00000001 does what one in whole lots does, whatever the types of order."""

import random

import pytest

from tests.support.floor import Floor, price
from tests.support.plain import COIN, SHARE, amount, plain_config
from venue.market.book.entry import enter_order
from venue.market.model.order import BUY, SELL, NewOrder
from venue.market.model.refusal import Refusal
from venue.market.model.trade import Traded

OWNERS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")


def play(seed, symbol, lot):
    """After each command: its refusal or its trades, and the book, all in lots."""
    chance, floor, history = random.Random(seed), Floor(plain_config()), []

    def lots(most):
        return chance.randint(1, most) * lot

    for _ in range(250):
        at, resting = chance.randint(58, 62), floor.market.books[symbol].orders()
        conditions = chance.choice(
            [
                *({}, {}, {"all_or_none": True}, {"validity": "fok"}, {"min_quantity": lots(4)}),
                *({"peak": lots(3)}, {"post_only": True}, {"order_type": "market-to-limit"}),
                {"order_type": "stop-limit", "stop_price": price(chance.randint(58, 62))},
            ]
        )
        try:
            if resting and chance.random() < 0.2:
                floor.amend(chance.choice(resting), lots(12), chance.choice((at, None)))
            else:
                owner, side = chance.choice(OWNERS), chance.choice((BUY, SELL))
                floor.run(enter_order, NewOrder(owner, symbol, side, lots(12), price(at), **conditions))
        except Refusal as refusal:
            history.append(refusal.cause)
        history += [(it.trade.price, it.trade.quantity // lot) for it in floor.of(Traded)]
        orders = floor.market.books[symbol].orders()
        history.append([(it.id, it.price, it.leaves // lot, it.reserve // lot) for it in orders])
    floor.check_recovery()
    return history


@pytest.mark.parametrize(("seed", "lot"), [(1, "0.00000001"), (2, "0.25"), (3, "1.5")])
def test_the_size_of_the_lot_changes_nothing(seed, lot):
    whole = play(seed, SHARE, 1)
    assert sum(isinstance(each, tuple) for each in whole) > 50
    assert play(seed, COIN, amount(lot)) == whole
