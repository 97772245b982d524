"""QuoteRequest, Quote, QuoteCancel and QuoteResponse (R1-R9)."""

import secrets

from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOL, may_be_repeat, read_reason
from venue.fix.common.routing import routing_back, routing_to_keep
from venue.fix.message import Inbound
from venue.fix.orders.selection import client_selector, names_client
from venue.fix.rfq import writing
from venue.fix.rfq.agreement import check_same_principal, check_same_strategy
from venue.fix.rfq.reading import (
    check_subject,
    read_hit_terms,
    read_principal,
    read_request,
    read_sides,
    read_tier,
)
from venue.fix.rfq.reports import RfqReports
from venue.fix.router import Handler, Router, answer, business_reject
from venue.fix.session.session import Session
from venue.fix.values import read_id, read_number, read_time, required
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.mass_cancels import MassCancelled, MassCancels
from venue.market.rfq.cash_hedges import HEDGE_PREFIX, answer_cash_hedge
from venue.market.rfq.hits import hit_quote
from venue.market.rfq.model import BOOK_PREFIX, Origin, Quote, Request, book_symbol, slot_of
from venue.market.rfq.quotes import (
    WantedSide,
    cancel_quote,
    cancel_quotes_on_disconnect,
    enter_quote,
    live_quotes,
)
from venue.market.rfq.requests import DRAW_BITS, close_rfq, known_rfq, open_rfq, publish_rfq
from venue.market.rfq.state import Rfq, Rfqs

_HIT, _PASS = "1", "6"  # QuoteRespType (694)
_ONE_SYMBOL, _ALL_QUOTES = "1", "4"  # QuoteCancelType (298)
_QUOTE_CANCEL_MARK = "\x01"  # no ClOrdID can have it, so these are kept apart from mass cancels of orders


def install(router: Router) -> None:
    reports = RfqReports(router)
    steps = RfqSteps(router)
    router.route(msg_types.QuoteRequest, "rfq-request", ["trader"], _not_in_42(steps.request), _refuse)
    router.route(msg_types.Quote, "rfq-quote", ["trader"], _not_in_42(steps.quote), _refuse)
    # A throttle must never keep a participant from reducing its risk.
    router.route(
        msg_types.QuoteCancel,
        "rfq-quote-cancel",
        ["trader"],
        _not_in_42(steps.cancel),
        _refuse,
        throttled=False,
    )
    router.route(msg_types.QuoteResponse, "rfq-response", ["trader"], _not_in_42(steps.respond), _refuse)
    router.route(
        msg_types.QuoteStatusRequest, "rfq-status", ["trader"], _not_in_42(reports.restate_all), _refuse
    )
    router.logout_hooks.append(steps.disconnected)


