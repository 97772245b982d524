"""The market's clock, in UTC microseconds. FIX SendingTime and heartbeats never use it."""

import sys
import time
from functools import partial

_LONGEST_READING_NS = 1_000_000

# A count that nobody can set, and that also runs while the machine sleeps.
if sys.platform == "linux":
    _steady_ns = partial(time.clock_gettime_ns, time.CLOCK_BOOTTIME)
elif sys.platform == "darwin":
    _steady_ns = partial(time.clock_gettime_ns, time.CLOCK_MONOTONIC)
else:
    _steady_ns = time.monotonic_ns


def system_time() -> int:
    return time.time_ns() // 1000


class Clock:
    """Real time. It starts at the system's time, and takes a step of that clock only through `adjust`."""

    def __init__(self) -> None:
        self._offset = 0
        self.adjust(self.system_lead())

    def now(self) -> int:
        return _steady_ns() // 1000 + self._offset

    def system_lead(self) -> int:
        """How far the system clock is ahead of this one."""
        while True:
            before, system, after = _steady_ns(), system_time(), _steady_ns()
            if after - before < _LONGEST_READING_NS:  # a pause between the readings would pass for a step
                return system - after // 1000 - self._offset

    def adjust(self, step: int) -> None:
        self._offset += step


class SimulatedClock(Clock):
    """Stands still until it is moved, or runs at `speed` times real time."""

    def __init__(self, start: int, speed: float = 0) -> None:
        self.speed = speed
        self.move_to(start)

    def move_to(self, moment: int) -> None:
        self._start, self._started = moment, time.monotonic()

    def now(self) -> int:
        return self._start + int((time.monotonic() - self._started) * self.speed * 1e6)
