"""V11: the bid and offer that a supervisor is offered where a review has too few quotes (S3)."""

from venue.market.listings.public_prices import theoretical_price_of
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.supervision.interval import Quote
from venue.market.supervision.reviews import Review, find_review, no_review
from venue.market.volatility.mechanism import half_width, least_band


def default_quote(market: Market, review: Review) -> Quote | None:
    """Around the theoretical price, as wide as a market maker may quote. A strategy has none."""
    trade = review.trade
    contract = market.traded_contract(trade.symbol, trade.delivery)
    if contract is None or len(review.request.legs) > 1:
        return None
    price = theoretical_price_of(market, contract)
    if price is None:
        return None
    half_spread = (
        half_width(contract.instrument.terms.market_maker_spread, price, least_band(market, contract)) // 2
    )
    return Quote("", price - half_spread, price + half_spread)


def required_default_quote(market: Market, trade_id: int) -> Quote:
    review = find_review(market, trade_id)
    if review is None:
        raise no_review(trade_id)
    quote = default_quote(market, review)
    if quote is None:
        raise Refusal("invalid", f"Trade {trade_id} has no theoretical price; give a bid and an offer (V11)")
    return quote
