from itertools import product
from types import SimpleNamespace

from venue.fix.message import Inbound
from venue.fix.orders.handlers import read_order
from venue.fix.orders.plain_order import PLAIN_TAGS, read_plain_order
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
