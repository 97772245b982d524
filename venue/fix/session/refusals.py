"""Finding out why QuickFIX refused a Logon, which it mostly does in silence."""

import calendar
import time
from typing import NamedTuple

from venue.config.model import SessionConfig
from venue.fix import msg_types, tags
from venue.fix.common.dialect import dialect_of
from venue.fix.message import Inbound
from venue.fix.session import binding, rejects
from venue.fix.session.screening import FIX50SP2, Screened
from venue.fix.session.wire import seal, sending_time
from venue.fix.writer import join_fields

_USUAL_MAX_LATENCY_SECONDS = 120


class Refused(NamedTuple):
    reason: str
    tag: str = ""  # the field at fault, if there is one


def refusal_in(logout: Inbound) -> Refused:
    """For the few refusals that QuickFIX explains in a Logout, all of which are about a number."""
    text = logout.fields[tags.Text]
    return Refused(text, tags.NextExpectedMsgSeqNum if text.startswith("NextExpected") else tags.MsgSeqNum)


def diagnose(protocol: binding.Protocol, config: SessionConfig, logon: Screened) -> Refused:
    """Leaves QuickFIX logged out, with numbers that mean nothing."""
    if refused := _wrong_clock(config, logon.message):
        return refused
    if reject := _reject_for(protocol, config, logon):
        return Refused(rejects.explain(reject, logon.message), reject.fields.get(tags.RefTagID, ""))
    if logon.message.fields.get(tags.PossDupFlag) == "Y":
        reason = f"{rejects.named(tags.MsgSeqNum)} is too low, and a Logon cannot be a possible duplicate"
        return Refused(reason, tags.MsgSeqNum)
    return Refused("the Logon does not fit the session's dictionary; `venue decode` shows its fields")


def _wrong_clock(config: SessionConfig, logon: Inbound) -> Refused | None:
    try:
        sent = time.strptime(logon.fields.get(tags.SendingTime, "").partition(".")[0], "%Y%m%d-%H:%M:%S")
    except ValueError:
        return None  # the dictionary has words for that
    behind_seconds = int(time.time()) - calendar.timegm(sent)
    most_seconds = int(config.quickfix.get("MaxLatency", _USUAL_MAX_LATENCY_SECONDS))
    if config.quickfix.get("CheckLatency") == "N" or abs(behind_seconds) <= most_seconds:
        return None
    reason = (
        f"{rejects.named(tags.SendingTime)} is {abs(behind_seconds)} seconds "
        f"{'behind' if behind_seconds > 0 else 'ahead of'} the venue's clock, and MaxLatency allows "
        f"{most_seconds}; send the time in UTC, and check the clock"
    )
    return Refused(reason, tags.SendingTime)


def _reject_for(protocol: binding.Protocol, config: SessionConfig, logon: Screened) -> Inbound | None:
    """QuickFIX rejects a message only once it is logged on. So give it a sound Logon, and then this one."""
    sound = [
        (tags.MsgType, msg_types.Logon),
        (tags.MsgSeqNum, "1"),
        (tags.SenderCompID, config.target_comp_id),
        (tags.SendingTime, sending_time()),
        (tags.TargetCompID, config.sender_comp_id),
        (tags.EncryptMethod, "0"),
        (tags.HeartBtInt, "0"),
    ]
    if dialect_of(config).default_appl_ver_id:
        sound.append((tags.DefaultApplVerID, FIX50SP2))
    protocol.disconnect()
    protocol.set_numbers(1, 1)
    try:
        protocol.receive(seal(config.begin_string, join_fields(sound)).decode("latin-1"), binding.now())
        protocol.receive(logon.for_quickfix, binding.now())
    except binding.UNREADABLE:
        pass  # there is then no Reject to find
    replies = [Inbound.parse(text, {}) for text in protocol.outcome.take_output() if text]
    protocol.disconnect()
    return next((reply for reply in replies if reply.msg_type == msg_types.Reject), None)
