"""How long turns and orders take. Measured once a turn, so that no order pays for it."""

from bisect import bisect_left
from itertools import accumulate
from typing import Final

BOUNDS_SECONDS: Final = (
    *(0.0001, 0.00025, 0.0005, 0.001, 0.0025, 0.005),
    *(0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1.0, 2.5, 10.0),
)


class Histogram:
    """prometheus-client's own takes a lock and a call for each observation, and has no weights."""

    def __init__(self) -> None:
        self.total_seconds = 0.0
        self._counts = [0] * (len(BOUNDS_SECONDS) + 1)

    def add(self, seconds: float, times: int = 1) -> None:
        self._counts[bisect_left(BOUNDS_SECONDS, seconds)] += times
        self.total_seconds += seconds * times

    def buckets(self) -> list[tuple[str, int]]:
        """Each bound, with the count of all that took no longer."""
        return list(zip([*map(str, BOUNDS_SECONDS), "+Inf"], accumulate(self._counts), strict=True))
