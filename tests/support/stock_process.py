"""The process behind `stock.py`: QuickFIX's own initiator, driven by JSON lines on its standard streams."""

import json
import sys
import threading

import quickfix

_output = threading.Lock()


def tell(kind, session_id, message=None):
    text = message.toString() if message else ""
    line = json.dumps([kind, session_id.getSenderCompID().getValue(), text])
    with _output:
        print(line, flush=True)


class Relay(quickfix.Application):
    """QuickFIX calls `fromApp` only for a message that has passed its validation."""

    def onCreate(self, session_id):
        pass

    def onLogon(self, session_id):
        tell("logon", session_id)

    def onLogout(self, session_id):
        tell("logout", session_id)

    def toAdmin(self, message, session_id):
        tell("sent", session_id, message)

    def toApp(self, message, session_id):
        tell("sent", session_id, message)

    def fromAdmin(self, message, session_id):
        tell("received", session_id, message)

    def fromApp(self, message, session_id):
        tell("received", session_id, message)


def build(msg_type, fields):
    """A field is [tag, value], or [count tag, entries] for a group."""
    message = quickfix.Message()
    message.getHeader().setField(35, msg_type)
    fill(message, fields)
    return message


def fill(target, fields):
    for tag, value in fields:
        if isinstance(value, str):
            (target.getHeader() if tag in (43, 97) else target).setField(tag, value)
            continue
        for entry in value:
            order = quickfix.IntArray(len(entry) + 1)
            for index, member in enumerate([*(each for each, _ in entry), 0]):
                order[index] = member
            group = quickfix.Group(tag, entry[0][0], order)
            fill(group, entry)
            target.addGroup(group)


def shift_numbers(session, inbound, outbound):
    if inbound:
        session.setNextTargetMsgSeqNum(session.getExpectedTargetNum() + inbound)
    if outbound:
        session.setNextSenderMsgSeqNum(session.getExpectedSenderNum() + outbound)


def main(settings_path):
    relay, store, settings = Relay(), quickfix.MemoryStoreFactory(), quickfix.SessionSettings(settings_path)
    initiator = quickfix.SocketInitiator(relay, store, settings)
    initiator.start()
    for line in sys.stdin:
        begin_string, comp_id, msg_type, fields = json.loads(line)
        session_id = quickfix.SessionID(begin_string, comp_id, "VENUE")
        if msg_type:
            quickfix.Session.sendToTarget(build(msg_type, fields), session_id)
        else:
            shift_numbers(quickfix.Session.lookupSession(session_id), **fields)
    initiator.stop(True)


if __name__ == "__main__":
    main(sys.argv[1])
