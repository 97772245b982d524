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
_CANCELS: Final = frozenset(
    {msg_types.OrderCancelRequest, msg_types.OrderMassCancelRequest, msg_types.QuoteCancel}
)
# Types that cancel only with this field: an indication's cancellation, and the close of an RFQ.
_CANCELS_WITH: Final = {
    msg_types.IOI: (tags.IOITransType, "C"),
    msg_types.QuoteResponse: (tags.QuoteRespType, "6"),
}


def is_cancellation(message: Inbound) -> bool:
    """Neither a throttle nor the venue's Logout may keep a participant from taking something back."""
    if message.msg_type in _CANCELS_WITH:
        tag, value = _CANCELS_WITH[message.msg_type]
        return message.fields.get(tag) == value
    return message.msg_type in _CANCELS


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
            return is_cancellation(message) or _ends_subscription(message)
        self._passed.append(now)
        return True
