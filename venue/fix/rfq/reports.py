"""Tells each event in an RFQ's life to those who may know of it (R1-R3), and to the market data feed."""

from typing import NamedTuple

from venue.fix import msg_types
from venue.fix.market_data.feed import Feed
from venue.fix.message import Inbound
from venue.fix.rfq import writing
from venue.fix.rfq.selection import Selection
from venue.fix.router import Router, answer
from venue.fix.session.session import Session
from venue.fix.values import read_number
from venue.market.rfq.model import (
    BOOK_PREFIX,
    CashHedgeChanged,
    Origin,
    QuoteCancelled,
    QuoteEntered,
    QuoteHit,
    RfqEnded,
    RfqOpened,
    RfqPublished,
    book_symbol,
)
from venue.market.rfq.state import Rfq, Rfqs, open_rfqs
from venue.market.rfq.transparency import shown_rfq_levels
from venue.market.transparency.pre_trade import ShownLevel


class _Reader(NamedTuple):
    """A session, with the way back to whoever took the step on it."""

    session: Session
    routing: str

    @property
    def key(self) -> str:
        return self.session.key

    def send(self, msg_type: str, body: str) -> None:
        self.session.send(msg_type, self.routing + body)


class RfqReports:
    def __init__(self, router: Router) -> None:
        self._router = router
        self._feed = router.shared(Feed)
        self._feed.add_source(self._levels)
        router.report(RfqOpened, self._opened)
        router.report(RfqPublished, self._published)
        router.report(RfqEnded, self._ended)
        router.report(QuoteEntered, self._quoted)
        router.report(QuoteCancelled, self._cancelled)
        router.report(QuoteHit, self._hit)
        router.report(CashHedgeChanged, self._hedge_changed)

    def restate_all(self, session: Session, message: Inbound) -> None:
        """Answer a QuoteStatusRequest, for a session that has lost track of what is live."""
        market, participant = self._router.market, session.config.participant
        selection = Selection(market, participant, message)
        for rfq in filter(selection.covers, open_rfqs(market)):
            quotes = selection.quotes_in(rfq)
            if participant == rfq.applicant:
                status = writing.rfq_status(rfq, participant, writing.ACCEPTED, rfq.phase.title())
                answer(session, message, msg_types.QuoteStatusReport, status)
                for quote in quotes:
                    answer(session, message, msg_types.Quote, writing.quote_to_applicant(rfq, quote))
            elif participant in rfq.request.recipients:
                answer(session, message, msg_types.QuoteRequest, writing.quote_request(rfq))
                for quote in quotes:
                    status = writing.quote_status(rfq, quote, participant, writing.ACCEPTED, "")
                    answer(session, message, msg_types.QuoteStatusReport, status)
        for hedge in market.part(Rfqs).cash_hedges.values() if selection.is_everything else ():
            if hedge.status == "pending" and participant in (hedge.participant, hedge.details.member):
                answer(session, message, msg_types.QuoteStatusReport, writing.hedge_status(hedge))
        answer(
            session,
            message,
            msg_types.QuoteStatusReport,
            writing.echoed_status(message.fields, writing.QUERY, "Nothing more is live"),
        )

    def _opened(self, event: RfqOpened) -> None:
        rfq = self._rfq(event.number)
        for session in self._traders(event.request.origin):
            session.send(
                msg_types.QuoteStatusReport,
                writing.rfq_status(rfq, rfq.applicant, writing.ACCEPTED, "Private"),
            )
        for recipient in event.request.recipients:
            for session in self._traders(Origin(recipient)):
                session.send(msg_types.QuoteRequest, writing.quote_request(rfq))

    def _published(self, event: RfqPublished) -> None:
        rfq = self._rfq(event.number)
        text = f"Published as {book_symbol(rfq.number)}"
        for session in self._traders(rfq.request.origin, event.origin):
            session.send(
                msg_types.QuoteStatusReport, writing.rfq_status(rfq, rfq.applicant, writing.ACCEPTED, text)
            )

    def _ended(self, event: RfqEnded) -> None:
        rfq = self._rfq(event.number)
        status = writing.EXPIRED if event.cause == "expired" else writing.REMOVED
        for session in self._traders(rfq.request.origin, event.origin):
            answer = _reference(event.origin, session)
            own = writing.ACCEPTED if answer else status
            session.send(
                msg_types.QuoteStatusReport, writing.rfq_status(rfq, rfq.applicant, own, event.text, answer)
            )
        for recipient in rfq.request.recipients:
            for session in self._traders(Origin(recipient)):
                session.send(
                    msg_types.QuoteStatusReport, writing.rfq_status(rfq, recipient, status, event.text)
                )
        if rfq.published is not None:
            self._feed.mark_ended(book_symbol(rfq.number))

    def _quoted(self, event: QuoteEntered) -> None:
        quote, rfq = event.quote, self._rfq(event.quote.number)
        text = writing.leg_prices_text(rfq.request.strategy, quote)
        for session in self._traders(quote.origin):
            session.send(
                msg_types.QuoteStatusReport,
                writing.quote_status(rfq, quote, quote.origin.participant, writing.ACCEPTED, text),
            )
        if (old := event.replaced) is not None:  # another of the recipient's sessions may have sent that one
            for session in self._traders(old.origin):
                if session.key not in [each.key for each in self._traders(quote.origin)]:
                    body = writing.quote_status(rfq, old, old.origin.participant, writing.REMOVED, "Replaced")
                    session.send(msg_types.QuoteStatusReport, body)
        for session in self._traders(rfq.request.origin):
            session.send(msg_types.Quote, writing.quote_to_applicant(rfq, quote))
        self._book_changed(rfq)

    def _cancelled(self, event: QuoteCancelled) -> None:
        if event.cause == "rfq-ended":  # the RFQ's own report says so, once
            return
        quote, rfq = event.quote, self._rfq(event.quote.number)
        asker = event.origin.session if event.origin else ""
        for session in self._traders(quote.origin, event.origin):
            status = writing.ACCEPTED if session.key == asker else writing.REMOVED
            own_id = _reference(event.origin, session)
            body = writing.quote_status(rfq, quote, quote.origin.participant, status, event.text, own_id)
            session.send(msg_types.QuoteStatusReport, body)
        for session in self._traders(rfq.request.origin):
            session.send(
                msg_types.QuoteStatusReport,
                writing.quote_status(rfq, quote, rfq.applicant, writing.REMOVED, event.text),
            )
        self._book_changed(rfq)

    def _hit(self, event: QuoteHit) -> None:
        """The trades report themselves."""
        self._book_changed(self._rfq(event.quote.number))

    def _hedge_changed(self, event: CashHedgeChanged) -> None:
        hedge = event.hedge
        for session in self._traders(Origin(hedge.details.member), Origin(hedge.participant)):
            session.send(
                msg_types.QuoteStatusReport, writing.hedge_status(hedge, _reference(event.origin, session))
            )

    def _book_changed(self, rfq: Rfq) -> None:
        if rfq.phase == "published":
            self._feed.mark_changed(book_symbol(rfq.number))

    def _levels(self, symbol: str, side: int) -> list[ShownLevel] | None:
        market = self._router.market
        rfq = market.part(Rfqs).today.get(read_number(symbol.removeprefix(BOOK_PREFIX)) or 0)
        if rfq is None or rfq.phase != "published" or symbol != book_symbol(rfq.number):
            return None
        return shown_rfq_levels(market, rfq, side)

    def _traders(self, *origins: Origin | None) -> list[_Reader]:
        """Drop copies hear of the trades alone, and FIX 4.2 cannot carry the rest."""
        audiences = (self._router.audience(each.participant, each.session) for each in origins if each)
        sessions = {session.key: session for audience in audiences for session in audience}
        routings = {each.session: each.routing for each in origins if each and each.routing}
        return [
            _Reader(each, routings.get(each.key, ""))
            for each in sessions.values()
            if each.config.role == "trader" and not each.dialect.is_42
        ]

    def _rfq(self, number: int) -> Rfq:
        return self._router.market.part(Rfqs).today[number]


def _reference(origin: Origin | None, session: _Reader) -> str:
    """The id of the message that this one answers, for the session that sent it."""
    return origin.reference if origin is not None and origin.session == session.key else ""
