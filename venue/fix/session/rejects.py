"""Session-level Rejects: their reasons, and a Text that says what to change.

A Text starts with the standard's own words for the reason, which programs may match, and goes on to the tag
and to the key of sessions.cfg that would allow it.
"""

from typing import Final, NamedTuple

from venue.fix import msg_types, tags
from venue.fix.common.dialect import Dialect
from venue.fix.dictionary.names import field_name
from venue.fix.message import DATA_FIELDS, Inbound, whole_number
from venue.fix.writer import field, join_fields, optional_field

# SessionRejectReason (373)
INVALID_TAG: Final = 0
TAG_MISSING: Final = 1
NO_VALUE: Final = 4
WRONG_VALUE: Final = 5
WRONG_FORMAT: Final = 6
DECRYPTION_PROBLEM: Final = 7
GROUP_OUT_OF_ORDER: Final = 15
WRONG_GROUP_COUNT: Final = 16
WRONG_APPLICATION_VERSION: Final = 18

PASSWORDS: Final = frozenset(
    {tags.Password, tags.NewPassword, tags.EncryptedPassword, tags.EncryptedNewPassword}
)

_UNSUPPORTED_MESSAGE_TYPE = 3  # BusinessRejectReason (380)
_FIRST_PRIVATE_TAG = 5000
_LONGEST_QUOTE = 40
# A hub finds the way back to the sender by these header fields, which an answer swaps.
_ROUTE_PAIRS = (
    (tags.SenderSubID, tags.TargetSubID),
    (tags.SenderLocationID, tags.TargetLocationID),
    (tags.OnBehalfOfCompID, tags.DeliverToCompID),
    (tags.OnBehalfOfSubID, tags.DeliverToSubID),
    (tags.OnBehalfOfLocationID, tags.DeliverToLocationID),
)


class Fault(NamedTuple):
    """The content of a Reject, or of the refusal of a Logon."""

    reason: int
    tag: str
    text: str


def named(tag: str) -> str:
    """Such as "Side (54)", or "tag 20000" for one that the standard lacks."""
    name = field_name(whole_number(tag) or 0)
    return f"{name} ({tag})" if name else f"tag {tag}"


def printable(text: str, longest: int = 150) -> str:
    """A peer's text, made safe for a log line or an alert."""
    return "".join(character if character.isprintable() else "?" for character in text[:longest])


def reject_body(message: Inbound, fault: Fault, dialect: Dialect) -> str:
    has_code = fault.reason <= dialect.last_session_reject_reason
    return (
        join_fields(route_back(message).items())
        + field(tags.RefSeqNum, message.fields.get(tags.MsgSeqNum, "0"))
        + field(tags.Text, fault.text)
        + field(tags.RefTagID, fault.tag)
        + optional_field(tags.RefMsgType, message.msg_type)
        + optional_field(tags.SessionRejectReason, fault.reason if has_code else None)
    )


def unsupported_body(message: Inbound) -> str:
    """The BusinessMessageReject for a standard message that the venue does not take."""
    return (
        join_fields(route_back(message).items())
        + field(tags.RefSeqNum, message.fields[tags.MsgSeqNum])
        + field(tags.Text, f"Unsupported Message Type: the venue does not take 35={message.msg_type}")
        + field(tags.RefMsgType, message.msg_type)
        + field(tags.BusinessRejectReason, _UNSUPPORTED_MESSAGE_TYPE)
    )


def explain(reject: Inbound, cause: Inbound) -> str:
    """QuickFIX's Text, with what it leaves out. The Text picks the advice, as 4.2 lacks some of the codes."""
    text, tag = reject.fields.get(tags.Text, ""), reject.fields.get(tags.RefTagID, "")
    match text:
        case "Invalid tag number":
            detail = f"{named(tag)} is not in the session's dictionary{_key_for_unknown(tag)}"
        case "Tag not defined for this message type":
            detail = f"{named(tag)} does not belong in {quoted(tags.MsgType, cause)}{_key_for_unknown(tag)}"
        case "Tag specified without a value":
            detail = f"{named(tag)}; leave it out{_or_set('ValidateFieldsHaveValues=N')}"
        case "Tag specified out of required order":
            detail = (
                f"{named(tag)}; send the header, then the body, then the trailer"
                f"{_or_set('ValidateFieldsOutOfOrder=N')}"
            )
        case "Value is incorrect (out of range) for this tag" if not tag:  # QuickFIX names none for this one
            is_reset = cause.msg_type == msg_types.SequenceReset
            detail = f"{quoted(tags.NewSeqNo, cause)} would lower the sequence number" if is_reset else ""
        case "Value is incorrect (out of range) for this tag" | "Incorrect data format for value":
            detail = quoted(tag, cause)
        case "SendingTime accuracy problem":
            detail = _time_problem(cause)
        case "CompID problem":
            detail = (
                f"{named(tags.SenderCompID)} and {named(tags.TargetCompID)} must be those of the Logon"
                f"{_or_set('CheckCompID=N')}"
            )
        case "Invalid MsgType":
            detail = f"{quoted(tags.MsgType, cause)} is not in the session's dictionary"
        case _:
            detail = named(tag) if tag else ""
    return f"{text}: {detail}" if detail else text


def quoted(tag: str, message: Inbound) -> str:
    """The field's name and value, such as "Side (54)=z". A secret, binary or repeated value is left out."""
    values = message.values(tag)
    if len(values) != 1 or tag in PASSWORDS or tag in DATA_FIELDS:
        return named(tag)
    return f"{named(tag)}={printable(values[0], _LONGEST_QUOTE)}"


def _time_problem(message: Inbound) -> str:
    fields = message.fields
    if fields.get(tags.OrigSendingTime, "") > fields.get(tags.SendingTime, ""):
        return f"{named(tags.OrigSendingTime)} is later than {named(tags.SendingTime)}"
    return (
        f"{quoted(tags.SendingTime, message)} is too far from the venue's clock; send the time in UTC"
        f"{_or_set('a higher MaxLatency')}"
    )


def _key_for_unknown(tag: str) -> str:
    number = whole_number(tag)
    if not number:
        return ""
    key = "ValidateUserDefinedFields=N" if number >= _FIRST_PRIVATE_TAG else "AllowUnknownMsgFields=Y"
    return f"; leave it out{_or_set(key)}"


def _or_set(setting: str) -> str:
    return f", or have the operator set {setting}"


def route_back(message: Inbound) -> dict[str, str]:
    swapped = {answer: message.fields.get(tag) for pair in _ROUTE_PAIRS for tag, answer in (pair, pair[::-1])}
    return {tag: text for tag in sorted(swapped, key=int) if (text := swapped[tag])}


def details_of(reject: Inbound) -> dict[str, str]:
    """For the log."""
    wanted = {"number": tags.RefSeqNum, "type": tags.RefMsgType, "tag": tags.RefTagID, "text": tags.Text}
    return {name: printable(reject.fields[tag], 300) for name, tag in wanted.items() if tag in reject.fields}
