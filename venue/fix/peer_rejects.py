"""A peer that rejects the venue's messages may be missing its fills, so supervision is told."""

from typing import Final

from venue.fix import msg_types, tags
from venue.fix.dictionary.names import message_name, value_name
from venue.fix.message import Inbound
from venue.fix.session.rejects import named, printable
from venue.fix.session.session import Session
from venue.market.model.state import Market
from venue.market.notices.alerts import Alerts, raise_alert

ALERT_KIND: Final = "peer-reject"
MAX_OPEN_ALERTS_A_SESSION: Final = 5  # the peer chooses the tags, so it could otherwise raise any number

_LONGEST_CODE = 10
# By SessionRejectReason (373). Any other reason is a difference between the dictionaries.
_CURES: Final = {
    "9": "Check the CompIDs in both sides' settings",
    "10": "Check both sides' clocks",
}


def alert_to_reject(market: Market, session: Session, reject: Inbound) -> None:
    """One alert for each message type and tag that a session rejects, until it is acknowledged."""
    msg_type, tag = (
        printable(reject.fields.get(each, ""), _LONGEST_CODE) for each in (tags.RefMsgType, tags.RefTagID)
    )
    prefix = f"{session.key} 35="
    waiting = sum(
        alert.kind == ALERT_KIND and alert.subject.startswith(prefix)
        for alert in market.part(Alerts).open.values()
    )
    if waiting < MAX_OPEN_ALERTS_A_SESSION:
        raise_alert(
            market,
            ALERT_KIND,
            f"{_complaint(session, reject, msg_type, tag)}. {_cure(session, reject)}.",
            participant=session.config.participant,
            subject=f"{prefix}{msg_type} {tag}".rstrip(),
        )


def _complaint(session: Session, reject: Inbound, msg_type: str, tag: str) -> str:
    fields = reject.fields
    is_business = reject.msg_type == msg_types.BusinessMessageReject
    reason_tag = tags.BusinessRejectReason if is_business else tags.SessionRejectReason
    why = printable(fields.get(tags.Text, "")) or value_name(int(reason_tag), fields.get(reason_tag, ""))
    number = printable(fields.get(tags.RefSeqNum, ""), _LONGEST_CODE)
    return (
        f"{session.config.target_comp_id} rejected the venue's {message_name(msg_type) or 'message'}"
        + (f" number {number}" if number else "")
        + (f" because of {named(tag)}" if tag else "")
        + (f': "{why}"' if why else "")
    )


def _cure(session: Session, reject: Inbound) -> str:
    if cure := _CURES.get(reject.fields.get(tags.SessionRejectReason, "")):
        return cure
    if reject.fields.get(tags.BusinessRejectReason) in ("3", "4"):  # unsupported type, or not available
        return "Its application did not take the message; ask the participant what it has missed"
    if session.dialect.is_sp2 and session.config.extension_packs:
        return (
            "If its dictionary has no extension packs, as QuickFIX/J's has none, set ExtensionPacks=N for "
            "this session; or have it load the venue's dictionary from fix_specs/"
        )
    return "Have it load the standard dictionary, or the venue's from fix_specs/"
