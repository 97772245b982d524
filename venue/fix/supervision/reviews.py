"""DontKnowTrade: a side asks for a review of a trade, or agrees to the other side's (S3). News answers it."""

import re
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import read_reason
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import required
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.supervision.reviews import agree, open_review_of, request_review

_TRADE_NUMBER: Final = re.compile(r"(?:[0-9]+(?:-G[0-9]+)?-[TM])?([0-9]{1,18})")
# Engines send the other reasons by themselves, for any fill that they do not recognise.
_PRICE_ERROR_REASONS: Final = ("E", "Z")


def install(router: Router) -> None:
    def dont_know_trade(session: Session, message: Inbound) -> None:
        fields = message.fields
        number = _TRADE_NUMBER.fullmatch(required(fields, tags.ExecID))
        if number is None:
            raise Refusal("not-found", "ExecID (17) must be that of a fill, or the trade's number")
        if fields.get(tags.DKReason) not in _PRICE_ERROR_REASONS:
            text = "DKReason (127) must be E or Z to report a price error (S3); otherwise call supervision"
            raise Refusal("invalid", text)
        router.execute(_dispute, int(number[1]), session.config.participant, read_reason(fields))

    router.route(msg_types.DontKnowTrade, "review", ["trader"], dont_know_trade)


def _dispute(market: Market, trade_id: int, participant: str, reason: str) -> None:
    review = open_review_of(market, trade_id)
    if review is not None and participant in review.sides:
        agree(market, trade_id, participant)
    else:
        request_review(market, trade_id, participant, reason)
