"""QuoteCancel, which serves the quotes in the book as well as those in RFQs."""

from attrs import evolve

from venue.fix import msg_types, tags
from venue.fix.mass_quotes.acknowledgement import (
    CANCELLED_ALL,
    CANCELLED_FOR_SYMBOLS,
    REJECTED,
    RefusedEntry,
    acknowledge,
    reject,
)
from venue.fix.mass_quotes.handlers import is_repeat, note_received
from venue.fix.message import Inbound
from venue.fix.orders.selection import client_selector
from venue.fix.router import Route, Router
from venue.fix.session.session import Session
from venue.fix.values import read_id
from venue.market.book.mass_quotes import withdraw
from venue.market.model.order import Order
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.quoters import Quoters, live_sides
from venue.market.rfq.model import BOOK_PREFIX
from venue.market.rfq.quotes import live_quotes

_BY_SYMBOL, _ALL, _BY_ID = "1", "4", "5"  # QuoteCancelType (298)


def install(router: Router) -> None:
    """It takes over the route that requests for quote have installed, and passes on what is theirs."""
    for_rfqs = router.routes[msg_types.QuoteCancel]
    cancels = QuoteCancels(router, for_rfqs)
    router.routes[msg_types.QuoteCancel] = evolve(for_rfqs, handle=cancels.cancel, refuse=cancels.refuse)


class QuoteCancels:
    def __init__(self, router: Router, for_rfqs: Route) -> None:
        self._market, self._execute, self._for_rfqs = router.market, router.execute, for_rfqs

    def cancel(self, session: Session, message: Inbound) -> None:
        if not self._concerns_the_book(session, message):
            self._for_rfqs.handle(session, message)
            return
        read_id(message.fields, tags.QuoteID)
        kind = message.fields.get(tags.QuoteCancelType, _BY_ID)
        if kind not in (_BY_SYMBOL, _ALL, _BY_ID):
            raise Refusal("unsupported", "QuoteCancelType (298) must be 1 (by symbol), 4 (all) or 5 (by id)")
        status = CANCELLED_ALL if kind == _ALL else CANCELLED_FOR_SYMBOLS
        if is_repeat(self._market, session, message):
            acknowledge(session, message, status, "Already received; nothing was changed")
            return
        self._cancel_in_rfqs(session, message)
        count = self._execute(_cancel, session, message)
        unknown = [] if kind == _ALL else self._unknown_symbols(message)
        if unknown and len(unknown) == len(message.values(tags.Symbol)):
            acknowledge(session, message, REJECTED, refused=unknown)
        else:
            acknowledge(session, message, status, f"Sides cancelled in the book: {count}", unknown)

    def refuse(self, session: Session, message: Inbound, refusal: Refusal) -> None:
        refuse = reject if self._concerns_the_book(session, message) else self._for_rfqs.refuse
        refuse(session, message, refusal)

    def _concerns_the_book(self, session: Session, message: Inbound) -> bool:
        """Not if it names an RFQ or a quote in one, nor if the participant has never sent a MassQuote."""
        if session.dialect.is_42:
            return True
        fields, participant = message.fields, session.config.participant
        if participant not in self._market.part(Quoters).by_participant:
            return False
        if tags.QuoteReqID in fields or tags.QuoteEntryID in fields:
            return False
        return fields.get(tags.QuoteCancelType) == _ALL or not any(
            fields.get(tags.QuoteID) in (quote.origin.reference, quote.id)
            for quote in live_quotes(self._market, participant)
        )

    def _cancel_in_rfqs(self, session: Session, message: Inbound) -> None:
        if not session.dialect.is_42 and live_quotes(self._market, session.config.participant):
            try:
                self._for_rfqs.handle(session, message)
            except Refusal as refusal:
                if refusal.cause != "not-found":
                    raise

    def _unknown_symbols(self, message: Inbound) -> list[RefusedEntry]:
        """Its entries have no ids, so they go by their places."""
        unknown = []
        for place, symbol in enumerate(message.values(tags.Symbol), start=1):
            try:
                self._market.contract(symbol)
            except Refusal as refusal:
                if not symbol.startswith(BOOK_PREFIX):
                    unknown.append(RefusedEntry("1", str(place), symbol, refusal))
        return unknown


def _cancel(market: Market, session: Session, message: Inbound) -> int:
    """The sides are chosen within the command, since a timer that is due may end some of them first."""
    participant = session.config.participant
    is_selected = client_selector(participant, message)
    note_received(market, session, message)
    live = live_sides(market, participant)
    sides = [it for it in live if is_selected(it.details) and _is_chosen(market, it, message)]
    return withdraw(market, sides, session.key, "Cancelled by a QuoteCancel")


def _is_chosen(market: Market, order: Order, message: Inbound) -> bool:
    fields, details = message.fields, order.details
    assert details is not None
    kind = fields.get(tags.QuoteCancelType)
    if kind == _ALL:
        return True
    symbols = set(map(market.symbol_of, message.values(tags.Symbol)))
    if symbols and order.symbol not in symbols:
        return False
    return bool(symbols and kind != _BY_ID) or fields.get(tags.QuoteID) == details.quote_id
