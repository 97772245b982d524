"""FIX sessions: QuickFIX runs the protocol, asyncio carries the bytes. `gateway` is the way in.

In:  connection -> framing -> templates or screening -> runs -> binding (QuickFIX) -> session -> application
Out: application -> sender -> the journal's commit -> outbox -> connection
A connection waits in `logon` until its first message has passed the checks there.
"""
