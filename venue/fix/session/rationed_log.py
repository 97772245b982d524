"""Log lines that a peer can cause at will, at a rate that cannot fill the disk or slow the loop."""

import time

import structlog

log = structlog.get_logger()

LINES_A_PERIOD = 10
PERIOD_SECONDS = 10


class RationedLog:
    """One session's lines of one kind. `close_period` logs how many were over the ration."""

    def __init__(self, event: str, session: str) -> None:
        self._event = event
        self._session = session
        self._period_end = 0.0
        self._count = 0

    def write(self, **details: object) -> None:
        self.close_period()
        if not self._count:
            self._period_end = time.monotonic() + PERIOD_SECONDS
        self._count += 1
        if self._count <= LINES_A_PERIOD:
            log.warning(self._event, session=self._session, **details)

    def close_period(self, *, early: bool = False) -> None:
        if self._count and (early or time.monotonic() >= self._period_end):
            if self._count > LINES_A_PERIOD:
                log.warning(self._event, session=self._session, left_out=self._count - LINES_A_PERIOD)
            self._count = 0
