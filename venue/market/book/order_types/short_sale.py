"""B21: a short sale is a sell that keeps its mark in reports and records. The book treats it as any other."""

from venue.market.checks.admission import check_offered
from venue.market.model.order import SELL, NewOrder
from venue.market.model.reference import Instrument
from venue.market.model.refusal import Refusal


def check_terms(instrument: Instrument, request: NewOrder) -> None:
    check_offered(instrument, "short-sale")
    if request.side != SELL:
        raise Refusal("invalid", "Only a sell can be a short sale (B21)")
