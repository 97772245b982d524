"""What the publication gate let out, and nothing else: the public routes read only these tables (T2, T6)."""

from collections import Counter
from typing import Final, NamedTuple

from msgspec import Struct

from venue.market.model.call_events import OrdersCalled
from venue.market.model.exact import Exact
from venue.market.model.listing_events import InstrumentChanged, InstrumentListed
from venue.market.model.order import Order, OrderAccepted, OrderAmended, OrderCancelled, StopEntered
from venue.market.model.state import Market
from venue.market.model.trade import Traded
from venue.market.transparency.post_trade import TradePublished
from venue.market.transparency.pre_trade import shown_order
from venue.records.derivation import Derivation, Subject, after, before
from venue.records.reader import Reader
from venue.records.table import Table
from venue.records.tables.trades import TRADES

MIN_CHANGES_BETWEEN_BOOKS: Final = 1000


class Publication(Struct, array_like=True):
    time: int
    symbol: str
    mic: str
    published: TradePublished
    allowance_type: str  # RTS 2's code, for emission allowances only

    @property
    def delivery(self) -> str:
        return self.published.delivery


class BookEntry(Struct, array_like=True, frozen=True, gc=False):
    public_number: int  # the number by which market data knows the order
    side: int
    price: int
    quantity: Exact | None  # 0 once it has left the book; None for an average price (R4)
    all_or_none: bool
    priority: int = 0  # only to sort by. It counts hidden orders too, so it is never published.


class BookChange(Struct, array_like=True, gc=False):
    time: int
    symbol: str
    order: BookEntry
    delivery: str = ""  # tells apart the contracts that have had the symbol


class WholeBook(Struct, array_like=True):
    """Kept now and then, so that a past book is never more than a few changes away."""

    time: int
    symbol: str
    last_change: int
    orders: list[BookEntry]


PUBLICATIONS = Table("publications", Publication, {"symbol": str, "delivery": str}, ["symbol"])
BOOK_CHANGES = Table("book_changes", BookChange, {"symbol": str, "delivery": str}, ["symbol"])
WHOLE_BOOKS = Table("whole_books", WholeBook, {"symbol": str}, ["symbol"])


def shown_book(records: Reader, symbol: str, moment: int) -> list[BookEntry]:
    """Bids and then offers, each in priority order."""
    whole = records.latest(WHOLE_BOOKS, moment + 1, symbol=symbol)
    if whole is None:
        return []
    orders = {(order.side, order.public_number): order for order in whole.orders}
    for change in records.rows(BOOK_CHANGES, 0, moment + 1, after=whole.last_change, symbol=symbol):
        orders[change.order.side, change.order.public_number] = change.order
    live = (order for order in orders.values() if order.quantity != 0)
    return sorted(live, key=lambda order: (-order.side, -order.side * order.price, order.priority))


def gone(order: BookEntry) -> BookEntry:
    return BookEntry(
        public_number=order.public_number, side=order.side, price=order.price, quantity=0, all_or_none=False
    )


class _Touched(NamedTuple):
    order: Order
    shown_before: BookEntry | None
    delivery: str  # its contract may have gone when the change is noted


class _Watch:
    def __init__(self) -> None:
        self.touched: dict[int, _Touched] = {}
        self.changes_left: Counter[str] = Counter()  # until the next whole book


def _view(market: Market, order: Order) -> BookEntry | None:
    shown = shown_order(market, order)
    return shown and BookEntry(
        public_number=shown.public_number,
        side=order.side,
        price=order.price,
        quantity=shown.quantity,
        all_or_none=shown.all_or_none,
        priority=order.priority,
    )


def _touch(derivation: Derivation, order: Order) -> None:
    touched = derivation.notes(_Watch).touched
    if order.id not in touched:
        market = derivation.market
        touched[order.id] = _Touched(order, _view(market, order), _delivery(market, order.symbol))


def _delivery(market: Market, symbol: str) -> str:
    return market.contracts[symbol].instrument.delivery


def _publication(derivation: Derivation, event: TradePublished) -> None:
    kind = _allowance_type(derivation, event.trade_id) if event.energy_unit == "t" else ""
    derivation.add(
        PUBLICATIONS, Publication(event.time, event.symbol, derivation.market.rules.mic, event, kind)
    )


