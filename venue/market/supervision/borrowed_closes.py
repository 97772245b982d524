"""S5: a new contract's first price is formed again when a trade that it rested on is cancelled.

The day-ahead contract ends at each close, and the next starts from its last trade. A mistake that is
cancelled minutes later must not set the next day's price limits.
"""

from venue.market.checks.filters import largest_price
from venue.market.listings.borrowed import Borrowed, BorrowedPriceCorrected, borrowed_by, price_from
from venue.market.listings.close_trails import has_closed_on_own_prices
from venue.market.listings.closes import record_closing_price
from venue.market.listings.public_prices import theoretical_price_of
from venue.market.model.listing_events import ClosingPriceSet
from venue.market.model.state import Contract, Market
from venue.market.model.trade import Trade
from venue.market.supervision.closes import follows_previous_close
from venue.market.volatility import limits

Starts = dict[str, int | None]  # by symbol


def starting_prices(market: Market, trade: Trade) -> Starts:
    """What each contract that was listed after the trade, and still closes on its first price, would take."""
    return {
        symbol: _starting_price(market, contract, borrowed)
        for symbol, contract in market.contracts.items()
        if contract.instrument.product == trade.product
        and (borrowed := borrowed_by(market, contract)) is not None
        and borrowed.since >= trade.time
        and contract.previous_close == borrowed.price
        and not has_closed_on_own_prices(market, contract)
    }


def correct_starting_prices(market: Market, trade: Trade, before: Starts) -> None:
    """Call it once the trade's own contract is corrected, with what `starting_prices` said before."""
    for symbol, price in starting_prices(market, trade).items():
        contract = market.contracts[symbol]
        if price is None or price == before.get(symbol, price):
            continue
        if abs(price) <= largest_price(contract.instrument):
            _restate(market, contract, price)


def _starting_price(market: Market, contract: Contract, borrowed: Borrowed) -> int | None:
    return price_from(borrowed.sources) if borrowed.sources else theoretical_price_of(market, contract)


def _restate(market: Market, contract: Contract, price: int) -> None:
    borrowed, symbol, hours = borrowed_by(market, contract), contract.instrument.symbol, market.hours
    assert borrowed is not None
    follows = follows_previous_close(market, contract)
    closed_on_it = contract.closing_price == contract.previous_close
    market.emit(BorrowedPriceCorrected(market.now, symbol, price))
    day = hours.date_of(borrowed.since)
    while day < market.day.today:  # each close since the listing has carried that price over
        if hours.is_business_day(day) and hours.at(day, market.rules.close) > borrowed.since:
            market.emit(ClosingPriceSet(market.now, symbol, day, price, by_operator=False))
        day = hours.next_business_day(day)
    if closed_on_it:
        record_closing_price(market, contract)
    if follows:
        opening = limits.mechanism_of(contract).opening_reference(contract)
        limits.set_reference(market, contract, opening, exceptional=contract.exceptional)
