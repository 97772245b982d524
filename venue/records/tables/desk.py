"""The voice desk: indications of interest in the order record (O2), and the brokers' discretion (O3, O4)."""

from venue.market.model.order import DeskRecord
from venue.market.voice.applications import DeskActed
from venue.market.voice.indications import Indication, IndicationEnded, IndicationSent
from venue.records.derivation import Derivation, Subject, after, keep
from venue.records.table import Table
from venue.records.tables.orders import OrderEvent, add_order_event

DESK_ACTIONS = Table("desk_actions", DeskActed, {"symbol": str})


def _sent(derivation: Derivation, event: IndicationSent) -> None:
    indication = event.indication
    row = _row("REME" if event.replaces else "NEWO", event.time, indication)
    row.leaves = row.quantity
    notes = (
        "" if row.quantity else f"Size {indication.interest.quantity}",
        f"Sent to {', '.join(indication.recipients) or 'the desk'}",
        f"Replaces IOI-{event.replaces}" if event.replaces else "",
        indication.interest.text,
    )
    row.text = "; ".join(filter(None, notes))
    add_order_event(derivation, row)


def _ended(derivation: Derivation, event: IndicationEnded) -> None:
    row = _row("EXPI" if event.cause == "expired" else "CAME", event.time, event.indication)
    row.leaves, row.cause = 0, event.cause
    add_order_event(derivation, row)


def _row(code: str, time: int, indication: Indication) -> OrderEvent:
    interest, sender = indication.interest, indication.sender
    return OrderEvent(
        time=time,
        code=code,
        participant=sender.participant,
        symbol=interest.symbol,
        system="indication",
        side=interest.side,
        price=interest.price,
        quantity=None if isinstance(interest.quantity, str) else interest.quantity,
        source=sender.session,
        client_order_id=sender.reference,
        desk=DeskRecord(sender.broker, "") if sender.broker else None,
        link=f"IOI-{indication.id}",
    )


SUBJECT = Subject(
    tables=[DESK_ACTIONS],
    hooks=[
        keep(DeskActed, DESK_ACTIONS),
        after(IndicationSent, _sent),
        after(IndicationEnded, _ended),
    ],
)
