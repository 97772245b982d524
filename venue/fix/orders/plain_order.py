"""Reads a limit order that has none of the optional fields, without looking for each of them in turn."""

from typing import Final

from venue.fix import tags
from venue.fix.message import Inbound
from venue.fix.session.session import Session
from venue.fix.values import MAX_ID_LENGTH, SIDES
from venue.market.model.order import NewOrder, Validity
from venue.market.model.units import parse_decimal, parse_quantity

# The envelope is missing: a message that still has it did not fit a template, so it is not a common one.
PLAIN_TAGS: Final = frozenset(
    {
        *(tags.MsgType, tags.MsgSeqNum, tags.ClOrdID, tags.HandlInst, tags.Symbol, tags.Side),
        *(tags.OrderQty, tags.OrdType, tags.Price, tags.TimeInForce, tags.TransactTime),
    }
)
_VALIDITIES: Final[dict[str, Validity]] = {"0": "day", "3": "ioc", "4": "fok"}


def read_plain_order(session: Session, message: Inbound) -> NewOrder | None:
    """What the full reader would give, or None to leave the message to it. This refuses nothing."""
    if not PLAIN_TAGS.issuperset(message.tags):
        return None
    fields, config = message.fields, session.config
    try:
        if fields[tags.OrdType] != "2" or len(client_order_id := fields[tags.ClOrdID]) > MAX_ID_LENGTH:
            return None
        return NewOrder(
            config.participant,
            fields[tags.Symbol],
            SIDES[fields[tags.Side]],
            quantity=parse_quantity(fields[tags.OrderQty]),
            price=parse_decimal(fields[tags.Price]),
            session=session.key,
            client_order_id=client_order_id,
            validity=_VALIDITIES[fields.get(tags.TimeInForce, "0")],
            cancel_on_disconnect=config.cancel_on_disconnect,
        )
    except (KeyError, ValueError):
        return None
