"""The end of a FIX session's traffic, as the journal has it."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Final, NamedTuple

from venue.records.records import Records

SEARCHED_MESSAGES: Final = 2000
MAX_PAGE_BYTES: Final = 64 * 1024

# A reject of any kind, a refused order, quote, mass cancel or trade report, or a Logout that gives a reason.
_REFUSAL: Final = re.compile(
    rb"\x01(35=(3|9|j|Y|AG)|150=8|297=5|531=0|939=1|750=2)\x01|\x0135=5\x01.*\x0158=", re.DOTALL
)


class RawMessage(NamedTuple):
    place: str  # unique within the session
    wall_time: int
    direction: str
    content: bytes
    is_refusal: bool


def latest_messages(
    records: Records, session: str, limit: int, only_refusals: bool, first_epoch: int = 0
) -> list[RawMessage]:
    """Newest first. The page is also bounded in bytes, because the venue's loop decodes it."""
    searched = islice(_newest_first(records, session, first_epoch), SEARCHED_MESSAGES)
    wanted = (each for each in searched if each.is_refusal or not only_refusals)
    page, page_bytes = [], 0
    for message in islice(wanted, limit):
        page.append(message)
        page_bytes += len(message.content)
        if page_bytes >= MAX_PAGE_BYTES:
            break
    return page


def message_text(content: bytes) -> str:
    try:
        return content.decode()
    except UnicodeDecodeError:
        return content.decode("latin-1")


def _newest_first(records: Records, session: str, first_epoch: int) -> Iterator[RawMessage]:
    turns = records.journal.traffic_of(session, newest_first=True, limit=SEARCHED_MESSAGES)
    for record, wall_time, traffic in turns:
        if traffic.state.epoch < first_epoch:
            continue
        for direction, batch in (("out", traffic.outbound), ("in", traffic.inbound)):
            for index in reversed(range(len(batch))):
                place = f"{record}.{traffic.state.epoch}.{direction}.{index}"
                is_refusal = direction == "out" and _REFUSAL.search(batch[index]) is not None
                yield RawMessage(place, wall_time, direction, batch[index], is_refusal)
