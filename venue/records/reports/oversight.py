"""Operators' actions, refusals, alerts, and a session's raw messages (S6)."""

import re
from collections.abc import Iterator
from typing import Final

from venue.errors import VenueError
from venue.market.model.order import SIDE_NAMES, DeskRecord
from venue.market.model.refusal import Refusal
from venue.records.cells import Number, Row, identifier, timestamp
from venue.records.latest_messages import message_text
from venue.records.records import Records
from venue.records.report import Selection, report
from venue.records.tables.desk import DESK_ACTIONS
from venue.records.tables.oversight import ACKNOWLEDGEMENTS, ACTIONS, ALERTS
from venue.records.tables.reference import hours_of
from venue.records.tables.refusals import REFUSALS

_DECIMAL: Final = re.compile(r"-?[0-9]+(\.[0-9]+)?")


@report("actions", ("time", "operator", "role", "action", "request", "reason", "refusal"), ("dates",))
def actions(records: Records, selection: Selection) -> Iterator[Row]:
    """Every command given through the API, by whom and why, refused ones included."""
    for row in records.rows(ACTIONS, *selection.span(hours_of(records))):
        yield timestamp(row.time), row.operator, row.role, row.action, row.request, row.reason, row.refusal


@report(
    "desk",
    ("time", "action", "broker", "channel", "recording", "symbol", "order_ids", "trade_ids", "reason"),
    ("dates", "symbol"),
)
def desk(records: Records, selection: Selection) -> Iterator[Row]:
    """Applications, and the brokers' use of their discretion, with the reasons (O3, O4)."""
    for row in records.rows(DESK_ACTIONS, *selection.span(hours_of(records)), symbol=selection.symbol):
        yield (
            *(timestamp(row.time), row.action, row.desk.broker, row.desk.channel, row.desk.recording),
            *(row.symbol, tuple(map(str, row.order_ids)), tuple(map(str, row.trade_ids)), row.reason),
        )


@report(
    "refusals",
    (
        *(
            "time",
            "participant",
            "source",
            "action",
            "cause",
            "text",
            "symbol",
            "client_order_id",
            "order_id",
        ),
        *("side", "quantity", "price", "request", "broker", "channel", "recording", "other_participants"),
    ),
    ("dates", "participant"),
    brief=("time", "participant", "action", "symbol", "client_order_id", "cause", "text"),
)
def refusals(records: Records, selection: Selection) -> Iterator[Row]:
    """Every refused instruction, with its terms as they were sent."""
    for row in records.rows(REFUSALS, *selection.span(hours_of(records))):
        if selection.participant not in (None, *row.participants):
            continue
        event, desk = row.refused, row.desk or DeskRecord("", "")
        first, *others = row.participants or ("",)
        figures = [Number(text) if _DECIMAL.fullmatch(text) else text for text in (row.quantity, row.price)]
        yield (
            *(timestamp(row.time), first, event.source, event.action, event.cause, event.text, row.symbol),
            *(row.client_order_id, identifier(row.order_id), SIDE_NAMES.get(row.side), *figures),
            *(event.request, desk.broker, desk.channel, desk.recording, tuple(others)),
        )


@report(
    "alerts",
    (
        "alert_id",
        "time",
        "kind",
        "symbol",
        "participant",
        "text",
        "acknowledged_at",
        "acknowledged_by",
        "note",
    ),
    brief=("alert_id", "time", "kind", "symbol", "participant", "acknowledged_by", "text"),
)
def alerts(records: Records, selection: Selection) -> Iterator[Row]:
    """Every alert, and who acknowledged it."""
    span = selection.span(hours_of(records))
    for alert in records.rows(ALERTS, *span, symbol=selection.symbol, participant=selection.participant):
        seen = records.latest(ACKNOWLEDGEMENTS, id=alert.id)
        yield (
            *(identifier(alert.id), timestamp(alert.time), alert.kind, alert.symbol, alert.participant),
            *(
                alert.text,
                *((timestamp(seen.time), seen.operator, seen.note) if seen else (None, None, None)),
            ),
        )


@report(
    "messages",
    ("committed_at", "record", "session", "direction", "message"),
    ("session", "dates"),
    required=("session",),
    brief=("committed_at", "direction", "message"),
)
def messages(records: Records, selection: Selection) -> Iterator[Row]:
    """A FIX session's raw messages, with passwords masked. Dates are by the wall clock."""
    since, until = selection.span(hours_of(records))
    session, last = _session(records, selection.session or ""), records.journal.last_number
    for record, wall_time, traffic in records.journal.traffic_of(session):
        if records.progress:
            records.progress(record, last)
        if since <= wall_time < until:
            for direction, batch in (("in", traffic.inbound), ("out", traffic.outbound)):
                for message in batch:
                    yield timestamp(wall_time), record, session, direction, message_text(message)


def _session(records: Records, name: str) -> str:
    """By its whole key, or by the participant's CompID."""
    known = sorted(records.journal.session_states())
    found = [key for key in known if name in (key, key.rpartition("->")[2])]
    if not found:
        choices = ", ".join(known[:20]) or "none"
        raise Refusal("not-found", f"No session {name!r} is on record; those with messages: {choices}")
    if len(found) > 1:
        raise VenueError(f"{name} has several sessions. Give one of {', '.join(found)}.")
    return found[0]
