"""Reads a limit order, or its replacement, that has no optional field, without looking for each in turn."""

from typing import Final

from venue.fix import tags
from venue.fix.message import Inbound
from venue.fix.session.session import Session
from venue.fix.values import MAX_ID_LENGTH, SIDES
from venue.market.model.order import Instruction, NewOrder, Order, Validity
from venue.market.model.state import Market
from venue.market.model.units import parse_decimal, parse_quantity

# The envelope is missing: a message that still has it did not fit a template, so it is not a common one.
PLAIN_TAGS: Final = frozenset(
    {
        *(tags.MsgType, tags.MsgSeqNum, tags.ClOrdID, tags.HandlInst, tags.Symbol, tags.Side),
        *(tags.OrderQty, tags.OrdType, tags.Price, tags.TimeInForce, tags.TransactTime),
    }
)
PLAIN_REPLACE_TAGS: Final = PLAIN_TAGS | {tags.OrigClOrdID}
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


def read_plain_replace(
    market: Market, session: Session, message: Inbound
) -> tuple[Order, Instruction, int, int] | None:
    """The same for a new quantity and price of one of the session's live limit orders."""
    if not PLAIN_REPLACE_TAGS.issuperset(message.tags):
        return None
    fields = message.fields
    try:
        firm = market.participants[session.config.participant]
        name, original = fields[tags.ClOrdID], fields[tags.OrigClOrdID]
        order = firm.live[firm.client_order_ids[session.key][original]]
        keeps_terms = (
            fields[tags.OrdType] == "2"
            and order.order_type == "limit"
            and fields[tags.Symbol] == order.symbol
            and SIDES[fields[tags.Side]] == order.side
            and not order.short_sale
            and (tags.TimeInForce not in fields or _VALIDITIES[fields[tags.TimeInForce]] == order.validity)
        )
        if not keeps_terms or len(name) > MAX_ID_LENGTH:
            return None
        quantity, price = parse_quantity(fields[tags.OrderQty]), parse_decimal(fields[tags.Price])
    except (KeyError, ValueError):
        return None
    return order, Instruction(session.key, name, original), quantity, price
