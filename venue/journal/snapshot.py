"""The market's state as bytes. The books and other indexes are not stored; they are worked out again."""

from sys import intern

from msgspec import Raw, Struct, structs

from venue.market.checks.credit import index_credit
from venue.market.model.book import Book
from venue.market.model.exact import pack, unpacker
from venue.market.model.hours import Hours
from venue.market.model.routes import index_routes
from venue.market.model.state import Core, Market
from venue.market.model.timers import queue_timer
from venue.market.subjects import PARTS, WIRING


class _Snapshot(Struct):
    core: Core
    parts: dict[str, Raw]


def dump_market(market: Market) -> bytes:
    core = Core(**{name: getattr(market, name) for name in Core.__struct_fields__})
    parts = {name: Raw(pack(market.part(kind))) for name, kind in PARTS.items()}
    return pack(_Snapshot(core, parts))


def load_market(data: bytes) -> Market:
    snapshot = unpacker(_Snapshot).decode(data)
    market = Market(wiring=WIRING, hours=Hours(snapshot.core.rules), **structs.asdict(snapshot.core))
    for name, raw in snapshot.parts.items():
        market.parts[PARTS[name]] = unpacker(PARTS[name]).decode(raw)
    market.participants_by_number = {firm.number: firm for firm in market.participants.values()}
    for (kind, key), due in market.timers.items():
        queue_timer(market, kind, key, due)
    index_credit(market)
    market.books = {symbol: Book() for symbol in market.contracts}
    index_routes(market)
    live = [order for firm in market.participants.values() for order in firm.live.values()]
    for order in sorted(live, key=lambda order: order.priority):
        order.participant, order.symbol = intern(order.participant), intern(order.symbol)
        order.session = intern(order.session)
        market.books[order.symbol].restore(order)
    return market
