"""What a session message may ask for that the venue cannot do. Each is refused, so that none is ignored."""

from venue.fix import msg_types, tags
from venue.fix.message import Inbound, whole_number
from venue.fix.session.rejects import DECRYPTION_PROBLEM, WRONG_VALUE, Fault, named, quoted

MAX_SEQUENCE_NUMBER = 2**31 - 1
_SMALLEST_MAX_MESSAGE_BYTES = 512  # room for a Logon, and for the Logout that says a message did not fit


def refused_instruction(message: Inbound) -> Fault | None:
    """For a session message. A value that is not even well formed is left to QuickFIX."""
    fields = message.fields
    if tags.SecureData in fields:
        text = f"{named(tags.SecureData)} is not read; send plain fields over TLS"
        return Fault(DECRYPTION_PROBLEM, tags.SecureData, text)
    if message.msg_type == msg_types.Logon:
        return _refused_secret(message) or _refused_term(message)
    if message.msg_type == msg_types.SequenceReset and _number(message, tags.NewSeqNo) > MAX_SEQUENCE_NUMBER:
        return Fault(
            WRONG_VALUE, tags.NewSeqNo, f"{named(tags.NewSeqNo)} may be at most {MAX_SEQUENCE_NUMBER}"
        )
    return None


def longest_message_for(logon: Inbound) -> int:
    """The most bytes that the peer can take in one message, or 0 for any number."""
    return _number(logon, tags.MaxMessageSize)


def password_tag(logon: Inbound) -> str:
    """FIX 4.2 has only RawData for it, but many engines send the later versions' Password there too."""
    is_raw = logon.fields[tags.BeginString] == "FIX.4.2" and tags.RawData in logon.fields
    return tags.RawData if is_raw else tags.Password


def password_in(logon: Inbound) -> bytes:
    return logon.fields.get(password_tag(logon), "").encode("latin-1")


def _refused_secret(logon: Inbound) -> Fault | None:
    fields = logon.fields
    password = fields.get(tags.Password, fields.get(tags.RawData, ""))
    # Some engines always repeat the password as the new one, which asks for no change.
    if fields.get(tags.NewPassword, password) != password:
        return _no_new_password(tags.NewPassword)
    if tags.EncryptedNewPassword in fields:
        return _no_new_password(tags.EncryptedNewPassword)
    if tags.EncryptedPassword in fields:
        text = f"{named(tags.EncryptedPassword)} is not read; send {named(tags.Password)} over TLS"
        return Fault(DECRYPTION_PROBLEM, tags.EncryptedPassword, text)
    if _number(logon, tags.EncryptMethod):
        text = f"{named(tags.EncryptMethod)} must be 0; for encryption, use TLS"
        return Fault(DECRYPTION_PROBLEM, tags.EncryptMethod, text)
    return None


def _no_new_password(tag: str) -> Fault:
    return Fault(WRONG_VALUE, tag, f"Only the operator can change a password; log on without {named(tag)}")


def _refused_term(logon: Inbound) -> Fault | None:
    if logon.fields.get(tags.HeartBtInt, "").startswith("-"):
        return Fault(WRONG_VALUE, tags.HeartBtInt, f"{named(tags.HeartBtInt)} must be 0 or more seconds")
    # The reset would put the waiting reports beyond reach, for a peer that has not in fact started again.
    if logon.fields.get(tags.ResetSeqNumFlag) == "Y" and _number(logon, tags.MsgSeqNum) > 1:
        text = (
            f"{named(tags.ResetSeqNumFlag)}=Y needs MsgSeqNum 1, not {quoted(tags.MsgSeqNum, logon)}; "
            "start again from 1, or leave the flag out"
        )
        return Fault(WRONG_VALUE, tags.ResetSeqNumFlag, text)
    if 0 < longest_message_for(logon) < _SMALLEST_MAX_MESSAGE_BYTES:
        text = f"{named(tags.MaxMessageSize)} must be at least {_SMALLEST_MAX_MESSAGE_BYTES} bytes"
        return Fault(WRONG_VALUE, tags.MaxMessageSize, text)
    return None


def _number(message: Inbound, tag: str) -> int:
    return whole_number(message.fields.get(tag, "")) or 0
