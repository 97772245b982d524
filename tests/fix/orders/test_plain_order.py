from itertools import product
from types import SimpleNamespace

from tests.support.example import MONTH
from tests.support.floor import Floor, price
from tests.support.order_types import with_all_types
from venue.fix.message import Inbound
from venue.fix.orders.handlers import OrderEntry, read_order
from venue.fix.orders.plain_order import PLAIN_REPLACE_TAGS, PLAIN_TAGS, read_plain_order, read_plain_replace
from venue.market.subjects import new_market

# The first two of each are plain, and None leaves the tag out.
VALUES = {
    "11": ("A1", "x" * 128, "x" * 129, None),
    "55": ("GAS", "", None),
    "54": ("1", "2", "5"),
    "38": ("10", "2.5", "ten", None),
    "40": ("2", "2", "1"),
    "44": ("60", "-0.25", "1e3", None),
    "59": (None, "3", "0", "4", "1", "6"),
}
UNREAD = {"35": "D", "34": "2", "21": "1", "60": "20270118-09:00:00"}


def test_the_quick_reader_gives_what_the_full_one_gives_or_nothing():
    market, read = new_market(0), 0
    assert VALUES.keys() | UNREAD.keys() == PLAIN_TAGS
    for cancels, *values in product((False, True), *VALUES.values()):
        session = SimpleNamespace(
            key="K", config=SimpleNamespace(participant="P", cancel_on_disconnect=cancels)
        )
        fields = UNREAD | {tag: text for tag, text in zip(VALUES, values, strict=True) if text is not None}
        message = Inbound(tuple(fields), tuple(fields.values()))
        if (request := read_plain_order(session, message)) is not None:
            assert request == read_order(market, session, message)
            assert read_plain_order(session, Inbound((*fields, "1"), (*fields.values(), "account"))) is None
            read += 1
    assert read == 2 * 2**6 * 4


def test_the_quick_reader_of_a_replace_asks_for_what_the_full_one_asks_for_or_nothing():
    floor, asked, read = Floor(with_all_types()), [], set()
    kinds = {
        "day": {},
        "dated": {"good_till": "2027-01-20"},
        "iceberg": {"peak": 2},
        "short": {"short_sale": "short"},
        "stop": {"order_type": "stop-limit", "stop_price": price(55)},
        "ended": {"validity": "ioc"},
    }
    for name, terms in kinds.items():
        floor.sell(5, 60, session="K", client_order_id=name, **terms)
    session = SimpleNamespace(key="K", config=SimpleNamespace(participant="BRAVO"))
    router = SimpleNamespace(market=floor.market, release_reports=None)
    router.execute = lambda _, *arguments, **terms: asked.append((arguments, terms))
    values = VALUES | {"11": ("A1", "x" * 129, None), "55": (MONTH, "GAS"), "41": (*kinds, "other", None)}
    assert values.keys() | UNREAD.keys() == PLAIN_REPLACE_TAGS
    for texts in product(*values.values()):
        fields = UNREAD | {tag: text for tag, text in zip(values, texts, strict=True) if text is not None}
        message = Inbound(tuple(fields), tuple(fields.values()))
        if (plain := read_plain_replace(floor.market, session, message)) is not None:
            order, instruction, quantity, at = plain
            OrderEntry(router).amend_any_terms(session, message)
            unchanged = {"validity": order.validity, "expire_date": order.expire_date, "confirmed": False}
            unchanged |= dict.fromkeys(("expire_time", "details", "stop_price", "peak"))
            assert asked.pop() == ((order, instruction), {"quantity": quantity, "price": at, **unchanged})
            read.add(order.client_order_id)
    assert read == {"day", "dated", "iceberg"}
