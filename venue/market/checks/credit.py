"""B12: bars and daily caps between counterparties. Either side's word is enough."""

from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.units import format_decimal


def credit_left(market: Market, one: str, other: str, currency: str) -> int | None:
    """The notional that two participants may still trade today. None is no limit; a bar is negative.

    A cap is an amount of one currency and the venue has no exchange rates, so it bars trades in any other.
    """
    first, second = market.participants[one], market.participants[other]
    if other in first.participant.barred or one in second.participant.barred:
        return -1
    caps = [first.participant.credit_caps.get(other), second.participant.credit_caps.get(one)]
    cap = min((cap for cap in caps if cap is not None), default=None)
    if cap is None:
        return None
    return cap - first.credit_used.get(other, 0) if cap and currency == market.rules.credit_currency else -1


def own_credit_left(market: Market, viewer: str, other: str, currency: str) -> int | None:
    """As `credit_left`, by the viewer's own bars and caps alone. The other side's are its secret."""
    firm = market.participants[viewer]
    if other in firm.participant.barred:
        return -1
    cap = firm.participant.credit_caps.get(other)
    if cap is None:
        return None
    return cap - firm.credit_used.get(other, 0) if cap and currency == market.rules.credit_currency else -1


def check_credit(
    market: Market, buyer: str, seller: str, notional: int, *, currency: str, figures: bool = True
) -> None:
    """Refuse a deal outside the book. Without `figures` the text gives away nobody's cap."""
    left = credit_left(market, buyer, seller, currency)
    if left is None or notional <= left:
        return
    text = f"Credit (B12) does not allow this deal between {buyer} and {seller}"
    if figures and left < 0 and currency != market.rules.credit_currency:
        text += f": one bars the other, or has a cap, which rules out trades in {currency}"
    elif figures and left < 0:
        text += ": one bars the other, or the day's cap is used up"
    elif figures:
        wanted, room = (f"{format_decimal(amount)} {currency}" for amount in (notional, left))
        text += f": its notional is {wanted}, and {room} is left"
    raise Refusal("credit", text)


def index_credit(market: Market) -> None:
    """Note which pairs have any limit, so that matching looks no further for all the others."""
    market.credit_limited = {}
    for owner, firm in market.participants.items():
        for other in (*firm.participant.barred, *firm.participant.credit_caps):
            market.credit_limited.setdefault(owner, set()).add(other)
            market.credit_limited.setdefault(other, set()).add(owner)