def _allowance_type(derivation: Derivation, trade_id: int) -> str:
    trade = derivation.market.trades.get(trade_id)
    if trade is None and (earlier := derivation.latest(TRADES, "id", trade_id)):
        trade = earlier[1].trade
    return "EUAE" if trade and trade.product == "EUA" else "OTHR"


def _acceptance(derivation: Derivation, event: OrderAccepted) -> None:
    if event.rests:
        order = derivation.market.live_order(event.order_id)
        derivation.notes(_Watch).touched[order.id] = _Touched(
            order, None, _delivery(derivation.market, order.symbol)
        )


def _change(derivation: Derivation, event: OrderAmended | OrderCancelled | StopEntered) -> None:
    _touch(derivation, derivation.market.live_order(event.order_id))


def _fills(derivation: Derivation, event: Traded) -> None:
    for side in (event.trade.buy, event.trade.sell):
        _touch(derivation, derivation.market.live_order(side.order_id))


def _called(derivation: Derivation, event: OrdersCalled) -> None:
    for order_id in event.order_ids:
        _touch(derivation, derivation.market.live_order(order_id))


def _new_terms(derivation: Derivation, event: InstrumentChanged) -> None:
    """A change of liquidity shows or hides the whole book."""
    for order in derivation.market.books[event.instrument.symbol].orders():
        _touch(derivation, order)


def _listing(derivation: Derivation, event: InstrumentListed) -> None:
    """A symbol that is listed again counts its entries anew, so the old ones must go first."""
    _note_changes(derivation)


def take_book_down(derivation: Derivation, symbol: str) -> None:
    """Before a contract leaves its name."""
    _note_changes(derivation)
    market = derivation.market
    for entry in _shown_entries(market, symbol):
        derivation.add(BOOK_CHANGES, BookChange(market.now, symbol, gone(entry), _delivery(market, symbol)))


def put_book_up(derivation: Derivation, symbol: str) -> None:
    """Once it has its new one."""
    market = derivation.market
    for entry in _shown_entries(market, symbol):
        derivation.add(BOOK_CHANGES, BookChange(market.now, symbol, entry, _delivery(market, symbol)))
    derivation.notes(_Watch).changes_left[symbol] = _keep_whole_book(derivation, symbol)


def _shown_entries(market: Market, symbol: str) -> list[BookEntry]:
    return [entry for order in market.books[symbol].resting_orders() if (entry := _view(market, order))]


def _note_changes(derivation: Derivation) -> None:
    """Only between commands: within one, an order is in the book before its trades are taken off."""
    market, watch = derivation.market, derivation.notes(_Watch)
    if not watch.touched:
        return
    changes: list[BookChange] = []
    for order, earlier, delivery in watch.touched.values():
        now = _view(market, order)
        if earlier and not (now and now.public_number == earlier.public_number):
            changes.append(BookChange(market.now, order.symbol, gone(earlier), delivery))
        if now and now != earlier:
            changes.append(BookChange(market.now, order.symbol, now, delivery))
    watch.touched = {}
    for change in changes:
        derivation.add(BOOK_CHANGES, change)
        watch.changes_left[change.symbol] -= 1
    for symbol in {each.symbol for each in changes if watch.changes_left[each.symbol] < 0}:
        watch.changes_left[symbol] = _keep_whole_book(derivation, symbol)


def _keep_whole_book(derivation: Derivation, symbol: str) -> int:
    """Returns how many changes may pass before the next."""
    market = derivation.market
    orders = market.books[symbol].resting_orders() if symbol in market.books else []
    shown = [entry for order in orders if (entry := _view(market, order))]
    derivation.add(WHOLE_BOOKS, WholeBook(market.now, symbol, derivation.count(BOOK_CHANGES), shown))
    return max(MIN_CHANGES_BETWEEN_BOOKS, 2 * len(orders))


SUBJECT = Subject(
    tables=[PUBLICATIONS, BOOK_CHANGES, WHOLE_BOOKS],
    hooks=[
        after(TradePublished, _publication),
        after(OrderAccepted, _acceptance),
        before(OrderAmended, _change),
        before(OrderCancelled, _change),
        before(StopEntered, _change),
        before(Traded, _fills),
        before(OrdersCalled, _called),
        before(InstrumentChanged, _new_terms),
        before(InstrumentListed, _listing),
    ],
    between_commands=_note_changes,
)
