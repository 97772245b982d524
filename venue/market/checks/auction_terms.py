"""The terms with which an instrument can have auctions."""

from venue.market.model.reference import Rules, Terms


def auction_problem(terms: Terms, rules: Rules | None = None) -> tuple[str, str] | None:
    """The key that cannot work, and why. Without `rules`, the trading hours are not looked at."""
    minutes = {
        "opening_auction_minutes": terms.opening_auction_minutes,
        "closing_auction_minutes": terms.closing_auction_minutes,
    }
    key = next((key for key, length in minutes.items() if length), "volatility")
    if terms.has_auctions and not terms.cleared:
        why = "an auction cannot honour credit bars and caps, so it needs a cleared instrument (A1)"
        return key, f"{why}; set cleared = true, or leave the auction out"
    if rules is not None and sum(minutes.values()) > rules.close - rules.open > 0:
        return key, f"the calls must fit into the day's {rules.close - rules.open} minutes of trading (A1)"
    return None
