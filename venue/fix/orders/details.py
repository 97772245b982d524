"""What an order keeps for its reports: its parties and account, its routing, and the fields to echo."""

from functools import lru_cache
from typing import Final

from msgspec.structs import asdict, replace

from venue.fix import msg_types, tags
from venue.fix.common.defined import defined_fields
from venue.fix.common.dialect import Dialect
from venue.fix.common.parties import DETAIL_TAGS, details_fields, other_parties, read_details
from venue.fix.common.routing import ROUTING_TAGS, routing_to_keep
from venue.fix.message import Inbound
from venue.fix.session.session import Session
from venue.fix.values import read_id, read_quantity
from venue.market.model.order import Details, Order

_CAPACITY_TAGS: Final = (tags.OrderCapacity, tags.Rule80A)
_ECHOED: Final = (
    *(tags.SecondaryClOrdID, tags.ClOrdLinkID, tags.SecurityID, tags.SecurityIDSource, tags.Currency),
    *(tags.AcctIDSource, tags.AccountType, tags.ExecBroker, tags.ClearingFirm, tags.ClearingAccount),
    *(tags.ClearingAccountType, tags.PositionEffect, tags.ComplianceID, tags.SolicitedFlag, tags.MinQty),
    *(tags.OrderRestrictions, tags.CustOrderCapacity, tags.ManualOrderIndicator, tags.OrderOrigination),
    *_CAPACITY_TAGS,
)
# An order with none of these has no details.
KEPT_TAGS: Final = frozenset(_ECHOED) | DETAIL_TAGS | ROUTING_TAGS
_NO_DETAILS: Final = Details()


def is_own_account(fields: dict[str, str]) -> bool:
    return fields.get(tags.OrderCapacity) == "P" or fields.get(tags.Rule80A) == "P"


def read_order_details(message: Inbound) -> Details | None:
    fields = message.fields
    echoes = {tag: read_id(fields, tag) for tag in _ECHOED if tag in fields}
    if tags.MinQty in echoes:
        echoes[tags.MinQty] = str(read_quantity(fields, tags.MinQty))
    if is_own_account(fields):  # the order itself says so, in each version's own way
        echoes = {tag: value for tag, value in echoes.items() if tag not in _CAPACITY_TAGS}
    details = replace(
        read_details(message) or _NO_DETAILS,
        routing=routing_to_keep(fields),
        echoes=tuple(echoes.items()),
        other_parties=other_parties(message),
    )
    return None if details == _NO_DETAILS else details


def amended_details(session: Session, message: Inbound, order: Order) -> Details | None:
    """The order's details with those of a replace laid over them, or None if nothing changes."""
    new, old = read_order_details(message), order.details or _NO_DETAILS
    if new is None and tags.NoOrderAttributes not in message.fields:
        return None
    new = new or _NO_DETAILS
    changes = {name: value for name, value in asdict(new).items() if value}
    for party in ("client", "executor", "decision_maker"):
        if getattr(new, party) not in ("", getattr(old, party)):
            changes[f"{party}_qualifier"] = getattr(new, f"{party}_qualifier")
    if tags.NoOrderAttributes in message.fields:
        changes |= {"liquidity_provision": new.liquidity_provision, "risk_reducing": new.risk_reducing}
    if tags.OrderOrigination in message.fields:
        changes["direct_electronic_access"] = new.direct_electronic_access
    if tags.OrderCapacity in message.fields:
        changes["matched_principal"] = new.matched_principal
    roles = {role for _, _, role in new.other_parties}
    changes["other_parties"] = (*(it for it in old.other_parties if it[2] not in roles), *new.other_parties)
    changes["echoes"] = tuple((dict(old.echoes) | dict(new.echoes)).items())
    if session.key != order.session:  # its reports go on to the session that entered it
        changes.pop("routing", None)
    details = replace(old, **changes)
    return None if details == old else details


def echo_of(order: Order, tag: str) -> str | None:
    return dict(order.details.echoes).get(tag) if order.details else None


def order_routing(session: Session, order: Order) -> str:
    """The routing of the order's reports. It means nothing on another session, such as a drop copy."""
    return order.details.routing if order.details and order.session == session.key else ""


@lru_cache(maxsize=1024)
def kept_fields(dialect: Dialect, details: Details) -> str:
    """An order's details as its reports repeat them."""
    return details_fields(dialect, details) + defined_fields(
        dialect, msg_types.ExecutionReport, details.echoes
    )
