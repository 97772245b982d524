"""V11: the published prices that theoretical prices and a new contract's first price are taken from."""

from collections.abc import Iterable

from venue.market.listings.borrowed import has_only_borrowed_price
from venue.market.listings.listed import has_secret_prices
from venue.market.model.state import Contract, Market
from venue.market.products.theoretical import Priced, theoretical_price
from venue.market.transparency.last_trades import last_trade
from venue.market.transparency.post_trade import Publications


def theoretical_price_of(market: Market, contract: Contract) -> int | None:
    instrument = contract.instrument
    family = (each for each in market.contracts.values() if each.instrument.product == instrument.product)
    return theoretical_price(instrument, public_prices(market, family))


def public_prices(market: Market, contracts: Iterable[Contract]) -> list[Priced]:
    prices = ((each, _public_price(market, each)) for each in contracts)
    return [
        Priced(contract.instrument, price, has_only_borrowed_price(market, contract))
        for contract, price in prices
        if price is not None
    ]


def latest_public_close(market: Market, contract: Contract) -> int | None:
    """What the next contract under this one's name may start from."""
    if not has_secret_prices(market, contract):
        return _latest_close(contract)
    publications, symbol = market.part(Publications), contract.instrument.symbol
    published = (publications.pending[trade_id] for trade_id in sorted(publications.without_volume)[::-1])
    fallback = _public_price(market, contract)
    return next((it.price for it in published if it.symbol == symbol and it.sets_market_price), fallback)


def _public_price(market: Market, contract: Contract) -> int | None:
    if not contract.shows_prices:
        trade = last_trade(market, contract.instrument.symbol)
        return None if trade is None else trade.price
    if contract.closing_price is None and contract.market_price is not None:
        return contract.market_price
    return _latest_close(contract)


def _latest_close(contract: Contract) -> int | None:
    return contract.previous_close if contract.closing_price is None else contract.closing_price
