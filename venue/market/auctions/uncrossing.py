"""A4: a call ends, and its orders fill at one price.

The price and the volume are fixed at once. The trades are booked a piece at a time (see `backlog`), and
until the last of them nothing can change which orders fill (see `orders.allocation`).
"""

from collections.abc import Iterator
from itertools import chain, islice
from typing import Final

from venue.market.auctions.outcomes import real_outcome
from venue.market.book.crossed import retry_crossed
from venue.market.listings.closes import record_closing_price
from venue.market.listings.closing_window import ClosingWindowEnded
from venue.market.listings.roll import end_last_orders
from venue.market.model import backlog
from venue.market.model.book import Book
from venue.market.model.call_events import Auction, AuctionAdvanced, CallEnded
from venue.market.model.exact import storable
from venue.market.model.order import BUY, SELL, Order
from venue.market.model.state import Contract, Market
from venue.market.model.subject import Subject, on
from venue.market.model.trade import Trade
from venue.market.orders.allocation import AUCTIONS
from venue.market.orders.cancellation import cancel_all
from venue.market.orders.quote_protection import protect_quotes
from venue.market.orders.validity import expire_orders
from venue.market.trades.booking import book_trade
from venue.market.volatility.limits import set_auction_reference
from venue.market.volatility.moves import causes_halt, halt_automatically

# The price stands while any of the auction's trades does. Supervision will not cancel more than these.
_KEPT_TRADES: Final = 50
_LEFT_OVER: Final = "Cancelled since it did not trade in the auction (A4)"


def start_auction(market: Market, contract: Contract) -> None:
    """Fix the price. Once that is done for every call that ends now, call `book_auctions`."""
    outcome = real_outcome(market, contract)
    if outcome is None:
        end_call(market, contract, _LEFT_OVER)
    else:
        auction = Auction(outcome.price, storable(outcome.volume))
        market.emit(AuctionAdvanced(market.now, contract.instrument.symbol, auction))


def book_auctions(market: Market, _key: str = "") -> None:
    """One piece of the work, which all the instruments share."""
    room = backlog.ORDERS_A_PIECE
    for contract in [each for each in market.contracts.values() if each.auction is not None]:
        room -= _book_trades(market, contract, room) if room else 0
        if contract.auction is not None:
            backlog.continue_later(market, *AUCTIONS)
            return


def end_call(market: Market, contract: Contract, text: str) -> None:
    """`text` goes to the owners of the orders that cannot outlast the call."""
    assert contract.call is not None
    symbol, kind = contract.instrument.symbol, contract.call.kind
    left_over = ending_with_call(market.books[symbol], kind)
    market.emit(CallEnded(market.now, symbol, kind))
    cancel_all(market, left_over, "unfilled", text)


def ending_with_call(book: Book, kind: str) -> list[Order]:
    """Market orders, and those for this auction alone."""
    found = [order for orders in book.held.market_orders.values() for order in orders.values()]
    if kind != "volatility":
        found += [order for order in book.resting_orders() if order.validity == kind]
    return found


def _book_trades(market: Market, contract: Contract, most: int) -> int:
    """Returns how many it booked."""
    auction, call = contract.auction, contract.call
    assert auction is not None and call is not None
    # Each trade finishes an order, and changes the book, so the next few are taken out beforehand.
    buys, sells = (iter(list(islice(_in_line(market, contract, side), most + 1))) for side in (BUY, SELL))
    buy, sell, left = next(buys, None), next(sells, None), auction.volume_left
    trades: list[Trade] = []
    while buy and sell and left and len(trades) < most:
        quantity = min(buy.leaves, sell.leaves, left)
        trades.append(
            book_trade(market, buy, sell, price=auction.price, quantity=quantity, auction=call.kind)
        )
        left -= quantity
        buy, sell = buy if buy.leaves else next(buys, None), sell if sell.leaves else next(sells, None)
    if market.has_had_quotes:
        protect_quotes(market, trades)
    trade_ids = (*auction.trade_ids, *(trade.id for trade in trades if trade.sets_market_price))
    trade_ids = trade_ids[-_KEPT_TRADES:]
    if buy and sell and left:
        progress = Auction(auction.price, storable(left), (buy.id, sell.id), trade_ids)
        market.emit(AuctionAdvanced(market.now, contract.instrument.symbol, progress))
    else:
        _conclude(market, contract, [market.trades[each] for each in trade_ids if each in market.trades])
    return len(trades)


def _in_line(market: Market, contract: Contract, side: int) -> Iterator[Order]:
    auction, book = contract.auction, market.books[contract.instrument.symbol]
    assert auction is not None
    filling = filter(None, map(market.find_order, auction.filling))
    yield from (order for order in filling if order.side == side and order.leaves)
    for order in chain(book.held.market_orders[side].values(), book.sides[side].up_to(-side * auction.price)):
        if not order.all_or_none and order.id not in auction.filling:
            yield order


def _conclude(market: Market, contract: Contract, trades: list[Trade]) -> None:
    """`trades` set the market price. An auction with none such is deferred whole, and moves no price (T6)."""
    symbol = contract.instrument.symbol
    if trades and trades[-1].auction == "closing":
        trade_ids = tuple(trade.id for trade in trades)
        market.emit(ClosingWindowEnded(market.now, symbol, trade_ids, middle=None, by_auction=True))
    end_call(market, contract, _LEFT_OVER)
    if trades:
        set_auction_reference(market, contract, trades[-1].price)
        if causes_halt(market, contract, trades[-1].price, trades[-1].deferral):
            halt_automatically(market, contract)
    if not market.day.is_open:  # the close went ahead without this instrument
        expire_orders(market, symbol)
        record_closing_price(market, contract)
        end_last_orders(market)


def _trade_again(market: Market, event: CallEnded) -> None:
    """All-or-none orders sat out, and may now trade (B6)."""
    if (contract := market.contracts.get(event.symbol)) is not None:
        retry_crossed(market, contract)


def _advance(market: Market, event: AuctionAdvanced) -> None:
    market.contracts[event.symbol].auction = event.auction
    market.books[event.symbol].keep_tally(None)


def _end(market: Market, event: CallEnded) -> None:
    contract = market.contracts[event.symbol]
    contract.call = contract.auction = None
    market.books[event.symbol].keep_tally(None)


SUBJECT = Subject(
    events=[AuctionAdvanced, CallEnded],
    appliers=[on(AuctionAdvanced, _advance), on(CallEnded, _end)],
    reactions=[on(CallEnded, _trade_again)],
    long_work={AUCTIONS[0]: book_auctions},
)
