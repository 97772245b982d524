"""A rate limit for each of many callers."""

import asyncio
import time
from collections import OrderedDict
from collections.abc import Hashable
from ipaddress import ip_network
from typing import Final

from fastapi import HTTPException

BURST_SECONDS: Final = 10  # a caller that has been quiet may use this much of its rate at once
LONGEST_WAIT_SECONDS: Final = 0.5
MAX_CALLERS: Final = 10_000


class RateLimit:
    """Past its burst a caller is slowed to the rate, so one that awaits each answer is never refused."""

    def __init__(self, per_second: int, whose: str) -> None:
        self._per_second, self._whose = per_second, whose
        self._paid_until: OrderedDict[Hashable, float] = OrderedDict()  # the quietest caller first

    async def admit(self, caller: Hashable, cost: float = 1) -> None:
        if not self._per_second:
            return
        now = time.monotonic()
        paid_until = max(self._paid_until.get(caller, now), now) + cost / self._per_second
        wait_seconds = paid_until - now - BURST_SECONDS
        if wait_seconds > LONGEST_WAIT_SECONDS:
            text = f"{self._whose} may make {self._per_second} requests a second; slow down"
            raise HTTPException(429, text, {"Retry-After": "1"})
        self._paid_until[caller] = paid_until
        self._paid_until.move_to_end(caller)
        if len(self._paid_until) > MAX_CALLERS:
            self._paid_until.popitem(last=False)
        if wait_seconds > 0:
            await asyncio.sleep(wait_seconds)


def source_of(host: str) -> str:
    """An IPv6 subscriber has a whole /64 to choose addresses from."""
    host = host.removeprefix("::ffff:")
    return str(ip_network(f"{host.partition('%')[0]}/64", strict=False)) if ":" in host else host