class RfqSteps:
    def __init__(self, router: Router) -> None:
        self._market = router.market
        self._execute = router.execute

    def request(self, session: Session, message: Inbound) -> None:
        fields = message.fields
        origin, publishes = _origin(session, fields, tags.QuoteReqID), fields.get(tags.PrivateQuote) == "N"
        rfqs = self._market.part(Rfqs)
        number = rfqs.references.get((origin.participant, origin.reference))
        if publishes:
            rfq = known_rfq(self._market, number or _number(origin.reference), origin.participant)
            if may_be_repeat(fields) and rfq.published is not None and rfq.applicant == origin.participant:
                _restate(session, fields, rfq)
            else:
                self._execute(publish_rfq, rfq.number, origin)
            return
        request = read_request(self._market, message, origin)
        if may_be_repeat(fields) and number is not None and _same_request(rfqs.today[number], request):
            _restate(session, fields, rfqs.today[number])
        else:
            self._execute(open_rfq, request, secrets.randbits(DRAW_BITS))

    def quote(self, session: Session, message: Inbound) -> None:
        fields, origin = message.fields, _origin(session, message.fields, tags.QuoteID)
        rfq = known_rfq(self._market, _number(required(fields, tags.QuoteReqID)), origin.participant)
        check_subject(self._market, message, rfq)
        check_same_strategy(self._market, message, rfq)
        if (
            tags.ValidUntilTime in fields
            and read_time(fields[tags.ValidUntilTime], "ValidUntilTime (62)") < rfq.deadline
        ):
            text = "A quote is firm until it is cancelled or the RFQ ends; leave out ValidUntilTime (62) (R2)"
            raise Refusal("unsupported", text)
        sides = read_sides(self._market, message, rfq.request.strategy)
        tier = read_tier(fields) or 1
        if may_be_repeat(fields) and (earlier := _same_quote(rfq, origin, tier, sides)) is not None:
            if fields.get(tags.PossResend) == "Y":
                live = rfq.quotes.get(earlier.slot)
                status = writing.ACCEPTED if live and live.id == earlier.id else writing.REMOVED
                answer(
                    session,
                    message,
                    msg_types.QuoteStatusReport,
                    writing.echoed_status(fields, status, "Already entered"),
                )
            return
        principal = read_principal(message)
        self._execute(
            enter_quote, rfq.number, origin, principal, sides, session.config.cancel_on_disconnect, tier=tier
        )

    def cancel(self, session: Session, message: Inbound) -> None:
        fields, origin = message.fields, _origin(session, message.fields, tags.QuoteID)
        if tags.QuoteReqID in fields and not names_client(message):
            self._execute(cancel_quote, _number(fields[tags.QuoteReqID]), origin, read_tier(fields))
        elif tags.QuoteReqID not in fields and fields.get(tags.QuoteCancelType) == _ALL_QUOTES:
            self._execute(_cancel_all, session, message, origin)
        elif quotes := _narrowed(self._chosen_quotes(message, origin), origin.participant, message):
            for quote in quotes:
                self._execute(cancel_quote, quote.number, origin, quote.tier)
        else:
            cure = "give the RFQ's number in QuoteReqID (131), and no other client or account"
            raise Refusal("not-found", f"No live quote matches; {cure}")

    def respond(self, session: Session, message: Inbound) -> None:
        fields, origin = message.fields, _origin(session, message.fields, tags.QuoteRespID)
        subject, kind = required(fields, tags.QuoteID), fields.get(tags.QuoteRespType)
        if kind not in (_HIT, _PASS):
            raise Refusal(
                "unsupported", "QuoteRespType (694) must be 1 (hit or confirm) or 6 (close or decline)"
            )
        if subject.startswith(HEDGE_PREFIX):
            self._execute(answer_cash_hedge, subject, origin, kind == _HIT, read_reason(fields))
        elif kind == _HIT:
            self._hit(session, message, subject)
        else:
            rfq = known_rfq(self._market, _number(subject), origin.participant)
            if may_be_repeat(fields) and rfq.ending is not None and rfq.ending.origin == origin:
                _restate(session, fields, rfq)
            else:
                self._execute(close_rfq, rfq.number, origin)

    def disconnected(self, session: Session) -> None:
        if session.config.cancel_on_disconnect:
            self._execute(cancel_quotes_on_disconnect, session.key)

    def _hit(self, session: Session, message: Inbound, quote_id: str) -> None:
        """The fills carry the hit's ClOrdID, or else its QuoteRespID."""
        fields = message.fields
        origin = _origin(session, fields, tags.ClOrdID if tags.ClOrdID in fields else tags.QuoteRespID)
        rfq = known_rfq(self._market, read_number(quote_id.partition("-")[0]), origin.participant)
        if may_be_repeat(fields) and any(
            (hit.origin, hit.quote.id) == (origin, quote_id) for hit in rfq.hits
        ):
            if fields.get(tags.PossResend) == "Y":
                answer(
                    session,
                    message,
                    msg_types.QuoteStatusReport,
                    writing.echoed_status(fields, writing.ACCEPTED, "Already traded"),
                )
            return
        check_subject(self._market, message, rfq)
        if origin.participant == rfq.applicant:  # nobody else may learn from a refusal who stands behind it
            check_same_strategy(self._market, message, rfq)
            check_same_principal(fields, rfq)
        self._execute(hit_quote, rfq.number, quote_id, origin, *read_hit_terms(fields))

    def _chosen_quotes(self, message: Inbound, origin: Origin) -> list[Quote]:
        quotes, kind = live_quotes(self._market, origin.participant), message.fields.get(tags.QuoteCancelType)
        if tags.QuoteReqID in message.fields:
            return [quote for quote in quotes if quote.number == _number(message.fields[tags.QuoteReqID])]
        named = [
            quote for quote in quotes if origin.reference in (quote.origin.reference or quote.id, quote.id)
        ]
        if named or kind != _ONE_SYMBOL or tags.NoQuoteEntries not in message.fields:
            return named
        symbols = {
            self._market.symbol_of(entry.get(tags.Symbol, NO_SYMBOL))
            for entry in message.group(tags.NoQuoteEntries, (tags.Symbol,))
        }
        today = self._market.part(Rfqs).today
        return [
            q for q in quotes if symbols & {today[q.number].request.strategy.symbol, book_symbol(q.number)}
        ]


