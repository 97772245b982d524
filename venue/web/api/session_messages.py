"""A FIX session's latest messages, with the names of their fields and the reason for each refusal."""

from typing import Annotated

from fastapi import APIRouter, Query

from venue.fix.dictionary.describe import describe
from venue.market.model.hours import Hours
from venue.market.model.refusal import Refusal
from venue.market.participants.access import Access
from venue.records.latest_messages import RawMessage, latest_messages, message_text
from venue.web.auth.caller import Anyone, Json
from venue.web.auth.session_names import find_session

router = APIRouter(prefix="/api", tags=["sessions"])

_MESSAGE_TYPE, _SEQUENCE_NUMBER, _TEXT = 35, 34, 58


@router.get("/session-messages")
async def read_session_messages(
    caller: Anyone,
    session: Annotated[str, Query(description="The peer's CompID, or the session's full name")],
    refusals: Annotated[bool, Query(description="Only what the venue refused")] = False,
    limit: Annotated[int, Query(ge=1, le=200)] = 50,
) -> list[Json]:
    """Newest first, from the session's last 2,000. Market data is not kept. Passwords are masked."""
    key = find_session(caller, session).key
    assigned = caller.market.part(Access).owners[key]
    first_epoch = assigned.first_epoch if caller.participant else 0  # before that it was someone else's
    found = await caller.context.records.query(latest_messages, key, limit, refusals, first_epoch)
    if caller.participant and caller.market.part(Access).owners[key] != assigned:
        raise Refusal("not-found", f"Unknown session {session}")  # it moved while the records were read
    return [_describe(caller.market.hours, message) for message in found]


def _describe(hours: Hours, message: RawMessage) -> Json:
    rows = describe(message_text(message.content))
    first = {row.tag: row for row in reversed(rows)}
    kind, number, text = (first.get(tag) for tag in (_MESSAGE_TYPE, _SEQUENCE_NUMBER, _TEXT))
    return {
        "message_id": message.place,
        "time": hours.format(message.wall_time),
        "direction": message.direction,
        "type": kind and (kind.value_name or kind.value),
        "sequence_number": number and number.value,
        "refusal": message.is_refusal,
        "text": text and text.value,
        "fields": [row._asdict() for row in rows],
    }
