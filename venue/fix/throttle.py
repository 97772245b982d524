"""A limit on a session's messages a second."""

from collections import deque
from time import monotonic
from typing import Final

from venue.fix import msg_types, tags
from venue.fix.common.fields import STOP
from venue.fix.message import Inbound

_SUBSCRIPTIONS: Final = frozenset(
    {
        msg_types.MarketDataRequest,
        msg_types.SecurityListRequest,
        msg_types.SecurityStatusRequest,
        msg_types.TradingSessionStatusRequest,
        msg_types.TradeCaptureReportRequest,
    }
)


def _ends_subscription(message: Inbound) -> bool:
    """Such a message is never throttled: it is how a session that cannot keep up gets less to read."""
    return message.msg_type in _SUBSCRIPTIONS and message.fields.get(tags.SubscriptionRequestType) == STOP


class Throttle:
    """Lets no more than `limit` messages through in any one second of real time."""

    def __init__(self, limit: int) -> None:
        self.limit = limit
        self._passed: deque[float] = deque(maxlen=limit)

    def allows(self, message: Inbound) -> bool:
        now = monotonic()
        if len(self._passed) == self.limit and now - self._passed[0] < 1:
            return _ends_subscription(message)
        self._passed.append(now)
        return True
