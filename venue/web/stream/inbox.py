"""What one reader has asked for, and what waits for it."""

import asyncio
from collections import deque
from collections.abc import Callable
from typing import Final

from attrs import Factory, define

from venue.web.stream.notices import Channel, Write

MAX_WAITING_EVENTS: Final = 50_000


@define(eq=False, kw_only=True)
class Inbox:
    holder: str  # whose token it is
    viewer: str  # empty for an operator
    channels: frozenset[Channel]
    symbols: frozenset[str]  # as they were named; empty for all
    depth: int
    hang_up: Callable[[], None]
    waiting: deque[Write] = Factory(deque)
    changed: set[str] = Factory(set)  # for the channel `changes`
    stirred: asyncio.Event = Factory(asyncio.Event)
    is_dropped: bool = False

    def add(self, write: Write) -> None:
        if len(self.waiting) >= MAX_WAITING_EVENTS:
            self.drop()
        if not self.is_dropped:
            self.waiting.append(write)
            self.stirred.set()

    def drop(self) -> None:
        """No last word: a reader that is this far behind would not come to it."""
        self.is_dropped = True
        self.waiting.clear()
        self.stirred.set()
        self.hang_up()
