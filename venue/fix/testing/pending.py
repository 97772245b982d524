"""Once a session has been told that a cancel or a replace is pending, that state takes precedence in the
OrdStatus (39) of whatever else it hears about the order, as in the standard's order state matrices."""

from collections import Counter
from functools import partial
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.message import Inbound
from venue.fix.router import Router
from venue.fix.testing import answers
from venue.fix.testing.unanswered import message_of
from venue.fix.values import read_number
from venue.market.testing.behaviours import Script

_PRECEDENCE: Final = ("6", "E")  # Pending Cancel, and then Pending Replace
# New, partly filled, filled, replaced and Pending Replace. A report that the order is cancelled says so.
_OUTRANKED: Final = frozenset("0125E")
_REPORTS: Final = (msg_types.ExecutionReport, msg_types.OrderCancelReject)
_ACCEPTED: Final = "0"  # ExecType (150)

# An order's number, or its ClOrdID if it was itself still waiting, and the state.
_Key = tuple[int | str, str]


class PendingChanges:
    def __init__(self, router: Router) -> None:
        self._router = router
        self._by_session: dict[str, Counter[_Key]] = {}

    def add(self, script: Script) -> None:
        if script.is_pending and not script.is_answered:
            pending = self._by_session.setdefault(script.session, Counter())
            pending[_key(script)] += 1
            if (session := self._router.sessions.get(script.session)) is not None:
                session.rewrite(partial(self._restate, pending))

    def remove(self, script: Script) -> None:
        if script.is_pending and not script.is_answered:
            pending, key = self._by_session[script.session], _key(script)
            pending[key] -= 1
            if not pending[key]:
                del pending[key]
            if not pending:
                del self._by_session[script.session]
                if (session := self._router.sessions.get(script.session)) is not None:
                    session.rewrite(None)

    def _restate(self, pending: Counter[_Key], msg_type: str, body: str) -> str:
        if msg_type not in _REPORTS:
            return body
        report = Inbound.parse(body)
        fields = report.fields
        is_acceptance = fields.get(tags.ExecType) == _ACCEPTED and fields.get(tags.ExecTransType, "0") == "0"
        order = self._router.market.find_order(read_number(fields.get(tags.OrderID, "")) or 0)
        if order is None or is_acceptance or fields.get(tags.OrdStatus) not in _OUTRANKED:
            return body
        for state in _PRECEDENCE:
            if (order.id, state) in pending or (order.client_order_id, state) in pending:
                return answers.restated(report, state)
        return body


def _key(script: Script) -> _Key:
    message = message_of(script)
    return script.order_id or message.fields[tags.OrigClOrdID], answers.pending_state(message)
