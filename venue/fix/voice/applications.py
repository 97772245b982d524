"""A broker's two-sided TradeCaptureReport (AE) registers an application (O3). The answer is AR."""

from functools import partial
from typing import Final

from msgspec import json

from venue.fix import msg_types, tags
from venue.fix.common.fields import NO_SYMBOL
from venue.fix.common.routing import routing_back
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.session.session import Session
from venue.fix.values import fix_text, read_id, required
from venue.fix.voice.reading import read_deal, read_desk
from venue.fix.writer import field
from venue.market.model.exact import as_text
from venue.market.model.refusal import Cause, Refusal
from venue.market.model.state import Market
from venue.market.operations.actions import Action, perform
from venue.market.voice.applications import register_application

_ACTION: Final = "register-application"
_REJECT_REASONS: Final[dict[Cause, int]] = {
    "not-found": 1,
    "unknown-symbol": 2,
    "forbidden": 3,
    "unsupported": 4,
}


def install(router: Router) -> None:
    router.route(msg_types.TradeCaptureReport, _ACTION, ["broker"], partial(_register, router), _refuse)


def _register(router: Router, session: Session, message: Inbound) -> None:
    fields = message.fields
    required(fields, tags.TradeReportID)
    key = read_id(fields, tags.TradeReportID)
    deal, desk = read_deal(router.market, message), read_desk(session, fields)
    terms = json.encode({"deal": deal, "desk": desk}, enc_hook=as_text).decode()
    action = Action(
        operator=session.key, role="broker", name=_ACTION, reason="", request=terms, idempotency_key=key
    )

    def register(market: Market) -> str:
        return str(register_application(market, deal, desk).id)

    try:
        trade_id = router.execute(perform, action, register)
    except Refusal as refusal:  # `perform` has put it on record, so the router must not
        _refuse(session, message, refusal)
        return
    number = field(tags.TradeID, trade_id) if session.dialect.is_sp2 else ""
    _acknowledge(
        session,
        fields,
        field(tags.ExecType, "F")
        + field(tags.TrdRptStatus, "0")
        + field(tags.TrdMatchID, trade_id)
        + field(tags.SecondaryExecID, trade_id)
        + number,
    )


def _refuse(session: Session, message: Inbound, refusal: Refusal) -> None:
    reason = _REJECT_REASONS.get(refusal.cause, 99)
    outcome = (
        field(tags.ExecType, "8")
        + field(tags.TrdRptStatus, "1")
        + field(tags.TradeReportRejectReason, reason)
        + field(tags.Text, fix_text(refusal.text))
    )
    _acknowledge(session, message.fields, outcome)


def _acknowledge(session: Session, fields: dict[str, str], outcome: str) -> None:
    session.send(
        msg_types.TradeCaptureReportAck,
        routing_back(fields)
        + field(tags.TradeReportID, fields.get(tags.TradeReportID, "NONE"))
        + field(tags.Symbol, fields.get(tags.Symbol, NO_SYMBOL))
        + outcome,
    )
