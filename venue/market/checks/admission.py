"""I5, B1 and B14: whether an instrument, a participant, an order type and an algorithm may trade now."""

from venue.market.model.order import Details, Order
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal
from venue.market.model.state import Contract, Market, ParticipantState

_STOPPED = {"suspension": "suspended", "halt": "halted", "breaker": "halted by a circuit breaker"}


def is_trading(market: Market, contract: Contract) -> bool:
    """Whether it trades continuously: it is open, and neither stopped nor in a call."""
    if not market.day.is_open or market.halt is not None or contract.stoppages or contract.call is not None:
        return False
    return not (contract.instrument.legs and held_by_leg(market, contract))


def held_by_leg(market: Market, contract: Contract) -> str:
    """X1: what about one of its legs keeps a spread from trading, if anything does."""
    for symbol in contract.instrument.legs:
        leg = market.contracts[symbol]
        for stoppage in leg.stoppages:
            return f"its leg {symbol} is {_STOPPED[stoppage]}"
        if leg.call is not None:
            return f"its leg {symbol} is in its {leg.call.kind} call"
        if not contract.instrument.fits_leg(leg.instrument):
            return "its legs differ in their tick, lot or clearing"
    return ""


def check_trading(market: Market, contract: Contract) -> None:
    """Whether it takes instructions, as it does in a call too."""
    if not market.day.is_open:
        hours = "-".join(f"{at // 60:02}:{at % 60:02}" for at in (market.rules.open, market.rules.close))
        raise Refusal("closed", f"The market is closed; it trades {hours} on business days (I5)")
    if market.halt is not None:
        raise Refusal("closed", f"The venue is halted ({market.halt}); wait until trading resumes (I5)")
    if contract.stoppages:
        stoppage, reason = next(iter(contract.stoppages.items()))
        symbol = contract.instrument.symbol
        raise Refusal("closed", f"{symbol} is {_STOPPED[stoppage]} ({reason}); wait until it resumes (I5)")
    if contract.auction is not None:
        text = f"{contract.instrument.symbol} is booking the trades of its auction"
        raise Refusal("closed", f"{text}; send this again in a moment (A4)")
    if contract.instrument.legs and (reason := held_by_leg(market, contract)):
        raise Refusal("closed", f"{contract.instrument.symbol} does not trade while {reason} (X1)")


def check_outright(instrument: Instrument) -> None:
    """For a deal outside the book, or its quotes."""
    if instrument.legs:
        text = f"{instrument.symbol} is a spread, which trades only in its book"
        raise Refusal("unsupported", f"{text}; name its legs, {' and '.join(instrument.legs)}, instead (X1)")


def check_outside_auction(contract: Contract, order: Order) -> None:
    """For a deal that would fill a live order outside the book's priority."""
    if contract.call is not None or order.hold:
        raise Refusal(
            "conflict", f"Order {order.id} is waiting for an auction, and can trade only in it (A1)"
        )


def check_active(firm: ParticipantState) -> None:
    if firm.suspension is not None:
        text = f"Participant {firm.participant.id} is suspended and may only cancel; ask supervision"
        raise Refusal("forbidden", text)


def check_offered(instrument: Instrument, order_type: str) -> None:
    """`order_type` is one of `OPTIONAL_TYPES`."""
    if instrument.terms.offers(order_type):
        return
    text = f"{instrument.symbol} takes limit orders, but no {order_type} orders"
    if order_type == "post-only" and instrument.terms.can_hide_orders:
        raise Refusal("unsupported", f"{text}, whatever its order_types, since it can hide orders (B21)")
    if order_type == "short-sale" and instrument.legs:
        raise Refusal("unsupported", f"{text}, since either side of a spread sells one leg (X1)")
    raise Refusal("unsupported", f'{text}; the operator can add "{order_type}" to its order_types (B1)')


def check_algorithm(market: Market, details: Details) -> None:
    if details.algorithm and details.algorithm not in market.rules.algorithms:
        raise Refusal("invalid", f"Algorithm {details.algorithm} is not registered with the venue (B14)")
