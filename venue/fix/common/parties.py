"""Who stands behind an order: the Parties group, its FIX 4.2 stand-ins, and SP2's MiFID II fields."""

from collections.abc import Sequence
from typing import Final

from venue.fix import tags
from venue.fix.common.defined import is_defined
from venue.fix.common.dialect import Dialect
from venue.fix.message import Inbound
from venue.fix.values import fix_id, fix_text, read_id
from venue.fix.writer import field, group
from venue.market.model.order import Details

CLIENT: Final = "3"
EXECUTOR: Final = "12"
ALGORITHM: Final = "16"
CONTRA_FIRM: Final = "17"
NON_EXECUTING_BROKER: Final = "26"  # FIX calls it the correspondent broker
DECISION_MAKER: Final = "122"

DETAIL_TAGS: Final = frozenset(
    {tags.NoPartyIDs, tags.Account, tags.ClientID, tags.NoOrderAttributes, tags.OrderOrigination}
)

_QUALIFIERS: Final = {"22": "algorithm", "23": "firm", "24": "person"}  # PartyRoleQualifier (2376)
_QUALIFIER_CODES: Final = {name: code for code, name in _QUALIFIERS.items()}
_LIQUIDITY_PROVISION: Final = "2"  # OrderAttributeType (2594)
_RISK_REDUCTION: Final = "3"
_DIRECT_ACCESS: Final = "5"  # OrderOrigination (1724)
_RISKLESS_PRINCIPAL: Final = "R"  # OrderCapacity (528)
_NO_DETAILS: Final = Details()


def party_entries(message: Inbound) -> list[dict[str, str]]:
    return (
        message.group(
            tags.NoPartyIDs, (tags.PartyID, tags.PartyIDSource, tags.PartyRole, tags.PartyRoleQualifier)
        )
        if tags.NoPartyIDs in message.fields
        else []
    )


def read_details(message: Inbound) -> Details | None:
    fields = message.fields
    if DETAIL_TAGS.isdisjoint(fields) and fields.get(tags.OrderCapacity) != _RISKLESS_PRINCIPAL:
        return None
    entries = {entry.get(tags.PartyRole, ""): entry for entry in party_entries(message)}
    ids = {role: read_id(entry, tags.PartyID) for role, entry in entries.items()}
    kinds = {
        role: _QUALIFIERS.get(entry.get(tags.PartyRoleQualifier, ""), "") for role, entry in entries.items()
    }
    # SP2 marks an algorithm with a qualifier on the executor or the decision maker.
    qualified = [ids[role] for role in (EXECUTOR, DECISION_MAKER) if kinds.get(role) == "algorithm"]
    attributes = (
        message.group(tags.NoOrderAttributes, (tags.OrderAttributeType, tags.OrderAttributeValue))
        if tags.NoOrderAttributes in fields
        else []
    )
    marks = {
        entry[tags.OrderAttributeType]
        for entry in attributes
        if entry.get(tags.OrderAttributeValue) == "Y" and tags.OrderAttributeType in entry
    }
    details = Details(
        client=ids.get(CLIENT) or read_id(fields, tags.ClientID),
        decision_maker=ids.get(DECISION_MAKER, ""),
        executor=ids.get(EXECUTOR, ""),
        algorithm=ids.get(ALGORITHM) or next(iter(qualified), ""),
        account=read_id(fields, tags.Account),
        decision_maker_qualifier=kinds.get(DECISION_MAKER, ""),
        executor_qualifier=kinds.get(EXECUTOR, ""),
        client_qualifier=kinds.get(CLIENT, ""),
        liquidity_provision=_LIQUIDITY_PROVISION in marks,
        risk_reducing=_RISK_REDUCTION in marks,
        direct_electronic_access=fields.get(tags.OrderOrigination) == _DIRECT_ACCESS,
        matched_principal=fields.get(tags.OrderCapacity) == _RISKLESS_PRINCIPAL,
        non_executing_broker=ids.get(NON_EXECUTING_BROKER, ""),
    )
    return None if details == _NO_DETAILS else details


def other_parties(message: Inbound) -> tuple[tuple[str, str, str], ...]:
    """Those that `read_details` leaves out: other roles, and all but the last party in each of its own."""
    entries = party_entries(message)
    last = {entry.get(tags.PartyRole): entry for entry in entries}
    return tuple(
        (read_id(entry, tags.PartyID), read_id(entry, tags.PartyIDSource), role)
        for entry in entries
        if (role := read_id(entry, tags.PartyRole)) not in (CLIENT, EXECUTOR, ALGORITHM, DECISION_MAKER)
        or entry is not last[role]
    )


def parties_group(entries: list[tuple[str, str, str]], others: Sequence[str] = ()) -> str:
    """A Parties group from (id, role, qualifier code or nothing), and `others` that are already written.

    Entries with no id are left out.
    """
    written = [
        field(tags.PartyID, fix_text(name))
        + field(tags.PartyIDSource, "D")
        + field(tags.PartyRole, role)
        + (field(tags.PartyRoleQualifier, qualifier) if qualifier else "")
        for name, role, qualifier in entries
        if name
    ]
    return group(tags.NoPartyIDs, [*written, *others]) if written or others else ""


def _other_party(dialect: Dialect, name: str, source: str, role: str) -> str:
    is_known = is_defined(dialect, tags.PartyIDSource, source)
    written_source = field(tags.PartyIDSource, source) if is_known else ""
    return field(tags.PartyID, fix_id(name)) + written_source + field(tags.PartyRole, role)


def details_fields(dialect: Dialect, details: Details) -> str:
    """The account, the parties and the order attributes, as far as the version has a place for them."""
    text = field(tags.Account, fix_text(details.account)) if details.account else ""
    if dialect.is_42:
        return text + (field(tags.ClientID, fix_text(details.client)) if details.client else "")
    codes = _QUALIFIER_CODES if dialect.has_mifid else {}
    text += parties_group(
        [
            (details.client, CLIENT, codes.get(details.client_qualifier, "")),
            (details.executor, EXECUTOR, codes.get(details.executor_qualifier, "")),
            (details.algorithm, ALGORITHM, ""),
            # 4.4 has no such role, so a strict initiator might reject it.
            (
                details.decision_maker if dialect.has_mifid else "",
                DECISION_MAKER,
                codes.get(details.decision_maker_qualifier, ""),
            ),
        ],
        [
            _other_party(dialect, name, source, role)
            for name, source, role in details.other_parties
            if name and is_defined(dialect, tags.PartyRole, role)
        ],
    )
    attributes = {_LIQUIDITY_PROVISION: details.liquidity_provision, _RISK_REDUCTION: details.risk_reducing}
    marks = [
        field(tags.OrderAttributeType, code) + field(tags.OrderAttributeValue, "Y")
        for code, is_set in attributes.items()
        if is_set
    ]
    return text + (group(tags.NoOrderAttributes, marks) if marks and dialect.has_mifid else "")
