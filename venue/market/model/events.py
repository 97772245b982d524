"""Events: what has happened. They are all that the journal keeps of the market.

They are stored by position, under their tag. Never rename a tag or reorder fields; append fields with
defaults. An event derives from `Event` directly, and is listed by the subject that applies it.
"""

from msgspec import Struct


class Event(Struct, array_like=True, frozen=True, gc=False, tag_field="type"):
    time: int
