"""What operators did or tried to do, and what supervision was told (S6)."""

from msgspec import Struct

from venue.market.model.order import CommandRefused
from venue.market.notices.alerts import AlertAcknowledged, AlertRaised
from venue.market.operations.actions import OperatorActed
from venue.records.derivation import Derivation, Subject, after, keep
from venue.records.table import Table


class ActionRow(Struct, array_like=True):
    time: int
    operator: str
    role: str  # a refusal does not record it
    action: str
    request: str
    reason: str
    refusal: str = ""


ACTIONS = Table("actions", ActionRow)
ALERTS = Table("alerts", AlertRaised, {"symbol": str, "participant": str})
ACKNOWLEDGEMENTS = Table("acknowledgements", AlertAcknowledged, {"id": int}, ["id"])


def _action(derivation: Derivation, event: OperatorActed) -> None:
    row = ActionRow(
        time=event.time,
        operator=event.operator,
        role=event.role,
        action=event.action,
        request=event.request,
        reason=event.reason,
    )
    derivation.add(ACTIONS, row)


def _refusal(derivation: Derivation, event: CommandRefused) -> None:
    if event.request:
        derivation.add(
            ACTIONS,
            ActionRow(
                time=event.time,
                operator=event.source,
                role="",
                action=event.action,
                request=event.request,
                reason="",
                refusal=event.text,
            ),
        )


SUBJECT = Subject(
    tables=[ACTIONS, ALERTS, ACKNOWLEDGEMENTS],
    hooks=[
        keep(AlertRaised, ALERTS),
        keep(AlertAcknowledged, ACKNOWLEDGEMENTS),
        after(OperatorActed, _action),
        after(CommandRefused, _refusal),
    ],
)
