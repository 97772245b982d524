"""R1, R3 and R6: opening, publishing and ending an RFQ."""

from typing import Final

from msgspec.structs import replace

from venue.market.checks.admission import check_active, check_algorithm, check_trading
from venue.market.checks.filters import check_filters
from venue.market.model.day_events import MarketClosed
from venue.market.model.listing_events import ContractsRenamed, InstrumentRemoved, TradingStopped
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.units import SCALE, SECOND
from venue.market.notices.news import post_news
from venue.market.rfq.model import (
    EndCause,
    Origin,
    Principal,
    QuoteCancelled,
    Request,
    RfqEnded,
    RfqOpened,
    RfqPublished,
    Strategy,
    book_symbol,
)
from venue.market.rfq.state import Rfq, Rfqs, open_rfqs
from venue.market.rfq.strategy import MAX_RATIO, check_size, hedge_quantity
from venue.market.volatility.limits import check_limits
from venue.market.volatility.probes import watching_for_probes

NUMBERS_A_DAY: Final = 10_000_000
DRAW_BITS: Final = 84  # enough for an RFQ's number, and for a secret that fits 64 bits


def open_rfq(market: Market, request: Request, draw: int) -> Rfq:
    """`draw` is a random number. A count would tell of other RFQs, or of who asked for this one."""
    origin, strategy = request.origin, request.strategy
    request = replace(request, recipients=tuple(dict.fromkeys(request.recipients)))
    check_active(market.participant(origin.participant))
    check_legs_trading(market, strategy)
    _check_hedge(market, request)
    check_size(market, strategy, request.quantity)
    _check_recipients(market, request)
    check_principal(market, request.principal, strategy)
    _check_room(market, origin)
    rfqs = market.part(Rfqs)
    if request.strategy.cleared:
        request = replace(request, secret=draw // NUMBERS_A_DAY)
    number = int(f"{market.day.today:%y%m%d}") * NUMBERS_A_DAY + draw % NUMBERS_A_DAY
    while number in rfqs.today:
        number += 1
    deadline = market.now + market.rules.rfq_private_seconds * SECOND
    market.emit(RfqOpened(market.now, number, request, deadline))
    set_timer(market, "rfq", str(number), deadline)
    return rfqs.today[number]


def publish_rfq(market: Market, number: int | None, origin: Origin) -> Rfq:
    rfq = own_rfq(market, number, origin.participant, "publish it (R3)")
    if rfq.published is not None:
        raise Refusal("conflict", f"RFQ {number} is already published")
    deadline = market.now + market.rules.rfq_published_seconds * SECOND
    market.emit(RfqPublished(market.now, rfq.number, origin, deadline))
    set_timer(market, "rfq", str(number), deadline)
    # Neither the quantity nor the side is announced: either may be large in scale.
    symbol, subject = book_symbol(rfq.number), rfq.request.strategy.describe()
    text = f"{symbol} is a request for quote in {subject}. Its book is market data under that symbol"
    post_news(market, f"{symbol} is published", f"{text} until {market.hours.format(deadline)}.")
    return rfq


def close_rfq(market: Market, number: int | None, origin: Origin) -> Rfq:
    rfq = own_rfq(market, number, origin.participant, "close it (R6)")
    end_rfq(market, rfq, "request", "Closed by the applicant", origin)
    return rfq


def end_rfq(market: Market, rfq: Rfq, cause: EndCause, text: str, origin: Origin | None = None) -> None:
    for quote in list(rfq.quotes.values()):
        market.emit(QuoteCancelled(market.now, quote, "rfq-ended", text))
    clear_timer(market, "rfq", str(rfq.number))
    market.emit(RfqEnded(market.now, rfq.number, cause, text, origin))


def is_known_to(rfq: Rfq, participant: str) -> bool:
    """R1 and R3. No participant stands for the venue's operators."""
    return rfq.published is not None or participant in ("", rfq.applicant, *rfq.request.recipients)


def known_rfq(market: Market, number: int | None, participant: str) -> Rfq:
    rfq = market.part(Rfqs).today.get(number or 0)
    if rfq is None or not is_known_to(rfq, participant):
        raise unknown_rfq()
    return rfq


def unknown_rfq() -> Refusal:
    """The one answer for an RFQ that does not exist and for one that is private to others."""
    return Refusal("not-found", "Unknown RFQ; name one of today's that you opened or were asked to quote")


def own_rfq(market: Market, number: int | None, participant: str, step: str) -> Rfq:
    rfq = known_rfq(market, number, participant)
    if rfq.applicant != participant:
        raise Refusal("forbidden", f"Only the applicant of RFQ {number} can {step}")
    check_open(rfq)
    return rfq


def check_open(rfq: Rfq) -> None:
    if rfq.ending is not None:
        raise Refusal("too-late", f"RFQ {rfq.number} has ended: {rfq.ending.text}")


def check_legs_trading(market: Market, strategy: Strategy) -> None:
    for symbol in strategy.listed_symbols:
        check_trading(market, market.contract(symbol))


def check_principal(market: Market, principal: Principal, strategy: Strategy) -> None:
    """R8."""
    details, cash = principal.details, principal.cash
    needed = {
        "client": details.client,
        "decision maker": details.decision_maker,
        "executor": details.executor,
    }
    if strategy.hedge is not None and strategy.hedge.cash:
        needed |= {
            "cash member": cash.member if cash else "",
            "cash client": cash.client if cash else "",
            "cash decision maker": cash.decision_maker if cash else "",
            "cash executor": cash.executor if cash else "",
        }
    elif cash is not None:
        raise Refusal("invalid", "This RFQ has no cash hedge; leave out the cash details (R8)")
    if missing := [name for name, value in needed.items() if not value.strip()]:
        raise Refusal("invalid", f"Give the {', the '.join(missing)} (R8)")
    if cash is not None and cash.member not in market.participants:
        raise Refusal("invalid", f"Unknown cash member {cash.member}; name a participant (R8)")
    check_algorithm(market, details)


def _check_hedge(market: Market, request: Request) -> None:
    strategy, quantity, hedge = request.strategy, request.quantity, request.strategy.hedge
    if hedge is None:
        return
    if not 0 < abs(hedge.delta) <= MAX_RATIO:
        raise Refusal(
            "invalid", f"A hedge's delta is not 0, and at most {MAX_RATIO // SCALE} either way (R7)"
        )
    if any(leg.symbol == hedge.symbol for leg in strategy.legs):
        raise Refusal("invalid", f"{hedge.symbol} is a leg, so it cannot be the hedge too (R7)")
    if not hedge.cash:
        contract = market.contract(hedge.symbol)
        legs = [market.contract(leg.symbol).instrument for leg in strategy.legs]
        if any(leg.contract_key == contract.instrument.contract_key for leg in legs):
            raise Refusal(
                "invalid", f"{hedge.symbol} is a leg under another name, so it cannot be the hedge (R7)"
            )
        check_filters(contract.instrument, hedge.price, hedge_quantity(market, hedge, quantity))
        with watching_for_probes(market, request.origin.participant, [hedge.symbol]):
            check_limits(contract, hedge.price)


def _check_recipients(market: Market, request: Request) -> None:
    most = market.rules.max_rfq_recipients
    if not 0 < len(request.recipients) <= most:
        raise Refusal("invalid", f"An RFQ has from 1 to {most} recipients (R1)")
    for recipient in request.recipients:
        if recipient not in market.participants:
            raise Refusal("invalid", f"Unknown recipient {recipient}; name a participant (R1)")
        if recipient == request.origin.participant:
            raise Refusal("invalid", "The applicant cannot be a recipient of its own RFQ (R1)")


def _check_room(market: Market, origin: Origin) -> None:
    rfqs, most = market.part(Rfqs), market.rules.max_open_rfqs
    earlier = rfqs.references.get((origin.participant, origin.reference))
    if earlier in rfqs.open_numbers:
        raise Refusal("duplicate", f"{origin.reference} is the id of your open RFQ {earlier}; use a new one")
    if sum(applicant == origin.participant for applicant in rfqs.open_numbers.values()) >= most:
        raise Refusal("throttled", f"A participant has at most {most} RFQs open; close one first")


def _expire(market: Market, key: str) -> None:
    rfq = market.part(Rfqs).today[int(key)]
    text = "Not published in time (R3)" if rfq.published is None else "Its time ran out (R6)"
    end_rfq(market, rfq, "expired", text)


def _on_close(market: Market, event: MarketClosed) -> None:
    _end_all_in(market, "", "The market closed (R6)")


def _on_stop(market: Market, event: TradingStopped) -> None:
    _end_all_in(
        market, event.symbol, f"A {event.stoppage} stopped trading in {event.symbol or 'the venue'} (R6)"
    )


def _on_removal(market: Market, event: InstrumentRemoved) -> None:
    _end_all_in(market, event.symbol, f"{event.symbol} is no longer listed (I2)")


def _on_renaming(market: Market, event: ContractsRenamed) -> None:
    """The close comes before any roll, so only an edited configuration renames the leg of an open RFQ."""
    for old, new in event.names.items():
        _end_all_in(market, old, f"{old} is now called {new} (I6)")


def _end_all_in(market: Market, symbol: str, text: str) -> None:
    for rfq in open_rfqs(market):
        if not symbol or symbol in rfq.request.strategy.listed_symbols:
            end_rfq(market, rfq, "stopped", text)


SUBJECT = Subject(
    reactions=[
        on(MarketClosed, _on_close),
        on(TradingStopped, _on_stop),
        on(InstrumentRemoved, _on_removal),
        on(ContractsRenamed, _on_renaming),
    ],
    timers={"rfq": _expire},
)
