"""The states of a session, and the one table of how it moves between them.

    LOGGED_OUT -> LOGGING_ON -> LOGGED_ON -> LOGGING_OUT
         ^------------'-------------'-------------'  (the connection closes)

A session has a connection in every state but LOGGED_OUT. A connection whose Logon has not yet passed the
password check belongs to no session: it waits in the `Lobby`. Sequence numbers are no part of these states,
since they outlive every connection. To the application a session is logged on only in LOGGED_ON, so its
orders are cancelled on disconnect as soon as the Logout is sent.
"""

from enum import Enum, auto
from typing import Final


class State(Enum):
    LOGGED_OUT = auto()  # reports take their numbers and wait in the journal
    LOGGING_ON = auto()  # QuickFIX is judging the first Logon; the application has heard nothing yet
    LOGGED_ON = auto()
    LOGGING_OUT = auto()  # the venue has sent a Logout, and reads on until the answer or LogoutTimeout


class Trigger(Enum):
    LOGON_OFFERED = auto()  # an authenticated Logon goes to QuickFIX
    LOGON_ACCEPTED = auto()
    LOGOUT_SENT = auto()  # as a request, an answer or a refusal
    CLOSED = auto()


TRANSITIONS: Final = {
    State.LOGGED_OUT: {
        Trigger.LOGON_OFFERED: State.LOGGING_ON,
    },
    State.LOGGING_ON: {
        Trigger.LOGON_ACCEPTED: State.LOGGED_ON,
        Trigger.LOGOUT_SENT: State.LOGGING_ON,  # a refusal, which waits for no answer
        Trigger.CLOSED: State.LOGGED_OUT,
    },
    State.LOGGED_ON: {
        Trigger.LOGON_OFFERED: State.LOGGED_ON,  # a second Logon, to reset the numbers
        Trigger.LOGON_ACCEPTED: State.LOGGED_ON,
        Trigger.LOGOUT_SENT: State.LOGGING_OUT,
        Trigger.CLOSED: State.LOGGED_OUT,
    },
    State.LOGGING_OUT: {
        Trigger.CLOSED: State.LOGGED_OUT,
    },
}


def state_after(state: State, trigger: Trigger) -> State:
    """A move that the table lacks is a fault in the venue's code. No input can cause one."""
    allowed = TRANSITIONS[state]
    assert trigger in allowed, f"a session that is {state.name} cannot take {trigger.name}"
    return allowed[trigger]
