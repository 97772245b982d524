"""The header fields with which a hub or a desk routes a message. An answer carries them reversed.

They are kept as they will be written. The header ends with them, so they go at the start of a body.
"""

from collections.abc import Mapping
from typing import Final

from venue.fix import tags
from venue.fix.values import read_id
from venue.fix.writer import field

_PAIRS: Final = (
    (tags.OnBehalfOfCompID, tags.DeliverToCompID),
    (tags.OnBehalfOfSubID, tags.DeliverToSubID),
    (tags.OnBehalfOfLocationID, tags.DeliverToLocationID),
    (tags.SenderSubID, tags.TargetSubID),
    (tags.SenderLocationID, tags.TargetLocationID),
)
_REVERSED: Final = {**dict(_PAIRS), **{other: one for one, other in _PAIRS}}
ROUTING_TAGS: Final = frozenset(_REVERSED)


def routing_back(fields: Mapping[str, str]) -> str:
    """The routing of an answer to the message with these fields."""
    if ROUTING_TAGS.isdisjoint(fields):
        return ""
    return "".join([field(back, fields[tag]) for tag, back in _REVERSED.items() if fields.get(tag)])


def routing_to_keep(fields: dict[str, str]) -> str:
    """For later answers. It refuses a value that is too long to store."""
    routing = routing_back(fields)
    if routing:
        for tag in _REVERSED:
            read_id(fields, tag)
    return routing
