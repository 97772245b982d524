"""Which RFQs and quotes a QuoteStatusRequest asks about. Every selector in it narrows the choice."""

from venue.fix import tags
from venue.fix.common.fields import NO_SYMBOLS
from venue.fix.message import Inbound
from venue.fix.orders.selection import client_selector, names_client
from venue.market.model.state import Market
from venue.market.rfq.model import Quote, book_symbol
from venue.market.rfq.state import Rfq


class Selection:
    def __init__(self, market: Market, participant: str, message: Inbound) -> None:
        fields = message.fields
        self._participant, self._is_for_client = participant, client_selector(participant, message)
        self._request_id, self._quote_id = fields.get(tags.QuoteReqID), fields.get(tags.QuoteID)
        symbol = fields.get(tags.Symbol, "")
        self._symbol = None if symbol in NO_SYMBOLS else market.symbol_of(symbol)
        self.is_everything = not (self._request_id or self._quote_id or self._symbol or names_client(message))

    def covers(self, rfq: Rfq) -> bool:
        names = [None, str(rfq.number)]
        if rfq.applicant == self._participant:
            if not self._is_for_client(rfq.request.principal.details):
                return False
            names.append(rfq.request.origin.reference)
        symbols = None, book_symbol(rfq.number), *rfq.request.strategy.listed_symbols
        has_quote = self._quote_id in (None, str(rfq.number)) or bool(self.quotes_in(rfq))
        return self._request_id in names and self._symbol in symbols and has_quote

    def quotes_in(self, rfq: Rfq) -> list[Quote]:
        """Of those that the participant may see. Only its sender knows a quote by the id that it gave."""
        is_applicant = rfq.applicant == self._participant
        own = (it for it in rfq.quotes_of(self._participant) if self._is_for_client(it.principal.details))
        seen = rfq.quotes.values() if is_applicant else own
        return [
            quote
            for quote in seen
            if self._quote_id in (None, str(rfq.number), quote.id)
            or (not is_applicant and self._quote_id == quote.origin.reference)
        ]
