"""MassQuote, and the notice that a participant's protection has tripped (B22)."""

from venue.fix import msg_types, tags
from venue.fix.inbound.instruments import symbols_named
from venue.fix.mass_quotes.acknowledgement import (
    ACCEPTED,
    CANCELLED_ALL,
    REJECTED,
    RefusedEntry,
    acknowledge,
    reject,
)
from venue.fix.mass_quotes.reading import SIDE_TAGS, Entry, inbound, read_entries, read_quote
from venue.fix.mass_quotes.status import answer_status_requests
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import SIDE_CODES
from venue.fix.writer import field
from venue.market.book.mass_quotes import TwoWayQuote, make_way, replace_quote, withdraw_refused
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.orders.quote_protection import reset_protection
from venue.market.orders.quoters import ProtectionTripped, QuotesReceived, quoter_of

_ACTION = "mass-quote"


def install(router: Router) -> None:
    quotes = MassQuotes(router)
    router.route(msg_types.MassQuote, _ACTION, ["trader"], quotes.enter, reject, checks_itself=True)
    router.report(ProtectionTripped, quotes.tripped)
    answer_status_requests(router)


def is_repeat(market: Market, session: Session, message: Inbound) -> bool:
    """A PossDup is not one: it gets here only if it was never received, and engines reuse QuoteIDs."""
    references = quoter_of(market, session.config.participant).references.get(session.key, ())
    return message.fields.get(tags.PossResend) == "Y" and _reference(message) in references


def note_received(market: Market, session: Session, message: Inbound) -> None:
    market.emit(QuotesReceived(market.now, session.config.participant, session.key, _reference(message)))


class MassQuotes:
    def __init__(self, router: Router) -> None:
        self._router, self._market, self._execute = router, router.market, router.execute

    def enter(self, session: Session, message: Inbound) -> None:
        """Each entry is a command, so the stops that it triggers enter before the next. All share a turn."""
        entries = read_entries(self._market, message)
        if is_repeat(self._market, session, message):
            acknowledge(session, message, ACCEPTED, "Already received; nothing was changed")
            return
        self._execute(note_received, session, message)
        if message.fields.get(tags.MMProtectionReset) == "Y":
            self._execute(reset_protection, session.config.participant)
        read = [self._read(session, entry) for entry in entries]
        self._execute(make_way, [each for each in read if isinstance(each, TwoWayQuote)])
        refused = []
        for entry, quote in zip(entries, read, strict=True):
            refusal = self._replace(quote) if isinstance(quote, TwoWayQuote) else quote
            if refusal is not None:
                self._withdraw(session, entry)  # an earlier entry may have quoted the same instrument
                self._record(session, entry, refusal)
                symbol = entry.message.fields.get(tags.Symbol, "")
                refused.append(RefusedEntry(entry.set_id, entry.id, symbol, refusal))
        status = REJECTED if refused and len(refused) == len(entries) else ACCEPTED
        acknowledge(session, message, status, refused=refused)

    def tripped(self, event: ProtectionTripped) -> None:
        """Each session that quotes hears of it, even if it had no side left to cancel."""
        text = field(tags.Text, f"{event.text}; reset it to quote again (B22)")
        for session in self._router.sessions_of(event.participant, "trader"):
            if session.key in quoter_of(self._market, event.participant).references:
                session.send(msg_types.MassQuoteAck, field(tags.QuoteStatus, CANCELLED_ALL) + text)

    def _read(self, session: Session, entry: Entry) -> TwoWayQuote | Refusal:
        try:
            return read_quote(self._market, session, entry)
        except Refusal as refusal:
            self._withdraw(session, entry)
            return refusal

    def _withdraw(self, session: Session, entry: Entry) -> None:
        for symbol in symbols_named(self._market, entry.message.fields):
            self._execute(withdraw_refused, session.config.participant, symbol, session.key)

    def _replace(self, quote: TwoWayQuote) -> Refusal | None:
        try:
            self._execute(replace_quote, quote)
        except Refusal as refusal:
            return refusal
        return None

    def _record(self, session: Session, entry: Entry, refusal: Refusal) -> None:
        """S6: each side goes on record as the order that it would have been."""
        fields = entry.message.fields
        sides = [
            [
                (tags.Side, SIDE_CODES[side]),
                (tags.Price, fields.get(names.price, "")),
                (tags.OrderQty, fields.get(names.size) or fields.get(names.default_size, "")),
            ]
            for side, names in SIDE_TAGS.items()
            if names.price in fields or names.size in fields
        ]
        for terms in sides or [[]]:
            as_order = inbound([*entry.message.pairs(), (tags.ClOrdID, fields[tags.QuoteID]), *terms])
            self._router.record_refusal(session, as_order, _ACTION, refusal)


def _reference(message: Inbound) -> str:
    return f"{message.msg_type} {message.fields.get(tags.QuoteID, '')}"