def _cancel_all(market: Market, session: Session, message: Inbound, origin: Origin) -> None:
    """A PossResend of one that was carried out spares the quotes entered since.

    A PossDup does not: it gets here only if it was never received, and engines use one QuoteID many times.
    """
    fields = message.fields
    key = origin.participant, session.key, f"{_QUOTE_CANCEL_MARK}{origin.reference}"
    if fields.get(tags.PossResend) == "Y" and key in market.part(MassCancels).counts:
        quotes, text = [], "Already cancelled"
    else:
        quotes = _narrowed(live_quotes(market, origin.participant), origin.participant, message)
        text = "You have no live quotes"
        for quote in quotes:
            cancel_quote(market, quote.number, origin, quote.tier)
        market.emit(MassCancelled(market.now, *key, len(quotes)))
    if not quotes:
        status = writing.echoed_status(fields, writing.ACCEPTED, text)
        answer(session, message, msg_types.QuoteStatusReport, status)


def _narrowed(quotes: list[Quote], participant: str, message: Inbound) -> list[Quote]:
    tier, is_selected = read_tier(message.fields), client_selector(participant, message)
    return [it for it in quotes if tier in (None, it.tier) and is_selected(it.principal.details)]


def _not_in_42(handle: Handler) -> Handler:
    def checked(session: Session, message: Inbound) -> None:
        if session.dialect.is_42:
            raise Refusal("unsupported", "Request for quote needs a FIX 4.4 or 5.0 SP2 session, or the API")
        handle(session, message)

    return checked


def _refuse(session: Session, message: Inbound, refusal: Refusal) -> None:
    if session.dialect.is_42:
        business_reject(session, message, refusal)
    elif message.msg_type == msg_types.QuoteRequest:
        answer(
            session, message, msg_types.QuoteRequestReject, writing.request_reject(message.fields, refusal)
        )
    else:
        answer(
            session,
            message,
            msg_types.QuoteStatusReport,
            writing.quote_reject(session.dialect, message.fields, refusal),
        )


def _origin(session: Session, fields: dict[str, str], tag: str) -> Origin:
    return Origin(
        session.config.participant, session.key, read_id(fields, tag), routing=routing_to_keep(fields)
    )


def _number(text: str) -> int | None:
    return read_number(text.removeprefix(BOOK_PREFIX))


def _restate(session: Session, fields: dict[str, str], rfq: Rfq) -> None:
    """A step that was taken before is not taken again. PossResend gets the RFQ's status."""
    if fields.get(tags.PossResend) == "Y":
        status, text = (
            (writing.REMOVED, rfq.ending.text) if rfq.ending else (writing.ACCEPTED, rfq.phase.title())
        )
        session.send(
            msg_types.QuoteStatusReport,
            routing_back(fields)
            + writing.rfq_status(rfq, rfq.applicant, status, text, fields.get(tags.QuoteRespID, "")),
        )


def _same_request(rfq: Rfq, request: Request) -> bool:
    """The id of an RFQ that has ended can be used again, so the terms count too."""
    one, other = ((it.strategy, it.quantity, it.side, set(it.recipients)) for it in (rfq.request, request))
    return one == other


def _same_quote(rfq: Rfq, origin: Origin, tier: int, wanted: list[WantedSide]) -> Quote | None:
    """Engines may keep one QuoteID for every version, so only the last with that id can be a repeat.

    A return to an earlier price is a new version: to drop it would leave another price firm.
    """
    versions = reversed(rfq.versions.get(slot_of(origin.participant, tier), []))
    last = next((quote for quote in versions if quote.origin == origin), None)
    if last is None or len(last.sides) != len(wanted):
        return None
    is_same = all(
        (new.side, new.price, new.quantity or rfq.request.quantity) == (old.side, old.price, old.quantity)
        and tuple(new.leg_prices) in ((), old.leg_prices)
        for new, old in zip(wanted, last.sides, strict=True)
    )
    return last if is_same else None
