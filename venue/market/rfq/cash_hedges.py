"""R8: each side's cash member confirms or declines the cash trade that goes with a hit.

The cash trade is made away from the venue. The RFQ's own trades stand whatever the answer: a hedge that
is declined, or unanswered at the end of the day, alerts supervision, which alone cancels trades (S1).
"""

from typing import Final

from msgspec.structs import replace

from venue.market.model.order import BUY
from venue.market.model.refusal import Refusal
from venue.market.model.state import Market
from venue.market.model.subject import Subject, on
from venue.market.model.timers import clear_timer, set_timer
from venue.market.model.trade import TradeCancelled
from venue.market.notices.alerts import raise_alert
from venue.market.rfq.model import CashHedge, CashHedgeChanged, HedgeStatus, Origin, QuoteHit
from venue.market.rfq.state import Rfq, Rfqs
from venue.market.rfq.strategy import hedge_quantity, hedge_side

HEDGE_PREFIX: Final = "H-"
_MIDNIGHT: Final = 24 * 60


def ask_cash_members(market: Market, rfq: Rfq, hit: QuoteHit) -> None:
    hedge = rfq.request.strategy.hedge
    applicant_cash, recipient_cash = rfq.request.principal.cash, hit.quote.principal.cash
    if hedge is None or applicant_cash is None or recipient_cash is None:
        return
    applicant, recipient = (rfq.applicant, applicant_cash), (hit.quote.origin.participant, recipient_cash)
    recipient_side = hit.taken.side * hedge_side(hedge)
    for (participant, cash), (counterparty, other), side in (
        (applicant, recipient, -recipient_side),
        (recipient, applicant, recipient_side),
    ):
        asked = CashHedge(
            id=f"{HEDGE_PREFIX}{hit.trade_ids[0]}-{'B' if side == BUY else 'S'}",
            number=rfq.number,
            participant=participant,
            counterparty=counterparty,
            counterparty_member=other.member,
            details=cash,
            symbol=hedge.symbol,
            side=side,
            price=hedge.price,
            quantity=hedge_quantity(market, hedge, hit.taken.quantity),
            trade_ids=hit.trade_ids,
            due=market.hours.at(market.day.today, _MIDNIGHT),
        )
        market.emit(CashHedgeChanged(market.now, asked))
        set_timer(market, "cash-hedge", asked.id, asked.due)


def answer_cash_hedge(
    market: Market, hedge_id: str, origin: Origin, confirm: bool, text: str = ""
) -> CashHedge:
    hedge = market.part(Rfqs).cash_hedges.get(hedge_id)
    if hedge is None or hedge.details.member != origin.participant:
        raise Refusal("not-found", "Unknown cash hedge; name one of today's that you were asked to validate")
    if hedge.status != "pending":
        raise Refusal("too-late", f"Cash hedge {hedge_id} is already {hedge.status}")
    clear_timer(market, "cash-hedge", hedge_id)
    hedge = _settle(market, hedge, "confirmed" if confirm else "declined", text, origin)
    if not confirm:
        _alert_supervision(market, hedge)
    return hedge


def _lapse(market: Market, hedge_id: str) -> None:
    hedge = market.part(Rfqs).cash_hedges[hedge_id]
    _alert_supervision(market, _settle(market, hedge, "lapsed", "No answer by the end of the day"))


def _end_with_the_trade(market: Market, event: TradeCancelled) -> None:
    """A hit's trades fall together, which leaves nothing to hedge. An answer already given stands."""
    for hedge in list(market.part(Rfqs).cash_hedges.values()):
        if hedge.status == "pending" and event.trade.id in hedge.trade_ids:
            clear_timer(market, "cash-hedge", hedge.id)
            _settle(market, hedge, "cancelled", "Supervision has cancelled the trades that it goes with")


def _settle(
    market: Market, hedge: CashHedge, status: HedgeStatus, text: str, origin: Origin | None = None
) -> CashHedge:
    hedge = replace(hedge, status=status, text=text)
    market.emit(CashHedgeChanged(market.now, hedge, origin))
    return hedge


def _alert_supervision(market: Market, hedge: CashHedge) -> None:
    trades = ", ".join(map(str, hedge.trade_ids))
    text = f"{hedge.details.member} did not validate cash hedge {hedge.id}, which goes with trades {trades}"
    text += f": {hedge.text}" if hedge.text else ""
    raise_alert(market, f"cash-hedge-{hedge.status}", text, participant=hedge.participant, subject=hedge.id)


SUBJECT = Subject(
    reactions=[on(TradeCancelled, _end_with_the_trade)],
    timers={"cash-hedge": _lapse},
)
